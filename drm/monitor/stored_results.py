"""Reading a run back from the database, and handing it to the caller of a flow."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from drm.domain.inputs import Arrivals, Batch, FileRecord
from drm.domain.keys import grouped
from drm.domain.records import CheckRecord, FitRecord, Records, SampleRecord
from drm.domain.rows import Row, as_row
from drm.domain.runs import Alert, Run
from drm.findings.finding import Finding
from drm.findings.results import FirstArrival, Obstacles, Results
from drm.findings.serialization import from_record
from drm.monitor.grouping import renamed
from drm.settings import Closed, Settings
from drm.store import batches, files, findings, runs, times
from drm.store.database import Connection
from drm.store.old_formats import findings as old_findings

# Each earlier run's settings and last file, newest first.
SettingsHistory = list[tuple[dict[str, Any], int]]


def results_of(db: Connection, run: Run) -> Results:
    """Return all that a stored run reported, with its findings."""
    fits = runs.fits(db, run.id)
    results = inputs_of_findings(db, run, fits, runs.all_records(db, fits))
    if old_findings.lacks_facts(run):
        return old_findings.with_findings(results, findings.of_run(db, run))
    obstacles = obstacles_of(db, run, fits, results.checks)
    return replace(results, findings=findings_of(db, run), obstacles=obstacles)


def findings_of(db: Connection, run: Run) -> list[Finding]:
    """Return a stored run's findings, worst first, without loading its results."""
    if old_findings.lacks_facts(run):
        return results_of(db, run).findings
    return [from_record(record) for record in findings.of_run(db, run)]


def obstacles_of(
    db: Connection, run: Run, fits: Iterable[FitRecord], checks: list[CheckRecord]
) -> Obstacles:
    """Return, by sample and level, why a verdict of a stored run did not count, such as "doubt".

    Only the pools of `fits` are covered. `checks` must be all the checks of those fits, in their
    stored order.
    """
    if old_findings.lacks_facts(run):
        return results_of(db, run).obstacles
    checks_by_pool = grouped(checks, lambda check: check.pool)
    checks_by_fit = {fit.id: checks_by_pool.get(fit.pool, []) for fit in fits}
    return {
        (check.sample, check.level): status
        for fit_id, position, status in findings.statuses_of_run(db, run)
        for check in checks_by_fit.get(fit_id, [])[position : position + 1]
    }


def check_statuses(results: Results) -> list[findings.CheckStatus]:
    """Return a row to store for each check whose verdict does not count, with the reason."""
    checks_by_pool = grouped(results.checks, lambda check: check.pool) if results.obstacles else {}
    return sorted(
        findings.CheckStatus(fit.id, position, status)
        for fit in results.pools
        for position, check in enumerate(checks_by_pool.get(fit.pool, ()))
        if (status := results.obstacles.get((check.sample, check.level)))
    )


def inputs_of_findings(
    db: Connection, run: Run, fits: list[FitRecord], records: Records
) -> Results:
    """Gather all that is needed to compute a run's findings, as `Results` with no findings yet."""
    from drm.monitor.intake.doubts import open_doubts  # loads NumPy, which listings do without

    settings, history = Settings.of_run(run), runs.settings_backwards(db, run.id - 1)
    counted, received = batches.counted(db, run.cutoff), files.listed(db, run.cutoff)
    withdrawn = _withdrawn(db, run, counted, received)
    tables: dict[str, Any] = records.by_table()
    return Results(
        run=run,
        pools=fits,
        **tables,
        batches=renamed(counted, settings),
        arrivals=_arrivals(counted, received),
        last_tested=findings.last_test_dates(db, _newest(counted, run), f"{run.finished:%Y-%m-%d}"),
        resolutions=findings.resolutions(db, run.last_resolution_id),
        closings=_closings(run, settings, history),
        earlier_checks=_checks_before_failed_fits(db, run, fits),
        doubts=open_doubts(db, run.cutoff, settings),
        withdrawn=renamed([*counted, *withdrawn], settings)[len(counted) :] if withdrawn else [],
        retracted={file.id for file in received if file.retracted},
        earlier_settings=_other_standards(run, history),
    )


