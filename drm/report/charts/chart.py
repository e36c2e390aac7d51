"""A chart as plain data. `svg` draws it on the page, and `figure` in a notebook."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from drm.findings.kinds import KINDS

# "dots" are small points, for thousands of boards. Only the SVG renderer draws them.
Form = Literal["line", "band", "bars", "whiskers", "points", "dots"]


@dataclass(frozen=True)
class MarkStyle:
    colour: str
    dashed: bool = False  # a dashed band is drawn as an outline
    shape: str = "disc"  # the marker: disc, ring, cross, diamond, square, box, up or down


# In the order of the legends. Dashes, shapes and direction tell them apart without colour.
STYLES = {
    "pooled": MarkStyle("#1f5fa8"),
    "single": MarkStyle("#b25e09", dashed=True),
    "specimens": MarkStyle("#66727f"),
    "unbroken": MarkStyle("#58b0b8"),
    **{name: MarkStyle(kind.colour.mark, shape=kind.colour.shape) for name, kind in KINDS.items()},
    "above the proof level": MarkStyle("#66727f", shape="up"),
    "limits": MarkStyle("#66727f"),
    "no limit": MarkStyle("#66727f", dashed=True),
    "standard": MarkStyle("#b3261e", dashed=True),
    "under": MarkStyle("#b3261e"),
    "signal": MarkStyle("#e07b00"),
    "guide": MarkStyle("#66727f", dashed=True),
}


class ChartMark:
    """One layer of a chart: a line, a band, or a set of bars, whiskers or points.

    Bands, bars and whiskers reach from `y` to `top`. NaN breaks a line, and an infinite coordinate
    lies on the edge of the chart. For bars, `x` holds the edges, so `x` has one more element than
    `y`.
    """

    def __init__(
        self,
        form: Form,
        style: str,
        x: ArrayLike,
        y: ArrayLike,
        top: ArrayLike = (),
        label: str | None = None,
    ) -> None:
        self.form, self.style, self.label = form, style, label
        self.x, self.y, self.top = (np.asarray(values, dtype=float) for values in (x, y, top))


@dataclass(frozen=True)
class Axis:
    label: str
    low: float
    high: float
    ticks: dict[float, str] = field(default_factory=dict)

    def clip(self, values: np.ndarray) -> np.ndarray:
        return np.clip(values, self.low, self.high)


@dataclass(frozen=True)
class Chart:
    title: str
    x: Axis
    y: Axis
    marks: Sequence[ChartMark]


def legend(marks: Iterable[ChartMark]) -> dict[str, list[ChartMark]]:
    """Return the legend's entries, as {label: the marks to draw beside it}.

    If several marks have the same label, only one of each type is kept, such as one line and one
    band.
    """
    examples: dict[str, dict[Form, ChartMark]] = {}
    for mark in sorted(marks, key=lambda mark: list(STYLES).index(mark.style)):
        if mark.label and mark.y.size:
            examples.setdefault(mark.label, {}).setdefault(mark.form, mark)
    return {label: list(forms.values()) for label, forms in examples.items()}


def axis_covering(label: str, *values: ArrayLike, percent: bool = False) -> Axis:
    """Return an axis that spans all the finite values, with a margin at each end.

    If the lowest value is 0, the axis starts exactly at 0.
    """
    flat = np.concatenate([np.asarray(array, dtype=float).ravel() for array in values])
    finite = flat[np.isfinite(flat)]
    low, high = (float(finite.min()), float(finite.max())) if finite.size else (0.0, 1.0)
    is_constant = high - low <= 1e-9 * abs(high)
    margin = 0.07 * ((abs(high) or 1.0) if is_constant else high - low)
    return axis_between(label, low - margin if low else 0.0, high + margin, percent=percent)


def axis_between(label: str, low: float, high: float, *, percent: bool = False) -> Axis:
    """Return an axis from `low` to `high`, with up to seven ticks at round numbers."""
    step = round_step((high - low) / 6)
    ticks = [n * step for n in range(math.ceil(low / step), math.floor(high / step) + 1)]
    scale, sign = (100, "%") if percent else (1, "")
    decimals = max(0, -math.floor(math.log10(step * scale) + 1e-9))
    form = f",.{decimals}f" if decimals < 6 and max(-low, high) < 1e7 else ".4g"
    texts = {tick: f"{tick * scale:{form}}{sign}".replace("-", "−") for tick in ticks}
    return Axis(label, low, high, texts)


def year_axis(years: Iterable[int]) -> Axis:
    """Return an axis that spans the years, and always has a tick at the newest."""
    ordered = sorted(years)
    first, last = ordered[0], ordered[-1]
    step = max(1, int(round_step((last - first + 1) / 6)))
    ticks = {float(year): str(year) for year in range(last, first - 1, -step)}
    margin = max(0.5, 0.03 * (last - first))
    return Axis("Year", first - margin, last + margin, ticks)


def round_step(least: float) -> float:
    """Round `least` up to 1, 2 or 5 times a power of ten."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(n * power for n in (1, 2, 5, 10) if n * power >= least * (1 - 1e-9))


def with_unit(name: str, unit: str | None) -> str:
    return f"{name} ({unit})" if unit else name
