"""Notices: what a run sees about its files and settings, which its results do not show."""

import difflib
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from itertools import takewhile

from drm.domain.inputs import FileRecord
from drm.domain.keys import PoolKey
from drm.domain.records import FitRecord, SampleRecord
from drm.domain.runs import Notice, Run
from drm.domain.text import count
from drm.findings import wording
from drm.monitor.analysis.pools import Pool
from drm.monitor.intake.unread_columns import unread_columns
from drm.monitor.intake.waiting import waiting
from drm.settings import Settings, Standard
from drm.settings.conflicts import conflicts
from drm.store import files, runs, times
from drm.store.database import Connection


def notices(
    db: Connection,
    settings: Settings,
    run: Run,
    pools: list[Pool],
    fits: list[FitRecord],
    samples: list[SampleRecord],
) -> Iterator[Notice]:
    """Yield the notices of a new run."""
    previous, received = runs.newest(db), files.listed(db, run.cutoff)
    yield from _rules_changed(fits, runs.fits(db, previous.id) if previous else [])
    for file in files.still_refused(received):
        dismiss = f"If it was sent by mistake, `drm retract {file.id}` dismisses it."
        text = f"{wording.refusal(file)} Once that is put right, the next run takes it. {dismiss}"
        yield Notice("refused", text, str(_first_refusal(file, received)))
    counting = {batch.file_id for pool in pools for batch in pool.batches}
    yield from (Notice("warning", text) for text in unread_columns(received, counting, settings))
    for standard in settings.standards:
        yield from _about_standard(standard, pools, settings)
    yield from (Notice("note", conflict) for conflict in conflicts(settings))
    if clock_warning := times.clock_warning(db):
        yield Notice("warning", clock_warning)
    yield from _baselines_missing(pools)
    cutoffs = sorted(last_file_id for _, last_file_id in runs.settings_backwards(db, run.id))
    yield from _repeated_looks(pools, cutoffs, settings)
    yield from _about_adjustment(samples, settings)
    yield from (Notice("waiting", str(file), file.name) for file in waiting(db, settings, previous))


def _first_refusal(file: FileRecord, received: list[FileRecord]) -> int:
    """Return the id of the record at which a refused file was first refused.

    The same bytes can be refused under the same name several times in a row, with a record each
    time. This finds the first record of the latest such sequence.
    """
    same_name = (other for other in reversed(received) if other.name == file.name)
    *_, first = takewhile(
        lambda other: (other.status, other.sha256) == ("refused", file.sha256), same_name
    )
    return first.id


def _rules_changed(fits: list[FitRecord], earlier: list[FitRecord]) -> list[Notice]:
    """Return a notice if these fits follow other statistical rules than those of the run before."""
    if not fits or not earlier or fits[0].edition == earlier[0].edition:
        return []
    text = (
        f"The statistical rules changed from edition {earlier[0].edition} to {fits[0].edition}, "
        "so a verdict can move with no new data. `drm history` gives the reason for each. "
        "Run `drm reread` once, to read the stored files by today's rules too."
    )
    return [Notice("rules", text)]


def _repeated_looks(pools: list[Pool], cutoffs: list[int], settings: Settings) -> Iterator[Notice]:
    """Yield a note if a sample of a pool's newest year was judged in several runs as it grew.

    Repeated verdicts are wrong more often than a single one, so the note advises setting a planned
    size. Only standards without the setting `planned` are considered. `cutoffs` has, for each
    earlier run, the id of the last file that the run saw.
    """

    def most_looks(pool: Pool, standard: Standard) -> int:
        newest = max(key.year for key in pool.samples)
        if standard.in_unit(pool.unit) not in pool.standards or not standard.covers(newest):
            return 0
        samples = (batches for key, batches in pool.samples.items() if key.year == newest)
        return max(len({bisect_left(cutoffs, b.file_id) for b in sample}) for sample in samples)

    unplanned = (standard for standard in settings.standards if not standard.planned)
    if any(most_looks(pool, standard) > 1 for standard in unplanned for pool in pools):
        text = (
            "A year's boards arrive in parts, and a verdict after each part is wrong more often "
            'than one at the end. To allow for that, add `planned = "auto"` to each standard.'
        )
        yield Notice("note", text)


