"""A wrong clock leaves the stored times in order, and `--as-of` right."""

from datetime import UTC, datetime

import pytest

from drm.store import times
from tests.workspace import STANDARD, boards, set_clock

pytestmark = pytest.mark.usefixtures("without_reports")


def run_on(workspace, day, mill, q05=26):
    set_clock(day)
    workspace.drop(f"{mill}.csv", boards(2025, mill, q05))
    return workspace.run()


def as_of(workspace, day):
    """The run that answers for a day, and the files that were stored by then."""
    runs = {check["run"] for check in workspace.list("checks", "--as-of", day)}
    assert runs == {run["id"] for run in workspace.list("runs", "--as-of", day)[-1:]}
    return max(runs, default=None), len(workspace.list("files", "--as-of", day))


@pytest.mark.parametrize(
    ("stored", "corrected"),
    [
        ("2026-01 2026-02 2026-03", "2026-01 2026-02 2026-03"),
        ("2026-01 2026-03 2001-01 2026-04", "2026-01 2026-03 2026-03 2026-04"),
        ("2026-01 2026-09 2026-02", "2026-01 2026-09 2026-09"),
        ("2026-01 2062-02 2062-03 2026-04", "2026-01 2026-04 2026-04 2026-04"),
        ("2026-01 2027-02 2026-03", "2026-01 2026-03 2026-03"),
        ("2026-01 2062-02 2001-01 2026-04", "2026-01 2026-04 2026-04 2026-04"),
        ("2020-01 2022-01 2024-01 2020-06", "2020-01 2022-01 2024-01 2024-01"),
    ],
)
def test_times_are_put_in_order(stored, corrected):
    def months(text):
        return [datetime.strptime(month, "%Y-%m").replace(tzinfo=UTC) for month in text.split()]

    assert times.in_order(months(stored)) == months(corrected)


@pytest.mark.parametrize("wrong_day", ["2025-01-01", "2026-04-01"])
def test_a_clock_that_is_set_back(either, wrong_day):
    either.configure('scopes = ["mill"]\n' + STANDARD)
    assert "clock" not in run_on(either, "2026-03-02", "A").text
    assert "clock" not in run_on(either, "2026-06-01", "B").text
    assert f"clock says {wrong_day}" in run_on(either, wrong_day, "C", 13).text
    assert "dated 2026-06-01" in either.drm("retract", 1, "--reason", "wrong rig").text

    finished = [run["finished"] for run in either.list("runs")]
    assert finished == sorted(set(finished))
    assert either.list("files")[0]["retracted"] > finished[-1]
    assert as_of(either, "2026-01-01") == (None, 0)
    assert as_of(either, "2026-05-01") == (1, 1)
    assert as_of(either, finished[1]) == (2, 2)
    assert "clock" not in run_on(either, "2026-07-01", "D").text
    assert as_of(either, "2026-06-30") == (3, 3)
    either.drm("verify", "--all")


def test_a_clock_that_was_far_ahead_once(workspace):
    run_on(workspace, "2026-03-02", "A")
    run_on(workspace, "2062-04-01", "B")
    workspace.drm("retract", 1, "--reason", "wrong rig")
    assert "far ahead" in run_on(workspace, "2026-05-01", "C").text
    assert "clock" not in run_on(workspace, "2026-06-01", "D").text

    days = [run["finished"][:10] for run in workspace.list("runs")]
    assert days == ["2026-03-02", "2062-04-01", "2026-05-01", "2026-06-01"]
    assert as_of(workspace, "2026-03-31") == (1, 1)
    assert as_of(workspace, "2026-05-31") == (3, 3)
    assert workspace.list("files", "--as-of", "2026-05-31")[0]["status"] == "retracted"
    assert as_of(workspace, "2070-01-01") == (4, 4)


def test_times_that_an_earlier_release_stored_out_of_order(workspace, monkeypatch):
    monkeypatch.setattr(times, "earliest_allowed", lambda db: None)
    for day, mill in (("2026-03-02", "A"), ("2026-06-01", "B"), ("2025-01-01", "C")):
        run_on(workspace, day, mill)
    assert as_of(workspace, "2026-01-01") == (None, 0)
    assert as_of(workspace, "2026-05-01") == (1, 1)
