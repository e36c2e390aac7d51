"""Which specimens survived a proof load, so that their strength is only a lower bound."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from drm.settings.files import FLAGS, FlagCodes

from ..cells.flags import Outcome, code_key, code_keys, outcome, says_survived
from ..cells.numbers import rough_numbers
from ..concerns import Rows
from ..grid import Mask
from ..layout.headings import Headings
from ..layout.table import FileTable
from ..problems import Remarks
from ..wording import Spot, quoted, quoted_list, setting
from .value_cells import ValueCells

Outcomes = NDArray[np.uint8]

_MEASURED_ON_SURVIVORS = ("stiffness", "density")  # kinds that need no break to be measured


def read_outcomes(
    table: FileTable, parts: Sequence[ValueCells], headings: Headings, remarks: Remarks
) -> Outcomes:
    """What the columns `censored` and `broken` say of each row."""
    found = np.zeros(len(table.body), np.uint8)
    kinds = [headings.settings.kind_of(part.property) for part in parts]
    if all(kind in _MEASURED_ON_SURVIVORS for kind in kinds):
        return found
    for flag in (flag for flag in FLAGS if flag in table.extras):
        at = table.extras[flag].at
        said = _said(table, at, flag, headings, remarks)
        if (said == Outcome.UNCLEAR).any():
            _refuse_codes(table, flag, said == Outcome.UNCLEAR, parts[0], remarks)
        differ = (found > 0) & (said > 0) & (found != said)
        table.body.refuse(remarks, "contradicting-outcomes", differ, table.headings[at])
        found = np.maximum(found, said)
    if (found == Outcome.SURVIVED).any() and "strength" not in kinds:
        name = parts[kinds.index("other")].property
        remarks.warn(
            "ignored survivors",
            table.spot(),
            f"has survivors of a proof load, but their {name} was taken as measured.",
            f'If it is a strength, write kind = "strength" under [properties.{name}] and run '
            "`drm reread`.",
        )
    return found


def _said(table: FileTable, at: int, flag: str, headings: Headings, remarks: Remarks) -> Outcomes:
    body, column, heading = table.body, table.body.columns[at], table.headings[at]
    remarks.understand(flag, f"column {quoted(heading)}")
    codes, spot = headings.codes.get(flag), Spot(body.sheet, None, heading)
    if codes and not headings.columns_called(codes.column, [heading]):
        codes = None
    said = column.by_text(lambda text: outcome(text, flag, codes), np.uint8)
    if flag == "censored":
        return said
    unsaid, survived = said == Outcome.NOT_SAID, said == Outcome.SURVIVED
    if unsaid.any() and survived.any():
        text = f"is empty in {body.tally(unsaid, 'row')}, whose values were taken as breaks."
        remarks.warn("ignored survivors", spot, text)
    elif unsaid.any() and not unsaid.all():
        remarks.problem("empty-outcome", spot, rows=body.tally(unsaid, "row"))
        broke, blanks = column.distinct(said == Outcome.BROKE), column.distinct(unsaid)
        remarks.advise(columns={flag: {"column": heading, "yes": broke, "no": blanks}})
    if codes and codes.no is None and survived.any():
        _check_codes(table, at, codes, survived, remarks)
    return said


def _refuse_codes(
    table: FileTable, flag: str, unclear: Mask, part: ValueCells, remarks: Remarks
) -> None:
    """Refuse unknown codes. Of two, the one with the higher values is offered for survivors."""
    at = table.extras[flag].at
    column, heading = table.body.columns[at], table.headings[at]
    codes, first = column.distinct(), int(unclear.argmax())
    spot, example = table.body.spot(first, heading), {"column": heading, "yes": ["CODE"]}
    remarks.problem("unknown-outcome", spot, cell=column[first], example=setting(flag, example))
    if len(codes) != 2 or not part.rows.all():
        return
    values = np.nan_to_num(rough_numbers(part.column())[0], nan=np.inf)  # survivors may have none
    held = {code: values[column.by_text(code.__eq__)] for code in codes}
    low, high = sorted(codes, key=lambda code: np.median(held[code]))
    if held[high].min() >= np.median(held[low]):
        yes, no = (low, high) if flag == "broken" else (high, low)
        remarks.advise(columns={flag: {"column": heading, "yes": [yes], "no": [no]}})


def _check_codes(
    table: FileTable, at: int, codes: FlagCodes, survived: Mask, remarks: Remarks
) -> None:
    """Doubt more codes for survivors than the list has for breaks: one may be a new break."""
    column = table.body.columns[at]
    others = [*{code_key(text): text for text in column.take(survived).texts}.values()]
    unknown = [text for text in others if not says_survived(text) and text.upper() != "S"]
    used = code_keys(codes.yes) & {*map(code_key, column.texts)}
    if unknown and (len(others) > max(1, len(used)) or not used):
        remarks.warn(
            "presumed survivors",
            Spot(table.body.sheet, None, table.headings[at]),
            f"{quoted_list(others)} were all taken to mean that the board did not break.",
            "Add any code for a break to yes. If they all mean that it survived",
            layout={"columns": {"broken": codes.model_dump() | {"no": others}}},
            rows=Rows(table.body.sheet, table.body.rows[survived]),
        )


def survivors(part: ValueCells, outcomes: Outcomes, headings: Headings, remarks: Remarks) -> Mask:
    """The survivors among some cells. Those with an empty cell are to get the proof level."""
    name, column, layout = part.property, part.column(), headings.layout
    kind = headings.settings.kind_of(name)
    if kind != "strength":
        part.grid.refuse(remarks, "bound-of-no-strength", part.bounds, part.heading, property=name)
        if kind != "stiffness" and (outcomes == Outcome.SURVIVED).any():
            remarks.understand("measured for survivors too", name)
        return np.zeros(len(column), bool)
    broke, found = outcomes == Outcome.BROKE, part.bounds | (outcomes == Outcome.SURVIVED)
    part.grid.refuse(remarks, "bound-of-broken-board", part.bounds & broke, part.heading)
    if name in layout.proof:
        presumed = part.empty & ~broke & ~part.untested & ~found
        _check_marks(part, presumed, remarks)
        found |= presumed
    elif (unknown := found & part.empty).any():
        spot = part.grid.spot(int(unknown.argmax()), part.heading)
        rows = part.grid.tally(unknown, "survivor")
        remarks.problem("survivor-without-value", spot, rows=rows, property=name)
    if found.any() and (lost := broke & part.empty & ~part.untested).any():
        spot = part.grid.spot(int(lost.argmax()), part.heading)
        remarks.problem("break-without-value", spot, rows=part.grid.tally(lost, "broken specimen"))
    return found


def _check_marks(part: ValueCells, presumed: Mask, remarks: Remarks) -> None:
    """Cells that are taken for survivors must be alike: "n/a" beside blanks may be untested."""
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
            rows=Rows(part.grid.sheet, part.grid.rows[presumed], part.property),
        )
