"""Decide whether each row without a value is a note, or a board whose value is missing."""

import re

import numpy as np

from drm.settings.files import FLAGS

from ..cells.flags import BreakStatus, outcome
from ..cells.names import heading_key
from ..cells.numbers import has_mark, is_missing, is_number
from ..cells.years import is_short_date, year_of
from ..grid import CellKind, Mask
from ..problems import Remarks
from .headings import Headings
from .labels import id_form
from .table import FileTable
from .vocabulary import other_strength

_SAID = (BreakStatus.BROKE, BreakStatus.SURVIVED)


def note_rows(table: FileTable, headings: Headings, remarks: Remarks) -> Mask:
    """Return a mask of the rows that are only text, such as a signature below the table.

    The text of these rows is added to `table.titles`. A row whose number seems to be in the wrong
    column is noted as a reason to refuse the file, and is included in the mask too.
    """
    body, values = table.body, table.value_columns()
    own = [column.own() for column in body.columns]
    cells, valueless = body.count(own), body.count(own[index] for index in values) == 0
    notes = valueless & (cells <= 1)
    for index in values:
        notes |= (cells == 1) & own[index] & body.columns[index].by_shape(_is_decoration)
    if table.has("year"):
        notes = _by_year(table, notes, valueless, cells <= 2)
    notes &= ~(valueless & _are_boards(table, headings, valueless))
    astray = valueless & _misplaced_values(table, valueless)
    body.refuse(remarks, "misplaced-number", astray)
    notes &= ~astray
    if notes.any():
        remarks.understand("notes", body.tally(notes, "row"))
        for position in np.flatnonzero(notes).tolist():
            table.titles[int(body.rows[position])] = line_of(body.cells(position))
    return notes | astray


def refuse_other_headers(table: FileTable, remarks: Remarks) -> None:
    """Refuse a row that repeats the header, but with an unknown heading over the values."""
    body, values = table.body, table.value_columns()
    repeats = (
        column.by_shape(lambda shape, heading=heading: shape.casefold() == heading.casefold())  # type: ignore[misc]
        & column.own()
        for index, (column, heading) in enumerate(zip(body.columns, table.headings, strict=False))
        if heading and index not in values
    )
    rows = (body.count(repeats) > 0) & ~table.valued(body)
    for position in np.flatnonzero(rows)[:1000].tolist():
        cells = body.cells(position)
        if heading := next((cells[index] for index in values if not is_missing(cells[index])), ""):
            if name := other_strength(heading) or heading_key(heading):
                remarks.advise(columns={name: heading})
            raise remarks.refusal("unknown-table", body.spot(position), heading=heading)


def line_of(cells: list[str]) -> str:
    """Join a row's filled cells with tabs, giving a merged cell's text only once."""
    return "\t".join(dict.fromkeys(filter(None, cells)))


def _are_boards(table: FileTable, headings: Headings, valueless: Mask) -> Mask:
    """Mark the rows that look like boards, so that they are not taken for notes.

    A row looks like a board if it says whether the board broke, or if it has an id or a name with
    the same pattern as in the rows that have values. `valueless` marks the rows without a value.
    """
    body, has_proof = table.body, bool(headings.layout.proof)
    flags = [body.columns[table.extras[flag].at] for flag in FLAGS if flag in table.extras]
    signs = [column.by_text(lambda t: outcome(t, "broken") in _SAID) for column in flags]
    for column in body.columns if valueless.any() else ():
        usual = column.take(~valueless)
        if has_proof or (len(usual) and usual.filled.mean() > 0.9):  # else it may head a group
            forms = {*map(id_form, usual.shapes)}
            alike = np.isin(column.by_shape(id_form, object), [*forms])
            if "9999" not in usual.shapes:  # among shorter ids, a year is a title
                alike &= ~column.by_shape("9999".__eq__)
            signs.append(column.own() & (valueless.all() or alike))
    return body.count(signs) > 0


def _is_decoration(shape: str) -> bool:
    return bool(re.fullmatch(r"```\w*|[-=_*]{4,}|#\s.*", shape))


def _is_year(text: str) -> bool:
    return bool(year_of(text)) or is_short_date(text) or bool(re.fullmatch(r"\d{5}(\.\d+)?", text))


def _by_year(table: FileTable, notes: Mask, valueless: Mask, sparse: Mask) -> Mask:
    """Return the mask `notes`, corrected by using the table's column of years.

    A row that has few cells (`sparse`) and no value (`valueless`) is a board if it has a year, and
    otherwise a note. The same test is applied to short rows below the table's last number, because
    a footer's text may stand in a column of values.
    """
    body, year = table.body, table.column("year")
    columns = [body.columns[index] for index in table.value_columns()]
    numeric = (
        body.count(c.by_shape(_may_be_value) & (c.kinds != CellKind.MERGED) for c in columns) > 0
    )
    below = np.arange(len(body)) > np.flatnonzero(numeric).max(initial=-1)
    sentence = body.count(c.by_shape(lambda shape: shape.count(" ") > 1) for c in columns) > 0
    rest = sparse & (valueless | (below & (year.filled | sentence)))
    notes = notes.copy()
    notes[rest] = ~year.take(rest).by_text(lambda text: _is_year(text) or is_number(text))
    return notes


def _may_be_value(shape: str) -> bool:
    return "9" in shape and len(re.findall(r"[^\W\d_]{2,}", shape)) < 2


def _misplaced_values(table: FileTable, valueless: Mask) -> Mask:
    """Mark the rows whose value seems to be in another column, or joined to other fields."""
    body = table.body
    astray = np.zeros(len(body), bool)
    if not valueless.any():
        return astray
    if body.delimiter:
        alone = body.count(column.filled for column in body.columns[1:]) == 0
        astray |= alone & body.columns[0].by_shape(_is_undivided_row)
    # Only a row that lacks a field can have its value further left. In any other, the 20.5 in a
    # column of whole numbers is just that.
    is_short = body.widths is not None and body.widths < table.header_width
    for index, column in enumerate(body.columns):
        if index == table.roles.get("year"):
            odd = column.take(valueless).by_text(lambda t: is_number(t) and not _is_year(t))
            astray[valueless] |= odd
        elif table.headings[index] and index < max(table.value_columns()):
            marked, others = column.by_shape(has_mark), column.filled & ~valueless
            is_unusual = bool(others.any() and not marked[others].any())
            astray |= marked & is_short & is_unusual
    return astray


def _is_undivided_row(shape: str) -> bool:
    """Whether a cell is a whole row that was written with another delimiter."""
    delimiter = next((sign for sign in ";\t|," if sign in shape), None)
    pieces = [piece.strip(' "') for piece in shape.split(delimiter)]
    if re.search("9 [x×] 9", shape) and delimiter is None:
        return False  # a size, as a title
    numbers = [piece for piece in pieces if is_number(piece)]
    if len(pieces) < 2 or delimiter not in (",", None):
        return len(pieces) > 1 and bool(numbers)
    is_row = len(numbers) > 1 or any(map(has_mark, numbers))
    return is_row and len(numbers) >= len(pieces) / 2 and not re.fullmatch(r"99? \D+ 9999", shape)
