"""A run's report as an Excel workbook: the findings first, then the results behind them."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

from drm.domain.fields import FIELDS
from drm.domain.filters import Filters
from drm.domain.inputs import FileRecord
from drm.domain.keys import SampleKey
from drm.domain.rows import Row, as_row
from drm.findings.results import Results
from drm.model.notes import MEANINGS
from drm.report import privacy
from drm.report.sheets import Sheet, as_xlsx
from drm.report.summary import Summary, summarise

COLOURS = {
    "fail": ("#b3261e", "#ffffff"),
    "at risk": ("#fcd9a1", "#663500"),
    "declined": ("#fde9e0", "#8f2f0d"),
    "pass": ("#e0f1e9", "#12543f"),
}
_ANSWER = ("verdict", "estimate", "lower", "upper", "minimum", "unit")


def render_workbook(results: Results, filters: Filters, files: list[FileRecord]) -> bytes:
    """The workbook of a run. The arguments are those of the page."""
    allowed = privacy.confine(results, filters)
    shown = allowed.select(filters)
    summary = summarise(results, filters)
    if filters.year:
        samples = {sample.sample for sample in shown.samples}
        shown = replace(shown, trends=[t for t in shown.trends if t.sample in samples])
    tables = shown.by_table()
    first = ["checks", "changes", "samples"]
    order = [*first, *(name for name in tables if name not in first and tables[name])]
    file_fields = "id received status sha256" + ("" if privacy.applies(filters) else " name rows")
    sheets = [
        Sheet("Findings", ["kind", "message", *SampleKey._fields], [*_findings(summary)]),
        *(_listing(name, tables[name]) for name in order),
        Sheet("Provenance", ["item", "value"], [*_provenance(shown, filters)]),
        _listing("pools", shown.pools),
        Sheet("Files", file_fields.split(), [as_row(file) for file in files]),
    ]
    return as_xlsx(sheets, COLOURS)


def listing_workbook(name: str, rows: list[Row], remarks: list[str]) -> bytes:
    """A listing as a workbook, with a second sheet for what its reader should know."""
    sheets = [Sheet(name.capitalize(), FIELDS[name].every.split(), rows)]
    if remarks:
        sheets.append(Sheet("Remarks", ["message"], [{"message": text} for text in remarks]))
    return as_xlsx(sheets, COLOURS)


def _findings(summary: Summary) -> Iterator[Row]:
    nowhere = dict.fromkeys(SampleKey._fields)
    yield nowhere | {"kind": "summary", "message": f"{summary.headline} {summary.detail}"}
    for gap in summary.gaps:
        yield nowhere | {"kind": "incomplete", "message": gap}
    for finding in summary.findings:
        about = finding.about._asdict() if finding.about else {}
        yield nowhere | about | {"kind": finding.kind, "message": finding.message}


def _listing(name: str, records: Iterable[Any]) -> Sheet:
    """The fields of a listing, with the verdict and its numbers next to what they are about."""
    fields = [field for field in FIELDS[name].every.split() if field != "run"]
    if "quantile" in fields:
        start = fields.index("quantile") + 1
        answer = [field for field in _ANSWER if field in fields]
        others = [field for field in fields[start:] if field not in answer]
        fields[start:] = answer + sorted(others, key=lambda field: field in ("notes", "reason"))
    return Sheet(name.capitalize(), fields, [as_row(record) for record in records])


def _provenance(shown: Results, filters: Filters) -> Iterator[Row]:
    run = shown.run
    items = {
        "title": shown.settings.title,
        "run": str(run.id),
        "started": f"{run.started:%Y-%m-%d %H:%M} UTC",
        "finished": f"{run.finished:%Y-%m-%d %H:%M} UTC",
        "version": f"drm-monitor {run.version}",
        "digest": run.digest,
    }
    items |= {f"only {name}": ", ".join(map(str, some)) for name, some in filters.given.items()}
    items |= {f"setting {k}": json.dumps(v, ensure_ascii=False) for k, v in run.settings.items()}
    records = (record for table in shown.by_table().values() for record in table)
    used = {note for record in records for note in getattr(record, "notes", ())}
    items |= {f"note {name}": meaning for name, meaning in MEANINGS.items() if name in used}
    return ({"item": item, "value": value} for item, value in items.items() if value)
