"""Build the charts of a fitted model: densities, lower tails and quantile curves.

In each function, `key` identifies the sample in the fit, and `name` labels the axis of values.
"""

import math
from collections.abc import Hashable, Sequence
from typing import TYPE_CHECKING

import numpy as np

from drm.report.charts.chart import Chart, ChartMark, axis_between, axis_covering, round_step

if TYPE_CHECKING:
    from drm.model import Fit, Table

EVERY_FIFTH_PERCENTILE = tuple(percent / 100 for percent in range(5, 100, 5))
_LEVELS = axis_between("Level", 0.0, 1.0, percent=True)
_ACROSS = (-math.inf, math.inf)  # from one edge of a chart to the other


def density(fit: "Fit", key: Hashable, name: str, minimum: float | None = None) -> Chart:
    """Chart a sample's histogram with two estimates of its density.

    One estimate uses the whole pool, and the other uses this sample alone. The chart follows
    section 7 of Chen and Liu (2013).
    """
    edges, proof = _bin_edges(fit, key), _proof_level(fit, key)
    heights = np.diff(fit.cdf(key, edges, pooled=False)) / np.diff(edges)
    room = proof + 0.3 * (np.ptp(edges) or abs(proof))  # for the shading above the proof level
    x = axis_covering(name, edges, [room, math.nan if minimum is None else minimum])
    grid = np.linspace(x.low, min(x.high, proof), 90)
    single = fit.density(key, grid, pooled=False)
    marks = [ChartMark("bars", "specimens", edges, np.zeros(len(heights)), heights, "specimens")]
    if np.isfinite(single).all():
        marks.append(ChartMark("line", "single", grid, single, label="single sample"))
    if _is_pooled(fit, key):
        marks.append(ChartMark("line", "pooled", grid, fit.density(key, grid), label="pooled"))
    y = axis_covering("Density", [0], heights, *(mark.y for mark in marks))
    return Chart(
        "Histogram and densities",
        x,
        y,
        [*marks, *_survivor_shading(fit, key), *_minimum_line(minimum)],
    )


def tail(
    fit: "Fit", key: Hashable, name: str, level: float = 0.05, minimum: float | None = None
) -> Chart:
    """Chart the fitted and the empirical CDF, from the smallest value to a little past `level`."""
    reach = min(max(4 * level, 0.1), level + 0.2, 0.999)
    ends = [*fit.quantile(key, [1e-12, reach], pooled=False), *fit.quantile(key, [level / 10])]
    proof = _proof_level(fit, key)
    ends = np.nan_to_num(ends, nan=proof).tolist()  # a quantile above the proof level is NaN
    x = axis_covering(name, ends, [math.nan if minimum is None else minimum])
    grid = np.linspace(x.low, min(x.high, proof), 301)
    own = fit.cdf(key, grid, pooled=False)
    y = axis_between("Share at or below", 0.0, min(1.25 * reach, 1.0), percent=True)
    marks = [
        ChartMark("line", "guide", _ACROSS, [level, level], label="level"),
        _cut_above(y.high, ChartMark("line", "single", grid, own, label="single sample")),
    ]
    if _is_pooled(fit, key):
        grid = grid[::3]
        marks.append(
            _cut_above(
                y.high, ChartMark("line", "pooled", grid, fit.cdf(key, grid), label="pooled")
            )
        )
    if proof < x.high:
        marks += _survivor_shading(fit, key)
    return Chart("Lower tail", x, y, [*marks, *_minimum_line(minimum)])


def quantiles(
    fit: "Fit",
    key: Hashable,
    name: str,
    confidence: float,
    method: str,
    levels: Sequence[float] = EVERY_FIFTH_PERCENTILE,
) -> Chart:
    """Chart a sample's quantiles from 5% to 95%, with pointwise confidence bands."""
    marks = [
        mark
        for style, curve_method in _methods(method, _is_pooled(fit, key)).items()
        for mark in _curve(fit.curve(key, levels, confidence, curve_method), style, curve_method)
    ]
    if math.isfinite(proof := _proof_level(fit, key)):
        marks.append(ChartMark("line", "guide", _ACROSS, [proof] * 2, label="proof level"))
    return Chart("Quantiles", _LEVELS, axis_covering(name, *_heights(marks)), marks)


