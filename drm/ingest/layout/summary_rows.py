"""Which rows sum up other rows.

A word is not enough: a mill may be called "Total", a region "SD", and a remark may say "average".
So the column counts, and whether the row has all that a specimen has, and its arithmetic.
"""

import re
import unicodedata
from collections.abc import Callable
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np

from ..cells.names import heading_key
from ..cells.numbers import MISSING, is_number, rough_number
from ..grid import Codes, Column, Kind, Mask, distinct
from ..problems import Remarks, Spot, quoted
from .headings import PROPERTY, Headings
from .tables import PLACE_FIELDS, Table

Statistic = Callable[[Any], Any]


def _deviation(values: Any) -> Any:
    return np.std(values, ddof=1)


_WORDS: tuple[tuple[str, tuple[Statistic, ...]], ...] = (
    (
        "means?|averages?|avg|moyenne|mittelwert|durchschnitt|promedio|medel(?:varde)?|keskiarvo"
        "|gjennomsnitt|среднее|x ?bar",
        (np.mean,),
    ),
    (
        "(?:sub ?)?totals?|totaux|totalt|sum|summ[ae]|somme|gesamt|yhteensa|итого|summary",
        (np.sum, np.mean, len),
    ),
    ("mediane?", (np.median,)),
    ("minimum", (np.min,)),
    ("maximum", (np.max,)),
    ("count|anzahl|sample size|(?:number|no) of (?:specimens|samples|boards|pieces)", (len,)),
    (
        "(?:standard|std?) ?dev(?:iation)?|standardabweichung|ecart type",
        (_deviation, np.std),
    ),
    (
        "variance|cov|c o v|coeff?(?:icient)? (?:of )?var(?:iation)?|(?:standard|std?) err(?:or)?"
        "|(?:9+ ?(?:th)? ?)?(?:percentile|quantile|fractile|pctl|% ile)|9+ % (?:pe|tl|cl|ci|el)"
        "|(?:characteristic|design) value|skew(?:ness)?|kurtosis|tolerance limit"
        "|confidence (?:limit|interval)",
        (),
    ),
)
# These are also names, or parts of names, so they count only as a whole cell.
_SHORT: dict[str, tuple[Statistic, ...]] = {"n": (len,), "all": (np.mean,), "overall": (np.mean,)}
_SHORT |= dict.fromkeys(("sd", "s d", "std", "s"), (_deviation,))
_SHORT |= {"min": (np.min,), "max": (np.max,)}
_SHORT |= dict.fromkeys(("cv", "se", "range", "9th", "9 %", "p9", "p99"), ())
_SHORT |= dict.fromkeys(("mills", "regions", "lots", "products"), (np.mean,))
_FILLERS = re.compile(r"\b(?:grand|overall|all|of|the|sample|values?|arithmetic|mor|moe)\b|%")
_ANY_WORD = re.compile(rf"(?<![^ ])(?:{'|'.join(words for words, _ in _WORDS)})(?![^ ])")


class Label(NamedTuple):
    plain: bool  # a summary's word and no more
    statistics: tuple[Statistic, ...]


@lru_cache(maxsize=4096)
def _label(shape: str) -> Label | None:
    if len(shape) > 80:
        return None
    bare = unicodedata.normalize("NFKD", shape).casefold().replace("x\u0304", "xbar")
    bare = re.sub("[\u0300-\u036f]", "", bare)
    words = " ".join(re.findall(r"[^\W_]+|%", re.sub(r"\(.*?\)", "", bare) or bare))
    core = " ".join(_FILLERS.sub("", words).split())
    if (short := _SHORT.get(words, _SHORT.get(core))) is not None:
        return Label(False, short)
    if not (found := _ANY_WORD.search(words)):
        return None
    statistics = next(known for pattern, known in _WORDS if re.fullmatch(pattern, found[0]))
    return Label(not _FILLERS.sub("", words.replace(found[0], "")).strip(), statistics)


def summary_rows(table: Table, is_name: Callable[[str, str], bool], remarks: Remarks) -> Mask:
    """`is_name` tells whether a text is a known name of a field."""
    return _Search(table, is_name, remarks).run()


