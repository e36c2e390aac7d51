"""Sorting stored batches into samples, under the names, units and scopes of the settings."""

import builtins
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from drm.domain.inputs import Batch
from drm.domain.keys import SCOPES, PlaceYear, sortable
from drm.domain.records import OfPool
from drm.settings import Settings


@dataclass(frozen=True, kw_only=True)
class PoolBatches(OfPool):
    """A pool, and the batches of each of its samples in order of place and year."""

    samples: dict[PlaceYear, list[Batch]]

    @builtins.property
    def batches(self) -> list[Batch]:
        return [batch for of_sample in self.samples.values() for batch in of_sample]


def renamed(batches: Iterable[Batch], settings: Settings) -> list[Batch]:
    """Apply the settings' aliases to the batches' names, and give each name a single spelling."""
    spelling = {("property", settings.key(name)): name for name in settings.property_names()}
    for move in settings.moves:  # so that a moved mill's region has one spelling
        region = settings.real_name("region", move.to_region)
        spelling["region", settings.key(region)] = region

    @cache
    def rename(field: str, name: str) -> str:
        real = settings.real_name(field, name)
        return spelling.setdefault((field, settings.key(real)), real)

    def named(batch: Batch) -> Batch:
        stored = {f: getattr(batch, f) for f in ("product", "property", "region", "mill")}
        names: dict[str, Any] = {
            field: name and rename(field, name) for field, name in stored.items()
        }
        return batch if names == stored else replace(batch, **names)

    return [named(batch) for batch in batches]


def sorted_into_pools(batches: Iterable[Batch], settings: Settings) -> Iterator[PoolBatches]:
    """Group batches into a pool for each product, property and scope, sorted by those."""
    measured: dict[tuple[str | None, str], list[Batch]] = defaultdict(list)
    for batch in renamed(batches, settings):
        measured[batch.product, batch.property].append(batch)

    for product, name in sorted(measured, key=sortable):
        group = measured[product, name]
        stored_unit = next((batch.unit for batch in group if batch.unit), None)
        unit = settings.for_property(name).unit or stored_unit
        present = [s for s in SCOPES if s == "all" or any(getattr(batch, s) for batch in group)]
        for scope in sorted(set(settings.scopes or present), key=SCOPES.index):
            samples = _samples(group, scope, settings)
            yield PoolBatches(
                product=product, property=name, scope=scope, unit=unit, samples=samples
            )


def _samples(batches: list[Batch], scope: str, settings: Settings) -> dict[PlaceYear, list[Batch]]:
    samples: dict[PlaceYear, list[Batch]] = defaultdict(list)
    for batch in batches:
        samples[settings.sample_of(batch, scope).place_year].append(batch)
    return {sample: samples[sample] for sample in sorted(samples, key=sortable)}
