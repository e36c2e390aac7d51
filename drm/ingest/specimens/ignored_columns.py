"""Warn of unread columns that may change what the values mean, such as exclusions or lots.

Each rule is a function that examines one column, and returns whether it issued a warning. The rules
are tried in order until one warns. A warning is a doubt only if ignoring the column could make weak
lumber pass.
"""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from drm.domain.doubts import DOUBTS

from ..cells import flags
from ..cells.names import NAME_FIELDS, heading_key, words_in
from ..cells.numbers import has_mark, is_missing, is_number, is_value, rough_numbers
from ..cells.years import year_of
from ..concerns import SheetRows
from ..grid import Codes, Column, Mask, Values, combined
from ..layout.headings import Headings
from ..layout.table import FileTable
from ..layout.unused_columns import holds_years
from ..layout.vocabulary import PROPERTY, VALUE, may_be_property, names_lots, resembles
from ..problems import Remarks
from ..wording import Spot, quoted, quoted_list
from .grouping import MOST_ROWS, STRICT_SIGNIFICANCE, SUSPECTED_SIGNIFICANCE, anova_p_value

_MOST_KINDS = 12  # a column with more texts holds ids or measurements, and no categories
_FEW = 0.02  # a share of a sample that is too small to change the check of its 5th percentile
_BENDING = re.compile(r"bend|flex|bieg|^b$", re.IGNORECASE)
# The values alone cannot show whether marked boards are survivors or had a kind of test that gives
# higher results. So this advice offers no settings to paste.
_IF_SURVIVORS = "If it marks survivors of a proof load, list its codes under censored in [columns]."
_SIZE = re.compile(r"9+ ?[x×*] ?9+")


@dataclass(frozen=True, eq=False)
class IgnoredColumn:
    """An unread column, with the values and samples of its rows, for the rules to examine.

    Attributes
    ----------
    given
        The fields, such as the mill, that are set for the whole table and so need no column.
    samples, lots
        For each row, an integer that identifies its sample, and one that identifies its lot.
    values
        An array of values for each property. If one of the properties is a strength, it comes
        first.
    """

    table: FileTable
    at: int
    given: Collection[str]
    samples: Codes
    lots: Codes | None
    values: list[Values]
    headings: Headings
    remarks: Remarks

    @property
    def heading(self) -> str:
        return self.table.headings[self.at]

    @property
    def cells(self) -> Column:
        return self.table.body.columns[self.at]

    @cached_property
    def filled(self) -> Mask:
        return ~self.cells.by_shape(is_missing)

    @cached_property
    def groups(self) -> Codes:
        """A code per row, equal for rows of one sample that have the same text in this column."""
        return combined(self.samples, self.cells.text_codes())

    @cached_property
    def kinds(self) -> list[str]:
        """The column's distinct texts if it holds a few categories, and otherwise an empty list."""
        texts = self.cells.distinct() if len({*self.cells.texts[:2000]}) <= _MOST_KINDS else []
        is_measured = any(has_mark(text) and not re.search(r"[.,]0$", text) for text in texts)
        return [] if len(texts) > _MOST_KINDS or is_measured else texts

    @cached_property
    def gives_verdicts(self) -> bool:
        """Whether the column only says pass or fail, which follows from the values anyway."""
        marks, values = self.cells.distinct(self.filled), self.values[0]
        if self.is_like("verdict") or all(map(flags.is_verdict, marks)):
            return True
        no = self.cells.by_text(flags.says_no)
        is_yes_or_no = len(marks) == 2 and no.any() and self.filled.all()
        return bool(is_yes_or_no and values[no].max() <= values[~no].min(initial=np.inf))

    def is_like(self, *roles: str) -> bool:
        return any(resembles(self.heading, role) for role in roles)

    def lacks(self, field: str) -> bool:
        return not self.table.has(field) and field not in self.given

    def many_in_a_sample(self, rows: Mask) -> bool:
        return bool((np.bincount(self.samples, rows) > _FEW * np.bincount(self.samples)).any())

    def splits_values(self, significance: float, trend: Values | None = None) -> bool:
        """Whether any property differs significantly between this column's groups of rows."""
        by_property = (np.where(self.filled, values, np.nan) for values in self.values)
        return any(
            anova_p_value(x, self.samples, self.groups, lots=self.lots, trend=trend)
            < significance / len(self.values)
            for x in by_property
        )

    def report(
        self, name: str, text: str, advice: str, rows: Mask | None = None, **layout: Any
    ) -> bool:
        """Issue a warning about this column, and return True so that a rule can return the result.

        The warning advises the settings in `layout`. If there are none, it advises listing the
        column in skip_columns. `rows` marks the rows that the warning is about, by default all.
        """
        body, skip = self.table.body, {"skip_columns": [self.heading]}
        if not self.heading:  # no setting can name the column
            text += " Give it a heading, if it is to be read."
            is_doubt, layout = name in DOUBTS, {}
            advice, skip = ("If it means nothing", {"accept": [name]}) if is_doubt else ("", {})
        self.remarks.warn(
            name,
            Spot(body.sheet, None, self.heading or f"number {self.at + 1}"),
            text,
            advice,
            layout=layout or skip,
            otherwise=skip if len(layout) == 1 else None,
            rows=SheetRows(body.sheet, body.rows if rows is None else body.rows[rows]),
            every_year=layout.keys() <= {"columns"} and name != "ignored marks",
        )
        return True

    def check(self) -> None:
        any(rule(self) for rule in (_RULES if self.heading else _RULES_FOR_MARKS))


