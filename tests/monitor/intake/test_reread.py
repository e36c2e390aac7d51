"""Columns that were ignored when a file was stored can be read later."""

import pytest

from tests.monitor.intake.support import corrected, drawn, ingest, retract, stored, values
from tests.workspace import STANDARD

pytestmark = pytest.mark.usefixtures("without_reports")

MOISTURE = STANDARD + '[columns]\nmoisture = "Reading 3"\n'
Q1, Q2 = (drawn(seed, 40, digits=0, **{"Reading 3": 10.0 + seed}) for seed in (1, 2))


def column(workspace, name, *filters):
    return [row[name] for row in workspace.list("specimens", *filters)]


def test_a_column_is_read_from_the_database_and_old_runs_still_verify(either):
    ingest(either, "q1.csv", Q1)
    ingest(either, "q2.csv", Q2, "--append")
    either.run()
    for name in ("q1.csv", "q2.csv"):
        (either.folder / name).unlink()
    either.configure(MOISTURE)
    assert "`drm reread 1`" in either.run().text
    assert "would store 40 values" in either.drm("reread", "--dry-run").text
    assert set(column(either, "moisture")) == {None}

    either.drm("reread")
    assert column(either, "moisture") == [11.0] * 40 + [12.0] * 40
    assert stored(either) == values(Q1, Q2)
    assert either.drm("reread").text.count("reads as before") == 2
    assert len(either.list("files")) == 4
    assert "reread" not in either.run().text
    assert set(column(either, "moisture", "--run", 1)) == {None}
    for run in (1, 3):
        either.drm("verify", run)


def test_survivors_whose_values_were_empty_are_added(workspace):
    rows = [row | {"Flag": 0} if row["mor"] < 35 else row | {"Flag": 1, "mor": ""} for row in Q1]
    ingest(workspace, "a.csv", rows)
    broken = stored(workspace)
    workspace.configure(STANDARD + '[columns]\ncensored = "Flag"\n')
    assert "File 1 stays as it was read before" in workspace.drm("reread", status=1).text
    assert len(workspace.list("files")) == 1
    layout = '[[layouts]]\nmatch = "*.csv"\nproof = { mor = 35 }\n'
    workspace.configure(STANDARD + '[columns]\ncensored = "Flag"\n' + layout)
    workspace.drm("reread", 1)
    assert stored(workspace) == broken + [35.0] * (40 - len(broken))
    assert sum(column(workspace, "censored")) == 40 - len(broken)


def test_a_column_of_survivors_that_the_first_release_ignored_is_pointed_out(workspace):
    ingest(workspace, "a.csv", [row | {"Broken": 1} for row in Q1])
    workspace.sql(  # as that release recorded it
        "DROP TRIGGER files_no_update",
        "UPDATE files SET reading = json_set(json_remove(reading, '$.named', '$.unused'), "
        """'$.understood."ignored columns"', '"Broken"')""",
    )
    assert '"Broken", which now marks survivors' in workspace.run().text
    workspace.drm("reread")
    assert "Broken" not in workspace.run().text


def test_a_mill_that_is_named_later_moves_the_boards(workspace):
    for name, rows in (("q1.csv", Q1), ("q2.csv", Q2)):
        placed = [{"year": 2024, "Col 7": "AB"[n % 2], "mor": r["mor"]} for n, r in enumerate(rows)]
        ingest(workspace, name, placed, "--append")
    workspace.configure(STANDARD + '[columns]\nmill = "Col 7"\n')
    workspace.drm("reread")
    assert stored(workspace, "--mill", "B") == values(Q1[1::2], Q2[1::2])
    assert stored(workspace) == values(Q1, Q2)


@pytest.mark.parametrize("order", [[()], [(2,), (1,)], [(1,), (2,)]], ids=str)
def test_cumulative_and_partial_copies_are_not_counted_twice(workspace, order):
    for name, rows in (("v1.csv", Q1), ("v2.csv", Q1 + Q2), ("part.csv", Q2[:15])):
        ingest(workspace, name, rows)
    workspace.configure(MOISTURE)
    for file_ids in order:
        workspace.drm("reread", *file_ids)
        assert stored(workspace) == values(Q1, Q2)
    assert sorted(column(workspace, "moisture")) == [11.0] * 40 + [12.0] * 40
    retract(workspace, 1)
    assert stored(workspace) == values(Q1, Q2)


def test_what_was_corrected_or_retracted_does_not_come_back(workspace):
    earlier = [row | {"year": 2023} for row in Q2]
    ingest(workspace, "a.csv", Q1 + earlier)
    ingest(workspace, "b.csv", corrected(Q1), "--replace")
    ingest(workspace, "c.csv", drawn(3, 20, year=2022))
    retract(workspace, 3)
    workspace.configure(MOISTURE)
    workspace.drm("reread")
    workspace.drm("reread", 3, status=2)
    assert stored(workspace) == values(corrected(Q1), earlier)
    assert None not in column(workspace, "moisture")


def test_a_file_and_its_new_reading_are_retracted_and_corrected_as_one(workspace):
    workspace.drop("a.csv", Q1)
    workspace.run()
    workspace.configure(MOISTURE)
    workspace.drm("reread")
    assert "later reading of file 1, which still counts" in retract(workspace, 2).text
    assert column(workspace, "moisture") == [None] * 40
    workspace.drm("reread")
    ingest(workspace, "b.csv", corrected(Q1), "--replaces", 1)
    assert stored(workspace) == values(corrected(Q1))
    retract(workspace, 4)
    assert "retracted too: file 3" in retract(workspace, 1).text
    workspace.run(status=None)
    assert stored(workspace) == []


def test_a_property_that_the_settings_no_longer_name_stays(workspace):
    workspace.configure(STANDARD + "[properties.density]\n")
    ingest(workspace, "a.csv", [row | {"density": 400 + n} for n, row in enumerate(Q1)])
    workspace.configure(MOISTURE)
    workspace.drm("reread")
    assert stored(workspace, "--property", "density") == list(range(400, 440))
