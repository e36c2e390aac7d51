"""How often a sound year names a weak mill, and how many weak boards it takes to be named."""

from dataclasses import dataclass

import numpy as np
from scipy import special

from benchmarks.validation.document import table
from benchmarks.validation.mills import STRENGTH
from benchmarks.validation.populations import Floats, Lots
from benchmarks.validation.rates import Rate
from benchmarks.validation.study import Study
from drm.model.weak import MillYear, weak

TENS = Lots(10, 0.15)
_MINIMUM = STRENGTH.truth(0.05)


@dataclass(frozen=True)
class Agency:
    """A year of mills whose boards together are on the minimum.

    `between` is the share of the variance of normal scores that a mill's boards have in common.
    """

    mills: int = 36
    size: int = 10
    lots: Lots = TENS
    between: float = 0
    named_lots: bool = True

    def year(self, rng: np.random.Generator) -> list[MillYear]:
        n = self.mills * self.size
        shared = np.sqrt(self.between) * rng.standard_normal(self.mills).repeat(self.size)
        scores = shared + np.sqrt(1 - self.between) * self.lots.scores(rng, n)
        values = np.round(STRENGTH.quantile(special.ndtr(scores)), 2)
        lots = self.lots.labels(n) if self.named_lots else np.full(n, -1)
        columns = (np.split(column, self.mills) for column in (values, np.zeros(n, bool), lots))
        return [MillYear(*mill) for mill in zip(*columns, strict=True)]

    def once(self, rng: np.random.Generator) -> Floats:
        """Whether the sound year names a mill, and whether it names one that is 40% weaker."""
        first, *others = self.year(rng)
        weaker = first._replace(values=0.6 * first.values)
        named = [weak([mill, *others], 0.05, _MINIMUM) for mill in (first, weaker)]
        return np.array([bool(named[0]), 0 in named[1]], float)


AGENCIES = {
    "36 of 10, independent": Agency(lots=Lots(10, 0)),
    "36 of 10, one lot each": Agency(),
    "the same, mills correlated 0.1": Agency(between=0.1),
    "the same, 0.2, lots not named": Agency(between=0.2, named_lots=False),
    "36 of 60, lots of ten": Agency(size=60),
    "the same, mills correlated 0.05": Agency(size=60, between=0.05),
}


def tables(study: Study) -> dict[str, str]:
    rows = [
        [name, Rate.of(outcomes[:, 0]).marked(0.05), f"{100 * outcomes[:, 1].mean():.0f}"]
        for name, outcomes in study.run_named(AGENCIES).items()
    ]
    return {"weak-mills": table(["mills and boards", "sound years", "40% weaker, named"], rows)}
