"""Design effects: how much more an estimate varies because specimens of a lot resemble each other.

A design effect here is the plain ratio of the lot-wise to the specimen-wise sum of squares of the
specimens' influence on the estimate, centred within samples. The methods add their allowances.
"""

import numpy as np

from drm.model.arrays import Floats, Ints, chunks
from drm.model.estimation.covariance import Functionals
from drm.model.estimation.group import Group
from drm.model.estimation.quadrature import ORDER

_ALL_SAMPLES = 12  # up to this many in a group, every specimen's influence is summed


def design_effect(influence: Floats, lots: Ints | None) -> float:
    """The design effect of a mean over one sample, given a number for each specimen."""
    centred = influence - influence.sum() / len(influence)
    if lots is None or not (by_specimen := centred @ centred) > 0:
        return 1.0
    totals = np.bincount(lots, centred)
    return float(totals @ totals / by_specimen)


def pooled_design_effects(functionals: Functionals) -> Floats:
    """The design effect of each fitted CDF value or mean.

    A sample's own specimens are always summed exactly. Summing all others for every sample would
    take samples × specimens, so in a large group a few samples stand in for them. Their part of
    the variance shrinks as the group grows.
    """
    group, members = functionals.group, functionals.members
    if all(group.samples.lots[row] is None for row in group.rows):
        return np.ones(len(members))
    influence = _Influence(functionals)
    own, others = np.zeros((2, 2, len(members)))
    covered = np.zeros(len(members))
    stand_ins = _stand_ins(group)
    for member in stand_ins:
        squares = influence.sums_of_squares(np.arange(len(members)), member)
        mine = members == member
        own += squares * mine
        others += squares * ~mine
        covered += group.sizes[member] * ~mine
    order = members.argsort(kind="stable")
    for targets in np.split(order, np.flatnonzero(np.diff(members[order])) + 1):
        if members[targets[0]] not in stand_ins:
            own[:, targets] = influence.sums_of_squares(targets, members[targets[0]])
    scale = (group.support.size - group.sizes[members]) / np.maximum(covered, 1)
    by_lot, by_specimen = own + scale * others
    return np.divide(by_lot, by_specimen, out=np.ones(len(members)), where=by_specimen > 0)


def _stand_ins(group: Group) -> list[int]:
    """Members spread from weak to strong, none so large that the cost stops being linear."""
    count = len(group.rows)
    if count <= _ALL_SAMPLES:
        return list(range(count))
    usable = np.flatnonzero(group.sizes <= _ALL_SAMPLES * group.sizes.mean())
    wanted = max(2, _ALL_SAMPLES**2 // count)
    return sorted(set(usable[((np.arange(wanted) + 0.5) * len(usable) / wanted).astype(int)]))


class _Influence:
    """The influence on T_r of a specimen of sample k with value x, by the proof of Theorem 3.2:

        h_r(x) f(x) / n_r + a_k'q(x) − Σ_s h_s(x) a_s'q(x),   where a = (nW)⁻¹ B_r.

    In the terms of `covariance`, a_k is L_k⁻ᵀ (δ_rk β + V_k g).
    """

    def __init__(self, functionals: Functionals) -> None:
        self.functionals, self.group = functionals, functionals.group
        information = self.group.information
        own = np.einsum("ta,tan->tn", functionals.beta, information.v[functionals.members])
        self.mixture = own + information.times_gram(functionals.g)  # Σ_s, at the nodes

    def sums_of_squares(self, targets: Ints, member: int) -> Floats:
        """The lot-wise and specimen-wise sums of squares over one sample, for each target."""
        group, functionals = self.group, self.functionals
        information, row = group.information, group.rows[member]
        x = group.samples.values[row]
        panel = group.panels.find(x)
        factors = group.panels.lagrange(panel, x).T
        edges = panel.searchsorted(np.arange(len(group.panels) + 1))
        result = np.empty((2, len(targets)))
        for part in chunks(len(targets), len(x) // 4 + 1):
            chosen = targets[part]
            white = functionals.g[chosen] @ information.v[member].T
            white += functionals.beta[chosen] * (functionals.members[chosen, None] == member)
            above = white @ information.whitening[member] @ group.solution.q - self.mixture[chosen]
            at_nodes = np.concatenate([above, above + functionals.h_f[chosen]])
            both = _interpolate(at_nodes.reshape(len(at_nodes), -1, ORDER), factors, panel, edges)
            below = x <= functionals.points[chosen, None]
            influence = np.where(below, both[len(chosen) :], both[: len(chosen)])
            result[:, part] = _sums_of_squares(influence, group.samples.lots[row])
        return result


def _interpolate(at_nodes: Floats, factors: Floats, panel: Ints, edges: Ints) -> Floats:
    """Functions × panels × nodes to functions × values, for values that run panel by panel."""
    if len(at_nodes) * len(panel) < 100 * len(edges):  # too little work to loop over panels
        return np.einsum("fvn,nv->fv", at_nodes[:, panel], factors)
    result = np.empty((len(at_nodes), len(panel)))
    for index in np.flatnonzero(np.diff(edges)).tolist():
        span = slice(edges[index], edges[index + 1])
        result[:, span] = at_nodes[:, index] @ factors[:, span]
    return result


def _sums_of_squares(influence: Floats, lots: Ints | None) -> Floats:
    """Rows of lot-wise and specimen-wise sums of squares, for each row of influences."""
    centred = influence - influence.sum(axis=1, keepdims=True) / influence.shape[1]
    by_specimen = np.vecdot(centred, centred)
    if lots is None:
        return np.array([by_specimen, by_specimen])
    totals = np.array([np.bincount(lots, row) for row in centred])
    return np.array([np.vecdot(totals, totals), by_specimen])
