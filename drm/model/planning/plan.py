"""`drm.plan`: how many specimens to test next year, if next year resembles a given sample."""

from __future__ import annotations  # keeps the signature in help() short

import math
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, replace

from drm.model import arguments, notes
from drm.model.arguments import Level
from drm.model.arrays import Ints
from drm.model.fitted import Fit
from drm.model.fitted.base import ignore_float_warnings
from drm.model.inference.statistics import gather
from drm.model.pickles import PublicPickle
from drm.model.planning import with_window
from drm.model.planning.next_year import (
    MAX_SIZE,
    MIN_CLUSTERS,
    PowerByMethod,
    PowerModel,
    QuantilePowerModel,
    power_model,
)

# With any of these notes, a sample like the stored one will get no help from pooling.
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
    """The sample size that next year needs, as `drm.plan` returns it.

    Attributes
    ----------
    estimate : float
        The quantile or mean that next year is assumed to share; NaN above a proof level.
    pooled, unpooled : int or None
        The specimens needed by the chosen method, and by "own". None if no practical size will do.
    notes : tuple of str
        What applies to the stored sample; see `drm.model.notes.MEANINGS`.
    reason : str or None
        Why `pooled` or `unpooled` is None.
    cluster : {"mill", "lot"} or None
        What the specimens are drawn in. None if they are independent, or there is no `pooled` size.
    clusters, per_cluster : int or None
        The number of mills or lots, and of specimens from each, that make up the `pooled` size,
        rounded up. There are never fewer than four mills or lots.
    proof_level : float or None
        A stress to load each specimen to, instead of breaking it: the 20th percentile when the
        5th is checked, but no higher than the stored sample's own proof level. None for a mean,
        for a level above 0.65, or if no practical size will do.
    proof_specimens, proof_broken : int or None
        The number of specimens to load to that stress, and how many of them would break if next
        year is like the stored sample.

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


@ignore_float_warnings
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
    """Find the fewest specimens with which next year passes `minimum`, or shows a `drop`.

    Next year's specimens are assumed to follow the estimated distribution of the sample `key`.
    Within a lot or sampled mill, they are assumed to be as alike as that sample's specimens are.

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
        The wanted probability of passing, or of showing the drop.
    confidence : float
        The confidence of the check or the comparison.
    method : {"guarded", "own", "wald", "em"}
        The method that will judge next year.
    comparisons : int
        How many changes will be tested together.
    per_cluster : int, optional
        The specimens from each lot or sampled mill; by default as in the sample `key`. It has no
        effect if that sample has neither.
    earlier : sequence of keys, optional
        Give this if next year will be judged together with earlier years. It lists the samples
        before `key`, oldest first. `key` itself is always among the earlier years, so give [] to
        use `key` alone. The argument has no effect on `unpooled`, or on a plan for a `drop`.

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
    confidence = arguments.one_sided_confidence(confidence)
    comparisons = arguments.whole_number("comparisons", comparisons)
    if per_cluster is not None:
        per_cluster = arguments.whole_number("specimens per cluster", per_cluster)
    if minimum is not None:
        minimum = arguments.finite("minimum", minimum)
    elif (drop := arguments.finite("drop", drop)) <= 0:
        raise ValueError(f"The drop must be more than 0, not {drop!r}.")

    goal = _Objective(minimum, drop, probability, confidence, comparisons)
    estimands = gather(fit._pool, fit._samples.rows([key]), [arguments.level(level)])
    model, window_rows = power_model(estimands, method, per_cluster), None
    if earlier is not None and minimum is not None:
        _, earlier_rows = fit._row_and_earlier_rows(key, earlier)
        window_rows, note = with_window.stored_years(estimands, earlier_rows, method)
        model.notes += (note,)
    sizes = _find_sizes(model, goal, method, window_rows)
    return _with_clusters(sizes, model, per_cluster) if method in ("guarded", "own") else sizes


