"""The monitoring flow: ingest, refit, check, compare, persist, alert, report."""

from pathlib import Path

from prefect import flow

from drm.alerts.destinations import configured
from drm.monitor.run import Outcome, run_steps

from . import tasks
from .analysis import analysis
from .failure import deployment_time_limit, flow_settings, report_crash
from .ingestion import ingestion
from .naming import flow_run_name
from .publishing import failure_published, publish


@flow(
    name="drm-monitoring",
    description="Reads the inbox, checks the lumber, sends alerts and writes the report.",
    flow_run_name=flow_run_name,
    persist_result=False,
    on_crashed=[report_crash],
)
def monitoring(config: str | Path | None = None, dask: str | None = None) -> Outcome:
    """Make one whole run: ingest the inbox, analyse, deliver the alerts and write the report.

    Args:
        config: The settings file. By default DRM_CONFIG, or drm.toml in the current folder.
        dask: Where to fit the model: "local" for a Dask cluster on this machine, or the address
            of a Dask scheduler. By default it is fitted in the flow's own process.

    Returns:
        An outcome. `complete` says that every file was read, every result computed and every
        alert delivered, and `failing` that a failure is new or still open. `results` holds what
        the run stored, and `alerts` the alerts that it raised.

    Raises:
        drm.errors.DrmError: If the run fails. The failure has then been recorded and alerted.

    Examples:
        >>> outcome = monitoring("drm.toml")  # doctest: +SKIP
        >>> outcome.complete, outcome.failing  # doctest: +SKIP
        (True, False)
    """
    with (
        failure_published(config),
        flow_settings(config) as settings,
        deployment_time_limit(settings),
    ):
        outcome = run_steps(
            ingest=lambda: ingestion(config),
            analyse=lambda: analysis(config, dask),
            alert=lambda stored: tasks.alert(settings, stored, configured(settings)),
            report=lambda stored: tasks.report(settings, stored.records),
        )
        return publish(config, outcome)
