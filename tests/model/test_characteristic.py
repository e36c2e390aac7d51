"""The worked example is resultados/04_por_submuestra.csv of nachoosuarez/Tarea-de-Maderas."""

import math
import pickle
import statistics

import numpy as np
import pytest
from scipy import stats

import drm
from benchmarks.characteristic import POPULATIONS, coverage

SIZES = (89, 90, 79)
LOG_STRENGTH = ((3.49952, 0.203975), (3.64614, 0.169465), (3.65391, 0.244514))
DENSITY = ((450.001, 27.0144), (417.320, 25.1203), (447.296, 30.3713))
STIFFNESS = ((13705.6, 2000), (13387.8, 2000), (13839.2, 2000))
# Table 1 of EN 14358, as that repository quotes it
TABLE = {3: 3.15, 5: 2.46, 10: 2.10, 15: 1.99, 20: 1.93, 30: 1.87, 50: 1.81, 100: 1.76, 500: 1.69}


def with_moments(n, mean, deviation):
    z = stats.norm.ppf((np.arange(n) + 0.5) / n)
    return mean + deviation * z / z.std(ddof=1)


def example(moments, transform=np.asarray):
    return {n: transform(with_moments(n, *pair)) for n, pair in zip(SIZES, moments, strict=True)}


@pytest.mark.parametrize(
    ("samples", "rule", "kind", "by_sample", "combined"),
    [
        (example(LOG_STRENGTH, np.exp), "lognormal", None, (22.9688, 28.2938, 24.8993), 22.88),
        (example(DENSITY), "normal", "density", (401.611, 372.332, 392.757), 365.4),
        (example(STIFFNESS), "mean", None, (13705.6, 13387.8, 13839.2), 13492),
    ],
)
def test_the_worked_example(samples, rule, kind, by_sample, combined):
    assert [drm.characteristic(x, rule) for x in samples.values()] == pytest.approx(
        by_sample, rel=1e-5
    )
    assert drm.characteristic(samples, rule, kind=kind) == pytest.approx(combined, rel=2e-4)


@pytest.mark.parametrize("n", TABLE)
def test_the_factor_follows_the_published_table_and_the_noncentral_t(n):
    k = (100 - drm.characteristic(with_moments(n, 100, 10), "normal")) / 10
    exact = stats.nct.ppf(0.75, n - 1, stats.norm.ppf(0.95) * math.sqrt(n)) / math.sqrt(n)
    assert exact == pytest.approx(TABLE[n], abs=0.006)
    assert 0.99 * exact < k < (1.02 if n <= 100 else 1.045) * exact  # as the manual says


def test_the_spread_is_at_least_five_percent():
    k = (6.5 * 10 + 6) / (3.7 * 10 - 3)
    assert drm.characteristic([40] * 10, "normal") == pytest.approx(40 - k * 2)
    assert drm.characteristic([40] * 10, "lognormal") == pytest.approx(40 * math.exp(-k / 20))


@pytest.mark.parametrize(("n", "percentile"), [(40, 22.0), (50, 22.5), (100, 25.0), (133, 26.65)])
def test_the_nonparametric_rule_takes_the_percentile_at_rank_five_percent_of_n(n, percentile):
    values = [20 + rank for rank in range(n, 0, -1)]
    factor = (0.49 * n + 17) / (0.28 * n + 7.1)
    variation = statistics.stdev(values) / statistics.mean(values)
    expected = percentile * (1 - factor * variation / math.sqrt(n))
    assert drm.characteristic(values, "nonparametric") == pytest.approx(expected)


def test_the_nonparametric_rule_on_rounded_values_agrees_with_scipy_s_quantile_of_type_4():
    values = (45 * np.random.default_rng(2).weibull(4, 110)).round()
    [percentile] = stats.mstats.mquantiles(values, 0.05, alphap=0, betap=1)
    expected = percentile * (1 - 70.9 / 37.9 * stats.variation(values, ddof=1) / math.sqrt(110))
    assert drm.characteristic(values, "nonparametric") == pytest.approx(expected)


@pytest.mark.parametrize("size", [40, 100])
def test_the_nonparametric_value_has_about_the_confidence_that_the_standard_claims(size):
    share = coverage(POPULATIONS["Weibull"], "nonparametric", size, repetitions=2000, seed=1)
    assert share == pytest.approx(0.75, abs=0.06)


def test_a_weak_sub_sample_caps_the_combination_and_five_need_no_reduction():
    means = {name: [mean] * 4 for name, mean in zip("abcdef", [10] + [20] * 5, strict=True)}
    assert drm.characteristic(means, "mean") == pytest.approx(1.1 * 10 / 0.95)
    least = drm.characteristic(means["a"], "normal")
    assert drm.characteristic(means, "normal") == pytest.approx(1.2 * least)
    assert drm.characteristic({"a": means["a"]}, "normal") == pytest.approx(0.7 * least)


def test_a_value_above_the_boards_own_percentile_is_warned_of():
    sound = np.exp(with_moments(200, 3.7, 0.15))
    assert drm.characteristic(sound, "lognormal").notes == ()
    value = drm.characteristic([*sound, *[25.0] * 14], "lognormal")
    assert value > 25
    assert "own 5th percentile, 25." in pickle.loads(pickle.dumps(value)).notes[0]


@pytest.mark.parametrize(
    ("values", "rule", "options", "reason"),
    [
        ([30, 40], "normal", {}, "at least 3"),
        (range(1, 40), "nonparametric", {}, "at least 40"),
        ([0, 30, 40], "lognormal", {}, "zero"),
        ([1, 2, 90], "normal", {}, "no value above zero"),
        ([30, 35, 40], "mean", {"censored": [0, 0, 1]}, "proof load"),
        ({"a": [30, 35, 40], "b": [9, 9]}, "normal", {}, "b: The normal rule needs"),
        ({"a": [30, 35, 40]}, "mean", {"kind": "density"}, "This is a density"),
    ],
)
def test_no_number_where_a_rule_cannot_be_applied(values, rule, options, reason):
    value = drm.characteristic(values, rule, **options)
    assert math.isnan(value)
    assert reason in value.reason


@pytest.mark.parametrize(
    ("values", "rule"),
    [([1, 2, 3], "weibull"), ([1, 2, math.nan], "mean"), (["a"], "mean"), ({}, "mean")],
)
def test_wrong_arguments(values, rule):
    with pytest.raises(ValueError, match=r"rule|value|sub-sample"):
        drm.characteristic(values, rule)
