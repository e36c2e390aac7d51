"""Reading typed records from the tables, and adding them."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any, TypeVar

import sqlalchemy as sa

from drm.store.database import Connection, last_id

R = TypeVar("R")


def select(db: Connection, record_type: type[R], query: sa.Executable, **more: Any) -> list[R]:
    """The rows of a query as records. `more` gives the fields that the query does not."""
    result = db.execute(query)
    names = [str(name) for name in result.keys()]  # noqa: SIM118
    return [record_type(**dict(zip(names, row, strict=True)), **more) for row in result]


def insert(db: Connection, table: sa.Table, records: Iterable[R]) -> list[R]:
    """Add records to a table with ids, and return them numbered without gaps."""
    first = last_id(db, table) + 1
    numbered: list[Any] = [replace(r, id=n) for n, r in enumerate(records, first)]  # type: ignore[type-var]
    if numbered:
        names = table.c.keys()
        db.execute(table.insert(), [{name: getattr(r, name) for name in names} for r in numbered])
    return numbered


def insert_parts(db: Connection, table: sa.Table, parts: Iterable[Any], **owner: int) -> None:
    """Add the records of one fit or run, to a table whose key is its id and their position."""
    names = [column.name for column in table.c if not column.primary_key]
    new = [
        {name: getattr(part, name) for name in names} | owner | {"position": position}
        for position, part in enumerate(parts)
    ]
    if new:
        db.execute(table.insert(), new)


def parts_query(table: sa.Table, owner_id: int) -> sa.Select[Any]:
    """The query for what `insert_parts` added."""
    owner, position = table.primary_key
    query = sa.select(*(column for column in table.c if not column.primary_key))
    return query.where(owner == owner_id).order_by(position)
