"""The tables, the guards that keep them from being altered, and the views."""

from pathlib import Path

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None

MOMENT = sa.DateTime(timezone=True)
REFUSAL = "drm-monitor keeps its history: rows cannot be changed or deleted"


def upgrade() -> None:
    inspector = sa.inspect(op.get_bind())
    foreign = set(inspector.get_table_names())
    create_inputs()
    create_results()
    create_alerts()
    inspector.clear_cache()
    ours = sorted(set(inspector.get_table_names()) - foreign)
    if op.get_bind().dialect.name == "sqlite":
        guard_sqlite({t: inspector.get_pk_constraint(t)["constrained_columns"] for t in ours})
    else:
        guard_postgresql(ours)
    for view in Path(__file__).with_name("0001_views.sql").read_text("utf-8").split(";")[:-1]:
        op.execute(view)


def guard_sqlite(primary_keys: dict[str, list[str]]) -> None:
    refuse = f"BEGIN SELECT RAISE(ABORT, '{REFUSAL}'); END"
    for table, key in primary_keys.items():
        op.execute(f"CREATE TRIGGER {table}_no_update BEFORE UPDATE ON {table} {refuse}")
        op.execute(f"CREATE TRIGGER {table}_no_delete BEFORE DELETE ON {table} {refuse}")
        # INSERT OR REPLACE deletes a row without firing the trigger above.
        same = " AND ".join(f"{column} = NEW.{column}" for column in key)
        op.execute(
            f"CREATE TRIGGER {table}_no_replace BEFORE INSERT ON {table} "
            f"WHEN EXISTS (SELECT 1 FROM {table} WHERE {same}) {refuse}"
        )


def guard_postgresql(tables: list[str]) -> None:
    op.execute(
        "CREATE FUNCTION drm_keep_history() RETURNS trigger LANGUAGE plpgsql AS "
        f"$$ BEGIN RAISE EXCEPTION '{REFUSAL}'; END $$"
    )
    for table in tables:
        op.execute(
            f"CREATE TRIGGER keep_history BEFORE UPDATE OR DELETE OR TRUNCATE ON {table} "
            "FOR EACH STATEMENT EXECUTE FUNCTION drm_keep_history()"
        )


