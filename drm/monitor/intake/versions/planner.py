"""Turn the comparison of two versions of a file into the batches to add and to replace.

Added rows become a new batch. A batch with a corrected or removed board is replaced entirely, by
batches that record the file with which its boards first came. Other batches are not touched, so the
work is proportional to what has changed.
"""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import cast

import numpy as np

from drm.domain.inputs import Batch, FileRecord, VersionChanges
from drm.domain.keys import grouped
from drm.domain.names import name_key
from drm.ingest import Reading, Refused, SampleRows
from drm.ingest.refusals import refusal
from drm.monitor.intake.additions import AdditionPlanner
from drm.monitor.intake.plan import FilePlan, SampleChange, batch_of
from drm.monitor.intake.received_files import ReceivedFiles
from drm.monitor.intake.stored_batches import SampleId, StoredBatches, sample_id
from drm.monitor.intake.versions.board_list import BoardList, boards_of_batches, boards_of_reading
from drm.monitor.intake.versions.comparison import (
    BoardFates,
    Policy,
    UnclearVersion,
    compare_version,
)
from drm.monitor.intake.versions.notes import version_notes


@dataclass(frozen=True)
class VersionPlanner:
    """Works out what a new version of a stored file adds, corrects and removes.

    Attributes
    ----------
    previous
        The record of the last version.
    read_previous
        Returns that version's reading under today's settings, or None if they refuse it.
    """

    name: str
    previous: FileRecord
    read_previous: Callable[[], Reading | None]
    policy: Policy
    files: ReceivedFiles
    stored: StoredBatches

    def plan(self, reading: Reading) -> FilePlan:
        """Return the changes that storing this reading would make.

        Raises `Refused` if it is unclear how its rows correspond to those of the last version.
        """
        own_files = {record.id for record in self.files.lineage(self.previous)}
        own_ids = {n for file_id in own_files for n in self.stored.held[file_id]}
        own = [self.stored.by_id[n] for n in sorted(own_ids & self.stored.counted_ids)]
        by_property = grouped(own, lambda batch: sample_id(batch).property)
        units = {sample_id(rows).property: reading.units[rows.property] for rows in reading.samples}
        try:
            fates = {
                name: self._compare(reading, name, unit, by_property.get(name, []), own_files)
                for name, unit in units.items()
            }
        except UnclearVersion as unclear:
            raise self._refusal(str(unclear)) from None

        added = [sample for of_property in fates.values() for sample in _added_rows(of_property)]
        mode = "append" if self.policy == "append" else "routine"
        additions = AdditionPlanner(self.name, self.stored, mode, ignored=own_ids)
        plan = additions.plan(replace(reading, samples=added))
        for name, of_property in fates.items():
            _replace_batches(plan, of_property, units[name])
            plan.warnings += version_notes(self.name, of_property, units[name])
        plan.samples = _sample_changes(reading, plan, [*fates.values()])
        # The boards of a column that is gone are kept, like those of rows that are gone.
        dropped = set(map(name_key, self.previous.reading["placings"])) - units.keys()
        unread = {batch.id for name in dropped for batch in by_property.get(name, ())}
        plan.changes = _changes([*fates.values()], unread)
        return plan

    def _compare(
        self,
        reading: Reading,
        name: str,
        unit: str | None,
        batches: list[Batch],
        own_files: set[int],
    ) -> BoardFates:
        new = boards_of_reading(reading, name)
        years = {sample.year for sample in reading.samples}
        if any(batch.year not in years for batch in batches) and (previous := self.read_previous()):
            # Years that left the file long ago need not be loaded.
            years |= {sample.year for sample in previous.samples}
            batches = [batch for batch in batches if batch.year in years]
        stored = boards_of_batches(batches, self.stored.tables(batches), unit)
        elsewhere = partial(self._counts_elsewhere, own_files)
        return compare_version(stored, new, partial(self._previous, name), self.policy, elsewhere)

    def _previous(self, name: str) -> BoardList[SampleRows] | None:
        previous = self.read_previous()
        return boards_of_reading(previous, name) if previous else None

    def _counts_elsewhere(self, own_files: set[int], batch: Batch) -> bool:
        return any(
            held.get(batch.id) and file_id > self.previous.id and file_id not in own_files
            for file_id, held in self.stored.held.items()
            if self.files.by_id[file_id].is_active
        )

    def _refusal(self, reason: str) -> Refused:
        advice = (
            "If this is the wrong file, put the right one back. If the earlier boards that it "
            f"lacks are to go, use `drm ingest FILE --replaces {self.previous.id}`. If they still "
            "count, use `drm ingest FILE --append`."
        )
        facts = {"file_id": self.previous.id, "reason": reason, "advice": advice}
        return refusal("ambiguous-version", self.name, **facts)


