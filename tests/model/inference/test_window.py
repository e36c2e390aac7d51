"""A small sample judged with its series' earlier years. tests/validation has the error rates."""

import pickle

import numpy as np
import pytest
from scipy import stats

import drm


def year(q05, n=60, shape=4.2, seed=0):
    """Simulated strengths, one from each of n strata, so that verdicts do not depend on luck."""
    rng = np.random.default_rng([seed, n])
    levels = (rng.permutation(n) + rng.uniform(0.3, 0.7, n)) / n
    return (q05 * stats.weibull_min.ppf(levels, shape) / stats.weibull_min.ppf(0.05, shape)).round(
        1
    )


def series(*q05s, n=60):
    return {2020 + k: year(q05, n, seed=k) for k, q05 in enumerate(q05s)}


def newest(samples, level=0.05, minimum=20.0, method="guarded", planned=None, **of_fit):
    *earlier, last = samples
    fit = drm.fit(samples, **of_fit)
    return fit.check(last, level, minimum, method=method, planned=planned, earlier=earlier)


@pytest.mark.parametrize("method", ["guarded", "own"])
def test_thirty_good_boards_pass_with_their_earlier_years_and_never_alone(method):
    samples = series(*[29] * 8, n=30)
    alone, check = (
        drm.fit(samples).check(2027, 0.05, 20, method=method),
        newest(samples, method=method),
    )
    assert (alone.verdict, check.verdict) == ("inconclusive", "pass")
    assert (check.window_from, check.window_n, check.reason) == (2020, 240, None)
    assert "window" in check.notes and "too_few_specimens" not in check.notes
    assert check.lower < check.estimate == alone.estimate < check.upper <= alone.upper
    assert pickle.loads(pickle.dumps(check)).window_n == 240


def test_the_lower_limit_is_that_of_the_joined_years_widened_for_the_level():
    """The rule of docs/method.md, worked with plain NumPy for the method `own`."""
    samples = series(30, 29, 31, 30, 26)
    logs = np.log(np.sort(list(samples.values())))
    levels = logs[:, :45].mean(axis=1)
    joined = np.sort((logs - levels[:, None] + levels[-1]).ravel())
    rank = int(stats.binom.ppf(0.05, 300, 0.05))  # the highest with a risk under 5%
    scores = np.minimum(logs - logs[:, [44]], 0) / 0.75
    error = np.sqrt(scores.var(axis=1, ddof=1).mean() * (1 / 60 - 1 / 300))
    estimate, margin = joined[14:16].mean(), 1.15 * stats.t.ppf(0.95, 295) * error
    expected = np.exp(estimate - np.hypot(estimate - joined[rank - 1], margin))
    assert newest(samples, method="own").lower == pytest.approx(expected, rel=0.005)


@pytest.mark.parametrize(
    ("q05s", "verdict"),
    [
        ((30, 30, 30, 30, 20), "inconclusive"),
        ((30, 30, 30, 30, 15), "fail"),
        ((14, 14, 14, 14, 20), "inconclusive"),
    ],
)
def test_the_level_is_the_newest_year_s(q05s, verdict):
    assert newest(series(*q05s)).verdict == verdict


def test_a_weak_past_holds_back_a_pass():
    check = newest(series(19, 19, 19, 19, 28))
    assert check.verdict == "inconclusive" and "window_held" in check.notes


def test_new_weak_boards_are_not_averaged_away():
    samples = series(*[32] * 8, n=30)
    assert newest(samples).verdict == "pass"
    samples[2027][:2] = 12.0, 14.0
    check = newest(samples)
    assert check.verdict == "inconclusive" and "window_misfit" in check.notes


def test_sizes_decide_how_many_years_are_joined_in_whatever_order_they_are_given():
    fit = drm.fit(series(*[26] * 6, n=120))
    single = fit.check(2025, 0.05, 20, earlier=[2024, 2020, 2023, 2021, 2022, 2024])
    assert (single.window_from, single.window_n) == (2023, 360)
    assert single.lower == fit.check(2025, 0.05, 20, earlier=[2023, 2024]).lower


