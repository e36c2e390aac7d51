"""The overview: its table of mills by products, what is new, and a failure's life cycle."""

import re

import openpyxl
import pytest

from drm.report.overview import plain_table
from tests.report.support import (
    BAD,
    GOOD,
    headline,
    overview_table,
    run,
    section,
    sentences,
    specimens,
)
from tests.workspace import STANDARD, Workspace, boards, set_clock

STIFFNESS = '[[standards]]\nproperty = "moe"\nstatistic = "mean"\nminimum = 10.0\n'


def written(workspace, *options):
    workspace.drm("report", "--output", "page.html", *options)
    return (workspace.folder / "page.html").read_text("utf-8")


def brief(workspace, *options):
    return written(workspace, "--brief", *options)


def states(page):
    """The table without its signs and margins."""
    return {
        label: [" ".join(re.findall(r"\b[a-z]+", cell)) for cell in row.values()]
        for label, row in overview_table(page).items()
    }


def news(page):
    return sentences(re.search('<div class="news">.*?</div>', page, re.DOTALL)[0])


@pytest.fixture(scope="module")
def company(tmp_path_factory):
    """Elm's studs are too weak and Ash's beams not stiff enough. Only Ash makes beams."""
    workspace = Workspace(tmp_path_factory.mktemp("company") / "company")
    workspace.configure('scopes = ["mill"]\n' + STANDARD + STIFFNESS)
    made = [("Ash", "Stud", 26, 14), ("Elm", "Stud", 13, 14.5), ("Ash", "Beam", 30, 8)]
    rows = [
        row | {"moe": stiffness + (-1, 0, 1)[number % 3]}
        for mill, product, q05, stiffness in made
        for number, row in enumerate(boards(2025, mill, q05, product=product))
    ]
    workspace.drop("a.csv", rows)
    workspace.run()
    return workspace


def test_a_cell_has_the_state_and_margin_of_the_product_s_worst_property(company):
    table = overview_table(brief(company))
    assert table["Ash"]["Beam"] == "✕ fail −20% MOE"
    assert table["Elm"]["Beam"] == ""
    for mill, state, margin in (("Ash", "✓ pass", 26 / 20 - 1), ("Elm", "✕ fail", 13 / 20 - 1)):
        percent = re.fullmatch(rf"{state} (.\d+)% MOR", table[mill]["Stud"])[1]
        assert int(percent.replace("−", "-")) == pytest.approx(100 * margin, abs=4)


def test_one_mill_s_table_has_products_by_properties(company):
    page = brief(company, "--mill", "Ash")
    assert states(page) == {"Beam": ["fail", "pass"], "Stud": ["pass", "pass"]}
    assert overview_table(page)["Stud"]["MOE"] == "✓ pass +40%"


def test_the_brief_page_is_the_overview_alone(company):
    page, whole = brief(company), written(company)
    assert re.findall('<section id="(.*?)"', page) == ["summary"]
    overview = sentences(section(whole, "summary")).replace(" See the evidence", "")
    assert sentences(section(page, "summary")) == overview
    assert set(re.findall('href="#(.*?)"', page)) <= set(re.findall('id="(.*?)"', page))


def test_mills_are_listed_under_their_regions_and_a_late_one_is_no_pass(programme):
    assert list(states(programme.page()).items())[1:] == [
        ("Region Coast", ["partial"]),
        ("Baie-Saint-Rémi", ["pass"]),
        ("Stony Lake", ["missing"]),
        ("Region North", ["fail"]),
        ("Cedar Creek", ["fail"]),
        ("Pine Ridge", ["pass"]),
    ]


def test_the_plain_table_has_the_worst_mill_first(tmp_path):
    scales = {("North", "Ash", 2024): GOOD, ("Coast", "R&D", 2024): BAD}
    results = run(tmp_path, {"a.csv": specimens(scales)}, 'scopes = ["mill"]\n' + STANDARD).results
    worst, best = plain_table(results)
    assert (worst["Place"], best["Place"]) == ("R&D (Coast)", "Ash (North)")
    assert re.fullmatch(r"✕ fail −\d\d%", worst["MOR"])
    assert plain_table(run(tmp_path / "empty", {}).results) == []


def test_a_region_with_one_mill_is_not_repeated(workspace):
    workspace.drop("a.csv", boards(2025, "Ash", 32, region="North"))
    workspace.run()
    assert states(brief(workspace)) == {"Ash (North)": ["pass"]}


