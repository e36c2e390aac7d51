"""Agreement with the R package drmdel 1.3.2 (Song Cai), on simulated years, and with the paper."""

import json
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import stats

import drm

HERE = Path(__file__).parent
DRMDEL = json.loads((HERE / "drmdel.json").read_text())
GAMMAS = [(6, 1.5), (6, 1.4), (7, 1.3), (7, 1.2), (8, 1.1), (8, 1.0)]  # the paper's Table 1


@pytest.fixture(scope="module")
def fit():
    year, mor = np.loadtxt(HERE / "three-years.csv", delimiter=",", skiprows=1).T
    return drm.fit({group: mor[year == group] for group in DRMDEL["groups"]})


def test_log_likelihood(fit):
    assert fit.loglik == pytest.approx(DRMDEL["loglik"], abs=1e-6)


def test_theta(fit):
    assert_allclose(fit.theta, [[0, 0, 0], *DRMDEL["theta"]], rtol=1e-3)


def test_quantiles_are_exact(fit):
    assert [fit.quantile(key, 0.05) for key in fit.keys] == DRMDEL["quantile_05"]


def test_quantile_covariance(fit):
    covariance = fit.quantile_covariance([(key, 0.05) for key in fit.keys])
    assert_allclose(covariance * sum(DRMDEL["sizes"]), DRMDEL["quantile_05_cov"], rtol=0.01)


def test_wald_interval_and_difference(fit):
    covariance = np.array(DRMDEL["quantile_05_cov"]) / sum(DRMDEL["sizes"])
    interval = fit.interval(2021, 0.05, method="wald")
    assert interval.estimate == DRMDEL["quantile_05"][0]
    length = 2 * 1.959964 * covariance[0, 0] ** 0.5
    assert interval.upper - interval.lower == pytest.approx(length, rel=0.005)

    difference = fit.difference(2022, 2021, 0.05, method="wald")
    change = DRMDEL["quantile_05"][1] - DRMDEL["quantile_05"][0]
    error = (covariance[0, 0] + covariance[1, 1] - 2 * covariance[0, 1]) ** 0.5
    assert difference.estimate == pytest.approx(change)
    assert difference.p_value == pytest.approx(2 * stats.norm.cdf(change / error), rel=0.01)


def test_equality_test(fit):
    test = fit.equality_test()
    assert test.statistic == pytest.approx(DRMDEL["delr"], abs=1e-6)
    assert test.df == DRMDEL["delr_df"]
    assert test.p_value == pytest.approx(stats.chi2.sf(DRMDEL["delr"], DRMDEL["delr_df"]))


@pytest.mark.parametrize(
    ("level", "of_cdf", "of_quantile"),
    [
        (
            0.05,
            [0.176, 0.176, 0.170, 0.171, 0.172, 0.180],
            [71.31, 62.34, 67.35, 57.63, 60.62, 52.12],
        ),
        (
            0.5,
            [1.055, 1.031, 1.034, 1.065, 1.055, 1.041],
            [83.70, 71.30, 72.61, 63.76, 61.08, 49.81],
        ),
    ],
)
def test_asymptotic_variances_of_tables_2_and_3(level, of_cdf, of_quantile):
    """Evenly spaced quantiles stand in for the populations.

    Single cells of the tables lie up to 4% to either side of ours, so the six are averaged.
    """
    size = 20_000
    grid = (np.arange(size) + 0.5) / size
    fit = drm.fit({(a, b): stats.gamma.ppf(grid, a, scale=b) for a, b in GAMMAS})
    omega = fit.cdf_covariance([(key, fit.quantile(key, level)) for key in GAMMAS])
    sigma = fit.quantile_covariance([(key, level) for key in GAMMAS])
    for ours, theirs in ((omega, of_cdf), (sigma, of_quantile)):
        assert np.mean(6 * size * ours.diagonal() / theirs) == pytest.approx(1, abs=0.01)
