"""Adding many rows to a table, by the fastest way that each database has."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import chain, islice
from typing import Any

import sqlalchemy as sa

_ROWS_PER_STATEMENT = 32  # SQLite takes many rows in a statement twice as fast as one


def add_columns(db: sa.Connection, table: sa.Table, columns: Mapping[str, Iterable[Any]]) -> None:
    """Insert rows that are given as {column's name: values}.

    Each value is first converted by its column's SQLAlchemy type, as an ordinary insert would do.
    """
    converted = []
    for name, values in columns.items():
        kind = table.c[name].type
        convert = kind.dialect_impl(db.dialect).bind_processor(db.dialect)
        converted.append(map(convert, values) if convert else values)
    add_rows(db, table, list(columns), zip(*converted, strict=True))


def add_rows(
    db: sa.Connection, table: sa.Table, names: Sequence[str], rows: Iterable[tuple[Any, ...]]
) -> None:
    """Insert rows, each a tuple of values for the columns `names`.

    The values are not converted, so they must be of types that the database's driver accepts.
    """
    into = f"{table.name} ({', '.join(names)})"
    if db.dialect.name == "sqlite":
        _insert(db, into, len(names), rows)
    else:
        _copy(db, into, rows)


def _insert(db: sa.Connection, into: str, width: int, rows: Iterable[tuple[Any, ...]]) -> None:
    start, placeholders = f"INSERT INTO {into} VALUES ", f"({', '.join('?' * width)})"
    values, step = chain.from_iterable(rows), _ROWS_PER_STATEMENT * width
    while chunk := tuple(islice(values, step * 1000)):
        whole = len(chunk) - len(chunk) % step
        if whole:
            groups = [chunk[n : n + step] for n in range(0, whole, step)]
            db.exec_driver_sql(start + ", ".join([placeholders] * _ROWS_PER_STATEMENT), groups)
        if rest := chunk[whole:]:
            db.exec_driver_sql(start + ", ".join([placeholders] * (len(rest) // width)), rest)


def _copy(db: sa.Connection, into: str, rows: Iterable[tuple[Any, ...]]) -> None:
    import psycopg

    statement = f"COPY {into} FROM STDIN"
    driver: Any = db.connection.driver_connection
    try:
        with driver.cursor() as cursor, cursor.copy(statement) as copy:
            for row in rows:
                copy.write_row(row)
    except psycopg.Error as error:
        raise sa.exc.DBAPIError(statement, None, error) from None
