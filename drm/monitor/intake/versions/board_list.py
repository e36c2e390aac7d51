"""One property's boards, from a reading or from stored batches, as a single list."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic, Self, TypeVar

import numpy as np
from numpy.typing import NDArray

from drm.domain.boards.rows import BoardRows
from drm.domain.inputs import Batch
from drm.domain.specimens import Specimens
from drm.ingest import Reading, SampleRows
from drm.monitor.intake.stored_batches import sample_id

Part = TypeVar("Part", Batch, SampleRows)


@dataclass(frozen=True)
class BoardList(Generic[Part]):
    """One property's boards from any number of samples, as one list for comparing versions.

    Stored boards are in the order of their arrival, and a file's boards in the order of its rows.

    Attributes
    ----------
    rows
        The boards' values and labels, such as dates and ids. The extra labels "place" (product,
        region and mill) and "year" name each board's sample, since a correction can move a board
        to another sample.
    parts
        Where the boards come from: stored batches, or the samples of a reading.
    tables
        The specimens of each item of `parts`.
    part, position
        For each board, the index of its table in `tables`, and its row in that table.
    sheet
        For each board, a number for its sheet.
    """

    rows: BoardRows
    parts: list[Part]
    tables: list[Specimens]
    part: NDArray[np.intp]
    position: NDArray[np.intp]
    sheet: NDArray[np.intp]

    def __len__(self) -> int:
        return len(self.part)

    def take(self, boards: Sequence[int]) -> Self:
        """The boards at these positions of the list, in this order."""
        chosen = np.array(boards, int)
        columns = self.part[chosen], self.position[chosen], self.sheet[chosen]
        return type(self)(self.rows.take(boards), self.parts, self.tables, *columns)

    def specimen(self, board: int) -> tuple[Part, Specimens]:
        """Return the batch or sample that a board comes from, and the board as a one-row table."""
        part = self.part[board]
        return self.parts[part], self.tables[part].take([self.position[board]])


def boards_of_reading(reading: Reading, name: str) -> BoardList[SampleRows]:
    """Return a file's boards of one property in file order. `name` is its normalised name."""
    samples = [sample for sample in reading.samples if sample_id(sample).property == name]
    tables = [sample.table for sample in samples]
    return _listed(samples, tables, [1.0] * len(samples), [0] * len(samples))


def boards_of_batches(
    batches: list[Batch], tables: list[Specimens], unit: str | None
) -> BoardList[Batch]:
    """Return these batches' boards as one list, converted to `unit`, in order of arrival."""
    factors = [batch.factor_to(unit) or 1.0 for batch in batches]
    arrivals = [batch.origin_file_id or batch.file_id for batch in batches]
    return _listed(batches, tables, factors, arrivals)


def _listed(
    parts: list[Part], tables: list[Specimens], factors: list[float], arrivals: list[int]
) -> BoardList[Part]:
    pieces, sheets = [], []
    sheet_numbers: dict[str | None, int] = {}
    for part, table, factor in zip(parts, tables, factors, strict=True):
        rows, sample = BoardRows.of(table, factor), sample_id(part)
        rows.labels["place"] = [(sample.product, sample.region, sample.mill)] * len(table)
        rows.labels["year"] = [sample.year] * len(table)
        pieces.append(rows)
        names = [None] * len(table) if table.sheet is None else table.sheet.tolist()
        sheets += [sheet_numbers.setdefault(name, len(sheet_numbers)) for name in names]
    sizes = np.array([len(table) for table in tables], int)
    nothing = np.empty(0, int)  # a property may have no boards on one side
    unordered = BoardList(
        BoardRows.concatenated(pieces),
        parts,
        tables,
        np.repeat(np.arange(len(parts)), sizes),
        np.concatenate([nothing, *(np.arange(len(table)) for table in tables)]),
        np.array(sheets, int),
    )
    file_rows = np.concatenate([nothing, *(table.file_row for table in tables)])
    order = np.lexsort((file_rows, unordered.sheet, np.repeat(arrivals, sizes)))
    return unordered.take(order.tolist())
