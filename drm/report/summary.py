"""The first screen: the answer, the findings that call for action, and what they rest on."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from drm.domain.keys import SCOPES
from drm.domain.records import SampleRecord
from drm.domain.text import listed
from drm.findings import wording
from drm.findings.finding import Finding
from drm.findings.headline import Headline, headline
from drm.findings.kinds import counted, rank
from drm.report.content import Content

_SENTENCES = 9  # about samples, in view; kinds that come later are folded into a count
_OF_THE_WORST, _OF_OTHERS = 6, 3  # lines for one kind, with the one that unfolds the rest


class OfOneKind(NamedTuple):
    """The findings of one kind: those in view, and those that are folded away."""

    kind: str
    in_view: list[Finding]
    folded: list[Finding]

    @property
    def label(self) -> str:
        """What is folded away: "and 3 more: Ashford, Elk River and Region North"."""
        size = len(self.folded)
        label = f"and {size:,} more" if self.in_view else counted(self.kind, size)
        places = dict.fromkeys(wording.place(one.sample) for one in self.folded if one.sample)
        return f"{label}: {listed([*places])}" if places else label


@dataclass(frozen=True)
class Summary:
    """The first screen.

    Attributes
    ----------
    detail
        The count of what the headline leaves out, and the years that it is about.
    gaps
        The findings about the whole run or a product that call for action.
    leading
        Those about samples that call for action and, if none does yet, that leave a question open.
    rest
        All others.
    explanation
        What a percentile is, if any is shown.
    caveats
        What a reader should know about the values and the results.
    """

    headline: Headline
    detail: str
    gaps: list[OfOneKind]
    leading: list[OfOneKind]
    rest: list[OfOneKind]
    explanation: str
    caveats: list[str]


def summarise(content: Content) -> Summary:
    """The first screen of a report."""
    found = content.findings
    answer = headline(found, filtered=bool(content.filters))
    acts = any(one.severity == "action" for one in found)
    leads = ("action",) if acts else ("action", "watch")
    leading = [one for one in found if one.severity in leads]
    return Summary(
        headline=answer,
        detail=f"{answer.also} {_years(content.newest)}".strip(),
        gaps=_folded([one for one in leading if not one.sample]),
        leading=_folded([one for one in leading if one.sample]),
        rest=_grouped([one for one in found if one.severity not in leads]),
        explanation=_explanation(content),
        caveats=list(_caveats(content)),
    )


def _grouped(found: list[Finding]) -> list[OfOneKind]:
    ordered = sorted(found, key=lambda one: rank(one.kind))
    return [
        OfOneKind(kind, list(some), []) for kind, some in groupby(ordered, lambda one: one.kind)
    ]


def _folded(found: list[Finding]) -> list[OfOneKind]:
    """The findings by kind, with so many folded away that every kind stays on the first screen."""
    groups, room = [], _SENTENCES
    for kind, some, _ in _grouped(found):
        lines = _OF_OTHERS if rank(kind) else _OF_THE_WORST
        in_view = min(len(some) if len(some) <= lines else lines - 1, room)
        in_view += len(some) == 1 and not in_view  # one sentence is no longer than its count
        groups.append(OfOneKind(kind, some[:in_view], some[in_view:]))
        room = max(room - in_view, 0)
    return groups


def _years(newest: list[SampleRecord]) -> str:
    years = sorted({sample.year for sample in newest})
    if not years:
        return ""
    when = str(years[0]) if len(years) == 1 else f"{years[0]} to {years[-1]}"
    return f"The newest samples are from {when}."


def _explanation(content: Content) -> str:
    """The meaning of the lowest percentile that is checked or, failing that, estimated."""
    shown = content.results
    levels = [
        {one.quantile for one in some if one.quantile} for some in (shown.checks, shown.estimates)
    ]
    if (level := min(levels[0] or levels[1], default=None)) is None:
        return ""
    share = "1 board in 100 falls" if level == 0.01 else f"{100 * level:g} boards in 100 fall"
    return (
        f"The {wording.statistic(level)} is the value that {share} under. Tested boards give only "
        "an estimate of it, so a check passes only when they show that it is at least the minimum."
    )


def _caveats(content: Content) -> Iterator[str]:
    results = content.results
    if any(check.method == "wald" for check in results.checks):
        yield (
            "Some checks use the method wald, which passes a borderline sample far more often "
            "than its confidence says."
        )
    yield from _mills_spoken_for(content.newest)
    if any(sample.has_survivors for sample in results.samples):
        yield "Some samples were proof loaded: a survivor counts as stronger than its load."

    names = dict.fromkeys(pool.property for pool in results.pools)
    targets = {name: results.settings.for_property(name).adjusted_to for name in names}
    for name, target in targets.items():
        if target:
            yield f"{wording.property_name(name)} is adjusted to {target}."
    if not all(targets.values()):
        which = "Other values" if any(targets.values()) else "Values"
        yield f"{which} are taken as given, with no moisture or size adjustment."
    yield "This report certifies compliance with no standard."


def _mills_spoken_for(newest: list[SampleRecord]) -> Iterator[str]:
    """Whether the results of regions and of the whole hold for the mills tested, or for all."""
    wide = sorted((s for s in newest if s.mills), key=lambda s: SCOPES.index(s.scope))
    for sampled, meaning in (
        (True, "all mills, of which those tested are taken as a sample"),
        (False, "the mills that were tested, and for no others"),
    ):
        if some := [sample for sample in wide if sample.sampled == sampled]:
            places = listed([*dict.fromkeys(map(wording.place, some))], most=4)
            which = "Results over several mills" if some == wide else f"Results for {places}"
            yield f"{which} speak for {meaning}."
