"""The tables in a grid: where their headers are, and which column gives which field."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from drm.domain.units import factor, is_stress
from drm.settings import FIELDS

from ..cells.numbers import MISSING, is_number
from ..cells.years import year_of
from ..grid import Codes, Column, Grid, Mask
from ..problems import Remarks, Spot, listed, quoted
from .headings import PROPERTY, UNIT, VALUE, Headings, Meaning, Rank, bare_unit

PLACE_FIELDS = ("product", "year", "region", "mill")


@dataclass(frozen=True, eq=False)
class Table:
    """The rows under one header."""

    body: Grid
    header_row: int
    header_width: int
    headings: list[str]
    roles: dict[str, int]  # the column of each field, property, PROPERTY, VALUE and UNIT
    units: dict[str, str | None]  # for each role that has values
    titles: list[str]

    def column(self, role: str) -> Column:
        return self.body.columns[self.roles[role]]

    def heading(self, role: str) -> str:
        return self.headings[self.roles[role]]

    def spot(self, role: str | None = None) -> Spot:
        return Spot(self.body.sheet, None, self.heading(role) if role else None)

    def has(self, role: str) -> bool:
        """Whether a column gives this role: an empty one does not."""
        return role in self.roles and bool(self.column(role).filled.any())

    def value_columns(self) -> list[int]:
        return [self.roles[role] for role in self.units]

    def valued(self, grid: Grid) -> Mask:
        """The rows of a grid that have a number where this table has its values."""
        return grid.count(grid.columns[at].by_shape(is_number) for at in self.value_columns()) > 0

    def take(self, positions: Codes | Mask) -> Self:
        return replace(self, body=self.body.take(positions))


def find_tables(grid: Grid, headings: Headings, remarks: Remarks) -> list[Table]:
    """One table for each different header. A repeated header continues its table."""
    filled = grid.count(column.filled for column in grid.columns) > 0
    headers = _header_positions(grid, headings, remarks)
    while len(headers) > 1 and _is_title(grid, headers[0], headers[1], headings):
        del headers[0]
    found: dict[tuple[str | None, ...], tuple[Table, list[Codes]]] = {}
    for start, end in zip(headers, [*headers[1:], len(grid)], strict=False):
        positions = start + 1 + np.flatnonzero(filled[start + 1 : end])
        cells = grid.cells(start)
        below = grid.cells(positions[0]) if len(positions) else []
        if _is_units_row(cells, below, headings):
            if start == headers[0]:
                remarks.understand("units row", str(grid.spot(positions[0])))
            positions = positions[1:]
        else:
            below = [""] * len(cells)
        table = _table(grid, start, below, headings, remarks)
        key = (*table.headings, *table.units.values())
        if not any(table.units.values()):  # a repeated header need not repeat the units row
            key = next(
                (other for other in reversed(found) if other[: len(cells)] == (*cells,)), key
            )
        found.setdefault(key, (table, []))[1].append(positions)
    tables = [table.take(np.concatenate(parts)) for table, parts in found.values()]
    if tables:
        above = grid.take(np.flatnonzero(filled[: headers[0]]))
        _refuse_specimens_above(above, tables[0], remarks)
        titles = ["\t".join(above.cells(at)).strip() for at in range(min(len(above), 100))]
        tables = [replace(table, titles=titles) for table in tables]
    return tables


def _header_positions(grid: Grid, headings: Headings, remarks: Remarks) -> list[int]:
    def heads_values(text: str) -> bool:
        meaning = headings.meaning(text)
        return meaning is not None and headings.has_values(meaning.role)

    heads = np.zeros((len(grid.columns), len(grid)), bool)
    for index, column in enumerate(grid.columns):
        if (maybe := column.by_shape(headings.may_head_values)).any():
            heads[index, maybe] = column.take(maybe).by_text(heads_values)

    positions: list[int] = []
    roles: dict[str, int] = {}
    candidates = np.flatnonzero(heads.any(axis=0))
    while len(candidates):
        position, candidates = int(candidates[0]), candidates[1:]
        cells = grid.cells(position)
        if _is_header(cells, roles, headings):
            positions.append(position)
            earlier, roles = roles, {r: at[0] for r, at in _candidates(cells, headings).items()}
            if roles != earlier:  # a long table names a property in every row
                ignored = [roles[PROPERTY]] if {PROPERTY, VALUE} <= roles.keys() else []
                below = np.delete(heads[:, position + 1 :], ignored, axis=0)
                candidates = position + 1 + np.flatnonzero(below.any(axis=0))
        elif roles and headings.score(cells) > 1 and _names_a_place(cells, headings):
            remarks.problem(
                grid.spot(position), "a second table begins beside the first. Move it below."
            )
    return positions


def _is_title(grid: Grid, position: int, following: int, headings: Headings) -> bool:
    """Whether a row only mentions a property above the real header, as "Test, MOR" does."""
    cells, below = grid.cells(position), grid.cells(following)
    roles = _candidates(cells, headings)
    values = [at for role, found in roles.items() if headings.has_values(role) for at in found]
    between = np.arange(position + 1, following)
    if not any(grid.columns[at].take(between).by_shape(_has_digit).any() for at in values):
        return headings.score(cells) < headings.score(below) or len(roles) == 1
    is_pair = len(roles) == 1 and sum(map(bool, cells)) == 2 and any(cells[: values[0]])
    return is_pair and cells != below and roles.keys() <= _candidates(below, headings).keys()


def _names_a_place(cells: list[str], headings: Headings) -> bool:
    return any(role in FIELDS for role in _candidates(cells, headings))


def _is_header(cells: list[str], current: dict[str, int], headings: Headings) -> bool:
    """Whether a row that names values is a header, and not a title, a remark or a summary."""
    score = headings.score(cells)
    if not score or any(is_number(cells[index]) for index in current.values()):
        return False
    roles = _candidates(cells, headings)
    if score > 1:
        return score > 2 or PROPERTY not in roles or VALUE in roles  # not "Property, MOR"
    if any(is_number(cell) or cell.endswith(":") for cell in cells):
        return False
    return not current or any(found[0] in current.values() for found in roles.values())


def _candidates(cells: list[str], headings: Headings) -> dict[str, list[int]]:
    """For each role, the columns that have the best claim to it."""
    claims: dict[str, list[tuple[Rank, int]]] = {}
    for index, cell in enumerate(cells):
        if meaning := headings.meaning(cell):
            for role in {meaning.role: None} | dict.fromkeys(headings.also_gives(cell)):
                claims.setdefault(role, []).append((meaning.rank, index))
    return {
        role: [index for rank, index in found if rank == min(found)[0]]
        for role, found in claims.items()
    }


def _is_units_row(header: list[str], cells: list[str], headings: Headings) -> bool:
    if not cells:
        return False
    roles = {role: found[0] for role, found in _candidates(header, headings).items()}
    if "year" in roles and year_of(cells[roles["year"]]):
        return False
    under = [cells[index] for role, index in roles.items() if headings.has_values(role)]
    stated = [cell for cell in under if cell.casefold() not in MISSING]
    if not stated:
        return "year" in roles and not any(
            len(bare_unit(cell)) > 4 or _has_digit(cell) for cell in cells
        )
    return all(
        headings.is_unit(bare_unit(cell)) or (cell != bare_unit(cell) and not _has_digit(cell))
        for cell in stated
    )


def _has_digit(text: str) -> bool:
    return any(map(str.isdigit, text))


def _table(grid: Grid, start: int, below: list[str], headings: Headings, remarks: Remarks) -> Table:
    """The table of the header at `start`, whose body is still the whole grid."""
    # Under a row that names groups of columns, the other headings stand beside the units.
    cells = [
        cell or (under if headings.meaning(under) else "")
        for cell, under in zip(grid.cells(start), below, strict=True)
    ]
    candidates = _candidates(cells, headings)
    if not candidates.keys().isdisjoint(headings.properties):
        candidates = {role: at for role, at in candidates.items() if role not in (PROPERTY, VALUE)}
    for role, found in candidates.items():
        if len(found) > 1 and role != UNIT:
            remarks.problem(grid.spot(start), _two_columns(role, [cells[at] for at in found]))
    roles = {role: found[0] for role, found in candidates.items()}

    above = grid.cells(start - 1) if start else [""] * len(cells)
    units: dict[str, str | None] = {}
    for role, index in roles.items():
        if headings.has_values(role):
            meaning = headings.meaning(cells[index]) or Meaning(role, Rank.USUAL)
            over, under = bare_unit(above[index]), bare_unit(below[index])
            stated = [meaning.unit, over if is_stress(over) else None]
            stated.append(None if under.casefold() in MISSING else under)
            units[role] = one_unit(stated, grid.spot(start, cells[index]), remarks)
    width = len(cells) if grid.widths is None else int(grid.widths[start])
    return Table(grid, int(grid.rows[start]), width, cells, roles, units, [])


def one_unit(stated: Iterable[str | None], spot: Spot, remarks: Remarks) -> str | None:
    """The unit, where a file states it in several ways that must agree."""
    units = [unit for unit in stated if unit]
    if other := next((unit for unit in units if factor(units[0], unit) != 1), None):
        remarks.problem(spot, f"has two units, {quoted(units[0])} and {quoted(other)}. Remove one.")
    return units[0] if units else None


def _two_columns(role: str, names: list[str]) -> str:
    what = {PROPERTY: "the property", VALUE: "the value"}.get(role, role)
    cause = f"{len(names)} columns give {what}: {listed(map(quoted, names))}."
    if len({*names}) == 1:
        return f"{cause} Rename one, or put tables that stand side by side below each other."
    if role in (PROPERTY, VALUE):
        return f"{cause} Name the wrong one in files.skip_columns."
    return f"{cause} Choose with {role} = {quoted(names[0])} under [columns]."


def _refuse_specimens_above(above: Grid, table: Table, remarks: Remarks) -> None:
    """Sorting a sheet can move its header down among the specimens."""
    if not len(above):
        return
    values = table.value_columns()
    alike = table.valued(above)
    if "year" in table.roles:
        alike &= above.columns[table.roles["year"]].by_text(year_of)
    else:
        for index, column in enumerate(table.body.columns):
            if index not in values and len(column):
                alike &= above.columns[index].by_shape({*column.shapes}.__contains__)
    cause = f"looks like a specimen, but stands above the header in row {table.header_row}."
    above.refuse(remarks, alike, None, lambda _: f"{cause} Move the header up.")
