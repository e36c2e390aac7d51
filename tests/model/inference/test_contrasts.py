"""Differences, trends, curves, the delta method and Holm's adjustment."""

from itertools import combinations

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import stats

import drm
from drm.model import holm
from tests.model.dense import Dense
from tests.model.pools import in_lots, keyed, weibull

SAMPLES = weibull(5, 150)
METHODS = ("guarded", "wald", "own", "em")
Z = stats.norm.ppf(0.975)


@pytest.fixture(scope="module")
def fit():
    return drm.fit(keyed(SAMPLES))


@pytest.fixture(scope="module")
def judged():
    judge = Dense(SAMPLES)
    return np.array([judge.quantile(r, 0.05) for r in range(5)]), judge.quantile_covariance(0.05)


def test_all_pairs_follow_the_joint_covariance(fit, judged):
    quantiles, covariance = judged
    pairs = list(combinations(range(5), 2))
    table = fit.differences(pairs, 0.05, method="wald")
    assert list(zip(table["key"], table["other"], strict=True)) == pairs
    contrasts = np.array([np.eye(5)[r] - np.eye(5)[s] for r, s in pairs])
    errors = np.sqrt((contrasts @ covariance @ contrasts.T).diagonal())
    assert_allclose(table["lower"], contrasts @ quantiles - Z * errors, rtol=1e-6)
    assert_allclose(table["p_value"], 2 * stats.norm.sf(abs(contrasts @ quantiles) / errors), 1e-6)


def test_a_trend_is_the_least_squares_slope_with_the_joint_covariance(fit, judged):
    quantiles, covariance = judged
    years = [2019, 2015, 2016, 2024, 2020]
    (row,) = fit.trends({"mill": dict(zip(years, range(5), strict=True))}, 0.05, method="wald")
    factors = np.linalg.pinv(np.vander(np.array(years) - 2000.0, 2))[0]
    assert row["key"] == "mill"
    assert row["estimate"] == pytest.approx(stats.linregress(years, quantiles).slope)
    assert row["upper"] - row["estimate"] == pytest.approx(
        Z * (factors @ covariance @ factors) ** 0.5
    )


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("level", [0.05, "mean"])
def test_a_two_year_trend_and_the_delta_method_equal_the_difference(fit, method, level):
    difference = fit.difference(3, 1, level, method=method)
    (trend,) = fit.trends({"s": {2020: 1, 2022: 3}}, level, method=method)
    delta = fit.delta(lambda a, b: a - b, [(3, level), (1, level)], method=method)
    for name in ("estimate", "lower", "upper"):
        assert 2 * trend[name] == pytest.approx(getattr(difference, name))
        assert getattr(delta, name) == pytest.approx(getattr(difference, name))
    assert trend["p_value"] == pytest.approx(difference.p_value)
    assert fit.difference(1, 3, level, method=method).lower == pytest.approx(-difference.upper)


def test_ratio(fit, judged):
    (a, b), covariance = judged[0][:2], judged[1][:2, :2]
    gradient = np.array([1 / b, -a / b**2])
    ratio = fit.ratio(0, 1, 0.05, method="wald")
    assert ratio.estimate == pytest.approx(a / b)
    assert ratio.upper == pytest.approx(a / b + Z * (gradient @ covariance @ gradient) ** 0.5)


def test_single_sample_quantiles_have_the_classical_covariance(fit):
    x, levels = SAMPLES[0], np.array([0.25, 0.75])
    spread = np.diff(np.quantile(x, levels, method="inverted_cdf"))[0]
    bandwidth = 1.06 * len(x) ** -0.2 * min(x.std(ddof=1), spread / 1.34)
    kernel = stats.gaussian_kde(x, bandwidth / x.std(ddof=1))
    quantiles = np.quantile(x, levels, method="hazen")
    density = kernel(quantiles)
    assert_allclose(fit.density(0, quantiles, pooled=False), density)
    expected = np.array([[3, 1], [1, 3]]) / 16 / np.outer(density, density) / len(x)
    assert_allclose(fit.quantile_covariance([(0, 0.25), (0, 0.75)], "em"), expected)
    actual = fit.interval(0, 0.25, method="em")
    assert actual.lower == pytest.approx(quantiles[0] - Z * expected[0, 0] ** 0.5)


