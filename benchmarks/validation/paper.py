"""The simulations of section 6 of Chen and Liu (2013), beside the figures that it reports."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.validation.document import table
from benchmarks.validation.pools import SimulatedPool
from benchmarks.validation.populations import GAMMAS, UNLIKE, Floats
from benchmarks.validation.study import Study

LEVELS = (0.05, 0.1, 0.5, 0.9, 0.95)
CORRECT = SimulatedPool(GAMMAS, 50)
MISSPECIFIED = SimulatedPool(UNLIKE, 50, basis="lumber")
LENGTH_TOLERANCE, COVERAGE_TOLERANCE = 0.03, 2.5

_TOTAL = 300  # the paper multiplies variances by the pooled size
_Z = 1.959964
_BATCHES = 20

Measures = dict[str, Floats]  # by column of a published table: populations × levels


@dataclass(frozen=True)
class Intervals:
    """The paper's pooled (EL) and single-sample (EM) intervals for a simulated pool.

    A repetition gives an array of (estimate, lower, upper) × methods × targets × levels. The
    targets are the six quantiles, and then the first minus each of the others.
    """

    pool: SimulatedPool
    levels: tuple[float, ...] = LEVELS

    def once(self, rng: np.random.Generator) -> Floats:
        fit = self.pool.fit(self.pool.draw(rng))
        pairs = [(0, key) for key in self.pool.keys[1:]]
        outcomes = np.empty((3, 2, 11, len(self.levels)))
        for j, level in enumerate(self.levels):
            for i, method in enumerate(("wald", "em")):
                both = (
                    fit.intervals(level, 0.95, method),
                    fit.differences(pairs, level, 0.95, method),
                )
                for k, column in enumerate(("estimate", "lower", "upper")):
                    outcomes[k, i, :, j] = np.concatenate([part[column] for part in both])
        return outcomes

    @property
    def truth(self) -> Floats:
        quantiles = np.array([self.pool.truth(level) for level in self.levels]).T
        return np.concatenate([quantiles, quantiles[0] - quantiles[1:]])


@dataclass(frozen=True)
class Distributions:
    """The pooled CDF, the single-sample CDF and the former's variance, at the true quantiles."""

    pool: SimulatedPool

    def once(self, rng: np.random.Generator) -> Floats:
        return self.at(self.pool.draw(rng))

    def at(self, samples: list[Floats]) -> Floats:
        fit = self.pool.fit(samples)
        points = dict(enumerate(population.quantile(LEVELS) for population in self.pool.watched))
        cdfs = [[fit.cdf(key, x, pooled=p) for key, x in points.items()] for p in (True, False)]
        covariance = fit.cdf_covariance((key, x) for key, xs in points.items() for x in xs)
        return np.array([*cdfs, covariance.diagonal().reshape(len(points), -1)])


def asymptotic_variances(pool: SimulatedPool) -> tuple[Floats, Floats]:
    """Approximate the asymptotic variances of the fitted CDFs and quantiles, from huge samples."""
    n, levels = 20_000, np.array(LEVELS)
    even = [population.quantile((np.arange(n) + 0.5) / n) for population in pool.watched]
    of_cdf = Distributions(pool).at(even)[2] * n * len(even)
    slopes = [(p.quantile(levels + 1e-6) - p.quantile(levels - 1e-6)) / 2e-6 for p in pool.watched]
    return of_cdf, of_cdf * np.array(slopes) ** 2


def published(number: int) -> pd.DataFrame:
    """A table of the paper, with a row for each population and level."""
    path = Path(__file__).parent / "published" / f"table{number}.csv"
    return pd.read_csv(path, encoding="utf-8", dtype=str)


def interval_measures(experiment: Intervals, outcomes: Floats) -> Measures:
    """Compute the intervals' mean length and coverage, for the paper's Tables 4 and 7."""
    truth, measures = experiment.truth, {}
    for index, name in enumerate(("EL", "EM")):
        lower, upper = outcomes[:, 1, index], outcomes[:, 2, index]
        measures[f"{name} length"] = np.mean(upper - lower, axis=0, where=upper - lower < np.inf)
        measures[f"{name} coverage"] = 100 * ((lower <= truth) & (truth <= upper)).mean(axis=0)
    return measures


def _quantile_measures(experiment: Intervals, outcomes: Floats, about_truth: bool) -> Measures:
    """Compute the paper's Table 3 or, with `about_truth`, its Table 6 of mean square errors."""
    truth = experiment.truth[:6]
    el, em = outcomes[:, 0, 0, :6], outcomes[:, 0, 1, :6]
    spread = [np.mean((x - (truth if about_truth else x.mean(0))) ** 2, axis=0) for x in (el, em)]
    estimated = ((outcomes[:, 2, 0, :6] - outcomes[:, 1, 0, :6]) / (2 * _Z)) ** 2
    estimated = np.mean(estimated, axis=0, where=np.isfinite(estimated))
    return {
        "quantile": truth,
        "mean square error" if about_truth else "variance": _TOTAL * spread[0],
        "estimated variance": _TOTAL * estimated,
        "estimated variance / mean square error": estimated / spread[0],
        "gain": spread[1] / spread[0],
        "EL bias": 100 * (el.mean(axis=0) / truth - 1),
        "EM bias": 100 * (em.mean(axis=0) / truth - 1),
    }


