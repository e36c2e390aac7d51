"""Remove from a method's results whatever survivors of a proof load make unknown.

The methods see a sample's survivors as one value just above all others. So they also return means
and high quantiles, which are replaced here by NaN or infinite limits, with a note.
"""

from dataclasses import replace

import numpy as np

from drm.model.arrays import Floats
from drm.model.inference.estimands import MeanEstimands, QuantileEstimands
from drm.model.inference.limits import Estimates, Limits


def estimates(estimands: QuantileEstimands | MeanEstimands, result: Estimates) -> Estimates:
    """Return `result` with NaN for each estimate that a proof load makes unknown.

    Those are the mean of any sample with survivors, and any quantile above a sample's proof level.
    """
    unknown = estimands.hidden(result.estimate)
    nans = np.full(len(unknown), np.nan)
    note = estimands.hidden_note
    result = result.where(~unknown, Estimates(nans, nans, nans, nans, {note: unknown}))
    return replace(result, notes=result.notes | {"survivors": estimands.has_survivors})


def mean_limits(estimands: MeanEstimands, limits: Limits) -> Limits:
    """Blank the mean and its limits for each sample that has survivors."""
    unknown = estimands.hidden(limits.estimate)
    nans, infinities = np.full(len(unknown), np.nan), np.full(len(unknown), np.inf)
    limits = limits.where(
        ~unknown, Limits(nans, -infinities, infinities, nans, {"no_mean": unknown})
    )
    return replace(limits, notes=limits.notes | {"survivors": estimands.has_survivors})


def quantile_limits(
    estimands: QuantileEstimands, limits: Limits, unpooled: Limits, conservative_lower: Floats
) -> Limits:
    """Correct quantiles' limits so that they claim nothing about strengths above a proof load.

    `unpooled` holds the limits from each sample's values alone. `conservative_lower` holds the
    lower limits on the assumption that the survivors of low loads broke at those loads.
    """
    rows, maxima = estimands.rows, estimands.pool.recorded.maxima[estimands.rows]
    unknown = estimands.hidden(limits.estimate)
    unpooled = replace(unpooled, notes=unpooled.notes | estimands.pool.notes(rows))
    limits = limits.where(~unknown, unpooled)
    # The fit says nothing above its censoring point, and a sample nothing above its largest value.
    beyond_fit = limits.upper > estimands.pool.censored_at[rows]
    upper = np.where(beyond_fit, np.maximum(limits.upper, unpooled.upper), limits.upper)
    upper_unknown = estimands.has_survivors & (upper > maxima) & np.isfinite(upper)
    lower = np.where(estimands.has_survivors, np.minimum(limits.lower, maxima), limits.lower)
    notes = {"above_proof_level": unknown | upper_unknown, "low_bounds": conservative_lower < lower}
    return Limits(
        np.where(unknown, np.nan, limits.estimate),
        np.minimum(lower, conservative_lower),
        np.where(upper_unknown, np.inf, upper),
        limits.effective_size,
        limits.notes | notes | {"survivors": estimands.has_survivors},
    )
