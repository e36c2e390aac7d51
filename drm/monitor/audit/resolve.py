"""Recording a person's decision that an incident has been dealt with, or that a file is right."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from typing import Any

from drm.domain import clock
from drm.domain.filters import Filters
from drm.domain.keys import SCOPES, SampleKey, grouped
from drm.domain.runs import Resolution
from drm.domain.text import count, listed
from drm.errors import UsageError
from drm.findings import wording
from drm.findings.finding import File, Finding
from drm.findings.kinds import DECLINE_KINDS, FAILURE_KINDS
from drm.findings.merging import unmerged
from drm.findings.overdue import OVERDUE
from drm.findings.programme import Programme
from drm.findings.resolutions import covers, is_silence, stays_listed
from drm.findings.results import Results
from drm.monitor.intake.doubts import open_doubts
from drm.monitor.intake.received_files import numbered
from drm.monitor.queries.runs import require_run
from drm.monitor.stored_results import findings_of, results_of
from drm.settings import Settings
from drm.store import files, findings, runs
from drm.store.database import Connection, Database

_RETESTED = (*FAILURE_KINDS, "at risk")  # the kinds that a fix can requalify
_NEXT = "`drm run` brings the results up to date."


def resolve(
    database: Database, filters: Filters, who: str, reason: str, fixed_on: date | None = None
) -> list[str]:
    """Resolve the newest run's findings that match the filters, and return lines for the user.

    `fixed_on` is the date on which the cause was fixed. Boards tested from that day on can then
    requalify the lumber that failed.
    """
    with database.exclusive(), database.writing() as db:
        signature = _signature(who, reason)
        results = results_of(db, require_run(db))
        made = findings.resolutions(db, findings.last_resolution_id(db))
        pending = [resolution for resolution in made if resolution not in results.resolutions]
        resolvable = list(_resolvable(results, pending, filters, fixed_on))
        chosen = _with_wider_places(resolvable, filters)
        if not chosen:
            raise UsageError(
                "Nothing that can be resolved matches. `drm status` lists the findings. "
                "For a doubt, give --file FILE_ID; for a year without tests, --year YEAR."
            )
        _check_one_mill_per_name(chosen, filters)
        if fixed_on:
            _check_date(fixed_on, chosen)
        # One retest serves every scope that has the same boards: keep the finest.
        by_boards = grouped(chosen, lambda finding: _what_is_resolved(finding, fixed_on))
        distinct = [
            min(same, key=lambda finding: finding.scope_rank) for same in by_boards.values()
        ]
        signature |= {"last_file_id": results.run.last_file_id, "fixed_on": fixed_on}
        resolved = _at_each_level(distinct, results) if fixed_on else distinct
        # The newest resolution of a sample counts, so that of its failure is stored last.
        resolved = sorted(resolved, key=_has_failed)
        findings.resolve(db, [_resolution(finding, filters, signature) for finding in resolved])

    # Declines are usually a consequence of the other findings, so they are named only if nothing
    # else was resolved.
    main = [finding for finding in distinct if finding.kind not in DECLINE_KINDS] or distinct
    lines = [*dict.fromkeys(f"Resolved {f.subject}: {_noun(f)}." for f in main)]
    open_failures = {_what_is_resolved(f) for f in resolvable if f.kind == "fail"}
    if left := open_failures - by_boards.keys():
        lines.append(f"{count(len(left), 'failure is', 'failures are')} still open.")
    if fixed_on and any(
        finding.level and finding.kind not in DECLINE_KINDS for finding in resolved
    ):
        lines.append(f"Boards tested from {fixed_on} on will be judged by themselves.")
    return [*lines, _NEXT]


def _resolvable(
    results: Results, pending: list[Resolution], filters: Filters, fixed_on: date | None
) -> Iterator[Finding]:
    """Yield the findings that a person can resolve, and has not resolved since the run."""
    programme = Programme(results)
    pending_failures = {(made.boards_digest, made.level) for made in pending}
    for finding in unmerged(results.findings):
        if not finding.sample or isinstance(finding.key.subject, File):
            continue
        if finding.kind in FAILURE_KINDS:
            state = finding.facts.get("state")
            is_open = state == "open" and _what_is_resolved(finding) not in pending_failures
            # A fix can be recorded, or its date corrected, after the failure was resolved.
            if is_open or (fixed_on and state in ("open", "resolved")):
                yield finding
        elif finding.kind == "missing" and filters.year:
            if not any(
                made.kind == "missing" and made.sample == finding.sample for made in pending
            ):
                yield finding
        elif finding.kind == "missing" and not is_silence(finding):
            continue  # a year is never excused in passing
        elif fixed_on and finding.kind == "at risk":
            yield finding
        elif not any(covers(programme, made, finding) for made in pending):
            is_urgent = finding.severity == "action"
            if is_urgent if stays_listed(finding) else finding.file_id is not None:
                yield finding


def _with_wider_places(resolvable: list[Finding], filters: Filters) -> list[Finding]:
    """Return the findings that match the filters, and the findings to resolve along with them.

    A finding is added if it is about the same boards at another scope, or if it belongs to the same
    incident at a wider scope. An example is a region's failure that is due to the chosen mill.
    """
    matching = [finding for finding in resolvable if filters.matches(finding.sample)]
    any_place = replace(filters, scope=(), region=(), mill=())
    finest = {
        incident: min(member.scope_rank for member in members)
        for incident, members in grouped(matching, lambda finding: finding.incident).items()
    }
    same_boards = set(map(_what_is_resolved, matching))
    return [
        finding
        for finding in resolvable
        if _what_is_resolved(finding) in same_boards
        or (
            any_place.matches(finding.sample)
            and finding.scope_rank > finest.get(finding.incident, len(SCOPES))
        )
    ]


def _at_each_level(chosen: list[Finding], results: Results) -> list[Finding]:
    """Return the findings, with each "recent drop" repeated for every level of its sample's checks.

    A retest is made at one level, such as the 5th percentile, so each level needs its own
    resolution.
    """
    expanded = []
    for finding in chosen:
        checks = results.checks if finding.kind == "recent drop" else ()
        levels = dict.fromkeys(check.level for check in checks if check.sample == finding.sample)
        expanded += [replace(finding, level=level) for level in levels] or [finding]
    return expanded


def _has_failed(finding: Finding) -> bool:
    return bool(finding.facts.get("failed", {}).get("was_shown"))


def _check_one_mill_per_name(chosen: list[Finding], filters: Filters) -> None:
    """Refuse `--mill` alone if mills of that name in several regions would be resolved."""
    samples = (finding.sample for finding in chosen if finding.sample and finding.sample.mill)
    for mill, of_mill in grouped(samples, lambda sample: sample.mill).items():
        regions = sorted({sample.region for sample in of_mill if sample.region})
        if filters.mill and not filters.region and len(regions) > 1:
            raise UsageError(
                f'There is a mill "{mill}" in {listed(regions)}. Choose one with --region.'
            )


def _check_date(fixed_on: date, chosen: list[Finding]) -> None:
    years = [f.sample.year for f in chosen if f.sample and f.kind in _RETESTED]
    if fixed_on > clock.today():
        raise UsageError(f"--fixed-on {fixed_on} is in the future. Record a fix once it is made.")
    if fixed_on.year < max(years, default=0):
        raise UsageError(
            f"--fixed-on {fixed_on} is before the failure, which is in {max(years)}. Check the "
            "date, or choose an earlier failure with --year."
        )


def _resolution(finding: Finding, filters: Filters, signature: dict[str, Any]) -> Resolution:
    assert finding.sample
    quantile = finding.level if isinstance(finding.level, float) else None
    fields: dict[str, Any] = finding.sample._asdict() | signature | {"quantile": quantile}
    if finding.kind == "resolved" and not _has_failed(finding):  # only the date is corrected
        finding = replace(finding, kind="at risk")
    if finding.kind in FAILURE_KINDS or (signature["fixed_on"] and _has_failed(finding)):
        return Resolution(**fields, boards_digest=finding.boards_digest)
    cause = OVERDUE if is_silence(finding) and not filters.year else None
    return Resolution(**fields, kind=finding.kind, cause=cause, file_id=signature["last_file_id"])


def _what_is_resolved(finding: Finding, fixed_on: date | None = None) -> tuple[Any, ...]:
    """Return a key that is equal for all the findings that a single resolution covers.

    A failure is identified by its boards and level, so the key is the same at every scope.
    """
    if finding.kind in (_RETESTED if fixed_on else FAILURE_KINDS):
        return finding.boards_digest, finding.level
    return finding.kind, finding.sample, finding.level


def _noun(finding: Finding) -> str:
    if finding.kind in FAILURE_KINDS:
        return f"the failure of the {wording.statistic(finding.level)}"
    return OVERDUE if is_silence(finding) else finding.kind


def resolve_file(
    database: Database, settings: Settings, file_id: int, who: str, reason: str
) -> list[str]:
    """Record that a file is right despite its open doubts, and return lines for the user."""
    with database.exclusive(), database.writing() as db:
        made = list(_resolutions_of_file(db, settings, file_id, _signature(who, reason)))
        if not made:
            raise UsageError(f"File {file_id} has no open doubt. `drm status` lists the doubts.")
        findings.resolve(db, made)
    return [*(f"Resolved file {file_id}: {resolution.cause}." for resolution in made), _NEXT]


def _resolutions_of_file(
    db: Connection, settings: Settings, file_id: int, signature: dict[str, Any]
) -> Iterator[Resolution]:
    """Yield a resolution for each open doubt about a file, and for a year that looked mistyped."""
    cutoff = files.cutoff(db)
    received = {file.id: file for file in files.listed(db, cutoff)}
    first_id = numbered(received, file_id).first_id
    questions: dict[tuple[str, int, str], SampleKey] = {
        ("doubt", first_id, doubt.name): doubt.sample
        for doubt in open_doubts(db, cutoff, settings)
        if doubt.file_id == first_id
    }
    run = runs.newest(db)
    for finding in unmerged(findings_of(db, run)) if run else ():
        file = finding.key.subject
        if finding.sample and isinstance(file, File) and received[file.id].first_id == first_id:
            questions[finding.kind, file.id, finding.key.detail[0]] = finding.sample
    made = findings.resolutions(db, findings.last_resolution_id(db))
    answered = {(resolution.kind, resolution.file_id, resolution.cause) for resolution in made}
    for (kind, of_file, cause), sample in questions.items():
        if (kind, of_file, cause) not in answered:
            fields = sample._asdict() | signature
            yield Resolution(**fields, quantile=None, kind=kind, cause=cause, file_id=of_file)


def _signature(who: str, reason: str) -> dict[str, Any]:
    if not reason.strip():
        raise UsageError("Give the reason for the resolution: an auditor will read it.")
    return {"resolved": clock.now(), "who": who, "reason": reason}
