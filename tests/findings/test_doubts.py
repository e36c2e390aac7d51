"""What could make weak lumber pass denies the all-clear, and a sound programme stays quiet."""

import re

import numpy as np
import pytest

from tests.findings.support import BAD, GOOD, YEAR
from tests.workspace import STANDARD, boards, set_clock

LAST = YEAR - 1


def year(when, quality=GOOD, mill="A", n=200):
    return boards(when, mill, quality, n)


def blanked(rows, n, mark="-"):
    """The rows with the weakest n strengths left out."""
    weakest = sorted(range(len(rows)), key=lambda k: rows[k]["mor"])[:n]
    return [row | {"mor": mark} if k in weakest else row for k, row in enumerate(rows)]


def kinds(programme, status):
    return [kind for kind, *_ in programme.run_strict(exits=status).alerts_without_side_effects()]


@pytest.fixture
def failing(programme):
    """A good year, file 1, and a failing one, file 2."""
    programme.drop("a.csv", year(LAST - 2))
    programme.drop("b.csv", year(LAST - 1, BAD + 3))
    assert kinds(programme, 3) == ["fail"]
    return programme


def test_an_earlier_year_s_values_end_no_failure(failing):
    failing.drop("c.csv", [row | {"year": LAST} for row in year(LAST - 2)])
    assert kinds(failing, 3) == ["doubt"]
    assert failing.findings("doubt") == [("A", LAST)]
    assert failing.findings("pass") == []
    assert kinds(failing, 3) == []
    failing.drm("ingest", failing.write("right.csv", year(LAST)), "--replaces", 3)
    assert kinds(failing, 0) == ["resolved"]
    assert failing.all_clear


@pytest.mark.parametrize("ending", ["resolve", "accept", "replace"])
def test_missing_strengths_are_a_doubt_until_it_is_ended(programme, ending):
    programme.drop("a.csv", blanked(year(LAST, 19), 66))
    assert kinds(programme, 1) == ["doubt"]
    assert "`drm resolve --file 1 --reason TEXT`" in programme.output.text
    programme.drm("status", "--all-clear", "--scope", "all", status=1)
    if ending == "resolve":
        programme.drm("resolve", "--file", 1, "--reason", "Those boards were not tested")
        programme.drm("resolve", "--file", 1, "--reason", "twice", status=2)
    elif ending == "accept":
        programme.configure(f'{STANDARD}[files]\nsettle_seconds = 0\naccept = ["missing values"]')
    else:
        programme.drm("ingest", programme.write("b.csv", year(LAST)), "--replaces", 1)
    programme.drm("status", "--all-clear", status=1)  # out of date
    programme.run("--all-clear")
    programme.drm("status", "--all-clear", "--run", 1, status=1)
    programme.drm("verify")


def test_a_mill_whose_strengths_are_all_missing_is_named(programme):
    programme.drop("a.csv", year(LAST), blanked(year(LAST, mill="New", n=30), 30, "n/a"))
    assert programme.run_strict(exits=1).alerts_without_side_effects() == [("doubt", "New", LAST)]
    programme.drm("status", "--all-clear", "--mill", "New", status=1)
    programme.drm("status", "--all-clear", "--mill", "A")


def test_one_blank_in_each_of_many_small_files_adds_up(programme):
    programme.configure(STANDARD + 'scopes = ["all"]\n')
    programme.drop("a.csv", *(blanked(year(LAST, mill=f"M{k}", n=10), 1) for k in range(20)))
    assert kinds(programme, 1) == ["doubt"]


def test_a_doubt_in_a_window_s_earlier_year_counts(programme):
    programme.configure(STANDARD + "window = 5\n")
    programme.drop("old.csv", blanked(year(LAST - 1, n=90), 30))
    programme.drop("new.csv", *(year(y, n=60) for y in (LAST - 3, LAST - 2, LAST)))
    assert programme.run_strict(exits=1).alerts_without_side_effects() == [("doubt", "A", LAST - 1)]
    programme.configure(STANDARD)
    assert programme.run_strict().alerts_without_side_effects() == []


def test_a_correction_that_deletes_the_weakest_boards_is_a_doubt(failing):
    kept = [row for row in year(LAST - 1, BAD + 3) if row["mor"] > 23]
    failing.drm("ingest", failing.write("c.csv", kept), "--replaces", 2)
    assert kinds(failing, 1) == ["revised", "doubt"]
    assert "is now pass, which does not count" in failing.alert_rows()[0]["message"]
    failing.drm("resolve", "--file", 3, "--reason", "Those were another grade")
    assert kinds(failing, 0) == ["resolved"]


