"""A guess changes no value without a warning, and advice names only a sole candidate."""

import numpy as np
import pytest

from drm.ingest import Known
from tests.ingest.forms import (
    delimited,
    doubts,
    following_refusals,
    layout,
    reading,
    refusal_error,
    refused,
    values,
    warnings,
)

MPA = {"properties": {"mor": {"unit": "MPa"}}}
YEAR = {"year": "2024"}
TABLE = "Year,Specimen,MOR\n2024,1,12\n2024,2,14\n"


@pytest.mark.parametrize("gap", ["", "\n"])
@pytest.mark.parametrize(
    ("line", "expected_doubts"),
    [
        ("Grip pressure,6,ksi", []),
        ("Grip pressure,6,bar", []),
        ("Grip pressure: 6 ksi", []),
        ("Grip pressure (ksi),6", []),
        ("Grip pressure [ksi]: 6.5", []),
        ("Preload stress,0.1,ksi", []),
        ("MOR required,2.4,ksi", []),
        ("Grip pressure,,ksi", ["unit"]),
        ("Pressure unit: ksi", ["unit"]),
        ("Gauge,ksi", ["unit"]),
    ],
)
def test_a_unit_of_something_else_changes_no_value(line, expected_doubts, gap):
    text = f"{line}\n{gap}{TABLE}"
    assert (values(text, **MPA), doubts(text, **MPA)) == ([12, 14], expected_doubts)


@pytest.mark.parametrize(
    "line", [",,ksi", "Units,,ksi", "All values in ksi", "MOR (ksi)", "Unit: ksi"]
)
def test_a_unit_that_is_stated_for_the_values(line):
    assert values(f"{line}\n{TABLE}", **MPA) == pytest.approx([82.737, 96.527], abs=0.001)
    assert warnings(f"{line}\n{TABLE}", **MPA) == ""


def test_the_unit_of_a_plain_title_is_doubted_unless_no_other_fits():
    assert doubts(f"Spruce C24 (ksi)\n{TABLE}", **MPA) == ["unit"]
    result = reading("Spruce C24 (psi)\nYear,MOR\n2024,5800\n", **MPA)
    assert result.samples[0].values == pytest.approx([39.99], abs=0.01)
    assert [warning.name for warning in result.warnings] == ["guessed unit"]


@pytest.mark.parametrize(
    ("minimum", "value", "expected"),
    [("450 MPa", 650, []), ("65 ksi", 650, []), ("0.2 MPa", 0.4, []), ("18 MPa", 650, ["unit"])],
)
def test_a_standard_shows_that_the_material_is_not_wood(minimum, value, expected):
    standards = [{"property": "mor", "minimum": minimum}]
    assert doubts(f"Year,MOR (MPa)\n2024,{value}\n", standards=standards, **MPA) == expected


@pytest.mark.parametrize(
    "text",
    [
        "Year,Fm,Rm\n2024,62.4,520\n2024,59.1,492\n",
        "Year,Strength,Stress (MPa)\n2024,62.4,52\n2024,59.1,49\n",
        "Year,MOR,Bending strength\n2024,62.4,52\n",
        "Felled,Sawn,MOR\n2023,2024,52\n",
        "Year,MOR,Censored,Survived\n2024,52,no,no\n",
    ],
)
def test_several_candidates_are_listed_and_none_is_advised(text):
    error = refusal_error(text)
    assert not error.advice
    assert "drm setup" in str(error)


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("Year,Fm,Load (kN)\n2024,62.4,5.2\n2024,59.1,4.9\n", {"columns": {"mor": "Fm"}}),
        ("year;mor\n2024;broken\n", {"missing": ("broken",)}),
        ("year;mor\n2024;1,234\n2024;950\n", {"decimal": "."}),
        ("year;MOR (adjusted)\n2024;41\n", {"columns": {"mor": "MOR (adjusted)"}}),
    ],
)
def test_a_sole_candidate_is_advised(text, advice):
    assert refusal_error(text).advised_layout == advice


def test_two_columns_are_not_both_advised_as_the_product():
    boards = [
        [2024, grade, size, 40 + n]
        for n, (grade, size) in enumerate([("SS", "2x4"), ("No.2", "2x6")] * 4)
    ]
    said = warnings(delimited([["Year", "Grade", "Size", "MOR"], *boards]))
    assert '"Grade" and "Size" could each give the product' in said
    assert "[[layouts]]" not in said


