"""Files as they were received, their bytes, and their retractions."""

from collections.abc import Callable
from dataclasses import replace

import sqlalchemy as sa

from drm.domain import clock
from drm.domain.inputs import Cutoff, FileRecord
from drm.store import tables as t
from drm.store.database import Connection
from drm.store.records import append, insert, last_id, select


def cutoff(db: Connection) -> Cutoff:
    """The ids of the last file and the last retraction."""
    return Cutoff(last_id(db, t.files), last_id(db, t.retractions))


def add(db: Connection, file: FileRecord, content: bytes | None) -> FileRecord:
    """Store a file's record, and return it with its id.

    The file's bytes, `content`, are stored too, unless identical bytes are stored already.
    """
    return add_all(db, [(file, content)])[0]


def add_all(db: Connection, files: list[tuple[FileRecord, bytes | None]]) -> list[FileRecord]:
    """Store the records of several files, each with its bytes, as `add` does."""
    new = {file.sha256: content for file, content in files if content is not None}
    for sha256 in db.scalars(
        sa.select(t.contents.c.sha256).where(t.contents.c.sha256.in_(new))
    ).all():
        del new[sha256]
    append(db, t.contents, [{"sha256": sha256, "content": new[sha256]} for sha256 in new])
    return insert(db, t.files, [file for file, _ in files])


def listed(db: Connection, at: Cutoff) -> list[FileRecord]:
    """Every file received by a cutoff, with the status that it had then."""
    return lister(db, at)(at)


def lister(db: Connection, last: Cutoff) -> Callable[[Cutoff], list[FileRecord]]:
    """Return a function that lists the files as they stood at any cutoff up to `last`.

    The database is read once, here, so calling that function for many cutoffs is cheap.
    """
    query = sa.select(t.files).where(t.files.c.id <= last.last_file_id).order_by("id")
    received = select(db, FileRecord, query)
    retractions = db.execute(sa.select(t.retractions).order_by("id")).all()

    def at(cutoff: Cutoff) -> list[FileRecord]:
        files = {file.id: file for file in received if file.id <= cutoff.last_file_id}
        for retraction in retractions:
            if retraction.id <= cutoff.last_retraction_id and retraction.file_id in files:
                files[retraction.file_id] = replace(
                    files[retraction.file_id],
                    status="retracted",
                    reason=retraction.reason,
                    retracted=retraction.retracted,
                    retracted_by=retraction.who,
                )
        return list(files.values())

    return at


def still_refused(files: list[FileRecord]) -> list[FileRecord]:
    """Return the refused files for which no later file has the same name or the same content."""
    last = {known_as: file.id for file in files for known_as in (file.name, file.sha256)}
    return [
        file
        for file in files
        if file.status == "refused"
        and last[file.name] == file.id
        and (file.sha256 is None or last[file.sha256] == file.id)
    ]


def content(db: Connection, sha256: str) -> bytes | None:
    """The stored bytes with this digest."""
    return db.scalar(
        sa.select(sa.cast(t.contents.c.content, sa.LargeBinary)).where(
            t.contents.c.sha256 == sha256
        )
    )


def retract(db: Connection, file_id: int, who: str, reason: str) -> None:
    """Record that a file is retracted as of now, by whom, and why."""
    retraction = {"file_id": file_id, "retracted": clock.now(), "who": who, "reason": reason}
    append(db, t.retractions, [retraction])
