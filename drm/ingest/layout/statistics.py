"""Test whether a number equals the mean or another statistic of some boards, within rounding."""

from collections.abc import Sequence
from functools import reduce
from operator import and_, or_
from typing import NamedTuple, Self

import numpy as np

from ..cells.numbers import declared_missing, rough_numbers
from ..grid import Codes, Column, Mask, Values
from .summary_words import Statistic

SPREAD = Statistic.DEVIATION | Statistic.SCATTER


class Numbers(NamedTuple):
    """A column's approximate values, and how finely they are rounded."""

    values: Values  # NaN where a cell is no number
    steps: Values  # of each number's last digit
    usual_step: float
    usual_size: float

    @classmethod
    def of(cls, column: Column, missing: Sequence[str] = ()) -> Self:
        values, steps = rough_numbers(column)
        values[declared_missing(column, missing)] = np.nan
        known = np.flatnonzero(~np.isnan(values))[:1000]
        if not len(known):
            return cls(values, steps, 1, 1)
        step = np.quantile(steps[known], 0.3, method="lower")
        return cls(values, steps, float(step), float(np.median(np.abs(values[known]))))

    def weight(self, row: int) -> int:
        """Return 0, 1 or 2 for how convincing it is if this row's number equals a statistic.

        The weight is 2 if the number has more decimals than the boards' values. Otherwise it is 1
        if the boards' values have three or more digits. With fewer digits it is 0, because a
        board's value then often equals a statistic, such as the mean, by coincidence.
        """
        if self.steps[row] < self.usual_step:
            return 2
        return int(self.usual_step <= 0.01 * self.usual_size)

    def group(self, rows: Codes) -> "Statistics":
        values = self.values[rows]
        return Statistics(values[~np.isnan(values)], self.usual_step)


class Statistics:
    """The mean, spread and other statistics of values that are rounded to `step`."""

    def __init__(self, values: Values, step: float) -> None:
        self.size = n = len(values)
        self._known: list[tuple[Statistic, float, float]] = []  # each with its rounding error
        if n < 2:
            return
        mean, deviation = values.mean(), values.std(ddof=1)
        error, scale = 0.6 * step / n**0.5, abs(mean) or np.inf
        self._known = [
            (Statistic.MEAN, mean, error),
            (Statistic.SUM, mean * n, error * n),
            (Statistic.COUNT, n, 0),
            (Statistic.MEDIAN, float(np.median(values)), 0),
            (Statistic.MINIMUM, values.min(), 0),
            (Statistic.MAXIMUM, values.max(), 0),
        ]
        for spread in (deviation, deviation * (1 - 1 / n) ** 0.5) if deviation > error else ():
            self._known.append((Statistic.DEVIATION, spread, error))
            for times in (spread, n**-0.5, 1 / scale, 100 / scale):
                self._known.append((Statistic.SCATTER, spread * times, error * times))

    def matched_by(self, numbers: Numbers, row: int, *, labelled: bool = False) -> Statistic:
        """Return the statistics that the number in this row equals, within rounding.

        If the row is `labelled`, as with "Mean", its number may be rounded more coarsely than the
        boards' values, so 41 matches a mean of 41.3. Otherwise, in a column with one decimal, 41 is
        taken as 41.0.
        """
        stated, step = numbers.values[row], numbers.steps[row]
        slack = 0.51 * (step if labelled else min(step, numbers.usual_step)) + 1e-9 * abs(stated)
        matching = Statistic.OTHER
        for statistic, value, error in self._known:
            if abs(value - stated) <= slack + error:
                matching |= statistic
        return matching


class BoardGroup:
    """A group of a table's boards, with their statistics in each column of values."""

    def __init__(self, columns: list[Numbers], positions: Codes, worded: Mask) -> None:
        self._worded, self.size = worded, len(positions)
        self._columns = [(numbers, numbers.group(positions)) for numbers in columns]

    def agreements(self, row: int) -> list[tuple[Statistic, int]]:
        """Compare each number in a row with the statistics of these boards in the same column.

        Returns a pair for each number: the statistics that it equals, and how strong that evidence
        is, from 0 to 2 (see `Numbers.weight`).
        """
        return [
            (
                statistics.matched_by(numbers, row, labelled=bool(self._worded[row])),
                numbers.weight(row),
            )
            for numbers, statistics in self._columns
            if statistics.size and not np.isnan(numbers.values[row])
        ]

    def matched_by(self, row: int, *, surely: bool = False) -> Statistic:
        """Return the statistics of these boards, such as their mean, that a row seems to state.

        Each number in the row is compared with the statistics of its own column. One match is
        enough if the number has so many digits that a coincidence is unlikely. Unless `surely` is
        set, a statistic is also returned if all the row's numbers match it, however few digits they
        have.
        """
        agreements, matching = self.agreements(row), Statistic.OTHER
        if agreements and not surely:
            matching = reduce(and_, (statistics for statistics, _ in agreements))
        return reduce(or_, (statistics for statistics, weight in agreements if weight), matching)
