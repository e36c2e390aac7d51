"""A failure is followed to its end: open, resolved, and then requalified or open again."""

import pytest

from tests.findings.monthly import SETTINGS, STRONG, WEAK, Monthly, months

FIX = ("resolve", "--mill", "A", "--fixed-on", "2025-02-01", "--reason", "Kiln repaired")


@pytest.fixture
def failed(tmp_path, without_reports):
    """A mill with a good year behind it, whose January has failed."""
    mill = Monthly(
        tmp_path / "workspace", 'scopes = ["mill"]\n', "[alerts]\noverdue_after_days = 0"
    )
    mill.receive("2024-12-20", *(mill.rows(day) for day in months(2024)))
    mill.run_on("2024-12-20")
    mill.january = mill.rows("2025-01-15", level=WEAK)
    mill.receive("2025-01-16", mill.january)
    assert ("fail", "A", 2025) in mill.run_on("2025-01-16", exits=3).alerts()
    return mill


def good_months(mill, first, last, n=30, level=STRONG):
    days = months(2025, first, last)
    mill.receive(days[-1], *(mill.rows(day, n=n, level=level) for day in days))
    return days[-1]


def test_good_months_do_not_end_an_open_failure(failed):
    under = sum(row["mor"] < 16 for row in failed.january)
    for first, last in ((2, 6), (7, 12)):
        assert "fail" not in dict.fromkeys(
            kind for kind, *_ in failed.run_on(good_months(failed, first, last, 90), 3).alerts()
        )
        assert "A fails. MOR, 2025:" in failed.output.text
    [check] = failed.list("checks", "--year", 2025)
    assert (check["verdict"], check["status"]) == ("pass", "fail")
    assert failed.sql("SELECT status FROM v_checks WHERE year = 2025 AND run = 4") == [
        {"status": "fail"}
    ]
    assert f"{under} of 30 boards broke under 16 MPa" in failed.messages("fail")[0]
    assert failed.findings("pass") == []

    failed.send("2026-03-15", n=200)
    assert ("resolved", "A", 2026) in failed.run_on("2026-03-15").alerts()
    assert failed.all_clear


@pytest.mark.parametrize(("retyped", "still_fails"), [(1, True), (30, False)])
def test_only_a_correction_of_what_failed_ends_a_diluted_failure(failed, retyped, still_fails):
    failed.run_on(good_months(failed, 2, 12, 90), exits=3)
    rows = sorted(failed.january, key=lambda row: row["mor"])
    corrected = [
        row | {"mor": row["mor"] + 20} if k < retyped else row for k, row in enumerate(rows)
    ]
    failed.drm("ingest", failed.write("corrected.csv", corrected), "--replaces", 2)
    failed.run_strict(exits=None)
    assert bool(failed.findings("fail")) == still_fails


def test_a_resolved_failure_stays_quiet_while_good_boards_come(failed):
    failed.drm("resolve", "--mill", "A", "--reason", "Lot downgraded")
    assert {kind for kind, *_ in failed.run_on("2025-01-20").alerts()} == {"resolved"}
    for month in (2, 3, 4):
        assert failed.run_on(good_months(failed, month, month)).alerts() == []
        assert failed.actions() == []
        assert failed.findings("resolved") == [("A", 2025)]
        assert failed.output.out.startswith("Nothing needs action now")


def test_boards_since_the_fix_requalify_and_allow_the_all_clear(failed):
    failed.run_on("2025-02-02", exits=3).drm(*FIX)
    failed.run_strict()
    [message] = failed.messages("resolved")
    assert "No board has been tested since the fix on 2025-02-01; about " in message

    failed.run_on(good_months(failed, 2, 2))
    assert "30 boards have been tested since the fix on 2025-02-01; about" in failed.output.text
    assert not failed.all_clear

    assert failed.run_on(good_months(failed, 3, 5)).alerts() == [("requalified", "A", 2025)]
    assert failed.all_clear
    assert "The 120 boards tested since the fix on 2025-02-01 pass." in failed.output.text
    [row] = failed.list("status", "--verdict", "requalified")
    assert row["severity"] == "info"
    assert failed.list("checks", "--year", 2025, "--run", 2)[0]["verdict"] == "fail"
    failed.drm("status", "--all-clear")

    assert failed.run_on(good_months(failed, 6, 12, 90)).alerts() == []
    assert failed.all_clear
    assert failed.findings("requalified") == [("A", 2025)]
    failed.drm("verify", "--all")


