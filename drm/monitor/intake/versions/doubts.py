"""Carry a file's doubts from version to version.

Merely saving a file again must neither end a doubt nor bring back one that was resolved.
"""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from drm.domain.doubts import Doubt
from drm.domain.inputs import FileRecord, VersionChanges
from drm.domain.keys import SampleKey, grouped

MISSING, FAVOURABLE, REPEATED = "missing values", "favourable correction", "repeated values"
CHANGED_COLUMNS = "changed columns"
# Only the version that makes the change raises these. The reader raises the others at every save.
ABOUT_CHANGES = (FAVOURABLE, REPEATED)
# These doubts are about a file's columns, so further rows do not make them new doubts.
ABOUT_COLUMNS = ("ignored lots", "two populations", CHANGED_COLUMNS, "unclear dates")


@dataclass(frozen=True)
class VersionDoubts:
    """The doubts recorded for one version of a file, and how that version changed the samples.

    Attributes
    ----------
    record
        The record of the version's newest reading of the entire file.
    added
        How many values it added to each sample.
    departed
        The places and years whose boards have left the file, as sample keys with the property "".
    """

    record: FileRecord
    doubts: list[Doubt]
    added: dict[SampleKey, int]
    departed: set[SampleKey]


def open_after_versions(versions: Iterable[VersionDoubts]) -> list[Doubt]:
    """Return the doubts that are still open after a file's last version. Give the oldest first.

    A doubt that affects no more boards than before keeps the id of the version that first had it,
    so that one `drm resolve` ends it for good. A doubt that a later version no longer raises is
    dropped, unless the boards in question have merely left the file and still count.
    """
    lasting: list[Doubt] = []
    current: dict[tuple[str, SampleKey], list[Doubt]] = {}
    for version in versions:
        changes = version.record.reading.get("changes", VersionChanges())
        lasting = [doubt for doubt in lasting if not _is_undone(doubt, changes)]
        lasting += [doubt for doubt in version.doubts if doubt.name in ABOUT_CHANGES]
        of_reader = (doubt for doubt in version.doubts if doubt.name not in ABOUT_CHANGES)
        new = grouped(of_reader, lambda doubt: (doubt.name, doubt.sample))
        for (name, sample), earlier in current.items():
            again, first = new.get((name, sample), []), earlier[0]
            has_departed = sample._replace(property="") in version.departed
            if not version.record.continues_last_version or (has_departed and not again):
                lasting += earlier
                continue
            fewer = _boards(earlier) - _boards(again)
            if again and (fewer >= 0 or name in ABOUT_COLUMNS):
                new[name, sample] = [replace(doubt, file_id=first.file_id) for doubt in again]
            if name == MISSING and (deleted := fewer - version.added.get(sample, 0)) > 0:
                text = f"{first.text} Such rows were later deleted, and not filled in."
                lasting.append(replace(first, boards=deleted, text=text))
        current = new
    return [*lasting, *(doubt for doubts in current.values() for doubt in doubts)]


def _is_undone(doubt: Doubt, changes: VersionChanges) -> bool:
    """Whether a version has put back the boards that a doubt is about."""
    if doubt.name == MISSING:
        return 0 < doubt.boards <= changes.get("inserted", 0)
    return doubt.name == FAVOURABLE and doubt.file_id in changes.get("restores", ())


def _boards(doubts: list[Doubt]) -> int:
    return sum(doubt.boards for doubt in doubts)
