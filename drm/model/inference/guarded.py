"""The default method, "guarded": the precision of pooling, with safeguards against model error.

The model's confidence limit is kept between two limits that come from the sample's values alone:
the exact one, and a less cautious one called the floor (see `floor`). A sample whose tail does not
fit the model is judged by its values alone. These functions are for samples that were fitted with
others. `methods` sends the other samples to the module `own`.
"""

from dataclasses import replace

import numpy as np

from drm.model.arrays import Floats
from drm.model.inference import binomial, floor, lot_inflation, own, ties
from drm.model.inference.estimands import MeanEstimands, QuantileEstimands
from drm.model.inference.limits import Estimates, Limits
from drm.model.notes import Notes

_MISFIT_Z = 1.645  # about one healthy sample in twenty exceeds this z-score on each side
_MIN_SIZE_TO_COMPARE = 10  # in a smaller sample the estimate is too far from normal


def quantile_limits(estimands: QuantileEstimands, confidence: float) -> Limits:
    """Return each quantile's one-sided confidence limits by the default method, "guarded".

    The model's limit is kept between two limits from the sample's values alone: the exact one, and
    a less cautious one (see `floor`). A sample with more weak values than the model expects gets
    the exact limits.
    """
    inflation = lot_inflation.own_inflation(estimands)
    lots_factor = lot_inflation.few_lots_factor(
        lot_inflation.lots_for_margin(estimands), confidence
    )
    pooled = pooled_limits(
        estimands, pooled_inflation(estimands, inflation) * lots_factor, confidence
    )
    unpooled = own.quantile_limits(estimands, inflation, confidence)
    highest_lower, lowest_upper = floor.limits(estimands, inflation, confidence)
    notes = pooled.notes | misfit(estimands, inflation)
    low_tail, thin_tail = notes["misfit_low_tail"], notes["misfit_thin_tail"]

    estimate = np.where(thin_tail, unpooled.estimate, pooled.estimate)
    lower = np.minimum(
        np.maximum(np.minimum(pooled.lower, highest_lower), unpooled.lower), estimate
    )
    lower = lot_inflation.cap_for_weak_lots(estimands, lower, confidence)
    upper = np.maximum(np.minimum(np.maximum(pooled.upper, lowest_upper), unpooled.upper), estimate)
    upper = np.where(thin_tail, unpooled.upper, upper)

    notes["floor"] = (pooled.lower > highest_lower) | (pooled.upper < lowest_upper)
    notes["too_few_specimens"] = (np.isinf(lower) | np.isinf(upper)) & (estimands.lots > 1)
    unpooled = replace(unpooled, notes=unpooled.notes | {"misfit_low_tail": low_tail})
    return Limits(estimate, lower, upper, pooled.effective_size, notes).where(~low_tail, unpooled)


def mean_estimates(estimands: MeanEstimands) -> Estimates:
    """Return each sample's mean, with the larger of two variances: with the model and without.

    The model cannot make a mean more precise. It can only show that the sample by itself
    understates the variance.
    """
    unpooled = own.estimates(estimands)
    variance = estimands.variance * lot_inflation.fitted_inflation(estimands)
    return replace(unpooled, variance=np.maximum(unpooled.variance, variance))


def quantile_estimates(estimands: QuantileEstimands) -> Estimates:
    """Return fitted quantiles with variances that allow for lots, for use in comparisons.

    A sample whose tail does not fit the model gets its own estimate instead.
    """
    inflation = lot_inflation.own_inflation(estimands)
    slope = 1 / estimands.density
    variance = estimands.variance * pooled_inflation(estimands, inflation) * slope**2
    too_few = estimands.n < _MIN_SIZE_TO_COMPARE
    no_spread = ~(variance > 0)
    variance[too_few | no_spread | np.isinf(variance)] = np.nan
    notes = lot_inflation.notes(estimands) | {"too_few_specimens": too_few, "no_spread": no_spread}
    misfits = misfit(estimands, inflation)
    judged_alone = misfits["misfit_low_tail"] | misfits["misfit_thin_tail"]
    unpooled = own.estimates(estimands, judged_alone)
    pooled = Estimates(estimands.estimate, variance, slope, unpooled.degrees_of_freedom, notes)
    # These samples were singled out for an unusual tail, so a density from their values alone
    # often understates the variance.
    min_variance = estimands.own_variance * inflation * slope**2
    unpooled = replace(
        unpooled,
        variance=np.maximum(unpooled.variance, min_variance),
        notes=unpooled.notes | misfits,
    )
    return pooled.where(~judged_alone, unpooled)


def pooled_inflation(estimands: QuantileEstimands, own_inflation: Floats) -> Floats:
    """Return the factor by which lots multiply the variance of each fitted CDF value.

    It is never less than `own_inflation`, the factor that applies to the sample without the model.
    """
    return np.maximum(lot_inflation.fitted_inflation(estimands), own_inflation)


def misfit(estimands: QuantileEstimands, inflation: Floats) -> Notes:
    """Find the samples that have far more, or far fewer, weak values than the model expects.

    Returns a dict of two masks. "misfit_low_tail" marks the samples with too many weak values, and
    "misfit_thin_tail" marks the samples with too few. They are found by a z-test that compares the
    empirical CDF with the fitted CDF at the fitted quantile.
    """
    variance = (estimands.own_variance - estimands.variance) * inflation
    testable = variance > 1e-9 * estimands.own_variance
    z = np.where(testable, (estimands.own_share - estimands.cdf) / np.sqrt(variance), 0)
    return {"misfit_low_tail": z > _MISFIT_Z, "misfit_thin_tail": z < -_MISFIT_Z}


def pooled_limits(estimands: QuantileEstimands, inflation: Floats, confidence: float) -> Limits:
    """Return each quantile's confidence limits from the model, before any safeguard is applied.

    The fitted CDF is treated as a binomial proportion, whose sample size is the effective number of
    independent specimens. The limits are read off that CDF, so no density estimate is needed.
    """
    pool, rows, levels = estimands.pool, estimands.rows, estimands.levels
    size = estimands.n * estimands.own_variance / estimands.variance  # m = p(1 − p)/v
    size = np.where(np.isfinite(size), size, estimands.n)
    size /= inflation

    count = len(rows)
    limit_levels = binomial.at_limit(np.tile(size, 2), np.append(levels, 1 - levels), confidence)
    exists = np.isfinite(limit_levels)
    limit_levels = np.where(exists, np.append(limit_levels[:count], 1 - limit_levels[count:]), 0.5)
    side, both_rows = np.repeat([-1, 1], count), np.tile(rows, 2)
    limits = pool.interpolated_quantile(both_rows, limit_levels)
    widened = np.zeros(2 * count, dtype=bool)
    if (rounded := estimands.samples.resolution[both_rows] > 0).any():
        # Interpolation suits values that were rounded, and the step suits values that truly are
        # discrete. Take whichever is safer.
        step = pool.quantile(both_rows, limit_levels)
        curved = limits + ties.bend(estimands.samples, both_rows, step, side)
        safer = side * np.maximum(side * step, side * curved)
        widened = exists & rounded & np.tile(estimands.tied, 2) & (safer != limits)
        limits = np.where(widened, safer, limits)
    limits = np.where(exists, limits, side * np.inf)
    notes = lot_inflation.notes(estimands) | {"ties": widened[:count] | widened[count:]}
    return Limits(estimands.estimate, limits[:count], limits[count:], size, notes)
