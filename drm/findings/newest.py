"""What the results say about the newest sample of each series."""

from collections.abc import Iterable, Iterator
from typing import TypeVar

from drm.domain.keys import Level, SampleKey
from drm.domain.records import ChangeRecord, CheckRecord, EstimateRecord, TrendRecord
from drm.domain.text import count
from drm.findings import wording
from drm.findings.coverage import partial
from drm.findings.finding import Finding
from drm.findings.programme import Programme
from drm.findings.verdicts import kind_of, slow_declines, worst_of_each
from drm.settings import Settings

R = TypeVar("R", EstimateRecord, ChangeRecord, TrendRecord)

_UNDECLARED_PROOF_LOAD = "suspected_proof_load"


def verdicts(programme: Programme, doubted: set[tuple[SampleKey, Level]]) -> Iterator[Finding]:
    """The checks that did not fail. A pass that shows nothing is left out."""
    checks = programme.of_newest(programme.results.checks)
    withheld: dict[SampleKey, CheckRecord] = {}
    for (sample, level), check in worst_of_each(checks).items():
        kind, stored = kind_of(check), programme.results.sample_at[sample]
        is_partial = bool(programme.lacks(sample))
        doubtful = is_partial or stored.unadjusted or (sample, level) in doubted
        if doubtful and kind in ("pass", "inconclusive"):
            withheld[sample] = check
        elif kind != "fail":
            yield Finding(kind, wording.check(check), sample, check, specimens=stored.digest)

    for sample in dict.fromkeys(check.sample for check in checks):
        stored = programme.results.sample_at[sample]
        if programme.lacks(sample):
            yield Finding("partial", partial(programme, sample), sample, withheld.get(sample))
        if stored.unadjusted:
            yield Finding(
                "unadjusted",
                f"{wording.subject(sample)}: {count(stored.unadjusted, 'specimen')} of "
                f"{stored.n:,} could not be adjusted, for lack of a moisture or a size.",
                sample,
                advice="Complete the file, and use `drm ingest FILE --replaces FILE_ID`.",
                cause=("unadjusted", sample.product, sample.property, sample.year),
                specimens=stored.digest,
            )

    for sample in dict.fromkeys(c.sample for c in checks if _UNDECLARED_PROOF_LOAD in c.notes):
        yield Finding(
            "warning",
            f"{wording.subject(sample)}: many values equal the greatest, as after proof loading.",
            sample,
            advice="If those specimens did not break, mark them as survivors.",
            specimens=programme.results.sample_at[sample].digest,
        )


def estimates(programme: Programme, unchecked: set[SampleKey | None]) -> Iterator[Finding]:
    """The estimates of the properties that have no standard, where that is no cause for action."""
    results = programme.results
    covered = {batch.id for one in unchecked if one for batch in programme.batches(one)}
    for one in programme.of_newest(results.estimates):
        if results.settings.standards_for(one.product, one.property):
            continue
        kind, subject = kind_of(one), wording.subject(one.sample)
        if kind != "no standard":
            yield _finding(programme, kind, f"{subject}: not evaluated. {one.reason}", one)
        elif not any(batch.id in covered for batch in programme.batches(one.sample)):
            yield _finding(programme, kind, f"{subject}: has no standard.", one)


def declines(programme: Programme) -> Iterator[Finding]:
    """Falls from the previous sample, from the baseline, and over the years."""
    results = programme.results
    minimums = {(c.sample, c.level): c.minimum for c in programme.of_newest(results.checks)}

    def declined(records: Iterable[R]) -> list[R]:
        fallen = (record for record in records if getattr(record, "verdict", None) == "declined")
        return [one for one in programme.of_newest(fallen) if _asked_for(results.settings, one)]

    for change in declined(results.changes):
        text = wording.change(change, minimums.get((change.sample, change.level)))
        yield _finding(programme, "declined", text, change)
    for change in declined(list[ChangeRecord](results.baselines)):
        yield _finding(programme, "below baseline", wording.baseline(change), change)

    for trend in declined(slow_declines(results.trends, results.changes)):
        yield _finding(programme, "slow decline", wording.trend(trend), trend)


def _asked_for(settings: Settings, record: R) -> bool:
    """Whether a level matters: beside standards, the default 5th percentile does not."""
    standards = settings.standards_for(record.product, record.property)
    return (
        not standards
        or any(standard.level == record.level for standard in standards)
        or settings.for_property(record.property).states("quantiles")
    )


def _finding(programme: Programme, kind: str, text: str, record: R) -> Finding:
    digest = programme.newest[record.series].digest
    return Finding(kind, text, record.sample, record, specimens=digest)
