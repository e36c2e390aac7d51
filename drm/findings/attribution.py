"""Assigning each finding to an incident: that of a mill, of a file, or one of its own.

A finding about a region or the whole joins the incident of the mill that explains it.
"""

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


def own_place(finding: Finding) -> Place | None:
    """Return the place that a finding is about, or None if its cause is a file or a setting."""
    is_about_a_place = isinstance(finding.key.subject, SampleKey | SeriesKey)
    return finding.sample.series.place if finding.sample and is_about_a_place else None


def incident_keys(programme: Programme, findings: list[Finding]) -> list[tuple[Finding, Hashable]]:
    """Return each finding with the key of its incident.

    A region's finding is no more severe than those of the mills that explain it, unless it is a
    failure. So it calms down when they are resolved.
    """
    findings, keys = _calmed_by_own_resolution(findings), {}
    for position, finding in enumerate(findings):
        subject = finding.key.subject
        keys[position] = own_place(finding) or (
            subject if isinstance(subject, File) else finding.key
        )

    causes = [
        position
        for position, finding in enumerate(findings)
        if finding.kind in (*_WEAK_KINDS, *DECLINE_KINDS, "missing") and own_place(finding)
    ]
    by_property = grouped(causes, lambda position: (findings[position].about or ())[:2])
    under = _boards_under(programme) if causes else {}
    for scope in SCOPES[1:]:  # the whole may be explained by a region, so regions come first
        for position, finding in enumerate(findings):
            if finding.sample and finding.sample.scope == scope and own_place(finding):
                nearby = {id(findings[n]): n for n in by_property.get(finding.sample[:2], ())}
                candidates = [findings[n] for n in nearby.values()]
                if explaining := _explanation(programme, finding, candidates, under):
                    keys[position] = keys[nearby[id(explaining[0])]]
                    findings[position] = _no_worse_than(finding, explaining)
    return [(finding, keys[position]) for position, finding in enumerate(findings)]


def _calmed_by_own_resolution(findings: list[Finding]) -> list[Finding]:
    """Lower the severity of a sample's declines to that of its resolved or requalified failure."""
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
    worst: Severity = min((cause.severity for cause in causes), key=SEVERITIES.index)
    if finding.kind in FAILURE_KINDS or (worst == "info" and finding.kind not in DECLINE_KINDS):
        worst = finding.severity if finding.kind in FAILURE_KINDS else "watch"
    severity = milder(finding.severity, worst)
    if severity == finding.severity:
        return finding
    return replace(finding, given_severity=severity, advice="")


def _explanation(
    programme: Programme, finding: Finding, candidates: list[Finding], under: "_Counts"
) -> list[Finding]:
    """Return the findings of the places that explain a wider one, worst first; empty if none do."""
    sample = finding.sample
    assert sample
    inside = sorted(
        (other for other in candidates if other.sample and _is_inside(other.sample, sample)),
        key=lambda other: (
            SCOPES.index(other.sample.scope if other.sample else ""),
            worst_first(other),
        ),
    )
    if finding.kind in ("partial", "missing"):
        return [other for other in inside if other.kind == "missing"]

    is_decline = finding.kind in DECLINE_KINDS
    if not is_decline and finding.kind not in _EXPLAINABLE_VERDICTS:
        return []
    kinds = (*_WEAK_KINDS, *DECLINE_KINDS) if is_decline else _WEAK_KINDS
    suspects = grouped(
        (o for o in inside if o.kind in kinds and o.sample and o.sample.year == sample.year),
        own_place,
    )
    weak_mills = [
        place
        for place, theirs in suspects.items()
        if place and place.mill and any(other.kind in _WEAK_KINDS for other in theirs)
    ]
    # Try each place alone, and then all the weak mills together.
    for places in (*([place] for place in suspects if place), weak_mills):
        if places and (
            _explain_fall(programme, finding, places)
            if is_decline
            else _explain_verdict(programme, finding, places, under)
        ):
            return [other for place in places for other in suspects[place]]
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
    """Return whether the mean of the other places has fallen much less than that of all."""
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


# The boards under the highest minimum, by sample and level, and that minimum.
_Counts = dict[tuple[SampleKey, object], tuple[int, float, str | None]]


def _boards_under(programme: Programme) -> _Counts:
    results = programme.results
    records: list[WeakMillRecord | CheckRecord] = [*results.weak_mills, *results.checks]
    return {
        (record.sample, record.quantile or "mean"): (record.under, record.minimum, record.unit)
        for record in sorted(records, key=lambda record: record.minimum)
        if record.under is not None
    }


def _explain_verdict(
    programme: Programme, finding: Finding, places: list[Place], under: _Counts
) -> bool:
    """Return whether the other places' boards look as if they meet the standard."""
    sample, level = finding.sample, finding.level
    assert sample
    others = _other_batches(programme, sample, places)
    if not others:
        return True
    if (sample, level) not in under:
        return False
    all_under, minimum, unit = under[sample, level]
    if not isinstance(level, float):
        return _mean(others, unit) >= minimum
    theirs = (under.get((sample._replace(**place._asdict()), level)) for place in places)
    others_under = all_under - sum(counts[0] for counts in theirs if counts)
    return others_under <= level * sum(batch.n for batch in others)
