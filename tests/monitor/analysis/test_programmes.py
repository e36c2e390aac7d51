"""Sampled mills, growing samples, baselines, slides and survivors, from files to listings.

The statistics have their own tests. Here the library, given the same boards, is the judge of what
a run passes to it.
"""

from datetime import date

import numpy as np
import pytest
from scipy import stats

import drm
from drm.domain.keys import PlaceYear
from drm.monitor.analysis.pools import Pool
from drm.monitor.grouping import PoolBatches
from drm.settings import Settings, Standard
from tests.workspace import STANDARD, set_clock

pytestmark = pytest.mark.usefixtures("without_reports")


def drawn(year, mills, each=10, scale=50.0, seed=0):
    """Rounded boards from mills that differ, each of which keeps its level over the years."""
    rng, rows = np.random.default_rng([year, seed]), []
    for mill in mills:
        level = scale * np.exp(0.1 * np.random.default_rng(mill).normal())
        values = (level * rng.weibull(5, each)).round(2)
        rows += [{"year": year, "mill": f"M{mill}", "mor": value} for value in values]
    return rows


def column(years, name):
    return {rows[0]["year"]: [row[name] for row in rows] for rows in years}


@pytest.mark.parametrize(
    ("mills", "declared", "sampled"),
    [(12, "auto", True), (12, "all", False), (6, "auto", False), (6, "sampled", True)],
)
def test_sampled_mills_are_the_clusters_of_the_whole(workspace, mills, declared, sampled):
    years = [drawn(2022 + n, range(n, n + mills), 20) for n in range(3)]
    workspace.configure(f'{STANDARD}scopes = ["all"]\n[sampling]\nmills = "{declared}"')
    workspace.drop("a.csv", *years)
    workspace.run()
    fit = drm.fit(column(years, "mor"), mills=column(years, "mill"), sampling=declared)
    expected = {
        "checks": fit.checks(0.05, 20.0),
        "changes": fit.differences([(2023, 2022), (2024, 2023)], 0.05),
        "trends": fit.trends({"all": {year: year for year in fit.keys}}, 0.05),
    }
    for listing, table in expected.items():
        rows = workspace.list(listing, "--scope", "all")
        assert [row["lower"] for row in rows] == pytest.approx(table["lower"].tolist())
        assert all(("sampled_mills" if sampled else "these_mills") in row["notes"] for row in rows)
    assert workspace.list("checks", "--scope", "mill") == []
    stored = workspace.sql("SELECT DISTINCT mills, sampled FROM v_samples WHERE scope = 'all'")
    assert stored == [{"mills": mills, "sampled": sampled}]
    workspace.drm("verify")


def test_a_mill_that_changed_its_region_is_one_mill_of_the_whole(workspace):
    rows = [row | {"region": "North"} for row in drawn(2024, range(3))]
    rows += [row | {"region": "South"} for row in drawn(2024, [0], seed=1)]
    workspace.drop("a.csv", rows)
    for moves, mills in (("", 4), ('moves = [{ mill = "M0", to_region = "South" }]', 3)):
        workspace.configure(f'scopes = ["all"]\n{moves}\n{STANDARD}')
        workspace.run()
        assert workspace.sql("SELECT mills FROM v_samples ORDER BY run")[-1] == {"mills": mills}


def test_a_plan_is_in_mills_and_fewer_boards_from_each_need_more_mills(workspace):
    workspace.configure(f'{STANDARD}scopes = ["all"]')
    workspace.drop("a.csv", *(drawn(year, range(30)) for year in (2023, 2024)))
    workspace.run()
    [usual], [few] = workspace.list("plan"), workspace.list("plan", "--per-cluster", 2)
    assert (usual["cluster"], usual["per_cluster"], few["per_cluster"]) == ("mill", 10, 2)
    assert few["clusters"] > usual["clusters"] >= usual["pooled"] / 10
    assert usual["estimate"] < usual["proof_level"]
    assert usual["proof_broken"] == pytest.approx(0.2 * usual["proof_specimens"], abs=2)
    assert f"{usual['clusters']} mills of 10" in workspace.drm("plan").out


