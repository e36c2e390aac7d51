"""Publishing a run in Prefect: its final state, a summary artifact and events for automations."""

import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, TypeVar, cast
from uuid import UUID

import httpx
from prefect import get_client, get_run_logger
from prefect.artifacts import create_markdown_artifact
from prefect.events import emit_event
from prefect.runtime import flow_run
from prefect.states import Completed

from drm.domain.keys import SampleKey
from drm.domain.runs import Alert
from drm.domain.text import printable
from drm.errors import DrmError
from drm.findings.headline import headline
from drm.monitor.run import Outcome
from drm.report.overview import plain_table

from .naming import workspace_name

T = TypeVar("T")

# Prefect refuses an event or a log line that is too large.
_MOST_LINES, _MOST_CHARACTERS = 100, 2000


def final_state(value: T, *, complete: bool, message: str) -> T:
    """Return the state with which a flow should end: "Completed" or "Incomplete".

    When a flow returns this state, Prefect records it and passes `value` to the flow's caller. That
    is why the return type is the type of `value`.
    """
    name = "Completed" if complete else "Incomplete"
    return cast(T, Completed(name=name, message=_line(message) or None, data=value))


def publish(config: str | Path | None, outcome: Outcome) -> Outcome:
    """Create the run's artifact and events, and end the flow as Completed or Incomplete."""
    run, findings = outcome.records.run, outcome.findings
    title = f"Run {run.id}" + ("" if outcome.complete else " is incomplete")
    summary = str(headline(findings))
    problems = [*outcome.delivery.failures, *filter(None, [outcome.report.failure])]
    actions = [finding for finding in findings if finding.severity == "action"]

    _rename_run(f"{workspace_name(config)}-run-{run.id}")
    _log(outcome, summary, problems)
    items = [*problems, *outcome.delivery.warnings, *(finding.message for finding in actions)]
    paragraphs = [_as_text(summary), _bullets(items)]
    if outcome.report.path:
        paragraphs += [
            _table(plain_table(outcome.records)),
            _as_text(f"Report: {outcome.report.path}"),
        ]
    _create_artifact(config, title, *paragraphs)
    for alert in outcome.raised:
        _emit_alert(config, alert)
    status = "completed" if outcome.complete else "incomplete"
    payload = {"run": run.id, "alerts": len(outcome.raised), "failing": outcome.failing}
    _emit(config, f"run.{status}", summary, payload, {"failing": str(outcome.failing).lower()})

    problems += [finding.message for finding in actions if finding.about is None]
    message = " ".join([f"{title}.", summary, *problems])
    return final_state(outcome, complete=outcome.complete, message=message)


def publish_failure(config: str | Path | None, reason: str) -> None:
    """Create a Prefect artifact and event that say that the run failed.

    Otherwise Prefect's newest artifact would still be the summary of the last successful run.
    """
    with suppress(httpx.HTTPError):  # the server may be what failed
        _create_artifact(config, "The run failed", _as_text(reason))
        _emit(config, "run.failed", reason, {}, {})


@contextmanager
def failure_published(config: str | Path | None) -> Iterator[None]:
    """If the block raises a `DrmError`, publish that as a failed run."""
    try:
        yield
    except DrmError as error:
        publish_failure(config, str(error))
        raise


def _rename_run(name: str) -> None:
    with get_client(sync_client=True) as client:
        client.set_flow_run_name(UUID(flow_run.id), name)


def _log(outcome: Outcome, summary: str, problems: list[str]) -> None:
    """Put in Prefect's log what `drm run` prints at its end."""
    logger = get_run_logger()
    receipts = [receipt.text for receipt in outcome.receipts]
    for line in (*receipts[:_MOST_LINES], summary, *outcome.delivery.sent):
        logger.info("%s", _line(line))
    for line in problems:
        logger.warning("%s", _line(line))


def _create_artifact(config: str | Path | None, title: str, *paragraphs: str) -> None:
    markdown = "\n\n".join([f"# {title}", *filter(None, paragraphs)]) + "\n"
    create_markdown_artifact(markdown, key=f"drm-{workspace_name(config)}", description=title)


def _bullets(lines: list[str]) -> str:
    if len(lines) > _MOST_LINES:
        lines = [*lines[:_MOST_LINES], f"The report has {len(lines) - _MOST_LINES:,} more."]
    return "\n".join(f"- {_as_text(line)}" for line in lines)


def _table(rows: list[dict[str, str]]) -> str:
    """Format rows as a Markdown table, with their keys as its headings."""
    if not rows:
        return ""
    headings = list(rows[0])
    cells = [headings, ["---"] * len(headings), *(row.values() for row in rows)]
    return "\n".join(f"| {' | '.join(map(_as_text, line))} |" for line in cells)


def _emit_alert(config: str | Path | None, alert: Alert) -> None:
    fields = {name: getattr(alert, name) for name in (*SampleKey._fields, "severity")}
    payload = {"run": alert.run_id, "id": alert.id, **fields}
    _emit(config, f"alert.{alert.kind.replace(' ', '-')}", alert.message, payload, fields)


def _emit(
    config: str | Path | None,
    event: str,
    message: str,
    payload: dict[str, Any],
    labels: dict[str, Any],
) -> None:
    """Emit an event. An automation can match its name and labels, but not its payload."""
    resource = {
        "prefect.resource.id": f"drm.workspace.{workspace_name(config)}",
        "prefect.resource.name": workspace_name(config),
        **{f"drm.{name}": _line(str(value)) for name, value in labels.items() if value is not None},
    }
    emit_event(f"drm.{event}", resource, payload={"message": _line(message), **payload})


def _line(text: str) -> str:
    return printable(" ".join(text.split()))[:_MOST_CHARACTERS]


def _as_text(line: str) -> str:
    """Escape a line, so that Markdown shows it as written."""
    return re.sub(r"([\\`*_\[\]<>&#|~$!:@])", r"\\\1", _line(line))
