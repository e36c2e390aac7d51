"""Evaluating pools on Dask, as one Prefect task each. Workers get arrays, and need no database.

Dask is an extra, so it is imported only where it is used.
"""

import logging
import re
import time
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from importlib.util import find_spec
from typing import Any

from drm.errors import DrmError, UsageError, explain
from drm.monitor import digests
from drm.monitor.analysis import evaluation
from drm.monitor.analysis.evaluation import Evaluation
from drm.monitor.analysis.loading import LoadedPool

from .environment import set_defaults

log = logging.getLogger("drm.progress")

_ADDRESS = re.compile(r"(?:(?:tcp|tls)://)?(?:[\w.-]+|\[[\da-fA-F:]+\]):\d{1,5}")


class OpaquePool:
    """A wrapper that keeps Prefect and Dask from looking inside a pool's data.

    Both would otherwise traverse and copy any container that is passed to a task.
    """

    def __init__(self, specimens: LoadedPool) -> None:
        self.specimens = specimens


def require_dask(address: str) -> None:
    """Refuse a malformed address, or an installation without Dask."""
    if address != "local" and not _ADDRESS.fullmatch(address):
        raise UsageError('--dask: give "local", or an address such as tcp://10.0.0.5:8786.')
    if not find_spec("prefect_dask"):
        raise UsageError('Dask needs its extra: pip install ".[dask]".')


def evaluate_on_dask(address: str, pools: Iterable[LoadedPool]) -> list[Evaluation]:
    """Evaluate the pools on a Dask cluster, and return their evaluations in the same order.

    If a worker dies, its pool is evaluated by another worker.
    """
    require_dask(address)
    from .naming import pool_name
    from .steps import as_task, named

    task, loaded = as_task(evaluate), list(pools)
    with _runner(address, len(loaded)) as runner:
        futures = [
            runner.submit(named(task, pool_name(pool.pool)), {"pool": OpaquePool(pool)})
            for pool in loaded
        ]
        return [_result(runner.client, *pair) for pair in zip(futures, loaded, strict=True)]


def evaluate(pool: OpaquePool) -> Evaluation:
    """Evaluate one pool, on a worker."""
    if digests.of_code() != pool.specimens.pool.unfitted.code_digest:
        raise DrmError("A Dask worker has another version of drm-monitor. Install this one there.")
    return evaluation.evaluate(pool.specimens)


@contextmanager
def _runner(address: str, pool_count: int) -> Iterator[Any]:
    """Yield a Prefect task runner that is connected to the Dask scheduler at `address`.

    If `address` is "local", a cluster is first started on this machine.
    """
    from prefect_dask import DaskTaskRunner

    with ExitStack() as stack:
        if address == "local":
            log.info("Starting Dask")
            address = stack.enter_context(_local_cluster(pool_count)).scheduler_address
        runner = stack.enter_context(DaskTaskRunner(address=address))
        try:
            client = runner.client
        except OSError:
            raise DrmError(
                f"The Dask scheduler at {address} does not answer. Start it, or leave out --dask."
            ) from None
        client.run(set_defaults, on_error="ignore")  # before a task makes them import Prefect
        yield runner


def _local_cluster(pool_count: int) -> Any:
    from dask.system import CPU_COUNT
    from distributed import LocalCluster

    return LocalCluster(
        n_workers=min(pool_count, CPU_COUNT),
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address="127.0.0.1:0",
        scheduler_kwargs={"dashboard": False},
        memory_limit=None,  # an even share of the memory would starve the largest pool
        silence_logs=logging.CRITICAL,
    )


def _result(client: Any, future: Any, specimens: LoadedPool) -> Evaluation:
    """Wait for one pool's evaluation, and turn Dask's errors into clear ones."""
    from distributed import KilledWorker

    try:
        _await(client, future.wrapped_future)
        return future.result()
    except KilledWorker:  # one pool must not stop the others
        problem = "Every Dask worker that took this pool died. It may need more memory."
        return evaluation.evaluate(replace(specimens, problem=problem))
    except DrmError:
        raise
    except Exception as error:
        raise DrmError(
            f"Dask could not evaluate a pool ({explain(error)}). Its scheduler and workers must "
            "stay up, have drm-monitor installed, and reach Prefect's server."
        ) from None


def _await(client: Any, future: Any) -> None:
    """Wait for a result, but fail if there are no workers: Dask would wait for ever."""
    import dask
    from dask.utils import parse_timedelta

    limit_seconds = 2 * parse_timedelta(dask.config.get("distributed.comm.timeouts.connect"))
    last_had_workers = time.monotonic()
    while True:
        try:
            future.exception(timeout=1)
            return
        except TimeoutError:
            if client.nthreads():
                last_had_workers = time.monotonic()
        if time.monotonic() - last_had_workers > limit_seconds:
            raise DrmError(f"The Dask scheduler has had no workers for {limit_seconds:g} seconds.")
