"""The monitoring flow: ingest, refit, check, compare, persist, alert, report."""

from pathlib import Path

from prefect import flow

from drm.monitor.run import Outcome

from . import tasks
from .analysis import analysis
from .failure import guarded, report_crash
from .ingestion import ingestion
from .publishing import failure_published, publish


@flow(name="drm-monitoring", persist_result=False, on_crashed=[report_crash])
def monitoring(config: str | Path | None = None, dask: str | None = None) -> Outcome:
    """One whole run. `config` is the path of drm.toml; `dask` is "local" or an address."""
    with failure_published(config), guarded(config) as settings:
        receipts = ingestion(config)
        record = analysis(config, dask)
        delivery = tasks.alert(settings)
        report = tasks.report(settings, record.records)
        return publish(config, Outcome(record.records, record.raised, receipts, delivery, report))
