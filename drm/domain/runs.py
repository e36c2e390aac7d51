"""The records of a run, its findings and its alerts, and of people's resolutions."""

from dataclasses import dataclass
from datetime import date, datetime
from functools import cached_property
from typing import Any, ClassVar

from drm.domain.inputs import Cutoff
from drm.domain.keys import Level, SampleKey
from drm.domain.statistic import statistic_of


@dataclass(frozen=True)
class Notice:
    """Something that a run saw about its files or settings, which its results do not show."""

    kind: str
    text: str
    name: str | None = None  # of the file that it is about


@dataclass(frozen=True, kw_only=True)
class Run:
    """One analysis of all that was stored. `id` is 0 until it is stored."""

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
    matches_names_exactly: ClassVar[bool] = False  # see store/old_formats/runs.py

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
        The severity of its finding, or "info" for good news. None in older formats.
    incident, opens_incident
        The number of its incident within the run, and whether that incident is new.
    parts
        Separate texts for the mills or regions concerned, to be sent to them instead of `message`,
        which can name other places. Each part has a `product`, `property`, `region`, `mill` and
        `text`.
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
    """A finding's row in the database.

    Rows that were stored in older database formats have the field `cause` set, and no `facts`.
    """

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


@dataclass(frozen=True, kw_only=True)
class Resolution:
    """A person's decision that a finding has been dealt with.

    Attributes
    ----------
    kind
        The kind of the resolved finding, or None for a failure.
    boards_digest
        For a failure, the digest of its sample, by which it is recognised under any name.
    cause
        For a doubt, its name. It is "overdue" for a place that has paused its tests.
    file_id
        For a doubt, the id of its file. For a failure, None. For any other finding, the id of the
        newest file at the time.
    last_file_id
        The newest file that the resolved run had seen. Older formats did not record it.
    fixed_on
        The day from which boards can requalify the lumber.
    """

    id: int = 0
    product: str | None
    property: str
    scope: str
    region: str | None
    mill: str | None
    year: int
    quantile: float | None  # None for the mean
    resolved: datetime
    who: str
    reason: str
    kind: str | None = None
    boards_digest: str | None = None
    cause: str | None = None
    file_id: int | None = None
    last_file_id: int | None = None
    fixed_on: date | None = None

    @cached_property
    def starts_retest(self) -> bool:
        """Whether later runs must judge the boards that follow this resolution by themselves.

        Resolving a failure always starts such a retest. Resolving an "at risk" or "recent drop"
        finding starts one only if the date of a fix was given.
        """
        return self.kind is None or bool(self.fixed_on and self.kind in ("at risk", "recent drop"))

    @cached_property
    def sample(self) -> SampleKey:
        """The key of the resolved sample, with the names that it had when it was resolved."""
        return SampleKey.of(self)

    @cached_property
    def level(self) -> Level:
        return statistic_of(self.quantile).level
