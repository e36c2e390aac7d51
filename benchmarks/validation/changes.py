"""How often a decline or a trend is reported falsely, and how often a real one is detected."""

from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import NDArray

from benchmarks.validation.cases import MILLS, YEARS
from benchmarks.validation.checks import METHODS
from benchmarks.validation.document import table
from benchmarks.validation.pools import SimulatedPool
from benchmarks.validation.populations import GRADED, LOGNORMALS, NEW, WEAK, Floats, Lots, Shifted
from benchmarks.validation.rates import Rate
from benchmarks.validation.study import Study
from drm.model import holm
from drm.model.arguments import Level

_QUESTIONS: tuple[tuple[Level, str], ...] = (
    *((0.05, method) for method in METHODS),
    ("mean", "guarded"),
)


@dataclass(frozen=True)
class YearlyChanges:
    """Several years of the mills in `pool`, of which the first loses `fall` MPa a year.

    Two years are tested for a change, and more for a trend. A repetition gives an array of
    `_QUESTIONS` × (estimate, p-value, Holm-adjusted p-value) × mills.
    """

    pool: SimulatedPool
    years: int = 2
    fall: float = 0.0
    # A quick test asks only the first question, and still sees the same samples.
    questions: int = field(default=len(_QUESTIONS), repr=False)

    def once(self, rng: np.random.Generator) -> Floats:
        first, *others = self.pool.watched
        every = [
            p for year in range(self.years) for p in (Shifted(first, -self.fall * year), *others)
        ]
        pool, mills = replace(self.pool, watched=tuple(every)), len(self.pool.watched)
        fit = pool.fit(pool.draw(rng))
        series = {m: {year: m + year * mills for year in range(self.years)} for m in range(mills)}
        outcomes = []
        for level, method in _QUESTIONS[: self.questions]:
            if self.years == 2:
                pairs = [(keys[1], keys[0]) for keys in series.values()]
                result = fit.differences(pairs, level, method=method)
            else:
                result = fit.trends(series, level, method=method)
            outcomes.append([result["estimate"], result["p_value"], holm(result["p_value"])])
        return np.array(outcomes)


UNCHANGED = {
    "40 Weibull mills of 60": YearlyChanges(SimulatedPool(MILLS, 60)),
    "40 Weibull mills of 30": YearlyChanges(SimulatedPool(MILLS, 30)),
    "40 lognormal mills of 60": YearlyChanges(SimulatedPool((LOGNORMALS * 7)[:40], 60)),
    "40 mills of 60, rounded to whole MPa": YearlyChanges(SimulatedPool(MILLS, 60, rounded=True)),
    "12 mills of 100, lots of 10, correlation 0.3": YearlyChanges(
        SimulatedPool(YEARS * 2, 100, lots=Lots(10, 0.3))
    ),
    "8 mills of 100, one with weak specimens, one cut off": YearlyChanges(
        SimulatedPool((*YEARS, WEAK, GRADED), 100)
    ),
}
NO_TREND = {
    "6 Weibull mills of 60": YearlyChanges(SimulatedPool(YEARS, 60), years=6),
    "3 mills of 100, lots of 10, correlation 0.3": YearlyChanges(
        SimulatedPool(YEARS[:3], 100, lots=Lots(10, 0.3)), years=6
    ),
}
FALLING = {
    "change: one of 40 mills of 60 falls 12 MPa": YearlyChanges(SimulatedPool(MILLS, 60), fall=12),
    "change: a lone place of 100 falls 6 MPa": YearlyChanges(SimulatedPool((NEW,), 100), fall=6),
    "trend: a lone place of 60 falls 1.5 MPa a year": YearlyChanges(
        SimulatedPool((NEW,), 60), years=6, fall=1.5
    ),
}


def declined(outcomes: Floats, method: str = "guarded", level: Level = 0.05) -> NDArray:
    """Return whether a run would report a decline, as an array of repetitions × mills."""
    estimate, _, adjusted = outcomes[:, _QUESTIONS.index((level, method))].transpose(1, 0, 2)
    return (adjusted < 0.05) & (estimate < 0)


def tables(study: Study) -> dict[str, str]:
    rows = [
        [name, *(Rate.of(declined(outcomes, method)[:, 0]) for method in METHODS)]
        for name, outcomes in study.run_named(FALLING).items()
    ]
    return {
        "false declines": _false(study, UNCHANGED),
        "false trends": _false(study, NO_TREND),
        "found declines": table(["series", *(f"`{method}`" for method in METHODS)], rows),
    }


def auto_tables(study: Study) -> dict[str, str]:
    name, series = next(iter(UNCHANGED.items()))
    auto = replace(series, pool=replace(series.pool, basis="auto"))
    return {"auto false declines": _false(study, {name: auto})}


def _false(study: Study, cases: dict[str, YearlyChanges]) -> str:
    rows = []
    for name, outcomes in study.run_named(cases).items():
        any_decline = [Rate.of(declined(outcomes, m, level).any(axis=1)) for level, m in _QUESTIONS]
        unadjusted = Rate.of((outcomes[:, 0, 1] < 0.05) & (outcomes[:, 0, 0] < 0))
        rows.append([name, *any_decline, unadjusted])
    header = ["pool", *(f"`{method}`" for method in METHODS), "`guarded`, mean"]
    return table([*header, "`guarded`, each mill unadjusted"], rows)