def test_a_doubt_about_the_later_boards_withholds_the_requalification(failed):
    failed.run_on("2025-02-02", exits=3).drm(*FIX)
    rows = failed.rows("2025-03-15", n=150)
    failed.receive(
        "2025-03-15", [row | {"mor": "-"} if k % 5 == 0 else row for k, row in enumerate(rows)]
    )
    failed.run_strict(exits=1)
    assert failed.findings("requalified") == []
    failed.drm("resolve", "--file", 3, "--reason", "Tested in tension")
    assert failed.run_strict().findings("requalified") == [("A", 2025)]


@pytest.mark.parametrize("command", [FIX, FIX[:3] + FIX[5:]])
def test_later_boards_that_fail_reopen_it_for_good(failed, command):
    failed.run_on("2025-02-02", exits=3).drm(*command)
    failed.run_strict()
    day = good_months(failed, 3, 3, level=WEAK)
    assert ("fail", "A", 2025) in failed.run_on(day, exits=3).alerts()
    assert "the boards tested after that have failed too" in failed.output.text
    failed.run_on(good_months(failed, 4, 12, 150), exits=3)
    failed.drm("resolve", "--mill", "A", "--fixed-on", "2025-04-01", "--reason", "Really fixed")
    assert failed.run_strict().findings("requalified") == [("A", 2025)]


def test_the_date_of_a_fix_can_be_given_after_the_resolution(failed):
    failed.drm("resolve", "--reason", "Lot downgraded")
    failed.run_on(good_months(failed, 2, 5)).drm(*FIX)
    assert failed.run_strict().all_clear


def test_a_fix_is_followed_into_the_next_year(failed):
    failed.run_on("2025-12-20", exits=3)
    failed.drm("resolve", "--fixed-on", "2025-12-15", "--reason", "New saw")
    failed.send("2025-12-22", n=50)
    failed.send("2026-01-15", n=35)
    failed.run_strict()
    assert failed.findings("fail") == []
    assert "85 boards" in (failed.messages("requalified") + failed.messages("resolved"))[0]


@pytest.mark.parametrize(
    ("day", "cause"),
    [
        ("2025-06-01", "in the future"),
        ("2024-06-01", "before the failure"),
        ("1 May", "give a date"),
    ],
)
def test_a_wrong_date_of_a_fix_is_refused(failed, day, cause):
    assert cause in failed.drm("resolve", "--fixed-on", day, "--reason", "x", status=2).text
    assert failed.sql("SELECT * FROM v_resolutions") == []


def test_resolving_a_mill_covers_its_whole_incident_and_no_other(tmp_path, without_reports):
    agency = Monthly(tmp_path / "workspace")
    regions = {"A": "North", "B": "North", "C": "South", "D": "South"}
    for year, weak in ((2024, ""), (2025, "AC")):
        day = f"{year}-01-15"
        tables = [
            agency.rows(
                day, mill, WEAK if mill in weak else STRONG, 120, region=region, product=grade
            )
            for mill, region in regions.items()
            for grade in ("C24", "C30")
        ]
        agency.receive(day, *tables)
    agency.run_on("2025-02-02", exits=3)
    assert agency.output.out.startswith("Action needed at 2 of 4 mills.")

    agency.drm(*FIX)
    agency.run_strict(exits=3)
    left = {
        (row["region"], row["mill"]) for row in agency.list("status") if row["severity"] == "action"
    }
    assert left - {(None, None)} == {("South", "C"), ("South", None)}


def test_a_setting_that_only_makes_the_verdict_less_certain_ends_no_failure(
    tmp_path, without_reports
):
    mill = Monthly(tmp_path / "workspace")
    rows = sorted(mill.rows("2025-01-15"), key=lambda row: row["mor"])
    mill.receive(
        "2025-01-16", [row | {"mor": 14.0 + k / 4} for k, row in enumerate(rows[:6])], rows[6:]
    )
    mill.run_strict(exits=3)
    mill.configure(SETTINGS + "confidence = 0.9999")
    assert mill.run_strict(exits=3).alerts() == []
    assert mill.list("checks")[0]["verdict"] == "inconclusive"


