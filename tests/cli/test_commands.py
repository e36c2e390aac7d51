"""The commands as a user meets them, on the demo."""

import csv
import io
import re
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest

from tests.workspace import STANDARD, Workspace, boards

SAMPLE = "product property scope region mill year n"
ESTIMATE = f"{SAMPLE} run quantile estimate lower upper method notes"
PROMISED = {
    "samples": f"{SAMPLE} min mean max",
    "estimates": ESTIMATE,
    "checks": f"{ESTIMATE} minimum confidence verdict",
    "changes": f"{ESTIMATE} previous_year p_value p_adjusted verdict",
    "files": "id name sha256 status rows reason",
    "runs": "id started finished status",
}
LISTINGS = (*PROMISED, "trends", "history", "pools", "alerts", "specimens")
MOR = ("--property", "mor")


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    workspace = Workspace(tmp_path_factory.mktemp("cli") / "demo")
    workspace.config.unlink()
    workspace.inbox.rmdir()
    workspace.output = workspace.drm("demo", ".", "--direct")
    return workspace


def test_the_demo_tells_its_story(demo):
    assert "simulated" in demo.output.err
    assert max(map(len, demo.output.out.splitlines())) <= 100
    checks, changes = (demo.list(kind, "--scope", "mill") for kind in ("checks", "changes"))
    assert [(c["mill"], c["year"]) for c in checks if c["verdict"] == "fail"] == [
        ("Cedar Creek", 2025)
    ]
    assert sum(c["verdict"] == "pass" for c in checks) > 0.8 * len(checks)
    newest = (c for c in changes if c["year"] == 2025 and c["verdict"] == "declined")
    assert {c["mill"] for c in newest} - {"Stonebridge"} == {"Cedar Creek"}
    assert {f["mill"] for f in demo.list("status", "--verdict", "recent drop")} == {"Stonebridge"}
    assert {sample["n"] for sample in demo.list("samples", "--scope", "mill")} <= {*range(30, 241)}
    assert 42 < demo.list("samples", "--scope", "all", *MOR)[0]["mean"] < 47


def test_the_demo_runs_again_but_not_over_other_work(demo, workspace):
    assert "found no new boards" in demo.drm("demo", ".", "--direct").err
    workspace.drm("demo", ".", "--direct", status=2)


@pytest.mark.parametrize("kind", LISTINGS)
def test_listings_in_every_format(demo, kind):
    filters = ("--mill", "cedar  creek", "--year", 2025)
    rows = demo.list(kind, *filters)
    assert set(PROMISED.get(kind, "").split()) <= set(rows[0])
    assert not any(isinstance(value, list | dict) for value in rows[0].values())
    assert {row.get("mill", "Cedar Creek") for row in rows} == {"Cedar Creek"}
    table = list(csv.DictReader(io.StringIO(demo.drm(kind, *filters, "--format", "csv").out)))
    assert table == [{k: "" if v is None else str(v) for k, v in row.items()} for row in rows]
    assert len(demo.drm(kind, *filters).out.splitlines()) >= len(rows) + 2


def test_a_filter_that_matches_nothing_says_so(demo):
    output = demo.drm("checks", "--mill", "Cedar", "--format", "json")
    assert (output.out, output.err) == ("[]\n", "No checks match mill Cedar.\n")


def test_a_filter_from_the_keyboard_finds_a_name_from_a_word_processor(workspace):
    workspace.drm("ingest", workspace.write("a.csv", boards(2024, "Hunter’s Point – East")))
    samples = workspace.list("samples", "--mill", "hunter's point - east")
    assert [row["mill"] for row in samples] == ["Hunter’s Point – East"]


def test_compare_two_years_is_the_stored_change(demo):
    [row] = demo.list("compare", "--mill", "Cedar Creek", "--year", 2024, "--year", 2025, *MOR)
    [change] = demo.list("changes", "--mill", "Cedar Creek", "--year", 2025, *MOR)
    assert (row["year"], row["other_year"], row["verdict"]) == (2025, 2024, "declined")
    assert row["lower"] == pytest.approx(change["lower"])


