"""The findings about years that are missing, samples that lack mills, and data that is old."""

from collections.abc import Iterator
from dataclasses import replace

from drm.domain.keys import SCOPES, Place, SampleKey
from drm.findings import withdrawn, wording
from drm.findings.finding import Finding, Key, Product
from drm.findings.programme import Programme

_RECENT_YEARS = 2  # a year's samples come in during the next, and are old when that has passed too


def gaps(programme: Programme) -> Iterator[Finding]:
    """Yield findings for expected samples that are missing, or that hold too few mills."""
    missing = {finding.about: finding for finding in _absent(programme)}
    for finding in withdrawn.years(programme):
        is_overdue = finding.about in missing and missing[finding.about].cause
        if not is_overdue:
            missing[finding.about] = finding
    yield from missing.values()
    for series in programme.years:
        for sample in map(series.in_year, programme.expected_years(series.product)):
            if _has_too_few_mills(programme, sample):
                yield partial(programme, sample)


def partial(programme: Programme, sample: SampleKey) -> Finding:
    """Return the finding that a sample of a region or the whole lacks mills."""
    finding = Finding("partial", f"incomplete, because {programme.lacks(sample)}.", sample)
    if sample.year == programme.due_year and _has_too_few_mills(programme, sample):
        return _past_due(programme, finding, sample)
    return replace(finding, given_severity="watch") if sample.year > programme.due_year else finding


def old_products(programme: Programme) -> Iterator[Finding]:
    """Yield an "old" finding for each product that has a standard but no recent samples."""
    checked = {
        series.product
        for series in programme.newest
        if programme.settings.standards_for(series.product, series.property)
    }
    for product, year in programme.newest_years.items():
        if product in checked and year < programme.last_year - _RECENT_YEARS:
            samples = f"samples of {product}" if product else "samples"
            yield Finding("old", f"The newest {samples} are from {year}.", Product(product))


def reopened(programme: Programme) -> Iterator[Finding]:
    """Yield a note for each place that the settings call closed, and that has sent new boards."""
    for batch in programme.reopened.values():
        sample = programme.settings.sample_of(batch)
        yield Finding(
            "note",
            "it is listed as `closed`, but new boards have arrived, so more are expected.",
            sample,
            "Take it out of `closed` in drm.toml. If it has closed after all, run once and then "
            "put it back.",
            name=wording.place_and_product(sample),
            cause=Key("note", sample.series, ("reopened",)),
        )


def _absent(programme: Programme) -> Iterator[Finding]:
    """Yield findings for places that used to send boards, are not closed, and lack a year.

    Where only a sample of the mills is tested each year, an absent mill is merely "not drawn". Only
    its region, or all boards together, can then be "missing".
    """
    for (product, place), sent in programme.reports.items():
        must_report = _must_report(programme, product, place)
        expected = programme.expected_years(product)
        lacking = [
            year
            for year in (expected if must_report else expected[-1:])
            if year not in sent and year > min(sent)
            if not programme.is_excused(product, place, year)
        ]
        if not lacking:
            continue
        year = lacking[0]
        last = max(sent_year for sent_year in sent if sent_year < year)
        samples = [SampleKey(product, name, *place, year) for name in sent[last]]
        if programme.is_not_expected(samples[0]._replace(year=last)):
            continue
        is_sampled_mill = place.mill and programme.is_sampled(product, place.region)
        if must_report:
            finding = _missing(programme, samples[0], last)
        elif is_sampled_mill and last == year - 1 < programme.newest_years[product]:
            advice = 'If every mill should report each year, set `mills = "all"` in [sampling].'
            statement = f"not drawn. Its last sample was in {last}."
            finding = Finding("not drawn", statement, advice=advice)
        else:
            continue
        name = wording.subject(samples[0]._replace(property=wording.properties(sent[last])))
        for sample in samples:
            yield replace(finding, about=sample, name=name, boards_digest=repr(samples[0]))


def _missing(programme: Programme, sample: SampleKey, last_year: int) -> Finding:
    finding = Finding(
        "missing",
        f"no sample. The last one before was in {last_year}.",
        advice=_advice_on_missing(programme, sample),
        brief=f"It has no sample of {sample.year}.",
        given_severity="watch" if sample.year > programme.due_year else "action",
        file_id=0,
    )
    return _past_due(programme, finding, sample) if sample.year == programme.due_year else finding


def _past_due(programme: Programme, finding: Finding, sample: SampleKey) -> Finding:
    """Return a copy of a missing sample's finding that says since when the sample is overdue.

    The copy has a new key, so it raises an alert even if the sample was already reported as missing
    before the due date.
    """
    due_day = f"{sample.year + 1}-{programme.settings.alerts.due}"
    return replace(
        finding,
        statement=f"{finding.statement} It is overdue since {due_day}.",
        cause=Key("missing", sample._replace(property="")),
    )


def _advice_on_missing(programme: Programme, sample: SampleKey) -> str:
    """Return what to do about a place that may have skipped a year or changed its region."""
    command = wording.resolve_command(sample, f"--year {sample.year}")
    skipped = f"If that year had no tests, say so with {command}."
    if max(programme.reports[sample.product, sample.series.place]) > sample.year:
        return skipped
    for (product, place), sent in programme.reports.items() if sample.mill else ():
        has_same_name = (product, place.mill) == (sample.product, sample.mill)
        if has_same_name and place.region and sample.year in sent:
            return f"If it is now in {place.region}, keep its history with [[moves]]."
    if sample.mill and programme.batches(sample._replace(region=None, mill=None)):
        return (
            "If the boards of No mill are its own, use `drm ingest FILE --set mill=NAME --replaces "
            "FILE_ID`, and give later files a column Mill."
        )
    sends_others = any(
        place == sample.series.place and sample.year in sent
        for (_, place), sent in programme.reports.items()
    )
    close = wording.how_to_close(sample, only_its_product=sends_others)
    return f"Ask for the sample. {skipped} If it reports no more, {close}."


def _has_too_few_mills(programme: Programme, sample: SampleKey) -> bool:
    return bool(
        programme.is_sampled(sample.product, sample.region)
        and _must_report(programme, sample.product, sample.series.place)
        and programme.settings.standards_for(sample.product, sample.property)
        and programme.batches(sample)
        and programme.lacks(sample)
        and not programme.is_not_expected(sample)
    )


def _must_report(programme: Programme, product: str | None, place: Place) -> bool:
    """Return whether this place is expected to have a sample of the product every year.

    Only places of the finest fitted scope are expected to, such as mills rather than regions. Where
    a random sample of the mills is tested each year, the sample is expected from their region
    instead, or from all boards together if the mills name no region.
    """
    if programme.is_sampled(product, place.region):
        return place.scope == ("region" if place.region else "all")
    fitted = (pool.scope for pool in programme.results.pools if pool.product == product)
    finest = min(fitted, key=SCOPES.index, default="all")
    return place.scope == finest and _can_be_asked(programme, product, place)


def _can_be_asked(programme: Programme, product: str | None, place: Place) -> bool:
    """Return whether there is anyone to ask for a place's missing sample.

    Boards that name no mill or region are grouped into a place without a name. The result is False
    for such a place if other boards of the product do name their mill or region.
    """
    if place.scope == "all" or getattr(place, place.scope):
        return True
    return not any(
        other_product == product
        and other.scope == place.scope
        and getattr(other, place.scope)
        and place.region in (None, other.region)
        for other_product, other in programme.reports
    )
