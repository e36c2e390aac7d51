"""Assigning each finding to an incident: that of a mill, that of a file, or one by itself.

If one mill accounts for a finding about its region or about all boards, that finding joins the
mill's incident.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterable
from dataclasses import replace

from drm.domain.inputs import Batch
from drm.domain.keys import SCOPES, Place, SampleKey, SeriesKey, grouped
from drm.domain.records import CheckRecord, WeakMillRecord
from drm.findings.finding import File, Finding
from drm.findings.kinds import DECLINE_KINDS, FAILURE_KINDS, SEVERITIES, Severity, milder
from drm.findings.merging import worst_first
from drm.findings.programme import Programme

_WEAK_KINDS = (*FAILURE_KINDS, "weak mill", "at risk", "recent drop")
_EXPLAINABLE_VERDICTS = (*FAILURE_KINDS, "at risk", "inconclusive")
# Mills explain their region's fall if the others fell by at most half as much, or hardly at all.
_SHARE_OF_FALL, _NEGLIGIBLE_FALL = 0.5, 0.02

# By sample and level: the boards under the highest minimum, that minimum, and its unit.
Counts = dict[tuple[SampleKey, object], tuple[int, float, str | None]]


def own_place(finding: Finding) -> Place | None:
    """Return the place that a finding is about, or None if its cause is a file or a setting."""
    is_about_a_place = isinstance(finding.key.subject, SampleKey | SeriesKey)
    return finding.sample.series.place if finding.sample and is_about_a_place else None


def incident_keys(programme: Programme, findings: list[Finding]) -> list[tuple[Finding, Hashable]]:
    """Return each finding paired with a key that identifies its incident.

    If some mills account for a region's finding, that finding joins the incident of the worst mill.
    Unless the region's finding is a failure, its severity is also lowered to that of the mills'
    findings. Resolving the mills' findings then ends the need for action on the region.
    """
    counts = _counts_under_minimum(programme)
    causes: dict[tuple[str | None, str], list[Finding]] = defaultdict(list)
    incident_of: dict[int, Hashable] = {}  # by the id of a finding
    keyed = []
    # Mills come first, and then regions, since each can explain what is wider.
    for finding in sorted(
        _calmed_by_own_resolution(findings), key=lambda finding: finding.scope_rank
    ):
        key, sample = _own_incident(finding), finding.sample
        if sample and own_place(finding):
            possible_causes = causes[sample.product, sample.property]
            if explaining := _explanation(programme, finding, possible_causes, counts):
                key, finding = incident_of[id(explaining[0])], _no_worse_than(finding, explaining)
            if finding.kind in (*_WEAK_KINDS, *DECLINE_KINDS, "missing"):
                possible_causes.append(finding)
        incident_of[id(finding)] = key
        keyed.append((finding, key))
    return keyed


def _own_incident(finding: Finding) -> Hashable:
    subject = finding.key.subject
    return own_place(finding) or (subject if isinstance(subject, File) else finding.key)


def _calmed_by_own_resolution(findings: list[Finding]) -> list[Finding]:
    """Return the findings, with each decline's severity capped at that of its sample's failure.

    Once a sample's failure is resolved or requalified, the declines of that sample therefore need
    no action either.
    """
    dealt_with = grouped(
        (finding for finding in findings if finding.kind in FAILURE_KINDS),
        lambda finding: finding.about,
    )
    return [
        _no_worse_than(finding, dealt_with[finding.about])
        if finding.kind in DECLINE_KINDS and finding.about in dealt_with
        else finding
        for finding in findings
    ]


def _no_worse_than(finding: Finding, causes: Iterable[Finding]) -> Finding:
    """Return the finding with at most the severity of the worst of its causes."""
    if finding.kind in FAILURE_KINDS:
        return finding
    ceiling: Severity = min((cause.severity for cause in causes), key=SEVERITIES.index)
    if ceiling == "info" and finding.kind not in DECLINE_KINDS:
        ceiling = "watch"  # a check that does not pass never allows the all-clear
    severity = milder(finding.severity, ceiling)
    if severity == finding.severity:
        return finding
    return replace(finding, given_severity=severity, advice="")


def _explanation(
    programme: Programme, finding: Finding, possible_causes: list[Finding], counts: Counts
) -> list[Finding]:
    """Return the findings of the mills or regions that account for a wider place's finding.

    For example, a weak mill accounts for its region's failure if the region's other boards meet the
    standard. The worst finding comes first. The list is empty if no place accounts for it.
    """
    sample = finding.sample
    if not sample or sample.scope == "mill":
        return []
    inside = [
        cause for cause in possible_causes if cause.sample and _is_inside(cause.sample, sample)
    ]
    inside.sort(key=lambda cause: (cause.scope_rank, worst_first(cause)))
    if finding.kind in ("partial", "missing"):
        return [cause for cause in inside if cause.kind == "missing"]

    is_decline = finding.kind in DECLINE_KINDS
    if not is_decline and finding.kind not in _EXPLAINABLE_VERDICTS:
        return []
    kinds = (*_WEAK_KINDS, *DECLINE_KINDS) if is_decline else _WEAK_KINDS
    of_the_year = (cause for cause in inside if cause.sample and cause.sample.year == sample.year)
    suspects = grouped((cause for cause in of_the_year if cause.kind in kinds), own_place)
    weak_mills = [
        place
        for place, its_findings in suspects.items()
        if place and place.mill and any(cause.kind in _WEAK_KINDS for cause in its_findings)
    ]
    # Try each place alone, and then all the weak mills together.
    for places in (*([place] for place in suspects if place), weak_mills):
        if places and (
            _explain_fall(programme, finding, places)
            if is_decline
            else _explain_verdict(programme, finding, places, counts)
        ):
            return [cause for place in places for cause in suspects[place]]
    return []


def _is_inside(inner: SampleKey, outer: SampleKey) -> bool:
    is_finer = SCOPES.index(inner.scope) < SCOPES.index(outer.scope)
    return is_finer and (outer.scope == "all" or inner.region == outer.region)


def _other_batches(programme: Programme, sample: SampleKey, places: list[Place]) -> list[Batch]:
    """Return a sample's batches that are from none of these places."""
    theirs = {
        batch.id
        for place in places
        for batch in programme.batches(sample._replace(**place._asdict()))
    }
    return [batch for batch in programme.batches(sample) if batch.id not in theirs]


