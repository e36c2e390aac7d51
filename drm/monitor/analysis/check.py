"""Checks: every sample of a pool, judged against every standard that applies to it."""

from collections import defaultdict
from dataclasses import replace
from typing import Literal, NamedTuple

import numpy as np

import drm
from drm.domain.keys import Level, PlaceYear, grouped
from drm.domain.records import CheckRecord
from drm.model import editions
from drm.monitor.analysis.plain import plain, whole
from drm.monitor.analysis.planned import is_incomplete, usual_sizes
from drm.monitor.analysis.refit import Fields, Refit
from drm.monitor.analysis.window import window_start, within_reach
from drm.settings import Standard

_COLUMNS = (
    *("verdict", "confidence", "effective_size", "tolerance_limit", "specimens_needed"),
    *("window_from", "window_n"),
)

_Windows = dict[PlaceYear, list[PlaceYear]]  # the earlier samples that each may be judged with


class _Requirement(NamedTuple):
    """What a standard requires. Standards with equal requirements give a sample one check."""

    level: Level
    minimum: float
    confidence: float
    planned: int | Literal["auto"] | None

    @classmethod
    def of(cls, standard: Standard) -> "_Requirement":
        return cls(standard.level, plain(standard.minimum), standard.confidence, standard.planned)


def checks(fitted: Refit) -> list[CheckRecord]:
    """Compute a check for each sample and standard, in the order of the standards."""
    covered: dict[_Requirement, dict[PlaceYear, None]] = defaultdict(dict)
    for standard in fitted.pool.standards:
        keys = (key for key in fitted.values if standard.covers(key.year))
        covered[_Requirement.of(standard)] |= dict.fromkeys(keys)

    standards = grouped(fitted.pool.standards, _Requirement.of)
    records = []
    for requirement, samples in covered.items():
        by_sample = _check_year_by_year(fitted, requirement, standards[requirement], list(samples))
        records += [by_sample[key] for key in samples]
    return records


def _check_year_by_year(
    fitted: Refit, requirement: _Requirement, standards: list[Standard], keys: list[PlaceYear]
) -> dict[PlaceYear, CheckRecord]:
    """Check these samples, earlier years first, because a window stops at an earlier failure."""
    starts = {key: window_start(standards, key.year) for key in keys}
    records = _check_samples(fitted, requirement, [key for key in keys if starts[key] is None], {})
    for year in sorted({key.year for key in keys if key not in records}):
        failed = {key for key, check in records.items() if check.verdict == "fail"}
        reaches = {
            key: within_reach(fitted, key, start, failed)
            for key, start in starts.items()
            if key.year == year and start is not None
        }
        windows = {key: reach.samples for key, reach in reaches.items()}
        for key, check in _check_samples(fitted, requirement, list(reaches), windows).items():
            records[key] = replace(check, notes=reaches[key].explained(check.notes))
    return records


def _check_samples(
    fitted: Refit, requirement: _Requirement, keys: list[PlaceYear], windows: _Windows
) -> dict[PlaceYear, CheckRecord]:
    """Check these samples. With `planned = "auto"`, each has a planned size of its own."""
    if requirement.planned != "auto":
        return _check_with_planned(fitted, requirement, requirement.planned, keys, windows)
    usual = usual_sizes(fitted.pool)

    def awaited_size(key: PlaceYear) -> int | None:
        return usual[key] if key in usual and is_incomplete(fitted.pool, key, usual[key]) else None

    records: dict[PlaceYear, CheckRecord] = {}
    for planned, group in grouped(keys, awaited_size).items():
        records |= _check_with_planned(fitted, requirement, planned, group, windows)
    return {key: replace(record, planned=usual.get(key)) for key, record in records.items()}


def _check_with_planned(
    fitted: Refit,
    requirement: _Requirement,
    planned: int | None,
    keys: list[PlaceYear],
    windows: _Windows,
) -> dict[PlaceYear, CheckRecord]:
    """Check samples that have the same planned size, in one call of the model."""
    minimum = requirement.minimum
    arguments: Fields = {
        "minimum": minimum,
        "confidence": requirement.confidence,
        "planned": planned,
    }
    rows = fitted.ask(
        drm.Fit.checks,
        requirement.level,
        len(keys),
        _COLUMNS,
        keys=keys,
        final=fitted.pool.final if planned else False,
        earlier=windows,
        **arguments,
    )
    records = {}
    for key, row in zip(keys, rows, strict=True):
        row["specimens_needed"] = whole(row.get("specimens_needed"))
        if oldest := row.get("window_from"):
            row["window_from"] = PlaceYear(*oldest).year
        if editions.numbered(fitted.pool.edition).counts_under:
            row |= {"under": _count_under(fitted, key, minimum), "lots": _count_lots(fitted, key)}
        records[key] = CheckRecord(**fitted.sample(key), **(arguments | row))
    return records


def _count_under(fitted: Refit, key: PlaceYear, minimum: float) -> int:
    """Count the sample's specimens that broke under the minimum."""
    broke = ~fitted.survived[key] if key in fitted.survived else True
    return int(np.count_nonzero((fitted.values[key] < minimum) & broke))


def _count_lots(fitted: Refit, key: PlaceYear) -> int | None:
    """Count the sample's lots, or its mills if those are treated as a random sample of mills.

    Returns None if the model treats the specimens as independent, or could not be fitted.
    """
    if fitted.fit is None:
        return None
    samples = fitted.fit._samples
    return whole(plain(samples.lot_counts[samples.rows([key])[0]]))