def difference(
    fit: "Fit",
    key: Hashable,
    other: Hashable,
    name: str,
    confidence: float,
    method: str,
    levels: Sequence[float] = EVERY_FIFTH_PERCENTILE,
) -> Chart:
    """Chart the quantiles of `key` minus those of `other`, with pointwise confidence bands."""
    marks = [ChartMark("line", "guide", _ACROSS, [0, 0], label="no difference")]
    pooled = _is_pooled(fit, key) or _is_pooled(fit, other)
    for style, curve_method in _methods(method, pooled).items():
        table = fit.difference_curve(key, other, levels, confidence, curve_method)
        marks += _curve(table, style, curve_method, np.isfinite(table["estimate"]))
    y = axis_covering(name, *_heights(marks))
    return Chart("Difference in quantiles", _LEVELS, y, marks)


def _methods(method: str, pooled: bool) -> dict[str, str]:
    """Return the curves to draw, as {style: the method that computes the curve}.

    The style "pooled" is for an estimate that uses the whole pool, and "single" for one that uses
    the sample alone. A pooled curve is always drawn with a single-sample curve for comparison. If
    the sample is not pooled, or `method` does not pool, only the single-sample curve is drawn.
    """
    if pooled and method not in ("own", "em"):
        return {"single": "em", "pooled": method}
    return {"single": method}


def _curve(
    table: "Table", style: str, method: str, kept: np.ndarray | slice = slice(None)
) -> list[ChartMark]:
    """Return the confidence band and the line of estimates for the `kept` rows of `table`."""
    label = f"{'pooled' if style == 'pooled' else 'single sample'} ({method})"
    levels, estimate, lower, upper = (
        table[name][kept] for name in ("level", "estimate", "lower", "upper")
    )
    lower = np.where(np.isnan(lower), -np.inf, lower)
    upper = np.where(np.isnan(upper), np.inf, upper)
    return [
        ChartMark("band", style, levels, lower, upper, label),
        ChartMark("line", style, levels, estimate, label=label),
    ]


def _heights(marks: list[ChartMark]) -> list[np.ndarray]:
    return [values for mark in marks for values in (mark.y, mark.top)]


def _cut_above(height: float, line: ChartMark) -> ChartMark:
    """Cut a rising line off at its first point above `height`."""
    end = int(np.searchsorted(line.y, height, "right")) + 1
    return ChartMark("line", line.style, line.x[:end], line.y[:end], label=line.label)


def _minimum_line(minimum: float | None) -> list[ChartMark]:
    if minimum is None:
        return []
    return [ChartMark("line", "standard", [minimum] * 2, _ACROSS, label="standard")]


def _survivor_shading(fit: "Fit", key: Hashable) -> list[ChartMark]:
    """Return shading for the values above the proof load, or an empty list if every board broke.

    The strengths of the boards in that range are unknown, so the label gives only their percentage.
    """
    proof = _proof_level(fit, key)
    if math.isinf(proof):
        return []
    label = f"{1 - fit.cdf(key, proof, pooled=False):.0%} above the proof level"
    return [
        ChartMark("band", "unbroken", [proof, math.inf], [-math.inf] * 2, [math.inf] * 2, label)
    ]


def _bin_edges(fit: "Fit", key: Hashable) -> np.ndarray:
    """Return the edges, at round numbers, of the bins for a sample's histogram.

    There are about √n bins for n broken boards, and at most 40. Each bin includes its right edge.
    The bins end at the proof level, so that a survivor's load is not counted as its strength.
    """
    proof, size = _proof_level(fit, key), fit.broken[_position(fit, key)]
    least, greatest = fit.quantile(key, [1e-12, 1 - 1e-12], pooled=False)
    if not least <= proof:  # nothing broke
        return np.array([proof])
    greatest = proof if math.isfinite(proof) else greatest
    spread = greatest - least if greatest - least > 1e-9 * abs(least) else abs(least) / 10 or 1.0
    width = round_step(spread / np.clip(1.5 * math.sqrt(size), 8, 40))
    first, last = math.ceil(least / width - 1e-6) - 1, math.ceil(greatest / width - 1e-6)
    # The tiny shift keeps a value that lies exactly on an edge in the bin below it.
    edges = (np.arange(first, last + 1) + 2e-6) * width
    if math.isinf(proof):
        return edges
    return np.concatenate([edges[:1], edges[1:][edges[1:] < proof - width / 2], [proof]])


def _is_pooled(fit: "Fit", key: Hashable) -> bool:
    return bool(fit.pooled[_position(fit, key)])


def _proof_level(fit: "Fit", key: Hashable) -> float:
    """Return a sample's proof level: the stress above which its boards' strengths are unknown.

    The result is infinity if every board broke.
    """
    return float(fit.proof_levels[_position(fit, key)])


def _position(fit: "Fit", key: Hashable) -> int:
    fit.cdf(key, 0.0, pooled=False)  # raises a helpful KeyError for an unknown key
    return fit.keys.index(key)
