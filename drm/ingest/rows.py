"""Which rows of a table are specimens, and whether each is whole."""

import re
from collections.abc import Callable

import numpy as np

from ..settings import FIELDS
from .grid import Grid, Kind, Mask
from .numbers import Style, is_number, style
from .problems import Remarks, Spot, counted, listed, quoted
from .summaries import summary_rows
from .tables import PLACE_FIELDS, Table
from .years import year_of


def specimen_rows(table: Table, is_name: Callable[[str, str], bool], remarks: Remarks) -> Table:
    """The table without summary rows, notes, and rows that cannot be trusted."""
    summaries = summary_rows(table, is_name, remarks)
    if summaries.any():
        told = skipped(table.body, summaries, "summary row")
        remarks.understand("summary rows", told)
        remarks.warn(Spot(), f"skipped {told}.")
    table = table.take(~summaries)
    notes = _note_rows(table)
    if notes.any():
        remarks.understand("notes", skipped(table.body, notes, "row"))
        _check_sections(table, notes, remarks)
    table = table.take(~notes)
    if table.body.widths is not None and len(table.body):
        table = table.take(~_broken_rows(table, remarks))
        _check_last_row(table, remarks)
    hidden = np.isin(table.body.rows, table.body.hidden_rows)
    if hidden.any():
        remarks.warn(Spot(), f"read {skipped(table.body, hidden, 'hidden row')} like any other.")
    return table


def skipped(grid: Grid, rows: Mask, noun: str) -> str:
    """How many rows, and the first of them: '2 summary rows (rows 32, 33)'."""
    numbers = grid.rows[rows]
    sheet = f"{Spot(grid.sheet)}, " if grid.sheet is not None else ""
    where = f"row{'s' if len(numbers) > 1 else ''} {listed(numbers)}"
    return f"{counted(len(numbers), noun)} ({sheet}{where})"


def _note_rows(table: Table) -> Mask:
    """Rows of words, such as a signature below the table."""
    body = table.body
    own = [column.filled & (column.kinds != Kind.MERGED) for column in body.columns]
    values = [table.roles[role] for role in table.units]
    cells, valueless = body.count(own), body.count(own[index] for index in values) == 0
    alone = cells == 1
    notes = (cells == 0) | (valueless & alone)
    # Words where a value belongs are a note only if the row does not say whose value it is.
    if table.has("year"):
        numeric = body.count(body.columns[at].by_shape(_may_be_value) & own[at] for at in values)
        rest = (numeric == 0) & (cells <= 2)
        notes[rest] = table.column("year").take(rest).by_shape(_is_words)
    for index in values:
        notes |= alone & own[index] & body.columns[index].by_shape(_is_decoration)
    # A row that was written with another delimiter is one long cell, and no note.
    if body.delimiter and notes.any():
        notes[notes] = ~body.columns[0].take(notes).by_shape(_is_undivided_row)
    return notes


def _may_be_value(shape: str) -> bool:
    return "9" in shape and len(re.findall(r"[^\W\d_]{2,}", shape)) < 2


def _is_words(shape: str) -> bool:
    """Whether a cell in the column of years is neither a number nor a date."""
    return not is_number(shape) and not year_of(shape.replace("9999", "2000").replace("9", "1"))


def _is_decoration(shape: str) -> bool:
    return bool(re.fullmatch(r"(?:```\w*|[-=_*]{4,}|#\s.*)", shape))


def _is_undivided_row(shape: str) -> bool:
    pieces = re.split(r"[;\t|]|,(?!\s)" if re.search(r"[;\t|,]", shape) else r"\s+", shape)
    numbers = sum(is_number(piece.strip(' "')) for piece in pieces)
    return len(pieces) > 1 and numbers > (0 if re.search(r"[;\t|]", shape) else 1)


def _check_sections(table: Table, notes: Mask, remarks: Remarks) -> None:
    """A note above specimens may say whose they are, which is not read."""
    body = table.body
    last = np.flatnonzero(~notes).max(initial=-1)
    for position in np.flatnonzero(notes[: last + 1])[:50]:
        text = " ".join(dict.fromkeys(filter(None, body.cells(position))))
        named = {*re.findall(r"\w+", text.casefold())}
        named |= {"year"} if any(map(year_of, re.findall(r"\b\d{4}\b", text))) else set()
        lacking = [field for field in PLACE_FIELDS if field in named and not table.has(field)]
        if lacking:
            remarks.problem(
                body.spot(position),
                f"{quoted(text)} seems to give the {lacking[0]} of the rows below. Put it in a "
                f'column "{lacking[0]}", or remove the row.',
            )
        elif any(map(str.isalnum, text)):
            remarks.warn(body.spot(position), f"skipped {quoted(text)}, which has no value.")


