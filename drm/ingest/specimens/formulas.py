"""Values that are computed from a load and dimensions. Nothing is evaluated as code."""

import numpy as np

from drm.settings.files import Formula

from ..cells.decimals import NumberCells, read_numbers
from ..cells.numbers import Style, bare_numbers
from ..grid import Mask, Values
from ..layout.headings import Headings
from ..layout.table import FileTable
from ..problems import Remarks
from ..wording import quoted


def computed(
    formula: Formula, label: str, table: FileTable, rows: Mask, headings: Headings, remarks: Remarks
) -> Values:
    """Return the result of a formula for each of these rows, or NaN where an input is empty.

    The calculation for one row is also recorded under `label`, as an example for a dry run to
    print.
    """
    body, files = table.body.take(rows), headings.settings.files
    cells: dict[str, NumberCells] = {}
    for name in formula.parts:
        matching = headings.columns_called(name, table.headings)
        if len(matching) != 1:
            purpose = (
                f"the formula for the {label} needs exactly once. If the formula is for other "
                "files, move it into an entry of [[layouts]] for them"
            )
            table.refuse_missing_column(name, purpose, remarks)
            return np.full(len(body), np.nan)
        column = bare_numbers(body.columns[matching[0]])
        cells[name] = NumberCells.of(table.headings[matching[0]], column, body, files.missing)
        are_words = cells[name].styles == Style.OTHER
        body.refuse(remarks, "not-a-number", are_words, cells[name].heading, cell=column, hint="")
    marks = {mark for part in cells.values() for mark in part.marks()}
    parts = {
        n: read_numbers(c, lambda _: True, marks, files.decimal, remarks) for n, c in cells.items()
    }
    for name in formula.over:
        body.refuse(remarks, "division-by-zero", parts[name] == 0, cells[name].heading)
    with np.errstate(all="ignore"):
        values = formula.factor * np.prod([parts[name] for name in formula.times], axis=0)
        values = values / np.prod([parts[name] for name in formula.over], axis=0)
    if (known := np.isfinite(values)).any():
        index = int(known.argmax())
        in_words = _written(formula, {name: quoted(part.heading) for name, part in cells.items()})
        in_numbers = _written(formula, {name: f"{part[index]:.6g}" for name, part in parts.items()})
        worked = f"{in_numbers} = {values[index]:.5g} {formula.unit or ''}".rstrip()
        remarks.understand(label, f"{in_words}, as in {body.spot(index)}: {worked}")
    return np.where(known, values, np.nan)


def _written(formula: Formula, parts: dict[str, str]) -> str:
    times = " × ".join([f"{formula.factor:g}", *(parts[name] for name in formula.times)])
    over = " × ".join(parts[name] for name in formula.over)
    return f"{times} / ({over})" if over else times
