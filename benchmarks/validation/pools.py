"""Simulated pools: which samples are drawn, and how they are fitted."""

from dataclasses import dataclass

import numpy as np

import drm
from benchmarks.validation.populations import Floats, Lots, Population
from drm.model.arguments import Level

DEFAULT_BASIS = ("x", "log")


@dataclass(frozen=True)
class SimulatedPool:
    """`watched` samples of size `n`, whose results are counted, beside `stored` ones.

    The keys are positions, and the watched samples come first.
    """

    watched: tuple[Population, ...]
    n: int
    stored: tuple[Population, ...] = ()
    stored_size: int | None = None  # by default, n
    lots: Lots | None = None
    lots_recorded: bool = True
    rounded: bool = False  # to whole units
    basis: str | tuple[str, ...] = DEFAULT_BASIS

    @property
    def keys(self) -> range:
        return range(len(self.watched))

    def truth(self, level: Level) -> Floats:
        return np.array([population.truth(level) for population in self.watched])

    def draw(self, rng: np.random.Generator) -> list[Floats]:
        samples = [population.draw(rng, self.n, self.lots) for population in self.watched]
        size = self.stored_size or self.n
        samples += [population.draw(rng, size, self.lots) for population in self.stored]
        # A normal population has negative values, a few in 100,000 here, and no strength has.
        return [abs(x).round().clip(1) if self.rounded else abs(x) for x in samples]

    def fit(self, samples: list[Floats]) -> drm.Fit:
        lots = None
        if self.lots and self.lots_recorded:
            lots = {key: self.lots.labels(len(x)) for key, x in enumerate(samples)}
        return drm.fit(dict(enumerate(samples)), self.basis, lots)
