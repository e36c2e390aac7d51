"""Inputs that are probably mistyped, and would make a check mean nothing."""

from collections import defaultdict
from collections.abc import Iterator
from statistics import median

from drm.domain.inputs import Batch
from drm.domain.keys import Level, SampleKey, SeriesKey, grouped
from drm.domain.text import listed
from drm.domain.units import factor
from drm.findings import wording
from drm.findings.finding import File, Finding, Key, Product
from drm.findings.programme import Programme
from drm.settings import Standard

LONE_YEAR = "lone year"  # in the key of the finding that a first year lies far before the others

_USUAL_UNITS = ("MPa", "GPa", "psi", "ksi", "Mpsi")
_FURTHEST = 5  # times, between a minimum without a unit and the median of the values
_FURTHEST_WITH_UNIT = 40  # the same for one with a unit: psi and MPa differ 145 times
_LONE_YEARS = 7  # between a place's first year and its second, for the first to be questioned
_LONE_YEARS_LATE = 4  # the same, where the first year's file came after a later year's


def mistyped_years(programme: Programme) -> Iterator[Finding]:
    """Yield a finding for each sample that is dated after the run, or long before all others."""
    settings, all_batches = programme.settings, programme.results.batches
    future = (batch for batch in all_batches if batch.year > programme.today.year)
    for sample, batches in grouped(future, settings.sample_of).items():
        file_ids = [str(file_id) for file_id in sorted({batch.file_id for batch in batches})]
        yield Finding(
            "implausible",
            "the year is in the future, so it settles nothing.",
            sample,
            _how_to_correct(file_ids),
            cause=Key("implausible", None, ("future", sample.year, *file_ids)),
        )

    def history_of(batch: Batch) -> object:
        """Return the key of the group of batches whose years this batch's year is compared with.

        The group is normally the batch's product and place. Where only a sample of the mills is
        tested each year, a mill may skip years, so the group is all such mills of the product.
        """
        is_sampled = programme.is_sampled(batch.product, batch.region)
        return batch.product, None if is_sampled else programme.place_of(batch)

    for batches in grouped(all_batches, history_of).values():
        for batch, gap in _lone_first_year(programme, batches):
            vouch = f"If the year is right: `drm resolve --file {batch.file_id} --reason TEXT`."
            yield Finding(
                "implausible",
                f"this year lies {gap} years before all others. Is it mistyped?",
                settings.sample_of(batch),
                f"{_how_to_correct([str(batch.file_id)])} {vouch}",
                cause=Key("implausible", File(batch.file_id), (LONE_YEAR,)),
                boards_digest=f"{batch.file_id} {batch.sample().series.place}",
                file_id=batch.file_id,
            )


def _how_to_correct(file_ids: list[str]) -> str:
    return f"Correct file {listed(file_ids)}, and use `drm ingest FILE --replaces {file_ids[0]}`."


def _lone_first_year(programme: Programme, batches: list[Batch]) -> Iterator[tuple[Batch, int]]:
    """Yield the batches of a first year that lies suspiciously long before the second year.

    Each batch comes with the gap in years. Batches that have no standard are skipped, and so are
    those of the baseline year.
    """
    first, *later = sorted({batch.year for batch in batches})
    if not later or later[0] > programme.today.year:
        return
    first_file_of_later_years = min(batch.file_id for batch in batches if batch.year > first)
    for batch in (batch for batch in batches if batch.year == first):
        came_late = batch.file_id > first_file_of_later_years
        if (
            later[0] - first >= (_LONE_YEARS_LATE if came_late else _LONE_YEARS)
            and programme.settings.standards_for(batch.product, batch.property)
            and programme.settings.for_property(batch.property).baseline != first
        ):
            yield batch, later[0] - first


def mistyped_standards(programme: Programme) -> tuple[list[Finding], set[tuple[SampleKey, Level]]]:
    """Find the standards that look mistyped, such as a minimum in the wrong unit.

    Returns a finding for each of them, and the sample and level of each check that used one.
    """
    results, findings = programme.results, []
    mistyped: dict[tuple[str | None, str, Level], list[Standard]] = defaultdict(list)
    units = {(pool.product, pool.property): pool.unit for pool in results.pools}
    for (product, name), unit in units.items():
        years = programme.years.get(SeriesKey(product, name, "all", None, None), {})
        for standard in results.settings.standards_for(product, name):
            batches = [batch for year in years if standard.covers(year) for batch in years[year]]
            if batches and (problem := _problem_with(standard, batches, unit)):
                what_is_wrong, advice = problem
                statement = f"{wording.standard(standard)} {what_is_wrong}"
                if product and not standard.product:
                    statement += f" This is about {product}."
                detail = "standard", name, standard.level, standard.minimum
                cause = Key("implausible", None, detail)
                findings.append(
                    Finding("implausible", statement, Product(product), advice, cause=cause)
                )
                mistyped[product, name, standard.level].append(standard)
    checks = {
        (check.sample, check.level)
        for check in (results.checks if mistyped else ())
        for standard in mistyped.get((check.product, check.property, check.level), ())
        if standard.covers(check.year) and standard.applies_to(check.scope)
    }
    return findings, checks


def _problem_with(
    standard: Standard, batches: list[Batch], unit: str | None
) -> tuple[str, str] | None:
    """Return what looks wrong about a standard, and what to do about it."""
    if standard.level != "mean" and standard.quantile > 0.5 and not standard.states("confidence"):
        return (
            f"is on the {wording.statistic(standard.quantile)}, which is among the strongest.",
            f"If {standard.quantile:g} is the confidence, write `confidence` for `quantile`. If "
            "the quantile is meant, state the confidence too.",
        )
    typical = median(batch.median * (batch.factor_to(unit) or 1) for batch in batches)
    has_unit, minimum = standard.unit and unit, (standard.in_unit(unit) or standard).minimum
    furthest = _FURTHEST_WITH_UNIT if has_unit else _FURTHEST
    if has_unit and (minimum <= 0 or not standard.in_unit(unit)):
        return None
    if typical / furthest <= minimum <= typical * furthest or typical <= 0:
        return None

    as_if_in = {name: standard.minimum * (factor(name, unit) or 0) for name in _USUAL_UNITS if unit}
    fitting = [name for name, value in as_if_in.items() if typical / _FURTHEST <= value <= typical]
    if has_unit:
        advice = "Check its unit, and that of the files."
    elif fitting:
        advice = f'Write its unit. `minimum = "{standard.minimum:g} {fitting[0]}"` would fit them.'
    elif unit:
        advice = f"Correct it or, if it is right, write its unit after it. The values' is {unit}."
    else:
        advice = f"Give the values' `unit` in [properties.{standard.property}], and the minimum's."
    side, values = "under" if minimum < typical else "over", f"{typical:.4g} {unit or ''}".rstrip()
    return f"is far {side} the values, which are near {values}.", advice
