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
from drm.report.charts import of_fits, of_records
from drm.report.charts.chart import Axis, Chart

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
    """Draw a sample's histogram, with its pooled and its single-sample density.

    With survivors, all three end at the proof level, and the values above it are shaded.

    Parameters
    ----------
    fit : drm.Fit
        The fitted pool.
    key : hashable
        The sample.
    minimum : float, optional
        A standard, drawn as a line.
    ax : matplotlib.axes.Axes, optional
        Where to draw. By default, on a new figure.

    Returns
    -------
    matplotlib.figure.Figure

    Raises
    ------
    KeyError
        If the fit has no such sample.

    Examples
    --------
    >>> import numpy as np, drm, drm.report
    >>> a, b = np.random.default_rng(7).weibull(4.5, (2, 300))
    >>> fit = drm.fit({2023: 45 * a, 2024: 41 * b})
    >>> figure = drm.report.plot_density(fit, 2024, minimum=18.0)
    >>> figure.axes[0].get_title("left")
    'Histogram and densities: 2024'
    """
    return _draw(of_fits.density(fit, key, "Value", minimum), str(key), ax)


def plot_tail(
    fit: "Fit",
    key: Hashable,
    level: float = 0.05,
    *,
    minimum: float | None = None,
    ax: "Axes | None" = None,
) -> "Figure":
    """Draw the lower tail of a sample's fitted CDF against its empirical one.

    Where the two part, the model fits this sample badly.

    Parameters
    ----------
    fit : drm.Fit
        The fitted pool.
    key : hashable
        The sample.
    level : float
        The level of the quantile of interest. The plot ends a little past it.
    minimum : float, optional
        A standard, drawn as a line.
    ax : matplotlib.axes.Axes, optional
        Where to draw. By default, on a new figure.

    Returns
    -------
    matplotlib.figure.Figure

    Raises
    ------
    KeyError
        If the fit has no such sample.
    ValueError
        If the level is not between 0 and 1.

    Examples
    --------
    >>> import numpy as np, drm, drm.report
    >>> a, b = np.random.default_rng(7).weibull(4.5, (2, 300))
    >>> fit = drm.fit({2023: 45 * a, 2024: 41 * b})
    >>> figure = drm.report.plot_tail(fit, 2024, 0.05, minimum=18.0)
    >>> figure.axes[0].get_title("left")
    'Lower tail: 2024'
    """
    fit.quantile(key, level)  # raises a helpful ValueError for a wrong level
    return _draw(of_fits.tail(fit, key, "Value", level, minimum), str(key), ax)


def plot_quantiles(
    fit: "Fit",
    key: Hashable,
    *,
    confidence: float = 0.95,
    method: str = "guarded",
    ax: "Axes | None" = None,
) -> "Figure":
    """Draw a sample's quantiles from 5% to 95%, with pointwise bands.

    A band reaches the edge of the plot where no limit exists.

    Parameters
    ----------
    fit : drm.Fit
        The fitted pool.
    key : hashable
        The sample.
    confidence : float
        The confidence of the two-sided interval around each quantile.
    method : {"guarded", "own", "wald", "em"}
        How the limits are computed. The paper's single-sample method "em" is drawn beside it.
    ax : matplotlib.axes.Axes, optional
        Where to draw. By default, on a new figure.

    Returns
    -------
    matplotlib.figure.Figure

    Raises
    ------
    KeyError
        If the fit has no such sample.

    Examples
    --------
    >>> import numpy as np, drm, drm.report
    >>> a, b = np.random.default_rng(7).weibull(4.5, (2, 300))
    >>> fit = drm.fit({2023: 45 * a, 2024: 41 * b})
    >>> figure = drm.report.plot_quantiles(fit, 2024, confidence=0.9)
    >>> figure.axes[0].get_title("left")
    'Quantiles: 2024'
    """
    return _draw(of_fits.quantiles(fit, key, "Value", confidence, method), str(key), ax)


