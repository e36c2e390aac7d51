"""Work out which doubts are still open about the files whose boards count."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from drm.domain.doubts import Affected, Doubt, FileWarning
from drm.domain.inputs import Batch, BatchWarning, Cutoff, FileRecord
from drm.domain.keys import SampleKey, grouped
from drm.monitor.grouping import renamed
from drm.monitor.intake.changed_columns import ColumnCheck, may_have_changed
from drm.monitor.intake.received_files import ReceivedFiles
from drm.monitor.intake.stored_batches import StoredBatches
from drm.monitor.intake.versions.doubts import (
    ABOUT_COLUMNS,
    CHANGED_COLUMNS,
    FAVOURABLE,
    MISSING,
    REPEATED,
    VersionDoubts,
    open_after_versions,
)
from drm.settings import Settings
from drm.store import files
from drm.store.database import Connection


def open_doubts(db: Connection, at: Cutoff, settings: Settings) -> list[Doubt]:
    """Return the open doubts of each file, for the samples in which the file's boards still count.

    Doubts that the setting `accept` names are left out. If several files have the same boards and
    the same doubt, it is returned for only one of them.
    """
    received = ReceivedFiles(files.listed(db, at), settings)
    versions = [version for chain in received.all_versions() for version in chain]
    warnings = {version.id: recorded_doubts(received.readings_of(version)) for version in versions}
    suspects = may_have_changed(received, versions)
    if not suspects and not any(warnings.values()):
        return []
    stored = StoredBatches(db, at, settings)
    columns = ColumnCheck(received, stored, settings)
    for version in suspects:
        warnings[version.id] += columns.doubts(version)
    for version in (version for version in versions if warnings[version.id]):
        accepted = received.options(version).accept or ()
        warnings[version.id] = [w for w in warnings[version.id] if w.name not in accepted]
    if not any(warnings.values()):
        return []
    return OpenDoubts(received, stored, settings, warnings).of_all_files()


def recorded_doubts(readings: list[FileRecord]) -> list[FileWarning]:
    """Return the doubts that are recorded for one version of a file, given its readings.

    A new reading of the entire file supersedes the doubts of earlier readings. The exception is the
    doubt `favourable correction`. When all of a file's versions are read again, the corrections
    between them are not judged again, so earlier doubts of that name remain.
    """
    whole = [n for n, record in enumerate(readings) if record.is_whole_reading]
    start = max(whole, default=0)
    judged = max((n for n in whole if "changes" not in readings[n].reading), default=0)
    doubts = (
        warning
        for n, record in enumerate(readings)
        for warning in record.warnings
        if warning.is_doubt and n >= (judged if warning.name == FAVOURABLE else start)
    )
    return [*dict.fromkeys(doubts)]


def deleted_gaps(
    file: FileRecord,
    warnings: list[FileWarning],
    held: list[Batch],
    earlier_states: list[list[Batch]],
    received: ReceivedFiles,
) -> list[FileWarning]:
    """Return a `missing values` doubt if a correction deleted blank rows instead of filling them.

    Otherwise the list is empty. `warnings` and `held` are the correcting file's warnings and
    batches. `earlier_states` has the batches of the file as it was before each correction.
    """
    for old in earlier_states:
        records = (received.by_id[n] for n in sorted({batch.file_id for batch in old}))
        gaps = [
            gap
            for record in records
            if record.first_id != file.first_id
            and MISSING not in (received.options(record).accept or ())
            for gap in _gaps(record.warnings)
        ]
        fewer = _row_counts(old, gaps) - _row_counts(held, _gaps(warnings))
        deleted = [gap._replace(boards=min(gap.boards, fewer[gap.property])) for gap in gaps]
        if deleted := [gap for gap in deleted if gap.boards]:
            text = f"{file.name}: lacks rows that had no value in its earlier version."
            advice = (
                "If weak boards may be among them, ask for their values, and take the whole file "
                f"with `drm ingest FILE --replaces {file.first_id}`."
            )
            return [FileWarning(MISSING, text, advice, (*deleted,))]
    return []


def _gaps(warnings: list[FileWarning]) -> list[Affected]:
    return [gap for warning in warnings if warning.name == MISSING for gap in warning.affects]


def _row_counts(batches: list[Batch], gaps: list[Affected]) -> Counter[str]:
    """Count each property's rows: the values in `batches`, plus the blank rows in `gaps`."""
    rows = Counter[str]()
    for batch in batches:
        rows[batch.property] += batch.n
    for gap in gaps:
        rows[gap.property] += gap.boards
    return rows


