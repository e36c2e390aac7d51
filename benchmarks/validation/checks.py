"""The experiment behind every table of verdicts: the limits of simulated samples."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from benchmarks.validation.pools import Pool
from benchmarks.validation.populations import Floats
from benchmarks.validation.rates import Rate
from drm.model.arguments import Level

METHODS = ("guarded", "own", "wald")
_COLUMNS = ("lower", "upper", "estimate", "effective_size")


@dataclass(frozen=True)
class Checks:
    """Limits do not depend on the minimum, so one fit serves every minimum and method."""

    pool: Pool
    levels: tuple[Level, ...] = (0.05,)
    # A quick test asks for fewer methods, and still sees the same samples.
    methods: tuple[str, ...] = field(default=METHODS, repr=False)

    @property
    def thinning(self) -> int:
        """The costliest pools, which have lots, are drawn a quarter as often."""
        return (
            4 if self.pool.lots and (len(self.pool.keys) > 20 or self.pool.basis == "auto") else 1
        )

    def once(self, rng: np.random.Generator) -> Floats:
        fit = self.pool.fit(self.pool.draw(rng))
        found = np.full(
            (len(self.levels), len(METHODS), len(_COLUMNS), len(self.pool.keys)), np.nan
        )
        for i, level in enumerate(self.levels):
            for method in ("guarded",) if level == "mean" else self.methods:
                # A check's one-sided 95% limits are the ends of the 90% interval.
                table = fit.intervals(level, 0.9, method, self.pool.keys)
                found[i, METHODS.index(method)] = [table[column] for column in _COLUMNS]
        return found


@dataclass(frozen=True)
class Verdicts:
    """What a `Checks` experiment found. Arrays are repetitions × watched samples."""

    checks: Checks
    found: Floats

    def column(self, name: str, method: str = "guarded", level: Level = 0.05) -> Floats:
        place = self.checks.levels.index(level), METHODS.index(method), _COLUMNS.index(name)
        return self.found[:, *place]

    def passes(self, method: str, level: Level = 0.05, margin: float = 0.0) -> NDArray:
        """With the minimum at the truth, or lower by the share `margin`."""
        return self.column("lower", method, level) >= (1 - margin) * self.checks.pool.truth(level)

    def fails(self, method: str, level: Level = 0.05, margin: float = 0.0) -> NDArray:
        """With the minimum at the truth, or higher by the share `margin`."""
        return self.column("upper", method, level) < (1 + margin) * self.checks.pool.truth(level)

    def false_pass(self, method: str = "guarded", level: Level = 0.05) -> Rate:
        return self._highest(self.passes(method, level))

    def false_fail(self, method: str = "guarded", level: Level = 0.05) -> Rate:
        return self._highest(self.fails(method, level))

    def _highest(self, happened: NDArray) -> Rate:
        """The rate of the population that fares worst, so that no average hides it."""
        watched = self.checks.pool.watched
        return max(Rate.of(happened[:, [p == kind for p in watched]]) for kind in set(watched))
