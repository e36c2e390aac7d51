"""How often lumber on the minimum requalifies after a failure, and how soon good lumber does."""

from dataclasses import dataclass, replace

import numpy as np

from benchmarks.validation.document import table
from benchmarks.validation.mills import STRENGTH, USUAL_MILL, BatchMill
from benchmarks.validation.populations import WEAK, Floats
from benchmarks.validation.rates import Rate
from benchmarks.validation.study import Study
from drm.model.arguments import Level
from drm.model.requalification import RetestBoards, SequentialTest


@dataclass(frozen=True)
class Requalification:
    """A mill that sends batches for some months after its fix.

    Its lumber is then over the minimum by the share `margin`, exactly. The `history` years before
    the failure are Weibull, and vary by 3%.
    """

    mill: BatchMill = USUAL_MILL
    margin: float = 0
    history: int = 3
    months: int = 6
    level: Level = 0.05
    thinning: int = 2

    def once(self, rng: np.random.Generator) -> Floats:
        """Whether the boards have requalified after each month."""
        earlier = replace(self.mill, population=STRENGTH)
        test = SequentialTest(
            level=self.level,
            minimum=self.mill.population.truth(self.level) / (1 + self.margin),
            companions=[_draw(rng, earlier, 12) for _ in range(self.history)],
            fit_options={},
        )
        boards = _draw(rng, replace(self.mill, year_sd=0), self.months)
        sizes = range(self.mill.batch_size, len(boards.values) + 1, self.mill.batch_size)
        month_ends = np.arange(1, self.months + 1) * len(sizes) // self.months
        # Each run judges the boards so far, so a pass counts even if a later run withdraws it.
        passes = np.zeros(self.months)
        for month, batches in enumerate(month_ends):
            if test.run(boards.take(slice(sizes[batches - 1])), sizes[:batches]).passed_at:
                passes[month:] = 1
                break
        return passes


def _draw(rng: np.random.Generator, mill: BatchMill, months: int) -> RetestBoards:
    drawn = mill.boards(rng, np.ones(months * mill.batches // 12))
    return RetestBoards(drawn.values, lots=drawn.lots if mill.names_lots else None)


INDEPENDENT = BatchMill(month_variance=0, lot_variance=0, names_lots=False)
CASES = {
    "30 a month in lots": Requalification(),
    "the same, no earlier years": Requalification(history=0, thinning=8),
    "30 a month, independent": Requalification(INDEPENDENT, thinning=4),
    "the same, with 6% weak boards": Requalification(
        replace(INDEPENDENT, population=WEAK), thinning=8
    ),
    "lots not named": Requalification(BatchMill(names_lots=False), thinning=8),
    "100 a month in lots": Requalification(BatchMill(batch_size=100), thinning=8),
    "10 a week in lots": Requalification(BatchMill(batches=48, batch_size=10), thinning=8),
    "a mean, 30 a month in lots": Requalification(level="mean", thinning=8),
}
_MARGINS = (0.2, 0.4, 1.0)


def tables(study: Study) -> dict[str, str]:
    false_passes = [
        [name, Rate.of(passes[:, -1]).marked(0.1)]
        for name, passes in study.run_named(CASES).items()
    ]
    good = {
        f"{name}, {margin:.0%} over": replace(CASES[name], margin=margin, thinning=20)
        for name in list(CASES)[:3]
        for margin in _MARGINS
    }
    speeds = [
        [name, *(f"{100 * share:.0f}" for share in passes.mean(axis=0)[1:])]
        for name, passes in study.run_named(good).items()
    ]
    return {
        "false-requalifications": table(["boards", "requalifies in six months"], false_passes),
        "requalifications": table(["boards", "by month 2", "3", "4", "5", "6"], speeds),
    }
