"""Estimate θ by maximising the paper's dual empirical likelihood with Newton's method.

Sums over the pooled values are approximated on panels (see `quadrature`), which are split as the
iteration goes on until the approximation is accurate.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from drm.model.arrays import Floats, Ints
from drm.model.estimation.basis import Basis, CensoringIndicator
from drm.model.estimation.information import InformationMatrix
from drm.model.estimation.quadrature import AT_ENDS, ORDER, Panels, Support

_MAX_ITERATIONS = 150
_MAX_NODES = 1500  # with few samples, more are allowed
_MAX_EXACT_SIZE = 4000  # samples × distinct values, up to which interpolation saves nothing
# Thresholds for the Newton decrement, which is twice the gain in log likelihood that a step
# predicts. Under the first, the iteration may stop. Under the second, the panels must be accurate.
_CONVERGED = 1e-7
_NEARLY_CONVERGED = 1.0
_CDF_TOLERANCE = 2e-9  # for each panel
_LOGLIK_TOLERANCE = 1e-7


class NoSolution(Exception):
    """Raised when the likelihood has no maximum that can be found accurately."""


@dataclass(frozen=True)
class Solution:
    """The maximum likelihood estimate for one group of samples, and the quadrature that it used."""

    basis: Basis
    theta: Floats  # samples × terms, in the orthonormal basis
    offsets: Floats  # log ρ_k
    loglik: float
    panels: Panels
    q: Floats  # terms × nodes
    h: Floats  # h_k(x), samples × nodes
    iterations: int
    error: float  # estimated error of any fitted CDF value from interpolation


def shares(theta: Floats, offsets: Floats, q: Floats) -> tuple[Floats, Floats]:
    """Return each sample's share h_k(x) of the pooled density at each x, and log h(x).

    This is a softmax over the samples of θ_k'q(x) + offset_k, and h(x) is its denominator.
    """
    h = theta @ q
    h += offsets[:, None]
    top = h.max(axis=0)
    h -= top
    # Shares this small count for nothing, and their products would be slow subnormal numbers.
    np.exp(np.maximum(h, -150, out=h), out=h)
    total = h.sum(axis=0)
    h /= total
    return h, top + np.log(total)


class _Likelihood:
    """The state of Newton's method: the current θ, quadrature and dual log likelihood."""

    def __init__(self, basis: Basis, sums: Floats, sizes: Ints, panels: Panels) -> None:
        self.basis, self.sums, self.sizes = basis, sums, sizes
        self.offsets = np.log(sizes / sizes.sum())
        self.theta = np.zeros_like(sums)
        self.set_panels(panels)

    def set_panels(self, panels: Panels) -> None:
        if len(panels.nodes) > max(_MAX_NODES, _MAX_NODES * 200 // len(self.sizes)):
            raise NoSolution
        self.panels = panels
        self.q = self.basis(panels.nodes)
        self.set_theta(self.theta)

    def set_theta(self, theta: Floats) -> None:
        self.theta = theta
        self.h, self.log_h = shares(theta, self.offsets, self.q)
        self.value = float(np.vdot(theta, self.sums) - self.panels.weights @ self.log_h)

    def warm_start(self, initial: Solution) -> None:
        """Set the starting θ from `initial`, a solution for the same samples in another basis.

        That solution is converted to this basis by least squares. The current θ is kept if it has
        the higher likelihood.
        """
        start, value = self.theta, self.value
        weighted = self.q * np.abs(self.panels.weights)
        match = np.linalg.lstsq(weighted @ self.q.T, weighted @ initial.q.T)[0]
        self.set_theta(initial.theta @ match.T)
        if not self.value >= value:
            self.set_theta(start)

    def take_newton_step(self) -> float:
        """Take a Newton step with a backtracking line search, and return the Newton decrement."""
        weights = self.panels.weights
        start, value = self.theta, self.value
        gradient = self.sums - self.h @ (self.q * weights).T
        step = InformationMatrix(self.h, self.q, weights).newton_step(gradient)
        decrement = float(np.vdot(step, gradient))
        if decrement < 0:  # negative weights can do this while the panels are too coarse
            step, decrement = -step, -decrement
        rounding = 1e-14 * (abs(weights) @ abs(self.log_h) + np.vdot(abs(start), abs(self.sums)))
        for candidate in self._candidate_steps(step, self.h, self.log_h):
            if (slope := np.vdot(candidate, gradient)) >= 0:
                self.set_theta(start + candidate)
                if self.value - value >= 0.1 * slope - rounding - 1e-12:
                    return decrement
        raise NoSolution

    def _candidate_steps(self, step: Floats, h: Floats, log_h: Floats) -> Iterator[Floats]:
        """Yield the changes to θ that the line search tries, from boldest to most cautious.

        First comes the full Newton step, then that step shortened for some samples only, and then
        the step halved again and again. A step mostly fails because a few samples' densities shoot
        up at distant values, where they were near zero and so added no curvature. Shortening the
        step for those samples alone lets the others converge at full speed.
        """
        start = self.theta
        yield step
        room = 1 + log_h - start @ self.q - self.offsets[:, None]  # for log h_k to rise to 1
        damped = step
        for _ in range(3):
            rise = damped @ self.q
            rise -= np.einsum("kn,kn->n", h, rise)
            damped = damped / np.maximum((rise / room).max(axis=1, keepdims=True), 1)
            yield damped
        for halvings in range(1, 40):
            yield step / 2**halvings

    def sums_to_one(self) -> bool:
        """Return whether every fitted distribution sums to 1."""
        return bool(np.abs(self.h @ self.panels.weights / self.sizes - 1).max() < 1e-9)

    def errors(self) -> tuple[Floats, Floats]:
        """Estimate the error that each panel adds to the approximate sums over the pooled values.

        Returns two arrays with an entry for each panel: the largest error in any fitted CDF, and
        the error in the log likelihood.

        An interpolating polynomial through Gauss nodes is least accurate at the two ends of its
        panel, so the error is measured there, against the exact function. Inside the panel, the
        error averages a fifth of the error at the ends. In a sum over the whole panel, positive and
        negative errors partly cancel, as random noise does.
        """
        panels = self.panels
        h, log_h = shares(self.theta, self.offsets, self.basis(panels.ends.ravel()))
        h -= (self.h.reshape(-1, ORDER) @ AT_ENDS.T).reshape(h.shape)
        rounding = 1e-11 * np.abs(log_h) + 1e-12
        log_h -= (self.log_h.reshape(-1, ORDER) @ AT_ENDS.T).ravel()
        counts = panels.weights.reshape(-1, ORDER).sum(axis=1) * ~panels.exact
        in_cdf = (np.abs(h) / self.sizes[:, None]).max(axis=0).reshape(-1, 2).max(axis=1)
        in_loglik = np.maximum(np.abs(log_h) - rounding, 0).reshape(-1, 2).max(axis=1)
        return in_cdf * counts / 5, in_loglik * counts / np.sqrt(panels.stops - panels.starts)

    def refine(self, slack: float) -> tuple[bool, float]:
        """Make the quadrature finer until its error is at most `slack` times the tolerance.

        It does so by splitting panels, the intervals on which functions are interpolated. Returns
        whether any panel was split, and the remaining error in a fitted CDF.
        """
        refined = False
        while not self.panels.all_exact:
            in_cdf, in_loglik = self.errors()
            excess = np.maximum(in_cdf / _CDF_TOLERANCE, in_loglik / _LOGLIK_TOLERANCE)
            if not np.isfinite(excess).all():
                raise NoSolution
            if excess.max() <= slack:
                return refined, float(in_cdf.sum())
            # The error falls almost as the width to the power ORDER. Aim well under the mark.
            self.set_panels(self.panels.split(np.minimum((4 * excess) ** (1 / (ORDER - 2)), 4)))
            refined = True
        return refined, 0.0


def maximise(
    basis: Basis, sums: Floats, sizes: Ints, support: Support, initial: Solution | None = None
) -> Solution:
    """Find the maximum likelihood estimate of θ, or raise NoSolution.

    `sums` holds each sample's sum of q(x), and `support` the pooled values. `initial` is a solution
    for the same samples in another basis, to start from.
    """
    if initial is not None:
        panels = initial.panels
    elif len(sizes) * len(support.values) <= _MAX_EXACT_SIZE:
        panels = Panels.whole(support)
    else:
        panels = Panels.coarse(support)
    if any(isinstance(term, CensoringIndicator) for term in basis.terms):
        panels = panels.with_last_apart()
    if not basis.smooth:
        panels = _isolate_jumps(basis, panels)
    likelihood = _Likelihood(basis, sums, sizes, panels)
    if initial is not None:
        likelihood.warm_start(initial)
    for iteration in range(1, _MAX_ITERATIONS + 1):
        try:
            decrement = likelihood.take_newton_step()
        except np.linalg.LinAlgError:
            raise NoSolution from None
        refined, error = likelihood.refine(slack=1 if decrement < _NEARLY_CONVERGED else 1e4)
        if decrement < _CONVERGED and not refined and likelihood.sums_to_one():
            return Solution(
                basis,
                likelihood.theta,
                likelihood.offsets,
                likelihood.value,
                likelihood.panels,
                likelihood.q,
                likelihood.h,
                iteration,
                error,
            )
    raise NoSolution


def _isolate_jumps(basis: Basis, panels: Panels) -> Panels:
    """Return quadrature intervals that are fine enough for basis terms that may have jumps.

    A user's own function need not be smooth. Each interval, or "panel", is split until a polynomial
    interpolates every term accurately on it.
    """
    values = panels.support.values
    exact = basis(values)
    while True:
        panel = panels.find(values)
        factors = panels.lagrange(panel, values)
        error = np.zeros(len(values))
        for term, at_nodes in zip(exact, basis(panels.nodes), strict=True):
            interpolated = np.einsum("vn,vn->v", factors, at_nodes.reshape(-1, ORDER)[panel])
            error += np.abs(interpolated - term)
        rough = ~(np.maximum.reduceat(error, panels.starts) < 1e-7) & ~panels.exact
        if not rough.any():
            return panels
        panels = panels.split(1.0 + 3 * rough)
