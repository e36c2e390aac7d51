"""Find the header rows of a grid, and the heading that each gives to a column."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from drm.settings import FIELDS

from ..cells.names import NAME_FIELDS
from ..cells.numbers import is_missing, is_number, is_value
from ..cells.years import year_of
from ..grid import Grid, Mask, spread_right
from ..problems import Remarks
from .headings import Headings, Rank, bare_unit
from .vocabulary import PROPERTY, VALUE

_TITLE_KEY = re.compile(r"(?i)\W*(?:test|method|property|type|prüf|essai)[\w ]*\W*")


class Header(NamedTuple):
    """A table's headings, and the indices in the grid of the rows that they come from."""

    cells: list[str]
    position: int  # of the row that names the values; -1 if the file has no header
    top: int
    bottom: int


def find_headers(grid: Grid, headings: Headings, remarks: Remarks) -> list[Header]:
    """Return every header of a grid, including repeated ones.

    If the layout declares the headings or their rows, that declaration is used instead of a search.
    """
    layout = headings.layout
    if layout.headings or layout.header_rows or headings.wide_without_property:
        return _declared(grid, headings)
    positions = _header_positions(grid, headings, remarks)
    while len(positions) > 1 and _is_title(grid, positions[0], positions[1], headings):
        del positions[0]
    below = {*positions}
    return [_header(grid, index, headings) for index in positions if index + 1 not in below]


def likely_header(grid: Grid) -> int | None:
    """Guess the index of the header row when no heading is recognised, or return None.

    The guess is the row of text with the most distinct cells that lies just above rows of numbers.
    """
    rows = [grid.cells(index) for index in range(min(len(grid), 50))]
    numeric = [any(map(is_value, row)) and not _years(row[1:]) for row in rows]
    sizes = [len({*row} - {""}) for row in rows]

    def merit(index: int) -> tuple[bool, int, int]:
        """Return a sort key that is highest for the row that is most likely the header.

        A row with no gap between it and the numbers below is preferred. Ties go to the row with
        more distinct cells, and then to the row nearer the top.
        """
        first = numeric.index(True, index)
        joined = all(sizes[index:first]) and grid.rows[first] - grid.rows[index] == first - index
        return joined and all(numeric[first : first + 2]), sizes[index], -index

    candidates = [
        index
        for index in range(len(rows))
        if not numeric[index] and any(numeric[index + 1 : index + 4])
    ]
    best = max(candidates, key=merit, default=None)
    if best is None or 2 * sum(map(bool, rows[best])) < np.median(sizes[best + 1 :]):
        return None
    return best


def claims(cells: Sequence[str], headings: Headings) -> dict[str, list[int]]:
    """Return {role: column indices} for each role, such as "mill", that these headings name.

    If several headings name the same role, only the best matches are listed. For example, a heading
    that the settings declare beats a built-in one (see `Rank`).
    """
    by_role: dict[str, list[tuple[Rank, int]]] = {}
    for index, cell in enumerate(cells):
        if meaning := headings.meaning(cell):
            for role in {meaning.role: None} | dict.fromkeys(headings.also_gives(cell)):
                by_role.setdefault(role, []).append((meaning.rank, index))
    return {
        role: [index for rank, index in ranked if rank == min(ranked)[0]]
        for role, ranked in by_role.items()
    }


def is_units_row(header: list[str], cells: list[str], headings: Headings) -> bool:
    """Whether the row below a header holds the columns' units, and not a specimen."""
    roles = {role: columns[0] for role, columns in claims(header, headings).items()}
    if "year" in roles and year_of(cells[roles["year"]]):
        return False
    under = [cells[index] for role, index in roles.items() if headings.has_values(role)]
    stated = [cell for cell in under if not is_missing(cell)]
    if not stated:
        return "year" in roles and not any(
            len(bare_unit(cell)) > 4 or _has_digit(cell) for cell in cells
        )
    return all(
        headings.is_unit(bare_unit(cell)) or (cell != bare_unit(cell) and not _has_digit(cell))
        for cell in stated
    )


def _declared(grid: Grid, headings: Headings) -> list[Header]:
    """Return the header that the layout declares, and each repetition of it further down."""
    layout, width = headings.layout, len(grid.columns)
    named = [*layout.headings[:width], *[""] * (width - len(layout.headings))]
    rows = np.flatnonzero(np.isin(grid.rows, layout.header_rows)).tolist()
    if not layout.header_rows:
        if layout.headings:
            return [Header(named, -1, 0, -1)]
        rows = [index for index in [likely_header(grid)] if index is not None]
    if not rows:
        return []
    cells = named if layout.headings else _stacked([*map(grid.cells, rows)], headings)
    starts = np.arange(len(grid) - rows[-1])  # how far below the header it may be repeated
    for index in rows:
        for column in grid.columns:
            starts = starts[column.texts[column.codes[starts + index]] == column[index]]
    return [Header(cells, rows[-1] + by, rows[0] + by, rows[-1] + by) for by in starts.tolist()]