def test_a_new_grade_is_not_advised_as_an_alias():
    said = warnings("Year,Product,MOR\n2024,HFir Stud,40\n", known=Known(products=["DFir Stud"]))
    assert "drm setup" in said
    assert "alias" not in said


@pytest.mark.parametrize("statistics", ["MOR (Mean),MOR (Std)", "MOR avg,MOR SD", "Mean,CV %"])
def test_replicates_beside_their_statistics(statistics):
    text = f"Lot,MOR 1,MOR 2,MOR 3,{statistics}\nA,40,44,48,44.0,4.0\nB,30,31,35,32.0,2.6\n"
    result, _ = following_refusals(text, YEAR)
    assert sorted(result.samples[0].values) == [30, 31, 35, 40, 44, 48]


TWO_MODES = "Year,MOR,MOE,Tension\n2024,40,11000,\n2024,,,22\n2024,44,12000,\n2024,,,25\n"


@pytest.mark.parametrize("properties", [{}, {"tension": {}}])
def test_boards_tested_in_one_of_two_modes_miss_nothing(properties):
    assert doubts(TWO_MODES, properties=properties) == []
    result = reading(TWO_MODES + "2024,,9000,\n", properties=properties)
    missing = [sample for w in result.warnings if w.is_doubt for sample in w.affects]
    assert [sample.boards for sample in missing if sample.property == "mor"] == [1]


def test_a_second_strength_of_the_same_boards_excuses_no_gap():
    text = "Year,MOR,Shear\n2024,40,5\n2024,,4\n2024,44,6\n"
    assert doubts(text, properties={"shear": {}}) == ["missing values"]


def test_a_stiffness_is_measured_on_survivors_under_any_name():
    text = "Year,MOR,moe_tension,Censored\n2024,21,9000,no\n2024,28,5000,yes\n"
    result = reading(text, properties={"moe_tension": {}})
    assert [sample.table.censored is None for sample in result.samples] == [False, True]


RESULTS = "Specimen,MOR (MPa),Width\n1,41.5,90\n2,12.6,90\n"


@pytest.mark.parametrize(
    "header", ["Time (s),Load (kN),Stress (MPa)", "Time,Load,Stress", "Time,Load,Stress\ns,kN,MPa"]
)
@pytest.mark.parametrize("gap", ["", "\n", "\nSpecimen 1 raw data\n"])
def test_a_load_curve_below_the_results_is_skipped(header, gap):
    curve = delimited([[n / 2, 1.5 * n, min(3.1 * n, 80 - 2 * n)] for n in range(20)])
    assert values(f"{RESULTS}{gap}{header}\n{curve}", fixed=YEAR) == [41.5, 12.6]


@pytest.mark.parametrize("in_order", [False, True])
def test_more_boards_under_unknown_headings_are_never_skipped(in_order):
    strengths = np.random.default_rng(1).uniform(10, 20, 20).round(1)
    boards = delimited(
        [[5.5, value, 90] for value in (sorted(strengths) if in_order else strengths)]
    )
    text = f"{RESULTS}\nLoad (kN),Rupture,Depth (mm)\n{boards}"
    assert refused(text, fixed=YEAR) == 'not-a-number: row 5, column "MOR (MPa)"'


@pytest.mark.parametrize("heading", ["Temperature", "Specimen", "Lot"])
def test_a_decimal_beside_an_empty_value_is_no_slip_in_a_full_row(heading):
    text = f"Year,{heading},MOR\n2024,20,41\n2024,20.5,\n2024,21,38\n"
    assert (values(text), doubts(text)) == ([41, 38], ["missing values"])


def test_constants_give_what_no_column_does():
    options = layout(constants={"mill": "Elk River", "year": 2023})
    [sample] = reading("Year,MOR\n2024,40\n", **options).samples
    assert (sample.mill, sample.year) == ("Elk River", 2024)


def test_a_file_without_a_mill_among_files_with_one_gets_a_warning():
    known = Known(mills=[(None, "Alder")])
    assert [warning.name for warning in reading(TABLE, known=known).warnings] == ["no name"]
    assert warnings(TABLE) == warnings(TABLE, known=known, fixed={"mill": "Alder"}) == ""


def test_a_heading_without_letters_is_not_advised_as_a_property():
    error = refusal_error("year,mor\n2024,40\nyear,?\n2024,12\n")
    assert (error.code, error.advice) == ("unknown-table", "")
