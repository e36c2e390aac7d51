"""How soon the control chart detects a fall, and how often it raises a false alarm."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from benchmarks.validation.document import table
from benchmarks.validation.mills import STRENGTH, USUAL_MILL, BatchMill
from benchmarks.validation.populations import Floats, Lognormal, Population, Weibull
from benchmarks.validation.rates import Rate
from benchmarks.validation.study import Study
from drm.model.control import Cusum, charts

_ACTION_PERCENT = 15  # a recent drop of this size needs action, wherever the minimum is
_YEAR_SDS = (0, 0.03, 0.05)


@dataclass(frozen=True)
class SoundMills:
    """Sound mills that test alike. The year after `history` years is measured."""

    mill: BatchMill = USUAL_MILL
    mills: int = 12
    history: int = 4

    @property
    def thinning(self) -> int:
        """Fewer repetitions for more mills, so that every row has about as many mill-years."""
        return max(1, self.mills // 2)

    def charts(self, rng: np.random.Generator, factors: Floats) -> list[Cusum]:
        """Chart each mill, with a factor on the strength of each batch after the history."""
        factors = np.append(np.ones(self.history * self.mill.batches), factors)
        return charts([self.mill.boards(rng, factors) for _ in range(self.mills)])

    def once(self, rng: np.random.Generator) -> Floats:
        """For each mill: whether a signal began in the last year, and whether one is still on."""
        rows = []
        for chart in self.charts(rng, np.ones(self.mill.batches)):
            began = np.diff(chart.signals.astype(int), prepend=0) > 0
            rows.append([began[chart.years == self.history].any(), chart.signals[-1]])
        return np.array(rows, float)


@dataclass(frozen=True)
class LastingFall:
    """Boards that are weaker by a share, from the month `start`, and for `months` months so far."""

    programme: SoundMills
    weaker: float
    months: int
    start: int = 4

    @property
    def thinning(self) -> int:
        return 2 * self.programme.thinning

    def once(self, rng: np.random.Generator) -> Floats:
        """For each mill: whether it shows a drop now, and whether its size calls for action."""
        factors = np.append(np.ones(self.start - 1), np.full(self.months, 1 - self.weaker))
        drops = [chart.drop() for chart in self.programme.charts(rng, factors)]
        percents = [(drop.percent or 0) if drop else 0 for drop in drops]
        return np.column_stack(
            [[bool(drop) for drop in drops], np.greater_equal(percents, _ACTION_PERCENT)]
        ).astype(float)


@dataclass(frozen=True)
class PassingFall:
    """Six months of weaker boards from the month `start`, and then six months as before."""

    programme: SoundMills
    weaker: float
    start: int = 4

    @property
    def thinning(self) -> int:
        return 2 * self.programme.thinning

    def once(self, rng: np.random.Generator) -> Floats:
        """For each mill: signalled by month 2, 3 and 6, and still on 3 and 6 months afterwards."""
        mill = self.programme.mill
        ends = (self.start - 1 + np.array([0, 2, 3, 6, 9, 12])) * mill.batches // 12
        factors = np.ones(ends[-1])
        factors[ends[0] : ends[3]] = 1 - self.weaker
        cusums = self.programme.charts(rng, factors)
        last_boards = (self.programme.history * mill.batches + ends) * mill.batch_size - 1
        before, *points = cusums[0].boards.points[last_boards]
        signals = np.array([chart.signals for chart in cusums])
        signalled = [signals[:, before + 1 : end + 1].any(axis=1) for end in points[:3]]
        return np.column_stack([*signalled, signals[:, points[3:]]]).astype(float)


MONTHLY = SoundMills()
ALONE = SoundMills(mills=1)
DAILY = SoundMills(BatchMill(batches=250, batch_size=5))
QUARTERLY = SoundMills(BatchMill(batches=4))
LARGE = SoundMills(BatchMill(batch_size=300))
NARROW = SoundMills(BatchMill(Weibull(10, 45)))
PROOF_LOADED = SoundMills(BatchMill(broken=0.15))

SOUND = {
    "monthly": MONTHLY,
    "monthly, one year of history": SoundMills(history=1),
    "monthly, alone": ALONE,
    "monthly, alone, one year": replace(ALONE, history=1),
    "monthly, 300 boards": LARGE,
    "daily": DAILY,
    "daily, alone, one year": replace(DAILY, mills=1, history=1),
    "quarterly": QUARTERLY,
    "quarterly, alone, one year": replace(QUARTERLY, mills=1, history=1),
    "lots not named, alone": replace(ALONE, mill=BatchMill(names_lots=False)),
    "lognormal, lots of ten correlated 0.4": SoundMills(
        BatchMill(Lognormal(40, 0.25), lot_size=10, lot_variance=0.4)
    ),
    "narrow spread (shape 10)": NARROW,
    "proof loaded, 15% break": PROOF_LOADED,
    "seasons swing by ±5%": SoundMills(BatchMill(season=0.05)),
    "seasons swing by ±10%": SoundMills(BatchMill(season=0.1)),
}
FALLS = {
    "25%": PassingFall(MONTHLY, 0.25),
    "15%": PassingFall(MONTHLY, 0.15),
    "10%": PassingFall(MONTHLY, 0.1),
    "25%, from December": PassingFall(MONTHLY, 0.25, 12),
    "25%, alone": PassingFall(ALONE, 0.25),
    "15%, alone": PassingFall(ALONE, 0.15),
    "25%, alone, one year": PassingFall(replace(ALONE, history=1), 0.25),
    "15%, 300 boards": PassingFall(LARGE, 0.15),
    "25%, daily": PassingFall(DAILY, 0.25),
    "15%, daily": PassingFall(DAILY, 0.15),
    "25%, quarterly": PassingFall(QUARTERLY, 0.25),
    "15%, narrow spread": PassingFall(NARROW, 0.15),
    "25%, proof loaded": PassingFall(PROOF_LOADED, 0.25),
    "25%, seasons of ±10%": PassingFall(SoundMills(BatchMill(season=0.1)), 0.25),
}


def tables(study: Study) -> dict[str, str]:
    brief = replace(study, repetitions=study.repetitions // 4)  # for the rows without targets
    alarms = [
        [name, Rate.of(outcomes[..., 0]), Rate.of(outcomes[..., 1]).marked(0.02)]
        for name, outcomes in brief.run_named(SOUND).items()
    ]
    falls = [
        [name, *(f"{100 * share:.1f}" for share in outcomes.mean(axis=(0, 1)))]
        for name, outcomes in brief.run_named(FALLS).items()
    ]
    months = ["signalled by month 2", "3", "6", "still on 3 months after", "6"]
    return {
        "control-targets": targets(study, {"Weibull": STRENGTH}),
        "control-alarms": table(
            ["sound mills", "a signal begins in a year", "on at its end"], alarms
        ),
        "control-falls": table(["weaker by", *months], falls),
    }


def targets(study: Study, populations: Mapping[str, Population]) -> str:
    """Tabulate the chart's targets for each population, at each variation between years."""
    programmes = {
        f"{name}, {year_sd:.0%}": SoundMills(BatchMill(population, year_sd=year_sd))
        for name, population in populations.items()
        for year_sd in _YEAR_SDS
    }
    rows = []
    for name, programme in study.chosen(programmes).items():
        sound, large, small = study.run_all(
            [programme, LastingFall(programme, 0.25, 3), LastingFall(programme, 0.15, 6)]
        )
        rows.append([name, Rate.of(sound[..., 1]), Rate.of(large[..., 1]), Rate.of(small[..., 0])])
    header = [
        "boards, and variation between years",
        "sound mills with a drop",
        "25% weaker: action at batch 3",
        "15% weaker: a drop at batch 6",
    ]
    return table(header, rows)
