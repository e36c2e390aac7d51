"""Severities and incidents: what needs action is said first and once, on one screen."""

import pytest

from tests.findings.monthly import SETTINGS, STRONG, WEAK, Monthly, months
from tests.receivers import WebReceiver


def agency_with(folder, level_of, mills=6, grades=("C24",), years=(2024, 2025), n=120, **settings):
    """Mills in two regions. `level_of` gives a mill's level from its number and the year."""
    agency = Monthly(folder / "workspace", **settings)
    for year in years:
        day = f"{year}-06-01"
        tables = [
            agency.rows(
                day,
                f"Mill {k}",
                level_of(k, year),
                n,
                region=("East", "West")[k % 2],
                product=grade,
            )
            for k in range(mills)
            for grade in grades
        ]
        agency.receive(day, *tables)
    return agency


def incidents(agency):
    """The places of each incident that needs action."""
    places = {}
    for row in agency.list("status"):
        if row["severity"] == "action":
            places.setdefault(row["incident"], set()).add(row["mill"] or row["region"] or "all")
    return list(places.values())


def one_mill_fails(k, year):
    return WEAK if (k, year) == (0, 2025) else STRONG


def test_a_failing_mill_is_one_incident_with_its_region_and_all_its_products(
    tmp_path, without_reports
):
    agency = agency_with(tmp_path, one_mill_fails, grades=("C24", "C30")).run_strict(exits=3)
    assert incidents(agency) == [{"Mill 0", "East", "all"}]
    assert agency.output.out.startswith(
        "Action needed at 1 of 6 mills. The newest boards are from 2025-06-01.\n\n"
        "1. Mill 0 (East) fails in C"
    )
    assert "(new)" in agency.output.out
    assert "because of this mill" in agency.output.text
    assert "(new)" not in agency.run_strict(exits=3).output.out


def test_a_region_that_is_weak_throughout_is_not_blamed_on_its_worst_mill(
    tmp_path, without_reports
):
    def level(k, year):
        return STRONG if k % 2 or year == 2024 else WEAK if k == 0 else 0.85

    agency = agency_with(tmp_path, level, mills=14, n=20).run_strict(exits=3)
    assert any("East" in places and "Mill 0" not in places for places in incidents(agency))


@pytest.mark.parametrize(("level", "severity"), [(1.7, "watch"), (1.03, "action")])
def test_a_decline_needs_action_only_if_the_newest_sample_does_not_pass(
    tmp_path, without_reports, level, severity
):
    mill = agency_with(tmp_path, lambda _, year: 2.4 if year == 2024 else level, mills=1, n=200)
    mill.run("--all-clear", status=4)
    [decline] = mill.list("status", "--verdict", "declined")
    assert decline["severity"] == severity
    assert [a["severity"] for a in mill.list("alerts") if a["kind"] == "declined"] == [severity]


def test_a_finding_that_comes_to_need_action_raises_a_new_alert(tmp_path, without_reports):
    mill = agency_with(tmp_path, lambda _, year: 2.4 if year == 2024 else 1.7, mills=1, n=200)
    assert mill.run_strict().output.out.startswith("Nothing needs action now")
    mill.configure(SETTINGS.replace("16 MPa", "27 MPa"))
    mill.run_strict(exits=None)
    assert [a["severity"] for a in mill.list("alerts") if a["kind"] == "declined"] == [
        "watch",
        "action",
    ]
    assert mill.run_strict(exits=None).alerts() == []


