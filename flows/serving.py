"""Running a workspace's scheduled runs, one at a time, each in a process of its own.

Prefect's own `serve` would run every missed run in turn, leave a killed run open, and give up
without telling anyone when its server is away for a while.
"""

import logging
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from subprocess import TimeoutExpired
from uuid import UUID

import filelock
import httpx
from prefect import get_client
from prefect.client.orchestration import SyncPrefectClient
from prefect.client.schemas.objects import FlowRun
from prefect.exceptions import ObjectNotFound
from prefect.settings import get_current_settings
from prefect.states import Cancelled, Crashed, Failed, State

from drm import config as configuration
from drm.errors import DrmError, UsageError
from drm.monitor.run import failure_reported
from drm.settings import Settings

from . import child, failure, schedule, server
from .naming import deployment_name
from .publishing import publish_failure

log = logging.getLogger("drm.serving")


def serve(config: Path, settings: Settings, cron: str, port: int | None) -> None:
    """Returns only by an exception."""
    schedule.next_time(cron)
    if port and server.configured():
        raise UsageError("--port is for a server that drm starts, but PREFECT_API_URL names one.")
    with (
        _alone(config),
        failure_reported(settings),
        server.running(port or server.USUAL_PORT) as prefect,
        get_client(sync_client=True) as client,
    ):
        deployment = schedule.deploy(config, cron)
        log.info(
            "Prefect is at %s, with the deployment %s.", prefect.address, deployment_name(config)
        )
        log.info('Serving on the schedule "%s", next at %s UTC. Ctrl-C stops.', cron, _next(cron))
        _Serving(config, settings, prefect, client, deployment).keep_going()


@contextmanager
def _alone(config: Path) -> Iterator[None]:
    """The lock ends with the process."""
    lock = filelock.FileLock(server.home() / f"drm-{deployment_name(config)}.lock")
    try:
        lock.acquire(timeout=0)
    except filelock.Timeout:
        raise UsageError(f"Another `drm serve` is running for {config}.") from None
    try:
        yield
    finally:
        lock.release()


def _next(cron: str) -> str:
    return f"{schedule.next_time(cron):%Y-%m-%d %H:%M}"


@dataclass
class _Serving:
    config: Path
    settings: Settings  # the last that were good
    prefect: server.Server
    client: SyncPrefectClient
    deployment: UUID

    def keep_going(self) -> None:
        recovered = told = False
        while True:
            if self.prefect.process and self.prefect.process.poll() is not None:
                raise DrmError(f"Prefect's server has stopped. {server.log_file()} may say why.")
            try:
                if not recovered:
                    schedule.recover(self.client, self.deployment)
                    recovered, told = True, False
                if run := schedule.claim(self.client, self.deployment):
                    self._run(run)
                    continue
            except ObjectNotFound:  # a run or the deployment was deleted
                self._require_deployment()
            except httpx.HTTPError as error:
                if not told and not self.prefect.process:
                    self._tell_outage(error)
                recovered, told = False, True
            time.sleep(get_current_settings().runner.poll_frequency)

    def _require_deployment(self) -> None:
        try:
            self.client.read_deployment(self.deployment)
        except ObjectNotFound:
            raise DrmError(
                "The deployment was deleted in Prefect. Run `drm serve` again."
            ) from None

    def _tell_outage(self, error: Exception) -> None:
        reason = f"{server.trouble(error)} The schedule goes on when it is back."
        log.info("%s", reason)
        failure.report(self.settings, reason)

    def _run(self, run: FlowRun) -> None:
        try:
            self.settings = configuration.load(self.config)
        except DrmError as error:  # the flow would not know whom to tell
            self._fail(run, Failed(message=str(error)))
            return
        try:
            status = self._execute(run)
        except KeyboardInterrupt:
            with suppress(httpx.HTTPError, ObjectNotFound):
                schedule.close(self.client, run, Cancelled(message="`drm serve` was stopped."))
                self.client.create_flow_run_from_deployment(self.deployment)  # for the next start
            raise
        state = self._state(run)
        if state.is_final():
            log.info("%s: %s", state.name, state.message)
        elif status is None:
            schedule.close(self.client, run, Cancelled(message="It was cancelled in Prefect."))
            log.info("Cancelled: the run was cancelled in Prefect.")
        else:
            how = f"was killed by signal {-status}" if status < 0 else f"ended with status {status}"
            self._fail(run, Crashed(message=f"Its process {how}. {server.log_file()} may say why."))

    def _execute(self, run: FlowRun) -> int | None:
        """The exit status of the run's process, or None if the run was cancelled."""
        env, errors = server.environment(), server.log_file()
        with child.started("prefect.engine", str(run.id), env=env, log=errors) as process:
            while True:
                with suppress(TimeoutExpired):
                    return process.wait(get_current_settings().runner.poll_frequency)
                state = self._state(run)
                if state.is_cancelling() or state.is_cancelled():
                    return None

    def _state(self, run: FlowRun) -> State:
        state = self.client.read_flow_run(run.id).state
        assert state
        return state

    def _fail(self, run: FlowRun, state: State) -> None:
        failure.report(self.settings, str(state.message))
        publish_failure(self.config, str(state.message))
        schedule.close(self.client, run, state)
        log.info("%s: %s", state.name, state.message)
