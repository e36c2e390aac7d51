"""Boards' values and labels (id, lot, date, measures), normalised so that they can be compared."""

from collections import Counter
from collections.abc import Collection, Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from typing import Self

import numpy as np

from drm.domain.boards import coincidence
from drm.domain.boards.values import IndexedValues, comparable
from drm.domain.names import name_key
from drm.domain.specimens import IDENTIFIERS, MEASURES, Floats, Specimens

BoardKey = tuple[Hashable, ...]  # a board's value, whether it survived, and some of its labels


@dataclass(frozen=True, eq=False)
class BoardRows:
    """A table of boards, normalised so that two copies of the same boards compare equal.

    Row numbers are dropped, spellings are normalised, and values are rounded to twelve digits.

    Two rows are the same board when their values are equal, both broke or both survived, and they
    agree in every label that both tables have. Labels are the id, lot, date and measures.
    """

    values: Floats
    survived: list[bool]
    labels: dict[str, list[Hashable]]

    @classmethod
    def of(cls, table: Specimens, factor: float = 1.0) -> Self:
        """Build the rows from specimens, converting their unit by multiplying by `factor`."""
        labels: dict[str, list[Hashable]] = {}
        for name, column in table.columns().items():
            if name in IDENTIFIERS:
                labels[name] = [name_key(text) if text else None for text in column.tolist()]
            elif name in MEASURES:
                labels[name] = [None if x != x else x for x in comparable(column).tolist()]
        survived = [False] * len(table) if table.censored is None else table.censored.tolist()
        return cls(comparable(table.value * factor), survived, _without_empty(labels))

    @classmethod
    def concatenated(cls, parts: Collection["BoardRows"], *, labelled: bool = True) -> Self:
        """Join several tables end to end. Where a table lacks a label, its rows get None.

        With `labelled=False`, all labels are dropped.
        """
        names = (name for part in parts for name in part.labels) if labelled else ()
        labels: dict[str, list[Hashable]] = {name: [] for name in names}
        for part in parts:
            for name, column in labels.items():
                column += part.labels.get(name) or [None] * len(part)
        values = np.concatenate([np.empty(0), *(part.values for part in parts)])
        return cls(values, [*chain.from_iterable(part.survived for part in parts)], labels)

    def __len__(self) -> int:
        return len(self.values)

    @property
    def broken(self) -> Floats:
        """The values of the boards that broke."""
        return self.values[~np.array(self.survived, bool)] if any(self.survived) else self.values

    @cached_property
    def distinct(self) -> frozenset[float]:
        """The set of the table's values. Comparing sets quickly rules out unrelated tables."""
        return frozenset(self.values.tolist())

    @cached_property
    def greatest(self) -> float:
        return float(self.values.max())

    @cached_property
    def mean(self) -> float:
        return float(self.values.mean())

    @cached_property
    def indexed(self) -> IndexedValues:
        """The values of the boards that broke, indexed for finding values that are repeated."""
        return IndexedValues(self.broken)

    def with_labels(self, *names: str) -> Self:
        """Return the same rows with only the named labels, such as "specimen" or "lot"."""
        return type(self)(self.values, self.survived, {name: self.labels[name] for name in names})

    def take(self, positions: Sequence[int]) -> Self:
        """The rows at these positions."""
        labels = {name: [column[at] for at in positions] for name, column in self.labels.items()}
        survived = [self.survived[at] for at in positions]
        return type(self)(self.values[np.array(positions, int)], survived, labels)

    def keys(self, names: Iterable[str]) -> list[BoardKey]:
        """Return a tuple for each row: its value, whether it survived, and the labels `names`.

        Rows that are the same board have equal tuples.
        """
        labels = (self.labels[name] for name in names)
        return list(zip(self.values.tolist(), self.survived, *labels, strict=True))

    def shared_labels(self, other: "BoardRows") -> list[str]:
        """The names of the labels that both tables have."""
        return [name for name in self.labels if name in other.labels]

    def find(self, other: "BoardRows", among: Iterable[int] | None = None) -> list[int]:
        """Return the positions of this table's rows that also occur in `other`.

        Each row of `other` matches at most one row. `among` limits the search to those positions.
        """
        if self.distinct.isdisjoint(other.distinct):
            return []
        positions = list(range(len(self)) if among is None else among)
        names = self.shared_labels(other)
        own_keys, other_keys = self.keys(names), other.keys(names)
        start = coincidence.run_start(other.values, self.values[positions])
        run = [] if start is None else positions[start : start + len(other)]
        if [own_keys[at] for at in run] == other_keys:
            return run
        available, matches = Counter(other_keys), []
        for at in positions:
            if available.get(own_keys[at]):
                available[own_keys[at]] -= 1
                matches.append(at)
        return matches

    def with_ids_of(self, other: "BoardRows") -> list[int]:
        """Return the positions of the rows whose specimen id also occurs in `other`.

        If both tables have lots, the lot must be the same too.
        """
        names = [name for name in self.shared_labels(other) if name in ("specimen", "lot")]
        if "specimen" not in names:
            return []
        taken = set(zip(*(other.labels[name] for name in names), strict=True))
        ids = zip(*(self.labels[name] for name in names), strict=True)
        return [at for at, id_ in enumerate(ids) if id_ in taken and self.labels["specimen"][at]]

    def all_have(self, name: str) -> bool:
        """Whether every row has this label."""
        return name in self.labels and None not in self.labels[name]

    def log_p_contained_in(self, many: "BoardRows") -> float:
        """Return the log probability that these rows all occur in `many` by coincidence."""
        if self.all_have("specimen") and "specimen" in many.labels:
            if self.numbered_from_one and many.numbered_from_one:
                return coincidence.log_p_pairs(self.values, len(self), many.values)
            return -np.inf
        could_match = np.ones(len(many), bool)  # only a row of the same lot or day could
        for name in self.shared_labels(many):
            wanted = set(self.labels[name])
            could_match &= [label in wanted for label in many.labels[name]]
        candidates = (many.values, many.values[could_match])
        return min(coincidence.log_p_match(self.values, values) for values in candidates)

    @cached_property
    def numbered_from_one(self) -> bool:
        """Whether the specimen ids are just 1, 2, 3 and so on, which other batches may reuse."""
        ids = {str(id_).lstrip("0") for id_ in self.labels.get("specimen", ())}
        return ids == {str(number + 1) for number in range(len(ids))}


def _without_empty(labels: dict[str, list[Hashable]]) -> dict[str, list[Hashable]]:
    return {name: column for name, column in labels.items() if column.count(None) < len(column)}
