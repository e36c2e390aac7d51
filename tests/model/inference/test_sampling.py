"""Sampled mills, the pool's lot effect, and samples that grow."""

import math
import pickle

import numpy as np
import pytest

import drm
from tests.model.pools import assert_same, in_lots, keyed, weibull

LEVELS = pytest.mark.parametrize("level", [0.05, "mean"])


def numbers(table):
    return np.array([table[name] for name in ("estimate", "lower", "upper")])


@LEVELS
def test_sampled_mills_take_the_place_of_lots(level):
    samples, mills = map(keyed, in_lots(4, 12, 30, 0.3))
    lots = dict.fromkeys(samples, np.arange(360) // 10)
    fit, expected = drm.fit(samples, lots=lots, mills=mills), drm.fit(samples, lots=mills)
    actual = fit.checks(level, 20.0, method="own")
    assert numbers(actual) == pytest.approx(numbers(expected.checks(level, 20.0, method="own")))
    by_lots = drm.fit(samples, lots=lots).difference(1, 0, level)
    change = fit.difference(1, 0, level)
    assert change.upper - change.lower > by_lots.upper - by_lots.lower
    trend = fit.trends({"all": {year: year for year in samples}}, level)
    for notes in (actual["notes"][0], change.notes, trend["notes"][0]):
        assert "sampled_mills" in notes and "lots" not in notes


@pytest.mark.parametrize(
    ("count", "sampling", "sampled"),
    [(7, "auto", False), (8, "auto", True), (3, "sampled", True), (20, "all", False)],
)
def test_a_result_says_which_mills_it_speaks_for(count, sampling, sampled):
    samples, mills = map(keyed, in_lots(3, count, 20, 0.3))
    fit = drm.fit(samples, mills=mills, sampling=sampling)
    assert fit.sampled.tolist() == [sampled] * 3
    notes = fit.check(0, 0.05, 20.0).notes
    assert ("sampled_mills" in notes, "these_mills" in notes) == (sampled, not sampled)
    if not sampled:
        assert numbers(fit.intervals(0.05)) == pytest.approx(
            numbers(drm.fit(samples).intervals(0.05))
        )


def test_mills_and_the_edition_survive_a_pickle():
    samples, mills = map(keyed, in_lots(3, 9, 20, 0.3))
    mills = {key: [None if m == 0 else f"Mill {m + key}" for m in x] for key, x in mills.items()}
    for edition in (1, 2):
        fit = drm.fit(samples, mills=mills, edition=edition)
        again = pickle.loads(pickle.dumps(fit))
        assert again.edition == edition and again.sampled.all() == (edition == 2)
        assert_same(again.checks(0.05, 20.0), fit.checks(0.05, 20.0))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"edition": 99}, "a whole number from 1 to"),
        ({"sampling": "some"}, '"sampled" or "all"'),
        ({"mills": {0: ["a"]}}, "needs 50 mill labels"),
        ({"mills": {0: [{"a"}] * 50}}, "neither a name nor a number"),
        ({"mills": {9: ["a"] * 50}}, "not a sample"),
    ],
)
def test_a_bad_argument_is_named(arguments, message):
    with pytest.raises(ValueError, match=message):
        drm.fit(keyed(weibull(2, 50)), **arguments)


@LEVELS
@pytest.mark.parametrize("others_have_lots", [True, False])
def test_one_lot_far_under_the_standard_fails(level, others_have_lots):
    samples, lots = map(keyed, in_lots(5, 10, 10, 0.2))
    samples[0] = samples[0] / 3
    fit = drm.fit(samples, lots=(lots if others_have_lots else {}) | {0: ["kiln 7"] * 100})
    assert fit.check(0, level, 40.0 if level == "mean" else 20.0).verdict == "fail"


@LEVELS
def test_one_lot_never_passes_where_the_pool_shows_nothing_of_lots(level):
    fit = drm.fit(keyed(weibull(3, 200)), lots={0: ["kiln 7"] * 200})
    check = fit.check(0, level, 5.0)
    assert (check.lower, check.verdict) == (-np.inf, "inconclusive")
    assert "one lot" in check.reason and np.isnan(check.specimens_needed)


