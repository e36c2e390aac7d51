"""The Prefect server that drm starts when none is configured."""

import contextlib
import re
import socket
import sqlite3
from pathlib import Path

import httpx
import pytest

from drm.flows.environment import DEFAULTS
from tests.flows.prefect_api import QUICK, Api
from tests.flows.programs import WINDOWS, Program, drm, family, finished, gone, listening
from tests.flows.support import YEARLY, held, results, statuses, stock, until
from tests.receivers import free_port

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    """One folder for the module, so that Prefect's database is created once."""
    return tmp_path_factory.mktemp("own") / "prefect"


@pytest.fixture
def alone(home):
    return QUICK | {"PREFECT_HOME": str(home)}


@pytest.fixture
def env(tmp_path):
    return {"PREFECT_HOME": str(tmp_path / "prefect")}


@pytest.mark.skipif(WINDOWS, reason="It forks.")
def test_the_demo_runs_on_an_empty_home_as_it_does_directly(tmp_path, home, alone):
    assert not home.exists()
    users_database = tmp_path / "users.db"
    alone["PREFECT_API_DATABASE_CONNECTION_URL"] = f"sqlite+aiosqlite:///{users_database}"
    with Program(tmp_path, "-m", "drm", "demo", "flow", env=alone, fresh=True) as demo:
        demo.says("files in the inbox")
        children = family(demo.process)
        assert listening(children) == {"127.0.0.1"}
        output = finished(demo)
    plain = finished(Program(tmp_path, "-m", "drm", "demo", "plain", "--direct", env=alone))

    assert output.out == plain.out
    progress = [line for line in output.err.splitlines() if line.endswith("...")]
    assert progress[0].startswith("Starting Prefect")
    assert progress[1:] == [line for line in plain.err.splitlines() if line.endswith("...")]
    assert gone(children)
    assert not users_database.exists()
    assert not (home / "prefect.db").exists()
    with contextlib.closing(sqlite3.connect(home / "drm-prefect.db")) as db:
        tasks = db.execute("SELECT name, state_name FROM task_run").fetchall()
        assert db.execute("SELECT 1 FROM events WHERE event = 'drm.run.completed'").fetchall()
    steps = "ingest analyse survey load refit check compare persist alert report drm"
    assert {(re.split("[- ]", name)[0], state) for name, state in tasks} == {
        (step, "Completed") for step in steps.split()
    }


@pytest.mark.skipif(WINDOWS, reason="It forks.")
def test_serve_starts_a_server_and_outlives_a_kill(workspace, receiver, alone, direct, monkeypatch):
    stock(workspace, receiver)
    for name in DEFAULTS:
        monkeypatch.delenv(name)
    port = free_port()
    api, command = Api(port), ("serve", "--cron", YEARLY, "--port", port)

    with drm(workspace, *command, env=alone, fresh=True) as first, held(workspace):
        first.says("Serving")
        assert f"Prefect is at http://127.0.0.1:{port}," in first.output.err
        settings = api.call("GET", "admin/settings")
        assert settings["server"]["analytics_enabled"] is False
        origin = {"Origin": "http://another.example"}
        answer = httpx.get(f"{api.url}/health", headers=origin, trust_env=False)
        assert "access-control-allow-origin" not in answer.headers

        ours, theirs = api.old_run("drm-monitoring"), api.old_run("their-flow")
        pruned = {ours, api.old_run("drm-analysis", parent=ours)}
        kept = {theirs, api.old_run("drm-monitoring", parent=theirs)}
        before = api.ids()
        api.run_now(workspace)
        until(lambda: api.states(workspace, "drm-ingestion") == ["Running"])
        assert before - api.ids() == pruned
        assert {a["flow_run_id"] for a in api.every("artifacts", {}) if a["data"] == "old"} == kept
        api.call("POST", f"deployments/{api.deployment(workspace)['id']}/pause_deployment")
        children = family(first.process)
        assert listening(children) == {"127.0.0.1"}
        assert [child.environ()["DO_NOT_TRACK"] for child in children] == ["1", "1"]
        first.process.kill()
        until(lambda: gone(children))

    with drm(workspace, *command, env=alone) as second:
        second.says("Completed: Run 1.")
        assert api.states(workspace) == ["Crashed", "Completed"]
        assert api.states(workspace, "drm-ingestion") == ["Crashed", "Completed"]
        assert not api.deployment(workspace)["paused"]
        children = family(second.process)
        second.press_ctrl_c()
        assert finished(second).err.endswith("Stopped.\n")
    assert gone(children)
    assert results(workspace) == direct
    assert receiver.failures == []


def test_a_server_that_cannot_start_is_one_line_one_record_and_one_alert(workspace, receiver, env):
    stock(workspace, receiver)
    home = Path(env["PREFECT_HOME"])
    home.mkdir()
    (home / "drm-prefect.db").write_bytes(b"not a database" * 100)
    output = finished(drm(workspace, "run", env=env), 1)
    _starting, line = output.err.splitlines()
    assert line.startswith(f"Prefect's server could not be started. {home / 'drm.log'} says why.")
    assert "file is not a database" in (home / "drm.log").read_text()
    assert statuses(workspace) == ["failed"]
    assert len(receiver.failures) == 1


def test_a_port_that_is_taken_is_wrong_usage(workspace, env):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        output = finished(drm(workspace, "serve", "--port", port, env=env), 2)
    assert output.err.splitlines()[-1].startswith(f"Port {port} cannot be used")
