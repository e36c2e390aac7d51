"""The `auto` basis: choose among the terms of section 6.2 by Akaike's criterion.

Every pair of terms is tried, and then terms are added while the criterion falls. One term alone is
never chosen: it would tie each sample's spread to its location, and the lower tail depends on both.
"""

from itertools import combinations

import numpy as np

from drm.model.basis import Term, refused
from drm.model.group import Group
from drm.model.likelihood import NoSolution
from drm.model.pool import Pool
from drm.model.samples import Samples

_CANDIDATES = ("x", "log", "sqrt", "x1.5", "x2")


def select(samples: Samples) -> Pool:
    permitted = [term for term in _CANDIDATES if not len(refused(term, samples.flat))]
    if samples.flat.min() < 0:
        permitted.remove("sqrt")
    first = Pool(samples, tuple(permitted[:2]))
    best, lowest = first.offered, _criterion(first, first.offered)
    rivals: list[tuple[Term, ...]] = [pair for pair in combinations(permitted, 2) if pair != best]
    while rivals:
        size = len(rivals[0])
        for terms in rivals:
            if (criterion := _criterion(first, terms)) < lowest - 1e-6:
                best, lowest = terms, criterion
        if len(best) < size:
            break
        others = [term for term in permitted if term not in best]
        rivals = [tuple(t for t in permitted if t in best or t == added) for added in others]
    return first if best == first.offered else Pool(samples, best)


def _criterion(pool: Pool, terms: tuple[Term, ...]) -> float:
    """Half of AIC. Every basis is tried on the same groups, so that likelihoods compare."""
    total = 0.0
    for group in pool.groups:
        if terms != pool.offered:
            try:
                group = Group(pool.samples, group.rows, group.support, terms, group.solution)
            except NoSolution:
                return np.inf
        total += (len(group.rows) - 1) * len(terms) - group.solution.loglik
    return total
