"""Converting findings to the rows that a run stores, and back."""

import json
from dataclasses import fields
from datetime import datetime
from typing import Any

from drm.domain.runs import FindingRecord
from drm.domain.statistic import statistic_of
from drm.findings.finding import Finding, Key, subject_from_json

# `incident` has a column of its own, since it changes more often than the rest of a finding.
_IN_JSON = [field.name for field in fields(Finding) if field.name != "incident"]
_TIMES = ("since", "severity_since")


def to_record(finding: Finding) -> FindingRecord:
    """Return a finding's row: columns for listings and views, and all of it as JSON in `facts`."""
    assert finding.since
    return FindingRecord(
        kind=finding.kind,
        **(finding.about._asdict() if finding.about else {}),
        **(statistic_of(finding.level).fields if finding.level else {}),
        since=finding.since,
        message=finding.message,
        severity=finding.severity,
        incident=finding.incident,
        facts=json.dumps(_to_json(finding), separators=(",", ":"), default=datetime.isoformat),
    )


def from_record(record: FindingRecord) -> Finding:
    assert record.facts
    return _from_json(json.loads(record.facts), record.incident)


def _to_json(finding: Finding) -> dict[str, Any]:
    values = {name: getattr(finding, name) for name in _IN_JSON}
    values["also"] = [_to_json(member) for member in finding.also]
    return {name: value for name, value in values.items() if value not in (None, [], {})}


def _from_json(values: dict[str, Any], incident: int | None) -> Finding:
    values["about"] = subject_from_json(values.get("about"))
    values["also"] = tuple(_from_json(member, incident) for member in values.get("also", ()))
    if "cause" in values:
        kind, subject, detail = values["cause"]
        values["cause"] = Key(kind, subject_from_json(subject), tuple(detail))
    for name in _TIMES:
        values[name] = datetime.fromisoformat(values[name])
    return Finding(**values, incident=incident)
