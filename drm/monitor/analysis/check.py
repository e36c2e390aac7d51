"""Check: every sample of a pool against every standard that applies to it."""

from collections import defaultdict
from typing import NamedTuple

import drm
from drm.domain.keys import Level, PlaceYear
from drm.domain.records import CheckRecord
from drm.monitor.analysis.plain import plain, whole
from drm.monitor.analysis.refit import Fields, Refit

_COLUMNS = ("verdict", "confidence", "effective_size", "tolerance_limit", "specimens_needed")


class _Terms(NamedTuple):
    """What a standard asks. Standards with the same terms give one check where they overlap."""

    level: Level
    minimum: float
    confidence: float
    planned: int | None


def checks(fitted: Refit) -> list[CheckRecord]:
    """A check for each sample and standard, in the order of the standards."""
    covered: dict[_Terms, dict[PlaceYear, None]] = defaultdict(dict)
    for one in fitted.pool.standards:
        terms = _Terms(one.level, plain(one.minimum), one.confidence, one.planned)
        covered[terms] |= dict.fromkeys(key for key in fitted.values if one.covers(key.year))

    found = []
    for (level, minimum, confidence, planned), keys in covered.items():
        asked: Fields = {"minimum": minimum, "confidence": confidence, "planned": planned}
        final = fitted.pool.final if planned else False
        answers = fitted.ask(
            drm.Fit.checks, level, len(keys), _COLUMNS, keys=list(keys), final=final, **asked
        )
        for key, answer in zip(keys, answers, strict=True):
            answer["specimens_needed"] = whole(answer.get("specimens_needed"))
            found.append(CheckRecord(**fitted.sample(key), **(asked | answer)))
    return found