def plot_difference(
    fit: "Fit",
    key: Hashable,
    other: Hashable,
    *,
    confidence: float = 0.95,
    method: str = "guarded",
    ax: "Axes | None" = None,
) -> "Figure":
    """Draw one sample's quantiles less another's, from 5% to 95%, with pointwise bands.

    Parameters
    ----------
    fit : drm.Fit
        The fitted pool.
    key : hashable
        The sample.
    other : hashable
        The sample that is subtracted.
    confidence : float
        The confidence of the two-sided interval around each quantile.
    method : {"guarded", "own", "wald", "em"}
        How the limits are computed. The paper's single-sample method "em" is drawn beside it.
    ax : matplotlib.axes.Axes, optional
        Where to draw. By default, on a new figure.

    Returns
    -------
    matplotlib.figure.Figure

    Raises
    ------
    KeyError
        If the fit has no such sample.

    Examples
    --------
    >>> import numpy as np, drm, drm.report
    >>> a, b = np.random.default_rng(7).weibull(4.5, (2, 300))
    >>> fit = drm.fit({2023: 45 * a, 2024: 41 * b})
    >>> figure = drm.report.plot_difference(fit, 2024, 2023)
    >>> figure.axes[0].get_title("left")
    'Difference in quantiles: 2024 less 2023'
    """
    chart = of_fits.difference(fit, key, other, "Difference", confidence, method)
    return _draw(chart, f"{key} less {other}", ax)


def plot_series(rows: "Listing", *, ax: "Axes | None" = None) -> "Figure":
    """Draw one series over the years, with its limits, verdicts and standard.

    Where a sample was checked against several standards, the worst check is drawn.

    Parameters
    ----------
    rows : DataFrame or iterable of mappings
        Rows of `drm checks` or `drm estimates`, read from JSON or CSV. They must share their
        product, property, scope, region, mill and quantile.
    ax : matplotlib.axes.Axes, optional
        Where to draw. By default, on a new figure.

    Returns
    -------
    matplotlib.figure.Figure

    Raises
    ------
    ValueError
        If there are no rows, or they lack a field, or they are of several series.

    Examples
    --------
    >>> import drm.report
    >>> row = dict(product=None, property="mor", scope="mill", region=None, mill="Ashford")
    >>> row |= dict(year=2024, quantile=0.05, estimate=25.1, lower=23.2, upper=26.6)
    >>> figure = drm.report.plot_series([row, row | dict(year=2025, estimate=24.3)])
    >>> figure.axes[0].get_title("left")
    'Ashford, MOR'
    """
    return _draw(of_records.series(_rows(rows, (*SeriesKey._fields, "quantile"))), None, ax)


def plot_places(rows: "Listing", *, ax: "Axes | None" = None) -> "Figure":
    """Draw one year's mills or regions side by side, with their limits and verdicts.

    Parameters
    ----------
    rows : DataFrame or iterable of mappings
        Rows of `drm checks` or `drm estimates`, read from JSON or CSV. They must share their
        product, property, quantile and year.
    ax : matplotlib.axes.Axes, optional
        Where to draw. By default, on a new figure.

    Returns
    -------
    matplotlib.figure.Figure

    Raises
    ------
    ValueError
        If there are no rows, or they lack a field, or they differ in what they must share.

    Examples
    --------
    >>> import drm.report
    >>> row = dict(product=None, property="mor", scope="mill", region=None, mill="Ashford")
    >>> row |= dict(year=2024, quantile=0.05, estimate=25.1, lower=23.2, upper=26.6)
    >>> figure = drm.report.plot_places([row, row | dict(mill="Elk River", estimate=24.3)])
    >>> figure.axes[0].get_title("left")
    '2024'
    """
    records = _rows(rows, ("product", "property", "quantile", "year"))
    records.sort(key=lambda row: (SCOPES.index(row.scope), sortable(row.series)))
    names = {float(at): wording.place(row) for at, row in enumerate(records)}
    title = ", ".join(
        str(part) for part in (records[0].product, records[0].year) if part is not None
    )
    x, y = Axis("", -0.5, len(records) - 0.5, names), of_records.value_axis(records)
    return _draw(Chart(title, x, y, of_records.estimates(records, list(names))), None, ax, True)


