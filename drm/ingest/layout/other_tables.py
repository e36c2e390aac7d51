"""Skip tables that hold no boards, such as the load curves that a machine writes below its results.

A block of rows is skipped only if none of its columns could hold boards' values. Any other block is
treated as more rows of the table above it. Its headings are then found where numbers should be, and
the file is refused.
"""

from collections.abc import Sequence

import numpy as np

from drm.domain.units import is_stress

from ..account import LeftOut
from ..cells.numbers import is_missing, is_value, rough_numbers
from ..grid import Column, Grid, Mask
from ..problems import Remarks
from ..wording import WHOLE_FILE, quoted_list
from .headers import Header, claims
from .headings import Headings, bare_unit

_FEWEST_ROWS = 3
_FEWEST_CURVE_POINTS = 10  # fewer boards may be in rising order by accident
_MOST_TRIED = 10_000  # so that a long file stays quick


def other_tables(
    grid: Grid, headers: Sequence[Header], headings: Headings, remarks: Remarks
) -> Mask:
    """Return a mask of the rows in tables that hold no boards, such as load curves.

    The mask includes those tables' headers. A warning says that the rows were skipped.
    """
    skipped = np.zeros(len(grid), bool)
    numbers = grid.count(column.by_shape(is_value) for column in grid.columns)
    words = grid.count(~column.by_shape(is_missing) for column in grid.columns) - numbers
    is_data = (numbers >= 2) & (words == 0)
    is_wordy = (words >= 2) & (numbers <= 1)  # the one number may be that of the specimen
    for header in headers:
        is_wordy[header.top : header.bottom + 1] = False
    follows = np.diff(grid.rows, prepend=0) == 1
    starts = np.flatnonzero(is_wordy[:-1] & is_data[1:] & follows[1:]) + 1
    ends = np.append(np.flatnonzero(~(is_data & follows)), len(grid))
    own_tables = {header.bottom + 2 for header in headers}  # their rows below a row of units
    names: dict[str, None] = {}
    for start in starts[:_MOST_TRIED].tolist():
        end = int(ends[ends.searchsorted(start)])
        if end - start < _FEWEST_ROWS or start in own_tables:
            continue
        lower = grid.cells(start - 1)
        has_two_rows = start > 1 and is_wordy[start - 2] and follows[start - 1]
        upper = grid.cells(start - 2) if has_two_rows else lower
        block = grid.take(np.arange(start, end))
        if _holds_no_boards(block, upper, lower, headings):
            skipped[start - 1 - has_two_rows : end] = True
            names |= dict.fromkeys(cell for cell in upper if cell and not is_value(cell))
    if skipped.any():
        _report(grid, skipped, [*names], headers[0], headings, remarks)
    return skipped


def _holds_no_boards(block: Grid, upper: list[str], lower: list[str], headings: Headings) -> bool:
    """Whether a block of rows certainly holds something other than boards' values.

    That is so if every column of numbers has an unknown heading, and either has a unit that is not
    a stress or looks like a load curve. `upper` and `lower` are the block's two header rows.
    """
    for column, heading, below in zip(block.columns, upper, lower, strict=True):
        if column.by_shape(is_value).any():
            unit = headings.unit_in(heading) or bare_unit(below)
            is_other_quantity = headings.is_unit(unit) and not is_stress(unit)
            if headings.meaning(heading) or not (is_other_quantity or _is_curve(column)):
                return False
    return True


def _is_curve(column: Column) -> bool:
    """Whether a column looks like the recording of a single test, such as a load curve.

    Such numbers start near zero, and rise and fall smoothly instead of scattering.
    """
    values = rough_numbers(column)[0]
    values = np.abs(values[~np.isnan(values)])
    if len(values) < _FEWEST_CURVE_POINTS:
        return False
    # Up to the peak and down again is at most twice the peak. Boards travel much further.
    travelled = np.abs(np.diff(values)).sum()
    return bool(values[0] <= 0.1 * values.max() and travelled <= 2.5 * values.max())


def _report(
    grid: Grid, rows: Mask, names: list[str], header: Header, headings: Headings, remarks: Remarks
) -> None:
    """Warn of the skipped rows, and list their numbers as left out."""
    text = f"{grid.tally(rows, 'row')} under {quoted_list(names)}"
    remarks.understand("skipped tables", text)
    remarks.warn("other tables", WHOLE_FILE, f"skipped {text}, which hold no boards.")
    for role, (index, *_) in claims(header.cells, headings).items():
        numbers = grid.rows[rows & grid.columns[index].by_shape(is_value)].tolist()
        if headings.has_values(role) and numbers:
            entry = LeftOut("in another table", grid.sheet, header.cells[index], tuple(numbers))
            remarks.left_out.append(entry)
