"""The kinds of finding, worst first. Whatever shows, counts or sends a finding reads this table."""

from typing import Literal, NamedTuple

# "action": the standard is in question, or the data cannot be trusted.
# "watch": worth knowing, with nothing to do now. It still denies the all-clear.
# "info": for the record.
Severity = Literal["action", "watch", "info"]
SEVERITIES: tuple[Severity, ...] = ("action", "watch", "info")

# When a finding raises an alert: only the first time, whenever it comes back, when it is still
# there at the next run, or again when it has become clearly worse.
Realert = Literal["never", "on_recurrence", "on_second_run", "when_worse"]


class Colour(NamedTuple):
    """How a kind of finding is drawn.

    `paper` and `ink` are the background and text colours of its badge. `mark` and `shape` are the
    colour and shape of its marker in a chart. `terminal` is its colour in the terminal.
    """

    paper: str
    ink: str
    mark: str
    shape: str
    terminal: str = ""


class Kind(NamedTuple):
    """A kind of finding.

    Attributes
    ----------
    sign
        The symbol that marks such a finding where there is no colour.
    noun
        The noun for counting such findings, as in "2 failing checks". "{s}" marks the plural's s.
    severity
        The usual severity. A rule may give a single finding another.
    strict
        The exit status that it causes under `--strict`.
    alert, realert
        The kind of alert that reports such a finding, if any, and the rule for repeating the alert.
    predicate
        What an incident's title says of the place: "Eagle Creek" + " fails".
    place_advice
        The advice on a page for one mill or region. It replaces the finding's own advice, which
        might name other places.
    withheld, withheld_of_run
        Substitute texts for a page for one mill or region, if the finding's own text might name
        other places. `withheld` is for a finding about a sample, and `withheld_of_run` for a
        finding about the whole run.
    """

    name: str
    sign: str
    noun: str
    colour: Colour
    meaning: str
    severity: Severity = "action"
    strict: int = 0
    alert: str | None = None
    realert: Realert = "on_recurrence"
    predicate: str | None = None
    place_advice: str = ""
    withheld: str | None = None
    withheld_of_run: str | None = None


_RED = Colour("#b3261e", "#ffffff", "#b3261e", "cross", "red")
_AMBER = Colour("#fcd9a1", "#663500", "#b25e09", "diamond", "yellow")
_PEACH = Colour("#fde9e0", "#8f2f0d", "#8f2f0d", "down", "red")
_VIOLET = Colour("#ebe2f6", "#512b80", "#6b3fa0", "box", "magenta")
_GREY = Colour("#e9ecef", "#36414c", "#4a5662", "ring")
_WHITE = Colour("#ffffff", "#36414c", "#4a5662", "square")
_GREEN = Colour("#e0f1e9", "#12543f", "#17694f", "disc", "green")

_FIND_THE_CAUSE = "Find the cause, and report the date on which it was fixed."

