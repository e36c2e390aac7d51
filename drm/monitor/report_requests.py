"""Write the reports that `drm report` asks for: a page, a workbook, or a page for each place."""

from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path

from drm.domain import paths
from drm.domain.filters import Filters
from drm.domain.keys import sortable
from drm.domain.names import loose_key
from drm.errors import UsageError
from drm.findings.results import Results
from drm.findings.selection import out_of_date
from drm.monitor import report_folder
from drm.monitor.outputs import write_output
from drm.monitor.queries.listings import Query, staleness
from drm.monitor.queries.runs import require_run
from drm.monitor.report_content import RunReports
from drm.monitor.report_names import distinct_stems, file_stem
from drm.monitor.stored_results import results_of
from drm.settings import Settings
from drm.store.database import Database


@dataclass(frozen=True)
class WrittenFiles:
    """The files that a request wrote, and remarks for the user, such as on outdated results."""

    paths: list[Path]
    remarks: list[str]


def write_requested(
    database: Database, settings: Settings, query: Query, path: Path | None, *, brief: bool
) -> WrittenFiles:
    """Write one page or, for a path that ends in .xlsx, the workbook."""
    is_workbook = path is not None and path.suffix.lower() == ".xlsx"
    if is_workbook and brief:
        raise UsageError("--brief writes a page. Leave it out, or end the name in .html.")
    results, remarks = _load(database, settings, query)
    filters, reports = query.filters, RunReports(database, results)
    content = reports.workbook(filters) if is_workbook else reports.page(filters, brief=brief)
    is_partial = bool(filters or brief or remarks)
    if path is None:
        path = _default_path(settings, results, filters, brief=brief, is_outdated=bool(remarks))
        if not is_partial:
            report_folder.set_aside_if_foreign(path, results.run)
    else:
        content += report_folder.closing_comments(path, is_partial=is_partial)
    write_output(path, content, settings)
    return WrittenFiles([path], remarks)


def write_for_each(
    database: Database,
    settings: Settings,
    query: Query,
    scope: str,
    folder: Path | None,
    *,
    brief: bool,
) -> WrittenFiles:
    """Write a page for each mill or region, as `scope` says, that passes the query's filters."""
    if folder and (paths.is_file(folder) or folder.suffix.lower() in (".html", ".xlsx")):
        raise UsageError(f"--each writes several pages, so --output must be a folder: {folder}.")
    results, remarks = _load(database, settings, query)
    if folder is None:
        page = _default_path(settings, results, query.filters, brief, is_outdated=bool(remarks))
        folder = page.with_name(f"{page.stem}-{scope}s")
    places, skipped = _places(results, query.filters, scope)
    if not places:
        raise UsageError(f"No sample that matches names a {scope}. `drm samples` lists them.")

    reports, written = RunReports(database, results), []
    for stem, filters in zip(distinct_stems([*places]), places.values(), strict=True):
        written.append(folder / f"{stem}.html")
        page_content = reports.page(filters, brief=brief)
        page_content += report_folder.closing_comments(written[-1], is_partial=True)
        write_output(written[-1], page_content, settings)
    return WrittenFiles(written, [*remarks, *skipped])


def _places(results: Results, filters: Filters, scope: str) -> tuple[dict[str, Filters], list[str]]:
    """Return the filters for each place's page, by the place's name, and remarks on skipped mills.

    Mills with the same name in different regions are different mills, and each gets a page.
    """
    samples = {results.settings.sample_of(batch, scope) for batch in results.batches}
    places = {(sample.region, sample.mill) for sample in samples if getattr(sample, scope)}
    namesakes = Counter(loose_key(mill) for _, mill in places if mill)
    chosen = {(sample.region, sample.mill) for sample in filters.select(samples)}
    pages, skipped = {}, []
    for region, mill in sorted(places & chosen, key=lambda place: sortable(reversed(place))):
        if mill is None:
            name, own = str(region), replace(filters, region=(str(region),))
        elif namesakes[loose_key(mill)] == 1:
            name, own = mill, replace(filters, mill=(mill,))
        elif region:
            name, own = f"{mill} ({region})", replace(filters, mill=(mill,), region=(region,))
        else:
            skipped.append(
                f'The mill "{mill}" that has no region gets no page, because its page would also '
                "show another mill of that name. Give its files a region."
            )
            continue
        if _matches_data(results, own):
            pages[name] = own
    return pages, skipped


def _load(database: Database, settings: Settings, query: Query) -> tuple[Results, list[str]]:
    """Load the run that the query names, with remarks on why it may be out of date."""
    with database.reading() as db:
        results = results_of(db, require_run(db, query.run, query.as_of))
        remarks = [] if query.of_the_past else list(staleness(db, settings, results.run))
    results = replace(results, findings=[*map(out_of_date, remarks), *results.findings])
    if query.filters and not _matches_data(results, query.filters):
        raise UsageError("No sample matches the filters. `drm samples` lists them.")
    return results, remarks


def _matches_data(results: Results, filters: Filters) -> bool:
    if any(map(filters.matches, results.samples)):
        return True
    # A place has boards but no samples of its own if only wider scopes are fitted.
    names_a_place = bool(filters.mill or filters.region) and not filters.scope
    return names_a_place and any(map(filters.matches, results.batches))


def _default_path(
    settings: Settings, results: Results, filters: Filters, brief: bool, *, is_outdated: bool
) -> Path:
    """Name a page in the `reports` folder. Only the complete, current page is `run-N.html`."""
    names = " ".join(str(value) for values in filters.given.values() for value in values)
    suffixes = [file_stem(names)] * bool(filters) + ["brief"] * brief + ["outdated"] * is_outdated
    path = report_folder.page_path(settings, results.run.id)
    return path.with_stem("-".join([path.stem, *suffixes]))
