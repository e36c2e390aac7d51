"""The privacy rule: a report for chosen mills or regions names no other place.

Searching free text for other places' names is not enough, because the text can name a place that
the run has never heard of, such as a new mill whose first file was refused. So of files, notices,
reasons and settings, the report keeps only what is known to be safe. Only the title is searched for
names.
"""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from drm.domain.filters import Filters
from drm.domain.names import name_key, unalias
from drm.domain.records import SampleRecord
from drm.findings.finding import WITHHELD
from drm.findings.results import Results
from drm.model.notes import MEANINGS

_PLACES = ("region", "mill")


def applies(filters: Filters) -> bool:
    return bool(filters.region or filters.mill)


def confine(results: Results, filters: Filters) -> Results:
    """Return the run with every trace of other mills and regions removed."""
    if not applies(filters):
        return results
    own = results.select(Filters(region=filters.region, mill=filters.mill))
    run = replace(
        _without_reason(results.run),
        settings={"title": _title(results, own)} | _settings(own),
        notices=(),
    )
    tables = own.by_table() | {"pools": own.pools}
    kept: dict[str, Any] = {name: [*map(_without_reason, tables[name])] for name in tables}
    return replace(
        own,
        run=run,
        findings=[],
        resolutions=[],
        doubts=[],
        withdrawn=[],
        earlier_settings=[],
        **kept,
    )


def _without_reason(record: Any) -> Any:
    """Return a record with its `reason` withheld, because that text may name another place.

    A reason that is one of the program's fixed explanations is safe, and is kept.
    """
    reason = getattr(record, "reason", None)
    fixed = not reason or reason in MEANINGS.values()
    return record if fixed else replace(record, reason=WITHHELD)


def _settings(own: Results) -> dict[str, Any]:
    """Return the run's recorded settings, reduced to those that affect the results in `own`.

    `own` holds the results of the places that the report is for.
    """
    recorded, aliases = own.settings.recorded(), own.settings.aliases.product
    alerts = recorded["alerts"]
    keys = {field: _keys(own.samples, field) for field in ("product", "property", *_PLACES)}

    def is_own(entry: dict[str, Any]) -> bool:
        names = entry | {"product": entry.get("product") and unalias(entry["product"], aliases)}
        return all(name_key(names[field]) in keys[field] for field in keys if names.get(field))

    properties = {n: p for n, p in recorded["properties"].items() if is_own({"property": n})}
    deadlines = {name: alerts[name] for name in ("due", "overdue_after_days") if name in alerts}
    unstated = recorded.get("unstated", ())
    return {
        **{name: recorded[name] for name in ("scopes", "sampling") if name in recorded},
        "properties": properties,
        "unstated": [key for key in unstated if key[0] == "properties" and key[1] in properties],
        "standards": list(filter(is_own, recorded["standards"])),
        "alerts": deadlines | {"closed": list(filter(is_own, alerts["closed"]))},
    }


def _title(results: Results, own: Results) -> str | None:
    """Return the report's title from the settings, or None if it might reveal another place.

    It might if it contains another place's name, or a word from such a name. `own` holds the
    results of the places that the report is for.
    """
    title = results.settings.title or ""
    words = _words(title)
    own_words = {
        word for s in own.samples for field in _PLACES for word in _words(getattr(s, field) or "")
    }
    for field in _PLACES:
        for name in _other_names(results, field, _keys(own.samples, field)):
            letters = "".join(_words(name))
            # A name as short as "A" or "12" would be found inside almost any title.
            is_spelt = letters in "".join(words) if len(letters) > 3 else name in title.split()
            if is_spelt or set(_words(name)) & set(words) - own_words:
                return None
    return title or None


def _other_names(results: Results, field: str, own: set[str]) -> set[str]:
    """Return every known spelling of the mills or regions (`field`) that are not in `own`."""
    settings = results.settings
    named = [*results.samples, *results.batches, *settings.alerts.closed]
    pairs = [(name, name) for record in named if (name := getattr(record, field))]
    pairs += getattr(settings.aliases, field).items()
    return {name for pair in set(pairs) if name_key(pair[1]) not in own for name in pair}


def _words(text: str) -> list[str]:
    """Split a text into words, ignoring case, accents and punctuation."""
    plain = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return re.findall(r"[^\W_]+", plain.casefold())


def _keys(samples: Iterable[SampleRecord], field: str) -> set[str]:
    return {name_key(name) for sample in samples if (name := getattr(sample, field))}
