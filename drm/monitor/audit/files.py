"""Return a stored file's original bytes, or retract the file."""

from collections import defaultdict
from collections.abc import Iterator

from drm.domain.inputs import Batch, FileRecord
from drm.domain.text import count, listed
from drm.errors import UsageError
from drm.monitor.intake.received_files import ReceivedFiles, numbered
from drm.monitor.intake.versions.retraction import hand_over
from drm.settings import Settings
from drm.store import batches, files
from drm.store.database import Connection, Database


def original(database: Database, file_id: int) -> tuple[FileRecord, bytes]:
    """Return a file's record, and its bytes as they were received."""
    with database.reading() as db:
        file = numbered(_received(db).by_id, file_id)
        content = files.content(db, file.sha256) if file.sha256 else None
    if content is None:
        raise UsageError(f"File {file_id} could not be read, so it was not kept: {file.reason}")
    return file, content


def retract(
    database: Database, file_id: int, who: str, reason: str, *, all_versions: bool = False
) -> list[str]:
    """Retract a file and its later readings, so that future runs leave their boards out.

    Returns sentences that tell the user the consequences. Boards that a later version of the file
    still contains keep counting, unless `all_versions` retracts every version.
    """
    if not reason.strip():
        raise UsageError("Give the reason for the retraction: an auditor will read it.")
    with database.exclusive(), database.writing() as db:
        received, before = _received(db), _counted(db)
        file = numbered(received.by_id, file_id)
        later_readings = [r.id for r in received.readings_of(file) if r.id > file_id]
        others = [version for version in received.versions(file) if version.id != file.first_id]
        if all_versions and (versions := received.versions(file)):
            retracted = sorted(record.id for record in received.lineage(versions[-1]))
        elif file.status == "retracted":
            raise UsageError(f"File {file_id} was retracted already, by {file.retracted_by}.")
        else:
            retracted = [file_id, *later_readings]
            hand_over(db, received, file)
        for record_id in retracted:
            files.retract(db, record_id, who, reason)
        after = _counted(db)
        holders = list(_other_holders(db, set(retracted), before, after))

    gone = f"{count(sum(before[n].n for n in before.keys() - after.keys()), 'value')} withdrawn"
    if all_versions and others:
        sentences = [f"Retracted every version of file {file_id} ({file.name}): {gone}."]
    else:
        sentences = [f"Retracted file {file_id} ({file.name}): {gone}."]
        if later_readings:
            ids = listed([*map(str, later_readings)])
            sentences.append(f"Its later reading is retracted too: file {ids}.")
        if back := sum(after[n].n for n in after.keys() - before.keys()):
            sentences.append(f"The {count(back, 'value')} that it had replaced will count again.")
        if file.first_id != file_id and received.by_id[file.first_id].is_active:
            sentences.append(f"It was a later reading of file {file.first_id}, which still counts.")
        elif others:
            sentences.append(
                f"The file has {count(len(others), 'other version')}, whose boards still count. "
                f"To withdraw them all, use `drm retract {others[-1].id} --all-versions`."
            )
    return [*sentences, *holders, "`drm run` brings the results up to date."]


def _other_holders(
    db: Connection, retracted: set[int], before: dict[int, Batch], after: dict[int, Batch]
) -> Iterator[str]:
    """Yield sentences that warn of other files that contain some of the retracted values.

    `before` and `after` are the batches that count before and after the retraction, by id.
    """
    held = defaultdict(set)
    for batch in (*before.values(), *after.values()):
        held[batch.file_id].add(batch.id)
    for copy in batches.copies(db):
        held[copy.file_id].add(copy.batch_id)
    own = {batch_id for file_id in retracted for batch_id in held[file_id]}
    for other in _received(db).by_id.values():
        shared = held[other.id] & own if other.is_active else set()
        name = f"File {other.first_id} ({other.name})"
        if kept := sum(after[n].n for n in shared & after.keys()):
            yield f"{name} holds {kept:,} of its values too. They count until it is retracted."
        if shared & before.keys() - after.keys():
            yield (
                f"{name} holds some of the withdrawn values. They count again once a run finds it "
                "in the inbox, or you ingest it. Retract it too if they are wrong."
            )


def _received(db: Connection) -> ReceivedFiles:
    """Load the records of all files. Default settings suffice to link versions and readings."""
    return ReceivedFiles(files.listed(db, files.cutoff(db)), Settings())


def _counted(db: Connection) -> dict[int, Batch]:
    return {batch.id: batch for batch in batches.counted(db, files.cutoff(db))}
