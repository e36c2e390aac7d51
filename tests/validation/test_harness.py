"""The simulations' own tools: a wrong truth or a wrong table would void every figure."""

import re
import shutil
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from scipy import stats

from benchmarks.validation import __main__ as command
from benchmarks.validation import document
from benchmarks.validation.checks import Checks
from benchmarks.validation.gain import best_unpooled
from benchmarks.validation.pools import SimulatedPool
from benchmarks.validation.populations import (
    GAMMAS,
    GRADED,
    LOGNORMALS,
    NEW,
    NORMALS,
    WEAK,
    Lots,
    WeakLots,
)
from benchmarks.validation.study import Study

WEIBULL = stats.weibull_min(5, scale=48)


@pytest.mark.parametrize("lots", [None, Lots(10, 0.3), WeakLots(10, 0, 0.05)])
@pytest.mark.parametrize(
    ("population", "cdf"),
    [
        (GAMMAS[0], stats.gamma(6, scale=1.5).cdf),
        (NORMALS[0], stats.norm(18, 2).cdf),
        (LOGNORMALS[0], stats.lognorm(0.28, scale=40).cdf),
        (NEW, WEIBULL.cdf),
        (WEAK, lambda x: 0.94 * WEIBULL.cdf(x) + 0.06 * stats.norm.cdf(x, 15, 2)),
        (GRADED, lambda x: (WEIBULL.cdf(x) - 0.2) / 0.8),
    ],
)
def test_populations_are_what_they_are_called(population, cdf, lots):
    assert cdf(population.truth(0.05)) == pytest.approx(0.05, abs=1e-5)
    one_of_each_lot = population.draw(np.random.default_rng(0), 30_000, lots)[::10]
    assert stats.kstest(one_of_each_lot, cdf).pvalue > 0.001


def test_the_best_unpooled_test_is_the_exact_one_where_that_has_the_same_risk():
    risk = stats.binom.cdf(1, 100, 0.05)
    assert best_unpooled(100, risk, 0.02) == pytest.approx(stats.binom.cdf(1, 100, 0.02))


@pytest.mark.slow
def test_a_study_gives_the_same_figures_in_parallel_and_when_resumed(tmp_path):
    experiments = [Checks(SimulatedPool((NEW, NEW), n)) for n in (60, 70)]
    plain = Study(5).run_all(experiments)
    np.testing.assert_allclose(Study(5, jobs=2, keep=tmp_path).run_all(experiments), plain)
    assert len(list(tmp_path.iterdir())) == 2
    np.testing.assert_allclose(Study(5, keep=tmp_path).run_all(experiments), plain)
    assert not np.allclose(Study(5, seed=1, keep=tmp_path).run_all(experiments), plain)


@pytest.fixture
def simulated_file(tmp_path):
    values = NEW.draw(np.random.default_rng(0), 400)
    pd.DataFrame({"MOR": values, "Site": ["a", "b"] * 200}).to_csv(tmp_path / "x.csv", index=False)
    return tmp_path / "x.csv"


@pytest.fixture
def pages(tmp_path):
    """Copies of the pages, by name."""
    return {page.stem: Path(shutil.copy(page, tmp_path)) for page in command.PAGES}


def texts(pages):
    return {page.stem: page.read_text(encoding="utf-8") for page in pages}


@pytest.mark.slow
def test_the_command_rewrites_the_tables_of_its_parts_and_nothing_else(simulated_file, pages):
    before = texts(command.PAGES)
    real = ["--real", str(simulated_file), "MOR", "Site"]
    into = ["--into", *map(str, pages.values())]
    command.main(["--repetitions", "10", "--parts", "paper", *real, *into])
    after = texts(pages.values())
    assert {name for name in before if after[name] != before[name]} == {"paper", "real"}
    tables = re.compile(r"<!-- (.*?) -->.*?<!-- /\1 -->", re.S)
    assert all(tables.sub("", after[name]) == tables.sub("", before[name]) for name in before)
    assert "| Site a, 8 × 30 |" in after["real"]
    written = {path.stem: pd.read_csv(path) for path in simulated_file.parent.glob("tables/*")}
    assert set(written["real-good-years"]["group"]) == {"Site a", "Site b"}
    assert written["table-4"]["population"].iloc[-1] == "median Monte Carlo error"
    assert texts(command.PAGES) == before


def test_one_row_is_rewritten_without_running_the_others(pages):
    before = texts(pages.values())
    into = ["--into", *map(str, pages.values())]
    command.main(["--repetitions", "10", "--rows", "a lone place of 100", *into])
    old, new = ("".join(text.values()).splitlines() for text in (before, texts(pages.values())))
    (changed,) = [line for line, was in zip(new, old, strict=True) if line != was]
    assert changed.startswith("| change: a lone place of 100 falls 6 MPa |")


def test_a_table_with_no_place_in_a_page_is_a_csv_file_whose_rows_can_be_replaced(pages):
    first = document.table(["pool", "`own`"], [["a, b", 1], ["c", 2]])
    second = document.table(["pool", "`own`"], [["c", "**9**"]])
    document.fill([pages["auto"]], {"new rates": first})
    document.fill([pages["auto"]], {"new rates": second}, merge=True)
    written = pd.read_csv(pages["auto"].parent / "tables" / "new-rates.csv")
    assert written.to_dict("list") == {"pool": ["a, b", "c"], "own": ["1", "9 *"]}


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        (["MOE", "Site"], "has no column 'MOE'"),
        (["Site", "MOR"], "row 2: 'a' is not a positive number"),
        (["MOR", "MOR"], "needs two groups"),
    ],
)
def test_an_unsuitable_file_is_refused_with_its_cause(simulated_file, capsys, columns, message):
    with pytest.raises(SystemExit, match="2"):
        command.main(["--real", str(simulated_file), *columns])
    assert message in capsys.readouterr().err
