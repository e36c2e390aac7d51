"""What `drm run` prints."""

import os
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from drm.cli.print.receipts import tell_inbox
from drm.cli.print.tables import print_table
from drm.cli.print.terminal import WIDTH, paragraph, tell
from drm.domain.records import CheckRecord, EstimateRecord
from drm.domain.rows import as_row
from drm.domain.text import count
from drm.findings.finding import Finding
from drm.findings.headline import counted, headline
from drm.findings.kinds import ATTENTION

if TYPE_CHECKING:  # `drm ingest` has no need of the model
    from drm.monitor.run import Outcome

_MOST_SENTENCES, _MOST_OF_A_KIND, _MOST_ROWS = 10, 3, 18
_COLUMNS = "product property place year n level estimate lower upper minimum verdict"


def print_outcome(outcome: "Outcome") -> None:
    tell_inbox(outcome.receipts)
    results, run, found = outcome.records, outcome.records.run, outcome.found
    refitted = f"refitted {run.refitted} of {count(len(results.pools), 'pool')}"
    tell(f"Run {run.id} {refitted if run.refitted else 'found nothing to refit'}.\n")

    paragraph(str(headline(found)), sys.stdout)
    sentences = list(_sentences(found))
    print(end="\n" if sentences else "")
    for sentence in sentences:
        paragraph(sentence, sys.stdout, "- ")
    _print_newest(found, results.estimates)

    tell()
    if outcome.raised:
        tell(f"Raised {count(len(outcome.raised), 'alert')}: `drm alerts` lists them.")
    for line in (*outcome.delivery.sent, *outcome.delivery.failures):
        tell(line)
    if outcome.report.path or outcome.report.failure:
        tell(outcome.report.failure or f"Report: {nearby(outcome.report.path)}")


def nearby(path: Any) -> str:
    """A path as short as it can be from here."""
    return os.path.relpath(path) if Path.cwd() in Path(path).parents else str(path)


def _sentences(found: list[Finding]) -> Iterator[str]:
    """The worst few findings of each kind that needs action, and a count of the others."""
    kinds = {kind: [f for f in found if f.kind == kind] for kind in (*ATTENTION, "note")}
    most = _MOST_SENTENCES
    while most > 1 and sum(min(most, len(some)) for some in kinds.values()) > _MOST_SENTENCES:
        most -= 1
    advised = set()
    for kind, some in kinds.items():
        long_tail = kind != "fail" and len(some) > 2 * _MOST_OF_A_KIND
        shown = some[: min(most, _MOST_OF_A_KIND) if long_tail else most]
        for finding in shown:
            yield finding.text if finding.advice in advised else finding.message
            advised.add(finding.advice)
        if len(some) > len(shown):
            command = f"drm status --verdict {kind.replace(' ', '-')}"
            yield f"In all {counted(kind, len(some))}: `{command}`."


def _print_newest(found: list[Finding], estimates: list[EstimateRecord]) -> None:
    """The checks of the newest samples or, with no standard, their estimates.

    Where they do not all fit, the regions and the whole keep their rows before the mills.
    """
    rows = [as_row(f.record, verdict=f.kind) for f in found if isinstance(f.record, CheckRecord)]
    listing = "checks" if rows else "estimates"
    if not rows:
        newest = {finding.sample for finding in found}
        rows = [as_row(e, minimum=None, verdict=None) for e in estimates if e.sample in newest]
    kept = sorted(range(len(rows)), key=lambda n: rows[n]["scope"] == "mill")[:_MOST_ROWS]
    if rows:
        print()
        print_table([rows[n] for n in sorted(kept)], _COLUMNS.split(), WIDTH)
    if len(rows) > len(kept):
        print(f"{len(rows) - len(kept):,} more: `drm {listing}`.", flush=True)
