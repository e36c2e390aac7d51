"""A place that sends boards regularly is overdue within weeks, and a usual pause is no news."""

from datetime import date, timedelta

import pytest

from drm.findings.overdue import is_unusual_silence
from tests.findings.monthly import SETTINGS, Monthly, days_after, months

MILLS = 'scopes = ["mill"]\n'


def first_report(arrivals):
    """The days of silence after which these arrivals are first overdue, or None within a year."""
    days = sorted(map(date.fromisoformat, arrivals))
    silences = (
        n for n in range(366) if is_unusual_silence(days, days[-1], days[-1] + timedelta(n))
    )
    return next(silences, None)


def without_summer(*years):
    return [day for year in years for day in months(year) if day[5:7] not in ("07", "08")]


WORKDAYS = [str(day) for n in range(60) if (day := date(2025, 3, 3) + timedelta(n)).weekday() < 5]


@pytest.mark.parametrize(
    ("arrivals", "earliest", "latest"),
    [
        (months(2025), 31 + 31 + 7, 92),  # one batch may be skipped, and the next a week late
        (WORKDAYS, 11, 15),
        ([days_after("2025-01-06", 7 * n) for n in range(10)], 15, 21),
        (without_summer(2023, 2024, 2025), 69, 92),  # a summer break does not slow down December
    ],
)
def test_a_silence_is_reported_in_time_and_not_early(arrivals, earliest, latest):
    assert earliest <= first_report(arrivals) <= latest


def test_five_arrivals_show_no_rhythm():
    assert first_report(months(2025, 1, 5)) is None


def test_a_break_that_comes_every_summer_is_overdue_only_when_it_runs_on():
    assert 92 + 7 < first_report(without_summer(2023, 2024) + months(2025, 1, 6)) < 92 + 45


def test_a_break_that_came_once_excuses_no_other():
    arrivals = months(2023) + without_summer(2024) + months(2025, 1, 6)
    assert first_report(arrivals) < 92


@pytest.fixture
def silent(tmp_path, without_reports):
    """Mill A sent two products every month up to December."""
    programme = Monthly(tmp_path / "workspace", MILLS)
    for day in months(2025, 7):
        programme.receive(day, *(programme.rows(day, product=grade) for grade in ("C24", "C30")))
    assert programme.run_on("2026-01-22").all_clear
    return programme


def test_a_silent_mill_is_one_incident_until_boards_arrive(silent):
    assert {kind for kind, *_ in silent.run_on("2026-03-15").alerts()} == {"overdue"}
    assert silent.output.out.startswith(
        "Action needed at A. The newest boards are from 2025-12-15."
    )
    assert "1. A is late with its tests of C24 and C30 (new)." in silent.output.out
    assert "no boards have arrived since 2025-12-15" in silent.output.text
    assert "2. " not in silent.output.out
    silent.drm("status", "--all-clear", status=4)
    assert silent.run_on("2026-12-15").alerts() == []
    assert silent.actions() == ["missing", "missing"]

    silent.receive(
        "2026-12-16", *(silent.rows("2026-12-16", n=150, product=p) for p in ("C24", "C30"))
    )
    assert silent.run_strict().all_clear
    assert {kind for kind, *_ in silent.run_on("2027-04-15").alerts()} == {"overdue"}


def test_a_pause_that_was_resolved_needs_no_action_but_gives_no_all_clear(silent):
    silent.run_on("2026-03-15").drm("resolve", "--mill", "A", "--reason", "Rebuilding the line")
    silent.run_strict()
    assert silent.actions() == []
    assert not silent.all_clear


@pytest.mark.parametrize(
    ("days", "today", "actions"), [(20, "2026-01-22", 2), (0, "2026-06-01", 0)]
)
def test_the_setting_replaces_the_learned_rhythm(silent, days, today, actions):
    silent.configure(f"{MILLS}{SETTINGS}[alerts]\noverdue_after_days = {days}\n")
    assert len(silent.run_on(today).actions()) == actions


def test_a_year_of_dated_boards_in_one_file_stays_quiet(tmp_path, without_reports):
    agency = Monthly(tmp_path / "workspace", MILLS)
    for n, year in enumerate(range(2018, 2026)):  # the archive is loaded over some days
        agency.receive(f"2026-01-{10 + n}", *(agency.rows(day, n=12) for day in months(year)))
    assert agency.run_on("2026-11-01").actions() == []


def test_a_year_in_which_a_mill_was_shut_can_be_excused(tmp_path, without_reports):
    agency = Monthly(tmp_path / "workspace")

    def send(year, mills):
        day = f"{year}-06-01"
        agency.receive(day, *(agency.rows(day, mill, n=150, region="North") for mill in mills))

    send(2023, "ABC")
    send(2024, "AC")
    agency.run_on("2025-07-01")
    assert "`drm resolve --mill B --year 2024 --reason TEXT`" in agency.output.text
    agency.drm("resolve", "--mill", "B", "--year", 2024, "--reason", "Shut for a rebuild")
    assert agency.run_strict().all_clear
    send(2025, "AC")
    assert ("overdue", "B", 2025) in agency.run_on("2026-07-01").alerts()


def test_a_closed_mill_that_sends_boards_is_expected_again(tmp_path, without_reports):
    agency = Monthly(tmp_path / "workspace", MILLS)

    def send(year, mills):
        day = f"{year}-06-01"
        agency.receive(day, *(agency.rows(day, mill, n=150) for mill in mills))
        return agency.run_on(f"{year}-07-01")

    send(2021, "AB")
    agency.configure(f'{MILLS}{SETTINGS}[alerts]\nclosed = [{{ mill = "B" }}]\n')
    assert send(2022, "A").all_clear
    assert (
        "B: it is listed as `closed`, but new boards have arrived" in send(2023, "AB").output.text
    )
    assert not send(2024, "A").all_clear
    assert ("overdue", "B", 2024) in send(2025, "A").alerts()


def test_the_advice_on_one_silent_product_closes_only_that(silent):
    silent.send("2026-03-14", product="C24")
    [message] = [m for m in silent.run_on("2026-03-15").messages("missing") if "overdue" in m]
    lines = message.partition("add the lines")[2].split("`")[1::2]
    assert lines == ["[[alerts.closed]]", 'mill = "A"', 'product = "C30"']
    silent.configure(MILLS + SETTINGS + "\n".join(lines) + "\n")
    assert {row["product"] for row in silent.run_strict().list("status") if row["mill"]} == {"C24"}