def test_an_ignored_column_of_packs_is_a_doubt_until_it_is_read(programme):
    rows = sorted(year(LAST, 24), key=lambda row: row["mor"])
    programme.drop("a.csv", [row | {"Pack #": f"P{k // 40}"} for k, row in enumerate(rows)])
    assert kinds(programme, 1) == ["doubt"]
    [finding] = programme.list("status")
    advice = finding["message"].partition("\n")[2]
    assert "`drm status` has those lines" in programme.output.text
    programme.config.write_text(f"{programme.config.read_text()}\n{advice}\n")
    programme.drm("reread")
    programme.run("--all-clear", status=4)
    assert programme.findings("doubt") == programme.findings("pass") == []


def test_a_blank_a_remark_and_a_corrected_typo_deny_nothing(programme):
    rows = [row | {"Remarks": ""} for row in blanked(year(LAST, n=300), 1, "")]
    rows[5]["Remarks"], rows[9]["mor"] = "knot near the support", 4.5
    programme.drop("a.csv", rows)
    programme.run("--all-clear")
    rows[9]["mor"] = 45.0
    programme.drm("ingest", programme.write("b.csv", rows), "--replaces", 1)
    programme.run("--all-clear")
    assert programme.list("alerts") == []


def test_a_retracted_year_is_missing(programme):
    programme.drop("a.csv", year(LAST - 1))
    programme.drop("b.csv", year(LAST, BAD))
    programme.run_strict(exits=3)
    programme.drm("retract", 2, "--reason", "We will send it again")
    assert programme.run_strict().alerts() == [("revised", "A", LAST)]
    assert programme.findings("missing") == [("A", LAST)]
    programme.drm("status", "--all-clear", status=4)
    programme.drm("resolve", "--reason", "Not without the year", status=2)
    programme.drm("resolve", "--year", LAST, "--reason", "No boards were tested")
    programme.run("--all-clear")


def test_a_year_that_was_mistyped_and_sent_again_is_not_missing(programme):
    programme.drop("a.csv", [row | {"year": YEAR} for row in year(LAST)])
    programme.run_strict()
    programme.drm("retract", 1, "--reason", "The year was mistyped")
    programme.drm("ingest", programme.write("b.csv", year(LAST)))
    programme.run("--all-clear")


def test_a_year_is_due_by_the_end_of_june(programme):
    programme.drop("a.csv", year(YEAR - 2))
    set_clock(f"{YEAR}-06-30")
    programme.run("--all-clear")
    set_clock(f"{YEAR}-07-01")
    assert "have come due" in programme.drm("status", "--all-clear", status=1).err
    assert programme.run_strict().alerts() == [("overdue", "A", LAST)]
    assert programme.output.out.startswith("Action needed at A.")
    assert programme.run_strict().alerts() == []
    programme.drm("status", "--all-clear", status=4)


def test_a_year_that_is_not_due_needs_no_action(programme):
    programme.drop("a.csv", year(LAST), year(LAST, mill="B"), year(YEAR))
    assert programme.run_strict().alerts() == []
    assert programme.output.out.startswith("Nothing needs action now, but there is no all-clear")


def test_a_page_for_one_mill_denies_what_its_status_denies(workspace):
    rows = [row | {"lot": k, "moe": 9000 + k} for k, row in enumerate(year(LAST))]
    later = [{"year": LAST, "mill": "A", "lot": -k, "Fb": 9 + k, "moe": 8000 + k} for k in (1, 2)]
    workspace.drop("a.csv", rows)
    workspace.drop("Secret.csv", later)
    workspace.run("--strict", status=1)
    workspace.drm("status", "--strict", "--mill", "A", status=1)
    workspace.drm("report", "--mill", "A", "--output", "page.html")
    page = (workspace.folder / "page.html").read_text("utf-8")
    assert "1 doubt about a file" in page
    assert "Every check" not in page


def test_a_pass_says_that_the_standard_was_lowered(failing):
    failing.configure(STANDARD.replace("20.0", '"1500 psi"'))
    assert kinds(failing, 0) == ["resolved"]
    for message in (failing.alert_rows()[0]["message"], failing.list("status")[-1]["message"]):
        assert "under 1,500 psi (10.3 MPa)" in message
        assert "The standard was lowered from 2,901 psi." in message
    for later in (LAST, YEAR):
        failing.drop(f"{later}.csv", year(later))
    failing.run_strict()
    assert "lowered" not in failing.list("status")[-1]["message"]


def test_a_lone_early_year_is_questioned(programme):
    programme.drop("a.csv", *(year(y) for y in range(YEAR - 4, YEAR)))
    programme.drop("b.csv", year(YEAR - 10, GOOD + 1))
    assert programme.run_strict(exits=1).alerts_without_side_effects() == [
        ("implausible", "A", YEAR - 10)
    ]
    [file_id] = re.findall(r"drm resolve --file (\d+)", programme.output.text)
    programme.drm("resolve", "--file", file_id, "--reason", "From the archive")
    programme.run("--all-clear")


