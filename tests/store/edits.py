"""Edit each column of a small database in several ways, to see whether `drm verify` notices.

The tests try a seeded part of the edits. `python -m tests.store.edits` tries them all, on SQLite
and on PostgreSQL, and prints those that went unnoticed.
"""

import json
import logging
import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, datetime, timedelta
from pathlib import Path
from typing import NamedTuple

import sqlalchemy as sa

from drm.monitor.audit.integrity import UNREADABLE, alterations
from drm.settings import config
from drm.store import stored_form, tables
from drm.store.database import Database
from tests.servers.postgresql import running
from tests.store.freeze import fill
from tests.workspace import TODAY, Workspace, set_clock


class Edit(NamedTuple):
    table: str
    column: str
    name: str
    statement: str
    parameters: dict


def json_variants(text):
    value = json.loads(text)
    yield "spaces", text + " "
    yield "JSON null", "null"
    yield "other container", "[]" if isinstance(value, dict) else "{}"
    yield "other digit", re.sub(r"\d(?=\D*$)", lambda digit: str(int(digit[0]) % 9 + 1), text)
    yield "1 for true", text.replace("true", "1", 1)
    if isinstance(value, dict) and value:
        yield "duplicate key", f'{{"{next(iter(value))}": "forged", {text[1:]}'
        yield "keys reversed", json.dumps(dict(reversed(value.items())))
    elif value:
        yield "item dropped", json.dumps(value[:-1])


def variants(column, value, on_sqlite):
    """Other values for a cell, each with a name. Some differ only in their stored form."""
    sql_type = getattr(column.type, "impl_instance", column.type)
    yield "null", None
    if isinstance(sql_type, sa.JSON):
        yield from json_variants(value or "[]")
    elif isinstance(sql_type, sa.DateTime | sa.Date):
        parse = (datetime if isinstance(sql_type, sa.DateTime) else date).fromisoformat
        text = str(value or "2026-01-01")
        yield "a day later", str(parse(text) + timedelta(days=1))
        if on_sqlite:
            yield "T", text.replace(" ", "T")
            yield "zone", f"{text}+00:00"
            yield "no dashes", text.replace("-", "")
        else:
            yield "infinity", "infinity"
    elif isinstance(sql_type, sa.Boolean):
        yield from (("true", True), ("false", False))
        if on_sqlite:
            yield from (("two", 2), ("word", "yes"))
    elif isinstance(sql_type, sa.Integer):
        number = value or 0
        yield from (("plus one", number + 1), ("minus one", number - 1), ("huge", 2**31 - 1))
        if on_sqlite:
            yield from (("fraction", number + 0.5), ("underscore", f"0_{number}"))
    elif isinstance(sql_type, sa.Float):
        yield "slightly more", (value or 0) * (1 + 1e-12) + 1e-12
        yield ("underscore", f"0_{value or 0!r}") if on_sqlite else ("NaN", float("nan"))
        if on_sqlite:
            yield "NaN as text", "nan"
    elif isinstance(sql_type, sa.LargeBinary):
        yield from (("cut short", value[:-1]), ("longer", value + b"\0"))
    else:
        yield from (("longer", f"{value or ''} "), ("empty", ""))
    if on_sqlite and not isinstance(sql_type, sa.LargeBinary):
        yield "bytes", str(value).encode()


def edits_of(db, table) -> Iterator[Edit]:
    """Edit each column in a row with a value and in one without, and add and delete rows."""
    on_sqlite, key = db.dialect.name == "sqlite", [column.name for column in table.primary_key]
    cells = ", ".join(
        f'CAST("{column.name}" AS TEXT) AS "{column.name}"'
        if isinstance(getattr(column.type, "impl_instance", column.type), sa.JSON)
        else f'"{column.name}"'
        for column in table.c
    )
    query = sa.text(f"SELECT {cells} FROM {table.name} ORDER BY {', '.join(key)}")
    rows = db.execute(query).mappings().all()
    where = " AND ".join(f"{name} = :{name}" for name in key)

    def edit(column, name, statement, row, **parameters):
        parameters |= {name: row[name] for name in key}
        return Edit(table.name, column, name, f"{statement} WHERE {where}", parameters)

    for column in table.c:
        for row in {row[column.name] is None: row for row in rows}.values():
            for name, value in variants(column, row[column.name], on_sqlite):
                if value != row[column.name]:
                    statement = f'UPDATE {table.name} SET "{column.name}" = :new'
                    name += " for null" if row[column.name] is None else ""
                    yield edit(column.name, name, statement, row, new=value)
    for name, row in zip(("first", "last"), rows[:1] + rows[-1:], strict=False):
        yield edit("", f"{name} row deleted", f"DELETE FROM {table.name}", row)
    for changed in key if rows else ():
        for step in (1, 1000):
            other = f"{changed} + {step}" if isinstance(rows[-1][changed], int) else f"'{step}'"
            copy = ", ".join(other if c.name == changed else f'"{c.name}"' for c in table.c)
            names = ", ".join(f'"{column.name}"' for column in table.c)
            statement = f"INSERT INTO {table.name} ({names}) SELECT {copy} FROM {table.name}"
            yield edit("", f"row copied to {changed} + {step}", statement, rows[-1])


