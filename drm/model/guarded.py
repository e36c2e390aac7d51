"""The `guarded` method: the precision of pooling, with guards against what the model gets wrong.

It is written for samples that are pooled; the others are judged by `own`.
"""

from dataclasses import replace

import numpy as np
from scipy.special import betainc, ndtri

from drm.model import empirical, own
from drm.model.arrays import Floats
from drm.model.evidence import MeanEvidence, QuantileEvidence
from drm.model.limits import Estimates, Limits

_MISFIT = 1.28  # one healthy sample in ten passes it on each side
_FEWEST_FOR_DIFFERENCE = 10


def limits(evidence: QuantileEvidence | MeanEvidence, confidence: float) -> Limits:
    if isinstance(evidence, MeanEvidence):
        return own.mean_limits(evidence, estimates(evidence), confidence)
    pooled = _beta_limits(evidence, confidence)
    alone = own.limits(evidence, confidence)
    lower, upper, notes = pooled.lower, pooled.upper, dict(pooled.notes)

    z = misfit(evidence)
    notes["misfit_thin_tail"] = z < -_MISFIT
    upper = np.where(z < -_MISFIT, np.maximum(upper, alone.upper), upper)

    if confidence >= own.TRADE_CONFIDENCE:
        floor, ceiling = _floor(evidence)
        notes["floor"] = (lower > floor) | (upper < ceiling)
        lower, upper = np.minimum(lower, floor), np.maximum(upper, ceiling)

    notes["too_few_specimens"] = (np.isinf(lower) | np.isinf(upper)) & (evidence.lots > 1)
    alone = replace(alone, notes=alone.notes | {"misfit_low_tail": z > _MISFIT})
    return replace(pooled, lower=lower, upper=upper, notes=notes).where(z <= _MISFIT, alone)


def estimates(evidence: QuantileEvidence | MeanEvidence) -> Estimates:
    """The paper's estimates, interpolated and allowing for lots; a misfit sample's own."""
    alone = own.estimates(evidence)
    variance = evidence.variance * own.inflation(evidence.design_effect, evidence.lots)
    if isinstance(evidence, MeanEvidence):
        # Pooling adds nothing to a mean, so it can only show the own variance to be too small.
        variance = np.where(evidence.lots > 1, np.maximum(alone.variance, variance), np.nan)
        return replace(alone, variance=variance)
    slope = 1 / evidence.density
    variance *= slope**2
    few = evidence.n < _FEWEST_FOR_DIFFERENCE
    flat = ~(variance > 0)
    variance[few | flat | np.isinf(variance)] = np.nan
    notes = own.lot_notes(evidence.lots) | {"too_few_specimens": few, "no_spread": flat}
    pooled = Estimates(evidence.estimate, variance, slope, alone.freedom, notes)
    low_tail = misfit(evidence) > _MISFIT
    alone = replace(alone, notes=alone.notes | {"misfit_low_tail": low_tail})
    return pooled.where(~low_tail, alone)


def misfit(evidence: QuantileEvidence) -> Floats:
    """z: how far the sample's own share at or below ξ lies above the fitted one."""
    variance = evidence.own_variance - evidence.variance
    variance *= own.inflation(evidence.own_design_effect, evidence.lots)
    telling = variance > 1e-9 * evidence.own_variance
    return np.where(telling, (evidence.own_share - evidence.cdf) / np.sqrt(variance), 0)


