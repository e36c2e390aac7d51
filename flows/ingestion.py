"""The ingestion flow."""

from pathlib import Path

from prefect import flow

from drm.monitor.intake.receive import Receipt

from . import tasks
from .failure import flow_settings
from .naming import flow_run_name
from .publishing import final_state


@flow(
    name="drm-ingestion",
    description="Stores the new and changed files of the inbox.",
    flow_run_name=flow_run_name,
    persist_result=False,
)
def ingestion(config: str | Path | None = None) -> list[Receipt]:
    """Store the new files of the inbox.

    Args:
        config: The settings file. By default DRM_CONFIG, or drm.toml in the current folder.

    Returns:
        For each file, its `name`, its `status`, and a `text` that says what became of it. A file
        that is refused does not stop the others.

    Raises:
        drm.errors.DrmError: If the inbox or the database cannot be used. That has then been
            recorded and alerted.

    Examples:
        >>> [receipt.status for receipt in ingestion("drm.toml")]  # doctest: +SKIP
        ['stored', 'stored']
    """
    with flow_settings(config) as settings:
        receipts = tasks.ingest(settings)
    refused = [receipt.text for receipt in receipts if receipt.status == "refused"]
    return final_state(receipts, complete=not refused, message=" ".join(refused))
