"""How many specimens would settle an inconclusive check."""

import numpy as np
from scipy.special import chdtri, ndtri

from drm.model.arrays import Floats
from drm.model.estimation import empirical
from drm.model.inference import floor, guarded, lot_inflation, methods
from drm.model.inference.evidence import MeanEvidence, QuantileEvidence, memoised


@memoised
def specimens_needed(
    evidence: QuantileEvidence | MeanEvidence, minimum: float, confidence: float, method: str
) -> Floats:
    """About how many specimens in all would settle each check, if its estimate stayed put."""
    found = methods.limits(evidence, confidence, method)
    n, above = evidence.n, ~(found.estimate < minimum)
    limit = np.where(above, found.lower, found.upper)
    limit[np.isnan(found.estimate)] = np.inf
    # A limit closes on its estimate as the root of the size.
    needed = n * ((found.estimate - limit) / (found.estimate - minimum)) ** 2
    if isinstance(evidence, QuantileEvidence) and np.isinf(limit).any():
        # Without a limit, go by the share under the minimum, whose arcsine root has variance 1/4m.
        proof_levels = evidence.pool.recorded.proof_levels[evidence.rows]
        points, levels = np.minimum(minimum, proof_levels), evidence.levels
        under = evidence.pool.cdf(evidence.rows, points)
        under = np.maximum(under, empirical.cdf(evidence.samples, evidence.rows, points))
        gap = np.arcsin(np.sqrt(under)) - np.arcsin(np.sqrt(levels))
        tail = np.where(above, levels, 1 - levels)
        for_any_limit = np.log1p(-confidence) / np.log1p(-tail)
        size = np.maximum((ndtri(confidence) / (2 * gap)) ** 2, for_any_limit)
        size = np.maximum(size * n / found.effective_size, floor.fewest(tail, confidence))
        size[evidence.constant | (above & (minimum > proof_levels))] = np.nan
        needed = np.where(np.isinf(limit), size, needed)
    if evidence.samples.edition.needs_enough_to_pass and method in ("guarded", "own"):
        if isinstance(evidence, QuantileEvidence):
            fewest = _fewest_to_pass(evidence, confidence, method)
            needed = np.where(np.isinf(found.lower), np.maximum(needed, fewest), needed)
            held = above & (lot_inflation.weak_lot_ceiling(evidence) < minimum)
            needed[held] = np.maximum(needed, _fewest_to_clear(evidence, confidence))[held]
        needed[evidence.lots == 1] = np.nan  # more of the same lot would settle nothing
    return np.where(np.isfinite(needed), np.maximum(np.ceil(needed), n + 1), np.nan)


def _fewest_to_pass(evidence: QuantileEvidence, confidence: float, method: str) -> Floats:
    """The size at which a lower limit exists, in lots like the sample's."""
    inflation, per_specimen = lot_inflation.own_inflation(evidence), -np.log1p(-evidence.levels)
    fewest = -np.log1p(-confidence) / per_specimen * inflation
    if method == "guarded":
        by_floor = floor.fewest(evidence.levels, confidence) * inflation
        # The effective size at which a share of 0 gives this confidence, by the gamma limit.
        effective = chdtri(1, 1 - confidence) / (2 * per_specimen)
        by_pool = effective * evidence.variance / evidence.own_variance
        by_pool *= guarded.pooled_inflation(evidence, inflation)
        pooled = evidence.pooled & ~guarded.misfit(evidence, inflation)["misfit_low_tail"]
        fewest = np.where(pooled, np.fmin(fewest, np.maximum(by_floor, by_pool)), fewest)
    lots = evidence.lots * np.maximum(fewest / evidence.n, 1)
    return fewest * lot_inflation.for_few_lots(lots, confidence)


def _fewest_to_clear(evidence: QuantileEvidence, confidence: float) -> Floats:
    """The size at which a sample could not have missed the pool's weak lots.

    More sound specimens can raise the pool's correlation, so each lot is counted as one specimen.
    """
    lot_size = evidence.samples.lot_sizes[evidence.rows]
    inflation = np.maximum(lot_inflation.own_inflation(evidence), lot_size)
    return np.ceil(np.log1p(-confidence) / np.log1p(-evidence.levels)) * inflation
