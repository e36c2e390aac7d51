"""The specimens that each series needs next year."""

from collections.abc import Iterator
from typing import Any

import drm
from drm.errors import UsageError
from drm.findings import wording
from drm.findings.results import POOL
from drm.monitor.analysis import rows
from drm.monitor.analysis.loading import Loader
from drm.monitor.analysis.pools import Level, Pool, covers, level_of_standard, pools_of_run
from drm.monitor.analysis.refit import refit
from drm.monitor.queries.listings import Listing, Query
from drm.monitor.queries.runs import require_run
from drm.store.database import Database


def plans(database: Database, query: Query, probability: float, drop: float | None) -> Listing:
    """To pass next year's standards or, given a drop, to detect it."""
    if not 0 < probability < 1:
        raise UsageError("--probability must lie between 0 and 1, such as 0.8.")
    if drop is not None and not 0 < drop < float("inf"):
        raise UsageError("--drop must be above 0, in the property's unit.")
    with database.reading() as db:
        run = require_run(db, query.run, query.as_of)

    found, remarks, loader = [], [], Loader(database)
    for pool in pools_of_run(database, run):
        about = {name: pool.identity[name] for name in (*POOL, "unit")} | {"run": run["id"]}
        places = [
            k for k in pool.samples if query.filters.matches(about | rows.place(k) | {"year": k[2]})
        ]
        newest = list({key[:2]: key for key in places}.values())
        if not newest:
            continue
        fitted = refit(loader.load(pool))
        if fitted.fit is None:
            remarks.append(f"{wording.subject(about)}: not evaluated. {fitted.reason}")
            continue
        for key in newest:
            for level, goal in _goals(pool, key[2], drop):
                method = pool.model.method
                plan = drm.plan(
                    fitted.fit, key, level, probability=probability, method=method, **goal
                )
                answer = {
                    "minimum": goal.get("minimum"),
                    "drop": drop,
                    "probability": probability,
                    "estimate": rows.plain(plan.estimate),
                    "pooled": plan.pooled,
                    "unpooled": plan.unpooled,
                    "notes": ", ".join(plan.notes),
                    "reason": plan.reason,
                }
                found.append(about | fitted.sample(key) | rows.about(level, method) | answer)
    if not found and drop is None:
        remarks.append("No standard applies next year. With --drop, none is needed.")
    return Listing(found, remarks)


def _goals(pool: Pool, year: int, drop: float | None) -> Iterator[tuple[Level, dict[str, Any]]]:
    if drop is not None:
        family = len(pool.levels) * sum(key[2] == year for key in pool.samples)
        yield from ((level, {"drop": drop, "comparisons": family}) for level in pool.levels)
        return
    next_year = max(key[2] for key in pool.samples) + 1
    for standard in pool.standards:
        if covers(standard, next_year):
            goal = {"minimum": standard.minimum, "confidence": standard.confidence}
            yield level_of_standard(standard), goal
