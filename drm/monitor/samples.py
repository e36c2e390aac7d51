"""Sorting stored batches into samples, under the names, units and scopes of the settings."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

from drm.domain import units
from drm.domain.names import name_key, unalias
from drm.findings.results import SCOPES, Row, sortable
from drm.settings import Settings

Key = tuple[str | None, str | None, int]  # a sample of a pool: region, mill, year


def renamed(batches: Iterable[Row], settings: Settings) -> list[Row]:
    """The batches under today's aliases, with one spelling for each name."""
    spelling = {("property", name_key(name)): name for name in settings.property_names()}
    known: dict[tuple[str, str | None], str | None] = {}

    def rename(field: str, name: str | None) -> str | None:
        if (field, name) not in known:
            real = name and unalias(name, getattr(settings.aliases, field, {}))
            known[field, name] = real and spelling.setdefault((field, name_key(real)), real)
        return known[field, name]

    fields = ("product", "property", "region", "mill")
    return [batch | {field: rename(field, batch[field]) for field in fields} for batch in batches]


def sorted_into_pools(batches: Iterable[Row], settings: Settings) -> Iterator[Row]:
    """Each pool's product, property, scope and unit, and the batches of each of its samples."""
    measured: dict[tuple[Any, ...], list[Row]] = defaultdict(list)
    for batch in renamed(batches, settings):
        measured[batch["product"], batch["property"]].append(batch)

    for product, name in sorted(measured, key=sortable):
        group = measured[product, name]
        stored_unit = next((batch["unit"] for batch in group if batch["unit"]), None)
        unit = settings.for_property(name).unit or stored_unit
        present = [scope for scope in SCOPES if scope == "all" or any(b[scope] for b in group)]
        for scope in sorted(set(settings.scopes or present), key=SCOPES.index):
            pool = {"product": product, "property": name, "scope": scope, "unit": unit}
            yield pool | {"samples": _samples(group, scope)}


def _samples(batches: list[Row], scope: str) -> dict[Key, list[Row]]:
    samples: dict[Key, list[Row]] = defaultdict(list)
    for batch in batches:
        region = None if scope == "all" else batch["region"]
        samples[region, batch["mill"] if scope == "mill" else None, batch["year"]].append(batch)
    return {sample: samples[sample] for sample in sorted(samples, key=sortable)}


def conversion(batch: Row, unit: str | None) -> float | None:
    """The factor from a batch's unit. Values stored without a unit are taken as given."""
    return units.factor(batch["unit"], unit) if batch["unit"] and unit else 1.0
