"""Split a grid into its tables, which may be below or beside each other."""

import re
from dataclasses import replace

import numpy as np

from drm.domain.units import is_stress
from drm.settings import FIELDS

from ..cells.names import heading_key
from ..cells.numbers import is_missing, is_value
from ..cells.years import year_of
from ..grid import Codes, Grid, spread_right
from ..problems import Remarks
from ..wording import Spot, quoted_list
from .headers import Header, claims, find_headers, is_units_row
from .headings import Headings, Meaning, bare_unit
from .note_rows import line_of
from .other_tables import other_tables
from .table import Extra, FileTable, Given, one_unit
from .vocabulary import PROPERTY, UNIT, VALUE, may_be_property
from .wide import wide_columns

_CHOOSE = "Run `drm setup FILE` to choose one, or name the others in skip_columns."


def find_tables(grid: Grid, headings: Headings, remarks: Remarks) -> list[FileTable]:
    """Return the tables of a grid, one for each different header.

    If the same header occurs again further down, the rows under both belong to one table.
    """
    blocks = _side_by_side(grid, headings)
    return [table for block in blocks for table in _below_each_other(block, headings, remarks)]


def _side_by_side(grid: Grid, headings: Headings) -> list[Grid]:
    """Split a grid at each empty column that separates two tables of the same property."""
    layout = headings.layout
    empty = [index for index, column in enumerate(grid.columns) if not column.own().any()]
    if not empty or layout.headings or layout.wide:
        return [grid]

    def block(start: int, end: int) -> Grid:
        widths = grid.widths
        if widths is not None:
            widths = (widths - start).clip(0, end - start if end < len(grid.columns) else None)
        return replace(grid, columns=grid.columns[start:end], widths=widths)

    starts, seen = [0], set[str]()
    for start, end in zip([-1, *empty], [*empty, len(grid.columns)], strict=True):
        if end > start + 1:
            headers = find_headers(block(start + 1, end), headings, Remarks(""))
            roles = {role for header in headers[:1] for role in claims(header.cells, headings)}
            if any(map(headings.has_values, roles & seen)):
                starts.append(start + 1)
                seen = set()
            seen |= roles
    if len(starts) == 1:
        return [grid]
    return [*map(block, starts, [*(start - 1 for start in starts[1:]), len(grid.columns)])]


def _below_each_other(grid: Grid, headings: Headings, remarks: Remarks) -> list[FileTable]:
    """Return the tables that are stacked from top to bottom in a grid, each with its titles.

    Tables that stand side by side must already have been split into separate grids.
    """
    filled = grid.count(column.filled for column in grid.columns) > 0
    headers = find_headers(grid, headings, remarks)
    if headers:
        filled &= ~other_tables(grid, headers, headings, remarks)
    by_header: dict[tuple[object, ...], tuple[FileTable, list[Codes]]] = {}
    above = np.flatnonzero(filled[: max(headers[0].top, 0)]).tolist() if headers else []
    keys = {next(filter(None, grid.cells(index))) for index in above[-100:]}
    for header, end in zip(headers, [*(h.top for h in headers[1:]), len(grid)], strict=False):
        positions = header.bottom + 1 + np.flatnonzero(filled[header.bottom + 1 : end])
        under = grid.cells(positions[0]) if len(positions) else []
        header_lines = grid.rows[header.top : header.bottom + 1].tolist()
        if under and is_units_row(header.cells, under, headings):
            header_lines.append(int(grid.rows[positions[0]]))
            if header is headers[0]:
                remarks.understand("units row", str(grid.spot(positions[0])))
            positions = positions[1:]
        else:
            under = [""] * len(header.cells)
        table = _table(grid, header, under, headings, remarks)
        table = replace(table, width=len(grid.columns), header_lines=tuple(header_lines))
        if not table.units:
            if header is headers[0]:
                return []
            raise remarks.refusal(
                "unknown-table", grid.spot(header.position), heading=line_of(header.cells)
            )
        while len(positions) and end < len(grid) and _is_title(grid, positions[-1], table, keys):
            above.append(int(positions[-1]))
            positions = positions[:-1]
        key = (
            *table.headings,
            *table.units.values(),
            *(table.extras.values() if any(under) else ()),
        )
        if not any(under):  # a repeated header need not repeat the units row
            alike = (
                k
                for k, (other, _) in reversed(by_header.items())
                if other.headings == table.headings
            )
            key = key if any(table.units.values()) else next(alike, key)
        by_header.setdefault(key, (table, []))[1].append(positions)
    tables = [table.take(np.concatenate(parts)) for table, parts in by_header.values()]
    if not tables:
        return []
    _account_for_titles(grid.take(np.array(above, int)), tables[0], headings, remarks)
    titles = {int(grid.rows[index]): line_of(grid.cells(index)) for index in above[-10_000:]}
    tops = tuple(int(grid.rows[header.top]) if header.position >= 0 else 0 for header in headers)
    return [replace(table, titles=titles, header_rows=tops) for table in tables]


