"""How likely a sample of each size is to pass a check, in closed form.

Each function takes an `Outlook`: arrays over the sizes that are being considered.
"""

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr, ndtri

from drm.model.arrays import Floats, Ints
from drm.model.inference import binomial, floor, lot_inflation

_STEPS = (np.arange(8) + 0.5) / 8
_NARROW_GAPS = 0.75  # simulated: the share of a doubtful step's passes that the gap rule leaves


@dataclass(frozen=True)
class Outlook:
    """Next year's sample at each size `n`, with a share `under` of its population below a minimum.

    Inflations are for lots: what a check will allow for, and what applies to the share `under`.
    """

    n: Ints
    level: float
    under: float
    lots: Floats
    gain: Floats  # effective over tested specimens, from pooling alone
    own_inflation: Floats
    pooled_inflation: Floats
    under_inflation: Floats

    @property
    def levels(self) -> Floats:
        return np.full(len(self.n), self.level)

    def own_share_within(self, share: Floats) -> Floats:
        """The probability that the own share under the minimum stays within `share`."""
        return 1 - binomial.confidence_of(share, self.n / self.under_inflation, self.under)


def own_passes(outlook: Outlook, confidence: float) -> Floats:
    """Exact for independent specimens: the value of the limit's rank must reach the minimum."""
    n = outlook.n
    size = n / (outlook.own_inflation * lot_inflation.for_few_lots(outlook.lots, confidence))
    rank = binomial.rank(n, size, outlook.levels, confidence)
    return np.where(rank > 0, outlook.own_share_within((rank - 0.5) / n), 0)


def guarded_passes(outlook: Outlook, confidence: float) -> Floats:
    """The own limit passes, or else both the floor and the pooled limit do.

    The own and the fitted share are joined by a normal copula. The fitted one is efficient, so
    their correlation is the ratio of their deviations.
    """
    by_own = own_passes(outlook, confidence)
    between = np.maximum(_floor_passes(outlook, confidence) - by_own, 0)
    own_scores = ndtri(by_own[:, None] + between[:, None] * _STEPS)
    pooled_score = ndtri(_pooled_passes(outlook, confidence))[:, None]
    correlation = np.sqrt(np.minimum(1 / outlook.gain, 0.999))[:, None]
    given = ndtr((pooled_score - correlation * own_scores) / np.sqrt(1 - correlation**2))
    return by_own + between * np.nan_to_num(given).mean(axis=1)


def _floor_passes(outlook: Outlook, confidence: float) -> Floats:
    n = outlook.n
    place = floor.ranks(n, outlook.lots, outlook.own_inflation, outlook.levels, confidence)
    whole = outlook.own_share_within((place.whole - 0.5) / n)
    beyond = outlook.own_share_within((place.whole + place.beyond - 0.5) / n) - whole
    return np.where(place.whole > 0, whole + beyond * np.where(place.doubtful, _NARROW_GAPS, 1), 0)


def _pooled_passes(outlook: Outlook, confidence: float) -> Floats:
    size = outlook.n * outlook.gain / outlook.pooled_inflation
    allowed = size / lot_inflation.for_few_lots(outlook.lots, confidence)
    share = binomial.at_limit(allowed, outlook.levels, confidence)
    size = size * outlook.own_inflation / outlook.under_inflation
    return np.nan_to_num(1 - binomial.confidence_of(share, size, outlook.under))
