"""Helpers that read rows as dataclass records, and add records or rows to a table."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import repeat
from typing import Any, TypeVar

import sqlalchemy as sa

from drm.domain.rows import Columns, Row

R = TypeVar("R")


def select(db: sa.Connection, record_type: type[R], query: sa.Executable) -> list[R]:
    """Run a query, and return a record for each row."""
    result = db.execute(query)
    names = [str(name) for name in result.keys()]  # noqa: SIM118
    return [record_type(**dict(zip(names, row, strict=True))) for row in result]


def columns(db: sa.Connection, query: sa.Select[Any], **parameters: Any) -> Columns:
    """Run a query, and return the values of each column by its name."""
    result = db.execute(query, parameters)
    names, rows = map(str, result.keys()), result.all()
    return dict(zip(names, zip(*rows, strict=True) if rows else repeat(()), strict=False))


def insert(db: sa.Connection, table: sa.Table, records: Iterable[R]) -> list[R]:
    """Add records to a table, and return them with their ids, which follow on without gaps."""
    first = last_id(db, table) + 1
    numbered: list[Any] = [replace(r, id=n) for n, r in enumerate(records, first)]  # type: ignore[type-var]
    if numbered:
        names = table.c.keys()
        db.execute(table.insert(), [{name: getattr(r, name) for name in names} for r in numbered])
    return numbered


def append(db: sa.Connection, table: sa.Table, new: Sequence[Row]) -> None:
    """Add rows to a table. If it has ids, they are assigned without gaps."""
    if new and "id" in table.c:
        new = [row | {"id": n} for n, row in enumerate(new, last_id(db, table) + 1)]
    if new:
        db.execute(table.insert(), new)


def last_id(db: sa.Connection, table: sa.Table) -> int:
    """Return the highest id in a table, or 0 if it is empty."""
    return db.scalar(sa.select(sa.func.max(table.c.id))) or 0
