"""The error rate and the speed of requalification, in short seeded simulations."""

from dataclasses import replace

from benchmarks.validation.rates import Rate
from benchmarks.validation.requalification import CASES
from benchmarks.validation.study import Study

MONTHLY = CASES["30 a month in lots"]


def test_lumber_on_the_minimum_seldom_requalifies_in_six_looks():
    rate = Rate.of(Study(200).run(MONTHLY)[:, -1])
    assert rate.value <= 0.1 + rate.error


def test_strong_lumber_requalifies_within_four_months():
    assert Study(80).run(replace(MONTHLY, margin=1.0))[:, 3].mean() >= 0.85
