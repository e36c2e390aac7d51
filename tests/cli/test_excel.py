"""Listings and reports for Excel, read back by openpyxl and by LibreOffice."""

import csv
import io
import shutil
import subprocess
import zipfile
from datetime import UTC, datetime

import openpyxl
import pytest

from drm.report import sheets
from tests.report.support import headline
from tests.workspace import STANDARD, Workspace, boards

ODD = ["=1+1", "007", "3-4", "Lac Brûlé", "<r>&</r>", "https://example.invalid", "TRUE"]


@pytest.fixture(scope="module")
def mills(tmp_path_factory):
    """In 2024 Cedar Creek fails and Pine Ridge is at risk. The oddly named mills pass."""
    workspace = Workspace(tmp_path_factory.mktemp("excel") / "mills")
    before = [boards(2023, mill, 27) for mill in ("Cedar Creek", "Pine Ridge")]
    workspace.drop("Cedar Creek.csv", before[0], boards(2024, "Cedar Creek", 13))
    workspace.drop("Pine Ridge.csv", before[1], boards(2024, "Pine Ridge", 18.5))
    workspace.drop("others.csv", *(boards(2024, name, 28 + n) for n, name in enumerate(ODD)))
    workspace.run()
    return workspace


def opened(workspace, *arguments):
    workspace.drm(*arguments, "--output", "out.xlsx")
    return openpyxl.load_workbook(workspace.folder / "out.xlsx")


def rows(sheet):
    headings, *lines = sheet.values
    return [dict(zip(headings, line, strict=True)) for line in lines]


@pytest.mark.parametrize("listing", ["checks", "changes", "samples", "specimens", "pools", "plan"])
def test_a_sheet_holds_what_json_does(mills, listing):
    sheet = opened(mills, listing, "--format", "xlsx").active

    def cell(value):
        is_number = isinstance(value, int | float)
        return pytest.approx(value, rel=1e-14) if is_number else value or None

    assert rows(sheet) == [{k: cell(v) for k, v in row.items()} for row in mills.list(listing)]
    assert sheet.freeze_panes == "A2"


def test_times_are_times(mills):
    [run], [listed] = rows(opened(mills, "runs").active), mills.list("runs")
    gap = run["finished"].replace(tzinfo=UTC) - datetime.fromisoformat(listed["finished"])
    assert abs(gap.total_seconds()) < 0.01


