"""Numbers as people write them, with the decimal mark decided for a whole column."""

import re
from collections.abc import Iterable
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from drm.domain.units import is_stress

from ..grid import CellKind, Column, Mask


class Style(IntEnum):
    """How a cell's number is written, which is evidence about the column's decimal mark."""

    MISSING = 0
    OTHER = 1  # not a number
    NO_MARK = 2  # 1234
    POINT = 3  # 1.5, 1,234.5 or 1,234,567
    COMMA = 4
    OPEN_POINT = 5  # 1.234, where the point may mark thousands
    OPEN_COMMA = 6


MISSING = {"", "na", "n/a", "n.a.", "n.a", "#n/a", "#na", "<na>", "nan", "null", "none"}
MISSING |= {"missing", "-", "--", "---", "–", "—", "."}

_ASCII: dict[int, int | None] = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_ASCII[ord("−")] = ord("-")
_ASCII |= dict.fromkeys(map(ord, "\xa0\u202f\u2009'’"), ord(" "))
_ASCII |= dict.fromkeys(map(ord, "\u200b\u200e\u200f"))


def _pattern(decimal: str, thousands: str) -> re.Pattern[str]:
    whole = rf"(?:\d+|\d{{1,3}}(?:[{thousands}]\d{{3}})+|\d{{1,3}}(?: \d{{3}})+)"
    number = rf"[-+]?(?:{whole}(?:[{decimal}]\d*)?|[{decimal}]\d+)(?:[eE][-+]?\d{{1,3}})?"
    return re.compile(number, re.ASCII)


_WITH_POINT, _WITH_COMMA = _pattern(".", ","), _pattern(",", ".")


def is_missing(text: str) -> bool:
    return text.casefold() in MISSING


@lru_cache(maxsize=4096)
def style(text: str) -> Style:
    """Classify a cell by the decimal mark that its number shows: point, comma, none or unclear.

    Which digits the number has makes no difference. So `text` may also be the cell's text with
    every digit written as 9.
    """
    if is_missing(text):
        return Style.MISSING
    text = text.translate(_ASCII)
    point, comma = _WITH_POINT.fullmatch(text), _WITH_COMMA.fullmatch(text)
    if not (point and comma):
        return Style.POINT if point else Style.COMMA if comma else Style.OTHER
    if "e" in text.lower() and ("." in text or "," in text):
        return Style.POINT if "." in text else Style.COMMA
    return Style.OPEN_POINT if "." in text else Style.OPEN_COMMA if "," in text else Style.NO_MARK


def is_number(text: str) -> bool:
    return style(text) > Style.OTHER


def has_mark(text: str) -> bool:
    """Whether a text is a number with a point or a comma in it."""
    return style(text) > Style.NO_MARK


class ValueParts(NamedTuple):
    """The parts of a cell such as ">28.0 MPa"."""

    number: str
    is_bound: bool = False
    unit: str = ""


_VALUE = re.compile(
    r"(>=?|[≥⩾＞])?\s*([-+]?[\d.,'\s]*\d(?:[eE][-+]\d+)?)\s*(\+)?\s*([^\W\d].{1,20}|%)?"
)


@lru_cache(maxsize=4096)
def split_value(text: str) -> ValueParts:
    """Split a cell such as ">28 MPa" into its number, whether it is a bound, and its unit.

    Any other text comes back whole as `number`.
    """
    match = _VALUE.fullmatch(text) if len(text) < 60 else None
    if not match or not is_number(match[2]):
        return ValueParts(text)
    unit = match[4] or ""
    if unit not in ("", "%") and not is_stress(unit.replace("9", "2")):  # "N/mm9" is a shape
        return ValueParts(text)
    return ValueParts(match[2].strip(), bool(match[1] or match[3]), unit)


def is_value(text: str) -> bool:
    """Whether a cell is a number, perhaps written as a lower bound or with a unit."""
    return is_number(text) or is_number(split_value(text).number)


def is_bound(text: str) -> bool:
    return split_value(text).is_bound


def bare_numbers(column: Column) -> Column:
    """Return the column with only the number left in each value: ">28 MPa" becomes "28"."""
    if all(split_value(shape).number == shape for shape in column.shapes):
        return column
    return column.rewritten(lambda text: split_value(text).number)


def declared_missing(column: Column, texts: Iterable[str]) -> Mask:
    """Mark the rows whose text is listed in files.missing."""
    missing = {text.strip().casefold() for text in texts}
    if not missing:
        return np.zeros(len(column), bool)
    return column.by_text(lambda text: text.casefold() in missing)


def styles(column: Column) -> NDArray[np.uint8]:
    """Return the `Style` of each row's cell.

    A cell that a workbook stores as a number gets `NO_MARK`, because it is no evidence about the
    decimal mark in the cells that were typed as text.
    """
    by_row = column.by_shape(style, np.uint8)
    for doubtful, sure in ((Style.OPEN_POINT, Style.POINT), (Style.OPEN_COMMA, Style.COMMA)):
        rows = np.flatnonzero(by_row == doubtful)
        if len(rows) and not (by_row == sure).any():
            below_one = column.take(rows).by_text(lambda text: text.lstrip("+-")[0] == "0")
            by_row[rows[below_one]] = sure
    by_row[(column.kinds == CellKind.NUMBER) & (by_row > Style.OTHER)] = Style.NO_MARK
    return by_row


def parse(column: Column, numeric: Mask, mark: str) -> NDArray[np.float64]:
    """Return each row's number as a float, reading `mark` ("." or ",") as the decimal mark.

    The rows outside the mask `numeric` are NaN.
    """
    values = np.full(len(column), np.nan)
    stored = column.kinds == CellKind.NUMBER
    for rows, rows_mark in ((numeric & stored, "."), (numeric & ~stored, mark)):
        if rows.any():
            part = column.take(rows)
            texts = part.texts.tolist()
            if rows_mark == "," or "".join(part.shapes).strip("9.eE+-"):
                texts = _plain("\0".join(texts), rows_mark).split("\0")
            values[rows] = np.fromiter(map(float, texts), float, len(texts))[part.codes]
    return values


def _plain(text: str, mark: str) -> str:
    text = text.translate(_ASCII).replace(" ", "")
    return text.replace(",", "") if mark == "." else text.replace(".", "").replace(",", ".")


def rough_numbers(column: Column) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """Parse a column leniently, for heuristics that need only approximate values.

    Returns two arrays: each row's value or NaN, and the precision to which the value is written,
    such as 0.1 for "41.5".
    """
    column = bare_numbers(column)
    by_row = styles(column)
    commas = by_row == Style.COMMA
    if not (by_row == Style.POINT).any():
        commas |= by_row == Style.OPEN_COMMA
    others = (by_row > Style.OTHER) & ~commas
    values = np.fmax(parse(column, commas, ","), parse(column, others, "."))
    values[(np.abs(values) > 1e100) | (column.kinds == CellKind.MERGED)] = np.nan
    decimals = column.by_shape(lambda s: len(re.sub(r"^.*[.,]|^[^.,]*$", "", s[:40])), float)
    return values, 10.0**-decimals
