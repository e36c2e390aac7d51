"""The attributes of a `Fit`, how it prints, and the helpers that its methods share."""

from __future__ import annotations  # keeps the signatures in help() short

from collections.abc import Callable, Hashable, Iterable
from functools import cached_property, wraps
from numbers import Real
from typing import TYPE_CHECKING, Any, ParamSpec, TypeVar

import numpy as np

from drm.model import arguments, notes
from drm.model.arguments import Level
from drm.model.arrays import Bools, Floats, Ints
from drm.model.estimation.basis import name
from drm.model.estimation.pool import FittedPool
from drm.model.inference.statistics import QuantilesOrMeans, gather
from drm.model.table import Table, as_html

if TYPE_CHECKING:
    import pandas as pd

_P = ParamSpec("_P")
_R = TypeVar("_R")
CURVE_LEVELS = tuple(percent / 100 for percent in range(5, 100, 5))
_CACHED_LEVELS = 8  # a fit keeps the whole pool's statistics for this many levels
_FEW_ROWS_RATIO = 20  # a question about under 1/20 of a pool is answered for those samples alone


def ignore_float_warnings(function: Callable[_P, _R]) -> Callable[_P, _R]:
    """Run a function without NumPy's warnings. The model uses NaN and inf for missing results."""

    @wraps(function)
    def wrapper(*args: _P.args, **kwargs: _P.kwargs) -> _R:
        with np.errstate(all="ignore"):
            return function(*args, **kwargs)

    return wrapper