@dataclass(frozen=True)
class _Objective:
    """What next year should achieve, with `probability`: to pass `minimum`, or to show `drop`."""

    minimum: float | None
    drop: float | None
    probability: float
    confidence: float
    comparisons: int

    def power(self, model: PowerModel) -> tuple[PowerByMethod, str | None]:
        """Return a function that gives the probability of reaching the goal, and a reason or None.

        The function takes a method's name, and returns the probability at each sample size. The
        second result is a sentence that says why the goal is out of reach, if it is.
        """
        if self.minimum is not None:
            return model.power_to_pass(self.minimum, self.confidence)
        risk = (1 - self.confidence) / self.comparisons
        return model.power_to_detect(self.drop or 0, risk, self.probability)


def _find_sizes(model: PowerModel, goal: _Objective, method: str, window_rows: Ints | None) -> Plan:
    """Return a `Plan` with the smallest sample sizes that reach the goal.

    It has three sizes: with the model, without the model, and with a proof load.
    """
    minimum = goal.minimum
    can_count_breaks = minimum is not None and model.was_loaded_to(minimum)
    if model.unknown and not can_count_breaks:
        return Plan(model.estimate, None, None, model.notes, notes.reason(model.notes))
    power_by_method, obstacle = goal.power(model)
    if obstacle and minimum is not None:
        return Plan(model.estimate, None, None, model.notes, obstacle)

    pooled = _smallest_size(model, goal, method, window_rows)
    unpooled = model.smallest_size(power_by_method("own") >= goal.probability)
    reason = obstacle or f"It would take more than {MAX_SIZE:,}."
    if pooled is None:
        return Plan(model.estimate, None, unpooled, model.notes, reason)
    unpooled_reason = None if unpooled else f"Without pooling, {reason[0].lower()}{reason[1:]}"
    sizes = Plan(model.estimate, pooled, unpooled, model.notes, unpooled_reason)
    if load := model.proof_load():
        stress, share = load
        if size := _smallest_size(model.with_proof_load(stress, share), goal, method, window_rows):
            broken = round(size * share)
            return replace(sizes, proof_level=stress, proof_specimens=size, proof_broken=broken)
    return sizes


def _smallest_size(
    model: PowerModel, goal: _Objective, method: str, window_rows: Ints | None
) -> int | None:
    """Return the smallest sample size that reaches the goal by this method, or None.

    `window_rows`, if given, are the stored samples that next year will be judged together with.
    """
    is_unpooled = model.above_proof or (method != "em" and _JUDGED_ALONE & set(model.notes))
    power_by_method, _ = goal.power(model)
    power = power_by_method("own" if is_unpooled else method)
    minimum = goal.minimum or 0  # a window works on logarithms, so it needs a positive minimum
    if window_rows is not None and isinstance(model, QuantilePowerModel) and minimum > 0:
        power = with_window.power_to_pass(
            model, window_rows, minimum, goal.confidence, method, power
        )
    return model.smallest_size(power >= goal.probability)


def _with_clusters(sizes: Plan, model: PowerModel, per_cluster: int | None) -> Plan:
    """Return the `Plan` with its sample size divided into so many lots or mills of so many boards.

    It is returned unchanged if it has no size, or if the stored sample has neither lots nor mills.
    """
    if sizes.pooled is None or not model.has_lots:
        return sizes
    clusters = math.ceil(sizes.pooled / model.per_lot)
    cluster_size = per_cluster or max(round(model.per_lot), math.ceil(sizes.pooled / clusters))
    if clusters < MIN_CLUSTERS:  # the same specimens in smaller lots tell at least as much
        clusters, cluster_size = MIN_CLUSTERS, math.ceil(sizes.pooled / MIN_CLUSTERS)
    cluster = "mill" if "sampled_mills" in model.notes else "lot"
    return replace(sizes, cluster=cluster, clusters=clusters, per_cluster=cluster_size)