class _Search:
    def __init__(self, table: Table, is_name: Callable[[str, str], bool], remarks: Remarks) -> None:
        self.table, self.body, self.is_name, self.remarks = table, table.body, is_name, remarks
        self.fields = {index: role for role, index in table.roles.items()}
        self.values = table.value_columns()
        self.labelled = [column.by_shape(_label) for column in self.body.columns]
        formulas = (self.body.columns[index].kinds == Kind.AGGREGATE for index in self.values)
        self.found = self.body.count(formulas) > 0

    def run(self) -> Mask:
        doubtful = []
        for index, labelled in enumerate(self.labelled):
            if labelled.any():
                shapes = self.body.columns[index].row_shapes()
                for shape in map(int, np.unique(shapes[labelled])):
                    label = _label(self.body.columns[index].shapes[shape])
                    assert label is not None
                    rows = self._doubtful(index, label, np.flatnonzero(shapes == shape))
                    doubtful += [(index, label, rows)] if len(rows) else []
        while sure := [case for case in doubtful if self._is_summary(*case)]:
            for *_, rows in sure:
                self.found[rows] = True
            doubtful = [case for case in doubtful if not self.found[case[2]].all()]
        for case in doubtful:
            self._report(*case)
        self._closing_rows()
        self._refuse_summary_titles()
        return self.found

    def _closing_rows(self) -> None:
        """Mark summaries at the end whose label is unknown, or that have none."""
        last = len(self.body) - 1
        for index, column in enumerate(self.body.columns):
            if self.found.any() and (self._holds_ids(index) or self.fields.get(index) == "year"):
                words = column.by_shape(lambda shape: re.search(r"[^\W\d]{3}\W*$", shape))
                start = np.flatnonzero(~words).max(initial=-1) + 1
                if start and not (words & ~self.found)[:start].any():
                    self.found[start:] |= self.found[start:].any()
        labels = [c for at, c in enumerate(self.body.columns) if at not in self.values]
        labels = [self.table.column("specimen")] if self.table.has("specimen") else labels
        unnamed = last > 2 and not any(column.filled[last] for column in labels)
        if unnamed and not self.found[last] and self._lacks_something(last):
            self.found[last] = self._adds_up(self.values[0], Label(False, (np.mean, np.sum)), last)

    def _lacks_something(self, row: int) -> bool:
        """Whether a row leaves a column empty that all specimens above it fill."""
        others = [c.filled for at, c in enumerate(self.body.columns) if at not in self.values]
        return any(filled[:row][~self.found[:row]].all() and not filled[row] for filled in others)

    def _refuse_summary_titles(self) -> None:
        """Under a line such as "Averages", rows that look like specimens are none."""
        cells = self.body.count(c.filled & (c.kinds != Kind.MERGED) for c in self.body.columns)
        valued = self.table.valued(self.body)
        opens = np.append(~self.found[1:] & valued[1:], False)
        cause = "seems to open a summary, whose rows would be read as specimens. Remove it."
        self.body.refuse(
            self.remarks, self.found & (cells == 1) & ~valued & opens, None, lambda _: cause
        )

    @cached_property
    def places(self) -> dict[int, Codes]:
        """The columns that say to which sample a row belongs, as codes."""
        roles = [role for role in (*PLACE_FIELDS, PROPERTY) if self.table.has(role)]
        columns = {self.table.roles[role]: self.table.column(role) for role in roles}
        return {at: distinct(column.texts)[0][column.codes] for at, column in columns.items()}

    @cached_property
    def plain_rows(self) -> Mask:
        """The rows that no summary's word marks, outside remarks."""
        marked = (rows for at, rows in enumerate(self.labelled) if not self._is_remark(at))
        return self.body.count(marked) == 0

    @cached_property
    def complete(self) -> Mask:
        columns = [self.body.columns[index] for index in self.places]
        most = 0.9 * self.plain_rows.sum()
        needed = [column for column in columns if column.filled[self.plain_rows].sum() > most]
        return self.body.count(~column.filled for column in needed) == 0

    def _is_remark(self, index: int) -> bool:
        return index not in self.fields and index > min(self.values)

    def _doubtful(self, index: int, label: Label, rows: Codes) -> Codes:
        """Mark those of one label's rows that are summaries; return those that may be."""
        field, column = self.fields.get(index), self.body.columns[index]
        if field == "year":
            self.found[rows] = True
            return rows[:0]
        if field and self.is_name(field, column[rows[0]]):
            return rows[:0]
        whole = rows[self.complete[rows]]
        if self._holds_ids(index) and len(rows) <= len(column) / 2:
            if label.plain or column[rows[0]].casefold().strip(".:") in ("min", "max"):
                self.found[rows] = True
                return rows[:0]
        elif field and self._neighbours(whole):
            return rows[:0]
        if field is None and self.table.has("specimen"):
            whole = whole[~self.table.column("specimen").filled[whole]]
        if self._is_remark(index) and not (label.plain or len(column[rows[0]]) < 8):
            return rows[:0]
        if field in PLACE_FIELDS and not label.plain:  # may be a name, in a row that lacks another
            return rows
        if label.plain or not self._is_remark(index):
            self.found[rows[~self.complete[rows]]] = True
        return whole[:0] if index in self.values or self._neighbours(whole) else whole

    def _holds_ids(self, index: int) -> bool:
        if index in self.fields or self._is_remark(index):
            return self.fields.get(index) == "specimen"
        numbered = self.body.columns[index].by_shape(lambda shape: "9" in shape)
        return bool(self.plain_rows.any() and numbered[self.plain_rows].mean() > 0.9)

    def _neighbours(self, rows: Codes) -> bool:
        """Whether two of these rows follow each other in one sample, as only specimens do."""
        pairs = rows[:-1][np.diff(rows) == 1]
        for codes in self.places.values():
            pairs = pairs[codes[pairs] == codes[pairs + 1]]
        return len(pairs) > 0

    def _is_summary(self, index: int, label: Label, rows: Codes) -> bool:
        # A remark may point out the weakest board, and another board may tie with it.
        points_out = self._is_remark(index) and label.statistics in ((np.min,), (np.max,))
        if not points_out and all(self._adds_up(index, label, row) for row in rows[:3]):
            return True
        if self._is_remark(index):
            return False
        ends_table = rows[0] > 0 and self.labelled[index][rows[0] :].all()
        if self._continues_summary(index, label, rows, bool(ends_table)):
            return True
        no_remark = index in self.fields or not self.table.headings[index]
        return bool(label.plain and ends_table and (no_remark or self._lacks_something(rows[0])))

    def _continues_summary(self, index: int, label: Label, rows: Codes, ends_table: bool) -> bool:
        """Whether these rows adjoin summaries, and cannot be a mill's last or first specimen."""
        beside = np.pad(self.found & self.labelled[index], 1)
        after, before = beside[rows], beside[rows + 2]
        text = self.body.columns[index][rows[0]]
        may_be_name = index in self.fields and not label.plain and self.complete[rows].all()
        if may_be_name or len(text) == 1 or any(map(str.isdigit, text)):
            return bool(after.all() and (ends_table or not label.statistics))
        return bool((after | before).all())

    def _adds_up(self, index: int, label: Label, row: int) -> bool:
        """Whether the row holds the statistic that it names, of some group of rows above it."""
        above = np.flatnonzero(~self.labelled[index][:row] & ~self.found[:row])[-50_000:]
        if len(above) < 2 or not label.statistics:
            return False
        breaks = np.flatnonzero(np.diff(above) > 1)
        block = above >= (above[breaks[-1] + 1] if len(breaks) else 0)
        same = np.ones(len(above), bool)
        for at, codes in self.places.items():
            same &= (codes[above] == codes[row]) | (at == index or not self.body.columns[at][row])
        for at in self.values:
            column = self.body.columns[at]
            stated, step = rough_number(column[row])
            for group in (block, same, block & same, np.ones(len(above), bool)):
                values = column.take(above[group]).by_text(lambda t: rough_number(t)[0], float)
                values = values[np.abs(values) < 1e100]
                if len(values) > 1 and any(
                    abs(statistic(values) - stated) <= step * 0.51 + 1e-9 * abs(stated)
                    for statistic in label.statistics
                ):
                    return True
        return False

    def _report(self, index: int, label: Label, rows: Codes) -> None:
        """Speak of a label that could not be told from a name."""
        field, text = self.fields.get(index), quoted(self.body.columns[index][rows[0]])
        spot = self.body.spot(rows[0], self.table.headings[index] or None)
        has_value = any(is_number(self.body.columns[at][rows[0]]) for at in self.values)
        is_stray_word = len(rows) == 1 and bool(re.fullmatch(r'"\D{3,}"', text))
        if label.plain and field in ("product", "region", "mill"):
            self.remarks.problem(
                spot,
                f"{text} may be a summary row or a {field}. Remove the row, or keep the name "
                f"with {text} = {text} under [aliases.{field}].",
            )
        elif has_value and not self._is_remark(index) and (label.plain or is_stray_word):
            self.remarks.warn(
                spot, f"the row with {text} was read as a specimen. If it is a summary, remove it."
            )


