"""Handle a file whose exact bytes are stored already. Usually there is nothing to do.

The file is read again if the settings have gained a property since, or if rows that were skipped as
a copy of stored boards may now be needed.
"""

from collections.abc import Iterator
from dataclasses import replace

from drm.domain.doubts import FileWarning
from drm.domain.inputs import FileRecord, ReadingRecord
from drm.ingest import refusal
from drm.monitor.intake import other_samples
from drm.monitor.intake.corrections import partly_copied
from drm.monitor.intake.ledger import Ledger
from drm.monitor.intake.receipts import Receipt, Request
from drm.monitor.intake.stored_batches import SampleId, sample_id
from drm.store.old_formats.files import took_coincidences_for_copies


def take_known_content(
    ledger: Ledger, request: Request, file: FileRecord, content: bytes, same_bytes: list[FileRecord]
) -> Receipt:
    """Store whatever is still missing from a file that was received before, and return a receipt.

    `same_bytes` are the earlier records with the same bytes that were neither refused nor
    retracted.
    """
    fields = file.reading["fields"]
    same_fields = [other for other in same_bytes if not fields or other.reading["fields"] == fields]
    earlier = (same_fields or same_bytes)[-1]
    how = file.reading | ReadingRecord(fields=fields or earlier.reading["fields"])
    if request.mode is None:
        how["repeats"] = earlier.first_id

    # Even if nothing is added, a record ends a refusal of this name, or keeps its new fields.
    last = ledger.files.last_named.get(file.name)
    ends_refusal = last is not None and last.status == "refused"
    needs_record = request.from_inbox and (ends_refusal or not same_fields)
    reopened = _reopened_samples(ledger, request, same_fields)
    sought = {name for other in same_bytes for name in other.reading["sought"]}
    has_new_property = not sought.issuperset(ledger.settings.property_names())
    known = Receipt(file.name, "known", f"{file.name}: is already stored.")
    if request.from_inbox and not (needs_record or reopened or has_new_property):
        return known

    file, whole = ledger.read(replace(file, reading=how), content, stored_before=True)
    is_trusted = request.from_inbox and bool(same_fields)
    unread = _unread_properties(file, same_bytes, request.mode, may_have_moved=is_trusted)
    samples = [s for s in whole.samples if s.property in unread or sample_id(s) in reopened]
    reading = replace(whole, samples=samples)
    if "repeats" in how:  # the earlier record has the doubts of the other properties
        reading = replace(reading, warnings=[*_about(unread, whole.warnings)])
    plan = ledger.plan(file, reading, request.mode)
    if not (plan.changes_something or needs_record or unread):
        account = whole.account.lines()
        return replace(
            known, understood=whole.understood, account=account, decisions=whole.decisions
        )
    if request.from_inbox:
        other_samples.refuse_retracted(file, plan, ledger.files, ledger.batches)
    if request.mode == "replace":
        plan.warnings += other_samples.left_behind(file.name, plan, ledger.batches)
    return ledger.store(file, content, reading, plan)


def _reopened_samples(
    ledger: Ledger, request: Request, readings: list[FileRecord]
) -> set[SampleId]:
    """Return the samples in which a file's rows were skipped as a copy, and must be compared again.

    The rows are compared again in three cases: the boards that they seemed to copy have been
    retracted; the user now says with `--append` that they are further boards; or the file was
    stored by an old release, which took any equal values for a copy.
    """
    stored, was_unchecked = ledger.batches, took_coincidences_for_copies(readings)
    return {
        sample
        for sample, copied in partly_copied(readings, stored).items()
        if request.mode == "append"
        or any(batch.id in stored.withdrawn for batch in copied)
        or (was_unchecked and all(map(stored.counts, copied)))
    }


def _unread_properties(
    file: FileRecord, same_bytes: list[FileRecord], mode: str | None, *, may_have_moved: bool
) -> set[str]:
    """Return the properties that must still be stored from a file whose bytes are stored already.

    Raises `Refused` if the same rows now go to other places or years, since they would count twice.
    `may_have_moved` turns that refusal off. It is for a file that is unchanged, and whose rows have
    moved only because the settings have changed, for example by a new alias.
    """
    placings = file.reading["placings"]
    before = {pair for other in same_bytes for pair in other.reading["placings"].items()}
    fresh = set(placings) - {name for name, _ in before}
    moved = {name for name, _ in placings.items() - before} - fresh
    if mode == "replace" and not moved:
        return set(placings)
    if mode == "append":
        return fresh | moved
    if moved and not may_have_moved:
        first = same_bytes[0]
        raise refusal("same-content-elsewhere", file.name, file_id=first.id, other=first.name)
    return fresh


def _about(properties: set[str], warnings: list[FileWarning]) -> Iterator[FileWarning]:
    """Yield the warnings that affect these properties, cut down to those properties."""
    for warning in warnings:
        if affects := tuple(sample for sample in warning.affects if sample.property in properties):
            yield replace(warning, affects=affects)
