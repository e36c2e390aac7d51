"""The record of what the reader decided about a file's tables and columns, and why.

`drm ingest --dry-run` prints this record, and `drm setup` asks about the open decisions in it. The
intake stores the record, so that later files from the same place can be compared with it.
"""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from typing import Any, Literal, Self

Source = Literal["declared", "stated", "guessed", "open"]
Content = Literal["numbers", "dates", "lots"]


@dataclass(frozen=True)
class Decision:
    """One decision of the reader, such as a column's role or unit, and where it came from.

    `value` is what was decided, such as "MPa". `source` is "declared" if the settings or the
    command line gave the value, "stated" if the file did, and "guessed" if the reader inferred it.
    `source` is "open" if the reader could not decide, and `value` is then a default or None.
    """

    value: str | None
    source: Source


@dataclass(frozen=True, kw_only=True)
class ColumnDecisions:
    """How one column was read.

    Attributes
    ----------
    number
        Its position in the table, from 1.
    heading, examples
        Its heading, which may be empty, and its first few different texts.
    role
        What the column holds. `role.value` is usually a property's name, or a field such as "mill",
        "date" or "censored". In a long-format table it may be "property", "value" or "unit". It is
        "filter" for a column that the setting `where` tests, and "formula" for an input of a
        formula. If the column is not read, `role.value` is None, and `role.source` is "declared" if
        `skip_columns` lists the column, and otherwise "open".
    could_hold
        For a column that is not read, what its cells look like, such as numbers, dates or lots.
    unit, decimal_mark, date_order
        How each of these was decided, or None if it does not apply to this column.
    """

    number: int
    heading: str
    examples: tuple[str, ...]
    role: Decision
    could_hold: tuple[Content, ...] = ()
    unit: Decision | None = None
    decimal_mark: Decision | None = None
    date_order: Decision | None = None

    @property
    def is_unread(self) -> bool:
        """Whether the column is ignored although `skip_columns` does not list it."""
        return self.role.value is None and self.role.source != "declared"


@dataclass(frozen=True, kw_only=True)
class TableDecisions:
    """How the rows under one header were read.

    Attributes
    ----------
    header_rows
        The header's rows as the file numbers them. Empty if there is no header.
    titles
        The first few lines of text above and among the rows.
    rows
        How many rows the table has, without notes and summaries.
    fields
        The product, year, region, mill or lot, where something other than a column gives it: the
        path, the settings, the sheet's name or a title.
    """

    sheet: str | None
    header_rows: tuple[int, ...]
    header_source: Source
    titles: tuple[str, ...] = ()
    rows: int
    columns: tuple[ColumnDecisions, ...]
    fields: Mapping[str, Decision] = field(default_factory=dict)


@dataclass(frozen=True)
class Decisions:
    """How a whole file was read. A refused file has the decisions made up to its refusal."""

    tables: tuple[TableDecisions, ...] = ()

    @property
    def columns(self) -> list[ColumnDecisions]:
        return [column for table in self.tables for column in table.columns]

    @property
    def roles(self) -> set[str]:
        """The fields and properties that the file's columns hold.

        A column of dates adds "year" as well as "date".
        """
        roles = {column.role.value for column in self.columns if column.role.value}
        return roles | {"year"} if "date" in roles else roles

    @property
    def date_order(self) -> Decision | None:
        """The decision on the file's order of day and month, or None if no date needs one.

        If the order is open in any column, that column's decision is returned.
        """
        orders = [column.date_order for column in self.columns if column.date_order]
        return min(orders, key=lambda order: order.source != "open", default=None)

    def unread(self, content: Content) -> list[ColumnDecisions]:
        """Return the ignored columns whose cells look like `content`: numbers, dates or lots.

        Columns that `skip_columns` lists are not included.
        """
        return [c for c in self.columns if c.is_unread and content in c.could_hold]

    def to_json(self) -> dict[str, Any]:
        """The record as plain values, which `json.dumps` takes."""
        return asdict(self, dict_factory=_without_none)

    @classmethod
    def from_json(cls, record: Mapping[str, Any]) -> Self:
        return cls(tuple(map(_table_from_json, record.get("tables", ()))))


def _without_none(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    return {key: value for key, value in pairs if value is not None}


def _decision_from_json(record: Mapping[str, Any]) -> Decision:
    return Decision(record.get("value"), record["source"])


def _column_from_json(record: Mapping[str, Any]) -> ColumnDecisions:
    questions = record.keys() & {"role", "unit", "decimal_mark", "date_order"}
    return ColumnDecisions(
        number=record["number"],
        heading=record["heading"],
        examples=tuple(record["examples"]),
        could_hold=tuple(record["could_hold"]),
        **{question: _decision_from_json(record[question]) for question in questions},
    )


def _table_from_json(record: Mapping[str, Any]) -> TableDecisions:
    return TableDecisions(
        sheet=record.get("sheet"),
        header_rows=tuple(record["header_rows"]),
        header_source=record["header_source"],
        titles=tuple(record["titles"]),
        rows=record["rows"],
        columns=tuple(map(_column_from_json, record["columns"])),
        fields={name: _decision_from_json(given) for name, given in record["fields"].items()},
    )
