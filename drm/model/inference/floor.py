"""The "floor": a safeguard that caps how far the model may raise a quantile's lower limit.

The default method, "guarded", never gives a lower limit above the floor. The floor is a confidence
limit from the sample's sorted values alone, which accepts twice the usual risk of lying above the
true quantile: it has 90% confidence in place of 95%. In a large sample, the risk is less than
doubled. So even if the model is wrong, false passes stay near 10%.

The floor is interpolated between two neighbouring values. If the gap between those values is wide,
false passes can become as frequent as if the higher value itself were the limit. The floor
therefore moves towards the higher value only if that value is not too risky. Upper limits are
capped in the same way, counting ranks from the largest value.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from drm.model.arrays import Bools, Floats, Ints
from drm.model.inference import binomial, lot_inflation, own, ties
from drm.model.inference.estimands import QuantileEstimands
from drm.thresholds import SMALLEST_VALUE_MAX_RISK

_FEW_IN_TAIL = 5  # up to this many expected beyond the quantile, the floor takes twice the risk
# The floor moves towards the next rank only if that rank's risk is at most 4 times the nominal.
_MAX_NEXT_RANK_RISK = 4
# If that risk is over 1.2 times the floor's, the gap between the two values must also be at most
# 3 times what the fit expects.
_RISKY_NEXT_RANK = 1.2
_WIDE_GAP = 3


@dataclass(frozen=True)
class FloorRanks:
    """Where, among a sample's sorted values, the cap on its lower limit (the "floor") lies.

    It is `fraction` of the way from the value of rank `rank` to the next value.
    """

    rank: Ints  # 0 where there is no floor, and so no limit
    fraction: Floats
    needs_narrow_gap: Bools  # the next rank is too risky to be approached across a wide gap


def ranks(
    n: Ints, lots: Floats, inflation: Floats, levels: Floats, confidence: float
) -> FloorRanks:
    """Return where, among n sorted values, the cap on a quantile's lower limit lies.

    `inflation` is the factor by which lots multiply the variance, and `lots` is their number.
    """
    risk = 1 - confidence
    size = n / (inflation * lot_inflation.few_lots_factor(lots, 1 - _multiplied_risk(risk, 2)))
    # In a large sample a small error of the model decides the verdict, so less risk is added.
    in_tail = size * np.minimum(levels, 1 - levels)
    floor_risk = _multiplied_risk(
        risk, 1 + np.cbrt(_FEW_IN_TAIL / np.maximum(in_tail, _FEW_IN_TAIL))
    )
    position = np.clip(
        np.nan_to_num(n * binomial.at_limit(size, levels, 1 - floor_risk)) + 0.5, 1, n
    )
    rank = np.floor(position + 1e-7).astype(np.intp)
    risk_of_smallest, risk_of_next = (
        1 - binomial.confidence_from_share(count / n, size, levels) for count in (0.5, rank + 0.5)
    )
    exists = risk_of_smallest <= _max_risk_of_smallest(risk)
    fraction = np.where(
        exists & (risk_of_next <= _multiplied_risk(risk, _MAX_NEXT_RANK_RISK)),
        np.maximum(position - rank, 0),
        0,
    )
    return FloorRanks(rank * exists, fraction, risk_of_next > _RISKY_NEXT_RANK * floor_risk)


def limits(
    estimands: QuantileEstimands, inflation: Floats, confidence: float
) -> tuple[Floats, Floats]:
    """Return the caps that keep the model from making a quantile's limits too narrow.

    The two arrays are the highest lower limit and the lowest upper limit that are allowed for each
    quantile. Both come from the sample's sorted values.
    """
    samples, count = estimands.samples, len(estimands.rows)
    rows, n = np.tile(estimands.rows, 2), np.tile(estimands.n, 2)
    side = np.repeat([-1, 1], count)
    levels = np.append(estimands.levels, 1 - estimands.levels)
    lots = np.tile(lot_inflation.lots_for_margin(estimands), 2)
    position = ranks(n, lots, np.tile(inflation, 2), levels, confidence)
    outer = np.where(side < 0, position.rank, n + 1 - position.rank)
    floors, inner = (
        ties.order_statistic(samples, rows, rank, side)[0] for rank in (outer, outer - side)
    )
    gap = np.where(position.fraction > 0, inner - floors, 0)

    # Do not interpolate across a wide gap: under it may lie a separate group of weak specimens.
    if len(to_check := np.flatnonzero(position.needs_narrow_gap & (position.fraction > 0))):
        rank_levels = np.array([outer, outer - side])[:, to_check] / (n[to_check] + 1)
        ends = estimands.pool.interpolated_quantile(np.tile(rows[to_check], 2), rank_levels.ravel())
        expected = np.abs(ends[: len(to_check)] - ends[len(to_check) :])
        gap[to_check] *= np.abs(gap[to_check]) <= _WIDE_GAP * (1 + 1e-9) * expected
    floors += position.fraction * gap
    return floors[:count], floors[count:]


def min_sample_size(levels: Floats, confidence: float) -> Floats:
    """Return the fewest independent specimens with which "guarded" can give a lower limit.

    With fewer, even the smallest value is too likely to lie above the quantile to serve as the cap
    on that limit.
    """
    return np.log(_max_risk_of_smallest(1 - confidence)) / np.log1p(-levels)


def _max_risk_of_smallest(nominal: float) -> float:
    """Return the highest risk at which a sample's smallest value may still cap its lower limit.

    The risk is the probability that the smallest value lies above the true quantile. `nominal` is
    the risk that the check asks for, which is 1 − confidence.
    """
    return max(_multiplied_risk(nominal, 2), SMALLEST_VALUE_MAX_RISK)


def _multiplied_risk(nominal: float, times: Any) -> Any:
    """Return the risk `nominal` multiplied by `times`, but not raised above 25%.

    25% is the risk of the tolerance limits that the lumber trade uses.
    """
    return np.maximum(nominal, np.minimum(times * nominal, 1 - own.TRADE_CONFIDENCE))
