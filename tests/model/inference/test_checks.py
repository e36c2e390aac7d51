"""Limits and verdicts."""

import numpy as np
import pytest
from scipy import stats

import drm
from tests.model.pools import in_lots, keyed, weibull

FIFTH = 45 * (-np.log(0.95)) ** 0.25  # of the populations of `in_lots`


def share(table, verdict):
    return table["verdict"].count(verdict) / len(table)


@pytest.mark.parametrize(
    ("confidence", "sizes"), [(0.75, (28, 53, 78, 102, 125)), (0.95, (59, 93, 124, 153, 181))]
)
def test_own_limits_are_the_order_statistics_of_astm_d2915(confidence, sizes):
    fit = drm.fit({n: np.arange(1.0, n + 1) for size in sizes for n in (size - 1, size)})
    table = fit.checks(0.05, 1.0, confidence, "own")
    ranks = [-np.inf, 1, 1, 2, 2, 3, 3, 4, 4, 5]
    assert table["lower"].tolist() == ranks
    assert table["upper"].tolist() == [stats.binom.ppf(confidence, n, 0.05) + 1 for n in fit.keys]
    assert "too few" in table["reason"][0] and table["reason"][1] is None
    if confidence == 0.75:
        assert fit.checks(0.05, 1.0)["tolerance_limit"].tolist() == ranks


@pytest.mark.parametrize("method", ["guarded", "wald", "own", "em"])
@pytest.mark.parametrize("level", [0.05, "mean"])
def test_the_verdict_follows_from_one_sided_limits(method, level):
    fit = drm.fit(keyed(weibull(3, 200)))
    interval = fit.interval(0, level, confidence=0.9, method=method)
    lower, upper = interval.lower, interval.upper
    minima = (lower, np.nextafter(lower, np.inf), upper, np.nextafter(upper, np.inf))
    checks = [fit.check(0, level, minimum, 0.95, method) for minimum in minima]
    assert [check.verdict for check in checks] == ["pass", "inconclusive", "inconclusive", "fail"]
    assert np.isnan(checks[0].specimens_needed) and checks[1].specimens_needed > 200
    assert np.isnan(checks[0].tolerance_limit) == (level == "mean")


def test_a_pool_of_one_sample_is_judged_by_own():
    fit = drm.fit({"only": weibull(1, 200)[0]})
    own = fit.interval("only", 0.05, method="own")
    for method in ("guarded", "wald"):
        actual = fit.interval("only", 0.05, method=method)
        assert (actual.lower, actual.upper) == pytest.approx((own.lower, own.upper))
        assert actual.method == method
        assert "alone_in_pool" in actual.notes


def test_the_own_limits_of_a_symmetric_mean_are_students():
    x = 40 + 8 * stats.norm.ppf((np.arange(30) + 0.5) / 30)
    actual = drm.fit({0: x}).interval(0, "mean")
    assert (actual.lower, actual.upper) == pytest.approx(
        stats.ttest_1samp(x, 0).confidence_interval()
    )


def test_pooling_raises_the_effective_size_and_passes_more_good_samples():
    fit = drm.fit(keyed(in_lots(400, 100, 1, 0)[0]))
    guarded, own = (fit.checks(0.05, 0.8 * FIFTH, method=m) for m in ("guarded", "own"))
    assert 130 < np.median(guarded["effective_size"]) < 220
    assert share(guarded, "pass") > 1.2 * share(own, "pass")


@pytest.mark.parametrize(
    ("level", "truth"), [(0.05, FIFTH), ("mean", stats.weibull_min.mean(4, scale=45))]
)
def test_lots_do_not_cause_false_verdicts(level, truth):
    samples, lots = map(keyed, in_lots(600, 20, 10, 0.3))
    fit = drm.fit(samples, lots=lots)
    table = fit.checks(level, truth)
    assert share(table, "pass") < 0.08 and share(table, "fail") < 0.08
    wald = fit.checks(level, truth, method="wald")
    assert share(wald, "pass") > 0.12 and "lots_ignored" in wald["notes"][0]


@pytest.mark.parametrize("level", [0.05, "mean"])
def test_one_lot_gives_no_limit_and_no_difference_in_the_first_edition(level):
    fit = drm.fit(keyed(weibull(3, 200)), lots={0: ["kiln 7"] * 200}, edition=1)
    check, difference = fit.check(0, level, 5.0), fit.difference(0, 1, level)
    assert (check.lower, check.upper, check.verdict) == (-np.inf, np.inf, "inconclusive")
    assert "one lot" in check.reason and "one lot" in difference.reason
    assert fit.check(1, level, 5.0).verdict == "pass"


def test_hidden_weak_specimens_are_noted_and_do_not_pass():
    rng = np.random.default_rng(0)
    samples = in_lots(600, 360, 1, 0)[0]
    for x in samples[:100]:
        weak = rng.random(360) < 0.06
        x[weak] = rng.normal(12, 1, weak.sum())
    truth = stats.norm.ppf((0.05 - 0.94 * 0.0075) / 0.06, 12, 1)  # 0.75% of the rest lie lower
    fit = drm.fit(keyed(samples))
    guarded, wald = (
        fit.checks(0.05, truth, method=m, keys=range(100)) for m in ("guarded", "wald")
    )
    assert share(guarded, "pass") <= 0.1 < share(wald, "pass")
    assert any("misfit_low_tail" in notes for notes in guarded["notes"])


def test_a_mean_is_guarded_where_the_basis_cannot_fit_it():
    samples = in_lots(200, 200, 1, 0)[0]
    samples[:50] = [40 + (x - x.mean()) / 3 for x in samples[:50]]
    fit = drm.fit(keyed(samples), ["x2"])
    assert (abs(fit.intervals("mean", method="wald", keys=range(50))["estimate"] - 40) > 0.5).all()
    assert fit.intervals("mean", keys=range(50))["estimate"] == pytest.approx(40)


@pytest.mark.parametrize("method", ["guarded", "own"])
@pytest.mark.parametrize("scale", [10.0, 10.6, 11.2, 11.8])
def test_rounded_values_stay_on_the_safe_side(method, scale):
    """The unit is half a deviation. The truth is that before rounding, or that after it."""
    rng = np.random.default_rng(0)
    fit = drm.fit({key: np.maximum(scale * rng.weibull(6, 400), 1).round() for key in range(300)})
    before = scale * (-np.log(0.95)) ** (1 / 6)
    for truth in (before, round(before)):
        assert share(fit.checks(0.05, truth + 1e-9, method=method), "pass") <= 0.08
        assert share(fit.checks(0.05, truth, method=method), "fail") <= 0.08


def test_a_stray_decimal_does_not_hide_the_rounding():
    x = np.repeat(np.arange(20.0, 30.0), [10, 30, *[45] * 8])
    clean, stray = (drm.fit({0: np.append(x, last)}).check(0, 0.05, 21.0) for last in (27, 27.01))
    assert stray.lower == pytest.approx(clean.lower)
    assert stray.lower < 21 and "ties" in stray.notes


def test_the_wald_variance_stays_positive_under_heavy_ties():
    rng = np.random.default_rng(0)
    fit = drm.fit({key: 1 + rng.binomial(5, 0.3, 300) for key in range(6)})
    table = fit.intervals(0.05, method="wald")
    assert fit.cdf(0, fit.quantile(0, 0.05)) > 0.1
    assert np.isfinite(table["lower"]).all() and (table["lower"] < table["upper"]).all()