def _upper_bounds(column: IgnoredColumn) -> bool:
    """Warn of cells such as "<" or "less than": those boards may be weaker than their values."""
    is_upper_bound = (
        flags.says_less_than if column.is_like("remark", "status") else flags.is_less_sign
    )
    if not (rows := column.cells.by_shape(is_upper_bound)).any():
        return False
    mark, tally = quoted(column.cells.distinct(rows)[0]), column.table.body.tally(rows, "row")
    text = f"has {mark} in {tally}, so those boards may be weaker than their values."
    advice = "Ask the laboratory for the true values. If the marks are about something else"
    return column.report("ignored marks", text, advice, rows)


def _exclusions(column: IgnoredColumn) -> bool:
    """Warn of rows that this column marks as invalid tests, and that were read anyway.

    The warning is a doubt only if a sample has many such boards, not counting those among the
    weakest 2% of the values. Reading a very weak invalid board by mistake cannot help the lumber to
    pass.
    """
    rows = column.cells.by_shape(flags.says_excluded)
    if flags.says_excluded(column.heading):
        rows |= column.filled & ~column.cells.by_text(flags.says_no) & bool(column.kinds)
    elif column.is_like("valid"):
        rows |= column.cells.by_text(flags.says_no)
    if not rows.any():
        return False
    body, values, kept = column.table.body, column.values[0], column.cells.distinct(~rows)
    helps = rows & ~(values <= np.nanquantile(values, 0.02))
    layout: Mapping[str, Any] = {"where": {column.heading: kept}}
    if not 0 < len(kept) <= _MOST_KINDS:
        layout = {"skip_rows": body.references(rows), "accept": ["skipped rows"]}
    name = "ignored marks" if column.many_in_a_sample(helps) else "excluded rows"
    text = f"seems to exclude {body.tally(rows, 'row')}, which were read like any other."
    return column.report(name, text, "If those tests are invalid", rows, **layout)


def _survivors(column: IgnoredColumn) -> bool:
    """Warn of words in this column, such as "no break", that mark survivors of a proof load.

    The warning is not a doubt, because treating survivors as broken only makes the lumber look
    weaker.
    """
    if not column.table.extras.keys().isdisjoint(("censored", "broken")):
        return False
    rows = column.cells.by_shape(flags.says_survived)
    if column.is_like("status") and len(column.kinds) > 1:
        rows |= column.cells.by_shape(lambda shape: shape.upper() == "S")
    if not rows.any():
        return False
    codes, tally = column.cells.distinct(rows), column.table.body.tally(rows, "row")
    text = f"was ignored, so the {tally} with {quoted_list(codes)} count as broken."
    flag = {"censored": {"column": column.heading, "yes": codes}}
    advice = "If those boards survived a proof load"
    return column.report("ignored survivors", text, advice, _mixed(column) | rows, columns=flag)


def _unknown_marks(column: IgnoredColumn) -> bool:
    """Warn of unexplained marks beside the values, such as "*" or a status of 2."""
    marks = [kind for kind in column.kinds if not is_missing(kind)]
    is_short, is_status = all(len(mark) <= 3 for mark in marks), column.is_like("status")
    if len(column.kinds) < 2 or not marks or not (is_short or is_status):
        return False
    are_ids = len(marks) == len(column.cells) > 2
    if are_ids or column.is_like("operator", "defect") or names_lots(column.heading):
        return False
    codes, is_full = column.cells.text_codes(), column.filled.all()
    rows = codes != np.bincount(codes).argmax() if is_full else column.filled
    is_sparse = column.filled.mean() < 0.5
    is_beside = any(abs(column.at - index) == 1 for index in column.table.value_columns())
    is_named = column.is_like("remark", "product", "size", "test", "mill", "measurement")
    are_two_numbers = len(column.kinds) == 2 and (not column.heading or all(map(is_number, marks)))
    may_qualify = is_status or not any(map(heading_key, marks)) or (is_sparse and is_beside)
    if not (may_qualify or is_named) and (is_sparse or are_two_numbers):
        p_value = anova_p_value(column.values[0], column.samples, rows * 1, lots=column.lots)
        may_qualify = p_value < STRICT_SIGNIFICANCE
    if not (may_qualify or is_sparse or not column.heading):
        return False
    is_doubt = may_qualify and not column.gives_verdicts and column.many_in_a_sample(rows)
    name = "ignored marks" if is_doubt else "ignored column"
    tally = column.table.body.tally(rows, "row")
    text = f"was ignored, but marks {tally} with {quoted_list(column.cells.distinct(rows))}."
    advice = f"Ask the laboratory what that means. {_IF_SURVIVORS} If it changes no value"
    return column.report(name, text, advice, rows)


