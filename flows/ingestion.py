"""The ingestion flow."""

from pathlib import Path

from prefect import flow

from drm.monitor.intake.receive import Receipt

from . import tasks
from .failure import guarded
from .publishing import ended


@flow(name="drm-ingestion", persist_result=False)
def ingestion(config: str | Path | None = None) -> list[Receipt]:
    """Store the new files of the inbox. `config` is the path of drm.toml."""
    with guarded(config) as settings:
        receipts = tasks.ingest(settings)
    refused = [receipt.text for receipt in receipts if receipt.status == "refused"]
    return ended(receipts, complete=not refused, message=" ".join(refused))
