"""`drm verify` notices any edit of the stored history, and names it."""

import shutil

import pytest

from tests.receivers import WebReceiver
from tests.workspace import STANDARD, Workspace, boards

pytestmark = pytest.mark.usefixtures("without_reports")


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    """Four runs, with every kind of record, and an acknowledgement after the last."""
    workspace = Workspace(tmp_path_factory.mktemp("history") / "workspace")
    with WebReceiver() as web, pytest.MonkeyPatch.context() as patch:
        patch.setattr("drm.report.render", lambda *_: "<!doctype html>")
        workspace.configure(f'scopes = ["mill"]\n{STANDARD}[alerts]\nurls = ["{web.url}"]')
        workspace.drop("a.csv", boards(2023, "A", lot="L"), boards(2024, "A", 13))
        workspace.run()
        workspace.drm("resolve", "--reason", "downgraded")
        workspace.drm("alerts", "silence", "--mill", "A", "--until", "2026-01-01")
        again = boards(2023, "A", 25), boards(2024, "A", 13)
        workspace.drm("ingest", workspace.write("b.csv", *again), "--replace")
        workspace.run()
        workspace.drm("retract", 2, "--reason", "wrong rig")
        workspace.run()
        workspace.drop("c.csv", boards(2024, "B", 13))
        workspace.run()
        workspace.drm("alerts", "acknowledge", 1)
    return workspace


@pytest.fixture
def past(original, workspace):
    """A copy without the triggers."""
    shutil.copy(original.folder / "drm.db", workspace.folder)
    triggers = workspace.sql("SELECT name FROM sqlite_master WHERE type = 'trigger'")
    workspace.sql(*(f"DROP TRIGGER {trigger['name']}" for trigger in triggers))
    return workspace


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("UPDATE checks SET verdict = 'pass' WHERE fit_id = 1", "results were altered in run 1"),
        ("UPDATE used_checks SET lower = 30 WHERE fit_id = 2", "results were altered in run 2."),
        ("UPDATE used_samples SET first_position = 0 WHERE fit_id = 2", "altered in run 2."),
        ("UPDATE samples SET theta = '[' WHERE fit_id = 1", "results were altered in run 1"),
        ("UPDATE runs SET settings = replace(settings, '20.0', '9.0')", "record of run 1"),
        ("UPDATE runs SET settings = '{' WHERE id = 1", "cannot be read"),
        ("UPDATE runs SET started = 'soon' WHERE id = 4", "cannot be read"),
        ("DELETE FROM runs WHERE id = 2", "Run 2 was removed."),
        ("DELETE FROM runs WHERE id = 4", "Run 4 was removed."),
        ("UPDATE findings SET kind = 'pass' WHERE run_id = 1", "record of run 1"),
        ("DELETE FROM alerts", "record of run 4"),
        ("UPDATE deliveries SET status = 'failed' WHERE id = 1", "about delivery 1"),
        ("UPDATE acknowledgements SET who = 'x'", "since the last run was altered"),
        ("UPDATE silences SET until = '2030-01-01'", "about silence 1"),
        ("UPDATE retractions SET who = 'x'", "about retraction 1"),
        ("UPDATE resolutions SET reason = 'x'", "about resolution 1"),
        ("UPDATE batches SET min = min + 1 WHERE id = 1", "run 1 was altered: what was stored"),
        ("UPDATE files SET reading = json_set(reading, '$.warnings', 'x')", "about file 2"),
        ("UPDATE specimens SET value = 50 WHERE batch_id = 3", "specimens from file 2"),
        ("UPDATE packed_specimens SET layout = replace(layout, 'L', 'M')", "specimens from file 1"),
        (
            "INSERT INTO acknowledgements VALUES (2, 2, '2026-01-01 00:00:00', 'x', NULL)",
            "Not added by drm-monitor, or its seal was removed: acknowledgement 2.",
        ),
        ("UPDATE runs SET finished = replace(finished, ' ', 'T')", "runs was altered at id 1"),
        ("UPDATE specimens SET value = '0_' || value WHERE position = 7", "position 7: `value`"),
        ("UPDATE specimens SET position = position + 1000", "removed or renumbered"),
        ("UPDATE runs SET settings = '{\"title\": 1, ' || substr(settings, 2)", "`settings`"),
        ("UPDATE runs SET id = 1e15 WHERE id = 4", "Runs 4 to 999999999999999 were removed."),
        ("UPDATE runs SET status = 'failed'", "The history does not agree."),
        ("UPDATE alembic_version SET version_num = '0002'", "not as format 0002 has them"),
        ("ALTER TABLE files DROP COLUMN mode", "has them: files."),
        ("DROP TABLE silences", "has them: silences."),
        ("DROP VIEW v_checks", "The view v_checks was removed."),
        ("INSERT INTO retractions VALUES (0, 1, '2026-01-01 00:00:00', 'x', 'y')", "retraction 0."),
    ],
)
def test_verify_names_what_was_altered(past, change, message):
    past.sql(change)
    assert message in past.drm("verify", status=1).text


