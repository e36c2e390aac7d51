"""A finding as plain data, and the key that identifies it from run to run."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, NamedTuple

from drm.domain.keys import SCOPES, Level, SampleKey, SeriesKey
from drm.domain.text import listed
from drm.findings import wording
from drm.findings.kinds import KINDS, Severity, counted

WITHHELD = "The details may concern other places: ask whoever sent this page."


class Product(NamedTuple):
    """A product, or one property of it, as the subject of a finding about no particular place."""

    product: str | None
    property: str | None = None


class File(NamedTuple):
    id: int


# In JSON a subject is a list, whose length gives its type.
_SUBJECT_TYPES: dict[int, Any] = {
    len(subject_type._fields): subject_type
    for subject_type in (SampleKey, SeriesKey, Product, File)
}


def subject_from_json(values: list[Any] | None) -> Any:
    return _SUBJECT_TYPES[len(values)](*values) if values else None


class Key(NamedTuple):
    """What identifies a finding from run to run. Findings with the same key share an alert.

    If `subject` is None, the finding is about the run as a whole. `detail` distinguishes findings
    that have the same kind and subject, for example by their level.
    """

    kind: str
    subject: SampleKey | SeriesKey | Product | File | None
    detail: tuple[Any, ...] = ()

    def as_topic(self) -> str:
        """Return the key as the JSON text that an alert stores."""
        return json.dumps(self._asdict())

    @staticmethod
    def from_topic(topic: str) -> "Key":
        kind, subject, detail = map(json.loads(topic).get, Key._fields)
        return Key(kind, subject_from_json(subject), tuple(detail))


@dataclass(frozen=True)
class Finding:
    """One thing that a run found. It holds only plain data, and is stored as it is.

    Attributes
    ----------
    kind
        One of `KINDS`.
    statement, advice
        What was found, without the subject's name, and what to do about it.
    about
        A sample, which may be one that is missing; a product; or None for the whole run.
    name
        The subject's name, if that is not simply the sample's.
    brief
        The statement in one short sentence, for summaries.
    given_severity
        Its severity, if that is not the usual one for its kind.
    level
        The quantile, or "mean", that it is about.
    cause
        A `Key` to identify the finding by, instead of the default of its kind, sample and level.
    boards_digest
        Identifies its boards, so that the same finding at several scopes is listed once.
    margin
        For a check, how far the estimate is above the minimum, as a share of the minimum.
    facts
        Extra data that depends on the finding's kind. Incidents, alerts and the next run read it.
    file_id
        The id of the newest file that the finding rests on, if a person can resolve the finding.
        A resolution no longer applies once the finding rests on a file that arrived after it.
    also
        The findings that were merged into this one.
    incident
        The number of its incident within the run.
    newest_boards
        The date, or else the year, of the newest boards of its series.
    since, severity_since
        When this finding first appeared, and when it first had its present severity. Each is
        the finishing time of a run, and starts afresh after a run without such a finding.
    """

    kind: str
    statement: str
    about: SampleKey | Product | None = None
    advice: str = ""
    name: str | None = None
    brief: str | None = None
    given_severity: Severity | None = None
    level: Level | None = None
    cause: Key | None = None
    boards_digest: str | None = None
    margin: float | None = None
    facts: Mapping[str, Any] = field(default_factory=dict)
    file_id: int | None = None
    also: tuple["Finding", ...] = ()
    incident: int | None = None
    newest_boards: str | None = None
    since: datetime | None = None
    severity_since: datetime | None = None

    @property
    def severity(self) -> Severity:
        return self.given_severity or KINDS[self.kind].severity

    @property
    def key(self) -> Key:
        return self.cause or Key(self.kind, self.about, (self.level,))

    @property
    def sample(self) -> SampleKey | None:
        return self.about if isinstance(self.about, SampleKey) else None

    @property
    def scope_rank(self) -> int:
        """How wide its place is: 0 for a mill, 1 for a region, 2 for the whole, and -1 for none."""
        return SCOPES.index(self.sample.scope) if self.sample else -1

    @property
    def series(self) -> tuple[SeriesKey, ...]:
        """Its own series, and those of the findings that were merged into it."""
        samples = (finding.sample for finding in (self, *self.also))
        return tuple(dict.fromkeys(sample.series for sample in samples if sample))

    @property
    def subject(self) -> str:
        """The name that opens the finding's text, such as "Cedar Creek, 2024, MOR", or ""."""
        if self.name is not None:
            return self.name
        return wording.subject(self.sample) if self.sample else ""

    @property
    def text(self) -> str:
        text = f"{self.subject}: {self.statement}" if self.subject else self.statement
        if not self.also or self.facts.get("is_verbatim"):
            return text
        return f"{text} {self._earlier_years()}".rstrip()

    @property
    def message(self) -> str:
        return f"{self.text} {self.advice}".rstrip()

    @property
    def place_text(self) -> str:
        """The finding's text as one mill or region may see it.

        Quotations from a file, a person or an error are left out, since they might name other
        places.
        """
        kind = KINDS[self.kind]
        withheld = kind.withheld
        if self.about is None and self.cause:
            withheld = kind.withheld_of_run or f"The run has {counted(self.kind, 1)}."
        if not withheld or self.facts.get("is_confined"):
            return self.text
        subject = wording.subject(self.sample) if self.sample else ""
        text = withheld.format(subject=subject, brief=self.brief or f"{self.kind}.")
        return text if self.kind == "resolved" else f"{text} {WITHHELD}"

    @property
    def place_advice(self) -> str:
        return KINDS[self.kind].place_advice if self.severity == "action" and self.advice else ""

    def _earlier_years(self) -> str:
        """Return a sentence such as "It failed in 2022 too." for merged failures, or ""."""
        years = [
            str(other.sample.year)
            for other in self.also
            if self.sample and other.sample and other.sample.series == self.sample.series
            if other.kind == self.kind == "fail"
        ]
        opening = "It has turned for" if self.facts.get("is_revision") else "It failed in"
        return f"{opening} {listed(years)} too." if years else ""
