"""Bringing a database up to today's schema with the Alembic migrations in sql/."""

from importlib import resources

import sqlalchemy as sa

from drm.errors import StoreError
from drm.store import tables

HEAD = "0004"  # stated here so that a current database opens without importing Alembic
VERSION_TABLE = "alembic_version"


def format_of(db: sa.Connection, name: str) -> str | None:
    """The database's format, or None if it has none of our tables.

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


def upgrade(db: sa.Connection) -> None:
    """Apply the missing migrations inside the caller's transaction."""
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": db})
    config.set_main_option("script_location", str(resources.files("drm.sql")).replace("%", "%%"))
    command.upgrade(config, "head")
