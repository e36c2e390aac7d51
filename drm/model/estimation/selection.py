"""Fit a pool in the basis that was asked for, or choose the basis by AIC for "auto".

Every pair of the terms of section 6.2 is tried, and then terms are added while Akaike's criterion
falls. One term alone is never chosen: it would tie each sample's spread to its location, and the
lower tail depends on both.
"""

from collections.abc import Iterable
from itertools import combinations

import numpy as np

from drm.model.arguments import SampleError
from drm.model.estimation.basis import AUTO_TERMS, Term, accepts, is_auto, name, resolve
from drm.model.estimation.censoring import make_pool
from drm.model.estimation.group import FittedGroup
from drm.model.estimation.likelihood import NoSolution
from drm.model.estimation.pool import FittedPool
from drm.model.estimation.samples import Samples


def fit_pool(samples: Samples, basis: Term | Iterable[Term]) -> FittedPool:
    """Fit the samples. Raises SampleError for a value outside the domain of a basis term."""
    if is_auto(basis):
        return _fit_best_basis(samples)
    terms = resolve(basis)
    for term in terms:
        # A named term fails only towards the ends of the range.
        x = _overall_range(samples) if isinstance(term, str) else samples.flat
        if len(refused := x[~accepts(term, x)]):
            row = samples.starts.searchsorted((samples.flat == refused[0]).argmax(), "right") - 1
            raise SampleError(
                samples.keys[row],
                f"has the value {refused[0]:g}, which the basis term {name(term)} cannot take. "
                "Choose another basis.",
            )
    return make_pool(samples, terms)


def _overall_range(samples: Samples) -> np.ndarray:
    return np.array([samples.minima.min(), samples.maxima.max()])


def _fit_best_basis(samples: Samples) -> FittedPool:
    """Choose basis terms by forward selection from the best pair, and return the fitted pool."""
    permitted = [term for term in AUTO_TERMS if accepts(term, _overall_range(samples)).all()]
    if samples.minima.min() < 0:
        permitted.remove("sqrt")
    first = make_pool(samples, tuple(permitted[:2]))
    best, best_criterion = first.requested_terms, _half_aic(first, first.requested_terms)
    candidates: list[tuple[Term, ...]] = [
        pair for pair in combinations(permitted, 2) if pair != best
    ]
    while candidates:
        size = len(candidates[0])
        for terms in candidates:
            if (criterion := _half_aic(first, terms)) < best_criterion - 1e-6:
                best, best_criterion = terms, criterion
        if len(best) < size:
            break
        others = [term for term in permitted if term not in best]
        candidates = [tuple(t for t in permitted if t in best or t == added) for added in others]
    return first if best == first.requested_terms else make_pool(samples, best)


def _half_aic(pool: FittedPool, terms: tuple[Term, ...]) -> float:
    """Refit the pool with these basis terms, and return half of Akaike's criterion (AIC).

    The samples stay in their existing groups, so that the likelihoods of different bases can be
    compared. Returns inf if a fit fails.
    """
    total = 0.0
    for group in pool.groups:
        if terms != pool.requested_terms:
            try:
                group = FittedGroup(group.samples, group.rows, group.support, terms, group.solution)
            except NoSolution:
                return np.inf
        total += (len(group.rows) - 1) * len(terms) - group.solution.loglik
    return total
