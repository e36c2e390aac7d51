"""Incidents: the groups of findings that a person deals with together, described in a few lines."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from drm.domain.keys import SCOPES, Place, grouped
from drm.domain.runs import Run
from drm.domain.text import listed
from drm.findings import wording
from drm.findings.attribution import own_place
from drm.findings.finding import Finding
from drm.findings.kinds import DECLINE_KINDS, KINDS, Severity, counted
from drm.findings.merging import worst_first

_MOST_DETAILS, _MOST_OF_WORST_KIND = 3, 2
_SHOWN_WEAK = ("fail", "resolved", "weak mill", "recent drop")


@dataclass(frozen=True)
class Incident:
    """The findings about one mill, one file, or one other matter, worst first."""

    number: int | None
    findings: list[Finding]
    run: Run | None = None

    @property
    def severity(self) -> Severity:
        return self.findings[0].severity

    @cached_property
    def place(self) -> Place | None:
        """The place that the incident is about. None if it is about a file or a setting."""
        places = [place for finding in self.findings if (place := own_place(finding))]
        return min(places, key=lambda place: SCOPES.index(place.scope), default=None)

    @cached_property
    def own(self) -> list[Finding]:
        """The findings about the incident's place itself.

        For a mill, this leaves out the findings about its region, or about all boards, that joined
        the incident because the mill accounts for them.
        """
        own = [finding for finding in self.findings if own_place(finding) == self.place]
        # Once nothing needs action, the progress since a failure matters more than its traces.
        return sorted(own, key=lambda f: f.severity == "watch" and f.kind != "resolved")

    @cached_property
    def leading(self) -> list[Finding]:
        """The findings that the incident's title describes.

        Among the findings about the incident's place itself, they are those that have the same kind
        and severity as the worst one.
        """
        first = self.own[0]
        return [f for f in self.own if (f.kind, f.severity) == (first.kind, first.severity)]

    @property
    def unmentioned(self) -> list[Finding]:
        """The place's milder findings, about products or properties that the title leaves out.

        A finding is included if no finding of its series is as severe as the incident.
        """
        named = {finding.series[:1] for finding in self.own if finding.severity == self.severity}
        return [finding for finding in self.own if finding.series[:1] not in named]

    @property
    def is_new(self) -> bool:
        """Whether the incident has appeared, or changed in severity, in this run.

        Only its worst finding and the findings that its title describes are considered.
        """
        run, worst = self.run, self.findings[0]
        return run is not None and any(is_new(finding, run) for finding in (*self.leading, worst))

    @property
    def title(self) -> str:
        """A sentence without its full stop: "Eagle Creek fails in C24 and C30"."""
        first = self.leading[0]
        if not (self.place and self._predicate):
            return first.text.removesuffix(".")
        products = [*dict.fromkeys(filter(None, map(_product, self.leading)))]
        name = _name_in_title(self.place)
        preposition = "of" if first.kind == "missing" else "in"
        which = f" {preposition} {listed(products, 4)}" if products else ""
        return f"{name} {self._predicate}{which}"

    @property
    def details(self) -> list[str]:
        """A few sentences of evidence, the most important first."""
        if not (self.place and self._predicate):
            more = len(self.leading) - 1
            return [f"There {'is' if more == 1 else 'are'} {more:,} more like it."] if more else []
        return [*self._evidence(), *self._effects()]

    @property
    def advice(self) -> str:
        """What to do about the incident, without the lines for drm.toml that `drm status` shows."""
        serious = self.leading if self.severity == "watch" else [*self.own, *self.findings]
        advised = [f for f in serious if f.advice and f.severity == self.severity]
        # A place that has stopped sending needs other advice than its last boards do.
        chosen = advised[:1] + [finding for finding in advised if finding.kind == "missing"][:1]
        return " ".join(dict.fromkeys(without_settings(finding.advice) for finding in chosen))

    @property
    def _predicate(self) -> str | None:
        first = self.leading[0]
        if first.kind == "missing" and first.severity != "action":
            return "has not yet sent its tests" if not first.cause else "has paused its tests"
        if all(finding.facts.get("is_early") for finding in self.leading):
            return "cannot be judged yet"
        return KINDS[first.kind].predicate

    def _evidence(self) -> Iterator[str]:
        """Yield a short line for each of the worst findings, then a line that counts the rest."""
        serious = [f for f in self.own if f.severity == self.severity or f.kind == "recent drop"]
        # Where the boards are shown to be weak, it adds nothing that they have also declined.
        weak = {finding.series[0] for finding in serious if finding.kind in _SHOWN_WEAK}
        implied = (*DECLINE_KINDS, "inconclusive")
        serious = [f for f in serious if f.kind not in implied or f.series[0] not in weak]
        lines: list[list[tuple[str, list[Finding]]]] = []
        for same_kind in grouped(serious, lambda finding: finding.kind).values():
            by_brief = [*grouped(same_kind, _brief).items()]
            lines.append(by_brief[: 1 if lines else _MOST_OF_WORST_KIND])
        for brief, same in [line for of_kind in lines for line in of_kind][:_MOST_DETAILS]:
            yield f"{listed([*dict.fromkeys(map(_label, same))], 3)}: {brief}"
            serious = [finding for finding in serious if finding not in same]
        if serious:
            kinds = grouped(serious, lambda finding: finding.kind)
            yield f"Also {listed([counted(kind, len(same)) for kind, same in kinds.items()])}."

    def _effects(self) -> Iterator[str]:
        """Yield a sentence naming the wider places that this place causes to fail or be at risk."""
        for kind, singular, plural in (
            ("fail", "fails", "fail"),
            ("at risk", "is at risk", "are at risk"),
        ):
            wider = {own_place(f): None for f in self.findings if f.kind == kind}
            places = [place for place in wider if place and place != self.place]
            if places and self.place:
                places.sort(key=lambda place: SCOPES.index(place.scope))
                names = listed(
                    [
                        "the programme as a whole" if p.scope == "all" else wording.place(p)
                        for p in places
                    ]
                )
                verb = singular if len(places) == 1 else plural
                yield f"{names[0].upper()}{names[1:]} {verb} because of this {self.place.scope}."
                return


def incidents_of(findings: Iterable[Finding], run: Run | None = None) -> list[Incident]:
    """Return the incidents that need action or watching, worst first."""
    serious = sorted((f for f in findings if f.severity != "info"), key=worst_first)
    by_incident = grouped(serious, lambda finding: finding.incident or -id(finding))
    return [Incident(members[0].incident, members, run) for members in by_incident.values()]


def is_new(finding: Finding, run: Run) -> bool:
    """Whether `run` is the run in which the finding reached its present severity."""
    return finding.severity_since == run.finished


def without_settings(advice: str) -> str:
    """Return the advice with its lines for drm.toml replaced by a pointer to `drm status`."""
    sentences, *settings = advice.split("\n")
    return (
        f"{sentences.removesuffix(':')}. `drm status` has those lines." if settings else sentences
    )


def _name_in_title(place: Place) -> str:
    if place.scope == "all":
        return "The lumber as a whole"
    if getattr(place, place.scope) is None:
        return f"The lumber that names no {place.scope}" + (
            f" ({place.region})" if place.region else ""
        )
    return wording.place(place)


def _product(finding: Finding) -> str | None:
    return wording.product(finding.sample.product) if finding.sample else None


def _label(finding: Finding) -> str:
    """Return what a finding is about within its place: "C24 MOR in 2025"."""
    assert finding.sample
    if finding.kind == "missing":
        return _product(finding) or wording.property_name(finding.sample.property)
    label = " ".join(
        filter(None, (_product(finding), wording.property_name(finding.sample.property)))
    )
    return label if finding.name else f"{label}, {finding.sample.year}"


def _brief(finding: Finding) -> str:
    brief = finding.brief or finding.statement
    return brief if brief[1:2].isupper() else brief[0].lower() + brief[1:]
