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
        """Return the model's notes on a check, with the right reason for an empty window.

        The model takes any empty window to mean that this is the series' first year. If the real
        cause is that an earlier year failed, the note is replaced by one that says so.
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
    """Return the earlier samples of the same series that are in the window of the sample `key`.

    The window goes back as far as the year `start`. It ends sooner if it meets a sample in
    `failed`, and that sample is left out.
    """
    samples: list[PlaceYear] = []
    for year in reversed(range(start, key.year)):
        if (earlier := key._replace(year=year)) in failed:
            return Reach(samples, True)
        if earlier in loaded.values:
            samples.insert(0, earlier)
    return Reach(samples, False)