@pytest.mark.parametrize("weak_months", [1, 4])
def test_a_strong_recovery_in_a_growing_workbook_raises_no_doubt(
    tmp_path, without_reports, weak_months
):
    mill = Monthly(tmp_path / "workspace")
    weak = [row for day in months(2025, 1, weak_months) for row in mill.rows(day, level=0.6)]
    mill.drop("tests.csv", weak)
    mill.run_strict(exits=3)
    mill.drop("tests.csv", weak, mill.rows("2025-05-15", level=1.9))
    assert mill.run_strict(exits=3).findings("doubt") == []


@pytest.mark.parametrize(("level", "outcome"), [(STRONG, "requalified"), (WEAK, "fail")])
def test_lumber_that_was_only_at_risk_is_retested_after_a_fix(
    tmp_path, without_reports, level, outcome
):
    mill = Monthly(tmp_path / "workspace")
    rows = sorted(mill.rows("2025-01-15", n=100, level=1.5), key=lambda row: row["mor"])
    mill.receive(
        "2025-01-16", [row | {"mor": 12.0 + k / 3} for k, row in enumerate(rows[:9])], rows[9:]
    )
    assert mill.run_on("2025-02-02").actions() == ["at risk"]
    mill.drm(*FIX)
    assert mill.run_strict().actions() == []
    assert mill.findings("resolved") == [("A", 2025)]
    assert [row["kind"] for row in mill.sql("SELECT kind FROM v_resolutions")] == ["at risk"]

    mill.run_on(good_months(mill, 2, 3, n=40, level=level), exits=None)
    assert [row["kind"] for row in mill.list("status") if row["kind"] != "note"] == [outcome]
    assert mill.alerts() == [(outcome, "A", 2025)]


@pytest.mark.parametrize("fix_works", [True, False])
def test_the_fix_of_a_drop_is_followed_too(tmp_path, without_reports, fix_works):
    mill = Monthly(tmp_path / "workspace")
    steady = [mill.rows(day, level=3.2) for year in (2023, 2024) for day in months(year)]
    mill.receive("2025-04-16", *steady, *(mill.rows(day, level=2) for day in months(2025, 1, 4)))
    assert mill.run_strict().actions() == ["recent drop"]
    mill.drm("resolve", "--fixed-on", "2025-04-16", "--reason", "Kiln repaired")
    assert mill.run_strict().actions() == []

    mill.run_on(good_months(mill, 5, 9, level=3.2 if fix_works else 2))
    assert mill.all_clear == fix_works
    assert ("despite the fix of 2025-04-16" in mill.output.text) != fix_works
    assert (("recent drop", "A", 2025) in mill.alerts()) != fix_works


def test_boards_since_a_fix_that_look_weak_need_action_before_they_fail(failed):
    failed.run_on("2025-02-02", exits=3).drm(*FIX)
    failed.run_strict()
    rows = sorted(failed.rows("2025-02-15", level=1.4), key=lambda row: row["mor"])
    failed.receive(
        "2025-02-15", [row | {"mor": 12.0 + k} for k, row in enumerate(rows[:3])], rows[3:]
    )
    assert ("at risk", "A", 2025) in failed.run_strict().alerts()
    assert "3 of the 30 boards tested since the fix on 2025-02-01" in failed.output.text

    failed.run_on("2025-03-02").drm(
        "resolve", "--fixed-on", "2025-03-01", "--reason", "Repaired again"
    )
    assert failed.run_on(good_months(failed, 3, 6)).findings("requalified") == [("A", 2025)]


def test_a_sheet_that_was_sorted_before_weak_boards_came_is_in_one_unit(tmp_path, without_reports):
    mill = Monthly(tmp_path / "workspace")
    strong = sorted(mill.rows("2025-01-15", n=60, level=2), key=lambda row: row["mor"])
    mill.receive("2025-02-15", strong, mill.rows("2025-02-15", n=130, level=0.8))
    assert mill.run_strict(exits=3).findings("doubt") == []


NEVER_OVERDUE = "[alerts]\noverdue_after_days = 0\n"


def test_a_region_does_not_requalify_without_the_mill_that_made_it_fail(tmp_path, without_reports):
    region = Monthly(tmp_path / "workspace", 'scopes = ["region"]\n')
    first = (
        region.rows("2025-01-15", *mill, region="North")
        for mill in (("A", WEAK), ("B", STRONG, 60))
    )
    region.receive("2025-01-16", *first)
    region.run_on("2025-02-02", exits=3).drm(*FIX)
    region.send("2025-04-15", "B", n=200, region="North")
    assert not region.run_strict().all_clear
    assert "They pass, but too few of them are from A (North)." in region.messages("resolved")[0]
    region.send("2025-05-15", "A", region="North")
    assert region.run_strict().alerts() == [("requalified", "North", 2025)]
    assert region.all_clear


