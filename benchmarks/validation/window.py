"""Verdicts on a small mill's newest year, with a window of its earlier years and without."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

import drm
from benchmarks.validation import pipeline
from benchmarks.validation.document import table
from benchmarks.validation.gain import best_unpooled
from benchmarks.validation.populations import (
    Floats,
    Lognormal,
    Lots,
    Mixture,
    Normal,
    Population,
    Scaled,
    Spread,
    Uniform,
    Weibull,
)
from benchmarks.validation.programmes import SamplingDesign, Year
from benchmarks.validation.rates import Rate
from benchmarks.validation.study import Experiment, Study
from drm.monitor.analysis.check import checks
from drm.settings import Settings

GOOD = 1.3  # a good year's 5th percentile, as a multiple of the minimum
USUAL = Weibull(4.2, 45)
LOTS = Lots(10, 0.15)
FAMILIES = {"Weibull": USUAL, "lognormal": Lognormal(40, 0.25), "normal": Normal(40, 64)}


def spread_out(good: Population) -> Population:
    """Spread a good population about its median, until its 5th percentile is the minimum."""
    low, median = good.truth(0.05), good.truth(0.5)
    return Spread(good, float(np.log(low / GOOD / median) / np.log(low / median)))


def with_weak_boards(good: Population) -> Population:
    """A good population, with enough boards of half strength to put it on the minimum."""
    sound, weak = (good.share_under(times * good.truth(0.05) / GOOD) for times in (1, 2))
    return Mixture(good, Scaled(good, 0.5), (0.05 - sound) / (weak - sound))


def with_boards_just_under(good: Population, share: float = 0.05, over: float = GOOD) -> Population:
    """Add boards at 90% to 100% of the minimum, until `share` of all are under the minimum.

    The good population's 5th percentile is `over` times the minimum.
    """
    minimum = good.truth(0.05) / over
    sound = good.share_under(minimum)
    return Mixture(good, Uniform(0.9 * minimum, minimum), (share - sound) / (1 - sound))


# Each turns the usual population into that of the earlier years and that of the newest.
HISTORIES: dict[str, Callable[[Population], tuple[Population, Population]]] = {
    "steady": lambda usual: (usual, usual),
    "fall": lambda usual: (Scaled(usual, GOOD), usual),
    "recovery": lambda usual: (Scaled(usual, 0.8), usual),
    "spread": lambda usual: (usual, spread_out(usual)),
    "weak boards": lambda usual: (usual, with_weak_boards(usual)),
    "mended tail": lambda usual: (with_weak_boards(usual), usual),
}


@dataclass(frozen=True)
class SmallMill:
    """The limits of a small mill's newest year, divided by its true 5th percentile.

    The first row is with a window. For the history "steady", a second row is without one. Values
    are rounded to a tenth. `others` more mills, each a little stronger, share the pool.
    """

    population: Population
    n: int
    years: int
    lots: Lots | None = None
    history: str = "steady"
    others: int = 0
    proof: float | None = None  # every year is loaded to this quantile of the earlier years
    thinning: int = field(default=8, repr=False)

    @cached_property
    def _populations(self) -> tuple[Population, Population]:
        return HISTORIES[self.history](self.population)

    def once(self, rng: np.random.Generator) -> Floats:
        before, now = self._populations
        newest = self.years - 1
        drawn = [before] * newest + [now]
        drawn += [Scaled(before, 1.05**k) for k in range(1, self.others + 1)] * self.years
        load = before.truth(self.proof) if self.proof else np.inf
        values = dict(enumerate(p.draw(rng, self.n, self.lots).round(1).clip(0.1) for p in drawn))
        fit = drm.fit(
            {key: np.minimum(x, load) for key, x in values.items()},
            lots=dict.fromkeys(values, self.lots.labels(self.n)) if self.lots else None,
            censored={key: x > load for key, x in values.items()},
        )
        windows = [range(newest), None] if self.history == "steady" else [range(newest)]
        outcomes = [fit.check(newest, 0.05, 1.0, earlier=earlier) for earlier in windows]
        return np.array([[check.lower, check.upper] for check in outcomes]) / now.truth(0.05)


DESIGNS = {"5 × 60 in lots": SmallMill(USUAL, 60, 5, LOTS), "8 × 30": SmallMill(USUAL, 30, 8)}


def passes(limits: Floats, over: float = 1.0, window: bool = True) -> Rate:
    """How often the newest year passes, when it is `over` times the minimum."""
    return Rate.of(limits[:, 0 if window else 1, 0] >= 1 / over)


def fails(limits: Floats, over: float = 1.0, window: bool = True) -> Rate:
    return Rate.of(limits[:, 0 if window else 1, 1] < 1 / over)


def tables(study: Study) -> dict[str, str]:
    return {"window targets": targets(study, FAMILIES), "good years by size": _by_size(study)}


@dataclass(frozen=True)
class JustUnder:
    """Whether the newest year passes with a window, after good years `over` times the minimum.

    A repetition judges a year that is good too, one with extra boards just under the minimum so
    that 5% are under it, and one with 10% under it.
    """

    population: Population
    n: int
    years: int
    over: float = GOOD
    thinning: int = field(default=2, repr=False)

    @cached_property
    def _newest_years(self) -> list[Population]:
        weak = [with_boards_just_under(self.population, share, self.over) for share in (0.05, 0.1)]
        return [self.population, *weak]

    def once(self, rng: np.random.Generator) -> Floats:
        minimum = self.population.truth(0.05) / self.over
        earlier = {year: abs(self.population.draw(rng, self.n)) for year in range(1, self.years)}
        verdicts = []
        for population in self._newest_years:
            fit = drm.fit(earlier | {self.years: abs(population.draw(rng, self.n))})
            verdicts.append(fit.check(self.years, 0.05, minimum, earlier=earlier).verdict)
        return (np.array(verdicts) == "pass").astype(float)


JUST_UNDER = {
    "Weibull, 8 × 30": JustUnder(USUAL, 30, 8),
    "Weibull, 5 × 60": JustUnder(USUAL, 60, 5),
    "Weibull, 8 × 30, 60% over": JustUnder(USUAL, 30, 8, over=1.6),
    "Weibull, 5 × 60, 60% over": JustUnder(USUAL, 60, 5, over=1.6),
    "lognormal, 8 × 30": JustUnder(FAMILIES["lognormal"], 30, 8),
    "lognormal, 5 × 60": JustUnder(FAMILIES["lognormal"], 60, 5),
}


def limit_tables(study: Study) -> dict[str, str]:
    """Tabulate a window's hardest case, beside the best that any method could do at that risk."""
    rows = []
    for name, outcomes in study.run_named(JUST_UNDER).items():
        case = JUST_UNDER[name]
        good, marginal, bad = map(Rate.of, outcomes.T)
        sound = case.population.share_under(case.population.truth(0.05) / case.over)
        best = [100 * best_unpooled(case.n, risk, sound) for risk in (marginal.value, 0.05)]
        rows.append([name, marginal, bad, good, *(f"{percent:.0f}" for percent in best)])
    header = ["mill", "5% under: passes", "10% under", "good", "any method, at most", "at 5% risk"]
    return {"window limit": table(header, rows)}


