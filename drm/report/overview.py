"""The overview's table: the state of each mill in each product, and its margin over the minimum."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from statistics import multimode
from typing import NamedTuple

from drm.domain.filters import Filters
from drm.domain.keys import SCOPES, Place, SeriesKey, grouped, sortable
from drm.domain.records import CheckRecord
from drm.domain.text import printable
from drm.findings import wording
from drm.findings.finding import Finding, Product
from drm.findings.kinds import DECLINE_KINDS, FAILURE_KINDS, KINDS, rank
from drm.findings.merging import unmerged
from drm.findings.results import Results
from drm.report.content import Content, select

# A fall that is only to be watched leaves the verdict in the cell, and adds an arrow to it.
_FALLS = ("recent drop", *DECLINE_KINDS)


@dataclass(frozen=True)
class TableCell:
    """One cell of the overview's table: how one place is currently doing in one product.

    Attributes
    ----------
    kind
        The worst kind of finding or verdict, over all the product's properties.
    margin
        How far the estimate is over the minimum, as a fraction of the minimum.
    is_lower_limit
        Whether `margin` was computed from the lower confidence limit, because too few boards broke
        for an estimate.
    property_name, year
        What `kind` and `margin` refer to, where the table's headings do not already say so.
    has_fallen
        Whether the lumber has become weaker, in a way that needs no action yet.
    incident
        The number of the incident that explains the cell.
    """

    kind: str
    margin: float | None = None
    is_lower_limit: bool = False
    property_name: str | None = None
    year: int | None = None
    has_fallen: bool = False
    incident: int | None = None

    @property
    def margin_text(self) -> str:
        """The margin as "+18%". A small shortfall keeps its sign, as "−0.3%"."""
        if self.margin is None:
            return ""
        percent = 100 * self.margin
        text = f"{percent:+.1f}%" if abs(percent) < 1 else f"{percent:+,.0f}%"
        return "≥" * self.is_lower_limit + text.replace("-", "−")

    @property
    def remark(self) -> str:
        return ", ".join(str(part) for part in (self.property_name, self.year) if part)

    def __str__(self) -> str:
        arrow, remark = "▼" * self.has_fallen, self.remark and f"({self.remark})"
        words = KINDS[self.kind].sign, self.kind, self.margin_text, arrow, remark
        return " ".join(filter(None, words))


class TableRow(NamedTuple):
    """A row of the overview's table.

    The row of a region, or of all mills together, also serves as a heading for the rows below it.
    """

    label: str
    cells: list[TableCell | None]  # None where nothing is checked
    is_heading: bool = False


class OverviewTable(NamedTuple):
    """The overview's table, which usually has a row for each place and a column for each product.

    If there is only one place, the rows are products and the columns are properties. If there is
    only one product, the rows are places and the columns are properties.
    """

    corner: str  # the heading of the rows' labels
    columns: list[str]
    rows: list[TableRow]
    year: int | None  # of every cell that gives no year of its own
    product: str | None = None  # the only product, if neither rows nor columns name it

    @property
    def kinds_to_explain(self) -> list[str]:
        """The kinds of finding in the table that need a legend: all but "pass" and "fail"."""
        return sorted({cell.kind for cell in self.cells} - {"pass", "fail"}, key=rank)

    @property
    def cells(self) -> list[TableCell]:
        return [cell for row in self.rows for cell in row.cells if cell]


def plain_table(results: Results) -> list[dict[str, str]]:
    """Return a run's table as rows of plain text, keyed by heading, with the worst rows first."""
    if (table := build(select(results, Filters()), full_names=True)) is None:
        return []
    rows = [row for row in table.rows if any(row.cells)]
    rows.sort(key=lambda row: min(rank(cell.kind) for cell in row.cells if cell))
    # A product may be called "Place" too, and must not overwrite that column.
    columns = [f"{name} " if name == table.corner else name for name in table.columns]
    return [
        {table.corner: row.label}
        | {name: str(cell or "") for name, cell in zip(columns, row.cells, strict=True)}
        for row in rows
    ]


def build(content: Content, *, full_names: bool = False) -> OverviewTable | None:
    """Build the table, or return None if nothing is checked.

    Mills are listed under their regions. With `full_names`, their labels include the region too.
    """
    states = _without_repeats(_series_states(content), content)
    if not states:
        return None
    year = max(multimode(cell.year for cell in states.values() if cell.year), default=None)
    states = {k: replace(c, year=None) if c.year == year else c for k, c in states.items()}
    places = grouped(states, lambda series: series.place)
    products = grouped(sorted(states, key=sortable), lambda series: series.product)
    properties = grouped(states, lambda series: series.property)

    if len(places) > 1 and len(products) > 1:
        columns = {_product_name(product): set(keys) for product, keys in products.items()}
        if len(properties) > 1:
            states = {
                series: replace(cell, property_name=wording.property_name(series.property))
                for series, cell in states.items()
            }
    else:
        columns = {wording.property_name(name): set(keys) for name, keys in properties.items()}

    def cells(keys: Iterable[SeriesKey]) -> list[TableCell | None]:
        return [_worst([states[k] for k in keys if k in column]) for column in columns.values()]

    if len(places) == 1 and [*products] != [None]:
        rows = [TableRow(_product_name(name), cells(keys)) for name, keys in products.items()]
        return OverviewTable("Product", [*columns], rows, year)
    rows = [
        TableRow(label, cells(places.get(place, ())), is_heading)
        for place, label, is_heading in _place_rows([*places], full_names)
    ]
    only_product = wording.product(next(iter(products))) if len(products) == 1 else None
    return OverviewTable("Place", [*columns], rows, year, only_product)