@pytest.mark.parametrize(
    "scopes", ['scopes = ["region"]\n' + STANDARD, STANDARD + 'scopes = ["region"]']
)
def test_a_weak_mill_is_named_where_only_regions_are_checked(programme, scopes):
    programme.configure(scopes)
    sound = (boards(LAST, f"M{k}", 33, 10, "North") for k in range(35))
    weak = [
        row | {"mor": round(12 + row["mor"] / 10, 1)} for row in boards(LAST, "W", 26, 10, "North")
    ]
    programme.drop("a.csv", *sound, weak)
    assert ("weak mill", "W", LAST) in programme.run_strict().alerts()
    assert "10 of 10 boards broke under 20 MPa" in programme.output.text
    assert programme.run_strict().alerts() == []
    assert programme.findings("weak mill", "--mill", "W") == [("W", LAST)]
    assert "has 10 boards" in programme.drm("status", "--mill", "M3", "--strict").out
    programme.drm("resolve", "--mill", "W", "--reason", "Its grader was retrained")
    programme.run_strict()
    assert programme.findings("weak mill") == []


def months(random, when, numbers, factor=1.0):
    """Thirty boards a month, in lots of ten that differ."""
    return [
        {"mill": "A", "year": when, "date": f"{when}-{month:02}-15", "lot": f"{when}-{month}-{lot}"}
        | {"mor": round(value * effect * factor, 1)}
        for month in numbers
        for lot, effect in enumerate(random.lognormal(0, 0.05, 3))
        for value in 70 * random.weibull(4.5, 10)
    ]


@pytest.mark.parametrize("ending", ["recovery", "resolution"])
def test_a_recent_drop_is_told_once_and_ends(programme, ending):
    random = np.random.default_rng(20)
    programme.drop("past.csv", *(months(random, y, range(1, 13)) for y in range(LAST - 3, LAST)))
    programme.drop("spring.csv", months(random, LAST, (1, 2, 3)))
    programme.run("--all-clear")
    programme.drop("fall.csv", months(random, LAST, (4, 5, 6), 0.75))
    assert kinds(programme, 0) == ["recent drop"]
    programme.drm("status", "--all-clear", status=4)
    programme.drop("july.csv", months(random, LAST, (7,), 0.75))
    assert kinds(programme, 0) == []
    if ending == "recovery":
        programme.drop("autumn.csv", months(random, LAST, range(8, 13)))
    else:
        programme.drm("resolve", "--mill", "A", "--reason", "The kiln was repaired")
    assert kinds(programme, 0) == ["resolved"]
    assert programme.findings("recent drop") == []


def test_retracting_the_weak_part_of_a_year_is_a_doubt(programme):
    parts = year(LAST, n=150), year(LAST, BAD - 2, n=50)
    for name, rows in zip("ab", parts, strict=True):
        programme.drop(f"{name}.csv", [row | {"lot": f"{name}{k}"} for k, row in enumerate(rows)])
    programme.run_strict(exits=3)
    programme.drm("retract", 2, "--reason", "We will send it again")
    assert kinds(programme, 1) == ["revised", "doubt"]
    programme.drm("resolve", "--file", 2, "--reason", "The load cell was broken")
    assert kinds(programme, 0) == ["resolved"]
    assert programme.all_clear


def test_a_mill_that_never_gave_a_strength_stays_in_doubt(programme):
    programme.drop("a.csv", year(LAST - 1), blanked(year(LAST - 1, mill="New", n=30), 30, "n/a"))
    programme.drop("b.csv", year(LAST))
    assert programme.run_strict(exits=1).alerts_without_side_effects() == [
        ("doubt", "New", LAST - 1)
    ]


def test_a_pass_says_that_the_standard_moved_to_a_stronger_percentile(failing):
    failing.configure(STANDARD + "quantile = 0.4\n")
    failing.run_strict()
    assert "lowered from 20.0 MPa for the 5th percentile" in failing.list("status")[-1]["message"]


def test_a_doubt_bears_on_the_region_that_its_mill_has_left(programme):
    programme.configure(STANDARD + '[[moves]]\nmill = "A"\nto_region = "South"\n')
    north = [row | {"region": "North"} for row in blanked(year(LAST), 60) + year(LAST, mill="B")]
    programme.drop("a.csv", north)
    programme.run_strict(exits=1)
    programme.drm("status", "--all-clear", "--region", "North", status=1)


def test_a_refusal_in_other_words_is_no_news(mill):
    (mill.inbox / "bad.csv").write_text(f"year,mill,mor\n{LAST},A,4x.2\n{LAST},A,5y\n")
    assert kinds(mill, 1) == ["refused"]
    mill.configure(f'{STANDARD}[files]\nsettle_seconds = 0\nmissing = ["4x.2"]')
    assert kinds(mill, 1) == []
    assert [file["status"] for file in mill.list("files")].count("refused") == 2