def _added_rows(fates: BoardFates) -> list[SampleRows]:
    """The new version's samples, with only their added rows."""
    new = fates.new
    by_sample = grouped(fates.added, new.part.tolist().__getitem__)
    return [
        replace(new.parts[part], table=new.tables[part].take(np.sort(new.position[rows])))
        for part, rows in sorted(by_sample.items())
    ]


def _replace_batches(plan: FilePlan, fates: BoardFates, unit: str | None) -> None:
    """Replace each batch that has a corrected or removed board."""
    stored, new = fates.stored, fates.new
    touched = {int(stored.part[board]) for board in fates.corrected | fates.removed}
    for part in {int(stored.part[board]) for board in fates.returned} - touched:
        plan.copies[stored.parts[part].id] = True
    for part in sorted(touched):
        batch, table = stored.parts[part], stored.tables[part]
        origin = batch.origin_file_id or batch.file_id
        boards = np.flatnonzero(stored.part == part).tolist()
        plan.replaced.append(batch)
        if removed := [board for board in boards if board in fates.removed]:
            plan.removed[batch.id] = stored.position[removed].tolist()

        present = sorted(
            (b for b in boards if b in fates.new_row_of), key=fates.new_row_of.__getitem__
        )
        for target, moved in grouped(present, lambda b: int(new.part[fates.new_row_of[b]])).items():
            successor = new.tables[target].take(new.position[[fates.new_row_of[b] for b in moved]])
            dropped_columns = {
                label: column[stored.position[moved]]
                for label, column in table.columns().items()
                if label in stored.rows.labels and label not in new.rows.labels
            }
            successor = replace(successor, **dropped_columns)
            summary = batch_of(new.parts[target], unit, successor)
            plan.add(replace(summary, origin_file_id=origin), successor)

        if absent := [b for b in boards if b not in fates.new_row_of and b not in fates.removed]:
            kept, source = (
                table.take(stored.position[absent]),
                batch.source_file_id or batch.file_id,
            )
            summary = batch_of(batch, batch.unit, kept)
            plan.add(replace(summary, origin_file_id=origin, source_file_id=source), kept)


def _sample_changes(
    reading: Reading, plan: FilePlan, fates: list[BoardFates]
) -> list[SampleChange]:
    """Return how many values the version adds and replaces in each of its samples, for the receipt.

    The numbers of added values are taken from `plan.samples`.
    """
    added = {sample_id(sample): sample.added for sample in plan.samples}
    replaced = Counter[SampleId]()
    for of_property in fates:
        stored = of_property.stored
        changed = Counter(stored.part[sorted(of_property.corrected | of_property.removed)].tolist())
        for part, boards in changed.items():
            replaced[sample_id(stored.parts[part])] += boards
    return [
        SampleChange(
            **vars(batch_of(rows, reading.units[rows.property], rows.table)),
            added=added.get(sample_id(rows), 0),
            replaced=replaced[sample_id(rows)],
        )
        for rows in reading.samples
    ]


def _changes(fates: list[BoardFates], unread_batches: set[int]) -> VersionChanges:
    counts = Counter[str]()
    kept_batches, absent_batches = set(unread_batches), set(unread_batches)
    for of_property in fates:
        stored, pairs = of_property.stored, of_property.new_row_of
        last_paired = max(pairs.values(), default=0)
        counts.update(
            unchanged=len(pairs) - len(of_property.corrected),
            corrected=len(of_property.corrected),
            removed=len(of_property.removed),
            kept=len(of_property.kept),
            inserted=sum(row < last_paired for row in of_property.added),
        )
        leaving = set(stored.part[sorted(of_property.kept)].tolist())
        staying = set(stored.part[[*pairs]].tolist())
        kept_batches |= {stored.parts[part].id for part in leaving}
        absent_batches |= {stored.parts[part].id for part in leaving - staying}
    changes = {
        **counts,
        "kept_batches": sorted(kept_batches),
        "absent_batches": sorted(absent_batches),
    }
    return cast(VersionChanges, {name: value for name, value in changes.items() if value})
