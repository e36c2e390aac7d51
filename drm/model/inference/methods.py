"""Compute limits or estimates by a method's name: "guarded", "own", "wald" or "em".

A sample that is not pooled falls back on "own", unless "em" is asked for.
"""

from dataclasses import replace
from functools import partial

from drm.model.estimation.censoring import CensoredPool
from drm.model.inference import own, survivors, wald
from drm.model.inference.estimands import memoised
from drm.model.inference.limits import Estimates, Limits
from drm.model.inference.statistics import QuantilesOrMeans

_METHODS = ("guarded", "wald", "own", "em")


@memoised
def limits(estimands: QuantilesOrMeans, confidence: float, method: str) -> Limits:
    """Return lower and upper limits, each one-sided at this confidence, allowing for survivors."""
    result = _limits_by_method(estimands, confidence, method)
    if isinstance(estimands.pool, CensoredPool):
        compute_limits = partial(_limits_by_method, confidence=confidence, method=method)
        result = estimands.with_survivors(result, confidence, compute_limits)
    suspected = estimands.pool.recorded.has_pile_at_maximum[estimands.rows]
    suspected &= estimands.samples.edition.suspects_proof_loads
    return replace(result, notes=result.notes | {"suspected_proof_load": suspected})


@memoised
def estimates(estimands: QuantilesOrMeans, method: str) -> Estimates:
    """Return estimates with their variances, for comparisons, allowing for survivors."""
    result = _estimates_by_method(estimands, method)
    if isinstance(estimands.pool, CensoredPool):
        return survivors.estimates(estimands, result)
    return result


def _limits_by_method(estimands: QuantilesOrMeans, confidence: float, method: str) -> Limits:
    if _validate_method(method) == "em":
        return wald.empirical_limits(estimands, confidence)
    if method == "own":
        return estimands.own_limits(confidence)
    if method == "guarded":
        pooled = estimands.guarded_limits(confidence)
    else:
        pooled = wald.fitted_limits(estimands, estimands.wald_estimates(), confidence)
    if estimands.pooled.all():
        return pooled
    unpooled = estimands.own_limits(confidence)
    unpooled = replace(unpooled, notes=unpooled.notes | estimands.pool.notes(estimands.rows))
    return pooled.where(estimands.pooled, unpooled)


def _estimates_by_method(estimands: QuantilesOrMeans, method: str) -> Estimates:
    if _validate_method(method) == "em":
        return wald.empirical_estimates(estimands)
    if method == "own":
        return own.estimates(estimands)
    pooled = estimands.guarded_estimates() if method == "guarded" else estimands.wald_estimates()
    if estimands.pooled.all():
        return pooled
    unpooled = own.estimates(estimands, ~estimands.pooled)
    unpooled = replace(unpooled, notes=unpooled.notes | estimands.pool.notes(estimands.rows))
    return pooled.where(estimands.pooled, unpooled)


def _validate_method(method: str) -> str:
    if method not in _METHODS:
        raise ValueError(f"{method!r} is not a method. Use one of {', '.join(_METHODS)}.")
    return method
