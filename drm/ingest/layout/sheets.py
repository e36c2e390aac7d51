"""Find the tables on all sheets of a file, and report the sheets that have none."""

from collections.abc import Iterator, Sequence

import numpy as np

from ..cells.numbers import is_number, rough_numbers
from ..cells.years import year_of
from ..grid import Grid
from ..problems import Remarks
from ..wording import Spot, quoted
from .headers import likely_header
from .headings import Headings
from .summary_tables import ignore_sheet
from .table import FileTable
from .tables import find_tables
from .vocabulary import resembles


def file_tables(grids: Sequence[Grid], headings: Headings, remarks: Remarks) -> list[FileTable]:
    """Return the tables of all sheets of a file.

    A sheet without a table is reported as ignored. The file is refused if such a sheet seems to
    continue another sheet's table, or if a hidden sheet has a table.
    """
    by_sheet = [find_tables(grid, headings, remarks) for grid in grids]
    if not any(by_sheet):
        for other in _plain_layouts(grids, headings):
            if any(find_tables(grid, other, Remarks("")) for grid in grids):
                by_sheet = [find_tables(grid, other, remarks) for grid in grids]
                break
    all_tables = [table for tables in by_sheet for table in tables]
    for grid, tables in zip(grids, by_sheet, strict=True):
        spot = Spot(grid.sheet)
        if tables and grid.hidden:
            remarks.problem("hidden-sheet", spot)
            remarks.advise(skip_sheets=[grid.sheet])
        elif tables or grid.sheet is None:
            continue
        elif like := next((table for table in all_tables if _continues(grid, table)), None):
            remarks.problem("sheet-without-header", spot, other=Spot(like.body.sheet))
            remarks.advise(skip_sheets=[grid.sheet])
        elif any(column.by_shape(is_number).sum() > 1 for column in grid.columns):
            why, is_doubt = "no heading in it names a property", _has_strengths(grid, all_tables)
            ignore_sheet(grid.sheet, why, remarks, may_be_boards=is_doubt)
        else:
            remarks.understand("ignored sheets", quoted(grid.sheet))
    return all_tables


def _plain_layouts(grids: Sequence[Grid], headings: Headings) -> Iterator[Headings]:
    """Yield layouts to try if no table was found: a column per year, or a two-row header."""
    declared = headings.layout
    if declared.headings or declared.wide or not grids:
        return
    if not declared.proof:
        for wide in ("{property} {year}", "{year} {property}"):
            yield headings.under(wide=wide)
    grid = max(grids, key=len)
    if not declared.header_rows and (position := likely_header(grid)) is not None:
        row = int(grid.rows[position])
        for rows in ((row - 1, row), (row, row + 1)):
            yield headings.under(header_rows=rows)


def _has_strengths(grid: Grid, tables: list[FileTable]) -> bool:
    """Whether a sheet in which no table was found seems to hold boards' values anyway.

    That is assumed if some column has ten or more unsorted numbers, similar in size to the values
    of the first of `tables`.
    """
    if not tables:
        return False
    read = rough_numbers(tables[0].body.columns[tables[0].value_columns()[0]])[0]
    usual = np.nanmedian(read) if np.isfinite(read).any() else np.nan
    for column in grid.columns:
        numbers = rough_numbers(column)[0]
        numbers = numbers[np.isfinite(numbers)]
        is_other = any(resembles(text, "measurement") for text in column.texts[:5])
        are_scattered = len(numbers) >= 10 and 0.2 < np.mean(np.diff(numbers) > 0) < 0.8
        if are_scattered and not is_other and usual / 2.5 < np.median(numbers) < usual * 1.5:
            return True
    return False


def _continues(grid: Grid, table: FileTable) -> bool:
    """Whether a sheet without a header has a row that would fit under this table's header."""
    indices = sorted({*table.roles.values()})
    if len(indices) < 2 or len(grid.columns) <= indices[-1] or not len(table.body):
        return False
    alike = np.ones(len(grid), bool)
    for index in indices:
        column, model = grid.columns[index], table.body.columns[index]
        if index == table.roles.get("year"):
            alike &= column.by_text(year_of)
        elif model.filled.all():
            alike &= column.filled & (column.by_shape(is_number) == is_number(model[0]))
    return bool((alike & table.valued(grid)).any())
