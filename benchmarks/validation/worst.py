"""A search for the pools in which guarded is wrong most often.

Candidates are screened with a tenth of the repetitions. The worst are then measured afresh on
other seeds, so that their figures owe nothing to having been picked.
"""

from collections.abc import Callable
from dataclasses import replace

from benchmarks.validation.checks import METHODS, Checks, Verdicts
from benchmarks.validation.document import table
from benchmarks.validation.pools import SimulatedPool
from benchmarks.validation.populations import (
    NEW,
    STORED,
    WEAK,
    CutOff,
    Lots,
    Mixture,
    Normal,
    WeakLots,
    Weibull,
)
from benchmarks.validation.rates import Rate
from benchmarks.validation.study import Study

_STRONG = Weibull(7, 55)
_WEAK_GROUPS = (
    WEAK,
    Mixture(NEW, Normal(8, 0.04), 0.051),
    Mixture(NEW, Normal(15, 0.04), 0.051),
    Mixture(_STRONG, Normal(20, 0.04), 0.051),
    Mixture(_STRONG, Normal(24, 4), 0.06),
)
# At these sizes a further rank has just come within the floor's reach.
_EDGES = (39, 59, 68, 85, 96, 110, 123, 149, 200)

PASSES = [
    SimulatedPool((population,), n, STORED, 200) for population in _WEAK_GROUPS for n in _EDGES
]
FAILS = [
    SimulatedPool((CutOff(NEW, share),), n, STORED, 200)
    for share in (0.05, 0.2, 0.5)
    for n in (20, 30, 45, 80, 130, 250)
]
LOTS = {
    "lots of 10, correlation 0.6": SimulatedPool((NEW,), 150, STORED, lots=Lots(10, 0.6)),
    "lots of 10, correlation 0.3, with 6% weak specimens": SimulatedPool(
        (WEAK,), 150, STORED, lots=Lots(10, 0.3)
    ),
    "lots of 10, correlation 0.3, not recorded": SimulatedPool(
        (NEW,), 360, STORED, lots=Lots(10, 0.3), lots_recorded=False
    ),
    "one lot of 10 in 20 is wholly weak": SimulatedPool(
        (WEAK,), 100, STORED, lots=WeakLots(10, 0, 0.05)
    ),
    "the same, with more lots": SimulatedPool((WEAK,), 360, STORED, lots=WeakLots(10, 0, 0.05)),
}

_Wrong = Callable[[Verdicts, str], Rate]


def tables(study: Study) -> dict[str, str]:
    methods = [f"`{method}`" for method in METHODS]
    small, large = [p for p in PASSES if p.n < 100], [p for p in PASSES if p.n >= 100]
    rows = [
        [verdict, pool.watched[0], pool.n, *(wrong(outcomes, method) for method in METHODS)]
        for verdict, wrong, candidates, kept in (
            ("pass", Verdicts.false_pass, small, 3),
            ("pass", Verdicts.false_pass, large, 3),
            ("fail", Verdicts.false_fail, FAILS, 2),
        )
        if not study.rows  # the search decides which rows there are
        for pool, outcomes in _search(study, candidates, wrong, kept)
    ]
    in_lots = study.chosen(LOTS)
    lots = [
        [name, outcomes.checks.pool.n, *(outcomes.false_pass(method) for method in METHODS)]
        for name, outcomes in zip(in_lots, _measure(study, list(in_lots.values())), strict=True)
    ]
    return {
        "worst cases": table(["false verdict", "population", "n", *methods], rows),
        "worst lots": table(["lots", "n", *methods], lots),
    }


def _search(
    study: Study, candidates: list[SimulatedPool], wrong: _Wrong, kept: int
) -> list[tuple[SimulatedPool, Verdicts]]:
    screening = replace(study, repetitions=max(study.repetitions // 10, 1), seed=study.seed + 1)
    screened = sorted(
        _measure(screening, candidates), key=lambda outcomes: wrong(outcomes, "guarded")
    )
    worst = [outcomes.checks.pool for outcomes in screened[-kept:]]
    measured = zip(worst, _measure(study, worst), strict=True)
    return sorted(measured, key=lambda pair: wrong(pair[1], "guarded"), reverse=True)


def _measure(study: Study, pools: list[SimulatedPool]) -> list[Verdicts]:
    experiments = [Checks(pool) for pool in pools]
    return [Verdicts(*pair) for pair in zip(experiments, study.run_all(experiments), strict=True)]
