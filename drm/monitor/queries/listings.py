"""What is stored, as the rows of the listings."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import Any

from drm.domain.text import printable
from drm.findings.results import Filters, Row
from drm.monitor.queries.runs import find_run, no_run
from drm.monitor.samples import conversion, renamed, sorted_into_pools
from drm.settings import Settings
from drm.store import batches, files, runs, specimens
from drm.store.database import Connection

_DECISIVE = ("standards", "properties", "scopes", "aliases")  # the settings that results depend on


@dataclass(frozen=True)
class Query:
    filters: Filters
    run: int | None = None
    as_of: datetime | None = None

    @property
    def of_the_past(self) -> bool:
        return self.run is not None or self.as_of is not None


@dataclass(frozen=True)
class Listing:
    rows: list[Row]
    remarks: list[str] = field(default_factory=list)  # what a reader of the rows should know


def results(db: Connection, settings: Settings, kind: str, query: Query) -> Listing:
    """A run's pools, samples, estimates, checks, changes or trends."""
    run = find_run(db, query.run, query.as_of)
    if run is None:
        return Listing([], [no_run(query.as_of)])
    fits = query.filters.select(runs.fits(db, run["id"]))
    if kind == "pools":
        rows = [fit | {"run": run["id"]} for fit in fits]
    else:
        rows = query.filters.select(runs.result_rows(db, kind, run["id"], fits))
    remarks = [notice["text"] for notice in run["notices"]] if kind == "checks" else []
    return Listing(rows, remarks + ([] if query.of_the_past else [*staleness(db, settings, run)]))


def staleness(db: Connection, settings: Settings, run: Row) -> Iterator[str]:
    """Why the newest results may not be the whole story."""
    last = runs.newest(db, completed=False)
    if last and last["status"] == "failed":
        yield f"These are the results of run {run['id']}. Run {last['id']} failed: {last['reason']}"
    if files.mark(db) != files.mark_of(run):
        yield f"Files came or were retracted after run {run['id']}: `drm run` takes them in."
    now, then = settings.recorded(), Settings.of_run(run).recorded()
    if any(now[name] != then[name] for name in _DECISIVE):
        yield f"The settings have changed since run {run['id']}: `drm run` applies them."


def samples(db: Connection, settings: Settings, query: Query) -> Listing:
    """The samples of a run or, by default, all that are stored now."""
    if query.of_the_past:
        return results(db, settings, "samples", query)
    rows = []
    for pool in sorted_into_pools(batches.counted(db, files.mark(db)), settings):
        for (region, mill, year), parts in pool["samples"].items():
            row = pool | {"region": region, "mill": mill, "year": year}
            if query.filters.matches(row):
                rows.append(row | _summary(parts, pool["unit"]))
    return Listing(rows)


def received_files(db: Connection, settings: Settings, query: Query) -> Listing:
    mark = _mark(db, query)
    listed = files.listed(db, mark)
    if query.filters:
        chosen = query.filters.select(renamed(batches.received(db, mark), settings))
        ids = {batch["id"] for batch in chosen}
        copies = [copy for copy in batches.copies(db) if copy["batch_id"] in ids]
        giving = {row["file_id"] for row in (*chosen, *copies)}
        listed = [file for file in listed if file["id"] in giving]
    return Listing([f | {"warnings": "\n".join(f["reading"].get("warnings", ()))} for f in listed])


def counted_specimens(db: Connection, settings: Settings, query: Query) -> Listing:
    mark = _mark(db, query)
    names = {file["id"]: file["name"] for file in files.listed(db, mark)}
    chosen = query.filters.select(renamed(batches.counted(db, mark), settings))
    rows = [
        batch | {"file": names[batch["file_id"]]} | dict(zip(columns, values, strict=True))
        for batch, (_, columns) in zip(
            chosen, specimens.read(db, [batch["id"] for batch in chosen]), strict=True
        )
        for values in zip(*columns.values(), strict=True)
    ]
    return Listing(rows)


def past_runs(db: Connection, query: Query) -> Listing:
    listed = [
        run
        for run in runs.listed(db)
        if query.run in (None, run["id"]) and run["finished"] <= (query.as_of or run["finished"])
    ]
    if query.filters:
        fit_ids: dict[int, Any] = defaultdict(frozenset, runs.fit_ids(db))
        matching = {
            fit["id"]
            for fit in query.filters.select(runs.all_fits(db))
            if query.filters.select(runs.fit_rows(db, "samples", fit["id"]))
        }
        listed = [run for run in listed if fit_ids[run["id"]] & matching]
    return Listing(listed)


def alerts(db: Connection, query: Query) -> Listing:
    from drm.alerts.states import with_states

    if query.run is not None:
        find_run(db, query.run, query.as_of, failed_too=True)
    listed = query.filters.select(with_states(db, query.as_of))
    rows = [alert | {"run": alert["run_id"]} for alert in listed]
    return Listing([row for row in rows if query.run in (None, row["run"])])


def explained(listing: Listing, query: Query, what: str) -> Listing:
    """An empty listing says so, lest it be taken for good news. So does a misspelt name."""
    if listing.rows:
        absent = [f"No {what} match {name}." for name in _unmatched(listing.rows, query.filters)]
        return replace(listing, remarks=[*listing.remarks, *map(printable, absent)])
    given = ", ".join(
        f"{name} {' or '.join(map(str, values))}" for name, values in query.filters.given.items()
    )
    remark = printable(f"No {what} match {given}." if given else f"There are no {what}.")
    return replace(listing, remarks=[*listing.remarks, remark])


def _unmatched(rows: list[Row], filters: Filters) -> Iterator[str]:
    for name, wanted in filters.given.items():
        if len(wanted) > 1 and name in rows[0]:
            values = {row.get(column) for row in rows for column in (name, f"other_{name}")}
            yield from (f"{name} {value}" for value in filters.absent(name, values - {None}))


def _mark(db: Connection, query: Query) -> files.Mark:
    run = query.run is not None and find_run(db, query.run, query.as_of)
    return files.mark_of(run) if run else files.mark(db, query.as_of)


def _summary(parts: list[Row], unit: str | None) -> Row:
    scaled = [(batch, conversion(batch, unit) or 1.0) for batch in parts]
    n = sum(batch["n"] for batch in parts)
    return {
        "n": n,
        "min": min(batch["min"] * factor for batch, factor in scaled),
        "mean": sum(batch["mean"] * factor * (batch["n"] / n) for batch, factor in scaled),
        "max": max(batch["max"] * factor for batch, factor in scaled),
    }