class Forger:
    """Edits a workspace's database as its owner could, and puts it back after each edit."""

    def __init__(self, workspace):
        self.workspace = workspace
        url = workspace.url.replace("postgresql:", "postgresql+psycopg:")
        self._db = sa.create_engine(url, poolclass=sa.NullPool).connect()
        if self._db.dialect.name == "sqlite":
            self._run("PRAGMA synchronous = OFF")
            query = "SELECT name FROM sqlite_master WHERE type = 'trigger'"
            self._run(*(f"DROP TRIGGER {name}" for name in self._db.scalars(sa.text(query)).all()))
        else:
            self._run("SET session_replication_role = replica")  # no triggers, no foreign keys
        for name in tables.metadata.tables:
            self._run(f"CREATE TEMPORARY TABLE saved_{name} AS SELECT * FROM {name}")
        self.edits = [e for t in tables.metadata.tables.values() for e in edits_of(self._db, t)]
        self._db.commit()

    def close(self):
        self._db.close()

    @contextmanager
    def applied(self, edit):
        """Make an edit for the length of the block. Yields False if the database refuses it."""
        try:
            self._db.execute(sa.text(edit.statement), edit.parameters)
            self._db.commit()
        except sa.exc.IntegrityError:
            self._db.rollback()
            yield False
            return
        try:
            yield True
        finally:
            name = edit.table
            self._run(f"DELETE FROM {name}", f"INSERT INTO {name} SELECT * FROM saved_{name}")

    def unnoticed(self, edits):
        """The edits that the checks before the recomputation miss, and that a reader could see."""
        missed = []
        with Database(config.load(self.workspace.config), create=False) as database:
            assert not is_noticed(database)
            for edit in edits:
                with self.applied(edit) as is_made:
                    if is_made and not is_harmless(edit) and not is_noticed(database, edit.table):
                        missed.append(edit[:3])
        return missed

    def _run(self, *statements):
        for statement in statements:
            self._db.exec_driver_sql(statement)
        self._db.commit()


def is_noticed(database, table=None):
    """Whether verify's checks find anything. For speed they stop at the first problem."""
    try:
        if table and any(stored_form.irregularities_of(database, tables.metadata.tables[table])):
            return True
        return any(alterations(database, None)) or any(stored_form.irregularities(database))
    except UNREADABLE:
        return True


def is_harmless(edit):
    """Whether an edit leaves all that any reader gets as it was."""
    return (
        # Packed arrays are only a copy, which the next run makes again from the rows.
        (edit.table == "packed_specimens" and edit.name.endswith("row deleted"))
        # These are read by key. In a layout or the settings, the order has a meaning.
        or (edit.name == "keys reversed" and edit.column not in ("layout", "settings"))
        # This only says which run stores the notices. The digest covers the notices themselves.
        or edit.column == "notices_of"
    )


def main():
    set_clock(TODAY)
    logging.disable(logging.INFO)
    with tempfile.TemporaryDirectory() as scratch, running() as server:
        for name, url in (("sqlite", None), ("postgresql", server.url())):
            workspace = Workspace(Path(scratch, name), url)
            fill(workspace)
            forger = Forger(workspace)
            missed = forger.unnoticed(forger.edits)
            print(f"{name}: {len(missed)} of {len(forger.edits)} unnoticed", *missed, sep="\n")
            forger.close()


if __name__ == "__main__":
    main()
