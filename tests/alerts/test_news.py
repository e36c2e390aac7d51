"""What is news, and what is not."""

import pytest

from tests.workspace import STANDARD, TODAY, boards, set_clock

pytestmark = pytest.mark.usefixtures("without_reports")

THIS_YEAR = int(TODAY[:4])


def raised(workspace, status=0, but="overdue"):
    """Run, and return the kind, mill and year of that run's alerts."""
    workspace.run(status=status)
    run = workspace.list("runs")[-1]["id"]
    alerts = workspace.list("alerts", "--run", run)
    return [(a["kind"], a["mill"], a["year"]) for a in alerts if a["kind"] != but]


@pytest.fixture
def mills(workspace):
    workspace.configure('scopes = ["mill"]\n' + STANDARD)
    set_clock("2021-03-01")
    workspace.drop("2020.csv", boards(2020, "A"), boards(2020, "B"))
    assert raised(workspace, but=None) == []
    set_clock(TODAY)
    return workspace


def test_a_failure_is_news_once_with_its_figures(mills):
    mills.drop("2021.csv", boards(2021, "A", 13), boards(2021, "B"))
    assert raised(mills) == [("fail", "A", 2021), ("declined", "A", 2021)]
    [check] = mills.list("checks", "--mill", "A", "--year", 2021)
    under = sum(row["mor"] < 20 for row in boards(2021, "A", 13))
    assert mills.list("alerts")[0]["message"].startswith(
        f"A, 2021, MOR: fails. {under} of 120 boards broke under 20 MPa, and the standard allows "
        f"1 in 20. The 5th percentile is {check['estimate']:.1f} MPa "
        f"(at most {check['upper']:.1f})."
    )
    assert raised(mills) == []
    mills.drop("other.csv", boards(2021, "C"))
    assert raised(mills) == []


def test_only_a_pass_resolves(mills):
    mills.drop("2021.csv", boards(2021, "A", 13))
    raised(mills)
    mills.drop("2022.csv", boards(2022, "A", 14))
    assert raised(mills) == [("fail", "A", 2022)]
    mills.drop("2023.csv", boards(2023, "A", 21))
    assert raised(mills) == []
    assert mills.list("checks", "--year", 2023)[0]["verdict"] == "inconclusive"
    mills.drop("2024.csv", boards(2024, "A", 26))
    assert raised(mills) == [("resolved", "A", 2024)]
    mills.drop("2025.csv", boards(2025, "A", 26.1))
    assert raised(mills) == []


def test_at_risk(mills):
    mills.drop("new.csv", boards(2020, "C", 19))
    assert raised(mills) == [("at risk", "C", 2020)]


def test_a_first_import_says_nothing_of_old_years(workspace):
    workspace.configure('scopes = ["mill"]\n' + STANDARD)
    years = [boards(year, "A", 13 if year in (2007, 2015) else 26) for year in range(2005, 2025)]
    workspace.drop("all.csv", *years, boards(2008, "Gone", 13))
    assert raised(workspace) == []
    workspace.drop("more.csv", boards(2004, "A", 13))
    assert raised(workspace) == [("fail", "A", 2004)]


def test_a_first_import_tells_an_old_failure_that_only_partial_samples_follow(workspace):
    workspace.drop("all.csv", *(boards(y, "A") for y in (2020, 2024)), boards(2020, "Gone", 11))
    assert raised(workspace) == [("fail", None, 2020)]
    assert '`[[alerts.closed]]` and `mill = "Gone"`' in workspace.run().text


def test_a_first_import_tells_of_the_newest_year(workspace):
    workspace.drop("all.csv", boards(2023, "A", 13), boards(2024, "A", 13.1))
    assert raised(workspace) == [("fail", "A", 2024)]


def test_a_mistyped_year_does_not_hide_the_present(workspace):
    workspace.drop("a.csv", boards(THIS_YEAR, "A", 13))
    workspace.drop("b.csv", boards(THIS_YEAR + 20, "B"))
    assert ("fail", "A", THIS_YEAR) in raised(workspace)


