"""The flows on real Prefect servers, a real worker and a real Dask cluster.

A server takes long to start, so these share one, and one Prefect database.
"""

import contextlib
import json
import os
import signal
import socket
import sqlite3
import threading
from pathlib import Path

import filelock
import httpx
import psutil
import pytest
import sqlalchemy as sa

from drm.flows.environment import DEFAULTS
from tests.flows.support import (
    PASSWORD,
    Api,
    Program,
    closed_port,
    drm,
    family,
    finished,
    free_port,
    gone,
    listening,
    results,
    secrets_in,
    statuses,
    stock,
    until,
)
from tests.workspace import Workspace, boards

pytestmark = pytest.mark.timeout(900)

YEARLY, EVERY_SECOND = "0 0 1 1 *", "* * * * * *"


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    return tmp_path_factory.mktemp("home") / "prefect"


@pytest.fixture(scope="module")
def alone(home):
    """The environment with no server configured."""
    return {
        "PREFECT_HOME": str(home),
        "PREFECT_RUNNER_POLL_FREQUENCY": "1",
        "PREFECT_SERVER_SERVICES_EVENT_PERSISTER_FLUSH_INTERVAL": "0.5",
        "PREFECT_SERVER_SERVICES_TASK_RUN_RECORDER_FLUSH_INTERVAL": "0.5",
        "PREFECT_SERVER_SERVICES_SCHEDULER_RECENT_DEPLOYMENTS_LOOP_SECONDS": "2",
        "PREFECT_SERVER_SERVICES_SCHEDULER_MAX_RUNS": "3",
        "PREFECT_TASKS_DEFAULT_RETRY_DELAY_SECONDS": "0.1,0.1",
    }


@pytest.fixture(scope="module")
def api(home, alone):
    port = free_port()
    command = "-m", "prefect", "server", "start", "--host", "127.0.0.1", "--port", port, "--no-ui"
    with Program(home.parent, *command, env=alone) as server:
        until(lambda: Api(port).ready() or server.process.poll() is not None)
        assert server.process.poll() is None, server.output.text
        yield Api(port)


@pytest.fixture
def env(alone, api):
    return alone | {"PREFECT_API_URL": api.url}


@pytest.fixture(autouse=True)
def _no_secret_reaches_prefect(home):
    yield
    assert secrets_in(home) == []


def held(workspace):
    """The database's lock, at which a run waits."""
    return filelock.FileLock(workspace.folder / "drm.db.lock")


def run_process(serving):
    def found():
        with contextlib.suppress(psutil.Error):
            return [p for p in family(serving.process) if "prefect.engine" in p.cmdline()]

    (process,) = until(found)
    return process


# With no server configured


def test_the_demo_runs_on_an_empty_home_as_it_does_directly(tmp_path, home, alone):
    assert not home.exists()
    with Program(tmp_path, "-m", "drm", "demo", "flow", env=alone) as demo:
        demo.says("Reading 6 files")
        children = family(demo.process)
        assert listening(children) == {"127.0.0.1"}
        output = finished(demo)
    plain = finished(Program(tmp_path, "-m", "drm", "demo", "plain", "--direct", env=alone))

    assert output.out == plain.out
    progress = [line for line in output.err.splitlines() if line.endswith("...")]
    assert progress[0].startswith("Starting Prefect")
    assert progress[1:] == [line for line in plain.err.splitlines() if line.endswith("...")]
    assert gone(children)
    with contextlib.closing(sqlite3.connect(home / "prefect.db")) as db:
        tasks = db.execute("SELECT name, state_name FROM task_run").fetchall()
        assert db.execute("SELECT 1 FROM events WHERE event = 'drm.run.completed'").fetchall()
    steps = "ingest analyse survey load refit check compare persist alert report drm"
    assert {(name.split("-")[0], state) for name, state in tasks} == {
        (step, "Completed") for step in steps.split()
    }


def test_serve_starts_a_server_and_outlives_a_kill(workspace, receiver, alone, direct, monkeypatch):
    stock(workspace, receiver)
    for name in DEFAULTS:
        monkeypatch.delenv(name)
    port = free_port()
    api, command = Api(port), ("serve", "--cron", YEARLY, "--port", port)

    with drm(workspace, *command, env=alone) as first, held(workspace):
        first.says("Serving")
        assert f"Prefect is at http://127.0.0.1:{port}," in first.output.err
        settings = api.call("GET", "admin/settings")
        assert settings["server"]["analytics_enabled"] is False
        origin = {"Origin": "http://another.example"}
        answer = httpx.get(f"{api.url}/health", headers=origin, trust_env=False)
        assert "access-control-allow-origin" not in answer.headers

        api.run_now(workspace)
        until(lambda: api.states(workspace, "drm-ingestion") == ["Running"])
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


# One run


def test_a_run_leaves_a_summary_and_events(workspace, receiver, api, env, direct):
    stock(workspace, receiver)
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


# The schedule


