"""Selecting records by product, property, place and year."""

from collections.abc import Iterable
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any, TypeVar

from drm.domain.names import loose_key

T = TypeVar("T")


@dataclass(frozen=True)
class Filters:
    """The values of --product, --mill and so on. A field without values matches everything.

    Names match whatever their case and spacing.
    """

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
        """Return whether a record or key passes the filters. Fields that it lacks are ignored."""
        return all(
            (value := getattr(record, name)) is not None and loose_key(str(value)) in wanted
            for name, wanted in self._keys.items()
            if hasattr(record, name)
        )

    def select(self, records: Iterable[T]) -> list[T]:
        return list(filter(self.matches, records) if self else records)

    def absent(self, name: str, values: Iterable[Any]) -> list[Any]:
        """Return the values given for the filter `name` that match none of `values`."""
        present = {loose_key(str(value)) for value in values}
        return [wanted for wanted in self.given[name] if loose_key(str(wanted)) not in present]
