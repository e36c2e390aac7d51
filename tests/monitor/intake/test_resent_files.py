"""Files sent twice, corrections and retractions."""

import shutil

import pandas as pd
import pytest

from tests.monitor.intake.support import ingest, stored, values, with_ids
from tests.workspace import STANDARD, boards

pytestmark = pytest.mark.usefixtures("without_reports")

FIRST, OTHER = boards(2023, "A", n=30), boards(2023, "A", 24, n=20)


def test_the_same_bytes_are_one_file(either):
    shutil.copy(either.drop("a.csv", FIRST), either.inbox / "copy.csv")
    either.run()
    either.run()
    either.drm("ingest", "inbox/a.csv", "--append")
    assert len(either.list("files")) == 1
    assert stored(either) == values(FIRST)
    assert (either.inbox / "a.csv").exists()


def test_the_same_rows_in_another_order_format_and_unit_add_nothing(either):
    ingest(either, "a.csv", FIRST)
    table = pd.DataFrame(FIRST[::-1]).assign(mill="a ", mor=lambda t: t.mor / 1000)
    table.rename(columns={"mor": "MOR (GPa)"}).to_excel(either.folder / "b.xlsx", index=False)
    assert "adds nothing" in either.drm("ingest", "b.xlsx").err
    assert [file["status"] for file in either.list("files")] == ["stored", "duplicate"]
    assert stored(either) == values(FIRST)


def test_a_cumulative_file_adds_only_its_new_rows(either):
    later = boards(2024, "A", n=25)
    ingest(either, "v1.csv", FIRST)
    ingest(either, "v2.csv", OTHER + FIRST + later)
    assert [file["added"] for file in either.list("files")] == [30, 45]
    assert stored(either) == values(FIRST, OTHER, later)


def test_an_older_version_adds_nothing_and_says_so(workspace):
    ingest(workspace, "v2.csv", FIRST + OTHER)
    assert "holds only 30 of the 50" in ingest(workspace, "v1.csv", FIRST).err
    assert stored(workspace) == values(FIRST, OTHER)


def test_equal_values_are_separate_boards(workspace):
    ingest(workspace, "a.csv", FIRST + FIRST[:1])
    assert stored(workspace) == values(FIRST, FIRST[:1])


def test_one_weak_board_that_equals_a_stored_one_is_not_lost(workspace):
    ingest(workspace, "a.csv", FIRST)
    ingest(workspace, "b.csv", FIRST[:1], status=1)
    ingest(workspace, "b.csv", FIRST[:1], "--append")
    assert stored(workspace) == values(FIRST, FIRST[:1])


def test_a_conflict_refuses_the_whole_file(either):
    ingest(either, "a.csv", FIRST)
    said = ingest(either, "b.csv", boards(2024, "A") + OTHER, status=1).text
    for part in ("b.csv, row 122", "A, 2023, MOR", "file 1", "--append", "--replace"):
        assert part in said
    assert stored(either) == values(FIRST)


def test_append_keeps_values_that_tie_by_chance(either):
    ingest(either, "a.csv", FIRST)
    ingest(either, "b.csv", OTHER + FIRST[:3], "--append")
    assert stored(either) == values(FIRST, OTHER, FIRST[:3])


def test_append_does_not_double_a_board_known_by_its_id(workspace):
    ingest(workspace, "a.csv", with_ids(FIRST))
    ingest(workspace, "b.csv", with_ids(FIRST)[:3] + with_ids(OTHER, 100), "--append")
    assert stored(workspace) == values(FIRST, OTHER)


def test_the_same_values_under_other_ids_or_lots_need_a_decision(workspace):
    ingest(workspace, "a.csv", [row | {"lot": "1"} for row in with_ids(FIRST)])
    ingest(workspace, "b.csv", with_ids(FIRST, 100), status=1)
    ingest(workspace, "c.csv", [row | {"lot": "2"} for row in FIRST], status=1)


def test_replaced_rows_stay_in_the_history(either):
    corrected = [FIRST[0] | {"mor": 9.5}, *FIRST[1:]]
    either.drop("a.csv", FIRST, boards(2022, "A", n=10))
    either.run()
    either.drop("b.csv", corrected)
    either.run(status=1)
    either.drm("ingest", "inbox/b.csv", "--replace")
    assert "refused" not in either.run().text
    assert stored(either, "--year", 2023) == values(corrected)
    assert stored(either, "--year", 2023, "--run", 1) == values(FIRST)
    assert len(stored(either, "--year", 2022)) == 10
    either.drm("verify", 1)


