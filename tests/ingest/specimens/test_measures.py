from datetime import date

import pytest
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from tests.ingest.forms import delimited, following_warning, reading, values, warnings, xls, xlsx


def file(heading, *cells):
    return delimited([["year", "mor", heading], *([2024, 40, cell] for cell in cells)], ";")


def read_as(name, content, **options):
    return reading(content, **options).samples[0].table.to_lists().get(name)


@pytest.mark.parametrize(
    ("heading", "cells", "name", "expected"),
    [
        ("MC", ["12,5", ""], "moisture", [12.5, None]),
        ("Moisture content (%)", ["12.5 %", "9%"], "moisture", [12.5, 9]),
        ("MC%", ["0.125", "0.09"], "moisture", [12.5, 9]),
        ("Width", [89], "width", [89]),
        ("Width (in)", [3.5], "width", [88.9]),
        ("width_cm", [8.9], "width", [89]),
        ("Span [m]", ["1,6"], "span", [1600]),
        ("Span, ft", [12], "span", [3657.6]),
    ],
)
def test_measures(heading, cells, name, expected):
    assert read_as(name, file(heading, *cells)) == pytest.approx(expected)


def test_a_unit_below_the_heading():
    assert read_as("width", "year,mor,width\n,MPa,in\n2024,40,3.5\n") == [88.9]


@pytest.mark.parametrize(
    ("heading", "cells", "expected", "message"),
    [
        ("Moisture", [12, "wet"], [12, None], 'gives no moisture in 1 row (row 3), such as "wet"'),
        ("Moisture", ["12.5", "12,5"], None, "another decimal mark"),
        ("Width (furlongs)", [1], None, "is not mm, cm"),
        ("Width", [3.5], None, "3.5 mm is no likely width"),
    ],
)
def test_a_measure_that_cannot_be_read_keeps_no_value_out(heading, cells, expected, message):
    content = file(heading, *cells)
    assert read_as(heading.split()[0].lower(), content) == expected
    assert message in warnings(content)
    assert values(content) == [40] * len(cells)


def test_the_settings_can_state_the_unit():
    assert following_warning(file("Width", 3.5), "no likely").samples[0].table.width == [88.9]
    assert read_as("width", file("Depth (mm)", 140), columns={"width": "Depth (in)"}) == [140]


def test_moisture_may_still_be_a_property():
    options = {"columns": {"moisture": "u"}, "properties": {"moisture": {}}}
    assert values(file("u", 12), "moisture", **options) == [12]
    assert read_as("moisture", file("u", 12), **options) == [12]


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (["2024-03-05 10:30", "5.3.2024", "5 March 2024", "20240305", "45356"], ["2024-03-05"] * 5),
        (["03/05/2024", "03/15/2024", ""], ["2024-03-05", "2024-03-15", None]),
        (["03/05/2024", "15/03/2024"], ["2024-05-03", "2024-03-15"]),
        (["2024-10", "Oct 2024", "10/2024", "Q4 2024"], ["2024-10-01"] * 4),
        (["2024-W10", "Mon, 4 March 2024", "4-Mar-24"], ["2024-03-04"] * 3),
    ],
)
def test_days(cells, expected):
    assert read_as("date", file("Test date", *cells)) == expected


def test_a_workbook_that_counts_days_from_1904():
    rows = {"S": [["date", "mor"], [43895, 40]]}
    for content in (
        xlsx(rows, lambda s: setattr(s.parent, "epoch", CALENDAR_MAC_1904)),
        xls(rows, lambda s: setattr(s.parent, "dates_1904", True)),
        xlsx(
            {"S": [["date", "mor"], [date(2024, 3, 6), 40]]},
            lambda s: setattr(s.parent, "epoch", CALENDAR_MAC_1904),
        ),
    ):
        [sample] = reading(content).samples
        assert (sample.year, sample.table.date[0]) == (2024, "2024-03-06")
