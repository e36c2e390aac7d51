"""A workbook that is saved again is a new version of it."""

from datetime import date, timedelta

import pytest

from drm.domain.inputs import Arrivals
from drm.monitor.audit.files import retract
from drm.monitor.intake.reread import reread
from drm.settings import config
from drm.store import batches, files
from drm.store.database import Database
from tests.monitor.intake.support import (
    corrected,
    counted,
    doubts,
    drawn,
    expected,
    ingest,
    open_doubts_of,
    save,
    take_inbox,
    with_ids,
)
from tests.workspace import STANDARD

pytestmark = pytest.mark.usefixtures("without_reports")


def month(n, boards=20, **fields):
    """Sound boards that mill A tested on one day of the nth month, with their ids and lot."""
    day = str(date(2024, 1, 15) + timedelta(days=30 * n))
    strengths = [row["mor"] for row in drawn(n, 2 * boards, digits=1) if row["mor"] > 21][:boards]
    return [
        {"date": day, "mill": "A", "lot": f"L{n}", "specimen": f"{n}-{at}", **fields, "mor": value}
        for at, value in enumerate(strengths)
    ]


def months(first, last, **fields):
    return [row for n in range(first, last + 1) for row in month(n, **fields)]


def edited(rows, at, **cells):
    return [row | cells if n == at else row for n, row in enumerate(rows)]


def without(rows, *columns):
    return [{name: cell for name, cell in row.items() if name not in columns} for row in rows]


def read_again(workspace):
    settings = config.load(workspace.config)
    with Database(settings) as database:
        return reread(database, settings, [])


def withdraw(workspace, file_id, **options):
    with Database(config.load(workspace.config)) as database:
        return " ".join(retract(database, file_id, "quality", "wrong", **options))


def doubt_names(workspace):
    return [(file_id, name) for file_id, name, *_ in doubts(workspace)]


def test_a_year_of_edits_is_listed_and_every_run_verifies(either):
    states = [months(0, 2), months(0, 3)]
    states.append(edited(states[-1], 25, mor=33.3))
    states.append(states[-1][:30] + states[-1][31:])
    for rows in states:
        either.drop("tests.csv", rows)
        either.run()
    rolled = edited(states[-1], 15, lot="L9")
    either.drop("tests.csv", rolled[10:] + month(4))
    assert "10 earlier values have left the file, and are kept" in either.run().text
    for run, rows in enumerate([*states, rolled + month(4)], 1):
        in_sql = either.sql("SELECT value FROM v_run_specimens WHERE run = :run", run=run)
        for listed in (in_sql, either.list("specimens", "--run", run)):
            assert sorted(row["value"] for row in listed) == sorted(row["mor"] for row in rows)
    places = "SELECT file_id, file_row FROM v_run_specimens WHERE run = 5 AND specimen = '0-2'"
    assert either.sql(places) == [{"file_id": 4, "file_row": 4}]
    [kept] = (row for row in either.list("specimens") if row["specimen"] == "0-2")
    assert (kept["file_id"], kept["file_row"]) == (4, 4)
    assert [file["version_of"] for file in either.list("files")] == [None, 1, 2, 3, 4]
    assert either.sql("SELECT * FROM copies") == []
    either.drm("verify", "--all")


EDITS = {
    "value": ({"mor": 33.3}, "is now 33.3 MPa"),
    "lot": ({"lot": "X"}, 'its lot was "L0" and is now "X"'),
    "date": ({"date": "2023-12-01"}, "its date was 2024-01-15 and is now 2023-12-01"),
    "product": ({"product": "C30"}, 'its product was "C24" and is now "C30"'),
    "mill": ({"mill": "Birch"}, 'its mill was "A" and is now "Birch"'),
}


