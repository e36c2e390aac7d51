"""The charts that need a fit. `name` labels the axis of the values."""

import math
from collections.abc import Hashable, Sequence
from typing import TYPE_CHECKING

import numpy as np

from drm.report.charts.chart import Chart, Mark, between, covering, round_step

if TYPE_CHECKING:
    from drm.model import Fit, Table

EVERY_FIFTH = tuple(percent / 100 for percent in range(5, 100, 5))
_LEVELS = between("Level", 0.0, 1.0, percent=True)
_ACROSS = (-math.inf, math.inf)  # from one edge of a chart to the other


def density(fit: "Fit", key: Hashable, name: str, minimum: float | None = None) -> Chart:
    """A histogram under the pooled and single-sample densities (section 7 of the paper)."""
    edges, proof = _bin_edges(fit, key), _proof_level(fit, key)
    heights = np.diff(fit.cdf(key, edges, pooled=False)) / np.diff(edges)
    room = proof + 0.3 * (np.ptp(edges) or abs(proof))  # for the shading above the proof level
    x = covering(name, edges, [room, math.nan if minimum is None else minimum])
    grid = np.linspace(x.low, min(x.high, proof), 90)
    single = fit.density(key, grid, pooled=False)
    marks = [Mark("bars", "specimens", edges, np.zeros(len(heights)), heights, "specimens")]
    if np.isfinite(single).all():
        marks.append(Mark("line", "single", grid, single, label="single sample"))
    if _is_pooled(fit, key):
        marks.append(Mark("line", "pooled", grid, fit.density(key, grid), label="pooled"))
    y = covering("Density", [0], heights, *(mark.y for mark in marks))
    return Chart(
        "Histogram and densities", x, y, [*marks, *_unbroken(fit, key), *_standard(minimum)]
    )


def tail(
    fit: "Fit", key: Hashable, name: str, level: float = 0.05, minimum: float | None = None
) -> Chart:
    """The fitted against the empirical CDF, from the least value to a little past the level."""
    reach = min(max(4 * level, 0.1), level + 0.2, 0.999)
    ends = [*fit.quantile(key, [1e-12, reach], pooled=False), *fit.quantile(key, [level / 10])]
    proof = _proof_level(fit, key)
    ends = np.nan_to_num(ends, nan=proof).tolist()  # a quantile above the proof level is NaN
    x = covering(name, ends, [math.nan if minimum is None else minimum])
    grid = np.linspace(x.low, min(x.high, proof), 301)
    own = fit.cdf(key, grid, pooled=False)
    y = between("Share at or below", 0.0, min(1.25 * reach, 1.0), percent=True)
    marks = [
        Mark("line", "guide", _ACROSS, [level, level], label="level"),
        _until(y.high, Mark("line", "single", grid, own, label="single sample")),
    ]
    if _is_pooled(fit, key):
        grid = grid[::3]
        marks.append(
            _until(y.high, Mark("line", "pooled", grid, fit.cdf(key, grid), label="pooled"))
        )
    if proof < x.high:
        marks += _unbroken(fit, key)
    return Chart("Lower tail", x, y, [*marks, *_standard(minimum)])


def quantiles(
    fit: "Fit",
    key: Hashable,
    name: str,
    confidence: float,
    method: str,
    levels: Sequence[float] = EVERY_FIFTH,
) -> Chart:
    """The quantiles from 5% to 95% with pointwise bands (section 7 of the paper)."""
    marks = [
        mark
        for style, used in _methods(method, _is_pooled(fit, key)).items()
        for mark in _curve(fit.curve(key, levels, confidence, used), style, used)
    ]
    if math.isfinite(proof := _proof_level(fit, key)):
        marks.append(Mark("line", "guide", _ACROSS, [proof] * 2, label="proof level"))
    return Chart("Quantiles", _LEVELS, covering(name, *_heights(marks)), marks)


