"""Persist: what a run has to refit, and its record, stored all at once."""

import logging
from dataclasses import dataclass
from datetime import UTC, datetime

import drm
from drm.alerts import delivery, detect
from drm.domain.text import count
from drm.findings.results import Results, Row
from drm.monitor import digests
from drm.monitor.analysis.evaluation import Evaluation
from drm.monitor.analysis.notices import notices
from drm.monitor.analysis.pools import Pool, pools_of
from drm.settings import Settings
from drm.store import alerts, batches, files, runs
from drm.store.database import Connection, Database

log = logging.getLogger("drm.progress")


@dataclass(frozen=True)
class Survey:
    """What a run sees when it starts."""

    started: datetime
    mark: files.Mark
    pools: list[Pool]
    kept: list[Row]  # stored fits whose data, settings and code are unchanged
    stale: list[Pool]  # the other pools


@dataclass(frozen=True)
class Record:
    """What a run stored."""

    results: Results
    alerts: list[Row]


def survey(database: Database, settings: Settings) -> Survey:
    started, kept, stale = datetime.now(UTC), [], []
    with database.reading() as db:
        mark = files.mark(db)
        pools = pools_of(batches.counted(db, mark), settings)
        for pool in pools:
            fit = runs.find_fit(db, pool.identity["inputs_digest"])
            if fit and fit["status"] == "evaluated":
                kept.append(fit)
            else:  # a failure may have been a passing one, such as a lack of memory
                stale.append(pool)
    if stale:
        log.info("Refitting %d of %s", len(stale), count(len(pools), "pool"))
    return Survey(started, mark, pools, kept, stale)


def persist(
    database: Database, settings: Settings, seen: Survey, evaluations: list[Evaluation]
) -> Record:
    """Store the run, its new results and its alerts in one transaction."""
    with database.writing() as db:
        previous = runs.newest(db)
        fits = seen.kept + [_store_fit(db, evaluation) for evaluation in evaluations]
        received = files.listed(db, seen.mark)
        refused = files.still_refused(received)
        outcome = {
            "status": "completed",
            "reason": None,
            "refitted": len(evaluations),
            "notices": notices(seen.pools, received, refused, settings),
        }
        run = _store_run(db, settings, seen.started, seen.mark, outcome, fits)
        results = runs.results(db, run)
        before = runs.results(db, previous) if previous else None
        raised = detect.news(results, before, alerts.listed(db), refused, run["finished"].date())
        return Record(results, delivery.queue(db, raised, run, settings))


def persist_failure(database: Database, settings: Settings, started: datetime, reason: str) -> None:
    with database.exclusive(), database.writing() as db:
        outcome = {"status": "failed", "reason": reason, "refitted": 0, "notices": []}
        run = _store_run(db, settings, started, files.mark(db), outcome, [])
        delivery.queue(db, [detect.run_failed(reason)], run, settings)


def _store_fit(db: Connection, evaluation: Evaluation) -> Row:
    same = runs.find_fit(db, evaluation.fit["inputs_digest"])
    if same and same["digest"] == evaluation.fit["digest"]:
        return same
    return runs.add_fit(db, evaluation.fit, evaluation.results)


def _store_run(
    db: Connection,
    settings: Settings,
    started: datetime,
    mark: files.Mark,
    outcome: Row,
    fits: list[Row],
) -> Row:
    run = outcome | mark._asdict()
    run |= {"started": started, "finished": datetime.now(UTC)}
    run |= {"version": drm.__version__, "settings": settings.recorded()}
    previous = runs.newest(db, completed=False)
    run["digest"] = digests.of_run(run, fits, files.listed(db, mark), previous)
    return runs.add(db, run, [fit["id"] for fit in fits])
