"""The words of the overview: the headline, the incidents, and the caveats under them."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from drm.domain.keys import SCOPES, grouped
from drm.domain.records import SampleRecord
from drm.domain.text import listed
from drm.findings import wording
from drm.findings.finding import Finding
from drm.findings.headline import Headline, headline, tally
from drm.findings.incidents import Incident
from drm.findings.kinds import Severity
from drm.report.content import Content

# Incidents of one kind that are in view. The rest are folded, so that a flood of one kind, such as
# sixty late mills, never pushes another kind off the page.
_FAILURES_IN_VIEW, _OTHERS_IN_VIEW = 8, 3
# Most programmes have these kinds at severity "watch" for much of the year, so they are collapsed.
_ROUTINE_KINDS = ("inconclusive", "missing", "partial")


class IncidentGroup(NamedTuple):
    """The incidents of one severity and kind, split into those shown and those collapsed."""

    in_view: list[Incident]
    folded: list[Incident]

    @property
    def label(self) -> str:
        """The caption of the collapsed incidents, such as "2 recent drops: Ashford and Elk"."""
        counts = tally(finding for incident in self.folded for finding in incident.leading)
        places = [wording.place(incident.place) for incident in self.folded if incident.place]
        label = f"Also {counts}" if self.in_view else counts
        return f"{label}: {listed(places)}" if places else label


@dataclass(frozen=True)
class Summary:
    """What the overview says in words.

    Attributes
    ----------
    page_warnings
        Warnings about the page itself: that it is out of date, or that its filters hide something.
    to_act_on, to_watch
        The incidents of each severity, worst first.
    remarks
        The findings about a place that need no attention but are worth reading, such as a
        requalification.
    explanation
        What a percentile is, if any is shown.
    caveats
        What a reader should know about the values and the results.
    """

    headline: Headline
    page_warnings: list[Finding]
    to_act_on: list[IncidentGroup]
    to_watch: list[IncidentGroup]
    remarks: list[Finding]
    explanation: str
    caveats: list[str]


def summarise(content: Content) -> Summary:
    findings = content.findings
    remarkable = {"requalified", "note"}
    if content.filters.mill and not content.results.estimates:
        remarkable.add("no standard")  # says why a mill's page has no results
    return Summary(
        headline=headline(findings, filtered=bool(content.filters)),
        page_warnings=[f for f in findings if f.incident is None and f.severity != "info"],
        to_act_on=_groups(content.incidents, "action"),
        to_watch=_groups(content.incidents, "watch"),
        remarks=[f for f in findings if f.sample and f.kind in remarkable],
        explanation=_explanation(content),
        caveats=list(_caveats(content)),
    )


def _groups(incidents: list[Incident], severity: Severity) -> list[IncidentGroup]:
    of_severity = (incident for incident in incidents if incident.severity == severity)
    groups = []
    for kind, alike in grouped(of_severity, lambda incident: incident.leading[0].kind).items():
        room = _FAILURES_IN_VIEW if kind == "fail" else _OTHERS_IN_VIEW
        if severity == "watch" and kind in _ROUTINE_KINDS:
            room = 0
        if len(alike) == room + 1:  # a single incident is no longer than the line that folds it
            room += 1
        groups.append(IncidentGroup(alike[:room], alike[room:]))
    return groups


def _explanation(content: Content) -> str:
    """Explain the lowest percentile that is checked or, if none is checked, that is estimated."""
    rows = content.results.checks or content.results.estimates
    if (level := min((row.quantile for row in rows if row.quantile), default=None)) is None:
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
    yield from _mills_covered(content.newest)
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


def _mills_covered(newest: list[SampleRecord]) -> Iterator[str]:
    """Yield sentences that say which mills a result over several mills applies to.

    If the tested mills are a random sample of mills, such a result applies to all mills. Otherwise
    it applies only to the mills that were tested.
    """
    wide = sorted((s for s in newest if s.mills), key=lambda s: SCOPES.index(s.scope))
    for sampled, meaning in (
        (True, "all mills, of which those tested are taken as a sample"),
        (False, "the mills that were tested, and for no others"),
    ):
        if samples := [sample for sample in wide if sample.sampled == sampled]:
            places = listed([*dict.fromkeys(map(wording.place, samples))], most=4)
            which = "Results over several mills" if samples == wide else f"Results for {places}"
            yield f"{which} speak for {meaning}."