def test_a_standard_whose_scopes_have_no_data_is_reported(workspace):
    workspace.configure(f'{STANDARD}scopes = ["region"]')
    workspace.drop("a.csv", drawn(2024, [1], 60))
    assert "matches no data" in workspace.run(status=1).text


def append(workspace, rows):
    workspace.drm("ingest", workspace.write("a.csv", rows), "--append")


def looks(workspace):
    return [(row["n"], row["confidence"], row["why"]) for row in workspace.list("history")]


def test_a_growing_sample_is_judged_strictly_until_it_is_complete(workspace):
    workspace.configure(f'scopes = ["mill"]\n{STANDARD}planned = 120')
    for batch in range(2):
        append(workspace, drawn(2025, [1], 60, seed=batch))
        assert "arrive in parts" not in workspace.run().text
    assert looks(workspace) == [(60, 0.995, "first result"), (120, 0.95, "own data, final look")]
    assert [row["planned"] for row in workspace.list("checks")] == [120]


def test_a_short_year_gets_its_final_look_when_it_is_due(workspace):
    workspace.configure(f'scopes = ["mill"]\n{STANDARD}planned = 120\n')
    workspace.drop("a.csv", drawn(2025, [1], 60))
    workspace.run()
    set_clock("2026-07-01")
    workspace.run()
    assert looks(workspace) == [(60, 0.995, "first result"), (60, 0.95, "final look")]
    workspace.drm("verify", 1)
    workspace.drm("verify", 2)


@pytest.mark.parametrize(("today", "final"), [(date(2025, 3, 31), 1), (date(2025, 4, 1), 3)])
def test_a_sample_is_final_once_its_own_place_has_a_later_year_or_it_is_due(today, final):
    keys = [PlaceYear(None, *key) for key in (("A", 2024), ("A", 2025), ("B", 2024), ("C", 2024))]
    samples = {key: [] for key in keys}
    batches = PoolBatches(product=None, property="mor", scope="mill", unit=None, samples=samples)
    pool = Pool.of(batches, Settings.model_validate({"alerts": {"due": "03-31"}}), today)
    assert pool.final == [key for key in keys if key.year == 2024][:final]


def test_planned_auto_is_each_mill_s_usual_number_of_boards(workspace):
    set_clock("2025-09-01")
    workspace.configure(f'scopes = ["mill"]\n{STANDARD}planned = "auto"\n')
    sizes = {1: (40, 320, 500, 325, 200), 2: (60, 60, 60, 60, 58), 3: (0, 0, 0, 0, 70)}
    rows = [
        drawn(year, [mill], n, seed=mill)
        for mill, yearly in sizes.items()
        for year, n in enumerate(yearly, 2021)
    ]
    workspace.drop("a.csv", *rows)

    def planned_and_confidence():
        workspace.run(status=None)
        checks = workspace.list("checks", "--year", 2025)
        return [(row["planned"], row["confidence"]) for row in checks]

    # Mill 1 is far short, mill 2 lacks two boards, and mill 3 is in its first year.
    assert planned_and_confidence() == [(325, 0.995), (60, 0.95), (None, 0.95)]
    set_clock("2026-01-01")
    assert planned_and_confidence() == [(325, 0.95), (60, 0.95), (None, 0.95)]
    workspace.drm("verify", "--all")


@pytest.mark.parametrize("planned", [0, True, 1.5, "360", "usual"])
def test_planned_is_a_count_or_auto(planned):
    with pytest.raises(ValueError, match='as in 360, or "auto"'):
        Standard(property="mor", minimum=20.0, planned=planned)


def test_without_planned_the_looks_are_counted(workspace):
    workspace.configure(f'scopes = ["mill"]\n{STANDARD}')
    said = []
    for batch in range(3):
        append(workspace, drawn(2024, [1], 40, seed=batch))
        said.append("arrive in parts" in workspace.run().text)
    assert said == [False, True, False]
    assert '`planned = "auto"`' in workspace.drm("status").text
    assert [row["looks"] for row in workspace.list("history")] == [1, 2, 3]


