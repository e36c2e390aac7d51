"""Manage a workspace's Prefect deployment, and pick up its flow runs when they are due."""

from datetime import UTC, datetime
from pathlib import Path
from typing import Any
from uuid import UUID

from prefect.client.orchestration import SyncPrefectClient
from prefect.client.schemas.actions import DeploymentUpdate
from prefect.client.schemas.filters import FlowRunFilter
from prefect.client.schemas.objects import FlowRun
from prefect.client.schemas.schedules import CronSchedule
from prefect.exceptions import ObjectNotFound
from prefect.states import Cancelled, Crashed, Pending, State
from prefect.types.entrypoint import EntrypointType

import drm
from drm.errors import DrmError

from ..monitoring import monitoring
from ..naming import deployment_name
from .schedules import Cron, ScheduleOptions


def create(client: SyncPrefectClient, config: Path, options: ScheduleOptions) -> UUID:
    """Create or update the workspace's Prefect deployment, and return its id.

    Changes that someone made in Prefect, such as to the schedule, are kept unless --cron or
    --timezone replaces them. No concurrency limit is set on the server, because a killed run would
    never release its slot.
    """
    name = deployment_name(config)
    try:
        existing = client.read_deployment_by_name(f"{monitoring.name}/{name}")
    except ObjectNotFound:
        existing = None
    present: list[Cron | None] = [Cron()]
    if existing:
        present = [_as_cron(entry.schedule) for entry in existing.schedules]
    cron = options.applied_to(present)
    parameters = (existing.parameters if existing else {}) | {"config": str(config)}
    if existing and not cron:
        update = DeploymentUpdate(
            version=drm.__version__,
            description=monitoring.description,
            parameters=parameters,
            parameter_openapi_schema=monitoring.parameters.model_dump_for_openapi(),
        )
        client.update_deployment(existing.id, update)
        return existing.id

    cron = cron or Cron()
    # --timezone alone moves the schedule, and leaves it switched off if someone has done that.
    is_on = not existing or options.cron is not None or bool(active_schedules(client, existing.id))
    wanted: Any = monitoring.to_deployment(
        name=name,
        schedules=[CronSchedule(cron=cron.expression, timezone=cron.timezone)],
        paused=False,
        parameters=parameters,
        version=drm.__version__,
        entrypoint_type=EntrypointType.MODULE_PATH,
    )
    deployment = wanted.apply()
    for schedule in client.read_deployment_schedules(deployment):
        if schedule.active != is_on:  # deploying again may or may not keep the switch
            client.update_deployment_schedule(deployment, schedule.id, active=is_on)
    return deployment


def active_schedules(client: SyncPrefectClient, deployment: UUID) -> list[Cron | None]:
    """Return the deployment's schedules that are switched on.

    A schedule that is not a cron expression, such as an interval, appears in the list as None.
    """
    try:
        stored = client.read_deployment(deployment)
    except ObjectNotFound:  # nothing would ever be due again
        raise DrmError("Its deployment was deleted in Prefect. Run `drm serve` again.") from None
    return [
        _as_cron(entry.schedule) for entry in stored.schedules if entry.active and not stored.paused
    ]


def _as_cron(schedule: object) -> Cron | None:
    return (
        Cron(schedule.cron, schedule.timezone or "UTC")
        if isinstance(schedule, CronSchedule)
        else None
    )


def recover(client: SyncPrefectClient, deployment: UUID) -> None:
    """Mark the runs of a killed `drm serve` as crashed, and schedule one run to replace them."""
    stranded = _open_runs(client, deployment_id={"any_": [deployment]})
    for run in stranded:
        close(client, run, Crashed(message="`drm serve` was cut off during this run."))
    if stranded:
        client.create_flow_run_from_deployment(deployment)


def close(client: SyncPrefectClient, run: FlowRun, state: State) -> None:
    """Set the final state of a run whose process is gone, and of its open subflows."""
    close_subflows(client, run, state)
    client.set_flow_run_state(run.id, state.fresh_copy(), force=True)


def close_subflows(client: SyncPrefectClient, run: FlowRun, state: State) -> None:
    for subflow in _open_runs(client, parent_flow_run_id={"any_": [run.id]}):
        client.set_flow_run_state(subflow.id, state.fresh_copy(), force=True)


def claim(client: SyncPrefectClient, deployment: UUID) -> FlowRun | None:
    """Mark the next due flow run as pending and return it, or return None if no run is due.

    If several scheduled runs were missed, all but the latest are cancelled.
    """
    now, replaced = datetime.now(UTC), "A later run takes its place."
    while True:  # the server gives the oldest page, so cancelling brings up the next
        due = client.get_scheduled_flow_runs_for_deployments([deployment], now)
        missed = [run for run in due if run.auto_scheduled][:-1]
        if not missed:
            break
        for run in missed:
            client.set_flow_run_state(run.id, Cancelled(message=replaced), force=True)
    for run in due:
        if client.set_flow_run_state(run.id, Pending()).status.value == "ACCEPT":
            return client.read_flow_run(run.id)
    return None


def _open_runs(client: SyncPrefectClient, **filters: object) -> list[FlowRun]:
    state = {"type": {"any_": ["PENDING", "RUNNING", "CANCELLING"]}}
    wanted = FlowRunFilter.model_validate({"state": state} | filters)
    runs: list[FlowRun] = []
    while page := client.read_flow_runs(flow_run_filter=wanted, offset=len(runs)):
        runs += page
    return runs
