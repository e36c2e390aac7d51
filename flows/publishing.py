"""Publishing a run in Prefect: its final state, a summary artifact and events for automations."""

import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, TypeVar, cast

import httpx
from prefect.artifacts import create_markdown_artifact
from prefect.events import emit_event
from prefect.states import Completed

from drm.domain.keys import SampleKey
from drm.domain.text import printable
from drm.errors import DrmError
from drm.findings.headline import headline
from drm.findings.kinds import ATTENTION
from drm.monitor.run import Outcome

from .naming import workspace_name

T = TypeVar("T")

_MOST_LINES, _MOST_CHARACTERS = 100, 2000


def final_state(value: T, *, complete: bool, message: str) -> T:
    """Return a flow's final state. Prefect records it, and gives the flow's caller `value`."""
    name = "Completed" if complete else "Incomplete"
    return cast(T, Completed(name=name, message=_line(message) or None, data=value))


def publish(config: str | Path | None, outcome: Outcome) -> Outcome:
    """Create the run's artifact and events, and end the flow as Completed or Incomplete."""
    run, found = outcome.records.run, outcome.found
    status = "completed" if outcome.complete else "incomplete"
    title = f"Run {run.id}" + ("" if outcome.complete else " is incomplete")
    summary = str(headline(found))
    problems = [*outcome.delivery.failures, *filter(None, [outcome.report.failure])]
    urgent = [finding for finding in found if finding.kind in ATTENTION]
    _leave_summary(config, title, summary, problems + [finding.message for finding in urgent])
    problems += [finding.message for finding in urgent if finding.about is None]

    for alert in outcome.alerts:
        about = {name: alert[name] for name in ("id", *SampleKey._fields)}
        kind = alert["kind"].replace(" ", "-")
        _emit(config, f"alert.{kind}", alert["message"], run=run.id, **about)
    counts = {"run": run.id, "alerts": len(outcome.alerts), "failing": outcome.failing}
    _emit(config, f"run.{status}", summary, **counts)
    message = " ".join([f"{title}.", summary, *problems])
    return final_state(outcome, complete=outcome.complete, message=message)


def publish_failure(config: str | Path | None, reason: str) -> None:
    """Publish a failed run, so that the newest artifact is not that of the last good run."""
    with suppress(httpx.HTTPError):  # the server may be what failed
        _leave_summary(config, "The run failed", reason, [])
        _emit(config, "run.failed", reason)


@contextmanager
def failure_published(config: str | Path | None) -> Iterator[None]:
    """If the block raises a `DrmError`, publish that as a failed run."""
    try:
        yield
    except DrmError as error:
        publish_failure(config, str(error))
        raise


def _leave_summary(config: str | Path | None, title: str, text: str, lines: list[str]) -> None:
    if len(lines) > _MOST_LINES:
        lines = [*lines[:_MOST_LINES], f"The report has {len(lines) - _MOST_LINES:,} more."]
    bullets = "".join(f"\n- {_as_text(line)}" for line in lines)
    markdown = f"# {title}\n\n{_as_text(text)}\n{bullets}"
    create_markdown_artifact(markdown, key=f"drm-{workspace_name(config)}", description=title)


def _emit(config: str | Path | None, event: str, message: str, **payload: Any) -> None:
    resource = {"prefect.resource.id": f"drm.workspace.{workspace_name(config)}"}
    emit_event(f"drm.{event}", resource, payload={"message": _line(message), **payload})


def _line(text: str) -> str:
    return printable(" ".join(text.split()))[:_MOST_CHARACTERS]


def _as_text(line: str) -> str:
    return re.sub(r"([\\`*_\[\]<>&#|~$!:@])", r"\\\1", _line(line))
