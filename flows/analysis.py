"""The analysis flow."""

from pathlib import Path

from prefect import flow

from drm.monitor.analysis.evaluation import Evaluation, gather
from drm.monitor.analysis.loading import LoadedPool, Loader
from drm.monitor.analysis.pools import Pool
from drm.monitor.run import analysis_steps
from drm.monitor.stored_results import StoredRun
from drm.settings import Settings
from drm.store.database import Database

from . import tasks
from .dask_cluster import evaluate_on_dask
from .failure import flow_settings
from .naming import flow_run_name
from .publishing import final_state
from .steps import retried_step


@flow(
    name="drm-analysis",
    description="Fits the model to the data that changed, checks it, and stores the run.",
    flow_run_name=flow_run_name,
    persist_result=False,
)
def analysis(config: str | Path | None = None, dask: str | None = None) -> StoredRun:
    """Refit each pool that changed, check and compare its samples, and store the run.

    The alerts that it raises are stored, and the next `monitoring` run delivers them.

    Args:
        config: The settings file. By default DRM_CONFIG, or drm.toml in the current folder.
        dask: Where to fit the model: "local" for a Dask cluster on this machine, or the address
            of a Dask scheduler. By default it is fitted in the flow's own process.

    Returns:
        The stored run. `results` holds what it stored, and `alerts` the alerts that it raised.

    Raises:
        drm.errors.DrmError: If the run fails. The failure has then been recorded and alerted.

    Examples:
        >>> analysis("drm.toml").results.run["id"]  # doctest: +SKIP
        1
    """
    with flow_settings(config) as settings:
        stored = analyse(settings, dask)
    reasons = [pool.reason for pool in stored.records.pools if pool.reason]
    reasons += [notice.text for notice in stored.records.run.notices if notice.kind == "unmatched"]
    return final_state(stored, complete=not reasons, message=" ".join(reasons))


# The whole analysis is retried, not just the failed step. A database that restarted has released
# the lock, so the earlier survey of the pools may be out of date.
@retried_step
def analyse(settings: Settings, dask: str | None) -> StoredRun:
    """Run the analysis, with each of its steps as a task."""

    def evaluate(pools: list[Pool]) -> list[Evaluation]:
        loader = Loader(database)
        loaded = (tasks.load(loader, pool) for pool in pools)
        return evaluate_on_dask(dask, loaded) if dask and pools else list(map(_evaluate, loaded))

    with Database(settings) as database:
        return analysis_steps(
            database, settings, survey=tasks.survey, evaluate=evaluate, persist=tasks.persist
        )


def _evaluate(specimens: LoadedPool) -> Evaluation:
    fitted = tasks.refit(specimens)
    return gather(fitted, tasks.check(fitted), tasks.compare(fitted))
