"""The rows of `drm compare`: years against a baseline or each other, or the places of one year."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, groupby

from drm.domain.filters import Filters
from drm.domain.keys import Place, PlaceYear
from drm.domain.on_request import ComparisonRecord
from drm.domain.rows import Row, as_row
from drm.errors import UsageError
from drm.findings import wording
from drm.monitor.analysis.compare import decided, differences
from drm.monitor.analysis.loading import Loader
from drm.monitor.analysis.pools import Pool, pools_of_run
from drm.monitor.analysis.refit import refit
from drm.monitor.queries.listings import Listing, Query, adjustments
from drm.monitor.queries.runs import require_run
from drm.settings import Settings
from drm.store.database import Database

# Nothing has changed over time when two places differ, so the verdicts get other words.
_BETWEEN_PLACES = {"declined": "lower", "improved": "higher"}


def comparisons(database: Database, query: Query, baseline: int | None) -> Listing:
    """Compare the samples that match the query. Holm's adjustment is made within each pool."""
    with database.reading() as db:
        run = require_run(db, query.run, query.as_of)
    filters, loader, records = _with_default_scope(query.filters), Loader(database), []
    for pool in filters.select(pools_of_run(database, run)):
        if pairs := list(_pairs(pool, filters, baseline)):
            fitted = refit(loader.load(pool))
            family = [
                ComparisonRecord(
                    **fields,
                    other_region=other.region,
                    other_mill=other.mill,
                    other_year=other.year,
                )
                for level in pool.levels
                for (_, other), fields in zip(pairs, differences(fitted, pairs, level), strict=True)
            ]
            records += decided(fitted, family)
    if not records:
        raise UsageError(
            "No two samples of one product and property match. Name two years, two mills or "
            "two regions, a --baseline, or one --year; `drm samples` lists what there is."
        )
    rows = [_row(comparison, run.id) for comparison in records]
    return Listing(rows, adjustments(Settings.of_run(run), rows))


def _with_default_scope(filters: Filters) -> Filters:
    """Add the scope "region" to filters that name regions but no scope or mill."""
    if filters.region and not filters.scope and not filters.mill:
        return replace(filters, scope=("region",))
    return filters


def _row(comparison: ComparisonRecord, run_id: int) -> Row:
    if comparison.year != comparison.other_year:
        return as_row(comparison, run=run_id, other=comparison.other_year)
    other = wording.place(Place(comparison.scope, comparison.other_region, comparison.other_mill))
    verdict = _BETWEEN_PLACES.get(comparison.verdict, comparison.verdict)
    return as_row(comparison, run=run_id, other=other, verdict=verdict)


def _pairs(
    pool: Pool, filters: Filters, baseline: int | None
) -> Iterator[tuple[PlaceYear, PlaceYear]]:
    """Yield the pairs of samples to compare.

    With a baseline, each sample is paired with its place's sample of the baseline year. If the
    filters name several years or a single place, each place's years are paired with one another.
    Otherwise the places are paired with one another within one year.
    """
    chosen = filters.select(pool.samples)
    series = [list(keys) for _, keys in groupby(chosen, key=lambda key: (key.region, key.mill))]
    if baseline is not None:
        for key in chosen:
            if key.year != baseline and (base := key._replace(year=baseline)) in pool.samples:
                yield key, base
    elif len(set(filters.year)) > 1 or (len(series) == 1 and _names_one_place(filters, pool)):
        for keys in series:
            yield from ((later, earlier) for earlier, later in combinations(keys, 2))
    elif chosen:
        year = _year_to_compare(chosen, filters)
        places = [key for key in chosen if key.year == year]
        yield from combinations(
            sorted(places, key=lambda key: _position_in_filters(key, filters)), 2
        )


def _year_to_compare(samples: list[PlaceYear], filters: Filters) -> int:
    """Return the year in which to compare places with one another, which is usually the newest.

    If the filters name several places, it is the year in which the most places have a sample. The
    newest such year wins a tie.
    """
    places_in_year = Counter(key.year for key in samples)
    if len(filters.mill or filters.region) > 1:
        return max(places_in_year, key=lambda year: (places_in_year[year], year))
    return max(places_in_year)


def _names_one_place(filters: Filters, pool: Pool) -> bool:
    """Return whether the filters name at most one place.

    If the user names two places and misspells one, only one place matches. The command must not
    then compare that place's years instead.
    """
    return len(filters.mill if pool.scope == "mill" else filters.region) <= 1


def _position_in_filters(key: PlaceYear, filters: Filters) -> int:
    """Return a place's position among those named, so that "--mill A --mill B" is A minus B."""
    field = "mill" if filters.mill else "region"
    names = getattr(filters, field)
    return next((n for n, name in enumerate(names) if Filters(**{field: (name,)}).matches(key)), 0)
