import pytest

from drm.ingest import Known
from tests.ingest.forms import by_mill, delimited, reading, refused, values, warnings


def years(*cells):
    return delimited([["year", "mor"], *([cell, 40] for cell in cells)])


def mills(*names):
    return delimited([["year", "mill", "mor"], *([2024, name, 40] for name in names)])


@pytest.mark.parametrize(
    "cell",
    [
        *("2024", "2024.0", "2024,00", "2,024", "2.024E+03", "20240315", "45366", "2024-03"),
        *("2024-03-15", "2024/3/15", "15.03.2024", "01/02/2024", "3/15/24", "15.03.24", "5/3/24"),
        *("2024-12-31T23:30:00-05:00", "3/15/2024 2:30 PM", "15-Mar-24", "March 15th, 2024"),
        *("Fri, 15 Mar 2024 10:00:00 GMT", "15. März 2024", "Q1 2024", "2024年3月15日"),
    ],
)
def test_years(cell):
    assert reading(years(cell)).samples[0].year == 2024


@pytest.mark.parametrize(
    "cell",
    ["24", "202", "20244", "2024.5", "2023/24", "2023-2024", "before 2024", "1905-07-16", "-2024"],
)
def test_what_is_no_year(cell):
    assert refused(years(cell)) == 'not-a-year: row 2, column "year"'


def test_five_digits_among_years_are_no_date():
    assert refused(years("2024", "45366")) == 'not-a-year: row 3, column "year"'


def test_a_two_digit_year_is_found_from_the_whole_column():
    assert refused(years("15/03/24")) == 'ambiguous-year: row 2, column "year"'
    assert reading(years("15/03/24"), fixed={"year": "2024"}).samples[0].year == 2024
    assert [s.year for s in reading(years("15/03/24", "16/03/24", "17/03/24")).samples] == [2024]


def test_a_year_column_outranks_a_date():
    assert reading("Date,Year,mor\n2025-01-10,2024,40\n").samples[0].year == 2024
    assert reading("Date,mor\n2025-01-10,40\n").samples[0].year == 2025


def test_names_are_text():
    names = ["007", "7", "1.10", "1.1", "NA", "=A1"]
    assert [*by_mill(mills(*names))] == names
    assert [*by_mill(mills('="007"'))] == ["007"]


def test_spellings_of_one_name_are_one_place():
    text = mills("Côte  Nord", "CÔTE NORD ", "Co\u0302te\xa0Nord", "côtenord\u200b", "CN")
    aliases = {"mill": {"cn": "côte nord"}}
    assert by_mill(text, aliases=aliases) == {"Côte Nord": [40] * 5}
    known = Known(mills=[(None, "CÔTE Nord")])
    assert by_mill(text, aliases=aliases, known=known) == {"CÔTE Nord": [40] * 5}


def test_typography_does_not_make_another_place():
    assert by_mill(mills("Bo's-Ltd", "Bo’s–Ltd.")) == {"Bo's-Ltd": [40, 40]}


@pytest.mark.parametrize(
    ("stored", "new", "close"),
    [
        ("Cedar Creek", "Ceder Creek", True),
        ("North", "Norht", True),
        ("Québec", "Quebec", True),
        ("Cedar Creek", "Cedar Creek Ltd.", True),
        ("007", "7", True),
        ("Mill 11", "Mill 12", False),
        ("Mill A", "Mill B", False),
        ("Plant II", "Plant III", False),
        ("Northeast", "Northwest", False),
        ("1.1", "11", False),
    ],
)
def test_a_new_name_close_to_a_known_one(stored, new, close):
    assert ("is close to" in warnings(mills(new), known=Known(mills=[(None, stored)]))) == close
    assert ("is close to" in warnings(mills(stored, new))) == close


def test_a_known_mill_in_another_region_is_reported():
    known = Known(regions=["North"], mills=[("North", "A")])
    assert "has no region here" in warnings(mills("A"), known=known)
    assert 'the region "South" here' in warnings(mills("A"), known=known, fixed={"region": "South"})
    assert warnings(mills("A"), known=known, fixed={"region": "north"}) == ""


@pytest.mark.parametrize(
    ("name", "problem"),
    [
        ("", 'empty-field: row 3, column "mill"'),
        ("#REF!", 'spreadsheet-error: row 3, column "mill"'),
        ("x" * 201, 'text-too-long: row 3, column "mill"'),
    ],
)
def test_unfit_names_are_refused(name, problem):
    assert refused(mills("A", name)) == problem


def test_an_empty_column_gives_nothing():
    assert [*by_mill(mills("", ""))] == [None]


def test_fixed_fields_fill_in_but_never_overrule():
    assert by_mill(mills("a", ""), fixed={"mill": "A", "year": "2024"}) == {"A": [40, 40]}
    assert refused(mills("A"), fixed={"mill": "B"}) == 'contradicting-field: row 2, column "mill"'
    assert (
        refused(mills("A"), fixed={"year": "2023"}) == 'contradicting-field: row 2, column "year"'
    )
    assert refused("mor\n40\n", fixed={"year": "soon"}) == "invalid-field"
    sample = reading("mor\n40\n", fixed={"year": "2024", "lot": "L\0\udc80x"}).samples[0]
    assert sample.lots.tolist() == ["L x"]


def test_lots_and_ids_go_with_their_values():
    text = "year,lot,specimen,mor\n2024,a 1,1.1,40\n2023,b,1.1,41\n2024,,NA,42\n2024,A1,1.10,43\n"
    sample = reading(text).samples[0]
    assert sample.lots.tolist() == ["a 1", None, "a 1"]
    assert sample.table.specimen.tolist() == ["1.1", None, "1.10"]
    assert sample.rows.tolist() == [2, 4, 5]
    assert sample.sheets is None


def test_equal_values_are_separate_boards_unless_their_ids_are_equal():
    header = "year,lot,specimen,mor\n2024,a,1,40\n"
    assert values(header + "2024,a,2,40\n2024,a,,40\n2024,a,,40\n2024,b,1,40\n") == [40] * 5
    assert values(header + "2024,a,1,40\n") == [40]
    assert '1 number left out (column "mor", row 3)' in warnings(header + "2024,a,1,40\n")
    assert refused(header + "2024,a,1,12\n") == 'repeated-id: row 3, column "specimen"'


def test_french_and_german_headings():
    assert by_mill("Année;Usine;MOR\n2024;A;41,5\n") == {"A": [41.5]}
    assert by_mill("Jahr;Werk;Biegefestigkeit (N/mm²)\n2024;A;41,5\n") == {"A": [41.5]}


def test_bundles_are_lots():
    [sample] = reading("year,Bundle,mor\n2024,7,40\n2024,8,12\n").samples
    assert sample.lots.tolist() == ["7", "8"]


@pytest.mark.parametrize(
    ("heading", "cells", "field"),
    [("Plant", "AAAAA", "mill"), ("Package", "11122", "lot"), ("Rok", (2023, 2024), "year")],
)
def test_an_ignored_column_that_may_place_specimens_is_reported(heading, cells, field):
    text = delimited([[heading, "mor"], *([cell, 40] for cell in cells)])
    assert f'columns = {{ {field} = "{heading}" }}' in warnings(text, fixed={"year": "2024"})


def test_a_stray_year_in_the_future_is_refused():
    assert refused(years(2025, 2152)) == 'future-year: row 3, column "year"'
    assert "2152 is in the future" in warnings(years(2151, 2152))
