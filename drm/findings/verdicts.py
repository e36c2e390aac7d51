"""The kind of finding that a check or an estimate gives, and the worst of several."""

from collections.abc import Iterable
from typing import TypeVar

from drm.domain.keys import SCOPES, Level, SampleKey
from drm.domain.records import ChangeRecord, CheckRecord, EstimateRecord, TrendRecord
from drm.findings.kinds import rank

E = TypeVar("E", bound=EstimateRecord)


def kind_of(record: EstimateRecord) -> str:
    """Return the kind of finding that a check, or an estimate with no standard, gives by itself."""
    if not isinstance(record, CheckRecord):
        return "not evaluated" if record.estimate is None else "no standard"
    is_under = record.estimate is not None and record.estimate < record.minimum
    return "at risk" if record.verdict == "inconclusive" and is_under else record.verdict


def is_early(check: CheckRecord) -> bool:
    """Return whether a check looks good so far, and only awaits the rest of its planned boards."""
    return kind_of(check) == "inconclusive" and "interim" in check.notes


def minimum_of(record: EstimateRecord) -> float | None:
    return record.minimum if isinstance(record, CheckRecord) else None


def margin_of(check: CheckRecord) -> float | None:
    """Return how far the estimate is above the minimum, as a share of the minimum."""
    if not check.minimum or check.estimate is None:
        return None
    # Rounded, or each new file would change every finding of its pool, and store it again.
    return round((check.estimate - check.minimum) / abs(check.minimum), 3)


def worst(records: Iterable[E]) -> E:
    """Return the record with the worst verdict.

    Among equal verdicts, the record of the finest scope is chosen, and then the one with the
    highest minimum.
    """

    def seriousness(record: E) -> tuple[float, ...]:
        return rank(kind_of(record)), SCOPES.index(record.scope), -(minimum_of(record) or 0)

    return min(records, key=seriousness)


def worst_of_each(records: Iterable[E]) -> dict[tuple[SampleKey, Level], E]:
    """Return, for each sample and level, the worst of its checks against several standards."""
    kept: dict[tuple[SampleKey, Level], E] = {}
    for record in records:
        key = record.sample, record.level
        kept[key] = worst((kept[key], record)) if key in kept else record
    return kept


def slow_declines(
    trends: Iterable[TrendRecord], changes: Iterable[ChangeRecord]
) -> list[TrendRecord]:
    """Return the downward trends that are not just the effect of one sudden drop.

    One drop between two years also gives a downward trend, and is a finding already. So a series
    with such a drop is included only if a gradual decline fits it clearly better than one step.
    """
    stepped = {(change.series, change.level) for change in changes if change.verdict == "declined"}
    return [
        trend
        for trend in trends
        if trend.verdict == "declined"
        and ((trend.slide or 0) < 0 or (trend.series, trend.level) not in stepped)
    ]