def test_a_small_correction_does_not_end_a_failure_that_was_diluted_step_by_step(failed):
    for month in (2, 3, 4, 5):
        failed.run_on(good_months(failed, month, month, 35), exits=3)
    failed.run_on(good_months(failed, 6, 12, 90), exits=3)
    rows = sorted(failed.january, key=lambda row: row["mor"])
    corrected = [row | {"mor": 16.5} for row in rows[:2]] + rows[2:]
    failed.drm("ingest", failed.write("corrected.csv", corrected), "--replaces", 2)
    assert failed.run_strict(exits=3).findings("fail") == [("A", 2025)]


@pytest.mark.parametrize(
    "mistyped", [SETTINGS + 'product = "C42"\n', SETTINGS.replace("16 MPa", "6 MPa")]
)
def test_a_mistyped_standard_does_not_erase_a_diluted_failure(failed, mistyped):
    failed.run_on(good_months(failed, 2, 12, 90), exits=3)
    failed.configure('scopes = ["mill"]\n' + mistyped + NEVER_OVERDUE)
    failed.run_strict(exits=None)
    assert failed.run_strict(exits=None).alerts() == []
    failed.configure('scopes = ["mill"]\n' + SETTINGS + NEVER_OVERDUE)
    assert ("fail", "A", 2025) in failed.run_strict(exits=3).alerts()


def test_the_advised_command_resolves_no_other_mill(tmp_path, without_reports):
    agency = Monthly(tmp_path / "workspace", 'scopes = ["mill"]\n')
    agency.send("2024-01-15", "A", level=2.2, n=200)
    agency.send("2025-01-15", "A", level=1.25, n=35)
    agency.send("2025-01-15", "B", WEAK)
    [advice] = agency.run_strict(exits=3).messages("declined")
    agency.drm(*advice.split("`")[1].split()[1:])
    assert agency.run_strict(exits=3).actions() == ["fail"]


def test_mills_of_one_name_are_resolved_one_at_a_time(tmp_path, without_reports):
    agency = Monthly(tmp_path / "workspace")
    agency.receive("2025-01-16", *(agency.rows("2025-01-15", "A", WEAK, region=r) for r in "NS"))
    assert (
        "Choose one with --region" in agency.run_on("2025-02-02", exits=3).drm(*FIX, status=2).text
    )


def test_a_resolution_still_covers_the_whole_when_other_mills_join_it(tmp_path, without_reports):
    agency = Monthly(tmp_path / "workspace", extra=NEVER_OVERDUE)
    agency.receive("2025-01-15", *(agency.rows("2024-05-15", mill, n=120) for mill in "AB"))
    agency.send("2025-01-15", "A", WEAK)
    agency.run_strict(exits=3).drm("resolve", "--mill", "A", "--reason", "Downgraded")
    agency.send("2025-02-15", "B", n=60)
    agency.run_strict()
    agency.receive("2026-01-15", *(agency.rows("2026-01-15", mill, n=15) for mill in "AB"))
    assert agency.run_strict().run_strict().findings("fail") == []


def test_a_second_fix_does_not_reopen_a_requalified_failure(tmp_path, without_reports):
    mill = Monthly(tmp_path / "workspace", 'scopes = ["mill"]\n', NEVER_OVERDUE)
    mill.receive(
        "2024-12-20", *(mill.rows(day, level=2.6) for y in (2023, 2024) for day in months(y))
    )
    mill.send("2025-01-15", level=0.65, n=90)
    mill.run_on("2025-02-02", exits=3).drm(*FIX)
    assert mill.run_on(good_months(mill, 3, 7)).actions() == ["recent drop"]
    mill.drm("resolve", "--mill", "A", "--fixed-on", "2025-07-15", "--reason", "Saw replaced")
    assert mill.run_strict().actions() == []


def test_a_mill_s_resolution_does_not_cover_weak_boards_that_join_it_in_the_whole(
    tmp_path, without_reports
):
    agency = Monthly(tmp_path / "workspace")
    agency.send("2025-01-15", "A", WEAK)
    agency.run_strict(exits=3).drm("resolve", "--mill", "A", "--reason", "Downgraded")
    agency.run_strict().send("2025-02-15", "B", WEAK)
    assert agency.run_strict(exits=3).findings("fail", "--scope", "all") == [("all", 2025)]
