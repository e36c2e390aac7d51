"""A file's doubts last while its values count, and end as their advice says."""

import pytest

from tests.monitor.intake.support import (
    corrected,
    doubts,
    drawn,
    ingest,
    open_doubts_of,
    retract,
    with_ids,
)
from tests.workspace import STANDARD

pytestmark = pytest.mark.usefixtures("without_reports")

FULL = [row | {"specimen": f"B{n}"} for n, row in enumerate(drawn(1, 60))]
GAPS = [row | {"mor": "-"} if row["mor"] < 35 else row for row in FULL]
N_GAPS = sum(row["mor"] == "-" for row in GAPS)
MISSING = (1, "missing values", "A", 2024)


def test_a_doubt_is_marked_listed_and_counted(workspace):
    assert "Doubt (missing values): a.csv" in ingest(workspace, "a.csv", GAPS).text
    assert [(doubt.file_id, doubt.boards) for doubt in open_doubts_of(workspace)] == [(1, N_GAPS)]
    assert open_doubts_of(workspace)[0].text in workspace.list("files")[0]["warnings"]


def test_the_same_content_neither_ends_nor_doubles_a_doubt(workspace):
    ingest(workspace, "a.csv", GAPS)
    ingest(workspace, "a.csv", GAPS)
    ingest(workspace, "reversed.csv", GAPS[::-1])
    ingest(workspace, "tidied.csv", [row for row in GAPS if row["mor"] != "-"])
    workspace.drm("reread")
    assert doubts(workspace) == [MISSING]
    ingest(workspace, "a.csv", GAPS, "--replaces", 1)
    assert [doubt[1:] for doubt in doubts(workspace)] == [MISSING[1:]]


@pytest.mark.parametrize("options", [(), ("--replace",), ("--replaces", 1)])
def test_the_missing_values_end_the_doubt(workspace, options):
    ingest(workspace, "a.csv", GAPS)
    ingest(workspace, "b.csv", FULL, *options)
    assert doubts(workspace) == []
    retract(workspace, 2)
    assert doubts(workspace) == [MISSING]
    retract(workspace, 1)
    assert doubts(workspace) == []


@pytest.mark.parametrize("retyped", [False, True])
@pytest.mark.parametrize("options", [("--replace",), ("--replaces", 1)])
def test_deleting_the_rows_without_a_value_ends_no_doubt(workspace, options, retyped):
    rows = [row for row in GAPS if row["mor"] != "-"]
    ingest(workspace, "a.csv", GAPS)
    ingest(workspace, "b.csv", corrected(rows, value=40.0) if retyped else rows, *options)
    workspace.drm("reread")
    assert [(doubt.name, doubt.boards) for doubt in open_doubts_of(workspace)] == [
        ("missing values", N_GAPS)
    ]
    ingest(workspace, "c.csv", FULL, "--replaces", 2)
    assert doubts(workspace) == []


def test_a_growing_workbook_has_one_doubt_of_its_lots(workspace):
    rows = [row | {"Pack #": n // 10} for n, row in enumerate(FULL)]
    ingest(workspace, "a.csv", rows[:30])
    ingest(workspace, "a.csv", rows)
    assert doubts(workspace) == [(1, "ignored lots", "A", 2024)]


def test_a_weak_mill_casts_no_doubt_on_the_unit_of_the_others(workspace):
    ingest(workspace, "a.csv", drawn(1, 30, scale=55))
    ingest(workspace, "b.csv", drawn(2, 12, scale=15, mill="W"))
    assert "Doubt" not in workspace.drm("reread").text
    retract(workspace, 1)
    ingest(workspace, "c.csv", drawn(3, 30, scale=55, mill="C"))
    assert doubts(workspace) == []


def test_a_run_that_takes_a_new_property_adds_only_its_doubts(workspace):
    rows = [row | {"density": 400 + n if n > 5 else "-"} for n, row in enumerate(GAPS)]
    first = workspace.drop("a.csv", rows)
    workspace.drm("ingest", first)
    first.rename(workspace.inbox / "b.csv")
    workspace.configure(STANDARD + "[properties.density]\n")
    workspace.run(status=None)
    listed = [(d.file_id, d.sample.property, d.boards) for d in open_doubts_of(workspace)]
    assert listed == [(1, "mor", N_GAPS), (1, "density", 6)]


def test_a_cumulative_file_counts_its_gaps_once(workspace):
    ingest(workspace, "v1.csv", GAPS[:30])
    ingest(workspace, "v2.csv", GAPS)
    assert [(doubt.file_id, doubt.boards) for doubt in open_doubts_of(workspace)] == [(2, N_GAPS)]


def test_a_doubt_stays_with_its_file_while_a_workbook_grows_by_sound_rows(workspace):
    more = with_ids(drawn(2, 60))
    ingest(workspace, "v1.csv", GAPS)
    ingest(workspace, "v2.csv", GAPS + more[:30])
    ingest(workspace, "v3.csv", GAPS + more)
    assert doubts(workspace) == [MISSING]
    retract(workspace, 1)
    assert doubts(workspace) == [(2, *MISSING[1:])]


def test_a_mill_without_values_is_doubted_until_they_come(workspace):
    empty = [row | {"mor": "n/a"} for row in drawn(2, 20, mill="Bee")]
    ingest(workspace, "a.csv", drawn(1, 30) + empty)
    workspace.configure(STANDARD + '[aliases.mill]\nBee = "B"\n')
    assert doubts(workspace) == [(1, "missing values", "B", 2024)]
    ingest(workspace, "other.csv", with_ids(drawn(3, 50, mill="B")))
    assert doubts(workspace) == [(1, "missing values", "B", 2024)]
    ingest(workspace, "b.csv", drawn(2, 20, mill="B"), "--append")
    assert doubts(workspace) == []


@pytest.mark.parametrize(
    ("where", "left"),
    [
        ("[files]", []),
        ('[[layouts]]\nmatch = "a.*"', []),
        ('[[layouts]]\nmatch = "b.*"', [MISSING]),
    ],
)
def test_accepted_doubts_are_left_out(workspace, where, left):
    ingest(workspace, "a.csv", GAPS)
    workspace.configure(f'{STANDARD}{where}\naccept = ["missing values"]\n')
    assert doubts(workspace) == left


def test_a_reading_with_the_lots_ends_their_doubt_and_alarms_nobody(workspace):
    rows = [row | {"Pack #": n // 10, "Shift": "Day"} for n, row in enumerate(FULL)]
    ingest(workspace, "a.csv", rows)
    assert doubts(workspace) == [(1, "ignored lots", "A", 2024)]
    workspace.configure(STANDARD + '[columns]\nlot = "Pack #"\nproduct = "Shift"\n')
    said = workspace.drm("reread").text
    assert "moves the 60 values of A, 2024, MOR to A, Day, 2024, MOR" in said
    assert "Warning" not in said
    assert doubts(workspace) == []


def test_a_file_of_an_older_release_gets_its_doubts_by_a_new_reading(workspace):
    ingest(workspace, "a.csv", GAPS)
    workspace.sql(  # as that release recorded it
        "DROP TRIGGER files_no_update",
        """UPDATE files SET reading = json_set(reading, '$.warnings', json('["skipped"]'))""",
    )
    assert (doubts(workspace), workspace.list("files")[0]["warnings"]) == ([], "skipped")
    assert "Doubt (missing values)" in workspace.drm("reread").text
    workspace.drm("reread")
    assert (doubts(workspace), len(workspace.list("files"))) == ([MISSING], 2)
