"""Populations with known quantiles, and simulated samples from them."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import special

from drm.model.arguments import Level

Floats = NDArray[np.float64]


@dataclass(frozen=True)
class Lots:
    """Lots of equal size, whose specimens' normal scores have the given correlation."""

    size: int
    correlation: float

    def labels(self, n: int) -> NDArray[np.int64]:
        return np.arange(n) // self.size

    def scores(self, rng: np.random.Generator, n: int) -> Floats:
        labels = self.labels(n)
        shared = rng.standard_normal(labels[-1] + 1)[labels]
        own = rng.standard_normal(n)
        return np.sqrt(self.correlation) * shared + np.sqrt(1 - self.correlation) * own


@dataclass(frozen=True)
class WeakLots(Lots):
    """Lots in which the weakest `share` of a population always comes together."""

    share: float

    def scores(self, rng: np.random.Generator, n: int) -> Floats:
        labels = self.labels(n)
        weak = (rng.random(labels[-1] + 1) < self.share)[labels]
        within = special.ndtr(super().scores(rng, n))
        return special.ndtri(np.where(weak, self.share * within, 1 - (1 - self.share) * within))


class Population(ABC):
    """A distribution. Lots change how its specimens depend on each other, never its quantiles."""

    @abstractmethod
    def quantile(self, level: ArrayLike) -> Floats: ...

    @cached_property
    def mean(self) -> float:
        return float(self.quantile((np.arange(200_000) + 0.5) / 200_000).mean())

    def truth(self, level: Level) -> float:
        """Return the true quantile at this level, or the true mean."""
        return self.mean if level == "mean" else float(self.quantile(level))

    def share_under(self, value: float) -> float:
        levels = special.ndtr(np.linspace(-5, 5, 4001))
        return float(np.interp(value, self.quantile(levels), levels))

    def draw(self, rng: np.random.Generator, n: int, lots: Lots | None = None) -> Floats:
        return self.quantile(rng.random(n) if lots is None else special.ndtr(lots.scores(rng, n)))


@dataclass(frozen=True)
class Gamma(Population):
    shape: float
    scale: float

    def quantile(self, level: ArrayLike) -> Floats:
        return self.scale * special.gammaincinv(self.shape, level)

    def __str__(self) -> str:
        return f"Γ({self.shape:g}, {self.scale:g})"


@dataclass(frozen=True)
class Normal(Population):
    centre: float
    variance: float

    def quantile(self, level: ArrayLike) -> Floats:
        return self.centre + np.sqrt(self.variance) * special.ndtri(level)

    def __str__(self) -> str:
        return f"N({self.centre:g}, {self.variance:g})"


@dataclass(frozen=True)
class Weibull(Population):
    shape: float
    scale: float

    def quantile(self, level: ArrayLike) -> Floats:
        return self.scale * (-np.log1p(-np.asarray(level, float))) ** (1 / self.shape)

    def __str__(self) -> str:
        return f"W({self.shape:g}, {self.scale:g})"


@dataclass(frozen=True)
class Lognormal(Population):
    median: float
    sigma: float

    def quantile(self, level: ArrayLike) -> Floats:
        return self.median * np.exp(self.sigma * special.ndtri(level))


@dataclass(frozen=True)
class Uniform(Population):
    low: float
    high: float

    def quantile(self, level: ArrayLike) -> Floats:
        return self.low + (self.high - self.low) * np.asarray(level, float)


@dataclass(frozen=True)
class Shifted(Population):
    """Every specimen of `base` changed by the same amount."""

    base: Population
    amount: float

    def quantile(self, level: ArrayLike) -> Floats:
        return self.base.quantile(level) + self.amount


@dataclass(frozen=True)
class Scaled(Population):
    """Every specimen of `base` multiplied by the same factor."""

    base: Population
    factor: float

    def quantile(self, level: ArrayLike) -> Floats:
        return self.factor * self.base.quantile(level)


@dataclass(frozen=True)
class Spread(Population):
    """`base` spread out: on a log scale, every value is `times` as far from the median."""

    base: Population
    times: float

    def quantile(self, level: ArrayLike) -> Floats:
        median = self.base.quantile(0.5)
        return median * (abs(self.base.quantile(level)) / median) ** self.times


@dataclass(frozen=True)
class CutOff(Population):
    """`base` after grading has removed its weakest `share`."""

    base: Population
    share: float

    def quantile(self, level: ArrayLike) -> Floats:
        return self.base.quantile(self.share + (1 - self.share) * np.asarray(level, float))

    def __str__(self) -> str:
        return f"{self.base} without its weakest {self.share:.0%}"


@dataclass(frozen=True)
class Mixture(Population):
    """`base`, with a `share` of its specimens replaced by `weak` ones."""

    base: Population
    weak: Population
    share: float

    @cached_property
    def _curve(self) -> tuple[Floats, Floats]:
        levels = special.ndtr(np.linspace(-5.5, 5.5, 4001))
        base, weak = self.base.quantile(levels), self.weak.quantile(levels)
        values = np.union1d(base, weak)
        below = self.share * np.interp(values, weak, levels)
        return below + (1 - self.share) * np.interp(values, base, levels), values

    def quantile(self, level: ArrayLike) -> Floats:
        return np.interp(np.asarray(level, float), *self._curve)

    def __str__(self) -> str:
        return f"{self.base} with {100 * self.share:g}% from {self.weak}"


@dataclass(frozen=True)
class Empirical(Population):
    """Real measurements as a population: their own CDF, joined between the middles of its steps.

    Drawing the values themselves would make ties that the measurements do not have.
    """

    values: tuple[float, ...]

    @cached_property
    def _curve(self) -> tuple[Floats, Floats]:
        return (np.arange(len(self.values)) + 0.5) / len(self.values), np.sort(self.values)

    def quantile(self, level: ArrayLike) -> Floats:
        return np.interp(np.asarray(level, float), *self._curve)


# Tables 1 and 5 of Chen and Liu (2013).
GAMMAS = tuple(Gamma(*p) for p in [(6, 1.5), (6, 1.4), (7, 1.3), (7, 1.2), (8, 1.1), (8, 1.0)])
NORMALS = tuple(Normal(*p) for p in [(18, 4), (18, 9), (20, 6), (20, 9), (22, 8), (22, 10)])
UNLIKE = (
    *(Gamma(16, 0.6), Gamma(19, 0.5), Normal(9, 5), Normal(9.6, 5.6)),
    *(Weibull(10, 4.5), Weibull(11, 5)),
)
UNLIKE_SKEWED = (
    *(Gamma(16, 0.6), Gamma(19, 0.5), Gamma(17.5, 0.5)),
    *(Weibull(10.5, 4.5), Weibull(10, 4.5), Weibull(11, 5)),
)

# Bending strengths in MPa: five stored years, and the year under test.
STORED = tuple(Weibull(*p) for p in [(4, 45), (4.5, 48), (3.6, 44), (4.2, 41), (5, 50)])
NEW = Weibull(5, 48)
WEAK = Mixture(NEW, Normal(15, 4), 0.06)
GRADED = CutOff(NEW, 0.2)
LOGNORMALS = tuple(
    Lognormal(*p) for p in [(40, 0.28), (43, 0.25), (39, 0.31), (37, 0.27), (45, 0.22), (43, 0.23)]
)
