"""Marks land where their values say."""

import math
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from drm.domain.records import CheckRecord, EstimateRecord
from drm.report.charts import of_records, svg
from drm.report.charts.chart import Axis, Chart, ChartMark, axis_covering


def path(source, classes):
    return re.search(f'<path class="{classes}" d="(.*?)"', source)[1]


ESTIMATE = {
    "product": None,
    "property": "mor",
    "scope": "all",
    "unit": None,
    "region": None,
    "mill": None,
}
ESTIMATE |= {"year": 2024, "n": 100, "statistic": "quantile", "quantile": 0.05, "method": "guarded"}
ESTIMATE |= {"estimate": 25.0, "lower": 22.0, "upper": 30.0}


def check(**fields):
    return CheckRecord(**ESTIMATE | {"minimum": 20.0, "confidence": 0.95} | fields)


def test_a_line_breaks_at_nan_and_infinity_lies_on_the_edge():
    line = ChartMark("line", "pooled", [0, 1, 2, 3, 4], [10, 15, math.nan, 20, math.inf])
    source = svg.frame(Chart("", Axis("", 0, 4), Axis("", 10, 30), [line]))
    assert path(source, "line pooled") == "M0 1000 250 750M750 500 1000 0"


def test_a_strip_lays_the_limits_the_estimate_and_the_standard_along_its_axis():
    source = svg.strip(of_records.estimates([check(verdict="pass")], [0]), Axis("", 10, 30))
    assert path(source, "line standard") == "M500 0 500 1000"
    assert path(source, "whiskers limits") == "M750 500 600 500M750 500 1000 500"
    assert '<g class="points pass"><use href="#disc" x="75%" y="50%"/></g>' in source


def test_a_limit_that_does_not_exist_runs_to_the_edge_in_a_style_of_its_own():
    marks = of_records.estimates([check(verdict="inconclusive", lower=None)], [0])
    assert path(svg.strip(marks, Axis("", 10, 30)), "whiskers no-limit") == "M750 500 0 500"


def test_the_standard_steps_where_it_changes_and_stops_where_there_is_none():
    rows = [check(verdict="pass", minimum=minimum) for minimum in (20.0, 20.0, 15.0)]
    marks = of_records.estimates([*rows, EstimateRecord(**ESTIMATE)], [1, 2, 3, 4])
    source = svg.frame(Chart("", Axis("", 0, 5), Axis("", 10, 30), marks))
    assert path(source, "line standard") == "M100 500 500 500M500 750 700 750"


@given(st.lists(st.floats(-1e12, 1e12).map(lambda value: round(value, 9)), min_size=1, max_size=4))
def test_an_axis_holds_its_values_and_its_labels_tell_the_truth(values):
    axis = axis_covering("", values, [math.inf, math.nan])
    assert axis.low <= min(values) <= max(values) < axis.high
    assert 2 <= len(set(axis.ticks.values())) == len(axis.ticks) <= 7
    for tick, label in axis.ticks.items():
        shown = float(label.replace("−", "-").replace(",", ""))
        assert shown == pytest.approx(tick, abs=(axis.high - axis.low) / 100)


def test_a_pass_with_no_estimate_runs_from_its_lower_limit_to_the_edge():
    marks = of_records.estimates([check(verdict="pass", estimate=None, upper=None)], [0])
    source = svg.strip(marks, Axis("", 10, 30))
    assert path(source, "whiskers no-limit") == "M600 500 1000 500"
    assert re.findall('<use href="#(.*?)" x="(.*?)"', source) == [("right", "100%")]
