"""Verdicts on subsamples of a real file, whose groups are taken as populations."""

from dataclasses import replace
from pathlib import Path

import pandas as pd

from benchmarks.validation import control, window
from benchmarks.validation.changes import YearlyChanges, declined
from benchmarks.validation.checks import Checks, Verdicts
from benchmarks.validation.document import table
from benchmarks.validation.gain import GAIN_HEADER, gain_row
from benchmarks.validation.pools import SimulatedPool
from benchmarks.validation.populations import Empirical
from benchmarks.validation.rates import Rate
from benchmarks.validation.study import Study

_FEWEST = 100  # a smaller group has too little of a lower tail to serve as a population
_SIZES = (20, 60, 100, 360)
_MARGINS = {100: 0.15, 360: 0.08}


def read_groups(path: Path, value: str, group: str) -> dict[str, Empirical]:
    """Read the groups of a CSV file that are large enough, by name."""
    frame = pd.read_csv(path, dtype=str)
    for column in (value, group):
        if column not in frame:
            raise ValueError(f"{path} has no column {column!r}. It has {', '.join(frame.columns)}.")
    frame = frame.dropna(subset=[value, group])
    values = pd.to_numeric(frame[value], errors="coerce")
    if len(bad := frame[value][~values.between(0, float("inf"), inclusive="neither")]):
        row = bad.index[0] + 2
        raise ValueError(f"{path}, row {row}: {bad.iloc[0]!r} is not a positive number.")
    groups = {
        f"{group} {name}": Empirical(tuple(sorted(x)))
        for name, x in values.groupby(frame[group])
        if len(x) >= _FEWEST
    }
    if len(groups) < 2:
        raise ValueError(f"{path} needs two groups of {group!r} with {_FEWEST} or more values.")
    return groups


def tables(study: Study, groups: dict[str, Empirical]) -> dict[str, str]:
    populations = tuple(groups.values())
    once = SimulatedPool(populations, 0)
    pools = [("groups", replace(once, n=n)) for n in _SIZES]
    pools += [("groups × 4 years", replace(once, watched=populations * 4, n=n)) for n in _MARGINS]
    pools += [("groups, `auto`", replace(once, n=100, basis="auto"))]
    experiments = [Checks(pool) for _, pool in pools]
    false, good = [], []
    for (name, pool), checks, x in zip(pools, experiments, study.run_all(experiments), strict=True):
        outcomes = Verdicts(checks, x)
        rates = [outcomes.false_pass(), outcomes.false_fail()]
        false.append(
            [name, pool.n, *rates, outcomes.false_pass("wald"), outcomes.false_fail("wald")]
        )
        if pool.n in _MARGINS:
            good += [
                [name, g, *gain_row(outcomes, i, _MARGINS[pool.n])] for i, g in enumerate(groups)
            ]
    mills = study.run(YearlyChanges(SimulatedPool((populations * 20)[:40], 60)))
    declines = [Rate.of(declined(mills, m).any(axis=1)) for m in ("guarded", "own", "wald")]
    header = ["pool", "n", "false passes", "false fails", "`wald` passes", "`wald` fails"]
    return {
        "real control": control.targets(study, groups),
        "real windows": window.targets(study, groups),
        "real false verdicts": table(header, false),
        "real good years": table(["pool", "group", *GAIN_HEADER], good),
        "real false declines": table(["`guarded`", "`own`", "`wald`"], [declines]),
    }
