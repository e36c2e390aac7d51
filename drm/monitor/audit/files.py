"""Hand back a stored file's bytes, or withdraw the file."""

from collections import defaultdict
from collections.abc import Iterator

from drm.domain.inputs import Batch, FileRecord
from drm.domain.text import count
from drm.errors import UsageError
from drm.monitor.intake.received_files import numbered
from drm.store import batches, files
from drm.store.database import Connection, Database


def original(database: Database, file_id: int) -> tuple[FileRecord, bytes]:
    """A file's record, and its bytes as they were received."""
    with database.reading() as db:
        file = numbered(_listed(db), file_id)
        content = files.content(db, file.sha256) if file.sha256 else None
    if content is None:
        raise UsageError(f"File {file_id} could not be read, so it was not kept: {file.reason}")
    return file, content


def retract(database: Database, file_id: int, who: str, reason: str) -> list[str]:
    """Leave a file and its later readings out of later runs. Returns what follows, in words."""
    if not reason.strip():
        raise UsageError("Give the reason for the retraction: an auditor will read it.")
    with database.exclusive(), database.writing() as db:
        listed, before = _listed(db), _counted(db)
        file = numbered(listed, file_id)
        if file.status == "retracted":
            raise UsageError(f"File {file_id} was retracted already, by {file.retracted_by}.")
        standing = [other for other in listed.values() if other.stands and other.id > file_id]
        later = [other.id for other in standing if other.first_id == file.first_id]
        for retracted in (file_id, *later):
            files.retract(db, retracted, who, reason)
        after = _counted(db)
        others = list(_other_holders(db, {file_id, *later}, before, after))

    gone = sum(before[n].n for n in before.keys() - after.keys())
    said = [f"Retracted file {file_id} ({file.name}): {count(gone, 'value')} withdrawn."]
    if later:
        said.append(f"Its later reading is retracted too: file {', '.join(map(str, later))}.")
    if back := sum(after[n].n for n in after.keys() - before.keys()):
        said.append(f"The {count(back, 'value')} that it had replaced will count again.")
    if file.first_id != file_id and listed[file.first_id].stands:
        said.append(f"It was a later reading of file {file.first_id}, which still stands.")
    return [*said, *others, "`drm run` brings the results up to date."]


def _other_holders(
    db: Connection, retracted: set[int], before: dict[int, Batch], after: dict[int, Batch]
) -> Iterator[str]:
    """A sentence for each standing file that has values of the retracted ones."""
    held = defaultdict(set)
    for batch in (*before.values(), *after.values()):
        held[batch.file_id].add(batch.id)
    for copy in batches.copies(db):
        held[copy.file_id].add(copy.batch_id)
    own = {batch_id for file_id in retracted for batch_id in held[file_id]}
    for other in _listed(db).values():
        shared = held[other.id] & own if other.stands else set()
        name = f"File {other.id} ({other.name})"
        if kept := sum(after[n].n for n in shared & after.keys()):
            yield f"{name} holds {kept:,} of its values too. They count until it is retracted."
        if shared & before.keys() - after.keys():
            yield (
                f"{name} holds some of the withdrawn values. They count again once a run finds it "
                "in the inbox, or you ingest it. Retract it too if they are wrong."
            )


def _listed(db: Connection) -> dict[int, FileRecord]:
    return {file.id: file for file in files.listed(db, files.cutoff(db))}


def _counted(db: Connection) -> dict[int, Batch]:
    return {batch.id: batch for batch in batches.counted(db, files.cutoff(db))}
