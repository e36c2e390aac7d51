"""An index of the files received so far, to tell if a new file repeats or updates one of them."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from pathlib import Path

from drm import ingest
from drm.domain.inputs import FileRecord
from drm.errors import UsageError
from drm.ingest.inbox import stamp
from drm.ingest.layout.headings import Headings
from drm.settings import Settings
from drm.settings.files import Files
from drm.store.old_formats.files import was_changed_since


def recorded_name(path: Path, settings: Settings) -> str:
    """The name under which a file is recorded: its path within the inbox, or its own name."""
    path = path.absolute()
    inside = settings.inbox in path.parents
    return as_text(path.relative_to(settings.inbox) if inside else Path(path.name))


def as_text(path: Path) -> str:
    """A path with forward slashes, and nothing that a database would refuse."""
    return path.as_posix().encode(errors="backslashreplace").decode()


def numbered(by_id: Mapping[int, FileRecord], file_id: int) -> FileRecord:
    """The file with the id that the user gave, or a `UsageError`."""
    if file_id not in by_id:
        raise UsageError(f"There is no file {file_id}. `drm files` lists them.")
    return by_id[file_id]


class ReceivedFiles:
    """The records of all received files, indexed by id, name, content and path.

    A file has a record for each of its versions, and a further record each time a version is read
    again. A record is "active" if it was neither refused nor retracted.
    """

    def __init__(self, records: Iterable[FileRecord], settings: Settings) -> None:
        self._settings = settings
        self.by_id: dict[int, FileRecord] = {}
        self.last_named: dict[str, FileRecord] = {}
        self.next_id = 1
        self._by_content: dict[str | None, list[FileRecord]] = defaultdict(list)
        self._first_version: dict[int, int] = {}  # by the id of any record
        # The active records. The last two hold first readings only.
        self._readings: dict[int, list[FileRecord]] = defaultdict(list)
        self._versions: dict[int, list[FileRecord]] = defaultdict(list)
        self._by_path: dict[str, list[FileRecord]] = defaultdict(list)
        for record in records:
            self.add(record)

    def add(self, record: FileRecord) -> None:
        """Add a record to the index. Records must be added oldest first."""
        self.by_id[record.id] = self.last_named[record.name] = record
        self.next_id = record.id + 1
        self._by_content[record.content_digest].append(record)
        earlier_id = record.version_of or record.first_id
        self._first_version[record.id] = self._first_version.get(earlier_id, record.id)
        if record.is_active:
            self._readings[record.first_id].append(record)
            if len(self._readings[record.first_id]) == 1:
                self._versions[self._first_version[record.id]].append(record)
                self._by_path[_path_key(record)].append(record)

    def require_active(self, file_id: int) -> FileRecord:
        """Return the file with this id.

        Raises `UsageError` if it is unknown, refused or retracted.
        """
        file = numbered(self.by_id, file_id)
        if not file.is_active:
            raise UsageError(
                f"File {file_id} ({file.name}) was {file.status}, so none of its values count. "
                "A plain `drm ingest` takes a file in its place."
            )
        return file

    def path_of(self, record: FileRecord) -> str:
        """Return the path that a file came from. The settings choose its layout by this path."""
        return record.reading.get("path") or as_text(self._settings.inbox / record.name)

    def options(self, record: FileRecord) -> Files:
        """Return the [files] settings for this file, with those of its layouts merged in."""
        return self._settings.for_file(self.path_of(record)).files

    def headings(self, record: FileRecord) -> Headings:
        """Return the interpreter of this file's column headings, under today's settings."""
        path = self.path_of(record)
        return Headings(self._settings.for_file(path), self._settings.layout_for(path))

    def is_unchanged(self, name: str, path: Path) -> bool:
        """Whether a file's size and time show that it has not changed since its last record."""
        last, now = self.last_named.get(name), stamp(path)
        if not (last and last.content_digest and now):
            return False
        if "stamp" in last.reading:
            return last.reading["stamp"] == now
        return not was_changed_since(last, now[1])

    def readings_of(self, file: FileRecord) -> list[FileRecord]:
        """Return the records of one version's unretracted readings, oldest first."""
        return self._readings.get(file.first_id, [])

    def newest_whole_reading(self, file: FileRecord) -> FileRecord:
        """Return a version's newest unretracted reading that covered the entire file.

        Other readings only added a property that was new in the settings.
        """
        return next((r for r in reversed(self.readings_of(file)) if r.is_whole_reading), file)

    def first_version_id(self, file_id: int) -> int:
        """The id of the first version of the file that a record belongs to."""
        return self._first_version[file_id]

    def versions(self, file: FileRecord) -> list[FileRecord]:
        """Return the accepted, unretracted versions of a record's file, oldest first."""
        return self._versions.get(self._first_version[file.id], [])

    def all_versions(self) -> list[list[FileRecord]]:
        """Return a list of versions for each file, without refused or retracted versions."""
        return [*self._versions.values()]

    def last_at_path(self, file: FileRecord) -> FileRecord | None:
        """Return the newest accepted, unretracted version at an arriving file's path, or None.

        A file that is ingested by hand must also have the same fields, such as `--set mill=...`.
        With other fields it is taken for a different file.
        """
        fields, by_hand = file.reading["fields"], file.reading["by_hand"]
        earlier = reversed(self._by_path.get(_path_key(file), ()))
        return next((r for r in earlier if not by_hand or r.reading["fields"] == fields), None)

    def lineage(self, version: FileRecord) -> list[FileRecord]:
        """Return the unretracted records whose boards may reappear in a file's next version.

        These are the readings of all the file's versions, and of earlier files with the same path
        and fields that are not linked as versions: those stored with `--replace`, or before files
        had versions. The search goes back no further than a file that was stored with `--all-new`.
        """
        first = self.by_id[self._first_version[version.id]]
        linked = {first.id: self.versions(version)}
        for earlier in reversed(self._by_path.get(_path_key(first), [])):
            if first.mode == "all-new":
                break
            if earlier.id < first.id and earlier.reading["fields"] == first.reading["fields"]:
                first = self.by_id[self._first_version[earlier.id]]
                linked[first.id] = self.versions(earlier)
        versions = (version for chain in linked.values() for version in chain)
        return [record for version in versions for record in self.readings_of(version)]

    def active_with_content(self, file: FileRecord) -> list[FileRecord]:
        """Return the accepted, unretracted records that have the same bytes as `file`.

        Records whose bytes may be equal only by coincidence are left out.
        """
        return [record for record in self._same_boards(file.name, file.sha256) if record.is_active]

    def repeated_by(self, name: str, sha256: str | None) -> list[FileRecord]:
        """Return the earlier records which show that an inbox file has already been dealt with.

        Such a record has the same bytes, and either the same name or a name that leads to the same
        reading. A name that implies another mill, year or layout makes it a different file.
        """
        if sha256 is None:
            last = self.last_named.get(name)
            return [last] if last and last.content_digest is None else []
        return [
            record
            for record in self._same_boards(name, sha256)
            if record.name == name or (record.status != "refused" and self._alike(name, record))
        ]

    def _same_boards(self, name: str, sha256: str | None) -> list[FileRecord]:
        """Return the records with these bytes, except those that may be equal by coincidence.

        A file of another name is left out if, in each of its samples, all values are equal. Two
        files of boards that all survived the same proof load can have the same bytes, and yet
        describe different boards.
        """
        same = self._by_content[sha256]
        return [r for r in same if r.name == name or not r.reading.get("uniform")]

    def _alike(self, name: str, record: FileRecord) -> bool:
        """Whether a file called `name` would be read with the fields and layout of `record`."""
        settings = self._settings
        fields = ingest.fields_from_name(name, settings)
        then = record.reading.get("fields", ingest.fields_from_name(record.name, settings))
        layout = settings.layout_for(as_text(settings.inbox / name))
        same_layout = record.is_active or layout == settings.layout_for(self.path_of(record))
        return same_layout and (not fields or fields == then)


def _path_key(record: FileRecord) -> str:
    """Return the key by which files at the same path are recognised.

    For a file outside the inbox, the key is its full path. For a file in the inbox it is the path
    within the inbox, because the inbox itself can be moved.
    """
    return record.reading.get("path") or record.name
