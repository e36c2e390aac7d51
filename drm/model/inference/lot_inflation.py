"""The inflation of a variance by lots: how much less a sample tells when its lots differ."""

import numpy as np
from scipy.special import ndtri, owens_t, stdtrit

from drm.model.arrays import Floats, Ints
from drm.model.estimation.samples import Samples
from drm.model.inference.design_effects import design_effect
from drm.model.inference.evidence import QuantileEvidence
from drm.model.notes import Notes


def inflation(effect: Floats, lots: Floats) -> Floats:
    """The factor on a variance: the design effect times L/(L − 1), at least 1; inf for one lot."""
    return np.where(lots > 1, np.maximum(effect / (1 - 1 / np.maximum(lots, 2)), 1), np.inf)


def for_few_lots(lots: Floats, confidence: float) -> Floats:
    """(t/z)², a further factor because an inflation is known from L − 1 degrees of freedom."""
    confidence = max(confidence, 0.6)  # t/z is 0/0 at one half, and nearly constant around it
    few = (stdtrit(np.maximum(lots - 1, 1), confidence) / ndtri(confidence)) ** 2
    return np.where(np.isfinite(lots), few, 1)


def own_inflation(evidence: QuantileEvidence) -> Floats:
    """The inflation of the sample's own share below its quantile.

    The few specimens in a tail show little of how lots differ, least of all when no weak lot was
    drawn. So it is never taken to be less than the whole sample's likeness implies.
    """
    if np.isinf(evidence.lots).all():
        return np.ones(len(evidence.n))
    implied = implied_inflation(*likeness(evidence.samples, evidence.rows), evidence.levels)
    return np.maximum(inflation(evidence.own_design_effect, evidence.lots), implied)


def likeness(samples: Samples, rows: Ints) -> tuple[Floats, Floats]:
    """Each sample's lot size, as its average specimen sees it, and correlation within lots.

    The correlation is that of normal scores, so one wild value cannot sway it.
    """
    unique, back = np.unique(rows, return_inverse=True)
    size, effect = np.ones((2, len(unique)))
    for index, row in enumerate(unique.tolist()):
        if (codes := samples.lots[row]) is not None:
            counts = np.bincount(codes)
            size[index] = counts @ counts / len(codes)
            effect[index] = design_effect(_normal_scores(samples, row), codes)
    excess = inflation(effect, samples.lot_counts[unique]) - 1
    correlation = np.minimum(excess / np.maximum(size - 1, 1e-9), 1)
    return size[back], correlation[back]


def implied_inflation(lot_size: Floats, correlation: Floats, levels: Floats | float) -> Floats:
    """The inflation of a share at each level, if normal scores are jointly normal within lots."""
    apart = 2 * owens_t(ndtri(levels), np.sqrt((1 - correlation) / (1 + correlation)))
    alike = 1 - apart / (levels * (1 - levels))  # the correlation of two specimens' indicators
    return 1 + (lot_size - 1) * np.maximum(alike, 0)


def notes(lots: Floats) -> Notes:
    return {"lots": np.isfinite(lots) & (lots > 1), "one_lot": lots == 1}


def _normal_scores(samples: Samples, row: int) -> Floats:
    values = samples.values[row]
    if samples.distinct[row] == len(values):
        return ndtri((np.arange(len(values)) + 0.5) / len(values))
    twice = values.searchsorted(values, "left") + values.searchsorted(values, "right")
    return ndtri(twice / (2 * len(values)))
