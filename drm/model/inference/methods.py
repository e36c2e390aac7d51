"""Apply a method by name. A sample that is not pooled is judged by `own`, unless `em` is asked."""

from dataclasses import replace

import numpy as np

from drm.model.arrays import Floats
from drm.model.estimation.censoring import CensoredPool
from drm.model.inference import guarded, own, survivors, wald
from drm.model.inference.evidence import MeanEvidence, QuantileEvidence, memoised
from drm.model.inference.limits import Estimates, Limits

_METHODS = ("guarded", "wald", "own", "em")


@memoised
def limits(evidence: QuantileEvidence | MeanEvidence, confidence: float, method: str) -> Limits:
    """Limits that are each one-sided at this confidence."""
    found = _limits(evidence, confidence, method)
    if isinstance(evidence.pool, CensoredPool):
        if isinstance(evidence, MeanEvidence):
            found = survivors.mean_limits(evidence, found)
        else:
            alone = own.limits(evidence, confidence)
            cautious_lower = _cautious_lower(evidence, confidence, method)
            found = survivors.quantile_limits(evidence, found, alone, cautious_lower)
    suspected = evidence.pool.recorded.piled_at_top[evidence.rows]
    suspected &= evidence.samples.edition.suspects_proof_loads
    return replace(found, notes=found.notes | {"suspected_proof_load": suspected})


@memoised
def estimates(evidence: QuantileEvidence | MeanEvidence, method: str) -> Estimates:
    found = _estimates(evidence, method)
    if isinstance(evidence.pool, CensoredPool):
        return survivors.estimates(evidence, found)
    return found


def _limits(evidence: QuantileEvidence | MeanEvidence, confidence: float, method: str) -> Limits:
    if _known(method) == "em":
        return wald.empirical_limits(evidence, confidence)
    if method == "own":
        return own.limits(evidence, confidence)
    pooled = guarded.limits if method == "guarded" else wald.fitted_limits
    if evidence.pooled.all():
        return pooled(evidence, confidence)
    alone = own.limits(evidence, confidence)
    alone = replace(alone, notes=alone.notes | evidence.pool.notes(evidence.rows))
    return pooled(evidence, confidence).where(evidence.pooled, alone)


def _estimates(evidence: QuantileEvidence | MeanEvidence, method: str) -> Estimates:
    if _known(method) == "em":
        return wald.empirical_estimates(evidence)
    if method == "own":
        return own.estimates(evidence)
    pooled = guarded.estimates if method == "guarded" else wald.fitted_estimates
    if evidence.pooled.all():
        return pooled(evidence)
    alone = own.estimates(evidence, ~evidence.pooled)
    alone = replace(alone, notes=alone.notes | evidence.pool.notes(evidence.rows))
    return pooled(evidence).where(evidence.pooled, alone)


def _cautious_lower(evidence: QuantileEvidence, confidence: float, method: str) -> Floats:
    """The lower limits if survivors broke at their bounds; inf where no bound is under a value."""
    lower = np.full(len(evidence.rows), np.inf)
    recorded = evidence.pool.recorded
    if (low := (recorded.least_bounds < recorded.greatest)[evidence.rows]).any():
        lower[low] = _limits(_cautious(evidence), confidence, method).lower[low]
    return lower


@memoised
def _cautious(evidence: QuantileEvidence) -> QuantileEvidence:
    assert isinstance(evidence.pool, CensoredPool)
    return QuantileEvidence(evidence.pool.cautious, evidence.rows, evidence.levels)


def _known(method: str) -> str:
    if method not in _METHODS:
        raise ValueError(f"{method!r} is not a method. Use one of {', '.join(_METHODS)}.")
    return method
