"""The findings of a run, as `drm status` lists them."""

from dataclasses import dataclass

from drm.domain.filters import Filters
from drm.domain.rows import Row
from drm.domain.runs import Run
from drm.findings.finding import Finding
from drm.findings.headline import all_clear_status, headline, strict_status
from drm.findings.selection import select
from drm.monitor.intake.waiting import waiting
from drm.monitor.queries.listings import Listing, Query, staleness
from drm.monitor.queries.runs import find_run, no_run
from drm.monitor.stored_results import findings_of, results_of
from drm.settings import Settings
from drm.store.database import Connection

_NAMES = ("product", "property", "scope", "region", "mill", "year")


@dataclass(frozen=True)
class RunStatus:
    """A run's findings, and the exit status that they cause under `--strict` and `--all-clear`."""

    listing: Listing
    strict: int
    all_clear: int


def status(db: Connection, settings: Settings, query: Query) -> RunStatus:
    """Return a run's findings, with its exit statuses for `--strict` and `--all-clear`.

    Neither status is 0 if the findings may be out of date.
    """
    run = find_run(db, query.run, query.as_of)
    if run is None:
        return RunStatus(Listing([], [no_run(query.as_of)]), 1, 1)
    findings, left_out = _selected(db, run, query.filters)
    stale: list[str] = []
    if not query.of_the_past:
        known = {notice.name for notice in run.notices if notice.kind == "waiting"}
        stale += staleness(db, settings, run)
        stale += [str(file) for file in waiting(db, settings) if file.name not in known]

    answer = f"Run {run.id}, of {run.finished:%Y-%m-%d}"
    answer += ", may be out of date. It found: " if stale else ": "
    answer += str(headline(findings + left_out, filtered=bool(query.filters)))
    remarks = [answer, *(finding.message for finding in left_out), *stale]
    listing = Listing([_row(finding, run) for finding in findings], remarks)
    strict = max(strict_status(findings), bool(stale))
    return RunStatus(listing, strict, all_clear_status(findings + left_out, strict))


def _selected(db: Connection, run: Run, filters: Filters) -> tuple[list[Finding], list[Finding]]:
    """Return the findings that match the filters, and warnings about findings that are left out."""
    if not filters:
        return findings_of(db, run), []
    selection = select(results_of(db, run), filters, "list")
    return selection.findings, selection.left_out


def _row(finding: Finding, run: Run) -> Row:
    names = {name: getattr(finding.about, name, None) for name in _NAMES}
    fields = ("kind", "since", "message", "severity", "incident")
    return {"run": run.id, **names, **{name: getattr(finding, name) for name in fields}}
