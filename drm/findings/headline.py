"""A run's findings, counted in words."""

from collections import Counter
from collections.abc import Iterable

from drm.findings.account import Finding
from drm.findings.kinds import ATTENTION, KINDS
from drm.findings.results import Results

OF_CHECKS = ("fail", "at risk", "inconclusive", "pass")


def worrying(found: list[Finding]) -> list[Finding]:
    return [finding for finding in found if finding.kind in ATTENTION]


def counted(counts: Counter[str], kinds: Iterable[str]) -> str:
    """The counts of these kinds as a sentence: 1 failing check and 5 declines."""
    phrases = [f"{counts[k]:,} " + KINDS[k].noun.format(s="s" * (counts[k] > 1)) for k in kinds]
    if len(phrases) > 1:
        phrases[-2:] = [" and ".join(phrases[-2:])]
    return ", ".join(phrases) + "." if phrases else ""


def headline(results: Results, found: list[Finding]) -> str:
    if not results.samples:
        return "There are no samples."
    counts = Counter(finding.kind for finding in found)
    unchecked = "" if any(counts[kind] for kind in OF_CHECKS) else " Nothing was checked."
    year = max(sample.year for sample in results.samples)
    return f"Up to {year}: {counted(counts, filter(counts.get, KINDS))}{unchecked}"
