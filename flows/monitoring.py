"""The monitoring flow: ingest, refit, check, compare, persist, alert, report."""

from pathlib import Path

from prefect import flow

from drm.alerts.destinations import configured
from drm.monitor.run import Outcome, run_steps

from . import tasks
from .analysis import analysis
from .failure import flow_settings, report_crash, time_limited
from .ingestion import ingestion
from .publishing import failure_published, publish


@flow(name="drm-monitoring", persist_result=False, on_crashed=[report_crash])
def monitoring(config: str | Path | None = None, dask: str | None = None) -> Outcome:
    """Make one whole run: ingest the inbox, analyse, deliver the alerts and write the report.

    Parameters
    ----------
    config : str or Path, optional
        The settings file. By default DRM_CONFIG, or drm.toml in the current folder.
    dask : str, optional
        Where to fit the pools: "local" for a Dask cluster on this machine, or the address of a
        Dask scheduler. By default they are fitted in this process.

    Returns
    -------
    Outcome
        `complete` says that nothing was refused, left unevaluated or left undelivered, and
        `failing` that a failure is new or still stands. `results` holds what the run stored, and
        `alerts` the alerts that it raised.

    Raises
    ------
    drm.errors.DrmError
        If the run fails. The failure has then been recorded and alerted.

    Examples
    --------
    >>> outcome = monitoring("drm.toml")  # doctest: +SKIP
    >>> outcome.complete, outcome.failing  # doctest: +SKIP
    (True, False)
    """
    with failure_published(config), flow_settings(config) as settings, time_limited(settings):
        outcome = run_steps(
            ingest=lambda: ingestion(config),
            analyse=lambda: analysis(config, dask),
            alert=lambda _: tasks.alert(settings, configured(settings)),
            report=lambda stored: tasks.report(settings, stored.records),
        )
        return publish(config, outcome)