def with_baseline(year):
    return 'scopes = ["mill"]\n' + STANDARD.replace('"MPa"', f'"MPa"\nbaseline = {year}')


def test_later_years_are_compared_with_the_baseline(either):
    scales = {2020: 50, 2021: 50, 2022: 50, 2023: 35}
    years = [drawn(year, [1], 200, scale) for year, scale in scales.items()]
    either.configure(with_baseline(2021))
    either.drop("a.csv", *years, drawn(2023, [2], 200))
    either.run()
    level, fallen = either.list("baselines")
    assert [(row["year"], row["previous_year"]) for row in (level, fallen)] == [
        (2022, 2021),
        (2023, 2021),
    ]
    assert (level["verdict"], fallen["verdict"]) == ("inconclusive", "declined")
    [base] = either.list("estimates", "--year", 2021)
    assert fallen["percent"] == pytest.approx(100 * fallen["estimate"] / base["estimate"])
    values = column(years, "mor")
    wilcoxon = stats.mannwhitneyu(values[2022], values[2021]).pvalue
    assert level["rank_p_value"] == pytest.approx(wilcoxon, rel=0.01)
    assert len(either.sql("SELECT percent, rank_p_value FROM v_baselines")) == 2
    assert "Wilcoxon p" in either.drm("baselines").out
    either.drm("verify")


def test_a_baseline_with_no_sample_is_reported(workspace):
    workspace.configure(with_baseline(2012))
    workspace.drop("a.csv", drawn(2024, [1], 60))
    assert "the baseline, 2012, has no sample" in workspace.run().text


def test_a_slide_is_stored_and_a_step_is_none(workspace):
    workspace.configure(f'scopes = ["mill"]\n{STANDARD}')
    slide = [drawn(2010 + n, [1], 400, 60 - 3 * max(n - 3, 0)) for n in range(12)]
    step = [drawn(2010 + n, [2], 400, 60 if n < 6 else 42, seed=1) for n in range(12)]
    workspace.drop("a.csv", *slide, *step)
    workspace.run()
    sliding, stepped = workspace.list("trends")
    assert (sliding["verdict"], stepped["verdict"]) == ("declined", "declined")
    assert sliding["slide"] < -4 * sliding["slide_error"] < 0
    assert sliding["slide_from"] in range(2011, 2016)
    assert stepped["slide"] is stepped["slide_from"] is None


def test_survivors_reach_the_model_as_bounds(either):
    years = [drawn(year, [1], 200) for year in (2023, 2024)]
    survived = np.array([row["mor"] > 38 for row in years[1]])
    values = {year: np.array(given) for year, given in column(years, "mor").items()}
    values[2024][survived] = 38
    loaded = [row | {"mor": ">38"} if row["mor"] > 38 else row for row in years[1]]
    mean = '[[standards]]\nproperty = "mor"\nstatistic = "mean"\nminimum = 30.0'
    either.configure(f'scopes = ["mill"]\n{STANDARD}{mean}')
    either.drop("a.csv", years[0], loaded)
    either.run(status=None)

    quantile, of_mean = either.list("checks", "--year", 2024)
    expected = drm.fit(values, censored={2024: survived}).check(2024, 0.05, 20.0)
    assert (quantile["lower"], quantile["verdict"]) == (pytest.approx(expected.lower), "pass")
    assert (of_mean["estimate"], of_mean["verdict"]) == (None, "inconclusive")
    for past in ([], ["--run", 1]):
        rows = either.list("samples", *past)
        assert [row["broken"] for row in rows] == [200, 200 - survived.sum()]
        assert [row["mean"] is None for row in rows] == [False, True]
    listed = either.list("specimens", "--year", 2024)
    assert [row["censored"] for row in listed] == survived.tolist()
    either.drm("verify")


def test_a_fault_of_the_program_fails_the_run_and_is_no_result(workspace, monkeypatch):
    def broken(*_, **__):
        raise TypeError("a slip")

    monkeypatch.setattr(drm.Fit, "checks", broken)
    workspace.drop("a.csv", drawn(2024, [1], 60))
    assert "a slip" in workspace.run(status=1).err
    assert [run["status"] for run in workspace.list("runs")] == ["failed"]