def test_names_stay_text(mills):
    book = opened(mills, "report")
    cells = [cell for sheet in book for line in sheet for cell in line]
    assert set(ODD) <= {cell.value for cell in cells if cell.data_type == "s"}
    assert not [cell for cell in cells if cell.data_type == "f" or cell.hyperlink]


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_libreoffice_shows_the_names_as_they_were_typed(mills, tmp_path):
    mills.drm("checks", "--output", tmp_path / "checks.xlsx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    to_csv = "--convert-to", "csv:Text - txt - csv (StarCalc):44,34,76"
    subprocess.run(["soffice", profile, *to_csv, "checks.xlsx"], cwd=tmp_path, check=True)
    shown = list(csv.DictReader(io.StringIO((tmp_path / "checks.csv").read_text("utf-8"))))
    assert set(ODD) <= {row["mill"] for row in shown}
    assert shown[0]["quantile"] == "5.0%"


def test_the_workbook_leads_with_the_worst_finding(mills):
    book = opened(mills, "report")
    assert book.sheetnames[:4] == ["Findings", "Checks", "Changes", "Samples"]
    headline, _, worst, *_ = rows(book["Findings"])
    assert "1 failing check" in headline["message"]
    assert (worst["kind"], worst["mill"], worst["year"]) == ("fail", "Cedar Creek", 2024)
    assert (worst["severity"], worst["incident"]) == ("action", 1)
    assert [row["status"] for row in rows(book["Checks"])] == [
        row["status"] for row in mills.list("checks")
    ]
    assert {row["unit"] for row in rows(book["Checks"])} == {"MPa"}
    provenance = {row["item"]: row["value"] for row in rows(book["Provenance"])}
    assert provenance["digest"] == mills.list("runs")[0]["digest"]
    assert {f["sha256"] for f in rows(book["Files"])} == {f["sha256"] for f in mills.list("files")}


def test_a_workbook_for_one_mill_names_no_other(mills):
    opened(mills, "report", "--mill", "Pine Ridge")
    with zipfile.ZipFile(mills.folder / "out.xlsx") as parts:
        source = b"".join(map(parts.read, parts.namelist())).decode()
    assert "Pine Ridge" in source
    assert "Cedar" not in source


def test_an_empty_sheet_says_why(mills):
    book = opened(mills, "checks", "--mill", "Cedar")
    assert rows(book["Checks"]) == []
    assert rows(book["Remarks"]) == [{"message": "No checks match mill Cedar."}]


def test_what_a_sheet_or_a_cell_cannot_hold(monkeypatch):
    monkeypatch.setattr(sheets, "MOST_ROWS", 2)
    values = [1, 2, "x" * 40_000, "🌲" * 20_000, 5]
    content = sheets.as_xlsx([sheets.TableSheet("Many", ["a"], [{"a": v} for v in values])])
    book = openpyxl.load_workbook(io.BytesIO(content))
    assert book.sheetnames == ["Many", "Many 2", "Many 3"]
    written = [row["a"] for sheet in book for row in rows(sheet)]
    assert written == [1, 2, "x" * 32_766 + "…", "🌲" * 16_383 + "…", 5]


def test_the_csv_for_excel_only_adds_a_byte_order_mark(mills):
    plain = mills.drm("checks", "--format", "csv").out.encode()
    assert plain.startswith(b"product,")
    mills.drm("checks", "--format", "excel-csv", "--output", "new/checks.csv")
    assert (mills.folder / "new/checks.csv").read_bytes() == b"\xef\xbb\xbf" + plain


@pytest.mark.parametrize(
    ("listing", "verdicts", "expected"),
    [
        ("checks", ["fail"], {"Cedar Creek"}),
        ("checks", ["At-Risk"], {"Pine Ridge"}),
        ("checks", ["fail", "inconclusive"], {"Cedar Creek", "Pine Ridge"}),
        ("history", ["at risk"], {"Pine Ridge"}),
        ("changes", ["declined"], {"Cedar Creek", "Pine Ridge"}),
        ("alerts", ["fail"], {"Cedar Creek"}),
    ],
)
def test_verdicts_select_rows(mills, listing, verdicts, expected):
    options = [f"--verdict={verdict}" for verdict in verdicts]
    listed_rows = mills.list(listing, "--scope", "mill", "--year", 2024, *options)
    assert {row["mill"] for row in listed_rows} == expected


def test_a_verdict_that_selects_nothing_says_so(mills):
    assert "No changes match verdict improved" in mills.drm("changes", "--verdict", "improved").err
    assert "--verdict was ignored" in mills.drm("samples", "--verdict", "fail").err


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("checks --verdict failed", "give one of pass, fail"),
        ("changes --verdict fail", "give one of declined"),
        ("checks --format xlsx", "add --output"),
        ("checks --format csv --output a.xlsx", "does not go with"),
        ("checks --output a.xls", "end the name in .xlsx"),
    ],
)
def test_wrong_usage(mills, arguments, message):
    output = mills.drm(*arguments.split(), status=2)
    assert message in output.err
    assert not output.out


def test_a_folder_is_no_output(mills):
    (mills.folder / "folder.xlsx").mkdir()
    assert "could not be written" in mills.drm("report", "--output", "folder.xlsx", status=1).err


def test_a_pass_that_does_not_count_is_no_pass_in_the_workbook(workspace):
    workspace.configure(STANDARD.replace("20.0", "2.3"))
    workspace.drop("a.csv", boards(2024))
    workspace.run()
    assert [check["verdict"] for check in workspace.list("checks")] == ["pass"]
    book = opened(workspace, "report")
    assert [check["verdict"] for check in rows(book["Checks"])] == ["implausible"]
    assert "pass" not in {cell.value for sheet in book for line in sheet for cell in line}
    page = (workspace.folder / "reports/run-1.html").read_text("utf-8")
    assert rows(book["Findings"])[0]["message"].startswith(headline(page))
