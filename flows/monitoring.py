"""The monitoring flow: ingest, refit, check, compare, persist, alert, report."""

from prefect import flow
from prefect.utilities.annotations import opaque

from drm import config as configuration
from drm.monitor.run import Outcome, failure_reported

from . import tasks
from .analysis import analysis
from .ingestion import ingestion
from .publishing import publish


@flow(name="drm-monitoring", persist_result=False)
def monitoring(config: str | None = None, dask: str | None = None) -> Outcome:
    """One whole run. `config` is the path of drm.toml; `dask` is "local" or an address."""
    settings = configuration.load(config)
    with failure_reported(settings):
        receipts = ingestion(config)
        record = analysis(config, dask)
        with tasks.connect(settings) as database:
            delivery = tasks.alert(database, settings)
            report = tasks.report(database, settings, opaque(record.results))
    outcome = Outcome(receipts, record.results, record.alerts, delivery, report)
    publish(outcome)
    return outcome
