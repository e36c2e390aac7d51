"""What a check or an estimate says, and which of several says the worst."""

from collections.abc import Iterable
from typing import TypeVar

from drm.domain.keys import SCOPES, Level, SampleKey
from drm.domain.records import ChangeRecord, CheckRecord, EstimateRecord, TrendRecord
from drm.findings.kinds import rank

E = TypeVar("E", bound=EstimateRecord)


def kind_of(record: EstimateRecord) -> str:
    """The kind of finding that a check, or an estimate with no standard, gives by itself."""
    if not isinstance(record, CheckRecord):
        return "not evaluated" if record.estimate is None else "no standard"
    under = record.estimate is not None and record.estimate < record.minimum
    return "at risk" if record.verdict == "inconclusive" and under else record.verdict


def minimum_of(record: EstimateRecord) -> float | None:
    return record.minimum if isinstance(record, CheckRecord) else None


def worst(records: Iterable[E]) -> E:
    """The record of the worst kind: of those, at the finest scope and the highest minimum."""
    return min(
        records, key=lambda r: (rank(kind_of(r)), SCOPES.index(r.scope), -(minimum_of(r) or 0))
    )


def worst_of_each(records: Iterable[E]) -> dict[tuple[SampleKey, Level], E]:
    """For each sample and level, the worst of its checks against several standards."""
    found: dict[tuple[SampleKey, Level], E] = {}
    for record in records:
        key = record.sample, record.level
        found[key] = worst((found[key], record)) if key in found else record
    return found


def slow_declines(
    trends: Iterable[TrendRecord], changes: Iterable[ChangeRecord]
) -> list[TrendRecord]:
    """The downward trends that one step does not explain.

    A step tilts a trend too. So a series that has declined from one year to the next, which is
    told by itself, counts only if it fits a slide clearly better than a step.
    """
    stepped = {(one.series, one.level) for one in changes if one.verdict == "declined"}
    return [
        trend
        for trend in trends
        if trend.verdict == "declined"
        and ((trend.slide or 0) < 0 or (trend.series, trend.level) not in stepped)
    ]
