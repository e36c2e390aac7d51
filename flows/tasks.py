"""The steps of a run as Prefect tasks. The flows hand them values, which Prefect does not store."""

from collections.abc import Callable
from typing import Any

from prefect import task
from prefect.cache_policies import NO_CACHE

from drm.alerts import delivery
from drm.errors import StoreError
from drm.monitor import check as checking
from drm.monitor import evaluation, ingestion, loading, reporting
from drm.monitor import persist as persisting
from drm.monitor import refit as refitting
from drm.store.database import Database

RETRY_DELAYS = [2.0, 10.0]


def _may_pass(_task: Any, _run: Any, state: Any) -> bool:
    """A database that is restarting, or a drive that is away for a moment."""
    return isinstance(state.data, StoreError | OSError)


def _step(name: str, function: Callable[..., Any]) -> Any:
    # With a cache, Prefect would skip a repeated step that writes.
    return task(
        function,
        name=name,
        cache_policy=NO_CACHE,
        persist_result=False,
        retries=len(RETRY_DELAYS),
        retry_delay_seconds=RETRY_DELAYS,
        retry_condition_fn=_may_pass,
    )


def _connect(settings: Any) -> Database:
    return Database(settings)


connect = _step("connect", _connect)
ingest = _step("ingest", ingestion.ingest_inbox)
survey = _step("survey", persisting.survey)
load = _step("load", loading.Loader.load)
refit = _step("refit", refitting.refit)
check = _step("check", checking.check)
compare = _step("compare", evaluation.compare)
evaluate = _step("evaluate", evaluation.evaluate)
persist = _step("persist", persisting.persist)
alert = _step("alert", delivery.deliver)
report = _step("report", reporting.leave_report)
