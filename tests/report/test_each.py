"""`drm report --each`: a page for every mill or region, under a safe name."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from drm.monitor.analysis import refit as refitting
from drm.monitor.report_names import distinct_stems, file_stem
from tests.workspace import STANDARD, Workspace, boards

MILLS = [("North", "Juniper"), ("North", "../Larch"), ("North", "Tamarack"), ("Coast", "Tamarack")]


@pytest.fixture(scope="module")
def agency(tmp_path_factory):
    workspace = Workspace(tmp_path_factory.mktemp("each") / "agency")
    workspace.drop("a.csv", *(boards(2025, mill, region=region) for region, mill in MILLS))
    workspace.run()
    return workspace


def written(workspace, *arguments):
    """The pages whose paths the command prints, by file name."""
    lines = workspace.drm("report", *arguments).out.splitlines()
    paths = [workspace.folder / line for line in lines]
    assert sorted(paths) == sorted(paths[0].parent.iterdir())
    return {path.name: path.read_text("utf-8") for path in paths}


def names_in(page):
    return set(re.findall("Juniper|Larch|Tamarack|North|Coast", page))


def test_every_mill_gets_a_page_that_names_no_other(agency):
    pages = written(agency, "--each", "mill", "--output", "mills")
    assert {name: names_in(page) for name, page in pages.items()} == {
        "juniper.html": {"Juniper", "North"},
        "larch.html": {"Larch", "North"},
        "tamarack-north.html": {"Tamarack", "North"},
        "tamarack-coast.html": {"Tamarack", "Coast"},
    }
    agency.drm("report", "--mill", "Tamarack", "--region", "North", "--output", "alone.html")
    assert pages["tamarack-north.html"] == (agency.folder / "alone.html").read_text("utf-8")


def test_every_region_gets_a_page_in_the_reports_folder(agency):
    pages = written(agency, "--each", "region", "--brief")
    assert {name: names_in(page) for name, page in pages.items()} == {
        "coast.html": {"Tamarack", "Coast"},
        "north.html": {"Juniper", "Larch", "Tamarack", "North"},
    }
    assert (agency.folder / "reports/run-1-brief-regions/coast.html").exists()


def test_filters_choose_the_mills(agency):
    pages = written(agency, "--each", "mill", "--region", "coast", "--output", "coast")
    assert list(pages) == ["tamarack-coast.html"]


def test_the_pool_is_fitted_once_for_all_the_pages(agency, monkeypatch):
    scopes, refit = [], refitting.refit
    monkeypatch.setattr(refitting, "refit", lambda p: scopes.append(p.pool.scope) or refit(p))
    written(agency, "--each", "mill", "--output", "once")
    assert scopes == ["mill"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--each", "mill", "--output", "mills.xlsx"], "must be a folder"),
        (["--each", "mill", "--output", "drm.toml"], "must be a folder"),
        (["--each", "mill", "--output", "inbox/mills"], "is in the inbox"),
        (["--each", "mill", "--scope", "all"], "No sample that matches names a mill"),
        (["--brief", "--output", "a.xlsx"], "--brief writes a page"),
    ],
)
def test_a_request_that_cannot_be_met_says_why(agency, arguments, message):
    assert message in agency.drm("report", *arguments, status=2).text


def test_mills_get_pages_where_only_the_whole_is_fitted(workspace):
    workspace.configure('scopes = ["all"]\n' + STANDARD)
    workspace.drop("a.csv", boards(2025, "Juniper"), boards(2025, "Larch"))
    workspace.run()
    assert list(written(workspace, "--each", "mill", "--brief")) == ["juniper.html", "larch.html"]


@pytest.mark.parametrize(
    ("name", "stem"),
    [
        ("Baie-Saint-Rémi", "baie-saint-rémi"),
        ("木材", "木材"),
        (r"C:\mills\A*B?", "c-mills-a-b"),
        ("NUL", "nul-report"),
        ("COM¹", "com1-report"),
        ("Acme Ltd. ", "acme-ltd"),
        ("..", "unnamed"),
    ],
)
def test_file_stems(name, stem):
    assert file_stem(name) == stem


@settings(derandomize=True, deadline=None)
@given(st.lists(st.text() | st.text("aA./ßs") | st.text(min_size=120), unique=True, max_size=5))
def test_any_names_give_distinct_files_that_windows_allows(names):
    files = [f"{stem}.html" for stem in distinct_stems(names)]
    assert len({file.casefold() for file in files}) == len(names)
    for file in files:
        assert not re.search(r'[<>:"/\\|?*\x00-\x1f]|^[. -]', file)
        assert not re.match(r"(con|prn|aux|nul|com\d|lpt\d)\.", file, re.IGNORECASE)
        assert len(file.encode()) < 128
