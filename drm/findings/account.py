"""What a run found about the newest sample of each series: worst first, and each thing once."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from drm.domain.names import name_key
from drm.findings import wording
from drm.findings.results import SAMPLE, SCOPES, SERIES, Results, Row, key, level_of, sortable
from drm.settings import Closed

ORDER = (
    "fail",
    "not evaluated",
    "at risk",
    "declined",
    "slow decline",
    "missing",
    "inconclusive",
    "no standard",
    "pass",
)


@dataclass(frozen=True)
class Finding:
    kind: str  # one of ORDER
    text: str
    row: Row  # the check, change, trend or sample that it speaks of
    series: tuple[tuple[Any, ...], ...]  # every series whose newest sample has these specimens


def findings(results: Results) -> list[Finding]:
    newest = newest_samples(results)
    checks = _once(newest, results.checks, check_kind)
    found = [Finding(kind, wording.check(row), row, series) for kind, row, series in checks]
    found += _standing_failures(results, newest)

    minimums = {(*key(r, SAMPLE), r["quantile"]): r["minimum"] for r in results.checks}
    declines = [row for row in results.changes if row["verdict"] == "declined"]
    for kind, row, series in _once(newest, declines, lambda _: "declined"):
        minimum = minimums.get((*key(row, SAMPLE), row["quantile"]))
        found.append(Finding(kind, wording.change(row, minimum), row, series))

    # A fall in the last year tilts the whole trend, and has just been said.
    said = {
        (*series, f.row["quantile"]) for f in found if f.kind == "declined" for series in f.series
    }
    slow = [
        row
        for row in results.trends
        if row["verdict"] == "declined" and key(row, (*SERIES, "quantile")) not in said
    ]
    for kind, row, series in _once(newest, slow, lambda _: "slow decline"):
        found.append(Finding(kind, wording.trend(row), row, series))

    checked = {key(row, SAMPLE) for row in results.checks}
    unchecked = [row for row in results.estimates if key(row, SAMPLE) not in checked]
    for kind, row, series in _once(newest, unchecked, _estimate_kind):
        cause = f"not evaluated. {row['reason']}" if kind != "no standard" else "has no standard."
        found.append(Finding(kind, f"{wording.subject(row)}: {cause}", row, series))

    found += lacking(results, expected_years(results, newest_years(results)))
    return sorted(found, key=lambda f: (ORDER.index(f.kind), _margin(f), _place_order(f.row)))


def check_kind(check: Row) -> str:
    return "at risk" if wording.at_risk(check) else check["verdict"]


def newest_years(results: Results) -> dict[str | None, int]:
    """The newest year of each product."""
    years: dict[str | None, int] = {}
    for sample in results.samples:
        years[sample["product"]] = max(sample["year"], years.get(sample["product"], 0))
    return years


def expected_years(results: Results, newest: dict[str | None, int]) -> dict[str | None, int]:
    """The year that each product's places should have: its newest, or a later one that is due."""
    due = results.settings.alerts.due_year(results.run["finished"]) or 0
    return {product: max(year, due) for product, year in newest.items()}


def newest_samples(results: Results) -> dict[tuple[Any, ...], Row]:
    """The newest sample of each series, without the places that closed in an earlier year."""
    newest = {key(row, SERIES): row for row in sorted(results.samples, key=lambda r: r["year"])}
    years, closed = newest_years(results), results.settings.alerts.closed
    return {
        series: row
        for series, row in newest.items()
        if row["year"] == years[row["product"]] or not _is_closed(row, closed)
    }


