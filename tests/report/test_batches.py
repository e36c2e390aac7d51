"""Control charts, windows and characteristic values, in the page and the workbook."""

import re
import statistics
import zipfile
from datetime import date, timedelta

import numpy as np
import openpyxl
import pytest

from drm.domain.control import ControlChart, ControlPoint
from drm.domain.keys import SeriesKey
from drm.report.batches import BatchChart
from drm.report.charts import svg
from tests.report.support import section, text
from tests.workspace import Workspace, boards

SETTINGS = """
[properties.mor]
unit = "MPa"
characteristic = "normal"

[[standards]]
property = "mor"
minimum = "2900 psi"
window = 5
"""


def monthly(mill, seed, weak_from=None):
    random = np.random.default_rng(seed)
    for day in (date(year, month, 10) for year in range(2022, 2026) for month in range(1, 13)):
        scale = 32 if weak_from and day >= weak_from else 50
        for value in (scale * random.weibull(4.5, 30)).round(1).tolist():
            yield {"year": day.year, "date": day, "mill": mill, "lot": f"{mill}{day}", "mor": value}


@pytest.fixture(scope="module")
def mills(tmp_path_factory):
    """Larch is weaker from August 2025. Juniper is sound, and Alder tests once a year."""
    workspace = Workspace(tmp_path_factory.mktemp("batches") / "mills")
    workspace.configure('scopes = ["mill"]\n' + SETTINGS)
    workspace.larch = [*monthly("Larch", 1, date(2025, 8, 1))]
    workspace.drop("monthly.csv", workspace.larch, monthly("Juniper", 2))
    workspace.drop("yearly.csv", *(boards(year, "Alder", n=60) for year in (2023, 2024, 2025)))
    workspace.run()
    return workspace


def written(workspace, name, *filters):
    workspace.drm("report", "--output", name, *filters)
    return workspace.folder / name


@pytest.fixture(scope="module")
def page(mills):
    return (mills.folder / "reports/run-1.html").read_text("utf-8")


def test_the_drop_comes_first_and_is_shaded_and_told(mills, page):
    larch, juniper = section(page, "batches").split("<figure>")[1:]
    assert re.search(r"Larch.*recent drop.*since about 2025-08.*by about [34]\d%", text(larch))
    under = sum(row["mor"] < 19.995 for row in mills.larch[-30:])
    assert f"30 boards, {under} of them under the minimum" in text(larch)
    assert 'class="band signal"' in larch
    assert 'class="line standard"' in juniper
    assert "signal" not in juniper


def test_a_page_of_an_earlier_year_has_no_later_batch(mills):
    charts = section(written(mills, "a.html", "--year", 2024).read_text("utf-8"), "batches")
    assert charts.count("The last batch (2024-12-10)") == 2
    assert "recent drop" not in charts


def test_verdicts_give_their_count_their_window_and_the_standard_as_written(mills, page):
    [check] = mills.list("checks", "--mill", "Alder", "--year", 2025)
    assert f"{check['under']} of 60 2023–2025, 180 boards" in text(section(page, "results"))
    assert "judged on 2023–2025, 180 boards" in text(section(page, "places"))
    assert "2,900 psi" in section(page, "grid")
    assert page.count("5 boards in 100") == 1


def test_the_workbook_draws_the_points_that_it_lists(mills, page):
    book = openpyxl.load_workbook(written(mills, "a.xlsx"))
    headings, *lines = book["Control"].values
    points = [dict(zip(headings, line, strict=True)) for line in lines]
    last = [row["mor"] for row in mills.larch[-30:]]
    assert len(points) == 96
    assert (points[47]["least"], points[47]["signal"]) == (min(last), True)
    assert points[47]["drop"] == pytest.approx(statistics.median(last))
    larch, juniper = book["Control charts"]._charts
    assert [line.tx.v for line in larch.series][-2:] == ["recent drop", "minimum"]
    assert re.fullmatch(r"Control!\$\w\$50:\$\w\$97", juniper.series[0].val.numRef.f)
    values = [row["value"] for row in mills.list("characteristic")]
    column = next(column for column in book["Characteristic"].columns if column[0].value == "value")
    assert [cell.value for cell in column[1:]] == pytest.approx(values)
    assert book["Combined"].max_row == 1 + 4
    assert "k_n for a strength from 3 sub-samples" in section(page, "characteristic")


def test_a_report_for_one_mill_has_only_its_own(mills):
    own = written(mills, "own.html", "--mill", "Juniper").read_text("utf-8")
    assert section(own, "batches").count("<figure>") == 1
    assert "Juniper" in section(own, "characteristic")
    with zipfile.ZipFile(written(mills, "own.xlsx", "--mill", "Juniper")) as parts:
        assert "xl/charts/chart1.xml" in parts.namelist()
        source = b"".join(map(parts.read, parts.namelist())).decode()
    assert not re.search("Larch|Alder|recent drop<", own + source)


def test_a_mill_that_no_scope_checks_has_a_page(workspace):
    workspace.configure('scopes = ["all"]\n' + SETTINGS)
    workspace.drop("a.csv", boards(2025, "Larch", 8, n=10), boards(2025, "Juniper", n=300))
    workspace.run()
    own = written(workspace, "own.html", "--mill", "Larch").read_text("utf-8")
    assert "weak mill" in section(own, "summary")
    assert "Juniper" not in own


def daily(days, *, is_of_mean=False):
    random, fields = np.random.default_rng(1), {"score": 0, "cusum": 0, "limit": 3, "signal": False}
    points = [
        ControlPoint(
            **{"date": day, "year": day.year, "n": 50, "under": 0, "least": 0, "minimum": 20},
            values=tuple(45 * random.weibull(4, 50)),
            survived=(False,) * 50,
            **fields,
        )
        for day in (date(2016, 1, 1) + timedelta(n) for n in range(days))
    ]
    series = SeriesKey(None, "mor", "mill", None, "Ash")
    chart = ControlChart(
        series=series, unit="MPa", minimum=20, points=points, reason=None, is_of_mean=is_of_mean
    )
    return BatchChart(chart, None, None)


def test_ten_years_of_daily_batches_make_a_small_chart():
    batches = daily(3650)
    assert len(svg.frame(batches.chart())) < 25_000
    assert "newest 60 of 3,650 batches" in batches.detail


def test_no_board_is_marked_against_a_minimum_for_the_mean():
    assert re.search('dots under" d="m', svg.frame(daily(20).chart()))
    assert not re.search('dots under" d="m', svg.frame(daily(20, is_of_mean=True).chart()))
