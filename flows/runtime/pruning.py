"""Delete Prefect's records of drm's old runs, on a server that drm started.

Prefect's own pruning never runs on a temporary server, and would take other flows' runs too.
"""

from contextlib import suppress
from datetime import UTC, datetime
from uuid import UUID

import httpx
from prefect import get_client
from prefect.client.orchestration import SyncPrefectClient
from prefect.client.schemas.filters import ArtifactFilter, FlowFilter, FlowRunFilter
from prefect.exceptions import ObjectNotFound
from prefect.settings import get_current_settings

from ..monitoring import monitoring
from .server import Server

_MAX_DELETIONS = 20  # a backlog is worked off over many runs, so that none waits long


def prune(server: Server) -> None:
    """Delete the monitoring runs that are older than Prefect's retention period."""
    if not server.process:
        return
    kept_for = get_current_settings().server.services.db_vacuum.retention_period
    ours = FlowFilter.model_validate({"name": {"any_": [monitoring.name]}})
    old = FlowRunFilter.model_validate(
        {
            "expected_start_time": {"before_": datetime.now(UTC) - kept_for},
            "state": {"type": {"not_any_": ["SCHEDULED", "PAUSED"]}},
            "parent_task_run_id": {"is_null_": True},  # else it is part of another flow's run
        }
    )
    # Whatever fails here is tried again before the next run.
    with suppress(httpx.HTTPError, ObjectNotFound), get_client(sync_client=True) as client:
        for run in client.read_flow_runs(flow_filter=ours, flow_run_filter=old)[:_MAX_DELETIONS]:
            _delete(client, run.id)


def _delete(client: SyncPrefectClient, run: UUID) -> None:
    """Delete a run with its subflows and artifacts. Prefect then deletes its tasks and logs."""
    subflows = FlowRunFilter.model_validate({"parent_flow_run_id": {"any_": [run]}})
    for subflow in client.read_flow_runs(flow_run_filter=subflows):
        _delete(client, subflow.id)
    artifacts = ArtifactFilter.model_validate({"flow_run_id": {"any_": [run]}})
    for artifact in client.read_artifacts(artifact_filter=artifacts):
        client.delete_artifact(artifact.id)
    client.delete_flow_run(run)
