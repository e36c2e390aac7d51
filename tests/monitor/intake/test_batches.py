"""A year comes in batches: they add themselves, and one of them can be corrected."""

import shutil
from pathlib import Path

import pytest

from tests.monitor.intake.support import corrected, drawn, ingest, retract, stored, values, with_ids

pytestmark = pytest.mark.usefixtures("without_reports")

Q1, Q2, Q3 = (drawn(seed, 30, digits=1) for seed in (1, 2, 3))
LABELLED = {
    "ids": lambda rows, n: with_ids(rows, 1000 * n),
    "lots": lambda rows, n: [row | {"lot": f"L{n}"} for row in with_ids(rows)],
    "dates": lambda rows, n: [row | {"date": f"2024-0{n}-15"} for row in with_ids(rows)],
}


@pytest.fixture
def quarters(workspace):
    for n, rows in enumerate((Q1, Q2, Q3), 1):
        ingest(workspace, f"q{n}.csv", rows, "--append")
    return workspace


def test_the_months_of_the_reader_s_cases_make_one_sample(workspace):
    for case in (Path(__file__).parents[2] / "ingest/cases").glob("*-batch.csv"):
        shutil.copy(case, workspace.inbox)
    workspace.run(status=None)
    assert [file["status"] for file in workspace.list("files")] == ["stored", "stored"]
    assert {sample["n"] for sample in workspace.list("samples")} == {4}


@pytest.mark.parametrize("labelled", LABELLED.values(), ids=LABELLED)
def test_a_batch_that_is_all_new_adds_itself(workspace, labelled):
    batches = [drawn(n, size, digits=0) for n, size in enumerate((300, 20, 20), 1)]
    for n, rows in enumerate(batches, 1):
        workspace.drop(f"q{n}.csv", labelled(rows, n))
    workspace.run()
    assert stored(workspace) == values(*batches)


@pytest.mark.parametrize("labelled", LABELLED.values(), ids=LABELLED)
def test_a_correction_under_new_labels_does_not_add_itself(workspace, labelled):
    ingest(workspace, "q1.csv", labelled(Q1, 1))
    ingest(workspace, "q2.csv", labelled(Q2, 2))
    said = ingest(workspace, "again.csv", labelled(corrected(Q2), 3), status=1).text
    assert "`--replaces 2`" in said


def test_a_batch_with_a_stored_lot_or_a_row_without_one_needs_a_decision(workspace):
    ingest(workspace, "q1.csv", [row | {"lot": "1"} for row in Q1])
    ingest(workspace, "q2.csv", [row | {"lot": n % 2 + 1} for n, row in enumerate(Q2)], status=1)
    ingest(workspace, "q3.csv", Q3, status=1)
    assert stored(workspace) == values(Q1)


def test_a_corrected_moisture_is_not_taken_for_a_copy(workspace):
    rows = [row | {"moisture": 12.0} for row in with_ids(Q1, 100)]
    again = [rows[0] | {"moisture": 21.0}, *rows[1:]]
    ingest(workspace, "a.csv", rows)
    ingest(workspace, "b.csv", again, status=1)
    ingest(workspace, "b.csv", again, "--replaces", 1)
    moistures = [row["moisture"] for row in workspace.list("specimens")]
    assert moistures == [21.0] + [12.0] * 29


def test_correcting_one_quarter_keeps_the_others_and_their_failure(either):
    weak = drawn(4, 90, scale=22)
    either.drop("q1.csv", with_ids(Q1))
    either.drop("q2.csv", with_ids(weak, 100))
    either.run("--strict", status=3)
    either.drop("q1.csv", with_ids(corrected(Q1, value=44.4)))
    assert "in place of 30" in either.drm("ingest", "inbox/q1.csv", "--replaces", 1).text
    assert "already replaced" in either.drm("ingest", "inbox/q1.csv", "--replaces", 1).text
    assert "refused" not in either.run("--strict", status=3).text
    assert stored(either) == values(corrected(Q1, value=44.4), weak)
    assert len(either.sql("SELECT * FROM v_run_specimens WHERE run = 2")) == 120
    either.drm("verify", 1)


def test_a_correction_can_be_corrected_and_retracted(quarters):
    first, second = corrected(Q2), corrected(Q2, value=19.5)
    ingest(quarters, "b.csv", first, "--replaces", 2)
    ingest(quarters, "copy.csv", Q1[::-1])  # a copy of another quarter must not keep Q2 out
    ingest(quarters, "c.csv", second, "--replaces", 2, status=2)
    ingest(quarters, "c.csv", second, "--replaces", 4)
    assert stored(quarters) == values(Q1, second, Q3)
    retract(quarters, 4)
    assert stored(quarters) == values(Q1, second, Q3)
    retract(quarters, 6)
    assert stored(quarters) == values(Q1, Q2, Q3)


