"""Compare: each sample with the previous one of its series, and each series over its years."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import numpy as np

import drm
from drm.findings.results import Row
from drm.model import holm
from drm.monitor.analysis import rows
from drm.monitor.analysis.pools import Level
from drm.monitor.analysis.refit import Refit
from drm.monitor.samples import Key

SIGNIFICANCE = 0.05
_NAMES = (*rows.ESTIMATE, "p_value")
_FEWEST_YEARS = 3  # a trend over two years would repeat their change


def changes(fitted: Refit) -> list[Row]:
    pairs = [
        (later, earlier)
        for years in _series(fitted).values()
        for earlier, later in pairwise(years.values())
    ]
    found = [
        row | {"previous_year": other[2]}
        for level in fitted.pool.levels
        for row, (_, other) in zip(differences(fitted, pairs, level), pairs, strict=True)
    ]
    years: dict[int, list[Row]] = defaultdict(list)
    for row in found:
        years[row["year"]].append(row)
    for family in years.values():
        decide(fitted, family)
    return found


def trends(fitted: Refit) -> list[Row]:
    series = {
        place: years for place, years in _series(fitted).items() if len(years) >= _FEWEST_YEARS
    }
    found = []
    for level in fitted.pool.levels:
        answers = fitted.ask(drm.Fit.trends, level, len(series), _NAMES, series=series)
        for years, answer in zip(series.values(), answers, strict=True):
            n = sum(len(fitted.values[key]) for key in years.values())
            span = {"first_year": min(years), "last_year": max(years), "n": n}
            found.append(rows.place(years[min(years)]) | span | answer)
    decide(fitted, found)
    return found


def differences(fitted: Refit, pairs: Sequence[tuple[Key, Key]], level: Level) -> list[Row]:
    """The first sample of each pair minus the second."""
    answers = fitted.ask(drm.Fit.differences, level, len(pairs), _NAMES, pairs=pairs)
    return [fitted.sample(key) | row for (key, _), row in zip(pairs, answers, strict=True)]


def decide(fitted: Refit, family: list[Row]) -> None:
    """Give the rows their Holm-adjusted p-values, and the verdicts that follow."""
    p_values = np.array([row["p_value"] for row in family], dtype=float)
    for row, adjusted in zip(family, rows.plain(holm(p_values)), strict=True):
        if fitted.fit is None:
            verdict = "not evaluated"
        elif adjusted is None or adjusted >= SIGNIFICANCE:
            verdict = "inconclusive"
        else:
            verdict = "declined" if row["estimate"] < 0 else "improved"
        row |= {"p_adjusted": adjusted, "verdict": verdict}


def _series(fitted: Refit) -> dict[Any, dict[int, Key]]:
    series: dict[Any, dict[int, Key]] = defaultdict(dict)
    for key in fitted.values:  # in order of place and year
        series[key[:2]][key[2]] = key
    return series