def test_scheduled_runs_complete_one_at_a_time(workspace, receiver, api, env, direct):
    stock(workspace, receiver)
    receiver.refusals = 1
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

        with held(workspace):
            run = api.run_now(workspace)
            until(lambda: api.states(workspace)[-1] == "Running")
            process = run_process(serving)
            api.call("POST", f"flow_runs/{run['id']}/set_state", {"state": {"type": "CANCELLING"}})
            serving.says("Cancelled:")
            assert gone([process])

    assert api.states(workspace) == ["Failed", "Crashed", "Cancelled"]
    assert statuses(workspace) == ["failed", "failed"]
    assert ["inbocks" in message for message in receiver.failures] == [True, False]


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
        assert [each["schedule"]["cron"] for each in deployment["schedules"]] == ["0 6 * * *"]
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

    assert results(workspace) == direct
    assert statuses(workspace) == ["completed", "failed"]
    assert "It crashed" in receiver.failures[0]


# Dask

# A worker runs this first. It stops a worker in the middle of a fit, as the test's files say.
PRELOAD = """
import os, pathlib, signal, time
import drm
from drm.monitor.analysis import evaluation
from drm.monitor.analysis.evaluation import check

here = pathlib.Path(os.environ["ORDERS"])

def halting(fitted):
    with (here / "fits").open("a") as fits:
        print(os.getpid(), file=fits)
    try:
        (here / "halt").rename(here / f"halted-{os.getpid()}")
    except FileNotFoundError:
        return check(fitted)
    time.sleep(3600)

evaluation.check = halting
"""


@pytest.fixture
def cluster(tmp_path, alone):
    """A scheduler and two workers, in a folder of their own, with no settings and no database."""
    folder, address = tmp_path / "cluster", f"tcp://127.0.0.1:{free_port()}"
    folder.mkdir()
    (folder / "halting.py").write_text(PRELOAD)
    env = alone | {"ORDERS": str(folder), "DASK_DISTRIBUTED__SCHEDULER__ALLOWED_FAILURES": "1"}
    common = "--no-dashboard", "--dashboard-address", "127.0.0.1:0"
    scheduler = "-m", "distributed.cli.dask_scheduler", "--host", address, *common
    worker = "-m", "distributed.cli.dask_worker", address, "--host", "127.0.0.1", *common
    worker += "--nthreads", "1", "--no-nanny", "--preload", "halting.py"
    with (
        Program(folder, *scheduler, env=env),
        Program(folder, *worker, env=env) as one,
        Program(folder, *worker, env=env) as two,
    ):
        one.says("Registered to")
        two.says("Registered to")
        yield address, folder, {one.process.pid, two.process.pid}


def test_dask_gives_the_same_results_when_a_worker_is_killed_midway(
    workspace, env, cluster, direct
):
    address, folder, workers = cluster

    def kill_a_halted_worker():
        (halted,) = until(lambda: list(folder.glob("halted-*")))
        halted.unlink()
        victim = int(halted.name.removeprefix("halted-"))
        workers.remove(victim)
        os.kill(victim, signal.SIGKILL)

    stock(workspace)
    (folder / "halt").touch()
    with drm(workspace, "run", "--dask", address, env=env) as run:
        kill_a_halted_worker()
        finished(run)
    assert results(workspace) == direct
    fits = (folder / "fits").read_text().split()
    assert (len(fits), len(set(fits))) == (3, 2)  # two pools, one of them twice

    # With no worker left, the run fails, where Dask would wait for ever.
    workspace.drop("2025.csv", boards(2025, "Alder"))
    (folder / "halt").touch()
    env["DASK_DISTRIBUTED__COMM__TIMEOUTS__CONNECT"] = "4s"
    with drm(workspace, "run", "--dask", address, env=env) as run:
        kill_a_halted_worker()
        output = finished(run, 1)
    assert output.err.splitlines()[-1] == "The Dask scheduler has had no workers for 8 seconds."
    assert statuses(workspace) == ["completed", "failed"]


def test_a_local_cluster_gives_the_same_results(workspace, api, env, direct):
    stock(workspace)
    with drm(workspace, "run", "--dask", "local", env=env) as run:
        children, hosts = set(), set()
        while run.process.poll() is None:
            with contextlib.suppress(psutil.Error):
                now = until(lambda: family(run.process) or run.process.poll() is not None)
                if now is not True:
                    children |= {*now}
                    hosts |= listening([psutil.Process(run.process.pid), *now])
            threading.Event().wait(0.3)
        finished(run)
    assert hosts == {"127.0.0.1"}
    until(lambda: gone(children))
    assert results(workspace) == direct
    (flow,) = api.runs(workspace, "drm-analysis")
    done = lambda: [t["state_name"] for t in api.tasks(flow) if t["name"].startswith("evaluate")]  # noqa: E731
    until(lambda: done() == ["Completed", "Completed"])


def test_an_unreachable_scheduler_is_a_clear_line(workspace, receiver, env):
    stock(workspace, receiver)
    env["DASK_DISTRIBUTED__COMM__TIMEOUTS__CONNECT"] = "1s"
    with closed_port() as port:
        output = finished(drm(workspace, "run", "--dask", f"127.0.0.1:{port}", env=env), 1)
    assert output.err.splitlines()[-1].startswith(
        f"The Dask scheduler at 127.0.0.1:{port} does not"
    )
    assert statuses(workspace) == ["failed"]
    assert len(receiver.failures) == 1
