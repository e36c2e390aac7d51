"""The tables as they are today. The migrations in sql/ create them; a test compares the two."""

from datetime import UTC, datetime
from typing import Any

from sqlalchemy import (
    JSON,
    Boolean,
    Column,
    Date,
    DateTime,
    Double,
    ForeignKey,
    Index,
    Integer,
    LargeBinary,
    MetaData,
    Table,
    Text,
    TypeDecorator,
)

from drm.domain.records import RECORD_TYPES
from drm.domain.rows import as_list
from drm.domain.runs import Notice
from drm.domain.specimens import DTYPES, REQUIRED
from drm.store.record_columns import result_columns

metadata = MetaData()

_SQL_TYPES: dict[type, Any] = {float: Double, int: Integer, bool: Boolean, object: Text}


class Moment(TypeDecorator[datetime]):
    """A column type for times that always reads them back in UTC, as SQLite stores no time zone."""

    impl = DateTime(timezone=True)
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Any) -> datetime | None:
        return value and value.astimezone(UTC)

    def process_result_value(self, value: datetime | None, dialect: Any) -> datetime | None:
        return value and (value.astimezone(UTC) if value.tzinfo else value.replace(tzinfo=UTC))


class Notes(TypeDecorator[tuple[str, ...]]):
    """A column type for a result's tuple of notes, stored as comma-separated text for SQL users."""

    impl = Text
    cache_ok = True

    def process_bind_param(self, value: tuple[str, ...] | None, dialect: Any) -> str:
        return ", ".join(value or ())

    def process_result_value(self, value: str | None, dialect: Any) -> tuple[str, ...]:
        return tuple(value.split(", ")) if value else ()


class JsonTuple(TypeDecorator[tuple[Any, ...]]):
    """A tuple of texts or of records, as a JSON list."""

    impl = JSON
    cache_ok = True

    def __init__(self, item_type: type) -> None:
        super().__init__()
        self.item_type = item_type

    def process_bind_param(self, value: tuple[Any, ...] | None, dialect: Any) -> list[Any]:
        return as_list(value or ())

    def process_result_value(self, value: list[Any] | None, dialect: Any) -> tuple[Any, ...]:
        return tuple(self.item_type(**v) if isinstance(v, dict) else v for v in value or ())


def _table(name: str, *columns: Column[Any] | list[Column[Any]], **options: Any) -> Table:
    flat = [column for item in columns for column in (item if isinstance(item, list) else [item])]
    return Table(name, metadata, *flat, **options)


def _required(kind: Any, names: str) -> list[Column[Any]]:
    return [Column(name, kind, nullable=False) for name in names.split()]


def _optional(kind: Any, names: str) -> list[Column[Any]]:
    return [Column(name, kind) for name in names.split()]


def _id(name: str = "id") -> Column[int]:
    return Column(name, Integer, primary_key=True, autoincrement=False)


def _refers(name: str, table: str, **options: Any) -> Column[int]:
    return Column(name, Integer, ForeignKey(f"{table}.id"), nullable=False, **options)


contents = _table(
    "contents", Column("sha256", Text, primary_key=True), _required(LargeBinary, "content")
)
files = _table(
    "files",
    _id(),
    _required(Text, "name status version"),
    _optional(Text, "sha256 reason mode code"),
    _optional(Integer, "version_of"),
    _required(Integer, "rows added"),
    _required(Moment, "received"),
    _required(JSON, "reading"),
)
# A batch is what one file added to one mill's sample.
batches = _table(
    "batches",
    _id(),
    _refers("file_id", "files", index=True),
    _required(Text, "property digest"),
    _optional(Text, "product region mill unit"),
    _required(Integer, "year n survivors"),
    _required(Double, "min mean median max"),
    _optional(Integer, "origin_file_id source_file_id"),
)
specimens = _table(
    "specimens",
    _refers("batch_id", "batches", primary_key=True),
    _id("position"),
    [
        Column(name, _SQL_TYPES[kind], nullable=name not in REQUIRED)
        for name, kind in DTYPES.items()
    ],
    sqlite_with_rowid=False,
)
# The columns of a batch's specimens that the model needs, as arrays. See store/specimens.py.
packed_specimens = _table(
    "packed_specimens",
    _refers("batch_id", "batches", primary_key=True),
    _required(JSON, "layout"),
    _required(LargeBinary, "content"),
)
# A later file that has a batch's specimens too, all of them or some.
copies = _table(
    "copies",
    _refers("batch_id", "batches", primary_key=True),
    _refers("file_id", "files", primary_key=True),
    _required(Boolean, "whole"),
)
replacements = _table(
    "replacements",
    _refers("batch_id", "batches", primary_key=True),
    _refers("file_id", "files", primary_key=True),
)
retractions = _table(
    "retractions",
    _id(),
    _refers("file_id", "files", index=True),
    _required(Moment, "retracted"),
    _required(Text, "who reason"),
)