def _is_title(grid: Grid, position: int, table: FileTable, keys: set[str]) -> bool:
    """Whether a row just above a repeated header is a title for the table below that header.

    The row is a title if it resembles the titles above the grid's first header. `keys` has the
    first cell of each of those titles. Titles that are missed here are recognised later, as notes.
    """
    cells = grid.cells(position)
    line, values = line_of(cells), [cells[index] for index in table.value_columns()]
    if (first := line.partition("\t")[0]) in keys:
        return first.endswith(":") or not any(map(is_value, cells))
    return bool(keys) and line in values and not is_missing(line) and not is_value(line)


def _table(
    grid: Grid, header: Header, under: list[str], headings: Headings, remarks: Remarks
) -> FileTable:
    """Build a `FileTable` from a header, by giving each column its role and unit.

    The table's body is still the whole grid. The caller narrows it to the rows under this header.
    """
    # Under a row that names groups of columns, the other headings are beside the units.
    cells = [
        lower if headings.meaning(lower) and not headings.meaning(cell) else cell
        for cell, lower in zip(header.cells, under, strict=True)
    ]
    row = int(grid.rows[header.position]) if header.position >= 0 else None
    spot, claimed = Spot(grid.sheet, row), claims(cells, headings)
    wide = wide_columns(grid, cells, headings)
    if wide or not claimed.keys().isdisjoint(headings.properties):
        gone = (PROPERTY, VALUE, *(headings.properties if wide else ()))
        claimed = {role: position for role, position in claimed.items() if role not in gone}
    elif PROPERTY not in claimed:
        claimed.pop(VALUE, None)
    joins = _joins(cells, claimed, headings, spot, remarks)
    claimed |= {field: parts[:1] for field, parts in joins.items()}
    above = grid.cells(header.position - 1) if header.position > 0 else [""] * len(cells)
    units_above = above if _is_units_above(grid, header, above, headings) else [""] * len(cells)
    for role, columns in claimed.items():
        if len(columns) > 1 and role != UNIT:
            advice = _two_columns(role, columns, cells, above, row, headings, remarks)
            _refuse_several(role, [cells[position] for position in columns], advice, spot, remarks)
    roles = {role: columns[0] for role, columns in claimed.items()}
    meanings = {f"{meaning.role} {position}": meaning for position, meaning in wide.items()}
    roles |= dict(zip(meanings, wide, strict=True))

    units: dict[str, str | None] = {}
    for role, index in roles.items():
        if role in meanings or headings.has_values(role):
            meaning = meanings.get(role) or headings.meaning(cells[index])
            over, lower = bare_unit(units_above[index]), bare_unit(under[index])
            stated = [meaning and meaning.unit, over if is_stress(over) else None]
            stated.append(None if is_missing(lower) else lower)
            units[role] = one_unit(stated, spot._replace(column=cells[index]), remarks)
    width = len(cells)
    if grid.widths is not None:
        declared = len(headings.layout.headings[:width])
        width = declared or max(1, int(grid.widths[header.top : header.bottom + 1].max()))
    given: dict[str, Given] = {}
    if headings.layout.sheet and grid.sheet is not None:
        given[headings.layout.sheet] = Given(grid.sheet, "the sheet's name")
    extras = _extras(cells, under, headings, spot, remarks)
    return FileTable(grid, row, width, cells, roles, units, extras, joins, meanings, given)


def _is_units_above(grid: Grid, header: Header, above: list[str], headings: Headings) -> bool:
    """Whether the row directly above a header is a row of units.

    Every filled cell must be a unit or a known heading. A line with other text, such as a machine's
    "Grip pressure, 6, ksi", may have a unit above the values by accident, and is read as a title.
    """
    position = header.position
    if position < 1 or grid.rows[position] - grid.rows[position - 1] > 1:
        return False
    return all(
        is_missing(cell) or headings.is_unit(bare_unit(cell)) or headings.meaning(cell)
        for cell in above
    )


def _joins(
    cells: list[str],
    claimed: dict[str, list[int]],
    headings: Headings,
    spot: Spot,
    remarks: Remarks,
) -> dict[str, list[int]]:
    """Return the columns of each field that the settings join, such as Grade and Size.

    A table that has only some of a field's parts is refused.
    """
    keys, joins = [*map(heading_key, cells)], {}
    for field, names in headings.joins.items():
        lacking = [name for name in names if heading_key(name) not in keys]
        if not lacking:
            joins[field] = [keys.index(heading_key(name)) for name in names]
        elif len(lacking) < len(names) and field not in claimed:
            remarks.problem(
                "missing-column",
                spot,
                heading=lacking[0],
                purpose=f"is a part of the {field}",
                headings=quoted_list(filter(None, cells), 12),
            )
            present = [name for name in names if name not in lacking]
            remarks.advise(columns={field: {"join": present} if present[1:] else present[0]})
    return joins


