"""What the guarded method promises for every sample, judged by SciPy's distributions."""

from itertools import pairwise

import numpy as np
import pytest
from scipy import stats

import drm
from benchmarks.validation.pools import SimulatedPool
from benchmarks.validation.populations import GRADED, NEW, STORED, WEAK, Lots
from drm.model.estimation.lot_effect import implied_inflation
from drm.model.estimation.samples import Samples
from drm.model.inference import binomial, lot_inflation


def exact_rank(n, level, confidence):
    return int((stats.binom.sf(np.arange(n), n, level) >= confidence).sum())


def beside_stored_years(values):
    even = (np.arange(300) + 0.5) / 300
    return drm.fit({"new": values} | {i: p.quantile(even) for i, p in enumerate(STORED)})


@pytest.mark.parametrize("n", [39, 50, 59, 60, 68, 85, 100, 149, 360, 2000])
def test_limits_lie_between_the_exact_ones_at_95_and_80_percent(n):
    pool = SimulatedPool((NEW, WEAK, GRADED) * 10, n, STORED)
    samples = pool.draw(np.random.default_rng(n))
    outcomes = pool.fit(samples).checks(0.05, 20.0, keys=pool.keys)
    ordered = np.pad(np.sort(samples[:30]), [(0, 0), (1, 0)], constant_values=-np.inf)
    lower, upper = outcomes["lower"], outcomes["upper"]
    for rising in (
        (ordered[:, exact_rank(n, 0.05, 0.95)], lower, ordered[:, exact_rank(n, 0.05, 0.8)]),
        (ordered[:, -exact_rank(n, 0.95, 0.8)], upper, ordered[:, -exact_rank(n, 0.95, 0.95)]),
        (lower, outcomes["estimate"], upper),
    ):
        assert all((low <= high + 1e-9).all() for low, high in pairwise(rising))


def test_the_validation_counts_the_limits_that_decide_a_check():
    pool = SimulatedPool((NEW, WEAK), 100, STORED, lots=Lots(5, 0.2))
    fit = pool.fit(pool.draw(np.random.default_rng(0)))
    checks, intervals = fit.checks(0.05, 20.0), fit.intervals(0.05, 0.9)
    for side in ("lower", "upper"):
        assert checks[side] == pytest.approx(intervals[side])


@pytest.mark.parametrize(("n", "verdict"), [(38, "inconclusive"), (39, "pass")])
def test_no_sample_passes_while_it_could_easily_have_missed_every_weak_specimen(n, verdict):
    assert (0.95**n <= 0.14) == (verdict == "pass")
    check = beside_stored_years(NEW.quantile((np.arange(n) + 0.5) / n)).check("new", 0.05, 5.0)
    assert check.verdict == verdict
    if verdict == "inconclusive":
        assert "too_few_specimens" in check.notes
        assert 39 <= check.specimens_needed <= 59


def test_a_limit_does_not_cross_the_gap_above_a_lone_weak_specimen():
    ordinary = NEW.quantile((np.arange(60) + 1) / 61)
    assert beside_stored_years(ordinary).check("new", 0.05, 5.0).lower > ordinary[0]
    assert beside_stored_years([8.0, *ordinary[1:]]).check("new", 0.05, 5.0).lower == (
        pytest.approx(8.0)
    )


def test_a_graded_sample_keeps_its_own_estimate():
    check = beside_stored_years(GRADED.quantile((np.arange(400) + 0.5) / 400)).check(
        "new", 0.05, 35
    )
    assert "misfit_thin_tail" in check.notes
    assert check.estimate == pytest.approx(GRADED.truth(0.05), abs=0.01)
    assert check.verdict == "pass"


@pytest.mark.parametrize("level", [0.001, 0.05, 0.5, 0.95, 0.999])
@pytest.mark.parametrize("confidence", [0.5, 0.75, 0.95, 0.9999])
def test_the_share_at_a_limit_solves_its_equation(level, confidence):
    size = np.geomspace(1, 1e6, 200)
    share = binomial.at_limit(size, np.full(200, level), confidence)

    def evidence(s):
        return stats.beta.cdf(level, size * s + 0.5, size * (1 - s) + 0.5)

    assert (np.isnan(share) == (evidence(0) <= confidence)).all()
    assert ((share == 1) == (evidence(1) >= confidence)).all()
    assert evidence(share)[share < 1] == pytest.approx(confidence, abs=1e-6)


@pytest.mark.parametrize("level", [0.05, 0.5])
def test_the_implied_inflation_is_that_of_jointly_normal_scores(level):
    z = stats.norm.ppf(level)
    both = stats.multivariate_normal(cov=[[1, 0.3], [0.3, 1]], seed=0).cdf([z, z])
    expected = 1 + 9 * (both - level**2) / (level * (1 - level))
    outcomes = implied_inflation(np.array([10.0]), np.array([0.3]), level)
    assert outcomes == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize("decimals", [0, 8])
def test_the_likeness_of_lots_is_recovered_whatever_the_order_of_rows(decimals):
    lots, rng = Lots(10, 0.3), np.random.default_rng(0)
    values, labels = NEW.draw(rng, 20_000, lots).round(decimals), lots.labels(20_000)
    order = rng.permutation(20_000)
    samples = Samples({0: values, 1: values[order]}, {0: labels, 1: labels[order]})
    size, correlation = lot_inflation.likeness(samples, np.arange(2))
    assert size == pytest.approx([10, 10])
    assert correlation[0] == pytest.approx(0.3, abs=0.03)
    assert correlation[1] == pytest.approx(correlation[0])
