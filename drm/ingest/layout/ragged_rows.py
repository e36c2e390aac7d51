"""Check that each row of a text file has the right number of fields."""

import re

import numpy as np

from drm.domain.text import count
from drm.settings import FIELDS

from ..cells.numbers import has_mark, is_number
from ..grid import Mask
from ..problems import Remarks
from ..wording import WHOLE_FILE, quoted
from .table import PLACE_FIELDS, FileTable


def broken_rows(table: FileTable, remarks: Remarks) -> Mask:
    """Return a mask of the rows whose fields may have slipped into the wrong columns.

    These rows have too many or too few fields. Each is noted as a reason to refuse the file.
    """
    body, width = table.body, table.header_width
    widths = body.widths
    assert widths is not None
    long = body.count(column.filled for column in body.columns[width:]) > 0
    long |= _split_values(table)
    # An extra empty field at the end is harmless, unless it may be the last column's empty cell,
    # pushed to the right by an extra delimiter earlier in the row.
    last, usual = body.columns[width - 1].filled, widths <= max(width, widths.min())
    long |= ~usual & last & (not last[usual].all())
    example = ", such as a number with a comma" if body.delimiter == "," else ""
    named = max(index + 1 for index, heading in enumerate(table.headings) if heading)
    sizes = {"fields": widths, "headings": count(named, "heading")}
    body.refuse(remarks, "too-many-fields", long, None, example=example, **sizes)
    short = widths < named
    if not short.any():
        return long
    slipped = short & (_slipped(table, short) | (body.delimiter == " "))
    body.refuse(remarks, "too-few-fields", slipped, None, **sizes)
    tally = body.tally(short, "short row")
    remarks.warn("short rows", WHOLE_FILE, f"took the last fields as empty in {tally}.")
    return long | slipped


def _split_values(table: FileTable) -> Mask:
    """Mark the rows where an unquoted decimal comma seems to have split a value into two fields."""
    body = table.body
    split = np.zeros(len(body), bool)
    if body.delimiter != "," or body.widths is None:
        return split
    for index in table.value_columns():
        if index + 1 < len(body.columns):
            whole, after = (c.by_shape(str.isdigit) for c in body.columns[index : index + 2])
            longer = body.widths > max(table.header_width, body.widths.min())
            unheaded = not any(table.headings[index + 1 :])
            fractions = body.columns[index + 1].filled & ~whole
            split |= whole & after & (longer | (unheaded and not fractions.any()))
    return split


def _slipped(table: FileTable, short: Mask) -> Mask:
    """Mark the short rows that seem to lack a field in the middle, and not just at the end."""
    body = table.body
    values = table.value_columns()
    slipped = (body.rows == body.open_row) & (short.sum() == 1)
    for index, column in enumerate(body.columns[: max(values)]):
        if index not in values and not short.all():
            for numbers in (column.by_shape(is_number), column.by_shape(has_mark)):
                slipped |= numbers & (not numbers[~short].any())
    return slipped


def check_last_row(table: FileTable, remarks: Remarks) -> None:
    """Report a last field that may be cut off: it is short, and no line end follows it."""
    body = table.body
    if body.widths is None or len(body) < 3 or body.rows[-1] != body.open_row:
        return
    index = int(body.widths[-1]) - 1
    role = next((role for role, position in table.roles.items() if position == index), None)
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
        marked = bool(others.by_shape(has_mark).all())
        bare = not re.search(r"[.,]\d", last)
        cut = shortest and bare and (len(last) < digits or (marked and len(others) >= 10))
    if cut:
        remarks.problem("cut-off", spot, cell=last)
    elif shortest and role in table.units and len(others) >= 10:
        remarks.warn("cut off", spot, cause, "Check that value against the laboratory's.")
