"""Check: every sample of a pool against every standard that applies to it."""

from collections import defaultdict

import drm
from drm.findings.results import Row
from drm.monitor.analysis import rows
from drm.monitor.analysis.pools import Level, covers, level_of_standard
from drm.monitor.analysis.refit import Refit
from drm.monitor.samples import Key

_NAMES = (*rows.ESTIMATE, "verdict", "effective_size", "tolerance_limit", "specimens_needed")
_LARGEST_COUNT = 2**31 - 1


def check(fitted: Refit) -> list[Row]:
    # Standards that differ only in their product or years are one check where they overlap.
    covered: dict[tuple[Level, float, float], dict[Key, None]] = defaultdict(dict)
    for standard in fitted.pool.standards:
        terms = level_of_standard(standard), rows.plain(standard.minimum), standard.confidence
        covered[terms] |= dict.fromkeys(key for key in fitted.values if covers(standard, key[2]))

    checks = []
    for (level, minimum, confidence), keys in covered.items():
        held = {"minimum": minimum, "confidence": confidence}
        answers = fitted.ask(drm.Fit.checks, level, len(keys), _NAMES, keys=list(keys), **held)
        for key, answer in zip(keys, answers, strict=True):
            needed = answer["specimens_needed"]
            answer["specimens_needed"] = (
                int(needed) if needed and needed <= _LARGEST_COUNT else None
            )
            checks.append(fitted.sample(key) | held | answer)
    return checks
