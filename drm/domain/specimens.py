"""The table of specimens that the reader makes, the database stores and the analysis loads.

The settings and the database's tables use this module's declarations, and must be importable
without NumPy. So NumPy is imported only inside functions.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields
from typing import TYPE_CHECKING, Any, NamedTuple, Self

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import ArrayLike, NDArray

    Floats = NDArray[np.float64]
    Labels = NDArray[np.object_]
else:
    Floats = Labels = Any


class Measure(NamedTuple):
    """A number that a file may give for each specimen, to adjust its values by."""

    unit: str
    plausible: tuple[float, float]  # a median outside of this shows another unit
    headings: tuple[str, ...]  # by which it is known, besides its name


_IDENTIFIER = {"dtype": object, "identifies": True}


def _measure(unit: str, low: float, high: float, *headings: str) -> dict[str, object]:
    return {"dtype": float, "measure": Measure(unit, (low, high), headings)}


@dataclass(frozen=True, eq=False)
class Specimens:
    """The specimens of one property, as columns of equal length.

    A column that no specimen has is None. Within a column, a missing label is None and a missing
    number is NaN. The settings, the reader, the database's table and the listing all follow
    these declarations, so a new measure needs only a line here and a migration.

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

    value: Floats = field(metadata={"dtype": float})
    file_row: NDArray[np.int64] = field(metadata={"dtype": int})
    sheet: Labels | None = field(default=None, metadata={"dtype": object})
    lot: Labels | None = field(default=None, metadata=_IDENTIFIER)
    specimen: Labels | None = field(default=None, metadata=_IDENTIFIER)
    date: Labels | None = field(default=None, metadata=_IDENTIFIER)
    censored: NDArray[np.bool_] | None = field(default=None, metadata={"dtype": bool})
    moisture: Floats | None = field(
        default=None,
        metadata=_measure(
            "%", 1, 250, "moisture content", "mc", "feuchte", "holzfeuchte", "humidité"
        ),
    )
    width: Floats | None = field(default=None, metadata=_measure("mm", 15, 2500))
    span: Floats | None = field(
        default=None, metadata=_measure("mm", 200, 30_000, "test span", "stützweite", "portée")
    )

    def __len__(self) -> int:
        return len(self.value)

    def columns(self) -> dict[str, NDArray[Any]]:
        """The columns that are not None, by name."""
        return {name: column for name, column in vars(self).items() if column is not None}

    def take(self, positions: ArrayLike) -> Self:
        """The specimens at these positions, or under this mask."""
        import numpy as np

        chosen = np.asarray(positions)
        chosen = chosen if chosen.size else chosen.astype(int)
        return type(self)(**{name: column[chosen] for name, column in self.columns().items()})

    def to_lists(self) -> dict[str, list[Any]]:
        """Return the non-empty columns as lists of plain values that a database returns unchanged.

        A missing value becomes None. In `censored`, a survivor is True and a broken specimen is
        None.
        """
        import numpy as np

        lists = {}
        for name, column in self.columns().items():
            if column.dtype == np.float64:
                missing = np.isnan(column)
                column = column + 0.0  # SQLite keeps no minus zero
                column = np.where(missing, np.array(None), column) if missing.any() else column
            elif column.dtype == bool:
                column = np.where(column, np.array(True, object), np.array(None))
            values = column.tolist()
            if name in REQUIRED or _has_a_value(values):
                lists[name] = values
        return lists

    @classmethod
    def from_lists(cls, lists: Mapping[str, Sequence[Any]]) -> Self:
        """The inverse of `to_lists`."""
        import numpy as np

        columns: dict[str, Any] = {
            name: np.array(values, dtype=DTYPES[name])
            for name, values in lists.items()
            if name in REQUIRED or _has_a_value(values)
        }
        return cls(**columns)


def _has_a_value(values: Sequence[Any]) -> bool:
    return values.count(None) < len(values)


_DECLARED = {column.name: column.metadata for column in fields(Specimens)}
ATTRIBUTES = tuple(_DECLARED)
REQUIRED = ("value", "file_row")
DTYPES: dict[str, type] = {name: about["dtype"] for name, about in _DECLARED.items()}
# The labels that can tell one board from another.
IDENTIFIERS = tuple(name for name, about in _DECLARED.items() if "identifies" in about)
MEASURES: dict[str, Measure] = {
    name: about["measure"] for name, about in _DECLARED.items() if "measure" in about
}