def _unread_fields(column: IgnoredColumn) -> bool:
    """Warn of a column that seems to give a year, mill, region or product that the table lacks."""
    like = [field for field in NAME_FIELDS if column.lacks(field) and column.is_like(field)]
    if (meaning := column.headings.meaning(column.heading)) and meaning.role in NAME_FIELDS:
        like.insert(0, meaning.role)
    has_years = not column.table.has("year") and holds_years(column.cells)
    if has_years and len({*map(year_of, column.cells.texts[:1000])} - {None}) > 1:
        like.insert(0, "year")
    if not like or column.is_like("defect", "operator", "status"):
        return False
    is_doubt = like[0] == "year" or column.splits_values(SUSPECTED_SIGNIFICANCE)
    text = f"was ignored, but may give the {like[0]}."
    text += " Its boards differ, and were checked as one sample." * is_doubt
    name = "two populations" if is_doubt else "ignored column"
    rows = _mixed(column) if is_doubt else None
    return column.report(name, text, "If it does", rows, columns={like[0]: column.heading})


def _unread_values(column: IgnoredColumn) -> bool:
    """Warn of a column of numbers whose heading resembles a property's."""
    table, headings, heading = column.table, column.headings, column.heading
    if not column.cells.by_shape(is_value).any():
        return False
    meaning, words = headings.meaning(heading), words_in(heading)
    like = [meaning.role] if meaning and meaning.role in headings.properties else []
    like += [
        name
        for name in headings.properties
        if (heading_key(name) in words or (name not in table.roles and column.is_like(name)))
        and may_be_property(heading, headings.unit_in(heading))
    ]
    if like and like[0] not in table.units:
        text = f"was ignored, but may give {like[0]}."
        return column.report("ignored column", text, "If it does", columns={like[0]: heading})
    if like or (meaning and meaning.role == VALUE):
        text = f"was ignored, as {quoted(table.heading([*like, *table.units][0]))} was read."
        return column.report("ignored column", text, "If that is right")
    return False


def _repeated_boards(column: IgnoredColumn) -> bool:
    """Warn of a column that looks like specimen ids, if ids recur with the same values.

    The same boards would then be in the sample twice.
    """
    table, rows = column.table, np.flatnonzero(column.filled[:MOST_ROWS])
    if table.has("specimen") or len(rows) < 4 or column.cells.by_shape(has_mark).any():
        return False
    keys = [table.column(role).text_codes() for role in ("lot", PROPERTY) if table.has(role)]
    boards = combined(*(codes[rows] for codes in (column.groups, *keys)))
    values = combined(
        *(table.body.columns[index].text_codes()[rows] for index in table.value_columns())
    )
    sizes = np.bincount(boards)
    if not 1 < len(sizes) < len(rows) or combined(boards, values).max() >= len(sizes):
        return False
    is_regular = sizes.min() == sizes.max() and values.max() > 1
    if not (column.is_like("specimen") or is_regular):
        return False
    again = np.isin(np.arange(len(table.body)), rows[sizes[boards] > 1])
    name = "repeated boards" if column.many_in_a_sample(again) else "ignored column"
    text = "may be the specimen id, and repeats with the same values, so boards may count twice."
    return column.report(name, text, "If it is", again, columns={"specimen": column.heading})


def _lots(column: IgnoredColumn) -> bool:
    """Warn of a column that is named like a lot, or whose groups of boards have similar values."""
    sizes = np.bincount(column.groups, column.filled)
    rows = column.filled & (sizes[column.groups] > 1)
    if not column.lacks("lot") or rows.sum() < column.filled.sum() / 2 or not rows.any():
        return False
    if names_lots(column.heading) and not column.headings.holds_units(column.cells):
        why = "is named like a lot"
    elif _clusters(column, sizes[sizes > 0], len(np.unique(column.samples[rows]))):
        why = "boards with the same entry in it have similar values"
    else:
        return False
    text = f"was ignored, but {why}. Boards of one lot are alike, so the check may be too sure."
    advice = "If it names the packs or batches that the boards came from"
    return column.report("ignored lots", text, advice, rows, columns={"lot": column.heading})


