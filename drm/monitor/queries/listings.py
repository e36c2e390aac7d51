"""Build the rows of the listings that only read what is stored, and the remarks below them."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import Any

from drm.domain import clock
from drm.domain.filters import Filters
from drm.domain.inputs import Batch, Cutoff, FileRecord
from drm.domain.keys import SampleKey
from drm.domain.records import RECORD_TYPES
from drm.domain.rows import Row, as_row
from drm.domain.runs import Run
from drm.domain.text import printable
from drm.findings import wording
from drm.findings.results import check_status
from drm.monitor.grouping import renamed, sorted_into_pools
from drm.monitor.queries.runs import find_run, no_run, require_run
from drm.monitor.stored_results import obstacles_of
from drm.settings import Settings
from drm.store import batches, files, findings, runs
from drm.store.database import Connection
from drm.store.history import FilteredResults

_MOST_REMARKS = 10
# The settings whose change can alter a result or a finding.
_DECISIVE = ("standards", "properties", "scopes", "sampling", "aliases", "moves", "unchecked")


@dataclass(frozen=True)
class Query:
    """What the user asks to list: the filters, and the run or the moment."""

    filters: Filters
    run: int | None = None
    as_of: datetime | None = None

    @property
    def of_the_past(self) -> bool:
        return self.run is not None or self.as_of is not None


@dataclass(frozen=True)
class Listing:
    """The answer to a query: the rows to show, and remarks to print with them."""

    rows: list[Row]
    remarks: list[str] = field(default_factory=list)  # what a reader of the rows should know


def results(db: Connection, settings: Settings, kind: str, query: Query) -> Listing:
    """List a run's pools, samples, estimates, checks, changes, trends or baselines."""
    run = find_run(db, query.run, query.as_of)
    if run is None:
        return Listing([], [no_run(query.as_of)])
    fits = query.filters.select(runs.fits(db, run.id))
    records: list[Any] = fits if kind == "pools" else runs.records(db, RECORD_TYPES[kind], fits)
    shown = query.filters.select(records)
    rows = [as_row(record, run=run.id) for record in shown]
    if kind == "checks":
        obstacles = obstacles_of(db, run, fits, records)
        for row, check in zip(rows, shown, strict=True):
            row["status"] = check_status(check, obstacles)
    remarks = adjustments(Settings.of_run(run), rows)
    remarks += [notice.text for notice in run.notices] if kind == "checks" else []
    return Listing(rows, remarks + ([] if query.of_the_past else [*staleness(db, settings, run)]))


def adjustments(
    settings: Settings, rows: list[Row], sentence: str = "{name} is adjusted to {target}."
) -> list[str]:
    """Write a remark for each property in the rows whose values are adjusted."""
    return [
        printable(sentence.format(name=wording.property_name(name), target=target))
        for name in dict.fromkeys(row["property"] for row in rows)
        if (target := settings.for_property(name).adjusted_to)
    ]


def staleness(db: Connection, settings: Settings, run: Run) -> Iterator[str]:
    """Yield each reason why the newest run's results may be out of date."""
    last = runs.newest(db, completed=False)
    if last and last.status == "failed":
        yield f"These are the results of run {run.id}. Run {last.id} failed: {last.reason}"
    if files.cutoff(db) != run.cutoff:
        yield f"Files came or were retracted after run {run.id}: `drm run` takes them in."
    if findings.last_resolution_id(db) != run.last_resolution_id:
        yield f"Findings were resolved after run {run.id}: `drm run` takes that in."
    run_settings = Settings.of_run(run)
    if _decisive(settings) != _decisive(run_settings):
        yield f"The settings have changed since run {run.id}: `drm run` applies them."
    today, ran = clock.today(), run.finished.date()
    if (year := run_settings.alerts.due_year(today)) != run_settings.alerts.due_year(ran):
        yield f"The samples of {year} have come due since run {run.id}: `drm run` looks for them."


def _decisive(settings: Settings) -> list[Any]:
    """Return the values of the settings that results and findings depend on."""
    recorded, alerts = settings.recorded(), settings.alerts
    accepted = [
        settings.files.accept,
        *filter(None, (layout.accept for layout in settings.layouts)),
    ]
    return [
        *(recorded[name] for name in _DECISIVE),
        alerts.closed,
        alerts.due,
        alerts.overdue_after_days,
        accepted,
    ]


def samples(db: Connection, settings: Settings, query: Query) -> Listing:
    """List the samples of a past run or, by default, all that are stored now."""
    if query.of_the_past:
        return results(db, settings, "samples", query)
    rows = []
    for pool in sorted_into_pools(batches.counted(db, files.cutoff(db)), settings):
        for key, parts in pool.samples.items():
            if query.filters.matches(sample := SampleKey(*pool.pool, *key)):
                rows.append(sample._asdict() | _summary(parts, pool.unit))
    sentence = "{name} is shown as measured. A run adjusts it to {target}."
    return Listing(rows, adjustments(settings, rows, sentence))


