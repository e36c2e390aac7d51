"""The findings about boards that should have been checked against a standard, and were not."""

import re
from collections.abc import Iterator

from drm.domain.keys import SCOPES, SampleKey
from drm.findings import wording
from drm.findings.finding import Finding, Key
from drm.findings.programme import Programme
from drm.settings import Settings, Standard

_RENAMED = "If a column was renamed, say so with `drm setup FILE`, and run `drm reread`."
_ADD_A_STANDARD = "Add its standard with `drm setup FILE`, or under [[standards]] in drm.toml."
_INTENDED = "If that is intended, list it under `unchecked` in the settings."


def unchecked(programme: Programme) -> Iterator[Finding]:
    """Yield a finding for each newest sample that was checked against none or too few standards."""
    results = programme.results
    if not results.batches:
        statement = "No boards are stored, so nothing was checked."
        yield Finding("unchecked", statement, cause=Key("unchecked", None, ("no specimens",)))

    newest = sorted((sample.sample for sample in programme.newest.values()), key=_fineness)
    years = {sample.year for sample in newest}
    checked = {
        batch.id
        for sample in {check.sample for check in results.checks if check.year in years}
        for batch in programme.batches(sample)
    }
    with_checks = {
        (b.product, b.region, b.mill, b.year) for b in results.batches if b.id in checked
    }
    seen: set[int] = set()  # each batch is reported at its finest scope alone
    for sample in newest:
        batches = [
            batch
            for batch in programme.batches(sample)
            if batch.id not in seen
            and batch.id not in checked
            and not programme.settings.leaves_unchecked(batch)
        ]
        seen.update(batch.id for batch in programme.batches(sample))
        alone = any((b.product, b.region, b.mill, b.year) not in with_checks for b in batches)
        if batches and (finding := _without_standard(programme, sample, alone)):
            yield finding
    yield from _lacking_one_standard(programme, newest, checked)
    yield from _without_values(programme)


def _without_standard(programme: Programme, sample: SampleKey, alone: bool) -> Finding | None:
    """Return a finding that says why a sample was not checked, or None if that is harmless.

    `alone` is true if some of the sample's boards were not checked for any other property either.
    """
    settings = programme.settings
    own = settings.standards_for(sample.product, sample.property)
    others = _of_property(settings, sample.property)
    ended = [s.to_year for s in own if s.to_year and s.to_year < sample.year]
    advice = _INTENDED
    if any(standard.covers(sample.year) for standard in own):
        why = "its standard is for other scopes, or in a unit that does not convert"
    elif ended:
        why = f"its standard ended in {max(ended)}"
    elif own:
        why = f"its standard starts in {min(standard.from_year or 0 for standard in own)}"
        if not alone:
            return None
    elif others:
        why = "no standard applies to its product"
        advice = _product_advice(sample.product, others)
    elif alone and not _has_any_standard(programme, sample.product):
        why, advice = "it has no standard", f"{_ADD_A_STANDARD} {_INTENDED}"
    else:
        return None  # another property of the product has standards, so the place is checked
    return _finding(sample, f"not checked, because {why}.", advice)


def _finding(sample: SampleKey, statement: str, advice: str) -> Finding:
    cause = Key("unchecked", None, ("no standard", sample.product, sample.property))
    return Finding("unchecked", statement, sample, advice, cause=cause)


