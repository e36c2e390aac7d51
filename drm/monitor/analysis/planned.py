"""What `planned = "auto"` means for a sample: how large it will be, and whether it is complete."""

from statistics import median_low

from drm.domain.keys import PlaceYear
from drm.monitor.analysis.pools import Pool

_YEARS_COMPARED = 3  # so that one unusual year does not set the size
_NEARLY_ALL = 0.95  # of the usual size; a year that lacks a few boards need not wait for January


def usual_sizes(pool: Pool) -> dict[PlaceYear, int]:
    """Return each sample's expected size: the median size of its place's three previous samples.

    A place's first sample has no entry.
    """
    earlier_sizes: dict[tuple[str | None, str | None], list[int]] = {}
    usual = {}
    for key in pool.samples:  # in order of place and year
        sizes = earlier_sizes.setdefault((key.region, key.mill), [])
        if sizes:
            usual[key] = median_low(sizes[-_YEARS_COMPARED:])
        sizes.append(_size(pool, key))
    return usual


def is_incomplete(pool: Pool, key: PlaceYear, usual_size: int) -> bool:
    """Return whether a sample is short of its usual size, and its year is not over yet."""
    year_is_over = key.year < (pool.this_year or 0) or key in pool.final
    return not year_is_over and _size(pool, key) < _NEARLY_ALL * usual_size


def _size(pool: Pool, key: PlaceYear) -> int:
    return sum(batch.n for batch in pool.samples[key])
