"""A run's report as an Excel workbook: the findings first, then the results behind them."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from drm.domain.fields import FIELDS
from drm.domain.filters import Filters
from drm.domain.inputs import FileRecord
from drm.domain.keys import SampleKey
from drm.domain.records import CheckRecord
from drm.domain.rows import Row, as_row
from drm.findings import wording
from drm.findings.kinds import KINDS
from drm.findings.results import Results
from drm.report import batches
from drm.report.charts.chart import STYLES
from drm.report.computed import Computed
from drm.report.content import Content, select
from drm.report.glossary import TERMS
from drm.report.sheets import ChartColumn, SheetChart, TableSheet, as_xlsx
from drm.report.summary import summarise

# The fields that a reader looks for first. They follow the verdict on every sheet.
_LEADING_FIELDS = "under window_from window_n estimate lower upper minimum standard unit"
_OPTIONAL_TABLES = ("retests", "estimates", "trends", "baselines", "weak_mills")  # omitted if empty
_WEAK_MILL_FIELDS = "product property region mill year n under minimum unit quantile p_value"
_RETEST_FIELDS = (
    "fixed_on n statistic quantile verdict under estimate lower upper minimum unit passed_on "
    "specimens_needed"
)
_FIELDS: dict[str, Sequence[str]] = {name: fields.names for name, fields in FIELDS.items()}
_FIELDS |= {
    "checks": (*FIELDS["checks"].names, "standard"),
    "weak_mills": _WEAK_MILL_FIELDS.split(),
    "retests": (*SampleKey._fields, *_RETEST_FIELDS.split()),
    "combined": FIELDS["characteristic"].names,
    "control": (*FIELDS["control"].names, "month", "middle", "minimum", "drop", "unit"),
}
_OF_A_FINDING = ("severity", "incident", "kind", "message")
_FINDING_FIELDS = (*_OF_A_FINDING, *SampleKey._fields)
_LINES = (
    ChartColumn("middle", "middle board", STYLES["pooled"].colour),
    ChartColumn("least", "weakest board", STYLES["specimens"].colour, marker="circle"),
    ChartColumn("drop", "recent drop", STYLES["signal"].colour, marker="diamond", size=10),
)


def render_workbook(
    results: Results, filters: Filters, files: list[FileRecord], computed: Computed
) -> bytes:
    """Return a run's report as an .xlsx file. The arguments are as for `page.render`."""
    content = select(results, filters)
    shown = content.results
    controls = batches.arrange(content, computed.control)
    tables = {
        "checks": [_check(check, content) for check in shown.checks],
        "changes": _rows(shown.changes),
        "samples": _rows(shown.samples),
    }
    optional = {
        **{name: _rows(getattr(shown, name)) for name in _OPTIONAL_TABLES},
        "characteristic": computed.characteristic,
        "combined": computed.combined,
    }
    tables |= {name: rows for name, rows in optional.items() if rows}
    file_fields = "id received status sha256" + ("" if content.is_confined else " name rows")
    sheets = [
        TableSheet("Findings", _FINDING_FIELDS, [*_findings(content)]),
        *(_listing(name, rows) for name, rows in tables.items()),
        *([_control(controls)] if controls else []),
        TableSheet("How to read", ["item", "message"], [*_how_to_read(content, tables["checks"])]),
        TableSheet("Provenance", ["item", "value"], [*_provenance(content)]),
        _listing("pools", _rows(shown.pools)),
        TableSheet(
            "Files",
            [*file_fields.split(), "warnings"],
            [as_row(file, warnings=content.warnings(file)) for file in files],
        ),
    ]
    return as_xlsx(sheets)


def listing_workbook(name: str, rows: list[Row], remarks: list[str]) -> bytes:
    """Return the rows that a command such as `drm checks` lists, as an .xlsx file.

    Any `remarks` go on a second sheet.
    """
    sheets = [TableSheet(name.capitalize(), FIELDS[name].names, rows)]
    if remarks:
        sheets.append(TableSheet("Remarks", ["message"], [{"message": text} for text in remarks]))
    return as_xlsx(sheets)


