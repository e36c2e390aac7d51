"""The steps of a run and their order, for `drm run --direct` and for the Prefect flows alike.

`run_steps` and `analysis_steps` define the order. `run` gives them plain functions, and the flows
give them the same functions as Prefect tasks.
"""

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache

from drm.alerts import delivery
from drm.alerts.destinations import Destination
from drm.alerts.recipients import Attachment
from drm.alerts.route_warnings import route_warnings
from drm.domain import clock
from drm.domain.filters import Filters
from drm.errors import DrmError, explain
from drm.findings.headline import strict_status
from drm.monitor.analysis.evaluation import Evaluation, evaluate_all
from drm.monitor.analysis.persist import Survey, persist, persist_failure, survey
from drm.monitor.analysis.pools import Pool
from drm.monitor.analysis.refit import Refitter
from drm.monitor.intake.receive import Receipt, ingest_inbox
from drm.monitor.report_content import RunReports
from drm.monitor.report_folder import free_space
from drm.monitor.report_names import file_stem
from drm.monitor.reporting import WrittenReport, leave_report
from drm.monitor.stored_results import StoredRun
from drm.monitor.time_limit import time_limited
from drm.settings import Settings
from drm.store.database import Database

log = logging.getLogger("drm.progress")

# A run may have failed because another one hangs with the lock, so its record waits only briefly.
_MINUTES_TO_RECORD_A_FAILURE = 5


@dataclass(frozen=True)
class Outcome(StoredRun):
    """What a whole run did: what it stored, received, delivered and reported."""

    receipts: list[Receipt]
    delivery: delivery.Delivery
    report: WrittenReport

    @property
    def complete(self) -> bool:
        """Whether every file was read, every result computed and every alert delivered."""
        return not (
            any(receipt.status == "refused" for receipt in self.receipts)
            or any(pool.status == "not evaluated" for pool in self.records.pools)
            or any(notice.kind == "unmatched" for notice in self.records.run.notices)
            or self.delivery.failures
            or self.report.failure
        )

    @property
    def failing(self) -> bool:
        """Whether any check has a failure that is new or still open."""
        return any(finding.kind == "fail" for finding in self.findings)

    def exit_status(self, *, strict: bool) -> int:
        return max(strict_status(self.findings) if strict else 0, 0 if self.complete else 1)


def run_steps(
    *,
    ingest: Callable[[], list[Receipt]],
    analyse: Callable[[], StoredRun],
    alert: Callable[[StoredRun], delivery.Delivery],
    report: Callable[[StoredRun], WrittenReport],
) -> Outcome:
    """Call the steps of a whole run in order. Alerts go out before the slower report is written."""
    receipts = ingest()
    stored = analyse()
    delivered = alert(stored)
    written = report(stored)
    return Outcome(stored.records, stored.raised, receipts, delivered, written)


def analysis_steps(
    database: Database,
    settings: Settings,
    *,
    survey: Callable[[Database, Settings], Survey],
    evaluate: Callable[[list[Pool]], list[Evaluation]],
    persist: Callable[[Database, Settings, Survey, list[Evaluation]], StoredRun],
) -> StoredRun:
    """Find the pools that changed, evaluate them and store the run, all under the run lock."""
    with database.exclusive():
        surveyed = survey(database, settings)
        return persist(database, settings, surveyed, evaluate(surveyed.stale))


def run(settings: Settings) -> Outcome:
    """Make a whole run in this process, without Prefect."""
    free_space(settings)
    with failure_reported(settings), time_limited(settings), Database(settings) as database:
        refitter = Refitter(database)
        return run_steps(
            ingest=lambda: ingest_inbox(database, settings),
            analyse=lambda: analyse(database, settings, refitter),
            alert=lambda stored: send_alerts(database, settings, stored, refitter=refitter),
            report=lambda stored: leave_report(database, settings, stored.records, refitter),
        )


def analyse(database: Database, settings: Settings, refitter: Refitter) -> StoredRun:
    """Analyse the stored data in this process, without Prefect."""
    return analysis_steps(
        database,
        settings,
        survey=survey,
        evaluate=lambda pools: list(evaluate_all(pools, refitter)),
        persist=persist,
    )


def send_alerts(
    database: Database,
    settings: Settings,
    stored: StoredRun,
    destinations: list[Destination] | None = None,
    refitter: Refitter | None = None,
) -> delivery.Delivery:
    """Deliver the queued alerts, with this run's report pages as attachments.

    Warnings about the delivery and about the configured routes are logged, and returned with the
    result.
    """
    reports = cache(lambda: RunReports(database, stored.records, refitter))

    @cache
    def render_page(filters: Filters) -> Attachment:
        names = [str(name) for given in filters.given.values() for name in given]
        stem = file_stem(" ".join([f"run {stored.records.run.id}", *names]))
        return Attachment(f"{stem}.html", reports().page(filters))

    delivered = delivery.deliver(database, settings, destinations, render_page)
    delivered.warnings += route_warnings(settings, stored.records)
    for warning in delivered.warnings:
        log.warning("%s", warning)
    return delivered


@contextmanager
def failure_reported(settings: Settings) -> Iterator[None]:
    """If the block raises, store a failed run and send an alert. Then raise a `DrmError`."""
    started = clock.now()
    try:
        yield
    except Exception as error:
        reason = explain(error)
        wait_minutes = min(_MINUTES_TO_RECORD_A_FAILURE, settings.time_limit_minutes)
        try:
            with Database(settings, wait_minutes=wait_minutes) as database:
                persist_failure(database, settings, started, reason)
                delivery.deliver(database, settings)
        except DrmError:
            delivery.send_failure(reason, settings)
        if isinstance(error, DrmError):
            raise error from None
        raise DrmError(f"The run failed. {reason}") from None
