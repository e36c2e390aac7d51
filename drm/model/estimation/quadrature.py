"""Approximate sums over many pooled values by weighted sums over a few nodes.

This makes the fit fast, because the model uses the pooled values only in sums of smooth functions.
The sorted values are divided into intervals called panels. On each panel, a function is replaced by
the polynomial that matches it at 12 Gauss nodes (the constant ORDER). A node's weight is the sum of
its Lagrange polynomial over the panel's values. A panel with at most 12 distinct values uses those
values as its nodes, so its sums are exact.

Each panel is divided again into "blocks" of 12 consecutive values. Cumulative weights are kept for
each block, so that a sum can quickly be taken up to any value, as a CDF requires.
"""

from itertools import pairwise

import numpy as np

from drm.model.arrays import Floats, Ints, chunks

ORDER = 12  # nodes in a panel
_OFFSETS = np.arange(ORDER)
_ONES = np.ones(ORDER)
_GAUSS = np.polynomial.legendre.leggauss(ORDER)[0]
_LAGRANGE = np.linalg.inv(np.vander(_GAUSS, increasing=True))  # row: power, column: node
AT_ENDS = np.vander([-1.0, 1.0], ORDER, increasing=True) @ _LAGRANGE


class Support:
    """The distinct values of a group's samples, with their counts.

    `places` holds the values on the axis on which functions are interpolated: log x if all are
    positive, and otherwise x.
    """

    def __init__(self, pooled: Floats) -> None:
        self.size = len(pooled)
        new = pooled[1:] != pooled[:-1]
        if not new.all():
            edges = np.flatnonzero(np.concatenate([[True], new, [True]]))
            self.values, self.counts = pooled[edges[:-1]], np.diff(edges).astype(float)
        else:
            self.values, self.counts = pooled, np.broadcast_to(1.0, pooled.shape)
        # Powers and logarithms are smoothest in log x, which is also free of the unit.
        self.logarithmic = bool(pooled[0] > 0)
        self._origin = pooled[len(pooled) // 2]
        self.places = self.to_axis(self.values)

    def to_axis(self, x: Floats) -> Floats:
        return np.log(x / self._origin) if self.logarithmic else x

    def from_axis(self, u: Floats) -> Floats:
        return self._origin * np.exp(u) if self.logarithmic else u


class Panels:
    """A division of the sorted pooled values into intervals, with quadrature nodes and weights.

    Each interval is a panel. `starts` holds the index of each panel's first value. `nodes` and
    `weights` have 12 entries (the constant ORDER) for each panel.
    """

    def __init__(self, support: Support, starts: Ints) -> None:
        self.support = support
        self.starts = starts
        self.stops = np.append(starts[1:], len(support.values))
        self.exact = self.stops - starts <= ORDER
        self.all_exact = bool(self.exact.all())
        self.ends = support.values[np.array([starts, self.stops - 1]).T]
        low, high = support.to_axis(self.ends).T
        self._centre = (low + high) / 2
        self._radius = np.maximum((high - low) / 2, np.finfo(float).tiny)

        blocks = -((starts - self.stops) // ORDER)
        self.first_block = np.append(0, np.cumsum(blocks))
        self.block_panel = np.repeat(np.arange(len(starts)), blocks)
        offsets = np.arange(len(self.block_panel)) - self.first_block[self.block_panel]
        self.block_starts = starts[self.block_panel] + ORDER * offsets

        own_values, own_counts = self.block_values(self.first_block[:-1])
        if self.all_exact:
            nodes, weights = own_values, own_counts
            self.before = np.zeros_like(weights)
        else:
            gauss = support.from_axis(self._centre[:, None] + self._radius[:, None] * _GAUSS)
            nodes = np.where(self.exact[:, None], own_values, gauss)
            self.before, weights = self._running_weights()
            weights[self.exact] = own_counts[self.exact]
        self.nodes: Floats = nodes.ravel()
        self.weights: Floats = weights.ravel()

    @classmethod
    def whole(cls, support: Support) -> "Panels":
        """Return panels whose nodes are all the distinct values, so that their sums are exact."""
        return cls(support, np.arange(0, len(support.values), ORDER))

    @classmethod
    def coarse(cls, support: Support) -> "Panels":
        """Return a first, rough division of the values into panels, which the fit then refines.

        Some edges are at quantiles, which suits the middle of the distribution. Others are evenly
        spaced, which suits the tails.
        """
        count = len(support.values)
        low, high = support.to_axis(support.values[[0, -1]])
        by_ratio = support.values.searchsorted(support.from_axis(np.linspace(low, high, 6)[1:-1]))
        # A second pass over very many values would cost more than a few spare panels.
        shares = (0.1, 0.5, 0.9) if count < 500_000 else (0.01, 0.1, 0.3, 0.55, 0.8, 0.95, 0.995)
        by_count = (count * np.array(shares)).astype(np.intp)
        return cls(support, _merge_small_panels(np.concatenate([[0], by_ratio, by_count]), count))

    def __len__(self) -> int:
        return len(self.starts)

    @property
    def widths(self) -> Floats:
        """Each panel's width on the x axis. It is an overestimate if the panels use a log scale."""
        return 2 * self._radius * (self.ends[:, 1] if self.support.logarithmic else 1)

    def split(self, pieces: Floats) -> "Panels":
        """Return a finer division, in which panel i is split into `pieces[i]` parts of equal width.

        A panel with so few values that its sums are already exact is not split.
        """
        sizes = self.stops - self.starts
        pieces = np.where(self.exact, 1, np.ceil(np.clip(pieces, 1, sizes)))
        if (pieces == 1).all():
            return self
        starts = [self.starts]
        for panel in np.flatnonzero(pieces > 1):
            start, stop, count = self.starts[panel], self.stops[panel], int(pieces[panel])
            if sizes[panel] <= ORDER * count:
                starts.append(np.arange(start, stop, ORDER))
            else:
                t = 2 * np.arange(1, count) / count - 1
                x = self.support.from_axis(self._centre[panel] + self._radius[panel] * t)
                starts.append(np.clip(self.support.values.searchsorted(x), start + 1, stop - 1))
        return Panels(
            self.support, _merge_small_panels(np.concatenate(starts), len(self.support.values))
        )

    def with_last_apart(self) -> "Panels":
        """Return these panels, changed so that the largest value is summed exactly.

        In censored samples, the largest value stands for all the censored specimens. The basis
        jumps at that value, so it cannot be interpolated.
        """
        if self.exact[-1]:
            return self
        return Panels(self.support, np.append(self.starts, len(self.support.values) - 1))

    def block_values(self, blocks: Ints) -> tuple[Floats, Floats]:
        """Return the distinct values in these blocks, and the number of specimens at each value.

        A block is a stretch of up to 12 consecutive distinct values within a panel. Both arrays
        have a row of 12 entries for each block. A shorter block is padded with counts of zero.
        """
        index = self.block_starts[blocks][:, None] + _OFFSETS
        last = self.stops[self.block_panel[blocks]][:, None] - 1
        inside = index <= last
        index = np.minimum(index, last)
        return self.support.values[index], self.support.counts[index] * inside

    def find(self, x: Floats) -> Ints:
        """Return the index of the panel that holds each pooled value."""
        return self.ends[:, 0].searchsorted(x, "right") - 1

    def lagrange(self, panel: Ints, x: Floats) -> Floats:
        """Return the weights that interpolate a function at each x, with a row for each x.

        f(x[i]) is about the dot product of row i with the values of f at the nodes of `panel[i]`.
        """
        t = self._to_unit_interval(panel, x)
        powers = np.ones((ORDER, len(t)))
        for power in range(1, ORDER):
            np.multiply(powers[power - 1], t, out=powers[power])
        factors = powers.T @ _LAGRANGE
        exact = np.flatnonzero(self.exact[panel])
        offsets = self.support.values.searchsorted(x[exact]) - self.starts[panel[exact]]
        factors[exact] = offsets[:, None] == _OFFSETS
        return factors

    def interpolate(self, at_nodes: Floats, which: Ints, x: Floats) -> Floats:
        """Interpolate function `which[i]` at pooled value `x[i]`.

        `at_nodes` has a row for each function, with its values at the nodes.
        """
        panel, at_nodes = self.find(x), at_nodes.reshape(-1, ORDER)
        t, index = self._to_unit_interval(panel, x), which * len(self) + panel
        result = np.zeros(len(x))
        for coefficients in (_LAGRANGE @ at_nodes.T)[::-1]:
            result *= t
            result += coefficients.take(index)
        exact = np.flatnonzero(self.exact[panel])
        offsets = self.support.values.searchsorted(x[exact]) - self.starts[panel[exact]]
        result[exact] = at_nodes[index[exact], offsets]
        return result

    def block_terms(self, blocks: Ints, at_nodes: Floats) -> Floats:
        """Return the terms that each block adds to a sum of a function f over all specimens.

        There is a term for each distinct value: f(value) times the number of specimens that have
        it. `at_nodes` has a row for each block, with f at the nodes of that block's panel.
        """
        values, counts = self.block_values(blocks)
        if self.all_exact:
            return counts * at_nodes
        panel = self.block_panel[blocks][:, None]
        t = self._to_unit_interval(panel, values)
        result = np.zeros_like(t)
        for coefficient in (_LAGRANGE @ at_nodes.T)[::-1]:
            result *= t
            result += coefficient[:, None]
        return counts * np.where(self.exact[panel], at_nodes, result)

    def weights_through(self, index: Ints) -> Floats:
        """Return quadrature weights for sums that stop at a given pooled value.

        Row i has a weight for each node. Its dot product with f at the nodes is the sum of f over
        all specimens up to and including the distinct value at `index[i]`.
        """
        block = self.block_starts.searchsorted(index, "right") - 1
        panel = self.block_panel[block]
        values, counts = self.block_values(block)
        inside = counts * (self.block_starts[block][:, None] + _OFFSETS <= index[:, None])
        if not self.all_exact:
            factors = self.lagrange(np.repeat(panel, ORDER), values.ravel())
            inside = np.einsum("tv,tvn->tn", inside, factors.reshape(-1, ORDER, ORDER))
        earlier = np.arange(len(self))[:, None] < panel[:, None, None]
        weights = self.weights.reshape(-1, ORDER) * earlier
        weights[np.arange(len(index)), panel] = self.before[block] + inside
        return weights.reshape(len(index), len(self.nodes))

    def _to_unit_interval(self, panel: Ints, x: Floats) -> Floats:
        """Map x to its position within its panel, from −1 to 1."""
        return (self.support.to_axis(x) - self._centre[panel]) / self._radius[panel]

    def _running_weights(self) -> tuple[Floats, Floats]:
        """Return two arrays of quadrature weights: one row for each block, and one for each panel.

        A block's row gives the sum over the values of its panel that come before the block. A
        panel's row gives the sum over all of that panel's values.
        """
        support = self.support
        running = np.zeros((len(self.block_starts) + 1, ORDER))
        for part in chunks(len(self.block_starts), 4 * ORDER):
            panel = self.block_panel[part]
            index, last = self.block_starts[part] + _OFFSETS[:, None], self.stops[panel] - 1
            terms = (index <= last).astype(float)
            np.minimum(index, last, out=index)
            if len(support.values) < support.size:
                terms *= support.counts.take(index)
            t = support.places.take(index)
            t -= self._centre[panel]
            t /= self._radius[panel]
            sums = np.empty_like(t)  # Σ count × t^power over each block
            for row in sums:
                np.matmul(_ONES, terms, out=row)
                terms *= t
            np.matmul(sums.T, _LAGRANGE, out=running[1:][part])
        totals = np.add.reduceat(running[1:], self.first_block[:-1])
        running[self.first_block[1:]] -= totals  # so that the running sum restarts in each panel
        before = np.cumsum(running, axis=0, out=running)[:-1]
        before[self.first_block[:-1]] = 0
        return before, totals


def _merge_small_panels(proposed: Ints, count: int) -> Ints:
    """Return the sorted start indices of panels, after merging neighbours that are too small.

    Neighbouring panels are merged if together they have no more distinct values than a panel has
    nodes. `proposed` has the start indices before merging, and `count` is the total number of
    distinct values.
    """
    edges = sorted({*proposed.tolist(), count})
    starts = [0]
    for start, stop in pairwise(edges[1:]):
        if stop - starts[-1] > ORDER:
            starts.append(start)
    return np.array(starts)
