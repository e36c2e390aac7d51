import pytest

from drm.domain.units import factor
from drm.ingest import Known
from tests.ingest.forms import (
    column,
    following_warning,
    reading,
    refusal,
    refused,
    values,
    warnings,
)

MPA = {"mor": {"unit": "MPa"}}


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (["41,5", "12", "9,125"], [41.5, 12, 9.125]),
        (["1,234.5", "1,234", "950"], [1234.5, 1234, 950]),
        (["1.234,5", "1.234"], [1234.5, 1234]),
        (["1,234,567", "950,000"], [1234567, 950000]),
        (["1 234,5", "1\xa0234", "1'234"], [1234.5, 1234, 1234]),
        (["0,950", "1,234"], [0.95, 1.234]),
        (["4.15E+01", "+12", ".5", "７"], [41.5, 12, 0.5, 7]),
        (["4,150e1"], [41.5]),
        (["0.1", "41.123456789012345678"], [0.1, 41.123456789012345678]),
    ],
)
def test_numbers(cells, expected):
    assert values(column(cells)) == expected


@pytest.mark.parametrize(
    ("cells", "problem"),
    [
        (["41", "4x.2"], 'not-a-number: row 3, column "mor"'),
        (["broken"], 'not-a-number: row 2, column "mor"'),
        (["1_000"], 'not-a-number: row 2, column "mor"'),
        (["45²"], 'not-a-number: row 2, column "mor"'),
        (["41 12"], 'not-a-number: row 2, column "mor"'),
        (["TRUE"], 'not-a-number: row 2, column "mor"'),
        (["#DIV/0!"], 'spreadsheet-error: row 2, column "mor"'),
        (["-inf"], 'not-a-number: row 2, column "mor"'),
        (["1e999"], 'value-too-large: row 2, column "mor"'),
        (["≤ 5"], 'upper-bound: row 2, column "mor"'),
        (["45 kN"], 'not-a-number: row 2, column "mor"'),
        (["0"], 'value-not-positive: row 2, column "mor"'),
        (["1,234", "950"], 'ambiguous-decimal-mark: row 2, column "mor"'),
        (["1.234", "950"], 'ambiguous-decimal-mark: row 2, column "mor"'),
        (["41.5", "38.5", "12,5"], 'mixed-decimal-marks: row 4, column "mor"'),
        (["41,5", "38,5", "12.125"], 'unlikely-thousands: row 4, column "mor"'),
    ],
)
def test_bad_values_are_refused(cells, problem):
    assert refused(column(cells)) == problem


def test_the_file_outranks_the_decimal_setting():
    comma = {"decimal": ","}
    assert values(column(["1,234"]), files=comma) == [1.234]
    assert values(column(["1,234"]), files={"decimal": "."}) == [1234]
    assert values(column(["41.5", "9.125"]), files=comma) == [41.5, 9.125]
    assert values(column(["9.125"], delimiter=","), files=comma) == [9.125]
    assert values("year;mor;moe\n2024;41,5;9,125\n", "moe", files={"decimal": "."}) == [9.125]


def test_thousands_that_only_another_column_shows_are_reported():
    text = "year;mor;moe\n2024;41,5;9.125\n"
    assert values(text, "moe") == [9125]
    assert "read as thousands" in warnings(text)


def test_three_decimals_between_semicolons_are_reported():
    assert values(column(["9.125"])) == [9.125]
    assert "decimal = " in warnings(column(["9.125"]))


def test_a_missing_value_is_skipped_for_its_property_alone():
    result = reading(
        "year,mor,moe\n2024,,9\n2024,NA,8\n2024,12,-99\n2024,n/a,#N/A\n", files={"missing": ["-99"]}
    )
    assert [(s.property, s.values.tolist()) for s in result.samples] == [
        ("mor", [12]),
        ("moe", [9, 8]),
    ]
    assert result.rows == 3
    assert "3 empty mor values (rows 2, 3 and 5)" in result.understood["skipped cells"]


