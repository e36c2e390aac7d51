"""The findings of a run, as `drm status` lists them."""

from dataclasses import dataclass

from drm.domain.rows import as_row
from drm.domain.runs import FindingRecord, Run
from drm.findings.account import Account
from drm.findings.headline import headline, strict_status
from drm.findings.since import Since
from drm.monitor.intake.waiting import waiting
from drm.monitor.queries.listings import Listing, Query, staleness
from drm.monitor.queries.runs import find_run, no_run
from drm.monitor.stored_results import results_of
from drm.settings import Settings
from drm.store import findings
from drm.store.database import Connection


@dataclass(frozen=True)
class Status:
    """A run's findings, and the exit status that they cause under `--strict`."""

    listing: Listing
    strict: int


def status(db: Connection, settings: Settings, query: Query) -> Status:
    """What a run found. Findings that may be out of date vouch for nothing under `--strict`."""
    run = find_run(db, query.run, query.as_of)
    if run is None:
        return Status(Listing([], [no_run(query.as_of)]), 1)
    found = _found(db, run, query)
    doubts = [] if query.of_the_past else [*staleness(db, settings, run)]
    if not query.of_the_past:
        known = {notice.name for notice in run.notices}
        doubts += [str(one) for one in waiting(db, settings) if one.name not in known]

    answer = f"Run {run.id}, of {run.finished:%Y-%m-%d}"
    answer += ", may be out of date. It found: " if doubts else ": "
    answer += str(headline(found, filtered=bool(query.filters)))
    rows = [as_row(finding, run=run.id) for finding in found]
    return Status(Listing(rows, [answer, *doubts]), max(strict_status(found), bool(doubts)))


def _found(db: Connection, run: Run, query: Query) -> list[FindingRecord]:
    """The stored findings. A selection, or a run of the first release, is worked out again."""
    stored = findings.of_run(db, run)
    if stored and not query.filters:
        return stored
    results = results_of(db, run)
    account = Account(results, max(query.filters.year, default=None))
    return Since(results, stored).records(account.select(query.filters))
