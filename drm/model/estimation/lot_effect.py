"""Estimate the intraclass correlation: how alike the specimens of a lot are, over a whole pool.

Correlations come from a one-way analysis of variance within each sample, summed over the samples. A
correlation, unlike a design effect, carries over to lots of another size.
"""

from functools import cached_property

import numpy as np
from scipy.special import fdtri, ndtr, ndtri, owens_t

from drm.model.arrays import Floats, Ints
from drm.model.estimation.stacks import LotSquares, lot_squares

_BOUND_RISK = 0.1  # the upper limit for a correlation has 90% confidence
_ABOVE_WEAK_LOTS = 0.2  # from this quantile up, the pool's values are those of its sound lots
# A pool has weak lots if its tail's extra correlation, times the root of the specimens in the tail,
# is above this. Simulated: one wholly weak lot among 80 exceeds it. So do up to one in 40 sound
# pools whose correlation is 0.3 or less, and one in 7 at 0.6.
_WEAK_LOT_THRESHOLD = 0.75


def implied_correlation(correlation: Floats | float, levels: Floats | float) -> Floats:
    """Return the correlation, within lots, of the indicator "is under the quantile".

    `levels` gives the quantile. `correlation` is the correlation between the normal scores of two
    specimens from one lot, a normal score being a rank converted to the normal scale. The two
    scores are assumed to be bivariate normal.
    """
    disagreement = 2 * owens_t(ndtri(levels), np.sqrt((1 - correlation) / (1 + correlation)))
    return np.maximum(1 - disagreement / (levels * (1 - levels)), 0)


def implied_inflation(lot_size: Floats, correlation: Floats, levels: Floats | float) -> Floats:
    """Return the factor by which lots multiply the variance of a sample's share under a quantile.

    `correlation` is that of the normal scores of two specimens from the same lot.
    """
    return 1 + (lot_size - 1) * implied_correlation(correlation, levels)


def uncensored_correlation(correlation: Floats | float, broken: Floats | float) -> Floats:
    """Estimate what a correlation of normal scores would have been without censoring.

    `broken` is the share of the specimens that broke. All the survivors have the same score, so the
    scores keep only a fraction a of their variance, and a true correlation ρ appears as about aρ +
    (1 − a)ρ³. This function solves that equation for ρ.
    """
    cut = ndtri(np.clip(broken, 1e-6, 1 - 1e-6))
    density = np.exp(-(cut**2) / 2) / np.sqrt(2 * np.pi)
    kept = ndtr(cut) - cut * density + density**2 / ndtr(-cut)
    scale = np.sqrt(kept / (3 * (1 - kept)))
    root = 2 * scale * np.sinh(np.arcsinh(1.5 * correlation / (kept * scale)) / 3)
    return np.where(broken < 1, np.minimum(root, 1), correlation)


