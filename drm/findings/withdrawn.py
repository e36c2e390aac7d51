"""Findings and doubts about boards that were retracted or replaced, and not sent again."""

from collections.abc import Iterator
from statistics import median

from drm.domain.boards.fingerprint import fingerprint
from drm.domain.doubts import Doubt
from drm.domain.inputs import Batch
from drm.domain.text import count
from drm.findings import wording
from drm.findings.finding import Finding
from drm.findings.programme import Programme

_WEAKER = 0.9  # of the median of the boards that stay, for withdrawn ones to count as weak


def years(programme: Programme) -> Iterator[Finding]:
    """Yield a `missing` finding for each newest year whose boards were all withdrawn."""
    for batch, sent, has_weak_board in _lost(programme):
        latest = max((year for year in sent if year <= programme.last_year), default=0)
        if latest < batch.year and (sent or has_weak_board):
            yield Finding(
                "missing",
                f"no sample, since file {batch.file_id} was withdrawn.",
                programme.settings.sample_of(batch),
                "Send that year's boards again. If there are none, say so with "
                f"{wording.resolve_command(batch.sample(), f'--year {batch.year}')}.",
                file_id=batch.file_id,
            )


def doubts(programme: Programme) -> Iterator[Doubt]:
    """Yield a doubt for each weak batch that was retracted from a sample that still has boards."""
    for batch, sent, has_weak_board in _lost(programme):
        staying = sent.get(batch.year, [])
        sent_since = sum(other.n for other in staying if other.file_id > batch.file_id)
        was_sent_again = 2 * sent_since >= batch.n
        if not staying or batch.file_id not in programme.results.retracted or was_sent_again:
            continue
        if _is_restored(batch, staying):
            continue
        usual = median(other.median * (other.factor_to(batch.unit) or 1) for other in staying)
        if has_weak_board or batch.median < _WEAKER * usual:
            yield Doubt(
                file_id=batch.file_id,
                name="withdrawn boards",
                sample=programme.settings.sample_of(batch),
                boards=batch.n,
                text=f"Its retraction took out {count(batch.n, 'board')}, some of them weak.",
                advice="Otherwise send those boards again.",
            )


def _is_restored(correction: Batch, staying: list[Batch]) -> bool:
    """Whether retracting a correction merely brought back the batch that it had corrected.

    The restored batch's lowest value must be no higher than the correction's lowest value, so that
    the retraction hides no weak board. `staying` are the batches of the sample that still count.
    """
    return any(
        (other.origin_file_id or other.file_id) == correction.origin_file_id
        and other.min * (other.factor_to(correction.unit) or 1) <= correction.min
        for other in staying
    )


def _lost(programme: Programme) -> Iterator[tuple[Batch, dict[int, list[Batch]], bool]]:
    """Yield the batches that no longer count, have a standard, and were not stored again.

    Each item is the batch, the batches of its series that still count (by year), and whether the
    batch has a board under the minimum.
    """
    settings, results = programme.settings, programme.results
    counting = {fingerprint(batch) for batch in results.batches if results.withdrawn}
    corrected = {(b.origin_file_id, b.property) for b in results.batches if b.origin_file_id}
    for batch in results.withdrawn:
        arrival = batch.origin_file_id or batch.file_id
        if batch.file_id not in results.retracted and (arrival, batch.property) in corrected:
            continue  # a later version of its file has its boards
        written = settings.standards_for(batch.product, batch.property)
        standards = [
            standard.in_unit(batch.unit) or standard
            for standard in written
            if standard.covers(batch.year)
        ]
        if (
            standards
            and batch.year <= programme.last_year
            and fingerprint(batch) not in counting
            and not programme.is_closed(batch)
        ):
            sent = programme.years.get(settings.sample_of(batch, "mill").series, {})
            yield batch, sent, any(batch.min < standard.minimum for standard in standards)
