"""A run, from the inbox to its listings."""

import csv
from pathlib import Path

import numpy as np
import pytest

import drm
from tests.workspace import STANDARD, boards

pytestmark = pytest.mark.usefixtures("without_reports")


def verdicts(rows, *by):
    return {tuple(row[name] for name in by): row["verdict"] for row in rows}


def test_verdicts_for_mills_regions_and_the_whole(either):
    for year, weak in ((2023, 26), (2024, 11)):
        north = boards(year, "A", weak, region="North"), boards(year, "B", region="North")
        either.drop(f"{year}.csv", *north, boards(year, "A", region="South"))
    said = either.run("--strict", status=3)
    assert verdicts(either.list("checks", "--year", 2024), "scope", "region", "mill") == {
        ("mill", "North", "A"): "fail",
        ("mill", "North", "B"): "pass",
        ("mill", "South", "A"): "pass",
        ("region", "North", None): "fail",
        ("region", "South", None): "pass",
        ("all", None, None): "fail",
    }
    assert verdicts(either.list("changes", "--scope", "mill"), "region", "mill") == {
        ("North", "A"): "declined",
        ("North", "B"): "inconclusive",
        ("South", "A"): "inconclusive",
    }
    assert said.out.splitlines()[2].startswith("1. A (North) fails")
    assert either.list("samples") == list(map(pytest.approx, either.list("samples", "--run", 1)))


def test_the_stored_fit_is_drmdel_s(workspace):
    """The figures are those of the R package drmdel 1.3.2 for this simulated file."""
    [source] = Path(__file__).parents[1].rglob("three-years.csv")
    workspace.configure('[properties.mor]\nmethod = "wald"')
    workspace.drm("ingest", source)
    workspace.run()
    assert workspace.list("pools")[0]["loglik"] == pytest.approx(3.895652644, abs=1e-6)
    estimates = workspace.list("estimates")
    assert [row["estimate"] for row in estimates] == [24.034, 20.294, 21.86]
    assert {(row["product"], row["region"], row["mill"]) for row in estimates} == {(None,) * 3}


