"""Findings as a run stores them, each with the time from which it has stood."""

import json
from collections.abc import Iterable
from datetime import datetime
from typing import Any

from drm.domain.keys import SeriesKey
from drm.domain.runs import FindingRecord
from drm.findings.finding import Finding
from drm.findings.results import Results


class Since:
    """Dates the findings of a run by those of the run before it."""

    def __init__(self, results: Results, earlier: Iterable[FindingRecord] = ()) -> None:
        self._settings, self._now = results.settings, results.run.finished
        self._began: dict[Any, datetime] = {}
        for one in earlier:
            series = one.scope and SeriesKey(*(getattr(one, name) for name in SeriesKey._fields))
            level = one.statistic and (one.quantile or "mean")
            about = self._settings.identity(series) if series else (one.product, one.cause)
            self._began[one.kind, about, level] = one.since

    def __call__(self, finding: Finding) -> datetime:
        """The end of the first run in the unbroken line that found this kind of thing there."""
        subjects: list[Any] = [*map(self._settings.identity, finding.series)]
        subjects = subjects or [(finding.about and finding.about.product, _cause(finding))]
        return min(self._began.get((finding.kind, s, finding.level), self._now) for s in subjects)

    def records(self, findings: Iterable[Finding]) -> list[FindingRecord]:
        return [
            FindingRecord(
                kind=finding.kind,
                **(finding.about._asdict() if finding.about else {}),
                statistic=finding.record.statistic if finding.record else None,
                quantile=finding.record.quantile if finding.record else None,
                cause=_cause(finding),
                since=self(finding),
                message=finding.message,
            )
            for finding in findings
        ]


def _cause(finding: Finding) -> str | None:
    return json.dumps(finding.cause) if finding.cause else None
