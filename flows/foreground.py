"""Running the monitoring flow for someone who is watching, with Prefect's own lines kept away."""

import logging
import os
from pathlib import Path

from drm.monitor.run import Outcome
from drm.settings import Settings

log = logging.getLogger("drm.progress")


def run_flow(path: Path | None, settings: Settings, dask: str | None) -> Outcome:
    os.environ.setdefault("PREFECT_LOGGING_HANDLERS_CONSOLE_LEVEL", "CRITICAL")
    log.info("Starting Prefect, which can take half a minute (--direct runs without it)")
    from .monitoring import monitoring

    return monitoring(str(path) if path else None, dask)
