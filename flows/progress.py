"""Sending drm's progress log to Prefect, where it shows on the page of the run or task."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager

from prefect.context import FlowRunContext, TaskRunContext
from prefect.logging.handlers import APILogHandler

log = logging.getLogger("drm.progress")

_handler = APILogHandler()
_handler.addFilter(lambda _: bool(FlowRunContext.get() or TaskRunContext.get()))


@contextmanager
def progress_logged() -> Iterator[None]:
    """Forward drm's progress log to Prefect for the duration of a `with` block.

    Nested use, as in a subflow, does not send the lines twice.
    """
    if _handler in log.handlers:
        yield
        return
    level = log.level
    log.setLevel(level or logging.INFO)
    log.addHandler(_handler)
    try:
        yield
    finally:
        log.removeHandler(_handler)
        log.setLevel(level)