def _explain_fall(programme: Programme, finding: Finding, places: list[Place]) -> bool:
    """Return whether `places` account for a decline of the wider place that they are in.

    They do if the mean of the remaining boards has fallen much less than the mean of all boards.
    """
    sample = finding.sample
    assert sample
    before = sample._replace(year=finding.facts["from_year"])
    others_now, others_before = (_other_batches(programme, s, places) for s in (sample, before))
    if not others_now:
        return True
    if not others_before:
        return False
    fall = 1 - _ratio_of_means(programme.batches(sample), programme.batches(before))
    fall_of_others = 1 - _ratio_of_means(others_now, others_before)
    return fall_of_others <= max(_SHARE_OF_FALL * fall, _NEGLIGIBLE_FALL)


def _ratio_of_means(batches: list[Batch], reference: list[Batch]) -> float:
    unit = batches[0].unit
    reference_mean = _mean(reference, unit)
    return _mean(batches, unit) / reference_mean if reference_mean else 1.0


def _mean(batches: list[Batch], unit: str | None) -> float:
    total = sum(batch.n * batch.mean * (batch.factor_to(unit) or 1) for batch in batches)
    return total / sum(batch.n for batch in batches)


def _counts_under_minimum(programme: Programme) -> Counts:
    results = programme.results
    records: list[WeakMillRecord | CheckRecord] = [*results.weak_mills, *results.checks]
    return {
        (record.sample, record.quantile or "mean"): (record.under, record.minimum, record.unit)
        for record in sorted(records, key=lambda record: record.minimum)
        if record.under is not None
    }


def _explain_verdict(
    programme: Programme, finding: Finding, places: list[Place], counts: Counts
) -> bool:
    """Return whether `places` account for a wider place's check not passing.

    They do if the sample's remaining boards look as if they meet the standard.
    """
    sample, level = finding.sample, finding.level
    assert sample
    others = _other_batches(programme, sample, places)
    if not others:
        return True
    if (sample, level) not in counts:
        return False
    all_under, minimum, unit = counts[sample, level]
    if not isinstance(level, float):
        return _mean(others, unit) >= minimum
    theirs = (counts.get((sample._replace(**place._asdict()), level)) for place in places)
    others_under = all_under - sum(entry[0] for entry in theirs if entry)
    return others_under <= level * sum(batch.n for batch in others)
