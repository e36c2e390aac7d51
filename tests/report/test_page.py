"""The evidence under the first screen, and what it costs."""

import re
from collections import Counter
from dataclasses import replace

import pytest

from drm import report
from drm.domain.filters import Filters
from drm.domain.text import numbers
from drm.findings import wording
from drm.findings.finding import Finding
from drm.monitor.analysis import refit as refitting
from drm.report import closeups
from drm.report.computed import Computed
from tests.report.support import GOOD, STANDARD, Run, grid_row, run, section, specimens, text


@pytest.fixture
def refitted(monkeypatch):
    """The scope of every pool that a page refits."""
    scopes, refit = [], refitting.refit

    def recording(specimens):
        scopes.append(specimens.pool.scope)
        return refit(specimens)

    monkeypatch.setattr(refitting, "refit", recording)
    return scopes


def test_the_grid_gives_a_sign_and_the_estimate_of_each_check(programme):
    page = programme.page()
    checks = [row for row in programme.results.checks if row.mill == "Cedar Creek"]
    first, second, third, last = (f"{row.estimate:.1f}" for row in checks)
    expected = [f"✓ {first}", f"✓ {second}", f"✓ {third}", f"✕ {last} ▼"]
    assert grid_row(page, "Cedar Creek (North)") == expected
    assert grid_row(page, "Stony Lake (Coast)")[-1] == "–"


def test_a_cell_shows_the_worst_of_several_standards(tmp_path):
    stricter = '[[standards]]\nproperty = "mor"\nminimum = 40.0\n'
    rows = specimens({(None, None, 2024): GOOD})
    for name, settings in {"a": STANDARD + stricter, "b": stricter + STANDARD}.items():
        page = run(tmp_path / name, {"a.csv": rows}, settings).page()
        assert grid_row(page, "All boards")[0].startswith("✕")
        assert {"pass", "fail"} <= set(text(section(page, "results")).split())


def test_more_years_than_fit_a_page_make_several_grids(tmp_path):
    rows = specimens({(None, None, year): GOOD for year in range(1980, 2025)}, n=10)
    grids = section(run(tmp_path, {"a.csv": rows}).page(), "grid").split("<table")[1:]
    years = [[int(year) for year in re.findall(r"<span>(\d+)</span>", grid)] for grid in grids]
    assert years == [list(range(1995, 2025)), list(range(1980, 1995))]


def test_every_series_is_drawn_and_the_failing_one_first(programme):
    captions = re.findall("<figcaption>(.*?)</figcaption>", section(programme.page(), "series"))
    assert len(captions) == 4 + 2 + 1
    assert text(captions[0]) == "Cedar Creek (North) ✕ fail ▼ declined"


def test_side_by_side_is_weakest_first_and_keeps_the_missing_mill(programme):
    places = re.findall('<th scope="row">(.*?)</th>', section(programme.page(), "places"))
    assert (places[0], places[-1]) == ("Cedar Creek (North)", "Stony Lake (Coast)")


def test_the_worst_sample_gets_the_four_charts_of_the_fit(programme):
    first = section(programme.page(), "closeups").split("<article>")[1]
    assert text(first).startswith("Cedar Creek (North), 2024, MOR")
    titles = ["Histogram and densities", "Lower tail", "Quantiles", "Difference in quantiles"]
    assert re.findall("<figcaption>(.*?)</figcaption>", first) == titles
    assert "2024 less 2023 (MPa)" in first


def test_the_table_has_every_check(programme):
    table = text(section(programme.page(), "results"))
    for row in programme.results.checks:
        start = f"{wording.place(row)} {row.year} {programme.results.kind_shown(row)} {row.n}"
        start += f" {row.under} of {row.n}" * (row.under is not None)
        shown = numbers(row.estimate, row.lower, row.upper, row.minimum)
        assert " ".join([start, *shown, str(round(row.effective_size))]) in table


def test_provenance_gives_the_run_its_settings_and_its_files(programme):
    ran, shown = programme.results.run, text(section(programme.page(), "provenance"))
    assert ran.digest in shown
    assert f"{ran.finished:%Y-%m-%d %H:%M} UTC" in shown
    assert f"drm-monitor {ran.version}" in shown
    assert '"minimum": 20.0' in shown
    assert re.search(r"Cedar Creek and Pine Ridge\.csv 1600 .*? stored [0-9a-f]{64}", shown)


def test_characters_that_would_reorder_the_text_are_spelt_out(programme):
    warning = Finding("warning", "a\u202eb\x1b")
    page = Run(programme.folder, replace(programme.results, findings=[warning])).page()
    assert "a\\u202eb\\x1b" in page


def test_a_pool_is_refitted_once_and_only_if_it_is_drawn(programme, refitted):
    programme.page()
    assert max(Counter(refitted).values()) == 1
    refitted.clear()
    programme.page(mill="Pine Ridge")
    assert refitted == ["mill"]


def test_large_pools_stop_the_refitting_after_the_first(programme, refitted, monkeypatch):
    monkeypatch.setattr(closeups, "_SPECIMENS", 100)
    page = programme.page()
    assert refitted == ["mill"]
    assert "not drawn" in section(page, "closeups")


def test_a_pool_that_no_longer_fits_leaves_the_rest_of_the_page(programme):
    page = report.render(programme.results, Filters(), [], lambda pool: None, Computed())
    assert not section(page, "closeups")
    assert "Cedar Creek" in section(page, "summary")


def test_three_thousand_samples_stay_under_a_megabyte(national):
    assert len(national.results.samples) > 3000
    page = national.page()
    assert len(page.encode()) < 1_000_000
    assert section(page, "grid").count("<td") == len(national.results.samples)
    assert section(page, "series").count("<figure>") == 60
    assert all(f"Mill {n} (" in section(page, "series") for n in range(10, 101, 10))


def test_a_table_too_long_for_the_page_drops_its_oldest_years_and_says_so(national):
    results = national.results
    levels = (0.1, 0.25, 0.5, 0.75, 0.9)
    estimates = [replace(row, quantile=level) for level in levels for row in results.estimates]
    page = Run(national.folder, replace(results, estimates=results.estimates + estimates)).page()
    assert len(page.encode()) < 3_000_000
    table = section(page, "results")
    assert "of the oldest years did not fit" in table
    assert table.count("<td>2024<") == 6 * 109
    assert "<td>1995<" not in table
    assert "in the grids and tables alone" in section(page, "series")


def test_a_large_pool_s_curves_take_fewer_levels(programme, monkeypatch):
    def levels():
        curves = section(programme.page(), "closeups").split("<figcaption>Quantiles")[1]
        return len(re.search('class="line single" d="M(.*?)"', curves)[1].split()) // 2

    assert levels() == 19
    monkeypatch.setattr(closeups, "_LARGE_POOL", 100)
    assert levels() == 7
