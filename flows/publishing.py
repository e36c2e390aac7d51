"""What a run leaves in Prefect: a summary artifact, and events for automations."""

import re

from prefect import get_run_logger
from prefect.artifacts import create_markdown_artifact
from prefect.events import emit_event

from drm import wording
from drm.findings import findings
from drm.monitor.run import Outcome
from drm.results import SAMPLE
from drm.summary import headline, worrying

_MOST_LINES = 100


def publish(outcome: Outcome) -> None:
    run, found = outcome.results.run, findings(outcome.results)
    problems = [*outcome.delivery.failures, *filter(None, [outcome.report.failure])]
    notices = [notice["text"] for notice in run["notices"]]
    lines = [*problems, *notices, *(finding.text for finding in worrying(found))][:_MOST_LINES]
    summary = headline(outcome.results, found)

    bullets = "\n".join(f"- {_as_text(line)}" for line in lines)
    markdown = f"# Run {run['id']}\n\n{_as_text(summary)}\n\n{bullets}"
    create_markdown_artifact(markdown, key="drm-summary", description="Summary of the run")
    logger = get_run_logger()
    logger.info("Run %s. %s", run["id"], summary)
    for line in problems:
        logger.warning("%s", wording.printable(line))

    resource = {"prefect.resource.id": f"drm.run.{run['id']}"}
    for alert in outcome.alerts:
        payload = {name: alert[name] for name in ("id", "message", *SAMPLE)}
        emit_event(f"drm.alert.{alert['kind'].replace(' ', '-')}", resource, payload=payload)
    payload = {"run": run["id"], "alerts": len(outcome.alerts), "failing": outcome.failing}
    emit_event(
        f"drm.run.{'completed' if outcome.complete else 'incomplete'}", resource, payload=payload
    )


def _as_text(line: str) -> str:
    return re.sub(r"([\\`*_\[\]<>&#|~$!:@])", r"\\\1", wording.printable(line))
