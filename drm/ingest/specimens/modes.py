"""Find the cells that are empty only because their board had another kind of test."""

from collections.abc import Mapping

import numpy as np

from ..cells.numbers import is_value
from ..grid import Mask
from ..layout.headings import Headings
from ..layout.table import FileTable
from ..layout.unused_columns import unused_columns
from ..layout.vocabulary import other_strength


def in_other_test_mode(
    name: str, has_value: Mapping[str, Mask], table: FileTable, headings: Headings
) -> Mask:
    """Mark the boards that had a kind of test which does not measure the property `name`.

    The empty cells of those boards should not be reported as missing values. A board can be broken
    only once, for example either in bending or in tension. So all rows with a bending strength are
    taken to have had one kind of test, and all rows with a tension strength another. Such a group
    of rows is marked if no row in it has a value for `name`.

    `has_value` maps each property that was read to a mask of the rows that have it. An unread
    column of strengths, such as "Tension", also defines a kind of test.
    """
    strengths = [rows for other, rows in has_value.items() if headings.settings.is_strength(other)]
    strengths += [
        table.body.columns[index].by_shape(is_value)
        for index in unused_columns(table, headings)
        if other_strength(table.headings[index])
    ]
    untested = np.zeros(len(table.body), bool)
    for mode in strengths:
        is_one_of_several = any(
            other is not mode and not (other & mode).any() for other in strengths
        )
        if is_one_of_several and not (has_value[name] & mode).any():
            untested |= mode
    return untested
