"""`drm.plan` against textbook sizes. test_error_rates.py puts it to the test of simulation."""

import numpy as np
import pytest
from scipy import stats

import drm
from benchmarks.validation.planning import typical_history
from benchmarks.validation.pools import SimulatedPool
from benchmarks.validation.populations import NEW, STORED, Lots
from benchmarks.validation.programmes import SamplingDesign

YEARS = SimulatedPool((NEW,), 200, STORED)


@pytest.fixture(scope="module")
def fit():
    return YEARS.fit(typical_history(YEARS))


@pytest.mark.parametrize(("under", "probability"), [(0.01, 0.8), (0.02, 0.9), (0.03, 0.5)])
def test_the_unpooled_size_is_the_least_with_enough_binomial_power(under, probability):
    def power(n):
        allowed = (stats.binom.cdf(np.arange(n), n, 0.05) <= 0.05).sum() - 1
        return stats.binom.cdf(allowed, n, under)

    alone = drm.fit({0: NEW.quantile((np.arange(5000) + 0.5) / 5000)})
    plan = drm.plan(alone, 0, minimum=NEW.truth(under), probability=probability)
    assert plan.unpooled == next(n for n in range(1, 600) if power(n) >= probability)


def test_the_size_for_a_mean_is_that_of_a_t_test(fit):
    values = typical_history(YEARS)[0]
    effect, n = (values.mean() - 42) / values.std(ddof=1), np.arange(3, 600)
    power = stats.nct.sf(stats.t.ppf(0.95, n - 1), n - 1, effect * np.sqrt(n))
    plan = drm.plan(fit, 0, "mean", minimum=42)
    assert plan.unpooled == pytest.approx(n[power >= 0.8][0], abs=1)


def test_a_minimum_far_below_needs_only_a_limit_to_exist(fit):
    plan = drm.plan(fit, 0, minimum=1.0)
    assert (plan.pooled, plan.unpooled, plan.reason) == (39, 59, None)


def test_harder_goals_need_more_specimens(fit):
    usual = drm.plan(fit, 0, minimum=21).pooled
    for harder in ({"minimum": 22}, {"probability": 0.9}, {"confidence": 0.99}, {"method": "own"}):
        assert drm.plan(fit, 0, **{"minimum": 21} | harder).pooled > usual
    assert drm.plan(fit, 0, drop=7, comparisons=40).pooled > drm.plan(fit, 0, drop=7).pooled
    in_lots = SimulatedPool((NEW,), 200, STORED, lots=Lots(10, 0.3))
    plan = drm.plan(in_lots.fit(typical_history(in_lots)), 0, minimum=21)
    assert plan.pooled > usual
    assert plan.notes == ("lots",)


def test_a_plan_does_not_depend_on_the_unit(fit):
    in_psi = YEARS.fit([145 * x for x in typical_history(YEARS)])
    for goal, amount in (("minimum", 21), ("drop", 6)):
        here, there = (
            drm.plan(fit, 0, **{goal: amount}),
            drm.plan(in_psi, 0, **{goal: 145 * amount}),
        )
        assert (here.pooled, here.unpooled) == (there.pooled, there.unpooled)


@pytest.mark.parametrize(
    ("goal", "reason"),
    [
        ({"minimum": 30}, "not above the minimum"),
        ({"minimum": 26.7}, "more than 10,000"),
        ({"drop": 1}, "stored sample is too uncertain"),
    ],
)
def test_a_goal_out_of_reach_has_no_size_and_a_reason(fit, goal, reason):
    plan = drm.plan(fit, 0, **goal)
    assert (plan.pooled, plan.unpooled) == (None, None)
    assert reason in plan.reason


@pytest.mark.parametrize(
    ("values", "lots", "note"),
    [
        ([30.0, 31.0], None, "too_few_specimens"),
        ([30.0] * 80, None, "no_spread"),
        (np.linspace(20, 60, 80), ["a"] * 80, "one_lot"),
    ],
)
def test_a_sample_that_says_nothing_about_next_year_gives_no_plan(values, lots, note):
    awkward = drm.fit({0: values, 1: typical_history(YEARS)[0]}, lots={0: lots})
    for goal in ({"minimum": 10}, {"drop": 10}):
        plan = drm.plan(awkward, 0, **goal)
        assert (plan.pooled, plan.unpooled) == (None, None)
        assert note in plan.notes
        assert plan.reason


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({}, "either a minimum"),
        ({"minimum": 20, "drop": 5}, "either a minimum"),
        ({"drop": -5}, "more than 0"),
        ({"minimum": float("nan")}, "finite"),
        ({"minimum": 20, "probability": 80}, "between 0 and 1"),
        ({"drop": 5, "comparisons": 0}, "whole number"),
        ({"drop": 5, "method": "best"}, "not a method"),
    ],
)
def test_wrong_arguments_are_refused(fit, arguments, message):
    with pytest.raises(ValueError, match=message):
        drm.plan(fit, 0, **arguments)


def test_a_plan_in_mills_follows_the_design_effect_of_a_mean():
    years = SamplingDesign(200, 1, between_mills=0.3, between_lots=0, years=2).draw(
        np.random.default_rng(0)
    )
    fit = drm.fit(
        {i: year.values for i, year in enumerate(years)},
        mills={i: year.mills for i, year in enumerate(years)},
    )
    minimum = years[1].values.mean() - 1.5
    single, usual, many = (
        drm.plan(fit, 1, "mean", minimum=minimum, per_cluster=size) for size in (1, None, 30)
    )
    assert (usual.cluster, usual.per_cluster, many.per_cluster) == ("mill", 10, 30)
    for plan in (usual, many):
        assert 0 <= plan.clusters * plan.per_cluster - plan.pooled < plan.per_cluster
        assert plan.pooled / single.pooled == pytest.approx(
            1 + 0.3 * (plan.per_cluster - 1), rel=0.2
        )


def test_a_plan_names_lots_only_where_there_are_some(fit):
    pool = SimulatedPool((NEW,), 200, STORED, lots=Lots(10, 0.3))
    assert drm.plan(pool.fit(typical_history(pool)), 0, minimum=20).cluster == "lot"
    assert drm.plan(fit, 0, minimum=20).clusters is None


def test_a_plan_keeps_enough_mills_to_be_taken_as_sampled():
    years = SamplingDesign(36, 1, years=2).draw(np.random.default_rng(0))
    values = {i: year.values for i, year in enumerate(years)}
    mills = {i: year.mills for i, year in enumerate(years)}
    by_default, declared = (
        drm.plan(drm.fit(values, mills=mills, sampling=how), 1, "mean", minimum=30, per_cluster=20)
        for how in ("auto", "sampled")
    )
    assert declared.clusters < by_default.clusters == 8
