"""Adjustment for moisture and size: the formulas, worked by hand, and their place in a run."""

import tomllib

import numpy as np
import pytest

import drm
from drm.monitor.adjust import adjust
from drm.settings.adjustment import Adjust
from tests.workspace import STANDARD

pytestmark = pytest.mark.usefixtures("without_reports")

PRESET = 'moisture = "astm-d1990"'
THRESHOLD = 'moisture = { reference = 15, range = [10, 23], b1 = "2415 psi", b2 = 40 }'
LINEAR = "moisture = { reference = 12, range = [8, 18], cap = 18, per_percent = 0.01 }"
POWERS = 'size = { width = "7.25 in", width_exponent = 0.29, span = "12 ft", span_exponent = 0.14 }'
DEPTH = (
    'size = { width = "150 mm", width_exponent = 0.2, least_factor = 0.76923, greatest_factor = 1 }'
)


def adjusted(rule, value, unit="psi", **measures):
    columns = {name: np.array(column, float, ndmin=1) for name, column in measures.items()}
    n = len(next(iter(columns.values()), [0]))
    return adjust(
        np.full(n, float(value)), columns, Adjust.model_validate(tomllib.loads(rule)), unit
    )


@pytest.mark.parametrize(
    ("rule", "value", "measures", "expected"),
    [
        (PRESET, 1000, {"moisture": 20}, 1000 * 1.5015 / 1.383),
        (THRESHOLD, 6415, {"moisture": 20}, 2415 + 4000 * 25 / 20),
        (THRESHOLD, 2000, {"moisture": 20}, 2000),
        (LINEAR, 1000, {"moisture": 9}, 970),
        (LINEAR, 1000, {"moisture": 45}, 1060),
        (POWERS, 1000, {"width": 88.9, "span": 1828.8}, 1000 * (3.5 / 7.25) ** 0.29 * 0.5**0.14),
        (DEPTH, 1000, {"width": 100}, 1000 / 1.5**0.2),
        (DEPTH, 1000, {"width": 30}, 1000 / 1.3),
        (DEPTH, 1000, {"width": 200}, 1000),
        (f"{THRESHOLD}\n{DEPTH}", 6415, {"moisture": 20, "width": 100}, 7415 / 1.5**0.2),
    ],
)
def test_each_form(rule, value, measures, expected):
    actual = adjusted(rule, value, **measures)
    assert actual.values == pytest.approx([expected], rel=1e-5)
    assert not actual.unadjusted.any()


def test_the_threshold_converts_to_the_unit_of_the_values():
    actual = adjusted(THRESHOLD, 6.415, "ksi", moisture=20)
    assert actual.values == pytest.approx([7.415])
    with pytest.raises(ValueError, match="unit of stress"):
        adjusted(THRESHOLD, 6415, None, moisture=20)


def test_a_moisture_is_used_a_little_outside_its_range_and_no_further():
    actual = adjusted(THRESHOLD, 6415, moisture=[23, 9, 27, 40, 0.15, np.nan])
    assert actual.out_of_range.tolist() == [False, True, True, False, False, False]
    assert actual.unadjusted.tolist() == [False, False, False, True, True, True]
    assert (actual.values == 6415).tolist() == actual.unadjusted.tolist()


def test_a_specimen_is_adjusted_for_what_is_known():
    actual = adjusted(f"{THRESHOLD}\n{DEPTH}", 6415, width=[100, 3.5])
    assert actual.values == pytest.approx([6415 / 1.5**0.2, 6415])
    assert (actual.unadjusted.tolist(), actual.untouched.tolist()) == ([True, True], [False, True])


def settings(rule, name="moe"):
    return f"""
[columns]
moisture = "MC"
[properties.{name}]
unit = "GPa"
quantiles = []
[properties.{name}.adjust]
{rule}
[[standards]]
property = "{name}"
statistic = "mean"
minimum = 10.0
"""


def stiffnesses(year, moisture, n=80):
    values = np.random.default_rng(year).normal(10, 1, n).round(2)
    return [{"year": year, "MC": moisture, "moe": value} for value in values]


