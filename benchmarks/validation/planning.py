"""Plans put to the test: simulate next year at the planned size, and count the successes."""

from dataclasses import dataclass, replace

import numpy as np

import drm
from benchmarks.validation.document import table
from benchmarks.validation.pools import SimulatedPool
from benchmarks.validation.populations import LOGNORMALS, NEW, STORED, Floats, Lots
from benchmarks.validation.rates import Rate
from benchmarks.validation.study import Study
from drm.model.arguments import Level


@dataclass(frozen=True)
class Goal:
    """What a plan for the pool's first sample aims at: to pass a `minimum` or detect a `drop`."""

    pool: SimulatedPool
    level: Level = 0.05
    minimum: float | None = None
    drop: float | None = None
    comparisons: int = 1

    def plan(self, stored: list[Floats]) -> drm.Plan:
        fit = self.pool.fit(stored)
        return drm.plan(
            fit, 0, self.level, minimum=self.minimum, drop=self.drop, comparisons=self.comparisons
        )

    def succeeds(self, rng: np.random.Generator, stored: list[Floats], n: int, method: str) -> bool:
        following = abs(self.pool.watched[0].draw(rng, n, self.pool.lots) - (self.drop or 0))
        fit = self.pool.fit([following, *(stored[:1] if method == "own" else stored)])
        if self.minimum is not None:
            return fit.check(0, self.level, self.minimum, method=method).verdict == "pass"
        change = fit.difference(0, 1, self.level, method=method)
        return change.estimate < 0 and change.p_value * self.comparisons < 0.05


@dataclass(frozen=True)
class AtSize:
    """Whether a next year of `n` boards reaches the goal, after newly drawn earlier years."""

    goal: Goal
    n: int
    method: str

    def once(self, rng: np.random.Generator) -> Floats:
        return np.array(
            self.goal.succeeds(rng, self.goal.pool.draw(rng), self.n, self.method), float
        )


@dataclass(frozen=True)
class AsPlanned:
    """The size that is planned from newly drawn years, and whether it succeeds; NaN if none."""

    goal: Goal

    def once(self, rng: np.random.Generator) -> Floats:
        stored = self.goal.pool.draw(rng)
        if (n := self.goal.plan(stored).pooled) is None:
            return np.full(2, np.nan)
        return np.array([n, self.goal.succeeds(rng, stored, n, "guarded")])


@dataclass(frozen=True)
class ToppedUp:
    """The `specimens_needed` of a check, and whether that many settled it; NaN if none were."""

    goal: Goal

    def once(self, rng: np.random.Generator) -> Floats:
        pool, level, minimum = self.goal.pool, self.goal.level, self.goal.minimum or 0
        first, *others = pool.draw(rng)
        n = pool.fit([first, *others]).check(0, level, minimum).specimens_needed
        if not n <= 10_000:
            return np.full(2, np.nan)
        larger = np.append(first, pool.watched[0].draw(rng, int(n) - len(first)))
        verdict = pool.fit([larger, *others]).check(0, level, minimum).verdict
        return np.array([n, verdict != "inconclusive"])


_YEARS = SimulatedPool((NEW,), 200, STORED)
_LOTS = replace(_YEARS, lots=Lots(10, 0.3))
GOALS = {
    "pass 20 MPa": Goal(_YEARS, minimum=20),
    "pass 23 MPa": Goal(_YEARS, minimum=23),
    "pass 27 MPa, lognormal years": Goal(
        SimulatedPool(LOGNORMALS[5:], 200, LOGNORMALS[:5]), minimum=27
    ),
    "pass 21 MPa, lots of 10, correlation 0.3": Goal(_LOTS, minimum=21),
    "pass a mean of 42 MPa": Goal(_YEARS, "mean", minimum=42),
    "show a drop of 5 MPa": Goal(_YEARS, drop=5),
    "show a drop of 8 MPa among 40 changes": Goal(_YEARS, drop=8, comparisons=40),
    "show a drop of 8 MPa, lots of 10, correlation 0.3": Goal(_LOTS, drop=8),
}


def typical_history(pool: SimulatedPool) -> list[Floats]:
    """Make samples of evenly spaced quantiles, in lots that have a typical correlation."""
    order = np.arange(pool.n)
    if lots := pool.lots:
        rng, labels = np.random.default_rng(0), lots.labels(pool.n)
        draws = [lots.scores(rng, pool.n) for _ in range(100)]
        between = [np.bincount(labels, x / x.std()).var() for x in draws]
        order = draws[np.argsort(between)[50]].argsort().argsort()
    return [p.quantile((order + 0.5) / pool.n) for p in (*pool.watched, *pool.stored)]


def trials(goal: Goal) -> list[AtSize]:
    """Make the experiments that try the pooled and the unpooled plan for a typical history."""
    plan = goal.plan(typical_history(goal.pool))
    assert plan.pooled and plan.unpooled, plan.reason
    return [AtSize(goal, plan.pooled, "guarded"), AtSize(goal, plan.unpooled, "own")]


def tables(study: Study) -> dict[str, str]:
    goals = study.chosen(GOALS)
    experiments = [trial for goal in goals.values() for trial in trials(goal)]
    outcomes = study.run_all(experiments)
    cells = [(trial.n, Rate.of(x)) for trial, x in zip(experiments, outcomes, strict=True)]
    rows = [[name, *cells[2 * i], *cells[2 * i + 1]] for i, name in enumerate(goals)]
    uncertain: dict[str, AsPlanned | ToppedUp] = {
        "`plan` to pass 20 MPa": AsPlanned(GOALS["pass 20 MPa"]),
        "`plan` to show a drop of 5 MPa": AsPlanned(GOALS["show a drop of 5 MPa"]),
        "`specimens_needed` to settle 23 MPa": ToppedUp(GOALS["pass 23 MPa"]),
    }
    spread = []
    for name, x in study.run_named(uncertain).items():
        given = x[~np.isnan(x[:, 0])]
        sizes = ", ".join(f"{n:.0f}" for n in np.quantile(given[:, 0], [0.1, 0.5, 0.9]))
        spread.append([name, f"{100 * len(given) / len(x):.0f}", sizes, Rate.of(given[:, 1])])
    return {
        "plans": table(["goal", "pooled size", "succeeds", "unpooled size", "succeeds"], rows),
        "plans from data": table(["answer", "given", "sizes: 10%, 50%, 90%", "succeeds"], spread),
    }
