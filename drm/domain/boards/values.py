"""Compare two lists of values, in one unit: are they the same boards, or partly so?"""

import math
from functools import cached_property

import numpy as np

from drm.domain.boards import coincidence
from drm.domain.boards.coincidence import log_p_share
from drm.domain.specimens import Floats

# A batch is compared with many samples, so the bar is far higher than within one sample.
_CERTAIN = math.log(1e-9)
_WORTH_A_CLOSER_LOOK = math.log(1e-3)
_FEWEST_COMPARED = 5  # fewer values can agree within their rounding by coincidence
_SHORTEST_RUN = 5  # values, which make the three triples that a repeated stretch must share
_FEWEST_ROUNDED = 20  # the same, in a search through many samples
_COARSEST_ROUNDING = 0.015  # of the median: half of a whole MPa in 35
_CONVERSION_ERROR = 1e-3  # relative; a copy in another unit is rounded to about four digits
_FEWEST_CORRELATED, _RECALCULATED = 10, 0.99  # pairs, and the correlation that shows a formula


def comparable(values: Floats) -> Floats:
    """Round values to twelve digits, to remove the noise of converting a unit or a file format."""
    scale = 10.0 ** (11 - np.floor(np.log10(np.maximum(np.abs(values), 1e-100))))
    return np.asarray((values * scale).round() / scale + 0.0)


def same_values(first: Floats, second: Floats) -> bool:
    """Whether two lists have the same values in any order, allowing for other rounding.

    >>> same_values(np.array([41.5, 28.0, 33.1]), np.array([33.102, 41.499, 27.999]))
    True
    >>> same_values(np.array([41.5, 28.0, 33.1]), np.array([41.5, 28.0, 35.1]))
    False
    """
    if len(first) != len(second):
        return False
    is_close = np.allclose(np.sort(first), np.sort(second), _CONVERSION_ERROR, 0)
    return is_close or differ_only_in_rounding(first, second)