def test_a_year_that_drew_no_weak_lot_is_judged_by_the_years_that_did():
    samples, lots = map(keyed, in_lots(8, 20, 10, 0))
    for year in range(1, 8):
        samples[year][:10] *= 0.35
    old, new = (drm.fit(samples, lots=lots, edition=e).check(0, 0.05, 14.0) for e in (1, 2))
    assert (old.verdict, new.verdict) == ("pass", "inconclusive")
    assert "weak_lots" in new.notes


@LEVELS
def test_a_sample_short_of_its_plan_takes_a_tenth_of_the_risk(level):
    fit = drm.fit(dict(zip("abc", [*weibull(2, 200), *weibull(1, 360)], strict=True)))
    actual = fit.checks(level, 20.0, planned=360, final=["a"])
    assert actual["confidence"].tolist() == [0.95, 0.995, 0.95]
    assert ["interim" in notes for notes in actual["notes"]] == [False, True, False]
    usual, strict = (fit.checks(level, 20.0, confidence) for confidence in (0.95, 0.995))
    assert numbers(actual) == pytest.approx(np.where([0, 1, 0], numbers(strict), numbers(usual)))
    assert_same(fit.check("b", level, 20.0, planned=360, final=True), fit.check("b", level, 20.0))
    with pytest.raises(ValueError, match="as a list"):
        fit.checks(level, 20.0, planned=360, final=None)
    with pytest.raises(ValueError, match="planned size must be a whole number"):
        fit.checks(level, 20.0, planned=True)


@pytest.mark.parametrize("method", ["guarded", "own"])
@pytest.mark.parametrize("minimum", [5.0, 20.0, 24.0])
@pytest.mark.parametrize("n", [8, 25, 30])
def test_the_specimens_needed_are_enough_for_a_lower_limit(n, minimum, method):
    def check(size):
        even = 45 * (-np.log1p(-(np.arange(size) + 0.5) / size)) ** 0.25
        fit = drm.fit(keyed([even, *weibull(4, 200)]))
        return fit.check(0, 0.05, minimum, method=method)

    first = check(n)
    assert first.verdict == "inconclusive"
    assert np.isfinite(check(int(first.specimens_needed)).lower)


@pytest.mark.parametrize("method", ["guarded", "own"])
@pytest.mark.parametrize(("lots", "verdict"), [(40, "inconclusive"), (80, "pass")])
def test_only_a_sample_too_large_to_miss_the_weak_lots_is_cleared_of_them(lots, verdict, method):
    samples, labels = map(keyed, in_lots(8, lots, 10, 0))
    for year in range(1, 8):
        samples[year][: 10 * lots // 20] *= 0.2
    check = drm.fit(samples, lots=labels).check(0, 0.05, 10.0, method=method)
    assert (0.95**lots < 0.05) == (verdict == "pass")
    assert check.verdict == verdict and np.isfinite(check.lower)


@pytest.mark.parametrize("method", ["guarded", "own"])
def test_the_specimens_needed_are_enough_to_be_cleared_of_weak_lots(method):
    def check(lots):
        samples, labels = map(keyed, in_lots(8, 40, 10, 0))
        for year in range(1, 8):
            samples[year][:20] *= 0.2
        (samples[0],), (labels[0],) = in_lots(1, lots, 10, 0)
        return drm.fit(samples, lots=labels).check(0, 0.05, 10.0, method=method)

    first = check(40)
    assert first.verdict == "inconclusive"
    assert check(math.ceil(first.specimens_needed / 10)).verdict == "pass"


def test_mills_that_are_replaced_one_by_one_widen_a_trend():
    samples, mills = map(keyed, in_lots(12, 12, 20, 0.3))

    def width(replaced):
        fit = drm.fit(samples, mills={year: x + replaced * year for year, x in mills.items()})
        (trend,) = fit.trends({"all": {year: year for year in samples}}, "mean")
        return trend["upper"] - trend["lower"]

    # The variance of a slope whose errors share 1 − lag/4 of their part between mills.
    years = np.arange(12) - 5.5
    shared = np.maximum(1 - np.abs(years[:, None] - years) / 4, 0) - np.eye(12)
    between = 0.3 / (0.3 + 0.7 / 20)
    expected = 1 + between * (years @ shared @ years) / (years @ years)
    assert (width(3) / width(12)) ** 2 == pytest.approx(expected, rel=0.1)
    assert width(0) == pytest.approx(width(12))