def lacking(results: Results, expected: dict[str | None, int]) -> list[Finding]:
    """The open places, at the finest scope, that used to report and lack the expected year."""
    finest: dict[tuple[Any, ...], int] = {}
    for sample in results.samples:
        measured = key(sample, ("product", "property"))
        finest[measured] = min(SCOPES.index(sample["scope"]), finest.get(measured, len(SCOPES)))

    places: dict[tuple[Any, ...], list[Row]] = defaultdict(list)
    for (product, name, scope, *place), samples in _by_series(results).items():
        earlier = [year for year in samples if year < expected[product]]
        if scope == SCOPES[finest[product, name]] and earlier and expected[product] not in samples:
            places[product, scope, *place].append(samples[max(earlier)])

    found = []
    for last in places.values():
        row = last[0] | {"year": expected[last[0]["product"]]}
        if not _is_closed(row, results.settings.alerts.closed):
            names = " and ".join(wording.property_name(sample["property"]) for sample in last)
            text = (
                f"{wording.subject(row | {'property': names})}: no sample. "
                f"The last one before was in {max(sample['year'] for sample in last)}."
            )
            found.append(Finding("missing", text, row, tuple(key(s, SERIES) for s in last)))
    return found


def _by_series(results: Results) -> dict[tuple[Any, ...], dict[int, Row]]:
    """Each series' samples, by year."""
    series: dict[tuple[Any, ...], dict[int, Row]] = defaultdict(dict)
    for sample in results.samples:
        series[key(sample, SERIES)][sample["year"]] = sample
    return series


def _standing_failures(results: Results, newest: dict[tuple[Any, ...], Row]) -> list[Finding]:
    """Failures that are followed only by a few specimens, which settle nothing.

    The first boards of a new year, or one with a mistyped year, must not hide a failing sample.
    """
    failed = [
        row
        for row in results.checks
        if row["verdict"] == "fail" and row["year"] < newest.get(key(row, SERIES), row)["year"]
    ]
    if not failed:
        return []
    samples = _by_series(results)
    verdicts: dict[tuple[Any, ...], set[str]] = defaultdict(set)
    for row in results.checks:
        verdicts[key(row, SERIES), level_of(row), row["year"]].add(row["verdict"])

    standing: dict[int, list[Row]] = defaultdict(list)
    for row in failed:
        series = key(row, SERIES)
        later = [sample for year, sample in samples[series].items() if year > row["year"]]
        since = [verdicts[series, level_of(row), sample["year"]] for sample in later]
        settled = any("fail" in given or given == {"pass"} for given in since)
        if not settled and 2 * sum(sample["n"] for sample in later) < row["n"]:
            standing[row["year"]].append(row)
    return [
        Finding(kind, f"{wording.check(row)} Only a few specimens have come since.", row, series)
        for year, rows in standing.items()
        for kind, row, series in _once(
            {key(row, SERIES): samples[key(row, SERIES)][year] for row in rows}, rows, check_kind
        )
    ]


def _once(
    newest: dict[tuple[Any, ...], Row], rows: Iterable[Row], kind_of: Callable[[Row], str]
) -> list[tuple[str, Row, tuple[tuple[Any, ...], ...]]]:
    """Of the rows about the same newest specimens and level, the worst, at the finest scope."""
    groups: dict[tuple[Any, ...], list[Row]] = defaultdict(list)
    for row in rows:
        sample = newest.get(key(row, SERIES))
        if sample and row.get("year", sample["year"]) == sample["year"]:
            groups[sample["digest"], level_of(row)].append(row)

    def rank(row: Row) -> tuple[Any, ...]:
        return ORDER.index(kind_of(row)), SCOPES.index(row["scope"]), -row.get("minimum", 0)

    worst = [(min(group, key=rank), group) for group in groups.values()]
    return [
        (kind_of(row), row, tuple(dict.fromkeys(key(other, SERIES) for other in group)))
        for row, group in worst
    ]


def _estimate_kind(estimate: Row) -> str:
    return "not evaluated" if estimate["estimate"] is None else "no standard"


def _is_closed(row: Row, closed: Iterable[Closed]) -> bool:
    return any(
        all(name_key(row[field] or "") == name_key(name) for field, name in place if name)
        for place in closed
    )


def _margin(finding: Finding) -> float:
    """How far the estimate is above its minimum, as a share of it."""
    row = finding.row
    if row.get("minimum") and row["estimate"] is not None:
        return (row["estimate"] - row["minimum"]) / abs(row["minimum"])
    return 0.0


def _place_order(row: Row) -> tuple[Any, ...]:
    return SCOPES.index(row["scope"]), row.get("p_adjusted") or 0.0, sortable(key(row, SERIES))
