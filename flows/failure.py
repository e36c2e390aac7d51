"""Reporting a failure exactly once, however the flows are nested, and with no secret in it."""

from collections.abc import Iterator
from contextlib import contextmanager, nullcontext, suppress
from contextvars import ContextVar
from datetime import datetime
from pathlib import Path
from typing import Any
from uuid import UUID

import httpx
from prefect import get_client
from prefect.context import FlowRunContext
from prefect.exceptions import ObjectNotFound
from prefect.settings import get_current_settings
from pydantic import SecretStr

from drm.alerts import delivery
from drm.domain.redaction import scrub
from drm.errors import DrmError
from drm.monitor.run import failure_reported
from drm.monitor.time_limit import killed_after, over_time_message
from drm.settings import Alerts, Settings
from drm.settings import config as configuration

from .progress import progress_logged
from .publishing import publish_failure

_reporting = ContextVar("reporting", default=False)


class UnexpectedError(DrmError):
    """An exception from a library, with passwords removed so that Prefect can store its text."""


@contextmanager
def flow_settings(config: str | Path | None) -> Iterator[Settings]:
    """Load a flow's settings, and yield them to a `with` block that holds the flow's body.

    Within the block, progress is logged to Prefect. If the block fails, the failure is recorded in
    the database and an alert is sent.
    """
    try:
        settings = _load(config)
        with progress_logged(), reported_once(settings), server_errors_explained():
            yield settings
    except DrmError as error:  # Prefect pickles it to disk, and its causes may quote a password
        error.__cause__ = error.__context__ = None
        raise


@contextmanager
def reported_once(settings: Settings) -> Iterator[None]:
    """If the `with` block fails, record the failure and send an alert about it.

    When these blocks are nested, only the outermost reports, so that one failure gives one alert.
    """
    outermost = not _reporting.get()
    token = _reporting.set(True)
    try:
        with failure_reported(settings) if outermost else nullcontext():
            yield
    except UnexpectedError as error:
        if outermost:
            raise DrmError(f"The run failed. {error}") from None
        raise
    finally:
        _reporting.reset(token)


def report(settings: Settings, reason: str) -> None:
    """Record and alert a failure from outside the flow, such as a process that was killed."""
    with suppress(DrmError), failure_reported(settings):
        raise DrmError(reason)


def report_crash(flow: Any, flow_run: Any, state: Any) -> None:
    """Record and alert a killed run. A worker calls this Prefect hook from another process."""
    if flow_run.deployment_id:  # without one, a person started the run and pressed Ctrl-C
        config, reason = flow_run.parameters.get("config"), f"It crashed. {scrub(state.message)}"
        with suppress(DrmError):
            settings = _load(config)
            if _seconds_run(flow_run.id, state.timestamp) >= 60 * settings.time_limit_minutes:
                reason = over_time_message(settings)
            report(settings, reason)
        publish_failure(config, reason)


def _seconds_run(flow_run_id: UUID, until: datetime) -> float:
    """Return how many seconds a flow run had lasted at `until`, or 0 if that is unknown.

    The server is asked, because the run object that Prefect passes to a hook has no start time.
    """
    with suppress(httpx.HTTPError, ObjectNotFound), get_client(sync_client=True) as client:
        return (until - (client.read_flow_run(flow_run_id).start_time or until)).total_seconds()
    return 0


@contextmanager
def deployment_time_limit(settings: Settings) -> Iterator[None]:
    """Kill this process if the `with` block exceeds the time limit in a deployed flow run.

    A hung run would otherwise hold the database's lock, and block the deployment's later runs,
    which run one at a time. The scheduler or worker that started the process reports the failure.
    """
    context = FlowRunContext.get()
    is_deployed = context and context.flow_run and context.flow_run.deployment_id
    with killed_after(60 * settings.time_limit_minutes) if is_deployed else nullcontext():
        yield


@contextmanager
def server_errors_explained() -> Iterator[None]:
    """Turn a failed request to Prefect's server into a clear error."""
    try:
        yield
    except httpx.HTTPError as error:
        raise server_error(error) from None


def server_error(error: Exception) -> DrmError:
    """Return an error that says why Prefect's server cannot be used."""
    answered = isinstance(error, httpx.HTTPStatusError) and error.response.status_code
    what = f"answers with status {answered}" if answered else "does not answer"
    advice = "Check it and PREFECT_API_URL"
    if answered in (httpx.codes.UNAUTHORIZED, httpx.codes.FORBIDDEN):
        advice = (
            "It wants a login: set PREFECT_API_AUTH_STRING to its name:password, or "
            "PREFECT_API_KEY for Prefect Cloud"
        )
    return DrmError(
        f"Prefect's server at {server_address()} {what}. {advice}; "
        "`drm run --direct` needs no server."
    )


def server_address() -> str:
    """The address of Prefect's server, without the password that its URL may hold."""
    url = httpx.URL(get_current_settings().api.url or "")
    return f"{url.scheme}://{url.netloc.decode()}"


def _load(config: str | Path | None) -> Settings:
    """Load the settings. If they are invalid, send a failure alert and raise the error.

    The alert goes to the URLs in DRM_ALERT_URLS, since those in the settings file cannot be read.
    """
    try:
        settings = configuration.load(config)
        configuration.require_workspace(configuration.find(config), settings)
    except DrmError as error:
        if not _reporting.get():
            urls = dict.fromkeys(configuration.urls_from_environment())
            fallback = Settings(alerts=Alerts(urls=tuple(map(SecretStr, urls))))
            delivery.send_failure(str(error), fallback)
        raise
    return settings
