"""Writing a run's report."""

import logging
import math
import re
from collections.abc import Set
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

import drm
from drm import report
from drm.domain import paths
from drm.domain.filters import Filters
from drm.domain.records import FitRecord
from drm.domain.runs import Notice
from drm.errors import UsageError, explain
from drm.findings.results import Results
from drm.monitor.analysis.control import charts
from drm.monitor.analysis.loading import Loader
from drm.monitor.analysis.pools import Pool, pools_of_run
from drm.monitor.analysis.refit import Refitter
from drm.monitor.outputs import write_output
from drm.monitor.queries.characteristic import Values
from drm.monitor.queries.listings import Query, staleness
from drm.monitor.queries.runs import require_run
from drm.monitor.stored_results import results_of
from drm.report.computed import Computed
from drm.settings import Settings
from drm.store import files, runs
from drm.store.database import Database

log = logging.getLogger("drm.progress")

_MOST_OWED = 30  # runs whose pages are made up for, where `reports_kept` sets no limit
_ASKED_FOR = b"<!-- Asked for by name: reports_kept leaves this page. -->\n"


def report_path(settings: Settings, run_id: int) -> Path:
    return settings.reports / f"run-{run_id}.html"


def write_report(
    database: Database,
    settings: Settings,
    results: Results,
    filters: Filters,
    path: Path,
    refitter: Refitter,
    ending: bytes = b"",
) -> None:
    """Write the page or, for a path that ends in .xlsx, the workbook."""
    pools = {pool.pool: pool for pool in pools_of_run(database, results.run)}
    matching = {
        batch.file_id
        for sample in filters.select(results.samples)
        for batch in pools[sample.pool].samples[sample.sample.place_year]
    } or {batch.file_id for batch in filters.select(results.batches)}
    with database.reading() as db:
        received = files.listed(db, results.run.cutoff)
    standing = [file for file in received if file.stands and (file.id in matching or not filters)]
    computed = _computed(Loader(database), results, [*pools.values()], filters)

    def refitted(fit: FitRecord) -> "drm.Fit | None":
        return refitter.refit(pools[fit.pool]).fit

    if path.suffix.lower() == ".xlsx":
        from drm.report.workbook import render_workbook

        content = render_workbook(results, filters, standing, computed)
    else:
        content = report.render(results, filters, standing, refitted, computed).encode() + ending
    write_output(path, content, settings)


def _computed(loader: Loader, results: Results, pools: list[Pool], filters: Filters) -> Computed:
    """The characteristic values and the control charts. Only pools that have any are loaded."""
    found, values = (
        Computed(),
        Values(loader, [*results.estimates, *results.checks], results.run.id),
    )
    every_year, last_year = replace(filters, year=()), max(filters.year, default=math.inf)
    charted = {one.pool for one in results.controls if every_year.matches(one.series)}
    combined = {}
    for pool in pools:  # a property's regions come after its mills, and take their place
        found.characteristic.extend(values.of_samples(pool, filters))
        if pool.scope != "all" and not filters.scope:
            for row in values.combined(pool, filters, fewest=2):
                combined[pool.product, pool.property, row["year"]] = row
        for chart in charts(loader.load(pool)) if pool.pool in charted else ():
            if every_year.matches(chart.series):
                points = [point for point in chart.points if point.year <= last_year]
                found.control.append(replace(chart, points=points))
    return replace(found, combined=[*combined.values()])


def requested_report(
    database: Database, settings: Settings, query: Query, path: Path | None
) -> tuple[Path, list[str]]:
    """Write the page that `drm report` asks for. Returns where, and what its reader should know."""
    with database.reading() as db:
        results = results_of(db, require_run(db, query.run, query.as_of))
        remarks = [] if query.of_the_past else list(staleness(db, settings, results.run))
    notices = (*(Notice("stale", text) for text in remarks), *results.run.notices)
    results = replace(results, run=replace(results.run, notices=notices))
    filters = query.filters
    has_boards = filters.mill and not filters.scope and filters.select(results.batches)
    if filters and not (filters.select(results.samples) or has_boards):
        raise UsageError("No sample matches the filters. `drm samples` lists them.")
    ending = _ASKED_FOR if path and _run_of(path.name) else b""
    if path is None:  # a filtered or outdated page must not take the place of the run's own
        values = (str(value) for values in filters.given.values() for value in values)
        words = re.findall(r"\w+", " ".join(values).lower()) or ["selection"] * bool(filters)
        path = report_path(settings, results.run.id)
        path = path.with_stem("-".join([path.stem, *words, *["outdated"] * bool(remarks)])[:100])
    write_report(database, settings, results, filters, path, Refitter(database), ending)
    return path, remarks


@dataclass(frozen=True)
class WrittenReport:
    """Where a run's report is, or why it could not be written."""

    path: Path | None = None
    failure: str | None = None


def leave_report(
    database: Database, settings: Settings, results: Results, refitter: Refitter | None = None
) -> WrittenReport:
    """See that the run's results have their page, and tidy the folder of reports.

    A run that repeats an earlier one shares its page. Pages that killed runs left unwritten are
    written first, and those beyond `reports_kept` are deleted last.
    """
    if not results.pools:
        return WrittenReport()
    own, refitter = results.run.repeats or results.run.id, refitter or Refitter(database)

    def write(run_id: int) -> None:
        log.info("Writing the report" + f" of run {run_id}" * (run_id != own))
        with database.reading() as db:
            of = results if run_id == results.run.id else results_of(db, require_run(db, run_id))
        if of.pools:
            write_report(database, settings, of, Filters(), report_path(settings, run_id), refitter)

    with database.exclusive():
        try:
            with database.reading() as db:
                new = [run_id for run_id in runs.with_new_results(db) if run_id <= own]
            pages = _pages(settings.reports)
            for run_id in _owed(new, pages.keys(), settings.reports_kept):
                try:
                    write(run_id)
                except Exception as error:  # an old page must not hold up the newest
                    log.warning("The report of run %d was not written. %s", run_id, explain(error))
            if not (results.run.repeats and own in pages):
                write(own)
        except Exception as error:  # the results are stored, and must still be told
            return WrittenReport(failure=f"The report could not be written. {explain(error)}")
        if settings.reports_kept:
            _delete_before(new[-settings.reports_kept :][0], pages)
    return WrittenReport(report_path(settings, own))


def _run_of(name: str) -> int | None:
    """The run whose own page has this file name."""
    found = re.fullmatch(r"run-([1-9][0-9]*)\.html", name)
    return int(found[1]) if found else None


def _pages(folder: Path) -> dict[int, Path]:
    inside = folder.iterdir() if paths.is_dir(folder) else ()
    return {run_id: path for path in inside if (run_id := _run_of(path.name))}


def _owed(new: list[int], written: Set[int], kept: int | None) -> list[int]:
    """Which runs with new results, before the last of them, should have a page and have none.

    Pages that are older than all in the folder were cleared away by someone. So were those of a
    long history with an empty folder.
    """
    since = min(written, default=0 if len(new) <= _MOST_OWED else new[-1])
    return [n for n in new[-(kept or _MOST_OWED) : -1] if n > since and n not in written]


def _delete_before(oldest: int, pages: dict[int, Path]) -> None:
    """Delete the pages that earlier runs left, but no other file that has such a name."""
    for run_id in (run_id for run_id in pages if run_id < oldest):
        with suppress(OSError):  # the next run tries again
            content = pages[run_id].read_bytes()
            if f", run {run_id}</title>".encode() in content and not content.endswith(_ASKED_FOR):
                pages[run_id].unlink()
