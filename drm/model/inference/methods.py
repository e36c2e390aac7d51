"""Apply a method by name. A sample that is not pooled is judged by `own`, unless `em` is asked."""

from dataclasses import replace

from drm.model.inference import guarded, own, wald
from drm.model.inference.evidence import MeanEvidence, QuantileEvidence, memoised
from drm.model.inference.limits import Estimates, Limits

_METHODS = ("guarded", "wald", "own", "em")


@memoised
def limits(evidence: QuantileEvidence | MeanEvidence, confidence: float, method: str) -> Limits:
    """Limits that are each one-sided at this confidence."""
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


@memoised
def estimates(evidence: QuantileEvidence | MeanEvidence, method: str) -> Estimates:
    if _known(method) == "em":
        return wald.empirical_estimates(evidence)
    if method == "own":
        return own.estimates(evidence)
    pooled = guarded.estimates if method == "guarded" else wald.fitted_estimates
    if evidence.pooled.all():
        return pooled(evidence)
    alone = own.estimates(evidence)
    alone = replace(alone, notes=alone.notes | evidence.pool.notes(evidence.rows))
    return pooled(evidence).where(evidence.pooled, alone)


def _known(method: str) -> str:
    if method not in _METHODS:
        raise ValueError(f"{method!r} is not a method. Use one of {', '.join(_METHODS)}.")
    return method
