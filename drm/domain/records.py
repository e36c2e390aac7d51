"""The records of a pool's results. Each has a table and a listing with the same fields.

A field that is added after a release must default to None, which the digests leave out.
"""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from drm.domain.keys import Level, PoolKey, SampleKey, SeriesKey
from drm.domain.statistic import statistic_of


@dataclass(frozen=True, kw_only=True)
class OfPool:
    product: str | None
    property: str
    scope: str
    unit: str | None

    @cached_property
    def pool(self) -> PoolKey:
        return PoolKey(self.product, self.property, self.scope)


@dataclass(frozen=True, kw_only=True)
class OfSeries(OfPool):
    region: str | None
    mill: str | None
    n: int

    @cached_property
    def series(self) -> SeriesKey:
        return SeriesKey(self.product, self.property, self.scope, self.region, self.mill)


@dataclass(frozen=True, kw_only=True)
class OfSample(OfSeries):
    year: int

    @cached_property
    def sample(self) -> SampleKey:
        return self.series.in_year(self.year)


@dataclass(frozen=True, kw_only=True)
class Estimated:
    """An estimate with its limits. What could not be computed is None, and `reason` says why."""

    statistic: str  # quantile or mean
    quantile: float | None
    estimate: float | None = None
    lower: float | None = None
    upper: float | None = None
    method: str
    notes: tuple[str, ...] = ()
    reason: str | None = None

    @cached_property
    def level(self) -> Level:
        return statistic_of(self.quantile).level


@dataclass(frozen=True, kw_only=True)
class Contrast(Estimated):
    """A difference or a slope, with its test against zero."""

    p_value: float | None = None
    p_adjusted: float | None = None
    verdict: str = "not evaluated"  # or declined, improved or inconclusive


@dataclass(frozen=True, kw_only=True)
class SampleRecord(OfSample):
    """A sample's size and range. Samples of the same specimens have the same digest.

    Attributes
    ----------
    min, mean, max
        Of the values after any adjustment. With survivors there is no mean.
    broken
        How many specimens broke.
    mills, sampled
        For a sample of a region or of all boards: how many mills it holds, and whether those are
        treated as a random sample of all mills.
    unadjusted, out_of_range
        Where values are adjusted: how many specimens could not be, and how many were adjusted
        from outside the range of the formula.
    """

    min: float
    mean: float | None
    max: float
    digest: str
    theta: list[float] | None = None
    broken: int | None = None
    mills: int | None = None
    sampled: bool | None = None
    unadjusted: int | None = None
    out_of_range: int | None = None

    @cached_property
    def has_survivors(self) -> bool:
        return self.broken is not None and self.broken < self.n


@dataclass(frozen=True, kw_only=True)
class EstimateRecord(OfSample, Estimated):
    """A sample's quantile or mean."""

    effective_size: float | None = None


@dataclass(frozen=True, kw_only=True)
class CheckRecord(EstimateRecord):
    """The result of comparing a sample with a standard.

    If the sample is below its planned size and may still grow, the record has the note "interim",
    and its `confidence` is higher than the confidence that the standard asks for.

    Attributes
    ----------
    under
        How many of the sample's own boards broke under the minimum.
    lots
        How many lots, or sampled mills, the sample has.
    window_from, window_n
        If it was judged with earlier years: the first such year, and the total number of boards.
    """

    minimum: float
    confidence: float
    verdict: str = "not evaluated"  # or pass, fail or inconclusive
    tolerance_limit: float | None = None
    specimens_needed: int | None = None
    planned: int | None = None
    under: int | None = None
    lots: int | None = None
    window_from: int | None = None
    window_n: int | None = None


@dataclass(frozen=True, kw_only=True)
class RetestRecord(CheckRecord):
    """The boards that followed a resolved failure, judged by themselves.

    `year` is the year of the failed sample. `n`, `under` and the verdict describe the later boards.
    `specimens_needed` is roughly the total number of later boards that a pass would need.

    Attributes
    ----------
    resolution_id
        The resolution of the failure.
    fixed_on
        The date of the fix (YYYY-MM-DD). The retest uses the boards from that date on. If it is
        None, the retest uses the boards that the failed sample gained after the resolution.
    passed_on
        The date of the look at which the retest passed (YYYY-MM-DD). If it is set, the record's
        confidence limits are those computed at that look.
    """

    resolution_id: int
    fixed_on: str | None = None
    passed_on: str | None = None


