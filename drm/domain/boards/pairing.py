"""Work out which rows of a file's two versions are the same boards.

Rows are paired in several steps, from the surest evidence to the weakest. Each step sees only the
rows that are still unpaired. A row's "labels" are its specimen id, lot and test date.
"""

import math
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Literal

import numpy as np

from drm.domain.boards import coincidence
from drm.domain.boards.alignment import Pairs, in_any_order, in_order
from drm.domain.boards.coincidence import SIGNIFICANT
from drm.domain.boards.rows import BoardRows
from drm.domain.boards.values import IndexedValues, are_derived, are_recalculated, count_repeated
from drm.domain.keys import grouped
from drm.domain.specimens import MEASURES

MOST_EDITED_BY_HAND = 10  # rows in one stretch, about a day's tests; more may be another export

_SUSPICIOUS = math.log(1e-2)  # a match that is less likely, yet not significant, is unclear
_NEARLY_ALL = 0.9  # evenly spread samples share up to 80% of their values by coincidence
_SORTED = 0.5  # of `disorder`; in a sorted file, equal values are neighbours by no coincidence
_LONG_STRETCH, _WEIGHT_OF_SORTED = 15, 0.3  # rows, and how much of their evidence counts
_GROUPS_WEIGHED = 50  # lots or days; the evidence of so many decides any match

Uncertainty = Literal[
    "coincidence",  # the two may share rows, or only some values by luck
    "same labels",  # they have the same ids or days, but other values
    "derived",  # the rows that came look made from those that went
]


@dataclass(frozen=True)
class Pairing:
    """Which rows of a file's old version are which rows of its new one, by their positions.

    Attributes
    ----------
    new_row_of
        Maps each old row that is still there, unchanged or corrected, to its new position.
    uncertainty
        Why the unpaired rows may yet be the same boards. None if nothing suggests that.
    may_be_confused
        Whether a new board may have been paired by mistake with a removed board of equal value,
        because neither the order of the rows nor a label tells the two apart.
    """

    new_row_of: dict[int, int]
    uncertainty: Uncertainty | None = None
    may_be_confused: bool = False


def pair_boards(old: BoardRows, new: BoardRows) -> Pairing:
    """Pair the boards of one property in two versions, each given in the order of its file."""
    if not len(old) or not len(new):
        return Pairing({})
    names = old.shared_labels(new)
    old_keys, new_keys = old.keys(names), new.keys(names)
    if new_keys[: len(old)] == old_keys:
        return Pairing({row: row for row in range(len(old))})
    if Counter(old_keys) == Counter(new_keys):
        return Pairing(dict(in_any_order(old_keys, new_keys)))
    return _Pairer(old, new).pair()


