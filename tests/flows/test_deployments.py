"""The files in deployments/."""

import configparser
import contextlib
import shlex
import sqlite3
from pathlib import Path

import pytest

from tests.flows.programs import Program, family
from tests.flows.support import held, results, statuses, stock, until

pytestmark = pytest.mark.slow


def test_prefect_yaml_deploys_and_runs_on_a_worker(tmp_path, workspace, receiver, api, env, direct):
    stock(workspace, receiver)
    env |= {"PREFECT_WORKER_QUERY_SECONDS": "1"}
    recipe = Path(__file__).parents[2] / "deployments" / "prefect.yaml"
    start = "-m", "prefect", "worker", "start", "--pool", "drm", "--type", "process"
    deploy = "-m", "prefect", "--no-prompt", "deploy", "--prefect-file", recipe, "--all"

    with Program(tmp_path, *start, env=env) as worker:
        worker.says("started!")
        with Program(tmp_path, *deploy, env=env | {"DRM_CONFIG": str(workspace.config)}) as command:
            command.ends()
        deployment = api.deployment(workspace)
        assert [entry["schedule"]["cron"] for entry in deployment["schedules"]] == ["0 6 * * *"]
        api.call(
            "DELETE", f"deployments/{deployment['id']}/schedules/{deployment['schedules'][0]['id']}"
        )

        run = api.run_now(workspace)
        until(lambda: {"Completed", "Incomplete", "Failed", "Crashed"} & {*api.states(workspace)})
        assert api.states(workspace) == ["Completed"], worker.output.text
        assert "drm.run.completed" in api.events(run)
        until(lambda: not family(worker.process))

        with held(workspace):
            api.run_now(workspace)
            until(lambda: api.states(workspace, "drm-ingestion") == ["Completed", "Running"])
            family(worker.process)[-1].kill()
        until(lambda: receiver.failures)
        until(lambda: not family(worker.process))

        # This run hangs in compiled code, where SQLite waits for another program.
        workspace.config.write_text("time_limit_minutes = 0.02\n" + workspace.config.read_text())
        with contextlib.closing(sqlite3.connect(workspace.folder / "drm.db")) as other:
            other.execute("BEGIN EXCLUSIVE")
            api.run_now(workspace)
            until(lambda: api.states(workspace) == ["Completed", "Crashed", "Crashed"])
        until(lambda: receiver.failures[1:])

    assert results(workspace) == direct
    assert statuses(workspace) == ["completed", "failed", "failed"]
    assert "stopped at its time limit" in receiver.failures[1]
    assert "It crashed" in receiver.failures[0]


def test_the_systemd_unit_gives_options_that_serve_takes(workspace):
    unit = configparser.ConfigParser(strict=False, interpolation=None)
    unit.read(Path(__file__).parents[2] / "deployments" / "drm.service")
    _program, *arguments = shlex.split(unit["Service"]["ExecStart"])
    arguments[arguments.index("--config") + 1] = "absent.toml"
    assert "absent.toml: there is no such settings file" in workspace.drm(*arguments, status=2).err