_COUNT = re.compile(r"n|count|anzahl|samplesize|(?:number|no)of(?:specimens|samples|boards|pieces)")


def refuse_odd_rows(table: Table, summaries: Mask, remarks: Remarks) -> None:
    """Rows with an id unlike the others, which follow a summary or close the table apart."""
    body, values = table.body, table.value_columns()
    rest = table.valued(body) & ~summaries
    unassigned = [at for at in range(min(values)) if at not in table.roles.values()]
    index = table.roles["specimen"] if table.has("specimen") else next(iter(unassigned), None)
    if index is None or not rest.any():
        return
    column = body.columns[index]
    usual = rest & _usual_ids(column, rest)
    odd = rest & ~usual
    if not odd.any() or usual.sum() < odd.sum():
        return

    def since_last_usual(marked: Mask) -> Mask:
        positions = np.arange(len(body))
        last = [np.maximum.accumulate(np.where(rows, positions, -1)) for rows in (marked, usual)]
        return last[0] > last[1]

    closing = np.arange(len(body)) > np.flatnonzero(usual)[-1]
    apart = since_last_usual(np.diff(body.rows, prepend=body.rows[0]) > 1)
    if table.has("specimen"):
        apart |= column.by_shape(lambda shape: "9" not in shape and shape.casefold() not in MISSING)
    body.refuse(
        remarks,
        odd & (since_last_usual(summaries) | (closing & apart)),
        table.headings[index] or None,
        lambda at: (
            f"{quoted(column[at]) if column[at] else 'a row without an id'} may be a summary or a "
            "specimen. Remove the row, or give it an id like those above."
        ),
    )