def _broken_rows(table: Table, remarks: Remarks) -> Mask:
    """Rows of a text file whose fields may have slipped into other columns."""
    body, width = table.body, table.header_width
    widths = body.widths
    assert widths is not None
    long = body.count(column.filled for column in body.columns[width:]) > 0
    long |= _split_values(table)
    advice = "Put quotes around a field that holds the delimiter"
    advice += ", such as a number with a comma." if body.delimiter == "," else "."
    named = max(index + 1 for index, heading in enumerate(table.headings) if heading)
    body.refuse(
        remarks,
        long,
        None,
        lambda at: f"has too many fields: {widths[at]} under {counted(named, 'heading')}. {advice}",
    )
    short = widths < named
    if not short.any():
        return long
    slipped = short & (_slipped(table, short) | (body.delimiter == " "))
    body.refuse(
        remarks,
        slipped,
        None,
        lambda at: (
            f"has too few fields: {widths[at]} under {named} headings. It is cut off, or "
            "a delimiter is missing or wrong."
        ),
    )
    remarks.warn(Spot(), f"took the last fields as empty in {skipped(body, short, 'short row')}.")
    return long | slipped


def _split_values(table: Table) -> Mask:
    """Rows in which a decimal comma has cut a value in two, though no field is left over."""
    body = table.body
    split = np.zeros(len(body), bool)
    if body.delimiter != "," or body.widths is None:
        return split
    for index in (table.roles[role] for role in table.units):
        if index + 1 < len(body.columns):
            whole, after = (c.by_shape(str.isdigit) for c in body.columns[index : index + 2])
            longer = body.widths > max(table.header_width, body.widths.min())
            unheaded = not any(table.headings[index + 1 :])
            fractions = body.columns[index + 1].filled & ~whole
            split |= whole & after & (longer | (unheaded and not fractions.any()))
    return split


def _slipped(table: Table, short: Mask) -> Mask:
    """Short rows that lack more than the empty fields at their end."""
    body = table.body
    values = [table.roles[role] for role in table.units]
    slipped = (body.rows == body.open_row) & (short.sum() == 1)
    valueless = body.count(body.columns[index].filled for index in values) == 0
    slipped |= valueless & body.columns[0].by_shape(_is_undivided_row)
    for index, column in enumerate(body.columns[: max(values)]):
        if index not in values and not short.all():
            for numbers in (column.by_shape(is_number), column.by_shape(_has_mark)):
                slipped |= numbers & (not numbers[~short].any())
    return slipped


def _has_mark(shape: str) -> bool:
    return style(shape) > Style.NO_MARK


def _check_last_row(table: Table, remarks: Remarks) -> None:
    """Without a line end, the last field may be the beginning of a longer one."""
    body = table.body
    if body.widths is None or len(body) < 3 or body.rows[-1] != body.open_row:
        return
    index = int(body.widths[-1]) - 1
    role = next((role for role, at in table.roles.items() if at == index), None)
    column = body.columns[index]
    last, others = column[-1], column.take(np.flatnonzero(column.filled[:-1]))
    if role is None or not len(others) or (role not in table.units and role not in FIELDS):
        return
    spot = body.spot(-1, table.headings[index])
    cause = f"the file ends in {quoted(last)} without a line end, and may be cut off."
    shortest = len(last) < min(map(len, others.texts))
    if role not in table.units:
        cut = shortest and role in PLACE_FIELDS and others[-1].startswith(last)
    else:
        digits = int(others.by_shape(lambda shape: len(re.split("[.,]", shape)[0]), int).min())
        marked = bool(others.by_shape(_has_mark).all())
        bare = not re.search(r"[.,]\d", last)
        cut = shortest and bare and (len(last) < digits or (marked and len(others) >= 10))
    if cut:
        remarks.problem(spot, f"{cause} Copy it again or, if it is whole, add the line end.")
    elif shortest and role in table.units and len(others) >= 10:
        remarks.warn(spot, cause)
