"""The plot functions draw the library's own numbers."""

import io
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest
from matplotlib.figure import Figure

import drm
from drm import report
from drm.domain.rows import as_row

RNG = np.random.default_rng(3)
VALUES = {year: 45 * RNG.weibull(4, 150) for year in (2022, 2023, 2024)}


def listed(records):
    return [as_row(record) for record in records]


@pytest.fixture(scope="module")
def fit():
    return drm.fit(VALUES)


@pytest.fixture
def checks(programme):
    """The checks as pandas reads them from a CSV listing."""
    return pd.read_csv(io.StringIO(pd.DataFrame(listed(programme.results.checks)).to_csv()))


def lines(figure):
    return {line.get_label(): line.get_xydata() for line in figure.axes[0].lines}


def band(figure, label):
    """The least and the greatest height of a band at each level."""
    [shape] = [c for c in figure.axes[0].collections if c.get_label() == label]
    points = shape.get_paths()[0].vertices
    heights = [points[points[:, 0] == level, 1] for level in np.unique(points[:, 0])]
    return [h.min() for h in heights], [h.max() for h in heights]


def test_the_histogram_holds_every_specimen_under_both_densities(fit):
    figure = report.plot_density(fit, 2024, minimum=20.0)
    for bar in figure.axes[0].patches:
        inside = (VALUES[2024] > bar.get_x()) & (VALUES[2024] <= bar.get_x() + bar.get_width())
        assert bar.get_height() * bar.get_width() == pytest.approx(inside.mean())
    assert sum(b.get_height() * b.get_width() for b in figure.axes[0].patches) == pytest.approx(1)
    for label, pooled in (("pooled", True), ("single sample", False)):
        x, y = lines(figure)[label].T
        assert y == pytest.approx(fit.density(2024, x, pooled=pooled))
    assert set(lines(figure)["standard"][:, 0]) == {20.0}


def test_the_tail_starts_under_the_weakest_specimen(fit):
    drawn = lines(report.plot_tail(fit, 2024))
    x, y = drawn["single sample"][:-1].T
    assert y == pytest.approx([(VALUES[2024] <= point).mean() for point in x])
    assert y[0] == 0 < 0.15 < y[-1]
    x, y = drawn["pooled"][:-1].T
    assert y == pytest.approx(fit.cdf(2024, x))


@pytest.mark.parametrize(
    ("plot", "curve", "keys"),
    [
        (report.plot_quantiles, drm.Fit.curve, [2024]),
        (report.plot_difference, drm.Fit.difference_curve, [2024, 2023]),
    ],
)
def test_curves_and_bands_are_those_of_the_fit(fit, plot, curve, keys):
    figure = plot(fit, *keys, confidence=0.9, method="wald")
    for label, method in (("pooled (wald)", "wald"), ("single sample (em)", "em")):
        table = curve(fit, *keys, confidence=0.9, method=method)
        levels, estimates = lines(figure)[label].T
        assert levels == pytest.approx(np.arange(5, 100, 5) / 100)
        assert estimates == pytest.approx(table["estimate"])
        assert np.allclose(band(figure, label), [table["lower"], table["upper"]])


def test_the_single_sample_band_does_not_hide_the_pooled_one(fit):
    for shape in report.plot_quantiles(fit, 2024).axes[0].collections:
        assert all(opacity < 0.2 for *_, opacity in shape.get_facecolor())


def test_a_band_without_a_limit_reaches_the_edge():
    few = drm.fit({"a": VALUES[2024][:12]})
    figure = report.plot_quantiles(few, "a")
    assert few.curve("a")["lower"][0] == -np.inf
    assert band(figure, "single sample (guarded)")[0][0] == figure.axes[0].get_ylim()[0]


@pytest.mark.parametrize("values", [[30.0], [30.0] * 9, [0.0, 0.0], [29.0, 30.0], [1.0, 2.0, 1e9]])
def test_a_sample_that_is_judged_alone_is_drawn_and_not_called_pooled(values):
    awkward = drm.fit(VALUES | {"odd": values}, basis=["x", "x2"])
    density = report.plot_density(awkward, "odd")
    assert sum(b.get_height() * b.get_width() for b in density.axes[0].patches) == pytest.approx(1)
    for figure in (
        density,
        report.plot_tail(awkward, "odd"),
        report.plot_quantiles(awkward, "odd"),
    ):
        assert not any(label.startswith("pooled") for label in lines(figure))


