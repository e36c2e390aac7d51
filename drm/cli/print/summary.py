"""What `drm run` prints: the headline, the incidents and where to read more, on one screen."""

import os
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from drm.cli.print.receipts import tell_inbox
from drm.cli.print.terminal import folded, tell
from drm.domain.runs import Run
from drm.domain.text import count
from drm.findings.finding import Finding
from drm.findings.headline import headline, tally
from drm.findings.incidents import Incident, incidents_of, is_new, without_settings

if TYPE_CHECKING:  # `drm ingest` has no need of the model
    from drm.monitor.run import Outcome

MOST_LINES = 25
_MOST_WATCH_LINES, _MOST_NOTE_LINES, _MOST_DELIVERY_LINES = 5, 3, 4
_MOST_INCIDENT_LINES = 8
# So many findings of these kinds are routine that the summary only counts them.
_ROUTINE_KINDS = ("inconclusive", "missing", "partial")


def print_outcome(outcome: "Outcome") -> None:
    tell_inbox(outcome.receipts)
    run = outcome.records.run
    did = "has new results" if run.refitted else "found no new boards"
    opening, closing = [f"Run {run.id} {did}.", ""], _closing_lines(outcome)
    tell("\n".join(opening))
    room = MOST_LINES - len(opening) - len(closing)
    print("\n".join(summary_lines(outcome.findings, run, room)), file=sys.stdout, flush=True)
    if closing:
        tell("\n".join(closing))


def nearby(path: Any) -> str:
    """Return a path relative to the current folder, if it lies inside that."""
    return os.path.relpath(path) if Path.cwd() in Path(path).parents else str(path)


def summary_lines(findings: list[Finding], run: Run, room: int) -> list[str]:
    """Return at most `room` lines that sum up a run's findings."""
    incidents = incidents_of(findings, run)
    urgent = [incident for incident in incidents if incident.severity == "action"]
    to_watch = [incident for incident in incidents if incident.severity == "watch"]
    top = [*_at_most(folded(headline(findings).text), 3), ""]
    bottom = [
        *_watch_lines(to_watch, urgent),
        *_note_lines(findings, run),
        *folded(f"{_passes(findings)}`drm status` lists everything."),
    ]
    return [*top, *_incident_lines(urgent, room - len(top) - len(bottom)), *bottom][:room]


def _incident_lines(incidents: list[Incident], room: int) -> list[str]:
    """Return lines that describe the incidents, in as much detail as fits in `room` lines.

    When space is short, the incidents at the end of the list are shortened first.
    """
    if not incidents:
        return []
    forms = [list(_forms(number, incident)) for number, incident in enumerate(incidents, 1)]
    shown = len(incidents)
    if sum(len(its_forms[-1]) for its_forms in forms) + 1 > room:
        # Keep the evidence of the worst, and count those whose titles do not fit.
        used, shown = len(forms[0][1]) + 2, 1
        while shown < len(forms) and (used := used + len(forms[shown][-1])) <= room:
            shown += 1
    rest = [f"And {count(len(incidents) - shown, 'more incident')}."] * (shown < len(incidents))

    chosen = [its_forms[-1] for its_forms in forms[:shown]]
    for detail in (1, 0):
        for position in range(shown):
            fuller = [*chosen[:position], forms[position][detail], *chosen[position + 1 :]]
            if sum(map(len, fuller)) + len(rest) + 1 > room:
                break
            chosen = fuller
    return [*(line for lines in chosen for line in lines), *rest, ""]


def _forms(number: int, incident: Incident) -> Iterator[list[str]]:
    """Yield three versions of an incident's text, each as a list of lines, from long to short.

    They are the full text with advice, the title with the first piece of evidence, and the title
    alone.
    """
    marker = f"{number}. "
    indent = " " * len(marker)
    title = folded(_title(incident), marker)
    details = [folded(detail, indent) for detail in incident.details]
    evidence = [line for lines in details for line in lines]
    advice = folded(incident.advice, indent)
    yield [*_at_most(title + evidence, _MOST_INCIDENT_LINES), *advice]
    yield _at_most(title + (details[0] if details else []), 3)
    yield _at_most(title, 1 if incident.place else 2)


