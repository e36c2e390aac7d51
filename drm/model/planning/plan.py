"""How many specimens to test next year, if next year resembles a given sample."""

from __future__ import annotations  # keeps the signature in help() short

import math
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, replace

from drm.model import arguments, notes
from drm.model.arguments import Level
from drm.model.fitted import Fit
from drm.model.fitted.base import quietly
from drm.model.inference.statistics import gather
from drm.model.pickles import PublicPickle
from drm.model.planning import with_window
from drm.model.planning.next_year import (
    MIN_CLUSTERS,
    MOST,
    Chance,
    NextQuantile,
    NextYear,
    next_year,
)

_JUDGED_ALONE = {
    "misfit_low_tail",
    "misfit_thin_tail",
    "few_values",
    "no_overlap",
    "wild_value",
    "no_convergence",
}


@dataclass(frozen=True)
class Plan(PublicPickle):
    """The specimens needed, as `drm.plan` returns them.

    Attributes
    ----------
    estimate : float
        The quantile or mean that next year is assumed to share; NaN above a proof level.
    pooled, unpooled : int or None
        The specimens needed by the chosen method, and by "own". None if no practical size will do.
    notes : tuple of str
        What applies to the stored sample; see `drm.model.notes.MEANINGS`.
    reason : str or None
        Why a size is None.
    cluster : {"mill", "lot"} or None
        What the specimens are drawn in. None if they are independent, or there is no `pooled` size.
    clusters, per_cluster : int or None
        The `pooled` size as so many mills or lots, of so many specimens each, rounded up. There
        are never fewer than four.
    proof_level : float or None
        A stress to load each specimen to, instead of breaking it: the 20th percentile when the
        5th is checked, but no higher than the stored sample's own proof level. None for a mean,
        for a level above 0.65, or if no practical size will do.
    proof_specimens, proof_broken : int or None
        The specimens to load to that stress, and how many would break in a year like the stored.

    Examples
    --------
    >>> import numpy as np, drm
    >>> a, b = np.random.default_rng(7).weibull(4.5, (2, 300))
    >>> fit = drm.fit({2023: 46 * a, 2024: 33 * b})
    >>> needed = drm.plan(fit, 2023, minimum=20.0)
    >>> needed.proof_broken < needed.pooled <= needed.proof_specimens
    True
    """

    estimate: float
    pooled: int | None
    unpooled: int | None
    notes: tuple[str, ...]
    reason: str | None
    cluster: str | None = None
    clusters: int | None = None
    per_cluster: int | None = None
    proof_level: float | None = None
    proof_specimens: int | None = None
    proof_broken: int | None = None


