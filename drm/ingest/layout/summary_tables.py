"""Which tables sum up other tables."""

import re
from collections.abc import Iterator, Sequence

import numpy as np

from ..cells.names import heading_key
from ..grid import Codes
from ..problems import Remarks
from ..wording import Spot
from .headings import Headings
from .statistics import Group, Numbers
from .summary_words import COUNT_WORDS, Statistic
from .table import PLACE_FIELDS, Table

_MOST_STATISTICS, _MOST_MEANS, _MOST_COMPARED = 20, 500, 60
_NAMED = re.compile(
    r"summary|summaries|overview|statisti\w+|stats|pivot\w*|means|averages|totals|zusammenfassung"
    r"|limite?s|requirements|specifications?|specs|grenzwerte|sollwerte|anforderungen|exigences"
)


def without_summaries(tables: Sequence[Table], remarks: Remarks) -> list[Table]:
    """The tables that hold specimens: by what they hold, and then by their sheet's name."""
    if len(tables) < 2:
        return [*tables]
    numbers = _ParsedColumns()
    kept = []
    for table in tables:
        others = [other for other in tables if other is not table]
        if not _has_ids(table) and _sums_up(table, others[:_MOST_COMPARED], numbers):
            table.leave_out(table.valued(table.body), "statistics of another table", remarks)
            remarks.drop_warnings(table.body.sheet, {*table.body.rows.tolist()})
            remarks.warn(
                Spot(table.body.sheet, table.header_row),
                "skipped this table, which holds statistics of another.",
            )
        else:
            kept.append(table)
    named = [table for table in kept if _is_named_summary(table)]
    for table in named if len(named) < len(kept) else ():
        kept.remove(table)
        remarks.drop_warnings(table.body.sheet, {*table.body.rows.tolist()})
        table.leave_out(table.valued(table.body), "the sheet is named like a summary", remarks)
        ignore_sheet(table.body.sheet or "", "it is named like a summary, or limits", remarks)
    return kept


def ignore_sheet(sheet: str, why: str, remarks: Remarks) -> None:
    """Say that a sheet with numbers was not read."""
    remarks.understand("ignored sheets", f'"{sheet}"')
    remarks.warn(
        Spot(sheet), f"was ignored, as {why}. If that is right, name it in files.skip_sheets."
    )


def _is_named_summary(table: Table) -> bool:
    words = re.findall(r"\w+", (table.body.sheet or "").casefold())
    return any(map(_NAMED.fullmatch, words)) and not _has_ids(table)


def _has_ids(table: Table) -> bool:
    """Whether most rows have a numbered specimen id."""
    if not table.has("specimen"):
        return False
    return bool(table.column("specimen").by_shape(lambda shape: "9" in shape).mean() >= 0.5)


class _ParsedColumns(dict[tuple[Table, str], Numbers]):
    """The numbers of a table's role, parsed when they are first asked for."""

    def __missing__(self, key: tuple[Table, str]) -> Numbers:
        return self.setdefault(key, Numbers.of(key[0].column(key[1])))


def _sums_up(table: Table, others: list[Table], numbers: _ParsedColumns) -> bool:
    rows = np.flatnonzero(table.valued(table.body))[: _MOST_MEANS + 1].tolist()
    if not 2 <= len(rows) <= _MOST_MEANS:
        return False
    for role in table.units:
        sources = [other for other in others if role in other.units and len(other.body)]
        if not sources:
            continue
        own, columns = numbers[table, role], [numbers[other, role] for other in sources]
        if len(rows) <= _MOST_STATISTICS and _has_labels(table, np.array(rows)):
            values = [column.values[~np.isnan(column.values)] for column in columns]
            for group in (
                Group(x, columns[0].usual_step) for x in (*values, np.concatenate(values))
            ):
                held = [group.held_by(own, row) for row in rows]
                pair = Statistic.MEAN | Statistic.DEVIATION
                both = all(any(one in holds for holds in held) for one in pair)
                if group.size > 2 and both and 2 * sum(map(bool, held)) >= len(rows):
                    return True
        groups = ((row, _named_groups(table, row, sources, columns)) for row in rows)
        if all(any(Statistic.MEAN in g.held_by(own, row) for g in named) for row, named in groups):
            return True
    return False


def _has_labels(table: Table, rows: Codes) -> bool:
    """Whether some column gives each row a label of its own, and not a numbered one."""
    for column in (column.take(rows) for column in table.body.columns):
        numbered = column.by_shape(lambda shape: "9" in shape or not shape)
        if len({*column.texts}) == len(rows) and numbered.mean() <= 0.5:
            return True
    return False


def _named_groups(
    table: Table, row: int, sources: list[Table], columns: list[Numbers]
) -> Iterator[Group]:
    """The specimens of each other table that have this row's year and place, or are its sheet."""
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


def refuse_counts(table: Table, headings: Headings, remarks: Remarks) -> None:
    """Refuse a table with a column "n", unless that only numbers the rows: each is a sample."""
    for index, heading in enumerate(table.headings):
        if index in table.roles.values() or headings.is_skipped(heading) or table.has("specimen"):
            continue
        column = table.body.columns[index]
        if not re.fullmatch(f"n|{COUNT_WORDS}", heading_key(heading)):
            continue
        if not column.by_shape(lambda shape: re.fullmatch("9{1,6}", shape)).all():
            continue
        counts = column.by_text(int, int)
        if counts.min() > 1 and not (len(counts) > 2 and (np.diff(counts) == 1).all()):
            remarks.problem(
                Spot(table.body.sheet, table.header_row, heading),
                "suggests that each row sums up several specimens. Remove this table or, if its "
                "rows are specimens, name the column in files.skip_columns.",
            )
