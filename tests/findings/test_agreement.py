"""Random files, corrections, retractions, settings and dates: every view tells the same story.

`python -m tests.findings.test_agreement 100` plays that many programmes, and prints what it met.
"""

import html
import random
import re
import sys
import tempfile
from collections import Counter
from datetime import date, timedelta
from pathlib import Path

import numpy as np
import openpyxl
import pytest

from tests.findings.support import Programme, place
from tests.workspace import set_clock

REGIONS = {"Alder": "North", "Birch": "North", "Cedar": "South"}
STEPS = 7
# From docs/findings.md: what allows an all-clear, and the alert that each other kind must raise.
CALM = {"pass", "requalified", "note", "no standard", "not drawn"}
TOLD = ["fail", "doubt", "refused", "unchecked", "implausible", "weak mill", "at risk", "declined"]


class Play:
    """One programme, and the findings that each of its runs must have told."""

    def __init__(self, folder, seed):
        self.workspace, self.today = Programme(folder), date(2022, 11, 1)
        self.random, self.noise = random.Random(seed), np.random.default_rng(seed)
        self.sent, self.files, self.minimum, self.extra = [], 0, 20, ""
        self.met = Counter()

    def rows(self, mill, year, scale):
        self.files += 1
        values = (scale * self.noise.weibull(5, 100)).round(1)
        about = {"year": year, "region": REGIONS[mill], "mill": mill}
        return [about | {"specimen": f"{self.files}-{k}", "mor": v} for k, v in enumerate(values)]

    def ingest(self, rows, *options):
        self.files += 1
        path = self.workspace.write(f"{self.files}.csv", rows)
        if not self.workspace.drm("ingest", path, *options, status=None).status:
            self.sent.append((self.workspace.list("files")[-1]["id"], rows))

    def some_year(self):
        return self.today.year - self.random.choice([0, 0, 1])

    def send_a_good_year(self):
        self.ingest([row for mill in REGIONS for row in self.rows(mill, self.today.year, 75)])

    def send_a_weak_sample(self):
        self.ingest(self.rows(self.random.choice([*REGIONS]), self.some_year(), 28))

    def send_blanks(self):
        rows = self.rows(self.random.choice([*REGIONS]), self.some_year(), 45)
        self.ingest([row | {"mor": "-"} if row["mor"] < 33 else row for row in rows])

    def send_an_old_file_as_new(self):
        if self.sent:
            _, rows = self.random.choice(self.sent)
            self.ingest([row | {"year": row["year"] + 1} for row in rows], "--append")

    def send_a_broken_file(self):
        self.ingest([{"year": self.today.year, "mill": "Alder", "mor": f"{self.files}x.2"}])

    def correct(self):
        if self.sent:
            file_id, rows = self.sent.pop(self.random.randrange(len(self.sent)))
            kept = [row for row in rows if row["mor"] != "-" and row["mor"] > 24]
            self.ingest(kept or rows, "--replaces", file_id)

    def retract(self):
        if files := [one["id"] for one in self.workspace.list("files")]:
            self.workspace.drm("retract", self.random.choice(files), "--reason", "x", status=None)

    def resolve(self):
        for file in self.workspace.list("files"):
            self.workspace.drm("resolve", "--file", file["id"], "--reason", "x", status=None)
        self.workspace.drm("resolve", "--reason", "x", status=None)

    def change_the_settings(self):
        self.minimum = self.random.choice([20, 20, 12])
        self.extra = self.random.choice(["", "window = 3", 'scopes = ["region"]', "planned = 150"])

    def wait(self):
        self.today += timedelta(days=self.random.choice([100, 250, 365]))

    def play(self):
        events = {self.send_a_good_year: 6, self.send_a_weak_sample: 2, self.send_blanks: 1}
        events |= {self.send_an_old_file_as_new: 1, self.send_a_broken_file: 0.3, self.correct: 2}
        events |= {self.retract: 1, self.resolve: 2, self.change_the_settings: 1, self.wait: 4}
        chosen = [self.send_a_good_year]
        for step in range(STEPS):
            for event in chosen:
                self.prepare()
                event()
            self.prepare()
            self.check(pages=step % 3 == 2)
            chosen = self.random.choices([*events], [*events.values()], k=self.random.randint(1, 3))
        return self.met

    def prepare(self):
        self.today += timedelta(days=1)
        set_clock(self.today.isoformat())
        self.workspace.configure(
            f'[properties.mor]\nunit = "MPa"\n[[standards]]\nproperty = "mor"\n'
            f"minimum = {self.minimum}\n{self.extra}\n"
        )

    def check(self, pages):
        workspace = self.workspace
        ran = workspace.run("--all-clear", status=None)
        status, found = (
            workspace.drm("status", "--all-clear", status=None),
            workspace.list("status"),
        )
        headline = " ".join(ran.out.partition("\n\n")[0].split())
        kinds = {row["kind"] for row in found}
        assert ran.status == status.status
        assert (ran.status == 0) == (kinds <= CALM) == headline.startswith("Every check passes.")
        assert headline in status.text
        view = workspace.sql(
            "SELECT * FROM v_findings WHERE run = (SELECT MAX(id) FROM v_runs) ORDER BY position"
        )
        assert [row["message"] for row in view] == [row["message"] for row in found]
        self.check_told(found)
        self.check_a_filter(found, ran.status, pages)
        if pages:
            self.check_pages([], headline)

        told = workspace.list("alerts")
        workspace.run(status=None)
        assert workspace.list("alerts") == told
        self.met.update(kinds, runs=1, all_clears=ran.status == 0)

    def check_told(self, found):
        alerts = self.workspace.list("alerts")
        for row in found:
            kind = "overdue" if "overdue" in row["message"] else row["kind"]
            if kind in (*TOLD, "overdue"):
                # An alert that speaks for several samples has only the names that they share.
                assert any(
                    (
                        alert["kind"] == kind
                        and alert["mill"] in (None, row["mill"])
                        and (
                            alert["year"] in (None, row["year"])
                            or str(row["year"]) in alert["message"]
                        )
                    )
                    or (alert["kind"], alert["year"], row["mill"]) == (kind, row["year"], None)
                    for alert in alerts
                ), (row, alerts)

    def check_a_filter(self, found, unfiltered, pages):
        """Only a filter on places can leave out what denies the all-clear, and only of others."""
        mill = self.random.choice([*REGIONS])
        narrowing = [["--mill", mill], ["--region", REGIONS[mill]], []]
        others = [["--scope", "region"], ["--scope", "mill"], ["--year", self.some_year()], []]
        places, filters = self.random.choice(narrowing), self.random.choice(others)
        said = self.workspace.drm("status", "--all-clear", *places, *filters, status=None)
        if said.status == 0:
            names = (mill, None) if "--mill" in places else (*places[1:], None)
            denying = [row for row in found if row["kind"] not in CALM]
            assert not [row for row in denying if {place(row), row["region"] or "?"} & {*names}]
            assert places or unfiltered == 0
            self.met.update(filtered_all_clears=1)
        if pages and "No sample matches" not in said.out:
            answer = said.err.splitlines()[0].partition(": ")[2]
            self.check_pages([*places, *filters], answer)

    def check_pages(self, filters, headline):
        workspace, (first, _, _) = self.workspace, headline.partition(". ")
        if workspace.drm("report", "--output", "page.html", *filters, status=None).status:
            return  # no sample matches
        workspace.drm("report", "--output", "book.xlsx", *filters)
        page = html.unescape(
            re.sub("<[^>]+>", "", (workspace.folder / "page.html").read_text("utf-8"))
        )
        sheets = openpyxl.load_workbook(workspace.folder / "book.xlsx")
        book = " ".join(str(cell) for sheet in sheets for row in sheet.values for cell in row)
        for text in (page, book):
            assert first in " ".join(text.split())
        self.met.update(pages=1)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(3))
def test_every_view_agrees_and_what_denies_the_all_clear_is_told_once(tmp_path, seed):
    assert Play(tmp_path / "workspace", seed).play()["runs"] == STEPS


if __name__ == "__main__":
    first, total = int(sys.argv[2]) if sys.argv[2:] else 0, Counter()
    for seed in range(first, first + int(sys.argv[1])):
        with tempfile.TemporaryDirectory() as folder:
            total += Play(Path(folder, "workspace"), seed).play()
        print(f"Seed {seed}: {dict(total)}", flush=True)
