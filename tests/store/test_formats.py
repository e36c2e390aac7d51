"""A database of each released format can be read in full, upgraded and used further."""

import json
from contextlib import contextmanager
from datetime import datetime, timedelta
from operator import itemgetter

import pytest
import sqlalchemy as sa

from drm.settings import config
from drm.store.database import Database
from drm.store.migrations import HEAD
from tests.store.freeze import FORMATS, FULL, PLAIN, WATCHFUL, restore
from tests.workspace import STANDARD, boards, set_clock

pytestmark = pytest.mark.usefixtures("without_reports")

PG_READ_ONLY = "SET default_transaction_read_only = on"


@pytest.fixture(autouse=True)
def _after_the_databases_were_frozen():
    set_clock("2026-12-31")


@contextmanager
def read_only():
    """Have either database refuse every write. A file's permissions would not stop root."""

    def forbid(db):
        on_sqlite = db.dialect.name == "sqlite"
        db.exec_driver_sql("PRAGMA query_only = ON" if on_sqlite else PG_READ_ONLY)
        db.commit()

    sa.event.listen(sa.Engine, "engine_connect", forbid)
    try:
        yield
    finally:
        sa.event.remove(sa.Engine, "engine_connect", forbid)


def assert_listed_and_verified(workspace, listed):
    for listing, then in listed.items():
        now = workspace.list(*listing.split())
        assert [{field: b[field] for field in a} for a, b in zip(then, now, strict=True)] == then
    assert listed["runs"][-1]["digest"] in workspace.drm("verify", "--all").out


def views(workspace):
    """The rows of every view, which must be there."""
    url = workspace.url.replace("postgresql:", "postgresql+psycopg:")
    names = sa.inspect(sa.create_engine(url, poolclass=sa.NullPool)).get_view_names()
    return {name: workspace.sql(f"SELECT * FROM {name}") for name in names}


@pytest.mark.parametrize("version", sorted({HEAD, *(p.name[:4] for p in FORMATS.iterdir())}))
def test_a_released_database_opens_whole(either, version, postgresql):
    stem = f"{version}-{either.url.partition(':')[0]}"
    restore(either, (FORMATS / f"{stem}.sql").read_text("utf-8"), postgresql)
    either.configure('scopes = ["mill"]\n' + STANDARD)
    listed, viewed = json.loads((FORMATS / f"{stem}.json").read_text("utf-8")), views(either)

    with read_only():
        assert_listed_and_verified(either, listed)
        either.drm("report", "--output", "page.xlsx")
        assert "read" in either.drm("retract", 1, "--reason", "no", status=1).err
    either.drm("status")  # even where it could, reading changes nothing
    assert either.sql("SELECT * FROM alembic_version") == [{"version_num": version}]

    Database(config.load(either.config)).__exit__()  # upgrades it
    assert_listed_and_verified(either, listed)
    for name, now in views(either).items():
        if then := viewed.get(name):
            kept = [dict(list(row.items())[: len(then[0])]) for row in now]
            assert sorted(map(repr, kept)) == sorted(map(repr, then))

    either.drop("2025.csv", boards(2025, "Brûlé"))
    either.run()
    checks = either.list("checks", "--mill", "Brûlé")
    assert [check["year"] for check in checks] == [2022, 2023, 2024, 2025]
    either.drm("verify")


@pytest.mark.parametrize(
    ("version", "last_settings"),
    [("0001", PLAIN), ("0002", FULL), ("0003", WATCHFUL)],
    ids=["1", "2", "3"],
)
def test_an_upgrade_changes_no_old_run_and_repeats_no_alert(workspace, version, last_settings):
    restore(workspace, (FORMATS / f"{version}-sqlite.sql").read_text("utf-8"), None)
    workspace.configure(last_settings)
    frozen = json.loads((FORMATS / f"{version}-sqlite.json").read_text("utf-8"))
    last_run = frozen["runs"][-1]
    set_clock(datetime.fromisoformat(last_run["finished"]) + timedelta(minutes=1))

    def listed_by_old_runs():
        return {
            (run["id"], listing): workspace.list(listing, "--run", run["id"])
            for run in frozen["runs"]
            for listing in ("status", "checks", "files")
        }

    before = listed_by_old_runs()
    for _ in range(2):  # some findings are alerted only when a second run has them
        workspace.run(status=None)
    assert listed_by_old_runs() == before
    for listing in frozen.keys() - {"runs", "alerts", "samples", "specimens"}:  # not of one run
        then, now = frozen[listing], workspace.list(*listing.split(), "--run", last_run["id"])
        assert [{field: b[field] for field in a} for a, b in zip(then, now, strict=True)] == then

    subject = itemgetter("kind", "product", "property", "scope", "region", "mill", "year")
    new_alerts = [alert for alert in workspace.list("alerts") if alert["run"] > last_run["id"]]
    assert frozen["alerts"] != []
    assert set(map(subject, new_alerts)) & set(map(subject, frozen["alerts"])) == set()


@pytest.mark.parametrize("version", ["0001", "0002"])
def test_an_earlier_run_of_an_old_format_is_checked_against_its_digest(workspace, version):
    restore(workspace, (FORMATS / f"{version}-sqlite.sql").read_text("utf-8"), None)
    workspace.sql("DROP TRIGGER checks_no_update")
    workspace.sql("UPDATE checks SET verdict = 'pass' WHERE fit_id = 1")
    assert "results were altered in run 1." in workspace.drm("verify", status=1).out


def test_the_first_run_under_new_rules_says_so(workspace):
    restore(workspace, (FORMATS / "0001-sqlite.sql").read_text("utf-8"), None)
    workspace.configure('scopes = ["mill"]\n' + STANDARD)
    assert [pool["edition"] for pool in workspace.list("pools")] == [1]
    assert "rules changed from edition 1 to 4" in workspace.run().text
    assert [pool["edition"] for pool in workspace.list("pools")] == [4]
    assert {row["why"] for row in workspace.list("history") if row["run"] == 3} == {
        "rules, version"
    }
    assert "rules changed" not in workspace.run().text