def _usual_ids(column: Column, rows: Mask) -> Mask:
    """Numbered ids that are built like the first one, or like two others."""
    patterns = [re.sub("9+", "9", shape) for shape in column.shapes]
    names, codes = np.unique(np.array(patterns, object), return_inverse=True)
    codes = codes[column.row_shapes()]
    common = np.bincount(codes[rows], minlength=len(names)) >= 3
    common[codes[rows.argmax()]] = True
    return (common & np.array(["9" in name for name in names]))[codes]


def refuse_counts(table: Table, headings: Headings, remarks: Remarks) -> None:
    """A table with a column "n" has a row for each sample, unless that only numbers the rows."""
    for index, heading in enumerate(table.headings):
        if index in table.roles.values() or not _COUNT.fullmatch(heading_key(heading)):
            continue
        column = table.body.columns[index]
        whole = column.by_shape(lambda shape: re.fullmatch("9{1,6}", shape))
        if headings.is_skipped(heading) or table.has("specimen") or not whole.all():
            continue
        counts = column.by_text(int, int)
        if counts.min() > 1 and not (len(counts) > 2 and (np.diff(counts) == 1).all()):
            remarks.problem(
                Spot(table.body.sheet, table.header_row, heading),
                "suggests that each row sums up several specimens. Remove this table or, if its "
                "rows are specimens, name the column in files.skip_columns.",
            )
