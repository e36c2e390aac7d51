"""A failure stands until a later, whole sample passes, or a person ends it."""

import pytest

from tests.findings.support import BAD, GOOD, UNSURE, YEAR
from tests.workspace import STANDARD, boards

MILLS = 'scopes = ["mill"]\n' + STANDARD


def test_a_failure_that_arrives_after_a_later_pass_is_news_once(mill):
    mill.drop("new.csv", boards(YEAR - 1, "A", GOOD))
    assert mill.run_strict().alerts_without_side_effects() == []
    mill.drop("late.csv", boards(YEAR - 2, "A", BAD))
    assert mill.run_strict(exits=3).alerts_without_side_effects() == [("fail", "A", YEAR - 2)]
    assert f"The sample of {YEAR - 1} has passed since." in mill.output.text
    assert mill.findings("fail") == [("A", YEAR - 2)]
    mill.drm("status", "--strict", status=3)
    assert mill.run_strict().alerts_without_side_effects() == []
    assert mill.all_clear


def test_late_boards_that_turn_an_old_sample_into_a_failure_are_news(mill):
    mill.drop("new.csv", boards(YEAR - 1, "A", GOOD))
    mill.run_strict()
    mill.drm("ingest", mill.write("more.csv", boards(YEAR - 3, "A", BAD)), "--append")
    assert mill.run_strict(exits=3).alerts_without_side_effects() == [("fail", "A", YEAR - 3)]


def test_a_bulk_import_raises_one_alert_a_series(mill):
    years = range(YEAR - 12, YEAR - 3)
    mill.drop("old.csv", *(boards(y, name, BAD + y % 3) for y in years for name in "AB"))
    assert sorted(mill.run_strict(exits=3).alerts_without_side_effects()) == [
        ("fail", "A", YEAR - 4),
        ("fail", "B", YEAR - 4),
    ]
    assert all(f"It failed in {YEAR - 5}, " in alert["message"] for alert in mill.alert_rows()[:2])
    assert mill.run_strict(exits=3).alerts_without_side_effects() == []
    assert mill.findings("fail") == [("B", YEAR - 4)]


def test_an_inconclusive_year_does_not_end_a_failure(mill):
    mill.drop("bad.csv", boards(YEAR - 2, "A", BAD, 100))
    mill.run_strict(exits=3)
    [first] = mill.list("status", "--verdict", "fail")
    mill.drop("unsure.csv", boards(YEAR - 1, "A", UNSURE + 1, 56))
    assert mill.run_strict(exits=3).alerts_without_side_effects() == []
    assert mill.findings("inconclusive") == [("A", YEAR - 1)]
    [still] = mill.list("status", "--verdict", "fail")
    assert (still["year"], still["since"]) == (YEAR - 2, first["since"])
    mill.drop("good.csv", boards(YEAR, "A", GOOD))
    assert mill.run_strict().alerts_without_side_effects() == [("resolved", "A", YEAR)]


def test_a_failure_stands_again_when_the_pass_is_retracted(mill):
    mill.drop("bad.csv", boards(YEAR - 2, "A", BAD))
    mill.run_strict(exits=3)
    mill.drop("good.csv", boards(YEAR - 1, "A", GOOD))
    mill.run_strict()
    mill.drm("retract", 3, "--reason", "another mill's boards")
    assert mill.run_strict(exits=3).alerts_without_side_effects() == [("fail", "A", YEAR - 2)]


def test_a_pass_must_meet_every_standard_of_its_level(mill):
    mill.configure(MILLS + '[[standards]]\nproperty = "mor"\nminimum = 15.0\n')
    mill.drop("a.csv", boards(YEAR - 2, "A", BAD), boards(YEAR - 1, "A", UNSURE))
    assert mill.run_strict(exits=3).alerts_without_side_effects() == [("fail", "A", YEAR - 2)]
    assert mill.run_strict(exits=3).alerts_without_side_effects() == []


