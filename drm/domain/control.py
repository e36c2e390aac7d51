"""The points of a control chart, which compares a mill's batches with its own earlier ones."""

import datetime
from dataclasses import dataclass

from drm.domain.keys import SeriesKey


@dataclass(frozen=True, kw_only=True)
class ControlPoint:
    """One point of a control chart: the boards of one test date or, without dates, one file.

    `score`, `cusum` and `limit` are None if there are too few earlier boards to compare with.
    """

    date: datetime.date  # of the test, or else when the file was received
    year: int  # of its sample
    n: int
    minimum: float | None  # of its year; None with no standard
    under: int | None  # the boards that broke under the minimum
    least: float
    score: float | None
    cusum: float | None
    limit: float | None
    signal: bool
    values: tuple[float, ...]
    survived: tuple[bool, ...]


@dataclass(frozen=True, kw_only=True)
class ControlChart:
    """The points of one series, oldest first."""

    series: SeriesKey
    unit: str | None
    minimum: float | None  # of its last year
    is_of_mean: bool  # that minimum is for the mean, so that many sound boards lie under it
    points: list[ControlPoint]
    reason: str | None  # why it cannot signal yet
