"""Two settings for the same thing load, as they always did, but not in silence."""

import re

import pytest

from drm.settings.config import parse
from drm.settings.conflicts import conflicts


def layout(columns, match="a.xlsx", amend=True):
    return (
        f'[[layouts]]\nmatch = "{match}"\namend = {str(amend).lower()}\ncolumns = {{ {columns} }}\n'
    )


@pytest.mark.parametrize("amends", [(True, True), (False, True), (True, False)])
def test_two_product_lines_are_reported_with_the_one_in_use(amends):
    settings = parse(
        layout('product = "Grade"', amend=amends[0]) + layout('product = "Size"', amend=amends[1])
    )
    [warning] = conflicts(settings)
    assert f'Only "{settings.layout_for("a.xlsx").columns["product"]}" is used' in warning
    advised = parse(layout(re.search(r"product = \{.*\}", warning)[0]))
    assert set(advised.layouts[0].columns["product"].join) == {"Grade", "Size"}


def test_an_entry_that_can_never_apply_is_reported():
    text = layout('lot = "Pack"', amend=False) + layout('mill = "Site"', amend=False)
    [warning] = conflicts(parse(text))
    assert "the second is ignored" in warning


@pytest.mark.parametrize(
    "text",
    [
        layout('product = "Grade"') + layout('product = "Grade"'),
        layout('product = "Grade"') + layout('lot = "Pack"'),
        layout('product = "Grade"', match="*.xlsx") + layout('product = "Size"'),
    ],
)
def test_repeats_additions_and_exceptions_are_no_conflict(text):
    assert conflicts(parse(text)) == []
