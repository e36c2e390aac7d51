"""The three flows on a real Prefect server: their states, artifacts, events and failures."""

import json
import re

import pytest
import sqlalchemy as sa
from markdown_it import MarkdownIt

from drm.flows.naming import workspace_name
from tests.flows.programs import Program, drm, finished
from tests.flows.support import PASSWORD, closed_port, held, results, statuses, stock, until
from tests.workspace import Workspace

pytestmark = pytest.mark.slow


def test_a_run_leaves_a_summary_and_events(workspace, receiver, api, env, direct):
    stock(workspace, receiver)
    name = workspace_name(workspace.config)
    ours = {"prefect.resource.id": f"drm.workspace.{name}"}
    alder, birch = (
        api.automation("drm.alert.fail", ours | {"drm.mill": mill, "drm.severity": "action"})
        for mill in ("Alder", "Birch")
    )
    finished(drm(workspace, "run", "--strict", env=env), 3)
    assert results(workspace) == direct
    assert len(receiver.messages) == 1

    (run,) = api.runs(workspace)
    assert run["state_name"] == "Completed"
    assert run["parameters"] == {"config": str(workspace.config), "dask": None}
    assert "- Birch, 2024, MOR\\: fails." in api.summary(run)
    events = api.events(run)
    assert events["drm.run.completed"]["failing"] is True
    failing = {"run": 1, "property": "mor", "year": 2024}
    assert events["drm.alert.fail"].items() >= failing.items()
    assert "drm.alert.declined" in events
    assert (until(birch), alder()) == (1, 0)

    assert run["name"] == f"{name}-run-1"
    page = MarkdownIt().enable("table").render(api.summary(run))
    assert re.search(r"<td>Birch</td>\s*<td>[^<]*fail", page)
    assert f"Report: {workspace.folder / 'reports' / 'run-1.html'}" in page
    assert sum(line.startswith("Writing the report") for line in api.logs(run)) == 1
    assert any(line.startswith("Sent ") for line in api.logs(run))
    (analysis,) = api.runs(workspace, "drm-analysis")
    assert analysis["name"] == name
    assert api.logs(analysis).count("Working out the results") == 1
    named = {"refit MOR by mill", "check MOR overall", "persist"}
    until(lambda: named <= {task["name"] for task in api.tasks(analysis)})


def test_an_incomplete_run_is_told_apart(workspace, receiver, api, env):
    stock(workspace, receiver)
    workspace.drop("bad.csv", [{"year": 2025, "mill": "Alder", "mor": "4x.2"}])
    receiver.refusals = 1
    output = finished(drm(workspace, "run", env=env), 1)
    assert "4x.2" in output.err
    assert "Could not send" in output.err

    (run,) = api.runs(workspace)
    assert run["state_name"] == "Incomplete"
    assert api.states(workspace, "drm-ingestion") == ["Incomplete"]
    summary = api.summary(run)
    assert summary.startswith("# Run 1 is incomplete")
    assert "bad.csv" in summary
    assert "Could not send" in summary
    assert {"drm.run.incomplete", "drm.alert.refused"} <= api.events(run).keys()


def test_a_failure_is_one_line_one_record_and_one_alert(workspace, receiver, api, env):
    stock(workspace, receiver, 'inbox = "elsewhere"\n')
    (line,) = finished(drm(workspace, "run", env=env), 1).err.splitlines()
    assert line.startswith("The inbox")
    assert statuses(workspace) == ["failed"]
    assert [line in message for message in receiver.messages] == [True]

    (run,) = api.runs(workspace)
    assert run["state_name"] == "Failed"
    assert api.summary(run).startswith("# The run failed")
    assert api.events(run) == {"drm.run.failed": {"message": line}}


def test_ctrl_c_ends_a_run_quietly(workspace, receiver, api, env):
    stock(workspace, receiver)
    with held(workspace), drm(workspace, "run", env=env) as run:
        run.says("Waiting for another run")
        run.press_ctrl_c()
        finished(run, 130)
    assert api.states(workspace) == ["Crashed"]
    assert receiver.messages == []


CALLS = """
import json, os
from pathlib import Path
from drm.errors import DrmError
from drm.flows.analysis import analysis
from drm.flows.ingestion import ingestion
from drm.flows.monitoring import monitoring

def failure(flow):
    try:
        flow(config)
    except DrmError as error:
        return str(error)

config = Path("drm.toml").absolute()
seen = {"files": [receipt.status for receipt in ingestion(config)]}
seen["run"] = analysis(config).results.run["id"]

config.write_text('inbox = "elsewhere"\\n' + config.read_text())
seen["inbox"] = failure(ingestion)

os.environ["DRM_DATABASE_URL"] = os.environ["UNREACHABLE"]
seen["database"] = failure(monitoring)

good = config.read_text()
config.write_text("inbocks = 1")
seen["settings"] = failure(monitoring)
config.write_text(good)
print(json.dumps(seen))
"""


def test_the_flows_work_on_their_own_from_python(workspace, receiver, api, env, direct):
    stock(workspace)
    with closed_port() as port:
        env["UNREACHABLE"] = f"postgresql://drm:{PASSWORD}@127.0.0.1:{port}/boards"
        env["DRM_ALERT_URLS"] = receiver.url
        with Program(workspace.folder, "-c", CALLS, env=env) as program:
            output = program.ends()
    seen = json.loads(output.out)
    assert (seen["files"], seen["run"]) == (["stored", "stored"], 1)
    assert results(workspace) == direct

    reasons = [seen[cause] for cause in ("inbox", "database", "settings")]
    assert [reason.split()[:2] for reason in reasons] == [
        ["The", "inbox"],
        ["The", "database"],
        ["drm.toml,", "inbocks:"],
    ]
    assert [sum(r in message for message in receiver.failures) for r in reasons] == [1, 1, 1]
    assert api.states(workspace) == ["Failed", "Failed"]
    assert PASSWORD not in output.text


def test_a_database_that_drops_its_connections_is_tried_again(
    tmp_path, new_postgresql_url, api, env, direct
):
    url = sa.make_url(new_postgresql_url()).set(password=PASSWORD)
    workspace = stock(Workspace(tmp_path / "workspace", url.render_as_string(False)))
    workspace.drm("ingest", *workspace.inbox.iterdir())
    engine = sa.create_engine(url.set(drivername="postgresql+psycopg"), poolclass=sa.NullPool)
    others = "FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()"

    with engine.connect() as db, drm(workspace, "run", env=env) as run:
        db.exec_driver_sql("LOCK TABLE runs IN EXCLUSIVE MODE")  # holds the run in `persist`
        until(lambda: workspace.sql(f"SELECT 1 {others} AND wait_event_type = 'Lock'"))
        db.exec_driver_sql(f"SELECT pg_terminate_backend(pid, 60000) {others}")
        db.rollback()
        output = finished(run)

    assert output.err.count("Trying again") == 1
    assert statuses(workspace) == ["completed"]
    assert results(workspace) == direct
    (flow,) = api.runs(workspace, "drm-analysis")
    ended = [("Completed", 2)]
    analyses = lambda: (task for task in api.tasks(flow) if task["name"].startswith("analyse"))  # noqa: E731
    until(lambda: [(task["state_name"], task["run_count"]) for task in analyses()] == ended)
