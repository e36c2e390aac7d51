"""Describing a check: its count of weak boards, its figures, and the standard as it was written."""

from drm.domain.records import CheckRecord
from drm.domain.text import numbers
from drm.findings import inconclusive, wording
from drm.findings.finding import Finding
from drm.findings.programme import Programme
from drm.findings.verdicts import is_early, kind_of, margin_of
from drm.settings import Settings


def finding_of(programme: Programme, check: CheckRecord) -> Finding:
    """Return the finding for a check's verdict, without regard to doubts or earlier failures."""
    kind, results = kind_of(check), programme.results
    verdict = {"pass": "passes", "fail": "fails"}.get(kind, kind)
    return Finding(
        kind,
        f"{verdict}. {describe(programme, check)}",
        check.sample,
        inconclusive.advice(check, results) if check.verdict == "inconclusive" else "",
        brief=None if kind == "pass" else brief(check, programme.settings),
        level=check.level,
        boards_digest=results.sample_at[check.sample].digest,
        margin=margin_of(check),
        facts={"is_early": True} if is_early(check) else {},
    )


def describe(programme: Programme, check: CheckRecord) -> str:
    """Return a few sentences on what an evaluated check rests on."""
    sentences = figures(check, programme.settings)
    if check.verdict == "pass":
        sentences.append(_lowered_standard(programme, check))
    if check.planned and check.n < check.planned:
        sentences.append(f"It has {check.n:,} of {check.planned:,} planned boards.")
    if check.window_from is not None:
        years = f"from {check.window_from} to {check.year}"
        sentences.append(f"This rests on {check.window_n:,} boards {years}.")
    if check.verdict == "inconclusive":
        sentences.append(inconclusive.why(check))
    return " ".join(filter(None, sentences))


def figures(check: CheckRecord, settings: Settings) -> list[str]:
    """Return sentences that state a check's numbers, the easiest to understand first.

    They say how many boards broke under the minimum, where that applies, and give the estimate with
    its confidence limits.
    """
    scale, unit = wording.written_unit(check, settings)
    values = check.estimate, check.lower, check.upper, check.minimum
    estimate, lower, upper, _ = numbers(*(value and value * scale for value in values), commas=True)

    limits = []
    if check.verdict != "fail":
        limits.append("no lower limit" if check.lower is None else f"at least {lower}")
    if check.verdict != "pass":
        limits.append("no upper limit" if check.upper is None else f"at most {upper}")
    value = "above the proof level" if check.estimate is None else f"{estimate}{unit}"
    estimated = f"The {wording.statistic(check.quantile)} is {value} ({', '.join(limits)})"
    if check.under is None or check.quantile is None:
        return [f"{estimated}; the standard is {wording.minimum(check, settings)}."]
    return [wording.boards_under(check, settings), f"{estimated}."]


def brief(check: CheckRecord, settings: Settings) -> str:
    """Return the one sentence that best supports a verdict other than a pass."""
    if is_early(check):
        return f"{check.n:,} of the year's {check.planned:,} boards have come."
    if kind_of(check) == "inconclusive":
        return inconclusive.why(check)
    if check.quantile and (check.under or 0) <= 2 * check.quantile * check.n:
        # So few boards are under the minimum that their count would seem to argue for a pass.
        scale, unit = wording.written_unit(check, settings)
        if check.estimate is not None:
            estimate, _ = numbers(check.estimate * scale, check.minimum * scale, commas=True)
            name, minimum = wording.statistic(check.quantile), wording.minimum(check, settings)
            return f"The {name} is about {estimate}{unit}, and the standard is {minimum}."
    return figures(check, settings)[0]


def _lowered_standard(programme: Programme, check: CheckRecord) -> str:
    """Return a sentence that says the check's standard was lowered, or "" if it was not."""
    stricter = programme.stricter_standard(check)
    if stricter is None:
        return ""
    scale, unit = wording.written_unit(check, programme.settings)
    old_minimum, _ = numbers(stricter.minimum * scale, check.minimum * scale, commas=True)
    only_the_minimum = stricter.level == check.level and stricter.minimum > check.minimum
    statistic, confidence = wording.statistic(stricter.level), f"{100 * stricter.confidence:g}%"
    terms = "" if only_the_minimum else f" for the {statistic} at {confidence} confidence"
    return f"The standard was lowered from {old_minimum}{unit}{terms}."