def _title(incident: Incident) -> str:
    if not incident.is_new:
        return f"{incident.title}."
    return f"{incident.title} (new)." if incident.place else f"(New) {incident.title}."


def _watch_lines(incidents: list[Incident], urgent: list[Incident]) -> list[str]:
    """Return the paragraph "To watch": as many incidents as fit, and a count of the rest."""
    beside_actions = [finding for incident in urgent for finding in incident.unmentioned]
    if not (incidents or beside_actions):
        return []
    with_advice = not urgent
    notable = [incident for incident in incidents if incident.leading[0].kind not in _ROUTINE_KINDS]
    if with_advice and not notable:  # say what stands between the user and an all-clear
        notable = incidents[:1]
    lines: list[str] = []
    for named in range(min(len(notable), _MOST_WATCH_LINES), -1, -1):
        sentences = []
        for incident in notable[:named]:
            sentences += [_title(incident), *incident.details[:1]]
        if with_advice and named == len(notable) == 1:
            sentences.append(notable[0].advice)
        counted = [
            f for incident in incidents if incident not in notable[:named] for f in incident.leading
        ]
        if counted := counted + beside_actions:
            sentences.append(f"Also {tally(counted)}." if named else f"{tally(counted)}.")
        lines = folded(" ".join(filter(None, ["To watch:", *sentences])))
        if len(lines) <= _MOST_WATCH_LINES:
            break
    return _at_most(lines, _MOST_WATCH_LINES)


def _note_lines(findings: list[Finding], run: Run) -> list[str]:
    """Return lines on the notes and requalifications that are new in this run.

    Older ones are left out of the summary, since `drm status` lists them all.
    """
    news = [f for f in findings if f.kind == "requalified" and is_new(f, run)]
    texts = [f"{finding.subject}: requalified. {finding.brief}" for finding in news]
    notes = (f for f in findings if f.kind == "note" and is_new(f, run))
    texts += [f"Note: {note.text} {without_settings(note.advice)}".rstrip() for note in notes]
    return _at_most([line for text in texts for line in folded(text)], _MOST_NOTE_LINES)


def _passes(findings: list[Finding]) -> str:
    passes = sum(finding.kind in ("pass", "requalified") for finding in findings)
    return f"{count(passes, 'check passes', 'checks pass')}. " if passes else ""


def _closing_lines(outcome: "Outcome") -> list[str]:
    """Return the lines on the alerts, their delivery and the report."""
    sent, failures = outcome.delivery.sent, outcome.delivery.failures
    lines = []
    if outcome.raised:
        lines.append(f"Raised {count(len(outcome.raised), 'alert')}: see `drm alerts`.")
    if len(sent) + len(failures) <= _MOST_DELIVERY_LINES:
        lines += [*sent, *failures]
    else:
        lines += [f"Sent alerts to {count(len(sent), 'destination')}."] * bool(sent)
        lines += failures[: _MOST_DELIVERY_LINES - 2]
        if (more := len(failures) - (_MOST_DELIVERY_LINES - 2)) > 0:
            lines.append(f"{more:,} more could not be reached: `drm alerts deliveries` says why.")
    if outcome.report.path or outcome.report.failure:
        lines.append(outcome.report.failure or f"Report: {nearby(outcome.report.path)}")
    return lines


def _at_most(lines: list[str], most: int) -> list[str]:
    """Return at most `most` of the lines. If any were dropped, the last one kept ends in "..."."""
    return (
        lines
        if len(lines) <= most
        else [*lines[: most - 1], lines[most - 1].rsplit(" ", 1)[0] + " ..."]
    )
