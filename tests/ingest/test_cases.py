"""Layouts that laboratories use, with invented values. The files are in cases/."""

from pathlib import Path

import pytest

from drm.ingest import Known
from tests.ingest.forms import (
    doubts,
    following_refusals,
    following_warning,
    layout,
    reading,
    refusal,
    refused,
    samples,
    values,
    warnings,
)

CASES = Path(__file__).parent / "cases"
YEAR = {"year": "2024"}


def case(name):
    [path] = CASES.glob(f"{name}.*")
    return path.read_bytes()


@pytest.mark.parametrize(
    ("name", "expected", "left_out"),
    [
        ("first-table-like-a-title", [41.5, 12.6, 38.2, 52.1, 44.0, 46.3], []),
        ("boards-then-statistics", [41.5, 12.6, 38.2, 52.1], [8, 9]),
        ("summary-rows-in-symbols", [41.5, 38.2, 32.6, 52.1], [6, 7, 8]),
        ("sheet-of-statistics", [41.5, 38.25, 32.6, 52.1, 47.3, 33.8], [3, 4, 5]),
        ("wrong-sheet-dimension", [41.5, 38.25, 12.6, 52.1, 47.3, 33.8], []),
    ],
)
def test_the_boards_are_read_and_the_statistics_accounted_for(name, expected, left_out):
    result = reading(case(name), YEAR)
    assert samples(result, "year") == {2024: expected}
    assert [row for entry in result.account.left_out for row in entry.rows] == left_out


def test_a_lot_on_its_first_row_only():
    result, [filled] = reading(case("lot-on-first-row")), reading(case("lot-on-every-row")).samples
    assert result.samples[0].table.to_lists() == filled.table.to_lists()
    assert "names each lot on its first row only" in result.warnings[0].text


def test_a_column_of_survivors():
    [sample] = reading(case("censored-column")).samples
    assert sample.table.value.tolist() == [21.4, 28, 28, 28]
    assert sample.table.censored.tolist() == [False, True, True, True]


def test_a_requirement_is_no_board():
    assert refused(case("requirement-row"), fixed=YEAR) == "unclear-row: row 6"


@pytest.mark.parametrize(
    "text",
    [
        "Specimen,MOR\nRequired,24\n1,41.5\n2,38.2\n3,44\n",
        "Mill,MOR\nA,41\nA,38\nB,44\nB,47\nMean,42.5\nKennwert,30.1\n",
    ],
)
def test_a_row_that_may_be_no_board_is_settled_by_the_advice(text):
    result, _ = following_refusals(text, YEAR)
    assert min(sample.values.min() for sample in result.samples) >= 38


def test_headers_of_two_rows():
    assert samples(reading(case("two-row-header"), YEAR), "mill") == {
        "Alder": [41.5, 38.2],
        "Birchwood": [20.2],
    }
    assert samples(reading(case("two-row-header-with-year")), "mill", "year") == {
        ("Alder", 2024): [41.5, 38.2],
        ("Birchwood", 2023): [30.2],
    }
    assert (
        refused(case("two-row-header-with-year"), fixed=YEAR)
        == 'contradicting-field: row 5, column "Year"'
    )


def test_test_modes():
    result = following_warning(case("test-modes"), '"Test mode"', columns={"mor": "Strength (MPa)"})
    assert samples(result, "mill") == {"Alder": [41.5, 38.2]}


def test_grade_and_size():
    result = following_warning(case("grade-and-size"), '"Size"', columns={"product": "Grade"})
    assert samples(result, "product") == {
        "No.2 2x4": [41.5, 44.2],
        "No.2 2x10": [22.0, 24.4],
        "SS 2x4": [58.4],
    }


@pytest.mark.parametrize("mark", ['""""', "do.", "〃", "ditto"])
def test_ditto_marks(mark):
    result = reading(case("ditto-marks").replace(b'""""', mark.encode()))
    assert samples(result, "mill") == {"Alder": [41.5, 38.2, 12.6], "Birchwood": [30.2, 28.8]}


@pytest.mark.parametrize("mark", ["-", "n/a", "?"])
def test_a_mark_that_may_mean_unknown(mark):
    assert (
        refused(case("ditto-marks").replace(b'""""', mark.encode()))
        == 'unclear-name: row 3, column "Mill"'
    )


def test_two_rows_for_each_board():
    result = following_warning(case("two-rows-a-board"), "may be the specimen id", YEAR)
    assert samples(result, "year") == {2024: [42.4, 30.6]}


def test_a_sheet_for_each_mill():
    result = samples(following_warning(case("sheet-per-mill"), "the same sample"), "mill")
    assert {mill: min(boards) for mill, boards in result.items()} == {
        "Alder": 12.6,
        "Birchwood": 6.3,
    }


def test_a_list_of_headings():
    columns = {"mor": ["Peak Stress", "fm"]}
    assert values(case("heading-peak-stress"), columns=columns) == [41.5, 38.2]
    assert values(case("heading-fm"), columns=columns) == [31.5, 28.2]


