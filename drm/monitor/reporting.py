"""Write the page that each run leaves in the `reports` folder."""

import logging
from collections.abc import Set
from dataclasses import dataclass
from pathlib import Path

from drm.domain.filters import Filters
from drm.errors import explain
from drm.findings.results import Results
from drm.monitor import report_folder
from drm.monitor.analysis.refit import Refitter
from drm.monitor.outputs import refuse_if_protected, write_output
from drm.monitor.queries.runs import require_run
from drm.monitor.report_content import RunReports as RunReports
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

    If the run has the same results as an earlier run, it uses that run's page. Old pages are
    deleted first, to make room. If an earlier run was killed before it wrote its page, that page is
    written too.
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
    """Tidy the `reports` folder, and return the ids of earlier runs whose pages must be written.

    Pages of runs that the database no longer has, as after restoring a backup, are renamed. Pages
    older than the newest `reports_kept` are deleted.
    """
    pages = report_folder.pages_by_run(settings.reports)
    with database.reading() as db:
        run_ids = [run_id for run_id in runs.with_new_results(db) if run_id <= newest_run_id]
        recent = run_ids[-(settings.reports_kept or _RUNS_LOOKED_BACK) :]
        last_run_id = runs.last_named(db)
        stored = {n: runs.numbered(db, n) for n in pages if recent[0] <= n <= last_run_id}
    written = set(pages)
    for run_id, path in pages.items():
        if run_id >= recent[0] and report_folder.set_aside_if_foreign(path, stored.get(run_id)):
            written.remove(run_id)
    if settings.reports_kept:
        report_folder.delete_pages_before(settings.reports, recent[0])
    first = _first_run_owed_a_page(run_ids, pages.keys())
    return [run_id for run_id in recent[:-1] if run_id >= first and run_id not in written]


def _first_run_owed_a_page(run_ids: list[int], in_folder: Set[int]) -> int:
    """Return the lowest run id for which a missing page should be written.

    A missing page that would be older than every page in the folder was probably deleted by a
    person, so it is not written again. If the folder is empty and there are many runs, no old page
    is written.
    """
    return min(in_folder, default=0 if len(run_ids) <= _RUNS_LOOKED_BACK else run_ids[-1])
