"""A file that is too large, or on which the reader crashes, keeps no other file out."""

import pytest

from drm.ingest import limits
from tests.monitor.intake.support import counted, drawn, expected, take_inbox
from tests.monitor.intake.test_waiting import waits

pytestmark = pytest.mark.usefixtures("without_reports")

FIRST, SECOND = drawn(1, 30), drawn(2, 40, mill="B")


def fail_once(monkeypatch, target, error):
    """Make a function raise an error the first time that it is called."""

    def failing(*_, **__):
        monkeypatch.undo()
        raise error

    monkeypatch.setattr(target, failing)


@pytest.fixture
def two_files(workspace):
    workspace.drop("a.csv", FIRST)
    workspace.drop("b.csv", SECOND)
    return workspace


@pytest.mark.parametrize(
    "target",
    ["drm.monitor.intake.additions.batch_of", "drm.store.specimens.add"],
)
def test_a_lack_of_memory_names_the_file(two_files, monkeypatch, target):
    fail_once(monkeypatch, target, MemoryError())
    receipts = take_inbox(two_files)
    assert [(r.name, r.code) for r in receipts] == [("a.csv", "out-of-memory"), ("b.csv", None)]
    assert counted(two_files) == expected(SECOND)
    two_files.run()
    assert counted(two_files) == expected(FIRST + SECOND)
    two_files.drm("verify")


@pytest.mark.parametrize("traceback", ["", "1"])
def test_a_crash_in_the_reader_is_not_blamed_on_the_file(two_files, monkeypatch, traceback):
    with pytest.MonkeyPatch.context() as environment:
        environment.setenv("DRM_TRACEBACK", traceback)
        fail_once(monkeypatch, "drm.ingest.reader.read_grids", IndexError("out of range"))
        said = two_files.run(status=1).text
    assert "drm itself failed" in said and ("Traceback" in said) == bool(traceback)
    assert [file["code"] for file in two_files.list("files")] == ["reader-crash", None]
    assert counted(two_files) == expected(SECOND)


def test_a_file_over_the_limits_is_recorded_once_for_each_change_and_not_kept(
    workspace, monkeypatch
):
    monkeypatch.setattr(limits, "ROWS", 20)
    for rows in (FIRST, FIRST, SECOND):
        workspace.drop("a.csv", rows)
        workspace.run(status=1)
        assert waits(workspace) == []
    assert [file["code"] for file in workspace.list("files")] == ["file-too-large"] * 2
    assert workspace.sql("SELECT * FROM contents") == []
    workspace.drm("verify")
