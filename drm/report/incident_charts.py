"""Choose the charts that are the evidence for each incident."""

from typing import NamedTuple

from drm.domain.keys import Level, SeriesKey
from drm.findings.incidents import Incident
from drm.report.batches import BatchChart
from drm.report.charts.chart import Chart
from drm.report.sections import ResultSection

_INCIDENTS = 12  # that get charts; the rest have their findings in words
_SERIES = 2  # charted for one incident, so that it fits on a printed page


class SeriesCharts(NamedTuple):
    """The two charts of one series in an incident: its control chart, and its yearly estimates.

    Either chart may be None.
    """

    batches: BatchChart | None
    years: Chart | None


def choose(
    incidents: list[Incident], controls: list[BatchChart], sections: list[ResultSection]
) -> dict[int | None, list[SeriesCharts]]:
    """Return {incident number: charts} with the charts to show as evidence for each incident.

    Only the few worst incidents get charts, and only for their few worst series.
    """
    batch_charts = {chart.control.series: chart for chart in controls}
    chosen = {}
    for incident in incidents[:_INCIDENTS]:
        levels: dict[SeriesKey, Level | None] = {}
        for finding in incident.leading:
            if finding.sample:
                levels.setdefault(finding.sample.series, finding.level)
        charts = []
        for series, level in [*levels.items()][:_SERIES]:
            year_charts = (
                section.chart_alone(series)
                for section in sections
                if level in (None, section.rows[0].level)
            )
            years = next(filter(None, year_charts), None)
            if years or series in batch_charts:
                charts.append(SeriesCharts(batch_charts.get(series), years))
        chosen[incident.number] = charts
    return chosen
