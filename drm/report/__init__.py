"""The report of a run, and its plots for notebooks.

The `plot_` functions are public. `render` serves `drm run` and `drm report`.
"""

from drm.report.page import render as render
from drm.report.plots import (
    plot_density,
    plot_difference,
    plot_places,
    plot_pooling,
    plot_quantiles,
    plot_series,
    plot_tail,
)

__all__ = [
    "plot_density",
    "plot_difference",
    "plot_places",
    "plot_pooling",
    "plot_quantiles",
    "plot_series",
    "plot_tail",
]
