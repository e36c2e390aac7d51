import pytest
import xlwt

from tests.ingest.forms import (
    column,
    following_warning,
    layout,
    ods,
    ods_cell,
    reading,
    refusal,
    refused,
    values,
    warnings,
    xls,
    xlsx,
)

YEAR = {"year": "2024"}
EXPECTED = [(21.4, False), (28.0, True)]
PROOF = layout(proof={"mor": "28 MPa"})


def boards(content, name="mor", **options):
    [table] = [s.table for s in reading(content, **options).samples if s.property == name]
    flags = [False] * len(table) if table.censored is None else table.censored.tolist()
    return [*zip(table.value.tolist(), flags, strict=True)]


@pytest.mark.parametrize("cell", [">28", "> 28,0", "≥28", ">=28", "28+", ">28 N/mm2"])
def test_bounds(cell):
    assert boards(column(["21,4", cell], "MOR (MPa)")) == EXPECTED


def test_a_bound_that_only_the_cell_s_format_shows():
    def rows(cell):
        return {"S": [["year", "mor"], [2024, 21.4], [2024, cell]]}

    for content in (
        xlsx(rows(28), lambda s: setattr(s["B3"], "number_format", '">"0.0')),
        xls(rows(28), lambda s: s.write(2, 1, 28, xlwt.easyxf(num_format_str='"> "0'))),
        ods(rows(ods_cell(">28.0", valuetype="float", value=28))),
    ):
        assert boards(content) == EXPECTED


@pytest.mark.parametrize(
    ("heading", "broke", "survived"),
    [
        ("Censored", "0", "1"),
        ("censored", "", "x"),
        ("Survived?", "No", "Yes"),
        ("Broken ", "TRUE", "FALSE"),
        ("Broken", "broke", "survived"),
        ("Gebrochen", "ja", "nein"),
    ],
)
def test_flags_are_about_the_strength(heading, broke, survived):
    text = f"year,mor,moe,density,{heading}\n2024,21.4,9,400,{broke}\n2024,28,11,450,{survived}\n"
    options = {"properties": {"density": {}}}
    assert boards(text, **options) == EXPECTED
    assert boards(text, "moe", **options) == [(9, False), (11, False)]
    assert boards(text, "density", **options) == [(400, False), (450, False)]


def test_a_flag_under_another_heading():
    text = "year,uts,Status\n2024,21.4,broke\n2024,28,survived\n"
    [sample] = following_warning(text, '"Status"', properties={"uts": {}}).samples
    assert sample.table.censored.tolist() == [False, True]
    assert boards(text, "uts", properties={"uts": {}}, columns={"censored": "Status"}) == EXPECTED


@pytest.mark.parametrize(
    "text",
    [
        "No.,MOR (MPa)\n1,21.4\n2,\nTested by Ann\n",
        "No.,MOR (MPa)\n1,21.4\n2,NA\n3,not tested\n",
        "MOR (MPa),Broken\n21.4,1\n,0\n",
        "property,value,unit\nMOR,21.4,MPa\nMOR,,\nMOE,,\n",
    ],
)
def test_an_empty_value_under_a_declared_proof_level(text):
    assert boards(text, fixed=YEAR, files={"missing": ["not tested"]}, **PROOF) == EXPECTED


def test_the_level_is_converted_and_every_board_may_survive():
    [(value, survived)] = boards("year,MOR (psi)\n2024,\n", **PROOF)
    assert survived and value == pytest.approx(4061.06, abs=0.01)
    assert boards(column([21.4, ""]), **layout(proof={"mor": 28})) == EXPECTED
    assert refused(column([21.4, ""]), **PROOF) == 'proof-unit-mismatch: column "mor"'


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("mor,broken\n21.4,1\n,0\n", 'survivor-without-value: row 3, column "mor"'),
        ("mor,broken\n,1\n28,0\n", 'break-without-value: row 2, column "mor"'),
        ("mor,broken\n21.4,x\n28,\n", 'empty-outcome: column "broken"'),
        ("mor,broken\n21.4,1\n28,maybe\n", 'unknown-outcome: row 3, column "broken"'),
        ("mor,broken\n>21.4,1\n", 'bound-of-broken-board: row 2, column "mor"'),
        ("mor,broken,censored\n21.4,1,1\n", 'contradicting-outcomes: row 2, column "broken"'),
        ("mor,moe\n21.4,>9\n", 'bound-of-no-strength: row 2, column "moe"'),
        ("specimen,mor\n1,28\n1,>28\n", 'repeated-id: row 3, column "specimen"'),
    ],
)
def test_what_would_bias_the_sample_is_refused(text, problem):
    assert refused(text, fixed=YEAR) == problem


def test_the_stiffness_can_be_read_without_the_strengths():
    text = "year,mor,moe,broken\n2024,21.4,9,1\n2024,NA,11,0\n"
    assert refused(text) == 'survivor-without-value: row 3, column "mor"'
    assert values(text, "moe", files={"skip_columns": ["mor"]}) == [9, 11]


def test_a_value_without_a_flag_is_a_break():
    text = "year,mor,broken\n2024,21.4,\n2024,28,0\n"
    assert boards(text) == EXPECTED
    assert "taken as breaks" in warnings(text)


def test_a_proof_load_that_nobody_declared():
    assert "8 of the 10 mor values" in warnings(column([21.4, 25.5, *[28] * 8]))
    assert warnings(column([21.4, 25.5, *[">28"] * 8])) == ""


def test_the_flag_is_not_read_for_stiffness_alone():
    result = reading("year,moe,Broken\n2024,9.5,maybe\n2024,11.5,\n2024,12.5,no\n")
    assert (result.account.taken, result.warnings) == ({"moe": 3}, [])


def test_survivors_of_a_property_that_is_no_known_strength_get_a_warning():
    text = "year,Pull,Censored\n2024,21.4,no\n2024,28,yes\n"
    assert 'kind = "strength" under [properties.pull]' in warnings(text, properties={"pull": {}})
    [sample] = reading(text, properties={"pull": {"kind": "strength"}}).samples
    assert sample.table.censored.tolist() == [False, True]


def test_two_marks_for_no_value_are_not_both_taken_for_survivors():
    text, options = "No.,MOR (MPa)\n1,21.4\n2,\n3,n/a\n", layout(proof={"mor": "28 MPa"})
    options["fixed"] = {"year": "2024"}
    assert 'missing = ["n/a"]' in refusal(text, **options)
    assert values(text, files={"missing": ["n/a"]}, **options) == [21.4, 28]
    alike = text.replace("2,\n", "2,n/a\n")
    assert values(alike, **options) == [21.4, 28, 28]
    assert "was taken for a survivor" in warnings(alike, **options)
