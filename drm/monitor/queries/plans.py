"""The rows of `drm plan`: how many specimens each series needs next year."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import drm
from drm.domain.keys import Level, PlaceYear
from drm.domain.on_request import PlanRecord
from drm.domain.records import CheckRecord
from drm.domain.rows import as_row
from drm.domain.statistic import statistic_of
from drm.errors import UsageError
from drm.findings import wording
from drm.monitor.analysis.check import checks
from drm.monitor.analysis.loading import Loader
from drm.monitor.analysis.plain import plain
from drm.monitor.analysis.pools import Pool, pools_of_run
from drm.monitor.analysis.refit import Refit, refit
from drm.monitor.analysis.window import window_start, within_reach
from drm.monitor.queries.listings import Listing, Query, adjustments
from drm.monitor.queries.runs import require_run
from drm.settings import Settings, Standard
from drm.store.database import Database


class _Goal(NamedTuple):
    """A minimum to pass or a drop to detect, as arguments of `drm.plan`."""

    level: Level
    minimum: float | None = None
    confidence: float = 0.95
    drop: float | None = None
    comparisons: int = 1

    def matches(self, other: Standard | CheckRecord) -> bool:
        """Return whether a standard or a check has this goal's statistic and minimum."""
        return (other.level, other.minimum) == (self.level, self.minimum)


def plans(
    database: Database,
    query: Query,
    probability: float,
    drop: float | None,
    per_cluster: int | None = None,
) -> Listing:
    """List how many specimens each series needs next year to pass its standards.

    With `drop`, list how many it needs to detect a decline of that size instead. `probability` is
    the desired chance of success.
    """
    if not 0 < probability < 1:
        raise UsageError("--probability must lie between 0 and 1, such as 0.8.")
    if drop is not None and not 0 < drop < float("inf"):
        raise UsageError("--drop must be above 0, in the property's unit.")
    with database.reading() as db:
        run = require_run(db, query.run, query.as_of)

    settings, loader = Settings.of_run(run), Loader(database)
    records, remarks, has_planned_size = [], [], False
    for pool in query.filters.select(pools_of_run(database, run)):
        newest = {(key.region, key.mill): key for key in query.filters.select(pool.samples)}
        goals = [(key, goal) for key in newest.values() for goal in _goals(pool, key.year, drop)]
        if not goals:
            continue
        fitted = refit(loader.load(pool))
        if fitted.fit is None:
            remarks.append(f"{wording.subject(pool.pool)}: no plan can be made. {fitted.reason}")
            continue
        has_planned_size |= any(standard.planned for standard in _next_standards(pool))
        failures = _failures_that_limit_windows(fitted)
        for key, goal in goals:
            plan = drm.plan(
                fitted.fit,
                key,
                probability=probability,
                method=pool.model.method,
                per_cluster=per_cluster,
                earlier=_earlier_samples(fitted, key, goal, failures),
                **goal._asdict(),
            )
            if not settings.is_strength(pool.property):  # nothing else is found by breaking
                plan = replace(plan, proof_level=None, proof_specimens=None, proof_broken=None)
            records.append(_record(fitted, key, goal, probability, plan))
    if drop is None:
        remarks += _remarks_on_standards(records, has_planned_size)
    rows = [as_row(record, run=run.id, draw=record.draw()) for record in records]
    return Listing(rows, remarks + adjustments(settings, rows))


def _remarks_on_standards(records: list[PlanRecord], has_planned_size: bool) -> Iterator[str]:
    """Yield what a reader must know to use plans for passing a standard."""
    if not records:
        yield (
            "No standard applies next year, so there is nothing to pass. To plan for noticing a "
            "fall instead, give its size, as in --drop 5."
        )
    if any("window" in record.notes for record in records):
        yield (
            "Next year will be judged together with earlier years, so the boards needed depend "
            "on those: plan again each year."
        )
    if has_planned_size:
        yield (
            "The standard sets `planned`. A year with fewer boards than that is judged more "
            "strictly until it is over, so its pass may come only then."
        )


def _goals(pool: Pool, year: int, drop: float | None) -> list[_Goal]:
    """Return a goal for each of next year's standards or, given a drop, for each statistic."""
    if drop is not None:
        comparisons = len(pool.levels) * sum(key.year == year for key in pool.samples)
        return [_Goal(level, drop=drop, comparisons=comparisons) for level in pool.levels]
    goals = (
        _Goal(standard.level, standard.minimum, standard.confidence)
        for standard in _next_standards(pool)
    )
    return list(dict.fromkeys(goals))


def _failures_that_limit_windows(fitted: Refit) -> list[CheckRecord]:
    """Return the pool's failed checks. They are computed only if some standard has a window."""
    if not any(standard.window for standard in fitted.pool.standards):
        return []
    return [check for check in checks(fitted) if check.verdict == "fail"]


def _earlier_samples(
    fitted: Refit, key: PlaceYear, goal: _Goal, failures: list[CheckRecord]
) -> list[PlaceYear] | None:
    """Return the samples before `key` that next year's window will include.

    Returns None if the goal's standards have no window, or if next year's window will not include
    the sample `key` itself.
    """
    year = _next_year(fitted.pool)
    start = window_start(filter(goal.matches, fitted.pool.standards), year)
    if start is None:
        return None
    failed_samples = {check.sample.place_year for check in failures if goal.matches(check)}
    samples = within_reach(fitted, key._replace(year=year), start, failed_samples).samples
    return samples[:-1] if key in samples else None


def _next_year(pool: Pool) -> int:
    return max(key.year for key in pool.samples) + 1


def _next_standards(pool: Pool) -> list[Standard]:
    return [standard for standard in pool.standards if standard.covers(_next_year(pool))]


def _record(
    fitted: Refit, key: PlaceYear, goal: _Goal, probability: float, plan: "drm.Plan"
) -> PlanRecord:
    return PlanRecord(
        **fitted.sample(key),
        **(vars(plan) | {"estimate": plain(plan.estimate)}),
        **statistic_of(goal.level).fields,
        method=fitted.pool.model.method,
        minimum=goal.minimum,
        drop=goal.drop,
        probability=probability,
    )
