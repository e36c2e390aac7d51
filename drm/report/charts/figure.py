"""Draw a chart with Matplotlib, without pyplot and its global state."""

from io import BytesIO
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from drm.domain.text import printable
from drm.report.charts.chart import STYLES, Chart, ChartMark, legend

_MARKERS: dict[str, dict[str, Any]] = {
    "disc": {"marker": "o"},
    "ring": {"marker": "o", "markerfacecolor": "white"},
    "square": {"marker": "s"},
    "box": {"marker": "s", "markerfacecolor": "white"},
    "diamond": {"marker": "D"},
    "cross": {"marker": "X", "markersize": 9},
    "up": {"marker": "^", "markerfacecolor": "white"},
    "down": {"marker": "v"},
}
# Without these, Matplotlib reads a "$" in a user's name as the start of a formula.
_AS_TYPED: dict[str, Any] = {"parse_math": False, "usetex": False}


class _NotebookFigure(Figure):
    """A figure that a notebook shows even where pyplot was never imported."""

    def _repr_png_(self) -> bytes:
        picture = BytesIO()
        self.savefig(picture, format="png")
        return picture.getvalue()


def draw(chart: Chart, ax: Axes | None, *, sideways: bool = False) -> Figure:
    """Draw a chart on `ax`, or on a new figure. With `sideways`, its x axis is vertical."""
    if ax is None:
        height = 1.6 + 0.28 * max(len(chart.x.ticks), 4) if sideways else 4.0
        ax = _NotebookFigure(figsize=(7.5, height), layout="constrained").add_subplot()
    artists = {mark: _draw_mark(ax, chart, mark, sideways) for mark in chart.marks if mark.y.size}

    across, up = (chart.y, chart.x) if sideways else (chart.x, chart.y)
    for side, axis in ((ax.xaxis, across), (ax.yaxis, up)):
        side.set_ticks(list(axis.ticks), list(map(printable, axis.ticks.values())), **_AS_TYPED)
        side.set_label_text(printable(axis.label), **_AS_TYPED)
    ax.set_xlim(across.low, across.high)
    ax.set_ylim((up.high, up.low) if sideways else (up.low, up.high))
    ax.set_title(printable(chart.title), loc="left", **_AS_TYPED)
    ax.grid(axis="x" if sideways else "y", color="#e3e7eb")
    ax.set_axisbelow(True)
    ax.spines[["top", "right"]].set_visible(False)

    labelled = legend(chart.marks)
    handles = [tuple(artists[mark] for mark in marks) for marks in labelled.values()]
    ax.legend(handles, list(labelled), frameon=False, loc="upper left", bbox_to_anchor=(1, 1))
    return ax.figure.figure


def _draw_mark(ax: Axes, chart: Chart, mark: ChartMark, sideways: bool) -> Artist:
    """Draw one mark, and return the artist that represents it in the legend."""
    style = STYLES[mark.style]
    x, y, top = chart.x.clip(mark.x), chart.y.clip(mark.y), chart.y.clip(mark.top)
    options: dict[str, Any] = {"color": style.colour, "label": mark.label}
    if mark.form == "band" and style.dashed:
        outline = {"facecolor": "none", "edgecolor": options.pop("color"), "linestyle": ":"}
        return ax.fill_between(x, y, top, **outline, **options)
    if mark.form == "band":
        return ax.fill_between(x, y, top, alpha=0.16, linewidth=0, **options)
    if mark.form == "bars":
        options |= {"align": "edge", "alpha": 0.3, "edgecolor": "white"}
        return ax.bar(x[:-1], top, np.diff(x), **options)[0]
    if mark.form == "whiskers":
        x, y = x.repeat(3), np.column_stack([y, top, np.full(len(y), np.nan)]).ravel()
    if mark.form == "points":
        options |= {"linestyle": "none", "clip_on": False, "zorder": 3} | _MARKERS[style.shape]
        options |= {"marker": ">"} if sideways and style.shape == "up" else {}
    else:
        options |= {"linestyle": "--" if style.dashed else "-"}
        options |= {"linewidth": 1.8 if mark.label else 0.7}
    return ax.plot(*((y, x) if sideways else (x, y)), **options)[0]
