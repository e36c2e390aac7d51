"""Slides, steps and baselines."""

import numpy as np
import pytest
from scipy import stats

import drm
from drm.model.inference.slides import slide
from tests.model.pools import assert_same, keyed, weibull

YEARS = np.arange(2010.0, 2022.0)


def test_a_slide_has_the_change_and_the_error_of_its_regression():
    ramp = np.maximum(YEARS - 2014, 0)
    variances = np.linspace(0.2, 0.4, len(YEARS))
    estimates = 30 - 0.8 * ramp + np.random.default_rng(0).normal(0, 0.05, len(YEARS))
    line, covariance = np.polyfit(ramp, estimates, 1, w=variances**-0.5, cov="unscaled")
    expected = 7 * line[0], 7 * covariance[0, 0] ** 0.5, 2014
    assert slide(YEARS, estimates, variances) == pytest.approx(expected)


@pytest.mark.parametrize("year", YEARS[1:])
def test_one_step_is_no_slide(year):
    assert np.isnan(slide(YEARS, 30 - 5.0 * (year <= YEARS), np.full(len(YEARS), 0.3))).all()


def test_a_trend_reports_its_slide():
    rng = np.random.default_rng(0)
    samples = {y: 45 * 0.96 ** max(y - 2014, 0) * rng.weibull(5, 1000) for y in YEARS}
    (actual,) = drm.fit(samples).trends({"mill": {year: year for year in YEARS}}, "mean")
    assert actual["slide_from"] == 2014
    assert actual["slide"] == pytest.approx(stats.weibull_min.mean(5) * 45 * (0.96**7 - 1), rel=0.1)


def test_a_baseline_adds_the_percentage_and_the_rank_test():
    samples = weibull(3, 80)
    fit = drm.fit(keyed(samples))
    actual = fit.baselines([(1, 0), (2, 0)], "mean")
    assert_same(actual, fit.differences([(1, 0), (2, 0)], "mean"))
    for row in actual:
        x, base = samples[row["key"]], samples[0]
        assert row["percent"] == pytest.approx(100 * (x.mean() / base.mean() - 1))
        assert row["rank_p_value"] == pytest.approx(stats.ranksums(x, base).pvalue, rel=0.02)


def test_survivors_are_not_ranked_under_the_breaks_of_a_baseline():
    x = weibull(1, 300)[0]
    fit = drm.fit({0: x, 1: np.minimum(x, 33)}, censored={1: x > 33})
    assert fit.baselines([(1, 0)], 0.05)["rank_p_value"][0] > 0.9
