"""The test for weak mills, which have significantly too many boards under a minimum."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.special import bdtrc, ndtr, ndtri

from drm.model.arrays import Bools, Floats, Ints

_RISK = 0.025  # that a sound year names a mill: half of 5%, as the correlations are only estimated
# With fewer mills, p-values are still adjusted for this many, so that few mills are called weak.
_FEWEST_MILLS = 10
_USUAL_LOT = 10  # boards; lots that are not named, or are smaller, are taken to be this large
# Correlations of boards' normal scores: in one lot, and in different lots of one mill.
_LEAST, _GUESS, _MOST = np.array([[0.1, 0.0], [0.2, 0.0], [0.4, 0.1]])
_WEIGHT_OF_GUESS = 4  # in mills


class MillYear(NamedTuple):
    """One mill's boards of a year."""

    values: Floats
    survived: Bools
    lots: Ints  # negative for a board with no lot


def weak(mills: Sequence[MillYear], level: float, minimum: float) -> dict[int, tuple[int, float]]:
    """Find the mills with significantly too many boards under the minimum.

    Returns {index in `mills`: (number of boards under the minimum, p-value)}. The p-value has
    Bonferroni's adjustment for the number of mills.

    A mill is weak only if two tests both find its number of such boards too high. The first test
    compares the mill with one whose quantile is exactly the minimum. The second compares it with
    the other mills, and allows for the variation that they show between lots and between mills.
    """
    family, weak_mills = max(len(mills), _FEWEST_MILLS), {}
    under = np.array([np.sum((mill.values < minimum) & ~mill.survived) for mill in mills])
    sizes = np.array([len(mill.values) for mill in mills])
    # First a quick test that ignores lots. They would only raise the p-value, so most years
    # need no more than this.
    suspects = np.flatnonzero(bdtrc(under - 1, sizes, level) * family <= _RISK).tolist()
    if not suspects:
        return {}
    correlations = _correlations(mills)
    # A generous estimate of the other mills' share under the minimum.
    shares = np.minimum(level, (1.5 * (under.sum() - under) + 2) / (sizes.sum() - sizes + 1))
    for n in suspects:
        in_one_lot = _share_of_pairs(mills[n].lots)
        pairs = np.array([in_one_lot, 1 - in_one_lot])
        p_value = family * max(
            _tail_probability(under[n], sizes[n], level, pairs @ _LEAST),
            _tail_probability(under[n], sizes[n], shares[n], pairs @ correlations[n]),
        )
        if p_value <= _RISK:
            weak_mills[n] = int(under[n]), p_value
    return weak_mills


def _tail_probability(under: int, n: int, level: float, correlation: float) -> float:
    """Return the probability that `under` or more of n equally correlated boards are weak.

    Each board is weak with the probability `level`.
    """
    effect = np.linspace(-8, 8, 641)
    share = ndtr((ndtri(level) + np.sqrt(correlation) * effect) / np.sqrt(1 - correlation))
    return float(np.average(bdtrc(under - 1, n, share), weights=np.exp(-(effect**2) / 2)))


def _lots(lots: Ints) -> Ints:
    """Number the lots from 0. Boards with no lot are grouped into lots of the usual size."""
    unnamed = -1 - (np.cumsum(lots < 0) - 1) // _USUAL_LOT
    return np.unique(np.where(lots < 0, unnamed, lots), return_inverse=True)[1]


def _share_of_pairs(lots: Ints) -> float:
    """Return the share of a mill's pairs of boards in which both are from the same lot."""
    sizes, n = np.bincount(_lots(lots)), len(lots)
    mates = max(np.sum(sizes * (sizes - 1)) / n, _USUAL_LOT - 1)
    return float(min(1, mates / max(1, n - 1)))


def _correlations(mills: Sequence[MillYear]) -> Floats:
    """Estimate how alike two boards are: from one lot, and from different lots of one mill.

    The result has a row of these two correlations for each mill, estimated from the other mills
    only.
    """
    values = np.concatenate([np.where(mill.survived, np.inf, mill.values) for mill in mills])
    _, places, counts = np.unique(values, return_inverse=True, return_counts=True)
    scores = ndtri((np.cumsum(counts) - counts / 2) / len(values))[places]
    scores = (scores - scores.mean()) / (scores.std() or 1)

    def products(of: Floats, lots: Ints) -> Floats:
        """Sum `of[i] * of[j]` over pairs of boards, and return two sums.

        The first is over the pairs from the same lot, and the second over the pairs from different
        lots.
        """
        by_lot = np.sum(np.bincount(lots, of) ** 2)
        return np.array([by_lot - of @ of, of.sum() ** 2 - by_lot])

    means, weights = np.zeros((2, len(mills), 2))
    edges = np.cumsum([len(mill.values) for mill in mills])[:-1]
    for n, own in enumerate(np.split(scores, edges)):
        lots = _lots(mills[n].lots)
        pairs = products(np.ones(len(own)), lots)
        means[n], weights[n] = products(own, lots) / np.maximum(pairs, 1), pairs > 0
    total = means.sum(axis=0) - means + _WEIGHT_OF_GUESS * _GUESS
    return np.clip(total / (weights.sum(axis=0) - weights + _WEIGHT_OF_GUESS), _LEAST, _MOST)