def _cdf_measures(outcomes: Floats) -> Measures:
    """Compute the paper's Table 2, whose biases are of CDFs lowered by half an average step."""
    levels = np.array(LEVELS)
    el, em, scale = outcomes[:, 0], outcomes[:, 1], np.sqrt(levels * (1 - levels))
    return {
        "gain": em.var(axis=0) / el.var(axis=0),
        "estimated / simulated variance": outcomes[:, 2].mean(axis=0) / el.var(axis=0),
        "EL bias": 100 * (el.mean(axis=0) - 0.5 / _TOTAL - levels) / scale,
        "EM bias": 100 * (em.mean(axis=0) - 0.5 / CORRECT.n - levels) / scale,
    }


def tables(study: Study) -> dict[str, str]:
    if study.rows:  # the rows of these tables all come from the same simulations
        return {}
    correct, wrong = Intervals(CORRECT), Intervals(MISSPECIFIED)
    cdfs, in_correct, in_wrong = study.run_all([Distributions(CORRECT), correct, wrong])
    of_cdf, of_quantile = asymptotic_variances(CORRECT)
    of_em = np.array(LEVELS) * (1 - np.array(LEVELS)) * _TOTAL / CORRECT.n
    exact2 = {"asymptotic variance": of_cdf, "asymptotic gain": of_em / of_cdf}
    exact3 = {"asymptotic variance": of_quantile}
    intervals = {4: interval_measures(correct, in_correct), 7: interval_measures(wrong, in_wrong)}
    return {
        "paper agreement": _agreement(intervals),
        "paper differences": _differences(intervals),
        "table 2": _beside(2, cdfs, lambda x: _cdf_measures(x) | exact2),
        "table 3": _beside(3, in_correct, lambda x: _quantile_measures(correct, x, False) | exact3),
        "table 4": _beside(4, in_correct, lambda x: interval_measures(correct, x)),
        "table 6": _beside(6, in_wrong, lambda x: _quantile_measures(wrong, x, True)),
        "table 7": _beside(7, in_wrong, lambda x: interval_measures(wrong, x)),
    }


def auto_tables(study: Study) -> dict[str, str]:
    """The EL intervals of Tables 4 and 7 at the 5% level, with the basis left to `auto`."""
    if study.rows:
        return {}
    experiments = [Intervals(replace(p, basis="auto"), (0.05,)) for p in (CORRECT, MISSPECIFIED)]
    rows = []
    for number, experiment, outcomes in zip(
        (4, 7), experiments, study.run_all(experiments), strict=True
    ):
        ours, theirs = interval_measures(experiment, outcomes), published(number)[:: len(LEVELS)]
        for index, (_, row) in enumerate(theirs.iterrows()):
            cells = [_cell(c, ours[c][index, 0], row[c]) for c in ("EL length", "EL coverage")]
            rows.append([number, row["population"], *cells])
    return {"auto intervals": table(["table", "population", "EL length", "EL coverage"], rows)}


def differs(column: str, ours: float, theirs: float) -> bool:
    if column.endswith("length"):
        return abs(ours / theirs - 1) > LENGTH_TOLERANCE
    return column.endswith("coverage") and abs(ours - theirs) > COVERAGE_TOLERANCE


def _cell(column: str, ours: float, theirs: str) -> str:
    text = f"{ours:.{len(theirs.partition('.')[2])}f} ({theirs})"
    return f"**{text}**" if differs(column, ours, float(theirs)) else text


def _beside(number: int, outcomes: Floats, measure: Callable[[Floats], Measures]) -> str:
    theirs, ours = published(number), measure(outcomes)
    columns = list(theirs.columns[2:])
    rows = [
        [row["population"], row["level"], *(_cell(c, ours[c].flat[i], row[c]) for c in columns)]
        for i, row in theirs.iterrows()
    ]
    batches = [
        measure(batch) for batch in np.array_split(outcomes, min(_BATCHES, len(outcomes) // 5))
    ]
    errors = [
        np.std([b[c] for b in batches], axis=0, ddof=1) / len(batches) ** 0.5 for c in columns
    ]
    last = [
        "median Monte Carlo error",
        "",
        *(f"{np.median(e):.2g}" if e.max() > 1e-9 else "exact" for e in errors),
    ]
    return table(theirs.columns, [*rows, last])


def _cells(measures: dict[int, Measures]) -> Iterator[tuple[int, str, pd.DataFrame]]:
    """Yield each column of Tables 4 and 7, with our figure beside the paper's."""
    for number, ours in measures.items():
        theirs = published(number)
        for column, values in ours.items():
            frame = theirs[["population", "level"]].assign(
                ours=values.ravel(), theirs=theirs[column].astype(float)
            )
            pairs = zip(frame.ours, frame.theirs, strict=True)
            yield number, column, frame.assign(differs=[differs(column, *p) for p in pairs])


def _agreement(measures: dict[int, Measures]) -> str:
    rows = []
    for number, column, frame in _cells(measures):
        cells = []
        for _, part in frame.groupby("level"):
            if column.endswith("length"):
                gap = f"{(part.ours / part.theirs - 1).mean():+.1%}"
            else:
                gap = f"{(part.ours - part.theirs).mean():+.1f}"
            cells.append(f"{gap}; {part.differs.sum()}")
        rows.append([number, column, *cells])
    return table(["table", "column", *(f"{level:.0%}" for level in LEVELS)], rows)


def _differences(measures: dict[int, Measures]) -> str:
    rows = [
        [number, column, row.population, row.level, f"{row.ours:.3g}", f"{row.theirs:g}"]
        for number, column, frame in _cells(measures)
        for row in frame[frame.differs].itertuples()
        if column.endswith("coverage") or float(row.level) <= 0.5
    ]
    return table(["table", "column", "population", "level", "ours", "paper"], rows)
