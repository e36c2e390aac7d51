"""The specimens of batches, moved in bulk."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import chain, islice, repeat
from typing import Any

import sqlalchemy as sa

from drm.store import tables as t
from drm.store.database import Connection

Columns = dict[str, Sequence[Any]]  # equal-length columns of one batch, by name

FIELDS = ("value", "file_row", "sheet", "lot", "specimen")
_ROWS_PER_STATEMENT = 64


def add(db: Connection, batches: Mapping[int, Columns]) -> None:
    """Store each batch's columns. A column that is left out is null."""
    for names in {tuple(columns) for columns in batches.values()}:
        records = chain.from_iterable(
            zip(repeat(batch_id), range(len(columns["value"])), *columns.values())
            for batch_id, columns in batches.items()
            if tuple(columns) == names
        )
        write = _insert if db.dialect.name == "sqlite" else _copy
        write(db, ("batch_id", "position", *names), records)


def read(
    db: Connection, batch_ids: Sequence[int], names: Sequence[str] = FIELDS
) -> Iterator[tuple[int, Columns]]:
    """Each batch's id and columns, in the order asked for."""
    query = (
        sa.select(*(t.specimens.c[name] for name in names))
        .where(t.specimens.c.batch_id == sa.bindparam("batch_id"))
        .order_by(t.specimens.c.position)
    )
    for batch_id in batch_ids:
        records = db.execute(query, {"batch_id": batch_id}).all()
        columns = zip(*records, strict=True) if records else [() for _ in names]
        yield batch_id, dict(zip(names, columns, strict=True))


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