def _findings(content: Content) -> Iterator[Row]:
    """Yield the rows of the first sheet: the headline, its caveats, then every finding."""
    summary, blank = summarise(content), dict.fromkeys(_FINDING_FIELDS)
    for kind, text in (
        ("summary", str(summary.headline)),
        ("caveats", " ".join([summary.explanation, *summary.caveats]).strip()),
    ):
        yield blank | {"kind": kind, "message": text}
    for finding in content.findings:
        about = finding.about._asdict() if finding.about else {}
        fields = {name: getattr(finding, name) for name in _OF_A_FINDING}
        yield blank | about | fields


def _rows(records: Iterable[Any]) -> list[Row]:
    return [as_row(record) for record in records]


def _check(check: CheckRecord, content: Content) -> Row:
    """Return a check's row for the workbook.

    If a pass does not count, both `status` and `verdict` give the reason instead of "pass".
    """
    status = content.results.status_of(check)
    return as_row(
        check,
        status=status,
        verdict=status,
        standard=wording.minimum(check, content.results.settings),
    )


def _listing(name: str, rows: list[Row], charts: Sequence[SheetChart] = ()) -> TableSheet:
    """Return the worksheet for one kind of result, such as the checks.

    The columns with the verdict and its main numbers are moved to the left, next to the columns
    that identify the sample.
    """
    fields = [field for field in _FIELDS[name] if field != "run"]
    if "statistic" in fields:
        start = fields.index("quantile") + 1
        outcome = "status" if "status" in fields else "verdict"
        answer = [field for field in (outcome, *_LEADING_FIELDS.split()) if field in fields]
        others = [field for field in fields[start:] if field not in answer]
        fields[start:] = answer + sorted(others, key=lambda field: field in ("notes", "reason"))
    return TableSheet(name.replace("_", " ").capitalize(), fields, rows, charts)


def _control(controls: list[batches.BatchChart]) -> TableSheet:
    """Make the sheet that lists every control chart's points, and Excel charts of them."""
    rows, charts, drawn = [], [], len(batches.drawn(controls))
    for position, chart in enumerate(controls):
        about = chart.control.series._asdict() | {"unit": chart.control.unit}
        for point in chart.control.points:
            middle = batches.median_of(point)
            drop = (point.least if middle is None else middle) if point.signal else None
            rows.append(
                about
                | vars(point)
                | {"middle": middle, "drop": drop, "month": batches.month(point)}
            )
        if position < drawn:
            shown, note = (
                range(len(rows) - len(chart.shown), len(rows)),
                f"{chart.answer} {chart.detail}",
            )
            minimum = ChartColumn(
                "minimum", chart.minimum_label, STYLES["standard"].colour, dashed=True
            )
            lines = *_LINES, minimum
            charts.append(SheetChart(chart.title, note, chart.axis_label, shown, "month", lines))
    return _listing("control", rows, charts)


def _how_to_read(content: Content, checks: list[Row]) -> Iterator[Row]:
    """Yield the glossary: the kinds of finding that the workbook shows, then its columns."""
    used = {finding.kind for finding in content.findings} | {check["verdict"] for check in checks}
    meanings = {name: kind.meaning for name, kind in KINDS.items() if name in used}
    meanings |= {term.fields: term.meaning for term in TERMS}
    return ({"item": item, "message": meaning} for item, meaning in meanings.items())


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
    items |= {f"only {name}": ", ".join(map(str, values)) for name, values in filters.given.items()}
    items |= {f"setting {name}": value for name, value in content.settings.items()}
    items |= {f"note {name}": meaning for name, meaning in content.notes.items()}
    return ({"item": item, "value": value} for item, value in items.items() if value)
