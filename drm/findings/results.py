"""A run's results as plain rows, and how to select among them."""

from collections.abc import Iterable
from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Any

from drm.domain.names import name_key
from drm.settings import Settings

Row = dict[str, Any]

SCOPES = ("mill", "region", "all")  # finest first
POOL = ("product", "property", "scope")
SERIES = (*POOL, "region", "mill")
SAMPLE = (*SERIES, "year")
KINDS = ("samples", "estimates", "checks", "changes", "trends")


def key(row: Row, names: Iterable[str]) -> tuple[Any, ...]:
    return tuple(row[name] for name in names)


def sortable(values: Iterable[Any]) -> tuple[Any, ...]:
    """A sort key for values that may be None, which puts "Mill 2" before "Mill 10"."""
    return tuple((value is not None, _natural(value)) for value in values)


def _natural(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    stem = value.rstrip("0123456789")
    return stem.casefold(), len(value) - len(stem), value


def level_of(row: Row) -> float | str:
    """What the row is about: the level of a quantile, or "mean"."""
    return "mean" if row["quantile"] is None else row["quantile"]


@dataclass(frozen=True)
class Filters:
    """The filters of the listings. An empty one lets everything through."""

    product: tuple[str, ...] = ()
    property: tuple[str, ...] = ()
    scope: tuple[str, ...] = ()
    region: tuple[str, ...] = ()
    mill: tuple[str, ...] = ()
    year: tuple[int, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.given)

    @cached_property
    def given(self) -> dict[str, tuple[Any, ...]]:
        values = {field.name: getattr(self, field.name) for field in fields(self)}
        return {name: wanted for name, wanted in values.items() if wanted}

    @cached_property
    def _keys(self) -> dict[str, set[str]]:
        return {name: {name_key(str(v)) for v in wanted} for name, wanted in self.given.items()}

    def matches(self, row: Row) -> bool:
        """Whether the row passes every filter on a field that it has."""
        return all(
            row[name] is not None and name_key(str(row[name])) in wanted
            for name, wanted in self._keys.items()
            if name in row
        )

    def select(self, rows: Iterable[Row]) -> list[Row]:
        return [row for row in rows if self.matches(row)]

    def absent(self, name: str, values: Iterable[Any]) -> list[Any]:
        """Those of one filter's values that are not among these."""
        present = {name_key(str(value)) for value in values}
        return [wanted for wanted in self.given[name] if name_key(str(wanted)) not in present]


@dataclass(frozen=True)
class Results:
    """All that one run reported. The rows are those of the listings of the same names."""

    run: Row
    pools: list[Row]
    samples: list[Row]
    estimates: list[Row]
    checks: list[Row]
    changes: list[Row]
    trends: list[Row]

    @cached_property
    def settings(self) -> Settings:
        """The settings that the run had."""
        return Settings.of_run(self.run)

    def select(self, filters: Filters) -> "Results":
        rows: dict[str, Any] = {kind: filters.select(getattr(self, kind)) for kind in KINDS}
        shown = {key(sample, POOL) for sample in rows["samples"]}
        pools = [pool for pool in self.pools if key(pool, POOL) in shown]
        return replace(self, pools=pools, **rows)
