"""One thing that a run found."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from drm.domain.keys import SCOPES, Level, SampleKey, SeriesKey, sortable
from drm.domain.records import ChangeRecord, CheckRecord, Contrast, EstimateRecord, TrendRecord
from drm.findings.kinds import rank
from drm.findings.verdicts import minimum_of


class Product(NamedTuple):
    """All the places of one product."""

    product: str | None


@dataclass(frozen=True)
class Finding:
    """One thing that a run found.

    Attributes
    ----------
    kind
        One of `KINDS`.
    text
        What was found. It names no place beyond the one that it is about.
    about
        A sample, which may be one that is lacking; a product; or None for the whole run.
    record
        The result that it speaks of.
    advice
        What a user can do about it.
    cause
        What went wrong, where several findings can share that. They then share one alert.
    specimens
        Its sample's digest, where another scope may give the same finding about the same specimens.
    also
        The other series for which it has been said once.
    """

    kind: str
    text: str
    about: SampleKey | Product | None = None
    record: EstimateRecord | ChangeRecord | TrendRecord | None = None
    advice: str = ""
    cause: tuple[Any, ...] = ()
    specimens: str | None = None
    also: tuple[SeriesKey, ...] = ()

    @property
    def message(self) -> str:
        return f"{self.text} {self.advice}".rstrip()

    @property
    def sample(self) -> SampleKey | None:
        return self.about if isinstance(self.about, SampleKey) else None

    @property
    def level(self) -> Level | None:
        return self.record.level if self.record else None

    @property
    def series(self) -> tuple[SeriesKey, ...]:
        """Every series that it speaks for."""
        return (self.sample.series, *self.also) if self.sample else ()


def said_once(findings: Iterable[Finding]) -> list[Finding]:
    """The findings, worst first, with one for those about the same specimens in several scopes.

    Of several verdicts on the same specimens and level the worst is kept, at the finest scope.
    """
    groups: dict[Any, list[Finding]] = defaultdict(list)
    for position, finding in enumerate(findings):
        question = "verdict" if isinstance(finding.record, CheckRecord) else finding.kind
        same = finding.specimens and (finding.specimens, finding.level, question)
        groups[same or position].append(finding)

    once = []
    for group in groups.values():
        kept = min(group, key=_severity)
        series = dict.fromkeys(one for finding in (kept, *group) for one in finding.series)
        once.append(replace(kept, also=tuple(series)[1:]) if len(group) > 1 else kept)
    return sorted(once, key=_order)


def _severity(finding: Finding) -> tuple[float, ...]:
    record, sample = finding.record, finding.sample
    minimum = minimum_of(record) if isinstance(record, EstimateRecord) else None
    return rank(finding.kind), SCOPES.index(sample.scope) if sample else -1, -(minimum or 0)


def _order(finding: Finding) -> tuple[Any, ...]:
    """By kind, then by how far the estimate is above its minimum, then by place."""
    record, margin = finding.record, 0.0
    if isinstance(record, CheckRecord) and record.minimum and record.estimate is not None:
        margin = (record.estimate - record.minimum) / abs(record.minimum)
    p = record.p_adjusted if isinstance(record, Contrast) else None
    kind, scope, _ = _severity(finding)
    return kind, margin, scope, p or 0.0, sortable(finding.about or ())