def _clusters(column: IgnoredColumn, sizes: Codes, samples: int) -> bool:
    """Whether a column seems to hold lots, and the boards' values differ between those lots.

    A column seems to hold lots if each of its texts fills a block of consecutive rows. If the texts
    are scattered instead, they must form many groups of about equal size. `sizes` has the number of
    rows in each group, and `samples` is the number of samples.
    """
    if column.is_like("remark", "defect", "status", "size", "test", "product", "measurement"):
        return False
    is_sorted = any(
        (np.diff(x) >= 0).mean() > 0.9 or (np.diff(x) <= 0).mean() > 0.9 for x in column.values
    )
    groups = column.groups[column.filled]
    returns = np.count_nonzero(np.diff(groups)) + 1 - len(sizes)  # to a label that came before
    in_blocks = returns < (len(groups) - len(sizes)) / 4
    if in_blocks and not is_sorted:
        return len(sizes) >= 3 * samples and column.splits_values(STRICT_SIGNIFICANCE)
    cells = column.cells.take(column.filled)
    if len(sizes) < 5 * samples or sizes.std() > sizes.mean() / 2 or cells.by_shape(has_mark).any():
        return False
    trend = rough_numbers(column.cells)[0] if cells.by_shape(is_number).all() else None
    return column.splits_values(STRICT_SIGNIFICANCE, trend)


def _mixed(column: IgnoredColumn) -> Mask:
    """Mark the rows of those samples in which the column has more than one text."""
    firsts = np.flatnonzero(column.filled)[np.unique(column.groups[column.filled], True)[1]]
    return np.bincount(column.samples[firsts], minlength=len(column.samples))[column.samples] > 1


def _are_close(column: IgnoredColumn) -> bool:
    """Whether a column's largest number is less than 30% above its smallest.

    Such numbers are probably measurements, such as depth or humidity, and not category codes.
    """
    numbers = rough_numbers(column.cells)[0][column.filled]
    return bool(numbers.max() < 1.3 * numbers.min())


def _kinds(column: IgnoredColumn) -> bool:
    """Warn of a column that divides a sample into a few categories, such as test modes or sizes."""
    table, heading = column.table, column.heading
    kinds = [kind for kind in column.kinds if not is_missing(kind)]
    are_sizes = all(map(_SIZE.search, column.cells.take(column.filled).shapes))
    bending = next(filter(_BENDING.search, kinds), "")
    is_mode = column.is_like("test") or len(bending) > 1
    is_named = is_mode or are_sizes or column.is_like("size", "product")
    are_numbers = all(map(is_number, kinds))
    most = _MOST_KINDS if are_sizes else (column.filled.sum() + 1) // 2
    if not 1 < len(kinds) <= most:
        return False
    are_measurements = are_numbers and (
        len(kinds) > 4
        or column.groups.max() + 1 == len(table.body)
        or (not is_named and _are_close(column))
    )
    # Boards with a knot are weaker than the others, but belong to the same population.
    describes_boards = column.is_like("remark", "defect", "operator", "status") or (
        not is_named and any(resembles(kind, "defect") for kind in kinds)
    )
    if are_measurements or describes_boards or column.gives_verdicts:
        return False
    if not (rows := _mixed(column)).any():
        return False
    text = f"has {quoted_list(column.cells.distinct(rows & column.filled))} within one sample"
    differ = (is_named or not are_numbers) and column.splits_values(
        SUSPECTED_SIGNIFICANCE if is_named else STRICT_SIGNIFICANCE
    )
    if not (is_named or differ):
        advice = "If they belong together, and you want no more of this warning"
        return column.report("ignored column", f"{text}, which were checked together.", advice)
    name = "two populations" if differ else "ignored column"
    text += ", and their values differ." if differ else ", which were checked together."
    if is_mode and bending:
        advice = f"If only the rows with {quoted(bending)} are to be checked"
        return column.report(name, text, advice, rows, where={heading: bending})
    if "product" in column.given:  # a column would contradict it
        return column.report(name, text, "Send each in its own file. If they belong together", rows)
    parts = table.joins.get("product") or ([table.roles["product"]] if table.has("product") else [])
    product = {"join": [*(table.headings[index] for index in parts), heading]} if parts else heading
    advice = "If each is a product of its own, to be checked by itself"
    if differ and len(kinds) == 2 and not is_named:
        advice = f"{_IF_SURVIVORS} {advice}"
    return column.report(name, text, advice, rows, columns={"product": product})


_RULES_FOR_MARKS = (_upper_bounds, _exclusions, _survivors, _unknown_marks)
_RULES = (*_RULES_FOR_MARKS, _unread_fields, _unread_values, _repeated_boards, _lots, _kinds)
