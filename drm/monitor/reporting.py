"""Write reports: the page that each run leaves, and those that `drm report` asks for."""

import logging
from collections.abc import Set
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from drm.domain.filters import Filters
from drm.domain.runs import Notice, Run
from drm.errors import UsageError, explain
from drm.findings.results import Results
from drm.monitor import report_folder
from drm.monitor.analysis.refit import Refitter
from drm.monitor.outputs import refuse_if_protected, write_output
from drm.monitor.queries.listings import Query, staleness
from drm.monitor.queries.runs import require_run
from drm.monitor.report_content import RunReports as RunReports
from drm.monitor.report_names import file_stem
from drm.monitor.stored_results import results_of
from drm.settings import Settings
from drm.store import runs
from drm.store.database import Database

log = logging.getLogger("drm.progress")

# Without `reports_kept`, a run looks this many runs back for pages that were never written.
_RUNS_LOOKED_BACK = 30


@dataclass(frozen=True)
class WrittenReport:
    """Where a run's report is, or why it could not be written."""

    path: Path | None = None
    failure: str | None = None


def leave_report(
    database: Database, settings: Settings, results: Results, refitter: Refitter | None = None
) -> WrittenReport:
    """Write the run's page into the `reports` folder, and tidy that folder.

    A run that repeats an earlier run's results shares its page. Old pages are deleted first, to
    make room, and pages that killed runs never wrote are then written too.
    """
    if not results.pools:
        return WrittenReport()
    page_run_id = results.run.repeats or results.run.id
    refitter = refitter or Refitter(database)

    def write(run_id: int) -> None:
        with database.reading() as db:
            run = require_run(db, run_id)
            path = report_folder.page_path(settings, run_id)
            if report_folder.is_page_of(path, run):
                return
            its_results = results if run_id == results.run.id else results_of(db, run)
        if its_results.pools:
            log.info("Writing the report" + f" of run {run_id}" * (run_id != page_run_id))
            page = RunReports(database, its_results, refitter).page(Filters())
            refuse_if_protected(path, settings)
            report_folder.set_aside(path)
            write_output(path, page, settings)

    with database.exclusive():
        try:
            for run_id in _tidy_folder(database, settings, page_run_id):
                try:
                    write(run_id)
                except Exception as error:  # an old page must not hold up the newest
                    log.warning("The report of run %d was not written. %s", run_id, explain(error))
            write(page_run_id)
        except Exception as error:  # the results are stored, and the summary must still be printed
            return WrittenReport(failure=f"The report could not be written. {explain(error)}")
    return WrittenReport(report_folder.page_path(settings, page_run_id))


def _tidy_folder(database: Database, settings: Settings, newest_run_id: int) -> list[int]:
    """Set aside the pages of a lost history, and delete those beyond `reports_kept`.

    Returns the earlier runs whose pages are missing and should be written.
    """
    pages = report_folder.pages_by_run(settings.reports)
    with database.reading() as db:
        run_ids = [run_id for run_id in runs.with_new_results(db) if run_id <= newest_run_id]
        recent = run_ids[-(settings.reports_kept or _RUNS_LOOKED_BACK) :]
        last_run_id = runs.last_named(db)
        stored = {n: runs.numbered(db, n) for n in pages if recent[0] <= n <= last_run_id}
    written = set(pages)
    for run_id, path in pages.items():
        if run_id >= recent[0] and _set_aside_if_foreign(path, stored.get(run_id)):
            written.remove(run_id)
    if settings.reports_kept:
        report_folder.delete_pages_before(settings.reports, recent[0])
    first = _first_run_owed_a_page(run_ids, pages.keys())
    return [run_id for run_id in recent[:-1] if run_id >= first and run_id not in written]


def _set_aside_if_foreign(path: Path, run: Run | None) -> bool:
    """Rename a page that another run of the same number left. Returns whether it was one."""
    with suppress(OSError):  # the next run tries again
        if report_folder.was_written_by_a_run(path) and not report_folder.is_page_of(path, run):
            report_folder.set_aside(path)
            return True
    return False


def _first_run_owed_a_page(run_ids: list[int], in_folder: Set[int]) -> int:
    """Return the oldest run whose missing page should be written.

    Pages older than all those in the folder were cleared away by a person, and stay away. So do
    those of a long history, if the folder is empty.
    """
    return min(in_folder, default=0 if len(run_ids) <= _RUNS_LOOKED_BACK else run_ids[-1])


def requested_report(
    database: Database, settings: Settings, query: Query, path: Path | None
) -> tuple[Path, list[str]]:
    """Write the page, or the workbook, that `drm report` asks for.

    Returns its path, and remarks on why its results may be out of date.
    """
    results, remarks = _requested_results(database, settings, query)
    filters, reports = query.filters, RunReports(database, results)
    if path is None:
        # A filtered or outdated page must not take the place of the run's own.
        names = " ".join(str(value) for values in filters.given.values() for value in values)
        suffixes = [file_stem(names)] * bool(filters) + ["outdated"] * bool(remarks)
        path = report_folder.page_path(settings, results.run.id)
        path = path.with_stem("-".join([path.stem, *suffixes]))
        content = reports.page(filters)
        if not suffixes:
            _set_aside_if_foreign(path, results.run)
    elif path.suffix.lower() == ".xlsx":
        content = reports.workbook(filters)
    else:
        is_partial = bool(filters or remarks)
        content = reports.page(filters)
        content += report_folder.closing_comments(path, is_partial=is_partial)
    write_output(path, content, settings)
    return path, remarks


def _requested_results(
    database: Database, settings: Settings, query: Query
) -> tuple[Results, list[str]]:
    """Load the run that the query names, with remarks on why it may be out of date."""
    with database.reading() as db:
        results = results_of(db, require_run(db, query.run, query.as_of))
        remarks = [] if query.of_the_past else list(staleness(db, settings, results.run))
    notices = (*(Notice("stale", text) for text in remarks), *results.run.notices)
    results = replace(results, run=replace(results.run, notices=notices))
    filters = query.filters
    has_boards = filters.mill and not filters.scope and filters.select(results.batches)
    if filters and not (filters.select(results.samples) or has_boards):
        raise UsageError("No sample matches the filters. `drm samples` lists them.")
    return results, remarks
