"""Find the samples that a warning affects, so that a doubt about one mill spares the others."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from drm.domain.doubts import Affected, affected

from .reading import SampleRows


class SheetRows(NamedTuple):
    """The rows of one sheet that a warning is about, as the file numbers them.

    If `property` is given, the warning affects only that property's samples.
    """

    sheet: str | None
    numbers: Sequence[int] | NDArray[np.int64]
    property: str | None = None


def summed(affects: Iterable[Affected]) -> tuple[Affected, ...]:
    """Merge entries for the same sample, adding up their counts of boards."""
    boards = Counter[Affected]()
    for sample in affects:
        boards[sample._replace(boards=0)] += sample.boards
    return tuple(sample._replace(boards=count) for sample, count in boards.items())


class SampleFinder:
    """Looks up which samples were read from given rows of a file."""

    def __init__(self, samples: Sequence[SampleRows]) -> None:
        self.samples = samples

    @cached_property
    def _by_sheet(self) -> dict[str | None, NDArray[np.int64]]:
        """Return, for each sheet, a lookup from row numbers to samples.

        The lookup is a 2 x n array with a column for each value read. It holds the value's row
        number in the file, and the index of the value's sample in `self.samples`.
        """
        pieces = defaultdict(list)
        for position, sample in enumerate(self.samples):
            for sheet in [None] if sample.sheets is None else {*sample.sheets}:
                rows = sample.rows if sheet is None else sample.rows[sample.sheets == sheet]
                pieces[sheet].append(np.stack([rows, np.full(len(rows), position)]))
        return {sheet: np.hstack(arrays) for sheet, arrays in pieces.items()}

    def holding(self, rows: SheetRows) -> list[Affected]:
        """Return the samples that were read from these rows of the file.

        If one of the rows gave no value, that row could belong to any sample, so every sample of
        the sheet is returned. If the sheet gave no values at all, every sample of the file is
        returned.
        """
        if rows.sheet not in self._by_sheet:
            return [*map(affected, self.samples)]
        numbers, owners = self._by_sheet[rows.sheet]
        boards = Counter(owners[np.isin(numbers, rows.numbers)].tolist())
        all_read = len(rows.numbers) and np.isin(rows.numbers, numbers).all()
        indices = boards if all_read else np.unique(owners).tolist()
        samples = [
            affected(self.samples[index], boards[index] if all_read else 0) for index in indices
        ]
        return [sample for sample in samples if rows.property in (None, sample.property)]
