"""Load what a run's reports need from the database, and render them."""

import math
from dataclasses import replace
from functools import cached_property

import drm
from drm import report
from drm.domain.control import ControlChart
from drm.domain.filters import Filters
from drm.domain.inputs import FileRecord
from drm.domain.keys import PoolKey
from drm.domain.records import FitRecord
from drm.domain.rows import Row
from drm.findings.results import Results
from drm.monitor.analysis.control import charts
from drm.monitor.analysis.loading import LoadedPool, Loader
from drm.monitor.analysis.pools import Pool, pools_of_run
from drm.monitor.analysis.refit import Refitter
from drm.monitor.queries.characteristic import CharacteristicRows
from drm.report.computed import Computed
from drm.report.news import PreviousRun
from drm.report.page import render_brief
from drm.store import alerts, files, runs
from drm.store.database import Database

# Pools stay in memory between pages until they hold this many specimens, about 200 MB with fits.
_CACHED_SPECIMENS = 1_000_000


class RunReports:
    """Renders pages and workbooks of one run, for any filters.

    Loading specimens, fitting pools and computing control charts are shared between the calls, so
    that every mill's page costs little more than the first.
    """

    def __init__(
        self, database: Database, results: Results, refitter: Refitter | None = None
    ) -> None:
        self._database, self._results = database, results
        self._refitter = refitter or Refitter(database)
        self._pools = {pool.pool: pool for pool in pools_of_run(database, results.run)}
        self._loader = _CachingLoader(database)
        self._characteristic = CharacteristicRows(
            self._loader, [*results.estimates, *results.checks], results.run.id, results.settings
        )
        self._fits: dict[PoolKey, drm.Fit | None] = {}
        self._charts: dict[PoolKey, list[ControlChart]] = {}

    def page(self, filters: Filters, *, brief: bool = False) -> bytes:
        """Return the HTML page of the samples that pass the filters, as UTF-8.

        With `brief`, the page has only the overview.
        """
        if brief:
            return render_brief(self._results, filters, self._previous_run).encode()
        source_files, computed = self._source_files(filters), self._computed(filters)
        page = report.render(
            self._results, filters, source_files, self._fit, computed, self._previous_run
        )
        return f"{page}\n<!-- The digest of this run: {self._results.run.digest} -->\n".encode()

    def workbook(self, filters: Filters) -> bytes:
        """Return the .xlsx file of the samples that pass the filters."""
        from drm.report.workbook import render_workbook

        source_files, computed = self._source_files(filters), self._computed(filters)
        return render_workbook(self._results, filters, source_files, computed)

    @cached_property
    def _previous_run(self) -> PreviousRun | None:
        run_id = self._results.run.id
        with self._database.reading() as db:
            earlier = (runs.numbered(db, number) for number in range(run_id - 1, 0, -1))
            previous = next((run for run in earlier if run and run.status == "completed"), None)
            if previous is None:
                return None
            return PreviousRun(previous, [a for a in alerts.listed(db) if a.run_id == run_id])

    @cached_property
    def _active_files(self) -> list[FileRecord]:
        with self._database.reading() as db:
            return [file for file in files.listed(db, self._results.run.cutoff) if file.is_active]

    def _source_files(self, filters: Filters) -> list[FileRecord]:
        """Return the files that gave specimens to the samples that pass the filters."""
        if not filters:
            return self._active_files
        batches = [
            batch
            for sample in filters.select(self._results.samples)
            for batch in self._pools[sample.pool].samples[sample.sample.place_year]
        ]
        # A mill has no samples of its own if only regions or the whole are fitted.
        file_ids = {batch.file_id for batch in batches or filters.select(self._results.batches)}
        return [file for file in self._active_files if file.id in file_ids]

    def _fit(self, record: FitRecord) -> "drm.Fit | None":
        if record.pool in self._fits:
            return self._fits[record.pool]
        fit = self._refitter.refit(self._pools[record.pool]).fit
        if _fits_in_cache([self._pools[key] for key in (*self._fits, record.pool)]):
            self._fits[record.pool] = fit
        return fit

    def _computed(self, filters: Filters) -> Computed:
        """Compute the characteristic values and control charts that pass the filters."""
        any_year, last_year = replace(filters, year=()), max(filters.year, default=math.inf)
        charted = {row.pool for row in self._results.controls if any_year.matches(row.series)}
        characteristic: list[Row] = []
        combined, control = {}, []
        for key, pool in self._pools.items():
            characteristic += self._characteristic.of_samples(pool, filters)
            if pool.scope != "all" and not filters.scope:
                # A property's pool of regions follows that of its mills, and replaces its rows.
                for row in self._characteristic.combined(pool, filters, fewest=2):
                    combined[pool.product, pool.property, row["year"]] = row
            for chart in self._control_charts(pool) if key in charted else ():
                if any_year.matches(chart.series):
                    points = [point for point in chart.points if point.year <= last_year]
                    control.append(replace(chart, points=points))
        return Computed(characteristic, [*combined.values()], control)

    def _control_charts(self, pool: Pool) -> list[ControlChart]:
        if pool.pool not in self._charts:
            self._charts[pool.pool] = charts(self._loader.load(pool))
        return self._charts[pool.pool]


class _CachingLoader(Loader):
    """A `Loader` that keeps the pools it has loaded, up to `_CACHED_SPECIMENS`."""

    def __init__(self, database: Database) -> None:
        super().__init__(database)
        self._cached: dict[PoolKey, LoadedPool] = {}

    def load(self, pool: Pool) -> LoadedPool:
        if pool.pool in self._cached:
            return self._cached[pool.pool]
        loaded = super().load(pool)
        if _fits_in_cache([pool, *(cached.pool for cached in self._cached.values())]):
            self._cached[pool.pool] = loaded
        return loaded


def _fits_in_cache(pools: list[Pool]) -> bool:
    sizes = (batch.n for pool in pools for batches in pool.samples.values() for batch in batches)
    return sum(sizes) <= _CACHED_SPECIMENS
