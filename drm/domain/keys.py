"""What identifies a pool, a series and a sample, and the order in which they are listed."""

import builtins
from collections.abc import Callable, Iterable
from typing import Any, Literal, NamedTuple, TypeVar

T = TypeVar("T")
K = TypeVar("K")

SCOPES = ("mill", "region", "all")  # finest first

Level = float | Literal["mean"]  # what is estimated; a float is the level of a quantile


class Place(NamedTuple):
    """A mill, a region, or all boards together.

    `mill` is None at the scope "region". Both `region` and `mill` are None at the scope "all".
    """

    scope: str
    region: str | None
    mill: str | None


class PlaceYear(NamedTuple):
    """The region, mill and year that identify a sample within its pool, as the model's key."""

    region: str | None
    mill: str | None
    year: int


class PoolKey(NamedTuple):
    """The samples that are fitted together."""

    product: str | None
    property: str
    scope: str


class SeriesKey(NamedTuple):
    """One place's samples over the years."""

    product: str | None
    property: str
    scope: str
    region: str | None
    mill: str | None

    @builtins.property
    def place(self) -> Place:
        return Place(self.scope, self.region, self.mill)

    def in_year(self, year: int) -> "SampleKey":
        return SampleKey(*self, year)


class SampleKey(NamedTuple):
    """The values of one product, property, place and year."""

    product: str | None
    property: str
    scope: str
    region: str | None
    mill: str | None
    year: int

    @classmethod
    def of(cls, record: object) -> "SampleKey":
        """Build the key from a record's attributes `product`, `property`, `scope` and so on."""
        return cls(*(getattr(record, name) for name in cls._fields))

    @builtins.property
    def pool(self) -> PoolKey:
        return PoolKey(self.product, self.property, self.scope)

    @builtins.property
    def series(self) -> SeriesKey:
        return SeriesKey(self.product, self.property, self.scope, self.region, self.mill)

    @builtins.property
    def place_year(self) -> PlaceYear:
        return PlaceYear(self.region, self.mill, self.year)


def grouped(records: Iterable[T], key: Callable[[T], K]) -> dict[K, list[T]]:
    """Group records into lists by `key(record)`, keeping their original order."""
    groups: dict[K, list[T]] = {}
    for record in records:
        groups.setdefault(key(record), []).append(record)
    return groups


def sortable(values: Iterable[Any]) -> tuple[Any, ...]:
    """A sort key for values that may be None, which puts "Mill 2" before "Mill 10"."""
    return tuple((value is not None, _natural(value)) for value in values)


def _natural(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    stem = value.rstrip("0123456789")
    return stem.casefold(), len(value) - len(stem), value
