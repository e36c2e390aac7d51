"""What a person's resolution does to findings other than failures and doubts."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from drm.domain.runs import Resolution
from drm.findings.finding import File, Finding
from drm.findings.kinds import DECLINE_KINDS
from drm.findings.overdue import OVERDUE
from drm.findings.programme import Programme

# A signal usually ends within three batches of 30 sound boards, so this leaves one batch to spare.
_BOARDS_TO_RECOVER = 120


def is_silence(finding: Finding) -> bool:
    """Return whether a finding says that a regular sender has gone silent."""
    return finding.kind == "missing" and finding.key.detail[:1] == (OVERDUE,)


def stays_listed(finding: Finding) -> bool:
    """Return whether a finding stays listed after it is resolved, because it is still true.

    Resolving such a finding only lowers its severity to "watch".
    """
    return finding.kind in ("at risk", *DECLINE_KINDS) or is_silence(finding)


def apply_resolutions(programme: Programme, findings: Iterable[Finding]) -> Iterator[Finding]:
    """Yield the findings with people's resolutions applied.

    A resolved finding is dropped or, if it remains true, kept with the severity "watch".
    """
    resolutions = [made for made in programme.results.resolutions if made.kind]
    for finding in findings:
        covering = [made for made in resolutions if covers(programme, made, finding)]
        if not covering:
            yield finding
        elif finding.kind == "recent drop" and _outlasts_its_fix(programme, finding, covering[-1]):
            despite = f"That goes on despite the fix of {covering[-1].fixed_on}."
            yield replace(
                finding,
                statement=f"{finding.statement} {despite}",
                brief=f"{finding.brief} {despite}",
            )
        elif stays_listed(finding):
            yield replace(finding, given_severity="watch", advice="")


def _outlasts_its_fix(programme: Programme, drop: Finding, resolution: Resolution) -> bool:
    """Return whether a control chart still signals a drop well after a fix was recorded.

    That is so once enough boards have arrived since the resolution that the chart should have
    stopped signalling if the fix had worked.
    """
    batches = (batch for year in programme.years[drop.series[0]].values() for batch in year)
    later = (batch for batch in batches if programme.first_file(batch) > (resolution.file_id or 0))
    return bool(resolution.fixed_on) and sum(batch.n for batch in later) >= _BOARDS_TO_RECOVER


def covers(programme: Programme, resolution: Resolution, finding: Finding) -> bool:
    """Return whether a resolution applies to a finding.

    It must be about the same thing, and must have been made after the newest file that the finding
    rests on.
    """
    sample, subject = finding.sample, finding.key.subject
    if resolution.kind != finding.kind or not sample:
        return False
    if isinstance(subject, File):
        return (resolution.file_id, resolution.cause) == (subject.id, finding.key.detail[0])
    if finding.file_id is None and not stays_listed(finding):
        return False

    resolved = resolution.sample.series
    if finding.kind == "missing":  # a place is missing with all its properties
        resolved = resolved._replace(property=sample.property)
    lasts_over_years = finding.kind == "recent drop" or is_silence(finding)
    return (
        programme.identity(resolved) == programme.identity(sample.series)
        and (finding.kind != "at risk" or resolution.level == finding.level)
        and (resolution.cause == OVERDUE) == is_silence(finding)
        and (lasts_over_years or resolution.year == sample.year)
        and (finding.file_id or 0) <= (resolution.file_id or 0)
    )
