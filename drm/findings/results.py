"""All that one run reported."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Self

from drm.domain.filters import Filters
from drm.domain.records import FitRecord, Records
from drm.domain.runs import Run
from drm.settings import Settings


@dataclass(frozen=True, kw_only=True)
class Results(Records):
    """A run, its fits and their records."""

    run: Run
    pools: list[FitRecord]

    @cached_property
    def settings(self) -> Settings:
        """The settings that the run had."""
        return Settings.of_run(self.run)

    def select(self, filters: Filters) -> Self:
        """The part of the run that passes the filters."""
        if not filters:
            return self
        chosen: dict[str, Any] = {
            name: filters.select(records) for name, records in self.by_table().items()
        }
        shown = {sample.pool for sample in chosen["samples"]}
        return replace(self, pools=[fit for fit in self.pools if fit.pool in shown], **chosen)