class LotEffect:
    """The correlation within lots, estimated from a pool's samples that have two or more lots.

    Parameters
    ----------
    values, lots
        Each sample's sorted values, and each value's lot.
    scores
        The sums of squares of each sample's normal scores.
    lot_sizes, lot_counts, broken
        For each sample: the size of its lots, their number, and how many specimens broke.
    appearances
        In how many samples a lot appears, on average. It is above 1 if the lots are sampled mills
        that are tested repeatedly. The degrees of freedom are divided by this number.
    """

    def __init__(
        self,
        values: list[Floats],
        lots: list[Ints],
        scores: LotSquares,
        lot_sizes: Floats,
        lot_counts: Floats,
        broken: Ints,
        appearances: float,
    ) -> None:
        self._values, self._lots, self._broken, self._appearances = (
            values,
            lots,
            broken,
            appearances,
        )
        self._scores, self._size = scores, sum(map(len, values))
        self._between_lot_weight = self._size - float(lot_sizes.sum())
        self._degrees_of_freedom = int(lot_counts.sum()) - len(values)
        self._weak_by_level: dict[float, float] = {}

    @cached_property
    def correlation(self) -> float:
        """The correlation of normal scores within lots; 0 if no sample has several lots."""
        return self._score_correlation(1.0) if self._degrees_of_freedom else 0.0

    @cached_property
    def bound(self) -> float:
        """An upper 90% confidence limit for `correlation`; 1 if no sample has several lots."""
        if not self._degrees_of_freedom:
            return 1.0
        factor = 1 / fdtri(
            self._degrees_of_freedom / self._appearances,
            self._degrees_of_freedom_within,
            _BOUND_RISK,
        )
        return self._score_correlation(float(factor))

    def weak_lot_correlation(self, level: float) -> float:
        """Return how strongly the pool's weak specimens cluster in lots, as a correlation.

        The result is the correlation, within lots, of being under the quantile at `level`. It is 0
        unless weak specimens cluster clearly more than the ordinary correlation within lots would
        explain.
        """
        if self._degrees_of_freedom and level not in self._weak_by_level:
            threshold = self._relative_quantile(level)
            squares = lot_squares(
                self._relative, self._lots, lambda stack: np.where(stack.values < threshold, 1.0, 0)
            )
            tail = self._anova_correlation(squares)
            excess = tail - implied_correlation(self.correlation, level)
            has_weak_lots = (
                excess * np.sqrt(self._size * min(level, 1 - level)) > _WEAK_LOT_THRESHOLD
            )
            self._weak_by_level[level] = tail if has_weak_lots else 0.0
        return self._weak_by_level.get(level, 0.0)

    def typical_quantile(self, median: float, broken: float, level: float) -> float:
        """Predict a sample's quantile from its median, assuming a lower tail like that of the pool.

        `broken` is the share of the sample's specimens that broke. If fewer than half broke, the
        median is unknown, and the caller gives the sample's proof load as `median` instead.
        """
        tail, reference = (
            self._relative_quantile(level),
            self._relative_quantile(min(max(broken, _ABOVE_WEAK_LOTS), 0.5)),
        )
        return (
            median * tail / reference if self._positive and reference else median + tail - reference
        )

    def _relative_quantile(self, level: float) -> float:
        """Return a quantile of all the pool's values, each relative to its sample's median."""
        return float(self._all_relative[int(level * self._size)])

    @cached_property
    def _positive(self) -> bool:
        """Whether values can be related to their median by a ratio, rather than a difference."""
        return all(x[0] >= 0 < x[len(x) // 2] for x in self._values)

    @cached_property
    def _relative(self) -> list[Floats]:
        """Each sample's values relative to its median, so that one threshold suits every sample.

        If no more than half of a sample broke, its median is unknown, and the other samples set its
        scale instead. For example, if 30% broke, the sample is rescaled so that its proof load
        equals the 30th percentile of the other samples' relative values.
        """
        compare = np.divide if self._positive else np.subtract
        relative = [compare(x, x[len(x) // 2]) for x in self._values]
        shares = self._broken / [len(x) for x in relative]
        known = [x for x, share in zip(relative, shares, strict=True) if share > 0.5]
        if known and len(median_unknown := np.flatnonzero(shares <= 0.5)):
            heights = np.quantile(np.concatenate(known), shares[median_unknown])
            for index, height in zip(median_unknown.tolist(), heights, strict=True):
                x = relative[index]
                x[:] = x * height if compare is np.divide else x + height
                x[self._broken[index] :] = 1 if compare is np.divide else 0
        return relative

    def _score_correlation(self, factor: float) -> float:
        """Return the correlation of normal scores within lots, corrected for censoring."""
        observed = self._anova_correlation(self._scores, factor)
        return float(uncensored_correlation(observed, self._broken.sum() / self._size))

    @cached_property
    def _all_relative(self) -> Floats:
        return np.sort(np.concatenate(self._relative))

    @property
    def _degrees_of_freedom_within(self) -> int:
        return self._size - self._degrees_of_freedom - len(self._values)

    def _anova_correlation(self, squares: LotSquares, factor: float = 1.0) -> float:
        """Estimate an intraclass correlation from sums of squares, by analysis of variance.

        With the default `factor` of 1, the result is the estimate. A larger `factor` multiplies the
        mean square between lots, and so gives an upper confidence limit for the correlation.
        """
        between, total = float(squares.between.sum()), float(squares.by_specimen.sum())
        within = max(total - between, 0) / self._degrees_of_freedom_within
        excess = max(between / self._degrees_of_freedom, within) * factor - within
        return (
            excess / (excess + self._between_lot_weight / self._degrees_of_freedom * within)
            if excess > 0
            else 0.0
        )