@dataclass(frozen=True, kw_only=True)
class OfMill(OfSample):
    """The base of records about one mill's boards of one year, whatever their pool's scope."""

    @cached_property
    def series(self) -> SeriesKey:
        """The key of the mill's series.

        For boards that name no mill, it is their region's series. For boards that name no region
        either, it is the series of the scope "all".
        """
        scope = "mill" if self.mill else "region" if self.region else "all"
        return SeriesKey(self.product, self.property, scope, self.region, self.mill)


@dataclass(frozen=True, kw_only=True)
class WeakMillRecord(OfMill):
    """A mill with more boards under a minimum than chance explains."""

    quantile: float
    minimum: float
    under: int
    p_value: float  # allowing for lots and for the number of mills


@dataclass(frozen=True, kw_only=True)
class ControlRecord(OfMill):
    """The state of a series' control chart at its last point, whose year is `year`.

    Attributes
    ----------
    n, points, digest
        How many boards and points the chart has, and a digest of which boards are in each point.
    reason
        Why the chart cannot signal yet, such as too few earlier boards. None if it can signal.
    since, percent, lots
        Roughly when the drop began (YYYY-MM-DD), the size of the drop, and the weakest lots.
        These fields, and the two below, are set only while the chart signals.
    signal_file_id
        The id of the newest file with boards in the point at which the signal began.
    recent_until
        The last day on which the drop is still reported as recent. Older editions set no such day.
    """

    points: int
    digest: str
    reason: str | None = None
    since: str | None = None
    percent: float | None = None
    lots: tuple[str, ...] = ()
    signal_file_id: int | None = None
    recent_until: str | None = None


@dataclass(frozen=True, kw_only=True)
class ChangeRecord(OfSample, Contrast):
    """The difference in a quantile or the mean between a sample and its series' previous sample."""

    previous_year: int


@dataclass(frozen=True, kw_only=True)
class BaselineRecord(ChangeRecord):
    """The difference between a sample and its series' sample of the baseline year.

    The baseline year is stored in `previous_year`.
    """

    percent: float | None = None  # of the baseline's estimate
    rank_p_value: float | None = None  # of Wilcoxon's test, which decides nothing


@dataclass(frozen=True, kw_only=True)
class TrendRecord(OfSeries, Contrast):
    """The slope of a series' quantile or mean, as a change per year.

    The `slide` fields are set if a gradual change over several years (a "slide") fits the series
    clearly better than one sudden step. `slide_from` is then the last year before the change began,
    `slide` the fitted change since that year, and `slide_error` its standard error.
    """

    first_year: int
    last_year: int
    slide: float | None = None
    slide_from: int | None = None
    slide_error: float | None = None

    @cached_property
    def sample(self) -> SampleKey:
        """The key of the last sample that the trend covers."""
        return self.series.in_year(self.last_year)


@dataclass(frozen=True, kw_only=True)
class FitRecord(OfPool):
    """A pool's fit, with digests of all that it depends on. `id` is 0 until it is stored."""

    id: int = 0
    version: str
    edition: int = 1  # of the statistical rules
    data_digest: str
    settings_digest: str
    code_digest: str
    inputs_digest: str  # of the fields above
    status: str = "not evaluated"  # or evaluated
    reason: str | None = None
    basis: str | None = None
    loglik: float | None = None
    diagnostics: dict[str, Any] = field(default_factory=dict)
    digest: str = ""  # of the fit and its results
    digest_version: int


@dataclass(frozen=True, kw_only=True)
class Records:
    """The results of one pool or of many."""

    samples: list[SampleRecord]
    estimates: list[EstimateRecord]
    checks: list[CheckRecord]
    changes: list[ChangeRecord]
    trends: list[TrendRecord]
    baselines: list[BaselineRecord] = field(default_factory=list)
    weak_mills: list[WeakMillRecord] = field(default_factory=list)
    controls: list[ControlRecord] = field(default_factory=list)
    retests: list[RetestRecord] = field(default_factory=list)

    @staticmethod
    def joined(pools: list["Records"]) -> "Records":
        """The records of these pools, in their order."""
        return Records(**{n: [r for pool in pools for r in getattr(pool, n)] for n in RECORD_TYPES})

    def by_table(self) -> dict[str, list[Any]]:
        return {name: getattr(self, name) for name in RECORD_TYPES}


RECORD_TYPES: dict[str, type[OfSeries]] = {
    "samples": SampleRecord,
    "estimates": EstimateRecord,
    "checks": CheckRecord,
    "changes": ChangeRecord,
    "trends": TrendRecord,
    "baselines": BaselineRecord,
    "weak_mills": WeakMillRecord,
    "controls": ControlRecord,
    "retests": RetestRecord,
}
