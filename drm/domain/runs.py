"""The records of a run, and of what it said."""

from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import Any

from drm.domain.inputs import Cutoff


@dataclass(frozen=True)
class Notice:
    """Something that a run saw about its files or settings, which its results do not show."""

    kind: str
    text: str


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
    refitted: int = 0
    notices: tuple[Notice, ...] = ()
    digest: str = ""
    digest_version: int

    @cached_property
    def cutoff(self) -> Cutoff:
        return Cutoff(self.last_file_id, self.last_retraction_id)


@dataclass(frozen=True, kw_only=True)
class Alert:
    """A finding that was news. The ids are 0 until it is stored.

    A topic is one thing that can go wrong and right again, such as one series' 5th percentile.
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
