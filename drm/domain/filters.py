"""Selecting records by product, property, place and year."""

from collections.abc import Iterable
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any, TypeVar

from drm.domain.names import loose_key

T = TypeVar("T")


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
        return {name: {loose_key(str(v)) for v in wanted} for name, wanted in self.given.items()}

    def matches(self, record: object) -> bool:
        """Whether a record or a key passes every filter on a field that it has."""
        return all(
            (value := getattr(record, name)) is not None and loose_key(str(value)) in wanted
            for name, wanted in self._keys.items()
            if hasattr(record, name)
        )

    def select(self, records: Iterable[T]) -> list[T]:
        return list(filter(self.matches, records) if self else records)

    def absent(self, name: str, values: Iterable[Any]) -> list[Any]:
        """Those of one filter's values that are not among these."""
        present = {loose_key(str(value)) for value in values}
        return [wanted for wanted in self.given[name] if loose_key(str(wanted)) not in present]
