"""Find the files in the inbox that have not yet been read into the database."""

import hashlib
import os
from dataclasses import dataclass
from pathlib import Path

from drm import ingest
from drm.domain import paths
from drm.domain.inputs import FileRecord
from drm.domain.runs import Run
from drm.errors import DrmError
from drm.ingest.inbox import open_for_writing
from drm.monitor.intake.received_files import ReceivedFiles, recorded_name
from drm.settings import Settings
from drm.store import files
from drm.store.database import Connection


@dataclass(frozen=True)
class Waiting:
    """A file that is neither stored, refused nor retracted, or an inbox that cannot be read.

    Attributes
    ----------
    name
        The file's path within the inbox, or "The inbox".
    reason
        What follows the name in a sentence: the cause, and what to do.
    """

    name: str
    reason: str

    def __str__(self) -> str:
        return f"{self.name} {self.reason}"


INBOX = "The inbox"
_GONE = "has left the inbox unread. Put it back; else this ends when another file is received."


def waiting(db: Connection, settings: Settings, previous: Run | None = None) -> list[Waiting]:
    """List the inbox files that have not been read yet, by name. Nothing is stored or changed.

    A file that was waiting in the `previous` run, and has since vanished unread, stays on the list
    until some other file arrives.
    """
    records = files.listed(db, files.cutoff(db))
    try:
        if not paths.is_dir(settings.inbox):
            missing = Waiting(INBOX, "is not there. Restore the folder, or correct `inbox`.")
            return [missing] if _inbox_is_expected(records, settings) else []
        listed = ingest.inbox_files(settings.inbox)
    except (DrmError, OSError):
        return [Waiting(INBOX, "cannot be listed. Check the folder's permissions and its drive.")]

    received = ReceivedFiles(records, settings)
    unread = []
    for path in listed:
        name, sha256 = recorded_name(path, settings), _sha256(path)
        if not (
            received.repeated_by(name, sha256) or (not sha256 and received.is_unchanged(name, path))
        ):
            unread.append((path, name, sha256))
    held_open = open_for_writing([path for path, *_ in unread]) if unread else set()
    unread_files = [
        Waiting(name, _reason(readable=bool(sha256), held=os.path.realpath(path) in held_open))
        for path, name, sha256 in unread
    ]
    if previous and not unread and all(r.id <= previous.last_file_id for r in records):
        waited = {notice.name or INBOX for notice in previous.notices if notice.kind == "waiting"}
        gone = waited - {INBOX, *(recorded_name(path, settings) for path in listed)}
        unread_files = [Waiting(name, _GONE) for name in sorted(gone)]
    return unread_files


def _inbox_is_expected(records: list[FileRecord], settings: Settings) -> bool:
    """Whether there should be an inbox: a workspace that only uses `drm ingest` needs none."""
    named = "inbox" in settings.model_fields_set or os.path.lexists(settings.inbox)
    return named or any(not record.reading.get("by_hand", record.mode) for record in records)


def _sha256(path: Path) -> str | None:
    content = ingest.load_bytes(path)
    return hashlib.sha256(content).hexdigest() if isinstance(content, bytes) else None


def _reason(*, readable: bool, held: bool) -> str:
    if held:
        return "is held open by another program, and has not been read. Close it there."
    if not readable:
        return "cannot be read. Close it in Excel or other programs, or check its permissions."
    return "is new or still being written, and has not been read. The next run tries it."
