"""Writing a run's report."""

import logging
import re
from dataclasses import dataclass, replace
from pathlib import Path

from drm import report
from drm.domain.filters import Filters
from drm.domain.records import FitRecord
from drm.domain.runs import Notice
from drm.errors import UsageError, explain
from drm.findings.results import Results
from drm.monitor.analysis.pools import pools_of_run
from drm.monitor.analysis.refit import Refit, Refitter
from drm.monitor.outputs import write_output
from drm.monitor.queries.listings import Query, staleness
from drm.monitor.queries.runs import require_run
from drm.monitor.stored_results import results_of
from drm.settings import Settings
from drm.store import files
from drm.store.database import Database

log = logging.getLogger("drm.progress")


def report_path(settings: Settings, run_id: int) -> Path:
    return settings.reports / f"run-{run_id}.html"


def write_report(
    database: Database,
    settings: Settings,
    results: Results,
    filters: Filters,
    path: Path,
    refitter: Refitter,
) -> None:
    """Write the page or, for a path that ends in .xlsx, the workbook."""
    pools = {pool.pool: pool for pool in pools_of_run(database, results.run)}
    matching = {
        batch.file_id
        for sample in filters.select(results.samples)
        for batch in pools[sample.pool].samples[sample.sample.place_year]
    }
    with database.reading() as db:
        received = files.listed(db, results.run.cutoff)
    standing = [
        file
        for file in received
        if file.status in ("stored", "duplicate") and (file.id in matching or not filters)
    ]

    def refitted(fit: FitRecord) -> Refit:
        return refitter.refit(pools[fit.pool])

    if path.suffix.lower() == ".xlsx":
        from drm.report.workbook import render_workbook

        write_output(path, render_workbook(results, filters, standing), settings)
    else:
        write_output(path, report.render(results, filters, standing, refitted).encode(), settings)


def requested_report(
    database: Database, settings: Settings, query: Query, path: Path | None
) -> tuple[Path, list[str]]:
    """Write the page that `drm report` asks for. Returns where, and what its reader should know."""
    with database.reading() as db:
        results = results_of(db, require_run(db, query.run, query.as_of))
        remarks = [] if query.of_the_past else list(staleness(db, settings, results.run))
    notices = (*(Notice("stale", text) for text in remarks), *results.run.notices)
    results = replace(results, run=replace(results.run, notices=notices))
    if query.filters and not query.filters.select(results.samples):
        raise UsageError("No sample matches the filters. `drm samples` lists them.")
    if path is None:  # a filtered or outdated page must not take the place of the run's own
        values = (str(value) for values in query.filters.given.values() for value in values)
        words = re.findall(r"\w+", " ".join(values).lower()) + ["outdated"] * bool(remarks)
        path = report_path(settings, results.run.id)
        path = path.with_stem("-".join([path.stem, *words])[:100])
    write_report(database, settings, results, query.filters, path, Refitter(database))
    return path, remarks


@dataclass(frozen=True)
class WrittenReport:
    """Where a run's report is, or why it could not be written."""

    path: Path | None = None
    failure: str | None = None


def leave_report(
    database: Database, settings: Settings, results: Results, refitter: Refitter | None = None
) -> WrittenReport:
    """The report of the run that first had these results, written now if it is not there."""
    if not results.pools:
        return WrittenReport()
    with database.exclusive():
        path = report_path(settings, results.run.repeats or results.run.id)
        if results.run.repeats:
            if path.exists():
                return WrittenReport(path)
            with database.reading() as db:
                results = results_of(db, require_run(db, results.run.repeats))
        log.info("Writing the report")
        try:
            write_report(
                database, settings, results, Filters(), path, refitter or Refitter(database)
            )
        except Exception as error:  # the results are stored, and must still be told
            return WrittenReport(failure=f"The report could not be written. {explain(error)}")
    return WrittenReport(path)
