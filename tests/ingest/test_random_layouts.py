"""Known boards in a random layout are read exactly, at once or by the reader's own advice.

`python -m tests.ingest.test_random_layouts COUNT` tries more, and counts what each one needed.
"""

import sys
from collections import Counter

import pytest

from drm.settings import FIELDS
from tests.ingest.forms import following_refusals, layout, pasted_warning
from tests.ingest.random_layouts import Board, RandomFile

# A file cannot show whether its sheets are mills, or which test mode is wanted, so these warn.
CHOICES = ("add to the same sample", "are to be checked")


def boards_of(result):
    for sample in result.samples:
        table = sample.table
        for at, value in enumerate(table.value.tolist()):
            lot = None if table.lot is None else table.lot[at]
            survived = table.censored is not None and bool(table.censored[at])
            yield Board(sample.mill, sample.year, lot, value, survived)


def what_it_needs(file):
    """What it took to read a file, which must then give its boards and nothing else."""
    content = file.content()
    # Without a header, the reader does not guess what a column of names holds.
    names = [field if field in (*FIELDS, "mor") else "" for field in file.fields]
    declared = layout(headings=names) if file.shape == "bare" else {}
    result, settings = following_refusals(content, file.fixed, **declared)
    needed = "a refusal's advice" if settings else "no settings"
    has_choice = (file.shape, file.split_by) == ("sheets", "mill"), "mode" in file.fields
    for about in (about for about, has in zip(CHOICES, has_choice, strict=True) if has):
        if warning := next((w for w in result.warnings if about in str(w)), None):
            settings, needed = pasted_warning(warning, settings), "a warning's advice"
            result, settings = following_refusals(content, file.fixed, **settings)
    assert Counter(boards_of(result)) == Counter(file.boards)
    assert sum(len(entry.rows) for entry in result.account.left_out) == file.others
    return needed


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(200))
def test_any_layout_gives_its_boards(seed):
    assert what_it_needs(RandomFile(seed))


if __name__ == "__main__":
    needs = Counter()
    for seed in range(int(sys.argv[1])):
        try:
            needs[what_it_needs(RandomFile(seed))] += 1
        except AssertionError as error:
            needs["refused without advice" if error.args else "misread"] += 1
            print(seed, error or "misread")
    print(*(f"{count} {need}" for need, count in needs.most_common()), sep="\n")