def _stacked(rows: list[list[str]], headings: Headings) -> list[str]:
    """Merge a header of several rows into one heading per column.

    A heading in an upper row also applies to the columns on its right, up to the next heading.
    """
    spread = [*map(spread_right, rows[:-1])]
    cells = []
    for index, column_cells in enumerate(zip(*rows, strict=True)):
        whole = " ".join(dict.fromkeys(filter(None, column_cells)))
        grouped = (
            [*(row[index] for row in spread), column_cells[-1]]
            if column_cells[-1]
            else column_cells
        )
        forms = [" ".join(dict.fromkeys(filter(None, grouped))), whole]
        if not any(map(is_number, column_cells)):  # a year or a number must not be lost
            forms += [" ".join(filter(None, column_cells[1:])), *reversed(column_cells)]
        known = (f for f in forms if headings.meaning(f) or headings.extra(f) or headings.wide(f))
        cells.append(next(known, whole))
    return cells


def _header(grid: Grid, position: int, headings: Headings) -> Header:
    """Build the `Header` whose main row is at `position`.

    The row above or below is merged into the headings if it holds years, as in "MOR" over "2024".
    The row above is also merged if its cells complete the headings below them.
    """
    cells = grid.cells(position)
    above, below = (
        grid.cells(index)
        if 0 <= index < len(grid) and abs(grid.rows[index] - grid.rows[position]) == 1
        else []
        for index in (position - 1, position + 1)
    )
    roles = claims(cells, headings)
    fields = [index for role, columns in roles.items() if role in FIELDS for index in columns]
    if "year" not in roles:
        if _years(below) and not any(below[index] for index in fields):
            return Header(_stacked([cells, below], headings), position, position, position + 1)
        over = [cell for cell in above if not headings.meaning(cell)]
        if _years(over) and any(len(columns) > 1 for columns in roles.values()):
            spread = spread_right(above)
            values = [index for role in roles if headings.has_values(role) for index in roles[role]]
            above = [spread[index] if index in values else cell for index, cell in enumerate(above)]
            return Header(_stacked([above, cells], headings), position, position - 1, position)
    if any(above) and not any(is_number(cell) or cell.endswith(":") for cell in above):
        stacked = _with_upper_row(grid, position, cells, above, headings)
        if stacked != cells:
            return Header(stacked, position, position - 1, position)
    return Header(cells, position, position, position)


def _with_upper_row(
    grid: Grid, position: int, cells: list[str], above: list[str], headings: Headings
) -> list[str]:
    """Merge headings with the cells above them, where the two together name a column better.

    The row above may only be a title, so a merged heading is used only if it fits the column's
    contents.
    """
    roles, stacked = claims(cells, headings), _stacked([above, cells], headings)
    upper_fields = claims(above, headings).keys() & {*FIELDS}
    values = [
        row_index
        for role, columns in roles.items()
        if headings.has_values(role)
        for row_index in columns
    ]
    below = map(grid.cells, range(position + 1, min(position + 50, len(grid))))
    rows = [row for row in below if any(is_value(row[row_index]) for row_index in values)]
    chosen, spans_values = [*cells], all(above[row_index] for row_index in values)
    for index, (cell, heading) in enumerate(zip(cells, stacked, strict=True)):
        alone, new = headings.meaning(cell), headings.meaning(heading) or headings.extra(heading)
        if heading == cell or not new or (cell and heading == above[index] != bare_unit(cell)):
            continue
        if alone:
            fits = (new.rank < alone.rank and new.rank == Rank.SETTINGS) or len(new.parts) > len(
                alone.parts
            )
        elif new.role in roles:
            fits = False
        else:
            texts = [row[index] for row in rows if row[index]]
            numbered = len({*texts}) == len(rows) > 1 and all(map(_has_digit, texts))
            if new.role == "year":
                fits = any(map(year_of, texts[:3]))
            elif new.role in NAME_FIELDS:  # "Mill, Cedar Creek" over the rows' numbers
                fits = len(upper_fields) > 1 or not numbered
            else:
                counts_rows = numbered and texts[:2] == ["1", "2"]
                is_header = len(upper_fields) > (new.role == "lot") or bool(cell)
                fits = is_header or ((spans_values or new.role == "lot") and not counts_rows)
        chosen[index] = heading if fits else cell
    if chosen == cells and not spans_values:
        return cells
    return [
        cell or (upper if not headings.meaning(upper) else "")
        for cell, upper in zip(chosen, above, strict=True)
    ]


