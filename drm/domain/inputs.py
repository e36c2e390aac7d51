"""The records of what came in: files, and the batches of specimens that they added."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass
from datetime import datetime
from typing import Any, Literal, NamedTuple, TypedDict

from drm.domain import units
from drm.domain.doubts import Affected, FileWarning
from drm.domain.keys import SampleKey

# What the user says of rows whose sample is stored already; see docs/inbox.md.
Mode = Literal["append", "replace", "all-new"] | None


class Cutoff(NamedTuple):
    """A point in the history of the inputs. It fixes which specimens count."""

    last_file_id: int
    last_retraction_id: int


class VersionChanges(TypedDict, total=False):
    """How a version of a file differs from the one before it. What did not happen is left out."""

    unchanged: int  # how many values both versions have alike
    corrected: int
    removed: int
    inserted: int  # how many added values are among the earlier ones, and not after them
    kept: int  # how many values left the file, and still count
    kept_batches: list[int]  # the ids of the batches that have those values
    absent_batches: list[int]  # those of them that have no value left in the file
    restores: list[int]  # the versions whose favourable corrections it has undone


class TableColumns(TypedDict):
    """The columns of a table, as far as they are compared with those of other files."""

    roles: list[str]  # the properties and fields that were read
    unread: dict[str, list[str]]  # each other heading, and whether "numbers", "dates" or "lots" fit


class ReadingRecord(TypedDict, total=False):
    """How a file was read, as its record keeps it in JSON. Older and refused files have less."""

    fields: dict[str, str]  # given by its name or by --set
    by_hand: bool  # it was not taken from the inbox by a run
    path: str  # of a file outside the inbox, for the layouts to match
    stamp: list[int]  # its size and time of change, to know it while it is locked
    unused: list[str]  # the headings of the columns that were not read
    tables: list[TableColumns]
    years: list[int]  # of its boards
    date_order: list[str | None]  # "dmy", "mdy" or None, and the source of that decision
    unkept_sha256: str  # the digest of bytes that were too large to keep
    sought: list[str]  # the properties that the settings named
    named: str  # a fingerprint of the columns and layouts that they named
    placings: dict[str, str]  # by property, a fingerprint of the samples that its rows went to
    understood: dict[str, str]  # its format, and the column of each field
    uniform: bool  # no sample has two different values, so other boards could give the same bytes
    warnings: list[str | dict[str, Any]]  # plain text before format 0003
    repeats: int  # the id of the file that this is a later reading of
    replaces: int  # the id of the file that this corrects
    changes: VersionChanges  # if it was compared with the file that it is a version of


@dataclass(frozen=True)
class BatchWarning(FileWarning):
    """A warning about other batches: those whose values are repeated, or were corrected."""

    batch_ids: tuple[int, ...] = ()


def warning_to_json(warning: FileWarning) -> dict[str, Any]:
    """A warning as a file's record keeps it."""
    return {key: value for key, value in asdict(warning).items() if value}


def _warning_from_json(kept: str | dict[str, Any]) -> FileWarning:
    if isinstance(kept, str):
        return FileWarning("other", kept)
    affects = tuple(Affected(*sample) for sample in kept.get("affects", ()))
    fields: dict[str, Any] = kept | {"affects": affects}
    if "batch_ids" in kept:
        fields["batch_ids"] = tuple(kept["batch_ids"])
        return BatchWarning(**fields)
    return FileWarning(**fields)


