"""What an inconclusive check says, and whether following its advice brings a verdict."""

import re

import numpy as np
import pytest

from tests.workspace import STANDARD, boards

pytestmark = pytest.mark.usefixtures("without_reports")


def told(workspace, *tables, settings=""):
    workspace.configure(STANDARD + settings)
    workspace.drop("a.csv", *tables)
    workspace.run(status=None)
    return workspace.drm("status", status=None)


def verdict(workspace):
    workspace.run(status=None)
    return max(workspace.list("checks"), key=lambda check: check["year"])["verdict"]


def in_lots(rows, lots):
    return [row | {"lot": f"L{index % lots}"} for index, row in enumerate(rows)]


def test_too_few_boards_are_sent_to_a_window_that_can_be_pasted(workspace):
    years = [boards(year, q05=29, n=30) for year in range(2021, 2026)]
    said = told(workspace, *years, settings="from_year = 2022\n")
    assert "30 boards are too few for any pass" in said.text
    lines = re.search(r"\[\[standards\]\].*?window = \d+", said.out, re.S)[0]
    workspace.config.write_text(f"{workspace.config.read_text()}{lines}\n")
    assert verdict(workspace) == "pass"
    assert len(workspace.list("checks")) == 4
    assert "rests on 120 boards from 2022 to 2025" in workspace.drm("status", status=None).text


@pytest.mark.parametrize(
    ("q05", "n", "why"), [(28, 30, "30 boards are too few for any pass"), (23, 120, "too close")]
)
def test_the_boards_that_are_advised_for_a_first_year_mostly_settle_it(workspace, q05, n, why):
    workspace.configure('scopes = ["mill"]\n' + STANDARD)
    workspace.drop("a.csv", *(boards(2025, f"Mill {m}", q05, n) for m in "ABCDEF"))
    workspace.run()
    said = {row["mill"]: row["message"] for row in workspace.list("status")}
    advised = {m: re.search(r"About (\d+) boards in all", text) for m, text in said.items()}
    more = [boards(2025, m, q05 + 0.01, int(found[1]) - n) for m, found in advised.items() if found]
    assert len(more) > 3 and all(why in said[rows[0]["mill"]] for rows in more)
    assert "window" not in "".join(said.values())
    workspace.drm("ingest", workspace.write("b.csv", *more), "--append")
    workspace.run()
    assert len(workspace.list("checks", "--verdict", "pass")) >= 5


def test_one_lot_is_sent_to_more_lots(workspace):
    said = told(workspace, in_lots(boards(2024, q05=30, n=60), 1)).text
    assert "boards from more lots are needed" in said
    n, lots = map(int, re.search(r"more than (\d+) boards, from (\d+) or more lots", said).groups())
    workspace.drop("b.csv", in_lots(boards(2025, q05=30, n=n), lots))
    assert verdict(workspace) == "pass"


@pytest.mark.parametrize("q05", [19.9, 20.3])
def test_a_year_on_the_minimum_gets_no_absurd_number(workspace, q05):
    said = told(workspace, boards(2025, q05=q05)).text
    assert "too close to call" in said and "boards in all" not in said


@pytest.mark.parametrize(
    ("rows", "said", "unsaid"),
    [
        (boards(2025, q05=40, n=1), "Next time test more than 120 boards", "too near"),
        (in_lots(boards(2025, q05=40, n=3), 2), "too few for any pass", "from 6"),
        (boards(2025, q05=27, n=60), "too few boards to be sure", "too close"),
    ],
)
def test_strong_boards_are_not_called_close(workspace, rows, said, unsaid):
    text = told(workspace, rows).text
    assert said in text and unsaid not in text


def test_many_more_boards_may_be_proof_loaded(workspace):
    assert "With a proof load" in told(workspace, boards(2025, q05=23)).text


def test_a_proof_load_under_the_minimum_is_to_be_raised(workspace):
    rows = boards(2025, q05=30)
    loads = np.random.default_rng(0).uniform(18, 18.4, len(rows)).round(1)
    survivors = [row | {"mor": load, "censored": 1} for row, load in zip(rows, loads, strict=True)]
    assert "Raise the proof load" in told(workspace, survivors).text


def test_a_window_that_was_not_used_says_why_in_the_notes_alone(workspace):
    years = boards(2024, q05=11, n=30), boards(2025, q05=30, n=30)
    said = told(workspace, *years, settings="window = 5\n").text
    assert "window" not in said
    assert "no_window_failure" in workspace.list("checks", "--year", 2025)[0]["notes"]
    assert "[[standards]]" not in said