@quietly
def plan(
    fit: Fit,
    key: Hashable,
    level: Level = 0.05,
    *,
    minimum: float | None = None,
    drop: float | None = None,
    probability: float = 0.8,
    confidence: float = 0.95,
    method: str = "guarded",
    comparisons: int = 1,
    per_cluster: int | None = None,
    earlier: Iterable[Hashable] | None = None,
) -> Plan:
    """The fewest specimens with which next year passes `minimum`, or shows a `drop`.

    Next year is taken to be distributed as the sample `key` is estimated to be, in lots or
    sampled mills of the same likeness.

    Parameters
    ----------
    fit : Fit
        The pool that next year will join.
    key : hashable
        The sample that next year resembles.
    level : float or "mean"
        The quantile's probability.
    minimum : float, optional
        The standard to pass. Give this or `drop`.
    drop : float, optional
        A fall of every value by this much. It is shown when the difference from `key` is negative,
        with a p-value under (1 − confidence)/comparisons.
    probability : float
        The wanted chance of passing, or of showing the drop.
    confidence : float
        That of the check or the comparison.
    method : {"guarded", "own", "wald", "em"}
        The method that will judge next year.
    comparisons : int
        How many changes will be tested together.
    per_cluster : int, optional
        The specimens from each lot or sampled mill; by default as in the sample `key`. It has no
        effect if that sample has neither.
    earlier : sequence of keys, optional
        Next year will be checked with a window that holds `key` and these samples before it, oldest
        first; give [] for `key` alone. It has no effect on `unpooled`, or on a plan for a `drop`.

    Returns
    -------
    Plan

    Examples
    --------
    >>> import numpy as np, drm
    >>> a, b, c = np.random.default_rng(7).weibull(4.5, (3, 300))
    >>> fit = drm.fit({2022: 46 * a, 2023: 45 * b, 2024: 33 * c})
    >>> needed = drm.plan(fit, 2023, minimum=20.0)
    >>> needed.pooled < needed.unpooled
    True
    """
    if not isinstance(fit, Fit):
        raise ValueError(f"Give the result of drm.fit first, not {type(fit).__name__}.")
    if (minimum is None) == (drop is None):
        raise ValueError("Give either a minimum to pass or a drop to detect.")
    probability = arguments.probability("probability", probability)
    confidence = arguments.one_sided(confidence)
    comparisons = arguments.whole("comparisons", comparisons)
    if per_cluster is not None:
        per_cluster = arguments.whole("specimens per cluster", per_cluster)
    if minimum is not None:
        minimum = arguments.finite("minimum", minimum)
    elif (drop := arguments.finite("drop", drop)) <= 0:
        raise ValueError(f"The drop must be more than 0, not {drop!r}.")

    def goal(year: NextYear) -> tuple[Chance, str | None]:
        if minimum is not None:
            return year.passing(minimum, confidence)
        return year.showing(drop or 0, (1 - confidence) / comparisons, probability)

    evidence = gather(fit._pool, fit._samples.rows([key]), [arguments.level(level)])
    year, past = next_year(evidence, method, per_cluster), None
    if earlier is not None and minimum is not None:
        past, note = with_window.stored_years(evidence, fit._earlier_rows(key, earlier)[1], method)
        year.notes += (note,)
    if year.unknown and not (minimum is not None and year.was_proved_to(minimum)):
        return Plan(year.estimate, None, None, year.notes, notes.reason(year.notes))
    chance, hopeless = goal(year)
    if hopeless and minimum is not None:
        return Plan(year.estimate, None, None, year.notes, hopeless)
    alone = year.above_proof or (method != "em" and _JUDGED_ALONE & set(year.notes))
    judge = "own" if alone else method

    def fewest(year: NextYear) -> int | None:
        chances = goal(year)[0](judge)
        if past is not None and isinstance(year, NextQuantile) and minimum and minimum > 0:
            chances = with_window.passes(year, past, minimum, confidence, method, chances)
        return year.fewest(chances >= probability)

    pooled, unpooled = fewest(year), year.fewest(chance("own") >= probability)
    reason = hopeless or f"It would take more than {MOST:,}."
    if pooled is None:
        return Plan(year.estimate, None, unpooled, year.notes, reason)
    without = None if unpooled else f"Without pooling, {reason[0].lower()}{reason[1:]}"
    found = Plan(year.estimate, pooled, unpooled, year.notes, without)
    if load := year.proof_load():
        stress, share = load
        if size := fewest(year.loaded_to(stress, share)):
            broken = round(size * share)
            found = replace(found, proof_level=stress, proof_specimens=size, proof_broken=broken)
    if not year.has_lots or method not in ("guarded", "own"):
        return found
    clusters = math.ceil(pooled / year.per_lot)
    cluster = "mill" if "sampled_mills" in year.notes else "lot"
    each = per_cluster or max(round(year.per_lot), math.ceil(pooled / clusters))
    if clusters < MIN_CLUSTERS:  # the same specimens in smaller lots tell at least as much
        clusters, each = MIN_CLUSTERS, math.ceil(pooled / MIN_CLUSTERS)
    return replace(found, cluster=cluster, clusters=clusters, per_cluster=each)