def specimens_needed(
    evidence: QuantileEvidence | MeanEvidence, found: Limits, minimum: float, confidence: float
) -> Floats:
    """About how many specimens in all would settle each check, if its estimate stayed put.

    `found` holds the limits of the method in use, whichever it is.
    """
    n, above = evidence.n, found.estimate >= minimum
    limit = np.where(above, found.lower, found.upper)
    # A limit closes on its estimate as the root of the size.
    needed = n * ((found.estimate - limit) / (found.estimate - minimum)) ** 2
    if isinstance(evidence, QuantileEvidence):
        # Without a limit, go by the share under the minimum, whose arcsine root has variance 1/4m.
        points, levels = np.full(len(n), minimum), evidence.levels
        shares = evidence.pool.cdf(evidence.rows, points)
        shares = np.maximum(shares, empirical.cdf(evidence.samples, evidence.rows, points))
        gap = np.arcsin(np.sqrt(shares)) - np.arcsin(np.sqrt(levels))
        for_any_limit = np.log1p(-confidence) / np.log(np.where(above, 1 - levels, levels))
        size = np.maximum((ndtri(confidence) / (2 * gap)) ** 2, for_any_limit)
        size[evidence.constant] = np.nan
        needed = np.where(np.isinf(limit), size * n / found.effective_size, needed)
    return np.where(np.isfinite(needed), np.maximum(np.ceil(needed), n + 1), np.nan)


def _beta_limits(evidence: QuantileEvidence, confidence: float) -> Limits:
    """Limits without a density: treat G as the share of m independent specimens."""
    pool, rows, levels = evidence.pool, evidence.rows, evidence.levels
    size = evidence.n * evidence.own_variance / evidence.variance  # m = p(1 − p)/v
    size = np.where(np.isfinite(size), size, evidence.n)
    size /= own.lot_allowance(evidence.design_effect, evidence.lots, confidence)

    count = len(rows)
    shares = _share_at_limit(np.tile(size, 2), np.append(levels, 1 - levels), confidence)
    exists = np.isfinite(shares)
    shares = np.where(exists, np.append(shares[:count], 1 - shares[count:]), 0.5)
    side, both = np.repeat([-1, 1], count), np.tile(rows, 2)
    found = pool.interpolated_quantile(both, shares)
    widened = np.zeros(2 * count, dtype=bool)
    if (rounded := evidence.samples.resolution[both] > 0).any():
        # Interpolation suits values that were rounded, and the step suits values that truly are
        # discrete. Take whichever is safer.
        step = pool.quantile(both, shares)
        widened = exists & rounded & np.tile(evidence.tied, 2) & (side * (step - found) > 0)
        found = np.where(widened, step, found)
    found = np.where(exists, found, side * np.inf)
    notes = own.lot_notes(evidence.lots) | {"ties": widened[:count] | widened[count:]}
    return Limits(evidence.estimate, found[:count], found[count:], size, notes)


def _share_at_limit(size: Floats, levels: Floats, confidence: float) -> Floats:
    """The G at which I_level(mG + ½, m(1 − G) + ½) is the confidence; NaN if there is none."""

    def surplus(angle: Floats) -> Floats:
        below = size * np.sin(angle) ** 2
        evidence = betainc(below + 0.5, size - below + 0.5, levels)
        return ndtri(np.clip(evidence, 1e-300, 1 - 1e-16)) - ndtri(confidence)

    # On these two scales the equation is nearly a line, so the secant method needs few steps.
    slope = -2 * np.sqrt(size + 1)
    angle = np.clip(np.arcsin(np.sqrt(levels)) + ndtri(confidence) / slope, 0.01, 1.56)
    value = surplus(angle)
    for _ in range(30):
        step = np.clip(angle - value / slope, angle / 4, (angle + np.pi / 2) / 2) - angle
        moving = (np.abs(value) > 1e-11) & (np.abs(step) > 1e-9 * angle) & (angle > 1e-5)
        if not moving.any():
            break
        angle = np.where(moving, angle + step, angle)
        previous, value = value, surplus(angle)
        slope = np.where(moving, np.minimum((value - previous) / step, -1e-9), slope)
    return np.where(surplus(np.zeros(len(size))) > 0, np.sin(angle) ** 2, np.nan)


def _floor(evidence: QuantileEvidence) -> tuple[Floats, Floats]:
    """The own limits at 75%, or the least and greatest values where there are too few for them."""
    trade = own.limits(evidence, own.TRADE_CONFIDENCE)
    samples, rows = evidence.samples, evidence.rows
    least = samples.order_statistic(rows, np.ones_like(rows))
    return (
        np.where(np.isinf(trade.lower), least, trade.lower),
        np.where(np.isinf(trade.upper), samples.greatest[rows], trade.upper),
    )
