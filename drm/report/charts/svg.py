"""Draw a chart as inline SVG.

Positions are percentages of the frame, so a chart takes any width while its text, strokes and
markers keep their size. Colours come from the classes that page.css gives each style.
"""

from collections.abc import Iterable
from itertools import pairwise

import numpy as np
from markupsafe import Markup

from drm.report.charts.chart import STYLES, Axis, Chart, ChartMark

SHAPES = {
    "disc": '<circle r="3.6"/>',
    "ring": '<circle r="3.4" class="hollow"/>',
    "square": '<path d="M-3-3h6v6h-6z"/>',
    "box": '<path d="M-4-4h8v8h-8zl8 8" class="hollow"/>',
    "diamond": '<path d="M0-5.5l5.5 5.5-5.5 5.5-5.5-5.5z"/>',
    "cross": '<path d="M-4.5-4.5l9 9m0-9l-9 9" class="heavy"/>',
    "up": '<path d="M-4 5l4-5 4 5" class="open"/>',
    "right": '<path d="M-5-4l5 4-5 4" class="open"/>',
    "down": '<path d="M-4.5 0h9l-4.5 7z"/>',
}
_UNITS = 1000  # paths are drawn on a grid of this many units a side
_DOT_SPACING = 8  # dots are rounded to this many units, so that overlapping ones merge


def css_class(name: str) -> str:
    return name.replace(" ", "-")


def frame(chart: Chart) -> Markup:
    """Return the SVG of a chart's plotting area: its grid lines, tick labels and marks."""
    x, y = chart.x, chart.y
    grid = "".join(f"M0 {_UNITS - at}H{_UNITS}" for at in _positions(y, list(y.ticks)))
    labels = [
        f'<text class="y" x="-6" y="{(_UNITS - at) / 10:g}%">{text}</text>'
        for at, text in zip(_positions(y, list(y.ticks)), y.ticks.values(), strict=True)
    ]
    marks = _marks(chart.marks, x, y, grid, sideways=False)
    return Markup(f"{marks}{''.join(labels)}{ticks(x)}")


def strip(marks: Iterable[ChartMark], axis: Axis) -> Markup:
    """Return the SVG of one place's estimate and limits, drawn horizontally to fit a table row.

    The marks must all have x = 0. Their y values are laid out along `axis`.
    """
    grid = "".join(f"M{at} 0V{_UNITS}" for at in _positions(axis, list(axis.ticks)))
    return Markup(_marks(marks, Axis("", -0.5, 0.5), axis, grid, sideways=True))


def ticks(axis: Axis) -> Markup:
    """Return the tick labels of a horizontal axis."""
    labelled = zip(_positions(axis, list(axis.ticks)), axis.ticks.values(), strict=True)
    return Markup(
        "".join(
            f'<text class="x" x="{at / 10:g}%" y="100%" dy="15">{text}</text>'
            for at, text in labelled
        )
    )


def key(marks: Iterable[ChartMark]) -> Markup:
    """Return the small symbol that goes beside a label in the legend."""
    pictures = {
        "line": '<path class="line {style}" d="M0 7H22"/>',
        "band": '<path class="band {style}" d="M0 1H22V13H0z"/>',
        "bars": '<path class="bars {style}" d="M3 1H19V13H3z"/>',
        "whiskers": '<path class="whiskers {style}" d="M0 7H22"/>',
        "dots": '<path class="dots {style}" d="M11 7h0"/>',
        "points": '<use class="points {style}" href="#{shape}" x="11" y="7"/>',
    }
    drawn = "".join(
        pictures[mark.form].format(style=css_class(mark.style), shape=STYLES[mark.style].shape)
        for mark in marks
    )
    return Markup(f'<svg width="22" height="14" aria-hidden="true">{drawn}</svg>')


def _marks(marks: Iterable[ChartMark], x: Axis, y: Axis, grid: str, *, sideways: bool) -> str:
    paths, points = [f'<path class="grid" d="{grid}"/>'], []
    for mark in marks:
        classes = f"{mark.form} {css_class(mark.style)}"
        if mark.form == "dots":
            paths.append(f'<path class="{classes}" d="{_dots(mark, x, y)}"/>')
            continue
        polylines = _polylines(mark, x, y, sideways)
        if polylines and mark.form == "points":
            shape = STYLES[mark.style].shape
            shape = "right" if sideways and shape == "up" else shape
            uses = "".join(
                f'<use href="#{shape}" x="{a / 10:g}%" y="{b / 10:g}%"/>'
                for polyline in polylines
                for a, b in polyline
            )
            points.append(f'<g class="{classes}">{uses}</g>')
        elif polylines:
            end = "z" if mark.form in ("band", "bars") else ""
            path = "".join(
                "M" + " ".join(f"{a} {b}" for a, b in polyline) + end for polyline in polylines
            )
            paths.append(f'<path class="{classes}" d="{path}"/>')
    stretched = f'<svg viewBox="0 0 {_UNITS} {_UNITS}" preserveAspectRatio="none">'
    return f"{stretched}{''.join(paths)}</svg>{''.join(points)}"


def _dots(mark: ChartMark, x: Axis, y: Axis) -> str:
    """Return dots as one compact SVG path of zero-length strokes. Overlapping dots are merged."""
    heights = (_UNITS - round(at / _DOT_SPACING) * _DOT_SPACING for at in _positions(y, mark.y))
    dots = [(0, 0), *sorted(set(zip(_positions(x, mark.x), heights, strict=True)))]
    return "".join(f"m{c - a} {d - b}h0" for (a, b), (c, d) in pairwise(dots))


def _polylines(mark: ChartMark, x: Axis, y: Axis, sideways: bool) -> list[list[tuple[int, int]]]:
    """Convert a mark to lists of points in SVG coordinates, one list for each unbroken line.

    A NaN ends one line and starts the next.
    """
    if not mark.x.size:
        return []
    at, low, top = _positions(x, mark.x), _positions(y, mark.y), _positions(y, mark.top)
    if mark.form == "whiskers":
        polylines = [[(a, b), (a, c)] for a, b, c in zip(at, low, top, strict=True)]
    elif mark.form == "bars":
        sides = zip(at[:-1], at[1:], low, top, strict=True)
        polylines = [[(a, c), (a, d), (b, d), (b, c)] for a, b, c, d in sides if c != d]
    elif mark.form == "band":
        polylines = [[*zip(at, low, strict=True), *zip(at[::-1], top[::-1], strict=True)]]
    else:
        polylines = [[]]
        for point in zip(at, low, strict=True):
            if min(point) < 0:
                polylines.append([])
            else:
                polylines[-1].append(point)
    return [
        [(b, a) if sideways else (a, _UNITS - b) for a, b in polyline]
        for polyline in polylines
        if polyline and min(map(min, polyline)) >= 0
    ]


def _positions(axis: Axis, values: "np.ndarray | list[float]") -> list[int]:
    """Convert values to integer SVG coordinates along an axis, clipped to the axis's ends.

    NaN becomes −1.
    """
    scale = _UNITS / (axis.high - axis.low)
    plain = values.tolist() if isinstance(values, np.ndarray) else values
    return [round(min(max((v - axis.low) * scale, 0), _UNITS)) if v == v else -1 for v in plain]