def received_files(db: Connection, settings: Settings, query: Query) -> Listing:
    """List the files received. With filters, only those that hold specimens that match."""
    cutoff = cutoff_of(db, query)
    listed = files.listed(db, cutoff)
    if query.filters:
        chosen = query.filters.select(renamed(batches.received(db, cutoff), settings))
        batch_ids = {batch.id for batch in chosen}
        file_ids = {batch.file_id for batch in chosen}
        file_ids |= {copy.file_id for copy in batches.copies(db) if copy.batch_id in batch_ids}
        listed = [file for file in listed if file.id in file_ids]
    remarks = [
        f"File {file.id} {relation} file {file.reading.get(key)}."
        for file in listed
        for key, relation in (("replaces", "has replaced"), ("repeats", "is a later reading of"))
        if file.status == "stored" and key in file.reading
    ]
    return Listing([_file_row(file) for file in listed], remarks[-_MOST_REMARKS:])


def _file_row(file: FileRecord) -> Row:
    changes = file.reading.get("changes", {})
    return as_row(
        file,
        warnings="\n".join(map(str, file.warnings)),
        corrected=changes.get("corrected"),
        removed=changes.get("removed"),
    )


def past_runs(db: Connection, query: Query) -> Listing:
    """List the runs. With filters, only those that had a sample that matches."""
    listed = [run for run in runs.listed(db) if query.run in (None, run.id)]
    if query.as_of:
        last_id = runs.last_id_by(db, query.as_of)
        listed = [run for run in listed if run.id <= last_id]
    if query.filters:
        fit_ids: dict[int, Any] = defaultdict(frozenset, runs.fit_ids(db))
        matching = FilteredResults(db, query.filters).fit_ids()
        listed = [run for run in listed if fit_ids[run.id] & matching]
    return Listing([as_row(run) for run in listed])


def alerts(db: Connection, query: Query) -> Listing:
    """List the alerts, each with the state of its delivery."""
    from drm.alerts.states import with_states

    if query.run is not None:
        find_run(db, query.run, query.as_of, failed_too=True)
    listed = query.filters.select(with_states(db, query.as_of))
    rows = [as_row(alert, run=alert.run_id) for alert in listed]
    return Listing([row for row in rows if query.run in (None, row["run"])])


def explained(listing: Listing, query: Query, what: str) -> Listing:
    """Return the listing with a remark added for filters that match nothing.

    Without it, an empty list might be read as good news. `what` names the listing, as in "checks".
    """
    what = {"control": "control charts", "characteristic": "characteristic values"}.get(what, what)
    if listing.rows:
        absent = [f"No {what} match {name}." for name in _unmatched(listing.rows, query.filters)]
        return replace(listing, remarks=[*listing.remarks, *map(printable, absent)])
    given = ", ".join(
        f"{name} {' or '.join(map(str, values))}" for name, values in query.filters.given.items()
    )
    remark = printable(f"No {what} match {given}." if given else f"There are no {what}.")
    return replace(listing, remarks=[*listing.remarks, remark])


def _unmatched(rows: list[Row], filters: Filters) -> Iterator[str]:
    """Yield each filter value that matches no row, such as a misspelt second `--mill`.

    Only filters that were given several values are examined.
    """
    for name, wanted in filters.given.items():
        if len(wanted) > 1 and name in rows[0]:
            values = {row.get(column) for row in rows for column in (name, f"other_{name}")}
            yield from (f"{name} {value}" for value in filters.absent(name, values - {None}))


def cutoff_of(db: Connection, query: Query) -> Cutoff:
    """Return the cutoff of the run or moment that a query names, or else the present cutoff."""
    if query.run is not None:
        return require_run(db, query.run, query.as_of).cutoff
    return runs.cutoff_at(db, query.as_of) if query.as_of else files.cutoff(db)


def _summary(parts: list[Batch], unit: str | None) -> Row:
    """Combine the sizes, ranges and means of a sample's batches, in the pool's unit."""
    scaled = [(batch, batch.factor_to(unit) or 1.0) for batch in parts]
    n = sum(batch.n for batch in parts)
    survivors = sum(batch.survivors for batch in parts)
    mean = sum(batch.mean * factor * (batch.n / n) for batch, factor in scaled)
    return {
        "unit": unit,
        "n": n,
        "broken": n - survivors,
        "min": min(batch.min * factor for batch, factor in scaled),
        "mean": None if survivors else mean,
        "max": max(batch.max * factor for batch, factor in scaled),
    }
