"""Bringing a database up to today's schema with the Alembic migrations in sql/."""

from importlib import resources

import sqlalchemy as sa

from drm.errors import StoreError

HEAD = "0002"  # stated here so that a current database opens without importing Alembic
VERSION_TABLE = "alembic_version"


def is_current(db: sa.Connection, name: str) -> bool:
    if not sa.inspect(db).has_table(VERSION_TABLE):
        return False
    revision = db.scalar(sa.select(sa.column("version_num")).select_from(sa.table(VERSION_TABLE)))
    if revision and not (revision.isdigit() and revision <= HEAD):
        raise StoreError(
            f"The database {name} is from a newer version of drm-monitor (format {revision}; "
            f"this version reads up to {HEAD}). Upgrade drm-monitor."
        )
    return revision == HEAD


def upgrade(db: sa.Connection) -> None:
    """Apply the missing migrations inside the caller's transaction."""
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": db})
    config.set_main_option("script_location", str(resources.files("drm.sql")).replace("%", "%%"))
    command.upgrade(config, "head")