def test_a_wrong_id_displaces_nothing(quarters):
    assert (
        "`--replaces 2`" in ingest(quarters, "b.csv", corrected(Q2), "--replaces", 1, status=1).text
    )
    other = drawn(9, 30, mill="B")
    assert "neither a sample" in ingest(quarters, "c.csv", other, "--replaces", 1, status=1).text
    for options in ((99,), (4,), (1, "--replace"), (1, "q1.csv")):
        quarters.drm("ingest", "b.csv", "--replaces", *options, status=2)
    assert stored(quarters) == values(Q1, Q2, Q3)


def test_a_correction_moves_boards_out_of_a_wrong_year_or_mill(workspace):
    ingest(workspace, "a.csv", [Q1[0] | {"year": 2014}, *Q1[1:]])
    said = ingest(workspace, "b.csv", Q1, "--replaces", 1).text
    assert "moves the 1 value of A, 2014, MOR to A, 2024, MOR" in said
    assert stored(workspace, "--year", 2024) == stored(workspace) == values(Q1)
    ingest(workspace, "c.csv", [row | {"mill": "B"} for row in Q1], "--replaces", 2)
    assert stored(workspace, "--mill", "B") == stored(workspace) == values(Q1)


def test_a_correction_keeps_the_fields_that_were_set(workspace):
    bare = [{"mor": row["mor"]} for row in Q1]
    ingest(workspace, "a.csv", bare, "--set", "year=2024", "--set", "mill=A")
    ingest(workspace, "b.csv", corrected(bare), "--replaces", 1)
    assert stored(workspace, "--mill", "A") == values(corrected(Q1))


def test_either_version_of_a_cumulative_file_can_be_corrected(workspace):
    ingest(workspace, "v1.csv", Q1)
    ingest(workspace, "v2.csv", Q1 + Q2)
    said = ingest(workspace, "b.csv", corrected(Q1) + Q2, "--replaces", 2).text
    assert "also replaces values of file 1" in said
    assert stored(workspace) == values(corrected(Q1), Q2)
    retract(workspace, 3)
    ingest(workspace, "c.csv", corrected(Q1, 5), "--replaces", 1)
    assert stored(workspace) == values(corrected(Q1, 5), Q2)


def test_replace_still_takes_the_whole_sample_and_says_so(quarters):
    said = ingest(quarters, "b.csv", corrected(Q1) + Q2, "--replace").text
    assert "replace all 90 stored ones" in said
    assert "--replaces FILE_ID" in said
    assert stored(quarters) == values(corrected(Q1), Q2)


def test_a_dry_run_judges_files_in_turn_as_the_real_command_does(workspace):
    tables = {"a": Q1, "same": Q1, "cumulative": Q1 + Q2, "conflict": Q3, "part": Q2[:10]}
    paths = [workspace.write(f"{name}.csv", rows) for name, rows in tables.items()]
    dry = workspace.drm("ingest", *paths, "--dry-run", status=1)
    assert not (workspace.folder / "drm.db").exists()
    real = workspace.drm("ingest", *paths, status=1)
    assert dry.err.replace("would store", "stored") == real.err
    assert "conflict.csv, row" in dry.err
    ingest(workspace, "b.csv", corrected(Q1), "--replaces", 1, "--dry-run")
    assert stored(workspace) == values(Q1, Q2)


def test_a_dry_run_accounts_for_every_number(workspace):
    (workspace.folder / "a.csv").write_text(
        "Year,ID,MOR\n2024,1,40\n2024,2,>28\n2024,3,31\n2024,4,37\n,Minimum,28\n"
    )
    said = workspace.drm("ingest", "a.csv", "--dry-run").text
    assert "4 mor values read, including 1 survivor" in said
    assert '1 number left out (column "MOR", row 6)' in said


def test_a_layout_matches_the_folder_of_a_file_outside_the_inbox(workspace):
    workspace.configure('[[layouts]]\nmatch = "lab/*.csv"\ncolumns = { mor = "Peak" }\n')
    (workspace.folder / "lab").mkdir()
    ingest(workspace, "lab/a.csv", [{"year": 2024, "Peak": row["mor"]} for row in Q1])
    assert "reads as before" in workspace.drm("reread").text
    assert stored(workspace) == values(Q1)