@dataclass(frozen=True, kw_only=True)
class FileRecord:
    """A file as it was received. `id` is 0 until it is stored."""

    id: int = 0
    name: str
    sha256: str | None  # None if its bytes could not be read
    status: str  # stored, duplicate, refused or retracted
    reason: str | None
    rows: int
    added: int
    mode: str | None
    version: str
    received: datetime
    reading: ReadingRecord
    version_of: int | None = None  # the id of the file that this is the next version of
    code: str | None = None  # of its refusal
    retracted: datetime | None = None
    retracted_by: str | None = None

    @property
    def is_active(self) -> bool:
        """Whether it was accepted, and has not been retracted."""
        return self.status in ("stored", "duplicate")

    stands = is_active

    @property
    def content_digest(self) -> str | None:
        """The SHA-256 of its bytes, also if they were not kept."""
        return self.sha256 or self.reading.get("unkept_sha256")

    @property
    def warnings(self) -> list[FileWarning]:
        """The warnings that it got when it was read."""
        return [_warning_from_json(recorded) for recorded in self.reading.get("warnings", ())]

    @property
    def unused_headings(self) -> list[str]:
        """The headings of the columns that were not read. Early releases kept them as one text."""
        if "unused" in self.reading:
            return self.reading["unused"]
        listed = self.reading.get("understood", {}).get("ignored columns", "").split("; ")
        return [heading.strip('"') for heading in listed if heading.startswith('"')]

    @property
    def tables(self) -> list[TableColumns]:
        """The columns of its tables. Where that was not recorded, unread ones may hold numbers."""
        if "tables" in self.reading:
            return self.reading["tables"]
        fields = self.reading.get("understood", {}).keys() & {"lot", "date"}
        roles = sorted({*self.reading.get("placings", ()), *fields})
        return [TableColumns(roles=roles, unread={h: ["numbers"] for h in self.unused_headings})]

    @property
    def continues_last_version(self) -> bool:
        """Whether it has some boards of the version before it, unlike a sheet that was cleared."""
        changes = self.reading.get("changes", {})
        return bool(changes.get("unchanged") or changes.get("corrected"))

    @property
    def is_whole_reading(self) -> bool:
        """Whether all of the file was taken. A run may take only a new property from it."""
        return self.id == self.first_id or self.mode == "reread"

    @property
    def is_correction(self) -> bool:
        """Whether the user gave it in the place of stored values."""
        return self.mode == "replace" or "replaces" in self.reading

    @property
    def first_id(self) -> int:
        """The id of the file's first record, if this one is a later reading; else its own."""
        return self.reading.get("repeats", self.id)


@dataclass(frozen=True, kw_only=True)
class Batch:
    """Boards that one file added to one mill's sample. The ids are 0 until it is stored.

    A stored batch never changes. When a later version of its file corrects or removes one of its
    boards, that version replaces the batch with a new one that has `origin_file_id`.

    Attributes
    ----------
    file_id
        The file that stored the batch.
    origin_file_id
        The earlier file with which its boards first arrived. None if they are new in `file_id`.
    source_file_id
        The earlier version whose row numbers it has, if its boards have since left the file.
    """

    id: int = 0
    file_id: int = 0
    product: str | None
    property: str
    region: str | None
    mill: str | None
    year: int
    unit: str | None
    n: int
    survivors: int = 0
    min: float
    mean: float
    median: float
    max: float
    digest: str = ""
    origin_file_id: int | None = None
    source_file_id: int | None = None

    def sample(self, scope: str | None = None) -> SampleKey:
        """The sample that holds it at a scope, by default the finest that it names."""
        scope = scope or ("mill" if self.mill else "region" if self.region else "all")
        region = None if scope == "all" else self.region
        mill = self.mill if scope == "mill" else None
        return SampleKey(self.product, self.property, scope, region, mill, self.year)

    def factor_to(self, unit: str | None) -> float | None:
        """What converts its values to a unit, or None. Values without a unit are taken as given."""
        return units.factor(self.unit, unit) if self.unit and unit else 1.0


class Arrivals:
    """Finds the file with which a batch's boards first arrived.

    Rows that a version adds arrive with that version. Corrected rows, and the rows of a later
    reading or of a file that `--replaces` another, keep their first arrival.
    """

    def __init__(self, files: Iterable[FileRecord]) -> None:
        """`files` are all records up to some cutoff, oldest first."""
        self._first: dict[int, FileRecord] = {}
        for file in files:
            was_compared = "changes" in file.reading  # row by row, so its new batches are new
            earlier_id = (
                file.first_id if was_compared else file.reading.get("replaces", file.first_id)
            )
            self._first[file.id] = self._first.get(earlier_id, file)

    def of(self, batch: Batch) -> FileRecord:
        """The record of the file that first brought the batch's boards."""
        return self._first[batch.origin_file_id or batch.file_id]