@pytest.mark.parametrize(
    ("name", "day"), [("march-batch", "2024-03-15"), ("april-batch", "2024-04-12")]
)
def test_a_batch_has_its_dates(name, day):
    assert reading(case(name)).samples[0].table.date.tolist() == [day, day]


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("mill-on-first-row", {"Alder": [41.5, 38.2, 12.6], "Birchwood": [30.2, 28.8, 35.0]}),
        ("replicates", {"Alder": [41.5, 30.2, 44.1], "Birchwood": [38.2, 28.8, 39.0]}),
        ("title-above-unknown-headings", {None: [41.5, 38.2]}),
    ],
)
def test_the_refusal_offers_the_layout(name, expected):
    result, settings = following_refusals(case(name), YEAR)
    assert (samples(result, "mill"), len(settings["layouts"])) == (expected, 1)


def test_a_file_without_a_header():
    assert values(case("no-header"), fixed=YEAR, **layout(headings=["mor", "lot"])) == [41.5, 38.2]


def test_a_column_for_each_year():
    assert samples(reading(case("column-per-year")), "mill", "year") == {
        ("Alder", 2023): [41.5, 38.2, 52.1],
        ("Alder", 2024): [30.2, 28.8, 35.0],
    }


def test_a_local_stiffness():
    assert values(case("local-stiffness"), "moe") == [11.5, 12.0]
    assert reading(case("local-stiffness")).units["moe"] == "GPa"


def test_the_refusal_lists_the_header():
    assert refused(case("title-above-unknown-headings")) == "no-property: row 2"


def test_a_unit_in_the_cells_format():
    result = values(case("unit-in-format"), properties={"mor": {"unit": "MPa"}})
    assert result == pytest.approx([41.5, 38.25, 12.6, 52.1, 47.3, 33.8], abs=0.02)
    assert warnings(case("unit-in-format")) == ""


def survivors(result):
    [sample] = result.samples
    return sample.table.censored.tolist()


def test_a_sign_in_its_own_column():
    assert refused(case("less-than-in-own-column")) == 'upper-bound: row 3, column "MOR (MPa)"'
    assert survivors(reading(case("greater-than-in-own-column"))) == [0, 1, 1, 0, 1]


def test_survivors_in_remarks():
    assert survivors(following_warning(case("survivors-in-remarks"), '"Remarks"')) == [
        0,
        1,
        1,
        0,
        1,
    ]


def test_a_status_of_failed_or_survived():
    result = following_warning(case("status-codes"), "survived a proof load")
    assert survivors(result) == [0, 1, 1, 0, 1, 1]


@pytest.mark.parametrize("codes", [b"12", b"10"])
def test_a_status_in_numbers_is_asked_about(codes):
    content = case("status-codes").replace(b",F", b"," + codes[:1])
    content = content.replace(b",S\n", b"," + codes[1:] + b"\n")
    assert doubts(content) == ["ignored marks"]
    declared = {"censored": {"column": "Status", "yes": codes[1:].decode()}}
    assert survivors(reading(content, columns=declared)) == [0, 1, 1, 0, 1, 1]


def test_an_excluded_board():
    assert doubts(case("excluded-column")) == []
    result = following_warning(case("excluded-column"), "where")
    assert samples(result, "year") == {2024: [41.3, 28.9, 52.4, 33.7]}


def test_stacked_tables():
    products = samples(following_refusals(case("stacked-products"))[0], "product")
    assert {name: len(x) for name, x in products.items()} == {"Spruce C30": 6, "Spruce C16": 6}
    years = samples(reading(case("stacked-years")), "year")
    assert {year: len(x) for year, x in years.items()} == {2023: 6, 2024: 6}
    assert (
        refused(case("stacked-years"), fixed=YEAR)
        == 'contradicting-field: row 3, column "the title"'
    )
    assert sum(values(case("stacked-units-in-titles"))) == pytest.approx(404.6, abs=0.05)


def test_other_units_and_a_floor():
    assert refused(case("unit-changes-midway")) == "unit-changes: row 7"
    stored = Known(units={"mor": "MPa"}, medians={(None, "mor"): 40.35})
    assert doubts(case("small-batch-in-ksi"), known=stored) == ["unit"]
    assert doubts(case("ties-at-the-floor")) == ["recording floor"]


@pytest.mark.parametrize(
    "content",
    [
        case("advice-names-humidity"),
        *(f"Label,{h}\nA,12.5\nB,9.1\n" for h in ("Count", "Strength SD", "mor_std", "Peak (kN)")),
        *(f"Label,{h}\nA,12.5\nB,9.1\n" for h in ("Peak humidity", "Streuung (MPa)")),
        "A,12.5,41.3\nB,11.9,38.2\n",
    ],
    ids=range(8),
)
def test_advice_offers_no_other_number_as_the_strength(content):
    assert "[[layouts]]" not in refusal(content, fixed=YEAR)