def test_a_failure_stands_while_its_pool_cannot_be_evaluated(mill):
    mill.drop("bad.csv", boards(YEAR - 1, "A", BAD))
    mill.run_strict(exits=3)
    mill.configure(MILLS.replace("MPa", "kg"))
    assert [kind for kind, *_ in mill.run_strict(exits=3).alerts_without_side_effects()] == [
        "not evaluated"
    ]
    assert mill.run_strict(exits=3).alerts_without_side_effects() == []
    mill.configure(MILLS)
    assert mill.run_strict(exits=3).alerts_without_side_effects() == []


def test_a_year_in_the_future_settles_nothing_and_is_a_finding(mill):
    mill.drop("typo.csv", boards(YEAR + 27, "A", GOOD))
    assert mill.run_strict(exits=1).alerts_without_side_effects() == [
        ("implausible", "A", YEAR + 27)
    ]
    assert "`drm ingest FILE --replaces 2`" in mill.output.text
    mill.drop("bad.csv", boards(YEAR - 1, "A", BAD))
    assert mill.run_strict(exits=3).alerts_without_side_effects() == [("fail", "A", YEAR - 1)]
    assert mill.run_strict(exits=3).alerts_without_side_effects() == []
    assert mill.findings("missing") == [("A", YEAR - 2)]  # it is due, unlike those before the typo


@pytest.fixture
def region(programme):
    """A region of three mills, which fails on two of them."""
    programme.configure('scopes = ["region"]\n' + STANDARD)
    qualities = {"Alder": GOOD, "Birch": BAD, "Cedar": BAD + 1}
    programme.drop("a.csv", *(boards(YEAR - 2, m, q, region="North") for m, q in qualities.items()))
    assert programme.run_strict(exits=3).alerts_without_side_effects() == [
        ("fail", "North", YEAR - 2)
    ]
    programme.drop("alder.csv", boards(YEAR - 1, "Alder", GOOD, region="North"))
    assert programme.run_strict(exits=3).alerts_without_side_effects() == []
    return programme


def test_a_partial_sample_resolves_nothing_until_it_is_whole(region):
    [partial] = region.list("status", "--verdict", "partial")
    assert "incomplete, because it lacks Birch and Cedar." in partial["message"]
    assert region.findings("pass") == []
    region.drop("birch.csv", boards(YEAR - 1, "Birch", GOOD, region="North"))
    assert region.run_strict(exits=3).alerts_without_side_effects() == []
    region.drop("cedar.csv", boards(YEAR - 1, "Cedar", GOOD, region="North"))
    assert region.run_strict().alerts_without_side_effects() == [("resolved", "North", YEAR - 1)]
    assert region.all_clear


def test_a_second_year_without_the_failing_mills_is_still_partial(region):
    region.drop("again.csv", boards(YEAR, "Alder", GOOD, region="North"))
    assert region.run_strict(exits=3).alerts_without_side_effects() == []
    closed = '[alerts]\nclosed = [{ mill = "Birch" }, { mill = "Cedar" }]'
    region.configure(f'scopes = ["region"]\n{STANDARD}{closed}')
    assert region.run_strict().alerts_without_side_effects() == [("resolved", "North", YEAR - 1)]


def test_a_person_resolves_a_failure_in_every_scope_of_its_specimens(either, without_reports):
    either.drop("a.csv", boards(YEAR - 1, "A", BAD, region="North"))
    either.run("--strict", status=3)
    either.drm("resolve", "--mill", "B", "--reason", "no such mill", status=2)
    either.drm("resolve", "--mill", "A", "--reason", " ", status=2)
    either.drm("resolve", "--mill", "a", "--reason", "Lot downgraded", "--by", "Quality")
    either.drm("resolve", "--mill", "A", "--reason", "twice", status=2)
    assert "were resolved after run 1" in either.drm("status", "--strict", status=3).err

    assert "Every check" not in either.run("--strict").text
    assert [(f["kind"], f["mill"]) for f in either.list("status")] == [("resolved", "A")]
    assert [alert["kind"] for alert in either.list("alerts")] == ["fail", "resolved"]
    assert {check["verdict"] for check in either.list("checks")} == {"fail"}
    [row] = either.sql("SELECT * FROM v_resolutions")
    assert (row["mill"], row["resolved_by"], row["reason"]) == ("A", "Quality", "Lot downgraded")
    either.drm("status", "--strict", "--run", 1, status=3)
    either.drm("verify", 1)
    either.drm("verify", 2)