@pytest.mark.parametrize("dropped", [(), ("specimen",)], ids=["ids", "no ids"])
@pytest.mark.parametrize(("cells", "note"), EDITS.values(), ids=EDITS)
def test_an_edit_of_the_first_row_is_a_correction(workspace, cells, note, dropped):
    rows = without(months(0, 1, product="C24"), *dropped)
    save(workspace, rows)
    rows = edited(rows, 0, **cells)
    receipt = save(workspace, rows)
    assert "corrected 1 value" in receipt.text and note in " ".join(receipt.warnings)
    rows += without(month(2, product="C24"), *dropped)
    assert not [line for line in save(workspace, rows).warnings if line.startswith("Note")]
    assert (counted(workspace, "lot", "date"), doubts(workspace)) == (
        expected(rows, "lot", "date"),
        [],
    )


def test_a_corrected_board_keeps_its_first_arrival(workspace):
    save(workspace, month(0))
    save(workspace, months(0, 1))
    save(workspace, edited(months(0, 2), 3, mor=33.3))
    with Database(config.load(workspace.config)) as database, database.reading() as db:
        arrivals = Arrivals(files.listed(db, files.cutoff(db)))
        stored = batches.counted(db, files.cutoff(db))
    assert sorted((arrivals.of(batch).id, batch.file_id) for batch in stored) == [
        (1, 3),
        (2, 2),
        (3, 3),
    ]


def test_a_column_can_be_added_and_dropped(workspace):
    save(workspace, without(months(0, 1), "lot"))
    assert "now gives the lot of 40" in save(workspace, months(0, 1)).warnings[0]
    rows = edited(months(0, 1), 3, mor=33.3)
    save(workspace, without(rows, "lot"))
    assert counted(workspace, "lot") == expected(rows, "lot")


def test_values_in_another_unit_are_the_same_boards(workspace):
    rows = without(months(0, 1), "specimen")
    save(workspace, rows)
    in_psi = [row | {"MOR (psi)": round(row["mor"] * 145.038)} for row in rows]
    save(workspace, without(in_psi, "mor"))
    values = [value for *_, value in counted(workspace)]
    assert values == pytest.approx(sorted(row["mor"] for row in rows), abs=0.01)


def test_an_edit_can_be_taken_back(workspace):
    for rows in (month(0), edited(month(0), 3, mor=33.3), month(0)):
        save(workspace, rows)
        assert counted(workspace) == expected(rows)
    assert take_inbox(workspace) == []


@pytest.mark.parametrize("order", [list, reversed], ids=["oldest first", "newest first"])
def test_an_export_of_the_last_months_and_then_of_all(workspace, order):
    for last in (2, 3, 4):
        save(workspace, [*order(without(months(last - 2, last), "specimen"))])
        assert counted(workspace) == expected(months(0, last))
    save(workspace, [*order(without(months(0, 5), "specimen"))])
    assert (counted(workspace), doubts(workspace)) == (expected(months(0, 5)), [])


def test_a_deleted_first_row_is_kept_until_the_advice_is_followed(workspace):
    save(workspace, month(0))
    save(workspace, months(0, 1))
    assert "--replaces 1`" in save(workspace, months(0, 1)[1:]).warnings[0]
    assert counted(workspace) == expected(months(0, 1))
    workspace.drm("ingest", "inbox/tests.csv", "--replaces", 1)
    rows = edited(months(0, 2)[1:], 25, mor=33.3)
    save(workspace, rows)
    assert (counted(workspace), doubts(workspace)) == (expected(rows), [])


def test_many_small_files_are_all_stored_and_sealed(either):
    for n in range(14):
        either.drop(f"{n:02}.csv", month(n, 5))
    (either.inbox / "12 notes.csv").write_text("call the laboratory\n")
    either.run(status=1)
    assert counted(either) == expected([row for n in range(14) for row in month(n, 5)])
    either.drm("verify")


def test_a_cleared_sheet_whose_numbers_start_again(workspace):
    sheets = [with_ids(drawn(n, 30, digits=0)) for n in range(3)]
    for rows in sheets:
        save(workspace, rows)
    assert counted(workspace) == expected([row for rows in sheets for row in rows])
    withdraw(workspace, 2)
    assert counted(workspace) == expected(sheets[0] + sheets[2])


