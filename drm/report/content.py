"""Select the part of a run that a report shows, for both the page and the workbook."""

import json
from dataclasses import dataclass, replace
from functools import cached_property

from drm.domain.filters import Filters
from drm.domain.inputs import FileRecord
from drm.domain.records import SampleRecord
from drm.findings import selection
from drm.findings.finding import Finding
from drm.findings.incidents import Incident, incidents_of
from drm.findings.results import Results
from drm.model.notes import MEANINGS
from drm.report import privacy


@dataclass(frozen=True)
class Content:
    """The results and findings that pass a report's filters.

    Attributes
    ----------
    results
        The results to show. In a report for a mill or region, no other place is named.
    findings
        The findings about those results, worst first, followed by warnings about problems that the
        filters hide.
    newest, last_year
        The newest sample of each series that is shown, and the last year that is shown.
    whole_run
        The results without any filter. These name every place, so they must never be printed in the
        report.
    """

    filters: Filters
    results: Results
    findings: list[Finding]
    newest: list[SampleRecord]
    last_year: int
    whole_run: Results

    @property
    def is_confined(self) -> bool:
        """Whether the report is for chosen mills or regions, and so must name no others."""
        return privacy.applies(self.filters)

    @cached_property
    def incidents(self) -> list[Incident]:
        """The incidents that need action or watching, worst first."""
        # A finding with no incident is a warning about the report itself, which no run stored.
        stored = (finding for finding in self.findings if finding.incident is not None)
        return incidents_of(stored, self.results.run)

    @cached_property
    def notes(self) -> dict[str, str]:
        """Map each note that is attached to a result in the report to the note's explanation."""
        records = (record for table in self.results.by_table().values() for record in table)
        used = {name for record in records for name in getattr(record, "notes", ())}
        return {name: meaning for name, meaning in MEANINGS.items() if name in used}

    def warnings(self, file: FileRecord) -> str:
        """Return a file's warnings, one to a line.

        A report for a mill or region gives only their names, as their text may name other places.
        """
        if not self.is_confined:
            return "\n".join(f"{w.name}: {w}".removeprefix("other: ") for w in file.warnings)
        own = (w for w in file.warnings if not w.affects or self.filters.select(w.affects))
        return "\n".join(dict.fromkeys(warning.name for warning in own))

    @property
    def settings(self) -> dict[str, str]:
        """The run's settings, each as JSON text."""
        recorded = self.results.run.settings.items()
        return {k: json.dumps(v, ensure_ascii=False) for k, v in recorded if k != "unstated"}


def select(results: Results, filters: Filters) -> Content:
    """Return the part of a run that a report shows, given the report's filters.

    If the filters choose mills or regions, every mention of other places is removed.
    """
    shown = privacy.confine(results, filters).select(filters)
    if filters.year:  # a trend has no year, and is shown with the sample that it ends in
        shown = replace(shown, trends=[t for t in shown.trends if t.sample in shown.sample_at])

    chosen = selection.select(results, filters)
    findings = chosen.findings + chosen.left_out
    if privacy.applies(filters):
        findings = selection.confined(findings)
    return Content(filters, shown, findings, chosen.newest, chosen.last_year, results)
