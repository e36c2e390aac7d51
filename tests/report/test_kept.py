"""Which pages the folder of reports gains and loses."""

import errno
import shutil
from pathlib import Path

import pytest

from drm.monitor import report_folder
from drm.settings import config
from tests.report.support import section, text
from tests.workspace import STANDARD, boards


@pytest.fixture
def quick(monkeypatch):
    """A page that is only its title, since these tests make many."""
    page = "<!doctype html><title>Monitoring report, run {}</title>"
    monkeypatch.setattr("drm.report.render", lambda results, *_: page.format(results.run.id))


def pages(workspace):
    return sorted(path.name for path in (workspace.folder / "reports").iterdir())


def kill(*_):
    raise RuntimeError("The run ends before it touches its folder of reports.")


def new_run(workspace, year, *, killed=False):
    workspace.drop(f"{year}.csv", boards(year, "Ash", n=20))
    with pytest.MonkeyPatch.context() as patch:
        if killed:
            patch.setattr("drm.monitor.reporting._tidy_folder", kill)
        workspace.run(status=int(killed))


def test_only_the_runs_own_older_pages_are_deleted(workspace, quick):
    for year in (2019, 2020, 2021):
        new_run(workspace, year)
    workspace.drm("report", "--run", 1, "--output", "reports/run-1.html")
    workspace.drm("report", "--run", 2, "--year", 2020)
    others = ["notes.txt", "run-02.html", "run-2.xlsx", "run-3.html", "run-99.html"]
    for name in others:
        (workspace.folder / "reports" / name).write_text("a person's own")
    workspace.configure("reports_kept = 2\n" + STANDARD)
    for year in (2022, 2023, 2024):
        new_run(workspace, year)
    workspace.run()
    asked = ["run-1.html", "run-2-2020.html"]
    assert pages(workspace) == sorted([*others, *asked, "run-5.html", "run-6.html"])


@pytest.mark.parametrize(("kept", "expected"), [("", [1, 2, 3, 4]), ("reports_kept = 2", [3, 4])])
def test_the_next_run_writes_the_pages_of_killed_ones(workspace, quick, kept, expected):
    workspace.configure(kept + STANDARD)
    for year in (2021, 2022, 2023, 2024):
        new_run(workspace, year, killed=year < 2024)
    assert pages(workspace) == [f"run-{n}.html" for n in expected]
    assert "run 3<" in (workspace.folder / "reports/run-3.html").read_text()


def test_old_pages_that_were_cleared_away_stay_away(workspace, quick):
    for year in (2022, 2023):
        new_run(workspace, year)
    (workspace.folder / "reports/run-1.html").unlink()
    new_run(workspace, 2024)
    assert pages(workspace) == ["run-2.html", "run-3.html"]


def test_the_page_lists_the_newest_files_and_older_ones_with_warnings(workspace, monkeypatch):
    monkeypatch.setattr("drm.report.page._FILES", 2)
    for year in range(2019, 2025):
        rows = boards(year, "Ash", n=30)
        for row in rows[: 12 * (year == 2020)]:
            row["mor"] = "n/a"
        workspace.drop(f"lab {year}.csv", rows)
    workspace.run()
    shown = text(
        section((workspace.folder / "reports/run-1.html").read_text("utf-8"), "provenance")
    )
    assert [year for year in range(2019, 2025) if f"lab {year}" in shown] == [2020, 2023, 2024]
    assert "newest of 6 files" in shown
    assert text(workspace.list("files")[1]["warnings"].splitlines()[0]) in shown


@pytest.fixture
def restored(workspace):
    """A database restored to run 1, with the pages of the lost runs 2 and 3, which passed."""
    database, backup = workspace.folder / "drm.db", workspace.folder / "backup"
    for year in (2023, 2024, 2025):
        workspace.drop(f"{year}.csv", boards(year, "Ash"))
        workspace.run()
        if year == 2023:
            shutil.copy(database, backup)
        else:
            (workspace.inbox / f"{year}.csv").unlink()
    shutil.copy(backup, database)
    workspace.drop("weak.csv", boards(2024, "Ash", q05=13))
    return workspace


@pytest.mark.parametrize("command", [["run", "--direct"], ["report"]])
def test_a_lost_history_s_page_is_not_given_as_the_report_of_a_new_run(restored, command):
    page = restored.folder / "reports/run-2.html"
    lost = page.read_bytes()
    assert b"Every check passes" in lost
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("drm.monitor.reporting._tidy_folder", kill)
        restored.run(status=1)
    assert "run-2.html" in restored.drm(*command).text
    assert b"Action needed" in page.read_bytes()
    [kept] = page.parent.glob("run-2-replaced-*.html")
    assert kept.read_bytes() == lost


def test_a_lost_history_s_later_page_no_longer_looks_like_the_newest(restored):
    restored.run()
    assert [name for name in pages(restored) if "replaced" not in name] == [
        "run-1.html",
        "run-2.html",
    ]
    assert len(pages(restored)) == 4


def test_a_filtered_page_under_a_run_s_name_is_not_given_as_its_report(workspace):
    workspace.drop("a.csv", boards(2025, "Ash"), boards(2025, "Elm", q05=13))
    workspace.run()
    workspace.drm("report", "--mill", "Ash", "--output", "reports/run-1.html")
    workspace.run()
    assert "Elm" in (workspace.folder / "reports/run-1.html").read_text("utf-8")
    assert len(pages(workspace)) == 2


def test_old_pages_are_deleted_first_so_that_a_full_disk_has_room(workspace, quick, monkeypatch):
    for year in (2021, 2022, 2023):
        new_run(workspace, year)
    write_bytes = Path.write_bytes

    def with_room_for_three_pages(path, content):
        if path.parent.name == "reports" and len(pages(workspace)) >= 3:
            raise OSError(errno.ENOSPC, "No space left on device")
        return write_bytes(path, content)

    monkeypatch.setattr(Path, "write_bytes", with_room_for_three_pages)
    workspace.drop("2024.csv", boards(2024, "Ash", n=20))
    assert "No space left" in workspace.run(status=1).text
    workspace.configure("reports_kept = 2\n" + STANDARD)
    workspace.run()
    assert len(pages(workspace)) == 2


def test_space_is_freed_without_the_database(workspace, quick):
    for year in (2021, 2022, 2023):
        new_run(workspace, year)
    (workspace.folder / "reports/run-9.html").write_text("a person's own")
    (workspace.folder / "drm.db").write_text("unusable")
    workspace.configure("reports_kept = 2\n" + STANDARD)
    report_folder.free_space(config.load(workspace.config))
    assert pages(workspace) == ["run-2.html", "run-3.html", "run-9.html"]
