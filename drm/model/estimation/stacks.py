"""Samples laid end to end, so that one NumPy call does the work of a loop over them."""

from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeVar

import numpy as np
from scipy.special import ndtri

from drm.model.arrays import Bools, Floats, Ints, chunks_of_sizes

_Array = TypeVar("_Array", Floats, Ints, Bools)
_STRAY_SHARE = 0.1


class Stack:
    """The sorted values of some samples. `part` is their place among those that were asked for."""

    def __init__(self, values: Sequence[Floats], sizes: Ints, part: slice) -> None:
        self.part, self.sizes = part, sizes[part]
        self.starts: Ints = self.sizes.cumsum() - self.sizes
        self.values: Floats = np.concatenate(values[part])

    def sums(self, x: Floats) -> Floats:
        """Each sample's sum, given a number for each value."""
        return np.add.reduceat(x, self.starts)

    def spread(self, x: _Array) -> _Array:
        """An entry for each value, given one for each sample."""
        return x.repeat(self.sizes)

    def centred(self, x: Floats) -> Floats:
        return x - self.spread(self.sums(x) / self.sizes)

    def runs(self) -> Ints:
        """Where each run of a sample's equal values starts, and where the last ends."""
        new = np.ones(len(self.values) + 1, dtype=bool)
        np.not_equal(self.values[1:], self.values[:-1], out=new[1:-1])
        new[self.starts] = True
        return np.flatnonzero(new)

    def normal_scores(self) -> Floats:
        """Each value's normal score within its sample; tied values share one."""
        edges = self.runs()
        lengths = np.diff(edges)
        middles = (edges[:-1] + edges[1:]).repeat(lengths) - self.spread(2 * self.starts)
        return ndtri(middles / self.spread(2 * self.sizes))


class LotSquares(NamedTuple):
    """For each sample, sums of squares of a number that each specimen has, less its mean."""

    by_lot: Floats  # of the lots' totals
    by_specimen: Floats
    between: Floats  # of the lots' means, each counted once for each of its specimens

    @property
    def design_effect(self) -> Floats:
        """The lot-wise over the specimen-wise sum; 1 if the number does not vary."""
        ones = np.ones(len(self.by_lot))
        return np.divide(self.by_lot, self.by_specimen, out=ones, where=self.by_specimen > 0)


def each(values: Sequence[Floats], function: Callable[[Stack], Floats]) -> Floats:
    """Apply a function to one or more samples, a stack at a time. Its last axis is the samples."""
    sizes = np.fromiter(map(len, values), np.intp)
    found = [function(Stack(values, sizes, part)) for part in chunks_of_sizes(sizes)]
    return np.concatenate(found, axis=-1)


def lot_squares(
    values: Sequence[Floats], lots: Sequence[Ints | None], marks: Callable[[Stack], Floats]
) -> LotSquares:
    """The sums of squares of the `marks` of values. Without lots, each specimen is its own."""

    def squares(stack: Stack) -> Floats:
        given = zip(lots[stack.part], stack.sizes.tolist(), strict=True)
        codes = np.concatenate([np.arange(size) if one is None else one for one, size in given])
        counts = np.maximum.reduceat(codes, stack.starts) + 1
        first = counts.cumsum() - counts
        codes += stack.spread(first)
        centred = stack.centred(marks(stack))
        totals = np.bincount(codes, centred) ** 2
        by_lot, between = np.add.reduceat([totals, totals / np.bincount(codes)], first, axis=1)
        return np.array([by_lot, stack.sums(centred * centred), between])

    return LotSquares(*each(values, squares))


def moments(stack: Stack) -> Floats:
    """Rows of means, variances and skewnesses; the last two are 0 for a constant sample."""
    least, sizes = stack.values[stack.starts], stack.sizes
    spread = stack.values[stack.starts + sizes - 1] - least
    mean = np.where(spread > 0, stack.sums(stack.values) / sizes, least)
    scaled = (stack.values - stack.spread(mean)) / stack.spread(spread)
    squares = scaled * scaled
    second, third = stack.sums(squares), stack.sums(squares * scaled)
    others = second / (sizes - 1) * spread * spread, third * sizes**0.5 / second**1.5
    return np.array([mean, *np.where(spread > 0, others, 0)])


def least_gaps(stack: Stack) -> Floats:
    """Each sample's least gap. Where nearly all values are tied, the stray ones do not count."""
    edges = stack.runs()
    first, tied = edges.searchsorted(stack.starts), np.diff(edges) > 1
    distinct, repeated = np.diff(first, append=len(tied)), np.add.reduceat(tied, first)
    rounded = (repeated > 2) & (distinct - repeated <= _STRAY_SHARE * stack.sizes)
    values = stack.values[edges[:-1][tied | ~rounded.repeat(distinct)]]
    counts = np.where(rounded, repeated, distinct)
    gaps, ends = np.diff(values, append=np.inf), counts.cumsum()
    gaps[ends - 1] = np.inf
    return np.minimum.reduceat(gaps, ends - counts)
