"""Whether a number is a statistic of other numbers, as far as its digits show."""

from typing import NamedTuple, Self

import numpy as np

from ..cells.numbers import rough_numbers
from ..grid import Codes, Column, Values
from .summary_words import Statistic

SPREAD = Statistic.DEVIATION | Statistic.SCATTER


class Numbers(NamedTuple):
    """The numbers of one column."""

    values: Values  # NaN where a cell is no number
    steps: Values  # of each number's last digit
    usual_step: float

    @classmethod
    def of(cls, column: Column) -> Self:
        values, steps = rough_numbers(column)
        known = steps[~np.isnan(values)][:1000]
        return cls(
            values, steps, float(np.quantile(known, 0.3, method="lower")) if len(known) else 1
        )

    def group(self, rows: Codes) -> "Group":
        values = self.values[rows]
        return Group(values[~np.isnan(values)], self.usual_step)


class Group:
    """The statistics of some specimens, whose values are rounded to `step`."""

    def __init__(self, values: Values, step: float) -> None:
        self.size = n = len(values)
        self._known: list[tuple[Statistic, float, float]] = []  # each with its rounding error
        if n < 2:
            return
        mean, deviation = float(values.mean()), float(values.std(ddof=1))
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

    def held_by(self, numbers: Numbers, row: int, *, labelled: bool = False) -> Statistic:
        """The statistics that the number in this row agrees with.

        Without a label, 41 among numbers with one decimal is 41.0, and not a rounded 41.3.
        """
        stated, step = numbers.values[row], numbers.steps[row]
        slack = 0.51 * (step if labelled else min(step, numbers.usual_step)) + 1e-9 * abs(stated)
        held = Statistic.OTHER
        for statistic, value, error in self._known:
            if abs(value - stated) <= slack + error:
                held |= statistic
        return held
