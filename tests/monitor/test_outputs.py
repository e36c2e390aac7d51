"""No output lands on the database, the settings or the inbox."""

import os
import re
import shutil
from pathlib import Path

import pytest

from tests.workspace import STANDARD, boards

pytestmark = pytest.mark.usefixtures("without_reports")

COMMANDS = (["report"], ["checks", "--format", "csv"], ["export", 1])


@pytest.fixture
def used(workspace):
    workspace.drop("a.csv", boards(2024, n=30))
    workspace.run()
    workspace.drop("b.csv", boards(2025, n=30))
    return workspace


def contents(workspace):
    return {path: path.read_bytes() for path in workspace.folder.rglob("*") if path.is_file()}


def assert_refused(workspace, *paths, commands=COMMANDS, options=()):
    before = contents(workspace)
    for path in paths:
        for command in commands:
            workspace.drm(*command, "--output", path, *options, status=2)
    assert contents(workspace) == before


def test_the_database_its_side_files_the_settings_and_the_inbox(used):
    sides = [f"drm.db{end}" for end in ("-journal", "-wal", "-shm", ".lock")]
    assert_refused(used, "drm.db", *sides, "drm.toml", "inbox/b.csv")
    assert "drm.db is the database" in used.drm("report", "--output", "drm.db", status=2).text
    used.drm("verify")


def test_links_and_other_spellings(used):
    folder = used.folder
    (folder / "soft").symlink_to("drm.db")
    (folder / "dangling").symlink_to("drm.db-journal")
    (folder / "here").symlink_to(".")
    os.link(folder / "drm.toml", folder / "hard")
    os.link(folder / "inbox/b.csv", folder / "hard-b")
    spellings = ("reports/../drm.db", "new/../drm.db", folder / "drm.db", "DRM.DB-WAL")
    assert_refused(used, *spellings, "soft", "dangling", "here/drm.db-wal", "hard", "hard-b")


def test_what_the_inbox_links_to(used):
    (used.folder / "share").mkdir()
    (used.inbox / "laboratory").symlink_to(used.folder / "share")
    (used.inbox / "loop").symlink_to(used.inbox)
    (used.inbox / "c.csv").symlink_to(used.write("elsewhere.csv", boards(2022)))
    assert_refused(used, "elsewhere.csv", used.write("share/d.csv", boards(2021)))
    assert_refused(used, "share/new", "inbox/new", "inbox/new/folder/x", commands=COMMANDS[:2])


def test_settings_under_another_name_and_a_backup(used):
    shutil.copy(used.config, used.folder / "other.cfg")
    shutil.copy(used.folder / "drm.db", used.folder / "backup")
    assert_refused(used, "other.cfg", "drm.toml", "backup", options=("--config", "other.cfg"))


def test_a_run_does_not_write_its_report_there(used):
    (used.folder / "reports/run-2.html").symlink_to("../drm.db")
    assert "run-2.html is the database" in used.run(status=1).text
    used.drm("verify")
    used.configure('reports = "inbox/reports"\n' + STANDARD)
    assert "is in the inbox" in used.run(status=1).text
    assert sorted(path.name for path in used.inbox.iterdir()) == ["a.csv", "b.csv"]


def test_other_places_are_written(used):
    for path in ("inbox.html", "inbox.html", "drm.db.html", "inbox/.reports/a.html"):
        used.drm("report", "--output", path)
        assert (used.folder / path).read_text().startswith("<!doctype html>")
    original = (used.inbox / "a.csv").read_bytes()
    (used.inbox / "a.csv").unlink()
    used.drm("export", 1, "--output", "inbox")
    assert (used.inbox / "a.csv").read_bytes() == original


@pytest.mark.skipif(os.name != "nt", reason="Only Windows has drives.")
def test_a_drive_that_is_not_connected(used):
    drive = next(f"{letter}:" for letter in "QRSTUV" if not Path(f"{letter}:/").exists())
    said = used.drm("report", "--output", rf"{drive}\reports\a.html", status=1).text
    assert f"{drive} is not connected" in said
    used.config.write_text(rf"database = 'sqlite:///{drive}\drm.db'")
    assert f"{drive} is not connected" in used.drm("alerts", status=1).text


def test_a_database_that_cannot_be_reached_is_not_an_empty_one(workspace):
    (workspace.folder / "drm.db").symlink_to("drm.db")  # which even root cannot follow
    assert "cannot be used" in workspace.drm("alerts", status=1).text


def test_the_source_asks_only_domain_paths_whether_a_path_exists():
    """`sa.exists()` is SQL, and asks about no path."""
    root, asks = Path(__file__).parents[2], re.compile(r"(?<!\bsa)\.(exists|is_file|is_dir)\(\)")
    sources = [path for folder in ("drm", "flows") for path in (root / folder).rglob("*.py")]
    assert [path.name for path in sources if asks.search(path.read_text("utf-8"))] == ["paths.py"]
