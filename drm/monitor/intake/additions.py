"""Plan what a file that was read adds to the stored samples, and what it replaces."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from drm.domain.inputs import Batch, Mode
from drm.domain.specimens import Specimens
from drm.domain.text import count
from drm.findings import wording
from drm.ingest import Reading, Refused, SampleRows
from drm.monitor import digests
from drm.monitor.intake.matching.chance import BEYOND_CHANCE
from drm.monitor.intake.matching.overlap import Conflict, Overlap, overlap, whole_batches
from drm.monitor.intake.matching.rows import Rows
from drm.monitor.intake.stored_batches import StoredBatches, sample_id
from drm.store.database import Connection

_MOST_CONFLICTS = 10


@dataclass(frozen=True, kw_only=True)
class SampleChange(Batch):
    """All that a file has of one sample, and how many specimens that adds and replaces."""

    added: int
    replaced: int


@dataclass
class Additions:
    """What storing one file would do.

    Attributes
    ----------
    batches
        The new batches, with their specimens.
    copies
        For each stored batch that the file repeats, whether it repeats all of it.
    replaced
        The batches that would stop counting.
    kept_out
        The ids of batches that were replaced before, and must not return while the file stands.
    """

    batches: list[tuple[Batch, Specimens]] = field(default_factory=list)
    copies: dict[int, bool] = field(default_factory=dict)
    replaced: list[Batch] = field(default_factory=list)
    kept_out: set[int] = field(default_factory=set)
    samples: list[SampleChange] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    @property
    def added(self) -> int:
        """How many values are new."""
        return sum(sample.added for sample in self.samples)

    @property
    def changes_something(self) -> bool:
        """Whether any sample would change."""
        return bool(self.batches or self.replaced)

    def describe(self, *, dry_run: bool) -> str:
        """The outcome in words, to follow the file's name."""
        if not self.changes_something:
            return "adds nothing; its specimens were all stored already."
        text = (
            f"{'would store' if dry_run else 'stored'} {count(self.added, 'value')} "
            f"in {count(len(self.batches), 'sample')}"
        )
        if replaced := sum(batch.n for batch in self.replaced):
            text += f", in place of {replaced:,} that stay in the history"
        if known := sum(sample.n for sample in self.samples) - self.added:
            text += f"; {known:,} more {'was' if known == 1 else 'were'} stored already"
        return f"{text}."


