"""One place's results for one statistic, gathered by year for the page."""

from dataclasses import dataclass, field
from functools import cached_property

from drm.domain.keys import SCOPES, SeriesKey
from drm.domain.records import (
    BaselineRecord,
    ChangeRecord,
    CheckRecord,
    EstimateRecord,
    TrendRecord,
)
from drm.domain.text import printable
from drm.findings import wording
from drm.findings.finding import Finding
from drm.findings.kinds import DECLINE_KINDS, FAILURE_KINDS, rank


@dataclass
class Series:
    """One place's results over the years, for one product, property and statistic.

    Attributes
    ----------
    rows
        For each year, the sample's worst check, or its estimate if it has no check.
    kinds
        For each year, what its symbol shows: a verdict, or a kind of finding such as "missing".
    findings
        The findings about this series, keyed by their position among all the page's findings.
    drawn
        Whether the page has room for its chart.
    """

    key: SeriesKey
    rows: dict[int, EstimateRecord] = field(default_factory=dict)
    kinds: dict[int, str] = field(default_factory=dict)
    changes: dict[int, ChangeRecord] = field(default_factory=dict)
    baselines: dict[int, BaselineRecord] = field(default_factory=dict)
    trend: TrendRecord | None = None
    findings: dict[int, Finding] = field(default_factory=dict)
    drawn: bool = False

    @cached_property
    def place(self) -> str:
        return printable(wording.place(self.key))

    @cached_property
    def is_checked(self) -> bool:
        return any(isinstance(row, CheckRecord) for row in self.rows.values())

    @cached_property
    def declined(self) -> list[int]:
        """The years that are significantly lower than the year before."""
        return [year for year, change in self.changes.items() if change.verdict == "declined"]

    @cached_property
    def attention(self) -> dict[int, Finding]:
        """This series' findings that need action or report a fall, keyed as in `findings`."""
        return {at: finding for at, finding in self.findings.items() if _needs_attention(finding)}

    @cached_property
    def urgency(self) -> tuple[float, int]:
        """A sort key that puts the series with the worst finding first.

        Ties go to the wider scope, so that a region comes before a mill.
        """
        return min(self.attention, default=float("inf")), -SCOPES.index(self.key.scope)

    @property
    def badges(self) -> list[str]:
        """The labels to show beside the series' name: its newest verdict and notable findings."""
        kinds = {finding.kind for finding in self.attention.values()}
        kinds |= {f.kind for f in self.findings.values() if f.kind in FAILURE_KINDS}
        return sorted({self.kinds[max(self.kinds)], *kinds}, key=rank)

    @property
    def slide(self) -> TrendRecord | None:
        """The series' trend if the run reported it as a slow decline, and otherwise None."""
        is_reported = any(finding.kind == "slow decline" for finding in self.findings.values())
        return self.trend if is_reported else None

    @cached_property
    def is_drawable(self) -> bool:
        """Whether it has values in at least two years, which a chart over the years needs."""
        return (
            sum(row.estimate is not None or row.lower is not None for row in self.rows.values()) > 1
        )


def _needs_attention(finding: Finding) -> bool:
    is_a_fall = finding.kind in (*DECLINE_KINDS, "recent drop") and finding.severity != "info"
    return is_a_fall or finding.severity == "action"