def test_lots_are_a_mill_s_own(workspace):
    tables = {
        (mill, year): [row | {"lot": n // 10} for n, row in enumerate(boards(year, mill, q05))]
        for mill, q05 in (("A", 26), ("B", 24))
        for year in (2023, 2024)
    }
    workspace.drop("a.csv", *tables.values())
    workspace.run()
    rows = {year: tables["A", year] + tables["B", year] for year in (2023, 2024)}
    values = {year: [row["mor"] for row in of] for year, of in rows.items()}
    lots = {year: [f"{row['mill']}{row['lot']}" for row in of] for year, of in rows.items()}
    [check] = workspace.list("checks", "--scope", "all", "--year", 2024)
    expected = drm.fit(values, lots=lots).check(2024, 0.05, 20.0)
    assert (check["estimate"], check["upper"]) == pytest.approx((expected.estimate, expected.upper))
    assert check["upper"] > drm.fit(values).check(2024, 0.05, 20.0).upper


def test_only_changed_pools_are_refitted_and_stored(either):
    either.drop("a.csv", boards(2023, product="Fir"), boards(2023, product="Pine"))
    either.run()
    either.run()
    either.drop("b.csv", boards(2024, product="Pine"))
    either.run()
    either.configure(STANDARD + '[[standards]]\nproperty="mor"\nproduct="fir"\nminimum=22.0')
    either.run()
    assert [run["refitted"] for run in either.list("runs")] == [2, 0, 1, 1]
    assert len(either.sql("SELECT * FROM fits")) == 4
    reports = sorted(path.name for path in (either.folder / "reports").iterdir())
    assert reports == ["run-1.html", "run-3.html", "run-4.html"]


def test_standards_apply_by_product_and_year(workspace):
    workspace.configure("""
        [[standards]]
        property = "mor"
        minimum = 20.0
        to_year = 2023
        [[standards]]
        property = "mor"
        product = "Fir"
        statistic = "mean"
        minimum = 60
        confidence = 0.75
        from_year = 2024
    """)
    workspace.drop("a.csv", *(boards(y, product=p) for y in (2023, 2024) for p in ("Fir", "Pine")))
    workspace.run()
    assert verdicts(workspace.list("checks"), "product", "year", "statistic", "confidence") == {
        ("Fir", 2023, "quantile", 0.95): "pass",
        ("Fir", 2024, "mean", 0.75): "fail",
        ("Pine", 2023, "quantile", 0.95): "pass",
    }
    workspace.drm("verify")


def test_a_standard_that_matches_nothing_is_never_silent(workspace):
    workspace.configure(STANDARD + 'product = "Spruce 2x6"')
    workspace.drop("a.csv", boards(2024, product="Spruce 2x4"))
    said = workspace.run(status=1).text
    assert 'matches no data, so it was not checked. Did you mean the product "Spruce 2x4"?' in said
    assert "matches no data" in workspace.drm("checks").err


def test_a_standard_in_another_unit_is_pointed_out(workspace):
    workspace.configure('[[standards]]\nproperty = "mor"\nminimum = 20.0')
    workspace.drop("a.csv", boards(2024, q05=26 * 145))
    assert "far under the values" in workspace.run().text


def test_a_change_of_unit_converts_what_is_stored(workspace):
    workspace.drop("a.csv", boards(2024))
    workspace.run()
    workspace.configure(STANDARD.replace("MPa", "kPa").replace("20.0", "20000.0"))
    workspace.run()
    before, after = (workspace.list("checks", "--run", n)[0] for n in (1, 2))
    assert after["lower"] == pytest.approx(1000 * before["lower"])


def test_a_pool_that_fails_leaves_the_others_alone(either):
    either.configure(STANDARD + '[properties.twist]\nbasis = ["x"]')
    rows = boards(2023) + boards(2024)
    either.drop("a.csv", [row | {"twist": row["mor"] - 40} for row in rows])
    either.run()
    either.configure(STANDARD + '[[standards]]\nproperty = "twist"\nminimum = -30.0')
    assert "1 result that could not be worked out" in either.run(status=1).text
    either.run(status=1)
    checks = either.list("checks", "--year", 2024)
    assert verdicts(checks, "property") == {("mor",): "pass", ("twist",): "not evaluated"}
    least = min(rows, key=lambda row: row["mor"])
    assert f"{least['year']}, has the value {least['mor'] - 40:.1f}" in checks[1]["reason"]
    assert either.list("changes", "--property", "twist")[0]["verdict"] == "not evaluated"
    assert len(either.sql("SELECT * FROM fits")) == 3
    either.drm("verify")


def test_a_bad_file_keeps_no_other_out(either):
    (either.inbox / "a.csv").write_text("year,MOR\n2023,41.0\n2023,4x.2\n")
    either.drop("b.csv", boards(2024, q05=30))
    assert 'a.csv, row 3, column "MOR"' in either.run(status=1).err
    assert [file["status"] for file in either.list("files")] == ["refused", "stored"]
    assert verdicts(either.list("checks"), "year") == {(2024,): "pass"}


def test_tiny_samples_have_no_limit_and_do_not_pass(workspace):
    workspace.drop("a.csv", boards(2022), boards(2023, n=1), boards(2024, n=2))
    workspace.run()
    [check] = workspace.list("checks", "--year", 2024)
    assert (check["verdict"], check["lower"]) == ("inconclusive", None)
    assert check["reason"]


def test_a_missing_sample_and_an_old_failure_stay_in_view(workspace):
    workspace.drop("a.csv", boards(2022, "Quiet", 13), boards(2022, "B"), boards(2024, "B"))
    workspace.run("--strict", status=3)
    said = " ".join(finding["message"] for finding in workspace.list("status"))
    assert "Quiet, 2022, MOR: fails" in said
    assert "Quiet, 2024, MOR: no sample" in said
    workspace.configure(STANDARD + '[alerts]\nclosed = [{ mill = "Quiet" }]')
    assert "Quiet" not in workspace.run("--strict").text


def test_changes_are_holm_adjusted_within_a_year(workspace):
    levels = {"A": 22.5, "B": 23.5, "C": 25}
    workspace.drop("a.csv", *(boards(year, mill) for year in (2022, 2023) for mill in levels))
    workspace.drop("b.csv", *(boards(2024, mill, q05) for mill, q05 in levels.items()))
    workspace.run()
    changes = workspace.list("changes", "--scope", "mill", "--year", 2024)
    p_values = np.array([row["p_value"] for row in changes])
    expected = np.minimum(1, np.maximum.accumulate(p_values * [3, 2, 1]))
    assert [row["p_adjusted"] for row in changes] == pytest.approx(expected)


def test_a_slow_decline_shows_in_the_trend_alone(workspace):
    workspace.drop("a.csv", *(boards(2015 + n, "A", 32 - 0.8 * n) for n in range(10)))
    assert "1 slow decline." in workspace.run().text
    assert {row["verdict"] for row in workspace.list("changes")} == {"inconclusive"}
    [trend] = workspace.list("trends", "--scope", "mill")
    assert trend["verdict"] == "declined"
    assert trend["lower"] < -0.8 < trend["upper"] < 0


def test_auto_records_its_basis(workspace):
    workspace.configure('[properties.mor]\nbasis = "auto"')
    workspace.drop("a.csv", boards(2023), boards(2024, q05=20))
    workspace.run()
    terms = set(workspace.list("pools")[0]["basis"].split(", "))
    assert terms <= {"log", "sqrt", "x", "x1.5", "x2"}
    assert terms


def test_an_empty_workspace_is_no_all_clear(workspace):
    assert "matches no data" in workspace.run(status=1).text
    assert list(csv.DictReader(workspace.drm("checks", "--format", "csv").out.splitlines())) == []


def test_a_report_that_cannot_be_written_loses_no_result(workspace):
    (workspace.folder / "reports").write_text("in the way")
    workspace.drop("a.csv", boards(2024))
    assert "The report could not be written" in workspace.run(status=1).err
    (workspace.folder / "reports").unlink()
    workspace.run()
    assert [path.name for path in (workspace.folder / "reports").iterdir()] == ["run-1.html"]
