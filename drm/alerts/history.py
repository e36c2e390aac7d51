"""Which findings earlier alerts have already reported."""

from collections import defaultdict
from functools import cache
from typing import Any

from drm.domain.keys import SampleKey, SeriesKey
from drm.domain.runs import Alert
from drm.findings.finding import Key
from drm.settings import Settings


class AlertHistory:
    """Looks up the newest alert that was raised for a finding's key.

    A series is recognised under any name that it has had. A good-news alert about a series clears
    the earlier "fail" and "at risk" alerts for that series and level, so that the problem is
    reported again if it comes back.
    """

    def __init__(self, alerts: list[Alert], settings: Settings) -> None:
        self._identity = cache(settings.identity)
        self._alerts: dict[Key, Alert] = {}
        self._open: dict[Any, set[Key]] = defaultdict(set)
        for alert in alerts:
            for key in (self.canonical(Key.from_topic(topic)) for topic in alert.topics):
                self._alerts[key] = alert
                if key.kind in ("fail", "at risk"):
                    self._open[self._series_and_level(key)].add(key)
                elif key.kind in ("resolved", "requalified"):
                    for ended in self._open.pop(self._series_and_level(key), ()):
                        del self._alerts[ended]

    def get(self, key: Key) -> Alert | None:
        return self._alerts.get(self.canonical(key))

    def open_years(self, key: Key) -> list[int]:
        """Return the years in which this series and level were reported as failing or at risk."""
        open_keys = self._open.get(self._series_and_level(key), ())
        return [self._alerts[open_key].year or 0 for open_key in open_keys]

    def canonical(self, key: Key) -> Key:
        """Return a key in a standard form, which is unchanged if its place is renamed or moved."""
        if isinstance(key.subject, SampleKey):
            series = self._identity(key.subject.series)
            return key._replace(subject=series.in_year(key.subject.year))
        if isinstance(key.subject, SeriesKey):
            return key._replace(subject=self._identity(key.subject))
        return key

    def _series_and_level(self, key: Key) -> Any:
        return (self.canonical(key).subject or ())[: len(SeriesKey._fields)], key.detail
