"""Estimate how many specimens would settle an inconclusive check."""

import numpy as np
from scipy.special import chdtri, ndtri

from drm.model.arrays import Floats
from drm.model.estimation import empirical
from drm.model.inference import floor, guarded, lot_inflation
from drm.model.inference.estimands import Estimands, QuantileEstimands
from drm.model.inference.limits import Limits

# No size is given that is over both this many specimens and this many times the sample.
_MAX_PRACTICAL_SIZE = 3000
_MAX_PRACTICAL_GROWTH = 10


def size_to_close_gap(estimands: Estimands, limits: Limits, minimum: float) -> Floats:
    """Estimate the sample size at which each check would become a pass or a fail.

    This happens when a confidence limit crosses `minimum`. The estimate is assumed to stay the
    same, while its distance from the limit shrinks as 1/√n. An impractically large size is NaN.
    """
    needed = (
        estimands.n
        * ((limits.estimate - _deciding_limit(limits, minimum)) / (limits.estimate - minimum)) ** 2
    )
    return _drop_impractical(estimands, needed)


def for_quantile(
    estimands: QuantileEstimands, limits: Limits, minimum: float, confidence: float, method: str
) -> Floats:
    """Estimate the sample size at which each check of a quantile would become a pass or a fail.

    The calculation has more cases than that for a mean. A quantile's confidence limit may not exist
    yet at the present size, or may be capped because the pool has weak lots.
    """
    needed, above = size_to_close_gap(estimands, limits, minimum), ~(limits.estimate < minimum)
    if (missing := np.isinf(_deciding_limit(limits, minimum))).any():
        # Without a limit, go by the share under the minimum, whose arcsine root has variance 1/4m.
        proof_levels = estimands.pool.recorded.proof_levels[estimands.rows]
        points, levels = np.minimum(minimum, proof_levels), estimands.levels
        under = estimands.pool.cdf(estimands.rows, points)
        under = np.maximum(under, empirical.cdf(estimands.samples, estimands.rows, points))
        gap = np.arcsin(np.sqrt(under)) - np.arcsin(np.sqrt(levels))
        tail = np.where(above, levels, 1 - levels)
        for_any_limit = np.log1p(-confidence) / np.log1p(-tail)
        size = np.maximum((ndtri(confidence) / (2 * gap)) ** 2, for_any_limit)
        size = np.maximum(
            size * estimands.n / limits.effective_size, floor.min_sample_size(tail, confidence)
        )
        size[estimands.constant | (above & (minimum > proof_levels))] = np.nan
        needed = np.where(missing, _drop_impractical(estimands, size), needed)
    if estimands.samples.edition.needs_enough_to_pass and method in ("guarded", "own"):
        min_size = _size_for_lower_limit(estimands, confidence, method)
        needed = np.where(np.isinf(limits.lower), np.maximum(needed, min_size), needed)
        capped = above & (lot_inflation.weak_lot_ceiling(estimands) < minimum)
        needed[capped] = np.maximum(needed, _size_to_rule_out_weak_lots(estimands, confidence))[
            capped
        ]
    return needed


def _deciding_limit(limits: Limits, minimum: float) -> Floats:
    """Return the confidence limit that must cross the minimum for each check to get a verdict.

    It is the upper limit if the estimate is under the minimum, and otherwise the lower limit. It is
    inf where there is no estimate.
    """
    limit = np.where(limits.estimate < minimum, limits.upper, limits.lower)
    return np.where(np.isnan(limits.estimate), np.inf, limit)


def _drop_impractical(estimands: Estimands, sizes: Floats) -> Floats:
    """Replace huge sizes by NaN, since they say only that the estimate is near the minimum."""
    if not estimands.samples.edition.needs_practical_size:
        return sizes
    largest = np.maximum(_MAX_PRACTICAL_SIZE, _MAX_PRACTICAL_GROWTH * estimands.n)
    return np.where(sizes > largest, np.nan, sizes)


def _size_for_lower_limit(estimands: QuantileEstimands, confidence: float, method: str) -> Floats:
    """Return the smallest sample size at which each quantile has a lower confidence limit.

    Further specimens are assumed to come in lots like those that the sample already has.
    """
    inflation, per_specimen = lot_inflation.own_inflation(estimands), -np.log1p(-estimands.levels)
    min_size = -np.log1p(-confidence) / per_specimen * inflation
    if method == "guarded":
        by_floor = floor.min_sample_size(estimands.levels, confidence) * inflation
        # The effective size at which a share of 0 gives this confidence, by the gamma limit.
        effective = chdtri(1, 1 - confidence) / (2 * per_specimen)
        by_pool = effective * estimands.variance / estimands.own_variance
        by_pool *= guarded.pooled_inflation(estimands, inflation)
        pooled = estimands.pooled & ~guarded.misfit(estimands, inflation)["misfit_low_tail"]
        min_size = np.where(pooled, np.fmin(min_size, np.maximum(by_floor, by_pool)), min_size)
    lots = estimands.lots * np.maximum(min_size / estimands.n, 1)
    return min_size * lot_inflation.few_lots_factor(lots, confidence)


def _size_to_rule_out_weak_lots(estimands: QuantileEstimands, confidence: float) -> Floats:
    """Return the size at which a sample is unlikely to have missed the pool's weak lots.

    To be safe, each lot is counted as only one independent specimen. The reason is that adding more
    specimens of normal strength can raise the pool's estimated correlation within lots.
    """
    lot_size = estimands.samples.lot_sizes[estimands.rows]
    inflation = np.maximum(lot_inflation.own_inflation(estimands), lot_size)
    return np.ceil(np.log1p(-confidence) / np.log1p(-estimands.levels)) * inflation
