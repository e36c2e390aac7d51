"""A pool: its samples, and the settings that bear on it."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import drm
from drm.domain.inputs import Batch
from drm.domain.keys import Level, PlaceYear, SampleKey
from drm.domain.records import FitRecord
from drm.domain.runs import Run
from drm.monitor import digests
from drm.monitor.grouping import PoolBatches, sorted_into_pools
from drm.settings import Property, Settings, Standard
from drm.store.batches import counted
from drm.store.database import Database


@dataclass(frozen=True, kw_only=True)
class Pool(PoolBatches):
    """Every stored sample of one product, property and scope. It gets one fit."""

    model: Property
    standards: tuple[Standard, ...]

    @cached_property
    def levels(self) -> list[Level]:
        """What is estimated and compared: the property's quantiles, and those of its standards."""
        levels = {*self.model.quantiles, *(standard.level for standard in self.standards)}
        return sorted(levels, key=lambda level: (level == "mean", level))

    @cached_property
    def sample_digests(self) -> dict[PlaceYear, str]:
        return {
            sample: digests.of(sorted(batch.digest for batch in batches))
            for sample, batches in self.samples.items()
        }

    @cached_property
    def unfitted(self) -> FitRecord:
        """The record of its fit before fitting: digests of all that its results depend on."""
        standards = [standard.model_dump() for standard in self.standards]
        inputs: dict[str, Any] = self.pool._asdict() | {
            "unit": self.unit,
            "data_digest": digests.of(list(self.sample_digests.items())),
            "settings_digest": digests.of(self.unit, self.model.model_dump(), standards),
            "version": drm.__version__,
            "code_digest": digests.of_code(),
        }
        return FitRecord(**inputs, inputs_digest=digests.of(inputs), digest_version=digests.VERSION)

    def key(self, sample: PlaceYear) -> SampleKey:
        return SampleKey(*self.pool, *sample)


def pools_of(batches: Iterable[Batch], settings: Settings) -> list[Pool]:
    return [
        Pool(
            **vars(pool),
            model=settings.for_property(pool.property),
            standards=settings.standards_for(pool.product, pool.property),
        )
        for pool in sorted_into_pools(batches, settings)
    ]


def pools_of_run(database: Database, run: Run) -> list[Pool]:
    """The pools that a run saw, under the settings that it had."""
    with database.reading() as db:
        batches = counted(db, run.cutoff)
    return pools_of(batches, Settings.of_run(run))