def create_inputs() -> None:
    op.create_table(
        "contents",
        sa.Column("sha256", sa.Text, primary_key=True),
        sa.Column("content", sa.LargeBinary, nullable=False),
    )
    op.create_table(
        "files",
        sa.Column("id", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("status", sa.Text, nullable=False),
        sa.Column("version", sa.Text, nullable=False),
        sa.Column("sha256", sa.Text),
        sa.Column("reason", sa.Text),
        sa.Column("mode", sa.Text),
        sa.Column("rows", sa.Integer, nullable=False),
        sa.Column("added", sa.Integer, nullable=False),
        sa.Column("received", MOMENT, nullable=False),
        sa.Column("reading", sa.JSON, nullable=False),
    )
    op.create_table(
        "batches",
        sa.Column("id", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("file_id", sa.Integer, sa.ForeignKey("files.id"), nullable=False, index=True),
        sa.Column("property", sa.Text, nullable=False),
        sa.Column("digest", sa.Text, nullable=False),
        sa.Column("product", sa.Text),
        sa.Column("region", sa.Text),
        sa.Column("mill", sa.Text),
        sa.Column("unit", sa.Text),
        sa.Column("year", sa.Integer, nullable=False),
        sa.Column("n", sa.Integer, nullable=False),
        sa.Column("min", sa.Double, nullable=False),
        sa.Column("mean", sa.Double, nullable=False),
        sa.Column("median", sa.Double, nullable=False),
        sa.Column("max", sa.Double, nullable=False),
    )
    op.create_table(
        "specimens",
        sa.Column("batch_id", sa.Integer, sa.ForeignKey("batches.id"), primary_key=True),
        sa.Column("position", sa.Integer, primary_key=True),
        sa.Column("file_row", sa.Integer, nullable=False),
        sa.Column("value", sa.Double, nullable=False),
        sa.Column("sheet", sa.Text),
        sa.Column("lot", sa.Text),
        sa.Column("specimen", sa.Text),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "copies",
        sa.Column("batch_id", sa.Integer, sa.ForeignKey("batches.id"), primary_key=True),
        sa.Column("file_id", sa.Integer, sa.ForeignKey("files.id"), primary_key=True),
        sa.Column("whole", sa.Boolean, nullable=False),
    )
    op.create_table(
        "replacements",
        sa.Column("batch_id", sa.Integer, sa.ForeignKey("batches.id"), primary_key=True),
        sa.Column("file_id", sa.Integer, sa.ForeignKey("files.id"), primary_key=True),
    )
    op.create_table(
        "retractions",
        sa.Column("id", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("file_id", sa.Integer, sa.ForeignKey("files.id"), nullable=False, index=True),
        sa.Column("retracted", MOMENT, nullable=False),
        sa.Column("who", sa.Text, nullable=False),
        sa.Column("reason", sa.Text, nullable=False),
    )


def create_results() -> None:
    op.create_table(
        "runs",
        sa.Column("id", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("started", MOMENT, nullable=False),
        sa.Column("finished", MOMENT, nullable=False),
        sa.Column("status", sa.Text, nullable=False),
        sa.Column("version", sa.Text, nullable=False),
        sa.Column("digest", sa.Text, nullable=False),
        sa.Column("reason", sa.Text),
        sa.Column("last_file_id", sa.Integer, nullable=False),
        sa.Column("last_retraction_id", sa.Integer, nullable=False),
        sa.Column("refitted", sa.Integer, nullable=False),
        sa.Column("settings", sa.JSON, nullable=False),
        sa.Column("notices", sa.JSON, nullable=False),
    )
    op.create_table(
        "fits",
        sa.Column("id", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("inputs_digest", sa.Text, nullable=False, index=True),
        sa.Column("property", sa.Text, nullable=False),
        sa.Column("scope", sa.Text, nullable=False),
        sa.Column("status", sa.Text, nullable=False),
        sa.Column("version", sa.Text, nullable=False),
        sa.Column("data_digest", sa.Text, nullable=False),
        sa.Column("settings_digest", sa.Text, nullable=False),
        sa.Column("code_digest", sa.Text, nullable=False),
        sa.Column("digest", sa.Text, nullable=False),
        sa.Column("product", sa.Text),
        sa.Column("unit", sa.Text),
        sa.Column("basis", sa.Text),
        sa.Column("reason", sa.Text),
        sa.Column("loglik", sa.Double),
        sa.Column("diagnostics", sa.JSON, nullable=False),
    )
    op.create_table(
        "run_fits",
        sa.Column("run_id", sa.Integer, sa.ForeignKey("runs.id"), primary_key=True),
        sa.Column("fit_id", sa.Integer, sa.ForeignKey("fits.id"), primary_key=True),
    )
    op.create_table(
        "samples",
        sa.Column("fit_id", sa.Integer, sa.ForeignKey("fits.id"), primary_key=True),
        sa.Column("position", sa.Integer, primary_key=True),
        sa.Column("region", sa.Text),
        sa.Column("mill", sa.Text),
        sa.Column("year", sa.Integer, nullable=False),
        sa.Column("n", sa.Integer, nullable=False),
        sa.Column("min", sa.Double, nullable=False),
        sa.Column("mean", sa.Double, nullable=False),
        sa.Column("max", sa.Double, nullable=False),
        sa.Column("digest", sa.Text, nullable=False),
        sa.Column("theta", sa.JSON),
    )
    op.create_table(
        "estimates",
        sa.Column("fit_id", sa.Integer, sa.ForeignKey("fits.id"), primary_key=True),
        sa.Column("position", sa.Integer, primary_key=True),
        sa.Column("region", sa.Text),
        sa.Column("mill", sa.Text),
        sa.Column("year", sa.Integer, nullable=False),
        sa.Column("n", sa.Integer, nullable=False),
        sa.Column("statistic", sa.Text, nullable=False),
        sa.Column("quantile", sa.Double),
        sa.Column("estimate", sa.Double),
        sa.Column("lower", sa.Double),
        sa.Column("upper", sa.Double),
        sa.Column("method", sa.Text, nullable=False),
        sa.Column("notes", sa.Text, nullable=False),
        sa.Column("reason", sa.Text),
        sa.Column("effective_size", sa.Double),
    )
    op.create_table(
        "checks",
        sa.Column("fit_id", sa.Integer, sa.ForeignKey("fits.id"), primary_key=True),
        sa.Column("position", sa.Integer, primary_key=True),
        sa.Column("region", sa.Text),
        sa.Column("mill", sa.Text),
        sa.Column("year", sa.Integer, nullable=False),
        sa.Column("n", sa.Integer, nullable=False),
        sa.Column("statistic", sa.Text, nullable=False),
        sa.Column("quantile", sa.Double),
        sa.Column("estimate", sa.Double),
        sa.Column("lower", sa.Double),
        sa.Column("upper", sa.Double),
        sa.Column("method", sa.Text, nullable=False),
        sa.Column("notes", sa.Text, nullable=False),
        sa.Column("reason", sa.Text),
        sa.Column("minimum", sa.Double, nullable=False),
        sa.Column("confidence", sa.Double, nullable=False),
        sa.Column("verdict", sa.Text, nullable=False),
        sa.Column("effective_size", sa.Double),
        sa.Column("tolerance_limit", sa.Double),
        sa.Column("specimens_needed", sa.Integer),
    )
    op.create_table(
        "changes",
        sa.Column("fit_id", sa.Integer, sa.ForeignKey("fits.id"), primary_key=True),
        sa.Column("position", sa.Integer, primary_key=True),
        sa.Column("region", sa.Text),
        sa.Column("mill", sa.Text),
        sa.Column("year", sa.Integer, nullable=False),
        sa.Column("n", sa.Integer, nullable=False),
        sa.Column("previous_year", sa.Integer, nullable=False),
        sa.Column("statistic", sa.Text, nullable=False),
        sa.Column("quantile", sa.Double),
        sa.Column("estimate", sa.Double),
        sa.Column("lower", sa.Double),
        sa.Column("upper", sa.Double),
        sa.Column("method", sa.Text, nullable=False),
        sa.Column("notes", sa.Text, nullable=False),
        sa.Column("reason", sa.Text),
        sa.Column("p_value", sa.Double),
        sa.Column("p_adjusted", sa.Double),
        sa.Column("verdict", sa.Text, nullable=False),
    )
    op.create_table(
        "trends",
        sa.Column("fit_id", sa.Integer, sa.ForeignKey("fits.id"), primary_key=True),
        sa.Column("position", sa.Integer, primary_key=True),
        sa.Column("region", sa.Text),
        sa.Column("mill", sa.Text),
        sa.Column("first_year", sa.Integer, nullable=False),
        sa.Column("last_year", sa.Integer, nullable=False),
        sa.Column("n", sa.Integer, nullable=False),
        sa.Column("statistic", sa.Text, nullable=False),
        sa.Column("quantile", sa.Double),
        sa.Column("estimate", sa.Double),
        sa.Column("lower", sa.Double),
        sa.Column("upper", sa.Double),
        sa.Column("method", sa.Text, nullable=False),
        sa.Column("notes", sa.Text, nullable=False),
        sa.Column("reason", sa.Text),
        sa.Column("p_value", sa.Double),
        sa.Column("p_adjusted", sa.Double),
        sa.Column("verdict", sa.Text, nullable=False),
    )


def create_alerts() -> None:
    op.create_table(
        "alerts",
        sa.Column("id", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("run_id", sa.Integer, sa.ForeignKey("runs.id"), nullable=False),
        sa.Column("kind", sa.Text, nullable=False),
        sa.Column("message", sa.Text, nullable=False),
        sa.Column("product", sa.Text),
        sa.Column("property", sa.Text),
        sa.Column("scope", sa.Text),
        sa.Column("region", sa.Text),
        sa.Column("mill", sa.Text),
        sa.Column("year", sa.Integer),
        sa.Column("topics", sa.JSON, nullable=False),
    )
    op.create_table(
        "deliveries",
        sa.Column("id", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("alert_id", sa.Integer, sa.ForeignKey("alerts.id"), nullable=False, index=True),
        sa.Column("destination", sa.Text, nullable=False),
        sa.Column("status", sa.Text, nullable=False),
        sa.Column("reason", sa.Text),
        sa.Column("happened", MOMENT, nullable=False),
    )
    op.create_table(
        "acknowledgements",
        sa.Column("id", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("alert_id", sa.Integer, sa.ForeignKey("alerts.id"), nullable=False, index=True),
        sa.Column("acknowledged", MOMENT, nullable=False),
        sa.Column("who", sa.Text, nullable=False),
        sa.Column("reason", sa.Text),
    )
    op.create_table(
        "silences",
        sa.Column("id", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("product", sa.Text),
        sa.Column("property", sa.Text),
        sa.Column("scope", sa.Text),
        sa.Column("region", sa.Text),
        sa.Column("mill", sa.Text),
        sa.Column("reason", sa.Text),
        sa.Column("until", sa.Date, nullable=False),
        sa.Column("silenced", MOMENT, nullable=False),
        sa.Column("who", sa.Text, nullable=False),
    )
