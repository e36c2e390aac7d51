"""Refuse a file in which no heading names a property, and say which columns could be one."""

import re
from collections.abc import Mapping, Sequence

import numpy as np

from drm.domain.units import is_stress

from .. import limits
from ..cells.numbers import is_missing, is_value
from ..decisions import Decision
from ..grid import Grid
from ..problems import Remarks
from ..refusals import Refused
from ..wording import Spot, quoted_list
from .description import describe_table, holds_measurements
from .headers import claims, likely_header
from .headings import Headings, bare_unit
from .table import Extra, FileTable
from .unused_columns import holds_years
from .vocabulary import PROPERTY, VALUE, may_be_property, other_strength, resembles

_ROWS_INSPECTED = 1000


def no_table(
    grids: Sequence[Grid], headings: Headings, fields: Mapping[str, Decision], remarks: Remarks
) -> Refused:
    """Return the `Refused` error for a file in which no header was recognised.

    The error's `decisions` describe the most likely table, so that `drm setup` can ask about it.
    """
    grid = max(grids, key=len, default=None)
    if grid is None or not (filled := grid.count(c.filled for c in grid.columns) > 0).any():
        return remarks.refusal("empty-file")
    grid = grid.take(np.flatnonzero(filled)[:_ROWS_INSPECTED])
    first_column = filter(None, map(headings.meaning, grid.columns[0].texts))
    if len(grid.columns) > 2 and any(cell.role in headings.properties for cell in first_column):
        return remarks.refusal("transposed-table", Spot(grid.sheet))

    declared = np.flatnonzero(np.isin(grid.rows, headings.layout.header_rows))
    position = int(declared[-1]) if len(declared) else likely_header(grid)
    if position is None and any(map(is_value, grid.cells(0))) and not headings.layout.headings:
        width = len(grid.columns)
        table = FileTable(grid, None, width, [""] * width, {}, {}, width=width)
        remarks.tables.append(describe_table(table, headings, fields))
        _advise_headings(grid, remarks)
        return remarks.refusal("no-header", Spot(grid.sheet))

    table, units = _likely_table(grid, position or 0, headings)
    remarks.tables.append(describe_table(table, headings, fields))
    candidates = _candidates(table, units, headings)
    _advise_columns(table, candidates, headings, remarks)
    several = f" The candidates are {quoted_list(candidates, 12)}." if len(candidates) > 1 else ""
    header = headings.layout.headings or grid.cells(position or 0)
    return remarks.refusal(
        "no-property",
        grid.spot(position or 0),
        properties=", ".join(headings.properties),
        headings=quoted_list(filter(None, header), 12),
        candidates=several,
    )


def _likely_table(grid: Grid, position: int, headings: Headings) -> tuple[FileTable, list[str]]:
    """Build a table on the guess that the row at `position` is its header.

    Returns the table, and for each column the unit written below its heading, or "". If the next
    row has no numbers, it is taken as part of the header: each of its cells is either a unit, or
    the column's real heading below a group heading.
    """
    cells, lower, last = grid.cells(position), [""] * len(grid.columns), position
    if position + 1 < len(grid) and not any(map(is_value, grid.cells(position + 1))):
        lower, last = grid.cells(position + 1), position + 1
    units = [bare_unit(cell) if headings.is_unit(bare_unit(cell)) else "" for cell in lower]
    cells = [
        upper if unit or is_missing(cell) else cell
        for upper, cell, unit in zip(cells, lower, units, strict=True)
    ]
    roles = {role: indices[0] for role, indices in claims(cells, headings).items()}
    extras = {
        meaning.role: Extra(index, meaning.unit)
        for index, cell in enumerate(cells)
        if (meaning := headings.extra(cell))
    }
    table = FileTable(
        body=grid.take(np.arange(last + 1, len(grid))),
        header_row=int(grid.rows[position]),
        header_width=len(cells),
        headings=cells,
        roles={role: index for role, index in roles.items() if role not in (PROPERTY, VALUE)},
        units={},
        extras=extras,
        width=len(cells),
        header_lines=tuple(grid.rows[position : last + 1].tolist()),
    )
    return table, units


def _candidates(table: FileTable, units: list[str], headings: Headings) -> dict[str, str | None]:
    """Return the heading and unit of each unread column of numbers that could be a property."""
    candidates = {}
    for heading, column, lower in zip(table.headings, table.body.columns, units, strict=True):
        unit = headings.unit_in(heading) or lower or None
        is_unread = not (headings.meaning(heading) or headings.extra(heading))
        if (
            is_unread
            and 0 < len(heading) < limits.NAME_LENGTH
            and may_be_property(heading, unit)
            and holds_measurements(column)
            and not holds_years(column)
        ):
            candidates[heading] = unit
    return candidates


def _advise_columns(
    table: FileTable, candidates: Mapping[str, str | None], headings: Headings, remarks: Remarks
) -> None:
    """Suggest layout settings that would read the candidate columns as a property.

    A suggestion is made only if there is a single candidate, or if the candidates together form a
    wide table, with a column per year, mill or replicate. After a wrong suggestion, other numbers
    would be stored as strengths. So, unless the headings are all years, each heading must have a
    word or a unit that suggests a stress.
    """
    if len(candidates) > 1 and all(re.fullmatch(r"(?:19|20)\d\d", name) for name in candidates):
        remarks.advise(wide="{year}")
        return
    if not candidates or not all(_suggests_stress(*pair) for pair in candidates.items()):
        return
    first = next(iter(candidates))
    name = "moe" if resembles(first, "moe") else other_strength(first) or "mor"
    stems = {re.sub(r"[\W_]*\d+\W*$", "", headings.without_unit(text)) for text in candidates}
    by_mill = headings.under(wide="{mill} {property}")
    if len(candidates) == 1:
        remarks.advise(columns={name: first})
    elif len(stems) == 1 and (stem := stems.pop()):
        are_years = all(re.search(r"(?:19|20)\d\d", text) for text in candidates)
        remarks.advise(columns={name: stem}, wide="{property} " + ("{year}" if are_years else "*"))
    elif all(map(by_mill.wide, candidates)) and "mill" not in table.roles:
        remarks.advise(wide=by_mill.layout.wide)


def _suggests_stress(heading: str, unit: str | None) -> bool:
    has_word = any(resembles(heading, role) for role in ("mor", "moe", "strength", "peak"))
    return has_word or is_stress(unit or "")


def _advise_headings(grid: Grid, remarks: Remarks) -> None:
    """Suggest a `headings` setting for a file without a header, if its columns are obvious.

    The columns are obvious if the file has just one column of measurements, and at most one other
    column, which holds years. Nothing is suggested for a file with a column of names, because the
    names could be mills, products or lots.
    """
    names = [
        "year" if holds_years(column) else "mor" if holds_measurements(column) else None
        for column in grid.columns
    ]
    if sorted(map(str, names)) in (["mor"], ["mor", "year"]):
        remarks.advise(headings=names)
