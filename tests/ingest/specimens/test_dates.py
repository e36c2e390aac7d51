"""The day of each board: no date is misread, or dropped in silence."""

from datetime import date

import pytest

from drm.ingest import Decision, Known
from tests.ingest.forms import (
    delimited,
    following_warning,
    layout,
    reading,
    refused,
    values,
    xlsx,
)


def rows(*cells, heading="Date"):
    return [[heading, "Mill", "MOR"], *([cell, "A", 40 + n] for n, cell in enumerate(cells))]


def dated(*cells, **options):
    return delimited(rows(*cells, **options))


def days(result):
    columns = [sample.table.date for sample in result.samples]
    return [day for column in columns if column is not None for day in column]


def names(result):
    return [warning.name for warning in result.warnings]


@pytest.mark.parametrize(
    "cells",
    [
        ("3/4/24", "3/15/24"),
        ("04.03.24", "15.03.24"),
        ("4-3-24 08:15", "15-3-24 9:00 PM"),
        ("4 Mar 24", "15-Mar-24"),
        ("03.04.2024", "03.15.2024"),
        ("Mon 03/04/2024", "Fri 03/15/2024"),
        ("2024/3/4", "2024.03.15"),
        ("2024年3月4日", "2024年3月15日"),
    ],
)
def test_dates_that_show_their_order(cells):
    result = reading(dated(*cells))
    assert (days(result), names(result)) == (["2024-03-04", "2024-03-15"], [])


@pytest.mark.parametrize("cells", [("24-03-04", "24-03-15"), ("04/03/24", "15/03/24")])
def test_a_column_of_years_shows_which_end_is_the_year(cells):
    text = delimited([["Year", "Date", "MOR"], [2024, cells[0], 40], [2024, cells[1], 41]])
    assert days(reading(text)) == ["2024-03-04", "2024-03-15"]


def test_an_open_order_is_a_doubt_until_the_advice_is_followed():
    text = dated("01/02/2024", "01/03/2024")
    result = reading(text)
    assert (days(result), names(result)) == ([], ["unclear dates"])
    assert result.decisions.date_order == Decision(None, "open")
    assert days(following_warning(text, "date_order")) == ["2024-02-01", "2024-03-01"]


def test_date_order_also_says_that_the_year_comes_last():
    assert refused(dated("03/06/25")) == 'ambiguous-year: row 2, column "Date"'
    assert days(reading(dated("03/06/25"), **layout(date_order="mdy"))) == ["2025-03-06"]


def test_the_file_outranks_the_setting_with_a_warning():
    result = reading(dated("04/03/2024", "15/03/2024"), files={"date_order": "mdy"})
    assert (days(result), names(result)) == (["2024-03-04", "2024-03-15"], ["dates"])


def test_the_order_of_another_mill_is_not_taken():
    known = Known(date_orders={(None, "B"): "mdy"})
    assert names(reading(dated("03/06/2025"), known=known)) == ["dates"]


def test_one_sheet_shows_the_order_for_another():
    content = xlsx({"March": rows("03/06/2025"), "April": rows("04/16/2025", "04/17/2025")})
    assert days(reading(content)) == ["2025-03-06", "2025-04-16", "2025-04-17"]


def test_a_column_in_both_orders_is_doubted():
    assert names(reading(dated("15/03/2024", "03/16/2024"))) == ["unclear dates"]


def test_a_cell_that_is_no_date_is_reported():
    result = reading(dated("2024-02-28", "2024-02-30", "2024-03-01"))
    assert (days(result), names(result)) == (["2024-02-28", None, "2024-03-01"], ["dates"])


def test_one_typed_date_among_real_ones_in_calendar_order_is_no_swap():
    cells = [date(2024, 1, 5), date(2024, 2, 6), "20/02/2024", date(2024, 3, 4)]
    result = reading(xlsx({"S": rows(*cells)}))
    assert days(result) == ["2024-01-05", "2024-02-06", "2024-02-20", "2024-03-04"]


@pytest.mark.parametrize("year", [[], ["Year"]])
def test_the_settings_name_a_column_of_dates(year):
    text = delimited([[*year, "Sampled", "MOR"], [*["2023"] * len(year), "2024-01-05", 40]])
    result = reading(text, columns={"date": "Sampled"})
    assert (days(result), result.samples[0].year) == (["2024-01-05"], 2023 if year else 2024)


@pytest.mark.parametrize("second_day", ["2025-03-16", "03/04/2025"])
def test_ids_may_start_again_each_day(second_day):
    text = (
        f"Date,Specimen,MOR\n2025-03-15,1,40\n2025-03-15,2,44\n2025-03-15,3,39\n{second_day},1,12\n"
    )
    assert values(text) == [40, 44, 39, 12]
    assert values(text + f"{second_day},2,44\n{second_day},3,30\n") == [40, 44, 39, 12, 44, 30]
    assert refused(text + f"{second_day},1,13\n") == 'repeated-id: row 6, column "Specimen"'


def test_one_id_that_comes_back_on_another_day_may_be_a_correction():
    text = "Date,Specimen,MOR\n2025-03-15,1,40\n2025-03-15,2,12\n2025-03-16,2,45\n"
    assert refused(text) == 'repeated-id: row 4, column "Specimen"'


def test_a_second_column_of_dates_is_not_passed_over_in_silence():
    text = "Year,Date,Test date,MOR\n2024,2024-01-05,2024-02-20,40\n"
    assert names(reading(text)) == ["dates"]
    result = reading(text, columns={"date": "Test date"})
    assert (days(result), names(result)) == (["2024-02-20"], [])