def test_a_view_that_hides_failures_is_noticed(past):
    [view] = past.sql("SELECT sql FROM sqlite_master WHERE name = 'v_checks'")
    past.sql("DROP VIEW v_checks", f"{view['sql']} WHERE w.verdict <> 'fail'")
    assert "The view v_checks was altered." in past.drm("verify", status=1).out


def test_an_index_that_hides_rows_is_noticed(past):
    past.sql(
        "DROP INDEX ix_checks_sample",
        "CREATE INDEX ix_checks_sample ON checks (year, mill, region) WHERE verdict <> 'fail'",
        "PRAGMA writable_schema = ON",
        "UPDATE sqlite_master SET sql = substr(sql, 1, instr(sql, ' WHERE'))"
        " WHERE name = 'ix_checks_sample'",
    )
    assert "Table checks is damaged" in past.drm("verify", status=1).out


def test_widths_cannot_be_passed_off_as_strengths(workspace):
    weak = boards(2024, "A", 13)
    workspace.drop("a.csv", [row | {"width": 89 + n % 9} for n, row in enumerate(weak)])
    workspace.drm("ingest", "inbox/a.csv")
    workspace.sql("DROP TRIGGER packed_specimens_no_update")
    workspace.sql("UPDATE packed_specimens SET layout = :to", to='{"width": null, "value": null}')
    workspace.run(status=None)
    assert "the specimens from file 1 were altered" in workspace.drm("verify", status=1).out


def test_a_later_run_does_not_make_an_alteration_right(past):
    past.sql("INSERT INTO acknowledgements VALUES (2, 2, '2026-01-01 00:00:00', 'x', NULL)")
    past.sql("UPDATE deliveries SET status = 'dropped' WHERE id = 1")
    past.run(status=None)
    message = past.drm("verify", status=1).out
    assert "acknowledgement 2" in message and "delivery 1" in message


def test_a_run_answers_for_what_came_before_it_alone(past):
    output = past.drm("verify")
    assert "Checking 4 runs" in output.err
    assert output.out.endswith(f"Digest {past.list('runs')[3]['digest']}\n")
    past.sql("UPDATE checks SET verdict = 'pass' WHERE mill = 'B'", "DELETE FROM acknowledgements")
    past.drm("verify", 3)
    past.drm("verify", 4, status=1)


def test_all_recomputes_the_earlier_runs(workspace, monkeypatch):
    workspace.drop("a.csv", boards(2023, "A"), boards(2024, "A"))
    with monkeypatch.context() as patch:
        patch.setattr("drm.monitor.analysis.compare.SIGNIFICANCE", 2)
        workspace.run()
    workspace.drop("b.csv", boards(2024, "B"))
    workspace.run()
    workspace.drm("verify")
    problems = workspace.drm("verify", "--all", status=1).out.splitlines()[1:]
    assert {problem[:6] for problem in problems} == {"Run 1:"}


def test_a_requalification_is_recomputed(workspace, monkeypatch):
    workspace.configure('scopes = ["mill"]\n' + STANDARD)
    workspace.drop("a.csv", boards(2025, "A", 9, date="2025-01-15"))
    workspace.run()
    workspace.drm("resolve", "--reason", "kiln repaired", "--fixed-on", "2025-03-01")
    workspace.drop("b.csv", boards(2026, "A", 34, date="2026-01-15"))
    workspace.run()
    workspace.drm("verify", "--all")
    monkeypatch.setattr("drm.model.requalification.RetestBoards.count_under", lambda *_: 99)
    assert "among the retests, `under` is stored as" in workspace.drm("verify", status=1).out
