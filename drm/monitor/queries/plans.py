"""The specimens that each series needs next year."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import drm
from drm.domain.keys import Level
from drm.domain.records import Estimated, OfSample
from drm.domain.rows import as_row
from drm.errors import UsageError
from drm.findings import wording
from drm.monitor.analysis.loading import Loader
from drm.monitor.analysis.plain import plain
from drm.monitor.analysis.pools import Pool, pools_of_run
from drm.monitor.analysis.refit import refit
from drm.monitor.queries.listings import Listing, Query
from drm.monitor.queries.runs import require_run
from drm.store.database import Database


@dataclass(frozen=True, kw_only=True)
class PlanRecord(OfSample, Estimated):
    """The specimens that a series needs next year, if it is like this sample."""

    minimum: float | None
    drop: float | None
    probability: float
    pooled: int | None
    unpooled: int | None


def plans(database: Database, query: Query, probability: float, drop: float | None) -> Listing:
    """To pass next year's standards or, given a drop, to detect it."""
    if not 0 < probability < 1:
        raise UsageError("--probability must lie between 0 and 1, such as 0.8.")
    if drop is not None and not 0 < drop < float("inf"):
        raise UsageError("--drop must be above 0, in the property's unit.")
    with database.reading() as db:
        run = require_run(db, query.run, query.as_of)

    found, remarks, loader = [], [], Loader(database)
    for pool in query.filters.select(pools_of_run(database, run)):
        newest = {(key.region, key.mill): key for key in query.filters.select(pool.samples)}
        if not newest:
            continue
        fitted = refit(loader.load(pool))
        if fitted.fit is None:
            remarks.append(f"{wording.subject(pool.pool)}: not evaluated. {fitted.reason}")
            continue
        for key in newest.values():
            for level, goal in _goals(pool, key.year, drop):
                method = pool.model.method
                plan = drm.plan(
                    fitted.fit, key, level, probability=probability, method=method, **goal
                )
                record = PlanRecord(
                    **fitted.sample(key),
                    statistic="mean" if level == "mean" else "quantile",
                    quantile=None if level == "mean" else level,
                    method=method,
                    minimum=goal.get("minimum"),
                    drop=drop,
                    probability=probability,
                    estimate=plain(plan.estimate),
                    pooled=plan.pooled,
                    unpooled=plan.unpooled,
                    notes=tuple(plan.notes),
                    reason=plan.reason,
                )
                found.append(as_row(record, run=run.id))
    if not found and drop is None:
        remarks.append("No standard applies next year. With --drop, none is needed.")
    return Listing(found, remarks)


def _goals(pool: Pool, year: int, drop: float | None) -> Iterator[tuple[Level, dict[str, Any]]]:
    if drop is not None:
        family = len(pool.levels) * sum(key.year == year for key in pool.samples)
        yield from ((level, {"drop": drop, "comparisons": family}) for level in pool.levels)
        return
    next_year = max(key.year for key in pool.samples) + 1
    for standard in pool.standards:
        if standard.covers(next_year):
            goal = {"minimum": standard.minimum, "confidence": standard.confidence}
            yield standard.level, goal
