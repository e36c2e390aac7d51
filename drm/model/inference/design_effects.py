"""Design effects of fitted values: how much more they vary because specimens come in lots.

A design effect here is the cluster-robust (sandwich) variance, divided by the variance for
independent specimens. Both come from each specimen's influence on the estimate, centred within its
sample. The first is the sum of the squared lot totals of that influence, and the second is the sum
of its squares by specimen. The module `lot_inflation` adds corrections for small samples.
"""

from itertools import pairwise

import numpy as np
from scipy.sparse import csc_array

from drm.model.arrays import Floats, Ints, chunks
from drm.model.estimation.covariance import Functionals
from drm.model.estimation.group import FittedGroup
from drm.model.estimation.quadrature import ORDER
from drm.model.estimation.stacks import Stack

_MAX_EXACT_SAMPLES = 12  # up to this many in a group, every specimen's influence is summed


def pooled_design_effects(functionals: Functionals) -> Floats:
    """Return the factor by which lots multiply the variance of each fitted CDF value or mean.

    Each estimate belongs to one sample, but is influenced by the specimens of all the samples that
    were fitted together. The influence of the estimate's own sample is always summed exactly. Doing
    that for every other sample too would take time in proportion to samples × specimens, so in a
    large group a few representative samples stand in for the rest. This loses little, because the
    other samples' share of the variance shrinks as the group grows.
    """
    group, members = functionals.group, functionals.members
    if all(group.samples.lots[row] is None for row in group.rows):
        return np.ones(len(members))
    influence = _Influence(functionals)
    others, covered = np.zeros((2, len(members))), np.zeros(len(members))
    for member in _representative_members(group):
        if len(targets := np.flatnonzero(members != member)):
            others[:, targets] += influence.squares_in_other_sample(targets, member)
            covered[targets] += group.sizes[member]
    own = np.array(group.samples.lot_squares(group.rows[members], influence.within_own_sample)[:2])
    scale = (group.support.size - group.sizes[members]) / np.maximum(covered, 1)
    by_lot, by_specimen = own + scale * others
    return np.divide(by_lot, by_specimen, out=np.ones(len(members)), where=by_specimen > 0)


def _representative_members(group: FittedGroup) -> list[int]:
    """Choose samples from weak to strong to represent a large group, avoiding very large ones."""
    count = len(group.rows)
    if count <= _MAX_EXACT_SAMPLES:
        return list(range(count))
    usable = np.flatnonzero(group.sizes <= _MAX_EXACT_SAMPLES * group.sizes.mean())
    wanted = max(2, _MAX_EXACT_SAMPLES**2 // count)
    return sorted(set(usable[((np.arange(wanted) + 0.5) * len(usable) / wanted).astype(int)]))


class _Influence:
    """The influence function: how much one specimen moves a fitted CDF value or mean.

    By the proof of Theorem 3.2, the influence on T_r of a specimen of sample k with value x is

        h_r(x) f(x) / n_r + a_k'q(x) − Σ_s h_s(x) a_s'q(x),   where a = (nW)⁻¹ B_r.

    In the notation of `estimation.covariance`, a_k is L_k⁻ᵀ (δ_rk β + V_k g).
    """

    def __init__(self, functionals: Functionals) -> None:
        self.functionals, self.group = functionals, functionals.group
        information = self.group.information
        own = np.einsum("ta,tan->tn", functionals.beta, information.v[functionals.members])
        self.mixture = own + information.times_gram(functionals.g)  # Σ_s, at the nodes

    def within_own_sample(self, stack: Stack) -> Floats:
        """Return each specimen's influence on the estimate for its own sample."""
        functionals, information, part = self.functionals, self.group.information, stack.part
        members = functionals.members[part]
        whitened = np.einsum("tn,tan->ta", functionals.g[part], information.v[members])
        a = np.einsum(
            "ta,tab->tb", whitened + functionals.beta[part], information.whitening[members]
        )
        above = a @ self.group.solution.q - self.mixture[part]
        below = stack.values <= stack.repeat(functionals.points[part])
        which = stack.repeat(np.arange(len(members))) + len(members) * below
        at_nodes = np.concatenate([above, above + functionals.h_f[part]])
        return self.group.panels.interpolate(at_nodes, which, stack.values)

    def squares_in_other_sample(self, targets: Ints, member: int) -> Floats:
        """Return how much the specimens of sample `member` add to the variance of other estimates.

        The result has a column for each estimate in `targets`, and two rows: the sums of squares of
        the specimens' influence, taken by lot and by specimen.
        """
        group, functionals = self.group, self.functionals
        information, row = group.information, group.rows[member]
        x, lots = group.samples.values[row], group.samples.lots[row]
        panel = group.panels.find(x)
        factors = group.panels.lagrange(panel, x)
        edges = panel.searchsorted(np.arange(len(group.panels) + 1)).tolist()
        lots = np.arange(len(x)) if lots is None else lots
        by_lot = csc_array((np.ones(len(x)), lots, np.arange(len(x) + 1)))
        result = np.empty((2, len(targets)))
        for part in chunks(len(targets), len(x) // 4 + 1):
            chosen = targets[part]
            a = functionals.g[chosen] @ information.v[member].T @ information.whitening[member]
            above = (a @ group.solution.q - self.mixture[chosen]).T
            h_f, points = functionals.h_f[chosen].T, functionals.points[chosen]
            influence = np.empty((len(x), len(chosen)))
            reach = x.searchsorted(points.max(), "right")  # beyond it every f is 0
            for index, (start, stop) in enumerate(pairwise(edges)):
                nodes = slice(index * ORDER, (index + 1) * ORDER)
                np.matmul(factors[start:stop], above[nodes], out=influence[start:stop])
                if start < reach:
                    span = slice(start, min(stop, reach))
                    influence[span] += factors[span] @ h_f[nodes] * (x[span, None] <= points)
            influence -= np.full(len(x), 1 / len(x)) @ influence
            totals = by_lot @ influence
            result[:, part] = [np.einsum("vt,vt->t", terms, terms) for terms in (totals, influence)]
        return result
