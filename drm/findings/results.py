"""A run's results and findings, with the inputs that the findings were computed from."""

from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property
from typing import Any, NamedTuple, Self

from drm.domain.doubts import Doubt
from drm.domain.filters import Filters
from drm.domain.inputs import Batch
from drm.domain.keys import Level, SampleKey
from drm.domain.records import CheckRecord, EstimateRecord, FitRecord, Records, SampleRecord
from drm.domain.runs import Resolution, Run
from drm.findings.finding import Finding
from drm.findings.verdicts import kind_of
from drm.settings import Closed, Settings

# Why the verdict on a sample does not count, such as "doubt", by sample and level.
Obstacles = dict[tuple[SampleKey, Level], str]


class FirstArrival(NamedTuple):
    """The file with which a batch's boards first arrived, and the day on which it did."""

    file_id: int
    day: date


@dataclass(frozen=True, kw_only=True)
class Results(Records):
    """A run with its fits, their records, and its findings.

    Attributes
    ----------
    findings, obstacles
        What the run found, worst first, and why some verdicts do not count. Both are empty until
        the run has been assessed.
    batches
        The batches that counted in the run, with the run's aliases applied to their names.
    arrivals, last_tested
        By the id of a batch: when its boards first arrived, and its newest test date.
    resolutions
        The resolutions that were made before the run.
    closings
        Each closed place, with the last file that was stored before it was closed.
    earlier_checks
        For each pool that this run could not evaluate, the checks of its last successful fit.
    doubts
        The doubts about the files that counted in the run.
    withdrawn, retracted
        The batches that no longer counted in the run, and the ids of the retracted files.
    earlier_settings
        The settings of earlier runs that had different standards. Each is paired with the id of the
        last file that was seen under those settings.
    """

    run: Run
    pools: list[FitRecord]
    findings: list[Finding] = field(default_factory=list)
    obstacles: Obstacles = field(default_factory=dict)
    batches: list[Batch] = field(default_factory=list)
    arrivals: dict[int, FirstArrival] = field(default_factory=dict)
    last_tested: dict[int, str] = field(default_factory=dict)
    resolutions: list[Resolution] = field(default_factory=list)
    closings: dict[Closed, int] = field(default_factory=dict)
    earlier_checks: list[CheckRecord] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)
    withdrawn: list[Batch] = field(default_factory=list)
    retracted: set[int] = field(default_factory=set)
    earlier_settings: list[tuple[Settings, int]] = field(default_factory=list)

    @cached_property
    def settings(self) -> Settings:
        """The settings that the run had."""
        return Settings.of_run(self.run)

    @cached_property
    def sample_at(self) -> dict[SampleKey, SampleRecord]:
        return {sample.sample: sample for sample in self.samples}

    def status_of(self, check: CheckRecord) -> str:
        return check_status(check, self.obstacles)

    def kind_shown(self, record: EstimateRecord) -> str:
        """Return the kind of finding to show for a check or an estimate, such as "pass".

        If its verdict does not count, the reason is returned instead, such as "doubt".
        """
        kind = kind_of(record)
        if kind in ("fail", "not evaluated") or not self.obstacles:
            return kind
        return self.obstacles.get((record.sample, record.level), kind)

    def select(self, filters: Filters) -> Self:
        """Return the run with only the fits and records that pass the filters."""
        if not filters:
            return self
        chosen: dict[str, Any] = {
            name: filters.select(records) for name, records in self.by_table().items()
        }
        shown = {sample.pool for sample in chosen["samples"]}
        return replace(self, pools=[fit for fit in self.pools if fit.pool in shown], **chosen)


def check_status(check: CheckRecord, obstacles: Obstacles) -> str:
    """Return a check's verdict or, for a pass that does not count, the reason."""
    if check.verdict != "pass" or not obstacles:
        return check.verdict
    return obstacles.get((check.sample, check.level), "pass")
