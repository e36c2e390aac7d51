"""The headline and the findings, and above all when it may give an all-clear."""

import pytest

from tests.report.support import (
    BAD,
    BORDERLINE,
    GOOD,
    STANDARD,
    headline,
    run,
    section,
    sentences,
    specimens,
    text,
    tone,
)
from tests.workspace import set_clock

HEALTHY = {("North", mill, year): GOOD for mill in ("Ash", "Elm") for year in (2023, 2024)}


ALL_CLEAR = "Every check passes. The newest boards are from 2024."


def summary(page):
    return sentences(section(page, "summary"))


def findings(page):
    """The text of the overview, and of the sections that give each finding in full."""
    return " ".join(sentences(section(page, name)) for name in ("summary", "evidence", "passes"))


def test_the_page_has_every_finding_in_the_words_of_drm_status(programme):
    page, stored = programme.page(), programme.results.findings
    assert len(stored) > 5
    for finding in stored:
        assert " ".join(finding.text.replace("`", "").split()) in findings(page)
    assert tone(page) == "fail"
    assert headline(page).startswith("Action needed at 2 of 4 mills")


def test_the_overview_has_the_problems_with_files_and_settings(programme):
    assert {n.kind for n in programme.results.run.notices} == {"refused", "unmatched"}
    for notice in programme.results.run.notices:
        assert notice.text.split("\n")[0].replace("`", "").rstrip(".") in summary(programme.page())


def test_a_complete_run_that_passes_is_an_all_clear_with_its_caveats(tmp_path):
    page = run(tmp_path, {"a.csv": specimens(HEALTHY)}).page()
    assert (tone(page), headline(page)) == ("pass", ALL_CLEAR)
    assert "no moisture or size adjustment" in summary(page)
    assert "certifies compliance with no standard" in summary(page)


def test_a_property_with_no_standard_beside_one_that_passes_is_no_cause(tmp_path):
    rows = [row | {"moe": round(row["mor"] / 4, 2)} for row in specimens(HEALTHY)]
    page = run(tmp_path, {"a.csv": rows}).page()
    assert (tone(page), headline(page)) == ("pass", ALL_CLEAR)
    assert "3 estimates with no standard and 3 passing checks." in summary(page)


CONSTANT = [{"year": year, "mor": 25.0} for year in (2023, 2024) for _ in range(5)]
AWKWARD = {
    "no data": ({}, STANDARD, "No boards are stored, so nothing was checked."),
    "no standards": ({"a.csv": specimens(HEALTHY)}, "", "Nothing was checked against a standard."),
    "nothing to estimate": (
        {"a.csv": specimens(HEALTHY)},
        "[properties.mor]\nquantiles = []",
        "not checked, because it has no standard",
    ),
    "an expired standard": (
        {"a.csv": specimens(HEALTHY)},
        STANDARD + "to_year = 2023",
        "Nothing was checked against a standard.",
    ),
    "a refused file": (
        {"a.csv": specimens(HEALTHY), "b.csv": "year,mor\n2024,weak\n"},
        STANDARD,
        "In all, 1 refused file and 3 passing checks.",
    ),
    "an unmatched standard": (
        {"a.csv": specimens(HEALTHY)},
        STANDARD + '[[standards]]\nproperty = "moe"\nminimum = 9.0',
        "matches no data",
    ),
    "one specimen": ({"a.csv": "year,mor\n2024,40\n"}, STANDARD, "1 inconclusive check."),
    "constant values": ({"a.csv": CONSTANT}, STANDARD, "1 inconclusive check."),
    "one borderline sample": (
        {"a.csv": specimens({(None, None, 2024): BORDERLINE})},
        STANDARD,
        "of 200 boards broke under",
    ),
    "a missing sample": (
        {"a.csv": specimens(HEALTHY | {("North", "Oak", 2023): GOOD})},
        STANDARD,
        "Oak (North), 2024, MOR: no sample.",
    ),
}


@pytest.mark.parametrize("case", AWKWARD)
def test_an_awkward_run_says_what_is_wrong_and_is_no_all_clear(tmp_path, case):
    files, settings, expected = AWKWARD[case]
    page = run(tmp_path, files, settings).page()
    assert expected in findings(page)
    assert tone(page) != "pass"
    assert "Every check" not in page
    assert not {"None", "nan", "inf"} & set(text(page).split())


