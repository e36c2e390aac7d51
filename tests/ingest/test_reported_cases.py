"""Files like those of public bug reports, with invented values. Each folder has its drm.toml."""

import tomllib
from pathlib import Path

import pytest

from drm.ingest import Known
from tests.ingest.forms import reading, refusal_error

CASES = Path(__file__).parent / "reported_cases"


def case(folder, name="tests.*", **options):
    """The arguments with which to read a case's file."""
    [path] = (CASES / folder).glob(name)
    settings = tomllib.loads((CASES / folder / "drm.toml").read_text(encoding="utf-8"))
    return {"content": path.read_bytes(), **settings, **options}


def dates(result):
    return sorted({day for sample in result.samples for day in sample.table.date})


@pytest.mark.parametrize(
    ("folder", "options", "boards", "least", "greatest", "warnings"),
    [
        ("unit-in-a-machine-setting", {}, 12, 64.9, 90.4, []),
        ("strong-material", {}, 60, 544.8, 756.1, []),
        ("force-beside-strength", {"columns": {"mor": "Rm"}}, 10, 492, 528, None),
        ("replicates-beside-their-mean-and-sd", {}, 18, 36.4, 52.6, []),
        ("two-test-modes", {}, 60, 41.3, 103, ["two populations"]),
        ("blank-value-beside-a-decimal", {}, 11, 28.5, 48.9, ["missing values"]),
        ("specimen-numbers-restart-each-day", {}, 12, 27.6, 52.6, []),
        (
            "statistic-under-an-excel-table",
            {"fixed": {"year": "2025"}},
            *(30, 19.5, 74.7, ["summary rows"]),
        ),
        ("line-break-in-rich-text", {}, 30, 19.5, 74.7, []),
        ("text-box-on-a-cell", {}, 30, 19.5, 74.7, []),
    ],
)
def test_the_boards_and_the_warnings(folder, options, boards, least, greatest, warnings):
    result = reading(**case(folder, **options))
    [sample] = result.samples
    assert (len(sample.values), sample.values.min(), sample.values.max()) == (
        boards,
        least,
        greatest,
    )
    assert warnings in (None, [warning.name for warning in result.warnings])


def test_two_digit_years():
    months = [f"{year}-{month:02}-15" for year in (2024, 2025) for month in range(1, 13)]
    assert dates(reading(**case("dates-with-two-digit-years"))) == months


def test_monthly_files_take_their_order_from_an_earlier_file():
    folder = "monthly-files-with-day-up-to-12"
    order = reading(**case(folder, "files/2024.csv")).decisions.date_order
    assert (order.value, order.source) == ("mdy", "stated")
    known = Known(date_orders={(None, "Ashford"): "mdy"})
    for month in range(1, 13):
        result = reading(**case(folder, f"files/2025-{month:02}.csv", known=known))
        assert [day[:7] for day in dates(result)] == [f"2025-{month:02}"]
        assert result.warnings == []


@pytest.mark.parametrize(("name", "day"), [("2025-03", "2025-03-04"), ("2025-04", "2025-04-08")])
def test_a_monthly_file_alone_asks_for_the_order(name, day):
    arguments = case("monthly-files-without-lots", f"{name}.csv")
    [warning] = reading(**arguments).warnings
    assert "date_order" in warning.advice
    assert dates(reading(**arguments, files={"date_order": "mdy"})) == [day]


def test_dates_that_excel_half_swapped_are_doubted():
    result = reading(**case("dates-half-swapped-by-excel"))
    assert [warning.name for warning in result.warnings] == ["unclear dates"]
    assert all(sample.table.date is None for sample in result.samples)


def test_a_force_beside_the_strength_is_listed_and_not_advised():
    error = refusal_error(**case("force-beside-strength"))
    assert (error.code, error.advice) == ("no-property", "")
    assert 'The candidates are "Fm" and "Rm"' in str(error)


def test_load_curves_are_reported_as_skipped():
    result = reading(**case("instron-results-followed-by-curves", fixed={"year": "2025"}))
    assert result.samples[0].values.tolist() == [63.4, 67.6, 64.7, 56.4]
    assert [warning.name for warning in result.warnings] == ["other tables"]
    assert sum(len(entry.rows) for entry in result.account.left_out) == 60
