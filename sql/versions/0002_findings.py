"""More attributes of specimens, more results, and versions for digests and rules."""

import re
from pathlib import Path

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"

REFUSAL = "drm-monitor keeps its history: rows cannot be changed or deleted"


def upgrade() -> None:
    add_columns("specimens", sa.Text, "date")
    add_columns("specimens", sa.Boolean, "censored")
    add_columns("specimens", sa.Double, "moisture", "width", "span")
    add_columns("deliveries", sa.Text, "recipient")
    add_count("batches", "survivors", 0)
    add_count("fits", "digest_version", 1)
    add_count("runs", "digest_version", 1)
    extend_results()
    create_findings()
    for view in Path(__file__).with_name("0002_views.sql").read_text("utf-8").split(";")[:-1]:
        replace_view(view)


def extend_results() -> None:
    add_count("fits", "edition", 1)
    allow_null("samples", "mean")
    add_columns("samples", sa.Integer, "broken", "mills", "unadjusted", "out_of_range")
    add_columns("samples", sa.Boolean, "sampled")
    add_columns("checks", sa.Integer, "planned")
    add_columns("trends", sa.Double, "slide", "slide_error")
    add_columns("trends", sa.Integer, "slide_from")
    numbers = "quantile estimate lower upper p_value p_adjusted percent rank_p_value"
    baselines = op.create_table(
        "baselines",
        sa.Column("fit_id", sa.Integer, sa.ForeignKey("fits.id"), primary_key=True),
        sa.Column("position", sa.Integer, primary_key=True, autoincrement=False),
        *(sa.Column(name, sa.Text) for name in ("region", "mill", "reason")),
        *(sa.Column(name, sa.Integer, nullable=False) for name in ("year", "n", "previous_year")),
        *(
            sa.Column(n, sa.Text, nullable=False)
            for n in ("statistic", "method", "notes", "verdict")
        ),
        *(sa.Column(name, sa.Double) for name in numbers.split()),
    )
    guard(baselines)


def create_findings() -> None:
    add_columns("runs", sa.Integer, "last_resolution_id", "repeats")
    optional = ("product", "property", "scope", "region", "mill", "statistic", "cause")
    findings = op.create_table(
        "findings",
        sa.Column("run_id", sa.Integer, sa.ForeignKey("runs.id"), primary_key=True),
        sa.Column("position", sa.Integer, primary_key=True, autoincrement=False),
        *(sa.Column(name, sa.Text, nullable=False) for name in ("kind", "message")),
        *(sa.Column(name, sa.Text) for name in optional),
        sa.Column("year", sa.Integer),
        sa.Column("quantile", sa.Double),
        sa.Column("since", sa.DateTime(timezone=True), nullable=False),
    )
    required = ("property", "scope", "specimens", "who", "reason")
    resolutions = op.create_table(
        "resolutions",
        sa.Column("id", sa.Integer, primary_key=True, autoincrement=False),
        *(sa.Column(name, sa.Text, nullable=False) for name in required),
        *(sa.Column(name, sa.Text) for name in ("product", "region", "mill")),
        sa.Column("year", sa.Integer, nullable=False),
        sa.Column("quantile", sa.Double),
        sa.Column("resolved", sa.DateTime(timezone=True), nullable=False),
    )
    guard(findings)
    guard(resolutions)


def on_sqlite() -> bool:
    return op.get_bind().dialect.name == "sqlite"


def guard(table: sa.Table) -> None:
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


def allow_null(table: str, column: str) -> None:
    """Drop a column's NOT NULL. SQLite cannot, so its table is made again with the same rows."""
    if not on_sqlite():
        op.alter_column(table, column, nullable=True)
        return
    query = (
        "SELECT sql FROM sqlite_master WHERE tbl_name = ? AND sql NOT NULL ORDER BY type <> 'table'"
    )
    create, *triggers_and_indexes = op.get_bind().exec_driver_sql(query, (table,)).scalars().all()
    for statement in (
        f"CREATE TEMPORARY TABLE kept AS SELECT * FROM {table}",
        f"DROP TABLE {table}",
        re.sub(rf"\b({column} \w+) NOT NULL", r"\1", create),
        f"INSERT INTO {table} SELECT * FROM kept",
        "DROP TABLE kept",
        *triggers_and_indexes,
    ):
        op.get_bind().exec_driver_sql(statement)


def replace_view(statement: str) -> None:
    """Run CREATE OR REPLACE VIEW, which SQLite does not have."""
    if on_sqlite() and (found := re.search(r"CREATE OR REPLACE VIEW (\w+)", statement)):
        op.execute(f"DROP VIEW IF EXISTS {found[1]}")
        statement = statement.replace(found[0], f"CREATE VIEW {found[1]}")
    op.execute(statement)


def add_columns(table: str, kind: type[sa.types.TypeEngine], *names: str) -> None:
    """Add columns that are null in the rows so far."""
    for name in names:
        op.add_column(table, sa.Column(name, kind))


def add_count(table: str, name: str, so_far: int) -> None:
    """Add an integer column. A default fills the rows so far, which cannot be updated."""
    op.add_column(table, sa.Column(name, sa.Integer, nullable=False, server_default=str(so_far)))
