"""The specimens that each series needs next year."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import drm
from drm.domain.keys import Level, PlaceYear
from drm.domain.records import Estimated, OfSample
from drm.domain.rows import as_row
from drm.domain.text import count
from drm.errors import UsageError
from drm.findings import wording
from drm.monitor.analysis.loading import Loader
from drm.monitor.analysis.plain import plain
from drm.monitor.analysis.pools import Pool, pools_of_run
from drm.monitor.analysis.refit import Refit, refit
from drm.monitor.queries.listings import Listing, Query, adjustments
from drm.monitor.queries.runs import require_run
from drm.settings import Settings
from drm.store.database import Database


@dataclass(frozen=True, kw_only=True)
class PlanRecord(OfSample, Estimated):
    """The specimens that a series needs next year, if it is like this sample. See `drm.Plan`."""

    minimum: float | None
    drop: float | None
    probability: float
    pooled: int | None
    unpooled: int | None
    cluster: str | None
    clusters: int | None
    per_cluster: int | None
    proof_level: float | None
    proof_specimens: int | None
    proof_broken: int | None

    def draw(self) -> str | None:
        """The pooled size in words, such as "36 mills of 10"."""
        if not (self.cluster and self.clusters):
            return None
        return f"{count(self.clusters, self.cluster)} of {self.per_cluster}"


class _Goal(NamedTuple):
    """A minimum to pass or a drop to detect, as arguments of `drm.plan`."""

    level: Level
    minimum: float | None = None
    confidence: float = 0.95
    drop: float | None = None
    comparisons: int = 1


def plans(
    database: Database,
    query: Query,
    probability: float,
    drop: float | None,
    per_cluster: int | None = None,
) -> Listing:
    """Plan to pass next year's standards or, given a drop, to detect it."""
    if not 0 < probability < 1:
        raise UsageError("--probability must lie between 0 and 1, such as 0.8.")
    if drop is not None and not 0 < drop < float("inf"):
        raise UsageError("--drop must be above 0, in the property's unit.")
    with database.reading() as db:
        run = require_run(db, query.run, query.as_of)

    found, remarks, loader = [], [], Loader(database)
    for pool in query.filters.select(pools_of_run(database, run)):
        newest = {(key.region, key.mill): key for key in query.filters.select(pool.samples)}
        goals = [(key, goal) for key in newest.values() for goal in _goals(pool, key.year, drop)]
        if not goals:
            continue
        fitted = refit(loader.load(pool))
        if fitted.fit is None:
            remarks.append(f"{wording.subject(pool.pool)}: not evaluated. {fitted.reason}")
            continue
        for key, goal in goals:
            plan = drm.plan(
                fitted.fit,
                key,
                probability=probability,
                method=pool.model.method,
                per_cluster=per_cluster,
                **goal._asdict(),
            )
            found.append(_record(fitted, key, goal, probability, plan))
    if not found and drop is None:
        remarks.append("No standard applies next year. With --drop, none is needed.")
    rows = [as_row(record, run=run.id, draw=record.draw()) for record in found]
    return Listing(rows, remarks + adjustments(Settings.of_run(run), rows))


def _goals(pool: Pool, year: int, drop: float | None) -> Iterator[_Goal]:
    if drop is not None:
        family = len(pool.levels) * sum(key.year == year for key in pool.samples)
        yield from (_Goal(level, drop=drop, comparisons=family) for level in pool.levels)
        return
    next_year = max(key.year for key in pool.samples) + 1
    for standard in pool.standards:
        if standard.covers(next_year):
            yield _Goal(standard.level, standard.minimum, standard.confidence)


def _record(
    fitted: Refit, key: PlaceYear, goal: _Goal, probability: float, plan: "drm.Plan"
) -> PlanRecord:
    if fitted.pool.property.casefold() == "moe":  # stiffness is measured without breaking
        plan = replace(plan, proof_level=None, proof_specimens=None, proof_broken=None)
    return PlanRecord(
        **fitted.sample(key),
        **(vars(plan) | {"estimate": plain(plan.estimate)}),
        statistic="mean" if goal.level == "mean" else "quantile",
        quantile=None if goal.level == "mean" else goal.level,
        method=fitted.pool.model.method,
        minimum=goal.minimum,
        drop=goal.drop,
        probability=probability,
    )
