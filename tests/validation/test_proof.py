"""A small seeded version of docs/validation/proof.md. A bound is the target plus its error."""

import pytest

from benchmarks.validation import proof
from benchmarks.validation.cases import ORDINARY
from benchmarks.validation.rates import Rate, ratio
from benchmarks.validation.study import Study

ERRORS = 2.5  # standard errors of slack


@pytest.mark.slow
def test_proof_loading_keeps_the_error_rates_and_most_of_the_passes():
    checks = proof.ProofChecks(ORDINARY["Weibull years"](360))
    lower, upper, all_broken = Study(60 * checks.thinning).run(checks).swapaxes(0, 1)
    truth = checks.pool.truth(0.05)
    for wrong in (Rate.of(lower >= truth), Rate.of(upper < truth)):
        assert 0.01 < wrong.value <= proof.MOST_FALSE + ERRORS * wrong.error
    kept, error = ratio(lower >= 0.92 * truth, all_broken >= 0.92 * truth)
    assert kept >= proof.LEAST_KEPT - ERRORS * error