def test_a_pool_that_was_not_evaluated_gives_its_reason(unevaluated):
    page = unevaluated.page()
    assert tone(page) == "warning"
    assert headline(page).startswith("Nothing was checked against a standard. Action needed: ")
    assert "could not be worked out" in headline(page)
    assert "cannot take" in summary(page)
    assert 'title="not evaluated' in section(page, "grid")
    assert not any(section(page, name) for name in ("series", "places", "closeups", "pooling"))


def test_specimens_without_a_region_or_mill_have_a_place(tmp_path):
    placed, unplaced = (
        specimens({("North", "Ash", 2024): GOOD}),
        specimens({(None, None, 2024): BAD}),
    )
    page = run(tmp_path, {"a.csv": placed, "b.csv": unplaced}).page()
    assert "No mill, 2024, MOR: fails." in findings(page)
    assert "No region" in section(page, "grid")


def test_the_method_wald_carries_a_warning(tmp_path):
    settings = STANDARD.replace('"MPa"', '"MPa"\nmethod = "wald"')
    assert "method wald" in summary(run(tmp_path, {"a.csv": specimens(HEALTHY)}, settings).page())


def test_a_mill_that_stopped_reporting_is_missing_on_its_own_page(programme):
    page = programme.page(mill="Stony Lake")
    assert headline(page).startswith("Action needed at Stony Lake (Coast)")
    assert "Stony Lake (Coast), 2024, MOR: no sample." in findings(page)


def test_a_year_that_is_due_and_that_nobody_sent_is_missing(tmp_path):
    def run_on(day):
        set_clock(day)
        return run(tmp_path, {"a.csv": specimens(HEALTHY)}, STANDARD + '[alerts]\ndue = "03-31"')

    assert headline(run_on("2026-03-31").page()) == ALL_CLEAR
    late = run_on("2026-04-01")
    assert headline(late.page()).startswith("Action needed at 2 of 2 mills.")
    assert "Ash (North), 2025, MOR: no sample." in findings(late.page(mill="Ash"))


def test_a_region_hears_of_a_failure_that_the_whole_page_says_once_for_its_only_mill(tmp_path):
    ran = run(tmp_path, {"a.csv": specimens(HEALTHY | {("South", "Oak", 2024): BAD})})
    assert "Region South, 2024" not in findings(ran.page())
    assert "Region South, 2024, MOR: fails." in findings(ran.page(scope="region"))


def test_a_region_that_passes_while_its_mill_fails_is_no_all_clear(tmp_path):
    small = specimens({("North", "Oak", 2024): BAD}, n=20)
    ran = run(tmp_path, {"a.csv": specimens(HEALTHY, n=2000) + small})
    page = ran.page(scope="region", year=2024)
    assert tone(page) == "warning"
    assert "The filters leave out 1 failing check." in summary(page)
    assert tone(ran.page(mill="Ash")) == "pass"


def test_an_earlier_year_is_no_all_clear_and_has_no_later_findings(tmp_path):
    scales = {("North", "Ash", 2022): GOOD, ("North", "Ash", 2023): BAD}
    ran = run(tmp_path, {"a.csv": specimens(scales | {("North", "Ash", 2024): BAD})})
    assert "In all, 1 failing check, 1 decline" in summary(ran.page(year=2023))
    page = ran.page(year=2022)
    assert tone(page) == "warning"
    assert "This page stops at 2022, but the run has samples up to 2024." in summary(page)
    assert "decline" not in findings(page)


def test_the_year_filter_still_shows_who_lacks_that_year(programme):
    assert "Stony Lake (Coast), 2024, MOR: no sample." in findings(programme.page(year=2024))
    assert "no sample." not in findings(programme.page(year=2023))


def test_a_filter_that_matches_nothing_is_no_all_clear(tmp_path):
    ran = run(tmp_path, {"a.csv": specimens(HEALTHY)})
    assert headline(ran.page(mill="ash")).startswith("Every check in this selection passes.")
    assert headline(ran.page(mill="Ahs")).startswith("Nothing was checked")
    partly = ran.page(mill=("Ash", "Eml"))
    assert tone(partly) == "warning"
    assert "No sample matches the filter mill = Eml." in summary(partly)


def test_a_fall_in_the_last_year_is_not_told_again_as_a_slow_decline(tmp_path):
    scales = {("North", "Ash", 2022): GOOD, ("North", "Ash", 2023): GOOD}
    ran = run(tmp_path, {"a.csv": specimens(scales | {("North", "Ash", 2024): BAD})})
    assert {trend.verdict for trend in ran.results.trends} == {"declined"}
    assert "In all, 1 failing check and 1 decline." in summary(ran.page())
