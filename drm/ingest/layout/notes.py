"""Rows without a value: titles above the header, and notes within the table."""

import re
from collections.abc import Mapping

import numpy as np

from drm.settings.files import FLAGS

from ..cells.flags import Outcome, outcome
from ..cells.names import heading_key
from ..cells.numbers import MISSING, has_mark, is_number
from ..cells.years import is_short_date, year_of
from ..grid import Column, Kind, Mask
from ..problems import Remarks
from ..wording import quoted, setting
from .headings import Headings
from .table import PLACE_FIELDS, Given, Table

_SAID = (Outcome.BROKE, Outcome.SURVIVED)


def note_rows(table: Table, headings: Headings, remarks: Remarks) -> Mask:
    """The rows that are words and no specimen, such as a signature below the table."""
    body, values = table.body, table.value_columns()
    own = [column.own() for column in body.columns]
    cells, valueless = body.count(own), body.count(own[index] for index in values) == 0
    notes = valueless & (cells <= 1)
    for index in values:
        notes |= (cells == 1) & own[index] & body.columns[index].by_shape(_is_decoration)
    if table.has("year"):
        notes = _by_year(table, notes, valueless, cells <= 2)
    notes &= ~(valueless & _may_be_survivors(table, headings, valueless))
    astray = valueless & _astray(table, valueless)
    cause = "has a number, but none in a column of values. A field or a delimiter is missing."
    body.refuse(remarks, astray, None, lambda _: cause)
    notes &= ~astray
    if notes.any():
        remarks.understand("notes", body.tally(notes, "row"))
        _report(table, notes, remarks)
    return notes | astray


def refuse_other_headers(table: Table, remarks: Remarks) -> None:
    """Refuse a row that repeats the header, but with an unknown heading over the values."""
    body, values = table.body, table.value_columns()
    repeats = (
        column.by_shape(lambda shape, heading=heading: shape.casefold() == heading.casefold())  # type: ignore[misc]
        & column.own()
        for at, (column, heading) in enumerate(zip(body.columns, table.headings, strict=False))
        if heading and at not in values
    )
    rows = (body.count(repeats) > 0) & ~table.valued(body)
    for position in np.flatnonzero(rows)[:1000].tolist():
        cells = body.cells(position)
        if heading := next((cells[at] for at in values if cells[at].casefold() not in MISSING), ""):
            raise remarks.refusal(
                body.spot(position),
                f"another table seems to begin here, and {quoted(heading)} names no property. "
                f"Name it, as in {setting('PROPERTY', heading)} under [columns], or remove "
                "the table.",
            )


def _may_be_survivors(table: Table, headings: Headings, valueless: Mask) -> Mask:
    """Rows with a flag or, under a proof level, with a cell like those of rows with a value."""
    body = table.body
    flags = [body.columns[table.extras[flag].at] for flag in FLAGS if flag in table.extras]
    found = [column.by_text(lambda t: outcome(t, yes_is_broken=True) in _SAID) for column in flags]
    for column in body.columns if headings.layout.proof else ():
        forms = {re.sub("9+", "9", shape) for shape in column.take(~valueless).shapes}
        found.append(column.own() & (valueless.all() or _has_form(column, forms)))
    return body.count(found) > 0


def _has_form(column: Column, forms: set[str]) -> Mask:
    return column.by_shape(lambda shape: re.sub("9+", "9", shape) in forms)


def _is_decoration(shape: str) -> bool:
    return bool(re.fullmatch(r"```\w*|[-=_*]{4,}|#\s.*", shape))


def _is_year(text: str) -> bool:
    return bool(year_of(text)) or is_short_date(text) or bool(re.fullmatch(r"\d{5}(\.\d+)?", text))


