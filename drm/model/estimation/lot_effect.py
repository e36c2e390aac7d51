"""How alike the specimens of a lot are, learnt from all the samples of a pool.

Correlations come from a one-way analysis of variance within each sample, summed over the samples.
A correlation, unlike a design effect, carries over to lots of another size.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.special import fdtri, ndtr, ndtri, owens_t

from drm.model.arrays import Floats, Ints

_BOUND_RISK = 0.1
_ABOVE_WEAK_LOTS = 0.2  # a level at which the pool's values are those of its sound lots
# An excess of correlation in the tail, times the root of the specimens there. Simulated: jointly
# normal lots pass this in about one pool of 30, and one wholly weak lot among 80 is enough to.
_WEAK_LOTS = 0.75


def normal_scores(values: Floats) -> Floats:
    """The normal scores of sorted values; tied values share one."""
    if (values[1:] != values[:-1]).all():
        return ndtri((np.arange(len(values)) + 0.5) / len(values))
    twice = values.searchsorted(values, "left") + values.searchsorted(values, "right")
    return ndtri(twice / (2 * len(values)))


def implied_correlation(correlation: Floats | float, levels: Floats | float) -> Floats:
    """The correlation of being under the quantile at a level, for jointly normal scores."""
    apart = 2 * owens_t(ndtri(levels), np.sqrt((1 - correlation) / (1 + correlation)))
    return np.maximum(1 - apart / (levels * (1 - levels)), 0)


def if_all_broke(correlation: Floats | float, broken: Floats | float) -> Floats:
    """The correlation of normal scores, from that found when only a share of the specimens broke.

    The survivors share one score. Such scores keep a share a of the variance, and turn a
    correlation ρ into about aρ + (1 − a)ρ³, which is solved for ρ here.
    """
    cut = ndtri(np.clip(broken, 1e-6, 1 - 1e-6))
    density = np.exp(-(cut**2) / 2) / np.sqrt(2 * np.pi)
    kept = ndtr(cut) - cut * density + density**2 / ndtr(-cut)
    scale = np.sqrt(kept / (3 * (1 - kept)))
    root = 2 * scale * np.sinh(np.arcsinh(1.5 * correlation / (kept * scale)) / 3)
    return np.where(broken < 1, np.minimum(root, 1), correlation)


@dataclass(frozen=True)
class _Squares:
    """Mean squares between and within lots, and the lot size that relates them."""

    between: float
    within: float
    lot_size: float

    def correlation(self, factor: float = 1.0) -> float:
        """The correlation within lots, if the mean square between them were `factor` times it."""
        excess = max(self.between, self.within) * factor - self.within
        return excess / (excess + self.lot_size * self.within) if excess > 0 else 0.0


class LotEffect:
    """What samples of two or more lots show. Each is given as sorted values and their lots.

    `broken` counts each sample's specimens that broke. `returns` is the number of samples that a
    lot appears in. Sampled mills come back, and then show nothing new about how mills differ.
    """

    def __init__(
        self, values: list[Floats], lots: list[Ints], broken: Ints, returns: float
    ) -> None:
        self._values, self._lots, self._broken, self._returns = values, lots, broken, returns
        self._counts = [np.bincount(codes) for codes in lots]
        self._size = sum(map(len, values))
        self._freedom = sum(len(counts) - 1 for counts in self._counts)
        self._weak: dict[float, float] = {}

    @property
    def correlation(self) -> float:
        """That of normal scores within lots; 0 if no sample shows it."""
        return self._of_scores(1.0) if self._freedom else 0.0

    @property
    def bound(self) -> float:
        """An upper 90% limit for that correlation; 1 if no sample shows it."""
        if not self._freedom:
            return 1.0
        factor = 1 / fdtri(self._freedom / self._returns, self._freedom_within, _BOUND_RISK)
        return self._of_scores(float(factor))

    def of_weak_lots(self, level: float) -> float:
        """The correlation of being in the tail, if clearly more than the scores imply; else 0."""
        if self._freedom and level not in self._weak:
            cut = self._cut(level)
            tail = self._squares([(x < cut).astype(float) for x in self._relative]).correlation()
            excess = tail - implied_correlation(self.correlation, level)
            clear = excess * np.sqrt(self._size * min(level, 1 - level)) > _WEAK_LOTS
            self._weak[level] = tail if clear else 0.0
        return self._weak.get(level, 0.0)

    def typical_quantile(self, median: float, broken: float, level: float) -> float:
        """The quantile of a sample with this median, if its tail were like the pool's.

        Where a share `broken` under one half broke, `median` is the proof level.
        """
        cut, height = self._cut(level), self._cut(min(max(broken, _ABOVE_WEAK_LOTS), 0.5))
        return median * cut / height if self._positive and height else median + cut - height

    def _cut(self, level: float) -> float:
        return float(self._all_relative[int(level * self._size)])

    @cached_property
    def _positive(self) -> bool:
        return all(x[0] >= 0 < x[len(x) // 2] for x in self._values)

    @cached_property
    def _relative(self) -> list[Floats]:
        """Values beside their sample's median, so that one cut marks the weak of every sample.

        Where the median survived, the proof level is put at its height in the other samples.
        """
        compare = np.divide if self._positive else np.subtract
        relative = [compare(x, x[len(x) // 2]) for x in self._values]
        shares = self._broken / [len(x) for x in relative]
        known = [x for x, share in zip(relative, shares, strict=True) if share > 0.5]
        if known and len(hidden := np.flatnonzero(shares <= 0.5)):
            heights = np.quantile(np.concatenate(known), shares[hidden])
            for index, height in zip(hidden.tolist(), heights, strict=True):
                x = relative[index]
                x[:] = x * height if compare is np.divide else x + height
                x[self._broken[index] :] = 1 if compare is np.divide else 0
        return relative

    def _of_scores(self, factor: float) -> float:
        return float(
            if_all_broke(self._scores.correlation(factor), self._broken.sum() / self._size)
        )

    @cached_property
    def _all_relative(self) -> Floats:
        return np.sort(np.concatenate(self._relative))

    @cached_property
    def _scores(self) -> _Squares:
        return self._squares([normal_scores(x) for x in self._values])

    @property
    def _freedom_within(self) -> int:
        return self._size - self._freedom - len(self._values)

    def _squares(self, marks: list[Floats]) -> _Squares:
        between = total = spread = 0.0
        for x, codes, counts in zip(marks, self._lots, self._counts, strict=True):
            centred = x - x.sum() / len(x)
            between += float(np.bincount(codes, centred) ** 2 @ (1 / counts))
            total += float(centred @ centred)
            spread += len(x) - int(counts @ counts) / len(x)
        within = max(total - between, 0) / self._freedom_within
        return _Squares(between / self._freedom, within, spread / self._freedom)