def test_retracting_a_correction_brings_back_what_it_replaced(either):
    ingest(either, "a.csv", FIRST)
    ingest(either, "b.csv", OTHER, "--replace")
    assert "30 values that it had replaced" in either.drm("retract", 2, "--reason", "wrong").err
    assert stored(either) == values(FIRST)


def test_retracting_a_correction_that_was_corrected_changes_nothing(either):
    third = boards(2023, "A", 28, n=15)
    ingest(either, "a.csv", FIRST)
    ingest(either, "b.csv", OTHER, "--replace")
    ingest(either, "c.csv", third, "--replace")
    either.drm("retract", 2, "--reason", "wrong")
    assert stored(either) == values(third)


def test_a_copy_of_a_correction_keeps_the_original_out(workspace):
    ingest(workspace, "a.csv", FIRST)
    ingest(workspace, "b.csv", OTHER, "--replace")
    ingest(workspace, "c.csv", OTHER[::-1])
    workspace.drm("retract", 2, "--reason", "unsigned")
    assert stored(workspace) == values(OTHER)


def test_retracting_an_early_version_leaves_a_cumulative_file_whole(either):
    ingest(either, "v1.csv", FIRST)
    ingest(either, "v2.csv", FIRST + OTHER)
    said = either.drm("retract", 1, "--reason", "superseded").err
    assert "File 2 (v2.csv) holds 30 of its values too" in said
    assert stored(either) == values(FIRST, OTHER)
    either.drm("retract", 2, "--reason", "wrong rig")
    assert stored(either) == []


def test_a_retracted_file_is_not_taken_from_the_inbox_again(either):
    either.drop("a.csv", FIRST)
    either.drop("b.csv", boards(2024, "A"))
    either.run()
    either.drm("retract", 1, "--reason", "wrong rig", "--by", "quality")
    either.drm("retract", 1, "--reason", "again", status=2)
    either.run()
    assert {check["year"] for check in either.list("checks")} == {2024}
    file = either.list("files")[0]
    assert (file["status"], file["reason"], file["retracted_by"]) == (
        "retracted",
        "wrong rig",
        "quality",
    )
    assert either.list("files", "--run", 1)[0]["status"] == "stored"


def test_one_content_under_two_years_is_refused(workspace):
    undated = [{"mor": row["mor"]} for row in FIRST]
    ingest(workspace, "a.csv", undated, "--set", "year=2023")
    said = ingest(workspace, "a.csv", undated, "--set", "year=2024", status=1).text
    assert "same content as file 1" in said
    workspace.drm("retract", 1, "--reason", "wrong year")
    ingest(workspace, "a.csv", undated, "--set", "year=2024")
    assert [sample["year"] for sample in workspace.list("samples")] == [2024]


def test_a_refused_file_is_tried_again_when_the_settings_change(workspace):
    workspace.drop("a.csv", [{"year": 2024, "Bruch": row["mor"]} for row in FIRST])
    workspace.run(status=1)
    workspace.run(status=1)
    workspace.configure(STANDARD + '[columns]\nmor = "Bruch"')
    workspace.run()
    assert [file["status"] for file in workspace.list("files")] == ["refused", "stored"]


def test_a_refused_file_can_be_retracted(workspace):
    workspace.drop("a.csv", FIRST)
    (workspace.inbox / "notes.csv").write_text("call the laboratory\n")
    workspace.run(status=1)
    workspace.drm("retract", 2, "--reason", "not data")
    assert "refused" not in workspace.run().text


def test_a_new_property_is_read_from_the_files_in_the_inbox(workspace):
    workspace.drop("a.csv", [row | {"density": 400 + n} for n, row in enumerate(FIRST)])
    workspace.run()
    workspace.configure(STANDARD + "[properties.density]")
    workspace.run()
    workspace.run()
    assert stored(workspace, "--property", "density") == list(range(400, 430))
    assert stored(workspace, "--property", "mor") == values(FIRST)
    assert len(workspace.list("files")) == 2


