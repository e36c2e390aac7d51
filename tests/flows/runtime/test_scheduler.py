"""`drm serve` on a configured server."""

import collections
import contextlib
import socket
import threading

import httpx
import psutil
import pytest

from tests.flows.prefect_api import PAGE
from tests.flows.programs import Program, drm, family, finished, gone
from tests.flows.support import YEARLY, held, results, statuses, stock, until
from tests.workspace import Workspace

pytestmark = pytest.mark.slow


EVERY_SECOND = "* * * * * *"

CATCH_UP = """
import sys, uuid, prefect
from drm.flows.runtime import deployment

with prefect.get_client(sync_client=True) as client:
    deployment.recover(client, uuid.UUID(sys.argv[1]))
    while deployment.claim(client, uuid.UUID(sys.argv[1])):
        pass
"""


def run_process(serving):
    def engines():
        with contextlib.suppress(psutil.Error):
            return [p for p in family(serving.process) if "prefect.engine" in p.cmdline()]

    (process,) = until(engines)
    return process


def test_scheduled_runs_complete_one_at_a_time(workspace, receiver, api, env, direct):
    stock(workspace, receiver)
    receiver.refusals = 1
    old = api.old_run("drm-monitoring")
    with drm(workspace, "serve", "--cron", EVERY_SECOND, env=env) as serving:
        serving.says("Completed: Run 1.")
        assert len(receiver.messages) == 1  # sent again within the run
        with held(workspace):
            api.run_now(workspace)
            api.run_now(workspace)
            until(lambda: "Running" in api.states(workspace, "drm-ingestion"))
            assert [s for s in api.states(workspace) if s in ("Pending", "Running")] == ["Running"]
            children = family(serving.process)
            serving.process.terminate()
            assert "Cancelled: The next `drm serve` makes up" in finished(serving).err
    assert gone(children)
    assert "Running" not in api.states(workspace)
    first = next(run for run in api.runs(workspace) if run["state_name"] == "Completed")
    assert first["auto_scheduled"]
    assert old in api.ids()  # a server that drm did not start is never pruned
    assert "drm.run.completed" in api.events(first)
    assert results(workspace) == direct
    assert receiver.failures == []
    api.call("DELETE", f"deployments/{api.deployment(workspace)['id']}")


def test_serve_reports_what_the_flow_cannot_and_goes_on(tmp_path, workspace, receiver, api, env):
    stock(workspace, receiver)
    namesake = Workspace(tmp_path / "other" / workspace.folder.name)
    command = "serve", "--cron", YEARLY
    with drm(workspace, *command, env=env) as serving, drm(namesake, *command, env=env) as other:
        serving.says("Serving")
        other.says("Serving")
        assert api.deployment(workspace)["id"] != api.deployment(namesake)["id"]
        assert "Another `drm serve`" in finished(drm(workspace, *command, env=env), 2).err

        api.call("DELETE", f"deployments/{api.deployment(namesake)['id']}")
        assert "deployment was deleted" in finished(other, 1).err
        assert statuses(namesake) == ["failed"]

        good = workspace.config.read_text()
        workspace.config.write_text("inbocks = 1")
        api.run_now(workspace)
        serving.says("Failed: drm.toml, inbocks: unknown key")
        workspace.config.write_text(good)

        api.run_now(workspace)
        run_process(serving).kill()
        serving.says("Crashed: Its process was killed by signal 9")

        workspace.config.write_text(f"time_limit_minutes = 0.002\n{good}")
        api.run_now(workspace)
        serving.says("TimedOut: It was stopped at its time limit of 0.002 minutes.")
        assert family(serving.process) == []
        workspace.config.write_text(good)

        with held(workspace):
            run = api.run_now(workspace)
            until(lambda: api.states(workspace)[-1] == "Running")
            process = run_process(serving)
            api.set_state(run, type="CANCELLING")
            serving.says("Cancelled:")
            assert gone([process])

    assert api.states(workspace) == ["Failed", "Crashed", "TimedOut", "Cancelled"]
    assert statuses(workspace) == ["failed"] * 3
    causes = "inbocks", "signal 9", "time limit"
    assert all(cause in text for cause, text in zip(causes, receiver.failures, strict=True))


def test_serve_follows_the_switch_of_its_schedule(workspace, api, env):
    command = "serve", "--cron", YEARLY
    with drm(workspace, *command, env=env) as serving:
        serving.says("next at")
        deployment = api.deployment(workspace)
        schedule = f"deployments/{deployment['id']}/schedules/{deployment['schedules'][0]['id']}"
        api.call("PATCH", schedule, {"schedule": {"interval": 10**8}})
        serving.says("Serving on a schedule that was set in Prefect")
        api.call("PATCH", schedule, {"schedule": {"cron": YEARLY}, "active": False})
        serving.says("The schedule is switched off in Prefect")
    with drm(workspace, *command, env=env) as serving:
        serving.says("next at")
        assert [entry["active"] for entry in api.deployment(workspace)["schedules"]] == [True]


