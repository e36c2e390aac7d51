"""Read a database's format, and upgrade it with the Alembic migrations in sql/."""

from functools import cache
from importlib import resources
from typing import NamedTuple

import sqlalchemy as sa

from drm.errors import StoreError
from drm.store import tables

HEAD = "0004"  # stated here so that a current database opens without importing Alembic
VERSION_TABLE = "alembic_version"


class Schema(NamedTuple):
    """The tables and views of a database."""

    tables: dict[str, set[str]]  # the names of each table's columns
    views: dict[str, str]  # each view's SQL, as the database gives it


def format_of(db: sa.Connection, name: str) -> str | None:
    """Read the database's format, or None if it has none of our tables.

    Raises StoreError if it is another application's, or from a newer version.
    """
    present = set(sa.inspect(db).get_table_names())
    if not {VERSION_TABLE, tables.run_fits.name} <= present:
        if taken := present & {VERSION_TABLE, *tables.metadata.tables}:
            raise StoreError(
                f"The database {name} belongs to another application: it has a table "
                f"{min(taken)} that drm-monitor did not make. Give drm-monitor a database of "
                "its own."
            )
        return None
    revision = db.scalar(sa.select(sa.column("version_num")).select_from(sa.table(VERSION_TABLE)))
    if revision and not (revision.isdigit() and revision <= HEAD):
        raise StoreError(
            f"The database {name} is from a newer version of drm-monitor (format {revision}; "
            f"this version reads up to {HEAD}). Upgrade drm-monitor."
        )
    return revision


def upgrade(db: sa.Connection, to_format: str = HEAD) -> None:
    """Apply the missing migrations inside the caller's transaction."""
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": db})
    config.set_main_option("script_location", str(resources.files("drm.sql")).replace("%", "%%"))
    command.upgrade(config, to_format)


def read_schema(db: sa.Connection) -> Schema:
    """Read which of our tables a database has, and all of its views."""
    inspector = sa.inspect(db)
    columns = {
        name: {column["name"] for column in inspector.get_columns(name)}
        for name in inspector.get_table_names()
        if name in tables.metadata.tables
    }
    views = {name: inspector.get_view_definition(name) for name in inspector.get_view_names()}
    return Schema(columns, views)


@cache
def schema_of(database_format: str) -> Schema:
    """Find the schema that a format has, by running its migrations on SQLite in memory."""
    with sa.create_engine("sqlite://", poolclass=sa.NullPool).begin() as db:
        db.exec_driver_sql("PRAGMA query_only = OFF")  # a host program may set it on all engines
        upgrade(db, database_format)
        return read_schema(db)
