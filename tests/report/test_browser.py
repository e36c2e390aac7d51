"""The page in headless Chromium."""

import itertools
import os
import re
import shutil
from contextlib import contextmanager
from datetime import date

import pytest
from playwright.sync_api import sync_playwright

from benchmarks.performance import reports
from tests.report.support import BAD, ODD_FILE, run, specimens
from tests.workspace import Workspace

PHONE, DESKTOP = (360, 740), (1280, 800)
NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
FLAGS = (
    "--disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync"
)
OPEN_ALL = "document.querySelectorAll('details').forEach(part => part.open = true)"
OVERFLOW = "document.documentElement.scrollWidth - document.documentElement.clientWidth"


@pytest.fixture(scope="module")
def browser():
    path = next(filter(None, map(shutil.which, NAMES)), None)
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not on PATH.")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=FLAGS.split())


@contextmanager
def opened(browser, path, size):
    """The page, which must say nothing on the console and ask for nothing but itself."""
    messages, requests = [], []
    with browser.new_context(viewport={"width": size[0], "height": size[1]}, offline=True) as tabs:
        page = tabs.new_page()
        page.on("console", lambda message: messages.append(message.text))
        page.on("pageerror", lambda error: messages.append(str(error)))
        page.on("request", lambda request: requests.append(request.url))
        page.goto(path.as_uri())
        yield page
    assert messages == []
    assert requests == [path.as_uri()]


@pytest.fixture
def paths(programme, decades, odd_names, unevaluated, tmp_path):
    return {
        "programme": programme.write,
        "decades": lambda: decades,
        "odd names": odd_names[1].write,
        "not evaluated": unevaluated.write,
        "no data": lambda: run(tmp_path, {}).write(),
    }


@pytest.mark.parametrize("name", ["programme", "decades", "odd names", "not evaluated", "no data"])
def test_the_page_is_quiet_and_never_scrolls_sideways(browser, paths, name):
    with opened(browser, paths[name](), PHONE) as page:
        page.evaluate(OPEN_ALL)
        for width, height in (PHONE, DESKTOP):
            page.set_viewport_size({"width": width, "height": height})
            assert page.evaluate(OVERFLOW) == 0
        assert page.locator("script").count() == 0


@pytest.mark.parametrize("size", [PHONE, DESKTOP])
def test_the_answer_and_the_worst_incident_are_on_the_first_screen(browser, programme, size):
    with opened(browser, programme.write(), size) as page:
        for selector in (".answer", ".incident h4"):
            box = page.locator(selector).first.bounding_box()
            assert box["y"] + box["height"] <= size[1]


def test_chart_labels_stay_readable_and_apart_on_a_phone(browser, programme):
    with opened(browser, programme.write(), PHONE) as page:
        page.evaluate(OPEN_ALL)
        axes = page.evaluate(
            """[...document.querySelectorAll('svg[role=img]')].map(chart =>
                [...chart.querySelectorAll('text.x')].map(t => t.getBoundingClientRect().toJSON())
            )"""
        )
    assert sum(map(len, axes)) > 50
    for labels in axes:
        labels.sort(key=lambda box: box["left"])
        assert all(box["height"] >= 11 and box["right"] <= PHONE[0] for box in labels)
        assert all(a["right"] < b["left"] for a, b in itertools.pairwise(labels))


def test_a_wide_grid_opens_on_its_newest_year(browser, decades):
    with opened(browser, decades, PHONE) as page:
        page.click("#grid summary")
        for cell in ("thead th:last-child", "tbody th"):
            box = page.locator(f"#grid {cell}").first.bounding_box()
            assert 0 <= box["x"] < box["x"] + box["width"] <= PHONE[0]


def test_names_appear_as_typed(browser, odd_names):
    names, ran = odd_names
    with opened(browser, ran.write(), DESKTOP) as page:
        assert page.title() == "</title><u>R&D</u>, run 1"
        for part in ("evidence", "grid", "series", "places", "results"):
            shown = page.locator(f"#{part}").text_content()
            assert all(f"{name} (<i>Nord</i>)" in shown for name in names)
            assert "<b>2x4</b> &amp;" in shown
        assert ODD_FILE in page.locator("#provenance").text_content()
        assert page.locator("img, u, em").count() == 0


def test_every_link_and_marker_finds_its_target(browser, programme):
    with opened(browser, programme.write(), DESKTOP) as page:
        targets = set(
            page.eval_on_selector_all("[href^='#']", "l => l.map(e => e.getAttribute('href'))")
        )
        assert {"#cross", "#evidence-1", "#incident-1"} <= targets
        assert all(page.locator(target).count() == 1 for target in targets)


def test_the_policy_forbids_every_source_but_the_page(programme):
    policy = re.search('Content-Security-Policy" content="(.*?)"', programme.page())[1]
    assert policy.startswith("default-src 'none';")
    sources = {source for rule in policy.split(";") for source in rule.split()[1:]}
    assert sources == {"'none'", "'unsafe-inline'", "data:"}


def is_visible(locator):
    return locator.evaluate("element => element.checkVisibility()")


def test_print_unfolds_what_needs_action_and_fits_the_paper(browser, tmp_path):
    scales = {("North", f"Mill {n}", 2024): BAD for n in range(12)}
    path = run(tmp_path, {"a.csv": specimens(scales, n=40)}).write()
    with opened(browser, path, (688, 1000)) as page:  # A4 within its margins
        folded = page.locator("#summary .more li").last
        assert not is_visible(folded)
        page.emulate_media(media="print")
        assert is_visible(folded)
        assert page.evaluate(OVERFLOW) == 0


@pytest.fixture(scope="module")
def agency(tmp_path_factory):
    """Thirty simulated mills with three grades. The last year's boards came in a second run."""
    workspace = Workspace(tmp_path_factory.mktemp("agency") / "agency")
    workspace.configure(reports.SETTINGS)
    boards = reports.agency(30, 2025)
    is_new = boards["date"] >= date(2025, 3, 1)
    for name, part in {"earlier.csv": boards[~is_new], "new.csv": boards[is_new]}.items():
        part.to_csv(workspace.inbox / name, index=False)
        workspace.run()
    return workspace


@pytest.mark.slow
@pytest.mark.parametrize("paper", ["A4", "Letter"])
@pytest.mark.parametrize(
    ("options", "most_pages"), [(["--brief"], 2), ([], 4), (["--mill", reports.FAILING_MILL], 4)]
)
def test_an_agency_s_pages_print_on_a_few_sheets(browser, agency, options, most_pages, paper):
    path = agency.folder / f"{len(options)}.html"
    if not path.exists():
        agency.drm("report", "--output", path, *options)
    with opened(browser, path, PHONE) as page:
        assert page.evaluate(OVERFLOW) == 0
        assert 1 <= len(re.findall(rb"/Type /Page\b", page.pdf(format=paper))) <= most_pages
        page.emulate_media(media="print")
        assert is_visible(page.locator(".matrix"))
        assert not any(map(is_visible, page.locator("#closeups, #results").locator("h2").all()))


@pytest.mark.slow
def test_a_cell_leads_to_its_incident_and_that_to_its_charts(browser, agency):
    with opened(browser, agency.folder / "reports/run-2.html", DESKTOP) as page:
        page.locator(".matrix td.fail a").first.click()
        assert reports.FAILING_MILL in page.locator(":target").inner_text()
        page.locator(":target .to-evidence").click()
        assert "weaker than the earlier years" in page.locator(":target figure").first.inner_text()
        page.locator(".lines .to-evidence").first.click()  # of an incident that is folded away
        assert is_visible(page.locator(":target .findings").first)
