"""The method "own": limits from one sample's values alone, allowing for its lots.

For a quantile they are the exact binomial order-statistic limits of ASTM D2915. For a mean they are
Student's t limits.
"""

import numpy as np
from scipy.special import stdtrit

from drm.model.arrays import Bools, Floats
from drm.model.inference import binomial, lot_inflation, ties, wald
from drm.model.inference.estimands import MeanEstimands, QuantileEstimands
from drm.model.inference.limits import Estimates, Limits

TRADE_CONFIDENCE = 0.75  # of the tolerance limits that the lumber trade publishes


def quantile_limits(estimands: QuantileEstimands, inflation: Floats, confidence: float) -> Limits:
    """Return each quantile's confidence limits from its sample's sorted values, without the model.

    The sample size is divided by `inflation`, the factor by which lots multiply the variance.
    """
    n, levels = estimands.n, estimands.levels
    size = n / (
        inflation
        * lot_inflation.few_lots_factor(lot_inflation.lots_for_margin(estimands), confidence)
    )
    ranks = binomial.rank(
        np.tile(n, 2), np.tile(size, 2), np.append(levels, 1 - levels), confidence
    )
    ranks[len(n) :] = n + 1 - ranks[len(n) :]
    side = np.repeat([-1, 1], len(n))
    limits, tied = ties.order_statistic(estimands.samples, np.tile(estimands.rows, 2), ranks, side)
    lower, upper = limits.reshape(2, -1)
    notes = lot_inflation.notes(estimands) | {
        "ties": tied[: len(n)] | tied[len(n) :],
        "too_few_specimens": (np.isinf(lower) | np.isinf(upper)) & (estimands.lots > 1),
        "no_spread": estimands.constant,
    }
    # Equal values show neither their rounding nor that they were measured at all.
    lower[estimands.constant], upper[estimands.constant] = -np.inf, np.inf
    lower = lot_inflation.cap_for_weak_lots(estimands, lower, confidence)
    return Limits(estimands.own_estimate, lower, upper, size, notes)


def estimates(
    estimands: QuantileEstimands | MeanEstimands, wanted: Bools | None = None
) -> Estimates:
    """Return each sample's quantile or mean and its variance, without using the model.

    The variance allows for lots, and is NaN if the sample has too few specimens. Give the mask
    `wanted` to compute the variances of only some estimates, which saves time.
    """
    independent = wald.empirical_estimates(estimands, wanted)
    too_few = estimands.too_few
    variance = independent.variance * lot_inflation.own_inflation(estimands)
    variance[too_few | np.isinf(variance)] = np.nan
    notes = lot_inflation.notes(estimands)
    notes |= {"no_spread": independent.notes["no_spread"], "too_few_specimens": too_few}
    degrees_of_freedom = np.minimum(estimands.n, lot_inflation.lots_for_margin(estimands)) - 1
    return Estimates(independent.estimate, variance, independent.slope, degrees_of_freedom, notes)


def mean_limits(estimands: MeanEstimands, mean: Estimates, confidence: float) -> Limits:
    """Return Student's t confidence limits for each mean, allowing for skewness.

    Johnson's correction widens only the limit on the side where the sample has its long tail.
    """
    t = stdtrit(np.maximum(mean.degrees_of_freedom, 1), confidence)
    shift = estimands.skewness * (1 + 2 * t**2) / (6 * np.sqrt(estimands.n))
    error = np.sqrt(mean.variance)
    lower = mean.estimate - (t - np.minimum(shift, 0)) * error
    upper = mean.estimate + (t + np.maximum(shift, 0)) * error
    missing = np.isnan(error)
    size = estimands.n * estimands.own_variance / mean.variance
    lower[missing], upper[missing] = -np.inf, np.inf
    lower[lot_inflation.allowance(estimands).assumed] = -np.inf  # no pass on an assumed correlation
    return Limits(mean.estimate, lower, upper, size, mean.notes)


def tolerance_limit(estimands: QuantileEstimands) -> Floats:
    """Return each quantile's nonparametric lower limit, as the lumber trade computes it.

    This "tolerance limit" has 75% confidence, and ignores lots and ties.
    """
    ranks = binomial.rank(
        estimands.n, estimands.n.astype(float), estimands.levels, TRADE_CONFIDENCE
    )
    return estimands.pool.recorded.order_statistic(estimands.rows, ranks)
