"""Solve linear systems in the model's information matrix, without ever forming the matrix.

The matrix is n times W of Theorem 2.1. Over quadrature nodes j with weights w_j, it is block
diagonal less a matrix of low rank:

    nW = diag(D_k) − Σ_j w_j u_j u_j',   D_k = Σ_j w_j h_kj q_j q_j',   u_j = h_j ⊗ q_j.

Whitening each block by D_k = L_k L_k' turns it into I − V S V', and by Woodbury's identity its
inverse is I + V C V' with C = (I − S V'V)⁻¹ S. The paper fixes θ_0 = 0. Here no sample is singled
out: S is diag(w) less its projection on the basis, which pins the mean of θ instead.
"""

import numpy as np

from drm.model.arrays import Floats

_MAX_CONDITION = 1e6  # whitening a block with a larger condition number loses too many digits


class InformationMatrix:
    """The information matrix of θ, in the factored form that the module's docstring derives.

    `h` is each sample's share of the pooled density (samples × nodes), `q` is the basis (terms ×
    nodes), and `weights` are the quadrature weights of the nodes.
    """

    def __init__(self, h: Floats, q: Floats, weights: Floats) -> None:
        samples, (terms, nodes) = len(h), q.shape
        products = (q[:, None] * q * weights).reshape(-1, nodes)
        blocks = (h @ products.T).reshape(samples, terms, terms)
        # The last matrix is the blocks' sum, for the projection.
        roots = _inverse_cholesky(np.concatenate([blocks, blocks.sum(axis=0, keepdims=True)]))
        self.whitening = roots[:-1]  # L_k⁻¹
        # The terms are nearly collinear over a narrow sample. Whiten it again, to win back digits.
        condition = np.abs(self.whitening).max(axis=(1, 2)) ** 2 * blocks.max(axis=(1, 2))
        if len(narrow := np.flatnonzero(condition > _MAX_CONDITION)):
            whitened = self.whitening[narrow] @ q
            correction = _inverse_cholesky(
                (whitened * (h[narrow] * weights)[:, None]) @ whitened.mT
            )
            self.whitening[narrow] = correction @ self.whitening[narrow]
        self._weights = weights
        self._projection = roots[-1] @ (q * weights)
        self.v = (self.whitening.reshape(-1, terms) @ q).reshape(samples, terms, nodes)
        self.v *= h[:, None]
        self._flat = flat = self.v.reshape(-1, nodes)
        # The system to solve is over the parameters or over the nodes, whichever are fewer.
        self._gram = flat.T @ flat if nodes < len(flat) else None
        core = self._times_s(flat) @ flat.T if self._gram is None else self._times_s(self._gram).T
        self._core = np.eye(len(core)) - core

    def newton_step(self, gradient: Floats) -> Floats:
        """Return the Newton step for θ: the inverse information matrix times `gradient`.

        The gradient and the step both have a row for each sample.
        """
        whitened = np.einsum("kab,kb->ka", self.whitening, gradient).ravel()
        if self._gram is None:
            whitened = np.linalg.solve(self._core, whitened)
        else:
            whitened += self._flat @ self.times_c(whitened @ self._flat)
        return np.einsum("kab,ka->kb", self.whitening, whitened.reshape(gradient.shape))

    def times_gram(self, rows: Floats) -> Floats:
        """Multiply row vectors by V'V, where V is the information matrix's low-rank factor.

        The module's docstring shows how V is derived.
        """
        return rows @ self._flat.T @ self._flat if self._gram is None else rows @ self._gram

    def times_c(self, rows: Floats) -> Floats:
        """Multiply row vectors by C, the small matrix at the core of Woodbury's identity.

        The inverse of the whitened information matrix is I + V C V'. See the module's docstring.
        """
        rows = self._times_s(rows)
        if self._gram is not None:
            return np.linalg.solve(self._core, rows.T).T.astype(float, copy=False)
        solved = np.linalg.solve(self._core, self._flat @ rows.T).T
        return rows + self._times_s(solved @ self._flat)

    def _times_s(self, rows: Floats) -> Floats:
        return rows * self._weights - rows @ self._projection.T @ self._projection


def _inverse_cholesky(blocks: Floats) -> Floats:
    """Return the inverse of the Cholesky factor of each matrix in the array `blocks`.

    While θ is still far from the solution, a matrix can be singular. Any pivot near zero is then
    raised to a small positive number, which shortens the Newton step in that direction.
    """
    size = blocks.shape[1]
    inverse = np.zeros_like(blocks)
    for row in range(size):
        inverse[:, row, row] = 1
        pivot = diagonal = blocks[:, row, row]
        if row:
            earlier = inverse[:, :row, :row]
            factor = np.einsum("kab,kb->ka", earlier, blocks[:, row, :row])
            inverse[:, row, :row] = -np.einsum("ka,kab->kb", factor, earlier)
            pivot = diagonal - np.einsum("ka,ka->k", factor, factor)
        pivot = np.maximum(np.abs(pivot), 1e-14 * np.abs(diagonal) + 1e-100)
        inverse[:, row] /= np.sqrt(pivot)[:, None]
    return inverse