def _years(cells: Sequence[str]) -> bool:
    """Whether a row holds nothing but two or more years that are close together."""
    texts = {*cells} - {""}
    if len(texts) < 2 or not all(re.fullmatch(r"(?:19[5-9]|20\d)\d", text) for text in texts):
        return False
    return bool(np.diff(sorted(map(int, texts))).max() <= 5)


def _header_positions(grid: Grid, headings: Headings, remarks: Remarks) -> list[int]:
    """Return the indices of the header rows: those that name a property above its values."""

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
        is_lower_row = positions[-1:] == [position - 1] and not any(map(is_value, cells))
        is_new = is_lower_row or _starts_new_table(grid, position, roles, heads[:, position])
        if _is_header(cells, {} if is_new else roles, headings):
            positions.append(position)
            earlier, roles = (
                roles,
                {r: row_index[0] for r, row_index in claims(cells, headings).items()},
            )
            if roles != earlier:  # a long table names a property in every row
                ignored = [roles[PROPERTY]] if {PROPERTY, VALUE} <= roles.keys() else []
                below = np.delete(heads[:, position + 1 :], ignored, axis=0)
                candidates = position + 1 + np.flatnonzero(below.any(axis=0))
        elif roles and headings.score(cells) > 1 and claims(cells, headings).keys() & {*FIELDS}:
            remarks.problem("adjoining-tables", grid.spot(position))
    return positions


def _starts_new_table(grid: Grid, position: int, current: dict[str, int], heads: Mask) -> bool:
    """Whether a row is the header of a new table, with an empty row above it.

    `heads` marks the columns in which this row names a property. The next row must have numbers in
    exactly those columns. `current` maps the previous header's roles to their columns, and the
    result is False if there is no previous header.
    """
    if not current or position + 1 == len(grid) or any(map(is_value, grid.cells(position))):
        return False
    apart = grid.rows[position] - grid.rows[position - 1] > 1 or not any(grid.cells(position - 1))
    numbers = {index for index, cell in enumerate(grid.cells(position + 1)) if is_value(cell)}
    return bool(apart and numbers and numbers == {*np.flatnonzero(heads).tolist()})


def _is_header(cells: list[str], current: dict[str, int], headings: Headings) -> bool:
    """Whether a row that names a property is a header, and not a specimen or a title.

    `current` maps the roles of the previous header to their columns.
    """
    score = headings.score(cells)
    if not score or any(is_value(cells[index]) for index in current.values()):
        return False
    roles = claims(cells, headings)
    if score > 1:
        return score > 2 or PROPERTY not in roles or VALUE in roles  # not "Property, MOR"
    if any(is_number(cell) or cell.endswith(":") for cell in cells):
        return False
    return not current or any(columns[0] in current.values() for columns in roles.values())


def _is_title(grid: Grid, position: int, following: int, headings: Headings) -> bool:
    """Whether a row such as "Method, MOR" is only a title above the real header at `following`."""
    cells, below = grid.cells(position), grid.cells(following)
    roles = claims(cells, headings)
    values = [
        index for role, columns in roles.items() if headings.has_values(role) for index in columns
    ]
    between = grid.take(np.arange(position + 1, following))
    digits = between.count(between.columns[index].by_shape(_has_digit) for index in values) > 0
    if not digits.any():
        return headings.score(cells) < headings.score(below) or len(roles) == 1
    filled = [index for index, cell in enumerate(cells) if cell]
    if len(roles) > 1 or filled[1:] != values or not roles.keys() <= claims(below, headings).keys():
        return False
    # The rows between decide: numbered ones are boards, and "Span, 1600" is part of a title.
    keys, stated = between.columns[filled[0]].take(digits), between.columns[values[0]]
    if cells == below or keys.by_shape(lambda shape: "9" in shape or not shape).mean() >= 0.5:
        return False
    words = stated.by_shape(lambda shape: not is_missing(shape) and not is_value(shape))
    known = all(headings.meaning(key) or headings.extra(key) for key in keys.texts)
    return known or bool(words.any()) or bool(_TITLE_KEY.fullmatch(cells[filled[0]]))


def _has_digit(text: str) -> bool:
    return any(map(str.isdigit, text))