def test_compare_with_a_baseline(demo):
    rows = demo.list("compare", "--baseline", 2020, "--mill", "Cedar Creek", *MOR)
    assert [row["verdict"] for row in rows] == ["inconclusive"] * 4 + ["declined"]


def test_compare_places(demo):
    [row] = demo.list("compare", "--mill", "Stonebridge", "--mill", "Cedar Creek", *MOR)
    assert (row["mill"], row["year"], row["verdict"]) == ("Stonebridge", 2025, "higher")
    [row] = demo.list("compare", "--region", "North", "--region", "South", "--year", 2021, *MOR)
    assert (row["scope"], row["other_region"]) == ("region", "South")
    rows = demo.list("compare", "--scope", "mill", "--year", 2025, *MOR)
    best = min(rows, key=lambda row: row["p_value"])
    assert (len(rows), best["p_adjusted"]) == (15, pytest.approx(15 * best["p_value"], abs=0))
    demo.drm("compare", "--mill", "Ashford", "--mill", "Nowhere", status=2)


def test_plan(demo):
    plans = {row["mill"]: row for row in demo.list("plan", "--scope", "mill", *MOR)}
    assert plans["Cedar Creek"]["pooled"] is None
    assert plans["Cedar Creek"]["reason"]
    assert 0 < plans["Pine Falls"]["pooled"] <= plans["Pine Falls"]["unpooled"]
    [surer] = demo.list("plan", "--mill", "Pine Falls", "--probability", 0.95, *MOR)
    assert surer["pooled"] > plans["Pine Falls"]["pooled"]
    whole_year = "plan", "--scope", "all", "--year", 2025, *MOR
    [large], [small] = (demo.list(*whole_year, "--drop", drop) for drop in (12, 7))
    assert large["pooled"] < small["pooled"]


def test_a_filtered_report_is_a_file_of_its_own(demo):
    whole = (demo.folder / "reports/run-1.html").read_text("utf-8")
    demo.drm("report", "--mill", "Ashford", "--run", 1)
    page = (demo.folder / "reports/run-1-ashford.html").read_text("utf-8")
    assert "Cedar Creek" in whole
    assert "Cedar Creek" not in page
    demo.drm("report", "--mill", "Nowhere", status=2)


@pytest.mark.parametrize(
    "arguments",
    [
        "checks --as-of yesterday",
        "checks --as-of 2025-01-01 --run 1",
        "checks --scope county",
        "checks --run 99999999999999999999",
        "ingest absent.csv",
        "ingest drm.toml --set colour=red",
        "ingest drm.toml --append --replace",
        "retract 99 --reason x",
        "retract 1",
        "plan --probability 80",
        "run --direct --dask local",
        "alerts test",
    ],
)
def test_wrong_usage(demo, arguments):
    output = demo.drm(*arguments.split(), status=2)
    assert output.err
    assert not output.out


@pytest.mark.usefixtures("without_reports")
def test_names_stay_text_in_terminals_and_spreadsheets(workspace):
    names = ["=1+1", "[red]Oak[/red] :smile:", "A very long name for a mill " * 3 + "Ltd"]
    workspace.drop("a.csv", *(boards(2024, name, 13) for name in names))
    summary = workspace.run().out
    assert max(map(len, summary.splitlines())) <= 100
    assert names[1] in summary
    assert names[1] in workspace.drm("checks").out
    rows = csv.DictReader(io.StringIO(workspace.drm("checks", "--format", "csv").out))
    assert "'=1+1" in [row["mill"] for row in rows]
    workspace.drm("retract", 1, "--reason", "\x1b[2Jgone")
    assert "\\x1b[2Jgone" in workspace.drm("files").out


@pytest.mark.parametrize(
    ("code", "absent"),
    [
        ("import drm; drm.fit", "pandas sqlalchemy prefect typer"),
        ("import drm.cli", "numpy pandas sqlalchemy pydantic prefect"),
        (
            "import drm.cli.print.listing, drm.monitor.queries.history",
            "numpy pandas prefect alembic",
        ),
        ("import drm.monitor.run", "prefect"),
    ],
)
def test_what_is_not_imported(code, absent):
    command = [sys.executable, "-c", f"{code}; import sys; print(*sys.modules)"]
    loaded = subprocess.run(command, capture_output=True, text=True, check=True).stdout.split()
    assert not set(absent.split()) & set(loaded)


