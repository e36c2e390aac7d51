"""The findings about the checks and estimates of each series' newest sample."""

from collections.abc import Collection, Iterator

from drm.domain.keys import Level, SampleKey
from drm.domain.records import EstimateRecord
from drm.domain.text import count
from drm.findings import coverage, evidence
from drm.findings.finding import Finding, Key, Product
from drm.findings.passes import Passes
from drm.findings.programme import Programme
from drm.findings.verdicts import kind_of, worst_of_each


def verdicts(
    programme: Programme, passes: Passes, failed: Collection[tuple[SampleKey, Level]]
) -> Iterator[Finding]:
    """Yield findings for the checks of each series' newest sample.

    A check's finding normally states its verdict. If something, such as a doubt, keeps the verdict
    from counting, a finding about that obstacle is yielded instead. No verdict is yielded for the
    samples and levels in `failed`, because failures have findings of their own.
    """
    checks = programme.of_newest(programme.results.checks)
    for key, check in worst_of_each(checks).items():
        kind = kind_of(check)
        if kind == "not evaluated":
            yield _not_evaluated(programme, check)
        elif kind != "fail" and key not in failed and passes.kind_shown(check) == kind:
            yield evidence.finding_of(programme, check)

    yield from passes.doubts(checks)
    for sample in dict.fromkeys(check.sample for check in checks):
        stored = programme.results.sample_at[sample]
        if programme.lacks(sample):
            yield coverage.partial(programme, sample)
        if stored.unadjusted:
            yield Finding(
                "unadjusted",
                f"{count(stored.unadjusted, 'board')} of {stored.n:,} could not be adjusted, for "
                "lack of a moisture or a size.",
                sample,
                "Complete the file, and save it in the inbox under the same name.",
                cause=Key("unadjusted", None, ("unadjusted", *sample[:2], sample.year)),
                boards_digest=stored.digest,
            )

    suspected = (check.sample for check in checks if "suspected_proof_load" in check.notes)
    for sample in dict.fromkeys(suspected):
        yield Finding(
            "warning",
            "many values equal the greatest, as after proof loading.",
            sample,
            "If those boards did not break, mark them as survivors.",
            boards_digest=programme.results.sample_at[sample].digest,
        )


def without_standard(programme: Programme, unchecked: list[Finding]) -> Iterator[Finding]:
    """Yield a finding for each newest estimate of a property that has no standard.

    Boards that the findings in `unchecked` already report get no second "no standard" finding.
    """
    reported = {
        batch.id
        for finding in unchecked
        if finding.sample
        for batch in programme.batches(finding.sample)
    }
    for estimate in programme.of_newest(programme.results.estimates):
        if programme.settings.standards_for(estimate.product, estimate.property):
            continue
        if kind_of(estimate) == "not evaluated":
            yield _not_evaluated(programme, estimate)
        elif not any(batch.id in reported for batch in programme.batches(estimate.sample)):
            yield Finding(
                "no standard",
                "has no standard.",
                estimate.sample,
                level=estimate.level,
                boards_digest=programme.newest[estimate.series].digest,
            )


def _not_evaluated(programme: Programme, record: EstimateRecord) -> Finding:
    return Finding(
        "not evaluated",
        f"no result could be worked out. {record.reason}",
        record.sample,
        level=record.level,
        cause=Key("not evaluated", Product(record.product, record.property), (record.reason,)),
        boards_digest=programme.newest[record.series].digest,
    )
