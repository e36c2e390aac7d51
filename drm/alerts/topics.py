"""What earlier alerts were about.

A topic is one thing that can go wrong and right again, such as one series' 5th percentile. It is
stored as a JSON list: what it is about, then the series if it has one, then any details.
"""

import json
from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from drm.domain.keys import SampleKey, SeriesKey
from drm.domain.runs import Alert
from drm.findings.finding import Finding
from drm.settings import Settings

# What the topic of a series is about, for each kind of finding that has such a topic.
_ABOUT = {
    "fail": "check",
    "at risk": "check",
    "pass": "check",
    "declined": "change",
    "below baseline": "baseline",
    "slow decline": "slide",
    "missing": "overdue",
    "partial": "overdue",
}
_END_OF_SERIES = 1 + len(SeriesKey._fields)


def topic(*parts: Any) -> str:
    return json.dumps(parts)


def topics_of(finding: Finding) -> list[str]:
    """A finding's topics: its cause, or one for each of its series."""
    if finding.cause:
        return [topic(*finding.cause)]
    if not (finding.sample and (about := _ABOUT.get(finding.kind))):
        return []
    detail = finding.sample.year if about == "overdue" else finding.level
    return [topic(about, *series, detail) for series in finding.series]


def alert(kind: str, message: str, about: Any = None, topics: Iterable[str] = ()) -> Alert:
    """A new alert about a key, such as a `SampleKey`, or about the whole run."""
    fields = about._asdict() if about else {}
    return Alert(kind=kind, message=message, topics=tuple(topics), **fields)


def sample_of(said: Alert) -> SampleKey:
    return SampleKey(*(getattr(said, name) for name in SampleKey._fields))


class Said:
    """The alerts so far, by topic. A series is known under any name that it has had."""

    def __init__(self, alerts: list[Alert], settings: Settings) -> None:
        self.alerts, self._settings = alerts, settings
        self._by_topic: dict[str, list[Alert]] = defaultdict(list)
        for one in alerts:
            for name in one.topics:
                self._by_topic[self._renamed(name)].append(one)

    def on(self, topics: Iterable[str]) -> list[Alert]:
        """The alerts on any of these topics, oldest first."""
        found = {a.id: a for name in topics for a in self._by_topic.get(self._renamed(name), ())}
        return [found[number] for number in sorted(found)]

    def open_on(self, topics: Iterable[str]) -> list[Alert]:
        """The alerts on these topics that no `resolved` has followed, oldest first."""
        found: dict[int, Alert] = {}
        for name in topics:
            alerts = self.on([name])
            ended = max((a.id for a in alerts if a.kind == "resolved"), default=0)
            found |= {a.id: a for a in alerts if a.id > ended}
        return [found[number] for number in sorted(found)]

    def _renamed(self, name: str) -> str:
        parts = json.loads(name)
        if parts[0] in _ABOUT.values():
            series = SeriesKey(*parts[1:_END_OF_SERIES])
            parts[1:_END_OF_SERIES] = self._settings.identity(series)
        return topic(*parts)
