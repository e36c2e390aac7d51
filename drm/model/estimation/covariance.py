"""The asymptotic covariances of θ and of fitted CDF values and means (Theorems 2.1 and 3.2).

They are computed in time linear in the number of samples. A fitted CDF value and a fitted mean are
both T = Σ h_r(x_i) f(x_i) / n_r, where f is I(x ≤ t) or x. Let c_j be node j's term of that sum.
With the matrices of `information`, the vector B_r is whitened to β in sample r's block, less V c.
Putting m = V_r'β, e = m − V'V c and g = C e − c,

    n_r n_s cov(T_r, T_s) = δ_rs (β_r'β_s − n_r T_r T_s) + Σ h_r h_s f_r f_s − m_r'c_s + g_r'e_s,

which is ω_rs of Theorem 3.2 over n. The first element of β is √n_r T, so the bracket is the product
of the other elements.
"""

import numpy as np

from drm.model.arrays import Floats, Ints, chunks
from drm.model.estimation.group import FittedGroup
from drm.model.estimation.pool import FittedPool


class Functionals:
    """Computes covariances between fitted statistics of samples that were fitted together.

    Each statistic is called a functional. Functional i is the fitted CDF of sample `members[i]` at
    `points[i]` or, if `points` is None, its fitted mean. The attributes are named as in the formula
    in the module's docstring.
    """

    def __init__(self, group: FittedGroup, members: Ints, points: Floats | None) -> None:
        self.group, self.members = group, members
        information, panels = group.information, group.panels
        # Every vector is divided by n_r here, once.
        self.h_f = group.h[members] / group.sizes[members, None]
        if points is None:
            self.points = np.full(len(members), np.inf)
            self.h_f *= panels.nodes - group.moments[0][members, None]
            self._c = self.h_f * panels.weights
        else:
            self.points = points
            index = group.support.values.searchsorted(points, "right") - 1
            self._c = panels.weights_through(np.maximum(index, 0))
            self._c[index < 0] = 0
            self._c *= self.h_f
        whitening = information.whitening[members]
        self.beta = np.einsum("tab,tb->ta", whitening, self._c @ group.solution.q.T)
        self._m = np.einsum("tab,ta->tb", whitening, self.beta) @ group.solution.q
        self._m *= group.h[members]
        self._e = self._m - information.times_gram(self._c)
        self.g = information.times_c(self._e) - self._c

    def covariance(self, first: Ints, second: Ints) -> Floats:
        """Return the covariance of functionals `first[i]` and `second[i]`, for each i."""
        swap = self.points[first] > self.points[second]
        first, second = np.where(swap, second, first), np.where(swap, first, second)
        result = np.vecdot(self.beta[first, 1:], self.beta[second, 1:])
        result *= self.members[first] == self.members[second]
        for part in chunks(len(first), 4 * self._c.shape[1]):
            r, s = first[part], second[part]
            result[part] += np.vecdot(self._c[r], self.h_f[s]) - np.vecdot(self._m[r], self._c[s])
            result[part] += np.vecdot(self.g[r], self._e[s])
        return result

    def cross_terms(self, chosen: Ints, factors: Floats) -> float:
        """Return what covariances add to the variance of a weighted sum of estimates.

        `chosen` has the indices of the estimates, each of a different sample, and `factors` has
        their weights. The result is Σ factor_r factor_s cov(T_r, T_s) over r ≠ s, where T_r is
        estimate r.
        """
        order = self.points[chosen].argsort()
        chosen, factors = chosen[order], factors[order, None]
        earlier, later = chosen[:-1], chosen[1:]
        total = 0.0
        for sign, left, right in (
            (1, self._c, self.h_f),
            (-1, self._m, self._c),
            (1, self.g, self._e),
        ):
            running = np.cumsum(factors[:-1] * left[earlier], axis=0)
            total += sign * float(np.vdot(running, factors[1:] * right[later]))
        return 2 * total


def _group_theta_covariance(group: FittedGroup, members: Ints, baseline: int) -> Floats:
    """Return the covariance of the members' θ relative to the baseline sample's θ.

    This is (W⁻¹ − S)/n of Theorem 2.1, with the shape members × terms × members × terms.
    """
    information = group.information
    chosen = np.append(members, baseline)
    whitening = information.whitening[chosen]
    count, terms = whitening.shape[:2]
    v = (whitening.mT @ information.v[chosen]).reshape(count * terms, -1)
    joint = (information.times_c(v) @ v.T).reshape(count, terms, count, terms)
    own = whitening.mT @ whitening
    own[:, 0, 0] -= 1 / group.sizes[chosen]  # the matrix S
    joint += (chosen[:, None] == chosen)[:, None, :, None] * own[:, :, None, :]
    joint = joint[:-1] - joint[-1:]
    return joint[:, :, :-1] - joint[:, :, -1:]


def theta_covariance(pool: FittedPool, rows: Ints) -> Floats:
    """Return the covariance matrix of these samples' parameters θ, concatenated in order."""
    count, terms = len(rows), 1 + len(pool.all_terms)
    result = np.zeros((count, count, terms, terms))
    for group, positions, members in pool.by_group(rows):
        joint = _group_theta_covariance(group, members, int(group.rows.argmin()))
        to_terms = group.solution.basis.to_terms(pool.all_terms)
        result[np.ix_(positions, positions)] = to_terms @ joint.swapaxes(1, 2) @ to_terms.T
    result[~pool.pooled[rows]] = result[:, ~pool.pooled[rows]] = np.nan
    return result.swapaxes(1, 2).reshape(count * terms, count * terms)
