"""`drm control`: the points of a run's control charts, and a sentence on each chart's state."""

from dataclasses import replace
from datetime import date

from drm.domain.control import ControlChart, ControlPoint
from drm.domain.records import ControlRecord
from drm.domain.rows import Row
from drm.domain.text import listed, printable
from drm.findings import wording
from drm.monitor.analysis.control import FEWEST_BATCHES, charts
from drm.monitor.analysis.loading import Loader
from drm.monitor.analysis.pools import pools_of_run
from drm.monitor.queries.listings import Listing, Query, adjustments, staleness
from drm.monitor.queries.runs import find_run, no_run
from drm.settings import Settings
from drm.store import runs
from drm.store.database import Database


def control_points(database: Database, settings: Settings, query: Query) -> Listing:
    """List the points of a run's charts. They are not stored, so they are computed again."""
    with database.reading() as db:
        if (run := find_run(db, query.run, query.as_of)) is None:
            return Listing([], [no_run(query.as_of)])
        stored = runs.records(db, ControlRecord, runs.fits(db, run.id))
        stale = [] if query.of_the_past else [*staleness(db, settings, run)]

    # A mill's chart may be kept in a pool of regions, and it runs over all its years.
    any_year = replace(query.filters, year=())
    records = {record.series: record for record in stored if any_year.matches(record.series)}
    pools, loader = pools_of_run(database, run), Loader(database)
    wanted_pools = {record.pool for record in records.values()}
    chosen = [
        chart
        for pool in pools
        if pool.pool in wanted_pools
        for chart in charts(loader.load(pool))
        if chart.series in records
    ]
    rows = [row for chart in chosen for row in _rows(chart, query)]

    remarks = [
        printable(_describe(records[chart.series], chart.points[-1], run.started.date()))
        for chart in chosen
    ]
    if pools and not any(pool.watches_mills for pool in pools):
        remarks.append(f"Run {run.id} was made before there were charts: `drm run` makes them.")
    elif not records:
        remarks.append(
            f"A mill gets a chart once a year of it has {FEWEST_BATCHES} test dates or, without a "
            f"date column, {FEWEST_BATCHES} files."
        )
    return Listing(rows, [*adjustments(Settings.of_run(run), rows), *remarks, *stale])


def _rows(chart: ControlChart, query: Query) -> list[Row]:
    shared = chart.series._asdict() | {"unit": chart.unit}
    points = query.filters.select(chart.points)
    return [shared | vars(point) | {"date": point.date.isoformat()} for point in points]


def _describe(record: ControlRecord, last: ControlPoint, run_date: date) -> str:
    """Say in a sentence whether a chart signals."""
    subject = wording.subject(record.series)
    if record.reason:
        return f"{subject}: {record.reason}"
    if not record.since and (last.cusum or 0) > (last.limit or 0) / 2:
        return f"{subject}: its latest batches are weak, but that may be chance. Test more soon."
    if not record.since:
        return f"{subject}: no drop shows in its latest batches, of {record.year}."
    size = f" about {record.percent:.0f}%" if record.percent else ""
    if record.recent_until and record.recent_until < run_date.isoformat():
        return f"{subject}: boards became{size} weaker over a year ago, about {record.since}."
    lots = f" Weakest lots: {listed(record.lots)}." if record.lots else ""
    return f"{subject}: recent drop. Boards are{size} weaker since about {record.since}.{lots}"
