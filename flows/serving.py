"""Running a workspace's scheduled runs, one at a time, each in a process of its own.

Prefect's own `serve` would run every missed run in turn, leave a killed run open, and give up
without telling anyone when its server is away for a while.
"""

import re
import time
from collections.abc import Callable
from contextlib import ExitStack, suppress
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

from drm.errors import DrmError, UsageError, explain
from drm.monitor.run import failure_reported
from drm.settings import Settings
from drm.settings import config as configuration

from . import child, failure, schedule, server
from .naming import deployment_name
from .publishing import publish_failure


def serve(
    config: Path, settings: Settings, cron: str, port: int | None, tell: Callable[[str], None]
) -> None:
    """Returns only by an exception."""
    schedule.next_time(cron)
    if port and server.configured():
        raise UsageError("--port is for a server that drm starts, but PREFECT_API_URL names one.")
    name = deployment_name(config)
    with failure_reported(settings):
        lock = filelock.FileLock(server.home() / f"drm-{name}.lock")  # it ends with the process

    with ExitStack() as stack:
        try:
            stack.enter_context(lock.acquire(timeout=0))
        except filelock.Timeout:
            raise UsageError(f"Another `drm serve` is running for {config}.") from None
        with failure_reported(settings), server.explained():
            prefect = stack.enter_context(server.running(port or server.USUAL_PORT))
            client = stack.enter_context(get_client(sync_client=True))
            deployment = schedule.deploy(config, cron)
        tell(f"Prefect is at {prefect.address}, with the deployment {name}.")
        upcoming = f"{schedule.next_time(cron):%Y-%m-%d %H:%M} UTC"
        tell(f'Serving on the schedule "{cron}", next at {upcoming}. Ctrl-C stops.')
        _Serving(config, settings, prefect, client, deployment, tell).keep_going()


@dataclass
class _Serving:
    config: Path
    settings: Settings  # the last that were good
    prefect: server.Server
    client: SyncPrefectClient
    deployment: UUID
    tell: Callable[[str], None]

    def keep_going(self) -> None:
        try:
            self._poll()
        except Exception as error:
            reason = f"The schedule has ended. {explain(error)}"
            self._report(reason)
            raise DrmError(reason) from None

    def _poll(self) -> None:
        recovered = away = False
        while not self.prefect.process or self.prefect.process.poll() is None:
            try:
                if not recovered:
                    schedule.recover(self.client, self.deployment)
                run = schedule.claim(self.client, self.deployment)
                recovered, away = True, False
                if run:
                    self._run(run)
                    continue
            except ObjectNotFound:  # someone deleted the run
                pass
            except httpx.HTTPError as error:
                if not away and not self.prefect.process:
                    reason = f"{server.trouble(error)} The schedule goes on when it is back."
                    self._report(reason)
                    self.tell(reason)
                recovered, away = False, True
            time.sleep(get_current_settings().runner.poll_frequency)
        raise DrmError(f"Prefect's server has stopped. {server.log_file()} may say why.")

    def _run(self, run: FlowRun) -> None:
        try:
            self.settings = configuration.load(self.config)
        except DrmError as error:  # the flow would not know whom to tell
            self._fail(run, Failed(message=str(error)))
            return
        try:
            status = self._execute(run)
        except KeyboardInterrupt:
            self._postpone(run)
            raise
        state = self._state(run)
        if status is None:
            self._close(run, Cancelled(message="The run was cancelled in Prefect."))
        elif state.is_final():
            self._tell_state(state)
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

    def _postpone(self, run: FlowRun) -> None:
        with suppress(httpx.HTTPError, ObjectNotFound):
            if not self._state(run).is_final():
                self.client.create_flow_run_from_deployment(self.deployment)
                self._close(run, Cancelled(message="The next `drm serve` makes up for this run."))

    def _fail(self, run: FlowRun, state: State) -> None:
        self._report(str(state.message))
        publish_failure(self.config, str(state.message))
        self._close(run, state)

    def _report(self, reason: str) -> None:
        with suppress(DrmError):
            self.settings = configuration.load(self.config)
        failure.report(self.settings, reason)

    def _close(self, run: FlowRun, state: State) -> None:
        schedule.close(self.client, run, state)
        self._tell_state(state)

    def _tell_state(self, state: State) -> None:
        message = re.sub(r"^Flow run encountered an exception: \w+: ", "", str(state.message))
        self.tell(f"{state.timestamp:%Y-%m-%d %H:%M} UTC, {state.name}: {message}")

    def _state(self, run: FlowRun) -> State:
        state = self.client.read_flow_run(run.id).state
        assert state
        return state
