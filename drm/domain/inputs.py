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
    """The last file and the last retraction that a run saw, which fix the boards that count."""

    last_file_id: int
    last_retraction_id: int


class VersionChanges(TypedDict, total=False):
    """How a version of a file differs from the one before it.

    Empty counts and lists are omitted.
    """

    unchanged: int  # how many values both versions have alike
    corrected: int
    removed: int
    inserted: int  # how many added values are among the earlier ones, and not after them
    kept: int  # how many values left the file, and still count
    kept_batches: list[int]  # the ids of the batches that have those values
    absent_batches: list[int]  # those of them that have no value left in the file
    restores: list[int]  # the versions whose favourable corrections it has undone


class TableColumns(TypedDict):
    """Which columns of a table were read and which were not, to notice changes between files."""

    roles: list[str]  # the properties and fields that were read
    unread: dict[str, list[str]]  # each other heading, and whether "numbers", "dates" or "lots" fit


class ReadingRecord(TypedDict, total=False):
    """Details of how a file was read, stored as JSON with the file's record.

    Refused files, and files stored by older releases, lack some of the keys.
    """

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
    """A warning that a file repeats or corrects the values of the stored batches `batch_ids`."""

    batch_ids: tuple[int, ...] = ()


def warning_to_json(warning: FileWarning) -> dict[str, Any]:
    """Convert a warning to the dictionary that is stored in its file's record."""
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

    @property
    def content_digest(self) -> str | None:
        """The SHA-256 of the file's bytes, which is recorded even if the bytes were not stored."""
        return self.sha256 or self.reading.get("unkept_sha256")

    @property
    def warnings(self) -> list[FileWarning]:
        """The warnings that it got when it was read."""
        return [_warning_from_json(recorded) for recorded in self.reading.get("warnings", ())]

    @property
    def unused_headings(self) -> list[str]:
        """The headings of the columns that were not read.

        Early releases stored these headings joined into one string, which is split here.
        """
        if "unused" in self.reading:
            return self.reading["unused"]
        listed = self.reading.get("understood", {}).get("ignored columns", "").split("; ")
        return [heading.strip('"') for heading in listed if heading.startswith('"')]

    @property
    def tables(self) -> list[TableColumns]:
        """The read and unread columns of each of the file's tables.

        Older records lack this. For them, every unread column is assumed to hold numbers.
        """
        if "tables" in self.reading:
            return self.reading["tables"]
        fields = self.reading.get("understood", {}).keys() & {"lot", "date"}
        roles = sorted({*self.reading.get("placings", ()), *fields})
        return [TableColumns(roles=roles, unread={h: ["numbers"] for h in self.unused_headings})]

    @property
    def continues_last_version(self) -> bool:
        """Whether this version of a file still has some boards of the previous version.

        It is false for a sheet that was cleared and then filled with new boards.
        """
        changes = self.reading.get("changes", {})
        return bool(changes.get("unchanged") or changes.get("corrected"))

    @property
    def is_whole_reading(self) -> bool:
        """Whether this record is a reading of the entire file.

        It is false where a run read a stored file again only to add a property that is new in the
        settings.
        """
        return self.id == self.first_id or self.mode == "reread"

    @property
    def is_correction(self) -> bool:
        """Whether the user submitted this file to replace values that were already stored."""
        return self.mode == "replace" or "replaces" in self.reading

    @property
    def first_id(self) -> int:
        """The id under which the file was first stored, which differs from `id` after a reread."""
        return self.reading.get("repeats", self.id)


@dataclass(frozen=True, kw_only=True)
class Batch:
    """Boards that one file added to one mill's sample. The ids are 0 until it is stored.

    A stored batch never changes. When a later version of its file corrects or removes one of its
    boards, a new batch replaces it. The new batch's `origin_file_id` then points to the file that
    first brought the boards.

    Attributes
    ----------
    file_id
        The file that stored the batch.
    origin_file_id
        The earlier file with which its boards first arrived. None if they are new in `file_id`.
    source_file_id
        The earlier version of the file that the batch's row numbers refer to. It is set only if
        the boards are no longer in the version `file_id`.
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
        """Return the key of the sample that the batch belongs to at a scope.

        The default is the finest scope that the batch has a name for: its mill, its region, or
        "all".
        """
        scope = scope or ("mill" if self.mill else "region" if self.region else "all")
        region = None if scope == "all" else self.region
        mill = self.mill if scope == "mill" else None
        return SampleKey(self.product, self.property, scope, region, mill, self.year)

    def factor_to(self, unit: str | None) -> float | None:
        """Return the factor that converts the batch's values to `unit`, or None if there is none.

        If the batch has no unit, or `unit` is None, the factor is 1.
        """
        return units.factor(self.unit, unit) if self.unit and unit else 1.0


class Arrivals:
    """Finds the file with which a batch's boards first arrived.

    Rows that a new version of a file adds are credited to that version. Rows that are only
    corrected, read again, or sent again with `--replaces` stay credited to the file that first
    brought them.
    """

    def __init__(self, files: Iterable[FileRecord]) -> None:
        """Index `files`, the records of all files received up to some cutoff, oldest first."""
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