def test_a_pass_that_does_not_count_is_no_pass_at_any_scope(workspace):
    weakest_left_out = [
        row | {"mor": ""} if row["mor"] < 33 else row for row in boards(2025, "Ash")
    ]
    workspace.drop("a.csv", weakest_left_out, boards(2025, "Elm"))
    workspace.run()
    assert states(brief(workspace)) == {"All boards": ["doubt"], "Ash": ["doubt"], "Elm": ["pass"]}


def test_an_open_failure_outlasts_a_later_inconclusive_year(workspace):
    workspace.configure('scopes = ["mill"]\n' + STANDARD)
    workspace.drop("a.csv", boards(2024, "Ash", 13), boards(2025, "Ash", 21), boards(2025, "Elm"))
    workspace.run()
    assert re.fullmatch(r"✕ fail −3\d% 2024", overview_table(brief(workspace))["Ash"]["MOR"])


def test_a_fall_that_still_passes_is_a_pass_with_an_arrow(workspace):
    workspace.drop("a.csv", boards(2024, "Ash", 40, n=300), boards(2025, "Ash", 28, n=300))
    workspace.run()
    page = brief(workspace)
    assert overview_table(page)["Ash"]["MOR"].startswith("✓ pass ▼ +")
    assert "Ash has declined" in sentences(page).partition("To watch")[2]


def test_what_is_new_since_the_previous_run(workspace):
    workspace.configure('scopes = ["mill"]\n' + STANDARD)
    mills = {"Juniper": 13, "Larch": 26, "Tamarack": 12}
    workspace.drop("2024.csv", *(boards(2024, mill, q05) for mill, q05 in mills.items()))
    workspace.run()
    assert "Since run" not in brief(workspace)
    set_clock("2026-03-09")
    workspace.drop("2025.csv", boards(2025, "Juniper", 27), boards(2025, "Larch", 13))
    workspace.run()

    page = brief(workspace)
    assert news(page).startswith("Since run 1, of 2026-03-02 New Larch fails")
    assert re.search("Changed Juniper, 2025, MOR: passes again", news(page))
    assert "New boards arrived from Juniper and Larch." in news(page)
    assert "Tamarack fails" not in news(page)
    assert re.search("Tamarack fails.*?First reported on 2026-03-02", sentences(page))
    for mill in mills:
        assert set(re.findall("|".join(mills), brief(workspace, "--mill", mill))) == {mill}
    assert "passes again" in news(brief(workspace, "--mill", "Juniper"))

    workspace.run()
    assert news(brief(workspace)) == "Since run 2, of 2026-03-09 There is no new finding."


def test_a_failure_is_followed_to_its_requalification(workspace):
    def batch(day, q05, n):
        set_clock(day)
        workspace.drop(f"{day}.csv", boards(2026, "Ash", q05, n=n, date=day))
        workspace.run()

    batch("2026-03-02", 13, 120)
    set_clock("2026-03-10")
    workspace.drm("resolve", "--fixed-on", "2026-03-05", "--reason", "The kiln at Elm", "--by", "Q")
    batch("2026-03-20", 30, 20)
    page = written(workspace)
    assert states(page) == {"Ash": ["resolved"]}
    assert "20 boards have been tested since the fix" in sentences(section(page, "summary"))

    batch("2026-04-20", 31, 150)
    page = written(workspace, "--mill", "Ash")
    assert headline(page).startswith("Every check in this selection passes.")
    assert overview_table(page)["Ash"]["MOR"].startswith("✓ requalified +")
    assert "The 170 boards tested since the fix on 2026-03-05 pass." in sentences(page)
    assert re.search("2026-03-05 170 .* requalified on", sentences(section(page, "retests")))
    assert "kiln" not in page

    workspace.drm("report", "--output", "book.xlsx")
    headings, *rows = openpyxl.load_workbook(workspace.folder / "book.xlsx")["Retests"].values
    retest = dict(zip(headings, rows[0], strict=True))
    assert (retest["n"], retest["verdict"], retest["fixed_on"]) == (170, "pass", "2026-03-05")


def test_a_mill_keeps_its_last_verdict_until_the_new_year_is_due(workspace):
    workspace.configure('scopes = ["mill"]\n' + STANDARD)
    last_year = (boards(2024, mill, 30) for mill in ("Ash", "Elm", "Oak"))
    workspace.drop("a.csv", *last_year, boards(2025, "Ash", 30))
    workspace.run()
    page = brief(workspace)
    assert "Each place in 2024" in sentences(page)
    assert re.fullmatch(r"✓ pass \+\d+% 2025", overview_table(page)["Ash"]["MOR"])
    assert states(page)["Elm"] == ["pass"]
    set_clock("2026-08-01")
    workspace.run()
    assert states(brief(workspace))["Elm"] == ["missing"]
