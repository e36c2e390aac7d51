"""Numbers as people write them, with the decimal mark decided for a whole column."""

import re
from enum import IntEnum
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from ..grid import Column, Kind, Mask


class Style(IntEnum):
    """What a text shows of its decimal mark."""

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


@lru_cache(maxsize=4096)
def style(text: str) -> Style:
    """The style of a text or of its shape."""
    if text.casefold() in MISSING:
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
    return style(text) > Style.NO_MARK


def styles(column: Column) -> NDArray[np.uint8]:
    """The style of each row. A workbook's own numbers show nothing of the mark."""
    found = column.by_shape(style, np.uint8)
    for doubtful, sure in ((Style.OPEN_POINT, Style.POINT), (Style.OPEN_COMMA, Style.COMMA)):
        rows = np.flatnonzero(found == doubtful)
        if len(rows) and not (found == sure).any():
            below_one = column.take(rows).by_text(lambda text: text.lstrip("+-")[0] == "0")
            found[rows[below_one]] = sure
    found[(column.kinds == Kind.NUMBER) & (found > Style.OTHER)] = Style.NO_MARK
    return found


def parse(column: Column, numeric: Mask, mark: str) -> NDArray[np.float64]:
    """The correctly rounded values of the `numeric` rows, and NaN for the others."""
    values = np.full(len(column), np.nan)
    stored = column.kinds == Kind.NUMBER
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


def rough_number(text: str) -> tuple[float, float]:
    """One cell's likeliest value and the step of its last digit; NaN if it is no number."""
    if not is_number(text):
        return np.nan, np.nan
    plain = _plain(text, "," if style(text) in (Style.COMMA, Style.OPEN_COMMA) else ".")
    return float(plain), 10.0 ** -len(plain.partition(".")[2])