def _series_states(content: Content) -> dict[SeriesKey, TableCell]:
    """Return a cell of the overview's table for each series that has a check or a problem."""
    newest = {sample.sample for sample in content.newest}
    checks = grouped(
        (check for check in content.results.checks if check.sample in newest),
        lambda check: check.series,
    )
    findings: dict[SeriesKey, list[Finding]] = defaultdict(list)
    for finding in unmerged(content.findings):
        if finding.severity == "info" and finding.kind != "requalified":
            continue
        for series in _series_affected(finding, checks):
            if content.filters.matches(series):
                findings[series].append(finding)
    return {
        series: _state(checks.get(series, []), findings[series], content.results)
        for series in dict.fromkeys([*checks, *findings])
    }


def _series_affected(finding: Finding, checked: Iterable[SeriesKey]) -> Iterable[SeriesKey]:
    """Return the series that a finding is about.

    A finding about a whole product gives every series of that product that is in `checked`.
    """
    if not isinstance(about := finding.about, Product):
        return finding.series
    of_product = (series for series in checked if series.product == about.product)
    return [series for series in of_product if about.property in (None, series.property)]


def _state(checks: list[CheckRecord], findings: list[Finding], results: Results) -> TableCell:
    """Combine one series' newest checks and its findings into a cell."""
    mild_falls = [f for f in findings if f.kind in _FALLS and f.severity != "action"]
    others = [finding for finding in findings if finding not in mild_falls]
    # A failure's finding says what has become of it, which the year's verdict does not.
    failures = {(f.sample, f.level) for f in findings if f.kind in FAILURE_KINDS}
    verdicts = [_check_cell(c, results) for c in checks if (c.sample, c.level) not in failures]
    newest = _worst(verdicts)
    newest_year = newest.year if newest else None
    # Until a new year's boards are due, the last verdict is more use than the word "missing".
    others = [f for f in others if not (newest_year and _is_awaited(f, after=newest_year))]
    candidates = []
    for finding in others if others or verdicts else mild_falls:
        year = finding.sample.year if finding.sample else newest_year
        cell = TableCell(finding.kind, finding.margin, year=year)
        if finding.margin is None and newest and newest.year == year:
            cell = replace(newest, kind=finding.kind)
        candidates.append(cell)
    worst = _worst([*verdicts, *candidates])
    assert worst is not None
    incident = next((f.incident for f in findings if f.severity != "info"), None)
    return replace(
        worst,
        has_fallen=bool(mild_falls) and worst.kind not in ("fail", *_FALLS),
        incident=incident,
    )


def _is_awaited(finding: Finding, after: int) -> bool:
    """Whether a finding only says that boards for a year later than `after` have not come yet."""
    is_later = finding.sample is not None and finding.sample.year > after
    return finding.kind == "missing" and finding.severity == "watch" and is_later


def _check_cell(check: CheckRecord, results: Results) -> TableCell:
    value = check.lower if check.estimate is None else check.estimate
    margin = None
    if value is not None and check.minimum:
        margin = (value - check.minimum) / abs(check.minimum)
    return TableCell(results.kind_shown(check), margin, check.estimate is None, year=check.year)


def _worst(cells: list[TableCell]) -> TableCell | None:
    """Combine several cells into one, or return None if there are none.

    The result is the cell with the worst kind of finding and, among those, the smallest margin. It
    is marked as having fallen if any of the cells is.
    """
    if not cells:
        return None
    worst = min(cells, key=lambda c: (rank(c.kind), math.inf if c.margin is None else c.margin))
    if all(cell.kind == worst.kind and cell.margin is None for cell in cells):
        worst = replace(worst, property_name=None)  # it holds for every property
    incident = worst.incident or next((cell.incident for cell in cells if cell.incident), None)
    return replace(worst, has_fallen=any(cell.has_fallen for cell in cells), incident=incident)


def _without_repeats(
    states: dict[SeriesKey, TableCell], content: Content
) -> dict[SeriesKey, TableCell]:
    """Return `states` without the regions, or "all mills", that would only repeat another row.

    For example, a region with a single mill has the same boards as that mill. The region is then
    kept only if its verdict or finding is worse than the mill's.
    """
    digests = {sample.series: sample.digest for sample in content.newest}
    finest_first = sorted(states, key=lambda series: SCOPES.index(series.scope))
    worst_rank_shown: dict[str, int] = {}  # by the digest of a sample's boards
    kept: set[Place] = set()
    for series in finest_first:
        boards, state_rank = digests.get(series, repr(series)), rank(states[series].kind)
        if series.scope == "mill" or state_rank < worst_rank_shown.get(boards, len(KINDS)):
            kept.add(series.place)
            worst_rank_shown[boards] = state_rank
    return {series: cell for series, cell in states.items() if series.place in kept}


def _place_rows(places: list[Place], full_names: bool) -> Iterator[tuple[Place, str, bool]]:
    """Yield (place, label, whether it is a heading) for each row of the table, in order.

    The row for all mills together comes first, and then each region followed by its mills.
    """
    mills = grouped((place for place in places if place.scope == "mill"), lambda p: p.region)
    regions = {place.region for place in places if place.scope != "all"}
    if (everything := Place("all", None, None)) in places:
        yield everything, printable(wording.place(everything)), len(places) > 1
    for name in sorted(regions, key=lambda name: sortable([name])):
        region = Place("region", name, None)
        has_heading = region in places or len(regions) > 1
        if has_heading:
            yield region, printable(wording.place(region)), name in mills
        for mill in sorted(mills.get(name, ()), key=sortable):
            named = mill._replace(region=None) if has_heading and not full_names else mill
            yield mill, printable(wording.place(named)), False


def _product_name(product: str | None) -> str:
    return printable(wording.product(product) or "No product")