class _Pairer:
    """Pairs the rows of two versions that differ by more than appended or reordered rows."""

    def __init__(self, old: BoardRows, new: BoardRows) -> None:
        self.old, self.new, self.shared = old, new, old.shared_labels(new)
        identifying = [name for name in self.shared if name not in MEASURES]
        self.old_labels, self.new_labels = (
            [key[2:] for key in rows.keys(identifying)] for rows in (old, new)
        )
        self.old_values, self.new_values = old.keys(()), new.keys(())
        self.has_own_ids = "specimen" in self.shared and not (
            old.numbered_from_one and new.numbered_from_one
        )
        self.label_counts = Counter(self.old_labels)
        self.is_sorted = coincidence.disorder(old.values) < _SORTED
        self.pairs: dict[int, int] = {}
        self.is_suspicious = self.is_shuffled = self.has_moved_rows = False

    def pair(self) -> Pairing:
        self._pair_unchanged()
        self._pair_by_id()
        self._pair_relabelled()
        self._pair_recalculated()
        confused = False
        if self.pairs:
            self._pair_within_days()
            confused = self._may_be_confused()
            if not confused and not self.is_shuffled:
                self._pair_neighbours()
            self._pair_moved()
        return Pairing(self.pairs, self._uncertainty(), confused)

    def _pair_unchanged(self) -> None:
        """Pair rows that have the same value and labels in both versions.

        Different boards can be equal by luck. So rows are paired only if too many of them match for
        coincidence, if they have merely changed places, or if a date or an id identifies them.
        """
        old_keys, new_keys = self.old.keys(self.shared), self.new.keys(self.shared)
        ordered = in_order(old_keys, new_keys)
        is_lined_up = self._line_up(ordered)
        if is_lined_up:
            self.pairs.update(ordered)
        matches = self._match(in_any_order, old_keys, new_keys)
        if not is_lined_up and len(ordered) == len(matches):
            matches = ordered
        self.is_shuffled = not is_lined_up and matches is not ordered
        log_p, is_copy = self._weigh(matches, self.old_labels, self.new_labels)
        if is_copy or self._only_moved(matches):
            self.has_moved_rows = bool(matches) and matches is not ordered
            self.pairs.update(matches)
        else:
            self.pairs.update((i, j) for i, j in matches if self._is_named(i))
            # Survivors and very short files give no evidence, however well they agree.
            in_place = sum(old == new for old, new in zip(old_keys, new_keys, strict=False))
            agree_well = 2 * in_place >= len(self.old) or len(matches) == len(self.old)
            self.is_suspicious = log_p < _SUSPICIOUS or agree_well

    def _pair_by_id(self) -> None:
        """Pair rows whose specimen id occurs once in each version."""
        if not self.has_own_ids:
            return
        old_ids, new_ids = (_unique(rows.labels["specimen"]) for rows in (self.old, self.new))
        taken = set(self.pairs.values())
        matches = [(i, new_ids[id_]) for id_, i in old_ids.items() if id_ in new_ids]
        agreeing = sum(self.old_values[i] == self.new_values[j] for i, j in matches)
        if self.pairs or 2 * agreeing > len(matches):  # otherwise the numbering has begun again
            self.pairs.update(
                (i, j)
                for i, j in matches
                if i not in self.pairs and j not in taken
                if self.old_values[i] == self.new_values[j] or not self._differ(i, j, "date")
            )

    def _pair_relabelled(self) -> None:
        """Pair rows whose labels were edited, as when the date of a whole day is corrected.

        They are paired by value alone, so there must be too many matches for coincidence.
        """
        ordered = self._match(in_order, self.old_values, self.new_values)
        if self._line_up(ordered):
            self.pairs.update(ordered)
        matches = self._match(in_any_order, self.old_values, self.new_values)
        if self._weigh(matches, [()] * len(self.old), [()] * len(self.new))[1]:
            self.pairs.update(matches)

    def _pair_recalculated(self) -> None:
        """Pair rows that kept their labels, and whose values were all converted or rounded."""
        gone, added = self._left_over()
        new_rows = {
            labels: iter(rows)
            for labels, rows in grouped(added, self.new_labels.__getitem__).items()
        }
        candidates = ((i, next(new_rows.get(self.old_labels[i], iter(())), None)) for i in gone)
        matches = [(i, j) for i, j in candidates if j is not None]
        old_values, new_values = self._values_of(matches)
        if are_recalculated(new_values, old_values):
            self.pairs.update(matches)

    def _pair_neighbours(self) -> None:
        """Pair short stretches of edited rows that lie next to rows which are already paired.

        An old and a new row are paired there if they have the same value or the same labels.
        """
        taken = set(self.pairs.values())
        for step in (-1, 1):
            for first_old, first_new in list(self.pairs.items()):
                stretch: Pairs = []
                i, j = first_old + step, first_new + step
                while 0 <= i < len(self.old) and 0 <= j < len(self.new):
                    if i in self.pairs or j in taken or not self._are_alike(i, j):
                        break
                    stretch.append((i, j))
                    i, j = i + step, j + step
                if len(stretch) <= MOST_EDITED_BY_HAND:
                    self.pairs.update(stretch)
                    taken.update(j for _, j in stretch)

    def _pair_within_days(self) -> None:
        """Pair rows whose values were corrected, by the labels that they have kept.

        If a few old rows of one day are unpaired, and the same number of unpaired new rows have
        those rows' labels, the new rows are taken for corrections of the old ones. A single row
        that has kept its specimen id is paired in the same way.
        """
        gone, added = self._left_over()
        new_rows = grouped(added, self.new_labels.__getitem__)
        is_one_edit = len(gone) == len(added) == 1 and (self.is_shuffled or self.is_sorted)
        for labels, rows in grouped(gone, self.old_labels.__getitem__).items():
            is_numbered = "specimen" in self.shared and self.label_counts[labels] == 1
            is_balanced = len(rows) == len(new_rows.get(labels, ())) <= MOST_EDITED_BY_HAND
            if is_balanced and (is_numbered or is_one_edit or self._is_named(rows[0])):
                self.pairs.update(zip(rows, new_rows[labels], strict=True))

    def _pair_moved(self) -> None:
        """Pair a few rows whose label was edited, and which were then sorted to a new position.

        They are paired only if every unpaired old row has an unpaired new row of equal value. Rows
        at the end of the new version are not considered, because they may be new boards.
        """
        gone, _ = self._left_over()
        last_paired = max(self.pairs.values())
        inserted = self.new_values[:last_paired] + [None] * (len(self.new) - last_paired)
        matches = self._match(in_any_order, self.old_values, inserted)
        if len(matches) == len(gone) <= MOST_EDITED_BY_HAND:
            self.pairs.update(matches)

    def _may_be_confused(self) -> bool:
        if not (self.has_moved_rows or self.is_sorted):
            return False
        gone, added = self._left_over()
        unnamed = {self.old_labels[i] for i in gone if not self._is_named(i)}
        return any(self.new_labels[j] in unnamed for j in added)

    def _uncertainty(self) -> Uncertainty | None:
        gone, added = self._left_over()
        if not gone or not added:
            return None
        if not self.pairs and self.is_suspicious:
            return "coincidence"
        named = {self.old_labels[i] for i in gone if self._is_named(i)}
        reused = sum(self.new_labels[j] in named for j in added)
        if reused > (MOST_EDITED_BY_HAND if self.pairs else 0):
            return "same labels"
        if are_derived(self.new.take(added).broken, self.old.take(gone).broken):
            return "derived"
        return None

    def _left_over(self) -> tuple[list[int], list[int]]:
        """The old rows and the new rows that have no partner yet."""
        taken = set(self.pairs.values())
        gone = [i for i in range(len(self.old)) if i not in self.pairs]
        return gone, [j for j in range(len(self.new)) if j not in taken]

    def _match(
        self,
        matcher: Callable[[Sequence[Hashable], Sequence[Hashable]], Pairs],
        old_keys: Sequence[Hashable],
        new_keys: Sequence[Hashable],
    ) -> Pairs:
        """Match the keys of the unpaired rows with `matcher`, and return (old, new) row pairs."""
        gone, added = self._left_over()
        matches = matcher([old_keys[i] for i in gone], [new_keys[j] for j in added])
        return [(gone[i], added[j]) for i, j in matches]

    def _line_up(self, matches: Pairs) -> bool:
        """Whether too many matched rows are shifted by the same offset for it to be coincidence.

        That shows that a block of rows was carried over from the old version to the new one.
        """
        if not matches:
            return False
        aligned = max(grouped(matches, lambda pair: pair[0] - pair[1]).values(), key=len)
        first, last = aligned[0][0], aligned[-1][0]
        log_p = coincidence.log_p_pairs(
            self._values_of(aligned)[0], last - first + 1, self.old.values
        )
        gone, added = self._left_over()
        # A stretch could lie anywhere in both, unless it ends the one and begins the other.
        is_overlap = aligned[0][1] == added[0] and gone[-1] == last
        places = min(len(gone), len(added)) if is_overlap else len(gone) * len(added)
        # Sorted lists agree in many places by themselves, but seldom in a long unbroken stretch.
        is_unbroken = len(aligned) == last - first + 1 > _LONG_STRETCH
        least = _WEIGHT_OF_SORTED if is_unbroken else 0.0
        weight = np.clip(1.5 * coincidence.disorder(self.old.values[first : last + 1]), least, 1)
        return bool(weight * log_p + math.log(places) < SIGNIFICANT)

    def _weigh(
        self, matches: Pairs, old_groups: Sequence[Hashable], new_groups: Sequence[Hashable]
    ) -> tuple[float, bool]:
        """Return the log probability that the matches are luck, and whether they show a copy.

        The order of the rows is ignored. `old_groups` and `new_groups` give each row's group, such
        as its lot and day. A row could only have matched a row of the same group, so matches in
        small groups are strong evidence.
        """
        if not matches:
            return 0.0, False
        gone, added = self._left_over()
        old_rows, new_rows = (
            grouped(gone, old_groups.__getitem__),
            grouped(added, new_groups.__getitem__),
        )
        groups = [(rows, new_rows[group]) for group, rows in old_rows.items() if group in new_rows]
        possible = sum(min(map(len, group)) for group in groups)
        if all(len(old) == len(new) == 1 for old, new in groups):
            log_p = coincidence.log_p_pairs(self._values_of(matches)[0], possible, self.old.values)
            return log_p, log_p < SIGNIFICANT
        log_p = sum(
            coincidence.log_p_match(*sorted((self.old.values[old], self.new.values[new]), key=len))
            for old, new in islice(groups, _GROUPS_WEIGHED)
        )
        if log_p < SIGNIFICANT and len(matches) >= min(_NEARLY_ALL * possible, possible - 2):
            return log_p, True
        broken = self.old.take(gone).broken, self.new.take(added).broken
        repeated = count_repeated(*map(IndexedValues, broken))
        return log_p, 0 < repeated <= 2 * len(matches)

    def _only_moved(self, matches: Pairs) -> bool:
        """Whether the unpaired rows were only reordered, apart from new rows at the file's end."""
        gone, added = self._left_over()
        if len(matches) < len(gone) or not self.pairs:
            return False
        last_paired = max(self.pairs.values())
        return "lot" in self.shared or {j for _, j in matches} == {
            j for j in added if j < last_paired
        }

    def _is_named(self, old_row: int) -> bool:
        """Whether an old row has a date or a unique id, so that an equal row is the same board."""
        is_dated = "date" in self.shared and self.old.labels["date"][old_row]
        has_id = self.has_own_ids and self.old.labels["specimen"][old_row]
        return bool(is_dated or (has_id and self.label_counts[self.old_labels[old_row]] == 1))

    def _are_alike(self, i: int, j: int) -> bool:
        has_same_value = self.old_values[i] == self.new_values[j] and not self.is_sorted
        return has_same_value or self.old_labels[i] == self.new_labels[j]

    def _differ(self, i: int, j: int, label: str) -> bool:
        return label in self.shared and self.old.labels[label][i] != self.new.labels[label][j]

    def _values_of(self, matches: Pairs) -> tuple[np.ndarray, np.ndarray]:
        old_rows, new_rows = np.array(matches, int).reshape(-1, 2).T
        return self.old.values[old_rows], self.new.values[new_rows]


def _unique(ids: Iterable[Hashable]) -> dict[Hashable, int]:
    """The position of each id that occurs once."""
    positions = grouped(enumerate(ids), lambda pair: pair[1])
    return {id_: rows[0][0] for id_, rows in positions.items() if id_ and len(rows) == 1}
