"""False verdicts with the truth on the minimum, and true verdicts away from it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from benchmarks.validation.cases import FURTHER, HIDDEN, ORDINARY, Case
from benchmarks.validation.checks import Checks, Verdicts
from benchmarks.validation.document import table
from benchmarks.validation.gain import GAIN_HEADER, gain_row
from benchmarks.validation.rates import Rate
from benchmarks.validation.study import Study

SIZES = (20, 40, 60, 100, 150, 360)
FURTHER_SIZES = (60, 150, 360)
AUTO_SIZES = (100, 360)

Grid = dict[str, dict[int, Verdicts]]  # by case and sample size


def target(case: str, n: int) -> float:
    """Return the highest acceptable rate of false passes, or of false fails, for a case."""
    return 0.08 if case not in HIDDEN else 0.10 if n >= 100 else 0.14


def tables(study: Study) -> dict[str, str]:
    grid = measure(study, ORDINARY | HIDDEN, SIZES)
    return {
        "false passes": _false(grid, "pass"),
        "false fails": _false(grid, "fail"),
        "means": _means(grid),
        "good years": _good_years(grid, [(60, 0.15), (100, 0.15), (360, 0.08)]),
        "bad years": _bad_years(grid["Weibull years"]) if "Weibull years" in grid else "",
    }


def further_tables(study: Study) -> dict[str, str]:
    grid = measure(study, FURTHER, FURTHER_SIZES)
    return {
        "further false passes": _false(grid, "pass"),
        "further false fails": _false(grid, "fail"),
        "further means": _means(grid),
        "further good years": _good_years(grid, [(60, 0.15), (360, 0.08)]),
    }


def auto_tables(study: Study) -> dict[str, str]:
    grid = measure(study, ORDINARY | HIDDEN, AUTO_SIZES, auto=True)
    return {
        "auto false passes": _false(grid, "pass"),
        "auto false fails": _false(grid, "fail"),
        "auto good years": _good_years(grid, [(100, 0.15), (360, 0.08)]),
    }


def measure(
    study: Study, cases: Mapping[str, Case], sizes: Sequence[int], auto: bool = False
) -> Grid:
    cases = study.chosen(cases)
    cells = [(name, n) for name in cases for n in sizes]
    pools = [cases[name](n) for name, n in cells]
    experiments = [
        Checks(replace(pool, basis="auto")) if auto else Checks(pool, (0.05, "mean"))
        for pool in pools
    ]
    grid: Grid = {name: {} for name in cases}
    for (name, n), checks, outcomes in zip(
        cells, experiments, study.run_all(experiments), strict=True
    ):
        grid[name][n] = Verdicts(checks, outcomes)
    return grid


def _false(grid: Grid, verdict: str) -> str:
    rate = Verdicts.false_pass if verdict == "pass" else Verdicts.false_fail
    rows = []
    for name, by_size in grid.items():
        cells = [rate(outcomes).marked(target(name, n)) for n, outcomes in by_size.items()]
        others = [max(rate(outcomes, m) for outcomes in by_size.values()) for m in ("own", "wald")]
        rows.append([name, *cells, *others])
    sizes = [f"n = {n}" for n in next(iter(grid.values()), ())]
    return table(["pool", *sizes, "`own`, worst n", "`wald`, worst n"], rows)


def _means(grid: Grid) -> str:
    def worst(rates: Iterable[tuple[Rate, int]]) -> str:
        rate, n = max(rates)
        return f"{rate.marked(0.08)} (n = {n})"

    rows = [
        [
            name,
            worst((outcomes.false_pass(level="mean"), n) for n, outcomes in by_size.items()),
            worst((outcomes.false_fail(level="mean"), n) for n, outcomes in by_size.items()),
        ]
        for name, by_size in grid.items()
    ]
    return table(["pool", "false passes, worst n", "false fails, worst n"], rows)


def _good_years(grid: Grid, margins: Sequence[tuple[int, float]]) -> str:
    rows = [
        [name, *gain_row(by_size[n], 0, margin)]
        for name, by_size in grid.items()
        if "Weibull" in name or "lots" in name or "cut off" in name
        for n, margin in margins
    ]
    return table(["pool", *GAIN_HEADER], rows)


def _bad_years(by_size: Mapping[int, Verdicts]) -> str:
    rows = []
    for n, margin in [(20, 0.25), (60, 0.15), (100, 0.15), (360, 0.08)]:
        outcomes = by_size[n]
        fails = [
            Rate.of(outcomes.fails(m, margin=margin)[:, 0]) for m in ("guarded", "own", "wald")
        ]
        passes = Rate.of(outcomes.passes("guarded", margin=-margin)[:, 0])
        rows.append([n, f"{margin:.0%}", *fails, passes])
    header = ["n", "minimum above by", "`guarded` fails", "`own` fails", "`wald` fails"]
    return table([*header, "`guarded` passes"], rows)
