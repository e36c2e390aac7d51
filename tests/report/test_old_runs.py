"""The page of a run that an earlier release stored."""

import re

import pytest

from tests.report.support import overview_table, section, sentences
from tests.store.freeze import FORMATS, restore
from tests.workspace import set_clock


@pytest.mark.parametrize("version", ["0001", "0002", "0003"])
def test_an_old_run_has_an_overview_with_every_finding_that_it_lists(workspace, version):
    set_clock("2026-12-31")
    restore(workspace, (FORMATS / f"{version}-sqlite.sql").read_text("utf-8"), None)
    listed = workspace.list("status")
    workspace.drm("report", "--run", listed[0]["run"], "--output", "page.html")
    page = (workspace.folder / "page.html").read_text("utf-8")
    in_full = sentences(section(page, "evidence") + section(page, "passes"))
    for finding in listed:
        assert finding["message"].replace("`", "").split(". ")[0] in in_full
    cells = [cell for row in overview_table(page).values() for cell in row.values()]
    kinds = {finding["kind"] for finding in listed}
    assert any("fail" in cell for cell in cells) == ("fail" in kinds)
    assert set(re.findall('href="#(.*?)"', page)) <= set(re.findall('id="(.*?)"', page))