@pytest.mark.parametrize(
    ("basis", "lowest", "unfit"),
    [("auto", 0, ""), (["log"], 0.1, 0), (["x1.5"], 0, -1), ("lumber", -1, ""), (["x"], -1, "")],
)
def test_the_basis_decides_which_values_are_allowed(basis, lowest, unfit):
    properties = {"mor": {"basis": basis}}
    assert values(column([lowest]), properties=properties) == [lowest]
    assert ("zero or less" in warnings(column([lowest]), properties=properties)) == (lowest <= 0)
    assert (
        unfit == ""
        or refused(column([unfit]), properties=properties)
        == 'value-not-positive: row 2, column "mor"'
    )


def test_all_kinds_of_problem_are_listed_up_to_twenty():
    lines = refusal("year,mor\n20x4,40\n2024,<3\n2024,1,2\n" + "2024,x\n" * 30).splitlines()
    assert [line.split(",")[1][:6] for line in lines[:3]] == [" row 2", " row 3", " row 4"]
    assert lines[20] == "f: and 13 more problems."


def test_a_very_weak_board_is_kept():
    assert values(column([41.5] * 30 + [0.01]))[-1] == 0.01


@pytest.mark.parametrize(
    ("source", "target", "expected"),
    [
        ("N/mm²", "mpa", 1),
        ("N mm-2", "MPa", 1),
        ("GPa", "N/mm^2", 1000),
        ("psi", "MPa", 0.00689475729),
        ("lb/sq in", "psi", 1),
        ("10⁶ psi", "GPa", 6.89475729),
        ("psi x 1000", "ksi", 1),
        ("kgf/cm2", "kPa", 98.0665),
        ("kg/m³", "KG/M3", 1),
        ("kN", "MPa", None),
    ],
)
def test_factors(source, target, expected):
    assert factor(source, target) == (expected and pytest.approx(expected))


@pytest.mark.parametrize(
    "text",
    [
        *(
            column([0.009045], heading)
            for heading in (
                "MOR (GPa)",
                "mor [gpa]",
                "MOR（GPa）",
                "MOR_GPa",
                "MorGPa",
                "MOR, GPa",
                "MOR in kN/mm2",
                "Modulus of\nRupture (MOR), GPa",
            )
        ),
        "year,mor\n,GPa\n2024,0.009045\n",
        "year,mor\n2024,0.009045 GPa\n",
        "year,mor\n2024,0.009045kN/mm2\n",
        "year,mor\n[-],[GPa]\n2024,0.009045\n",
        ",GPa\nyear,mor\n2024,0.009045\n",
        ",mor\nyear,GPa\n2024,0.009045\n",
        "year,mor,unit\n2024,0.009045,GPa\n",
        "year,mor,moe,MOR unit\n2024,0.009045,9,GPa\n",
        "year,property,value,unit\n2024,MOR,0.009045,GPa\n",
        "year,property,value\n2024,MOR (GPa),0.009045\n",
    ],
)
def test_units_convert_wherever_they_are_stated(text):
    assert values(text, properties=MPA) == [9.045]


def test_the_unit_is_that_of_the_settings_then_the_store_then_the_file():
    text, known = column([2], "MOR (GPa)"), Known(units={"mor": "kPa"})
    assert reading(text, known=known, properties=MPA).units == {"mor": "MPa"}
    assert (reading(text, known=known).units, values(text, known=known)) == ({"mor": "kPa"}, [2e6])
    assert reading(text).units == {"mor": "GPa"}
    assert reading(column([2])).units == {"mor": None}


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        (column([2], "MOR (kN)"), 'unknown-unit: column "MOR (kN)"'),
        (column([2], "MOR (adjusted)"), 'unknown-unit: column "MOR (adjusted)"'),
        ("year,MOR (MPa)\n,psi\n2024,40\n", 'two-units: row 1, column "MOR (MPa)"'),
        ("year,MOR (MPa),unit\n2024,40,psi\n", 'two-units: row 2, column "MOR (MPa)"'),
    ],
)
def test_units_that_do_not_fit_are_refused(text, problem):
    assert refused(text, properties=MPA) == problem


