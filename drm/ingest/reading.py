"""The reader's input about stored data (`Known`), and its result (`Reading`)."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Any

from drm.domain.doubts import FileWarning
from drm.domain.specimens import Specimens

from .account import ValueAccount
from .decisions import Decisions
from .wording import Spot


def _column(name: str) -> Any:
    return property(lambda sample: getattr(sample.table, name))


@dataclass(frozen=True)
class Known:
    """Stored names, units and medians, with which a new file is compared as it is read."""

    products: Collection[str] = ()
    regions: Collection[str] = ()
    mills: Collection[tuple[str | None, str]] = ()  # region and mill
    units: Mapping[str, str] = field(default_factory=dict)  # by property
    medians: Mapping[tuple[str | None, str], float] = field(default_factory=dict)  # by product too
    # By region and mill, "dmy" or "mdy" as the place's stored files showed it.
    date_orders: Mapping[tuple[str | None, str | None], str] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class SampleRows:
    """One file's values of one product, property, mill and year, in the order of the file."""

    product: str | None
    property: str
    region: str | None
    mill: str | None
    year: int
    table: Specimens

    # Shorter names for some of the table's columns.
    values = _column("value")
    rows = _column("file_row")
    sheets = _column("sheet")
    lots = _column("lot")

    def spot(self, position: int) -> Spot:
        """Return the sheet and row from which one of the values was read."""
        sheet = None if self.sheets is None else self.sheets[position]
        return Spot(sheet, int(self.rows[position]))


@dataclass(frozen=True, eq=False)
class Reading:
    """A file's checked specimens, and how it was understood.

    Attributes
    ----------
    samples
        The specimens, by product, property, place and year.
    rows
        How many rows gave a value.
    units
        The unit of each property's values, where one is known.
    warnings
        The warnings about the file, including any doubts.
    understood
        A description for the user of how the file was read, such as its format and the column that
        gave each field.
    account
        How many values were read, and which numbers were left out and why.
    unused_columns
        The headings of the columns that hold something and were not read.
    decisions
        The header and the role, unit, decimal mark and date order of each column.
    """

    samples: list[SampleRows]
    rows: int
    units: dict[str, str | None]
    warnings: list[FileWarning]
    understood: dict[str, str]
    account: ValueAccount
    unused_columns: list[str]
    decisions: Decisions
