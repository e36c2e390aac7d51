"""What is in the inbox and has not got into the database."""

import errno
import os
import shutil
import sys
from pathlib import Path

import pytest

from drm.monitor.intake.waiting import waiting
from drm.settings import config
from drm.store.database import Database
from tests.workspace import STANDARD, boards

pytestmark = pytest.mark.usefixtures("without_reports")


def waits(workspace):
    settings = config.load(workspace.config)
    with Database(settings) as database, database.reading() as db:
        return [str(listed) for listed in waiting(db, settings)]


def test_a_file_waits_until_it_is_stored_refused_or_retracted(workspace):
    shutil.copy(workspace.drop("a.csv", boards(2023)), workspace.inbox / "copy.csv")
    workspace.drop("b.csv", boards(2024))
    (workspace.inbox / "notes.csv").write_text("call the laboratory\n")
    assert [text.split()[0] for text in waits(workspace)] == [
        "a.csv",
        "b.csv",
        "copy.csv",
        "notes.csv",
    ]
    workspace.run(status=1)
    workspace.drm("retract", 2, "--reason", "wrong rig")
    assert waits(workspace) == []
    workspace.drop("a.csv", boards(2023), boards(2025))
    [changed] = waits(workspace)
    assert changed.startswith("a.csv is new or still being written")


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux tells which files are open")
def test_a_file_that_is_held_open_waits(workspace):
    workspace.drop("a.csv", boards(2023))
    with workspace.drop("b.csv", boards(2024, q05=13)).open("a"):
        workspace.run()
        [held] = waits(workspace)
        assert held.startswith("b.csv is held open by another program")
    workspace.run()
    assert waits(workspace) == []


def test_a_file_that_cannot_be_read_waits_until_it_is_refused(workspace):
    (workspace.inbox / "a.csv").symlink_to("on-another-drive.csv")
    [unreadable] = waits(workspace)
    assert unreadable.startswith("a.csv cannot be read")
    assert "a.csv: cannot be read" in workspace.run(status=1).text
    assert waits(workspace) == []


def test_stored_content_waits_under_a_name_that_gives_another_mill(workspace):
    workspace.configure(STANDARD + '[files]\npattern = "{mill}.csv"\nsettle_seconds = 0')
    first = workspace.drop("A.csv", boards(2024))
    workspace.run()
    shutil.copy(first, workspace.inbox / "B.csv")
    assert [text.split()[0] for text in waits(workspace)] == ["B.csv"]


def test_an_inbox_that_has_vanished_waits(workspace):
    workspace.drop("a.csv", boards(2024))
    workspace.run()
    shutil.rmtree(workspace.inbox)
    [vanished] = waits(workspace)
    assert vanished.startswith("The inbox is not there")


def test_a_workspace_that_only_ingests_by_hand_needs_no_inbox(workspace):
    workspace.inbox.rmdir()
    workspace.drm("ingest", workspace.write("a.csv", boards(2024)))
    assert waits(workspace) == []
    workspace.configure('inbox = "inbox"\n' + STANDARD)
    assert len(waits(workspace)) == 1


@pytest.fixture
def locked(monkeypatch):
    """The names of the files and folders that may not be opened, as when Excel has a file open."""
    names = set()

    def guarded(real):
        def call(path):
            if not isinstance(path, int) and Path(path).name in names:
                raise PermissionError(errno.EACCES, "Permission denied", os.fspath(path))
            return real(path)

        return call

    for owner, name in ((Path, "read_bytes"), (Path, "iterdir"), (os, "scandir")):
        monkeypatch.setattr(owner, name, guarded(getattr(owner, name)))
    return names


def test_a_locked_file_waits_unless_it_is_stored_and_unchanged(workspace, locked):
    workspace.drop("a.csv", boards(2023))
    workspace.run()
    locked |= {"a.csv", "b.csv"}
    assert "a.csv" not in workspace.run().text
    workspace.drop("a.csv", boards(2023), boards(2024))
    workspace.drop("b.csv", boards(2025))
    assert "refused" not in workspace.run().text
    assert "Close it" in workspace.drm("ingest", "inbox/b.csv", status=1).text
    assert [text.split()[0] for text in waits(workspace)] == ["a.csv", "b.csv"]
    assert len(workspace.list("files")) == 1
    locked.clear()
    workspace.drm("ingest", *workspace.inbox.iterdir())
    assert waits(workspace) == []


def test_a_folder_that_cannot_be_read_is_not_taken_as_empty(workspace, locked):
    (workspace.inbox / "lab").mkdir()
    workspace.drop("lab/a.csv", boards(2024))
    locked.add("lab")
    workspace.run(status=None)
    assert [text.split()[0] for text in waits(workspace)] == ["lab"]
    locked.add("inbox")
    assert "cannot be read" in workspace.run(status=1).text
    assert waits(workspace)[0].startswith("The inbox cannot be listed")
    locked.clear()
    assert "refused" not in workspace.run().text
