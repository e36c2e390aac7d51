"""A run's findings in one line."""

from collections import Counter

from drm import wording
from drm.findings import Finding
from drm.results import Results

_CHECKS = {
    "fail": ("fails", "fail"),
    "not evaluated": ("was not evaluated", "were not evaluated"),
    "at risk": ("is at risk", "are at risk"),
    "inconclusive": ("is inconclusive", "are inconclusive"),
    "pass": ("passes", "pass"),
}
_OTHERS = {
    "declined": ("decline", "declines"),
    "slow decline": ("slow decline", "slow declines"),
    "missing": ("missing sample", "missing samples"),
    "no standard": ("estimate with no standard", "estimates with no standard"),
}


def worrying(found: list[Finding]) -> list[Finding]:
    return [f for f in found if f.kind not in ("inconclusive", "no standard", "pass")]


def headline(results: Results, found: list[Finding]) -> str:
    """ "Newest year 2025. Of 18 checks, 1 fails and 17 pass. Also 1 decline." """
    if not results.samples:
        return "There are no samples."
    text = f"Newest year {max(sample['year'] for sample in results.samples)}."
    checks = Counter(f.kind for f in found if f.kind in _CHECKS and "minimum" in f.row)
    if checks:
        parts = [f"{checks[k]:,} {verb[checks[k] > 1]}" for k, verb in _CHECKS.items() if checks[k]]
        text += f" Of {wording.count(checks.total(), 'check')}, {_listed(parts)}."
    else:
        text += " No standard applies, so nothing was checked."
    kinds = Counter(f.kind for f in found if checks or f.kind != "no standard")
    others = [wording.count(kinds[kind], *nouns) for kind, nouns in _OTHERS.items() if kinds[kind]]
    return text + (f" Also {_listed(others)}." if others else "")


def _listed(parts: list[str]) -> str:
    return " and ".join(filter(None, (", ".join(parts[:-1]), parts[-1])))
