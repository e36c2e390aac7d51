"""Parse a column of dates. The order of day and month is decided for the column as a whole."""

import re
from collections.abc import Callable, Collection, Iterable
from datetime import date
from itertools import pairwise

from ..grid import Column, Labels, as_texts
from .names import heading_key
from .years import (
    MONTHS,
    full_year,
    is_bare_year,
    is_short_date,
    serial_day,
    short_date_years,
    without_time,
    year_of,
)

DAY_MONTH_ORDERS = ("dmy", "mdy")
_ORDERS = (*DAY_MONTH_ORDERS, "ymd")
_YEAR_LAST = re.compile(r"(\d\d?)[-/. ]+(\d\d?)[-/. ]+(\d\d(?:\d\d)?)", re.ASCII)

Readings = dict[str, date]  # the day that a text means, for each order in which it is a valid date


class DateColumn:
    """A column of dates, with every way to read them.

    Attributes
    ----------
    orders
        The orders ("dmy", "mdy", "ymd") in which all of its dates are valid. It is empty if the
        column mixes them.
    """

    def __init__(
        self, column: Column, years: Collection[int], *, year_last: bool, from_1904: bool
    ) -> None:
        """Parse each text of the column in every possible order of day, month and year.

        For dates such as 15/03/24, the expected `years` and the hint `year_last` help to decide
        whether the first or the last number is the year.
        """
        self.column = column
        self._dates = {text: without_time(text) for text in column.texts}
        distinct = [*{*self._dates.values()}]
        short_years = short_date_years(distinct, years, year_last=year_last)
        self._readings = {
            text: _readings(text, short_years.get(text), from_1904) for text in distinct
        }
        valid = [readings for readings in self._readings.values() if readings]
        self.orders = [order for order in _ORDERS if all(order in days for days in valid)]

    @property
    def ambiguous_example(self) -> str | None:
        """The first date that could mean different days, such as 03/04/2024, or None.

        Only the orders of day, month and year that are valid for the whole column are considered.
        """
        for text in self._dates.values():
            readings = self._readings[text]
            if readings and len({readings[order] for order in self.orders}) > 1:
                return text
        return None

    @property
    def depends_on_order(self) -> bool:
        """Whether any date is read differently with the day first than with the month first.

        That includes 03/04/2024, and also 15/04/2024, which is valid only with the day first.
        """
        return any(not _is_unambiguous(r) for r in self._readings.values() if r)

    @property
    def has_points(self) -> bool:
        """Whether every date that could mean several days is written with dots, like 03.04.2024."""
        return all("." in text for text, r in self._readings.items() if len({*r.values()}) > 1)

    def count_dates(self) -> int:
        """How many different dates there are."""
        return sum(map(bool, self._readings.values()))

    def days(self, order: str) -> Labels:
        """Return each row's date as YYYY-MM-DD, or None where its text is not a date.

        `order` is the order in which to read day, month and year, such as "dmy".
        """
        days = {text: r[order].isoformat() for text, r in self._readings.items() if r}
        return Labels(
            self.column.codes, as_texts(days.get(self._dates[t]) for t in self.column.texts)
        )

    def is_half_swapped(self) -> bool:
        """Whether a spreadsheet seems to have swapped day and month in some of the column's dates.

        Excel set to month-first converts 03/04/2025 to 4 March, but leaves 15/04/2025 as text
        because there is no month 15. The telltale sign is that every date left as text has a day
        over 12, while every converted date has a day of 12 or less. That pattern can also be a
        coincidence. So the result is False if swapping day and month back would put the rows
        further out of calendar order.
        """
        readings = {text: r for text, r in self._readings.items() if r}
        typed = [r for text, r in readings.items() if _YEAR_LAST.fullmatch(text)]
        converted = {r["ymd"] for text, r in readings.items() if _is_converted(text)}
        if not (
            self.orders
            and typed
            and all(r[self.orders[0]].day > 12 for r in typed)
            and all(day.day <= 12 for day in converted)
            and any(day.day != day.month for day in converted)
        ):
            return False
        by_row = (readings.get(self._dates[text]) for text in self.column.texts[self.column.codes])
        days = [r[self.orders[0]] for r in by_row if r]
        swapped = [date(d.year, d.day, d.month) if d in converted else d for d in days]
        return _steps_back(swapped) <= _steps_back(days)


