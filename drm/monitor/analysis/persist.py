"""Finding the pools that a run must fit again, and storing the run in one transaction."""

import logging
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime

import drm
from drm.alerts import delivery, detect
from drm.domain import clock
from drm.domain.inputs import Cutoff
from drm.domain.records import FitRecord, Records
from drm.domain.runs import Alert, FindingRecord, Run
from drm.monitor import digests
from drm.monitor.analysis.conclude import announce, conclude
from drm.monitor.analysis.evaluation import Evaluation
from drm.monitor.analysis.pools import Pool, pools_of
from drm.monitor.stored_results import StoredRun
from drm.settings import Settings
from drm.store import batches, files, findings, runs, seals, specimens
from drm.store.database import Connection, Database

log = logging.getLogger("drm.progress")


@dataclass(frozen=True)
class Survey:
    """The stored inputs at the start of a run, and which pools must be fitted again."""

    started: datetime
    cutoff: Cutoff
    last_resolution_id: int | None
    pools: list[Pool]
    kept: list[FitRecord]  # stored fits whose data, settings and code are unchanged
    stale: list[Pool]  # the other pools


def survey(database: Database, settings: Settings) -> Survey:
    started, kept, stale = clock.now(), [], []
    with database.reading() as db:
        cutoff, last_resolution_id = files.cutoff(db), findings.last_resolution_id(db)
        counted, resolutions = (
            batches.counted(db, cutoff),
            findings.resolutions(db, last_resolution_id),
        )
        pools = pools_of(counted, settings, started.date(), resolutions=resolutions)
        for pool in pools:
            fit = runs.find_fit(db, pool.unfitted.inputs_digest)
            if fit and fit.status == "evaluated":
                kept.append(fit)
            else:  # the cause may have gone, as a lack of memory does
                stale.append(pool)
    if stale:
        log.info("Working out the results")
    return Survey(started, cutoff, last_resolution_id, pools, kept, stale)


def persist(
    database: Database, settings: Settings, seen: Survey, evaluations: list[Evaluation]
) -> StoredRun:
    """Store the run, its new results, its findings and its alerts in one transaction."""
    with database.writing() as db:
        specimens.pack_the_rest(db)
        fits = runs.in_order([*seen.kept, *(_store_fit(db, new) for new in evaluations)])
        at_hand = {new.fit.pool: new.results for new in evaluations}
        records = Records.joined([at_hand.get(f.pool) or runs.all_records(db, [f]) for f in fits])
        run = _new_run(db, settings, seen.started, seen.cutoff)
        run = replace(run, refitted=len(evaluations), last_resolution_id=seen.last_resolution_id)
        concluded = conclude(db, settings, run, seen.pools, fits, records)
        rows, raised = concluded.finding_rows, concluded.raised
        run = store_run(db, concluded.results.run, fits, rows, raised, concluded.statuses)
        return announce(db, settings, run, concluded)


def persist_failure(database: Database, settings: Settings, started: datetime, reason: str) -> None:
    with database.exclusive(), database.writing() as db:
        run, raised = _new_run(db, settings, started, files.cutoff(db)), [detect.run_failed(reason)]
        run = store_run(db, replace(run, status="failed", reason=reason), [], [], raised)
        delivery.queue(db, raised, run, settings)


def _store_fit(db: Connection, evaluation: Evaluation) -> FitRecord:
    same = runs.find_fit(db, evaluation.fit.inputs_digest)
    if same and same.digest == evaluation.fit.digest:
        return same
    return runs.add_fit(db, evaluation.fit, evaluation.results)


def _new_run(db: Connection, settings: Settings, started: datetime, cutoff: Cutoff) -> Run:
    previous = runs.newest(db, completed=False)
    return Run(
        id=previous.id + 1 if previous else 1,
        last_resolution_id=findings.last_resolution_id(db),
        started=started,
        finished=clock.now(),
        status="completed",
        version=drm.__version__,
        settings=settings.recorded(),
        digest_version=digests.VERSION,
        **cutoff._asdict(),
    )


def store_run(
    db: Connection,
    run: Run,
    fits: list[FitRecord],
    finding_rows: list[FindingRecord],
    raised: list[Alert],
    statuses: Sequence[findings.CheckStatus] = (),
) -> Run:
    """Store a run with its findings, and return it with its digest.

    The digest also covers the alerts in `raised`, which the caller must store next.
    """
    previous, seal = runs.newest(db, completed=False), seals.newest(db)
    columns = findings.as_columns(finding_rows, statuses)
    digest = digests.of_run(run, fits, previous, seal, columns, raised)
    run = runs.add(db, replace(run, digest=digest), [fit.id for fit in fits])
    findings.add(db, run, finding_rows, statuses)
    return run
