"""The parts of the control chart, against independent computations."""

import numpy as np
import pytest
from scipy import stats

from benchmarks.validation.mills import BatchMill
from drm.model.control import charts, points_of_batches
from drm.model.control_limits import PoolVariation, control_limit
from drm.model.control_reference import ChartBoards, Reference
from drm.model.editions import EDITIONS


def as_boards(values, load=np.inf):
    n = len(values)
    points, years = np.arange(n) // 20, np.zeros(n, int)
    lots = np.full(n, -1)
    return ChartBoards(np.minimum(values, load), values > load, lots, points, years, 30 * points)


def chart_of(factors, edition=4, seed=3):
    """The chart of a monthly mill after three sound years, and a batch for each factor."""
    boards = BatchMill().boards(np.random.default_rng(seed), np.array([1.0] * 36 + factors))
    return charts([boards], EDITIONS[edition])[0]


def test_small_batches_are_gathered_within_their_year():
    assert list(points_of_batches([5, 5, 30, 4, 4, 4, 3, 3], [1] * 7 + [2])) == [
        0,
        0,
        1,
        2,
        2,
        2,
        3,
        4,
    ]


def test_scores_are_those_of_the_population_also_for_survivors():
    past = Reference(as_boards(np.random.default_rng(1).normal(40, 8, 20_000)))
    expected = [-2, -0.5, stats.truncnorm.mean(0.5, np.inf)]
    assert past.scores(as_boards(np.array([24, 36, 50.0]), 44)) == pytest.approx(expected, abs=0.05)


@pytest.mark.parametrize(
    ("per_year", "allowance", "offset", "degrees"),
    [(12, 0.75, 0.2, 70), (125, 0.75, 0.3, 11), (12, 1.4, 0.5, 70)],
)
def test_the_limit_keeps_a_simulated_sum_to_its_risk(per_year, allowance, offset, degrees):
    random, n = np.random.default_rng(2), 20_000
    offsets, scales = random.normal(0, offset, n), np.sqrt(random.chisquare(degrees, n) / degrees)
    total, highest = np.zeros(n), np.zeros(n)
    for _ in range(per_year):
        total = np.maximum(0, total + random.normal(offsets) / scales - allowance)
        highest = np.maximum(highest, total)
    limit = control_limit(0.02, per_year, allowance, offset, degrees)
    assert 0.012 < np.mean(highest > limit) < 0.023


def test_a_signal_ends_after_a_year_and_the_lower_level_becomes_the_reference():
    chart = chart_of([1] * 3 + [0.7] * 45)
    signals = np.flatnonzero(chart.signals)
    assert 39 <= signals[0] <= 41
    assert list(signals) == list(range(signals[0], signals[0] + 12))
    assert abs(chart.scores[signals[-1] + 1 :].mean()) < 1
    assert chart.drop() is None


def test_a_fall_from_the_lower_level_is_measured_from_that_level():
    drop = chart_of([0.7] * 20 + [0.49] * 6).drop()
    assert drop.first_point == pytest.approx(56, abs=1)
    assert drop.percent == pytest.approx(30, abs=7)


def test_a_further_fall_is_a_new_signal_and_outlasts_the_first():
    during = chart_of([1] * 4 + [0.7] * 8 + [0.4] * 4).drop()
    assert (during.first_point, during.signal_point) == (40, 48)
    chart = chart_of([1] * 4 + [0.7] * 8 + [0.4] * 10)
    assert chart.signals[42:].all()
    assert (chart.drop().first_point, chart.drop().signal_point) == (48, during.signal_point)


@pytest.mark.parametrize("sound_months", [0, 7])
def test_a_large_fall_after_a_small_one_is_reported_at_its_own_size(sound_months):
    drops = [
        chart_of([1] * sound_months + [0.87] * 7 + [0.68] * 4, seed=seed).drop()
        for seed in range(40)
    ]
    # Both falls average 20%. A year's end can put part of the small one into the reference.
    assert 26 < np.median([drop.percent for drop in drops]) < 35
    assert np.median([drop.signal_point for drop in drops]) == 36 + sound_months + 7


def test_a_steady_fall_seldom_counts_as_a_further_one():
    lasting = [chart_of([1] * 6 + [0.7] * 12, seed=seed) for seed in range(100)]
    assert np.mean([c.drop().signal_point > c.signals.argmax() for c in lasting if c.drop()]) < 0.1


def test_in_edition_3_a_lasting_fall_never_becomes_the_reference():
    drop = chart_of([0.7] * 60, edition=3).drop()
    assert (drop.first_point, drop.percent) == (36, pytest.approx(30, abs=5))


@pytest.mark.parametrize(("true_sd", "expected"), [(0, 0.03), (0.05, 0.05), (0.15, 0.06)])
def test_a_pool_shows_how_much_its_years_differ_within_bounds(true_sd, expected):
    rng, mill = np.random.default_rng(4), BatchMill(year_sd=true_sd)
    references = [Reference(mill.boards(rng, np.ones(36))) for _ in range(150)]
    in_board_sds = PoolVariation(references).of_series(0, references[0]).year_sd
    assert in_board_sds * references[0].relative_spread() == pytest.approx(expected, abs=0.006)


@pytest.mark.parametrize("load", [np.inf, 30], ids=["all equal", "none broke"])
def test_a_past_without_any_spread_still_shows_a_fall(load):
    values = np.append(np.full(360, 40.0), np.linspace(10, 25, 90))
    n = np.arange(len(values))
    boards = ChartBoards(np.minimum(values, load), values > load, n * 0 - 1, n // 30, n // 180, n)
    [chart] = charts([boards])
    assert not chart.signals[:12].any()
    assert chart.drop().first_point == 12
