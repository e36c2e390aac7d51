"""`drm history`: why a check moved, and which rows its table shows."""

import pytest

from tests.workspace import STANDARD, boards

pytestmark = pytest.mark.usefixtures("without_reports")


def append(workspace, *tables):
    name = f"{len(workspace.list('files'))}.csv"
    workspace.drm("ingest", workspace.write(name, *tables), "--append")
    workspace.run()


def test_the_table_shows_the_runs_at_which_something_happened(workspace):
    workspace.configure('scopes = ["mill"]\n' + STANDARD)
    append(workspace, boards(2024, "A"), boards(2024, "B"))
    append(workspace, boards(2024, "B", n=10))
    append(workspace, boards(2024, "A", n=10))
    append(workspace, boards(2024, "A", n=11), boards(2023, "B"))
    sample = "history", "--mill", "a", "--year", 2024
    assert [(row["run"], row["looks"], row["why"]) for row in workspace.list(*sample)] == [
        (1, 1, "first result"),
        (2, 1, "other data in the pool"),
        (3, 2, "own data"),
        (4, 3, "own data, other data in the pool"),
    ]
    table = workspace.drm(*sample)
    shown = [line.split()[2] for line in table.out.splitlines() if " 2024 " in line]
    assert shown == ["1", "3", "4"]
    assert "Left out: 1 row" in table.err


def test_a_filter_changes_no_row(either):
    either.configure(STANDARD + "window = 3")
    append(either, *(boards(year, m, n=30, region="N") for year in (2022, 2023) for m in "AB"))
    append(either, boards(2024, "A", n=30, region="N"), boards(2024, "C", n=30, region="S"))
    append(either, boards(2023, "A", n=10, region="N"))
    either.drm("retract", 2, "--reason", "wrong rig")
    either.run()
    every = either.list("history")
    for chosen in ({"mill": "A", "year": 2024}, {"scope": "all"}, {"region": "N", "year": 2023}):
        options = [word for name, value in chosen.items() for word in (f"--{name}", value)]
        wanted = [row for row in every if chosen.items() <= row.items()]
        assert either.list("history", *options) == wanted != []


def test_a_change_in_the_earlier_years_of_a_window_is_named(workspace):
    workspace.configure('scopes = ["mill"]\n' + STANDARD + "window = 3")
    append(workspace, *(boards(year, "A", 25, n=30) for year in range(2021, 2025)))
    append(workspace, boards(2023, "A", 25, n=10))
    append(workspace, boards(2021, "A", 25, n=10))
    rows = workspace.list("history", "--mill", "A", "--year", 2024)
    assert [(row["why"], row["window_from"], row["window_n"], row["under"]) for row in rows] == [
        ("first result", 2022, 90, under := sum(b["mor"] < 20 for b in boards(2024, "A", 25, 30))),
        ("earlier years in its window", 2022, 100, under),
        ("other data in the pool", 2022, 100, under),
    ]


def test_a_requalification_is_shown_beside_the_year_s_verdict(workspace):
    workspace.configure('scopes = ["mill"]\n' + STANDARD)
    append(workspace, boards(2025, "A", 9, n=60, date="2025-01-15"), boards(2025, "B"))
    workspace.drm("resolve", "--mill", "A", "--reason", "kiln", "--fixed-on", "2025-03-01")
    workspace.run()
    append(workspace, boards(2025, "A", 34, n=5, date="2025-03-15"))
    append(workspace, boards(2025, "A", 34, n=90, date="2025-04-15"))

    fields = "verdict", "fixed_on", "retest_n", "retest_verdict", "requalified_on", "why"
    rows = workspace.list("history", "--mill", "A")
    more = "own data, boards since resolved"
    assert [tuple(row[name] for name in fields) for row in rows] == [
        ("fail", None, None, None, None, "first result"),
        ("fail", "2025-03-01", 0, None, None, "resolved"),
        ("fail", "2025-03-01", 5, "inconclusive", None, more),
        ("fail", "2025-03-01", 95, "pass", "2025-04-15", f"{more}, requalified"),
    ]
    assert "requalified on 2025-04-15" in workspace.drm("history", "--mill", "A").text
    assert {row["retest_n"] for row in workspace.list("history", "--mill", "B")} == {None}


def test_boards_in_doubt_requalify_only_once_the_doubt_is_resolved(either):
    either.configure('scopes = ["mill", "all"]\n' + STANDARD)
    append(either, boards(2025, "A", 9, n=60, date="2025-01-15"))
    either.drm("resolve", "--reason", "kiln", "--fixed-on", "2025-03-01")
    since_fix = boards(2025, "A", 34, date="2025-04-15")
    append(either, [row | {"mor": "-"} if n < 20 else row for n, row in enumerate(since_fix)])
    either.drm("resolve", "--file", 2, "--reason", "not tested")
    either.run()

    _, doubted, trusted = either.list("history", "--mill", "A")
    assert (doubted["retest_verdict"], doubted["requalified_on"]) == ("pass", None)
    assert (trusted["why"], trusted["requalified_on"]) == ("requalified", "2025-04-15")
