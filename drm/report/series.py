"""All that the page shows of one series at one level."""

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
from drm.findings.kinds import ATTENTION, rank


@dataclass
class Series:
    """One series at one level. The dictionaries are by year.

    Attributes
    ----------
    rows
        Each sample's worst check or, if it has none, its estimate.
    kinds
        What each year is shown as: its verdict, or what keeps it from having one.
    findings
        Those that speak of it, each with its position among all the findings.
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
        """The years that declined from the one before."""
        return [year for year, change in self.changes.items() if change.verdict == "declined"]

    @cached_property
    def attention(self) -> dict[int, Finding]:
        """Those of its findings that call for action."""
        return {at: finding for at, finding in self.findings.items() if finding.kind in ATTENTION}

    @cached_property
    def urgency(self) -> tuple[float, int]:
        """A sort key: by the worst finding that calls for action, then the widest scope first."""
        return min(self.attention, default=float("inf")), -SCOPES.index(self.key.scope)

    @property
    def badges(self) -> list[str]:
        """The kind of its newest year, and of each finding that calls for action."""
        kinds = {finding.kind for finding in self.attention.values()}
        return sorted({self.kinds[max(self.kinds)], *kinds}, key=rank)

    @property
    def slide(self) -> TrendRecord | None:
        """Its trend, if that was found to be a slow decline."""
        found = any(isinstance(finding.record, TrendRecord) for finding in self.findings.values())
        return self.trend if found else None

    @cached_property
    def is_drawable(self) -> bool:
        return (
            sum(row.estimate is not None or row.lower is not None for row in self.rows.values()) > 1
        )
