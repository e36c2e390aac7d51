"""The date of each row, and a warning wherever a date is not used."""

from collections.abc import Collection, Iterable, Mapping
from datetime import timedelta

import numpy as np

from drm.domain import clock

from ..cells.dates import DAY_MONTH_ORDERS, DateColumn, shown_orders
from ..cells.numbers import is_missing
from ..cells.years import is_bare_year
from ..concerns import SheetRows
from ..decisions import Decision
from ..grid import Labels, combined
from ..layout.table import FileTable
from ..problems import Remarks
from ..wording import Spot, quoted

_IN_WORDS = {"dmy": "day, month, year", "mdy": "month, day, year"}
_RETYPE = "Write the dates as 2025-03-15, and send the file again."


class DateReader:
    """Reads the dates of one file's tables.

    The order of day and month is taken from the first of these that settles it: the column's own
    dates, the file's other tables, the setting `date_order`, and the stored files of the same
    place. Failing those, dates written with dots, such as 03.04.2024, are read with the day first.
    """

    def __init__(
        self,
        tables: Collection[FileTable],
        declared: str | None,
        stored: Mapping[tuple[str | None, str | None], str],
        remarks: Remarks,
    ) -> None:
        self._declared, self._stored, self._remarks = declared, stored, remarks
        self._shown_by_file: set[str] = set()
        for table in tables if len(tables) > 1 else ():
            if (index := date_column(table)) is not None:
                self._shown_by_file |= shown_orders(table.body.columns[index].texts)

    def expected_order(self, labels: Mapping[str, Labels]) -> Decision | None:
        """Return the order of day and month to expect in a table, or None if nothing suggests one.

        It is the setting `date_order`, or else the order in the stored files of the table's places,
        if those files all agree.
        """
        if self._declared:
            return Decision(self._declared, "declared")
        orders = {self._stored[place] for place in _places(labels) if place in self._stored}
        return Decision(orders.pop(), "guessed") if len(orders) == 1 else None

    def read(
        self, table: FileTable, years: Collection[int], expected: Decision | None
    ) -> Labels | None:
        """Return each row's date as YYYY-MM-DD, or None if the table has no usable dates.

        `years` are the years that the table is expected to have, and `expected` is the order of day
        and month to assume if the file's dates do not show it.
        """
        if (index := date_column(table)) is None:
            return None
        body, column = table.body, table.body.columns[index]
        spot = Spot(body.sheet, None, table.headings[index])
        dates = DateColumn(column, years, year_last=bool(expected), from_1904=body.dates_from_1904)
        if not dates.orders:
            self._drop(table, dates, spot, "some have the day first, and some the month", _RETYPE)
            return None
        if dates.is_half_swapped():
            cause = (
                "those with a day over 12 are text, so a spreadsheet has probably swapped day and "
                "month in the others"
            )
            self._drop(table, dates, spot, cause, f"Check them against the original. {_RETYPE}")
            return None
        order = self._order(dates, expected, spot)
        if order is None:
            example = quoted(dates.ambiguous_example or "")
            cause = f"nothing shows which number is the month in {example} and the like"
            self._drop(table, dates, spot, cause, None)
            return None
        days = dates.days(order)
        self._warn_of_odd_cells(table, index, days)
        return days

    def _order(self, dates: DateColumn, expected: Decision | None, spot: Spot) -> str | None:
        """Choose the order of day, month and year for a column of dates, and record the decision.

        Returns an order such as "dmy", or None if nothing shows which order is right.
        """
        if not dates.depends_on_order or dates.orders == ["ymd"]:
            return dates.orders[0]
        if dates.ambiguous_example is None:
            decision = Decision(dates.orders[0], "stated")
        elif len(self._shown_by_file) == 1 and self._shown_by_file <= {*dates.orders}:
            decision = Decision(next(iter(self._shown_by_file)), "stated")
        elif expected and expected.value in dates.orders:
            decision = expected
        elif dates.has_points and "dmy" in dates.orders:
            decision = Decision("dmy", "guessed")
        else:
            decision = Decision(None, "open")
        self._remarks.decide(spot, "date_order", decision)
        if decision.value in DAY_MONTH_ORDERS:
            order = _IN_WORDS[decision.value]
            self._remarks.understand("date order", f"{order} ({decision.source})")
            if expected and expected.value != decision.value:
                source = "date_order says" if self._declared else "this place's earlier files"
                self._remarks.warn("dates", spot, f"is in the order {order}, unlike {source}.")
        return decision.value

    def _drop(
        self, table: FileTable, dates: DateColumn, spot: Spot, cause: str, advice: str | None
    ) -> None:
        """Warn that a column's dates are not used, because of `cause`.

        If `advice` is None, the warning advises setting `date_order`. The warning is a doubt if the
        column has several different dates, because a drop in strength within the file could then go
        unseen.
        """
        self._remarks.warn(
            "unclear dates" if dates.count_dates() > 1 else "dates",
            spot,
            f"the dates were not used, as {cause}. Without them, a recent drop may go unseen.",
            advice or "Run `drm setup FILE` to give the date_order. Or, if the day comes first",
            layout=None if advice else {"date_order": "dmy"},
            otherwise=None if advice else {"date_order": "mdy"},
            every_year=True,
            rows=SheetRows(spot.sheet, table.body.rows),
        )

    def _warn_of_odd_cells(self, table: FileTable, index: int, days: Labels) -> None:
        """Warn of cells that are no date, and of a date in the future."""
        body, column, heading = table.body, table.body.columns[index], table.headings[index]
        unread = ~days.texts.astype(bool)[days.codes] & ~column.by_shape(is_missing)
        if unread.any():
            unread[unread] = ~column.take(unread).by_text(is_bare_year)
        if unread.any():
            first = int(unread.argmax())
            is_most = 2 * unread.sum() > len(unread) and len(column.distinct(unread)) > 1
            self._remarks.warn(
                "unclear dates" if is_most else "dates",
                body.spot(first, heading),
                f"{quoted(column[first])} is not a date, so {body.tally(unread, 'row')} got none.",
                f"{_RETYPE} If the column holds no dates, name it in skip_columns.",
                rows=SheetRows(body.sheet, body.rows[unread]),
            )
        latest = max(filter(None, days.texts), default="")
        if latest > str(clock.today() + timedelta(1)):  # the laboratory may be in another time zone
            spot = body.spot(int((days.texts == latest)[days.codes].argmax()), heading)
            advice = "Dates order the control chart: correct it, and send the file again."
            self._remarks.warn("year", spot, f"{latest} is in the future.", advice)


def date_column(table: FileTable) -> int | None:
    """Return the index of the column of dates, which may be the one that gives the year."""
    index = table.extras["date"].at if "date" in table.extras else table.roles.get("year")
    if index is None or all(
        len(shape) <= len("2024") for shape in table.body.columns[index].shapes
    ):
        return None
    return index


def _places(labels: Mapping[str, Labels]) -> Iterable[tuple[str | None, str | None]]:
    """Return the distinct pairs of region and mill among a table's rows."""
    region, mill = labels.get("region"), labels.get("mill")
    if not (codes := [names.codes for names in (region, mill) if names]):
        return [(None, None)]
    firsts = np.unique(combined(*codes), return_index=True)[1]
    return [(region.at(row) if region else None, mill.at(row) if mill else None) for row in firsts]
