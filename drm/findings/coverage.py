"""The places that have not reported, and the products whose data is old."""

from collections.abc import Callable, Iterator

from drm.domain.keys import SCOPES, Place, SampleKey
from drm.domain.text import listed
from drm.findings import wording
from drm.findings.finding import Finding, Product
from drm.findings.programme import Programme

RECENT_YEARS = 2  # a year's samples come in during the next, and are old when that has passed too


def absent(programme: Programme, expected: Callable[[str | None], int]) -> Iterator[Finding]:
    """The open places that used to report, and lack the year that is expected of their product.

    A sampled mill is only not drawn. It is then its region, or the whole, that can be missing.
    """
    for (product, place), sent in programme.reports.items():
        year = expected(product)
        earlier = [one for one in sent if one < year]
        if year in sent or not earlier:
            continue
        names, last = sent[max(earlier)], max(earlier)
        sample = SampleKey(product, names[0], *place, year)
        if _excused(programme, sample._replace(year=last)):
            continue
        what = listed([wording.property_name(name) for name in names])
        subject = wording.subject(sample._replace(property=what))
        also = tuple(sample._replace(property=name).series for name in names[1:])
        if _answers(programme, product, place):
            text = f"{subject}: no sample. The last one before was in {last}."
            yield Finding("missing", text, sample, advice=_advice(programme, sample), also=also)
        elif (
            place.mill
            and programme.is_sampled(product, place.region)
            and last == year - 1 < programme.newest_years[product]
        ):
            advice = 'If every mill should report each year, set `mills = "all"` in [sampling].'
            text = f"{subject}: not drawn. Its last sample was in {last}."
            yield Finding("not drawn", text, sample, advice=advice, also=also)


def partial(programme: Programme, sample: SampleKey) -> str:
    """The sentence about a partial sample."""
    return f"{wording.subject(sample)}: partial, because {programme.lacks(sample)}."


def too_few_mills(programme: Programme, year_of: Callable[[str | None], int]) -> Iterator[Finding]:
    """The samples of sampled mills that hold too few, in each product's year that is asked for."""
    for series in programme.years:
        sample = series.in_year(year_of(series.product))
        if (
            programme.is_sampled(series.product, series.region)
            and _answers(programme, series.product, series.place)
            and programme.settings.standards_for(series.product, series.property)
            and programme.batches(sample)
            and programme.lacks(sample)
            and not _excused(programme, sample)
        ):
            yield Finding("partial", partial(programme, sample), sample)


def old_products(programme: Programme) -> Iterator[Finding]:
    """The products with standards whose newest samples are not recent."""
    open_products = {
        series.product
        for series in programme.newest
        if programme.settings.standards_for(series.product, series.property)
    }
    for product, year in programme.newest_years.items():
        if product in open_products and year < programme.last_year - RECENT_YEARS:
            of = f" of {product}" if product else ""
            yield Finding("old", f"The newest samples{of} are from {year}.", Product(product))


def _answers(programme: Programme, product: str | None, place: Place) -> bool:
    """Whether a place is the finest there that should report every year."""
    if programme.is_sampled(product, place.region):
        return place.scope == ("region" if place.region else "all")
    fitted = (pool.scope for pool in programme.results.pools if pool.product == product)
    finest = min(fitted, key=SCOPES.index, default="all")
    return place.scope == finest and _is_named(programme, product, place)


def _is_named(programme: Programme, product: str | None, place: Place) -> bool:
    """Whether the place can be asked for a sample: "No mill" cannot, beside mills with names."""
    if place.scope == "all" or getattr(place, place.scope):
        return True
    return not any(
        of == product
        and other.scope == place.scope
        and getattr(other, place.scope)
        and (place.region in (None, other.region))
        for of, other in programme.reports
    )


def _excused(programme: Programme, sample: SampleKey) -> bool:
    """Whether all of a sample is from places that are closed, moved, or unchecked on purpose."""
    settings = programme.settings
    return all(
        programme.is_closed(batch)
        or (
            settings.leaves_unchecked(settings.sample_of(batch)._replace(property=""))
            and not settings.standards_for(batch.product, batch.property)
        )
        or (sample.scope == "region" and settings.sample_of(batch).region != sample.region)
        for batch in programme.batches(sample)
    )


def _advice(programme: Programme, sample: SampleKey) -> str:
    """What to do about a missing place, whose name may have reported from another region."""
    for (product, place), sent in programme.reports.items() if sample.mill else ():
        same_name = (product, place.mill) == (sample.product, sample.mill)
        if same_name and place.region and sample.year in sent:
            return f"If it is now in {place.region}, keep its history with [[moves]]."
    return "If it reports no more, add it to `closed` under [alerts]."
