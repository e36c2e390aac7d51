"""Cut a run down to what a page for some mills or regions may say.

Free text can name a place that the run has never heard of: a new mill's first file may be the one
that was refused. So file names, notices and settings are rebuilt from the fields known to be safe,
and only the title and the reasons are searched for names.
"""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from functools import cache

from drm import wording
from drm.names import name_key, unalias
from drm.results import KINDS, Filters, Results, Row

_PLACES = ("region", "mill")
_WITHHELD = "The reason is withheld, because it may name another place."
_FILE_FIELDS = ("id", "sha256", "status", "received")
_NOTICES = {
    "refused": "The run refused {files}. Specimens in a refused file are in no result.",
    "unmatched": "The run found no data for {standards}.",
    "warning": "The run gave {warnings}.",
}


def applies(filters: Filters) -> bool:
    return bool(filters.region or filters.mill)


def confine(results: Results, filters: Filters, files: list[Row]) -> tuple[Results, list[Row]]:
    """The run and its files, without any trace of the places that the filters leave out."""
    if not applies(filters):
        return results, files
    own = results.select(Filters(region=filters.region, mill=filters.mill))
    own_names = {field: _keys(_names(own.samples, field)) for field in _PLACES}
    others = {
        name
        for field in _PLACES
        for name in _known_names(results, field, own_names[field])
        if name_key(name) not in own_names[field]
    }
    names_another = cache(lambda text: _mentions(text, others))

    def guarded(row: Row) -> Row:
        reason = row.get("reason")
        return row | {"reason": _WITHHELD} if reason and names_another(reason) else row

    title = results.settings.title
    own_words = _words(name for field in _PLACES for name in _names(own.samples, field))
    if title and (names_another(title) or _words([title]) & (_words(others) - own_words)):
        title = None
    run = guarded(results.run) | {
        "settings": _settings(own, own_names) | {"title": title},
        "notices": _notices(results.run["notices"]),
    }
    rows = {kind: [guarded(row) for row in getattr(own, kind)] for kind in KINDS}
    pools = [guarded(pool) for pool in own.pools]
    kept = [{field: file[field] for field in _FILE_FIELDS} for file in files if file["matches"]]
    return replace(own, run=run, pools=pools, **rows), [f | {"matches": True} for f in kept]


def _known_names(results: Results, field: str, own: set[str]) -> set[str]:
    """The names of mills, or of regions, in the samples and the settings, but for own aliases."""
    settings = results.settings
    aliases = getattr(settings.aliases, field).items()
    return {
        *_names(results.samples, field),
        *_names(map(dict, settings.alerts.closed), field),
        *(name for pair in aliases if name_key(pair[1]) not in own for name in pair),
    }


def _settings(own: Results, own_names: dict[str, set[str]]) -> Row:
    """The settings that decide the results of these samples."""
    recorded = own.settings.recorded()
    products, properties = (_keys(_names(own.samples, f)) for f in ("product", "property"))

    def is_among(name: str | None, keys: set[str]) -> bool:
        return not name or name_key(name) in keys

    def is_own_product(name: str | None) -> bool:
        return is_among(name and unalias(name, own.settings.aliases.product), products)

    return {
        "scopes": recorded["scopes"],
        "properties": {n: p for n, p in recorded["properties"].items() if is_among(n, properties)},
        "standards": [
            standard
            for standard in recorded["standards"]
            if is_among(standard["property"], properties) and is_own_product(standard["product"])
        ],
        "alerts": {
            "due": recorded["alerts"]["due"],
            "closed": [
                place
                for place in recorded["alerts"]["closed"]
                if all(is_among(place[field], own_names[field]) for field in _PLACES)
                and is_own_product(place["product"])
            ],
        },
    }


def _notices(notices: list[Row]) -> list[Row]:
    """How many notices there are of each kind, without their text."""
    kinds = Counter(n["kind"] if n["kind"] in _NOTICES else "warning" for n in notices)
    ask = " The details may concern other places: ask whoever sent this page."
    found = []
    for kind, n in kinds.items():
        counts = {f"{noun}s": wording.count(n, noun) for noun in ("file", "standard", "warning")}
        found.append({"kind": kind, "text": _NOTICES[kind].format(**counts) + ask})
    return found


def _mentions(text: str, names: Iterable[str]) -> bool:
    """Whether the text holds a name in any spelling. A short name must be a word of its own."""
    words, joined = _words([text]), "".join(_split(text))
    for name in names:
        letters = "".join(_split(name))
        if name in text if not letters else letters in (joined if len(letters) > 3 else words):
            return True
    return False


def _split(text: str) -> list[str]:
    """The words of a text, without case, accents or punctuation."""
    plain = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return re.findall(r"[^\W_]+", plain.casefold())


def _words(texts: Iterable[str]) -> set[str]:
    return {word for text in texts for word in _split(text)}


def _names(rows: Iterable[Row], field: str) -> set[str]:
    return {row[field] for row in rows if row[field]}


def _keys(names: Iterable[str]) -> set[str]:
    return set(map(name_key, names))
