"""Check: every sample of a pool against every standard that applies to it."""

from collections import defaultdict

import drm
from drm.domain.keys import Level, PlaceYear
from drm.domain.records import CheckRecord
from drm.monitor.analysis.plain import plain
from drm.monitor.analysis.refit import Fields, Refit

_COLUMNS = ("verdict", "effective_size", "tolerance_limit", "specimens_needed")
_LARGEST_COUNT = 2**31 - 1


def checks(fitted: Refit) -> list[CheckRecord]:
    # Standards that differ only in their product or years are one check where they overlap.
    covered: dict[tuple[Level, float, float], dict[PlaceYear, None]] = defaultdict(dict)
    for standard in fitted.pool.standards:
        terms = standard.level, plain(standard.minimum), standard.confidence
        covered[terms] |= dict.fromkeys(key for key in fitted.values if standard.covers(key.year))

    found = []
    for (level, minimum, confidence), keys in covered.items():
        held: Fields = {"minimum": minimum, "confidence": confidence}
        answers = fitted.ask(drm.Fit.checks, level, len(keys), _COLUMNS, keys=list(keys), **held)
        for key, answer in zip(keys, answers, strict=True):
            needed = answer.pop("specimens_needed", None)
            needed = int(needed) if needed and needed <= _LARGEST_COUNT else None
            found.append(
                CheckRecord(**fitted.sample(key), **held, **answer, specimens_needed=needed)
            )
    return found