def test_an_alias_joins_what_was_stored_apart(workspace):
    workspace.drop("a.csv", boards(2023, "Cedar Creek"))
    workspace.drop("b.csv", boards(2024, "Cedar Creak"))
    assert "Cedar Creek" in workspace.run().err
    workspace.configure(STANDARD + '[aliases.mill]\n"Cedar Creak" = "Cedar Creek"')
    workspace.run()
    assert [row["mill"] for row in workspace.list("changes", "--scope", "mill")] == ["Cedar Creek"]
    workspace.drm("verify", 1)


def test_a_likely_wrong_unit_can_be_overridden(workspace):
    ingest(workspace, "a.csv", FIRST)
    strong = boards(2024, "A", 26 * 145)
    assert "--trust-units" in ingest(workspace, "b.csv", strong, status=1).text
    ingest(workspace, "b.csv", strong, "--trust-units")
    assert stored(workspace) == values(FIRST, strong)


def test_a_dry_run_shows_the_reading_and_stores_nothing(workspace):
    (workspace.folder / "a.csv").write_text("Year;MOR (psi)\n2024;5000,5\n2024;NA\n", "utf-16")
    said = workspace.drm("ingest", "a.csv", "--dry-run").text.lower()
    for part in ("utf-16", "psi", "skipped", "2024", "34.5", "would store 1 value"):
        assert part in said
    assert not (workspace.folder / "drm.db").exists()


def test_append_keeps_a_weak_board_when_the_numbering_begins_again(workspace):
    september = [FIRST[0], *OTHER[1:]]
    ingest(workspace, "march.csv", with_ids(FIRST))
    assert "other boards" in ingest(workspace, "sept.csv", with_ids(september), "--append").text
    assert stored(workspace) == values(FIRST, september)


def test_append_does_not_take_a_correction_for_more_boards(workspace):
    corrected = [*FIRST[:5], FIRST[5] | {"mor": 9.5}, *FIRST[6:]]
    ingest(workspace, "a.csv", with_ids(FIRST))
    said = ingest(workspace, "b.csv", with_ids(corrected), "--append", status=1).text
    assert "b.csv, row 7" in said
    assert "id is stored with another value" in said
    assert "29 equal stored values" in ingest(workspace, "c.csv", corrected, "--append").text


def test_a_copy_with_fewer_digits_is_called_one(workspace):
    ingest(workspace, "a.csv", FIRST)
    rounded = [row | {"mor": round(row["mor"])} for row in FIRST]
    assert "rounded otherwise" in ingest(workspace, "b.csv", rounded, status=1).text


def test_the_same_values_in_another_sample(workspace):
    ingest(workspace, "a.csv", FIRST)
    said = ingest(workspace, "b.csv", [row | {"mill": None} for row in FIRST], status=1).text
    assert "are those stored for A, 2023, MOR from file 1" in said
    elsewhere = [row | {"mill": "B"} for row in FIRST]
    assert "are those stored for A" in ingest(workspace, "c.csv", elsewhere).text
    assert stored(workspace) == values(FIRST, FIRST)


def test_retracted_values_do_not_return_through_the_inbox_in_another_form(either):
    ingest(either, "a.csv", FIRST)
    either.drm("retract", 1, "--reason", "wrong rig")
    either.drop("b.csv", FIRST[::-1])
    assert "file 1, which was retracted" in either.run(status=1).text
    assert stored(either) == []
    either.drm("ingest", "inbox/b.csv")
    assert stored(either) == values(FIRST)


def test_a_correction_says_what_it_leaves_of_the_earlier_file(workspace):
    ingest(workspace, "a.csv", [FIRST[0] | {"year": 2013}, *FIRST[1:]])
    said = ingest(workspace, "b.csv", FIRST, "--replace").text
    assert "lacks 1 sample of file 1 (A, 2013, MOR)" in said
    workspace.drm("retract", 1, "--reason", "a wrong year")
    assert stored(workspace) == values(FIRST)


def test_lots_that_the_settings_name_later(workspace):
    workspace.drop("a.csv", [row | {"Kiln": n % 3} for n, row in enumerate(FIRST)])
    workspace.run()
    workspace.configure(STANDARD + '[columns]\nlot = "Kiln"\n')
    assert 'stored without its column "Kiln", which now gives the lot' in workspace.run().text
    workspace.drm("ingest", "inbox/a.csv", "--replace")
    assert "Kiln" not in workspace.run().text
    assert {row["lot"] for row in workspace.list("specimens")} == {"0", "1", "2"}
    assert stored(workspace) == values(FIRST)
