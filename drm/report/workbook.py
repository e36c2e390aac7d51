"""A run's report as an Excel workbook: the findings first, then the results behind them."""

from collections.abc import Iterable, Iterator
from typing import Any

from drm.domain.fields import FIELDS
from drm.domain.filters import Filters
from drm.domain.inputs import FileRecord
from drm.domain.keys import SampleKey
from drm.domain.rows import Row, as_row
from drm.findings.results import Results
from drm.report.content import Content, select
from drm.report.sheets import Sheet, as_xlsx
from drm.report.summary import summarise

_ANSWER = ("verdict", "estimate", "lower", "upper", "minimum", "unit")


def render_workbook(results: Results, filters: Filters, files: list[FileRecord]) -> bytes:
    """The workbook of a run. The arguments are those of the page."""
    content = select(results, filters)
    shown = content.results
    tables = shown.by_table()
    first = ["checks", "changes", "samples"]
    order = [*first, *(name for name in tables if name not in first and tables[name])]
    file_fields = "id received status sha256" + ("" if content.is_confined else " name rows")
    sheets = [
        Sheet("Findings", ["kind", "message", *SampleKey._fields], [*_findings(content)]),
        *(_listing(name, tables[name]) for name in order),
        Sheet("Provenance", ["item", "value"], [*_provenance(content)]),
        _listing("pools", shown.pools),
        Sheet("Files", file_fields.split(), [as_row(file) for file in files]),
    ]
    return as_xlsx(sheets)


def listing_workbook(name: str, rows: list[Row], remarks: list[str]) -> bytes:
    """A listing as a workbook, with a second sheet for what its reader should know."""
    sheets = [Sheet(name.capitalize(), FIELDS[name].every.split(), rows)]
    if remarks:
        sheets.append(Sheet("Remarks", ["message"], [{"message": text} for text in remarks]))
    return as_xlsx(sheets)


def _findings(content: Content) -> Iterator[Row]:
    """The headline and its caveats, then every finding."""
    summary, blank = summarise(content), dict.fromkeys(SampleKey._fields)
    for kind, text in (
        ("summary", f"{summary.headline.text} {summary.detail}"),
        ("caveats", " ".join(summary.caveats)),
    ):
        yield blank | {"kind": kind, "message": text}
    for finding in content.findings:
        about = finding.about._asdict() if finding.about else {}
        yield blank | about | {"kind": finding.kind, "message": finding.message}


def _listing(name: str, records: Iterable[Any]) -> Sheet:
    """The fields of a listing, with the verdict and its numbers next to what they are about."""
    fields = [field for field in FIELDS[name].every.split() if field != "run"]
    if "quantile" in fields:
        start = fields.index("quantile") + 1
        answer = [field for field in _ANSWER if field in fields]
        others = [field for field in fields[start:] if field not in answer]
        fields[start:] = answer + sorted(others, key=lambda field: field in ("notes", "reason"))
    return Sheet(name.capitalize(), fields, [as_row(record) for record in records])


def _provenance(content: Content) -> Iterator[Row]:
    run, filters = content.results.run, content.filters
    items = {
        "title": content.results.settings.title,
        "run": str(run.id),
        "started": f"{run.started:%Y-%m-%d %H:%M} UTC",
        "finished": f"{run.finished:%Y-%m-%d %H:%M} UTC",
        "version": f"drm-monitor {run.version}",
        "digest": run.digest,
    }
    items |= {f"only {name}": ", ".join(map(str, some)) for name, some in filters.given.items()}
    items |= {f"setting {name}": value for name, value in content.settings.items()}
    items |= {f"note {name}": meaning for name, meaning in content.notes.items()}
    return ({"item": item, "value": value} for item, value in items.items() if value)
