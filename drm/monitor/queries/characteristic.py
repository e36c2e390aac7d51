"""The rows of `drm characteristic`, computed on request from a run's specimens and settings."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property

import drm
from drm.domain.filters import Filters
from drm.domain.keys import Level, PlaceYear, SampleKey, grouped
from drm.domain.records import CheckRecord, EstimateRecord
from drm.domain.rows import Row
from drm.domain.text import count, printable
from drm.findings import wording
from drm.findings.verdicts import worst_of_each
from drm.model.characteristic import Characteristic, characteristic
from drm.monitor.analysis.loading import LoadedPool, Loader
from drm.monitor.analysis.plain import plain
from drm.monitor.analysis.pools import Pool, pools_of, pools_of_run
from drm.monitor.analysis.refit import refit
from drm.monitor.queries.listings import Listing, Query, adjustments, staleness
from drm.monitor.queries.runs import find_run, no_run
from drm.settings import Settings
from drm.store import batches, runs
from drm.store.database import Database

_MAX_REMARKS = 10  # about single samples; the fields `notes` and `reason` have them all


def listing(database: Database, settings: Settings, query: Query, combine: str | None) -> Listing:
    """List the characteristic value of each sample.

    With `combine`, which is "region" or "mill", list one value for each year instead, combined from
    the samples of that scope.
    """
    with database.reading() as db:
        if (run := find_run(db, query.run, query.as_of)) is None:
            return Listing([], [no_run(query.as_of)])
        run_settings, fits = Settings.of_run(run), runs.fits(db, run.id)
        records = [*runs.records(db, EstimateRecord, fits), *runs.records(db, CheckRecord, fits)]
        remarks = [] if query.of_the_past else [*staleness(db, settings, run)]
        counted = batches.counted(db, run.cutoff)
    builder = CharacteristicRows(Loader(database), records, run.id, run_settings)
    if combine:  # the run need not have had that scope
        pools = pools_of(counted, run_settings.model_copy(update={"scopes": (combine,)}))
        rows = [row for pool in pools for row in builder.combined(pool, query.filters)]
    else:
        pools = pools_of_run(database, run)
        rows = [row for pool in pools for row in builder.of_samples(pool, query.filters)]
    if pools and not any(pool.model.characteristic for pool in pools):
        remarks.append(
            f'No property had a rule in run {run.id}. Write characteristic = "lognormal" under '
            f"[properties.{pools[0].property}] in the settings, then `drm run`."
        )
    return Listing(rows, [*_cautions(rows), *adjustments(run_settings, rows), *remarks])


class CharacteristicRows:
    """Builds the rows of characteristic values for one run, for the listing and the report.

    `records` are the run's estimates and checks, which are shown beside the values, and
    `settings` are those that the run had.
    """

    def __init__(
        self, loader: Loader, records: Iterable[EstimateRecord], run_id: int, settings: Settings
    ) -> None:
        self._loader, self._records = loader, records
        self._run_id, self._settings = run_id, settings

    def of_samples(self, pool: Pool, filters: Filters) -> Iterator[Row]:
        """Yield a row with the characteristic value of each sample that matches the filters.

        Nothing is yielded if the settings give the property no `characteristic` rule.
        """
        rule, keys = pool.model.characteristic, _matching_samples(pool, filters)
        if not rule or not keys:
            return
        loaded, level = self._loader.load(pool), _level_of(rule)
        fresh_estimates = {}
        if level not in pool.levels:  # the run did not store an estimate of this statistic
            answers = refit(loaded).ask(drm.Fit.intervals, level, len(keys), (), keys=keys)
            fresh_estimates = dict(zip(keys, answers, strict=True))
        for key in keys:
            if loaded.problem:
                value = Characteristic.lacking(loaded.problem)
            else:
                value = characteristic(loaded.values[key], rule, censored=loaded.survived.get(key))
            row = self._row(pool.key(key), rule, value, loaded, [key])
            estimate = fresh_estimates.get(key, row)
            yield row | {"estimate": estimate.get("estimate"), "lower": estimate.get("lower")}

    def combined(self, pool: Pool, filters: Filters, fewest: int = 1) -> Iterator[Row]:
        """Yield a row for each year, with the combined characteristic value of its samples.

        Years in which fewer than `fewest` samples match the filters are skipped.
        """
        rule = pool.model.characteristic
        matching = _matching_samples(pool, replace(filters, scope=()))
        if not rule or not matching:
            return
        loaded, kind = self._loader.load(pool), self._settings.kind_of(pool.property, pool.unit)
        for _, keys in sorted(grouped(matching, lambda key: key.year).items()):
            if len(keys) >= fewest:
                value = _combined_value(loaded, keys, rule, kind)
                yield self._row(_combined_key(pool, keys, filters), rule, value, loaded, keys)

    @cached_property
    def _stored_estimates(self) -> dict[tuple[SampleKey, Level], EstimateRecord]:
        """For each sample and level, its worst check, or its estimate if it has no check."""
        by_type = grouped(self._records, lambda record: isinstance(record, CheckRecord))
        return worst_of_each(by_type.get(False, ())) | worst_of_each(by_type.get(True, ()))

    def _row(
        self,
        sample: SampleKey,
        rule: str,
        value: Characteristic,
        loaded: LoadedPool,
        keys: list[PlaceYear],
    ) -> Row:
        """Return the row for a value that was computed from the samples `keys`."""
        n = sum(len(loaded.values[key]) for key in keys)
        stored = self._stored_estimates.get((sample, _level_of(rule)))
        if stored and stored.n != n:  # filters left boards out, so that estimate is of others
            stored = None
        notes = list(value.notes)
        if unadjusted := sum(loaded.unadjusted.get(key, 0) for key in keys):
            notes.append(f"{count(unadjusted, 'board')} could not be adjusted.")
        return sample._asdict() | {
            "n": n,
            "run": self._run_id,
            "rule": rule,
            "value": plain(value.value),
            "estimate": stored and stored.estimate,
            "lower": stored and stored.lower,
            "unit": loaded.pool.unit,
            "notes": " ".join(notes),
            "reason": value.reason,
            "steps": "\n".join(map(printable, value.steps)),
        }


def subject(row: Row) -> str:
    """Return the name of a row's sample, safe to print in a terminal."""
    return printable(wording.subject(SampleKey(*(row[name] for name in SampleKey._fields))))


