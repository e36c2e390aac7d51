"""Extract the year from a cell that holds a year or a date."""

import re
from collections.abc import Collection, Sequence
from datetime import date, timedelta

import numpy as np
from numpy.typing import NDArray

from drm.domain import clock

from ..grid import Column
from .names import heading_key

YEARS = range(1900, 2201)

# The beginnings of months and days in English, French, German, Spanish and the Nordic languages.
MONTHS = ["jan|ene", "fe[bv]", "ma[re]|mrz", "a[pvb]r", "ma[iyj]", "jun|juin", "jul|juil"]
MONTHS += ["aug|aou|ago", "se[pt]", "o[ck]t", "nov", "de[csz]|dic"]
_WORD = re.compile(
    rf"(?:{'|'.join(MONTHS)}|jui|mon|tue|wed|thu|fri|sat|sun)[a-z]*"
    r"|st|nd|rd|th|of|del?|er|[qwh]|[年月日]"
)
_TIME = re.compile(
    r"(?:[T\s,]+|^)\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?\s*(?:[ap]\.?m\.?)?"
    r"\s*(?:Z|UTC|GMT|[A-Z]{1,3}[SE]?T)?(?:[-+]\d\d(?::?\d\d)?)?",
    re.IGNORECASE,
)
_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\W+", re.IGNORECASE)
_SHORT_DATE = re.compile(r"(\d\d?)([-/.])(\d\d?)\2(\d\d?)", re.ASCII)
_SERIALS = range(25569, 73051)  # a spreadsheet's numbers for the days of 1970 to 2099


def full_year(year: int) -> int:
    """Expand a two-digit year as POSIX does: 69 to 99 are in the 1900s, the rest in the 2000s."""
    return year + (2000 if year < 69 else 1900)


def _whole_number(text: str) -> int | None:
    """The whole number in a text such as 2024, 2024.0, 2,024 or 2.024E+03."""
    if match := re.fullmatch(r"(\d{4,8})(?:[.,]0*)?|(\d)[,.\s'](\d{3})(?:[.,]0+)?", text):
        return int(match[1] or match[2] + match[3])
    if re.fullmatch(r"\d[.,]?\d*[eE]\+?0*3", text):
        number = float(text.replace(",", "."))
        return int(number) if number.is_integer() else None
    return None


def year_of(text: str) -> int | None:
    """Return the year in a text such as "2024" or "15 March 2024".

    Returns None if the text has no year, or if the year is ambiguous, as in 15/03/24.
    """
    if len(text) > 60:
        return None
    if (number := _whole_number(text)) is not None:
        year, month, day = number // 10_000, number // 100 % 100, number % 100
        if year in YEARS and 1 <= month <= 12 and 1 <= day <= 31:
            return year
        return number if number in YEARS else None
    text = _TIME.sub(" ", text).strip()
    words = [heading_key(word) for word in re.findall(r"[^\W\d_]+", text)]
    if not all(map(_WORD.fullmatch, words)) or re.search(r"[^\w\s,./'-]|^-", text):
        return None
    numbers = re.findall(r"\d+", text)
    if words and len(numbers) == 2 and re.fullmatch(r"\d\d?\D+\d\d|\D+\d\d?\D+\d\d", text):
        return full_year(int(numbers[1]))
    years = [int(number) for number in numbers if len(number) == 4]
    others = [int(number) for number in numbers if len(number) != 4]
    if len(years) != 1 or len(others) > 2 or max(others, default=0) > (53 if "w" in words else 31):
        return None
    if not words and (not 1 <= min(others, default=0) <= 12 or re.fullmatch(r"\d{4}[.,]\d+", text)):
        return None
    # A spreadsheet shows the number 2024 in a date's format as a day of 1905.
    return years[0] if years[0] in YEARS and years[0] > 1905 else None


def serial_day(text: str, from_1904: bool) -> date | None:
    """Convert a spreadsheet's serial date, such as "45366", to a date, or return None.

    `from_1904` says that the workbook counts days from 1904 instead of 1900.
    """
    match = re.fullmatch(r"(\d{5})(?:[.,]\d*)?", text)
    number = int(match[1]) + 1462 * from_1904 if match else 0
    return date(1899, 12, 30) + timedelta(number) if number in _SERIALS else None


def short_date_years(
    texts: Sequence[str], expected: Collection[int], *, year_last: bool
) -> dict[str, int]:
    """Map each date with a two-digit year, such as 15/03/24, to its full year.

    The year may be the first or the last number. If the dates are valid both ways, the years that
    the file is `expected` to have, or the hint `year_last`, help to choose. The result is empty if
    the year's position remains unclear.
    """
    dates = {text: match for text in texts if (match := _SHORT_DATE.fullmatch(without_time(text)))}
    parts = [(int(match[1]), int(match[3]), int(match[4])) for match in dates.values()]
    first = {text: full_year(int(match[1])) for text, match in dates.items()}
    last = {text: full_year(int(match[4])) for text, match in dates.items()}
    may_be_first = all(len(match[1]) == 2 and match[2] != "." for match in dates.values()) and all(
        1 <= month <= 12 and 1 <= day <= 31 for _, month, day in parts
    )
    may_be_last = all(len(match[4]) == 2 for match in dates.values()) and all(
        1 <= min(left, middle) <= 12 and max(left, middle) <= 31 for left, middle, _ in parts
    )
    if not (may_be_first and may_be_last and first != last):
        return last if may_be_last else first if may_be_first else {}
    if expected:
        only_first_fits = {*first.values()} <= {*expected} and not {*last.values()} <= {*expected}
        return first if only_first_fits else last
    is_one_year = len({*last.values()}) == 1 and len({*first.values()}) > 2
    first_is_future = max(first.values()) > clock.today().year + 1
    return last if year_last or is_one_year or first_is_future else {}


def read_years(
    column: Column, expected: int | None, *, year_last: bool, from_1904: bool
) -> tuple[NDArray[np.int64], bool]:
    """Parse a column of years or dates, and return each row's year, or 0 where it has none.

    The second result says whether any cell was read as a spreadsheet's serial date, such as 45366.
    """
    years = {text: year_of(text) for text in {*column.texts.tolist()}}
    rest = [text for text, year in years.items() if year is None]
    years |= short_date_years(rest, [expected] if expected else [], year_last=year_last)
    # In a column of plain years, a five-digit number is a typing error and not a serial date.
    among_years = any(_whole_number(text) in YEARS for text, year in years.items() if year)
    days = {} if among_years else {text: serial_day(text, from_1904) for text in rest}
    serials = {text: day.year for text, day in days.items() if day}
    years |= serials
    return column.by_text(lambda text: years[text] or 0, np.int64), bool(serials)


def without_time(text: str) -> str:
    """A date without its time of day, and without an English weekday before it."""
    return _WEEKDAY.sub("", _TIME.sub("", text) if ":" in text else text).strip()


def is_bare_year(text: str) -> bool:
    return _whole_number(text) in YEARS


def is_short_date(text: str) -> bool:
    return bool(_SHORT_DATE.fullmatch(without_time(text)))


def looks_like_date(text: str) -> bool:
    """Whether a text could be a date. A bare year, such as "2024", is not taken as a date."""
    if _whole_number(text) in YEARS:
        return False
    return bool(year_of(text) or is_short_date(text) or serial_day(text, from_1904=False))
