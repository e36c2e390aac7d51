"""Pools fitted on real Dask clusters."""

import contextlib
import os
import signal
import threading

import distributed
import psutil
import pytest

from tests.flows.programs import Program, drm, family, finished, gone, listening
from tests.flows.support import PATIENCE, closed_port, results, statuses, stock, until
from tests.receivers import free_port
from tests.workspace import boards

pytestmark = pytest.mark.slow


# A worker runs this first. It stops a worker in the middle of a fit, as the test's files say.
PRELOAD = """
import os, pathlib, signal, time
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

def dask_setup(worker):  # Dask imports this file twice, and calls this once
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
        Program(folder, *worker, env=env) as first,
        Program(folder, *worker, env=env) as second,
    ):
        with distributed.Client(address, timeout=PATIENCE) as client:
            client.wait_for_workers(2, timeout=PATIENCE)
        yield address, folder, {first.process.pid, second.process.pid}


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


def test_dask_without_its_extra_is_wrong_usage(workspace, alone):
    script = "import sys, drm.cli; sys.modules['prefect_dask'] = None; drm.cli.main()"
    program = Program(workspace.folder, "-c", script, "run", "--dask", "local", env=alone)
    assert finished(program, 2).err == 'Dask needs its extra: pip install ".[dask]".\n'


def test_a_dask_address_without_a_port_is_wrong_usage(workspace, alone):
    output = finished(drm(workspace, "run", "--dask", "locl", env=alone), 2)
    assert output.err.startswith('--dask: give "local", or an address')
