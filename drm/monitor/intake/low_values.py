"""What a correction did to the low values, and the doubt `favourable correction`."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import suppress
from typing import NamedTuple

from drm.domain.boards.values import are_derived, comparable
from drm.domain.doubts import FileWarning, affected
from drm.domain.inputs import Batch, FileRecord
from drm.domain.keys import SCOPES, SampleKey, grouped
from drm.domain.specimens import Floats
from drm.domain.text import count, numbers
from drm.findings import wording
from drm.monitor.adjust import adjust
from drm.monitor.intake.matching.resemblance import resemblance
from drm.monitor.intake.stored_batches import StoredBatches, sample_id
from drm.settings import Settings, Standard
from drm.store.database import Connection

_CHANCE = 1e-3  # that other boards would all be stronger than so many of the earlier ones


class Change(NamedTuple):
    """An earlier version of a file's batches, and the batches that count in its place."""

    old: list[Batch]
    new: list[Batch]


class _Tally(NamedTuple):
    """Some boards against a standard's minimum."""

    n: int
    under: int  # that broke under it
    margin: float  # the sum of their values less the minimum


class LowValues:
    """Compares a file with each earlier version of it.

    The first version counts too, so that a second correction cannot hide what the first did.
    """

    def __init__(
        self,
        db: Connection,
        stored: StoredBatches,
        settings: Settings,
        file: FileRecord,
        earlier: Mapping[int, FileRecord],
    ) -> None:
        self._files = earlier
        self._db, self._stored, self._settings, self._file = db, stored, settings, file
        self._loaded: dict[int, tuple[Floats, Floats]] = {}

    def warnings(self, held: list[Batch], changes: list[Change]) -> Iterator[FileWarning]:
        """What to say of a file that holds these batches, beside its `earlier_versions`."""
        if changes and any(batch.file_id == self._file.id for batch in changes[-1].new):
            yield from self._summaries(changes[-1])
        told: set[SampleKey] = set()
        versions = grouped([*held, *(b for change in changes for b in change.old)], sample_id)
        advice = (
            "Ask the laboratory why. If the weak boards belong there, take a file that has them "
            f"with `drm ingest FILE --replaces {self._file.first_id}`."
        )
        for old, new in changes:
            kept = [b for b in old if not self._unit_mended(b, versions[sample_id(b)])]
            change, samples = Change(kept, new), set(map(sample_id, old))
            moved = [batch for batch in new if sample_id(batch) not in samples]
            for weaker, text in (*self._favourable(change), *self._trimmed(change, moved)):
                weaker += [batch for batch in moved if batch.property == weaker[0].property]
                if about := {b.sample(): affected(b) for b in weaker if b.sample() not in told}:
                    told |= about.keys()
                    yield FileWarning("favourable correction", text, advice, (*about.values(),))

    def earlier_versions(self, held: list[Batch], replaced: Collection[int]) -> list[Change]:
        """The retracted files that this one resends, and then those that it corrects."""
        return [*self._resent(held), *self._corrected(held, replaced)]

    def _corrected(self, held: list[Batch], replaced: Collection[int]) -> Iterator[Change]:
        """The file as it was before each of the corrections that led to it, oldest first."""
        by_id, replacers = self._stored.by_id, self._stored.replaced_by.items()
        when = {n: min(file_id for file_id, ids in replacers if n in ids) for n in sorted(replaced)}
        for file_id in sorted({*when.values()}):
            old = [by_id[n] for n in when if by_id[n].file_id < file_id <= when[n]]
            yield Change(old, [batch for batch in held if batch.file_id >= file_id])

    def _resent(self, held: list[Batch]) -> Iterator[Change]:
        """Each retracted file whose boards have come again, in their sample or in another."""
        stored, samples = self._stored, set(map(sample_id, held))
        for withdrawn in stored.withdrawn_files():
            change = Change([], [])
            for old in withdrawn:
                key, factor = sample_id(old), old.factor_to("MPa") or 1
                some = stored.counted[key] if key in samples else held
                later = [b for b in some if b.id > old.id and b.property == old.property]
                if key not in samples:  # a quick test: whoever drops the weak keeps the strongest
                    tops = ((b, b.max * (b.factor_to("MPa") or 1)) for b in later)
                    later = [
                        b for b, top in tops if math.isclose(top, old.max * factor, rel_tol=0.01)
                    ]
                again = [batch for batch in later if self._resends(batch, old)]
                if any(batch in held for batch in again):
                    change.old.append(old)
                    change.new.extend(again)
            if change.old:
                yield change

    def _resends(self, batch: Batch, old: Batch) -> bool:
        new, was = self._stored.rows(self._db, [batch, old], old.unit).values()
        if sample_id(batch) == sample_id(old) and (
            resemblance(new, {old.id: was})[0] or len(new.find(was)) == batch.n > old.n / 2
        ):
            return True
        return are_derived(new.broken, was.broken)

    def _unit_mended(self, old: Batch, versions: list[Batch]) -> bool:
        """Whether `drm reread` has since given the same boards in another unit."""
        return any(
            self._files.get(new.file_id, self._file).mode == "reread"
            and (new.id > old.id and new.n == old.n and new.max != old.max)
            and math.isclose(new.min * old.max, new.max * old.min)
            for new in versions
        )

    def _summaries(self, change: Change) -> Iterator[FileWarning]:
        """For each property, its lowest value and its boards under each minimum, then and now."""
        for name, old in grouped(change.old, lambda batch: batch.property).items():
            if not (new := [batch for batch in change.new if batch.property == name]):
                continue
            unit = self._settings.for_property(name).unit or new[0].unit
            was, now = (min(b.min * (b.factor_to(unit) or 1) for b in some) for some in (old, new))
            first, second = numbers(was, now)
            lowest = f"is still {first}" if first == second else f"was {first} and is now {second}"
            text = f"the lowest {wording.property_name(name)} {lowest} {unit or ''}".rstrip() + "."
            for standard, before in self._by_standard(old).items():
                after = self._by_standard(new).get(standard, [])
                text += self._counts(
                    standard, before, *(self._tally(standard, b) for b in (before, after))
                )
            yield FileWarning("correction", f"{self._file.name}: {text}")

    def _trimmed(self, change: Change, moved: list[Batch]) -> Iterator[tuple[list[Batch], str]]:
        """Each sample that a new file has cut down, whatever the standards say today."""
        gained = grouped(change.new, Batch.sample)
        for sample, was in grouped(change.old, Batch.sample).items():
            now, files = gained.get(sample, []), {self._files[b.file_id].first_id for b in was}
            if not now or files == {self._file.first_id}:
                continue
            unit = self._settings.for_property(sample.property).unit or now[0].unit
            lowest = min(self._values(batch, unit)[0].min() for batch in now)
            before, elsewhere = (
                sum(int((self._values(b, unit)[1] < lowest).sum()) for b in some)
                for some in (was, (b for b in moved if b.property == sample.property))
            )
            n, m, lost = sum(b.n for b in was), sum(b.n for b in now), before - elsewhere
            if lost > n / 20 and (n / (n + m)) ** lost < _CHANCE:
                text = f"the {lost:,} weakest of the {n:,} boards of {wording.subject(sample)}"
                yield was, f"{self._file.name}: {text} are gone, or have higher values."
            elif len(files) > 1 and 2 * m < n:
                text = (
                    f"{self._file.name}: put {count(m, 'board')} in the place of {n:,} from "
                    f"{len(files)} files, for {wording.subject(sample)}. If it corrects only one "
                    "of them, `drm retract` it and take it with `--replaces FILE_ID`."
                )
                yield was, text

    def _favourable(self, change: Change) -> Iterator[tuple[list[Batch], str]]:
        """Each sample that fell short of a standard and no longer does, with its weaker batches."""
        settings = self._settings
        for standard, batches in self._by_standard(change.old).items():
            scopes = [*filter(standard.applies_to, settings.scopes or SCOPES), "mill"]
            for scope in dict.fromkeys(scopes):
                gained = self._by_sample(change.new, scope)
                for sample, old in self._by_sample(batches, scope).items():
                    new = gained.get(sample, [])
                    if self._lost(standard, old, new) <= 0:
                        continue
                    counted = (b for some in self._stored.counted.values() for b in some)
                    now = self._by_sample((b for b in counted if b.year == sample.year), scope)
                    rest = [batch for batch in now.get(sample, []) if batch not in new]
                    was, is_ = (self._tally(standard, [*rest, *some]) for some in (old, new))
                    # Boards that only moved to another mill or product are still checked there.
                    years = {sample.year} if is_.n else {b.year for b in (*change.old, *change.new)}
                    alike = (
                        [b for b in some if b.property == sample.property and b.year in years]
                        for some in change
                    )
                    lost = min(was.under - is_.under, self._lost(standard, *alike))
                    one_typo = lost == 1 and is_.n >= was.n
                    if lost > 0 and not one_typo and _turned(standard, was, is_):
                        subject = wording.subject(old[0].sample() if scope == "mill" else sample)
                        text = (
                            f"{self._file.name}: {subject} fell short of the standard before it "
                            "was corrected, and no longer does."
                        )
                        yield (
                            self._weaker(standard, old, new),
                            text + self._counts(standard, old, was, is_),
                        )

    def _weaker(self, standard: Standard, old: list[Batch], new: list[Batch]) -> list[Batch]:
        """A batch of each mill that has lost boards under the minimum."""
        gained, mills = grouped(new, Batch.sample), grouped(old, Batch.sample).items()
        return [own[0] for key, own in mills if self._lost(standard, own, gained.get(key, [])) > 0]

    def _counts(self, standard: Standard, of: list[Batch], was: _Tally, now: _Tally) -> str:
        unit = standard.unit or self._settings.for_property(standard.property).unit or of[0].unit
        minimum = f"{standard.minimum:,g} {unit or ''}".rstrip()
        before, after = (f"{one.under:,} of {one.n:,}" for one in (was, now))
        return f" Boards under {minimum}: {before} before, and {after} now."

    def _by_standard(self, batches: Iterable[Batch]) -> dict[Standard, list[Batch]]:
        found: dict[Standard, list[Batch]] = defaultdict(list)
        for (product, name), some in grouped(batches, lambda b: (b.product, b.property)).items():
            for standard in self._settings.standards_for(product, name):
                found[standard] += [batch for batch in some if standard.covers(batch.year)]
        return {standard: some for standard, some in found.items() if some}

    def _by_sample(self, batches: Iterable[Batch], scope: str) -> dict[SampleKey, list[Batch]]:
        return grouped(batches, lambda batch: self._settings.sample_of(batch, scope))

    def _lost(self, standard: Standard, old: list[Batch], new: list[Batch]) -> int:
        return self._tally(standard, old).under - self._tally(standard, new).under

    def _tally(self, standard: Standard, batches: list[Batch]) -> _Tally:
        n, under, margin = 0, 0, 0.0
        for batch in batches:
            unit = self._settings.for_property(batch.property).unit or batch.unit
            values, broken = self._values(batch, unit)
            minimum = (standard.in_unit(unit) or standard).minimum
            n, under = n + batch.n, under + int((broken < minimum).sum())
            margin += float((values - minimum).sum())
        return _Tally(n, under, margin)

    def _values(self, batch: Batch, unit: str | None) -> tuple[Floats, Floats]:
        """A batch's values as they are checked, and those of them that broke."""
        if batch.id not in self._loaded:
            rule = self._settings.for_property(batch.property).adjust
            [table] = self._stored.tables(self._db, [batch])
            values = comparable(table.value * (batch.factor_to(unit) or 1.0))
            with suppress(ValueError):  # the run reports a rule that does not fit the unit
                values = adjust(values, table.columns(), rule, unit).values if rule else values
            broken = values if table.censored is None else values[~table.censored]
            self._loaded[batch.id] = values, broken
        return self._loaded[batch.id]


def _turned(standard: Standard, was: _Tally, now: _Tally) -> bool:
    """Whether the boards as they were fall short of a standard, and as they are now do not."""
    if standard.statistic == "mean":
        return was.margin < 0 <= now.margin
    return (
        was.under > standard.quantile * max(was.n, now.n) and now.under <= standard.quantile * now.n
    )
