"""The fitted distributions of samples that were fitted together.

The model gives sample r a CDF, G_r, that has a step at every value of every sample in the group
(sections 3 and 5 of the paper). Methods take `members`, the indices of samples within the group,
with an x or a quantile level for each sample.
"""

from functools import cached_property, partial

import numpy as np
from scipy.special import ndtr

from drm.model.arrays import Floats, Ints, chunks
from drm.model.estimation.basis import Basis, CensoringIndicator, Term, with_censoring_term
from drm.model.estimation.empirical import kernel_sum, silverman_bandwidth, tail_deviation
from drm.model.estimation.information import InformationMatrix
from drm.model.estimation.likelihood import NoSolution, Solution, maximise, shares
from drm.model.estimation.quadrature import ORDER, Support
from drm.model.estimation.samples import Samples

_LEVEL_TOLERANCE = 1e-10  # a fitted CDF this close under a level has reached it, but for rounding


class FittedGroup:
    """The density ratio model fitted to samples that overlap, with their fitted distributions.

    `rows` are the samples' indices in the pool. `start`, if given, is an earlier solution for the
    same samples in another basis, which serves as the first guess. Raises NoSolution if the
    likelihood cannot be maximised.
    """

    def __init__(
        self,
        samples: Samples,
        rows: Ints,
        support: Support,
        terms: tuple[Term, ...],
        start: Solution | None = None,
    ) -> None:
        self.samples, self.rows, self.support = samples, rows, support
        self.sizes = samples.sizes[rows]
        self.censored_at = float(samples.censored_at[rows[0]])  # the same for all samples
        basis = Basis.orthonormal(with_censoring_term(terms, self.censored_at), support.values)
        self.terms = tuple(term for term in basis.terms if not isinstance(term, CensoringIndicator))
        if not self.terms:
            raise NoSolution
        self.solution = maximise(
            basis, self._sufficient_statistics(basis), self.sizes, support, start
        )
        self.panels = self.solution.panels
        self.h = self.solution.h

    @cached_property
    def information(self) -> InformationMatrix:
        return InformationMatrix(self.h, self.solution.q, self.panels.weights)

    def cdf(self, members: Ints, x: Floats) -> Floats:
        """Return each sample's fitted CDF at its x: G_r(x) = Σ h_r(x_i) I(x_i ≤ x) / n_r."""
        index = self.support.values.searchsorted(x, "right") - 1
        cdf = self._cdf_at_index(members, np.maximum(index, 0))[0]
        ends = [index < 0, index == len(self.support.values) - 1]
        return np.select(ends, [0.0, 1.0], np.clip(cdf, 0, 1))

    def quantile(self, members: Ints, levels: Floats) -> Floats:
        """Return each sample's fitted quantile: the smallest x with G_r(x) ≥ level."""
        return self.support.values[self._find_level(members, levels)[0]]

    def interpolated_quantile(self, members: Ints, levels: Floats) -> Floats:
        """Return fitted quantiles, interpolating between the midpoints of the CDF's steps.

        Beyond the first or the last midpoint, the result is the smallest or the largest value.
        """
        values = self.support.values
        index, cdf, step = self._find_level(members, levels)
        past_midpoint = levels - (cdf - step / 2)
        neighbour = np.clip(index + np.where(past_midpoint < 0, -1, 1), 0, len(values) - 1)
        midpoint_gap = (step + self._cdf_at_index(members, neighbour)[1]) / 2
        fraction = np.minimum(np.abs(past_midpoint) / np.maximum(midpoint_gap, 1e-300), 1)
        quantiles = values[index] + fraction * (values[neighbour] - values[index])
        return np.where(
            values[index] > self.censored_at, values[index], np.minimum(quantiles, self.censored_at)
        )

    @cached_property
    def moments(self) -> tuple[Floats, Floats]:
        """The mean and variance of each fitted distribution."""
        centre = self.support.values[len(self.support.values) // 2]
        x, weights = self.panels.nodes - centre, self.panels.weights
        mean = self.h @ (weights * x) / self.sizes
        variance = (self.h * (x - mean[:, None]) ** 2) @ weights / self.sizes
        return centre + mean, np.maximum(variance, 0)

    @cached_property
    def bandwidth(self) -> Floats:
        """Each sample's kernel bandwidth, by Silverman's rule with the pooled size as n."""
        count = len(self.rows)
        if np.isfinite(self.censored_at):
            broken = self.samples.broken[self.rows] / self.sizes
            deviation = tail_deviation(partial(self.quantile, np.arange(count)), broken)
            interquartile = np.zeros(count)
        else:
            quartiles = self.quantile(np.tile(np.arange(count), 2), np.repeat([0.25, 0.75], count))
            deviation, interquartile = (
                np.sqrt(self.moments[1]),
                quartiles[count:] - quartiles[:count],
            )
        resolution = self.samples.resolution[self.rows]
        return silverman_bandwidth(self.support.size, deviation, interquartile, resolution)

    def density(self, members: Ints, x: Floats) -> Floats:
        """Return each sample's fitted kernel density at its x: g_r(x) = ∫ K_b(x − y) dG_r(y).

        K_b is a normal kernel of bandwidth b, and G_r is the sample's fitted CDF. If the samples
        are censored, the result is divided by the share of the kernel that lies under the censoring
        point, so that the density is not underestimated near that point.
        """
        nodes, weights, q, log_h = self._kernel_nodes
        result = np.empty(len(members))
        for part in chunks(len(members), len(nodes)):
            chosen = members[part]
            # dG_r = exp(θ_r'q) / (n h), by section 3.
            masses = np.exp(np.maximum(self.solution.theta[chosen] @ q - log_h, -150)) * weights
            result[part] = kernel_sum(x[part, None], nodes, self.bandwidth[chosen, None], masses)
        result /= (
            ndtr((self.censored_at - x) / self.bandwidth[members])
            if np.isfinite(self.censored_at)
            else 1
        )
        return np.maximum(result, 0) / self.support.size

    @cached_property
    def _kernel_nodes(self) -> tuple[Floats, Floats, Floats, Floats]:
        """The quadrature nodes for kernel densities, with their weights, q(x) and log h(x).

        The nodes are the x values at which the sum of kernels is evaluated. They are close enough
        together for the narrowest kernel.
        """
        panels, solution = self.panels, self.solution
        present = np.diff(self._cumulative_by_panel) > 1e-10 * self.sizes[:, None]
        narrowest = np.where(present, self.bandwidth[:, None], np.inf).min(axis=0)
        panels = panels.split(panels.widths / (3 * narrowest))
        q = solution.basis(panels.nodes)
        parts = chunks(len(panels.nodes), min(len(self.rows), 1000))
        log_h = [shares(solution.theta, solution.offsets, q[:, part])[1] for part in parts]
        return (
            panels.nodes,
            panels.weights * (panels.nodes <= self.censored_at),
            q,
            np.concatenate(log_h),
        )

    @cached_property
    def _cumulative_by_panel(self) -> Floats:
        """Each sample's fitted CDF, multiplied by the sample's size, at the edges of the panels.

        There is a row for each sample. There is a column for the start of each panel, and a final
        column for the end of the last panel.
        """
        weights = self.panels.weights.reshape(-1, ORDER)
        before = np.zeros((len(self.rows), len(weights) + 1))
        masses = np.einsum("kpn,pn->kp", self._h_by_panel, weights)
        np.cumsum(masses, axis=1, out=before[:, 1:])
        return before

    @property
    def _h_by_panel(self) -> Floats:
        return self.h.reshape(len(self.rows), -1, ORDER)

    def _cdf_at_index(self, members: Ints, index: Ints) -> tuple[Floats, Floats]:
        """Return each sample's fitted CDF at one of the pooled values, and the CDF's jump there.

        `index[i]` is that value's position among the group's sorted distinct values.
        """
        block = self.panels.block_starts.searchsorted(index, "right") - 1
        cdf, steps = self._cdf_along_block(members, block)
        at = np.arange(len(index)), index - self.panels.block_starts[block]
        return cdf[at], steps[at]

    def _cdf_along_block(self, members: Ints, block: Ints) -> tuple[Floats, Floats]:
        """Return the fitted CDF of each sample `members[i]` at all the values of `block[i]`.

        A block is a short stretch of consecutive pooled values (see `quadrature`). The second array
        returned holds the CDF's jump at each of those values.
        """
        panel = self.panels.block_panel[block]
        h, sizes = self._h_by_panel[members, panel], self.sizes[members, None]
        before = self._cumulative_by_panel[members, panel] + np.vecdot(h, self.panels.before[block])
        steps = np.maximum(self.panels.block_terms(block, h), 0) / sizes
        return before[:, None] / sizes + steps.cumsum(axis=1), steps

    def _find_level(self, members: Ints, levels: Floats) -> tuple[Ints, Floats, Floats]:
        """Find the smallest pooled value at which each sample's fitted CDF reaches its level.

        Returns the value's index, the CDF there, and the CDF's jump there. The search narrows down
        from a panel of values to a block within it (see `quadrature`), and then to the value.
        """
        panels = self.panels
        levels = levels - _LEVEL_TOLERANCE
        wanted = levels * self.sizes[members]
        panel = (self._cumulative_by_panel[members, 1:-1] < wanted[:, None]).sum(axis=1)
        wanted -= self._cumulative_by_panel[members, panel]
        h = self._h_by_panel[members, panel]
        block, stop = panels.first_block[panel], panels.first_block[panel + 1]
        for _ in range(int((stop - block).max(initial=1) - 1).bit_length()):
            middle = (block + stop) // 2
            is_below = np.vecdot(h, panels.before[middle]) < wanted
            block, stop = np.where(is_below, middle, block), np.where(is_below, stop, middle)
        cdf, steps = self._cdf_along_block(members, block)
        start = panels.block_starts[block]
        offset = (cdf[:, :-1] < levels[:, None]).sum(axis=1)
        offset = np.minimum(offset, panels.stops[panel] - 1 - start)
        at = np.arange(len(offset)), offset
        return start + offset, cdf[at], steps[at]

    def _sufficient_statistics(self, basis: Basis) -> Floats:
        """Return each sample's sum of q(x), which is all that the likelihood needs from it."""
        sums = np.empty((len(self.rows), 1 + len(basis.terms)))
        for part in chunks(len(self.rows), 4 * self.support.size // len(self.rows)):
            sizes = self.sizes[part]
            q = basis(np.concatenate([self.samples.values[row] for row in self.rows[part]]))
            sums[part] = np.add.reduceat(q, np.cumsum(sizes) - sizes, axis=1).T
        return sums
