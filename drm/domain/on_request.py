"""Results that are computed when a user asks for them, and never stored."""

from dataclasses import dataclass

from drm.domain.records import Contrast, Estimated, OfSample
from drm.domain.text import count


@dataclass(frozen=True, kw_only=True)
class ComparisonRecord(OfSample, Contrast):
    """The difference in a quantile or the mean between two samples of a pool.

    It is the value of the record's own sample, minus the value of the sample that the fields
    `other_region`, `other_mill` and `other_year` name.
    """

    other_region: str | None
    other_mill: str | None
    other_year: int


@dataclass(frozen=True, kw_only=True)
class PlanRecord(OfSample, Estimated):
    """How many specimens a series needs next year, if its lumber stays as in this sample.

    See `drm.Plan` for the fields.
    """

    minimum: float | None
    drop: float | None
    probability: float
    pooled: int | None
    unpooled: int | None
    cluster: str | None
    clusters: int | None
    per_cluster: int | None
    proof_level: float | None
    proof_specimens: int | None
    proof_broken: int | None

    def draw(self) -> str | None:
        """Say how to spread the planned boards over mills or lots, such as "36 mills of 10"."""
        if not (self.cluster and self.clusters):
            return None
        return f"{count(self.clusters, self.cluster)} of {self.per_cluster}"
