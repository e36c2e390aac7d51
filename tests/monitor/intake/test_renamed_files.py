"""No active file in the inbox goes unread because of another that was retracted."""

import shutil

import pytest

from tests.monitor.intake.support import drawn, ingest, retract, stored, values
from tests.monitor.intake.test_waiting import waits
from tests.workspace import STANDARD, boards

pytestmark = pytest.mark.usefixtures("without_reports")

BY_NAME = STANDARD + '[files]\npattern = "{mill}_{year}.csv"\nsettle_seconds = 0\n'
FAILING = [{"mor": row["mor"]} for row in boards(2024, q05=13)]


@pytest.fixture
def named(workspace):
    workspace.configure(BY_NAME)
    return workspace


def mills(workspace):
    return [row["mill"] for row in workspace.list("samples", "--scope", "mill")]


@pytest.mark.parametrize("refused_first", [True, False])
def test_a_file_renamed_to_its_right_mill_is_taken(named, refused_first):
    wrong = named.drop("Alder_2024.csv", FAILING)
    named.run()
    wrong.rename(named.inbox / "Birch_2024.csv")
    if refused_first:
        assert "same content as file 1" in named.run(status=1).text
    retract(named, 1)
    assert "refused" not in named.run("--strict", status=3).text
    assert mills(named) == ["Birch"]
    assert waits(named) == []


def test_the_retracted_name_stays_out_beside_the_right_one(named):
    wrong = named.drop("Alder_2024.csv", FAILING)
    named.run()
    retract(named, 1)
    shutil.copy(wrong, named.inbox / "Birch_2024.csv")
    named.run()
    named.run()
    assert mills(named) == ["Birch"]
    assert len(named.list("files")) == 2


def test_a_dismissed_refusal_is_taken_under_a_name_that_settles_it(named):
    undated = named.drop("results.csv", FAILING)
    named.run(status=1)
    retract(named, 1)
    undated.rename(named.inbox / "Birch_2024.csv")
    named.run("--strict", status=3)


def test_a_retracted_file_is_taken_from_a_folder_with_another_layout(workspace):
    workspace.configure(STANDARD + '[[layouts]]\nmatch = "lab/*"\ncolumns = { mill = "Works" }\n')
    first = workspace.drop("a.csv", boards(2024, Works="Birch"))
    workspace.run()
    retract(workspace, 1)
    (workspace.inbox / "lab").mkdir()
    first.rename(workspace.inbox / "lab/a.csv")
    workspace.run()
    assert mills(workspace) == ["Birch"]


def test_a_new_name_alone_does_not_undo_a_retraction(named):
    first = named.drop("a.csv", boards(2024, "Alder", n=3))
    named.drm("ingest", first)
    retract(named, 1)
    second = first.rename(named.inbox / "b.csv")
    assert "has the content of file 1 (a.csv)" in named.run(status=None).text
    second.rename(named.inbox / "Alder_2024.csv")
    assert "file 1, which was retracted" in named.run(status=1).text
    assert stored(named) == []


def test_a_stored_file_does_not_wait_under_a_name_that_agrees_with_it(named):
    first = named.drop("a.csv", boards(2024, "Alder"))
    named.run()
    first.rename(named.inbox / "Alder_2024.csv")
    named.run()
    named.run()
    assert waits(named) == []
    assert [file["status"] for file in named.list("files")] == ["stored", "duplicate"]
    retract(named, 1)
    named.run(status=None)
    assert [file["status"] for file in named.list("files")] == ["retracted", "retracted"]


def test_a_partial_copy_is_taken_once_the_file_that_it_copied_is_retracted(workspace):
    rows = drawn(1, 60)
    ingest(workspace, "too-many.csv", rows)
    workspace.drop("right.csv", rows[:40])
    workspace.run()
    assert "File 2 (right.csv) holds some of the withdrawn values" in retract(workspace, 1).text
    workspace.run()
    workspace.run()
    assert stored(workspace) == values(rows[:40])
    retract(workspace, 2)
    workspace.run(status=None)
    assert stored(workspace) == []


def test_a_refusal_ends_when_the_file_is_restored(workspace):
    rows = boards(2024)
    workspace.drop("a.csv", rows)
    workspace.run()
    for _ in range(2):
        workspace.drop("a.csv", [rows[0] | {"mor": "4x"}, *rows[1:]])
        assert "drm retract" in workspace.run(status=1).text
        workspace.drop("a.csv", rows)
        assert "refused" not in workspace.run().text
    assert stored(workspace) == values(rows)
