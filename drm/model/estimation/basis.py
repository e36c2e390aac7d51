"""The basis q(x) of the density ratio model, and its orthonormal form, which the fit uses.

The model says that the log of the ratio of any two samples' densities is a linear combination of
the basis terms, such as 1, x and log x.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from drm.model import arguments
from drm.model.arrays import Bools, Floats

Term = str | Callable[[Floats], Floats]

_NAMED: dict[str, Callable[[Floats], Floats]] = {
    "x": lambda x: x,
    "x2": np.square,
    "x1.5": lambda x: x * np.sqrt(x),
    "log": np.log,
    # Section 6.2 defines these two on |x|.
    "log1p": lambda x: np.log1p(np.abs(x)),
    "sqrt": lambda x: np.sqrt(np.abs(x)),
}
_LUMBER = ("x", "log1p", "sqrt")
AUTO_TERMS = ("x", "log", "sqrt", "x1.5", "x2")  # what "auto" chooses among
_COLLINEAR = 1e-7  # a term is dropped if the earlier terms leave less of it unexplained
_ENOUGH_VALUES = 500  # smooth terms are orthonormalised on about this many values, for speed


@dataclass(frozen=True)
class CensoringIndicator:
    """The extra basis term for censored samples: 1 above the censoring point `cut`, else 0.

    All instances compare equal, so that groups censored at different points share one column of θ.
    """

    cut: float = field(compare=False)
    __name__ = "survived"

    def __call__(self, x: Floats) -> Floats:
        return (x > self.cut).astype(float)


def with_censoring_term(terms: tuple[Term, ...], cut: float) -> tuple[Term, ...]:
    """Return the basis terms plus one that is 1 above the censoring point `cut`, and else 0.

    A `cut` of inf means that nothing is censored, and the terms are returned unchanged.
    """
    return terms if np.isinf(cut) else (*terms, CensoringIndicator(cut))


def resolve(basis: Term | Iterable[Term]) -> tuple[Term, ...]:
    """Turn a `basis` argument into a tuple of distinct terms, or raise ValueError."""
    if isinstance(basis, str) and basis == "lumber":
        return _LUMBER
    terms = tuple(basis) if isinstance(basis, Iterable) and not isinstance(basis, str) else (basis,)
    if not terms:
        raise ValueError("The basis needs at least one term; the constant is implied.")
    for term in terms:
        if not (callable(term) or (isinstance(term, str) and term in _NAMED)):
            raise ValueError(
                f"{term!r} is not a basis term. Give terms from {', '.join(_NAMED)} or "
                'callables, or else "lumber" or "auto" alone.'
            )
    return tuple(dict.fromkeys(terms))


def name(term: Term) -> str:
    return term if isinstance(term, str) else getattr(term, "__name__", type(term).__name__)


def evaluate(term: Term, x: Floats) -> Floats:
    """Evaluate a term at each x. The result is NaN or infinite outside the term's domain."""
    with np.errstate(all="ignore"):
        if isinstance(term, str):
            return _NAMED[term](x)
        try:
            result = np.asarray(term(x.copy()), dtype=float)
        except (TypeError, ValueError):  # written for one number at a time, like math.log
            result = np.array([_evaluate_scalar(term, value) for value in x], dtype=float)
    if result.shape not in (x.shape, ()):
        raise ValueError(f"The basis term {name(term)} must return one number for each value.")
    return np.broadcast_to(result, x.shape)


def _evaluate_scalar(term: Callable[[Floats], Floats], value: Floats) -> Floats | float:
    try:
        return term(value)
    except (ArithmeticError, ValueError):
        return np.nan


def is_auto(basis: object) -> bool:
    return isinstance(basis, str) and basis == "auto"


def accepts(basis: Term | Iterable[Term], values: ArrayLike) -> Bools:
    """Return which values `drm.fit` accepts with a basis.

    Parameters
    ----------
    basis : sequence of terms, "lumber" or "auto"
        As for `drm.fit`. "auto" accepts any finite value, because it leaves out any term that is
        undefined for some of the values.
    values : array_like
        The values to try.

    Returns
    -------
    ndarray of bool
        True where the value is finite, and so is every term at it.

    Examples
    --------
    >>> accepts(["x", "log"], [-1, 0, 1]).tolist(), accepts("auto", [-1, 0, 1]).tolist()
    ([False, False, True], [True, True, True])
    """
    x = arguments.numbers(values)
    accepted = np.isfinite(x)
    for term in () if is_auto(basis) else resolve(basis):
        accepted &= np.isfinite(evaluate(term, x.ravel())).reshape(x.shape)
    return accepted


@dataclass(frozen=True)
class Basis:
    """The basis terms after a linear change that makes them orthonormal over the pooled values.

    q(x) = (1, (terms(x) − centre) @ rotation). This keeps Newton's method well conditioned.
    """

    terms: tuple[Term, ...]
    centre: Floats
    rotation: Floats

    @classmethod
    def orthonormal(cls, terms: tuple[Term, ...], values: Floats) -> "Basis":
        """Orthonormalise terms over sorted values by Gram–Schmidt, dropping collinear terms."""
        if all(isinstance(term, str) for term in terms):
            values = values[:: len(values) // _ENOUGH_VALUES + 1]
        raw = np.array([evaluate(term, values) for term in terms])
        centre = raw.mean(axis=1)
        scale = np.maximum(np.abs(raw).max(axis=1), np.finfo(float).tiny)
        columns = (raw - centre[:, None]) / scale[:, None]
        rotation = np.diag(1 / scale)
        kept: list[int] = []
        for index, column in enumerate(columns):
            for earlier in kept:
                overlap = column @ columns[earlier] / len(values)
                column -= overlap * columns[earlier]
                rotation[:, index] -= overlap * rotation[:, earlier]
            norm = np.sqrt(column @ column / len(values))
            if norm > _COLLINEAR:
                column /= norm
                rotation[:, index] /= norm
                kept.append(index)
        return cls(tuple(terms[index] for index in kept), centre[kept], rotation[kept][:, kept])

    @property
    def smooth(self) -> bool:
        """Whether the terms are known to have no jumps, apart from the censoring indicator."""
        return all(isinstance(term, str | CensoringIndicator) for term in self.terms)

    def __call__(self, x: Floats) -> Floats:
        """Evaluate q(x), with a row for each term and a column for each value."""
        q = np.ones((1 + len(self.terms), len(x)))
        for row, term, centre in zip(q[1:], self.terms, self.centre, strict=True):
            np.subtract(evaluate(term, x), centre, out=row)
        q[1:] = self.rotation.T @ q[1:]
        return q

    def to_terms(self, terms: tuple[Term, ...]) -> Floats:
        """Return the matrix that converts the parameters θ from this basis to the user's basis.

        Multiplying θ by the matrix gives the coefficient of the constant, followed by the
        coefficient of each of `terms`.
        """
        matrix = np.zeros((1 + len(terms), 1 + len(self.terms)))
        matrix[0, 0] = 1
        matrix[0, 1:] = -self.centre @ self.rotation
        matrix[[1 + terms.index(term) for term in self.terms], 1:] = self.rotation
        return matrix
