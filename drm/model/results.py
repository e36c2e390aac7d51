"""The results of the scalar forms. Their fields are the columns of the whole-pool tables."""

from dataclasses import dataclass, fields
from typing import TYPE_CHECKING, Self

import numpy as np

from drm.model.table import Table

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True)
class _Result:
    @classmethod
    def _from(cls, table: Table) -> Self:
        row = next(iter(table))
        return cls(**{field.name: row[field.name] for field in fields(cls)})

    def to_frame(self) -> "pd.DataFrame":
        return self._table().to_frame()

    def _table(self) -> Table:
        values = {field.name: getattr(self, field.name) for field in fields(self)}
        return Table({k: np.array([v]) if isinstance(v, float) else [v] for k, v in values.items()})

    def __str__(self) -> str:
        return repr(self._table())

    def _repr_html_(self) -> str:
        return self._table()._repr_html_()


@dataclass(frozen=True)
class Interval(_Result):
    """An estimate with limits. A limit that does not exist is infinite, and `reason` says why."""

    estimate: float
    lower: float
    upper: float
    method: str
    effective_size: float
    notes: tuple[str, ...]
    reason: str | None


@dataclass(frozen=True)
class Check(Interval):
    """A sample held against a minimum. Each limit is one-sided."""

    minimum: float
    confidence: float
    verdict: str
    tolerance_limit: float
    specimens_needed: float


@dataclass(frozen=True)
class Difference(_Result):
    """One sample's quantile or mean less another's, with a two-sided p-value for no difference."""

    estimate: float
    lower: float
    upper: float
    p_value: float
    method: str
    notes: tuple[str, ...]
    reason: str | None


@dataclass(frozen=True)
class Test(_Result):
    """A test of a hypothesis. Where it cannot be made, `p_value` is NaN and `reason` says why."""

    __test__ = False  # pytest would otherwise collect it from a module that imports it

    statistic: float
    df: float
    p_value: float
    reason: str | None = None
