"""The kinds of finding, worst first. Whatever shows, counts or sends a finding reads this table."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Kind:
    name: str
    noun: str  # what is counted; {s} marks the plural's s
    attention: bool = True  # whether somebody should act on it


KINDS = {
    kind.name: kind
    for kind in (
        Kind("fail", "failing check{s}"),
        Kind("not evaluated", "result{s} not evaluated"),
        Kind("at risk", "check{s} at risk"),
        Kind("declined", "decline{s}"),
        Kind("slow decline", "slow decline{s}"),
        Kind("missing", "missing sample{s}"),
        Kind("inconclusive", "inconclusive check{s}", attention=False),
        Kind("no standard", "estimate{s} with no standard", attention=False),
        Kind("pass", "passing check{s}", attention=False),
    )
}
ATTENTION = tuple(name for name, kind in KINDS.items() if kind.attention)
_RANKS = {name: position for position, name in enumerate(KINDS)}


def rank(name: str) -> int:
    """A kind's position, from 0 for the worst."""
    return _RANKS[name]
