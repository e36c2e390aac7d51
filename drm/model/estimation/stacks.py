"""Compute statistics of many samples at once, by concatenating their values.

One NumPy call on the concatenation, a "stack", replaces a Python loop over the samples.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeVar

import numpy as np
from scipy.special import ndtri

from drm.model.arrays import Bools, Floats, Ints, chunks_of_sizes

_Array = TypeVar("_Array", Floats, Ints, Bools)
# A sample still counts as rounded if up to this share of its values is off the grid.
_STRAY_SHARE = 0.1


class Stack:
    """The sorted values of several samples, concatenated into one array.

    A stack may hold only some of the samples in `values`. The slice `part` says which.
    """

    def __init__(self, values: Sequence[Floats], sizes: Ints, part: slice) -> None:
        self.part, self.sizes = part, sizes[part]
        self.starts: Ints = self.sizes.cumsum() - self.sizes
        self.values: Floats = np.concatenate(values[part])

    def sums(self, x: Floats) -> Floats:
        """Sum an array that has an entry for each value, within each sample."""
        return np.add.reduceat(x, self.starts)

    def repeat(self, x: _Array) -> _Array:
        """Expand an array with an entry for each sample to one with an entry for each value."""
        return x.repeat(self.sizes)

    def centred(self, x: Floats) -> Floats:
        return x - self.repeat(self.sums(x) / self.sizes)

    def runs(self) -> Ints:
        """Return the index at which each stretch of equal values starts.

        The stack's total length is appended as a last entry. A stretch never continues from one
        sample into the next.
        """
        new = np.ones(len(self.values) + 1, dtype=bool)
        np.not_equal(self.values[1:], self.values[:-1], out=new[1:-1])
        new[self.starts] = True
        return np.flatnonzero(new)

    def normal_scores(self) -> Floats:
        """Return each value's normal score, from its rank in its sample. Ties share a score."""
        edges = self.runs()
        lengths = np.diff(edges)
        middles = (edges[:-1] + edges[1:]).repeat(lengths) - self.repeat(2 * self.starts)
        return ndtri(middles / self.repeat(2 * self.sizes))


class LotSquares(NamedTuple):
    """Each sample's sums of squares by lot and by specimen, for measuring the effect of lots.

    What is squared is a score given to each specimen, minus the sample's mean score.
    """

    by_lot: Floats  # the sum of the squared lot totals
    by_specimen: Floats
    between: Floats  # the between-lot sum of squares of an analysis of variance

    @property
    def design_effect(self) -> Floats:
        """The factor by which lots multiply the variance of each sample's mean score.

        It is the cluster-robust variance divided by the variance for independent specimens, or 1 if
        the score does not vary.
        """
        ones = np.ones(len(self.by_lot))
        return np.divide(self.by_lot, self.by_specimen, out=ones, where=self.by_specimen > 0)


def apply(values: Sequence[Floats], function: Callable[[Stack], Floats]) -> Floats:
    """Apply a function to the samples in chunks, and join its results along their last axis."""
    sizes = np.fromiter(map(len, values), np.intp)
    results = [function(Stack(values, sizes, part)) for part in chunks_of_sizes(sizes)]
    return np.concatenate(results, axis=-1)


def lot_squares(
    values: Sequence[Floats], lots: Sequence[Ints | None], score: Callable[[Stack], Floats]
) -> LotSquares:
    """Return each sample's sums of squares of a score, taken by lot and by specimen.

    The function `score` gives each specimen a number. In a sample without lots, each specimen is
    treated as a lot of one.
    """

    def squares(stack: Stack) -> Floats:
        given = zip(lots[stack.part], stack.sizes.tolist(), strict=True)
        codes = np.concatenate(
            [np.arange(size) if lot_codes is None else lot_codes for lot_codes, size in given]
        )
        counts = np.maximum.reduceat(codes, stack.starts) + 1
        first = counts.cumsum() - counts
        codes += stack.repeat(first)
        centred = stack.centred(score(stack))
        totals = np.bincount(codes, centred) ** 2
        by_lot, between = np.add.reduceat([totals, totals / np.bincount(codes)], first, axis=1)
        return np.array([by_lot, stack.sums(centred * centred), between])

    return LotSquares(*apply(values, squares))


def moments(stack: Stack) -> Floats:
    """Return the samples' means, variances and skewnesses, as the three rows of an array.

    A sample whose values are all equal gets a variance and a skewness of 0.
    """
    minima, sizes = stack.values[stack.starts], stack.sizes
    ranges = stack.values[stack.starts + sizes - 1] - minima
    mean = np.where(ranges > 0, stack.sums(stack.values) / sizes, minima)
    scaled = (stack.values - stack.repeat(mean)) / stack.repeat(ranges)
    squares = scaled * scaled
    second, third = stack.sums(squares), stack.sums(squares * scaled)
    variance_and_skewness = second / (sizes - 1) * ranges * ranges, third * sizes**0.5 / second**1.5
    return np.array([mean, *np.where(ranges > 0, variance_and_skewness, 0)])


def smallest_gaps(stack: Stack) -> Floats:
    """Return the smallest gap between each sample's distinct values, which shows their rounding.

    If nearly all of a sample's values are tied with others, the few values that occur only once are
    ignored, so that a stray unrounded value does not hide the rounding.
    """
    edges = stack.runs()
    first, tied = edges.searchsorted(stack.starts), np.diff(edges) > 1
    distinct, repeated = np.diff(first, append=len(tied)), np.add.reduceat(tied, first)
    rounded = (repeated > 2) & (distinct - repeated <= _STRAY_SHARE * stack.sizes)
    values = stack.values[edges[:-1][tied | ~rounded.repeat(distinct)]]
    counts = np.where(rounded, repeated, distinct)
    gaps, ends = np.diff(values, append=np.inf), counts.cumsum()
    gaps[ends - 1] = np.inf
    return np.minimum.reduceat(gaps, ends - counts)