def difference(
    fit: "Fit",
    key: Hashable,
    other: Hashable,
    name: str,
    confidence: float,
    method: str,
    levels: Sequence[float] = EVERY_FIFTH,
) -> Chart:
    """The quantiles of `key` less those of `other`, with pointwise bands."""
    marks = [Mark("line", "guide", _ACROSS, [0, 0], label="no difference")]
    pooled = _is_pooled(fit, key) or _is_pooled(fit, other)
    for style, used in _methods(method, pooled).items():
        table = fit.difference_curve(key, other, levels, confidence, used)
        marks += _curve(table, style, used, np.isfinite(table["estimate"]))
    y = covering(name, *_heights(marks))
    return Chart("Difference in quantiles", _LEVELS, y, marks)


def _methods(method: str, pooled: bool) -> dict[str, str]:
    """The method behind each style of curve. A sample that is judged alone has one curve."""
    if pooled and method not in ("own", "em"):
        return {"single": "em", "pooled": method}
    return {"single": method}


def _curve(
    table: "Table", style: str, method: str, kept: np.ndarray | slice = slice(None)
) -> list[Mark]:
    """The band and the line of the `kept` rows of a table of levels."""
    label = f"{'pooled' if style == 'pooled' else 'single sample'} ({method})"
    levels, estimate, lower, upper = (
        table[name][kept] for name in ("level", "estimate", "lower", "upper")
    )
    lower = np.where(np.isnan(lower), -np.inf, lower)
    upper = np.where(np.isnan(upper), np.inf, upper)
    return [
        Mark("band", style, levels, lower, upper, label),
        Mark("line", style, levels, estimate, label=label),
    ]


def _heights(marks: list[Mark]) -> list[np.ndarray]:
    return [values for mark in marks for values in (mark.y, mark.top)]


def _until(height: float, line: Mark) -> Mark:
    """A rising line, up to where it leaves the chart."""
    end = int(np.searchsorted(line.y, height, "right")) + 1
    return Mark("line", line.style, line.x[:end], line.y[:end], label=line.label)


def _standard(minimum: float | None) -> list[Mark]:
    if minimum is None:
        return []
    return [Mark("line", "standard", [minimum] * 2, _ACROSS, label="standard")]


def _unbroken(fit: "Fit", key: Hashable) -> list[Mark]:
    """Shading over the values above the proof level, of which only their share is known."""
    proof = _proof_level(fit, key)
    if math.isinf(proof):
        return []
    label = f"{1 - fit.cdf(key, proof, pooled=False):.0%} above the proof level"
    return [Mark("band", "unbroken", [proof, math.inf], [-math.inf] * 2, [math.inf] * 2, label)]


def _bin_edges(fit: "Fit", key: Hashable) -> np.ndarray:
    """Round edges for bins that are closed on the right, about √n of them and at most 40.

    They end at the proof level, so that no survivor's bound is counted as a strength.
    """
    proof, size = _proof_level(fit, key), fit.broken[_position(fit, key)]
    least, greatest = fit.quantile(key, [1e-12, 1 - 1e-12], pooled=False)
    if not least <= proof:  # nothing broke
        return np.array([proof])
    greatest = proof if math.isfinite(proof) else greatest
    spread = greatest - least if greatest - least > 1e-9 * abs(least) else abs(least) / 10 or 1.0
    width = round_step(spread / np.clip(1.5 * math.sqrt(size), 8, 40))
    first, last = math.ceil(least / width - 1e-6) - 1, math.ceil(greatest / width - 1e-6)
    edges = (np.arange(first, last + 1) + 2e-6) * width
    if math.isinf(proof):
        return edges
    return np.concatenate([edges[:1], edges[1:][edges[1:] < proof - width / 2], [proof]])


def _is_pooled(fit: "Fit", key: Hashable) -> bool:
    return bool(fit.pooled[_position(fit, key)])


def _proof_level(fit: "Fit", key: Hashable) -> float:
    """The least bound of the sample's survivors; infinite if every specimen broke."""
    return float(fit.proof_levels[_position(fit, key)])


def _position(fit: "Fit", key: Hashable) -> int:
    fit.cdf(key, 0.0, pooled=False)  # for its message about an unknown key
    return fit.keys.index(key)
