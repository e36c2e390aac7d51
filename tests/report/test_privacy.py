"""A page for one place names no other, anywhere in its source."""

from dataclasses import replace
from hashlib import sha256
from html import unescape

import pytest

from tests.report.support import Run, section, text
from tests.workspace import boards

IN_SETTINGS_OR_FILES = ["Newcomer", "Old Flume", "Quarry Bend", ".csv"]
COAST = ["Coast", "Baie", "Rémi", "Stony"]


def named(page, names):
    source = unescape(page).casefold()
    return [name for name in names if name.casefold() in source]


@pytest.mark.parametrize(
    ("filters", "own", "others"),
    [
        ({"mill": "cedar creek"}, ["Cedar Creek"], [*COAST, "Pine Ridge", "PR sawmill"]),
        ({"mill": "Stony Lake"}, ["Stony Lake"], ["North", "Baie", "Cedar", "Pine Ridge"]),
        ({"region": "North"}, ["Cedar Creek", "Pine Ridge", "Region North"], COAST),
        ({"region": "North", "year": 2022}, ["Cedar Creek"], COAST),
        ({"region": "North", "scope": "region"}, ["Region North"], COAST),
        ({"mill": "Nowhere"}, [], [*COAST, "North", "Cedar", "Pine Ridge", "PR sawmill"]),
    ],
)
def test_no_other_place_is_named(programme, filters, own, others):
    others = [*others, *IN_SETTINGS_OR_FILES]
    assert named(programme.page(), others) == others
    page = programme.page(**filters)
    assert named(page, others) == []
    assert named(page, own) == own


def test_the_command_writes_a_page_for_one_mill(workspace):
    workspace.drop("Juniper and Larch.csv", boards(2024, "Juniper"), boards(2024, "Larch", q05=13))
    workspace.drm("run", "--direct")
    workspace.drm("report", "--mill", "Juniper", "--output", "mill.html")
    whole, own = (workspace.folder / name for name in ("reports/run-1.html", "mill.html"))
    assert named(whole.read_text("utf-8"), ["Juniper", "Larch"]) == ["Juniper", "Larch"]
    assert named(own.read_text("utf-8"), ["Juniper", "Larch"]) == ["Juniper"]


def test_notices_are_counted_where_their_text_is_withheld(programme):
    said = text(section(programme.page(mill="Pine Ridge"), "summary"))
    assert "The run refused 1 file" in said
    assert "The run found no data for 1 standard" in said


def test_only_the_hashes_of_own_files_are_given(programme):
    page = programme.page(mill="Cedar Creek")
    for path in (programme.folder / "inbox").iterdir():
        assert (sha256(path.read_bytes()).hexdigest() in page) == ("Cedar" in path.name)


def test_a_reason_that_quotes_another_mill_is_withheld(unevaluated):
    assert "Pine Ridge" in unevaluated.results.pools[0].reason
    page = unevaluated.page(mill="Cedar Creek")
    assert named(page, ["Pine Ridge"]) == []
    assert "Cedar Creek (North), 2024, MOR : no result could be worked out." in text(page)


@pytest.mark.parametrize(
    ("title", "is_kept"),
    [
        ("Simulated programme", True),
        ("Cedar Creek in the North", True),
        ("Cedar Creek and Pine Ridge", False),
        ("Cedar and Stony", False),
        ("PINERIDGE group", False),
        ("baie saint remi", False),
        ("Formerly Old Flume", False),
        ("With PR sawmill", False),
        ("Coast programme", False),
    ],
)
def test_a_title_that_names_another_place_is_dropped(programme, title, is_kept):
    run = programme.results.run
    results = replace(programme.results, run=replace(run, settings=run.settings | {"title": title}))
    assert (title in Run(programme.folder, results).page(mill="Cedar Creek")) == is_kept
