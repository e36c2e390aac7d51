"""Allow for lots: specimens of one lot are alike, so they give less information.

The "inflation" is the factor by which lots multiply an estimate's variance. A sample of n specimens
with inflation f is worth n/f independent specimens. If a sample's mills were drawn at random from
all mills, this module treats each mill as a lot.
"""

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtri, stdtrit

from drm.model.arrays import Bools, Floats, Ints
from drm.model.estimation.lot_effect import uncensored_correlation
from drm.model.estimation.samples import Samples
from drm.model.inference.estimands import MeanEstimands, QuantileEstimands, memoised
from drm.model.notes import Notes

# Thresholds for a sample's effective number of lots, which is n over its mean lot size:
_ONE_LOT = 1.5  # under this many, a sample shows nothing of how lots differ
_FEW_LOTS = 3.5  # and under this many, the pool may show it better


@dataclass(frozen=True)
class LotAllowance:
    """How much the variance of each estimate is raised because its specimens come in lots."""

    inflation: Floats  # of the variance of the own share or mean; inf where nothing is known
    lots_for_margin: Floats  # the lots that it was estimated from; inf where it needs no margin
    weak: Floats  # the correlation that the pool's weak lots call for; 0 if it shows none
    borrowed: Bools  # the sample has so few lots that the pool's correlation was taken
    assumed: Bools  # borrowed, but the pool has no estimate either, so the worst is assumed


@memoised
def allowance(estimands: QuantileEstimands | MeanEstimands) -> LotAllowance:
    """Return how much the variance of each estimate must be raised because of lots.

    The factor is the largest that either the sample itself or the rest of its pool suggests.
    """
    zeros = np.zeros(len(estimands.n))
    if np.isinf(estimands.lots).all():
        return LotAllowance(zeros + 1, estimands.lots, zeros, zeros > 0, zeros > 0)
    own = inflation(estimands.own_design_effect, estimands.lots)
    own = np.maximum(
        own, estimands.minimum_inflation(*likeness(estimands.pool.for_ranking, estimands.rows))
    )
    if not estimands.samples.edition.pools_lot_effect:
        return LotAllowance(own, estimands.lots, zeros, zeros > 0, zeros > 0)
    return _allowance_with_pool(estimands, own)


def _allowance_with_pool(estimands: QuantileEstimands | MeanEstimands, own: Floats) -> LotAllowance:
    """Adjust each sample's variance factor for lots, `own`, by what the whole pool shows.

    The factor is raised if the pool's weak specimens cluster in a few lots. A sample with too few
    lots to show how they differ takes the pool's correlation within lots.
    """
    lot_size, count = estimands.samples.lot_sizes[estimands.rows], len(own)
    effective_lots = np.where(np.isfinite(estimands.lots), estimands.n / lot_size, np.inf)
    weak, bound = np.zeros((2, count))
    rows = estimands.rows.tolist()
    for target in np.flatnonzero(np.isfinite(estimands.lots)).tolist():
        effect = estimands.pool.for_ranking.lot_effect(rows[target])
        weak[target] = estimands.weak_lot_correlation(effect, target)
        bound[target] = effect.bound if effective_lots[target] < _FEW_LOTS else 0

    observed = np.maximum(np.where(estimands.lots > 1, own, 1), 1 + (lot_size - 1) * weak)
    # Mills often send very unequal shares, and the large ones then decide what is seen.
    lots = np.where(
        estimands.samples.sampled[estimands.rows], np.maximum(effective_lots, 2), estimands.lots
    )
    from_pool = np.maximum(observed, estimands.borrowed_inflation(lot_size, bound, effective_lots))
    pool_is_tighter = (effective_lots < _FEW_LOTS) & (
        from_pool < observed * few_lots_factor(lots, 0.95)
    )
    borrowed = (effective_lots < _ONE_LOT) | (pool_is_tighter & estimands.borrows_from_few_lots)
    lots_for_margin = np.where(borrowed, np.inf, lots)
    assumed = borrowed & (bound == 1)
    return LotAllowance(
        np.where(borrowed, from_pool, observed), lots_for_margin, weak, borrowed, assumed
    )


def could_miss_tail(effective_size: Floats, levels: Floats | float, confidence: float) -> Bools:
    """Return whether a sample is so small that it may well have no value under the quantile.

    "May well" is a probability above 1 − confidence.
    """
    return effective_size * np.log1p(-levels) > np.log1p(-confidence)