def test_a_resolution_does_not_cover_more_failing_boards_or_another_year(mill):
    mill.drop("a.csv", boards(YEAR - 2, "A", BAD), boards(YEAR - 1, "A", BAD + 1))
    mill.run_strict(exits=3)
    said = mill.drm("resolve", "--year", YEAR - 1, "--reason", "recalled").text
    assert "1 failure is still open" in said
    assert mill.run_strict(exits=3).alerts_without_side_effects() == []
    mill.drm("resolve", "--reason", "recalled")
    assert [kind for kind, *_ in mill.run_strict().alerts_without_side_effects()] == ["resolved"]
    mill.drm("ingest", mill.write("more.csv", boards(YEAR - 1, "A", BAD - 1, 50)), "--append")
    assert mill.run_strict(exits=3).alerts_without_side_effects() == [("fail", "A", YEAR - 1)]


def test_closing_a_place_ends_its_failure_but_not_one_that_comes_later(mill):
    mill.drop("b.csv", boards(YEAR - 2, "B", BAD), boards(YEAR - 2, "A", GOOD))
    mill.run_strict(exits=3)
    mill.configure(MILLS + '[alerts]\nclosed = [{ mill = "B" }]')
    assert mill.run_strict().alerts_without_side_effects() == [("resolved", "B", YEAR - 2)]
    assert mill.all_clear
    mill.drop("again.csv", boards(YEAR - 1, "B", BAD + 1))
    assert mill.run_strict(exits=3).alerts_without_side_effects() == [("fail", "B", YEAR - 1)]
    assert mill.run_strict(exits=3).alerts_without_side_effects() == []


@pytest.mark.parametrize("table", ["findings", "resolutions"])
def test_verify_notices_an_altered_finding_or_resolution(mill, table):
    mill.drop("bad.csv", boards(YEAR - 1, "A", BAD))
    mill.run_strict(exits=3)
    mill.drm("resolve", "--reason", "recalled")
    mill.run_strict()
    mill.sql(f"DROP TRIGGER {table}_no_update", f"UPDATE {table} SET year = 1999")
    assert "altered" in mill.drm("verify", status=1).out


@pytest.mark.parametrize(
    ("mills", "late", "token", "said"),
    [
        (3, 2, 1, "too few boards of"),
        (8, 2, 0, "No later sample has a pass that counts."),
        (12, 3, 0, "holds 9 mills, where the failure had 12"),
    ],
)
def test_some_mills_alone_do_not_end_their_region_s_failure(programme, mills, late, token, said):
    programme.configure(f'scopes = ["region"]\n{STANDARD}')

    def sent(year, numbers, quality, n=120):
        return [row for k in numbers for row in boards(year, f"M{k}", quality, n, "North")]

    programme.drop("a.csv", sent(YEAR - 1, range(mills), BAD))
    assert programme.run_strict(exits=3).alerts_without_side_effects() == [
        ("fail", "North", YEAR - 1)
    ]
    few = sent(YEAR, range(late), GOOD, token) if token else []
    programme.drop("b.csv", sent(YEAR, range(late, mills), GOOD), few)
    assert programme.run_strict(exits=3).alerts_without_side_effects() == []
    assert said in " ".join(programme.output.out.split())
    programme.drm("ingest", programme.write("c.csv", sent(YEAR, range(late), GOOD)), "--all-new")
    assert programme.run_strict().alerts_without_side_effects() == [("resolved", "North", YEAR)]
