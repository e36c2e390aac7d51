"""The table of specimens that runs from the reader, through the database, to the loader."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
Labels = NDArray[np.object_]


@dataclass(frozen=True, eq=False)
class Specimens:
    """The specimens of one property, as columns of equal length.

    A column that no specimen has is None. Within a column, a missing label is None and a missing
    number is NaN. The database's table `specimens` has a column of each name.

    Attributes
    ----------
    value
        As measured, or for a survivor the stress that it withstood.
    file_row, sheet
        Where the file has it.
    lot, specimen
        The lot that it was drawn with, and its own id.
    date
        The day of its test, as YYYY-MM-DD.
    censored
        Whether it survived a proof load, so that `value` is a lower bound.
    moisture
        In percent.
    width, span
        In millimetres.
    """

    value: Floats = field(metadata={"dtype": np.float64})
    file_row: NDArray[np.int64] = field(metadata={"dtype": np.int64})
    sheet: Labels | None = field(default=None, metadata={"dtype": object})
    lot: Labels | None = field(default=None, metadata={"dtype": object})
    specimen: Labels | None = field(default=None, metadata={"dtype": object})
    date: Labels | None = field(default=None, metadata={"dtype": object})
    censored: NDArray[np.bool_] | None = field(default=None, metadata={"dtype": bool})
    moisture: Floats | None = field(default=None, metadata={"dtype": np.float64})
    width: Floats | None = field(default=None, metadata={"dtype": np.float64})
    span: Floats | None = field(default=None, metadata={"dtype": np.float64})

    def __len__(self) -> int:
        return len(self.value)

    def columns(self) -> dict[str, NDArray[Any]]:
        """The columns that are not None, by name."""
        return {name: column for name, column in vars(self).items() if column is not None}

    def take(self, positions: ArrayLike) -> Self:
        """The specimens at these positions, or under this mask."""
        chosen = np.asarray(positions)
        chosen = chosen if chosen.size else chosen.astype(int)
        return type(self)(**{name: column[chosen] for name, column in self.columns().items()})

    def to_lists(self) -> dict[str, list[Any]]:
        """The columns that hold something, as plain values that a database returns unchanged.

        What is missing is None, and so is the flag of a specimen that broke.
        """
        lists = {}
        for name, column in self.columns().items():
            if column.dtype == np.float64:
                missing = np.isnan(column)
                column = column + 0.0  # SQLite keeps no minus zero
                column = np.where(missing, np.array(None), column) if missing.any() else column
            elif column.dtype == bool:
                column = np.where(column, np.array(True, object), np.array(None))
            values = column.tolist()
            if name in _REQUIRED or _holds_something(values):
                lists[name] = values
        return lists

    @classmethod
    def from_lists(cls, lists: Mapping[str, Sequence[Any]]) -> Self:
        """The inverse of `to_lists`."""
        columns: dict[str, Any] = {
            name: np.array(values, dtype=_DTYPES[name])
            for name, values in lists.items()
            if name in _REQUIRED or _holds_something(values)
        }
        return cls(**columns)


def _holds_something(values: Sequence[Any]) -> bool:
    return values.count(None) < len(values)


_DTYPES = {column.name: column.metadata["dtype"] for column in fields(Specimens)}
_REQUIRED = ("value", "file_row")
ATTRIBUTES = tuple(_DTYPES)