def _lacking_one_standard(
    programme: Programme, newest: list[SampleKey], checked: set[int]
) -> Iterator[Finding]:
    """Yield a finding for each sample that was checked against only some of its standards.

    A standard is reported as unused if it ended before the sample's year, or if it spells the
    product's name slightly differently. `checked` holds the ids of the batches that were checked.
    """
    settings, seen = programme.settings, set[int]()
    for sample in newest:
        batches = [b for b in programme.batches(sample) if b.id in checked and b.id not in seen]
        seen.update(batch.id for batch in batches)
        if all(map(settings.leaves_unchecked, batches)):
            continue
        own = settings.standards_for(sample.product, sample.property)
        in_force = {standard.statistic for standard in own if standard.covers(sample.year)}
        ended = [
            s for s in own if s.statistic not in in_force and s.to_year and s.to_year < sample.year
        ]
        alike = [
            standard
            for standard in _of_property(settings, sample.property)
            if standard not in own and _bare(standard.product or "") == _bare(sample.product or "")
        ]
        if ended:
            last = max(ended, key=lambda standard: standard.to_year or 0)
            what = wording.statistic(last.level)
            why, advice = f"its standard for the {what} ended in {last.to_year}", _INTENDED
        elif alike:
            why = f"the standard of {alike[0].product} does not apply to it"
            advice = _product_advice(sample.product, alike)
        else:
            continue
        yield _finding(sample, f"only partly checked, because {why}.", advice)


def _fineness(sample: SampleKey) -> int:
    return SCOPES.index(sample.scope)


def _of_property(settings: Settings, name: str) -> list[Standard]:
    return [s for s in settings.standards if s.property.casefold() == name.casefold()]


def _has_any_standard(programme: Programme, product: str | None) -> bool:
    settings = programme.settings
    stored = {pool.property for pool in programme.results.pools}
    return any(settings.standards_for(product, name) for name in stored)


def _without_values(programme: Programme) -> Iterator[Finding]:
    """Yield a finding for each place whose newest year lacks a property that has a standard."""
    settings, pools = programme.settings, programme.results.pools
    stored = dict.fromkeys(pool.property for pool in pools)
    fitted = {(pool.product, pool.scope) for pool in pools}
    for product, place in dict.fromkeys((s.product, s.place) for s in programme.newest):
        year, sent = max(programme.reports[product, place].items())
        for name in stored:
            standards = [s for s in settings.standards_for(product, name) if s.covers(year)]
            scopes = [
                scope
                for scope in SCOPES
                if (product, scope) in fitted and any(s.applies_to(scope) for s in standards)
            ]
            if scopes[:1] != [place.scope]:
                continue
            whole = SampleKey(product, name, *place, year)
            lacking = _mills_without(programme, whole) if name in sent else {whole: sent}
            for sample, names in lacking.items():
                if not settings.leaves_unchecked(sample):
                    yield Finding(
                        "unchecked",
                        f"not checked, because only {wording.properties(names)} was stored.",
                        sample,
                        f"{_RENAMED} {_INTENDED}",
                        cause=Key("unchecked", None, ("no values", product, name, year)),
                    )


def _mills_without(programme: Programme, whole: SampleKey) -> dict[SampleKey, list[str]]:
    """Find the mills of a region's or an "all" sample that did not send its property that year.

    Returns the key of each such mill's missing sample, with the properties that the mill did send.
    """
    if whole.scope == "mill":
        return {}
    return {
        whole._replace(**place._asdict()): sent[whole.year]
        for (product, place), sent in programme.reports.items()
        if product == whole.product
        and place.mill
        and (whole.scope == "all" or place.region == whole.region)
        and whole.property not in sent.get(whole.year, [whole.property])
    }


def _product_advice(product: str | None, standards: list[Standard]) -> str:
    """Return advice for a product that none of these standards names.

    An alias is suggested only if a standard's product differs in nothing but punctuation and case.
    C24 and C30 look alike, but are different grades.
    """
    if not product:
        return "Its files name no product: give one with `drm setup FILE`."
    for other in (standard.product for standard in standards if standard.product):
        if _bare(other) == _bare(product):
            line = f"{wording.quoted(product)} = {wording.quoted(other)}"
            return f"If it is {other}, add `{line}` under [aliases.product]. {_INTENDED}"
    return f"{_ADD_A_STANDARD} {_INTENDED}"


def _bare(name: str) -> str:
    """Normalise a product's name so that spellings such as "No. 2" and "#2" compare equal.

    Only letters and digits are kept, in lower case, and "#", "Nr" and "number" become "no".
    """
    return re.sub(r"[\W_]", "", re.sub(r"#|\b(?:number|nr|n°)", "no", name.casefold()))
