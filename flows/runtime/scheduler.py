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
from drm.monitor.time_limit import over_time_message
from drm.settings import Settings
from drm.settings import config as configuration

from .. import failure
from ..naming import deployment_name
from ..publishing import publish_failure
from . import child_process, deployment, prefect_internals, pruning, server
from .schedules import Cron, ScheduleOptions, describe


def serve(
    config: Path,
    settings: Settings,
    options: ScheduleOptions,
    port: int | None,
    tell: Callable[[str], None],
) -> None:
    """Deploy the workspace's flow and carry out its runs, until an error or KeyboardInterrupt."""
    options.check()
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
        with failure_reported(settings), failure.server_errors_explained():
            prefect = stack.enter_context(server.running(port or server.USUAL_PORT))
            client = stack.enter_context(get_client(sync_client=True))
            deployment_id = deployment.create(client, config, options)
        tell(f"Prefect is at {prefect.address}, with the deployment {name}.")
        _Scheduler(config, settings, prefect, client, deployment_id, tell).run_for_ever()


@dataclass
class _Scheduler:
    """Polls Prefect for the deployment's due runs, and executes them one at a time."""

    config: Path
    settings: Settings  # the last that could be read
    prefect: server.Server
    client: SyncPrefectClient
    deployment_id: UUID
    tell: Callable[[str], None]
    schedules: list[Cron | None] | None = None  # those last announced

    def run_for_ever(self) -> None:
        try:
            self._poll()
        except Exception as error:
            reason = f"The schedule has ended. {explain(error)}"
            self._report(reason)
            raise DrmError(reason) from None

    def _poll(self) -> None:
        """Keep polling for due runs and executing them.

        Raises DrmError if a Prefect server that drm started has stopped. If the user's own server
        is unreachable, that is reported and polling goes on, since it may come back.
        """
        recovered = server_down = False
        while not self.prefect.process or self.prefect.process.poll() is None:
            try:
                self._announce_schedule()
                if not recovered:
                    deployment.recover(self.client, self.deployment_id)
                run = deployment.claim(self.client, self.deployment_id)
                recovered, server_down = True, False
                if run:
                    pruning.prune(self.prefect)
                    self._run(run)
                    continue
            except ObjectNotFound:  # someone deleted the run
                pass
            except httpx.HTTPError as error:
                if not server_down and not self.prefect.process:
                    reason = f"{failure.server_error(error)} The schedule goes on when it is back."
                    self._report(reason)
                    self.tell(reason)
                recovered, server_down = False, True
            time.sleep(get_current_settings().runner.poll_frequency)
        raise DrmError(f"Prefect's server has stopped. {server.log_file()} may say why.")

    def _announce_schedule(self) -> None:
        """Print the time of the next run, on the first call and whenever the schedule changes."""
        schedules = deployment.active_schedules(self.client, self.deployment_id)
        if schedules != self.schedules:
            self.schedules = schedules
            self.tell(describe(schedules))

    def _run(self, run: FlowRun) -> None:
        """Execute one flow run in a child process, and print how it ended.

        If the flow could not record its own end, as after a crash, a timeout or a cancellation, its
        final state is set here.
        """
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
        except TimeoutExpired:
            self._fail(run, Failed(name="TimedOut", message=over_time_message(self.settings)))
            return
        state = self._state(run)
        if status is None:
            self._close(run, Cancelled(message="The run was cancelled in Prefect."))
        elif state.is_final():
            self._print_state(state)
        elif state.is_paused() or state.is_scheduled():  # suspended, and perhaps resumed by now
            deployment.close_subflows(self.client, run, Cancelled(message="The run was suspended."))
            self.tell("The run was suspended in Prefect. It starts again when it is resumed there.")
        else:
            how = f"was killed by signal {-status}" if status < 0 else f"ended with status {status}"
            self._fail(run, Crashed(message=f"Its process {how}. {server.log_file()} may say why."))

    def _execute(self, run: FlowRun) -> int | None:
        """Start the run's process and return its exit status, or None if it was cancelled.

        Raises TimeoutExpired, with the process killed, if the run passes its time limit.
        """
        deadline = time.monotonic() + 60 * self.settings.time_limit_minutes
        poll_seconds = get_current_settings().runner.poll_frequency
        with server.start_child(prefect_internals.ENGINE_MODULE, str(run.id)) as process:
            while (left := deadline - time.monotonic()) > poll_seconds:
                with suppress(TimeoutExpired):
                    return child_process.wait(process, poll_seconds)
                state = self._state(run)
                if state.is_cancelling() or state.is_cancelled():
                    return None
            return child_process.wait(process, left)

    def _postpone(self, run: FlowRun) -> None:
        """Cancel an interrupted run, and schedule a replacement for the next `drm serve`."""
        with suppress(httpx.HTTPError, ObjectNotFound):
            if not self._state(run).is_final():
                self.client.create_flow_run_from_deployment(self.deployment_id)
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
        deployment.close(self.client, run, state)
        self._print_state(state)

    def _print_state(self, state: State) -> None:
        message = re.sub(r"^Flow run encountered an exception: \w+: ", "", str(state.message))
        self.tell(f"{state.timestamp:%Y-%m-%d %H:%M} UTC, {state.name}: {message}")

    def _state(self, run: FlowRun) -> State:
        state = self.client.read_flow_run(run.id).state
        assert state
        return state
