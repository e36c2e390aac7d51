"""Results as sentences, in the same words for the terminal, alerts and the report."""

import json
import re

from drm.domain.inputs import FileRecord
from drm.domain.keys import Place, PoolKey, SampleKey, SeriesKey
from drm.domain.records import ChangeRecord, CheckRecord, Contrast, OfSeries, TrendRecord
from drm.domain.runs import Resolution
from drm.domain.text import count, numbers
from drm.findings.verdicts import kind_of
from drm.settings import USUAL_PROPERTIES, Standard


def place(of: Place | SeriesKey | SampleKey | OfSeries) -> str:
    """The name of a mill, a region or the whole: "Cedar Creek (North)"."""
    if of.scope == "all":
        return "All specimens"
    if of.scope == "region":
        return "No region" if of.region is None else f"Region {of.region}"
    region, mill = _named("Region", of.region), _named("Mill", of.mill)
    return (mill or "No mill") + (f" ({region})" if region else "")


def property_name(name: str) -> str:
    return name.upper() if name in USUAL_PROPERTIES else name


def statistic(quantile: float | None) -> str:
    """The name of a quantile, such as "5th percentile", or "mean" for none."""
    if quantile is None:
        return "mean"
    percent = f"{100 * quantile:.6g}"
    irregular = "." not in percent and percent not in ("11", "12", "13")
    ending = {"1": "st", "2": "nd", "3": "rd"}.get(percent[-1], "th") if irregular else "th"
    return f"{percent}{ending} percentile"


def subject(key: PoolKey | SeriesKey | SampleKey) -> str:
    """The name of a pool, a series or a sample: "Cedar Creek, 2024, MOR"."""
    where = f"Scope {key.scope}" if isinstance(key, PoolKey) else place(key)
    year = str(key.year) if isinstance(key, SampleKey) else None
    parts = where, _named("Product", key.product), year, property_name(key.property)
    return ", ".join(part for part in parts if part is not None)


def check(record: CheckRecord) -> str:
    kind = kind_of(record)
    if kind == "not evaluated":
        return f"{subject(record.sample)}: not evaluated. {record.reason}"
    verdict = {"pass": "passes", "fail": "fails"}.get(kind, kind)
    return f"{subject(record.sample)}: {verdict}. {evidence(record)}"


def evidence(record: CheckRecord) -> str:
    """The estimate, the limits that matter and the standard of an evaluated check."""
    estimate, lower, upper, minimum = numbers(
        record.estimate, record.lower, record.upper, record.minimum
    )
    value = "above the proof level" if record.estimate is None else f"{estimate}{_unit(record)}"
    limits = []
    if record.verdict != "fail":
        limits.append("no lower limit" if record.lower is None else f"at least {lower}")
    if record.verdict != "pass":
        limits.append("no upper limit" if record.upper is None else f"at most {upper}")
    text = (
        f"The {statistic(record.quantile)} is {value} ({', '.join(limits)}); "
        f"the standard is {minimum}."
    )
    if record.verdict == "inconclusive" and record.estimate is None:
        text += " Survivors show a pass only if their proof level reaches the standard."
    if record.planned and record.n < record.planned:
        text += f" It has {record.n:,} of {record.planned:,} planned specimens."
    if record.verdict == "inconclusive" and record.specimens_needed:
        step = 10 ** max(0, len(str(record.specimens_needed)) - 3)
        needed = -(-record.specimens_needed // step) * step  # upwards, since fewer may not do
        text += f" About {needed:,} specimens in all would settle it."
    return text


def change(record: ChangeRecord, minimum: float | None = None) -> str:
    """The sentence for a change that was found to be a decline."""
    drop, interval = _drop(record)
    text = (
        f"{subject(record.sample)}: declined. The {statistic(record.quantile)} is "
        f"{drop}{_unit(record)} lower than in {record.previous_year} ({interval})"
    )
    return text + ("." if minimum is None else f"; the standard is {numbers(minimum)[0]}.")


def baseline(record: ChangeRecord) -> str:
    """The sentence for a sample that was found to be below its baseline."""
    drop, interval = _drop(record)
    percent = getattr(record, "percent", None)
    share = f", or {abs(percent):.1f}%" if percent else ""
    return (
        f"{subject(record.sample)}: below the baseline. Since {record.previous_year}, the "
        f"{statistic(record.quantile)} has fallen by {drop}{_unit(record)}{share} ({interval})."
    )


def trend(record: TrendRecord) -> str:
    """The sentence for a trend that was found to be a decline."""
    if record.slide is not None and record.slide < 0:
        return (
            f"{subject(record.series)}: the {statistic(record.quantile)} has slid by about "
            f"{numbers(-record.slide)[0]}{_unit(record)} from {record.slide_from} to "
            f"{record.last_year}."
        )
    drop, interval = _drop(record)
    return (
        f"{subject(record.series)}: the {statistic(record.quantile)} has declined by "
        f"{drop}{_unit(record)} a year from {record.first_year} to {record.last_year} ({interval})."
        + " It may be a slide, or one small step."
        + " Years with too few specimens are left out." * ("years_left_out" in record.notes)
    )


def refusal(file: FileRecord) -> str:
    first, *others = (file.reason or "\n").splitlines()
    more = f" `drm files` lists {count(len(others), 'more problem')}." if others else ""
    return f"File {file.id} was refused. {first}{more}"


def resolution(record: Resolution, sample: SampleKey) -> str:
    return (
        f"{subject(sample)}: the failure was resolved by {record.who} on "
        f"{record.resolved:%Y-%m-%d}. The reason: {record.reason}"
    )


def standard(number: int, one: Standard) -> str:
    """The name of a standard: "Standard 2 (MOR at least 16 MPa, from 2015)"."""
    parts = (
        one.product,
        f"{property_name(one.property)} at least {one.minimum:g} {one.unit or ''}".rstrip(),
        one.from_year and f"from {one.from_year}",
        one.to_year and f"to {one.to_year}",
    )
    return f"Standard {number} ({', '.join(part for part in parts if part)})"


def quoted(name: str) -> str:
    """A name as it is written in the settings."""
    return json.dumps(name, ensure_ascii=False)


def _drop(record: Contrast) -> tuple[str, str]:
    """A decline as a positive number, and its interval."""
    values = record.estimate, record.upper, record.lower
    drop, least, most = numbers(*(None if value is None else -value for value in values))
    return drop, f"95% interval {least} to {most}"


def _unit(record: OfSeries) -> str:
    return f" {record.unit}" if record.unit else ""


def _named(noun: str, name: str | None) -> str | None:
    """A name, with its noun if it is a bare number: "Mill 3"."""
    return f"{noun} {name}" if name and re.fullmatch(r"[\d.]+", name) else name