class FitBase:
    """The base class of `Fit`: it holds the fitted pool, and exposes its attributes."""

    def __init__(self, pool: FittedPool) -> None:
        if not isinstance(pool, FittedPool):
            raise ValueError("A Fit is made by drm.fit(samples).")
        self._pool, self._samples = pool, pool.samples
        self._cached_estimands: dict[Level, QuantilesOrMeans] = {}
        self._by: tuple[Hashable, ...] = ()  # set by `fit_frame`

    @property
    def keys(self) -> tuple[Hashable, ...]:
        """The samples' keys, in the order given."""
        return self._samples.keys

    @property
    def by(self) -> tuple[Hashable, ...]:
        """The columns that make up a key, for a fit made by `drm.fit_frame`; otherwise empty."""
        return self._by

    @property
    def basis(self) -> tuple[str, ...]:
        """The terms in use, after selection and without any that were collinear."""
        return tuple(map(name, self._pool.terms))

    @property
    def edition(self) -> int:
        """The edition of the rules that the fit follows."""
        return self._samples.edition.number

    @property
    def loglik(self) -> float:
        """The maximised dual empirical log likelihood, summed over the separately fitted groups."""
        return self._pool.loglik

    @property
    def pooled(self) -> Bools:
        """For each key, whether its sample was fitted with others."""
        return self._pool.pooled.copy()

    @property
    def sampled(self) -> Bools:
        """For each key, whether its mills count as a random sample of all mills."""
        return self._samples.sampled.copy()

    @property
    def broken(self) -> Ints:
        """For each key, how many specimens broke: its size, less its survivors."""
        return self._pool.recorded.broken.copy()

    @property
    def proof_levels(self) -> Floats:
        """For each key, the value up to which its distribution is known; inf with no survivors."""
        return self._pool.recorded.proof_levels.copy()

    @cached_property
    def theta(self) -> Floats:
        """The parameters θ: a row for each key, and columns for the constant and the terms.

        They are relative to the first sample of each group, and NaN for a sample that is not
        pooled.
        """
        theta = self._pool.theta()
        theta.flags.writeable = False
        return theta

    @property
    def diagnostics(self) -> dict[str, Any]:
        """Convergence, iterations, accuracy and notes of the fit, in values that JSON can hold."""
        pool = self._pool
        solutions = [group.solution for group in pool.groups]
        note_names = set(pool.not_pooled.values())
        # Groups that are censored at different points are separate by design, and need no note.
        if len(solutions) > len({group.censored_at for group in pool.groups}):
            note_names.add("separate_groups")
        note_names |= {
            "collinear_basis" for group in pool.groups if group.terms != pool.requested_terms
        }
        return {
            "converged": pool.converged,
            "iterations": max((solution.iterations for solution in solutions), default=0),
            "nodes": sum(len(solution.panels.nodes) for solution in solutions),
            "interpolation_error": max((solution.error for solution in solutions), default=0.0),
            "groups": len(solutions),
            "not_pooled": len(pool.not_pooled),
            "notes": sorted(note_names),
        }

    def to_frame(self) -> pd.DataFrame:
        """Return a DataFrame with each sample's size, whether it is pooled, and its θ.

        Returns
        -------
        pandas.DataFrame

        Examples
        --------
        >>> import drm
        >>> drm.fit({2023: [31, 38, 42, 47], 2024: [29, 35, 41, 44]}).to_frame()["n"].tolist()
        [4, 4]
        """
        return self._table().to_frame()

    def __repr__(self) -> str:
        return f"{self._headline()}\n{self._table()!r}"

    def _repr_html_(self) -> str:
        return f"<p>{as_html(self._headline())}</p>{self._table()._repr_html_()}"

    def _headline(self) -> str:
        return (
            f"Density ratio model: {self._pool.pooled.sum():,} of {len(self.keys):,} samples "
            f"pooled, basis {', '.join(self.basis)}, log likelihood {self.loglik:.4f}"
        )

    def _table(self) -> Table:
        rows = self._samples.rows()
        columns = self._sample_columns(rows) | {"pooled": self.pooled}
        if self._pool.recorded.survived is not None:
            columns |= {"broken": self.broken, "proof_level": self.proof_levels}
        for index, term in enumerate(("constant", *map(name, self._pool.all_terms))):
            label = f"theta_{term}"
            columns[f"{label}_{index}" if label in columns else label] = self.theta[:, index]
        return Table(
            columns | {"notes": notes.by_target(self._pool.notes(rows), len(rows))}, self._by
        )

    def _estimands_for(self, rows: Ints, level: Level) -> tuple[QuantilesOrMeans, Ints]:
        """Return an object that estimates quantiles or means, and these samples' indices in it.

        The object usually covers the whole pool, and is cached for the next call at the same level.
        For a few samples of a large pool it covers only those samples, which is quicker.
        """
        level = arguments.level(level)
        if level in self._cached_estimands:
            return self._cached_estimands[level], rows
        if len(self.keys) > _FEW_ROWS_RATIO * len(rows) > 0:
            chosen, targets = np.unique(rows, return_inverse=True)
            return gather(self._pool, chosen, [level]), targets
        estimands = gather(self._pool, self._samples.rows(), [level])
        recent = list(self._cached_estimands.items())[1 - _CACHED_LEVELS :]
        self._cached_estimands = dict([*recent, (level, estimands)])
        return estimands, rows

    def _row_and_earlier_rows(self, key: Hashable, earlier: Iterable[Hashable]) -> tuple[int, Ints]:
        """Return the index of the sample `key`, and the indices of the `earlier` samples.

        The earlier samples are returned newest first. Numeric keys are taken as years, and sorted.
        Other keys must be given oldest first.
        """
        keys: list[Any] = arguments.as_list("earlier keys", earlier)
        if all(isinstance(earlier_key, Real) for earlier_key in keys):
            keys.sort()
        row, *others = self._samples.rows([key, *reversed(keys)]).tolist()
        if row in others:
            raise ValueError(f"Sample {key!r} is among its own earlier samples. Leave it out.")
        return row, np.array(list(dict.fromkeys(others)), dtype=np.intp)

    def _keys_of(self, rows: Ints) -> list[Hashable]:
        keys = self.keys
        return [keys[row] for row in rows.tolist()]

    def _sample_columns(self, rows: Ints) -> dict[str, Any]:
        return {"key": self._keys_of(rows), "n": self._samples.sizes[rows]}
