"""Comparisons over time: changes from the previous year and from the baseline, and trends."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import TypeVar

import numpy as np

import drm
from drm.domain.keys import Level, PlaceYear, SeriesKey
from drm.domain.records import BaselineRecord, ChangeRecord, Contrast, TrendRecord
from drm.model import holm
from drm.monitor.analysis.plain import plain, whole
from drm.monitor.analysis.refit import Fields, Refit

C = TypeVar("C", bound=Contrast)
Y = TypeVar("Y", bound=ChangeRecord)

SIGNIFICANCE = 0.05
_FEWEST_YEARS = 3  # a trend over two years would repeat their change


def changes(fitted: Refit) -> list[ChangeRecord]:
    """Test each sample's difference from the previous sample of its series."""
    pairs = [
        (later, earlier)
        for years in _series(fitted).values()
        for earlier, later in pairwise(years.values())
    ]
    records = [
        ChangeRecord(**fields, previous_year=earlier.year)
        for level in fitted.pool.levels
        for fields, (_, earlier) in zip(differences(fitted, pairs, level), pairs, strict=True)
    ]
    return _decided_by_year(fitted, records)


def baselines(fitted: Refit) -> list[BaselineRecord]:
    """Test each later sample's difference from its series' sample of the baseline year."""
    baseline = fitted.pool.model.baseline
    pairs = [
        (key, years[baseline])
        for years in _series(fitted).values()
        if baseline in years
        for key in years.values()
        if key.year > baseline
    ]
    columns, records = ("p_value", "percent", "rank_p_value"), []
    for level in fitted.pool.levels:
        answers = fitted.ask(drm.Fit.baselines, level, len(pairs), columns, pairs=pairs)
        for (key, base), answer in zip(pairs, answers, strict=True):
            records.append(BaselineRecord(**fitted.sample(key), **answer, previous_year=base.year))
    return _decided_by_year(fitted, records)


def trends(fitted: Refit) -> list[TrendRecord]:
    """Test each series' slope, with Holm's adjustment over all the pool's trends."""
    series = {key: years for key, years in _series(fitted).items() if len(years) >= _FEWEST_YEARS}
    columns, records = ("p_value", "slide", "slide_from", "slide_error"), []
    for level in fitted.pool.levels:
        answers = fitted.ask(drm.Fit.trends, level, len(series), columns, series=series)
        for (key, years), answer in zip(series.items(), answers, strict=True):
            answer["slide_from"] = whole(answer.get("slide_from"))
            trend = TrendRecord(
                **key._asdict(),
                **answer,
                unit=fitted.pool.unit,
                n=sum(len(fitted.values[sample]) for sample in years.values()),
                first_year=min(years),
                last_year=max(years),
            )
            records.append(trend)
    return decided(fitted, records)


def differences(
    fitted: Refit, pairs: Sequence[tuple[PlaceYear, PlaceYear]], level: Level
) -> list[Fields]:
    """Estimate the first sample of each pair minus the second, as fields of records."""
    answers = fitted.ask(drm.Fit.differences, level, len(pairs), ["p_value"], pairs=pairs)
    return [fitted.sample(key) | answer for (key, _), answer in zip(pairs, answers, strict=True)]


def decided(fitted: Refit, family: list[C]) -> list[C]:
    """Return the tests in `family` with their Holm-adjusted p-values and verdicts filled in."""
    if fitted.fit is None:
        return family
    adjusted = plain(holm(np.array([contrast.p_value for contrast in family], dtype=float)))
    return [
        replace(contrast, p_adjusted=p, verdict=_verdict(contrast.estimate, p))
        for contrast, p in zip(family, adjusted, strict=True)
    ]


def _decided_by_year(fitted: Refit, records: list[Y]) -> list[Y]:
    """Add verdicts, with Holm's adjustment among the differences that end in the same year."""
    years: dict[int, list[Y]] = defaultdict(list)
    for change in records:
        years[change.year].append(change)
    families = {year: iter(decided(fitted, family)) for year, family in years.items()}
    return [next(families[change.year]) for change in records]


def _verdict(estimate: float | None, p_adjusted: float | None) -> str:
    if estimate is None or p_adjusted is None or p_adjusted >= SIGNIFICANCE:
        return "inconclusive"
    return "declined" if estimate < 0 else "improved"


def _series(fitted: Refit) -> dict[SeriesKey, dict[int, PlaceYear]]:
    series: dict[SeriesKey, dict[int, PlaceYear]] = defaultdict(dict)
    for key in fitted.values:  # in order of place and year
        series[fitted.pool.key(key).series][key.year] = key
    return series
