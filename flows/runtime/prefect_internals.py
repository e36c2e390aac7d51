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
    """A schedule's next time, as the server works it out. IndexError if it has none."""
    from prefect.server.schemas.schedules import CronSchedule

    return asyncio.run(CronSchedule(cron=cron, timezone=timezone).get_dates(n=1))[0]


def server_app(*, temporary: bool) -> Any:
    """Prefect's server as an ASGI application. A temporary one has no pages and no scheduler."""
    from prefect.server.api.server import create_app

    return create_app(ephemeral=temporary, final=True)
