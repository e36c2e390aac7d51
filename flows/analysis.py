"""The analysis flow."""

from prefect import flow
from prefect.utilities.annotations import opaque

from drm import config as configuration
from drm.monitor.evaluation import Evaluation, gather
from drm.monitor.loading import Loader, Specimens
from drm.monitor.persist import Record

from . import tasks


@flow(name="drm-analysis", persist_result=False)
def analysis(config: str | None = None, dask: str | None = None) -> Record:
    """Refit each pool that changed, check and compare its samples, and persist the run."""
    settings = configuration.load(config)
    with tasks.connect(settings) as database, database.exclusive():
        seen, loader = tasks.survey(database, settings), Loader(database)
        # `opaque` keeps Prefect from searching large values for futures.
        pools = (tasks.load(loader, opaque(pool)) for pool in seen.stale)
        if dask and seen.stale:
            from .cluster import evaluate_on_dask

            evaluations = evaluate_on_dask(dask, pools)
        else:
            evaluations = [_evaluate(pool) for pool in pools]
        return tasks.persist(database, settings, opaque(seen), opaque(evaluations))


def _evaluate(specimens: Specimens) -> Evaluation:
    fitted = tasks.refit(opaque(specimens))
    return gather(fitted, tasks.check(opaque(fitted)), tasks.compare(opaque(fitted)))
