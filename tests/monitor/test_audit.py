"""What was known then, from which files, and why today's answer differs."""

import hashlib
from importlib import resources

import pytest

import drm
from tests.workspace import STANDARD, boards

pytestmark = pytest.mark.usefixtures("without_reports")

LISTINGS = ("samples", "estimates", "checks", "changes", "trends", "pools", "files", "specimens")


@pytest.fixture
def past(either):
    either.drop("a.csv", *(boards(year, "A") for year in (2021, 2022, 2023)), boards(2023, "B"))
    either.run()
    return either


def query(name):
    return resources.files("drm.sql").joinpath(f"queries/{name}.sql").read_text()


def test_the_past_reads_as_it_did(past):
    then = {kind: past.list(kind, "--run", 1) for kind in LISTINGS}
    assert then["checks"] == past.list("checks")
    moment = past.list("runs")[0]["finished"]
    past.drop("b.csv", boards(2024, "A", 13))
    past.drm("retract", 1, "--reason", "wrong rig")
    past.configure(STANDARD.replace("20.0", "24.0"))
    past.run()
    for kind in LISTINGS:
        assert past.list(kind, "--run", 1) == past.list(kind, "--as-of", moment) == then[kind]
    assert past.list("checks", "--as-of", "2999-01-01") == past.list("checks") != then["checks"]
    assert past.list("checks", "--as-of", "2001-01-01") == []
    past.drm("checks", "--run", 3, status=2)
    past.drm("verify", 1)
    past.drm("verify", 2)


def test_history_says_why(past, monkeypatch):
    past.run()
    past.drop("b.csv", boards(2024, "B"))
    past.run()
    past.drm("ingest", past.write("c.csv", boards(2023, "A", 10, n=100)), "--append")
    past.run()
    past.configure(STANDARD.replace("20.0", "5.0"))
    past.run()
    monkeypatch.setattr(drm, "__version__", "99.0")
    past.run()
    past.drm("retract", 1, "--reason", "wrong rig")
    past.drm("retract", 3, "--reason", "wrong rig")
    past.run()
    history = past.list("history", "--mill", "A", "--year", 2023)
    assert [(row["run"], row["verdict"], row["why"]) for row in history] == [
        (1, "pass", "first result"),
        (3, "pass", "other data in the pool"),
        (4, "fail", "own data"),
        (5, "pass", "settings"),
        (6, "pass", "version"),
        (7, None, "withdrawn"),
    ]


def test_bytes_come_back_and_specimens_trace_to_rows(past):
    original = (past.inbox / "a.csv").read_bytes()
    past.drm("export", 1)
    assert (past.folder / "a.csv").read_bytes() == original
    assert past.list("files")[0]["sha256"] == hashlib.sha256(original).hexdigest()
    lines = original.decode().splitlines()
    for row in past.list("specimens", "--mill", "B"):
        assert lines[row["file_row"] - 1] == f"2023,B,{row['value']}"
    past.drm("export", 1, "--output", "drm.toml", status=2)


@pytest.mark.parametrize(
    ("table", "change", "message"),
    [
        ("specimens", "SET value = value + 1e-9 WHERE position = 90", "specimens from file 1"),
        ("specimens", "SET lot = 'x' WHERE position = 0", "specimens from file 1"),
        ("specimens", None, "specimens from file 1"),
        ("batches", "SET year = 2019 WHERE id = 1", "specimens from file 1"),
        ("checks", "SET verdict = 'fail' WHERE position = 0", "stored results were altered"),
        ("changes", "SET p_value = 0.5", "stored results were altered"),
        ("contents", "SET content = 'x'", "bytes were altered"),
        ("files", "SET name = 'other.csv'", "record of run 1"),
        ("runs", "SET finished = started", "record of run 1"),
    ],
)
def test_verify_notices(past, table, change, message):
    assert "agrees" in past.drm("verify").out
    if past.url.startswith("sqlite"):
        unguard = [f"DROP TRIGGER {table}_no_update", f"DROP TRIGGER {table}_no_delete"]
    else:
        unguard = [f"DROP TRIGGER keep_history ON {table}"]
    past.sql(
        *unguard,
        f"UPDATE {table} {change}" if change else f"DELETE FROM {table} WHERE position = 0",
    )
    assert message in past.drm("verify", status=1).out


def test_verify_recomputes_from_the_database_alone(past, monkeypatch):
    (past.inbox / "a.csv").unlink()
    past.configure("")
    past.drm("verify")
    monkeypatch.setattr("drm.monitor.analysis.compare.SIGNIFICANCE", 2)
    assert "`verdict` is stored as inconclusive" in past.drm("verify", status=1).out


def test_views_agree_with_the_listings(past):
    past.drm("ingest", past.write("b.csv", boards(2023, "A", 13, n=90)), "--replace")
    past.drm("ingest", past.write("c.csv", boards(2023, "B")[::-1], boards(2024, "B")))
    past.run()
    past.drm("retract", 1, "--reason", "wrong rig")
    past.run()
    for run in (1, 2, 3):
        for kind in ("samples", "estimates", "checks", "changes", "trends", "pools", "specimens"):
            view = "v_run_specimens" if kind == "specimens" else f"v_{kind}"
            listed = past.list(kind, "--run", run)
            viewed = past.sql(f"SELECT * FROM {view} WHERE run = {run}")
            if kind == "specimens":  # `adjusted` is computed, and SQLite has 0 for false
                assert {row.pop("adjusted") for row in listed} == {None}
                viewed = [row | {"censored": bool(row["censored"])} for row in viewed]
            shown = [{name: row[name] for name in listed[0]} for row in viewed]
            assert sorted(map(repr, shown)) == sorted(map(repr, listed))
    for kind in ("files", "runs", "alerts"):
        viewed = past.sql(f"SELECT * FROM v_{kind} ORDER BY id")
        field = "kind" if kind == "alerts" else "status"
        assert [row[field] for row in viewed] == [row[field] for row in past.list(kind)] != []


def test_audit_queries(past):
    moment = past.list("runs")[0]["finished"].replace("T", " ")
    past.drm("ingest", past.write("b.csv", boards(2023, "B", 13, n=90)), "--replace")
    past.run()
    past.drm("retract", 1, "--reason", "wrong rig", "--by", "quality")
    past.run()

    known = past.sql(query("verdicts_as_of"), moment=moment)
    assert {(row["run"], row["verdict"]) for row in known} == {(1, "pass")}
    assert [row["name"] for row in past.sql(query("files_of_run"), run=2)] == ["a.csv", "b.csv"]
    assert [row["name"] for row in past.sql(query("files_of_run"), run=3)] == ["b.csv"]
    [standard] = past.sql(query("standards_of_run"), run=1)
    assert (standard["minimum"], standard["first_year"], standard["last_year"]) == (20, 2021, 2023)
    moved = past.sql(query("verdicts_that_moved"), earlier=1, later=2)
    assert [(row["mill"], row["later_verdict"]) for row in moved if row["mill"]] == [("B", "fail")]
    rows = past.sql(query("specimens_of_sample"), run=2, property="mor", mill="B", year=2023)
    written = [(row["mor"], "b.csv", n) for n, row in enumerate(boards(2023, "B", 13, n=90), 2)]
    assert [(row["value"], row["file"], row["file_row"]) for row in rows] == sorted(written)
    [withheld] = past.sql(query("withheld_files"))
    assert (withheld["name"], withheld["retracted_by"]) == ("a.csv", "quality")
    assert len(list(resources.files("drm.sql").joinpath("queries").iterdir())) == 6
