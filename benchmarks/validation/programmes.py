"""Simulated testing programmes: which mills and lots each year's boards come from."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy import special

from benchmarks.validation.populations import NEW, Floats, Mixture, Population, Weibull

_WEAK_SHARE = 0.06


@dataclass(frozen=True)
class Year:
    """One year's boards. A mill keeps its number from year to year."""

    values: Floats
    mills: NDArray[np.int64]
    lots: NDArray[np.int64]


@dataclass(frozen=True)
class SamplingDesign:
    """Each year tests `mills` × `lots` × `boards`, from a population that does not change.

    `between_mills` and `between_lots` are shares of the variance of the boards' normal scores.
    """

    mills: int
    lots: int
    boards: int = 10
    between_mills: float = 0.2
    between_lots: float = 0.1
    returning: float = 0.0  # the probability that a mill is tested again the next year
    unequal: bool = False  # lots then hold `boards` on average, with a deviation of about 70%
    weak: float | None = None  # 6% of lots have only this share of the usual strength
    years: int = 8

    @property
    def population(self) -> Population:
        """The distribution of all boards of all mills."""
        return NEW if self.weak is None else Mixture(NEW, self._weak_population, _WEAK_SHARE)

    def draw(self, rng: np.random.Generator) -> list[Year]:
        numbers, effects = np.arange(self.mills), rng.standard_normal(self.mills)
        years = []
        for _ in range(self.years):
            years.append(self._year(rng, numbers, effects))
            stay = rng.random(self.mills) < self.returning
            numbers = np.where(stay, numbers, numbers + self.mills)
            effects = np.where(stay, effects, rng.standard_normal(self.mills))
        return years

    @property
    def _weak_population(self) -> Population:
        return Weibull(NEW.shape, NEW.scale * (self.weak or 1))

    def _year(self, rng: np.random.Generator, numbers: NDArray[np.int64], effects: Floats) -> Year:
        count = self.mills * self.lots
        sizes = np.full(count, self.boards)
        if self.unequal:
            sizes = np.ceil(rng.gamma(2, (self.boards - 0.5) / 2, count)).astype(int)
        lots = np.repeat(np.arange(count), sizes)
        mills = lots // self.lots
        scores = np.sqrt(self.between_mills) * effects[mills]
        scores += np.sqrt(self.between_lots) * rng.standard_normal(count)[lots]
        within = 1 - self.between_mills - self.between_lots
        levels = special.ndtr(scores + np.sqrt(within) * rng.standard_normal(len(lots)))
        weak = (rng.random(count) < _WEAK_SHARE)[lots]
        values = np.where(weak, self._weak_population.quantile(levels), NEW.quantile(levels))
        return Year(values.round(1).clip(0.1), numbers[mills], lots)
