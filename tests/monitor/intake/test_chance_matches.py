"""Rows are taken for a copy only where chance could not have made the match."""

import shutil
from collections import Counter

import pytest

from tests.monitor.intake.support import drawn, ingest, retract, stored, values, with_ids

pytestmark = pytest.mark.usefixtures("without_reports")

MANY = drawn(1, 300, digits=0)
FEW = next(
    rows
    for rows in (drawn(seed, 20, digits=0) for seed in range(2, 50))
    if Counter(values(rows)) <= Counter(values(MANY))
)


def survivors(n, **fields):
    return [{"year": 2024, "mill": "A", **fields, "mor": ">28"}] * n


@pytest.mark.parametrize(("first", "second"), [(MANY, FEW), (FEW, MANY)], ids=["few", "many"])
def test_new_boards_in_whole_mpa_are_not_dropped(workspace, first, second):
    ingest(workspace, "a.csv", first)
    workspace.drop("b.csv", second)
    assert "`drm ingest --append`" in workspace.run(status=1).text
    workspace.drm("ingest", "inbox/b.csv", "--append")
    workspace.drm("ingest", "inbox/b.csv", "--append")
    workspace.run()
    assert stored(workspace) == values(MANY, FEW)


def test_true_copies_in_whole_mpa_are_still_known(workspace):
    ingest(workspace, "a.csv", MANY)
    assert "holds only 20 of the 300" in ingest(workspace, "part.csv", MANY[100:120]).text
    ingest(workspace, "sorted.csv", sorted(MANY, key=lambda row: row["mor"]))
    ingest(workspace, "cumulative.csv", MANY + FEW)
    assert [file["added"] for file in workspace.list("files")] == [300, 0, 0, 20]


def test_small_samples_of_a_cumulative_file_count_together(workspace):
    first, second = (
        [drawn(20 * n + m, 1, 1, mill=f"Mill {m}")[0] for m in range(12)] for n in (1, 2)
    )
    ingest(workspace, "v1.csv", first + drawn(3, 2, 1, mill="Mill 0"))
    ingest(workspace, "v2.csv", first + drawn(3, 2, 1, mill="Mill 0") + second)
    assert [file["added"] for file in workspace.list("files")] == [14, 12]


def test_what_was_taken_for_a_partial_copy_can_be_appended(workspace):
    ingest(workspace, "a.csv", MANY)
    ingest(workspace, "b.csv", MANY[:20])
    ingest(workspace, "b.csv", MANY[:20], "--append")
    ingest(workspace, "b.csv", MANY[:20], "--append")
    assert stored(workspace) == values(MANY, MANY[:20])


def test_any_rows_can_be_added(workspace):
    rows = with_ids(drawn(1, 10), 100)
    ingest(workspace, "a.csv", rows)
    ingest(workspace, "a.csv", rows, "--all-new")
    assert stored(workspace) == values(rows, rows)
    retract(workspace, 1)
    assert stored(workspace) == values(rows)


@pytest.mark.parametrize("numbered", [list, with_ids])
def test_batches_of_survivors_are_not_copies_of_each_other(workspace, numbered):
    march = workspace.drop("march.csv", numbered(survivors(20)))
    workspace.drm("ingest", march)
    april = shutil.copy(march, workspace.inbox / "april.csv")
    assert "could be chance" in workspace.drm("ingest", april, status=1).text
    workspace.drm("ingest", april, "--append")
    ingest(workspace, "may.csv", numbered(survivors(10)), "--append")
    workspace.drm("ingest", march, april)
    assert len(stored(workspace)) == 50


def test_a_row_without_an_id_is_not_known_by_the_ids_of_others(workspace):
    unlabelled = {"year": 2024, "mill": "A", "mor": 12.0}
    ingest(workspace, "a.csv", [*with_ids(MANY[:30]), unlabelled])
    ingest(workspace, "b.csv", [unlabelled, *with_ids(FEW, 100)], "--append")
    assert stored(workspace).count(12.0) == 2


def test_a_file_that_the_first_release_dropped_is_judged_again(workspace):
    ingest(workspace, "a.csv", MANY)
    workspace.drop("b.csv", FEW)
    workspace.run(status=1)
    workspace.sql(  # as that release recorded it
        "DROP TRIGGER files_no_update",
        "UPDATE files SET status = 'duplicate', reading = (SELECT json_remove(reading, "
        "'$.by_hand', '$.path') FROM files WHERE id = 1) WHERE id = 2",
        "INSERT INTO copies (batch_id, file_id, whole) VALUES (1, 2, 0)",
    )
    assert "could be chance" in workspace.run(status=1).text
    workspace.drm("ingest", "inbox/b.csv", "--append")
    workspace.run()
    assert stored(workspace) == values(MANY, FEW)
