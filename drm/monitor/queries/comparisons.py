"""Comparisons on request: years with a baseline or each other, and the places of a year."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, groupby

from drm.errors import UsageError
from drm.findings import wording
from drm.findings.results import POOL, Filters, Row
from drm.monitor.analysis.compare import decide, differences
from drm.monitor.analysis.loading import Loader
from drm.monitor.analysis.pools import Pool, pools_of_run
from drm.monitor.analysis.refit import refit
from drm.monitor.analysis.rows import place
from drm.monitor.queries.listings import Listing, Query
from drm.monitor.queries.runs import require_run
from drm.monitor.samples import Key
from drm.store.database import Database

_BETWEEN_PLACES = {"declined": "lower", "improved": "higher"}


def comparisons(database: Database, query: Query, baseline: int | None) -> Listing:
    """Each pool's comparisons are one family for Holm's adjustment."""
    with database.reading() as db:
        run = require_run(db, query.run, query.as_of)
    filters, loader, rows = finest_scope(query.filters), Loader(database), []
    for pool in pools_of_run(database, run):
        pairs = list(_pairs(pool, filters, baseline)) if filters.matches(pool.identity) else []
        if not pairs:
            continue
        fitted = refit(loader.load(pool))
        about = {name: pool.identity[name] for name in (*POOL, "unit")} | {"run": run["id"]}
        family = [
            about | row | _other(other)
            for level in pool.levels
            for row, (_, other) in zip(differences(fitted, pairs, level), pairs, strict=True)
        ]
        decide(fitted, family)
        rows += family
    if not rows:
        raise UsageError(
            "No two samples of one pool match. Name two years, two mills or two regions, "
            "a --baseline, or one --year; `drm samples` lists what there is."
        )
    for row in rows:
        if row["year"] == row["other_year"]:
            row["verdict"] = _BETWEEN_PLACES.get(row["verdict"], row["verdict"])
        other = row | {"region": row["other_region"], "mill": row["other_mill"]}
        row["other"] = (
            row["other_year"] if row["year"] != row["other_year"] else wording.place(other)
        )
    return Listing(rows)


def finest_scope(filters: Filters) -> Filters:
    """Naming regions, and no scope or mill, means the regions and not their mills."""
    if filters.region and not filters.scope and not filters.mill:
        return replace(filters, scope=("region",))
    return filters


def _pairs(pool: Pool, filters: Filters, baseline: int | None) -> Iterator[tuple[Key, Key]]:
    chosen = [key for key in pool.samples if filters.matches(place(key) | {"year": key[2]})]
    series = [list(keys) for _, keys in groupby(chosen, key=lambda key: key[:2])]
    if baseline is not None:
        for key in chosen:
            if key[2] != baseline and (base := (key[0], key[1], baseline)) in pool.samples:
                yield key, base
    elif len(set(filters.year)) > 1 or (len(series) == 1 and _names_one_place(filters, pool)):
        for keys in series:
            yield from ((later, earlier) for earlier, later in combinations(keys, 2))
    elif chosen:
        named, years = len(filters.mill or filters.region) > 1, Counter(key[2] for key in chosen)
        newest = max(years, key=lambda year: (named and years[year], year))  # that most named have
        places = sorted(
            (key for key in chosen if key[2] == newest), key=lambda k: _asked(k, filters)
        )
        yield from combinations(places, 2)


def _names_one_place(filters: Filters, pool: Pool) -> bool:
    """A misspelt second name must not turn a comparison of places into one of years."""
    return len(filters.mill if pool.scope == "mill" else filters.region) <= 1


def _asked(key: Key, filters: Filters) -> int:
    """Named places come in the order given, so that "--mill A --mill B" is A minus B."""
    field = "mill" if filters.mill else "region"
    names = getattr(filters, field)
    matching = (
        n for n, name in enumerate(names) if Filters(**{field: (name,)}).matches(place(key))
    )
    return next(matching, 0)


def _other(key: Key) -> Row:
    return {"other_region": key[0], "other_mill": key[1], "other_year": key[2]}