def _about_adjustment(samples: list[SampleRecord], settings: Settings) -> Iterator[Notice]:
    """Yield notes that count the specimens that could not be adjusted, over all years.

    Other notes count the specimens whose moisture was outside the range of the formula.
    """
    pools: dict[PoolKey, list[SampleRecord]] = defaultdict(list)
    for sample in samples:
        pools[sample.pool].append(sample)
    # Every scope holds the same specimens.
    for pool in {(key.product, key.property): pool for key, pool in pools.items()}.values():
        rule = settings.for_property(pool[0].property).adjust
        name = _measured(pool[0].product, pool[0].property)
        if rule and (lacking := _counted([(s.year, s.unadjusted) for s in pool])):
            text = (
                f"{name}: {lacking} could not be adjusted, for lack of a usable "
                f"{' or '.join(rule.measures)}. `drm specimens` lists what each has."
            )
            yield Notice("note", text)
        if rule and rule.moisture and (out := _counted([(s.year, s.out_of_range) for s in pool])):
            low, high = rule.moisture.range
            text = (
                f"{name}: {out} had a moisture outside the formula's range of {low:g} to "
                f"{high:g}%. The formula was used all the same."
            )
            yield Notice("note", text)


def _measured(product: str | None, name: str) -> str:
    return ", ".join(filter(None, (product, wording.property_name(name))))


def _counted(counts: list[tuple[int, int | None]]) -> str | None:
    """Sum (year, count) pairs into a phrase such as "12 boards of 2019 to 2024", or None for 0."""
    if not (years := sorted({year for year, n in counts if n})):
        return None
    span = f"{years[0]} to {years[-1]}" if len(years) > 1 else years[0]
    return f"{count(sum(n or 0 for _, n in counts), 'board')} of {span}"


def _baselines_missing(pools: list[Pool]) -> Iterator[Notice]:
    years: dict[tuple[str | None, str, int], set[int]] = defaultdict(set)
    for pool in pools:
        if baseline := pool.model.baseline:
            years[pool.product, pool.property, baseline] |= {key.year for key in pool.samples}
    for (product, name, baseline), held in years.items():
        if baseline not in held and baseline < max(held):
            text = f"the baseline, {baseline}, has no sample, so nothing is compared with it."
            yield Notice("note", f"{_measured(product, name)}: {text}")


def _about_standard(standard: Standard, pools: list[Pool], settings: Settings) -> Iterator[Notice]:
    name = wording.standard(standard)
    own = [
        pool
        for pool in pools
        if standard in settings.standards_for(pool.product, pool.property)
        and standard.applies_to(pool.scope)
    ]
    known_as = f"{standard.product} {standard.property} {standard.level} {standard.minimum}"
    years = {sample.year for pool in own for sample in pool.samples}
    if unit := next((pool.unit for pool in own if not standard.in_unit(pool.unit)), None):
        text = f"{name} was not checked: its unit does not convert to {unit}."
        yield Notice("unmatched", text, known_as)
    elif years and standard.from_year and standard.from_year > max(years):
        yield Notice("note", f"{name} matches no data yet: no sample is so recent.")
    elif not any(standard.covers(year) for year in years):
        text = f"{name} matches no data, so it was not checked.{_hint(standard, pools)}"
        yield Notice("unmatched", text, known_as)


def _hint(standard: Standard, pools: list[Pool]) -> str:
    for field in ("property", "product"):
        wanted, stored = getattr(standard, field), {getattr(pool, field) or "" for pool in pools}
        if wanted and wanted not in stored and (near := difflib.get_close_matches(wanted, stored)):
            return f' Did you mean the {field} "{near[0]}"?'
    return ""