UNCLEAR = {
    "an older copy": months(0, 2),
    "a filtered export": month(0)[:5] + month(4),
    "other values": [
        row | {"mor": other["mor"]} for row, other in zip(months(0, 4), months(5, 9), strict=True)
    ],
    "a renamed mill column": [row | {"Site 2": "A"} for row in without(months(0, 4), "mill")],
}


@pytest.mark.parametrize("rows", UNCLEAR.values(), ids=UNCLEAR)
def test_an_unclear_version_is_refused_and_changes_nothing(workspace, rows):
    save(workspace, months(0, 3))
    save(workspace, months(0, 4))
    assert save(workspace, rows).code == "ambiguous-version"
    assert counted(workspace) == expected(months(0, 4))
    assert workspace.list("files")[-1]["code"] == "ambiguous-version"


@pytest.mark.parametrize(("options", "last"), [(("--append",), 4), (("--replaces", 2), 2)])
def test_the_advice_for_an_unclear_version_works(workspace, options, last):
    save(workspace, months(0, 3))
    save(workspace, months(0, 4))
    assert " ".join(map(str, options)) in save(workspace, months(0, 2)).text
    workspace.drm("ingest", "inbox/tests.csv", *options)
    assert take_inbox(workspace) == []
    save(workspace, months(0, 2) + month(5))
    assert counted(workspace) == expected(months(0, last) + month(5))


def test_a_product_that_moves_to_its_own_workbook_still_counts_once(workspace):
    first, second = month(0, product="C24"), month(1, product="C30")
    save(workspace, first + second)
    workspace.drop("a.csv", second)
    save(workspace, first)
    assert counted(workspace) == expected(first + second)


@pytest.mark.parametrize("stored", [20, 40])
def test_rows_that_count_twice_are_a_doubt_until_they_are_deleted(workspace, stored):
    rows = without(months(0, 1), "specimen")
    save(workspace, rows[:stored])
    save(workspace, rows + rows[20:])
    assert doubt_names(workspace) == [(2, "repeated values")]
    save(workspace, rows)
    assert (counted(workspace), doubts(workspace)) == (expected(rows), [])


@pytest.mark.parametrize("boards", [3, 30])
def test_all_new_on_a_corrected_file_is_a_doubt(workspace, boards):
    save(workspace, month(0, boards))
    ingest(workspace, "inbox/tests.csv", edited(month(0, boards), 1, mor=33.3), "--all-new")
    assert doubt_names(workspace) == [(2, "repeated values")]


def test_a_removed_weak_board_is_one_doubt_until_it_is_back(workspace):
    rows = edited(months(0, 4), 30, mor=12.5)
    trimmed = rows[:30] + rows[31:]
    save(workspace, rows)
    assert 'removed board "1-10"' in save(workspace, trimmed).warnings[0]
    save(workspace, edited(trimmed, 50, mor=33.3) + month(5))
    read_again(workspace)
    assert doubt_names(workspace) == [(2, "favourable correction")]
    withdraw(workspace, 2)
    assert doubt_names(workspace) == [(3, "favourable correction")]
    save(workspace, rows + month(5))
    assert (counted(workspace), doubts(workspace)) == (expected(rows + month(5)), [])


def test_an_edit_among_survivors_without_ids_does_not_double_them(workspace):
    rows = [{"year": 2024, "mill": "A", "mor": ">28"}] * 20
    save(workspace, rows)
    assert save(workspace, edited(rows, 7, mor=24.1)).code == "ambiguous-version"


def test_typos_that_are_each_mended_in_the_next_save_are_no_doubt(workspace):
    for n in (2, 3, 4):
        save(workspace, edited(months(0, n), 20 * n + 5, mor=4.1))
        save(workspace, months(0, n))
    assert doubts(workspace) == []


@pytest.mark.parametrize("last_month", [0, 4])
def test_raising_one_weak_board_is_no_doubt_but_a_second_is(workspace, last_month):
    rows = edited(edited(months(0, last_month), 3, mor=12.5), 4, mor=13.5)
    save(workspace, rows)
    save(workspace, edited(rows, 3, mor=42.5))
    assert doubts(workspace) == []
    save(workspace, edited(edited(rows, 3, mor=42.5), 4, mor=43.5))
    assert doubt_names(workspace) == [(3, "favourable correction")]


