"""The classes of single results. A `Table` of many results has their fields as its columns."""

from collections.abc import Hashable
from dataclasses import dataclass, fields
from typing import TYPE_CHECKING, Self

import numpy as np

from drm.model.pickles import PublicPickle
from drm.model.table import Table

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True)
class _Result(PublicPickle):
    """The base of single results, which prints them and converts them to a DataFrame."""

    @classmethod
    def _from_table(cls, table: Table) -> Self:
        """Build a result from the first row of a table."""
        row = next(iter(table))
        return cls(**{field.name: row[field.name] for field in fields(cls)})

    def to_frame(self) -> "pd.DataFrame":
        """Return the result as a pandas DataFrame of one row.

        Returns
        -------
        pandas.DataFrame

        Examples
        --------
        >>> Test(statistic=1.5, df=2.0, p_value=0.47).to_frame().shape
        (1, 4)
        """
        return self._table().to_frame()

    def _table(self) -> Table:
        values = {field.name: getattr(self, field.name) for field in fields(self)}
        return Table(
            {
                name: np.array([value]) if isinstance(value, float) else [value]
                for name, value in values.items()
            }
        )

    def __str__(self) -> str:
        return repr(self._table())

    def _repr_html_(self) -> str:
        return self._table()._repr_html_()


@dataclass(frozen=True)
class Interval(_Result):
    """An estimate with a two-sided interval.

    Attributes
    ----------
    estimate : float
        The quantile, mean or function of them. NaN where survivors of a proof load hide it.
    lower, upper : float
        The limits. One that does not exist is infinite.
    method : str
        The method that was asked for.
    effective_size : float
        How many independent specimens would give this precision without pooling.
    notes : tuple of str
        What applied to this result; see `drm.model.notes.MEANINGS`.
    reason : str or None
        Why a limit or the estimate does not exist.

    Examples
    --------
    >>> import numpy as np, drm
    >>> a, b = np.random.default_rng(7).weibull(4.5, (2, 300))
    >>> fit = drm.fit({2023: 46 * a, 2024: 33 * b})
    >>> interval = fit.interval(2023, 0.05)

    True
    """

    estimate: float
    lower: float
    upper: float
    method: str
    effective_size: float
    notes: tuple[str, ...]
    reason: str | None


@dataclass(frozen=True)
class Check(Interval):
    """The result of comparing a sample's quantile or mean with a required minimum.

    Attributes
    ----------
    estimate, lower, upper, method, effective_size, notes, reason
        As in an `Interval`, but each limit is one-sided.
    minimum : float
        The least value that the standard allows.
    confidence : float
        The confidence of each limit. It is raised while a sample is short of its planned size.
    verdict : {"pass", "fail", "inconclusive"}
        "pass" if `lower` reaches the minimum, and "fail" if `upper` is under it.
    tolerance_limit : float
        The sample's own nonparametric 75% lower limit, as the trade computes it; NaN for a mean.
    specimens_needed : float
        About how many specimens in all would settle an inconclusive check; otherwise NaN.
        It is NaN too where the estimate is so near the minimum that no practical size would.

    Examples
    --------
    >>> import numpy as np, drm
    >>> a, b = np.random.default_rng(7).weibull(4.5, (2, 300))
    >>> fit = drm.fit({2023: 46 * a, 2024: 33 * b})
    >>> check = fit.check(2024, 0.05, minimum=22.0)
    >>> check.verdict, check.upper < check.minimum
    ('fail', True)
    """

    minimum: float
    confidence: float
    verdict: str
    tolerance_limit: float
    specimens_needed: float


@dataclass(frozen=True)
class WindowCheck(Check):
    """The result of a check that was allowed to use `earlier` samples of the same series.

    Attributes
    ----------
    window_from : hashable or None
        The key of the oldest sample that was judged together with this one. It is None if no
        earlier sample was used, and a note then says why.
    window_n : int or None
        The specimens of all the joined samples, this one's included.
    """

    window_from: Hashable | None
    window_n: int | None


@dataclass(frozen=True)
class Difference(_Result):
    """The difference between two samples' quantiles or means.

    Attributes
    ----------
    estimate : float
        The difference.
    lower, upper : float
        Its two-sided interval; infinite where there is no usable variance.
    p_value : float
        The two-sided p-value for the hypothesis of no difference, not adjusted for other
        comparisons. It is NaN if there is no interval.
    method : str
        The method that was asked for.
    notes : tuple of str
        What applied to either sample; see `drm.model.notes.MEANINGS`.
    reason : str or None
        Why there is no interval.

    Examples
    --------
    >>> import numpy as np, drm
    >>> a, b = np.random.default_rng(7).weibull(4.5, (2, 300))
    >>> fit = drm.fit({2023: 46 * a, 2024: 33 * b})
    >>> change = fit.difference(2024, 2023, 0.05)
    >>> change.estimate < 0 and change.p_value < 0.05
    True
    """

    estimate: float
    lower: float
    upper: float
    p_value: float
    method: str
    notes: tuple[str, ...]
    reason: str | None


@dataclass(frozen=True)
class Test(_Result):
    """The result of a hypothesis test.

    Attributes
    ----------
    statistic : float
        Larger values speak against the hypothesis.
    df : float
        The degrees of freedom; NaN for a bootstrap test.
    p_value : float
        NaN where the test cannot be made.
    reason : str or None
        Why the test cannot be made.

    Examples
    --------
    >>> import numpy as np, drm
    >>> a, b = np.random.default_rng(7).weibull(4.5, (2, 300))
    >>> fit = drm.fit({2023: 46 * a, 2024: 33 * b})
    >>> test = fit.equality_test()
    >>> test.df, test.p_value < 0.05
    (2.0, True)
    """

    __test__ = False  # pytest would otherwise collect it from a module that imports it

    statistic: float
    df: float
    p_value: float
    reason: str | None = None