def _matching_samples(pool: Pool, filters: Filters) -> list[PlaceYear]:
    return [key for key in pool.samples if filters.matches(pool.key(key))]


def _level_of(rule: str) -> Level:
    """Return the statistic that a rule estimates: the mean, or the 5th percentile."""
    return "mean" if rule == "mean" else 0.05


def _combined_key(pool: Pool, keys: list[PlaceYear], filters: Filters) -> SampleKey:
    """Return the key that labels a row which combines the samples `keys`.

    If the filters select a single sample by its place, this is that sample's key. Otherwise it
    names the region, if the filters name exactly one, or else has the scope "all".
    """
    first = pool.key(keys[0])
    if len(keys) == 1 and (filters.mill or filters.region):
        return first
    region = first.region if len(filters.region) == 1 else None
    scope = "region" if region else "all"
    return SampleKey(pool.product, pool.property, scope, region, None, first.year)


def _combined_value(
    loaded: LoadedPool, keys: list[PlaceYear], rule: str, kind: str
) -> Characteristic:
    """Combine the samples `keys` into one characteristic value, by the lumber standard EN 384.

    Each sample is one of that standard's "sub-samples". `kind` is the kind of property, as
    `Settings.kind_of` gives it.
    """
    pool = loaded.pool
    if loaded.problem:
        return Characteristic.lacking(loaded.problem)
    # Boards of no known place would count as one more sub-sample, and so raise the factor k_n.
    if not all(getattr(key, pool.scope) for key in keys):
        return Characteristic.lacking(f"Some boards name no {pool.scope}.")
    names = {key: f"({n}) {wording.place(pool.key(key))}" for n, key in enumerate(keys, 1)}
    return characteristic(
        {names[key]: loaded.values[key] for key in keys},
        rule,
        censored={names[key]: loaded.survived.get(key) for key in keys},
        kind=None if kind == "other" else kind,
    )


def _cautions(rows: list[Row]) -> list[str]:
    """Return a line for each value that is missing or has a warning, newest years first."""
    lines = [
        printable(
            f"{subject(row)}: {'no value. ' + row['reason'] if row['reason'] else row['notes']}"
        )
        for row in sorted(rows, key=lambda row: -row["year"])
        if row["reason"] or row["notes"]
    ]
    if len(lines) > _MAX_REMARKS:
        more = len(lines) - _MAX_REMARKS + 1
        lines[-more:] = [
            f"{more:,} more have a warning or no value: --output FILE.xlsx lists them."
        ]
    return lines