@pytest.mark.parametrize(
    ("level", "fall", "severity"),
    [(2.5, 0.3, "action"), (2.5, 0.11, "watch"), (1.08, 0.11, "action")],
)
def test_a_drop_needs_action_if_it_is_large_or_reaches_the_minimum(
    tmp_path, without_reports, monkeypatch, level, fall, severity
):
    monkeypatch.setattr("tests.findings.monthly.SHAPE", 14)  # so narrow that a small fall signals
    mill = Monthly(tmp_path / "workspace")
    steady = [day for year in (2022, 2023, 2024) for day in months(year)] + months(2025, 1, 4)
    before = [mill.rows(day, level=level) for day in steady]
    after = [mill.rows(day, level=level * (1 - fall)) for day in months(2025, 5)]
    mill.receive("2025-12-20", *before, *after)
    [drop] = mill.run_strict(exits=None).list("status", "--verdict", "recent drop")
    assert drop["severity"] == severity
    assert mill.run_on("2027-01-01", exits=None).findings("recent drop") == []


@pytest.mark.parametrize("columns", [100, 60])
def test_the_summary_fits_one_screen_whatever_is_wrong(
    tmp_path, without_reports, monkeypatch, columns
):
    monkeypatch.setenv("COLUMNS", str(columns))
    agency = agency_with(
        tmp_path,
        lambda k, year: WEAK if year == 2025 and k < 28 else STRONG,
        32,
        ("C18", "C24"),
        n=15,
    )
    for k in range(3):
        agency.drop(f"bad{k}.csv", [{"year": 2025, "mill": "Mill 1", "mor": f"{k}x.2"}])
    output = agency.run(status=1)
    summary = output.out + output.err[output.err.index("Run 1 ") :]
    assert len(summary.splitlines()) <= 25
    assert "more incidents." in summary
    assert summary.count("`drm status` lists") == 1


def test_a_check_says_why_its_pass_does_not_count(either, without_reports):
    rows = Monthly(either.folder / "other").rows("2025-06-01", n=200)
    either.configure(SETTINGS)
    either.drop("a.csv", [row | {"mor": "-"} if k % 5 == 0 else row for k, row in enumerate(rows)])
    either.run()
    either.run()
    either.drm("resolve", "--file", 1, "--reason", "Tested in tension")
    either.run()
    for run, status in ((1, "doubt"), (2, "doubt"), (3, "pass")):
        viewed = either.sql("SELECT verdict, status FROM v_checks WHERE run = :run", run=run)
        for rows in (viewed, either.list("checks", "--run", run)):
            assert {(row["verdict"], row["status"]) for row in rows} == {("pass", status)}


def test_a_run_s_findings_are_read_and_never_worked_out_again(tmp_path, monkeypatch):
    agency = agency_with(tmp_path, one_mill_fails).run_strict(exits=3)
    monkeypatch.setattr("drm.findings.assessment.Assessment.__init__", None)
    assert agency.findings("fail", "--mill", "Mill 0") == [("Mill 0", 2025)]
    assert agency.findings("fail", "--year", 2025, "--scope", "region") == [("East", 2025)]
    agency.drm("report", "--region", "East")
    agency.drm("checks")
    agency.drm("resolve", "--mill", "Mill 0", "--reason", "Downgraded")


def test_a_message_groups_its_alerts_by_incident(tmp_path, without_reports):
    with WebReceiver() as webhook:
        extra = f'[alerts]\nurls = ["{webhook.url}"]\n'
        agency_with(tmp_path, one_mill_fails, grades=("C24", "C30"), extra=extra).run()
        [body] = webhook.messages
    incident, newest = body.split("\n\n")
    assert incident.startswith("Action needed: Mill 0 (new)\nMill 0 (East), C")
    assert "Region East, C30, 2025, MOR: fails." in incident
    assert newest == "The newest boards are from 2025-06-01."


def test_a_year_that_has_only_begun_asks_for_nothing(tmp_path, without_reports):
    mill = Monthly(tmp_path / "workspace", extra="planned = 900")
    mill.send("2024-06-01", level=2.6, n=900)
    mill.send("2025-01-15", level=1.6, n=30)
    assert mill.run_strict().actions() == []
    assert mill.findings("declined") == mill.findings("inconclusive") == [("A", 2025)]
