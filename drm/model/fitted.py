"""The library's interface: `fit`, and what can be asked of its result."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from functools import cached_property, wraps
from typing import TYPE_CHECKING, Any, ParamSpec, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from drm.model import (
    arguments,
    columns,
    contrasts,
    empirical,
    hypotheses,
    notes,
    parameters,
    selection,
)
from drm.model.arguments import Level
from drm.model.arrays import Bools, Floats, Ints
from drm.model.basis import Term, name, refused, resolve
from drm.model.evidence import CdfEvidence, MeanEvidence, QuantileEvidence
from drm.model.pool import Pool
from drm.model.results import Check, Difference, Interval, Test
from drm.model.samples import Samples
from drm.model.table import Table, as_html

if TYPE_CHECKING:
    import pandas as pd

_P = ParamSpec("_P")
_R = TypeVar("_R")
_CURVE = tuple(percent / 100 for percent in range(5, 100, 5))
_CACHED_LEVELS = 8


def _quietly(function: Callable[_P, _R]) -> Callable[_P, _R]:
    """Inside the model, NaN and inf stand for what does not exist, and are no cause to warn."""

    @wraps(function)
    def quiet(*args: _P.args, **kwargs: _P.kwargs) -> _R:
        with np.errstate(all="ignore"):
            return function(*args, **kwargs)

    return quiet


@_quietly
def fit(
    samples: Mapping[Any, ArrayLike],
    basis: Term | Iterable[Term] = ("x", "log"),
    lots: Mapping[Any, ArrayLike] | None = None,
) -> "Fit":
    """Fit the density ratio model to samples, given as a mapping from any keys to values.

    `basis` is a sequence of terms (x, x2, x1.5, log, log1p, sqrt, or callables), "lumber" or
    "auto". `lots` gives a label for each value of the samples that have lots. A sample that cannot
    be pooled is judged by its own values, with a note.

    >>> rng = np.random.default_rng(1)
    >>> result = fit({year: 45 * rng.weibull(4, 300) for year in (2023, 2024)})
    >>> result.check(2024, 0.05, minimum=15.0).verdict
    'pass'

    Reference: Chen and Liu (2013), Annals of Statistics 41(3), doi:10.1214/13-AOS1129.
    """
    checked = Samples(samples, lots)
    if isinstance(basis, str) and basis == "auto":
        return Fit(selection.select(checked))
    terms = resolve(basis)
    for term in terms:
        if len(values := refused(term, checked.flat)):
            row = checked.starts.searchsorted((checked.flat == values[0]).argmax(), "right") - 1
            raise ValueError(
                f"Sample {checked.keys[row]!r} has the value {values[0]:g}, which the basis term "
                f"{name(term)} cannot take. Choose another basis."
            )
    return Fit(Pool(checked, terms))


class Fit:
    """A fitted pool, made by `drm.fit`.

    A `level` is a probability or "mean". A `method` is "guarded", "wald", "own" or "em".
    Intervals are two-sided at `confidence`; the limits of a check are each one-sided.
    """

    def __init__(self, pool: Pool) -> None:
        self._pool, self._samples = pool, pool.samples
        self._evidence: dict[Level, QuantileEvidence | MeanEvidence] = {}

    def __getstate__(self) -> dict[str, Any]:
        return {"_pool": self._pool, "_samples": self._samples, "_evidence": {}}

    # The fit itself

    @property
    def keys(self) -> tuple[Hashable, ...]:
        return self._samples.keys

    @property
    def basis(self) -> tuple[str, ...]:
        """The terms in use, after selection and without any that were collinear."""
        return tuple(map(name, self._pool.terms))

    @property
    def loglik(self) -> float:
        """The dual log likelihood, equation (proflik), summed over the groups."""
        return self._pool.loglik

    @property
    def pooled(self) -> Bools:
        """For each key, whether its sample was fitted with others."""
        return self._pool.pooled.copy()

    @cached_property
    def theta(self) -> Floats:
        """A row for each key: constant, then terms. Zero for the first sample of a group."""
        theta = parameters.theta(self._pool)
        theta.flags.writeable = False
        return theta

    @property
    def diagnostics(self) -> dict[str, Any]:
        """How the fit went, in values that JSON can hold."""
        pool = self._pool
        solutions = [group.solution for group in pool.groups]
        found = set(pool.left.values())
        found |= {"separate_groups"} if len(solutions) > 1 else set()
        found |= {"collinear_basis" for s in solutions if s.basis.terms != pool.offered}
        return {
            "converged": pool.converged,
            "iterations": max((solution.iterations for solution in solutions), default=0),
            "nodes": sum(len(solution.panels.nodes) for solution in solutions),
            "interpolation_error": max((solution.error for solution in solutions), default=0.0),
            "groups": len(solutions),
            "not_pooled": len(pool.left),
            "notes": sorted(found),
        }

    @_quietly
    def theta_covariance(self, keys: Iterable[Hashable] | None = None) -> Floats:
        """The covariance of these keys' rows of θ, laid end to end (Theorem 2.1)."""
        return parameters.theta_covariance(self._pool, self._samples.rows(keys))

    # Distributions

    def cdf(self, key: Hashable, x: ArrayLike, *, pooled: bool = True) -> Any:
        """The fitted CDF at a value or an array of them, or the sample's own."""
        return self._evaluate(self._pool.cdf if pooled else empirical.cdf, key, x, pooled)

    def density(self, key: Hashable, x: ArrayLike, *, pooled: bool = True) -> Any:
        """The kernel density of section 5, or the sample's own. NaN for a constant sample."""
        return self._evaluate(self._pool.density if pooled else empirical.density, key, x, pooled)

    def quantile(self, key: Hashable, level: ArrayLike, *, pooled: bool = True) -> Any:
        """inf{x : G(x) ≥ level} for the fitted CDF, or for the sample's own."""
        arguments.levels(np.ravel(level).tolist())
        function = self._pool.quantile if pooled else empirical.quantile
        return self._evaluate(function, key, level, pooled)

    @_quietly
    def cdf_covariance(self, points: Iterable[tuple[Hashable, float]]) -> Floats:
        """The joint covariance of the fitted CDFs at (key, x) pairs (Theorem 3.2)."""
        keys, x = _unzip(points)
        evidence = CdfEvidence(self._pool, self._samples.rows(keys), arguments.points(x))
        return contrasts.cdf_covariance(evidence)

    @_quietly
    def quantile_covariance(
        self, quantiles: Iterable[tuple[Hashable, float]], method: str = "wald"
    ) -> Floats:
        """The joint covariance of the quantiles at (key, level) pairs (Theorem 3.3)."""
        keys, levels = _unzip(quantiles)
        evidence = QuantileEvidence(self._pool, self._samples.rows(keys), arguments.levels(levels))
        return contrasts.covariance(evidence, method)

    # One sample, or a few

    def interval(
        self, key: Hashable, level: Level, confidence: float = 0.95, method: str = "guarded"
    ) -> Interval:
        """The estimate of a quantile or the mean, with a two-sided interval."""
        return Interval._from(self.intervals(level, confidence, method, [key]))

    def check(
        self,
        key: Hashable,
        level: Level,
        minimum: float,
        confidence: float = 0.95,
        method: str = "guarded",
    ) -> Check:
        """Pass if the lower limit reaches the minimum, and fail if the upper one is under it."""
        return Check._from(self.checks(level, minimum, confidence, method, [key]))

    def difference(
        self,
        key: Hashable,
        other: Hashable,
        level: Level,
        confidence: float = 0.95,
        method: str = "guarded",
    ) -> Difference:
        """`key` less `other`."""
        return Difference._from(self.differences([(key, other)], level, confidence, method))

    def ratio(
        self,
        key: Hashable,
        other: Hashable,
        level: Level,
        confidence: float = 0.95,
        method: str = "guarded",
    ) -> Interval:
        """`key` over `other`, by the delta method."""
        return self.delta(np.divide, [(key, level), (other, level)], confidence, method)

    @_quietly
    def delta(
        self,
        function: Callable[..., Any],
        of: Iterable[tuple[Hashable, Level]],
        confidence: float = 0.95,
        method: str = "guarded",
    ) -> Interval:
        """A smooth function with one argument for each (key, level): all quantiles or all means."""
        keys, levels = _unzip(of)
        rows = self._samples.rows(keys)
        evidence: QuantileEvidence | MeanEvidence
        means = {arguments.level(level) == "mean" for level in levels}
        if len(means) != 1:
            raise ValueError("Give one or more (key, level) pairs: all quantiles or all means.")
        if means == {True}:
            evidence = MeanEvidence(self._pool, rows)
        else:
            evidence = QuantileEvidence(self._pool, rows, arguments.levels(levels))
        found = contrasts.delta(evidence, function, confidence, method)
        return Interval._from(Table(found | {"effective_size": [np.nan]}))

    @_quietly
    def curve(
        self,
        key: Hashable,
        levels: Iterable[float] = _CURVE,
        confidence: float = 0.95,
        method: str = "guarded",
    ) -> Table:
        """The interval at each level; together, a pointwise band."""
        at = arguments.levels(levels)
        evidence = QuantileEvidence(self._pool, self._samples.rows([key]).repeat(len(at)), at)
        found = columns.intervals(evidence, np.arange(len(at)), confidence, method)
        return Table({"level": at} | found)

    @_quietly
    def difference_curve(
        self,
        key: Hashable,
        other: Hashable,
        levels: Iterable[float] = _CURVE,
        confidence: float = 0.95,
        method: str = "guarded",
    ) -> Table:
        """The difference at each level; together, a pointwise band."""
        at = arguments.levels(levels)
        rows = np.concatenate(self._pair_rows([(key, other)])).repeat(len(at))
        evidence = QuantileEvidence(self._pool, rows, np.tile(at, 2))
        one, two = np.arange(len(rows)).reshape(2, -1)
        return Table({"level": at} | contrasts.differences(evidence, one, two, confidence, method))

    # The whole pool

    @_quietly
    def intervals(
        self,
        level: Level,
        confidence: float = 0.95,
        method: str = "guarded",
        keys: Iterable[Hashable] | None = None,
    ) -> Table:
        """`interval` for each of the keys, or for all."""
        rows = self._samples.rows(keys)
        evidence, targets = self._about(rows, level)
        found = columns.intervals(evidence, targets, confidence, method)
        return Table(self._sample_columns(rows) | found)

    @_quietly
    def checks(
        self,
        level: Level,
        minimum: float,
        confidence: float = 0.95,
        method: str = "guarded",
        keys: Iterable[Hashable] | None = None,
    ) -> Table:
        """`check` for each of the keys, or for all."""
        rows = self._samples.rows(keys)
        evidence, targets = self._about(rows, level)
        found = columns.checks(evidence, targets, minimum, confidence, method)
        return Table(self._sample_columns(rows) | found)

    @_quietly
    def differences(
        self,
        pairs: Iterable[tuple[Hashable, Hashable]],
        level: Level,
        confidence: float = 0.95,
        method: str = "guarded",
    ) -> Table:
        """For each (key, other), `key` less `other`. The p-values are not adjusted; see `holm`."""
        one, other = self._pair_rows(pairs)
        evidence, targets = self._about(np.append(one, other), level)
        labels = {"key": self._keys_of(one), "other": self._keys_of(other)}
        one, other = targets.reshape(2, -1)
        return Table(labels | contrasts.differences(evidence, one, other, confidence, method))

    @_quietly
    def trends(
        self,
        series: Mapping[Any, Mapping[Any, Hashable]],
        level: Level,
        confidence: float = 0.95,
        method: str = "guarded",
    ) -> Table:
        """The least-squares slope per year of each series, given as {name: {year: key}}."""
        for label, keys in series.items():
            if len(set(keys.values())) < len(keys):
                raise ValueError(f"Series {label!r} gives the same sample for two years.")
        years = [np.array([arguments.finite("year", y) for y in keys]) for keys in series.values()]
        rows = self._samples.rows(key for keys in series.values() for key in keys.values())
        evidence, targets = self._about(rows, level)
        ends = np.cumsum([len(one) for one in years], dtype=np.intp)
        each = [(one, targets[end - len(one) : end]) for one, end in zip(years, ends, strict=True)]
        return Table({"key": list(series)} | contrasts.trends(evidence, each, confidence, method))

    # Tests

    @_quietly
    def equality_test(self, keys: Iterable[Hashable] | None = None) -> Test:
        """The dual likelihood ratio test that these samples, or all, share one distribution."""
        return hypotheses.equality(self._pool, None if keys is None else self._samples.rows(keys))

    @_quietly
    def goodness_of_fit(self, resamples: int = 199, seed: int = 0) -> Test:
        """A bootstrap test that the pooled samples follow the model. Each resample is a refit."""
        if resamples < 1:
            raise ValueError(f"The test needs at least one resample, not {resamples!r}.")
        return hypotheses.goodness_of_fit(self._pool, resamples, seed)

    # Display

    def to_frame(self) -> "pd.DataFrame":
        """A row for each sample, with its size, whether it is pooled, and its θ."""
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
        for index, term in enumerate(("constant", *self.basis)):
            label = f"theta_{term}"
            shown[f"{label}_{index}" if label in shown else label] = self.theta[:, index]
        return Table(shown | {"notes": notes.by_target(self._pool.notes(rows), len(rows))})

    @_quietly
    def _evaluate(
        self, function: Callable[..., Floats], key: Hashable, at: Any, pooled: bool
    ) -> Any:
        x = arguments.points(at)
        rows = self._samples.rows([key]).repeat(x.size)
        result = function(rows, x.ravel()) if pooled else function(self._samples, rows, x.ravel())
        return result.reshape(x.shape) if x.ndim else float(result[0])

    def _about(self, rows: Ints, level: Level) -> tuple[QuantileEvidence | MeanEvidence, Ints]:
        """Evidence that covers these rows, and their targets in it.

        Evidence about the whole pool is kept for the next question at the same level. A question
        about a few samples of a large pool does not wait for it.
        """
        level = arguments.level(level)
        if level in self._evidence:
            return self._evidence[level], rows
        if len(self.keys) > 20 * len(rows) > 0:
            chosen, targets = np.unique(rows, return_inverse=True)
            return self._gather(chosen, level), targets
        evidence = self._gather(self._samples.rows(), level)
        recent = list(self._evidence.items())[1 - _CACHED_LEVELS :]
        self._evidence = dict([*recent, (level, evidence)])
        return evidence, rows

    def _gather(self, rows: Ints, level: Level) -> QuantileEvidence | MeanEvidence:
        if level == "mean":
            return MeanEvidence(self._pool, rows)
        return QuantileEvidence(self._pool, rows, np.full(len(rows), level))

    def _pair_rows(self, pairs: Iterable[tuple[Hashable, Hashable]]) -> tuple[Ints, Ints]:
        one, other = map(self._samples.rows, _unzip(pairs))
        if (same := one == other).any():
            key = self.keys[one[same.argmax()]]
            raise ValueError(f"Sample {key!r} cannot be compared with itself.")
        return one, other

    def _keys_of(self, rows: Ints) -> list[Hashable]:
        keys = self.keys
        return [keys[row] for row in rows.tolist()]

    def _sample_columns(self, rows: Ints) -> dict[str, Any]:
        return {"key": self._keys_of(rows), "n": self._samples.sizes[rows]}


def _unzip(pairs: Iterable[tuple[Any, Any]]) -> tuple[list[Any], list[Any]]:
    pairs = list(pairs)
    return [first for first, _ in pairs], [second for _, second in pairs]