def test_a_few_later_boards_do_not_hide_a_failure(mills):
    mills.drop("new.csv", boards(2024, "A", 13), boards(2025, "A", n=3))
    assert ("fail", "A", 2024) in raised(mills)
    assert "A fails. MOR, 2024:" in mills.run("--strict", status=3).text
    assert raised(mills) == []
    mills.drop("more.csv", boards(2026, "A"))
    assert ("resolved", "A", 2026) in raised(mills)
    mills.run("--strict")


def test_the_same_specimens_in_three_scopes_are_said_once(workspace):
    workspace.drop("a.csv", boards(2024, "A", 13, region="North"))
    assert raised(workspace) == [("fail", "A", 2024)]
    assert len(workspace.list("checks")) == 3


def test_an_earlier_verdict_that_turns_is_news_both_ways(mills):
    mills.drop("2021.csv", boards(2021, "A", 34), boards(2021, "B", 34))
    raised(mills)
    stricter = '[[standards]]\nproperty = "mor"\nminimum = 32.0\nto_year = 2020\n'
    mills.configure('scopes = ["mill"]\n' + STANDARD + stricter)
    assert raised(mills) == [("revised", "A", 2020), ("revised", "B", 2020)]
    assert "the verdict was pass, and is now fail" in mills.list("alerts")[-1]["message"]
    mills.configure('scopes = ["mill"]\n' + STANDARD)
    assert raised(mills) == [("revised", "A", 2020), ("revised", "B", 2020)]


def test_retracting_a_failure_is_no_resolution(mills):
    path = mills.drop("2021.csv", boards(2021, "A", 13))
    raised(mills)
    mills.drm("retract", 2, "--reason", "doubtful")
    assert raised(mills) == [("revised", "A", 2021)]
    mills.drm("ingest", path)
    assert ("fail", "A", 2021) in raised(mills)


def test_a_refused_file_is_news_once(mills):
    (mills.inbox / "bad.csv").write_text("year,mill,mor\n2021,A,4x.2\n")
    assert raised(mills, status=1) == [("refused", None, None)]
    assert "4x.2" in mills.list("alerts")[0]["message"]
    assert raised(mills, status=1) == []


def test_a_standard_without_data_is_news_once(mills):
    mills.configure(STANDARD.replace("minimum", 'product = "Fir"\nminimum'))
    assert raised(mills, status=1) == [("not evaluated", None, None), ("unchecked", None, 2020)]
    assert raised(mills, status=1) == []


def test_a_pool_that_is_not_evaluated_is_news_once(mills):
    mills.configure('scopes = ["mill"]\n' + STANDARD.replace("MPa", "kg"))
    assert raised(mills, status=1) == [("not evaluated", None, None)]
    assert raised(mills, status=1) == []


def test_a_failed_run_is_news(mills):
    mills.configure('inbox = "unmounted"\n' + STANDARD)
    assert raised(mills, status=1) == [("run failed", None, None)]
    assert mills.list("runs")[-1]["status"] == "failed"
    assert "Run 2 failed" in mills.drm("checks").err


def test_overdue_places(workspace):
    due = THIS_YEAR - 1
    workspace.drop(
        "all.csv",
        *(boards(due - 1, mill) for mill in ("Late", "Closed", "Prompt")),
        boards(due, "Prompt"),
        boards(due + 1, "New"),
    )
    assert raised(workspace, but=None) == []
    workspace.configure(f'{STANDARD}[alerts]\ndue = "02-28"\nclosed = [{{mill = "closed"}}]')
    assert raised(workspace, but=None) == [("overdue", "Late", due)]
    assert raised(workspace, but=None) == []


def test_a_year_is_not_overdue_before_its_day(workspace):
    workspace.configure(f'{STANDARD}[alerts]\ndue = "12-31"')
    workspace.drop("all.csv", boards(THIS_YEAR - 2, "A"))
    assert raised(workspace, but=None) == []