# Files and retractions are numbered in order, so the last of each fixes what a run saw.
# `settings_of` and `notices_of` name an earlier run that has the same, which are then empty here.
runs = _table(
    "runs",
    _id(),
    _required(Moment, "started finished"),
    _required(Text, "status version digest"),
    _optional(Text, "reason"),
    _required(Integer, "last_file_id last_retraction_id refitted digest_version"),
    _optional(Integer, "last_resolution_id last_seal_id repeats settings_of notices_of"),
    _required(JSON, "settings"),
    _required(JsonTuple(Notice), "notices"),
)
# A fit belongs to every run that found its pool unchanged.
fits = _table(
    "fits",
    _id(),
    Column("inputs_digest", Text, nullable=False, index=True),
    _required(Text, "property scope status version data_digest settings_digest code_digest digest"),
    _optional(Text, "product unit basis reason"),
    _optional(Double, "loglik"),
    _required(JSON, "diagnostics"),
    _required(Integer, "digest_version edition"),
)
run_fits = _table(
    "run_fits",
    _refers("run_id", "runs", primary_key=True),
    _refers("fit_id", "fits", primary_key=True),
)


def _result(name: str) -> Table:
    """The table of one kind of result, with a column for each field of its record."""
    special_types = {"notes": Notes, "lots": JsonTuple(str), "theta": JSON(none_as_null=True)}
    columns = result_columns(RECORD_TYPES[name], special_types)
    return _table(name, _refers("fit_id", "fits", primary_key=True), _id("position"), columns)


samples = _result("samples")
estimates = _result("estimates")
checks = _result("checks")
retests = _result("retests")
changes = _result("changes")
trends = _result("trends")
baselines = _result("baselines")
weak_mills = _result("weak_mills")
controls = _result("controls")

# A run that repeats an earlier one has that run's findings.
findings = _table(
    "findings",
    _refers("run_id", "runs", primary_key=True),
    _id("position"),
    _required(Text, "kind message"),
    _optional(Text, "product property scope region mill statistic cause"),
    _optional(Integer, "year"),
    _optional(Double, "quantile"),
    _required(Moment, "since"),
    _optional(Text, "severity facts"),
    _optional(Integer, "incident"),
)
# Why a check's verdict does not count in a run. Most checks have no row here.
check_statuses = _table(
    "check_statuses",
    _refers("run_id", "runs", primary_key=True),
    _refers("fit_id", "fits", primary_key=True),
    _id("position"),
    _required(Text, "status"),
)


def _uses(table: Table, moving: str = "") -> tuple[Table, Table]:
    """Define the table `used_<table>`, and return `table` together with it.

    The new table says which rows of `table` each fit or run uses. It also has the columns named in
    `moving`, for the numbers that change with every fit. See store/parts.py.
    """
    return table, _table(
        f"used_{table.name}",
        [_id(column.name) for column in table.primary_key],
        _required(Integer, "first_id first_position"),
        [Column(name, table.c[name].type) for name in moving.split()],
    )


USES = dict(
    [
        _uses(samples, "theta"),
        _uses(estimates, "estimate lower upper effective_size"),
        _uses(checks, "estimate lower upper effective_size tolerance_limit specimens_needed"),
        _uses(changes, "estimate lower upper p_value p_adjusted"),
        _uses(trends, "estimate lower upper p_value p_adjusted slide slide_error"),
        _uses(baselines, "estimate lower upper p_value p_adjusted percent"),
        _uses(weak_mills, "p_value"),
        _uses(controls),
        _uses(retests),
        _uses(findings, "incident"),
    ]
)
for _whole in (samples, checks):  # `drm history` follows these through all fits
    Index(f"ix_{_whole.name}_sample", _whole.c.year, _whole.c.mill, _whole.c.region)
    Index(f"ix_used_{_whole.name}_first", *USES[_whole].c["first_id", "first_position"])

resolutions = _table(
    "resolutions",
    _id(),
    _required(Text, "property scope specimens who reason"),
    _optional(Text, "product region mill kind"),
    _required(Integer, "year"),
    _optional(Integer, "file_id last_file_id"),
    _optional(Date, "fixed_on"),
    _optional(Double, "quantile"),
    _required(Moment, "resolved"),
)

alerts = _table(
    "alerts",
    _id(),
    _refers("run_id", "runs"),
    _required(Text, "kind message"),
    _optional(Text, "product property scope region mill"),
    _optional(Integer, "year"),
    _required(JsonTuple(str), "topics"),
    _optional(Text, "severity newest_boards"),
    _optional(JSON(none_as_null=True), "parts"),
    _optional(Integer, "incident"),
    _optional(Boolean, "opens_incident"),
)
# One row for each thing that happened between an alert and a destination, or one recipient of it.
deliveries = _table(
    "deliveries",
    _id(),
    _refers("alert_id", "alerts", index=True),
    _required(Text, "destination status"),
    _optional(Text, "reason recipient route address"),
    _required(Moment, "happened"),
)
acknowledgements = _table(
    "acknowledgements",
    _id(),
    _refers("alert_id", "alerts", index=True),
    _required(Moment, "acknowledged"),
    _required(Text, "who"),
    _optional(Text, "reason"),
)
silences = _table(
    "silences",
    _id(),
    _optional(Text, "product property scope region mill reason"),
    _required(Date, "until"),
    _required(Moment, "silenced"),
    _required(Text, "who"),
)
# Digests of the rows that each transaction added. See store/seals.py.
seals = _table(
    "seals", _id(), _required(Text, "subject digest"), _required(Integer, "first_id last_id")
)
