"""Summarising a run's findings as an exit status and a headline.

The "all-clear" means that some check passes, and that nothing needs action or watching.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

from drm.domain.text import count, listed
from drm.findings import wording
from drm.findings.finding import Finding
from drm.findings.incidents import Incident, incidents_of
from drm.findings.kinds import KINDS, VERDICT_KINDS, counted, rank

# A finding of one of these kinds shows that something was checked against a standard.
_KINDS_OF_CHECKS = (*VERDICT_KINDS, "partial", "unadjusted", "implausible", "doubt")
_NO_ALL_CLEAR = 4


@dataclass(frozen=True)
class Headline:
    """The summary of a run in a few sentences.

    `text` says whether action is needed, and how recent the newest boards are. `also` counts the
    findings by kind.
    """

    tone: Literal["fail", "warning", "open", "pass"]  # "pass" for an all-clear alone
    text: str
    also: str

    def __str__(self) -> str:
        return f"{self.text} {self.also}".rstrip()


def is_all_clear(findings: Sequence[Finding]) -> bool:
    """Return whether something passes, and nothing needs action or watching."""
    has_pass = any(finding.kind in ("pass", "requalified") for finding in findings)
    return has_pass and all(finding.severity == "info" for finding in findings)


def strict_status(findings: Sequence[Finding]) -> int:
    """Return the exit status that the findings cause under `--strict`."""
    return max((KINDS[finding.kind].strict for finding in findings), default=0)


def all_clear_status(findings: Sequence[Finding], strict: int) -> int:
    """Return the exit status for `--all-clear`, given the exit status `strict` for `--strict`.

    A nonzero `strict` is returned unchanged. Otherwise the status is 0 for an all-clear, else 4.
    """
    return strict or (0 if is_all_clear(findings) else _NO_ALL_CLEAR)


def headline(findings: Sequence[Finding], *, filtered: bool = False) -> Headline:
    """Return the headline for these findings. `filtered` says that they are only a selection."""
    urgent = incidents_of(finding for finding in findings if finding.severity == "action")
    tone: Literal["fail", "warning", "open", "pass"]
    if is_all_clear(findings):
        tone = "pass"
        answer = "Every check in this selection passes." if filtered else "Every check passes."
    elif urgent:
        tone = "fail" if any(finding.kind == "fail" for finding in findings) else "warning"
        answer = _action_needed(urgent, filtered)
    else:
        # Only what each incident is about is counted, not all that follows from it.
        leading = (finding for incident in incidents_of(findings) for finding in incident.leading)
        tone, reasons = "open", tally(leading)
        answer = (
            f"Nothing needs action now, but there is no all-clear: {reasons}." if reasons else ""
        )

    was_checked = any(finding.kind in _KINDS_OF_CHECKS for finding in findings)
    unchecked = "" if was_checked else "Nothing was checked against a standard."
    newest = newest_boards(finding.newest_boards for finding in findings)
    text = " ".join(filter(None, (unchecked, answer, newest)))
    if len(findings) <= 1:
        return Headline(tone, text, "")
    return Headline(tone, text, f"In all, {tally(findings)}.")


def newest_boards(dates: Iterable[str | None]) -> str:
    """Return "The newest boards are from ..." with the latest date or year, or "" if none."""
    newest = max(filter(None, dates), default=None)
    return f"The newest boards are from {newest}." if newest else ""


def tally(findings: Iterable[Finding]) -> str:
    """Return the findings counted by kind: "2 failing checks and 1 decline"."""
    counts = Counter(finding.kind for finding in findings)
    return listed([counted(kind, counts[kind]) for kind in sorted(counts, key=rank)], len(KINDS))


def _action_needed(incidents: list[Incident], filtered: bool) -> str:
    """Return a sentence such as "Action needed at 1 of 30 mills", with any other urgent matters."""
    at_mills = [incident for incident in incidents if incident.place and incident.place.mill]
    others = tally(incident.leading[0] for incident in incidents if incident not in at_mills)
    if not at_mills:
        return f"Action needed: {others}."
    first = at_mills[0]
    all_mills = 0 if filtered else first.findings[0].facts.get("mills", 0)
    if all_mills > 1 and all_mills >= len(at_mills):
        where = f"{len(at_mills):,} of {all_mills:,} mills"
    elif len(at_mills) == 1 and first.place:
        where = wording.place(first.place)
    else:
        where = count(len(at_mills), "mill")
    return f"Action needed at {where}" + (f", and on {others}." if others else ".")