def _extras(
    cells: list[str], under: list[str], headings: Headings, spot: Spot, remarks: Remarks
) -> dict[str, Extra]:
    """Find the columns of dates, of flags, and of measures such as moisture."""
    claimed: dict[str, list[tuple[Meaning, int]]] = {}
    for index, cell in enumerate(cells):
        if meaning := headings.extra(cell):
            claimed.setdefault(meaning.role, []).append((meaning, index))
    extras = {}
    for role, rivals in claimed.items():
        best = [pair for pair in rivals if pair[0].rank == min(rival.rank for rival, _ in rivals)]
        meaning, index = best[0]
        names = [cells[index] for _, index in best]
        if len(best) == 1 or role == "date":
            lower = bare_unit(under[index]) if not is_missing(under[index]) else None
            extras[role] = Extra(index, lower or meaning.unit)
            if len(best) > 1:
                text = f"{quoted_list(names)} all give dates, and the first was read."
                remarks.warn("dates", spot, text, _CHOOSE)
        elif role in ("censored", "broken"):
            _refuse_several(role, names, _CHOOSE, spot, remarks)
        else:
            text = f"{len(names)} columns give {role}: {quoted_list(names)}. None was read."
            remarks.warn("measures", spot, text, _CHOOSE)
    return extras


def _refuse_several(role: str, names: list[str], advice: str, spot: Spot, remarks: Remarks) -> None:
    what = {PROPERTY: "the property", VALUE: "the value"}.get(role, role)
    facts = {"count": len(names), "role": what, "headings": names, "advice": advice}
    remarks.problem("several-columns", spot, **facts)


def _two_columns(
    role: str,
    columns: list[int],
    cells: list[str],
    above: list[str],
    row: int | None,
    headings: Headings,
    remarks: Remarks,
) -> str:
    """Return a sentence of advice for a header in which several columns have the same role.

    If some layout settings would resolve the conflict, they are also added to `remarks`, for the
    user to paste into drm.toml.
    """
    names = [cells[index] for index in columns]
    if role in (PROPERTY, VALUE):
        return "Name all but one in skip_columns."
    if len({*names}) == 1:
        groups = [spread_right(above)[index] for index in columns]
        if row and len({*groups} - {""}) == len(columns) and "mill" not in claims(cells, headings):
            remarks.advise(header_rows=[row - 1, row], wide="{mill} {property}")
        return (
            "Rename one, leave an empty column between tables that are side by side, or "
            "declare header_rows and wide under [[layouts]]."
        )
    if role in FIELDS or len({re.sub(r"\d", "", heading_key(name)) for name in names}) > 1:
        likely = [n for n in names if role in FIELDS or may_be_property(n, headings.unit_in(n))]
        if len(likely) == 1:
            remarks.advise(columns={role: likely[0]})
        return _CHOOSE
    remarks.advise(wide="{property} *")
    wide = headings.under(wide="{property} *").wide
    parts = {cell: meaning.parts for cell in cells if (meaning := wide(cell))}
    if others := [
        cell
        for cell, heading_parts in parts.items()
        if not all(t.isdigit() for _, t in heading_parts)
    ]:
        remarks.advise(skip_columns=others)  # such as "MOR required"
    return "If each cell is a specimen of its own, read them all with wide."


def _account_for_titles(
    above: Grid, table: FileTable, headings: Headings, remarks: Remarks
) -> None:
    """Record the numbers above a table's header as left out.

    If a row above the header looks like a board, as happens when a sheet is sorted together with
    its header, the file is refused.
    """
    values, numbers = table.value_columns(), table.valued(above)
    if not numbers.any():
        return
    replace(table, body=above).leave_out(numbers, "above the header", remarks)
    alike = numbers & (not headings.layout.header_rows) & ~above.named(headings.layout.skip_rows)
    if "year" in table.roles:
        alike &= above.columns[table.roles["year"]].by_text(year_of)
    else:
        for index, column in enumerate(table.body.columns):
            if index not in values and len(column):
                alike &= above.columns[index].by_shape({*column.shapes}.__contains__)
    above.refuse(remarks, "row-above-header", alike, header_row=table.header_row)
    if alike.any():
        remarks.advise(skip_rows=above.references(alike))

    def is_key(text: str) -> bool:
        return text.endswith(":") or bool(headings.meaning(text) or headings.extra(text))

    keyed = above.count(column.by_text(is_key) for column in above.columns[: max(values)]) > 0
    if (rows := numbers & ~keyed).any():
        tally = above.tally(rows, "row")
        text = f"skipped {tally} with a number in a column of values, above the header."
        remarks.warn("notes", Spot(), text)