GAPS = [row | {"mor": "-"} if 3 <= at < 7 else row for at, row in enumerate(month(0))]
AFTER_GAPS = {
    "more rows": (GAPS + month(1), [(1, 4)]),
    "more gaps": (GAPS + edited(month(1), 3, mor="-"), [(2, 5)]),
    "filled in": (month(0), []),
    "deleted": (GAPS[:3] + GAPS[7:], [(1, 4)]),
    "cleared": (month(1), [(1, 4)]),
}


@pytest.mark.parametrize(("rows", "open_doubts"), AFTER_GAPS.values(), ids=AFTER_GAPS)
def test_missing_values_from_version_to_version(workspace, rows, open_doubts):
    save(workspace, GAPS)
    save(workspace, rows)
    assert [(doubt.file_id, doubt.boards) for doubt in open_doubts_of(workspace)] == open_doubts
    save(workspace, months(0, 2))
    assert doubts(workspace) == []


def test_retracting_versions(either):
    states = [month(0), edited(months(0, 1), 3, mor=33.3)]
    states += [states[1] + month(2), edited(states[1], 25, mor=44.4) + months(2, 3)]
    for rows in states:
        save(either, rows)
    withdraw(either, 4)
    assert (take_inbox(either)[0].status, counted(either)) == ("retracted", expected(states[2]))
    assert "--all-versions" in withdraw(either, 2)
    withdraw(either, 1)
    assert counted(either) == expected(states[2])
    either.run()
    assert not [row for row in either.list("status") if "file 2" in row["message"]]
    assert len(either.sql("SELECT * FROM v_run_specimens")) == 60
    either.drm("verify")
    withdraw(either, 3, all_versions=True)
    assert counted(either) == []


def test_all_versions_are_read_again(workspace):
    rows = [row | {"Reading 3": 12.0} for row in months(0, 3)]
    fixed = edited(rows, 25, mor=33.3)
    for version in (rows[:40], fixed[:60], fixed[30:]):
        save(workspace, version)
    assert [receipt.status for receipt in read_again(workspace)] == ["known"]
    workspace.configure(STANDARD + '[columns]\nmoisture = "Reading 3"\n')
    assert [receipt.status for receipt in read_again(workspace)] == ["stored"]
    assert counted(workspace, "moisture") == expected(fixed, "Reading 3")
    assert [receipt.status for receipt in read_again(workspace)] == ["known"]
    withdraw(workspace, 3)
    assert counted(workspace, "moisture") == expected(fixed[:60], "Reading 3")
    assert save(workspace, edited(fixed, 35, mor=44.4)[30:]).code == "retracted-values"
    workspace.drm("ingest", "inbox/tests.csv")
    assert (counted(workspace), doubts(workspace)) == (expected(edited(fixed, 35, mor=44.4)), [])


def test_a_workbook_that_an_older_release_stored_continues_as_versions(workspace):
    for n in (0, 1):  # as that release recorded it: each save repeats the earlier batches
        ingest(workspace, f"{n}.csv", months(0, n))
    workspace.sql(
        "DROP TRIGGER files_no_update",
        "UPDATE files SET name = 'tests.csv', "
        "reading = json_remove(reading, '$.path', '$.tables', '$.years')",
    )
    rows = edited(months(0, 2), 3, mor=33.3)
    assert "corrected 1 value" in save(workspace, rows).text
    read_again(workspace)
    assert (counted(workspace), doubts(workspace)) == (expected(rows), [])


def test_a_name_that_was_set_by_hand_lasts(workspace):
    rows = without(drawn(1, 30), "mill")
    ingest(workspace, "inbox/tests.csv", rows, "--set", "mill=A")
    save(workspace, corrected(rows, value=33.3))
    assert counted(workspace) == expected(corrected(drawn(1, 30), value=33.3))
