"""A pool: its samples, and the settings that bear on it."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import drm
from drm.domain.names import name_key, unalias
from drm.findings.results import Row
from drm.monitor import digests
from drm.monitor.samples import Key, sorted_into_pools
from drm.settings import Property, Settings, Standard
from drm.store import files
from drm.store.batches import counted
from drm.store.database import Database

Level = float | Literal["mean"]  # a float is the level of a quantile


@dataclass(frozen=True)
class Pool:
    product: str | None
    property: str
    scope: str
    unit: str | None
    samples: dict[Key, list[Row]]  # the batches of each sample
    model: Property
    standards: tuple[Standard, ...]

    @cached_property
    def levels(self) -> list[Level]:
        """What is estimated and compared: the property's quantiles, and those of its standards."""
        levels = {*self.model.quantiles, *map(level_of_standard, self.standards)}
        return sorted(levels, key=lambda level: (level == "mean", level))

    @cached_property
    def sample_digests(self) -> dict[Key, str]:
        return {
            sample: digests.of(sorted(batch["digest"] for batch in batches))
            for sample, batches in self.samples.items()
        }

    @cached_property
    def identity(self) -> Row:
        """The pool and all that its results depend on."""
        standards = [standard.model_dump() for standard in self.standards]
        parts = {
            "product": self.product,
            "property": self.property,
            "scope": self.scope,
            "unit": self.unit,
            "data_digest": digests.of(list(self.sample_digests.items())),
            "settings_digest": digests.of(self.unit, self.model.model_dump(), standards),
            "version": drm.__version__,
            "code_digest": digests.of_code(),
        }
        return parts | {"inputs_digest": digests.of(parts)}


def level_of_standard(standard: Standard) -> Level:
    return "mean" if standard.statistic == "mean" else standard.quantile


def covers(standard: Standard, year: int) -> bool:
    return (standard.from_year or year) <= year <= (standard.to_year or year)


def applies(standard: Standard, product: str | None, name: str, settings: Settings) -> bool:
    wanted = standard.product and name_key(unalias(standard.product, settings.aliases.product))
    same_product = not wanted or wanted == name_key(product or "")
    return same_product and name_key(standard.property) == name_key(name)


def pools_of(batches: Iterable[Row], settings: Settings) -> list[Pool]:
    return [
        Pool(
            **pool,
            model=settings.for_property(pool["property"]),
            standards=tuple(
                standard
                for standard in settings.standards
                if applies(standard, pool["product"], pool["property"], settings)
            ),
        )
        for pool in sorted_into_pools(batches, settings)
    ]


def pools_of_run(database: Database, run: Row) -> list[Pool]:
    """The pools that a run saw, under the settings that it had."""
    with database.reading() as db:
        batches = counted(db, files.mark_of(run))
    return pools_of(batches, Settings.of_run(run))