def test_a_table_gives_each_sample_what_it_gets_alone():
    samples = series(26, 27, 25, 28, 26)
    fit = drm.fit(samples, lots=dict.fromkeys(samples, np.arange(60) // 10))
    earlier = {2022: [2020, 2021], 2024: [2021, 2022, 2023]}
    for row in fit.checks(0.05, 20, earlier=earlier):
        single = fit.check(row["key"], 0.05, 20, earlier=earlier.get(row["key"]))
        assert (row["lower"], row["upper"]) == pytest.approx((single.lower, single.upper))
        assert (row["notes"], row["window_n"]) == (single.notes, getattr(single, "window_n", None))


def test_limits_scale_with_the_unit():
    samples = series(26, 27, 25, 28, 26)
    psi = {key: 145 * x for key, x in samples.items()}
    assert newest(psi).lower == pytest.approx(145 * newest(samples).lower, rel=1e-3)


def test_lots_and_mills_that_differ_widen_the_limits():
    labels, rng = np.arange(60) // 6, np.random.default_rng(1)
    samples = {k: x * rng.lognormal(0, 0.15, 10)[labels] for k, x in series(*[30] * 5).items()}
    by_year = dict.fromkeys(samples, labels)
    plain, in_lots, of_mills = (
        newest(samples, **of) for of in ({}, {"lots": by_year}, {"mills": by_year})
    )
    assert max(in_lots.lower, of_mills.lower) < plain.lower
    assert {"window", "sampled_mills"} <= set(of_mills.notes)


def test_a_short_sample_takes_a_tenth_of_the_risk():
    samples = series(*[27] * 5)
    early = newest(samples, planned=120)
    assert {"window", "interim"} <= set(early.notes) and early.lower < newest(samples).lower


def proof_loaded(samples, load):
    loaded = {key: np.minimum(x, load) for key, x in samples.items()}
    return newest(loaded, censored={key: x > load for key, x in samples.items()})


def test_survivors_need_only_a_tail_of_breaks():
    assert proof_loaded(series(*[28] * 5), 40).verdict == "pass"
    assert proof_loaded(series(*[28] * 4, 20), 40).verdict == "inconclusive"
    assert "no_window_breaks" in proof_loaded(series(*[28] * 5), 25).notes


@pytest.mark.parametrize(
    ("samples", "asked", "note"),
    [
        (series(26), {}, "no_window_first"),
        (series(26, 26, n=300), {}, "no_window_large"),
        (series(26, 26), {"level": "mean"}, "no_window_level"),
        (series(26, 26), {"level": 0.5}, "no_window_level"),
        (series(26, 26), {"method": "wald"}, "no_window_method"),
        ({1: year(26), 2: np.full(30, 25.0)}, {}, "no_window_breaks"),
        ({1: year(26), 2: year(26) - 30}, {"basis": ["x", "x2"]}, "no_window_values"),
    ],
)
def test_a_note_says_why_a_window_was_not_used(samples, asked, note):
    check = newest(samples, **asked)
    fit = drm.fit(samples, asked.get("basis", ("x", "log")))
    alone = fit.check(max(samples), asked.get("level", 0.05), 20, method=check.method)
    assert set(check.notes) == {note, *alone.notes}
    assert (check.lower, check.upper, check.window_from) == (alone.lower, alone.upper, None)


def test_wrong_earlier_samples_are_named():
    fit = drm.fit(series(26, 26))
    with pytest.raises(ValueError, match="2021 is among its own earlier"):
        fit.check(2021, 0.05, 20, earlier=[2020, 2021])
    with pytest.raises(KeyError, match="2019 is not a sample"):
        fit.check(2021, 0.05, 20, earlier=[2019])
    with pytest.raises(ValueError, match=r"as a list, such as \[2020\]"):
        fit.check(2021, 0.05, 20, earlier=2020)
    with pytest.raises(ValueError, match="as a mapping"):
        fit.checks(0.05, 20, earlier=[2020])


def test_a_plan_with_a_window_needs_fewer_boards_and_they_pass():
    samples = series(*[26] * 4)
    fit = drm.fit(samples)
    alone, plan = (drm.plan(fit, 2023, minimum=20, earlier=e) for e in (None, [2020, 2021, 2022]))
    assert plan.pooled < alone.pooled / 2 and plan.unpooled == alone.unpooled
    assert "window" in plan.notes
    assert newest(samples | {2024: year(26, plan.pooled)}).verdict == "pass"
    assert "no_window_level" in drm.plan(fit, 2023, "mean", minimum=40, earlier=[]).notes


def test_an_absurd_number_of_specimens_is_not_given_since_edition_3():
    samples = series(26, 26)
    fits = [drm.fit(samples, edition=edition) for edition in (2, 3)]
    minimum = 0.998 * fits[0].check(2021, 0.05, 20).estimate
    old, new = (fit.check(2021, 0.05, minimum).specimens_needed for fit in fits)
    assert old > 100_000 and np.isnan(new)
