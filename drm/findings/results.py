"""All that one run reported, and what else its findings depend on."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Self

from drm.domain.filters import Filters
from drm.domain.inputs import Batch
from drm.domain.keys import SampleKey
from drm.domain.records import CheckRecord, FitRecord, Records, SampleRecord
from drm.domain.runs import Alert, Resolution, Run
from drm.settings import Closed, Settings


@dataclass(frozen=True, kw_only=True)
class Results(Records):
    """A run, its fits and their records.

    Attributes
    ----------
    batches
        Those that counted, under the run's names.
    resolutions
        Those made before the run.
    closings
        Each closed place, with the last file that was stored before it was closed.
    earlier_checks
        For the pools that were not evaluated, their checks from when they last were.
    alerts
        Those that the run raised.
    """

    run: Run
    pools: list[FitRecord]
    batches: list[Batch] = field(default_factory=list)
    resolutions: list[Resolution] = field(default_factory=list)
    closings: dict[Closed, int] = field(default_factory=dict)
    earlier_checks: list[CheckRecord] = field(default_factory=list)
    alerts: list[Alert] = field(default_factory=list)

    @cached_property
    def settings(self) -> Settings:
        """The settings that the run had."""
        return Settings.of_run(self.run)

    @cached_property
    def sample_at(self) -> dict[SampleKey, SampleRecord]:
        return {sample.sample: sample for sample in self.samples}

    def select(self, filters: Filters) -> Self:
        """The run with only the fits and records that pass the filters."""
        if not filters:
            return self
        chosen: dict[str, Any] = {
            name: filters.select(records) for name, records in self.by_table().items()
        }
        shown = {sample.pool for sample in chosen["samples"]}
        return replace(self, pools=[fit for fit in self.pools if fit.pool in shown], **chosen)