def previous_results(db: Connection, previous: Run, now: Results) -> Results:
    """Return as much of the previous run as the alerts need: its samples, checks and findings."""
    if old_findings.lacks_facts(previous):
        return results_of(db, old_findings.with_notice_names(previous, now.run))
    fits = runs.fits(db, previous.id)
    changed = [fit for fit in fits if fit not in now.pools]
    unchanged = {fit.pool for fit in fits if fit in now.pools}
    samples = [sample for sample in now.samples if sample.pool in unchanged]
    checks = [check for check in now.checks if check.pool in unchanged]
    counted = batches.counted(db, previous.cutoff) if previous.settings != now.run.settings else []
    return Results(
        run=previous,
        pools=fits,
        samples=samples + runs.records(db, SampleRecord, changed),
        checks=checks + runs.records(db, CheckRecord, changed),
        estimates=[],
        changes=[],
        trends=[],
        findings=findings_of(db, previous),
        batches=renamed(counted, Settings.of_run(previous)) if counted else [],
        earlier_checks=_checks_before_failed_fits(db, previous, fits),
    )


def _checks_before_failed_fits(
    db: Connection, run: Run, fits: list[FitRecord]
) -> list[CheckRecord]:
    failed = (fit for fit in fits if fit.status != "evaluated")
    earlier = filter(None, (runs.last_evaluated(db, fit, run.id) for fit in failed))
    return runs.records(db, CheckRecord, earlier)


def _arrivals(counted: list[Batch], received: list[FileRecord]) -> dict[int, FirstArrival]:
    moments = times.in_order(file.received for file in received)
    days = {file.id: moment.date() for file, moment in zip(received, moments, strict=True)}
    first_file = Arrivals(received).of
    return {
        batch.id: FirstArrival(file_id, days[file_id])
        for batch in counted
        for file_id in [first_file(batch).id]
    }


def _newest(counted: list[Batch], run: Run) -> list[int]:
    """Return the ids of the batches in each mill's newest year."""
    past = (batch for batch in counted if batch.year <= run.finished.year)
    by_series = grouped(past, lambda b: (b.product, b.property, b.region, b.mill)).values()
    return [
        batch.id
        for series in by_series
        for newest_year in [max(batch.year for batch in series)]
        for batch in series
        if batch.year == newest_year
    ]


def _withdrawn(
    db: Connection, run: Run, counted: list[Batch], received: list[FileRecord]
) -> list[Batch]:
    """Return the batches that no longer count, from files that have no batch left that counts.

    Records with the same bytes, such as several readings of a file, are treated as one file.
    """
    counted_ids, sha256 = {batch.id for batch in counted}, {f.id: f.sha256 for f in received}
    counting = {sha256[batch.file_id] for batch in counted}
    return [
        batch
        for batch in batches.received(db, run.cutoff)
        if batch.id not in counted_ids and sha256[batch.file_id] not in counting
    ]


def _other_standards(run: Run, history: SettingsHistory) -> list[tuple[Settings, int]]:
    """Return the settings of earlier runs whose standards differ from this run's.

    Each set of standards is given once, with the id of the last file that was seen under it.
    """
    seen, others = [run.settings["standards"]], []
    for recorded, last_file_id in history:
        if recorded["standards"] not in seen:
            seen.append(recorded["standards"])
            others.append((Settings.of_run(replace(run, settings=recorded)), last_file_id))
    return others


def _closings(run: Run, settings: Settings, history: SettingsHistory) -> dict[Closed, int]:
    """Map each closed place to the id of the last file that a run saw before the place was closed.

    If the place was already closed in every run, the id is that of the last file seen by the first
    run that had any files.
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

    @property
    def findings(self) -> list[Finding]:
        """The run's findings, worst first."""
        return self.records.findings

    @cached_property
    def results(self) -> ResultRows:
        """The run's results as dictionaries."""
        run, tables = self.records.run, self.records.by_table()
        rows = {name: [as_row(record, run=run.id) for record in tables[name]] for name in tables}
        for row, check in zip(rows["checks"], self.records.checks, strict=True):
            row["status"] = self.records.status_of(check)
        return ResultRows(as_row(run), [as_row(fit) for fit in self.records.pools], **rows)

    @cached_property
    def alerts(self) -> list[Row]:
        """The alerts that the run raised, as dictionaries."""
        return [as_row(alert) for alert in self.raised]