@dataclass(frozen=True)
class Planner:
    """Holds one file against the stored batches.

    Attributes
    ----------
    own
        The ids of the batches that came from the same bytes, so that a match is no chance.
    corrected
        The ids of the batches that the file corrects.
    """

    name: str
    stored: StoredBatches
    mode: Mode
    own: Collection[int] = ()
    corrected: Collection[int] = ()

    def plan(self, db: Connection, reading: Reading) -> Additions:
        """Plan the additions, or raise `Refused` with the samples that conflict."""
        planned, conflicts = Additions(), []
        samples = [
            _batch(rows, reading.units[rows.property], rows.table) for rows in reading.samples
        ]
        found = self._overlaps(db, samples, [rows.table for rows in reading.samples])
        for sample, rows, outcome in zip(samples, reading.samples, found, strict=True):
            if isinstance(outcome, Conflict):
                conflicts.append((sample, rows.table.file_row[outcome.position], outcome))
            else:
                self._add(planned, sample, rows.table, outcome)
        if conflicts:
            raise self._refusal(conflicts)
        given = set(map(sample_id, samples))
        corrected = (self.stored.by_id[batch_id] for batch_id in sorted(self.corrected))
        planned.replaced += [batch for batch in corrected if sample_id(batch) not in given]
        return planned

    def _overlaps(
        self, db: Connection, samples: list[Batch], tables: list[Specimens]
    ) -> Iterator[Overlap | Conflict]:
        compared: dict[int, tuple[Rows, dict[int, Rows]]] = {}
        for at, (sample, table) in enumerate(zip(samples, tables, strict=True)):
            if batches := self.stored.counted.get(sample_id(sample)):
                stored = {
                    batch.id: Rows.of(specimens, batch.factor_to(sample.unit) or 1.0)
                    for batch, specimens in self.stored.specimens(db, batches)
                }
                compared[at] = Rows.of(table), stored
        copied = set() if self.mode == "all-new" else self._copied(compared.values())
        for at, table in enumerate(tables):
            if at not in compared:
                yield Overlap(range(len(table)))
                continue
            arriving, stored = compared[at]
            replaceable = [n for n in stored if self.mode == "replace" or n in self.corrected]
            yield overlap(arriving, stored, copied, replaceable, self.mode)

    def _copied(self, compared: Collection[tuple[Rows, dict[int, Rows]]]) -> set[int]:
        """The batches that the file holds whole, and not by chance.

        Where it holds all of an earlier file's batches, they count together: a cumulative workbook
        may have too few boards in each sample to tell.
        """
        chances: dict[int, float] = {}
        by_file = defaultdict(list)
        for arriving, stored in compared:
            chances |= whole_batches(arriving, stored)
            for batch_id in stored:
                by_file[self.stored.by_id[batch_id].file_id].append(batch_id)
        copied = {n for n, chance in chances.items() if chance < BEYOND_CHANCE or n in self.own}
        for batch_ids in by_file.values():
            if (
                chances.keys() >= {*batch_ids}
                and sum(map(chances.__getitem__, batch_ids)) < BEYOND_CHANCE
            ):
                copied.update(batch_ids)
        return copied

    def _add(self, planned: Additions, sample: Batch, table: Specimens, found: Overlap) -> None:
        by_id = self.stored.by_id
        replaced = [by_id[batch_id] for batch_id in found.replaced]
        n_replaced = sum(batch.n for batch in replaced)
        planned.samples.append(
            SampleChange(**vars(sample), added=len(found.new), replaced=n_replaced)
        )
        planned.copies |= found.copies
        planned.replaced += replaced
        for batch in (*replaced, *(by_id[n] for n, whole in found.copies.items() if whole)):
            earlier = self.stored.replaced_by[batch.file_id]
            planned.kept_out |= {n for n in earlier if sample_id(by_id[n]) == sample_id(batch)}
        planned.warnings += [f"{self.name}: {text}" for text in self._warnings(sample, found)]
        if found.new:
            if len(found.new) < len(table):
                table = table.take(found.new)
                sample = _batch(sample, sample.unit, table)
            planned.batches.append((replace(sample, digest=digests.of_batch(sample, table)), table))

    def _warnings(self, sample: Batch, found: Overlap) -> Iterator[str]:
        stored = self.stored.counted.get(sample_id(sample))
        if not stored:
            return
        subject, n_stored = wording.subject(sample.sample()), sum(batch.n for batch in stored)
        if not found.new and not all(found.copies.values()):
            yield (
                f"holds only {sample.n:,} of the {n_stored:,} stored specimens of {subject}. They "
                "all stay; use `drm ingest --replace` if the others are to go, or `--all-new` if "
                "these are other boards."
            )
        several = len({batch.file_id for batch in stored}) > 1
        if self.mode == "replace" and found.replaced and (several or 2 * sample.n < n_stored):
            yield (
                f"its {count(sample.n, 'value')} for {subject} replace all {n_stored:,} stored "
                "ones. `drm retract` on this file brings those back"
                + (", and `--replaces FILE_ID` corrects one file alone." if several else ".")
            )
        if found.doubt:
            yield (
                f"its rows for {subject} were added as other boards, though {found.doubt}. If they "
                "are the same boards, `drm retract` this file and use `drm ingest --replaces`."
            )
        if found.unused:
            yield (
                f"gives the {' and '.join(found.unused)} of specimens that were stored without. "
                "To use that, `drm reread` their file, or take this one with `--replaces FILE_ID`."
            )

    def _refusal(self, conflicts: list[tuple[Batch, int, Conflict]]) -> Refused:
        problems, likely = [], set()
        for sample, row, conflict in conflicts[:_MOST_CONFLICTS]:
            stored = self.stored.counted[sample_id(sample)]
            file_ids = sorted({batch.file_id for batch in stored})
            likely |= {batch.file_id for batch in stored if conflict.batch_id in (None, batch.id)}
            problems.append(
                f"{self.name}, row {row}: the specimens of {wording.subject(sample.sample())} "
                f"differ from those stored from file {', '.join(map(str, file_ids))}: "
                f"{conflict.reason}."
            )
        file_id = min(likely) if len(likely) == 1 else "FILE_ID"
        problems[0] += (
            f" If they are more boards, use `drm ingest --{'all-new' if self.mode else 'append'}`. "
            f"If they correct a file, use `--replaces {file_id}`; if they are the whole sample, "
            "corrected, `--replace`."
        )
        if (more := len(conflicts) - _MOST_CONFLICTS) > 0:
            problems.append(f"{self.name}: and {count(more, 'more sample')}.")
        return Refused(problems)


def _batch(of: SampleRows | Batch, unit: str | None, table: Specimens) -> Batch:
    """The batch that these specimens make in a sample."""
    values = np.sort(table.value) + 0.0
    return Batch(
        product=of.product,
        property=of.property,
        region=of.region,
        mill=of.mill,
        year=of.year,
        unit=unit,
        n=len(values),
        survivors=0 if table.censored is None else int(table.censored.sum()),
        min=float(values[0]),
        mean=float(values.mean()),
        median=float(values[len(values) // 2]),
        max=float(values[-1]),
    )