def plot_pooling(rows: "Listing", *, ax: "Axes | None" = None) -> "Figure":
    """Draw each sample's effective size against the specimens that were tested.

    The effective size is the number of independent specimens that would give the same precision
    without pooling. Pooling raises it, and the likeness of boards within a lot lowers it. A point
    above the diagonal means that the gain from pooling is the larger effect.

    Parameters
    ----------
    rows : DataFrame or iterable of mappings
        Rows of `drm checks` or `drm estimates`, read from JSON or CSV.
    ax : matplotlib.axes.Axes, optional
        Where to draw. By default, on a new figure.

    Returns
    -------
    matplotlib.figure.Figure

    Raises
    ------
    ValueError
        If there are no rows, or they lack a field.

    Examples
    --------
    >>> import drm.report
    >>> row = dict(product=None, property="mor", scope="mill", region=None, mill="Ashford")
    >>> row |= dict(year=2024, quantile=0.05, estimate=25.1, lower=23.2, upper=26.6)
    >>> figure = drm.report.plot_pooling([row | dict(n=200, effective_size=318)])
    >>> figure.axes[0].get_title("left")
    'What pooling gained'
    """
    return _draw(of_records.pooling(_rows(rows, (), ("n", "effective_size"))), None, ax)


def _draw(chart: Chart, about: str | None, ax: "Axes | None", sideways: bool = False) -> "Figure":
    from drm.report.charts import figure

    titled = chart if about is None else replace(chart, title=f"{chart.title}: {about}")
    return figure.draw(titled, ax, sideways=sideways)


def _rows(
    listing: "Listing", alike: tuple[str, ...], also: tuple[str, ...] = ()
) -> list[EstimateRecord]:
    """Validate the rows of `drm checks` or `drm estimates`, and convert them to records.

    `alike` names the fields that must have the same value in every row. `also` names fields that
    every row must have, besides the usual ones. Unless `alike` is empty, only the worst check of
    each sample is kept.
    """
    given = listing.to_dict("records") if hasattr(listing, "to_dict") else listing
    rows = [{name: _plain(name, value) for name, value in row.items()} for row in given]
    if not rows:
        raise ValueError("There are no rows to plot.")
    needed = (*_NEEDED, *also)
    if lacking := [name for name in needed if any(name not in row for row in rows)]:
        raise ValueError(f"The rows lack {', '.join(lacking)}. Give rows of checks or estimates.")
    if any("previous_year" in row for row in rows):
        raise ValueError("These are rows of changes. Give rows of checks or estimates.")
    for name in alike:
        if len(values := {row[name] for row in rows}) > 1:
            examples = ", ".join(sorted(map(str, values))[:5])
            raise ValueError(f"The rows have more than one {name} ({examples}). Select one.")
    records = [_record(row) for row in rows]
    return list(worst_of_each(records).values()) if alike else records


def _record(row: Row) -> EstimateRecord:
    """Convert a row to a check or an estimate. Fields that it lacks become None."""
    record_type = CheckRecord if "minimum" in row else EstimateRecord
    fields: Row = {name: row.get(name) for name in field_names(record_type)}
    return record_type(**fields)


def _plain(name: str, value: Any) -> Any:
    """Undo pandas' conversions: NaN and NA become None, and a numeric name becomes text."""
    if value is None or type(value).__name__ == "NAType":
        return None
    if isinstance(value, float) and not math.isfinite(value):
        return None
    return str(value) if name in _NAMES else value
