"""The state of a `Fit`: its pool, the evidence gathered so far, and how it is shown."""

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
from drm.model.inference.statistics import Statistic, gather
from drm.model.table import Table, as_html

if TYPE_CHECKING:
    import pandas as pd

_P = ParamSpec("_P")
_R = TypeVar("_R")
CURVE_LEVELS = tuple(percent / 100 for percent in range(5, 100, 5))
_CACHED_LEVELS = 8


def quietly(function: Callable[_P, _R]) -> Callable[_P, _R]:
    """Silence NumPy's warnings: in the model, NaN and inf stand for what does not exist."""

    @wraps(function)
    def quiet(*args: _P.args, **kwargs: _P.kwargs) -> _R:
        with np.errstate(all="ignore"):
            return function(*args, **kwargs)

    return quiet


class FitBase:
    """The attributes of a fit, and what its methods share."""

    def __init__(self, pool: FittedPool) -> None:
        if not isinstance(pool, FittedPool):
            raise ValueError("A Fit is made by drm.fit(samples).")
        self._pool, self._samples = pool, pool.samples
        self._evidence: dict[Level, Statistic] = {}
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
        """The dual log likelihood of section 2, summed over the groups."""
        return self._pool.loglik

    @property
    def pooled(self) -> Bools:
        """For each key, whether its sample was fitted with others."""
        return self._pool.pooled.copy()

    @property
    def sampled(self) -> Bools:
        """For each key, whether its mills are taken to speak for all mills."""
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
        """A row for each key: constant, then terms. Zero for the first sample of a group."""
        theta = self._pool.theta()
        theta.flags.writeable = False
        return theta

    @property
    def diagnostics(self) -> dict[str, Any]:
        """How the fit went, in values that JSON can hold."""
        pool = self._pool
        solutions = [group.solution for group in pool.groups]
        found = set(pool.not_pooled.values())
        found |= (
            {"separate_groups"} if len(solutions) > len({g.cut for g in pool.groups}) else set()
        )
        found |= {"collinear_basis" for g in pool.groups if g.terms != pool.offered}
        return {
            "converged": pool.converged,
            "iterations": max((solution.iterations for solution in solutions), default=0),
            "nodes": sum(len(solution.panels.nodes) for solution in solutions),
            "interpolation_error": max((solution.error for solution in solutions), default=0.0),
            "groups": len(solutions),
            "not_pooled": len(pool.not_pooled),
            "notes": sorted(found),
        }

    def to_frame(self) -> pd.DataFrame:
        """A row for each sample, with its size, whether it is pooled, and its θ.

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
        shown = self._sample_columns(rows) | {"pooled": self.pooled}
        if self._pool.recorded.survived is not None:
            shown |= {"broken": self.broken, "proof_level": self.proof_levels}
        for index, term in enumerate(("constant", *map(name, self._pool.all_terms))):
            label = f"theta_{term}"
            shown[f"{label}_{index}" if label in shown else label] = self.theta[:, index]
        return Table(
            shown | {"notes": notes.by_target(self._pool.notes(rows), len(rows))}, self._by
        )

    def _about(self, rows: Ints, level: Level) -> tuple[Statistic, Ints]:
        """Evidence that covers these rows, and their targets in it.

        Evidence about the whole pool is kept for the next question at the same level. A question
        about a few samples of a large pool does not wait for it.
        """
        level = arguments.level(level)
        if level in self._evidence:
            return self._evidence[level], rows
        if len(self.keys) > 20 * len(rows) > 0:
            chosen, targets = np.unique(rows, return_inverse=True)
            return gather(self._pool, chosen, [level]), targets
        evidence = gather(self._pool, self._samples.rows(), [level])
        recent = list(self._evidence.items())[1 - _CACHED_LEVELS :]
        self._evidence = dict([*recent, (level, evidence)])
        return evidence, rows

    def _earlier_rows(self, key: Hashable, earlier: Iterable[Hashable]) -> tuple[int, Ints]:
        """A sample's row, and those of its earlier samples, newest first. Years are sorted."""
        keys: list[Any] = arguments.several("earlier keys", earlier)
        if all(isinstance(one, Real) for one in keys):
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
