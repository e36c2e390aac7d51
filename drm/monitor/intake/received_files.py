"""The files received so far: which of them an arriving file repeats, or is a version of."""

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
    """The records of files, found by id, name, content or path.

    A file has one record for each of its versions, and a version one for each time it was read.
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
        """Note the newest record."""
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
        """The file that the user named. Raises `UsageError` if it was refused or retracted."""
        file = numbered(self.by_id, file_id)
        if not file.is_active:
            raise UsageError(
                f"File {file_id} ({file.name}) was {file.status}, so none of its values count. "
                "A plain `drm ingest` takes a file in its place."
            )
        return file

    def path_of(self, record: FileRecord) -> str:
        """Where a file came from, which chooses its layout."""
        return record.reading.get("path") or as_text(self._settings.inbox / record.name)

    def options(self, record: FileRecord) -> Files:
        """The settings of [files], with what a file's layouts add."""
        return self._settings.for_file(self.path_of(record)).files

    def headings(self, record: FileRecord) -> Headings:
        """What today's settings make of the headings in a file."""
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
        """The active records of one version: its first, and those of its later readings."""
        return self._readings.get(file.first_id, [])

    def newest_whole_reading(self, file: FileRecord) -> FileRecord:
        """The newest active record in which all of a version was read."""
        return next((r for r in reversed(self.readings_of(file)) if r.is_whole_reading), file)

    def first_version_id(self, file_id: int) -> int:
        """The id of the first version of the file that a record belongs to."""
        return self._first_version[file_id]

    def versions(self, file: FileRecord) -> list[FileRecord]:
        """The active versions of the file that a record belongs to, oldest first."""
        return self._versions.get(self._first_version[file.id], [])

    def all_versions(self) -> list[list[FileRecord]]:
        """The active versions of each file."""
        return [*self._versions.values()]

    def last_at_path(self, file: FileRecord) -> FileRecord | None:
        """The newest active version that was read from the same path as an arriving file.

        By hand, it must have been given the same fields: other fields make it another file.
        """
        fields, by_hand = file.reading["fields"], file.reading["by_hand"]
        earlier = reversed(self._by_path.get(_path_key(file), ()))
        return next((r for r in earlier if not by_hand or r.reading["fields"] == fields), None)

    def lineage(self, version: FileRecord) -> list[FileRecord]:
        """The active records whose boards a file's next version may have.

        Besides its linked versions, these are the earlier files of the same path and fields, as
        stored with `--replace` or before files had versions. `--all-new` makes a fresh start.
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
        """The active records of the same boards, as far as a file's bytes tell."""
        return [record for record in self._same_boards(file.name, file.sha256) if record.is_active]

    def repeated_by(self, name: str, sha256: str | None) -> list[FileRecord]:
        """The records that show that a file of the inbox has been dealt with.

        They have its content, and its name or another that is read in the same way. A name that
        gives another mill, year or layout makes it another file.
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
        """The records of this content, but for other files in which all values are equal.

        Two batches of survivors can have the same bytes and be different boards.
        """
        same = self._by_content[sha256]
        return [r for r in same if r.name == name or not r.reading.get("uniform")]

    def _alike(self, name: str, record: FileRecord) -> bool:
        """Whether a name gives a file the fields and the layout that a record was read with."""
        settings = self._settings
        fields = ingest.fields_from_name(name, settings)
        then = record.reading.get("fields", ingest.fields_from_name(record.name, settings))
        layout = settings.layout_for(as_text(settings.inbox / name))
        same_layout = record.is_active or layout == settings.layout_for(self.path_of(record))
        return same_layout and (not fields or fields == then)


def _path_key(record: FileRecord) -> str:
    """The full path of a file outside the inbox, or else its name, since an inbox can move."""
    return record.reading.get("path") or record.name
