"""The report's charts as Matplotlib figures, for notebooks and scripts."""

import math
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any, TypeAlias

from drm.domain.keys import SCOPES, SampleKey, SeriesKey, sortable
from drm.domain.records import CheckRecord, EstimateRecord
from drm.domain.rows import Row, field_names
from drm.findings import wording
from drm.findings.verdicts import worst_of_each
from drm.report import fit_charts, row_charts
from drm.report.chart import Axis, Chart

if TYPE_CHECKING:
    import pandas as pd
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

    from drm.model import Fit

    Listing: TypeAlias = pd.DataFrame | Iterable[Mapping[str, Any]]

_NAMES = ("product", "property", "region", "mill")
_NEEDED = (*SampleKey._fields, "quantile", "estimate", "lower", "upper")


def plot_density(
    fit: "Fit", key: Hashable, *, minimum: float | None = None, ax: "Axes | None" = None
) -> "Figure":
    """A sample's histogram, with its pooled and its single-sample density."""
    return _draw(fit_charts.density(fit, key, "Value", minimum), str(key), ax)


def plot_tail(
    fit: "Fit",
    key: Hashable,
    level: float = 0.05,
    *,
    minimum: float | None = None,
    ax: "Axes | None" = None,
) -> "Figure":
    """The lower tail of a sample's fitted CDF against its empirical one, around the level."""
    fit.quantile(key, level)  # refuses a level that is none, in the library's words
    return _draw(fit_charts.tail(fit, key, "Value", level, minimum), str(key), ax)


def plot_quantiles(
    fit: "Fit",
    key: Hashable,
    *,
    confidence: float = 0.95,
    method: str = "guarded",
    ax: "Axes | None" = None,
) -> "Figure":
    """A sample's quantiles from 5% to 95% with pointwise bands, pooled and single-sample."""
    return _draw(fit_charts.quantiles(fit, key, "Value", confidence, method), str(key), ax)


def plot_difference(
    fit: "Fit",
    key: Hashable,
    other: Hashable,
    *,
    confidence: float = 0.95,
    method: str = "guarded",
    ax: "Axes | None" = None,
) -> "Figure":
    """The quantiles of `key` less those of `other`, from 5% to 95%, with pointwise bands."""
    chart = fit_charts.difference(fit, key, other, "Difference", confidence, method)
    return _draw(chart, f"{key} less {other}", ax)


def plot_series(rows: "Listing", *, ax: "Axes | None" = None) -> "Figure":
    """One series over the years, from rows of `drm checks` or `drm estimates`."""
    return _draw(row_charts.series(_rows(rows, (*SeriesKey._fields, "quantile"))), None, ax)


def plot_places(rows: "Listing", *, ax: "Axes | None" = None) -> "Figure":
    """One year's mills or regions side by side, from rows of `drm checks` or `drm estimates`."""
    found = _rows(rows, ("product", "property", "quantile", "year"))
    found.sort(key=lambda row: (SCOPES.index(row.scope), sortable(row.series)))
    names = {float(at): wording.place(row) for at, row in enumerate(found)}
    title = ", ".join(str(part) for part in (found[0].product, found[0].year) if part is not None)
    x, y = Axis("", -0.5, len(found) - 0.5, names), row_charts.value_axis(found)
    return _draw(Chart(title, x, y, row_charts.estimates(found, list(names))), None, ax, True)


def plot_pooling(rows: "Listing", *, ax: "Axes | None" = None) -> "Figure":
    """Effective against tested specimens, from rows of `drm checks` or `drm estimates`."""
    return _draw(row_charts.pooling(_rows(rows, (), ("n", "effective_size"))), None, ax)


def _draw(chart: Chart, about: str | None, ax: "Axes | None", sideways: bool = False) -> "Figure":
    from drm.report import figure

    titled = chart if about is None else replace(chart, title=f"{chart.title}: {about}")
    return figure.draw(titled, ax, sideways=sideways)


def _rows(
    listing: "Listing", alike: tuple[str, ...], also: tuple[str, ...] = ()
) -> list[EstimateRecord]:
    """A listing as records, one a sample, which must agree in the fields of `alike`."""
    records = listing.to_dict("records") if hasattr(listing, "to_dict") else listing
    rows = [{name: _plain(name, value) for name, value in row.items()} for row in records]
    if not rows:
        raise ValueError("There are no rows to plot.")
    needed = (*_NEEDED, *also)
    if lacking := [name for name in needed if any(name not in row for row in rows)]:
        raise ValueError(f"The rows lack {', '.join(lacking)}. Give rows of checks or estimates.")
    if any("previous_year" in row for row in rows):
        raise ValueError("These are rows of changes. Give rows of checks or estimates.")
    for name in alike:
        if len(values := {row[name] for row in rows}) > 1:
            some = ", ".join(sorted(map(str, values))[:5])
            raise ValueError(f"The rows have more than one {name} ({some}). Select one.")
    found = [_record(row) for row in rows]
    return list(worst_of_each(found).values()) if alike else found


def _record(row: Row) -> EstimateRecord:
    """A row as a check or an estimate. What no chart needs may be left out."""
    record_type = CheckRecord if "minimum" in row else EstimateRecord
    fields: Row = {name: row.get(name) for name in field_names(record_type)}
    return record_type(**fields)


def _plain(name: str, value: Any) -> Any:
    """None for what pandas leaves missing, and text for a name that it took for a number."""
    if value is None or type(value).__name__ == "NAType":
        return None
    if isinstance(value, float) and not math.isfinite(value):
        return None
    return str(value) if name in _NAMES else value
