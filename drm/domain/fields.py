"""The fields of each listing, in their order, and the columns and headings of its table.

JSON, CSV, workbooks and tables all follow these declarations. The fields are public: add a new one
at the end of its listing, and never remove one.

A field of a record is written as an attribute, such as `check.minimum`, so that mypy notices a
wrong or outdated name. A string names a field that the listing's query adds to the record.
"""

from typing import NamedTuple, TypeVar, cast

from drm.domain.control import ControlPoint
from drm.domain.inputs import Batch, FileRecord
from drm.domain.on_request import ComparisonRecord, PlanRecord
from drm.domain.records import (
    BaselineRecord,
    ChangeRecord,
    CheckRecord,
    EstimateRecord,
    FitRecord,
    SampleRecord,
    TrendRecord,
)
from drm.domain.runs import Alert, FindingRecord, Run
from drm.domain.specimens import MEASURES, Specimens

R = TypeVar("R")


class ListingFields(NamedTuple):
    """The names of a listing's fields, and of the columns that its table shows.

    A table may also show "place" and "level", which are made from other fields.
    """

    names: tuple[str, ...]
    table: tuple[str, ...]


class _AttributeNames:
    def __getattr__(self, name: str) -> str:
        return name


def _names_of(_record_type: type[R]) -> R:
    """Return an object that mypy takes for a record, and whose attributes give their own names."""
    return cast(R, _AttributeNames())


def _listing(fields: tuple[object, ...], table: tuple[object, ...] = ()) -> ListingFields:
    return ListingFields(tuple(map(str, fields)), tuple(map(str, table or fields)))


alert = _names_of(Alert)
baseline = _names_of(BaselineRecord)
batch = _names_of(Batch)
change = _names_of(ChangeRecord)
check = _names_of(CheckRecord)
comparison = _names_of(ComparisonRecord)
estimate = _names_of(EstimateRecord)
file = _names_of(FileRecord)
finding = _names_of(FindingRecord)
fit = _names_of(FitRecord)
plan = _names_of(PlanRecord)
point = _names_of(ControlPoint)
run = _names_of(Run)
sample = _names_of(SampleRecord)
specimens = _names_of(Specimens)
trend = _names_of(TrendRecord)

# fmt: off
_SERIES = (sample.product, sample.property, sample.scope, sample.region, sample.mill)
_SAMPLE = (*_SERIES, sample.year, sample.n)
_ESTIMATE = (
    "run", estimate.statistic, estimate.quantile, estimate.estimate, estimate.lower, estimate.upper,
    estimate.unit, estimate.method, estimate.notes, estimate.reason,
)
_TEST = (change.p_value, change.p_adjusted, change.verdict)
_PLACE = (sample.product, sample.property, "place")
_LIMITS = ("level", estimate.estimate, estimate.lower, estimate.upper)

