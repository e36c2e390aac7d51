"""The floor of the `guarded` method: the highest that pooling may lift a lower limit.

It is the sample's own limit at twice the risk (90% confidence for 95%; less is added in a large
sample), interpolated between two ranks. So false passes stay near 10% even if the model is wrong.
With a wide gap between those ranks they can reach the higher rank's risk, which is therefore
capped too. Upper limits are found the same way, from the top.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from drm.model.arrays import Bools, Floats, Ints
from drm.model.inference import binomial, lot_inflation, own, ties
from drm.model.inference.evidence import QuantileEvidence
from drm.thresholds import SMALLEST_VALUE_MAX_RISK

_FEW_IN_TAIL = 5  # up to this many expected beyond the quantile, the floor takes twice the risk
_DOUBTFUL = 1.2  # times the floor's risk, above which the next rank needs a narrow gap
_WIDE_GAP = 3  # times the gap that the fit expects between the two ranks


@dataclass(frozen=True)
class Ranks:
    """Where the floor lies: `beyond` of the way from the value of rank `whole` to the next."""

    whole: Ints  # 0 where there is no floor, and so no limit
    beyond: Floats
    doubtful: Bools  # the next rank is too risky to be approached across a wide gap


def ranks(n: Ints, lots: Floats, inflation: Floats, levels: Floats, confidence: float) -> Ranks:
    """Find the two ranks, among n sorted values, between which the floor lies."""
    risk = 1 - confidence
    size = n / (inflation * lot_inflation.for_few_lots(lots, 1 - _risk(risk, 2)))
    # In a large sample a small error of the model decides the verdict, so less risk is added.
    in_tail = size * np.minimum(levels, 1 - levels)
    usual = _risk(risk, 1 + np.cbrt(_FEW_IN_TAIL / np.maximum(in_tail, _FEW_IN_TAIL)))
    place = np.clip(np.nan_to_num(n * binomial.at_limit(size, levels, 1 - usual)) + 0.5, 1, n)
    whole = np.floor(place + 1e-7).astype(np.intp)
    least, following = (1 - binomial.confidence_of(s / n, size, levels) for s in (0.5, whole + 0.5))
    exists = least <= _least_risk(risk)
    beyond = np.where(exists & (following <= _risk(risk, 4)), np.maximum(place - whole, 0), 0)
    return Ranks(whole * exists, beyond, following > _DOUBTFUL * usual)


def limits(
    evidence: QuantileEvidence, inflation: Floats, confidence: float
) -> tuple[Floats, Floats]:
    """The highest lower limit and the lowest upper limit that each sample's values permit."""
    samples, count = evidence.samples, len(evidence.rows)
    rows, n = np.tile(evidence.rows, 2), np.tile(evidence.n, 2)
    side = np.repeat([-1, 1], count)
    levels = np.append(evidence.levels, 1 - evidence.levels)
    lots = np.tile(lot_inflation.known_from(evidence), 2)
    place = ranks(n, lots, np.tile(inflation, 2), levels, confidence)
    outer = np.where(side < 0, place.whole, n + 1 - place.whole)
    found, inner = (
        ties.order_statistic(samples, rows, at, side)[0] for at in (outer, outer - side)
    )
    gap = np.where(place.beyond > 0, inner - found, 0)

    # Do not interpolate across a wide gap: under it may lie a separate group of weak specimens.
    if len(asked := np.flatnonzero(place.doubtful & (place.beyond > 0))):
        heights = np.array([outer, outer - side])[:, asked] / (n[asked] + 1)
        ends = evidence.pool.interpolated_quantile(np.tile(rows[asked], 2), heights.ravel())
        expected = np.abs(ends[: len(asked)] - ends[len(asked) :])
        gap[asked] *= np.abs(gap[asked]) <= _WIDE_GAP * (1 + 1e-9) * expected
    found += place.beyond * gap
    return found[:count], found[count:]


def fewest(levels: Floats, confidence: float) -> Floats:
    """How many independent specimens it takes to have a floor."""
    return np.log(_least_risk(1 - confidence)) / np.log1p(-levels)


def _least_risk(nominal: float) -> float:
    """The most risk that a floor at the least value may have."""
    return max(_risk(nominal, 2), SMALLEST_VALUE_MAX_RISK)


def _risk(nominal: float, times: Any) -> Any:
    """A multiple of the nominal risk, capped at the 25% of the trade's tolerance limit."""
    return np.maximum(nominal, np.minimum(times * nominal, 1 - own.TRADE_CONFIDENCE))
