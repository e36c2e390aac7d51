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
from drm.domain.filters import Filters
from drm.domain.inputs import FileRecord
from drm.domain.keys import PoolKey
from drm.domain.records import FitRecord, TrendRecord
from drm.domain.text import count, numbers, printable
from drm.findings import wording
from drm.findings.kinds import KINDS
from drm.findings.results import Results
from drm.findings.verdicts import kind_of, minimum_of
from drm.model.notes import MEANINGS
from drm.report import chart, closeups, privacy, sections, svg
from drm.report.closeups import Refit
from drm.report.summary import summarise


def render(
    results: Results, filters: Filters, files: list[FileRecord], refit: Callable[[FitRecord], Refit]
) -> str:
    """The report of a run, as one HTML page that needs nothing else.

    `results` is the whole run, and `files` are those that gave specimens to the samples that pass
    the filters. `refit` is called at most once for each of `results.pools`.
    """
    sizes: Counter[PoolKey] = Counter()
    for sample in results.samples:
        sizes[sample.pool] += sample.n

    allowed = privacy.confine(results, filters)
    shown = allowed.select(filters)
    if filters.year:
        shown = replace(shown, trends=_trends_within(shown))

    summary = summarise(results, filters)
    arranged = sections.arrange(shown, summary.findings)
    drawn, undrawn = closeups.draw(shown, summary.findings, sizes, refit)
    settings = shown.run.settings.items()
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
        files=files,
        settings={name: json.dumps(value, ensure_ascii=False) for name, value in settings},
    )


def _trends_within(shown: Results) -> list[TrendRecord]:
    """The trends that end in a sample on the page. The others speak of later years."""
    samples = {sample.sample for sample in shown.samples}
    return [t for t in shown.trends if t.sample in samples]


def _notes_in_use(shown: Results) -> list[str]:
    rows = shown.estimates, shown.checks, shown.changes, shown.trends
    used = {name for records in rows for record in records for name in record.notes}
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
        "kind": kind_of,
        "kinds": KINDS,
        "minimum_of": minimum_of,
        "meanings": MEANINGS,
    }
    return environment


def _as_shown(value: Any) -> Any:
    """Nothing for None, and text without the characters that would reorder what follows it."""
    if isinstance(value, str) and not isinstance(value, Markup) and not value.isprintable():
        return "\n".join(map(printable, value.split("\n")))
    return "" if value is None else value
