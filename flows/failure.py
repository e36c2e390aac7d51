"""Reporting a failure exactly once, however the flows are nested, and with no secret in it."""

from collections.abc import Iterator
from contextlib import contextmanager, nullcontext, suppress
from contextvars import ContextVar
from pathlib import Path
from typing import Any

from pydantic import SecretStr

from drm.alerts import delivery
from drm.domain.redaction import scrub
from drm.errors import DrmError
from drm.monitor.run import failure_reported
from drm.settings import Alerts, Settings
from drm.settings import config as configuration

from . import server
from .publishing import publish_failure

_watched = ContextVar("watched", default=False)


class Unexpected(DrmError):
    """An error from other code, in words that are safe for Prefect to store."""


@contextmanager
def guarded(config: str | Path | None) -> Iterator[Settings]:
    """The settings of a flow, whose failure is reported."""
    try:
        settings = _load(config)
        with reported(settings), server.explained():
            yield settings
    except DrmError as error:  # Prefect pickles it to disk, and its causes may quote a password
        error.__cause__ = error.__context__ = None
        raise


@contextmanager
def reported(settings: Settings) -> Iterator[None]:
    """StoredRun and alert a failure, unless an enclosing block will."""
    outermost = not _watched.get()
    token = _watched.set(True)
    try:
        with failure_reported(settings) if outermost else nullcontext():
            yield
    except Unexpected as error:
        if outermost:
            raise DrmError(f"The run failed. {error}") from None
        raise
    finally:
        _watched.reset(token)


def report(settings: Settings, reason: str) -> None:
    """StoredRun and alert a failure that the flow itself could not."""
    with suppress(DrmError), failure_reported(settings):
        raise DrmError(reason)


def report_crash(flow: Any, flow_run: Any, state: Any) -> None:
    """Prefect's hook for a run that was killed. A worker calls it from another process."""
    if flow_run.deployment_id:  # otherwise someone is watching, who pressed Ctrl-C
        config, reason = flow_run.parameters.get("config"), f"It crashed. {scrub(state.message)}"
        with suppress(DrmError):
            report(_load(config), reason)
        publish_failure(config, reason)


def _load(config: str | Path | None) -> Settings:
    """The settings. If they are wrong, DRM_ALERT_URLS is all that there is to tell."""
    try:
        settings = configuration.load(config)
        configuration.require_workspace(configuration.find(config), settings)
    except DrmError as error:
        if not _watched.get():
            urls = dict.fromkeys(configuration.urls_from_environment())
            fallback = Settings(alerts=Alerts(urls=tuple(map(SecretStr, urls))))
            delivery.send_failure(str(error), fallback)
        raise
    return settings
