"""Results that are computed when a user asks for them, and never stored."""

from dataclasses import dataclass

from drm.domain.records import Contrast, Estimated, OfSample
from drm.domain.text import count


@dataclass(frozen=True, kw_only=True)
class ComparisonRecord(OfSample, Contrast):
    """The difference between two samples of a pool: this one minus the one named by `other_*`."""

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
        """Say how to draw the planned specimens, such as "36 mills of 10"."""
        if not (self.cluster and self.clusters):
            return None
        return f"{count(self.clusters, self.cluster)} of {self.per_cluster}"
