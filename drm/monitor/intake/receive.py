"""Ingest: files go into the database, each whole or not at all."""

import hashlib
import logging
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from pathlib import Path

import drm
from drm import ingest
from drm.domain.inputs import FileRecord
from drm.domain.rows import Row, as_row
from drm.domain.text import count
from drm.errors import DrmError, explain
from drm.monitor import digests
from drm.monitor.intake import duplicates
from drm.monitor.intake.additions import Additions, additions, store_additions
from drm.monitor.intake.overlap import Mode
from drm.monitor.intake.received_files import recorded_name
from drm.monitor.intake.stored_batches import StoredBatches, sample_id
from drm.settings import Settings
from drm.store import files
from drm.store.database import Database

log = logging.getLogger("drm.progress")

NOTHING_STORED = "Nothing from this file was stored."


@dataclass(frozen=True)
class Receipt:
    """What became of one file."""

    name: str
    status: str  # stored, duplicate or refused; known, retracted or unsettled when passed over
    text: str
    warnings: list[str] = field(default_factory=list)
    understood: Row = field(default_factory=dict)
    samples: list[Row] = field(default_factory=list)


@dataclass(frozen=True)
class Request:
    """How the user wants files taken."""

    fields: Mapping[str, str] = field(default_factory=dict)
    mode: Mode = None
    dry_run: bool = False
    from_inbox: bool = False


def ingest_inbox(database: Database, settings: Settings) -> list[Receipt]:
    inbox = settings.inbox
    if not inbox.is_dir():
        if "inbox" not in settings.model_fields_set:
            return []
        raise DrmError(f"The inbox {inbox} is not a folder. Make it, or correct `inbox`.")
    paths = ingest.inbox_files(inbox)
    log.info("Reading %s in the inbox", count(len(paths), "file"))
    arrivals = ingest.settled_bytes(paths, settings)
    return _ingest(database, settings, arrivals, Request(from_inbox=True))


def ingest_files(
    database: Database, settings: Settings, paths: Sequence[Path], request: Request
) -> list[Receipt]:
    def arrivals() -> Iterator[tuple[Path, bytes | ingest.Refused]]:
        for path in paths:
            try:
                yield path, ingest.load_bytes(path)
            except ingest.Refused as refusal:
                yield path, refusal

    return _ingest(database, settings, arrivals(), request)


def _ingest(
    database: Database,
    settings: Settings,
    arrivals: Iterator[tuple[Path, bytes | ingest.Refused | None]],
    request: Request,
) -> list[Receipt]:
    with database.exclusive():
        ingestion = _Ingestion(database, settings, request)
        return [
            ingestion.take(recorded_name(path, settings), content) for path, content in arrivals
        ]


