"""θ and its covariance in the user's basis, each group measured from its first sample."""

import numpy as np

from drm.model import covariance
from drm.model.arrays import Floats, Ints
from drm.model.pool import Pool


def theta(pool: Pool) -> Floats:
    result = np.full((len(pool.samples), 1 + len(pool.terms)), np.nan)
    for group in pool.groups:
        solution = group.solution
        relative = solution.theta - solution.theta[group.rows.argmin()]
        result[group.rows] = relative @ solution.basis.to_terms(pool.terms).T
    return result


def theta_covariance(pool: Pool, rows: Ints) -> Floats:
    count, terms = len(rows), 1 + len(pool.terms)
    result = np.zeros((count, count, terms, terms))
    for group, places, members in pool.by_group(rows):
        joint = covariance.theta_covariance(group, members, int(group.rows.argmin()))
        to_terms = group.solution.basis.to_terms(pool.terms)
        result[np.ix_(places, places)] = to_terms @ joint.swapaxes(1, 2) @ to_terms.T
    result[~pool.pooled[rows]] = result[:, ~pool.pooled[rows]] = np.nan
    return result.swapaxes(1, 2).reshape(count * terms, count * terms)
