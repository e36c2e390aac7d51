"""Which specimens survived a proof load, so that their strength is only a lower bound."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from drm.settings.files import FLAGS, FlagCodes

from ..cells.flags import BreakStatus, code_key, code_keys, outcome, says_survived
from ..cells.numbers import rough_numbers
from ..concerns import SheetRows
from ..grid import Mask
from ..layout.headings import Headings
from ..layout.table import FileTable
from ..problems import Remarks
from ..wording import Spot, quoted, quoted_list, setting
from .value_cells import ValueCells

BreakStatuses = NDArray[np.uint8]

_MEASURED_ON_SURVIVORS = ("stiffness", "density")  # kinds that need no break to be measured


def read_outcomes(
    table: FileTable, parts: Sequence[ValueCells], headings: Headings, remarks: Remarks
) -> BreakStatuses:
    """Return each row's `BreakStatus`, from the columns `censored` and `broken`."""
    outcomes = np.zeros(len(table.body), np.uint8)
    kinds = [headings.settings.kind_of(part.property) for part in parts]
    if all(kind in _MEASURED_ON_SURVIVORS for kind in kinds):
        return outcomes
    for flag in (flag for flag in FLAGS if flag in table.extras):
        index = table.extras[flag].at
        in_column = _column_outcomes(table, index, flag, headings, remarks)
        if (in_column == BreakStatus.UNCLEAR).any():
            _refuse_codes(table, flag, in_column == BreakStatus.UNCLEAR, parts[0], remarks)
        differ = (outcomes > 0) & (in_column > 0) & (outcomes != in_column)
        table.body.refuse(remarks, "contradicting-outcomes", differ, table.headings[index])
        outcomes = np.maximum(outcomes, in_column)
    if (outcomes == BreakStatus.SURVIVED).any() and "strength" not in kinds:
        name = parts[kinds.index("other")].property
        remarks.warn(
            "ignored survivors",
            table.spot(),
            f"has survivors of a proof load, but their {name} was taken as measured.",
            f'If it is a strength, write kind = "strength" under [properties.{name}] and run '
            "`drm reread`.",
        )
    return outcomes


def _column_outcomes(
    table: FileTable, index: int, flag: str, headings: Headings, remarks: Remarks
) -> BreakStatuses:
    """Return each row's `BreakStatus` according to one column of flags."""
    body, column, heading = table.body, table.body.columns[index], table.headings[index]
    remarks.understand(flag, f"column {quoted(heading)}")
    codes, spot = headings.codes.get(flag), Spot(body.sheet, None, heading)
    if codes and not headings.columns_called(codes.column, [heading]):
        codes = None
    outcomes = column.by_text(lambda text: outcome(text, flag, codes), np.uint8)
    if flag == "censored":
        return outcomes
    unsaid, survived = outcomes == BreakStatus.NOT_SAID, outcomes == BreakStatus.SURVIVED
    if unsaid.any() and survived.any():
        text = f"is empty in {body.tally(unsaid, 'row')}, whose values were taken as breaks."
        remarks.warn("ignored survivors", spot, text)
    elif unsaid.any() and not unsaid.all():
        remarks.problem("empty-outcome", spot, rows=body.tally(unsaid, "row"))
        broke, blanks = column.distinct(outcomes == BreakStatus.BROKE), column.distinct(unsaid)
        remarks.advise(columns={flag: {"column": heading, "yes": broke, "no": blanks}})
    if codes and codes.no is None and survived.any():
        _check_codes(table, index, codes, survived, remarks)
    return outcomes


def _refuse_codes(
    table: FileTable, flag: str, unclear: Mask, part: ValueCells, remarks: Remarks
) -> None:
    """Refuse a "broken" or "censored" column that has codes of unknown meaning.

    If the column has just two codes, the advice suggests that the code of the boards with the
    higher values marks the survivors.
    """
    index = table.extras[flag].at
    column, heading = table.body.columns[index], table.headings[index]
    codes, first = column.distinct(), int(unclear.argmax())
    spot, example = table.body.spot(first, heading), {"column": heading, "yes": ["CODE"]}
    remarks.problem("unknown-outcome", spot, cell=column[first], example=setting(flag, example))
    if len(codes) != 2 or not part.rows.all():
        return
    values = np.nan_to_num(rough_numbers(part.column())[0], nan=np.inf)  # survivors may have none
    by_code = {code: values[column.by_text(code.__eq__)] for code in codes}
    low, high = sorted(codes, key=lambda code: np.median(by_code[code]))
    if by_code[high].min() >= np.median(by_code[low]):
        yes, no = (low, high) if flag == "broken" else (high, low)
        remarks.advise(columns={flag: {"column": heading, "yes": [yes], "no": [no]}})


