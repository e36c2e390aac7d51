"""The names and phrases that the terminal, the alerts and the report share."""

import json
import re
from collections.abc import Iterable

from drm.domain import units
from drm.domain.inputs import FileRecord
from drm.domain.keys import Level, Place, PoolKey, SampleKey, SeriesKey
from drm.domain.records import CheckRecord, OfSeries, WeakMillRecord
from drm.domain.statistic import statistic_of
from drm.domain.text import count, listed, numbers
from drm.settings import USUAL_PROPERTIES, Settings, Standard

Located = Place | SeriesKey | SampleKey | OfSeries


def place(of: Located) -> str:
    """Return the name of a mill, a region or the whole: "Cedar Creek (North)"."""
    if of.scope == "all":
        return "All boards"
    if of.scope == "region":
        return "No region" if of.region is None else f"Region {of.region}"
    region, mill = _named("Region", of.region), _named("Mill", of.mill)
    return (mill or "No mill") + (f" ({region})" if region else "")


def product(name: str | None) -> str | None:
    return _named("Product", name)


def place_and_product(sample: SampleKey) -> str:
    return ", ".join(filter(None, (place(sample), product(sample.product))))


def place_option(of: Located) -> str:
    """Return the options that select a place's own findings, followed by a space."""
    name = getattr(of, of.scope, None)
    scope = "" if of.scope == "mill" else f"--scope {of.scope} "
    if not name:
        return scope
    if not re.fullmatch(r"\w[\w .,&'()/#+-]*", name):  # other signs mean something to a shell
        name = "NAME"
    return f"{scope}--{of.scope} {name if name.isalnum() else quoted(name)} "


def resolve_command(of: Located, option: str = "") -> str:
    """Return the command that resolves a place's findings, with any further option."""
    return f"`drm resolve {place_option(of)}{option + ' ' if option else ''}--reason TEXT`"


def fix_command(of: Located) -> str:
    return resolve_command(of, "--fixed-on DATE")


def how_to_close(sample: SampleKey, *, only_its_product: bool) -> str:
    """Return the words that say how to declare a place, or one product of it, closed."""
    names = {sample.scope: getattr(sample, sample.scope, None)}
    if only_its_product or not names[sample.scope]:
        names["product"] = sample.product or "NAME"
    keys = [f"`{key} = {quoted(name)}`" for key, name in names.items() if name]
    return f"add the lines {listed(['`[[alerts.closed]]`', *keys])} at the end of drm.toml"


def property_name(name: str) -> str:
    return name.upper() if name in USUAL_PROPERTIES else name


def properties(names: Iterable[str]) -> str:
    """Return several properties as a phrase: "MOR and MOE"."""
    return listed([property_name(name) for name in names])


def statistic(level: Level | None) -> str:
    """Return the name of a level: "5th percentile" or "mean"."""
    return statistic_of(level).name


def subject(key: PoolKey | SeriesKey | SampleKey) -> str:
    """Return the name of a pool, a series or a sample: "Cedar Creek, 2024, MOR"."""
    where = f"Scope {key.scope}" if isinstance(key, PoolKey) else place(key)
    year = str(key.year) if isinstance(key, SampleKey) else None
    parts = where, product(key.product), year, property_name(key.property)
    return ", ".join(part for part in parts if part is not None)


def written_unit(record: OfSeries, settings: Settings) -> tuple[float, str]:
    """Return how to show a result in the unit that its standard has in the settings.

    Returns the conversion factor, and the unit with a leading space, such as (145.04, " psi").
    """
    for written in settings.standards_for(record.product, record.property):
        converted = written.in_unit(record.unit)
        applies = converted and converted.minimum == getattr(record, "minimum", converted.minimum)
        if written.unit and record.unit and applies:
            return units.factor(record.unit, written.unit) or 1.0, f" {written.unit}"
    return 1.0, _unit(record)


def minimum(check: CheckRecord | WeakMillRecord, settings: Settings) -> str:
    """Return a check's minimum as the settings give it, such as "2,400 psi (16.5 MPa)".

    The brackets give it in the unit of the results, if that is different.
    """
    scale, unit = written_unit(check, settings)
    converted = f" ({numbers(check.minimum)[0]}{_unit(check)})" if scale != 1 else ""
    return f"{check.minimum * scale:,.9g}{unit}{converted}"


def boards_under(check: CheckRecord | WeakMillRecord, settings: Settings) -> str:
    """Return the count: "3 of 120 boards broke under 16 MPa, and the standard allows 1 in 20."."""
    assert check.quantile
    verb = (
        "broke" if settings.is_strength(check.property) else "was" if check.under == 1 else "were"
    )
    one_in = 1 / check.quantile
    allowed = f"1 in {one_in:,.0f}" if one_in.is_integer() else f"{100 * check.quantile:g}%"
    return (
        f"{check.under:,} of {count(check.n, 'board')} {verb} under {minimum(check, settings)}, "
        f"and the standard allows {allowed}."
    )


def refusal(file: FileRecord) -> str:
    """Return the first line of the reason why a file was refused."""
    first, *others = (file.reason or "\n").splitlines()
    more = " `drm files` has the rest." if others else ""
    return f"File {file.id} was refused. {first}{more}"


def standard(written: Standard) -> str:
    """Return the name of a standard: "The standard (C24, MOR at least 16 MPa, from 2015)"."""
    least = f"{written.minimum:g} {written.unit or ''}".rstrip()
    parts = (
        written.product,
        f"{property_name(written.property)} at least {least}",
        written.from_year and f"from {written.from_year}",
        written.to_year and f"to {written.to_year}",
    )
    return f"The standard ({', '.join(part for part in parts if part)})"


def quoted(name: str) -> str:
    """Return a name as it is written in the settings."""
    return json.dumps(name, ensure_ascii=False)


def _unit(record: OfSeries) -> str:
    return f" {record.unit}" if record.unit else ""


def _named(noun: str, name: str | None) -> str | None:
    """Return a name, with its noun if it is a bare number: "Mill 3"."""
    return f"{noun} {name}" if name and re.fullmatch(r"[\d.]+", name) else name