def differ_only_in_rounding(first: Floats, second: Floats) -> bool:
    """Whether two unequal lists hold the same values, in any order, but rounded differently.

    Once the lists are sorted, each pair of values must differ by less than the rounding step of the
    more coarsely rounded list.
    """
    if len(first) != len(second) or len(first) < _FEWEST_COMPARED:
        return False
    first, second = np.sort(first), np.sort(second)
    largest_gap = np.abs(first - second).max()
    if not 0 < largest_gap < _COARSEST_ROUNDING * abs(first[len(first) // 2]):
        return False
    step = max(coincidence.resolution(values, values) for values in (first, second))
    return bool(largest_gap < 0.99 * step)


def are_recalculated(new: Floats, old: Floats) -> bool:
    """Whether `new` seems to be `old` recalculated row by row, as with a changed formula.

    The test is a very high correlation between the two lists.
    """
    if not len(new) == len(old) >= _FEWEST_CORRELATED or np.ptp(new) * np.ptp(old) == 0:
        return False
    is_sorted = coincidence.disorder(old) <= 0.5  # any two sorted lists are correlated
    return not is_sorted and bool(np.corrcoef(new, old)[0, 1] > _RECALCULATED)


def are_derived(new: Floats, old: Floats) -> bool:
    """Whether `new` seems made from `old`, by picking values, rounding or applying a formula."""
    if min(len(new), len(old)) < _FEWEST_COMPARED or np.ptp(new) * np.ptp(old) == 0:
        return False
    if are_recalculated(new, old):
        return True
    for step in {coincidence.resolution(new, new), coincidence.resolution(old, old)}:
        on_grid = (IndexedValues(comparable((x / step).round() * step)) for x in (new, old))
        if count_repeated(*on_grid):
            return True
    return False


class IndexedValues:
    """The values of broken boards in the order of their file, indexed for many comparisons."""

    def __init__(self, values: Floats) -> None:
        self.values, self.n = values, len(values)
        self.distinct, self.counts = np.unique(values, return_counts=True)
        ties = self.counts[self.counts > 1]
        # The share of tied values is about the probability that a new board matches one of these.
        self.tied = float(ties.sum() + 0.5) / (self.n + 1)
        # Among as many new boards fewer match, since each value is matched only once. The loss is
        # about 0.56 sqrt(c) for a value that occurs c times; half of that errs on the quiet side.
        self.used_up = 0.3 * float(np.sqrt(ties).sum()) / (self.n + 1)
        # One number for each three neighbouring values, so that runs can be looked up.
        self.triples = values[:-2] + math.pi * values[1:-1] + math.e * values[2:]
        self.sorted_triples = np.sort(self.triples)

    @cached_property
    def first_triples(self) -> tuple[Floats, np.ndarray]:
        """An index for looking up where three consecutive values first occur in the list.

        Each such triple of values is encoded as one number. The result is the sorted distinct
        numbers, and the position at which each first occurs. It is computed on demand, since few
        comparisons need it.
        """
        return np.unique(self.triples, return_index=True)


def count_repeated(first: IndexedValues, second: IndexedValues) -> int:
    """Return how many values two lists share, or 0 if coincidence could explain that number."""
    few, many = (first, second) if first.n <= second.n else (second, first)
    if few.n < 3:
        return 0
    if few.n == many.n >= _FEWEST_ROUNDED:
        minima_apart = abs(few.distinct[0] - many.distinct[0])  # a quick test that most pairs fail
        is_near = minima_apart <= _COARSEST_ROUNDING * abs(few.distinct[-1])
        if is_near and differ_only_in_rounding(few.values, many.values):
            return few.n
    in_few, in_many = _common_positions(few.distinct, many.distinct)
    matched = int(np.minimum(few.counts[in_few], many.counts[in_many]).sum())
    if matched < min(few.n - 1, _SHORTEST_RUN):
        return 0
    return matched if _is_beyond_coincidence(matched, few, many) else _repeated_in_order(few, many)


def count_pasted_twice(boards: IndexedValues) -> int:
    """How many values repeat an earlier stretch of the same list, beyond coincidence."""
    if np.count_nonzero(boards.sorted_triples[1:] == boards.sorted_triples[:-1]) < 3:
        return 0
    distinct, first_starts = boards.first_triples
    offsets = np.arange(len(boards.triples)) - first_starts[distinct.searchsorted(boards.triples)]
    offset = int(np.bincount(offsets)[1:].argmax()) + 1
    starts = np.flatnonzero(offsets == offset)
    split = max(int(starts[0]), int(starts[-1]) + 3 - offset)  # the original ends before this
    if not min(offset, split, boards.n - split) >= _SHORTEST_RUN:
        return 0
    return _repeated_in_order(*(IndexedValues(part) for part in np.split(boards.values, [split])))


def _is_beyond_coincidence(matched: int, few: IndexedValues, many: IndexedValues) -> bool:
    """Whether `matched` equal values, in any order, are too many for unrelated lists of boards."""
    expected = many.tied - many.used_up * few.n / many.n
    if log_p_share(matched, few.n, expected) > _WORTH_A_CLOSER_LOOK:
        return False
    shifted = _share_when_shifted(few, many)
    if log_p_share(matched, few.n, max(expected, shifted)) < _CERTAIN:
        return True
    beats_shifted = log_p_share(matched, few.n, shifted) < coincidence.SIGNIFICANT
    if matched < few.n and not beats_shifted:
        return False
    return coincidence.log_p_match(few.values, many.values) < _CERTAIN


def _share_when_shifted(few: IndexedValues, many: IndexedValues) -> float:
    """Estimate what share of `few` would match `many` by coincidence.

    The values of `few` are shifted by one or two rounding steps, and the highest share that then
    matches is returned. A copy stops matching when it is shifted, but an unrelated sample matches
    about as well as before. This matters for evenly spread samples, such as boards picked across
    the range of strengths, which have few ties and yet match each other well.
    """
    step = coincidence.resolution(few.values, many.values)
    few_steps, many_steps = (few.distinct / step).round(), (many.distinct / step).round()
    common = [_common_positions(few_steps + shift, many_steps) for shift in (-2, -1, 1, 2)]
    matched = max(np.minimum(few.counts[a], many.counts[b]).sum() for a, b in common)
    return float(matched + 0.5) / (few.n + 1)


def _repeated_in_order(few: IndexedValues, many: IndexedValues) -> int:
    """Return how many values `few` repeats from `many` in the same order, or 0 if it may be luck.

    The lists are aligned at the offset where they share the most triples of consecutive values, and
    the stretch that holds those triples is tested.
    """
    if len(_common_positions(few.sorted_triples, many.sorted_triples)[0]) < 3:
        return 0
    (few_triples, few_starts), (many_triples, many_starts) = few.first_triples, many.first_triples
    in_few, in_many = _common_positions(few_triples, many_triples)
    starts = few_starts[in_few]
    offsets = many_starts[in_many] - starts
    if (votes := np.bincount(offsets + few.n)).max() < 3:
        return 0
    offset = int(votes.argmax()) - few.n
    stretch = np.arange(starts[offsets == offset].min(), starts[offsets == offset].max() + 3)
    values = few.values[stretch]
    equal = values[values == many.values[stretch + offset]]
    log_p = coincidence.disorder(values) * coincidence.log_p_pairs(equal, len(stretch), many.values)
    return len(equal) if log_p + math.log(few.n * many.n) < _CERTAIN else 0


def _common_positions(first: Floats, second: Floats) -> tuple[np.ndarray, np.ndarray]:
    """Where two sorted arrays have the same numbers: the positions in each."""
    nearest = second.searchsorted(first)
    (same,) = (second.take(nearest, mode="clip") == first).nonzero()
    return same, nearest[same]
