"""The page for programmes that slide, proof load, adjust, sample their mills or lack some."""

import re

import numpy as np
import pytest

from drm.findings.kinds import KINDS
from tests.report.support import GOOD, STANDARD, grid_row, run, section, specimens, text, tone

FALL = 2.5  # of the scale, each year after 2018


@pytest.fixture(scope="module")
def sliding(tmp_path_factory):
    scales = {("North", "Ash", y): 62 - FALL * max(y - 2018, 0) for y in range(2013, 2025)}
    scales |= {("North", "Elm", year): GOOD for year in range(2013, 2025)}
    settings = 'scopes = ["mill"]\n' + STANDARD.replace('"MPa"', '"MPa"\nbaseline = 2013')
    return run(tmp_path_factory.mktemp("sliding"), {"a.csv": specimens(scales, n=600)}, settings)


def figures(page, part):
    return section(page, part).split("<figure>")[1:]


def test_a_slide_is_drawn_level_and_then_falling_through_its_estimates(sliding):
    ash, elm = figures(sliding.page(), "series")
    assert "slow-decline" not in elm
    assert re.search(r"Slid by about \d.* since 201[789]", text(ash))
    line = re.search('class="line slow-decline" d="M(.*?)"', ash)[1]
    x, y = np.array(line.split(), dtype=float).reshape(3, 2).T
    assert y[0] == y[1] < y[2]  # the page's y runs downwards
    points = np.array(re.search('class="line limits" d="M(.*?)"', ash)[1].split(), dtype=float)
    assert np.abs(np.interp(points[::2], x, y) - points[1::2]).mean() < 0.1 * (y[2] - y[1])


def test_each_year_is_drawn_against_the_baseline(sliding):
    page = sliding.page()
    ash, elm = figures(page, "baseline")
    assert (ash.count("<use"), elm.count("<use")) == (11, 11)
    assert "points below-baseline" in ash
    assert "points below-baseline" not in elm
    percent = float(re.search(r"−([\d.]+)%; Wilcoxon p < 0.001", text(ash))[1])
    assert percent == pytest.approx(100 * 6 * FALL / 62, abs=7)
    assert "From the baseline" in section(page, "results")


def test_a_pass_with_no_estimate_shows_its_limit_and_how_many_broke(tmp_path):
    rows = specimens({("North", mill, y): GOOD for mill in ("Ash", "Elm") for y in (2023, 2024)})
    for row in rows:
        survived = row["mill"] == "Elm" and row["mor"] > 23
        row |= {"mor": 23 if survived else row["mor"], "censored": int(survived)}
    broke = sum(not row["censored"] for row in rows[-200:])
    page = run(tmp_path, {"a.csv": rows}).page()
    assert re.fullmatch(r"✓ ≥2[0-3]\.\d", grid_row(page, "Elm (North)")[-1])
    assert f"200, {broke} broke" in text(section(page, "places"))
    assert "above the proof level" in text(section(page, "series"))
    assert "proof loaded" in section(page, "summary")
    assert not {"None", "nan", "inf"} & set(text(page).split())


def test_adjusted_values_say_to_what_and_an_unadjusted_sample_is_no_pass(tmp_path):
    settings = STANDARD.replace('"MPa"', '"GPa"\nadjust = { moisture = "astm-d1990" }')
    settings = settings.replace("mor", "moe").replace("20.0", "5.0")
    rows = specimens({("North", "Ash", year): GOOD for year in (2023, 2024)})
    for row in rows:
        row |= {"moe": row.pop("mor") / 4, "moisture": "" if row is rows[-1] else 14.0}
    page = run(tmp_path, {"a.csv": rows}, settings).page()
    for part in ("summary", "grid", "series", "results"):
        assert "adjusted to 15% moisture" in section(page, part)
    assert "taken as given" not in page
    signs = [cell[0] for cell in grid_row(page, "Ash (North)")]
    assert signs == [KINDS["pass"].sign, KINDS["unadjusted"].sign]


@pytest.mark.parametrize(
    ("mills", "said"), [("sampled", "speak for all mills"), ("all", "and for no others")]
)
def test_the_page_says_which_mills_it_speaks_for(tmp_path, mills, said):
    rows = specimens({("North", f"M{n}", 2024): GOOD for n in range(10)}, n=20)
    settings = f'scopes = ["region", "all"]\n{STANDARD}[sampling]\nmills = "{mills}"'
    page = run(tmp_path, {"a.csv": rows}, settings).page()
    assert said in section(page, "summary")
    assert ("10 sampled mills" in section(page, "places")) == (mills == "sampled")


def test_a_partial_sample_is_not_drawn_as_a_pass(programme):
    page = programme.page()
    assert grid_row(page, "Region Coast")[-1].startswith(KINDS["partial"].sign)
    assert KINDS["partial"].meaning.replace("'", "&#39;") in section(page, "reading")
    assert "waiting" not in section(page, "reading")


def test_passes_against_a_mistyped_standard_are_not_drawn_as_passes(tmp_path):
    rows = specimens({("North", "Ash", year): GOOD for year in (2023, 2024)})
    page = run(tmp_path, {"a.csv": rows}, STANDARD.replace("20.0", "2.3")).page()
    assert tone(page) == "warning"
    assert KINDS["pass"].sign not in page


def test_sixty_missing_mills_fold_into_a_count(tmp_path):
    scales = {("North", f"Mill {n}", 2023): GOOD for n in range(61)}
    rows = specimens(scales | {("North", "Mill 0", 2024): GOOD}, n=30)
    page = run(tmp_path, {"a.csv": rows}, STANDARD + '[sampling]\nmills = "all"').page()
    in_view = re.sub("</summary>.*?</details>", "", section(page, "summary"), flags=re.DOTALL)
    assert in_view.count("<article") == 3
    assert "Also 57 missing samples: Mill" in in_view


@pytest.mark.parametrize("filters", [{}, {"mill": "Ash"}])
@pytest.mark.parametrize(("asked", "is_drawn"), [("", False), ("quantiles = [0.05]", True)])
def test_a_percentile_with_no_standard_is_drawn_only_if_asked_for(
    tmp_path, asked, is_drawn, filters
):
    rows = specimens({("North", "Ash", year): GOOD for year in (2023, 2024)}, n=40)
    standard = '[[standards]]\nproperty = "mor"\nstatistic = "mean"\nminimum = 35.0'
    settings = f'scopes = ["mill"]\n[properties.mor]\nunit = "MPa"\n{asked}\n{standard}'
    page = run(tmp_path, {"a.csv": rows}, settings).page(**filters)
    for part in ("grid", "series"):
        assert "MOR, mean" in section(page, part)
        assert ("5th percentile" in section(page, part)) == is_drawn
    assert "5th percentile" in section(page, "results")
