"""The flows for someone at a terminal, with Prefect's own lines kept away.

Prefect is imported late, since it takes seconds and sets up its log as it loads.
"""

from collections.abc import Callable
from pathlib import Path

from drm.monitor.run import Outcome, failure_reported
from drm.settings import Settings
from drm.store.database import Database

from . import cluster, environment


def run_flow(path: Path | None, settings: Settings, dask: str | None) -> Outcome:
    with failure_reported(settings):
        _prepare(settings)
        if dask:
            cluster.require_dask(dask)
        from . import failure, server

    with failure.reported(settings), server.running():
        from .monitoring import monitoring

        return monitoring(str(path) if path else None, dask)


def serve_flow(
    path: Path, settings: Settings, cron: str, port: int | None, tell: Callable[[str], None]
) -> None:
    """Run the flow on a schedule, until KeyboardInterrupt."""
    with failure_reported(settings):
        _prepare(settings)
        from . import serving

    serving.serve(path, settings, cron, port, tell)


def _prepare(settings: Settings) -> None:
    with Database(settings):  # nobody should wait for Prefect to learn that this fails
        environment.silence()