def shown_orders(texts: Iterable[str]) -> set[str]:
    """Return the orders ("dmy", "mdy") that some of these dates prove by having a day over 12."""
    matches = filter(None, (_YEAR_LAST.fullmatch(without_time(text)) for text in texts))
    pairs = {(int(match[1]), int(match[2])) for match in matches}
    return {
        "dmy" if first > 12 else "mdy" for first, second in pairs if (first > 12) != (second > 12)
    }


def _is_converted(text: str) -> bool:
    """Whether a text looks like a real date cell of a workbook: 2025-03-04, or a serial number."""
    return bool(re.fullmatch(r"\d{4}-\d\d-\d\d|\d{5}(?:[.,]\d*)?", text))


def _steps_back(days: list[date]) -> int:
    """Count the steps between consecutive dates that go against the list's main direction.

    The result is 0 for dates that are sorted, whether ascending or descending.
    """
    steps = [later > earlier for earlier, later in pairwise(days) if later != earlier]
    return min(sum(steps), len(steps) - sum(steps))


def _is_unambiguous(readings: Readings) -> bool:
    return len({readings.get(order) for order in DAY_MONTH_ORDERS}) == 1


def _readings(text: str, short_year: int | None, from_1904: bool) -> Readings:
    """Return the date that a text means under each order ("dmy", "mdy", "ymd") that is valid.

    `short_year` is the full year of a text such as 15/03/24, if the rest of the column has shown
    which number is the year. Orders that give another year are then omitted.
    """
    if _YEAR_LAST.fullmatch(text) or is_short_date(text):
        return _numeric_readings(text, short_year)
    day = serial_day(text, from_1904) or _unambiguous_day(text)
    return dict.fromkeys(_ORDERS, day) if day else {}


def _numeric_readings(text: str, short_year: int | None) -> Readings:
    first, second, last = map(int, re.findall(r"\d+", text))
    year = year_of(text) if last > 99 else full_year(last)
    days = {"dmy": _valid(date, year, second, first), "mdy": _valid(date, year, first, second)}
    if last <= 99:
        days["ymd"] = _valid(date, full_year(first), second, last)
    return {order: day for order, day in days.items() if day and short_year in (None, day.year)}


def _unambiguous_day(text: str) -> date | None:
    """Parse a date whose order is clear, such as 2024-03-15 or 15 March 2024, or return None.

    A text that names only a month, week or quarter gives the first day of that period.
    """
    if (year := year_of(text)) is None:
        return None
    if re.fullmatch(r"\d{8}", text):
        return _valid(date, year, int(text[4:6]), int(text[6:]))
    numbers = [int(number) for number in re.findall(r"\d+", text) if len(number) != 4]
    words = [heading_key(word) for word in re.findall(r"[^\W\d_]+", text)]
    months = [n for n, name in enumerate(MONTHS, 1) if any(re.match(name, w) for w in words)]
    if len(months) == 1:
        return _valid(date, year, months[0], numbers[0] if numbers else 1)
    if months or not numbers or is_bare_year(text):
        return None
    if "w" in words:
        return _valid(date.fromisocalendar, year, numbers[0], [*numbers, 1][1])
    if months_in_period := {"q": 3, "h": 6}.get("".join(words)):
        return _valid(date, year, (numbers[0] - 1) * months_in_period + 1, 1)
    if len(numbers) == 2 and not re.match(r"\D*\d{4}", text):
        return None  # the year comes last, so the order is open
    return _valid(date, year, numbers[0], [*numbers, 1][1])


def _valid(make: Callable[[int, int, int], date], year: int | None, *parts: int) -> date | None:
    try:
        return make(year or 0, *parts)
    except ValueError:
        return None