def weak_lot_ceiling(estimands: QuantileEstimands) -> Floats:
    """Return a cap on each lower limit, for use if the sample may have missed weak lots by chance.

    The cap predicts a low quantile of the sample as if it contained weak lots as often as the rest
    of the pool does. That quantile is at half the checked level: the 2.5th percentile when the 5th
    is checked. The cap is inf if the pool has no weak lots.
    """
    samples, ceiling = estimands.pool.for_ranking, np.full(len(estimands.n), np.inf)
    for target in np.flatnonzero(allowance(estimands).weak).tolist():
        row, level = estimands.rows[target], estimands.levels[target] / 2
        median, broken = samples.medians[row], samples.broken[row] / samples.sizes[row]
        ceiling[target] = samples.lot_effect(row).typical_quantile(median, broken, level)
    return ceiling


def cap_for_weak_lots(estimands: QuantileEstimands, lower: Floats, confidence: float) -> Floats:
    """Return the limits `lower`, reduced for samples so small that they may have missed weak lots.

    Nothing changes unless the pool shows that weak specimens cluster in a few lots.
    """
    applies = could_miss_tail(estimands.n / own_inflation(estimands), estimands.levels, confidence)
    return np.where(applies, np.minimum(lower, weak_lot_ceiling(estimands)), lower)


def own_inflation(estimands: QuantileEstimands | MeanEstimands) -> Floats:
    """Return the factor by which lots multiply the variance of each single-sample estimate.

    That estimate is made without the model. It is the sample's mean or, for a quantile, the share
    of the sample's values that lie under the quantile.
    """
    return allowance(estimands).inflation


def fitted_inflation(estimands: QuantileEstimands | MeanEstimands) -> Floats:
    """Return the factor by which lots multiply the variance of each fitted CDF value or mean.

    The factor cannot be estimated from a sample that has only one lot. If the pool's correlation
    within lots is used for such a sample instead, the result for that sample is 1.
    """
    inflations = inflation(estimands.design_effect, estimands.lots)
    return np.where(allowance(estimands).borrowed & (estimands.lots == 1), 1, inflations)


def lots_for_margin(estimands: QuantileEstimands | MeanEstimands) -> Floats:
    """Return the number of lots from which each variance factor was estimated.

    The fewer the lots, the more the confidence limits are widened (see `few_lots_factor`). The
    number is inf where no widening is needed, because the specimens are independent or the factor
    came from the whole pool.
    """
    return allowance(estimands).lots_for_margin


def inflation(effect: Floats, lots: Floats) -> Floats:
    """Correct an observed design effect for the bias of having only L lots, and return it.

    The effect is multiplied by L/(L − 1). The result is at least 1, and is inf for a single lot.
    """
    return np.where(lots > 1, np.maximum(effect / (1 - 1 / np.maximum(lots, 2)), 1), np.inf)


def few_lots_factor(lots: Floats, confidence: float) -> Floats:
    """Return a further factor on the variance, for its having been estimated from few lots.

    The factor is (t/z)², which widens a normal limit to a Student's t limit.
    """
    confidence = max(confidence, 0.6)  # t/z is 0/0 at one half, and nearly constant around it
    factor = (stdtrit(np.maximum(lots - 1, 1), confidence) / ndtri(confidence)) ** 2
    return np.where(np.isfinite(lots), factor, 1)


def likeness(samples: Samples, rows: Ints) -> tuple[Floats, Floats]:
    """Return each sample's mean lot size, weighted by size, and its correlation within lots.

    The correlation is that of normal scores, so one outlier cannot sway it.
    """
    size, lots = samples.lot_sizes[rows], samples.lot_counts[rows]
    effect = np.where(np.isfinite(lots), samples.score_squares.design_effect[rows], 1)
    correlation = np.minimum((inflation(effect, lots) - 1) / np.maximum(size - 1, 1e-9), 1)
    return size, uncensored_correlation(correlation, samples.broken[rows] / samples.sizes[rows])


def notes(estimands: QuantileEstimands | MeanEstimands) -> Notes:
    """Return the notes that say how lots or mills were allowed for."""
    lots, allowed = estimands.lots, allowance(estimands)
    sampled = estimands.samples.sampled[estimands.rows]
    return {
        "sampled_mills": sampled,
        "these_mills": estimands.samples.has_mills[estimands.rows] & ~sampled,
        "lots": np.isfinite(lots) & (lots > 1) & ~sampled,
        "weak_lots": allowed.weak > 0,
        "few_lots": allowed.borrowed & (lots > 1),
        "one_mill": (lots == 1) & sampled,
        "one_lot": (lots == 1) & ~sampled,
    }
