"""Layouts that laboratories use, with invented values. The files are in cases/."""

from pathlib import Path

import pytest

from tests.ingest.forms import (
    following_refusals,
    following_warning,
    reading,
    refusal,
    samples,
    values,
    warnings,
)

CASES = Path(__file__).parent / "cases"
YEAR = {"year": "2024"}


def case(start):
    [path] = CASES.glob(f"{start}*")
    return path.read_bytes()


@pytest.mark.parametrize(
    ("name", "expected", "left_out"),
    [
        ("01-", [41.5, 12.6, 38.2, 52.1, 44.0, 46.3], []),
        ("01b", [41.5, 12.6, 38.2, 52.1], [8, 9]),
        ("04-", [41.5, 38.2, 32.6, 52.1], [6, 7, 8]),
        ("04c", [41.5, 38.25, 32.6, 52.1, 47.3, 33.8], [3, 4, 5]),
        ("17-", [41.5, 38.25, 12.6, 52.1, 47.3, 33.8], []),
    ],
)
def test_the_boards_are_read_and_the_statistics_accounted_for(name, expected, left_out):
    found = reading(case(name), YEAR)
    assert samples(found, "year") == {2024: expected}
    assert [row for entry in found.account.left_out for row in entry.rows] == left_out


def test_a_lot_on_its_first_row_only():
    found, [filled] = reading(case("02-lot")), reading(case("02-ref")).samples
    assert found.samples[0].table.to_lists() == filled.table.to_lists()
    assert "names each lot on its first row only" in found.warnings[0]


def test_a_column_of_survivors():
    [sample] = reading(case("03-")).samples
    assert sample.table.value.tolist() == [21.4, 28, 28, 28]
    assert sample.table.censored.tolist() == [False, True, True, True]


def test_a_requirement_is_no_board():
    assert "row 6" in refusal(case("04b"), fixed=YEAR)


def test_headers_of_two_rows():
    assert samples(reading(case("05-"), YEAR), "mill") == {
        "Alder": [41.5, 38.2],
        "Birchwood": [20.2],
    }
    assert samples(reading(case("05b")), "mill", "year") == {
        ("Alder", 2024): [41.5, 38.2],
        ("Birchwood", 2023): [30.2],
    }
    assert "contradicts the year 2024" in refusal(case("05b"), fixed=YEAR)


def test_test_modes():
    found = following_warning(case("06-"), '"Test mode"', columns={"mor": "Strength (MPa)"})
    assert samples(found, "mill") == {"Alder": [41.5, 38.2]}


def test_grade_and_size():
    found = following_warning(case("06b"), '"Size"', columns={"product": "Grade"})
    assert samples(found, "product") == {
        "No.2 2x4": [41.5, 44.2],
        "No.2 2x10": [22.0, 24.4],
        "SS 2x4": [58.4],
    }


@pytest.mark.parametrize("mark", ['""""', "do.", "〃", "ditto"])
def test_ditto_marks(mark):
    found = reading(case("07-").replace(b'""""', mark.encode()))
    assert samples(found, "mill") == {"Alder": [41.5, 38.2, 12.6], "Birchwood": [30.2, 28.8]}


@pytest.mark.parametrize("mark", ["-", "n/a", "?"])
def test_a_mark_that_may_mean_unknown(mark):
    assert "or an unknown one" in refusal(case("07-").replace(b'""""', mark.encode()))


def test_two_rows_for_each_board():
    found = following_warning(case("08-"), "may be the specimen id", YEAR)
    assert samples(found, "year") == {2024: [42.4, 30.6]}


def test_a_sheet_for_each_mill():
    found = samples(following_warning(case("10-"), "the same sample"), "mill")
    assert {mill: min(boards) for mill, boards in found.items()} == {
        "Alder": 12.6,
        "Birchwood": 6.3,
    }


def test_a_list_of_headings():
    columns = {"mor": ["Peak Stress", "fm"]}
    assert values(case("11-lab-a"), columns=columns) == [41.5, 38.2]
    assert values(case("11-lab-b"), columns=columns) == [31.5, 28.2]


@pytest.mark.parametrize(("name", "day"), [("12-march", "2024-03-15"), ("12-april", "2024-04-12")])
def test_a_batch_has_its_dates(name, day):
    assert reading(case(name)).samples[0].table.date.tolist() == [day, day]


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("13-", {"Alder": [41.5, 38.2, 12.6], "Birchwood": [30.2, 28.8, 35.0]}),
        ("14b", {"Alder": [41.5, 30.2, 44.1], "Birchwood": [38.2, 28.8, 39.0]}),
        ("16-", {None: [41.5, 38.2]}),
        ("18-", {None: [41.5, 38.2]}),
    ],
)
def test_the_refusal_offers_the_layout(name, expected):
    found, settings = following_refusals(case(name), YEAR)
    assert (samples(found, "mill"), len(settings["layouts"])) == (expected, 1)


def test_a_column_for_each_year():
    assert samples(reading(case("14-")), "mill", "year") == {
        ("Alder", 2023): [41.5, 38.2, 52.1],
        ("Alder", 2024): [30.2, 28.8, 35.0],
    }


def test_a_local_stiffness():
    assert values(case("15-"), "moe") == [11.5, 12.0]
    assert reading(case("15-")).units["moe"] == "GPa"


def test_the_refusal_lists_the_header():
    assert 'row 2: no heading names a property (mor, moe). Found "Label", "Peak stress"' in refusal(
        case("16-")
    )


def test_a_unit_in_the_cells_format():
    found = values(case("19-"), properties={"mor": {"unit": "MPa"}})
    assert found == pytest.approx([41.5, 38.25, 12.6, 52.1, 47.3, 33.8], abs=0.02)
    assert warnings(case("19-")) == ""
