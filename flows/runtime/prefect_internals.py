"""Every use of Prefect beyond its documented interface. Check these when upgrading Prefect."""

import asyncio
from datetime import datetime
from typing import Any

from prefect.events.worker import EventsWorker
from prefect.logging.handlers import APILogWorker

ENGINE_MODULE = "prefect.engine"  # `python -m prefect.engine ID` executes that flow run


def flush_logs_and_events(seconds: float) -> None:
    """Wait until Prefect's background threads have sent all logs and events to the server."""
    APILogWorker.drain_all(seconds)
    EventsWorker.drain_all(seconds)


def next_cron_time(cron: str, timezone: str) -> datetime:
    """Return when a cron schedule next fires, computed by the code that Prefect's server uses.

    Raises IndexError if it never fires.
    """
    from prefect.server.schemas.schedules import CronSchedule

    return asyncio.run(CronSchedule(cron=cron, timezone=timezone).get_dates(n=1))[0]


def server_app(*, temporary: bool) -> Any:
    """Return Prefect's server as an ASGI application.

    A `temporary` server has no web interface and does not schedule runs.
    """
    from prefect.server.api.server import create_app

    return create_app(ephemeral=temporary, final=True)
