"""Match equal keys between two lists, as pairs of their old and new positions."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Sequence
from difflib import SequenceMatcher

Pairs = list[tuple[int, int]]

# difflib's time grows with the number of pairs of equal keys. A million take about 0.1 s.
_QUICK, _SLOW = 10**6, 10**8
_RUN = 6  # keys; so many neighbours together seldom recur, even in whole MPa


def in_order(old: Sequence[Hashable], new: Sequence[Hashable]) -> Pairs:
    """Return the (old, new) positions of equal keys, keeping the order of both lists.

    The longest stretches of equal keys are matched first, as in a text diff.

    >>> in_order("abcdef", "cdxfa")
    [(2, 0), (3, 1), (5, 3)]
    """
    if _equal_pairs(old, new) <= _QUICK:
        return _diff(old, new)
    pairs: Pairs = []
    old_start = new_start = 0
    for old_end, new_end in (*_diff(_runs(old), _runs(new)), (len(old), len(new))):
        if old_end > old_start and new_end > new_start:
            gap = _diff(old[old_start:old_end], new[new_start:new_end])
            pairs += [(old_start + i, new_start + j) for i, j in gap]
        pairs.append((old_end, new_end))
        old_start, new_start = old_end + 1, new_end + 1
    return pairs[:-1]


def in_any_order(old: Sequence[Hashable], new: Sequence[Hashable]) -> Pairs:
    """Return the (old, new) positions of equal keys, regardless of their order.

    If a key occurs more often in `old`, its first occurrences there stay unmatched. If it occurs
    more often in `new`, its last ones do. That is because files lose rows at their start and gain
    rows at their end.

    >>> in_any_order("aba", "bba")
    [(1, 0), (2, 2)]
    """
    waiting: dict[Hashable, list[int]] = defaultdict(list)
    for position, key in enumerate(old):
        waiting[key].append(position)
    new_counts = Counter(new)
    unmatched = {key: iter(rows[-new_counts[key] :]) for key, rows in waiting.items()}
    matches = ((next(unmatched[key], None), j) for j, key in enumerate(new) if key in unmatched)
    return [(i, j) for i, j in matches if i is not None]


def _diff(old: Sequence[Hashable], new: Sequence[Hashable]) -> Pairs:
    if _equal_pairs(old, new) > _SLOW:  # nearly all keys are equal, so their order shows nothing
        return []
    blocks = SequenceMatcher(None, old, new, autojunk=False).get_matching_blocks()
    return [(i + step, j + step) for i, j, size in blocks for step in range(size)]


def _equal_pairs(old: Sequence[Hashable], new: Sequence[Hashable]) -> int:
    counts = Counter(old)
    return sum(counts.get(key, 0) for key in new)


def _runs(keys: Sequence[Hashable]) -> list[Hashable]:
    """Return the overlapping tuples of `_RUN` consecutive keys, one per starting position."""
    return list(zip(*(keys[start:] for start in range(_RUN)), strict=False))
