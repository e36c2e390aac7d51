"""Turning a step of a run into a Prefect task."""

import functools
import logging
from collections.abc import Callable
from typing import Any, ParamSpec, TypeVar

from prefect import Task, task
from prefect.cache_policies import NO_CACHE
from prefect.settings import get_current_settings
from prefect.utilities.annotations import opaque

from drm.errors import DrmError, StoreError, explain

from .failure import UnexpectedError

log = logging.getLogger("drm.progress")

P = ParamSpec("P")
R = TypeVar("R")


class TransientError(UnexpectedError):
    """An error that is worth retrying, such as a network drive that is briefly unreachable."""


def retry_delays() -> list[float]:
    """The seconds to wait before each retry: Prefect's setting, or else our default."""
    chosen = get_current_settings().tasks.default_retry_delay_seconds or [2.0, 10.0, 30.0]
    return chosen if isinstance(chosen, list) else [float(chosen)]


def as_task(function: Callable[..., R], *, retried: bool = False) -> "Task[..., R]":
    """Make a Prefect task that is never cached, and whose errors hold no secret."""

    @functools.wraps(function)
    def safely(*arguments: Any, **keywords: Any) -> R:
        try:
            return function(*arguments, **keywords)
        except DrmError:
            raise
        except Exception as error:  # Prefect stores an error's text, which may quote a password
            kind = TransientError if isinstance(error, OSError) else UnexpectedError
            raise kind(explain(error)) from None

    delays = retry_delays() if retried else []
    make = task(
        cache_policy=NO_CACHE,  # with a cache, Prefect would skip a repeated step that writes
        persist_result=False,
        retries=len(delays),
        retry_delay_seconds=delays or 0,
        retry_condition_fn=_is_transient,
    )
    return make(safely)


def named(task: "Task[..., R]", subject: str = "") -> "Task[..., R]":
    """Return a copy of a task whose runs are named "<task name> <subject>" in Prefect."""
    name = f"{task.name} {subject}".strip()
    return task.with_options(task_run_name=lambda: name)  # as text, it would be a template


def step(
    function: Callable[P, R],
    subject: Callable[P, str] | None = None,
    *,
    retried: bool = False,
) -> Callable[P, R]:
    """Wrap a function to run as a task, whose arguments Prefect neither inspects nor stores.

    If `subject` is given, it is called with the same arguments as `function`. Its result is
    appended to the task's name to make the name of that task run.
    """
    run = as_task(function, retried=retried)

    def call(*arguments: P.args, **keywords: P.kwargs) -> R:
        about = subject(*arguments, **keywords) if subject else ""
        return named(run, about)(*map(opaque, arguments), **keywords)

    return call


def retried_step(function: Callable[P, R]) -> Callable[P, R]:
    """Like `step`, but retried after a transient error. The function must be safe to repeat."""
    return step(function, retried=True)


def _is_transient(_task: Any, _run: Any, state: Any) -> bool:
    transient = isinstance(state.data, StoreError | TransientError)
    if transient:
        log.info("%s. Trying again", str(state.data).rstrip("."))
    return transient