def test_a_run_judges_adjusted_values_and_keeps_the_measured(either):
    rows = stiffnesses(2024, 20)
    measured = np.array([row["moe"] for row in rows])
    either.configure(settings(PRESET))
    either.drop("a.csv", rows)
    either.run()
    [check] = either.list("checks")
    assert check["estimate"] == pytest.approx(measured.mean() * 1.5015 / 1.383)
    assert check["verdict"] == "pass"
    for listing in ("checks", "estimates", "history", "samples", "specimens", "plan"):
        assert "15% moisture" in either.drm(listing).err

    either.configure(settings(LINEAR))
    either.run()
    assert either.list("history")[-1]["why"] == "settings"
    for run, factor in ((1, 1.5015 / 1.383), (2, 1.06)):
        listed = either.list("specimens", "--run", run)
        assert [row["value"] for row in listed] == measured.tolist()
        assert [row["adjusted"] for row in listed] == pytest.approx(measured * factor)
        either.drm("verify", run)


def test_specimens_without_a_usable_moisture_are_kept_and_counted(workspace):
    workspace.configure(settings(PRESET).replace("10.0", "8.0"))  # which every year meets
    workspace.drop("a.csv", stiffnesses(2023, 9.3), stiffnesses(2024, 14), stiffnesses(2024, "", 7))
    said = workspace.run().text
    assert "7 boards of 2024 could not be adjusted" in said
    assert "80 boards of 2023 had a moisture outside" in said
    stored = workspace.sql("SELECT n, unadjusted, out_of_range FROM v_samples ORDER BY year")
    assert [tuple(row.values()) for row in stored] == [(80, 0, 80), (87, 7, 0)]
    assert "unadjusted" in [row["kind"] for row in workspace.list("status")]
    workspace.run("--strict", status=1)
    assert sum(row["adjusted"] is None for row in workspace.list("specimens")) == 7


def test_the_bounds_of_survivors_are_adjusted_too(workspace):
    rng = np.random.default_rng(3)
    strength, moisture = (45 * rng.weibull(4.5, 300)).round(1), rng.uniform(12, 19, 300).round(1)
    survived, values = strength > 32, np.minimum(strength, 32)
    rows = zip(values, moisture, survived.astype(int), strict=True)
    workspace.drop("a.csv", [{"year": 2024, "mor": v, "MC": m, "censored": s} for v, m, s in rows])
    rule = f'[columns]\nmoisture = "MC"\n{STANDARD}[properties.mor.adjust]\n{THRESHOLD}'
    workspace.configure(rule)
    workspace.run()
    b1 = 2415 * 0.006894757
    at_15 = np.where(values > b1, b1 + (values - b1) * 25 / (40 - moisture), values)
    expected = drm.fit({2024: at_15}, censored={2024: survived}).check(2024, 0.05, 20.0)
    [check] = workspace.list("checks")
    assert (check["estimate"], check["lower"]) == pytest.approx((expected.estimate, expected.lower))
    assert [row["adjusted"] for row in workspace.list("specimens")] == pytest.approx(at_15)


@pytest.mark.parametrize(
    ("rule", "name", "advice"),
    [
        (PRESET, "mor", "adjusts stiffness"),
        ('moisture = "en-384"', "moe", 'give "astm-d1990" or a table'),
        ('size = "astm-d1990"', "mor", "no preset"),
        ('moisure = "astm-d1990"', "moe", 'Did you mean "moisture"'),
        (LINEAR.replace("per_percent", "b2"), "moe", "b1 and b2"),
        (LINEAR.replace("per_percent", "percent"), "moe", 'Did you mean "per_percent"'),
        (THRESHOLD.replace("40", "25"), "mor", "no positive value at 28%"),
        (THRESHOLD.replace('"2415 psi"', "2415"), "mor", "a stress with its unit"),
        (DEPTH.replace('"150 mm"', "150"), "mor", "a length with its unit"),
        ('size = { width = "150 mm" }', "mor", "width with width_exponent"),
    ],
)
def test_a_wrong_rule_is_explained(workspace, rule, name, advice):
    workspace.configure(settings(rule, name))
    assert advice in workspace.run(status=2).text
