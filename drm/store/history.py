"""Read the results of chosen samples from every stored fit, without loading the other results."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime
from typing import Any

import sqlalchemy as sa

from drm.domain.filters import Filters
from drm.domain.keys import PoolKey, grouped
from drm.domain.records import CheckRecord, FitRecord, RetestRecord
from drm.domain.rows import Columns, records_of
from drm.domain.runs import FindingRecord
from drm.store import parts
from drm.store import tables as t
from drm.store.database import Connection
from drm.store.records import columns

# The digest of each sample's specimens, by the sample's region, mill and year.
SampleDigests = dict[tuple[str | None, str | None, int], str]

_SAMPLE_COLUMNS = ("fit_id", "region", "mill", "year", "digest")
_INTEGER_LIMIT = 2**31  # PostgreSQL refuses a larger parameter for an integer column


class FilteredResults:
    """Reads the results that match some filters, from every stored fit."""

    def __init__(self, db: Connection, filters: Filters) -> None:
        self._db = db
        # Filters match names loosely, so each becomes the list of the stored values that match.
        self._values: dict[str, Sequence[Any]] = {}
        if filters.year:
            self._values["year"] = [year for year in filters.year if abs(year) < _INTEGER_LIMIT]
        for name in (name for name in filters.given if name != "year"):
            stored = sa.select(_column(t.samples, name)).distinct()
            if filters.year and name not in PoolKey._fields:
                stored = stored.where(t.samples.c.year.in_(self._values["year"]))
            rows = filters.select(db.execute(stored))
            self._values[name] = [value for [value] in rows]

    def fit_ids(self) -> set[int]:
        """Return the ids of the fits that have a matching sample."""
        return set(self._read(t.samples, ["fit_id"])["fit_id"])

    def checks(self, fits: dict[int, FitRecord]) -> dict[int, list[CheckRecord]]:
        """Return the matching checks, by the id of their fit."""
        return self._records(t.checks, CheckRecord, fits)

    def retests(self, fits: dict[int, FitRecord]) -> dict[int, list[RetestRecord]]:
        """Return the retests of the matching samples, by the id of their fit."""
        return self._records(t.retests, RetestRecord, fits)

    def digests(self, also_years: Sequence[int] = ()) -> dict[int, SampleDigests]:
        """Return the digests of the samples that match the filters, by the id of their fit.

        If the filters select years, the samples of `also_years` are included too.
        """
        years = {"year": [*self._values["year"], *also_years]} if "year" in self._values else {}
        rows = zip(*self._read(t.samples, _SAMPLE_COLUMNS, **years).values(), strict=True)
        by_fit = grouped(rows, lambda row: row[0])
        return {fit_id: _by_sample(samples) for fit_id, samples in by_fit.items()}

    def _records(
        self, table: sa.Table, record_type: type[Any], fits: dict[int, FitRecord]
    ) -> dict[int, list[Any]]:
        """Return the matching records of a table of results, by the id of their fit."""
        stored = self._read(table, table.c.keys())
        fit_ids, positions = stored.pop("fit_id"), stored.pop("position")
        for name in (*PoolKey._fields, "unit"):
            stored[name] = [getattr(fits[fit_id], name) for fit_id in fit_ids]
        by_fit: dict[int, list[Any]] = {}
        rows = zip(fit_ids, positions, records_of(record_type, stored), strict=True)
        for fit_id, _, record in sorted(rows):
            by_fit.setdefault(fit_id, []).append(record)
        return by_fit

    def _read(self, table: sa.Table, names: Sequence[str], **overrides: Sequence[Any]) -> Columns:
        query = parts.query(table, names)
        if not self._values.keys().isdisjoint(PoolKey._fields):
            query = query.join(t.fits, t.fits.c.id == table.c.fit_id)
        for name, values in (self._values | overrides).items():
            query = query.where(_column(table, name).in_(values))
        return columns(self._db, query)


def all_fits(db: Connection) -> dict[int, FitRecord]:
    """Return every stored fit, by its id."""
    return {fit.id: fit for fit in records_of(FitRecord, columns(db, sa.select(t.fits)))}


def all_digests(db: Connection, fit_id: int) -> SampleDigests:
    """Return the digest of every sample of a fit."""
    stored = parts.read(db, t.samples, fit_id, _SAMPLE_COLUMNS)
    return _by_sample(list(zip(*stored.values(), strict=True)))


def finished(db: Connection) -> dict[int, datetime]:
    """Return the time at which each run finished, by its id."""
    return dict(db.execute(sa.select(t.runs.c.id, t.runs.c.finished)).all())


def findings_of_kinds(db: Connection, kinds: Sequence[str]) -> list[tuple[FindingRecord, set[int]]]:
    """Return each distinct stored finding of these kinds, with the ids of the runs that list it."""
    key, usage = tuple(t.findings.primary_key), t.USES[t.findings]
    is_wanted = t.findings.c.kind.in_(kinds)
    listing_runs = (
        sa.select(t.runs.c.id, *key)
        .join_from(t.runs, usage, usage.c.run_id == sa.func.coalesce(t.runs.c.repeats, t.runs.c.id))
        .join(t.findings, parts.points_at_full_row(t.findings))
    )
    run_ids = defaultdict(set)
    for run_id, first_id, position in db.execute(listing_runs.where(is_wanted)):
        run_ids[first_id, position].add(run_id)
    stored = columns(db, sa.select(t.findings).where(is_wanted))
    keys = zip(stored.pop("run_id"), stored.pop("position"), strict=True)
    return [(record, run_ids[next(keys)]) for record in records_of(FindingRecord, stored)]


def _by_sample(rows: Sequence[tuple[Any, ...]]) -> SampleDigests:
    return {(region, mill, year): digest for _, region, mill, year, digest in rows}


def _column(table: sa.Table, name: str) -> sa.Column[Any]:
    """Return the column that the filter `name` applies to.

    Product, property and scope are columns of the table of fits. The others are in `table`.
    """
    return (t.fits if name in PoolKey._fields else table).c[name]