# fmt: off
_TABLE = (
    Kind("fail", "✕", "failing check{s}", _RED,
         "The lumber is shown to be under the standard. A failure stays open until a later year "
         "passes, the data is corrected, or a person resolves it or closes the place.",
         strict=3, alert="fail", predicate="fails", place_advice=_FIND_THE_CAUSE),
    Kind("weak mill", "✕", "weak mill{s}", _PEACH,
         "Far more of one mill's boards broke under the minimum than the standard allows.",
         alert="weak mill", predicate="has too many weak boards", place_advice=_FIND_THE_CAUSE),
    Kind("recent drop", "▼", "recent drop{s}", _PEACH,
         "The latest batches are weaker than the mill's own past, by more than chance explains.",
         alert="recent drop", predicate="has a recent drop", place_advice=_FIND_THE_CAUSE),
    Kind("not evaluated", "∅", "result{s} that could not be worked out", _VIOLET,
         "No result could be computed, or a standard matches no data. This is not a pass.",
         strict=1, alert="not evaluated", withheld="{subject}: no result could be worked out.",
         withheld_of_run="The run found no data for 1 standard."),
    Kind("refused", "∅", "refused file{s}", _VIOLET,
         "A file could not be read. Its boards are in no result.",
         strict=1, alert="refused", realert="never",
         withheld_of_run="The run refused 1 file, whose boards are in no result."),
    Kind("waiting", "…", "waiting input{s}", _VIOLET,
         "A file of the inbox, or the inbox itself, was not read.",
         strict=1, alert="waiting", realert="on_second_run",
         withheld_of_run="The run left 1 input waiting, whose boards are in no result."),
    Kind("implausible", "≠", "implausible input{s}", _VIOLET,
         "A year or a standard looks mistyped. A pass that rests on it does not count.",
         strict=1, alert="implausible"),
    Kind("doubt", "?", "doubt{s} about a file", _VIOLET,
         "Something about a file could make weak lumber pass, so its sample's pass does not count.",
         strict=1, alert="doubt", withheld="{subject}: one of its files is in doubt."),
    Kind("unchecked", "∅", "gap{s} in the checks", _VIOLET,
         "A place's newest year should have been checked against a standard, and was not.",
         strict=1, alert="unchecked"),
    Kind("unadjusted", "≈", "sample{s} not wholly adjusted", _VIOLET,
         "Some boards lack the moisture or the size that their adjustment needs.",
         strict=1, alert="unadjusted"),
    Kind("at risk", "!", "check{s} at risk", _AMBER,
         "Probably under the standard, but there are too few boards to be sure.",
         alert="at risk", realert="never", predicate="may be under the standard",
         place_advice=_FIND_THE_CAUSE),
    Kind("declined", "▼", "decline{s}", _PEACH,
         "Lower than the same place's previous year, by more than chance explains.",
         alert="declined", realert="never", predicate="has declined"),
    Kind("below baseline", "▽", "sample{s} below the baseline", _PEACH,
         "Lower than the same place in the baseline year, by more than chance explains.",
         alert="below baseline", realert="never", predicate="is below its baseline year"),
    Kind("slow decline", "↘", "slow decline{s}", _PEACH,
         "It has slid down over several years, by more than chance or one step explains.",
         alert="slow decline", realert="when_worse", predicate="has a slow decline"),
    Kind("partial", "◐", "incomplete sample{s}", _VIOLET,
         "The sample of a region or the whole lacks mills that it should hold. It is no pass, and "
         "ends no failure.",
         alert="overdue", realert="never", predicate="lacks some of its mills"),
    Kind("missing", "–", "missing sample{s}", _VIOLET,
         "A place has been silent for much longer than usual. Or it has no sample in the newest "
         "year, in a year that is due, or in one whose file was withdrawn.",
         alert="overdue", realert="never", predicate="is late with its tests",
         place_advice="Send the newest tests, or say why there are none."),
    Kind("old", "–", "product{s} with only old data", _VIOLET,
         "The product's newest samples are too old to say much about today's lumber."),
    Kind("warning", "!", "warning{s}", _AMBER, "Something may make the results wrong."),
    Kind("resolved", "○", "resolved failure{s}", _GREY,
         "The lumber failed or was at risk, and a person has resolved that. This is not a pass.",
         "watch", predicate="is not yet requalified", withheld="{subject}: {brief}"),
    Kind("inconclusive", "?", "inconclusive check{s}", _GREY,
         "The boards tested show neither a pass nor a failure. This is not a pass.", "watch",
         predicate="is inconclusive"),
    Kind("not drawn", "–", "mill{s} not drawn", _WHITE,
         "Mills are sampled, and this one is not in the newest year's sample.", "info"),
    Kind("no standard", "○", "estimate{s} with no standard", _WHITE,
         "Not checked against a standard by itself, as the settings intend.", "info"),
    Kind("note", "○", "note{s}", _WHITE, "Worth knowing, and no cause for action.", "info"),
    Kind("requalified", "✓", "requalified check{s}", _GREEN,
         "A fix was recorded, and the boards tested since then meet the standard.",
         "info", alert="requalified"),
    Kind("pass", "✓", "passing check{s}", _GREEN,
         "The lumber is shown to meet the standard.", "info"),
)
# fmt: on

KINDS = {kind.name: kind for kind in _TABLE}

# The states of a failure's life cycle that are listed, and all kinds that give a check's outcome.
FAILURE_KINDS = ("fail", "resolved", "requalified")
VERDICT_KINDS = (*FAILURE_KINDS, "at risk", "inconclusive", "pass")
DECLINE_KINDS = ("declined", "below baseline", "slow decline")

# The kinds of alert, worst first. "run failed", "revised" and "resolved" report events.
_WORST, *_OTHERS = dict.fromkeys(kind.alert for kind in _TABLE if kind.alert)
ALERT_KINDS = ("run failed", _WORST, "revised", *_OTHERS, "resolved")

_RANKS = {name: position for position, name in enumerate(KINDS)}


def rank(name: str) -> int:
    """Return a kind's position, from 0 for the worst."""
    return _RANKS[name]


def counted(kind: str, n: int) -> str:
    """Return a count of findings as a phrase: "2 failing checks"."""
    return f"{n:,} " + KINDS[kind].noun.format(s="s" * (n != 1))


def milder(*severities: Severity) -> Severity:
    return max(severities, key=SEVERITIES.index)
