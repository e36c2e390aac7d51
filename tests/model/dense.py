"""The paper's formulas written out plainly, with full matrices: the judge of the fast model.

It shares no code with drm.model. Samples are numbered, and sample 0 is the baseline.
"""

import numpy as np
from scipy.special import logsumexp

TERMS = {
    "x": lambda x: x,
    "x2": lambda x: x**2,
    "x1.5": lambda x: x**1.5,
    "log": np.log,
    "log1p": lambda x: np.log1p(abs(x)),
    "sqrt": lambda x: np.sqrt(abs(x)),
}


class Dense:
    def __init__(self, samples, basis=("x", "log")):
        self.sizes = np.array([len(values) for values in samples])
        self.x = np.concatenate(samples)
        self.n = len(self.x)
        self.rho = self.sizes / self.n
        self.owner = np.repeat(np.arange(len(samples)), self.sizes)
        self.is_owner = np.eye(len(samples))[self.owner]
        raw = np.column_stack([np.ones(self.n), *(TERMS.get(t, t)(self.x) for t in basis)])
        q, r = np.linalg.qr(raw)
        self.q, self.to_raw = q / q[0, 0], np.linalg.inv(r) / q[0, 0]
        self._theta = np.zeros((len(samples), raw.shape[1]))
        self._maximise()
        self.theta = self._theta @ self.to_raw.T
        self.loglik = self._loglik(self._theta)

    def _loglik(self, theta):
        eta = self.q @ theta.T
        return (eta * self.is_owner).sum() - logsumexp(eta, b=self.rho, axis=1).sum()

    def _maximise(self):
        gain = np.inf
        for _ in range(200):
            eta = self.q @ self._theta.T + np.log(self.rho)
            self.h = np.exp(eta - logsumexp(eta, axis=1, keepdims=True))
            u = (self.h[:, 1:, None] * self.q[:, None, :]).reshape(self.n, -1)
            blocks = np.kron(np.eye(len(self.sizes) - 1), np.ones((self.q.shape[1],) * 2))
            self.w = (blocks * (u.T @ np.tile(self.q, len(self.sizes) - 1)) - u.T @ u) / self.n
            if gain < 1e-14:
                return
            score = ((self.is_owner - self.h).T @ self.q)[1:].ravel()
            step = np.linalg.solve(self.n * self.w, score)
            gain = step @ score
            step = np.append(np.zeros(self.q.shape[1]), step).reshape(self._theta.shape)
            while self._loglik(self._theta + step) < self._loglik(self._theta) - 1e-8:
                step /= 2
            self._theta = self._theta + step
        raise AssertionError("the judge did not converge")

    def masses(self, r):
        return self.h[:, r] / self.sizes[r]

    def cdf(self, r, x):
        return self.masses(r)[self.x <= x].sum()

    def _steps(self, r):
        values, index = np.unique(self.x, return_inverse=True)
        return values, np.bincount(index, self.masses(r))

    def quantile(self, r, level):
        values, steps = self._steps(r)
        return values[np.argmax(steps.cumsum() >= level - 1e-10)]  # G can be k/n exactly

    def interpolated_quantile(self, r, level):
        values, steps = self._steps(r)
        return np.interp(level, steps.cumsum() - steps / 2, values)

    def mean(self, r):
        return self.masses(r) @ self.x

    def density(self, r, x, least_bandwidth=0.0):
        deviation = np.sqrt(self.masses(r) @ (self.x - self.mean(r)) ** 2)
        spread = (self.quantile(r, 0.75) - self.quantile(r, 0.25)) / 1.34
        b = max(1.06 * self.n**-0.2 * min(deviation, spread), least_bandwidth)
        return self.masses(r) @ np.exp(-0.5 * ((x - self.x) / b) ** 2) / (b * np.sqrt(2 * np.pi))

    def _b(self, r, f):
        weights = (np.eye(len(self.sizes))[r] - self.h) * (self.h[:, r] * f)[:, None]
        return (weights.T @ self.q)[1:].ravel() / self.n

    def covariance(self, r, f, s, g):
        """Equation (omegars) over n, for ∫ f dG_r and ∫ g dG_s; f and g are given at each x."""
        masses = self.masses(r)
        sigma = (r == s) * (masses @ (f * g) - (masses @ f) * (masses @ g)) / self.rho[r]
        a = (self.h[:, r] * ((r == s) - self.h[:, s]) * f * g).sum() / self.n
        explained = self._b(r, f) @ np.linalg.solve(self.w, self._b(s, g))
        return (sigma - (a - explained) / (self.rho[r] * self.rho[s])) / self.n

    def cdf_covariance(self, points):
        below = [(r, 1.0 * (self.x <= x)) for r, x in points]
        return np.array([[self.covariance(*first, *other) for other in below] for first in below])

    def quantile_covariance(self, level):
        """Equation (sigEL) over n for every sample, with the level in place of G(ξ)."""
        points = [(r, self.quantile(r, level)) for r in range(len(self.sizes))]
        p = np.array([self.cdf(*point) for point in points])
        omega = self.cdf_covariance(points)
        omega += np.diag((level * (1 - level) - p * (1 - p)) / self.sizes)
        densities = np.array([self.density(*point) for point in points])
        return omega / np.outer(densities, densities)

    def theta_covariance(self):
        """(W⁻¹ − S)/n in the given basis, without the baseline."""
        count, terms = len(self.sizes) - 1, self.q.shape[1]
        s = np.kron(np.diag(1 / self.rho[1:]) + 1 / self.rho[0], np.diag(np.eye(terms)[0]))
        to_raw = np.kron(np.eye(count), self.to_raw)
        return (to_raw @ np.linalg.inv(self.w) @ to_raw.T - s) / self.n

    def influence(self, r, f):
        """Each specimen's influence on ∫ f dG_r, centred within samples."""
        scores = ((self.is_owner - self.h)[:, 1:, None] * self.q[:, None, :]).reshape(self.n, -1)
        values = self.h[:, r] * f + scores @ np.linalg.solve(self.w, self._b(r, f))
        return (values - (values @ self.is_owner / self.sizes)[self.owner]) / self.sizes[r]

    def design_effect(self, r, f, lots):
        influence = self.influence(r, f)
        index = np.unique([self.owner, np.concatenate(lots)], axis=1, return_inverse=True)[1]
        return (np.bincount(index.ravel(), influence) ** 2).sum() / (influence**2).sum()
