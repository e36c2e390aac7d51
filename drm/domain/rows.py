"""Records as they leave the program: in listings, in digests, and to the callers of the flows."""

from dataclasses import fields, is_dataclass
from functools import cache
from typing import Any

Row = dict[str, Any]


def as_row(record: Any, **more: Any) -> Row:
    """A record's fields by name, as plain values. Its notes become one text."""
    row = {name: getattr(record, name) for name in field_names(type(record))}  # type: ignore[arg-type]
    for name, value in row.items():
        if type(value) is tuple:
            row[name] = ", ".join(value) if name == "notes" else as_list(value)
    return row | more


@cache
def field_names(record_type: type) -> tuple[str, ...]:
    return tuple(field.name for field in fields(record_type))


def as_list(items: tuple[Any, ...]) -> list[Any]:
    """A tuple as a list, and each record in it as its fields that hold a value."""
    return [
        {name: v for name, v in as_row(item).items() if v is not None}
        if is_dataclass(item)
        else item
        for item in items
    ]
