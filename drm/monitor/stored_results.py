"""Reading a run back from the database, and handing it to the caller of a flow."""

from dataclasses import dataclass
from functools import cached_property

from drm.domain.rows import Row, as_row
from drm.domain.runs import Alert, Run
from drm.findings.results import Results
from drm.store import runs
from drm.store.database import Connection


def results_of(db: Connection, run: Run) -> Results:
    fits = runs.fits(db, run.id)
    return Results(run=run, pools=fits, **runs.all_records(db, fits).by_table())


@dataclass(frozen=True)
class ResultRows:
    """A run's results as dictionaries, with the fields of the listings of the same names."""

    run: Row
    pools: list[Row]
    samples: list[Row]
    estimates: list[Row]
    checks: list[Row]
    changes: list[Row]
    trends: list[Row]
    baselines: list[Row]


@dataclass(frozen=True)
class StoredRun:
    """What a run stored. Callers of the flows read `results` and `alerts`."""

    records: Results
    raised: list[Alert]

    @cached_property
    def results(self) -> ResultRows:
        """The run's results as dictionaries."""
        run, tables = self.records.run, self.records.by_table()
        rows = {name: [as_row(one, run=run.id) for one in tables[name]] for name in tables}
        return ResultRows(as_row(run), [as_row(fit) for fit in self.records.pools], **rows)

    @cached_property
    def alerts(self) -> list[Row]:
        """The alerts that the run raised, as dictionaries."""
        return [as_row(alert) for alert in self.raised]