def test_a_restart_keeps_what_was_set_in_prefect(workspace, api, env):
    def schedules():
        entries = api.deployment(workspace)["schedules"]
        return [(e["schedule"]["cron"], e["schedule"]["timezone"], e["active"]) for e in entries]

    def restart(*options, says):
        with drm(workspace, "serve", *options, env=env) as serving:
            serving.says(says)

    restart(says='"0 6 * * *", next at')
    deployment = api.deployment(workspace)
    assert deployment["description"].startswith("Reads the inbox")
    parameters = deployment["parameter_openapi_schema"]["properties"]
    assert parameters["config"]["description"].startswith("The settings file.")
    assert parameters["dask"]["description"].startswith("Where to fit")

    path = f"deployments/{deployment['id']}"
    schedule = f"{path}/schedules/{deployment['schedules'][0]['id']}"
    api.call("PATCH", path, {"parameters": deployment["parameters"] | {"dask": "local"}})
    api.call("PATCH", schedule, {"schedule": {"cron": YEARLY, "timezone": "Europe/Oslo"}})
    restart(says="-01-01 00:00 Europe/Oslo.")
    assert schedules() == [(YEARLY, "Europe/Oslo", True)]
    api.call("PATCH", schedule, {"active": False})
    restart(says="The schedule is switched off")

    restart("--timezone", "America/Vancouver", says="The schedule is switched off")
    assert schedules() == [(YEARLY, "America/Vancouver", False)]
    restart("--cron", "30 5 2 1 *", "--timezone", "Asia/Tokyo", says="-01-02 05:30 Asia/Tokyo.")
    assert schedules() == [("30 5 2 1 *", "Asia/Tokyo", True)]
    assert api.deployment(workspace)["parameters"]["dask"] == "local"


def test_a_suspended_run_is_no_failure_and_can_be_resumed(workspace, receiver, api, env, direct):
    stock(workspace, receiver)
    with drm(workspace, "serve", "--cron", YEARLY, env=env) as serving:
        serving.says("Serving")
        with held(workspace):
            run = api.run_now(workspace)
            until(lambda: api.states(workspace, "drm-ingestion") == ["Running"])
            details = {"pause_reschedule": True}
            api.set_state(run, type="PAUSED", name="Suspended", state_details=details)
        serving.says("The run was suspended in Prefect")
        assert api.states(workspace) == ["Suspended"]
        api.call("POST", f"flow_runs/{run['id']}/resume", {})
        serving.says("Completed: Run")
    assert "Running" not in api.states(workspace, "drm-ingestion")
    assert "failed" not in statuses(workspace)
    assert results(workspace) == direct
    assert receiver.failures == []


def test_more_runs_than_fit_a_page_are_closed_and_made_up_for_once(workspace, api, env):
    command = "serve", "--cron", YEARLY
    with drm(workspace, *command, env=env) as serving:
        serving.says("Serving")
    deployment = api.deployment(workspace)
    run = {"parameters": deployment["parameters"]}
    for _ in range(PAGE + 2):
        api.call(
            "POST",
            f"deployments/{deployment['id']}/create_flow_run",
            run | {"state": {"type": "PENDING"}},
        )
    past = {"start_time": "2001-01-01T00:00Z", "min_time": 1, "end_time": "2001-12-31T00:00Z"}
    api.call(
        "PATCH",
        f"deployments/{deployment['id']}/schedules/{deployment['schedules'][0]['id']}",
        {"schedule": {"cron": "0 0 * * *"}},
    )
    api.call(
        "POST",
        f"deployments/{deployment['id']}/schedule",
        past | {"min_runs": 2 * PAGE + 2, "max_runs": 2 * PAGE + 2},
    )

    with Program(workspace.folder, "-c", CATCH_UP, deployment["id"], env=env) as program:
        program.ends()
    states = collections.Counter(api.states(workspace))
    assert states == {"Crashed": PAGE + 2, "Cancelled": 2 * PAGE + 1, "Pending": 2}
    api.call("DELETE", f"deployments/{deployment['id']}")


class Relay:
    """The way to the server, which can be cut."""

    def __init__(self, port):
        self.listener, self.port, self.open = socket.create_server(("127.0.0.1", 0)), port, True
        self.url = f"http://127.0.0.1:{self.listener.getsockname()[1]}/api"
        self.refused = 0
        threading.Thread(target=self._accept, daemon=True).start()

    def _accept(self):
        with contextlib.suppress(OSError):
            while True:
                near, far = (
                    self.listener.accept()[0],
                    socket.create_connection(("127.0.0.1", self.port)),
                )
                for ends in ((near, far), (far, near)):
                    threading.Thread(target=self._copy, args=ends, daemon=True).start()

    def _copy(self, source, target):
        with source, contextlib.suppress(OSError):
            while (data := source.recv(65536)) and self.open:
                target.sendall(data)
            self.refused += bool(data)
            target.shutdown(socket.SHUT_RDWR)

    def close(self):
        self.listener.shutdown(socket.SHUT_RDWR)
        self.listener.close()


def test_serve_alerts_once_while_its_server_is_away_and_then_goes_on(workspace, receiver, api, env):
    stock(workspace, receiver)
    with contextlib.closing(Relay(httpx.URL(api.url).port)) as relay:
        env |= {"PREFECT_API_URL": relay.url, "PREFECT_CLIENT_MAX_RETRIES": "1"}
        with drm(workspace, "serve", "--cron", YEARLY, env=env) as serving:
            serving.says("Serving")
            relay.open = False
            until(lambda: relay.refused >= 5)
            relay.open = True
            api.run_now(workspace)
            serving.says("Completed: Run 2.")
    (message,) = receiver.failures
    assert "does not answer" in message