class _Ingestion:
    def __init__(self, database: Database, settings: Settings, request: Request) -> None:
        self.database, self.settings, self.request = database, settings, request
        with database.reading() as db:
            self.holdings = StoredBatches(db, settings)

    def take(self, name: str, content: bytes | ingest.Refused | None) -> Receipt:
        if content is None:
            return Receipt(
                name, "unsettled", f"{name}: is still being copied; the next run takes it."
            )
        if isinstance(content, ingest.Refused):
            return self._refuse(self._record(name, None), None, content)
        file = self._record(name, hashlib.sha256(content).hexdigest())
        try:
            return self._take(file, content)
        except ingest.Refused as refusal:
            return self._refuse(file, content, refusal)

    def _take(self, file: FileRecord, content: bytes) -> Receipt:
        name, request = file.name, self.request
        same = self.holdings.by_content[file.sha256]
        standing = [other for other in same if other.status in ("stored", "duplicate")]
        fields = ingest.fields_from_name(name, self.settings) | dict(request.fields)
        known = Receipt(name, "known", f"{name}: is already stored.")

        if request.from_inbox and not standing and any(f.status == "retracted" for f in same):
            return Receipt(name, "retracted", f"{name}: was retracted, and is left out.")
        settled = standing and (not fields or any(f.reading["fields"] == fields for f in standing))
        if settled:
            fields = fields or standing[-1].reading["fields"]
            sought = {name for other in standing for name in other.reading["sought"]}
            if request.from_inbox and sought >= set(self.settings.property_names()):
                return known

        reading = self._read(name, content, fields, stored_before=bool(standing))
        placings = _placings(reading)
        if standing:
            wanted = self._unread(name, placings, standing, trusted=bool(settled))
            if not wanted:
                return replace(known, understood=reading.understood)
            reading = replace(reading, samples=[s for s in reading.samples if s.property in wanted])

        with self.database.reading() as db:
            planned = additions(db, name, reading, self.holdings, request.mode)
        new = [batch for batch, _ in planned.batches]
        if request.from_inbox:
            duplicates.refuse_retracted(name, new, self.holdings)
        if request.mode != "append" and not standing:
            planned.warnings += duplicates.check_places(name, new, self.holdings)
        if request.mode == "replace":
            planned.warnings += duplicates.left_behind(name, [*planned.samples], self.holdings)
        record = {
            **file.reading,
            "fields": fields,
            "sought": self.settings.property_names(),
            "placings": placings,
            "understood": reading.understood,
            "warnings": [*dict.fromkeys(reading.warnings + planned.warnings)],
        }
        return self._store(replace(file, rows=reading.rows, reading=record), content, planned)

    def _read(
        self, name: str, content: bytes, fields: Mapping[str, str], *, stored_before: bool
    ) -> ingest.Reading:
        settings = self.settings.trusting_units() if stored_before else self.settings
        try:
            return ingest.read(name, content, settings, fields, self.holdings.known())
        except ingest.Refused:
            raise
        except Exception as error:  # no file may keep the others out
            raise ingest.Refused([f"{name}: could not be read ({explain(error)})."]) from None

    def _unread(
        self, name: str, placings: dict[str, str], standing: list[FileRecord], *, trusted: bool
    ) -> set[str]:
        """The properties to take from content that is stored already.

        Taking it again under other places or years would count its specimens twice.
        """
        before = {pair for other in standing for pair in other.reading["placings"].items()}
        fresh = set(placings) - {name for name, _ in before}
        moved = {name for name, placing in placings.items() - before} - fresh
        if self.request.mode == "replace" and not moved:
            return set(placings)
        if self.request.mode == "append":
            return fresh | moved
        if moved and not (trusted and self.request.from_inbox):
            first = standing[0]
            problem = (
                f"{name}: has the same content as file {first.id} ({first.name}), which was "
                f"stored under other places or years. If wrongly, `drm retract {first.id}`"
                " and ingest this again; if both are right, use `drm ingest --append`."
            )
            raise ingest.Refused([problem])
        return fresh

    def _store(self, file: FileRecord, content: bytes, planned: Additions) -> Receipt:
        status = "stored" if planned.added else "duplicate"
        reason = None if planned.added else "Its specimens were all stored already."
        file = replace(file, status=status, reason=reason, added=planned.added)
        if not self.request.dry_run:
            with self.database.writing() as db:
                file = files.add(db, replace(file, received=datetime.now(UTC)), content)
                store_additions(db, file.id, planned, self.holdings)
            self.holdings.by_content[file.sha256].append(file)
        text = f"{file.name}: {planned.describe(dry_run=self.request.dry_run)}"
        record = file.reading
        return Receipt(
            file.name,
            status,
            text,
            record["warnings"],
            record["understood"],
            [*map(as_row, planned.samples)],
        )

    def _refuse(self, file: FileRecord, content: bytes | None, refusal: ingest.Refused) -> Receipt:
        """A refused file is tried at every run, and recorded again only if the cause changed."""
        reason, same = str(refusal), self.holdings.by_content[file.sha256]
        last = next((other for other in reversed(same) if other.name == file.name), None)
        if last and last.status == "retracted" and self.request.from_inbox:
            return Receipt(file.name, "retracted", f"{file.name}: was retracted.")
        recorded = last and last.status == "refused" and last.reason == reason
        if not recorded and not self.request.dry_run:
            file = replace(file, reason=reason)
            with self.database.writing() as db:
                same.append(files.add(db, replace(file, received=datetime.now(UTC)), content))
        return Receipt(file.name, "refused", f"{reason}\n{NOTHING_STORED}")

    def _record(self, name: str, sha256: str | None) -> FileRecord:
        """The record of a file from which nothing is taken yet."""
        return FileRecord(
            name=name,
            sha256=sha256,
            status="refused",
            reason=None,
            rows=0,
            added=0,
            mode=self.request.mode,
            version=drm.__version__,
            received=datetime.now(UTC),
            reading={"by_hand": not self.request.from_inbox},
        )


def _placings(reading: ingest.Reading) -> dict[str, str]:
    """For each property, a fingerprint of which samples the file's rows went to."""
    sizes: dict[str, Counter[tuple[object, ...]]] = {}
    for sample in reading.samples:
        sizes.setdefault(sample.property, Counter())[sample_id(sample)] += len(sample.values)
    return {name: digests.of(sorted(counts.items())) for name, counts in sizes.items()}
