"""Put the page together."""

import json
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from functools import cache
from typing import Any

import jinja2
from markupsafe import Markup

import drm
from drm.domain.text import count, numbers, printable
from drm.findings import wording
from drm.findings.account import newest_years
from drm.findings.results import POOL, Filters, Results, Row, key
from drm.model.notes import MEANINGS
from drm.report import chart, closeups, privacy, row_charts, sections, svg
from drm.report.closeups import Refit
from drm.report.summary import summarise


def render(
    results: Results, filters: Filters, files: list[Row], refit: Callable[[Row], Refit]
) -> str:
    """The report of a run, as one HTML page that needs nothing else.

    `results` is the whole run. Each of `files` says in "matches" whether it gave specimens to a
    sample that passes the filters. `refit` is called at most once for a row of `results.pools`.
    """
    sizes: Counter[Any] = Counter()
    for sample in results.samples:
        sizes[key(sample, POOL)] += sample["n"]
    newest = newest_years(results)

    allowed, files = privacy.confine(results, filters, files)
    shown = allowed.select(filters)
    if filters.year:
        shown = replace(shown, trends=_trends_within(shown))

    summary = summarise(shown, allowed, filters, newest)
    arranged = sections.arrange(shown, summary.findings)
    drawn, undrawn = closeups.draw(shown, summary.findings, sizes, refit)
    settings = shown.run["settings"].items()
    template = _environment().get_template("page.html")
    return template.render(
        results=shown,
        filters=filters,
        confined=privacy.applies(filters),
        summary=summary,
        sections=arranged,
        tables=list(sections.tables(arranged)),
        closeups=drawn,
        undrawn=undrawn,
        notes=_notes_in_use(shown),
        files=[file for file in files if file["matches"] or not filters],
        settings={name: json.dumps(value, ensure_ascii=False) for name, value in settings},
    )


def _trends_within(shown: Results) -> list[Row]:
    """The trends that end in a sample on the page. The others speak of later years."""
    samples = {key(sample, (*POOL, "region", "mill", "year")) for sample in shown.samples}
    return [t for t in shown.trends if key(t, (*POOL, "region", "mill", "last_year")) in samples]


def _notes_in_use(shown: Results) -> list[str]:
    rows = shown.estimates + shown.checks + shown.changes + shown.trends
    used = {name for notes in {row["notes"] for row in rows} for name in notes.split(", ")}
    return [name for name in MEANINGS if name in used]


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("drm.report"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=_as_shown,
    )
    environment.filters |= {"css_class": svg.css_class, "place": wording.place}
    environment.globals |= {
        "version": drm.__version__,
        "wording": wording,
        "count": count,
        "numbers": numbers,
        "svg": svg,
        "styles": chart.STYLES,
        "legend": chart.legend,
        "kind": row_charts.kind,
        "meanings": MEANINGS,
    }
    return environment


def _as_shown(value: Any) -> Any:
    """Nothing for None, and text without the characters that would reorder what follows it."""
    if isinstance(value, str) and not isinstance(value, Markup) and not value.isprintable():
        return "\n".join(map(printable, value.split("\n")))
    return "" if value is None else value
