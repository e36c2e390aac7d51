"""The kinds of finding, worst first. Whatever shows, counts or sends a finding reads this table."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

# action: somebody should act. open: no all-clear, but nothing to do. calm: allows an all-clear.
Weight = Literal["action", "open", "calm"]


class Colour(NamedTuple):
    """The colours of a badge, the colour and shape of a mark in a chart, and a terminal's."""

    paper: str
    ink: str
    mark: str
    shape: str
    terminal: str = ""


@dataclass(frozen=True)
class Kind:
    """A kind of finding.

    Attributes
    ----------
    sign
        What marks it where there is no colour.
    noun
        What is counted. "{s}" marks the plural's s.
    alert
        The kind of alert that tells of it, if any does.
    strict
        The exit status that it causes under `--strict`.
    """

    name: str
    sign: str
    noun: str
    meaning: str
    colour: Colour
    weight: Weight = "action"
    alert: str | None = None
    strict: int = 0


_RED = Colour("#b3261e", "#ffffff", "#b3261e", "cross", "red")
_AMBER = Colour("#fcd9a1", "#663500", "#b25e09", "diamond", "yellow")
_PEACH = Colour("#fde9e0", "#8f2f0d", "#8f2f0d", "down", "red")
_VIOLET = Colour("#ebe2f6", "#512b80", "#6b3fa0", "box", "magenta")
_GREY = Colour("#e9ecef", "#36414c", "#4a5662", "ring")
_WHITE = Colour("#ffffff", "#36414c", "#4a5662", "square")
_GREEN = Colour("#e0f1e9", "#12543f", "#17694f", "disc", "green")


def _gap(name: str, sign: str, noun: str, meaning: str) -> Kind:
    """A kind that says that something was not shown. It alerts, and counts under `--strict`."""
    return Kind(name, sign, noun, meaning, _VIOLET, alert=name, strict=1)


_TABLE = (
    Kind(
        "fail",
        "✕",
        "failing check{s}",
        "The upper limit is under the standard. A failure stands until a later, whole sample "
        "passes, or a person resolves it or closes the place.",
        _RED,
        alert="fail",
        strict=3,
    ),
    _gap(
        "not evaluated",
        "∅",
        "result{s} not evaluated",
        "No result could be computed, or a standard matches no data. This is not a pass.",
    ),
    _gap(
        "refused",
        "∅",
        "refused file{s}",
        "A file could not be read. Its specimens are in no result.",
    ),
    _gap(
        "waiting",
        "…",
        "waiting input{s}",
        "A file of the inbox, or the inbox itself, was not read.",
    ),
    _gap(
        "implausible",
        "≠",
        "implausible input{s}",
        "A year in the future, or a standard that looks mistyped. What rests on it shows nothing.",
    ),
    _gap(
        "unchecked",
        "∅",
        "unchecked item{s}",
        "A place's newest year should have met a standard, and met none.",
    ),
    _gap(
        "unadjusted",
        "≈",
        "sample{s} not wholly adjusted",
        "Some specimens lack the moisture or the size that their adjustment needs.",
    ),
    Kind(
        "at risk",
        "!",
        "check{s} at risk",
        "Inconclusive, with the estimate under the standard.",
        _AMBER,
        alert="at risk",
    ),
    Kind(
        "declined",
        "▼",
        "decline{s}",
        "Lower than the previous sample of the series, by more than chance explains among all of "
        "that year's changes in the pool.",
        _PEACH,
        alert="declined",
    ),
    Kind(
        "below baseline",
        "▽",
        "sample{s} below the baseline",
        "Lower than the series' sample of the baseline year, by more than chance explains.",
        _PEACH,
        alert="below baseline",
    ),
    Kind(
        "slow decline",
        "↘",
        "slow decline{s}",
        "The series has slid down over several years, by more than chance or one step explains.",
        _PEACH,
        alert="slow decline",
    ),
    Kind(
        "partial",
        "◐",
        "partial sample{s}",
        "The sample of a region or the whole lacks mills that it should hold. It is no pass, and "
        "ends no failure.",
        _VIOLET,
    ),
    Kind(
        "missing",
        "–",
        "missing sample{s}",
        "A place that used to report has no sample in the newest year, or in a year that is due.",
        _VIOLET,
        alert="overdue",
    ),
    Kind(
        "old",
        "–",
        "product{s} with only old data",
        "The product's newest samples are too old to say much about today's lumber.",
        _VIOLET,
    ),
    Kind("warning", "!", "warning{s}", "Something may make the results wrong.", _AMBER),
    Kind(
        "inconclusive",
        "?",
        "inconclusive check{s}",
        "The standard lies between the limits. This is not a pass.",
        _GREY,
        "open",
    ),
    Kind(
        "resolved",
        "○",
        "resolved failure{s}",
        "The newest sample fails, and a person has resolved that. This is not a pass.",
        _GREY,
        "open",
    ),
    Kind(
        "not drawn",
        "–",
        "mill{s} not drawn",
        "Mills are sampled, and this one is not in the newest year's sample.",
        _WHITE,
        "calm",
    ),
    Kind(
        "no standard",
        "○",
        "estimate{s} with no standard",
        "Estimated, and held against nothing, as the settings intend.",
        _WHITE,
        "calm",
    ),
    Kind("note", "○", "note{s}", "Worth knowing, and no cause for action.", _WHITE, "calm"),
    Kind("pass", "✓", "passing check{s}", "The lower limit reaches the standard.", _GREEN, "calm"),
)

KINDS = {kind.name: kind for kind in _TABLE}
ATTENTION = tuple(kind.name for kind in _TABLE if kind.weight == "action")

# The kinds of alert, worst first. Three tell of an event, and not of a finding.
_WORST, *_OTHERS = (kind.alert for kind in _TABLE if kind.alert)
ALERT_KINDS = ("run failed", _WORST, "revised", *_OTHERS, "resolved")

_RANKS = {name: position for position, name in enumerate(KINDS)}


def rank(name: str) -> int:
    """A kind's position, from 0 for the worst."""
    return _RANKS[name]