def _check_codes(
    table: FileTable, index: int, codes: FlagCodes, survived: Mask, remarks: Remarks
) -> None:
    """Issue a doubt if codes that the settings do not list were taken to mean "survived".

    When the settings list only the codes for a break, every other code marks a survivor. But an
    unlisted code may really mean a break. The doubt is issued if the column uses none of the listed
    codes, or uses more unlisted codes than listed ones.
    """
    column = table.body.columns[index]
    others = [*{code_key(text): text for text in column.take(survived).texts}.values()]
    unknown = [text for text in others if not says_survived(text) and text.upper() != "S"]
    used = code_keys(codes.yes) & {*map(code_key, column.texts)}
    if unknown and (len(others) > max(1, len(used)) or not used):
        remarks.warn(
            "presumed survivors",
            Spot(table.body.sheet, None, table.headings[index]),
            f"{quoted_list(others)} were all taken to mean that the board did not break.",
            "Add any code for a break to yes. If they all mean that it survived",
            layout={"columns": {"broken": codes.model_dump() | {"no": others}}},
            rows=SheetRows(table.body.sheet, table.body.rows[survived]),
        )


def survivors(
    part: ValueCells, outcomes: BreakStatuses, headings: Headings, remarks: Remarks
) -> Mask:
    """Mark the survivors among a property's cells, and refuse contradictory rows."""
    name, column, layout = part.property, part.column(), headings.layout
    kind = headings.settings.kind_of(name)
    if kind != "strength":
        part.grid.refuse(remarks, "bound-of-no-strength", part.bounds, part.heading, property=name)
        if kind != "stiffness" and (outcomes == BreakStatus.SURVIVED).any():
            remarks.understand("measured for survivors too", name)
        return np.zeros(len(column), bool)
    broke, survived = (
        outcomes == BreakStatus.BROKE,
        part.bounds | (outcomes == BreakStatus.SURVIVED),
    )
    part.grid.refuse(remarks, "bound-of-broken-board", part.bounds & broke, part.heading)
    if name in layout.proof:
        presumed = part.empty & ~broke & ~part.untested & ~survived
        _check_marks(part, presumed, remarks)
        survived |= presumed
    elif (unknown := survived & part.empty).any():
        spot = part.grid.spot(int(unknown.argmax()), part.heading)
        rows = part.grid.tally(unknown, "survivor")
        remarks.problem("survivor-without-value", spot, rows=rows, property=name)
    if survived.any() and (lost := broke & part.empty & ~part.untested).any():
        spot = part.grid.spot(int(lost.argmax()), part.heading)
        remarks.problem("break-without-value", spot, rows=part.grid.tally(lost, "broken specimen"))
    return survived


def _check_marks(part: ValueCells, presumed: Mask, remarks: Remarks) -> None:
    """Report texts such as "n/a" that were presumed to mark survivors of the proof load.

    They could also mean "not tested". If all the presumed survivors have the same text, that is a
    warning. If they are written in different ways, the file is refused.
    """
    marks = part.written.distinct(presumed)
    if not any(marks):
        return
    mark = next(filter(None, marks))
    spot = part.grid.spot(int((presumed & part.written.filled).argmax()), part.heading)
    if len(marks) > 1:
        remarks.problem("unclear-survivor-mark", spot, cell=mark)
        remarks.advise(missing=[mark])
    else:
        remarks.warn(
            "presumed survivors",
            spot,
            f"{quoted(mark)} was taken for a survivor of the proof load.",
            "If it means that the board was not tested",
            layout={"missing": [mark]},
            otherwise={"accept": ["presumed survivors"]},
            rows=SheetRows(part.grid.sheet, part.grid.rows[presumed], part.property),
        )
