"""Reading a run back from the database, and handing it to the caller of a flow."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from drm.domain.inputs import Batch
from drm.domain.keys import Level, SampleKey
from drm.domain.records import (
    CheckRecord,
    ControlRecord,
    EstimateRecord,
    FitRecord,
    Records,
    SampleRecord,
    WeakMillRecord,
)
from drm.domain.rows import Row, as_row
from drm.domain.runs import Alert, Run
from drm.domain.statistic import statistic_of
from drm.findings.finding import Finding
from drm.findings.results import Results
from drm.monitor.grouping import renamed
from drm.monitor.intake.doubts import standing_doubts
from drm.settings import Closed, Settings
from drm.store import batches, files, findings, runs
from drm.store.database import Connection

# Each earlier run's settings and last file, newest first.
History = list[tuple[dict[str, Any], int]]


def results_of(
    db: Connection, run: Run, fits: list[FitRecord] | None = None, records: Records | None = None
) -> Results:
    """All that a run's account needs. `fits` and `records` stand in for the stored ones."""
    fits, settings = runs.fits(db, run.id) if fits is None else fits, Settings.of_run(run)
    failed = (fit for fit in fits if fit.status != "evaluated")
    earlier = filter(None, (runs.last_evaluated(db, fit, run.id) for fit in failed))
    history = runs.settings_backwards(db, run.id - 1)
    counted = batches.counted(db, run.cutoff)
    tables: dict[str, Any] = (records or runs.all_records(db, fits)).by_table()
    results = Results(
        run=run,
        pools=fits,
        **tables,
        batches=renamed(counted, settings),
        resolutions=findings.resolutions(db, run.last_resolution_id),
        closings=_closings(run, settings, history),
        earlier_checks=runs.records(db, CheckRecord, earlier),
        late=set() if records else _listed_failures(db, run),
    )
    if not run.has_doubts:
        return results
    withdrawn, retracted = _withdrawn(db, run, counted)
    return replace(
        results,
        doubts=standing_doubts(db, run.cutoff, settings),
        withdrawn=renamed([*counted, *withdrawn], settings)[len(counted) :] if withdrawn else [],
        retracted=retracted,
        earlier_settings=_other_standards(run, history),
    )


def verdicts_of(db: Connection, run: Run, at_hand: Results) -> Results:
    """A run with the records that its alerts came from, or all if those at hand are the same."""
    fits, settings = runs.fits(db, run.id), Settings.of_run(run)
    if fits == at_hand.pools:
        return results_of(db, run, fits, at_hand)
    unchecked = [fit for fit in fits if not settings.standards_for(fit.product, fit.property)]
    some = Records(
        samples=runs.records(db, SampleRecord, fits),
        estimates=runs.records(db, EstimateRecord, unchecked),
        checks=runs.records(db, CheckRecord, fits),
        changes=[],
        trends=[],
        weak_mills=runs.records(db, WeakMillRecord, fits),
        controls=runs.records(db, ControlRecord, fits),
    )
    return results_of(db, run, fits, some)


def _listed_failures(db: Connection, run: Run) -> set[tuple[SampleKey, Level]]:
    """The failures among a run's stored findings, which include those that were new in it."""
    return {
        (SampleKey.of(one), statistic_of(one.quantile).level)
        for one in findings.of_run(db, run)
        if one.kind == "fail"
    }


def _withdrawn(db: Connection, run: Run, counted: list[Batch]) -> tuple[list[Batch], set[int]]:
    """The batches whose files count in no reading any more, and the ids of the retracted files."""
    ids = {batch.id for batch in counted}
    if not (gone := [one for one in batches.received(db, run.cutoff) if one.id not in ids]):
        return [], set()
    received = {file.id: file for file in files.listed(db, run.cutoff)}
    counting = {received[batch.file_id].sha256 for batch in counted}
    retracted = {file.id for file in received.values() if file.retracted}
    return [one for one in gone if received[one.file_id].sha256 not in counting], retracted


def _other_standards(run: Run, history: History) -> list[tuple[Settings, int]]:
    """The earlier settings with other standards than the run's, each with its last file."""
    seen, found = [run.settings["standards"]], []
    for recorded, last_file_id in history:
        if recorded["standards"] not in seen:
            seen.append(recorded["standards"])
            found.append((Settings.of_run(replace(run, settings=recorded)), last_file_id))
    return found


def _closings(run: Run, settings: Settings, history: History) -> dict[Closed, int]:
    """Each closed place, with the last file that a run had seen before it was closed.

    For a place that was closed from the start, that is the last file of the first import.
    """
    closings = {}
    for closed in settings.alerts.closed:
        closings[closed] = run.last_file_id
        for recorded, last_file_id in history:
            closings[closed] = last_file_id or closings[closed]
            if closed.model_dump() not in recorded["alerts"]["closed"]:
                break
    return closings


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
    weak_mills: list[Row]
    controls: list[Row]
    retests: list[Row]


@dataclass(frozen=True)
class StoredRun:
    """What a run stored. Callers of the flows read `results` and `alerts`."""

    records: Results
    raised: list[Alert]
    found: list[Finding]  # worst first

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
