"""Error rates with sampled mills, weak lots, samples that grow, and slow declines."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import date

import numpy as np

import drm
from benchmarks.validation import pipeline
from benchmarks.validation.document import table
from benchmarks.validation.populations import Floats
from benchmarks.validation.programmes import SamplingDesign, Year
from benchmarks.validation.rates import Rate, ratio
from benchmarks.validation.study import Study
from drm.domain.records import CheckRecord
from drm.findings.verdicts import slow_declines
from drm.monitor.analysis import check, compare

GOOD = 0.85  # a good year's minimum, as a share of its true quantile
BAD = 1.25
LOOKS = (60, 110, 160, 210, 260, 310, 360)
_VERDICTS = ("false passes", "false fails", "a good year passes", "a bad year fails")
_DECLINES = ("a slow decline", "one with a fitted slide", "a decline from one year to the next")


@dataclass(frozen=True)
class SampledMills:
    """Years of sampled mills, judged by the pipeline.

    A repetition gives the rates of the four `_VERDICTS`, and then three kinds of false decline.
    """

    programme: SamplingDesign
    sampling: str | None = None  # as in the settings

    def once(self, rng: np.random.Generator) -> Floats:
        minimums = _minimums(self.programme.population.truth(0.05))
        settings = pipeline.settings_for(minimums, self.sampling)
        fitted = pipeline.fitted(self.programme.draw(rng), settings)
        last, (trend,) = compare.baselines(fitted)[-1], compare.trends(fitted)
        by_ranks = (last.rank_p_value or 0) < 0.05 and (last.estimate or 0) < 0
        declines = last.verdict == "declined", by_ranks, trend.verdict == "declined"
        return np.array([*_given(check.checks(fitted), minimums).mean(axis=1), *declines])


@dataclass(frozen=True)
class InLots:
    """The rates of the four `_VERDICTS` for one mill that tests in lots, by each edition.

    If `newest` is given, its years are judged, and those of `programme` only share the pool.
    """

    programme: SamplingDesign
    newest: SamplingDesign | None = None
    editions: tuple[int, ...] = (2,)

    def once(self, rng: np.random.Generator) -> Floats:
        watched = (self.newest or self.programme).draw(rng)
        years = watched + (self.programme.draw(rng) if self.newest else [])
        values = {key: year.values for key, year in enumerate(years)}
        lots = {key: year.lots for key, year in enumerate(years)}
        truth, outcomes = self.programme.population.truth(0.05), []
        for edition in self.editions:
            fit = drm.fit(values, lots=lots, edition=edition)
            limits = fit.intervals(0.05, 0.9, keys=range(len(watched)))
            outcomes.append(_verdicts(limits["lower"], limits["upper"], truth))
        return np.array(outcomes)


@dataclass(frozen=True)
class Growing:
    """Whether any look at a growing year gives each of the `_VERDICTS`, for each of `GROWING`."""

    newest: SamplingDesign

    def once(self, rng: np.random.Generator) -> Floats:
        stored, (new,) = replace(self.newest, weak=None, years=3).draw(rng), self.newest.draw(rng)
        minimums = _minimums(self.newest.population.truth(0.05))
        year = pipeline.FIRST_YEAR + len(stored)
        settings = pipeline.settings_for(minimums, planned=(LOOKS[-1], None))

        def look(n: int, today: date | None = None) -> list[Floats]:
            """The verdicts on the first n boards, with and without `planned`."""
            so_far = Year(new.values[:n], new.mills[:n], new.lots[:n])
            outcomes = check.checks(pipeline.fitted([*stored, so_far], settings, today))
            return [
                _given([c for c in outcomes if (c.year, c.planned) == (year, size)], minimums)[:, 0]
                for size in (LOOKS[-1], None)
            ]

        planned, plain = np.stack([look(n) for n in LOOKS], axis=1)
        when_due, _ = look(LOOKS[4], today=date(year + 1, 4, 1))
        looks = planned, [*planned[:5], when_due], plain, plain[-1:]
        return np.array([np.any(verdicts, axis=0) for verdicts in looks], dtype=float)


@dataclass(frozen=True)
class Slides:
    """Whether any of the last six runs over 18 years of 300 boards finds each of the `_DECLINES`.

    From year `start`, strength falls once by the share `step`, and each year by `slide`.
    Besides that, the years' levels vary with the standard deviation `year_sd`.
    """

    start: int = 6
    slide: float = 0.0
    step: float = 0.0
    year_sd: float = field(default=0, repr=False)
    thinning = 4

    def once(self, rng: np.random.Generator) -> Floats:
        since = np.maximum(np.arange(18) - self.start + 1, 0)
        scales = (1 - self.slide) ** since * (1 - self.step * (since > 0))
        if self.year_sd:
            scales = scales * rng.lognormal(0, self.year_sd, len(scales))
        drawn = replace(_lots(300, boards=1), years=18).draw(rng)
        years = [replace(y, values=s * y.values) for y, s in zip(drawn, scales, strict=True)]
        settings, outcomes = pipeline.settings_for([]), []
        for count in range(13, 19):
            fitted = pipeline.fitted(years[:count], settings)
            changes = compare.changes(fitted)
            slow = slow_declines(compare.trends(fitted), changes)
            fell = any(change.verdict == "declined" for change in changes)
            outcomes.append([bool(slow), any((trend.slide or 0) < 0 for trend in slow), fell])
        return np.any(outcomes, axis=0).astype(float)


def _lots(count: int, correlation: float = 0.0, boards: int = 10) -> SamplingDesign:
    return SamplingDesign(1, count, boards, between_mills=0, between_lots=correlation)


MILLS = {
    "36 × 1 × 10": SampledMills(SamplingDesign(36, 1, years=4)),
    "12 × 3 × 10": SampledMills(SamplingDesign(12, 3, years=4)),
    "12 × 1 × 10": SampledMills(SamplingDesign(12, 1, years=4)),
    "6 × 6 × 10, declared": SampledMills(SamplingDesign(6, 6, years=4), "sampled"),
    "36 × 1 × 10, unequal, 90% return": SampledMills(
        SamplingDesign(36, 1, returning=0.9, unequal=True)
    ),
    "12 × 3 × 10, unequal, 80% return": SampledMills(
        SamplingDesign(12, 3, returning=0.8, unequal=True)
    ),
    "6 × 6 × 10, declared, all return": SampledMills(
        SamplingDesign(6, 6, returning=1, years=4), "sampled"
    ),
}
WEAK_LOTS = {
    **{f"{n} a year": InLots(replace(_lots(n), weak=0.3)) for n in (10, 20, 28, 36)},
    "20 unequal, correlation 0.1, at half strength, three years": InLots(
        replace(_lots(20, 0.1), weak=0.5, unequal=True, years=3)
    ),
    "none weak; years of one lot of 100, beside years of ten, correlation 0.3": InLots(
        replace(_lots(10, 0.3), years=4), newest=replace(_lots(1, 0.3, 100), years=2)
    ),
}
SOUND_LOTS = {
    "36 a year, correlation 0.3": InLots(replace(_lots(36, 0.3), years=4), editions=(2, 1)),
    "15 unequal, correlation 0.1": InLots(
        replace(_lots(15, 0.1), unequal=True, years=4), editions=(2, 1)
    ),
}
SOUND_YEAR = replace(_lots(LOOKS[-1], boards=1), years=1)
GROWING = {  # with the target for false verdicts
    "seven looks, with `planned`": 0.07,
    "the same, ending short at 260": 0.07,
    "seven looks, without `planned`": 1,
    "one look, at 360": 1,
}
SLIDES = {
    "steady": Slides(),
    "sound, with 3% between years": Slides(year_sd=0.03),
    "one step of 10%, in the tenth year": Slides(9, step=0.1),
    "one step of 25%, in the tenth year": Slides(9, step=0.25),
    "a slide of 2% a year, from the seventh": Slides(slide=0.02),
}


def mill_tables(study: Study) -> dict[str, str]:
    verdicts, declines = [], []
    for name, outcomes in study.run_named(MILLS).items():
        verdicts.append([name, *_rates(outcomes[:, :4], 0.09 if MILLS[name].sampling else 0.07)])
        declines.append([name, MILLS[name].programme.years, *map(Rate.of, outcomes[:, 4:].T)])
    design = "mills × lots × boards"
    header = [design, "years", "below the baseline", "the same by Wilcoxon's test", "trend"]
    return {
        "sampled mills": table([design, *_VERDICTS], verdicts),
        "declines of sampled mills": table(header, declines),
    }


def lot_tables(study: Study) -> dict[str, str]:
    weak = [
        [name, Rate.of(outcomes[:, 0, 0]).marked(0.09), *map(Rate.of, outcomes[:, 0, 1:].T)]
        for name, outcomes in study.run_named(WEAK_LOTS).items()
    ]
    sound = [
        [
            name,
            *map(Rate.of, outcomes[:, 0, :3].T),
            "{:.2f} ± {:.2f}".format(*ratio(*outcomes[..., 2].T)),
        ]
        for name, outcomes in study.run_named(SOUND_LOTS).items()
    ]
    return {
        "weak lots": table(["lots", *_VERDICTS], weak),
        "sound lots": table(["lots", *_VERDICTS[:3], "as a share of edition 1's"], sound),
    }


def growing_tables(study: Study) -> dict[str, str]:
    rows = []
    for outcomes in study.run_named({"seven looks": Growing(SOUND_YEAR)}).values():
        for (name, target), events in zip(GROWING.items(), outcomes.swapaxes(0, 1), strict=True):
            rows.append([name, *_rates(events, target)])
    weak_year = replace(SOUND_YEAR, weak=0.3)
    hidden = {"seven looks, with `planned` and 6% weak specimens": Growing(weak_year)}
    rows += [
        [name, *_rates(outcomes[:, 0], 0.1)] for name, outcomes in study.run_named(hidden).items()
    ]
    return {"growing samples": table(["a year is judged at", *_VERDICTS], rows)}


def slide_tables(study: Study) -> dict[str, str]:
    rows = [[name, *map(Rate.of, outcomes.T)] for name, outcomes in study.run_named(SLIDES).items()]
    return {"slides": table(["series", *_DECLINES], rows)}


def _rates(outcomes: Floats, target: float) -> list[str]:
    """Format the rates of the four `_VERDICTS`, in bold where a false one exceeds the target."""
    rates = [Rate.of(column) for column in outcomes.T]
    return [*(rate.marked(target) for rate in rates[:2]), *map(str, rates[2:])]


def _minimums(truth: float) -> tuple[float, float, float]:
    """Return the minimums that make a year marginal, good and bad."""
    return truth, GOOD * truth, BAD * truth


def _given(checks: Sequence[CheckRecord], minimums: Sequence[float]) -> Floats:
    """Whether these checks give each of the `_VERDICTS`, with a column for each sample."""
    on, good, bad = (
        np.array([record.verdict for record in checks if np.isclose(record.minimum, minimum)])
        for minimum in minimums
    )
    return np.array([on == "pass", on == "fail", good == "pass", bad == "fail"], dtype=float)


def _verdicts(lower: Floats, upper: Floats, truth: float) -> Floats:
    """The share of the samples with these limits that get each of the `_VERDICTS`."""
    on, good, bad = _minimums(truth)
    return np.mean([lower >= on, upper < on, lower >= good, upper < bad], axis=1)
