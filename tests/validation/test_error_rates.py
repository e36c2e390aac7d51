"""Small seeded versions of docs/validation.md. A bound is the target plus its Monte Carlo error."""

from dataclasses import replace

import numpy as np
import pytest

from benchmarks.validation import changes, paper, planning
from benchmarks.validation.cases import FURTHER, HIDDEN, ORDINARY
from benchmarks.validation.checks import Checks, Verdicts
from benchmarks.validation.rates import Rate, ratio
from benchmarks.validation.study import Study
from benchmarks.validation.verdicts import target

pytestmark = pytest.mark.slow

CASES = ORDINARY | FURTHER | HIDDEN
ERRORS = 2.5  # standard errors of slack


def slack(rate, count):
    return ERRORS * np.sqrt(rate * (1 - rate) / count)


def simulate(pool, repetitions, levels=(0.05,), beside=()):
    checks = Checks(pool, levels, ("guarded", *beside))
    return Verdicts(checks, Study(repetitions).run(checks))


@pytest.mark.parametrize(
    ("case", "n", "repetitions"),
    [
        ("paper: gamma", 20, 50),
        ("paper: mixed, first set", 360, 60),
        ("lognormal years", 100, 50),
        ("lots of 10, correlation 0.3", 360, 60),
        ("rounded to whole MPa", 150, 50),
        ("40 Weibull mills", 60, 15),
        ("one sample, lots of 10, correlation 0.3", 360, 150),
    ],
)
def test_a_sample_on_the_minimum_seldom_passes_or_fails(case, n, repetitions):
    outcomes = simulate(CASES[case](n), repetitions, (0.05, "mean"))
    for level in (0.05, "mean"):
        for wrong in (outcomes.passes("guarded", level), outcomes.fails("guarded", level)):
            assert wrong.mean() <= target(case, n) + slack(target(case, n), wrong.size)


@pytest.mark.parametrize("n", [80, 150])
def test_hidden_weak_specimens_mislead_wald_but_not_guarded(n):
    case = "6% weak specimens"
    outcomes = simulate(CASES[case](n), 200, beside=["wald"])
    bound = target(case, n) + slack(target(case, n), 200)
    assert outcomes.false_pass().value <= bound < outcomes.false_pass("wald").value


def test_a_cut_off_tail_misleads_wald_but_not_guarded():
    outcomes = simulate(CASES["lower tail cut off"](360), 100, beside=["wald"])
    assert outcomes.false_fail().value <= 0.1 + slack(0.1, 100) < outcomes.false_fail("wald").value


def test_auto_keeps_the_error_rates():
    outcomes = simulate(replace(CASES["Weibull years"](100), basis="auto"), 30)
    for wrong in (outcomes.passes("guarded"), outcomes.fails("guarded")):
        assert wrong.mean() <= 0.08 + slack(0.08, wrong.size)


@pytest.mark.parametrize(("n", "margin"), [(100, 0.15), (360, 0.08)])
def test_a_good_year_passes_more_often_than_by_its_own_values(n, margin):
    outcomes = simulate(CASES["Weibull years"](n), 200, beside=["own"])
    gain, error = ratio(*(outcomes.passes(m, margin=margin)[:, 0] for m in ("guarded", "own")))
    assert gain >= 1.4 - ERRORS * error > 1


def test_forty_unchanged_mills_seldom_show_a_decline():
    outcomes = Study(100).run(replace(changes.UNCHANGED["40 Weibull mills of 60"], questions=1))
    assert changes.declined(outcomes).any(axis=1).mean() <= 0.07 + slack(0.07, 100)


def test_unchanged_mills_seldom_show_a_trend_and_a_falling_one_does():
    series = replace(changes.NO_TREND["6 Weibull mills of 60"], fall=3, questions=1)
    declined = changes.declined(Study(60).run(series))
    assert declined[:, 0].mean() > 0.9
    assert declined[:, 1:].any(axis=1).mean() <= 0.07 + slack(0.07, 60)


@pytest.mark.parametrize(("number", "pool"), [(4, paper.CORRECT), (7, paper.MISSPECIFIED)])
def test_intervals_agree_with_the_paper(number, pool):
    experiment = paper.Intervals(pool, (0.05, 0.5))
    ours = paper.interval_measures(experiment, Study(100).run(experiment))
    theirs = paper.published(number)
    for index, level in enumerate(["0.05", "0.50"]):
        for column, values in ours.items():
            # Averaged over the six independent samples, which leaves little Monte Carlo error.
            expected = theirs[theirs.level == level][column].astype(float).to_numpy()[:6]
            if column.endswith("length"):
                assert np.mean(values[:6, index] / expected) == pytest.approx(1, abs=0.03)
            else:
                bound = 2.5 + 100 * slack(expected.mean() / 100, 6 * 100)
                assert values[:6, index].mean() == pytest.approx(expected.mean(), abs=bound)


def test_asymptotic_variances_agree_with_the_paper():
    for number, ours in zip((2, 3), paper.asymptotic_variances(paper.CORRECT), strict=True):
        theirs = paper.published(number)["asymptotic variance"].astype(float).to_numpy()
        # As variances, the 3% allowed on lengths.
        assert ours.ravel() == pytest.approx(theirs, rel=0.06)


@pytest.mark.parametrize("goal", ["pass 20 MPa", "show a drop of 5 MPa"])
def test_a_plan_succeeds_about_as_often_as_it_says(goal):
    pooled, unpooled = planning.trials(planning.GOALS[goal])
    assert pooled.n < unpooled.n
    assert Rate.of(Study(120).run(pooled)).value == pytest.approx(0.8, abs=0.05 + slack(0.8, 120))
