"""A workspace with shortcuts to the alerts and findings of its newest run."""

from tests.workspace import TODAY, Workspace

YEAR = int(TODAY[:4])
# Fifth percentiles that clearly pass, are inconclusive and clearly fail a minimum of 20.
GOOD, UNSURE, BAD = 30, 21, 11
# These alerts come with most stories, whose years lie far apart. Each has tests of its own.
SIDE_EFFECTS = ("declined", "slow decline", "overdue", "weak mill")


class Programme(Workspace):
    output = None  # of the last `run_strict`

    def run_strict(self, exits=0):
        """Run with --strict, and assert the exit status unless that is None. Returns itself."""
        self.output = self.run("--strict", status=exits)
        return self

    def alert_rows(self):
        """The alerts of the newest run, as `v_alerts` has them."""
        query = "SELECT * FROM v_alerts WHERE run = (SELECT MAX(id) FROM v_runs) ORDER BY id"
        return self.sql(query)

    def alerts(self, ignoring=()):
        """The kind, place and year of each alert of the newest run."""
        rows = (row for row in self.alert_rows() if row["kind"] not in ignoring)
        return [(row["kind"], place(row), row["year"]) for row in rows]

    def alerts_without_side_effects(self):
        return self.alerts(ignoring=SIDE_EFFECTS)

    def findings(self, kind, *filters):
        """The place and year of the newest run's findings of one kind."""
        return [(place(f), f["year"]) for f in self.list("status", *filters) if f["kind"] == kind]

    @property
    def all_clear(self):
        return self.output.out.startswith("Every check passes.")


def place(row):
    return row["mill"] or row["region"] or row["scope"]
