"""A renamed column in a later file or version never gives the all-clear."""

import shutil
from pathlib import Path

import pandas as pd
import pytest

from tests.monitor.intake.support import counted, doubts, expected, save, take_inbox
from tests.monitor.intake.test_versions import doubt_names, month, months, read_again, without
from tests.workspace import STANDARD

pytestmark = pytest.mark.usefixtures("without_reports")

CASES = Path(__file__).parents[2] / "ingest/reported_cases"
BOTH = STANDARD + "[properties.moe]\n"


def with_stiffness(rows):
    return [row | {"moe": 9000 + round(row["mor"] * 41) + n} for n, row in enumerate(rows)]


def renamed(rows, old, new):
    return [{new if name == old else name: cell for name, cell in row.items()} for row in rows]


def copy_case(workspace, folder):
    for path in (CASES / folder).glob("*.csv"):
        shutil.copy(path, workspace.inbox)


def strengths(workspace):
    return [board for board in counted(workspace) if board[2] < 1000]


@pytest.mark.parametrize("name", ["a.csv", "tests.csv", "z.csv"])
def test_a_renamed_property_is_a_doubt_until_it_is_named(workspace, name):
    workspace.configure(BOTH)
    rows = with_stiffness(months(0, 5))
    workspace.drop("tests.csv", rows[:100])
    if name == "tests.csv":
        take_inbox(workspace)
    workspace.drop(name, renamed(rows if name == "tests.csv" else rows[100:], "mor", "Result 7"))
    said = workspace.run("--strict", status=None)
    assert said.status and "changed columns" in said.text and '"Result 7"' in said.text
    assert "Every check passes" not in said.text
    workspace.configure(BOTH + '[columns]\nmor = "Result 7"\n')
    read_again(workspace)
    assert (strengths(workspace), doubts(workspace)) == (expected(rows), [])


def test_a_cleared_sheet_keeps_the_doubt_of_the_month_that_was_not_read(workspace):
    workspace.configure(BOTH)
    save(workspace, with_stiffness(month(0)))
    receipt = save(workspace, renamed(with_stiffness(month(1)), "mor", "Result 7"))
    assert "Doubt (changed columns)" in " ".join(receipt.warnings)
    save(workspace, with_stiffness(month(2)))
    assert doubt_names(workspace) == [(2, "changed columns")]


def test_a_renamed_column_on_a_new_sheet(workspace):
    workspace.configure(BOTH)
    with pd.ExcelWriter(workspace.inbox / "tests.xlsx") as book:
        pd.DataFrame(with_stiffness(month(0))).to_excel(book, sheet_name="Jan", index=False)
        later = renamed(with_stiffness(month(1)), "mor", "Result 7")
        pd.DataFrame(later).to_excel(book, sheet_name="Feb", index=False)
    take_inbox(workspace)
    assert doubt_names(workspace) == [(1, "changed columns")]


@pytest.mark.parametrize("column", ["lot", "date"])
def test_a_renamed_lot_or_date_column(workspace, column):
    rows = [row | {"year": 2024} for row in months(0, 5)]
    save(workspace, rows[:60])
    save(workspace, renamed(rows[60:], column, "Col 9"), "z.csv")
    assert (2, "changed columns") in doubt_names(workspace)
    workspace.configure(STANDARD + '[files]\nskip_columns = ["Col 9"]\n')
    assert (2, "changed columns") not in doubt_names(workspace)


def test_a_column_that_was_always_unread_or_is_only_gone_is_no_doubt(workspace):
    workspace.configure(BOTH)
    rows = [row | {"Reading 3": 38 + n / 7} for n, row in enumerate(with_stiffness(months(0, 2)))]
    save(workspace, rows[:20])
    save(workspace, without(rows[20:40], "mor"), "x.csv")
    save(workspace, without(rows[40:], "lot"), "y.csv")
    assert doubts(workspace) == []


def test_monthly_files_whose_dates_need_an_order(workspace):
    copy_case(workspace, "monthly-files-without-lots")
    second = take_inbox(workspace)[1]
    assert second.code == "conflicting-boards" and "date_order" in second.text
    workspace.configure(STANDARD + '[files]\ndate_order = "mdy"\nsettle_seconds = 0\n')
    take_inbox(workspace)
    assert [board[3] for board in counted(workspace, "date")].count("2025-03-04") == 12
    assert (len(counted(workspace)), take_inbox(workspace)) == (24, [])


@pytest.mark.parametrize("stating_file", ["2024.csv", "year 2024.csv"], ids=["first", "last"])
def test_the_order_of_dates_is_taken_from_the_place_s_other_files(workspace, stating_file):
    copy_case(workspace, "monthly-files-with-day-up-to-12/files")
    (workspace.inbox / "2024.csv").rename(workspace.inbox / stating_file)
    take_inbox(workspace)
    days = {day for _, year, _, day in counted(workspace, "date") if year == 2025}
    assert sorted(int(day[5:7]) for day in days) == list(range(1, 13))
