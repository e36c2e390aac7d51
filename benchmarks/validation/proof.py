"""Verdicts on proof-loaded samples, beside those on the same specimens all broken."""

from dataclasses import dataclass

import numpy as np

import drm
from benchmarks.validation.cases import HIDDEN, ORDINARY, YEARS
from benchmarks.validation.document import table
from benchmarks.validation.pools import SimulatedPool
from benchmarks.validation.populations import NEW, STORED, Floats
from benchmarks.validation.rates import Rate, ratio
from benchmarks.validation.study import Study
from benchmarks.validation.verdicts import target

MARGINS = {100: 0.15, 360: 0.08}  # by sample size: how far a good year's minimum is under its truth
BROKEN = 0.2
MOST_FALSE = 0.07
LEAST_KEPT = 0.9


@dataclass(frozen=True)
class ProofChecks:
    """Each watched sample is loaded to its population's 20th percentile; stored ones may be too."""

    pool: SimulatedPool
    stored_broken: bool = False
    one_level: bool = False  # the first sample's level serves for all
    spread: float = 0.0  # the relative standard deviation of the stress from board to board
    grip_failure: bool = False  # one board of each sample slips at a third of the load

    @property
    def thinning(self) -> int:
        """Each repetition costs several fits, so pools that watch six samples get fewer."""
        return 4 if len(self.pool.watched) > 1 else 1

    def once(self, rng: np.random.Generator) -> Floats:
        """Rows of lower limits, upper limits, and lower limits with every specimen broken."""
        samples = self.pool.draw(rng)
        limits = [
            fit.intervals(0.05, 0.9, keys=self.pool.keys)
            for fit in (self._proof_loaded(samples, rng), self.pool.fit(samples))
        ]
        return np.array([limits[0]["lower"], limits[0]["upper"], limits[1]["lower"]])

    def _proof_loaded(self, samples: list[Floats], rng: np.random.Generator) -> drm.Fit:
        pool = self.pool
        loaded = pool.watched + (() if self.stored_broken else pool.stored)
        values, censored = dict(enumerate(samples)), {}
        for key, population in enumerate(loaded):
            level = (loaded[0] if self.one_level else population).truth(BROKEN)
            bounds = level * (1 + self.spread * rng.standard_normal(len(samples[key])))
            bounds[0] /= 3 if self.grip_failure else 1
            values[key], censored[key] = np.minimum(samples[key], bounds), samples[key] > bounds
        lots = pool.lots and {key: pool.lots.labels(len(x)) for key, x in values.items()}
        return drm.fit(values, pool.basis, lots, censored)


def experiments() -> list[tuple[str, ProofChecks]]:
    cases = (ORDINARY | HIDDEN).items()
    years = SimulatedPool(YEARS, 100)
    return [
        *((name, ProofChecks(case(n))) for name, case in cases for n in MARGINS),
        ("one level for all years", ProofChecks(years, one_level=True)),
        ("beside five fully broken years", ProofChecks(SimulatedPool((NEW,), 100, STORED), True)),
        ("stress varies by 5% between boards", ProofChecks(years, spread=0.05)),
        ("a grip failure in each sample", ProofChecks(years, grip_failure=True)),
    ]


def tables(study: Study) -> dict[str, str]:
    chosen = [(name, checks) for name, checks in experiments() if study.chosen({name: checks})]
    false, good = [], []
    for (name, checks), outcomes in zip(chosen, study.run_all([c for _, c in chosen]), strict=True):
        n, truth = checks.pool.n, checks.pool.truth(0.05)
        lower, upper, all_broken = outcomes.swapaxes(0, 1)
        most = target(name, n) if name in HIDDEN else MOST_FALSE
        cells = []
        for wrong in (lower >= truth, upper < truth):
            for rate in (Rate.of(wrong), max(map(Rate.of, wrong.T))):
                cells.append(_marked(str(rate), rate.value > most))
        false.append([name, n, *cells, Rate.of(all_broken >= truth)])
        passes = [limit >= (1 - MARGINS[n]) * truth for limit in (lower, all_broken)]
        kept, error = ratio(*passes)
        shown = _marked(f"{kept:.2f} ± {error:.2f}", kept < LEAST_KEPT)
        good.append([name, n, *map(Rate.of, passes), shown])
    rates = ["false passes", "worst population", "false fails", "worst population"]
    return {
        "proof false verdicts": table(["pool", "n", *rates, "false passes, all broken"], false),
        "proof good years": table(["pool", "n", "proof loaded", "all broken", "ratio"], good),
    }


def _marked(cell: str, missed: bool) -> str:
    return f"**{cell}**" if missed else cell
