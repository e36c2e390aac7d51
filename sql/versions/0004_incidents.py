"""Findings as data, retests after a fix, versions of files, and who received each alert."""

import re
from pathlib import Path

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"

# A released migration is never edited, so this one shares no helper with the earlier ones.
REFUSAL = "drm-monitor keeps its history: rows cannot be changed or deleted"


def upgrade() -> None:
    add_columns("findings", optional(sa.Text, "severity facts") + optional(sa.Integer, "incident"))
    add_columns("used_findings", optional(sa.Integer, "incident"))
    add_columns("resolutions", optional(sa.Date, "fixed_on") + optional(sa.Integer, "last_file_id"))
    add_columns(
        "alerts",
        optional(sa.Text, "severity newest_boards")
        + optional(sa.JSON, "parts")
        + optional(sa.Integer, "incident")
        + optional(sa.Boolean, "opens_incident"),
    )
    add_columns("controls", optional(sa.Text, "recent_until"))
    add_columns("deliveries", optional(sa.Text, "route address"))
    add_columns("files", optional(sa.Integer, "version_of") + optional(sa.Text, "code"))
    add_columns("batches", optional(sa.Integer, "origin_file_id source_file_id"))
    create_table(
        "check_statuses",
        primary_key("run_id", sa.ForeignKey("runs.id")),
        primary_key("fit_id", sa.ForeignKey("fits.id")),
        primary_key("position"),
        *required(sa.Text, "status"),
    )
    create_retests()
    for view in Path(__file__).with_name("0004_views.sql").read_text("utf-8").split(";")[:-1]:
        replace_view(view)


def create_retests() -> None:
    """Create the table of retests, and the one that says which of its rows each fit uses."""
    create_table(
        "retests",
        primary_key("fit_id", sa.ForeignKey("fits.id")),
        primary_key("position"),
        *optional(sa.Text, "region mill reason fixed_on passed_on"),
        *required(sa.Text, "statistic method notes verdict"),
        *required(sa.Integer, "year n resolution_id"),
        *optional(sa.Integer, "specimens_needed planned under lots window_from window_n"),
        *required(sa.Double, "minimum confidence"),
        *optional(sa.Double, "quantile estimate lower upper effective_size tolerance_limit"),
    )
    if on_sqlite():
        keys = [primary_key("fit_id"), primary_key("position")]
    else:  # as in the other tables of this kind, an index takes the place of the primary key
        keys = required(sa.Integer, "fit_id position")
    used = op.create_table(
        "used_retests",
        *keys,
        *required(sa.Integer, "first_id first_position"),
        sqlite_with_rowid=False,
    )
    if not on_sqlite():
        op.create_index("used_retests_key", "used_retests", ["fit_id"])
    refuse_changes(used)


def primary_key(name: str, *foreign_keys: sa.ForeignKey) -> sa.Column:
    return sa.Column(name, sa.Integer, *foreign_keys, primary_key=True, autoincrement=False)


def required(column_type: type[sa.types.TypeEngine], names: str) -> list[sa.Column]:
    return [sa.Column(name, column_type, nullable=False) for name in names.split()]


def optional(column_type: type[sa.types.TypeEngine], names: str) -> list[sa.Column]:
    return [sa.Column(name, column_type) for name in names.split()]


def add_columns(table: str, columns: list[sa.Column]) -> None:
    for column in columns:
        op.add_column(table, column)


def create_table(name: str, *columns: sa.Column) -> None:
    refuse_changes(op.create_table(name, *columns))


def on_sqlite() -> bool:
    return op.get_bind().dialect.name == "sqlite"


def refuse_changes(table: sa.Table) -> None:
    """Make the database refuse to update or delete the rows of a new table."""
    name = table.name
    if not on_sqlite():
        op.execute(
            f"CREATE TRIGGER keep_history BEFORE UPDATE OR DELETE OR TRUNCATE ON {name} "
            "FOR EACH STATEMENT EXECUTE FUNCTION drm_keep_history()"
        )
        return
    refuse = f"BEGIN SELECT RAISE(ABORT, '{REFUSAL}'); END"
    same = " AND ".join(f"{column.name} = NEW.{column.name}" for column in table.primary_key)
    op.execute(f"CREATE TRIGGER {name}_no_update BEFORE UPDATE ON {name} {refuse}")
    op.execute(f"CREATE TRIGGER {name}_no_delete BEFORE DELETE ON {name} {refuse}")
    op.execute(
        f"CREATE TRIGGER {name}_no_replace BEFORE INSERT ON {name} "
        f"WHEN EXISTS (SELECT 1 FROM {name} WHERE {same}) {refuse}"
    )


def replace_view(statement: str) -> None:
    """Run CREATE OR REPLACE VIEW, which SQLite does not have."""
    if on_sqlite() and (match := re.search(r"CREATE OR REPLACE VIEW (\w+)", statement)):
        op.execute(f"DROP VIEW IF EXISTS {match[1]}")
        statement = statement.replace(match[0], f"CREATE VIEW {match[1]}")
    op.execute(statement)
