"""The specimens of batches, moved in bulk."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, nullcontext
from itertools import chain, islice, repeat
from typing import Any

import sqlalchemy as sa

from drm.domain.inputs import Batch
from drm.domain.specimens import ATTRIBUTES, Specimens
from drm.store import tables as t
from drm.store.database import Connection

_ROWS_PER_STATEMENT = 64
_MANY = 10_000  # specimens


def add(db: Connection, batches: Mapping[int, Specimens]) -> None:
    """Store the specimens of each batch id."""
    lists = {batch_id: specimens.to_lists() for batch_id, specimens in batches.items()}
    for names in {tuple(columns) for columns in lists.values()}:
        records = chain.from_iterable(
            zip(repeat(batch_id), range(len(columns["value"])), *columns.values())
            for batch_id, columns in lists.items()
            if tuple(columns) == names
        )
        if db.dialect.name != "sqlite":
            _copy(db, ("batch_id", "position", *names), records)
            continue
        with _unguarded(db) if sum(map(len, batches.values())) > _MANY else nullcontext():
            _insert(db, ("batch_id", "position", *names), records)


def read(
    db: Connection, batches: Iterable[Batch], attributes: Iterable[str] = ATTRIBUTES
) -> Iterator[Specimens]:
    """Each batch's specimens, with their values, their rows and these attributes."""
    names = list(dict.fromkeys(("value", "file_row", *attributes)))
    return map(Specimens.from_lists, read_columns(db, batches, names))


def read_columns(
    db: Connection, batches: Iterable[Batch], names: Sequence[str]
) -> Iterator[dict[str, list[Any]]]:
    """These columns of each batch's specimens, as the database's driver gives them."""
    query = (
        sa.select(*(t.specimens.c[name] for name in names))
        .where(t.specimens.c.batch_id == sa.bindparam("batch_id"))
        .order_by(t.specimens.c.position)
    )
    for batch in batches:
        with db.execute(query, {"batch_id": batch.id}) as result:
            cells = list(chain.from_iterable(result.cursor.fetchall()))  # makes no Row objects
        yield {name: cells[n :: len(names)] for n, name in enumerate(names)}


@contextmanager
def _unguarded(db: Connection) -> Iterator[None]:
    """Lift SQLite's trigger against INSERT OR REPLACE, which nearly doubles the time of an insert.

    No other connection sees it lifted, and a failed transaction brings it back.
    """
    query = "SELECT sql FROM sqlite_master WHERE name = 'specimens_no_replace'"
    trigger = db.exec_driver_sql(query).scalar()
    db.exec_driver_sql("DROP TRIGGER IF EXISTS specimens_no_replace")
    yield
    if trigger:
        db.exec_driver_sql(trigger)


def _insert(db: Connection, names: Sequence[str], records: Iterator[tuple[Any, ...]]) -> None:
    """SQLite takes many rows in a statement twice as fast as one."""
    start = f"INSERT INTO specimens ({', '.join(names)}) VALUES "
    one = f"({', '.join('?' * len(names))})"
    width = _ROWS_PER_STATEMENT * len(names)
    values = chain.from_iterable(records)
    while chunk := tuple(islice(values, width * 1000)):
        whole = len(chunk) - len(chunk) % width
        if whole:
            groups = [chunk[n : n + width] for n in range(0, whole, width)]
            db.exec_driver_sql(start + ", ".join([one] * _ROWS_PER_STATEMENT), groups)
        if rest := chunk[whole:]:
            db.exec_driver_sql(start + ", ".join([one] * (len(rest) // len(names))), rest)


def _copy(db: Connection, names: Sequence[str], records: Iterator[tuple[Any, ...]]) -> None:
    import psycopg

    statement = f"COPY specimens ({', '.join(names)}) FROM STDIN"
    driver: Any = db.connection.driver_connection
    try:
        with driver.cursor() as cursor, cursor.copy(statement) as copy:
            for record in records:
                copy.write_row(record)
    except psycopg.Error as error:
        raise sa.exc.DBAPIError(statement, None, error) from None
