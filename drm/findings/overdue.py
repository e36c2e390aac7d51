"""Noticing that a place which sends boards regularly has gone silent."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date, timedelta
from itertools import pairwise
from statistics import median, quantiles

from drm.domain.inputs import Batch
from drm.domain.keys import Place, SampleKey
from drm.findings import wording
from drm.findings.finding import Finding, Key
from drm.findings.programme import Programme

OVERDUE = "overdue"  # in the key of such a finding, and in its resolution

_FEWEST_ARRIVALS = 6  # days with new boards, before a rhythm can be learned
_RECENT_ARRIVALS = 25  # the rhythm is that of the last so many, since it can change
_MISSED_BATCHES = 2.5  # one batch may be skipped, and the next be late
_SHORTEST_SILENCE = 13  # days; a daily laboratory may close for a week and two weekends
_YEAR = timedelta(days=365)


def overdue(programme: Programme) -> Iterator[Finding]:
    """Yield a `missing` finding for each product of a place that is silent for unusually long."""
    limit = programme.settings.alerts.overdue_after_days
    if limit == 0 or programme.until:
        return
    by_place, silent = _batches_by_place(programme), []
    for (product, place), batches in by_place.items():
        arrivals = [programme.results.arrivals[batch.id] for batch in batches]
        days = sorted({arrival.day for arrival in arrivals})
        newest_year = max(batch.year for batch in batches)
        newest = [batch for batch in batches if batch.year == newest_year]
        sample = SampleKey(product, newest[0].property, *place, programme.today.year)
        file_id = max(arrival.file_id for arrival in arrivals)
        if programme.is_not_expected(sample._replace(year=newest_year)):
            continue
        silent_since = programme.end_of_excused_years(sample, days[-1], file_id)
        if limit:
            is_overdue = (programme.today - silent_since).days > limit
        else:
            is_overdue = is_unusual_silence(days, silent_since, programme.today)
        if is_overdue:
            properties = [*dict.fromkeys(batch.property for batch in newest)]
            silent.append((sample, properties, days, file_id))

    sending = by_place.keys() - {(sample.product, sample.series.place) for sample, *_ in silent}
    for sample, properties, days, file_id in silent:
        sends_others = any(place == sample.series.place for _, place in sending)
        close = wording.how_to_close(sample, only_its_product=sends_others)
        yield from _findings(sample, properties, days, limit, file_id, close)


def is_unusual_silence(arrivals: list[date], silent_since: date, today: date) -> bool:
    """Return whether a place has sent no boards for much longer than it usually does.

    `arrivals` are the days on which its boards came, oldest first. A break that also came at this
    season in earlier years is not unusual.
    """
    if len(arrivals) < _FEWEST_ARRIVALS:
        return False
    # The upper quartile allows for irregular batches, and ignores a rare long break.
    usual = quantiles(_gaps(arrivals), n=4, method="inclusive")[-1]
    allowed = timedelta(days=max(_MISSED_BATCHES * usual, _SHORTEST_SILENCE))
    if today - silent_since <= allowed:
        return False

    breaks = [(start, end) for start, end in pairwise(arrivals) if allowed < end - start < _YEAR]

    def had_such_a_break(years_ago: int) -> bool:
        shift, leeway = years_ago * _YEAR, allowed / 2
        return any(
            start + shift - leeway <= silent_since and today <= end + shift + leeway
            for start, end in breaks
        )

    # A break is seasonal if it came last year and, where the history reaches, the year before.
    known_years = (1, 2) if arrivals[0] < silent_since - 2 * _YEAR else (1,)
    return not all(map(had_such_a_break, known_years))


def _gaps(arrivals: list[date]) -> list[int]:
    return [(end - start).days for start, end in pairwise(arrivals[-_RECENT_ARRIVALS:])]


def _batches_by_place(programme: Programme) -> dict[tuple[str | None, Place], list[Batch]]:
    """Return the batches that brought recent boards, by product and place."""
    settings, arrivals = programme.settings, programme.results.arrivals
    by_place = defaultdict(list)
    for batch in programme.results.batches:
        # Old years that are loaded from an archive say nothing about today's testing.
        if batch.id in arrivals and 0 <= arrivals[batch.id].day.year - batch.year <= 1:
            place = programme.place_of(batch)
            if not (place.mill and settings.sampling.mills == "sampled"):
                by_place[batch.product, place].append(batch)
    return by_place


def _findings(
    sample: SampleKey,
    properties: list[str],
    days: list[date],
    limit: int | None,
    file_id: int,
    close: str,
) -> Iterator[Finding]:
    if limit:
        rhythm = f"the settings allow {limit} days"
    else:
        gap = round(median(_gaps(days)))
        rhythm = "they usually come " + (f"every {gap} days" if gap > 1 else "daily")
    brief = f"No boards have arrived since {days[-1]}, and {rhythm}."
    series = sample.series._replace(property=wording.properties(properties))
    pause = wording.resolve_command(sample)
    for name in properties:
        yield Finding(
            "missing",
            f"overdue. {brief}",
            sample._replace(property=name),
            f"Ask for the newest tests. If it has paused, say so with {pause}. If it has "
            f"stopped, {close}.",
            name=wording.subject(series),
            brief=brief,
            cause=Key("missing", series._replace(property=""), (OVERDUE, days[-1].isoformat())),
            boards_digest=repr(series),
            file_id=file_id,
        )
