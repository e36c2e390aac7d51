"""The schema on both databases: its migrations and its guards."""

from importlib import resources

import pytest
import sqlalchemy as sa
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory

from drm.cli.print.terminal import show_progress
from drm.settings import config
from drm.store import migrations, tables
from drm.store.database import Database
from tests.workspace import boards

pytestmark = pytest.mark.usefixtures("without_reports")


def test_the_migrations_make_the_tables_that_the_code_uses(either):
    assert ScriptDirectory(str(resources.files("drm.sql"))).get_heads() == [migrations.HEAD]
    with Database(config.load(either.config)) as database, database.reading() as db:
        differences = compare_metadata(MigrationContext.configure(db), tables.metadata)
    # On PostgreSQL, these have a smaller index in place of their primary key.
    keys = {f"{used.name}_key" for used in tables.USES.values() if either.url.startswith("post")}
    assert sorted(index.name for _, index in differences) == sorted(keys)


def test_the_database_refuses_to_alter_any_table(either):
    Database(config.load(either.config)).__exit__()
    for name, table in tables.metadata.tables.items():
        column = table.c.keys()[-1]
        wipe = f"TRUNCATE {name} CASCADE"
        if either.url.startswith("sqlite"):  # whose triggers need a row
            either.sql(f"INSERT INTO {name} VALUES ({', '.join('1' * len(table.c))})")
            wipe = f"INSERT OR REPLACE INTO {name} SELECT * FROM {name}"
        for statement in (f"UPDATE {name} SET {column} = {column}", f"DELETE FROM {name}", wipe):
            with pytest.raises(sa.exc.DBAPIError, match="keeps its history"):
                either.sql(statement)


def test_a_newer_database_is_one_line_and_is_left_alone(either):
    either.drop("a.csv", boards(2024))
    either.run()
    either.sql("UPDATE alembic_version SET version_num = '9999'")
    for command in (["run", "--direct"], ["checks"]):
        [line] = either.drm(*command, status=1).err.splitlines()
        assert "from a newer version" in line
    assert len(either.sql("SELECT * FROM runs")) == 1


def test_a_file_that_is_no_database_is_one_line(workspace):
    (workspace.folder / "drm.db").write_text("minutes of the meeting" * 20)
    [line] = workspace.run(status=1).err.splitlines()
    assert "not a database" in line


def test_a_listing_makes_no_database(workspace):
    assert workspace.list("checks") == []
    assert not (workspace.folder / "drm.db").exists()


def table_names(workspace):
    url = workspace.url.replace("postgresql:", "postgresql+psycopg:")
    return sa.inspect(sa.create_engine(url, poolclass=sa.NullPool)).get_table_names()


def test_a_command_that_only_reads_makes_no_tables(either):
    either.sql("CREATE TABLE invoices (id INTEGER)")
    show_progress()
    output = either.drm("checks")
    assert ("has no tables of drm-monitor." in output.err) == either.url.startswith("postgresql")
    either.drm("ingest", either.write("a.csv", boards(2024)), "--dry-run")
    assert table_names(either) == ["invoices"]


@pytest.mark.parametrize("revision", ["9e83011d1f2a", "0001", None])
def test_the_database_of_another_application_is_left_alone(either, revision):
    table = "alembic_version" if revision else "files"
    either.sql(f"CREATE TABLE {table} (version_num TEXT)")
    either.sql(f"INSERT INTO {table} VALUES (:revision)", revision=revision)
    for command in (["run", "--direct"], ["checks"]):
        [line] = either.drm(*command, status=1).err.splitlines()
        assert f"belongs to another application: it has a table {table}" in line
    assert table_names(either) == [table]


@pytest.mark.parametrize("command", [["ingest", "inbox/a.csv"], ["run", "--direct"]])
@pytest.mark.parametrize("settings", [True, False])
def test_a_new_database_with_no_settings_is_said_once(workspace, command, settings):
    workspace.drop("a.csv", boards(2024))
    if not settings:
        workspace.config.unlink()
    warning = f"There is no drm.toml here, so the new database {workspace.folder / 'drm.db'}"
    warnings = [workspace.drm(*command, status=None).err.count(warning) for _ in range(2)]
    assert warnings == [0 if settings else 1, 0]


def test_names_stay_text(either):
    name = "O'Neil\"); DROP TABLE files; -- 100% :x"
    either.drop("a.csv", boards(2024, name, lot="a\\b\tc")[:60], boards(2024, name, lot="\\N")[60:])
    either.run()
    assert [row["mill"] for row in either.list("checks", "--mill", name)] == [name]
    either.drm("verify")
