"""Read stored files again from their stored bytes, under today's settings and reader."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from drm import ingest
from drm.domain.doubts import FileWarning
from drm.domain.inputs import FileRecord
from drm.domain.text import count, listed
from drm.ingest.refusals import refusal
from drm.monitor.intake.corrections import contribution_of, partly_copied
from drm.monitor.intake.doubts import recorded_doubts
from drm.monitor.intake.failures import crash_receipt, out_of_memory
from drm.monitor.intake.ledger import Ledger
from drm.monitor.intake.receipts import Receipt, refusal_receipt
from drm.monitor.intake.replay import has_other_columns, read_again, replay
from drm.monitor.intake.stored_batches import sample_id
from drm.settings import Settings
from drm.store.database import Database


def reread(
    database: Database, settings: Settings, file_ids: Sequence[int], *, dry_run: bool = False
) -> list[Receipt]:
    """Read stored files again with all their versions, oldest first, and return the receipts.

    If `file_ids` is empty, every file is read. A reading that differs from the old one, even only
    in its doubts, is stored as a correction. Earlier runs keep the old reading, and so does a file
    that today's settings refuse.
    """
    with database.exclusive():
        ledger = Ledger(database, settings, dry_run=dry_run)
        chosen = [ledger.files.require_active(file_id) for file_id in sorted(file_ids)]
        chosen = chosen or [file for file in ledger.files.by_id.values() if file.is_active]
        receipts = reread_files(ledger, chosen)
        ledger.flush()
        return receipts


def reread_files(ledger: Ledger, chosen: Iterable[FileRecord]) -> list[Receipt]:
    """Read the files that these records belong to again, each once."""
    files = {ledger.files.first_version_id(r.id): [*ledger.files.versions(r)] for r in chosen}
    return [_attempt(ledger, versions) for versions in files.values()]


def _attempt(ledger: Ledger, versions: list[FileRecord]) -> Receipt:
    newest = versions[-1]
    is_versioned = len(versions) > 1 or newest.version_of
    try:
        return replay(ledger, versions) if is_versioned else _reread(ledger, newest)
    except ingest.ReaderCrash as crash:
        receipt = crash_receipt(newest.name, crash)
    except (ingest.Refused, MemoryError) as error:
        refused = error if isinstance(error, ingest.Refused) else out_of_memory(newest.name)
        receipt = refusal_receipt(
            newest.name, refused, f"File {newest.id} stays as it was read before."
        )
    ledger.roll_back()
    return receipt


def _reread(ledger: Ledger, old: FileRecord) -> Receipt:
    """Read a file that has a single version again."""
    contribution = contribution_of(old, ledger.files, ledger.batches)
    if not contribution.batches:
        return Receipt(old.name, "known", f"{old.name}: has no values of its own that count.")
    content = ledger.content_of(old)
    file, reading = read_again(ledger, old, content)

    # Skip the samples in which other files hold this file's rows, or have corrected them. Reading
    # those rows again would count them twice.
    own_samples = set(map(sample_id, contribution.batches.values()))
    copied = partly_copied(contribution.readings, ledger.batches).keys() - own_samples
    skipped = contribution.superseded | copied
    properties = {sample_id(rows).property for rows in reading.samples}
    if {s for s in skipped if s.property in properties} - set(map(sample_id, reading.samples)):
        raise refusal("reread-moves-corrected", old.name, file_id=old.id)
    reading = replace(reading, samples=[s for s in reading.samples if sample_id(s) not in skipped])

    corrected = {
        batch_id: batch
        for batch_id, batch in contribution.batches.items()
        if sample_id(batch) not in skipped and sample_id(batch).property in properties
    }
    mode = "all-new" if old.mode == "all-new" else "append"
    plan = ledger.plan(file, reading, mode, replace(contribution, batches=corrected))
    if passed_over := len(contribution.superseded & own_samples):
        text = (
            f"{old.name}: was not read again for {count(passed_over, 'sample')} in which another "
            "file has corrected some of its values."
        )
        plan.warnings.append(FileWarning("not read again", text))
    if plan.changes_something:
        return ledger.store(file, content, reading, plan)

    # The same values need a new record too, if that ends or begins a doubt or an unread column.
    warnings = ledger.reviewer.warnings(file, reading, plan)
    now = {(warning.name, warning.affects) for warning in warnings if warning.is_doubt}
    before = {(doubt.name, doubt.affects) for doubt in recorded_doubts(contribution.readings)}
    if now == before and not has_other_columns(ledger, file, contribution.readings):
        lines = ledger.reviewer.labelled(file, plan.warnings)
        return Receipt(old.name, "known", f"{old.name}: reads as before.", lines)
    text = f"{old.name}: its values read as before"
    if ended := sorted(dict(before).keys() - dict(now).keys()):
        text += f", without the doubt of {listed(ended)}"
    return replace(ledger.store(file, content, reading, plan), text=f"{text}.")
