"""Prepare the control charts for the page and the workbook: what to draw, and a plain caption."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from drm.domain.control import ControlChart, ControlPoint
from drm.domain.keys import sortable
from drm.domain.records import ControlRecord
from drm.domain.text import count, listed, printable
from drm.findings import wording
from drm.report.charts.chart import Axis, Chart, ChartMark, axis_covering, with_unit
from drm.report.content import Content

# These limits keep a large programme's page small enough to mail, and each chart legible.
MOST_CHARTS = 24  # a chart that signals a drop is drawn even beyond this number
_USUAL_POINTS = 60  # five years of monthly batches
_POINTS_BEFORE_A_DROP = 20  # a long drop is drawn with this many earlier batches, for comparison
_MOST_POINTS = 150
_TICKS = 4  # labels such as "Mar 2025" that fit across a phone


@dataclass(frozen=True)
class BatchChart:
    """One series' control chart, with the texts that explain it.

    `record` is the state of the chart that the run stored. It is None if the report shows only
    years before the chart's last year.
    """

    control: ControlChart
    record: ControlRecord | None
    adjusted_to: str | None
    is_finding: bool = False  # whether the run reports its signal as a recent drop
    is_strength: bool = True

    @property
    def title(self) -> str:
        return printable(wording.subject(self.control.series))

    @property
    def signals(self) -> bool:
        return self.control.points[-1].signal

    @cached_property
    def shown(self) -> list[ControlPoint]:
        """The newest points, which are the ones drawn."""
        points = self.control.points
        drop_length = next((n for n, point in enumerate(reversed(points)) if not point.signal), 0)
        wanted = max(_USUAL_POINTS, drop_length + _POINTS_BEFORE_A_DROP)
        return points[-min(wanted, _MOST_POINTS) :]

    @property
    def axis_label(self) -> str:
        adjusted = self.adjusted_to and f"adjusted to {self.adjusted_to}"
        unit = ", ".join(filter(None, (self.control.unit, adjusted)))
        return printable(with_unit(wording.property_name(self.control.series.property), unit))

    @property
    def minimum_label(self) -> str:
        return "minimum for the mean" if self.control.is_of_mean else "minimum"

    @property
    def answer(self) -> str:
        """A sentence on whether the latest batches are weaker, since when and by how much."""
        record = self.record
        if self.control.points[-1].score is None:
            return self.control.reason or "These batches have too little history to tell a drop."
        if not self.signals:
            return "The latest batches show no drop from the earlier years."
        lower, lowest = ("weaker", "Weakest") if self.is_strength else ("lower", "Lowest")
        text = f"The latest batches are {lower} than the earlier years"
        if record and record.since:
            text += f", since about {record.since}"
        if record and record.percent:
            text += f", by about {abs(record.percent):.0f}%"
        if record and record.lots:
            text += f". {lowest} lots: {listed(record.lots)}"
        if record and not self.is_finding:
            text += ". That is no longer reported: it was resolved, is old, or the place has closed"
        return f"{text}."

    @property
    def detail(self) -> str:
        """A sentence with the last batch's count of weak boards, and how many batches are drawn."""
        last, total = self.control.points[-1], len(self.control.points)
        text = f"The last batch ({last.date}) had {count(last.n, 'board')}"
        is_counted = last.under is not None and not self.control.is_of_mean
        text += f", {last.under} of them under the minimum." if is_counted else "."
        if len(self.shown) < total:
            text += f" The newest {len(self.shown)} of {total:,} batches are drawn."
        return text

    def chart(self) -> Chart:
        """Build the chart: a dot for each board, a line through the medians, and drops shaded."""
        points = self.shown
        minimums = np.array([point.minimum for point in points], float)
        at = np.repeat(np.arange(len(points)), [len(point.values) for point in points])
        values = np.concatenate([point.values for point in points])
        survived = np.concatenate([point.survived for point in points]).astype(bool)
        under = ~survived & (values < minimums[at]) & (not self.control.is_of_mean)
        marks = [
            *(
                ChartMark("band", "signal", span, [-math.inf] * 2, [math.inf] * 2, "recent drop")
                for span in _signal_spans(points)
            ),
            *(
                ChartMark("dots", style, at[chosen], values[chosen], label=label)
                for style, label, chosen in (
                    ("specimens", "a board", ~survived & ~under),
                    ("unbroken", "survived this proof load", survived),
                    ("under", "under the minimum", under),
                )
            ),
        ]
        middles = np.array([median_of(point) for point in points], float)
        if not np.isnan(middles).all():
            marks.append(
                ChartMark("line", "pooled", range(len(points)), middles, label="middle board")
            )
        if not np.isnan(minimums).all():  # a step wherever the standard changes
            changes = np.flatnonzero(
                np.diff(np.nan_to_num(minimums), prepend=np.inf, append=np.inf)
            )
            edges, heights = (changes - 0.5).repeat(2)[1:-1], minimums[changes[:-1]].repeat(2)
            marks.append(ChartMark("line", "standard", edges, heights, label=self.minimum_label))
        step = math.ceil(len(points) / _TICKS)
        ticks = {float(n): month(points[n]) for n in range(step // 2, len(points), step)}
        x = Axis("Batches, oldest first", -1, len(points), ticks)
        y = axis_covering(self.axis_label, values, minimums)
        return Chart(f"{self.title}: boards over time", x, y, marks)


def arrange(content: Content, controls: list[ControlChart]) -> list[BatchChart]:
    """Return a `BatchChart`, ready to draw, for each control chart that has any points.

    The charts that signal a drop come first.
    """
    records = {record.series: record for record in content.results.controls}
    drops = {key for f in content.findings if f.kind == "recent drop" for key in f.series}
    settings = content.whole_run.settings
    charts = []
    for control in controls:
        if control.points:
            series = control.series
            adjusted_to = settings.for_property(series.property).adjusted_to
            is_strength = settings.kind_of(series.property, control.unit) == "strength"
            record = records.get(series)
            charts.append(BatchChart(control, record, adjusted_to, series in drops, is_strength))
    return sorted(charts, key=lambda chart: (not chart.signals, sortable(chart.control.series)))


def drawn(charts: list[BatchChart]) -> list[BatchChart]:
    """Return the charts that a report has room for."""
    return [chart for n, chart in enumerate(charts) if chart.signals or n < MOST_CHARTS]


def median_of(point: ControlPoint) -> float | None:
    """Return a batch's median, or None if a survivor's unknown strength could change it."""
    median = float(np.median(point.values))
    bounds = (
        value for value, survived in zip(point.values, point.survived, strict=True) if survived
    )
    return median if min(bounds, default=math.inf) > median else None


def month(point: ControlPoint) -> str:
    """Return a label for a control chart's point: its month and year, such as "Mar 2024".

    If the point's date is outside its sample's year, as when the file arrived in a later year, the
    label is just the sample's year.
    """
    return f"{point.date:%b %Y}" if point.date.year == point.year else str(point.year)


def _signal_spans(points: list[ControlPoint]) -> list[list[float]]:
    """Return the left and right edge of each stretch of consecutive points that signal."""
    edges = np.flatnonzero(np.diff([0, *(int(point.signal) for point in points), 0]))
    return (edges.reshape(-1, 2) - 0.5).tolist()
