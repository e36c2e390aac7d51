"""Editions: numbered versions of the statistical rules.

Each fit records its edition, so that `drm verify` can recompute an old run by the rules of its
time. A change that would alter a stored result gets a switch here, which is off in older editions.
"""

from dataclasses import dataclass, replace
from numbers import Integral
from typing import Any


@dataclass(frozen=True)
class Edition:
    """The switches that choose between an older and a newer rule."""

    number: int

    # New in edition 2.
    reads_mills: bool = False  # sampled mills count as clusters of a sample
    pools_lot_effect: bool = False  # a sample with few lots uses the pool's correlation within lots
    needs_enough_to_pass: bool = False  # `specimens_needed` is enough for a lower limit to exist
    finds_slides: bool = False  # a trend distinguishes a gradual decline from a single step
    suspects_proof_loads: bool = False  # many ties at the greatest value get a note

    # New in edition 3.
    counts_under: bool = False  # a check counts its lots, and its boards under the minimum
    needs_practical_size: bool = False  # `specimens_needed` is left out when it is absurdly large
    watches_mills: bool = False  # a run names weak mills and keeps control charts

    # New in edition 4.
    charts_large_drops: bool = False  # the chart ignores small falls, and a signal lasts a year
    keeps_first_arrival: bool = False  # correcting a file does not make a chart's signal new
    retests_failures: bool = False  # boards tested after a resolved failure are judged separately
    says_all_boards: bool = False  # a stored reason says "All boards", not "All specimens"


EDITIONS = {
    1: Edition(1),
    2: Edition(
        2,
        reads_mills=True,
        pools_lot_effect=True,
        needs_enough_to_pass=True,
        finds_slides=True,
        suspects_proof_loads=True,
    ),
}
EDITIONS[3] = replace(
    EDITIONS[2],
    number=3,
    counts_under=True,
    needs_practical_size=True,
    watches_mills=True,
)
EDITIONS[4] = replace(
    EDITIONS[3],
    number=4,
    charts_large_drops=True,
    keeps_first_arrival=True,
    retests_failures=True,
    says_all_boards=True,
)
LATEST = max(EDITIONS)


def numbered(number: Any) -> Edition:
    """Return the edition with this number. Raises ValueError if there is none."""
    if not isinstance(number, Integral) or int(number) not in EDITIONS:
        raise ValueError(f"The edition must be a whole number from 1 to {LATEST}, not {number!r}.")
    return EDITIONS[int(number)]