def test_levels_of_one_sample_are_correlated_as_the_judge_has_it(fit):
    judge = Dense(SAMPLES)
    omega = judge.cdf_covariance([(0, judge.quantile(0, level)) for level in (0.1, 0.5)])
    sigma = fit.quantile_covariance([(0, 0.1), (0, 0.5)])
    correlations = [m[0, 1] / (m[0, 0] * m[1, 1]) ** 0.5 for m in (sigma, omega)]
    assert correlations[0] == pytest.approx(correlations[1])


@pytest.mark.parametrize("method", METHODS)
def test_curves_are_the_intervals_at_each_level(fit, method):
    curve, differences = fit.curve(2, method=method), fit.difference_curve(2, 4, method=method)
    assert_allclose(curve["level"], np.arange(5, 100, 5) / 100)
    for index in (0, 9, 18):
        level = curve["level"][index]
        for table, single in (
            (curve, fit.interval(2, level, method=method)),
            (differences, fit.difference(2, 4, level, method=method)),
        ):
            row = [table[name][index] for name in ("estimate", "lower", "upper")]
            assert_allclose(row, [single.estimate, single.lower, single.upper])


def test_a_trend_leaves_out_a_year_without_a_usable_estimate():
    fit = drm.fit(keyed([*SAMPLES[:3], [30.0, 31.0]]))
    series = {"full": {1: 0, 2: 1, 3: 2, 4: 3}, "short": {1: 0, 2: 1, 3: 2}, "no": {1: 0, 4: 3}}
    full, short, none = fit.trends(series, 0.05)
    assert "years_left_out" in full["notes"]
    assert (full["estimate"], full["upper"]) == pytest.approx((short["estimate"], short["upper"]))
    assert np.isnan(none["p_value"]) and none["upper"] == np.inf
    assert "two years" in none["reason"]


@pytest.mark.slow
def test_trends_hold_their_size_and_find_a_slow_decline():
    flat, _ = in_lots(1200, 100, 1, 0)
    series = {name: {year: 6 * name + year for year in range(6)} for name in range(200)}
    assert (drm.fit(keyed(flat)).trends(series, 0.05)["p_value"] < 0.05).mean() < 0.09
    sinking = [x * (1 - 0.06 * (key % 6)) for key, x in enumerate(flat)]
    table = drm.fit(keyed(sinking)).trends(series, 0.05)
    slope = -0.06 * 45 * (-np.log(0.95)) ** 0.25
    assert ((table["lower"] < slope) & (slope < table["upper"])).mean() > 0.9
    assert (table["upper"] < 0).mean() > 0.7


@pytest.mark.parametrize("level", [0.05, "mean"])
@pytest.mark.slow
def test_differences_allow_for_lots(level):
    samples, lots = map(keyed, in_lots(600, 15, 10, 0.3))
    pairs = [(key, key + 1) for key in range(0, 600, 2)]
    ignoring, allowing = (drm.fit(samples, lots=given) for given in (None, lots))
    assert (ignoring.differences(pairs, level)["p_value"] < 0.05).mean() > 0.12
    assert (allowing.differences(pairs, level)["p_value"] < 0.05).mean() < 0.08


@pytest.mark.parametrize("method", ["guarded", "wald", "own"])
def test_rounding_causes_no_false_changes(method):
    """The 5th percentile, 6.46, lies where a small change rounds the other way."""
    rng = np.random.default_rng(0)
    fit = drm.fit({key: np.maximum(10.6 * rng.weibull(6, 400), 1).round() for key in range(300)})
    table = fit.differences([(key, key + 1) for key in range(299)], 0.05, method=method)
    assert (table["p_value"] < 0.05).mean() < 0.08


def test_holm():
    # In rising order: 0.005 × 4, 0.01 × 3, 0.03 × 2, and 0.04 × 1 raised to the one before.
    adjusted = holm([0.01, 0.04, np.nan, 0.03, 0.005])
    assert_allclose(adjusted, [0.03, 0.06, np.nan, 0.06, 0.02])
    assert holm([0.6, 0.7]).tolist() == [1, 1]
    assert holm([]).size == 0
    with pytest.raises(ValueError, match="between 0 and 1"):
        holm([1.5])