FIELDS = {
    "samples": _listing(
        fields=(
            *_SAMPLE, sample.min, sample.mean, sample.max, sample.unit, sample.broken,
        ),
        table=(
            *_PLACE, sample.year, sample.n, sample.broken, sample.min, sample.mean, sample.max,
            sample.unit,
        ),
    ),
    "estimates": _listing(
        fields=(
            *_SAMPLE, *_ESTIMATE, estimate.effective_size,
        ),
        table=(
            *_PLACE, estimate.year, estimate.n, estimate.effective_size, *_LIMITS, estimate.notes,
        ),
    ),
    "checks": _listing(
        fields=(
            *_SAMPLE, *_ESTIMATE, check.effective_size, check.minimum, check.confidence,
            check.verdict, check.tolerance_limit, check.specimens_needed, check.planned,
            check.under, check.window_from, check.window_n, "status",
        ),
        table=(
            *_PLACE, check.year, check.n, check.planned, check.under, *_LIMITS, check.minimum,
            check.verdict, "status", check.window_from, check.window_n,
        ),
    ),
    "changes": _listing(
        fields=(
            *_SAMPLE, *_ESTIMATE, change.previous_year, *_TEST,
        ),
        table=(
            *_PLACE, change.year, change.previous_year, *_LIMITS, change.p_adjusted,
            change.verdict,
        ),
    ),
    "trends": _listing(
        fields=(
            *_SERIES, trend.first_year, trend.last_year, trend.n, *_ESTIMATE, *_TEST, trend.slide,
            trend.slide_from, trend.slide_error,
        ),
        table=(
            *_PLACE, trend.first_year, trend.last_year, *_LIMITS, trend.p_adjusted, trend.verdict,
            trend.slide_from,
        ),
    ),
    "baselines": _listing(
        fields=(
            *_SAMPLE, *_ESTIMATE, baseline.previous_year, *_TEST, baseline.percent,
            baseline.rank_p_value,
        ),
        table=(
            *_PLACE, baseline.year, baseline.previous_year, *_LIMITS, baseline.percent,
            baseline.p_adjusted, baseline.verdict, baseline.rank_p_value,
        ),
    ),
    "comparisons": _listing(
        fields=(
            *_SAMPLE, comparison.other_region, comparison.other_mill, comparison.other_year,
            *_ESTIMATE, *_TEST,
        ),
        table=(
            *_PLACE, comparison.year, "other", *_LIMITS, comparison.p_adjusted, comparison.verdict,
        ),
    ),
    "plans": _listing(
        fields=(
            *_SAMPLE, "run", plan.statistic, plan.quantile, plan.estimate, plan.unit, plan.minimum,
            plan.drop, plan.probability, plan.pooled, plan.unpooled, plan.method, plan.notes,
            plan.reason, plan.cluster, plan.clusters, plan.per_cluster, plan.proof_level,
            plan.proof_specimens, plan.proof_broken,
        ),
        table=(
            *_PLACE, plan.year, plan.n, "level", plan.estimate, plan.minimum, plan.drop,
            plan.pooled, "draw", plan.unpooled, plan.proof_level, plan.proof_specimens,
            plan.proof_broken,
        ),
    ),
    "history": _listing(
        fields=(
            *_SAMPLE, *_ESTIMATE, run.finished, check.minimum, check.confidence, check.verdict,
            "previous_verdict", "why", "looks", check.under, check.window_from, check.window_n,
            "fixed_on", "retest_n", "retest_verdict", "requalified_on",
        ),
        table=(
            *_PLACE, check.year, "run", check.n, "looks", "level", check.estimate, check.lower,
            check.minimum, check.verdict, "retest_n", "retest_verdict", "why",
        ),
    ),
    "control": _listing(
        fields=(
            sample.product, sample.property, sample.region, sample.mill, point.date, point.n,
            point.under, point.least, point.score, point.cusum, point.limit, point.signal,
        ),
        table=(
            *_PLACE, point.date, point.n, point.under, point.least, point.score, point.cusum,
            point.limit, point.signal,
        ),
    ),
    "characteristic": _listing(
        fields=(
            *_SAMPLE, "run", "rule", "value", estimate.estimate, estimate.lower, estimate.unit,
            estimate.notes, estimate.reason, "steps",
        ),
        table=(
            *_PLACE, estimate.year, estimate.n, "rule", "value", estimate.estimate, estimate.lower,
            estimate.unit,
        ),
    ),
    "pools": _listing(
        fields=(
            fit.product, fit.property, fit.scope, "run", fit.unit, fit.status, fit.reason,
            fit.basis, fit.loglik, fit.version, fit.edition,
        ),
        table=(
            fit.product, fit.property, fit.scope, fit.status, fit.basis, fit.loglik, fit.reason,
        ),
    ),
    "specimens": _listing(
        fields=(
            batch.product, batch.property, batch.region, batch.mill, batch.year, specimens.lot,
            specimens.specimen, specimens.value, batch.unit, batch.file_id, "file",
            specimens.sheet, specimens.file_row, specimens.date, specimens.censored, *MEASURES,
            "adjusted",
        ),
        table=(
            batch.product, batch.property, batch.region, batch.mill, batch.year, specimens.lot,
            specimens.specimen, specimens.value, specimens.censored, specimens.moisture,
            "adjusted", "file", specimens.sheet, specimens.file_row,
        ),
    ),
    "files": _listing(
        fields=(
            file.id, file.name, file.sha256, file.status, file.rows, file.reason, file.added,
            file.warnings, file.received, file.retracted, file.retracted_by, file.version_of,
            file.code,
        ),
        table=(
            file.id, file.name, file.version_of, file.status, file.rows, file.added, "corrected",
            "removed", file.received, file.retracted_by, file.code, file.reason,
        ),
    ),
    "runs": _listing(
        fields=(
            run.id, run.started, run.finished, run.status, run.reason, run.refitted, run.version,
            run.digest,
        ),
        table=(
            run.id, run.started, run.finished, run.status, run.refitted, run.version, run.reason,
        ),
    ),
    "findings": _listing(
        fields=(
            "run", finding.kind, *_SERIES, finding.year, finding.since, finding.message,
            finding.severity, finding.incident,
        ),
        table=(
            finding.severity, finding.incident, finding.kind, finding.since, finding.message,
        ),
    ),
    "alerts": _listing(
        fields=(
            alert.id, "run", alert.raised, alert.kind, "state", *_SERIES, alert.year,
            alert.message, "reason", "acknowledged_by", alert.severity,
        ),
        table=(
            alert.id, "run", alert.severity, alert.kind, "state", alert.message, "reason",
        ),
    ),
    "deliveries": _listing(fields=("alert", "run", "route", "recipient", "time", "outcome")),
}
# fmt: on

# A table's heading for a column, where that is not the column's name.
HEADINGS: dict[object, str] = {
    sample.n: "boards",
    sample.property: "test",
    estimate.effective_size: "worth",
    estimate.lower: "at least",
    estimate.upper: "at most",
    check.window_from: "with years from",
    check.window_n: "their boards",
    change.previous_year: "against",
    change.p_adjusted: "adj. p",
    baseline.rank_p_value: "Wilcoxon p",
    trend.first_year: "from",
    trend.last_year: "to",
    trend.slide_from: "slide since",
    plan.pooled: "boards needed",
    plan.unpooled: "without other years",
    plan.proof_level: "or load only up to",
    plan.proof_specimens: "boards loaded",
    plan.proof_broken: "would break",
    point.least: "weakest",
    point.cusum: "shortfall",
    specimens.censored: "survived",
    specimens.file_row: "row",
    file.retracted_by: "by",
    file.version_of: "version of",
    "draw": "drawn as",
    "level": "statistic",
    "looks": "times judged",
    "other": "against",
    "retest_n": "boards since",
    "retest_verdict": "their verdict",
}
