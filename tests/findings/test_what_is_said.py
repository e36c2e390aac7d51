"""The headline, the summary and `drm status` can be trusted."""

import json
from itertools import pairwise

import pytest

from tests.findings.support import BAD, GOOD, YEAR
from tests.store.freeze import FORMATS, FULL, restore
from tests.workspace import STANDARD, boards, set_clock

LAST = YEAR - 1
REGIONS = STANDARD + 'scopes = ["region", "all"]\n'
DUE = '[alerts]\ndue = "01-01"\n'  # last year's samples are overdue, but on New Year's Day


def test_a_sound_programme_raises_nothing_year_after_year(programme):
    for year in range(YEAR - 3, YEAR + 1):
        set_clock(f"{year}-12-01")
        for name, region in (("A", "North"), ("B", "North"), ("C", "South")):
            programme.drop(f"{name}{year}.csv", boards(year, name, GOOD, region=region))
            assert programme.run_strict().alerts() == []
        assert programme.all_clear
    programme.drm("status", "--strict")


def test_old_data_is_no_all_clear_and_changes_no_exit_status(programme):
    programme.drop("a.csv", boards(YEAR - 7, "A", GOOD))
    assert programme.run_strict().alerts() == [("overdue", "A", YEAR - 2)]
    assert f"The newest samples are from {YEAR - 7}." in programme.output.out
    assert not programme.all_clear


def test_sixty_missing_mills_leave_the_failures_on_the_screen(programme):
    programme.configure(f'{STANDARD}[sampling]\nmills = "all"\n')
    mills = [(f"Mill {n}", f"R{n % 3}") for n in range(63)]
    programme.drop("a.csv", *(boards(LAST - 1, m, GOOD, 12, region) for m, region in mills))
    programme.drop("b.csv", *(boards(LAST, m, BAD, 60, region) for m, region in mills[:3]))
    programme.run_strict(exits=3)
    assert len(programme.output.out.splitlines()) <= 25
    assert "Action needed at 3 of 63 mills." in programme.output.text
    assert len(programme.list("status", "--verdict", "missing")) == 60
    assert "60 missing samples" in programme.output.text


@pytest.mark.parametrize(("quantiles", "told"), [("", []), ("quantiles = [0.05]", [0.05])])
def test_a_standard_on_the_mean_brings_no_alert_on_a_percentile(programme, quantiles, told):
    settings = STANDARD.replace('"MPa"', f'"MPa"\n{quantiles}') + 'statistic = "mean"\n'
    programme.configure(settings)
    programme.drop("a.csv", boards(LAST - 1, "A", 40), boards(LAST, "A", 26))
    programme.run_strict()
    about = [0.05 if "5th" in alert["message"] else "mean" for alert in programme.alert_rows()]
    assert sorted(about, key=str) == [*told, "mean"]


def draw(programme, year, first, count, q05=GOOD):
    mills = (boards(year, f"Mill {n}", q05, 10, "North") for n in range(first, first + count))
    programme.drop(f"{year}-{first}.csv", *mills)


def test_sampled_mills_that_are_not_drawn_are_no_cause_but_too_few_are(programme):
    programme.configure(REGIONS + DUE)
    draw(programme, LAST - 1, 0, 16)
    draw(programme, LAST, 4, 16)
    assert programme.run_strict().alerts_without_side_effects() == []
    assert programme.all_clear
    assert len(programme.findings("not drawn")) == 4
    draw(programme, YEAR, 8, 11)
    assert programme.run_strict().alerts_without_side_effects() == []
    assert "it holds 11 mills, where 16 are usual" in programme.output.text
    assert not programme.all_clear


def test_too_few_sampled_mills_are_overdue_even_with_only_mills_fitted(programme):
    programme.configure(f'scopes = ["mill"]\n{STANDARD}[alerts]\ndue = "12-31"\n')
    draw(programme, YEAR - 3, 0, 8)
    draw(programme, YEAR - 2, 6, 3)
    assert programme.run_strict().alerts() == [("overdue", "North", YEAR - 2)]
    assert programme.findings("partial") == [("North", YEAR - 2)]


def test_the_status_shows_how_far_a_planned_year_has_come(programme):
    programme.configure(STANDARD + "planned = 360\n")
    programme.drop("a.csv", boards(YEAR, "A", GOOD))
    programme.run_strict()
    assert "It has 120 of 360 planned boards." in programme.list("status")[0]["message"]


