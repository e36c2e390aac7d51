"""Choosing the earlier years that a standard's `window` lets a check or a plan use."""

from collections.abc import Container, Iterable
from typing import NamedTuple

from drm.domain.keys import PlaceYear
from drm.monitor.analysis.loading import LoadedPool
from drm.settings import Standard


class Reach(NamedTuple):
    """The earlier samples in a check's window, and whether a failed year cut that window short."""

    samples: list[PlaceYear]  # oldest first
    after_failure: bool

    def explained(self, notes: tuple[str, ...]) -> tuple[str, ...]:
        """Return the model's notes, corrected for a window that a failed year left empty.

        The model cannot tell such a window from that of a series' first year.
        """
        names = {"no_window_first": "no_window_failure"} if self.after_failure else {}
        return tuple(names.get(note, note) for note in notes)


def window_start(standards: Iterable[Standard], year: int) -> int | None:
    """Return the first year of the widest window for this year, or None if there is none."""
    starts = [
        max(year - standard.window + 1, standard.from_year or 0)
        for standard in standards
        if standard.covers(year) and standard.window and standard.window > 1
    ]
    return min(starts, default=None)


def within_reach(
    loaded: LoadedPool, key: PlaceYear, start: int, failed: Container[PlaceYear]
) -> Reach:
    """Collect the series' samples before `key`, back to the year `start` or to a failed year."""
    samples: list[PlaceYear] = []
    for year in reversed(range(start, key.year)):
        if (earlier := key._replace(year=year)) in failed:
            return Reach(samples, True)
        if earlier in loaded.values:
            samples.insert(0, earlier)
    return Reach(samples, False)
