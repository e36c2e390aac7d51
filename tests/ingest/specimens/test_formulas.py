"""Strengths that are computed from a load and dimensions."""

import pytest

from tests.ingest.forms import following_refusals, layout, reading, refused, values

YEAR = {"year": "2024"}
THIRD_POINT = {"factor": 1500, "times": ["Fmax"], "over": ["b", "h", "h"]}
COLUMNS = {"columns": {"mor": THIRD_POINT}}
# 12,000 N at the third points of 1,500 mm is a moment of 3e6 N mm, on b h²/6 = 75,000 mm³.
TEXT = "No.,b (mm),h (mm),Fmax [N]\n1,45,100,12000\n2,50,100,7000\n"


@pytest.mark.parametrize(
    "text",
    [
        TEXT,
        "No.;b;h;Fmax\n;mm;mm;N\n1;45,0;100;12.000\n2;50,0;100;7.000\n",
        "b,h,Fmax,MOR\n45,100,12000,1\n50,100,7000,2\n",
        TEXT + "Mean,47.5,100,9500\n",
    ],
)
def test_a_strength_from_a_load(text):
    assert values(text, fixed=YEAR, **COLUMNS) == pytest.approx([40, 21])


def test_one_row_is_worked_out():
    result = reading(TEXT, YEAR, **COLUMNS)
    assert result.understood["mor"] == (
        '1500 × "Fmax [N]" / ("b (mm)" × "h (mm)" × "h (mm)"), as in row 2: '
        "1500 × 12000 / (45 × 100 × 100) = 40"
    )
    assert (result.warnings, result.unused_columns) == ([], ["No."])


def test_a_row_that_lacks_a_part_is_a_missing_value():
    result = reading(TEXT + "3,,100,9000\n4,45,100,\n", YEAR, **COLUMNS)
    [doubt] = result.warnings
    assert (doubt.name, doubt.affects[0].boards) == ("missing values", 2)
    assert [entry.rows for entry in result.account.left_out] == [(4,)]


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        (TEXT + "3,0,100,9000\n", 'division-by-zero: row 4, column "b (mm)"'),
        (TEXT + "3,wide,100,9000\n", 'not-a-number: row 4, column "b (mm)"'),
        (TEXT + "3,45,100,<9000\n", 'not-a-number: row 4, column "Fmax [N]"'),
        ("b,Fmax\n45,12000\n", "missing-column: row 1"),
        ("b,h,Fmax 1,Fmax 2\n45,100,12000,7000\n", "several-columns: row 1"),
    ],
)
def test_what_cannot_be_computed_is_refused(text, problem):
    assert refused(text, fixed=YEAR, **COLUMNS) == problem


def test_two_properties_of_one_load_a_bound_and_a_unit():
    columns = {
        "mor": THIRD_POINT | {"factor": 1.5, "unit": "GPa"},
        "uts": {"times": ["Fmax"], "over": ["b", "h"]},
    }
    text, units = "b,h,Fmax\n45,100,>12000\n", {"mor": {"unit": "MPa"}}
    result = reading(text, YEAR, columns=columns, properties=units)
    assert {s.property: s.values[0] for s in result.samples} == pytest.approx(
        {"mor": 40, "uts": 8 / 3}
    )
    assert result.account.survivors == {"mor": 1, "uts": 1}


def test_a_file_with_its_own_strengths_needs_no_formula():
    assert values("MOR\n41.5\n", fixed=YEAR, **COLUMNS) == [41.5]


def test_a_survivor_s_bound_from_its_load():
    text = "b,h,Fmax,Broken,MOR (MPa)\n45,100,6000,1,19.5\n50,100,7000,0,NA\n50,100,,0,NA\n"
    settings = layout(proof={"mor": THIRD_POINT})
    result = reading(text, YEAR, **settings)
    assert result.samples[0].table.value.tolist() == pytest.approx([19.5, 21])
    assert result.samples[0].table.censored.tolist() == [False, True]
    assert [item.name for item in result.warnings] == ["missing values"]
    result, _ = following_refusals(text, YEAR, properties={"mor": {"unit": "kPa"}}, **settings)
    assert result.samples[0].values.tolist() == pytest.approx([19_500, 21_000])