def _by_year(table: Table, notes: Mask, valueless: Mask, sparse: Mask) -> Mask:
    """A row with a year is a specimen. Below the last, words may also stand where values do."""
    body, year = table.body, table.column("year")
    columns = [body.columns[index] for index in table.value_columns()]
    numeric = body.count(c.by_shape(_may_be_value) & (c.kinds != Kind.MERGED) for c in columns) > 0
    below = np.arange(len(body)) > np.flatnonzero(numeric).max(initial=-1)
    sentence = body.count(c.by_shape(lambda shape: shape.count(" ") > 1) for c in columns) > 0
    rest = sparse & (valueless | (below & (year.filled | sentence)))
    notes = notes.copy()
    notes[rest] = ~year.take(rest).by_text(lambda text: _is_year(text) or is_number(text))
    return notes


def _may_be_value(shape: str) -> bool:
    return "9" in shape and len(re.findall(r"[^\W\d_]{2,}", shape)) < 2


def _astray(table: Table, valueless: Mask) -> Mask:
    """Rows without a value that seem to have it in another column, or all fields in one."""
    body = table.body
    astray = np.zeros(len(body), bool)
    if not valueless.any():
        return astray
    if body.delimiter:
        alone = body.count(column.filled for column in body.columns[1:]) == 0
        astray |= alone & body.columns[0].by_shape(_is_undivided_row)
    for index, column in enumerate(body.columns):
        if index == table.roles.get("year"):
            odd = column.take(valueless).by_text(lambda t: is_number(t) and not _is_year(t))
            astray[valueless] |= odd
        elif table.headings[index] and index < max(table.value_columns()):
            marked, others = column.by_shape(has_mark), column.filled & ~valueless
            astray |= marked & bool(others.any() and not marked[others].any())
    return astray


def _is_undivided_row(shape: str) -> bool:
    """Whether a cell is a whole row that was written with another delimiter."""
    delimiter = next((sign for sign in ";\t|," if sign in shape), None)
    pieces = [piece.strip(' "') for piece in shape.split(delimiter)]
    numbers = [piece for piece in pieces if is_number(piece)]
    if len(pieces) < 2 or delimiter not in (",", None):
        return len(pieces) > 1 and bool(numbers)
    is_row = len(numbers) > 1 or any(map(has_mark, numbers))
    return is_row and len(numbers) >= len(pieces) / 2 and not re.fullmatch(r"99? \D+ 9999", shape)


def _report(table: Table, notes: Mask, remarks: Remarks) -> None:
    """A note above specimens may say whose they are, which is not read."""
    body = table.body
    last = np.flatnonzero(~notes).max(initial=-1)
    for position in np.flatnonzero(notes)[:1000].tolist():
        text = " ".join(dict.fromkeys(filter(None, body.cells(position))))
        named = {*re.findall(r"\w+", text.casefold())}
        named |= {"year"} if any(map(year_of, re.findall(r"\b\d{4}\b", text))) else set()
        lacking = [field for field in PLACE_FIELDS if field in named and not table.has(field)]
        if lacking and position < last:
            remarks.problem(
                body.spot(position),
                f"{quoted(text)} seems to give the {lacking[0]} of the rows below. Put it in a "
                f'column "{lacking[0]}", or remove the row.',
            )
        elif any(map(str.isalnum, text)):
            title = " If it names the mill or product of the rows below, put that in a column."
            may_name = position < int(last) and not table.has("mill")
            said = f"skipped {quoted(text)}, which has no value."
            remarks.warn(body.spot(position), said + title * may_name)


def check_titles(table: Table, given: Mapping[str, Given], remarks: Remarks) -> None:
    """Warn of a title such as "Mill: Cedar Creek", which one might expect to be read."""
    for title in table.titles:
        stated = re.match(rf"\W*({'|'.join(PLACE_FIELDS)})(?:\s*[:=]|\t)\s*([^\t]+)", title, re.I)
        field = stated[1].lower() if stated else ""
        known = heading_key(given[field].text) if field in given else ""
        if stated and not table.has(field) and known != heading_key(stated[2]):
            remarks.warn(
                table.spot(),
                f"the title gives the {field} {quoted(stated[2])}, but titles are not read. "
                "Give it by a column, --set or files.pattern.",
            )
