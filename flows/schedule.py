"""A workspace's deployment on Prefect's server, and its runs that are due."""

import asyncio
from datetime import UTC, datetime
from pathlib import Path
from uuid import UUID

from prefect.client.orchestration import SyncPrefectClient
from prefect.client.schemas.filters import FlowRunFilter
from prefect.client.schemas.objects import FlowRun
from prefect.deployments.runner import RunnerDeployment
from prefect.exceptions import ObjectNotFound
from prefect.server.schemas.schedules import CronSchedule
from prefect.states import Cancelled, Crashed, Pending, State
from prefect.types.entrypoint import EntrypointType

import drm
from drm.errors import DrmError, UsageError

from .monitoring import monitoring
from .naming import deployment_name


def next_time(cron: str) -> datetime:
    try:
        return asyncio.run(CronSchedule(cron=cron, timezone="UTC").get_dates(n=1))[0]
    except (ValueError, IndexError):
        raise UsageError(
            f'--cron: "{cron}" is not a schedule. Give minute, hour, day, month and weekday, '
            'such as "0 6 * * *".'
        ) from None


def deploy(config: Path, cron: str) -> UUID:
    """Make the deployment, or bring it up to date and resume it.

    It has no concurrency limit on the server, where a killed run would keep its slot.
    """
    deployment = RunnerDeployment.from_flow(
        monitoring,
        name=deployment_name(config),
        cron=cron,
        paused=False,
        parameters={"config": str(config)},
        version=drm.__version__,
        entrypoint_type=EntrypointType.MODULE_PATH,
    )
    return deployment.apply()  # type: ignore[return-value]


def recover(client: SyncPrefectClient, deployment: UUID) -> None:
    """Close the runs that an earlier process left open, and run again in their place."""
    stranded = _open_runs(client, deployment_id={"any_": [deployment]})
    for run in stranded:
        close(client, run, Crashed(message="`drm serve` was cut off during this run."))
    if stranded:
        client.create_flow_run_from_deployment(deployment)


def close(client: SyncPrefectClient, run: FlowRun, state: State) -> None:
    """End a run whose process is gone, and the flows that it had called."""
    for open_run in [*_open_runs(client, parent_flow_run_id={"any_": [run.id]}), run]:
        client.set_flow_run_state(open_run.id, state.fresh_copy(), force=True)


def claim(client: SyncPrefectClient, deployment: UUID) -> FlowRun | None:
    """The next run that is due. Of several that the schedule has missed, one does for all."""
    try:
        client.read_deployment(deployment)
    except ObjectNotFound:  # nothing would ever be due again
        raise DrmError("Its deployment was deleted in Prefect. Run `drm serve` again.") from None
    now = datetime.now(UTC)
    due = client.get_scheduled_flow_runs_for_deployments([deployment], now)
    due.sort(key=lambda run: run.next_scheduled_start_time or now)
    missed = [run.id for run in due if run.auto_scheduled][:-1]
    for run in due:
        if run.id in missed:
            client.set_flow_run_state(run.id, Cancelled(message="A later run takes its place."))
        elif client.set_flow_run_state(run.id, Pending()).status.value == "ACCEPT":
            return client.read_flow_run(run.id)
    return None


def _open_runs(client: SyncPrefectClient, **of: object) -> list[FlowRun]:
    state = {"type": {"any_": ["PENDING", "RUNNING", "CANCELLING"]}}
    return client.read_flow_runs(
        flow_run_filter=FlowRunFilter.model_validate({"state": state} | of)
    )