def test_one_misspelt_name_among_several_is_pointed_out(demo):
    names = "--mill", "Ashford", "--mill", "Pine Fals", "--mill", "Stonebridge"
    assert demo.drm("compare", *names).err == "No comparisons match mill Pine Fals.\n"


def test_named_mills_are_compared_in_the_newest_year_that_they_share(workspace):
    workspace.drop("a.csv", boards(2023, "A"), boards(2023, "B", 24), boards(2024, "A", 25))
    workspace.run()
    [row] = workspace.list("compare", "--mill", "A", "--mill", "B")
    assert (row["year"], row["mill"], row["other_mill"]) == (2023, "A", "B")


def test_outdated_results_are_no_all_clear(workspace):
    def page(*filters):
        return Path(workspace.drm("report", *filters).out.strip()).read_text("utf-8")

    workspace.drop("a.csv", boards(2024, "A", n=300))
    workspace.run()
    assert "Every check passes" in page()
    workspace.configure(STANDARD.replace("20.0", "30.0"))
    assert "The settings have changed since run 1" in workspace.drm("checks").err
    assert "Every check passes" not in page()
    assert "may be out of date" in page("--mill", "A")
    assert "Every check passes" in page("--run", 1)


def test_a_year_that_falls_due_is_in_the_summary_and_a_new_report(workspace):
    workspace.drop("a.csv", boards(2020, "A"))
    workspace.run()
    workspace.configure(STANDARD + '[alerts]\ndue = "03-31"\n')
    output = workspace.run()
    assert "A is late" in output.out
    assert "run-2.html" in output.err
    assert "run-2.html" in workspace.run().err


def test_the_sheet_of_init_is_read_as_it_is_filled_in(workspace):
    workspace.config.unlink()
    workspace.drm("init", "--unit", "kg", status=2)
    workspace.drm("init", "--unit", "psi", "--template")
    workspace.drm("init", "--template", status=2)
    book = openpyxl.load_workbook(workspace.folder / "results-template.xlsx")
    strengths = [5210, 6135, 4470, 7020, 5890]
    for n, strength in enumerate(strengths):
        for column, value in ((1, 2025), (4, "Ashford"), (5, f"3-{n // 2}"), (7, strength)):
            book.active.cell(n + 2, column, value)
    book.save(workspace.folder / "filled.xlsx")
    assert "Warning" not in workspace.drm("ingest", "filled.xlsx").text
    stored = workspace.list("specimens")
    assert [(row["value"], row["unit"]) for row in stored] == [(v, "psi") for v in strengths]
    assert (stored[0]["lot"], stored[0]["mill"]) == ("3-0", "Ashford")


def test_a_single_mill_s_table_has_each_check_once_in_the_summary_s_words(workspace):
    workspace.drop("a.csv", boards(2024, "Elk"), boards(2025, "Elk", 19.5))
    workspace.run()
    assert [check["verdict"] for check in workspace.list("checks", "--year", 2025)] == [
        "inconclusive"
    ] * 2
    [line] = [line for line in workspace.drm("checks").out.splitlines() if " 2025 " in line]
    assert line.startswith("Elk") and line.endswith("at risk")
    assert " 2025 " in workspace.drm("checks", "--scope", "all").out


def test_the_table_of_files_shows_what_a_version_corrected(workspace):
    rows = [row | {"specimen": n} for n, row in enumerate(boards(2025, "Elk"))]
    for change in (0, 1):
        rows[50]["mor"] -= change
        workspace.drop("a.csv", rows)
        workspace.run()
    heading, _, _, second = workspace.drm("files").out.splitlines()
    assert "added  corrected" in heading
    assert second.split()[:7] == ["2", "a.csv", "1", "stored", "120", "0", "1"]


def test_the_version_names_the_format_and_the_edition(workspace):
    expected = r"drm-monitor \d+\.\d+\.\d+ \(database format \d{4}, rules edition \d+\)\n"
    assert re.fullmatch(expected, workspace.drm("--version").out)
