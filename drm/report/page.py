"""Render a run's report as an HTML page, from the templates in `templates/`."""

from functools import cache
from typing import Any

import jinja2
from markupsafe import Markup

import drm
from drm.domain.filters import Filters
from drm.domain.inputs import FileRecord
from drm.domain.keys import grouped
from drm.domain.text import count, printable
from drm.findings import wording
from drm.findings.headline import tally
from drm.findings.kinds import KINDS
from drm.findings.results import Results
from drm.report import batches, cells, closeups, glossary, incident_charts, news, overview, sections
from drm.report.charts import chart, svg
from drm.report.closeups import FitPool
from drm.report.computed import Computed
from drm.report.content import Content, select
from drm.report.news import PreviousRun
from drm.report.summary import summarise

_FILES = 30  # the newest are listed, and as many earlier ones that have warnings
_UNFOLDED_SERIES = 8  # with more, the charts are folded away, or they would fill many pages


def render(
    results: Results,
    filters: Filters,
    files: list[FileRecord],
    fit_pool: FitPool,
    computed: Computed,
    previous: PreviousRun | None = None,
) -> str:
    """Return a run's report as one self-contained HTML page.

    `results` is the whole, unfiltered run. `files` are the files that gave specimens to the samples
    that the report shows. `fit_pool` returns a pool's fitted model, and is called at most once per
    pool. `previous` describes the run before this one, and is None for the first run.
    """
    content = select(results, filters)
    arranged = sections.arrange(content)
    drawn, undrawn = closeups.draw(content, fit_pool)
    featured = [section for section in arranged if section.is_featured]
    shown_series = [series for section in featured for series in section.series]
    is_one_place = len({series.key.place for series in shown_series}) == 1
    is_small = is_one_place or len(shown_series) <= _UNFOLDED_SERIES
    in_grids = {kind for section in featured for kind in section.kinds}
    in_use = in_grids | {finding.kind for finding in content.findings}
    controls = batches.arrange(content, computed.control)
    charted = batches.drawn(controls)
    # A small page has all its charts in view, so the incidents need no copies of them.
    charted_incidents = [] if is_small else content.incidents
    warned = [file for file in files[:-_FILES] if content.warnings(file)]
    template = _environment().get_template("page.html")
    return template.render(
        **_overview(content, previous),
        is_brief=False,
        charts_of_incidents=incident_charts.choose(charted_incidents, controls, featured),
        retests=cells.retest_table(content),
        sections=arranged,
        featured=featured,
        is_small=is_small,
        tables=list(cells.tables(arranged, content)),
        closeups=drawn,
        undrawn=undrawn,
        kinds_in_grids=[kind for kind in KINDS.values() if kind.name in in_grids],
        kinds_in_use=[kind for kind in KINDS.values() if kind.name in in_use],
        batches=charted,
        undrawn_batches=len(controls) - len(charted),
        computed=computed,
        files=files,
        listed_files=warned[-_FILES:] + files[-_FILES:],
    )


def render_brief(results: Results, filters: Filters, previous: PreviousRun | None) -> str:
    """Return a page with only the overview of a run's report."""
    template = _environment().get_template("brief.html")
    return template.render(**_overview(select(results, filters), previous), is_brief=True)


def _overview(content: Content, previous: PreviousRun | None) -> dict[str, Any]:
    """Return the template variables of the overview."""
    return {
        "content": content,
        "results": content.results,
        "summary": summarise(content),
        "news": previous and news.since(previous, content),
        "table": overview.build(content),
    }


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
    environment.filters["css_class"] = svg.css_class
    environment.filters["statistic_name"] = cells.statistic_name
    environment.globals |= {
        "version": drm.__version__,
        "wording": wording,
        "count": count,
        "tally": tally,
        "grouped_by_kind": lambda findings: grouped(findings, lambda finding: finding.kind),
        "cells": cells,
        "svg": svg,
        "styles": chart.STYLES,
        "legend": chart.legend,
        "kinds": KINDS,
        "terms": glossary.TERMS,
    }
    return environment


def _as_shown(value: Any) -> Any:
    """Clean a value for the page: None becomes "", and control characters are spelt out."""
    if isinstance(value, str) and not isinstance(value, Markup) and not value.isprintable():
        return "\n".join(map(printable, value.split("\n")))
    return "" if value is None else value
