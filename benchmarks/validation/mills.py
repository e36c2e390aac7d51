"""Simulated mills that test boards through the year, and that vary between months and years."""

from dataclasses import dataclass

import numpy as np
from scipy import special

from benchmarks.validation.populations import Floats, Lots, Population, Weibull
from drm.model.control import points_of_batches
from drm.model.control_reference import ChartBoards

STRENGTH = Weibull(4.2, 45)


@dataclass(frozen=True)
class BatchMill:
    """How a simulated mill tests, and how its boards vary when nothing is wrong.

    Attributes
    ----------
    batches, batch_size
        The batches in a year, and the boards in each.
    month_variance, lot_variance
        The shares of the variance of boards' normal scores that a month and a lot have in common.
    year_sd
        The standard deviation of the log of a factor on all the strengths of a year.
    season
        The height of a yearly wave, as a share of the strength.
    broken
        The share of a sound year's boards that break under the proof load; 1 for no proof load.
    """

    population: Population = STRENGTH
    batches: int = 12
    batch_size: int = 30
    lot_size: int = 5
    month_variance: float = 0.03
    lot_variance: float = 0.1
    year_sd: float = 0.03
    season: float = 0
    broken: float = 1
    names_lots: bool = True

    def boards(self, rng: np.random.Generator, factors: Floats) -> ChartBoards:
        """Draw a batch for each factor on its strength, starting in January of year 0."""
        times = (np.arange(len(factors)) + 0.5) / self.batches
        years, months = times.astype(int), (12 * times).astype(int)
        factors = factors * (1 + self.season * np.sin(2 * np.pi * (times + rng.random())))
        factors *= np.exp(self.year_sd * rng.standard_normal(years[-1] + 1))[years]

        n = len(factors) * self.batch_size
        lots = Lots(self.lot_size, self.lot_variance / (1 - self.month_variance))
        month_effects = rng.standard_normal(months[-1] + 1)[months].repeat(self.batch_size)
        scores = np.sqrt(self.month_variance) * month_effects
        scores += np.sqrt(1 - self.month_variance) * lots.scores(rng, n)
        strengths = self.population.quantile(special.ndtr(scores))
        values = np.round(strengths * factors.repeat(self.batch_size), 1)

        load = self.population.quantile(self.broken) if self.broken < 1 else np.inf
        points = points_of_batches([self.batch_size] * len(years), years.tolist())
        return ChartBoards(
            values=np.minimum(values, load),
            survived=values > load,
            lots=lots.labels(n) if self.names_lots else np.full(n, -1),
            points=points.repeat(self.batch_size),
            years=years.repeat(self.batch_size),
            days=(365 * times + 1e-6).astype(int).repeat(self.batch_size),
        )


USUAL_MILL = BatchMill()