def targets(study: Study, families: Mapping[str, Population]) -> str:
    """A row for each family and design, with the rates that have targets."""
    mills = {
        f"{family}, {name}": replace(mill, population=boards, thinning=2 if boards == USUAL else 5)
        for family, boards in families.items()
        for name, mill in DESIGNS.items()
    }
    rows = []
    for name, mill in study.chosen(mills).items():
        steady, fall, recovery, spread, weak = study.run_all(
            [replace(mill, history=history) for history in list(HISTORIES)[:5]]
        )
        good = passes(steady, GOOD)
        rows.append(
            [
                *(name, _percent(passes(steady, GOOD, window=False))),
                _percent(good, missed=good.value < 0.65),
                *(_at_most(rate, 0.08) for rate in (passes(steady), passes(fall), fails(recovery))),
                *(_at_most(passes(limits), 0.2) for limits in (spread, weak)),
            ]
        )
    header = ["mill", "good, alone", "good", "steady", "fall", "recovery", "spread", "weak boards"]
    return table(header, rows)


def _by_size(study: Study) -> str:
    mills = {
        "30": replace(DESIGNS["8 × 30"], thinning=2),
        "60": SmallMill(USUAL, 60, 5),
        "360": SmallMill(USUAL, 360, 5),
        "60 in lots": replace(DESIGNS["5 × 60 in lots"], thinning=2),
        "360 in lots": SmallMill(USUAL, 360, 5, LOTS),
    }
    outcomes = study.run_named(mills)
    columns = [(passes, 1.15), (passes, GOOD), (passes, 1.5), (fails, 0.85)]
    rows = [
        [name, *(" → ".join(_percent(r(x, over, w)) for w in (False, True)) for r, over in columns)]
        for name, x in outcomes.items()
    ]
    header = ["boards a year", "15% over: passes", "30% over", "50% over", "15% under: fails"]
    return table(header, rows)


