"""Inputs that are probably mistyped, and would make a check mean nothing."""

from collections import defaultdict
from collections.abc import Iterator
from statistics import median

from drm.domain.inputs import Batch
from drm.domain.keys import Level, SampleKey
from drm.domain.text import listed
from drm.domain.units import factor
from drm.findings import wording
from drm.findings.finding import Finding, Product
from drm.findings.programme import Programme
from drm.settings import Standard

_USUAL = ("MPa", "GPa", "psi", "ksi", "Mpsi")
_FURTHEST = 5  # times, between a minimum without a unit and the median of the values


def future_samples(programme: Programme) -> Iterator[Finding]:
    """One finding for each place's sample that is dated after the run."""
    future: dict[SampleKey, list[Batch]] = defaultdict(list)
    for batch in programme.results.batches:
        if batch.year > programme.today.year:
            future[programme.settings.sample_of(batch)].append(batch)
    for sample, batches in future.items():
        ids = [str(file_id) for file_id in sorted({batch.file_id for batch in batches})]
        yield Finding(
            "implausible",
            f"{wording.subject(sample)}: the year is in the future, so it settles nothing.",
            sample,
            advice=f"Correct file {listed(ids)}, and use `drm ingest FILE --replaces {ids[0]}`.",
            cause=("future", sample.year, *ids),
        )


def doubtful_standards(programme: Programme) -> tuple[list[Finding], set[tuple[SampleKey, Level]]]:
    """The findings about standards that look mistyped, and the checks against them."""
    results, found = programme.results, []
    doubts: dict[tuple[str | None, str, Level], list[Standard]] = defaultdict(list)
    units = {(pool.product, pool.property): pool.unit for pool in results.pools}
    for (product, name), unit in units.items():
        whole = SampleKey(product, name, "all", None, None, 0).series
        for standard in results.settings.standards_for(product, name):
            years = programme.years.get(whole, {})
            batches = [batch for year in years if standard.covers(year) for batch in years[year]]
            if batches and (doubt := _doubt(standard, batches, unit)):
                number = results.settings.standards.index(standard) + 1
                text = f"{wording.standard(number, standard)} {doubt[0]}"
                if product and not standard.product:
                    text += f" This is about {product}."
                cause = "standard", name, standard.level, standard.minimum
                found.append(Finding("implausible", text, Product(product), None, doubt[1], cause))
                doubts[product, name, standard.level].append(standard)
    doubted = {
        (check.sample, check.level)
        for check in (results.checks if doubts else ())
        for standard in doubts.get((check.product, check.property, check.level), ())
        if standard.covers(check.year) and standard.applies_to(check.scope)
    }
    return found, doubted


def _doubt(standard: Standard, batches: list[Batch], unit: str | None) -> tuple[str, str] | None:
    """What looks wrong about a standard, and what to do about it."""
    if standard.level != "mean" and standard.quantile > 0.5 and not standard.states("confidence"):
        return (
            f"is on the {wording.statistic(standard.quantile)}, which is among the strongest.",
            f"If {standard.quantile:g} is the confidence, write `confidence` for `quantile`. If "
            "the quantile is meant, state the confidence too.",
        )
    typical = median(batch.median * (batch.factor_to(unit) or 1) for batch in batches)
    near = typical / _FURTHEST <= standard.minimum <= typical * _FURTHEST
    if near or typical <= 0 or (standard.unit and unit):
        return None
    side = "under" if standard.minimum < typical else "over"
    sizes = {name: standard.minimum * (factor(name, unit) or 0) for name in _USUAL if unit}
    if fits := [name for name, size in sizes.items() if typical / _FURTHEST <= size <= typical]:
        advice = f'Write its unit. `minimum = "{standard.minimum:g} {fits[0]}"` would fit them.'
    elif unit:
        advice = f"Correct it or, if it is right, write its unit after it. The values' is {unit}."
    else:
        advice = f"Give the values' `unit` in [properties.{standard.property}], and the minimum's."
    values = f"{typical:.4g} {unit or ''}".rstrip()
    return f"is far {side} the values, which are near {values}.", advice
