"""The records of a run, and of what it said."""

from dataclasses import dataclass
from datetime import date, datetime
from functools import cached_property
from typing import Any

from drm.domain.inputs import Cutoff
from drm.domain.keys import Level, SampleKey
from drm.domain.statistic import statistic_of

AWAITED = "awaited"  # the stored cause of a finding that may end by itself


@dataclass(frozen=True)
class Notice:
    """Something that a run saw about its files or settings, which its results do not show."""

    kind: str
    text: str
    name: str | None = None  # of the file that it is about


@dataclass(frozen=True, kw_only=True)
class Run:
    """One refit of all that was stored. `id` is 0 until it is stored."""

    id: int = 0
    started: datetime
    finished: datetime
    status: str  # completed or failed
    reason: str | None = None
    version: str
    settings: dict[str, Any]  # as `Settings.recorded` gives them
    last_file_id: int
    last_retraction_id: int
    last_resolution_id: int | None = None
    repeats: int | None = None  # the earlier run whose fits and findings it has too
    refitted: int = 0
    notices: tuple[Notice, ...] = ()
    digest: str = ""
    digest_version: int

    @cached_property
    def has_doubts(self) -> bool:
        """Whether it was made by a release that doubts files. Older runs keep their findings."""
        return self.digest_version >= 3

    @cached_property
    def cutoff(self) -> Cutoff:
        return Cutoff(self.last_file_id, self.last_retraction_id)


@dataclass(frozen=True, kw_only=True)
class Alert:
    """A message about a finding that is new, worse or over. The ids are 0 until it is stored.

    Attributes
    ----------
    topics
        The keys of the findings that it reports.
    severity
        Its finding's, or "info" for good news. The alerts of older formats have none.
    incident, opens_incident
        The number of its incident within the run, and whether that incident is new.
    parts
        What each mill or region may be sent, since `message` can name other places. Each has a
        `product`, `property`, `region`, `mill` and `text`.
    newest_boards
        The date, or else the year, of the newest boards that it is about.
    """

    id: int = 0
    run_id: int = 0
    raised: datetime | None = None
    kind: str
    message: str
    product: str | None = None
    property: str | None = None
    scope: str | None = None
    region: str | None = None
    mill: str | None = None
    year: int | None = None
    topics: tuple[str, ...] = ()
    severity: str | None = None
    incident: int | None = None
    opens_incident: bool | None = None
    parts: list[dict[str, Any]] | None = None
    newest_boards: str | None = None


@dataclass(frozen=True, kw_only=True)
class FindingRecord:
    """A finding as a run stores it. `since` is when a run first found this kind of thing there."""

    kind: str
    product: str | None = None
    property: str | None = None
    scope: str | None = None
    region: str | None = None
    mill: str | None = None
    year: int | None = None
    statistic: str | None = None
    quantile: float | None = None
    cause: str | None = None
    since: datetime
    message: str
    severity: str | None = None
    incident: int | None = None
    facts: str | None = None  # JSON; see findings/serialization.py

    @cached_property
    def awaited(self) -> bool:
        return self.cause == AWAITED


@dataclass(frozen=True, kw_only=True)
class Resolution:
    """A person's decision to end a finding. A failure's holds for its boards under any name."""

    id: int = 0
    product: str | None
    property: str
    scope: str
    region: str | None
    mill: str | None
    year: int
    quantile: float | None  # None for the mean
    specimens: str  # the failing sample's digest, or the name of a doubt
    resolved: datetime
    who: str
    reason: str
    kind: str | None = None  # of the finding that it ends, if that is no failure
    file_id: int | None = None  # the file of a doubt, or the newest file when a drop was resolved
    last_file_id: int | None = None  # the newest file that the resolved run had seen
    fixed_on: date | None = None  # boards from this day on may requalify the lumber

    @cached_property
    def sample(self) -> SampleKey:
        """The sample under the names that it had then."""
        return SampleKey.of(self)

    @cached_property
    def level(self) -> Level:
        return statistic_of(self.quantile).level