@dataclass(frozen=True)
class WindowRun:
    """Whether a run passes and fails each year of a programme, with a window of five years.

    `strengths` has each year's 5th percentile as a multiple of the minimum. With `planned`, the
    newest year is judged after every 20 boards, and a verdict counts if any look gave it.
    """

    programme: SamplingDesign
    strengths: tuple[float, ...]
    planned: int | None = None
    thinning: int = field(default=16, repr=False)

    def once(self, rng: np.random.Generator) -> Floats:
        drawn = replace(self.programme, years=len(self.strengths)).draw(rng)
        *earlier, new = (
            replace(year, values=year.values * by)
            for year, by in zip(drawn, self.strengths, strict=True)
        )
        minimum = self.programme.population.truth(0.05)
        standard = {"property": "mor", "minimum": minimum, "window": 5, "planned": self.planned}
        settings, verdicts = Settings.model_validate({"standards": [standard]}), set()
        for n in range(20, self.planned + 1, 20) if self.planned else [None]:
            so_far = Year(new.values[:n], new.mills[:n], new.lots[:n])
            verdicts.add(checks(pipeline.fitted([*earlier, so_far], settings))[-1].verdict)
        return np.array(["pass" in verdicts, "fail" in verdicts], dtype=float)


@dataclass(frozen=True)
class Planned:
    """The size that `drm.plan` gives a good mill for its newest year, and whether that passes."""

    mill: SmallMill
    thinning: int = field(default=16, repr=False)

    def once(self, rng: np.random.Generator) -> Floats:
        population, lots, newest = self.mill.population, self.mill.lots, self.mill.years - 1
        values = {year: population.draw(rng, self.mill.n, lots) for year in range(newest)}
        minimum = population.truth(0.05) / GOOD

        def fit() -> drm.Fit:
            return drm.fit(
                values, lots=lots and {k: lots.labels(len(x)) for k, x in values.items()}
            )

        if not (
            n := drm.plan(fit(), newest - 1, minimum=minimum, earlier=range(newest - 1)).pooled
        ):
            return np.full(2, np.nan)
        values[newest] = population.draw(rng, n, lots)
        return np.array(
            [n, fit().check(newest, 0.05, minimum, earlier=range(newest)).lower >= minimum]
        )


def plan_tables(study: Study) -> dict[str, str]:
    rows = []
    for name, outcomes in study.run_named(
        {k: Planned(mill) for k, mill in DESIGNS.items()}
    ).items():
        sizes, passed = outcomes[~np.isnan(outcomes[:, 0])].T
        rows.append([name, f"{np.median(sizes):.0f}", Rate.of(passed)])
    return {"window plans": table(["mill", "median size", "succeeds"], rows)}


def further_tables(study: Study) -> dict[str, str]:
    """Windows in other programmes."""
    small = DESIGNS["5 × 60 in lots"]
    mills = {
        "among three other mills": replace(small, others=3),
        "proof loaded to the 20th percentile": replace(small, proof=0.2),
        "one lot a year": replace(small, lots=Lots(60, 0.15)),
        "two years only": replace(small, years=2),
    }
    rows = []
    for name, mill in study.chosen(mills).items():
        steady, fall = study.run_all([mill, replace(mill, history="fall")])
        rows.append([name, *map(_percent, (passes(steady, GOOD), passes(fall), fails(steady)))])
    one_mill = SamplingDesign(1, 6, between_mills=0, between_lots=0.15)
    runs = {
        "10 sampled mills of 6, 80% returning": WindowRun(
            SamplingDesign(10, 1, 6, returning=0.8), ()
        ),
        "three looks, with `planned`": WindowRun(one_mill, (), planned=60),
    }
    for name, run in study.chosen(runs).items():
        good, fall = study.run_all([replace(run, strengths=(GOOD,) * 4 + (x,)) for x in (GOOD, 1)])
        rates = (Rate.of(x) for x in (good[:, 0], fall[:, 0], fall[:, 1]))
        rows.append([name, *map(_percent, rates)])

    mended: dict[str, Experiment] = {
        f"good for {k}": WindowRun(one_mill, (0.75,) * (5 - k) + (GOOD,) * k) for k in (1, 3)
    }
    after = [[name, _percent(Rate.of(x[:, 0]))] for name, x in study.run_named(mended).items()]
    tails = {
        f"mended tail, {k}": replace(mill, history="mended tail") for k, mill in DESIGNS.items()
    }
    rows += [[name, "", "", _percent(fails(x))] for name, x in study.run_named(tails).items()]
    return {
        "further windows": table(["programme", "good", "fall", "false fails"], rows),
        "mended mills": table(["years", "passes"], after),
    }


def _at_most(rate: Rate, most: float) -> str:
    return _percent(rate, missed=rate.value > most)


def _percent(rate: Rate, missed: bool = False) -> str:
    text = f"{100 * rate.value:.{1 if 0 < rate.value < 0.0995 else 0}f}"
    return f"**{text}**" if missed else text
