"""The rows under one header, and the role of each of their columns."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple, Self

from drm.domain.units import factor

from ..account import LeftOut
from ..cells.names import heading_key
from ..cells.numbers import is_value
from ..grid import CellKind, Codes, Column, Grid, Mask
from ..problems import Remarks
from ..wording import Spot, quoted_list
from .headings import Meaning

PLACE_FIELDS = ("product", "year", "region", "mill")


class Given(NamedTuple):
    """A year or a name that applies to all rows of a table, and where it comes from."""

    text: str
    source: str  # such as "the sheet's name"


class Extra(NamedTuple):
    """The index and unit of a column of dates, of flags, or of a measure such as moisture."""

    at: int
    unit: str | None


@dataclass(frozen=True, eq=False)
class FileTable:
    """One table of a file: the rows under one header, and what each column holds.

    Attributes
    ----------
    header_row, header_width
        The header's row in the file, if it has one, and how many fields that row has.
    roles
        The index of the column of each field and property. A long-format table, in which each row
        names its property, has the keys PROPERTY and VALUE in place of the properties.
    units
        The unit that the header states, for each role that has values.
    extras
        The columns of dates, measures and flags.
    joins
        For each field that is built from several columns, such as a product from a grade and a
        size, the indices of those columns.
    wide
        In a wide table, which has a column of values per year, mill or replicate, what each of
        those columns' headings means. The keys are the columns' keys in `roles`.
    given
        The fields that apply to every row, taken from the sheet's name or from a heading such as
        "MOR 2024".
    titles
        The lines of text above and among the rows, by row number. Tables that are stacked on one
        sheet share this dict, since a table's title is found as a note below the previous table.
    header_rows
        The row number at which each header starts, for all of those stacked tables.
    titles_head_tables
        Whether each title starts a table of its own, and is not just a remark among the rows.
    width
        How many of the columns are the file's own. The reader may append more, such as a column
        with a mill's name taken from a title.
    header_lines
        The row numbers of this table's first header, including its row of units.
    """

    body: Grid
    header_row: int | None
    header_width: int
    headings: list[str]
    roles: dict[str, int]
    units: dict[str, str | None]
    extras: dict[str, Extra] = field(default_factory=dict)
    joins: dict[str, list[int]] = field(default_factory=dict)
    wide: dict[str, Meaning] = field(default_factory=dict)
    given: dict[str, Given] = field(default_factory=dict)
    titles: dict[int, str] = field(default_factory=dict)
    header_rows: tuple[int, ...] = (0,)
    titles_head_tables: bool = False
    width: int = 0
    header_lines: tuple[int, ...] = ()

    def column(self, role: str) -> Column:
        return self.body.columns[self.roles[role]]

    def heading(self, role: str) -> str:
        return self.headings[self.roles[role]]

    def spot(self, role: str | None = None) -> Spot:
        return Spot(self.body.sheet, None, self.heading(role) if role else None)

    def has(self, role: str) -> bool:
        """Whether the table has a column for this role, and that column is not empty."""
        return role in self.roles and bool(self.column(role).filled.any())

    def columns_named(self, name: str) -> list[int]:
        """Return the indices of the columns that a name in the settings refers to.

        The name is either a column's heading, or a field such as "mill".
        """
        key = heading_key(name)
        headed = [
            index for index, text in enumerate(self.headings) if key and heading_key(text) == key
        ]
        of_field = self.joins.get(name) or ([self.roles[name]] if name in self.roles else [])
        return of_field if name in self.joins else headed[:1] or of_field

    def used_columns(self) -> set[int]:
        joined = (index for parts in self.joins.values() for index in parts)
        return {*self.roles.values(), *joined, *(extra.at for extra in self.extras.values())}

    def value_columns(self) -> list[int]:
        return [self.roles[role] for role in self.units]

    def valued(self, grid: Grid) -> Mask:
        """Mark the rows of a grid that have a number in one of this table's columns of values."""
        return (
            grid.count(grid.columns[index].by_shape(is_value) for index in self.value_columns()) > 0
        )

    def take(self, positions: Codes | Mask) -> Self:
        return replace(self, body=self.body.take(positions))

    def with_columns(self, columns: Mapping[int, Column]) -> Self:
        """Return a copy with the columns at these indices replaced."""
        every = [columns.get(index, column) for index, column in enumerate(self.body.columns)]
        return replace(self, body=replace(self.body, columns=every))

    def with_new_column(self, heading: str, column: Column) -> Self:
        body = replace(self.body, columns=[*self.body.columns, column])
        return replace(self, body=body, headings=[*self.headings, heading])

    def with_field(self, name: str, heading: str, column: Column) -> Self:
        """Return a copy with a column appended, which gives the field `name`."""
        roles = self.roles | {name: len(self.headings)}
        return replace(self.with_new_column(heading, column), roles=roles)

    def refuse_missing_column(self, heading: str, purpose: str, remarks: Remarks) -> None:
        """Note that a setting names a column which the table lacks."""
        spot = Spot(self.body.sheet, self.header_row)
        present = quoted_list(filter(None, self.headings[: self.width]), 12)
        remarks.problem("missing-column", spot, heading=heading, purpose=purpose, headings=present)

    def leave_out(
        self, rows: Mask, reason: str, remarks: Remarks, columns: Iterable[int] | None = None
    ) -> None:
        """Record that the values in these rows are not read, and why."""
        for index in (self.value_columns() if columns is None else columns) if rows.any() else ():
            column = self.body.columns[index]
            numbers = self.body.rows[
                rows & column.by_shape(is_value) & (column.kinds != CellKind.MERGED)
            ]
            if len(numbers):
                entry = LeftOut(reason, self.body.sheet, self.headings[index], (*numbers.tolist(),))
                remarks.left_out.append(entry)

    def without(self, rows: Mask, reason: str, remarks: Remarks) -> Self:
        """Return a copy without these rows, and record their values as left out."""
        self.leave_out(rows, reason, remarks)
        return self.take(~rows)


def one_unit(stated: Iterable[str | None], spot: Spot, remarks: Remarks) -> str | None:
    """Return the first of the units stated for one column, noting a problem if they disagree."""
    units = [unit for unit in stated if unit]
    if other := next((unit for unit in units if factor(units[0], unit) != 1), None):
        remarks.problem("two-units", spot, first=units[0], second=other)
    return units[0] if units else None
