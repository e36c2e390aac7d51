"""The ingestion flow."""

from prefect import flow

from drm import config as configuration
from drm.monitor.ingestion import Receipt

from . import tasks


@flow(name="drm-ingestion", persist_result=False)
def ingestion(config: str | None = None) -> list[Receipt]:
    """Store the new files of the inbox."""
    settings = configuration.load(config)
    with tasks.connect(settings) as database:
        return tasks.ingest(database, settings)
