"""Confidence limits of simulated samples, from which the tables of verdicts are counted."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from benchmarks.validation.pools import SimulatedPool
from benchmarks.validation.populations import Floats
from benchmarks.validation.rates import Rate
from drm.model.arguments import Level

METHODS = ("guarded", "own", "wald")
_COLUMNS = ("lower", "upper", "estimate", "effective_size")


@dataclass(frozen=True)
class Checks:
    """The limits and estimates of a simulated pool's samples, at each level and by each method.

    Limits do not depend on the minimum, so one fit serves every minimum.
    """

    pool: SimulatedPool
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
        outcomes = np.full(
            (len(self.levels), len(METHODS), len(_COLUMNS), len(self.pool.keys)), np.nan
        )
        for i, level in enumerate(self.levels):
            for method in ("guarded",) if level == "mean" else self.methods:
                # A check's one-sided 95% limits are the ends of the 90% interval.
                table = fit.intervals(level, 0.9, method, self.pool.keys)
                outcomes[i, METHODS.index(method)] = [table[column] for column in _COLUMNS]
        return outcomes


@dataclass(frozen=True)
class Verdicts:
    """Verdicts read from a `Checks` experiment, as arrays of repetitions × watched samples."""

    checks: Checks
    outcomes: Floats

    def column(self, name: str, method: str = "guarded", level: Level = 0.05) -> Floats:
        place = self.checks.levels.index(level), METHODS.index(method), _COLUMNS.index(name)
        return self.outcomes[:, *place]

    def passes(self, method: str, level: Level = 0.05, margin: float = 0.0) -> NDArray:
        """Return which samples pass a minimum that is `margin` under their true value."""
        return self.column("lower", method, level) >= (1 - margin) * self.checks.pool.truth(level)

    def fails(self, method: str, level: Level = 0.05, margin: float = 0.0) -> NDArray:
        """Return which samples fail a minimum that is `margin` over their true value."""
        return self.column("upper", method, level) < (1 + margin) * self.checks.pool.truth(level)

    def false_pass(self, method: str = "guarded", level: Level = 0.05) -> Rate:
        return self._highest(self.passes(method, level))

    def false_fail(self, method: str = "guarded", level: Level = 0.05) -> Rate:
        return self._highest(self.fails(method, level))

    def _highest(self, happened: NDArray) -> Rate:
        """Return the highest of the populations' rates, since an average could hide it."""
        watched = self.checks.pool.watched
        return max(Rate.of(happened[:, [p == kind for p in watched]]) for kind in set(watched))
