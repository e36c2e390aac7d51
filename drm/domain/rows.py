"""Convert dataclass records to and from plain rows and columns, and hash plain values."""

import hashlib
import json
from collections.abc import Collection, Iterable, Sequence
from dataclasses import MISSING, fields, is_dataclass
from datetime import date
from functools import cache
from operator import attrgetter
from typing import Any, TypeVar

R = TypeVar("R")

Row = dict[str, Any]
Columns = dict[str, Sequence[Any]]  # many rows, as a sequence for each field


def as_row(record: Any, **more: Any) -> Row:
    """Convert a record to a dictionary of plain values, and add `more`. Notes become one text."""
    row = {name: getattr(record, name) for name in field_names(type(record))}  # type: ignore[arg-type]
    for name, value in row.items():
        if type(value) is tuple:
            row[name] = ", ".join(value) if name == "notes" else as_list(value)
    return row | more


def filled(record: Any, but: Collection[str] = ()) -> Row:
    """Return the fields of a record that are not None, except those named in `but`."""
    return {n: value for n, value in as_row(record).items() if value is not None and n not in but}


@cache
def field_names(record_type: type) -> tuple[str, ...]:
    return tuple(field.name for field in fields(record_type))


def as_list(items: tuple[Any, ...]) -> list[Any]:
    """Convert a tuple to a list for JSON. Each record in it becomes a dictionary."""
    return [filled(item) if is_dataclass(item) else item for item in items]


def columns_of(records: Sequence[Any], names: Iterable[str]) -> Columns:
    """Return the named fields of the records, as a list of values for each field."""
    return {name: list(map(attrgetter(name), records)) for name in names}


def records_of(record_type: type[R], columns: Columns, **shared: Any) -> list[R]:
    """Make a record from each row of the columns. `shared` gives fields that all have in common.

    It fills in the fields directly, which is four times as fast as a frozen dataclass's `__init__`.
    """
    known = {field.name: field.default for field in fields(record_type)}  # type: ignore[arg-type]
    start = known | dict.fromkeys(columns) | shared
    if wrong := [name for name, value in start.items() if value is MISSING or name not in known]:
        raise TypeError(f"{record_type.__name__} lacks, or has no field for: {', '.join(wrong)}")
    records, names = [], list(columns)
    for values in zip(*columns.values(), strict=True):
        records.append(record := object.__new__(record_type))
        record.__dict__.update(start)
        record.__dict__.update(zip(names, values))  # noqa: B905
    return records


def digest(*parts: Any) -> str:
    """Hash plain values, dates and times with SHA-256.

    Stored digests depend on the exact JSON text that is hashed, so it must never change.
    """
    text = json.dumps(parts, sort_keys=True, default=_as_text)
    return hashlib.sha256(text.encode()).hexdigest()


def _as_text(value: Any) -> str:
    if not isinstance(value, date):
        raise TypeError(f"{type(value).__name__} has no place in a digest")
    return value.isoformat()
