"""The files received so far, and which of them an arriving file repeats."""

from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

from drm import ingest
from drm.domain.inputs import FileRecord
from drm.settings import Settings


def recorded_name(path: Path, settings: Settings) -> str:
    """The name under which a file is recorded: its path within the inbox, or its own name."""
    path = path.absolute()
    inside = settings.inbox in path.parents
    name = path.relative_to(settings.inbox).as_posix() if inside else path.name
    return name.encode(errors="backslashreplace").decode()


class ReceivedFiles:
    """The records of files, found by their content."""

    def __init__(self, records: Iterable[FileRecord], settings: Settings) -> None:
        self._settings = settings
        self._by_content: dict[str | None, list[FileRecord]] = defaultdict(list)
        for record in records:
            self._by_content[record.sha256].append(record)

    def repeated_by(self, name: str, sha256: str | None) -> list[FileRecord]:
        """The records with this content, unless their names put it in other places or years."""
        fields = ingest.fields_from_name(name, self._settings)
        return [
            record
            for record in self._by_content[sha256]
            if record.name == name
            or ("fields" in record.reading and (not fields or record.reading["fields"] == fields))
        ]