class OpenDoubts:
    """Works out which recorded doubts are still open, naming their samples as the run does.

    In this class a "file" means all its versions together, and has the id of the first version.

    Attributes
    ----------
    holds
        For each file, the ids of its batches that count, by sample.
    gave
        For each file, the samples that it has values of, whether they count or not.
    holders
        For each batch that counts, the files that contain all of it.
    """

    def __init__(
        self,
        received: ReceivedFiles,
        stored: StoredBatches,
        settings: Settings,
        warnings: dict[int, list[FileWarning]],
    ) -> None:
        """Index the files' batches. `warnings` has the doubts that each version recorded."""
        self.received, self.stored, self.warnings = received, stored, warnings
        affects = [*{a for listed in warnings.values() for w in listed for a in w.affects}]
        # Each name is spelt as in the first batch that has it, so the stored ones come first.
        named = renamed([*stored.by_id.values(), *map(_empty_batch, affects)], settings)
        keys: list[int | Affected] = [*stored.by_id, *affects]
        self.sample = dict(zip(keys, map(settings.sample_of, named), strict=True))
        self.holds: dict[int, dict[SampleKey, set[int]]] = defaultdict(dict)
        self.gave: dict[int, set[SampleKey]] = defaultdict(set)
        self.holders: dict[int, set[int]] = defaultdict(set)
        for versions in received.all_versions():
            file_id = received.first_version_id(versions[0].id)
            records = [record for version in versions for record in received.readings_of(version)]
            outdated = {n for record in records for n in stored.replaced_by[record.id]}
            for n, whole in (pair for r in records for pair in stored.held[r.id].items()):
                if n not in outdated:
                    self.gave[file_id].add(self.sample[n])
                if whole and n in stored.counted_ids:
                    self.holds[file_id].setdefault(self.sample[n], set()).add(n)
                    self.holders[n].add(file_id)
        self.by_sample = grouped(self.holders, self.sample.__getitem__)

    def of_all_files(self) -> list[Doubt]:
        doubts = [doubt for chain in self.received.all_versions() for doubt in self.of_file(chain)]
        alike = grouped(doubts, lambda doubt: (doubt.name, doubt.sample))
        return [d for d in doubts if not self._is_given_elsewhere(d, alike[d.name, d.sample])]

    def of_file(self, versions: list[FileRecord]) -> list[Doubt]:
        """The doubts that are open after the last of these versions."""
        if not any(self.warnings.get(version.id) for version in versions):
            return []
        return open_after_versions(map(self._of_version, versions))

    def _of_version(self, version: FileRecord) -> VersionDoubts:
        readings = self.received.readings_of(version)
        record = self.received.newest_whole_reading(version)
        added = Counter[SampleKey]()
        for batch in self.stored.held_whole(record.id):
            added[self.sample[batch.id]] += 0 if batch.origin_file_id else batch.n
        kept = record.reading.get("changes", {}).get("kept_batches", ())
        warnings = (w for w in self.warnings.get(version.id, ()) if self._applies(w, readings))
        return VersionDoubts(
            record,
            [doubt for warning in warnings for doubt in self._by_sample(version, warning)],
            added,
            {self.sample[batch_id]._replace(property="") for batch_id in kept},
        )

    def _applies(self, warning: FileWarning, readings: list[FileRecord]) -> bool:
        """Whether a warning still holds.

        Only `repeated values` can lapse here: when the repeating boards, or the boards that they
        repeat, no longer count.
        """
        if warning.name != REPEATED or not isinstance(warning, BatchWarning):
            return True
        stored = self.stored
        own = (batch for record in readings for batch in stored.held_whole(record.id))
        repeating = (b for b in own if self.sample[b.id] == self.sample[warning.affects[0]])
        return any(map(stored.counts, repeating)) and bool(
            stored.counted_ids & {*warning.batch_ids}
        )

    def _by_sample(self, version: FileRecord, warning: FileWarning) -> Iterator[Doubt]:
        """Yield a doubt for each sample that a warning names, unless it no longer matters there.

        The warning matters to a sample in which the file has boards that count. It also matters to
        a sample for which the file gave no values at all, until a later file supplies the values.
        """
        file_id = self.received.first_version_id(version.id)
        if not (holds := self.holds[file_id]):
            return
        boards = Counter(dict.fromkeys(() if warning.affects else holds, 0))
        for affected in warning.affects:
            boards[self.sample[affected]] += affected.boards
        for sample, n in boards.items():
            # No other file's boards make up for a column that was not read, or for a repeat.
            can_be_supplied = warning.name not in (REPEATED, CHANGED_COLUMNS)
            if sample in holds or not (
                sample in self.gave[file_id]
                or (can_be_supplied and self._was_supplied(sample, n, file_id))
            ):
                yield Doubt(
                    file_id=version.first_id,
                    name=warning.name,
                    sample=sample,
                    boards=n,
                    text=warning.text,
                    advice=warning.advice,
                )

    def _was_supplied(self, sample: SampleKey, boards: int, file_id: int) -> bool:
        """Whether a later file has supplied the values of a sample for which this file had none.

        `boards` is how many values were missing, or 0 if that is unknown.
        """
        later = (n for n in self.by_sample.get(sample, ()) if min(self.holders[n]) > file_id)
        return any(boards in (0, self.stored.by_id[n].n) for n in later)

    def _is_given_elsewhere(self, doubt: Doubt, alike: list[Doubt]) -> bool:
        """Whether to drop a doubt because of another file that contains the same boards.

        The other file may have the same doubt, which should be reported only once, or it may have
        corrected the problem. `alike` are the doubts, from all files, that have the same name and
        sample as `doubt`.
        """
        file_id, own = self._file_of(doubt), self._batches(self._file_of(doubt), doubt.sample)
        cannot_grow = doubt.name in ABOUT_COLUMNS
        unchanged = [other for other in alike if cannot_grow or other.boards == doubt.boards > 0]
        before = [d for d in unchanged if self._batches(self._file_of(d), d.sample) < own]
        is_correction = self.received.by_id[file_id].is_correction
        if before and not is_correction and not self._is_given_elsewhere(before[0], alike):
            return True  # a cumulative file has grown by rows with nothing wrong
        for other_id in self.holders[max(own)] - {file_id}:
            theirs, is_later = self._batches(other_id, doubt.sample), other_id > file_id
            if not own <= theirs:
                continue
            their_doubts = [other for other in alike if self._file_of(other) == other_id]
            added = sum(self.stored.by_id[n].n for n in theirs - own)
            corrects = is_later and self.received.by_id[other_id].is_correction
            has_grown = added > 0 and not any(other in unchanged for other in their_doubts)
            is_original = not is_later and not is_correction and not added
            if doubt.name == MISSING and is_later:  # each gap must be filled, or still be reported
                if added + sum(other.boards for other in their_doubts) < max(doubt.boards, 1):
                    continue
                corrects |= not their_doubts
            if corrects or (their_doubts and (has_grown or is_original)):
                return True
        return False

    def _file_of(self, doubt: Doubt) -> int:
        return self.received.first_version_id(doubt.file_id)

    def _batches(self, file_id: int, sample: SampleKey) -> set[int]:
        """Return the ids of a file's batches in a sample, or all its batches if none is there."""
        holds = self.holds[file_id]
        return holds.get(sample) or {n for batch_ids in holds.values() for n in batch_ids}


def _empty_batch(sample: Affected) -> Batch:
    """Make an empty batch with a sample's names, since `renamed` applies aliases to batches."""
    names = {field: getattr(sample, field) for field in ("product", "property", "region", "mill")}
    return Batch(**names, year=sample.year, unit=None, n=0, min=0, mean=0, median=0, max=0)
