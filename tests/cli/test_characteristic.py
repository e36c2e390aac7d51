"""Characteristic values through runs, on samples with the moments of the worked example."""

import pytest

from tests.model.test_characteristic import DENSITY, LOG_STRENGTH, SIZES, STIFFNESS, with_moments
from tests.workspace import STANDARD, Workspace, boards

pytestmark = pytest.mark.usefixtures("without_reports")

REGIONS = ("East", "North", "West")
LOGNORMAL = STANDARD.replace('"MPa"', '"MPa"\ncharacteristic = "lognormal"')
OTHERS = """
[properties.moe]
unit = "MPa"
characteristic = "mean"

[properties.rho]
unit = "kg/m3"
characteristic = "normal"
"""


@pytest.fixture(scope="module")
def beams(tmp_path_factory):
    workspace = Workspace(tmp_path_factory.mktemp("characteristic") / "beams")
    workspace.configure('scopes = ["mill", "all"]\n' + LOGNORMAL + OTHERS)
    for region, n, *moments in zip(REGIONS, SIZES, LOG_STRENGTH, STIFFNESS, DENSITY, strict=True):
        place = {"year": 2025, "region": region, "mill": f"{region}gate"}
        columns = zip(*(with_moments(n, *pair).tolist() for pair in moments), strict=True)
        rows = [place | {"mor": 2.718281828**y, "moe": e, "rho": rho} for y, e, rho in columns]
        workspace.drop(f"{region}.csv", rows)
    workspace.run()
    return workspace


def test_each_sample_s_value_is_shown_beside_its_check(beams):
    chosen = "--property", "mor", "--scope", "mill"
    rows, checks = beams.list("characteristic", *chosen), beams.list("checks", *chosen)
    assert [row["value"] for row in rows] == pytest.approx([22.9688, 28.2938, 24.8993], rel=1e-5)
    for name in ("mill", "n", "estimate", "lower", "unit"):
        assert [row[name] for row in rows] == [check[name] for check in checks]


def test_a_mean_is_estimated_though_no_standard_asks_for_it(beams):
    [row] = beams.list("characteristic", "--property", "moe", "--mill", "Eastgate")
    assert row["lower"] < row["estimate"] == pytest.approx(13705.6, rel=1e-3)


@pytest.mark.parametrize("by", ["region", "mill"])
def test_combining_reproduces_the_example(beams, by):
    values = {
        row["property"]: row["value"] for row in beams.list("characteristic", "--combine", by)
    }
    assert values == pytest.approx({"mor": 22.88, "moe": 13492, "rho": 365.4}, rel=2e-4)


def test_the_steps_are_shown(beams):
    said = beams.drm("characteristic", "--combine", "region", "--property", "mor").out
    for step in ("East, 89 boards: exp(3.49952 - 1.7913 x 0.203975)", "25.41", "27.56", "0.90"):
        assert step in said


def test_filters_choose_the_sub_samples(beams):
    two = "--property", "mor", "--mill", "Eastgate", "--mill", "Westgate"
    [row] = beams.list("characteristic", "--combine", "mill", *two)
    assert row["value"] == pytest.approx(0.8 * (89 * 22.9688 + 79 * 24.8993) / 168, rel=1e-5)
    assert (row["n"], row["estimate"]) == (168, None)


def test_an_old_run_keeps_its_rule_and_its_boards_and_a_lacking_value_says_why(workspace):
    workspace.drop("a.csv", boards(2024))
    workspace.run()
    assert 'characteristic = "lognormal"' in workspace.drm("characteristic").err
    workspace.configure(LOGNORMAL)
    workspace.run()
    [before] = workspace.list("characteristic")
    workspace.configure(LOGNORMAL.replace("lognormal", "nonparametric"))
    workspace.drop("b.csv", boards(2025, n=30))
    workspace.run()
    assert workspace.list("characteristic", "--run", 2) == [before]
    assert workspace.list("characteristic")[-1]["value"] is None
    assert "2025, MOR: no value. The nonparametric rule" in workspace.drm("characteristic").text
    assert "name no region" in workspace.drm("characteristic", "--combine", "region").text