def test_a_series_shows_each_year_with_its_verdict(checks):
    rows = checks[checks.mill == "Cedar Creek"]
    drawn = lines(report.plot_series(rows))
    assert drawn["fail"].tolist() == rows[["year", "estimate"]].to_numpy()[-1:].tolist()
    assert drawn["pass"].tolist() == rows[["year", "estimate"]].to_numpy()[:-1].tolist()
    assert {*rows.lower, *rows.upper} <= set(drawn["limits"][:, 1])


def test_places_stand_beside_their_names(checks):
    rows = checks[checks.year == 2024]
    figure = report.plot_places(rows)
    names = [label.get_text() for label in figure.axes[0].get_yticklabels()]
    assert names[-3:] == ["Region Coast", "Region North", "All boards"]
    estimate, position = lines(figure)["fail"][0]
    assert names[int(position)] == "Cedar Creek (North)"
    assert estimate == rows[rows.mill == "Cedar Creek"].estimate.item()


def test_pooling_sets_effective_against_tested_specimens(programme):
    rows = listed(programme.results.estimates)
    drawn = {tuple(point) for point in lines(report.plot_pooling(rows))["sample"].tolist()}
    assert drawn == {(row["n"], round(row["effective_size"])) for row in rows}


def test_rows_that_do_not_make_one_plot_are_refused(checks, programme):
    with pytest.raises(ValueError, match="more than one scope"):
        report.plot_series(checks)
    with pytest.raises(ValueError, match="more than one year"):
        report.plot_places(checks)
    with pytest.raises(ValueError, match="no rows"):
        report.plot_series(checks[checks.year == 1900])
    with pytest.raises(ValueError, match="lack quantile, estimate"):
        report.plot_series(listed(programme.results.samples))
    with pytest.raises(ValueError, match="rows of changes"):
        report.plot_series(listed(programme.results.changes))


def test_an_unknown_key_is_refused_with_the_known_ones(fit):
    with pytest.raises(KeyError, match="The keys are 2022, 2023, 2024"):
        report.plot_quantiles(fit, "2024")


def test_dollar_signs_are_not_taken_for_a_formula(odd_names):
    name = "_a $\\frac{ $ é"  # as a formula, this cannot be drawn
    figure = report.plot_density(drm.fit({name: VALUES[2024]}), name)
    assert name in figure.axes[0].get_title("left")
    assert figure._repr_png_().startswith(b"\x89PNG")

    rows = [row for row in listed(odd_names[1].results.checks) if "$" in (row["mill"] or "")]
    figure = report.plot_places(rows[-1:])
    assert figure.axes[0].get_yticklabels()[0].get_text().startswith("$5 & $6 \\frac{")
    assert figure._repr_png_().startswith(b"\x89PNG")


def test_a_plot_goes_on_the_axes_that_it_is_given(fit):
    figure = Figure()
    left, right = figure.subplots(1, 2)
    assert report.plot_tail(fit, 2024, ax=right) is figure
    assert right.lines
    assert not left.lines


def test_the_page_needs_no_matplotlib_and_the_plots_no_pyplot():
    script = (
        "import sys, drm, drm.report; assert 'matplotlib' not in sys.modules;"
        "drm.report.plot_density(drm.fit({1: [1, 2, 3, 5]}), 1);"
        "print('matplotlib.pyplot' in sys.modules)"
    )
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert done.stdout == "False\n", done.stderr


def proof_loaded(level):
    """The fit with 2024 stressed to a level, and no further."""
    stressed = VALUES | {2024: np.minimum(VALUES[2024], level)}
    return drm.fit(stressed, censored={2024: VALUES[2024] > level})


@pytest.mark.parametrize("level", [1.0, 20.0, 30.0, 31.3])
def test_a_survivor_s_bound_is_never_drawn_as_a_strength(level):
    fit, broken = proof_loaded(level), (VALUES[2024] <= level).mean()
    density = report.plot_density(fit, 2024, minimum=18.0)
    bars = density.axes[0].patches
    assert sum(bar.get_height() * bar.get_width() for bar in bars) == pytest.approx(broken)
    assert all(bar.get_x() + bar.get_width() <= level + 1e-9 for bar in bars)
    [shading] = density.axes[0].collections
    assert shading.get_label() == f"{1 - broken:.0%} above the proof level"

    x, y = lines(report.plot_tail(fit, 2024))["single sample"].T
    assert x.max() <= level
    assert y.max() <= broken + 1e-9
    curves = lines(report.plot_quantiles(fit, 2024))
    assert set(curves.pop("proof level")[:, 1]) == {level}
    assert not any((curve[:, 1] > level).any() for curve in curves.values())
    assert report.plot_difference(fit, 2024, 2023)._repr_png_().startswith(b"\x89PNG")
