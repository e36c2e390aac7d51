"""Read each specimen's moisture in percent, and its width and span in millimetres.

These three are called measures. A measure that cannot be read is left empty with a warning, and is
never a reason to refuse the file. Measures are needed only to adjust values, for example for
moisture, and that adjustment reports each specimen that lacks one.
"""

from functools import partial

import numpy as np

from drm.domain.specimens import MEASURES
from drm.domain.units import MILLIMETRES

from ..cells.decimals import NumberCells, read_numbers
from ..cells.names import heading_key
from ..cells.numbers import Style, bare_numbers
from ..grid import Values
from ..layout.headings import Headings
from ..layout.table import FileTable
from ..problems import Remarks
from ..wording import Spot, quoted


def read_measures(table: FileTable, headings: Headings, remarks: Remarks) -> dict[str, Values]:
    """Return the values of each measure that the table has, with NaN in rows that lack it."""
    by_name = {
        name: _measure(table, name, headings, remarks) for name in MEASURES if name in table.extras
    }
    return {name: values for name, values in by_name.items() if values is not None}


def _measure(table: FileTable, name: str, headings: Headings, remarks: Remarks) -> Values | None:
    """Return one measure's values in percent or millimetres, or None if they cannot be read.

    A warning says why the column, or any of its cells, was not read.
    """
    (index, unit), body = table.extras[name], table.body
    column, heading = body.columns[index], table.headings[index]
    spot, (low, high) = Spot(body.sheet, None, heading), MEASURES[name].plausible
    warn = partial(remarks.warn, "measures")
    scale: float | None = 1.0
    if MEASURES[name].unit != "mm":
        column = bare_numbers(column)
    elif unit is not None:
        scale = MILLIMETRES.get(heading_key(unit) or unit)
    if scale is None:
        warn(spot, f"was not read, as {quoted(unit or '')} is not mm, cm, m, in or ft.")
        return None

    files, scratch = headings.settings.files, Remarks("")
    cells = NumberCells.of(heading, column, body, files.missing)
    values = scale * read_numbers(
        cells,
        lambda median: low <= median * scale <= high,
        set(),
        files.decimal,
        scratch,
    )
    if problem := scratch.first_problem():
        warn(problem.spot, f"{problem.text} The {name} was not read.")
        return None
    positive = values[values > 0]
    if name == "moisture" and len(positive) and positive.max() < 1:
        warn(spot, "was read as a fraction, as a spreadsheet stores percentages.")
        values, positive = values * 100, positive * 100
    if len(positive) and not low <= (median := np.median(positive)) <= high:
        cause = f"was not read, as {median:.4g} {MEASURES[name].unit} is no likely {name}."
        if MEASURES[name].unit == "mm" and unit is None:
            warn(spot, cause, "If it is in inches", layout={"columns": {name: f"{heading} (in)"}})
        else:
            warn(spot, cause)
        return None
    if (bad := (cells.styles == Style.OTHER) | (values <= 0) | (values > 10 * high)).any():
        first = quoted(column[int(bad.argmax())])
        warn(spot, f"gives no {name} in {body.tally(bad, 'row')}, such as {first}.")
        values[bad] = np.nan
    if np.isnan(values).all():
        return None
    remarks.understand(name, f"column {quoted(heading)}, in {unit or MEASURES[name].unit}")
    return values.round(9)
