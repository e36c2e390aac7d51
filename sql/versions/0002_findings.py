"""More attributes of specimens, and versions for digests."""

from pathlib import Path

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    add_columns("specimens", sa.Text, "date")
    add_columns("specimens", sa.Boolean, "censored")
    add_columns("specimens", sa.Double, "moisture", "width", "span")
    add_count("batches", "survivors", 0)
    add_count("fits", "digest_version", 1)
    add_count("runs", "digest_version", 1)
    for view in Path(__file__).with_name("0002_views.sql").read_text("utf-8").split(";")[:-1]:
        op.execute(view)


def add_columns(table: str, kind: type[sa.types.TypeEngine], *names: str) -> None:
    """Add columns that are null in the rows so far."""
    for name in names:
        op.add_column(table, sa.Column(name, kind))


def add_count(table: str, name: str, so_far: int) -> None:
    """Add an integer column. A default fills the rows so far, which cannot be updated."""
    op.add_column(table, sa.Column(name, sa.Integer, nullable=False, server_default=str(so_far)))
