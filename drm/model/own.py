"""The `own` method: limits from one sample's values alone, allowing for its lots.

For a quantile they are the exact binomial order-statistic limits of ASTM D2915, and for a mean
Student's.
"""

import numpy as np
from scipy.special import betainc, ndtri, stdtrit

from drm.model import wald
from drm.model.arrays import Bools, Floats, Ints
from drm.model.evidence import MeanEvidence, QuantileEvidence
from drm.model.limits import Estimates, Limits, Notes
from drm.model.samples import Samples

TRADE_CONFIDENCE = 0.75
_FEWEST_FOR_MEAN = 3


def limits(evidence: QuantileEvidence | MeanEvidence, confidence: float) -> Limits:
    if isinstance(evidence, MeanEvidence):
        return mean_limits(evidence, estimates(evidence), confidence)
    samples, rows, n, levels = evidence.samples, evidence.rows, evidence.n, evidence.levels
    size = n / lot_allowance(evidence.own_design_effect, evidence.lots, confidence)
    lower, lower_tied = _unrounded(samples, rows, rank(n, size, levels, confidence), -1)
    upper, upper_tied = _unrounded(samples, rows, n + 1 - rank(n, size, 1 - levels, confidence), 1)
    notes = lot_notes(evidence.lots) | {
        "ties": lower_tied | upper_tied,
        "too_few_specimens": (np.isinf(lower) | np.isinf(upper)) & (evidence.lots > 1),
        "no_spread": evidence.constant,
    }
    # Equal values show neither their rounding nor that they were measured at all.
    lower[evidence.constant], upper[evidence.constant] = -np.inf, np.inf
    return Limits(evidence.own_estimate, lower, upper, size, notes)


def estimates(evidence: QuantileEvidence | MeanEvidence) -> Estimates:
    """The sample's own estimate and variance, where it has specimens enough to show them."""
    plain = wald.empirical_estimates(evidence)
    if isinstance(evidence, MeanEvidence):
        few = evidence.n < _FEWEST_FOR_MEAN
    else:
        few = evidence.n * np.minimum(evidence.levels, 1 - evidence.levels) < 1 - 1e-9
    variance = plain.variance * inflation(evidence.own_design_effect, evidence.lots)
    variance[few | np.isinf(variance)] = np.nan
    notes = lot_notes(evidence.lots)
    notes |= {"no_spread": plain.notes["no_spread"], "too_few_specimens": few}
    freedom = np.minimum(evidence.n, evidence.lots) - 1
    return Estimates(plain.estimate, variance, plain.slope, freedom, notes)


def mean_limits(evidence: MeanEvidence, mean: Estimates, confidence: float) -> Limits:
    """Student's limits, the one on the side of the long tail moved out by Johnson's correction."""
    t = stdtrit(np.maximum(mean.freedom, 1), confidence)
    shift = evidence.skewness * (1 + 2 * t**2) / (6 * np.sqrt(evidence.n))
    error = np.sqrt(mean.variance)
    lower = mean.estimate - (t - np.minimum(shift, 0)) * error
    upper = mean.estimate + (t + np.maximum(shift, 0)) * error
    missing = np.isnan(error)
    size = evidence.n * evidence.own_variance / mean.variance
    lower[missing], upper[missing] = -np.inf, np.inf
    return Limits(mean.estimate, lower, upper, size, mean.notes)


def tolerance_limit(evidence: QuantileEvidence) -> Floats:
    """The lower limit that the trade uses: 75% confidence, with no allowance of any kind."""
    ranks = rank(evidence.n, evidence.n.astype(float), evidence.levels, TRADE_CONFIDENCE)
    return evidence.samples.order_statistic(evidence.rows, ranks)


def rank(n: Ints, size: Floats, levels: Floats, confidence: float) -> Ints:
    """The highest rank whose value lies under the quantile with this confidence; 0 if none does.

    The value of rank k does so with probability I_level(k, n − k + 1). Where n specimens are worth
    only `size` independent ones, ranks count for proportionally less.
    """
    low, high = np.zeros_like(n), n + 1
    for _ in range(int(n.max(initial=0)).bit_length()):
        middle = (low + high) // 2
        worth = middle * (size / n)
        holds = betainc(worth, size - worth + 1, levels) >= confidence
        low, high = np.where(holds, middle, low), np.where(holds, high, middle)
    return np.where(1 - (1 - levels) ** size >= confidence, low, 0)


def inflation(design_effect: Floats, lots: Floats) -> Floats:
    """The factor on a variance: the design effect times L/(L − 1), at least 1; inf for one lot."""
    return np.where(lots > 1, np.maximum(design_effect / (1 - 1 / np.maximum(lots, 2)), 1), np.inf)


def lot_allowance(design_effect: Floats, lots: Floats, confidence: float) -> Floats:
    """What lots divide a sample's size by: the inflation, and (t/z)² for having few lots."""
    confidence = max(confidence, 0.6)  # t/z is 0/0 at one half, and nearly constant around it
    few = (stdtrit(np.maximum(lots - 1, 1), confidence) / ndtri(confidence)) ** 2
    return inflation(design_effect, lots) * np.where(np.isfinite(lots), few, 1)


def lot_notes(lots: Floats) -> Notes:
    return {"lots": np.isfinite(lots) & (lots > 1), "one_lot": lots == 1}


def _unrounded(samples: Samples, rows: Ints, ranks: Ints, side: int) -> tuple[Floats, Bools]:
    """Order statistics, moved outwards to where they would lie had ties been spread evenly."""
    values = samples.order_statistic(rows, ranks)
    shift = np.zeros(len(rows))
    for target in np.flatnonzero((samples.resolution[rows] > 0) & np.isfinite(values)):
        row = rows[target]
        below = samples.values[row].searchsorted(values[target], "left")
        through = samples.values[row].searchsorted(values[target], "right")
        place = (ranks[target] - below) / (through - below + 1) - 0.5
        shift[target] = max(side * place, 0) * samples.resolution[row]
    return values + side * shift, shift > 0
