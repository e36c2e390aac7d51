"""Conclude: compute a new run's findings, and the alerts that follow from them."""

from dataclasses import dataclass, replace

from drm.alerts import delivery, detect
from drm.alerts.comparison import RunComparison, StoredPreviousRun
from drm.alerts.history import AlertHistory
from drm.domain.records import FitRecord, Records
from drm.domain.runs import Alert, FindingRecord, Run
from drm.findings.assessment import Assessment
from drm.findings.merging import unmerged
from drm.findings.results import Results
from drm.findings.serialization import to_record
from drm.monitor.analysis.notices import notices
from drm.monitor.analysis.pools import Pool
from drm.monitor.stored_results import (
    StoredRun,
    check_statuses,
    inputs_of_findings,
    previous_results,
)
from drm.settings import Settings
from drm.store import alerts, findings, runs
from drm.store.database import Connection
from drm.store.old_formats import alerts as old_alerts


@dataclass(frozen=True)
class Conclusion:
    """A run that is ready to store, with the rows of its findings and its alerts."""

    results: Results
    finding_rows: list[FindingRecord]
    statuses: list[findings.CheckStatus]
    raised: list[Alert]
    still_open: list[Alert]  # earlier alerts whose findings are still there


def conclude(
    db: Connection,
    settings: Settings,
    run: Run,
    pools: list[Pool],
    fits: list[FitRecord],
    records: Records,
) -> Conclusion:
    """Compute a new run's findings, and the alerts for what has changed since the previous run.

    `records` are the results of `fits`. Nothing is stored yet.
    """
    run = replace(run, notices=tuple(notices(db, settings, run, pools, fits, records.samples)))
    results = inputs_of_findings(db, run, fits, records)
    earlier_alerts = [old_alerts.with_keys(alert) for alert in alerts.listed(db)]
    history, previous = AlertHistory(earlier_alerts, settings), None
    if previous_run := runs.newest(db):
        before = previous_results(db, previous_run, results)
        previous = StoredPreviousRun(before, old_alerts.reported_findings(before, earlier_alerts))

    assessment = Assessment(results, previous.results.findings if previous else ())
    comparison = RunComparison(assessment, previous, history)
    results = comparison.results
    rows, statuses = [*map(to_record, results.findings)], check_statuses(results)
    if previous_run and previous and previous.results.pools == fits:
        stored = findings.of_run(db, previous_run), findings.statuses_of_run(db, previous_run)
        if stored == (rows, statuses):
            repeats = previous_run.repeats or previous_run.id
            results = replace(results, run=replace(run, repeats=repeats))
    still_open = filter(None, (history.get(finding.key) for finding in unmerged(results.findings)))
    return Conclusion(results, rows, statuses, detect.new_alerts(comparison), [*still_open])


def announce(db: Connection, settings: Settings, run: Run, concluded: Conclusion) -> StoredRun:
    """Store the alerts of a run that is stored, and queue them for their destinations."""
    raised = delivery.queue(db, concluded.raised, run, settings)
    delivery.queue_standing(db, concluded.still_open, settings)
    return StoredRun(replace(concluded.results, run=run), raised)
