"""The entry points of `drm run` and `drm serve`, which keep Prefect's log off the terminal.

Prefect is imported late, since it takes seconds and sets up its log as it loads.
"""

from collections.abc import Callable
from pathlib import Path

from drm.monitor.report_folder import free_space
from drm.monitor.run import Outcome, failure_reported
from drm.monitor.time_limit import time_limited
from drm.settings import Settings
from drm.store.database import Database

from .. import dask_cluster, environment


def run_flow(path: Path | None, settings: Settings, dask: str | None) -> Outcome:
    """Run the monitoring flow once, on the configured server or a temporary one."""
    with failure_reported(settings):
        _prepare(settings)
        if dask:
            dask_cluster.require_dask(dask)
        from .. import failure
        from . import server

    with failure.reported_once(settings), time_limited(settings), server.running() as prefect:
        from ..monitoring import monitoring
        from .pruning import prune

        prune(prefect)
        return monitoring(str(path) if path else None, dask)


def serve_flow(
    path: Path,
    settings: Settings,
    cron: str | None,
    timezone: str | None,
    port: int | None,
    tell: Callable[[str], None],
) -> None:
    """Run the flow on a schedule, until KeyboardInterrupt."""
    with failure_reported(settings):
        _prepare(settings)
        from . import scheduler
        from .schedules import ScheduleOptions

    scheduler.serve(path, settings, ScheduleOptions(cron, timezone), port, tell)


def _prepare(settings: Settings) -> None:
    """Check that the database opens before the slow start of Prefect, and silence its log."""
    free_space(settings)
    with Database(settings):
        environment.silence()
