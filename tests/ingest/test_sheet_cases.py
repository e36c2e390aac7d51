"""Sheets that display something else than they hold, and rows that may be summaries.

The files are in sheet_cases/, and their values are invented.
"""

from pathlib import Path

import pytest

from tests.ingest.forms import layout, reading, refusal, refused, values

CASES = Path(__file__).parent / "sheet_cases"
YEAR = {"year": "2024"}


def case(name):
    return (CASES / name).read_bytes()


def test_a_struck_out_row_is_a_doubt_until_a_setting_names_it():
    content = case("struck-through.xlsx")
    [doubt] = reading(content).warnings
    assert (doubt.name, doubt.is_doubt) == ("struck-out rows", True)
    assert "row 3" in doubt.text and 'skip_rows = ["Tests!3"]' in doubt.advice
    for key, total in (("skip_rows", 208.5), ("keep_rows", 216.7)):
        result = reading(content, **layout(**{key: ["Tests!3"]}))
        assert (result.samples[0].values.sum(), result.warnings) == (pytest.approx(total), [])


def test_a_raised_footnote_is_no_digit():
    result = reading(case("footnote-superscript.xlsx"))
    assert result.samples[0].values.tolist() == [41, 29, 36, 52, 34, 45]
    assert [(entry.name, entry.is_doubt) for entry in result.warnings] == [("footnotes", False)]


def test_a_format_that_marks_only_the_values_at_the_proof_load():
    [sample] = reading(case("conditional-format.xlsx")).samples
    assert sample.values.tolist() == [28, 21.4, 28, 17.9, 28, 25.2]
    assert sample.table.censored.tolist() == [True, False] * 3


def test_formulas_that_all_hold_a_placeholder():
    assert (
        refused(case("uncalculated-formula.xlsx"))
        == 'uncalculated-formula: sheet "Sheet1", row 2, column "Mill"'
    )


def test_a_dragged_average():
    assert values(case("dragged-average-formula.xlsx")) == [47.2, 39.8, 43.5, 28.4, 51.1]


def test_a_mean_under_a_plural():
    content, options = case("plural-mean-row.xlsx"), {"fixed": YEAR, "files": {"missing": ["0"]}}
    assert values(content, **options) == [47.2, 39.8, 43.5]
    assert values(content, "moe", **options) == [11200, 10450, 12010]


def test_a_last_board_whose_stiffness_equals_the_mean():
    assert values(case("last-board-without-id.csv")) == [44, 52, 39, 47, 23]


def test_a_table_of_means():
    said = refusal(case("means-as-specimens.csv"), fixed=YEAR, columns={"mor": "mor_mpa_mean"})
    assert "each row sums up several specimens" in said