def test_a_unit_in_the_title_is_read_or_doubted():
    assert values("All in psi\n" + column([6000]), properties=MPA) == pytest.approx([41.368544])
    assert values("MOE in GPa, grade 2400 psi\n" + column([41]), properties=MPA) == [41]
    result = following_warning("ksi table\n" + column([6]), "title mentions ksi", properties=MPA)
    assert (result.samples[0].values.tolist(), result.warnings) == (pytest.approx([41.368544]), [])


def test_a_median_five_times_off_the_stored_one_is_refused():
    known = Known(medians={(None, "mor"): 40.0})
    for cells in ([200] * 10, [8] * 10):
        assert refused(column(cells), known=known) == "unlikely-unit: row 2"
        assert values(column(cells), known=known, files={"unit_check": False}) == cells
    assert (
        refused(column([6000] * 10), known=known, fixed={"product": "new"})
        == "unlikely-unit: row 2"
    )
    for cells in ([200] * 9, [199] * 10):
        assert values(column(cells), known=known) == cells


def test_samples_of_one_file_are_held_against_each_other():
    rows = "2024,A,40\n" * 10 + "2024,B,6000\n" * 10
    assert refused("year,mill,mor\n" + rows) == "unlikely-unit: row 12"
    assert len(values("year,product,mor\n" + rows)) == 20


def test_a_first_file_that_no_wood_could_give_is_reported():
    assert "no wood" in warnings(column([6000] * 10), properties=MPA)


@pytest.mark.parametrize(
    ("text", "place"),
    [
        ("year,mor,unit\n2024,6000,psi\n2024,2668,\n", "row 3"),
        ("year,property,value,unit\n2024,MOR,6000,psi\n2024,MOR,2000,\n", "row 3"),
        ("year,MOR (psi)\n2024,6000\n\nyear,MOR\n2025,2000\n", "row 5"),
    ],
)
def test_a_value_without_a_unit_among_converted_ones_is_refused(text, place):
    said = refusal(text, properties=MPA)
    assert place in said
    assert "has no unit, while other mor values of this file are in psi" in said


def test_a_unit_stated_once_is_enough_if_it_is_the_property_s():
    assert values("year,mor,unit\n2024,41,MPa\n2024,12,\n", properties=MPA) == [41, 12]


def test_stress_units_beside_the_values_count_under_any_heading():
    assert values("year;mor;Maß\n2024;4,1;kN/cm²\n", properties=MPA) == [41]


def test_a_point_that_fits_wood_only_as_thousands_is_ambiguous():
    text = column(["6.250", "4.800"], "MOR (psi)")
    assert refused(text) == 'ambiguous-decimal-mark: row 2, column "MOR (psi)"'
    assert values(text, files={"decimal": ","}) == [6250, 4800]
    assert values(column(["11.250"], "MOE (GPa)"), "moe") == [11.25]


def test_unlikely_values_are_kept_with_a_warning():
    assert warnings(column([*range(35, 46), 184])) == ""
    assert "row 13: the mor 415 is far above" in warnings(column([*range(35, 46), 415]))
    assert "no wood has" in warnings(column([4100, 1200]), properties=MPA)


@pytest.mark.parametrize("row", ["2024,18,4", "2024,5,800", "2024,,12.5"])
def test_a_value_that_slipped_into_the_remarks_is_refused(row):
    text = f"year,mor,Notes\n2024,41.5,\n{row}\n2024,44,knot\n"
    assert refused(text) == 'number-in-remarks: row 3, column "Notes"'
    assert values(text, files={"skip_columns": ["Notes"]})[0] == 41.5
