"""The probability that a sample passes a check of a quantile, in closed form, at many sizes."""

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr, ndtri

from drm.model.arrays import Floats, Ints
from drm.model.inference import binomial, floor, lot_inflation

_STEPS = (np.arange(8) + 0.5) / 8  # nodes of a midpoint rule over the copula
# Where the floor needs a narrow gap between two ranks, this share of samples has one (simulated).
_NARROW_GAPS = 0.75


@dataclass(frozen=True)
class PowerInputs:
    """What the power of a check depends on, as arrays over the sample sizes `n`.

    `under` is the share of the population that lies below the minimum. The three inflations are
    factors by which lots multiply a variance. `own_inflation` and `pooled_inflation` are the
    factors that the check will apply, without the model and with it. `under_inflation` is the true
    factor for the sample's share below the minimum.
    """

    n: Ints
    level: float
    under: float
    lots: Floats
    gain: Floats  # the factor by which pooling multiplies the effective size
    own_inflation: Floats
    pooled_inflation: Floats
    under_inflation: Floats

    @property
    def levels(self) -> Floats:
        return np.full(len(self.n), self.level)

    def own_share_within(self, share: Floats) -> Floats:
        """Return the probability that at most this share of the sample is under the minimum."""
        return 1 - binomial.confidence_from_share(share, self.n / self.under_inflation, self.under)


def own_passes(inputs: PowerInputs, confidence: float) -> Floats:
    """Return the probability of a pass at each sample size, if the sample is judged by itself.

    This is the method "own". The result is exact for independent specimens.
    """
    n = inputs.n
    size = n / (inputs.own_inflation * lot_inflation.few_lots_factor(inputs.lots, confidence))
    rank = binomial.rank(n, size, inputs.levels, confidence)
    return np.where(rank > 0, inputs.own_share_within((rank - 0.5) / n), 0)


def guarded_passes(inputs: PowerInputs, confidence: float) -> Floats:
    """Return the probability of a pass at each sample size, by the default method, "guarded".

    A sample passes if its single-sample limit reaches the minimum, or if both the model's limit and
    the cap on it (see `inference.floor`) do. The observed and the fitted share under the minimum
    are joined by a normal copula. The fitted share is an efficient estimate, so their correlation
    is the ratio of their standard deviations.
    """
    by_own = own_passes(inputs, confidence)
    between = np.maximum(_floor_passes(inputs, confidence) - by_own, 0)
    own_scores = ndtri(by_own[:, None] + between[:, None] * _STEPS)
    pooled_score = ndtri(_pooled_passes(inputs, confidence))[:, None]
    correlation = np.sqrt(np.minimum(1 / inputs.gain, 0.999))[:, None]
    conditional = ndtr((pooled_score - correlation * own_scores) / np.sqrt(1 - correlation**2))
    return by_own + between * np.nan_to_num(conditional).mean(axis=1)


def _floor_passes(inputs: PowerInputs, confidence: float) -> Floats:
    """Return the probability that the cap on the lower limit is at or above the minimum.

    The cap is the safeguard of the method "guarded" that `inference.floor` describes.
    """
    n = inputs.n
    position = floor.ranks(n, inputs.lots, inputs.own_inflation, inputs.levels, confidence)
    at_rank = inputs.own_share_within((position.rank - 0.5) / n)
    from_interpolation = (
        inputs.own_share_within((position.rank + position.fraction - 0.5) / n) - at_rank
    )
    return np.where(
        position.rank > 0,
        at_rank + from_interpolation * np.where(position.needs_narrow_gap, _NARROW_GAPS, 1),
        0,
    )


def _pooled_passes(inputs: PowerInputs, confidence: float) -> Floats:
    """Return the probability that the pooled lower limit reaches the minimum."""
    size = inputs.n * inputs.gain / inputs.pooled_inflation
    allowed = size / lot_inflation.few_lots_factor(inputs.lots, confidence)
    share = binomial.at_limit(allowed, inputs.levels, confidence)
    size = size * inputs.own_inflation / inputs.under_inflation
    return np.nan_to_num(1 - binomial.confidence_from_share(share, size, inputs.under))
