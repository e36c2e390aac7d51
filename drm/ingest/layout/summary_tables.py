"""Skip the tables that only hold statistics of the file's other tables."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import cache

import numpy as np

from ..cells.names import words_in
from ..cells.numbers import is_value
from ..grid import Codes
from ..problems import Remarks
from ..wording import Spot, setting
from .headings import Headings
from .statistics import SPREAD, Numbers, Statistics
from .summary_words import Statistic, summary_word
from .table import PLACE_FIELDS, FileTable
from .wide import has_replicates

_Parser = Callable[[FileTable, str], Numbers]  # the numbers that a table has for a role

_MOST_STATISTICS, _MOST_MEANS, _MOST_COMPARED = 20, 500, 60
_NAMED = re.compile(
    r"summary|summaries|overview|statisti\w+|stats|pivot\w*|means|averages|totals|zusammenfassung"
    r"|limite?s|requirements|specifications?|specs|grenzwerte|sollwerte|anforderungen|exigences"
)


def without_summaries(
    tables: Sequence[FileTable], remarks: Remarks, keep_rows: Sequence[int | str] | None
) -> list[FileTable]:
    """Remove the tables that summarise others, judged by their numbers or their sheet's name.

    A table is always kept if it has numbered specimen ids, or if `keep_rows` names one of its rows.
    """
    if len(tables) < 2:
        return [*tables]
    numbers, kept = cache(lambda table, role: Numbers.of(table.column(role))), [*tables]
    doubtful = [t for t in tables if not _has_ids(t) and not t.body.named(keep_rows).any()]

    def skip(table: FileTable, reason: str) -> None:
        kept.remove(table)
        table.leave_out(table.valued(table.body), reason, remarks)
        remarks.drop_warnings(table.body.sheet, {*table.body.rows.tolist()})

    for table in doubtful:
        if _sums_up(table, [t for t in tables if t is not table][:_MOST_COMPARED], numbers):
            skip(table, "statistics of another table")
            text = "skipped this table, which holds statistics of another."
            remarks.warn("summary rows", Spot(table.body.sheet, table.header_row), text)
    named = [table for table in doubtful if table in kept and _is_named_summary(table)]
    for table in named if len(named) < len(kept) else ():
        skip(table, "the sheet is named like a summary")
        keep = setting("keep_rows", [table.body.reference(0)])
        why = f"it is named like a summary, or limits. To read it, write {keep} under [[layouts]]"
        rows = np.flatnonzero(table.valued(table.body))
        may_be_boards = len(rows) > 2 and not _has_labels(table, rows)
        ignore_sheet(table.body.sheet or "", why, remarks, may_be_boards=may_be_boards)
    return kept


def ignore_sheet(sheet: str, why: str, remarks: Remarks, *, may_be_boards: bool = False) -> None:
    """Warn that a sheet with numbers was not read. With `may_be_boards`, the warning is a doubt."""
    remarks.understand("ignored sheets", f'"{sheet}"')
    name, text = "skipped rows" if may_be_boards else "ignored sheets", f"was ignored, as {why}."
    remarks.warn(name, Spot(sheet), text, "If it holds no boards", layout={"skip_sheets": [sheet]})


def _is_named_summary(table: FileTable) -> bool:
    return any(map(_NAMED.fullmatch, words_in(table.body.sheet or "")))


def _has_ids(table: FileTable) -> bool:
    """Whether most rows have a numbered specimen id."""
    if not table.has("specimen"):
        return False
    return bool(table.column("specimen").by_shape(lambda shape: "9" in shape).mean() >= 0.5)


def _sums_up(table: FileTable, others: list[FileTable], numbers: _Parser) -> bool:
    """Whether a table only summarises the boards of the `others` tables.

    That is so if `table` has rows that hold the mean and the standard deviation of those boards. It
    is also so if each row of `table` is the mean of one group of those boards, such as one mill's.
    """
    rows = np.flatnonzero(table.valued(table.body))[: _MOST_MEANS + 1].tolist()
    if not 2 <= len(rows) <= _MOST_MEANS:
        return False
    for role in table.units:
        sources = [other for other in others if role in other.units and len(other.body)]
        if not sources:
            continue
        table_numbers, columns = numbers(table, role), [numbers(other, role) for other in sources]
        if len(rows) <= _MOST_STATISTICS and _has_labels(table, np.array(rows)):
            values = [column.values[~np.isnan(column.values)] for column in columns]
            for group in (
                Statistics(x, columns[0].usual_step) for x in (*values, np.concatenate(values))
            ):
                matching = [group.matched_by(table_numbers, row) for row in rows]
                pair = Statistic.MEAN | Statistic.DEVIATION
                both = all(any(statistic in holds for holds in matching) for statistic in pair)
                if group.size > 2 and both and 2 * sum(map(bool, matching)) >= len(rows):
                    return True
        groups = ((row, _named_groups(table, row, sources, columns)) for row in rows)
        if all(
            any(Statistic.MEAN in g.matched_by(table_numbers, row) for g in named)
            for row, named in groups
        ):
            return True
    return False


def _has_labels(table: FileTable, rows: Codes) -> bool:
    """Whether some column gives each of these rows a different label, such as "Mean" or "SD"."""
    for column in (column.take(rows) for column in table.body.columns):
        numbered = column.by_shape(lambda shape: "9" in shape or not shape)
        if len({*column.texts}) == len(rows) and numbered.mean() <= 0.5:
            return True
    return False


def _named_groups(
    table: FileTable, row: int, sources: list[FileTable], columns: list[Numbers]
) -> Iterator[Statistics]:
    """Yield the statistics of each group of boards that one row of `table` may summarise.

    Each of the `sources` tables can give one group: its boards that have the same year, place and
    lot as the row. If the two tables share no such field, the group is the whole source table,
    provided that the row names its sheet. `columns` has each source table's values.
    """
    for other, numbers in zip(sources, columns, strict=True):
        shared = [
            field for field in (*PLACE_FIELDS, "lot") if table.has(field) and other.has(field)
        ]
        alike = np.full(len(other.body), bool(shared) or other.body.sheet in table.body.cells(row))
        for field in shared:
            column = other.column(field)
            alike &= (column.texts == table.column(field)[row])[column.codes]
        if alike.sum() > 2:
            yield numbers.group(np.flatnonzero(alike))


def refuse_counts(table: FileTable, headings: Headings, remarks: Remarks) -> None:
    """Refuse a table in which each row seems to be the mean of several boards.

    The sign is a column such as "n" or "SD" in a table without specimen ids. A table with several
    boards per row, as under "MOR 1" and "MOR 2", is exempt: there such a column only summarises the
    boards of its own row.
    """
    if not len(table.body) or has_replicates(table):
        return
    own = {word for position in table.value_columns() for word in _words(table.headings[position])}
    for index, heading in enumerate(table.headings):
        if index in table.roles.values() or headings.is_skipped(heading) or table.has("specimen"):
            continue
        rest = " ".join(word for word in _words(heading) if word not in own)
        word, column = summary_word(rest), table.body.columns[index]
        if word is None or not (word.sure or rest in ("n", "sd", "s d", "std", "cv")):
            continue
        is_summary = bool(word.statistics & SPREAD) and column.by_shape(is_value).mean() > 0.8
        are_whole = column.by_shape(lambda shape: re.fullmatch("9{1,6}", shape)).all()
        if word.statistics == Statistic.COUNT and are_whole:
            counts = column.by_text(int, int)  # unless they only number the rows
            is_summary = counts.min() > 1 and not (len(counts) > 2 and (np.diff(counts) == 1).all())
        if is_summary:
            spot = Spot(table.body.sheet, table.header_row, heading)
            remarks.problem("rows-are-summaries", spot, setting=setting("skip_columns", [heading]))


def _words(heading: str) -> list[str]:
    """Split a heading into words, leaving out brackets so that "Load (N)" has no word "n"."""
    return re.findall(r"[^\W_]+", re.sub(r"\([^()]*\)|\[[^\[\]]*\]", "", heading).casefold())