def test_a_slide_is_told_once_and_again_when_it_is_clearly_worse(programme):
    programme.configure(STANDARD.replace("20.0", '"12 MPa"'))
    told = []
    for n, year in enumerate(range(YEAR - 15, YEAR + 1)):
        programme.drop(f"{year}.csv", boards(year, None, 34 * 0.98**n, 300))
        told += [
            year for kind, _, year in programme.run_strict().alerts() if kind == "slow decline"
        ]
    assert 2 <= len(told) <= 4
    assert all(later - earlier > 1 for earlier, later in pairwise(told))


def test_one_step_is_no_slide(programme):
    levels = [36] * 5 + [27] * 5
    programme.drop("a.csv", *(boards(YEAR - 9 + n, None, q, 300) for n, q in enumerate(levels)))
    assert programme.run_strict().alerts() == []
    assert programme.list("trends")[0]["verdict"] == "declined"


def test_a_year_below_the_baseline_is_told_once(programme):
    programme.configure(STANDARD.replace('"MPa"', f'"MPa"\nbaseline = {LAST - 2}'))
    years = zip(range(LAST - 2, YEAR), (38, 28, 28), strict=True)
    programme.drop("a.csv", *(boards(year, "A", q, 300) for year, q in years))
    assert programme.run_strict().alerts() == [("below baseline", "A", LAST)]
    assert f"since {LAST - 2}" in programme.output.text
    assert programme.run_strict().alerts() == []


def test_a_strict_status_vouches_for_nothing_that_may_be_out_of_date(programme):
    programme.drm("status", "--strict", status=1)
    programme.drop("a.csv", boards(LAST, "A", GOOD))
    programme.run_strict()
    assert "Every check passes." in programme.drm("status", "--strict").err
    assert "No sample matches" in programme.drm("status", "--strict", "--mill", "B", status=1).out
    programme.drop("b.csv", boards(YEAR, "A", BAD))
    assert "may be out of date" in programme.drm("status", "--strict", status=1).err
    programme.drm("status")
    programme.drm("status", "--strict", "--run", 1)


def test_a_filter_does_not_hide_a_failure_that_is_said_for_another_scope(programme):
    programme.drop("a.csv", boards(LAST, "A", BAD, region="North"))
    programme.run_strict(exits=3)
    assert programme.findings("fail") == [("A", LAST)]
    assert programme.findings("fail", "--scope", "region") == [("North", LAST)]
    programme.drm("status", "--strict", "--scope", "all", status=3)


def test_the_view_has_the_findings_of_every_run(either, without_reports):
    either.drop("a.csv", boards(LAST, "A", BAD), boards(LAST, "B", GOOD))
    either.run()
    either.run()
    for run in (1, 2):
        rows = either.sql("SELECT * FROM v_findings WHERE run = :n ORDER BY position", n=run)
        listed = either.list("status", "--run", run)
        assert len(listed) == 3
        assert [{**a, "since": 0} for a in listed] == [
            {name: 0 if name == "since" else row[name] for name in listed[0]} for row in rows
        ]


def test_an_upgrade_repeats_no_alert_and_keeps_the_failure_in_view(programme):
    restore(programme, (FORMATS / "0001-sqlite.sql").read_text("utf-8"), None)
    programme.configure('scopes = ["mill"]\n' + STANDARD)
    old = json.loads((FORMATS / "0001-sqlite.json").read_text("utf-8"))["alerts"]
    assert "fail" in {alert["kind"] for alert in old}
    assert programme.findings("fail") == [("Brûlé", 2024)]
    set_clock("2026-12-31")  # after the database was frozen, when 2025 has come due
    assert programme.run_strict(exits=3).alerts() == [("overdue", "Brûlé", 2025)]
    assert programme.run_strict(exits=3).alerts() == []


def test_an_upgrade_from_the_second_format_repeats_no_alert(programme):
    restore(programme, (FORMATS / "0002-sqlite.sql").read_text("utf-8"), None)
    old = json.loads((FORMATS / "0002-sqlite.json").read_text("utf-8"))
    set_clock("2026-12-31")
    programme.configure(FULL)
    told = {
        (alert["kind"], alert["mill"] or alert["region"], alert["year"]) for alert in old["alerts"]
    }
    new = programme.run_strict(exits=None).alerts()
    assert told.isdisjoint(new)
    assert {kind for kind, *_ in new} == {"overdue"}  # 2025 is due by default now

    def listed(*filters):
        rows = programme.list("status", "--run", 2, *filters)
        return [{field: row[field] for field in old["status"][0]} for row in rows]

    assert listed() == old["status"]
    own = [row for row in old["status"] if row["mill"] == "A"]
    assert own
    assert [row for row in listed("--mill", "A") if row["mill"]] == own
