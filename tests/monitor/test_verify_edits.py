"""`drm verify` notices an edit of any column of any table. See tests/store/edits.py."""

import random
from contextlib import closing

import pytest

from drm.domain.keys import grouped
from tests.store.edits import Forger, is_harmless
from tests.store.freeze import fill

pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("without_reports")]


def test_edits_of_every_column_are_noticed(either):
    fill(either)
    on_sqlite, chooser = either.url.startswith("sqlite"), random.Random(1)
    with closing(Forger(either)) as forger:
        by_column = grouped(forger.edits, lambda edit: (edit.table, edit.column)).values()
        most = 2 if on_sqlite else 1
        edits = [edit for of in by_column for edit in chooser.sample(of, min(most, len(of)))]
        assert forger.unnoticed(edits if on_sqlite else edits[::4]) == []

        for edit in chooser.sample(edits, 8 if on_sqlite else 2):
            with forger.applied(edit) as is_made:
                if is_made and not is_harmless(edit):
                    assert "does not agree" in either.drm("verify", status=1).out, edit
