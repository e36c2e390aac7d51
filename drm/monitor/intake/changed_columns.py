"""The doubt `changed columns`: a column of a file seems to have been renamed.

The doubt arises if a file lacks a property, date or lot that its place has sent in other files, and
also has a column that was not read. A renamed column is not read, so its data would otherwise be
left out in silence. The doubt is worked out from the stored records at each run, so it does not
depend on the order in which a year's files came.
"""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property

from drm.domain.doubts import Affected, FileWarning, affected
from drm.domain.inputs import Batch, FileRecord, TableColumns
from drm.domain.keys import grouped
from drm.domain.names import name_key
from drm.findings import wording
from drm.ingest.decisions import Decisions
from drm.ingest.wording import quoted, quoted_list
from drm.monitor.intake.received_files import ReceivedFiles
from drm.monitor.intake.stored_batches import StoredBatches, sample_id
from drm.monitor.intake.versions.doubts import CHANGED_COLUMNS
from drm.settings import Settings

_CONTENT_OF_FIELD = {"date": "dates", "lot": "lots"}  # a property's column holds "numbers"

MillProduct = tuple[str, str, str]  # the keys of a product, region and mill


def table_columns(decisions: Decisions) -> list[TableColumns]:
    """Return which columns of each table were read and which were not, for the file's record.

    Tables that are alike in this respect are listed only once.
    """
    tables = [
        TableColumns(
            roles=sorted({c.role.value for c in table.columns if c.role.value} | {*table.fields}),
            unread={c.heading: [*c.could_hold] for c in table.columns if c.is_unread},
        )
        for table in decisions.tables
        if table.rows
    ]
    return [table for n, table in enumerate(tables) if table not in tables[:n]]


def may_have_changed(received: ReceivedFiles, versions: list[FileRecord]) -> list[FileRecord]:
    """Return the file versions that might have a renamed column, as a quick first test.

    A version is returned if one of its tables has a column that was not read, and also lacks a
    role, such as the date, that another table among `versions` has.
    """
    tables = {version.id: received.readings_of(version)[-1].tables for version in versions}
    roles = {role for of_file in tables.values() for table in of_file for role in table["roles"]}
    return [
        version
        for version in versions
        if any(table["unread"] and roles.difference(table["roles"]) for table in tables[version.id])
    ]


class ColumnCheck:
    """Finds renamed columns, by comparing a file's columns with other files of the same places."""

    def __init__(self, received: ReceivedFiles, stored: StoredBatches, settings: Settings) -> None:
        self._received, self._stored, self._settings = received, stored, settings
        self._samples: dict[int, dict[tuple[MillProduct, int], Batch]] = {}
        self._doubts: dict[tuple[int, str], list[FileWarning]] = {}

    def doubts(self, version: FileRecord) -> list[FileWarning]:
        """Return a doubt for each property, date or lot column that a version may have renamed.

        Only samples that are checked against a standard are affected.
        """
        if (shape := self._shape(version)) not in self._doubts:
            self._doubts[shape] = [*self._find_doubts(version)]
        return self._doubts[shape]

    def _shape(self, version: FileRecord) -> tuple[int, str]:
        """Return a cache key that a file's versions share if their columns and years match."""
        record = self._received.readings_of(version)[-1]
        file_id = self._received.first_version_id(version.id)
        return file_id, repr((record.tables, record.reading.get("years")))

    def _find_doubts(self, version: FileRecord) -> Iterator[FileWarning]:
        lost: dict[tuple[str, tuple[str, ...]], dict[Affected, None]] = defaultdict(dict)
        for (place, year), batch in self._places(version).items():
            for role, headings in self._lost_roles(version, place, year):
                if samples := self._checked_samples(batch, role):
                    lost[role, headings] |= dict.fromkeys(samples)
        for (role, headings), affects in lost.items():
            what = role if role in _CONTENT_OF_FIELD else wording.property_name(role)
            unread = f"column {quoted(headings[0])} was"
            if len(headings) > 1:
                unread = f"columns {quoted_list(headings)} were"
            yield FileWarning(
                CHANGED_COLUMNS,
                f"{version.name}: lacks the {what} that its place has sent before, and its "
                f"{unread} not read.",
                "If a column was renamed, run `drm setup` on this file, or name the column under "
                "[columns] and run `drm reread`. If not, list it in files.skip_columns.",
                (*affects,),
            )

    def _lost_roles(
        self, version: FileRecord, place: MillProduct, year: int
    ) -> Iterator[tuple[str, tuple[str, ...]]]:
        """Yield the roles that the place's other files have and a table of this version lacks.

        Each role, such as "mor" or "date", comes with the unread headings that may be its new name.
        """
        tables = self._tables(version)
        in_file = {role for table in tables for role in table["roles"]}
        for table in (table for table in tables if table["unread"]):
            giving: dict[str, list[TableColumns]] = defaultdict(list)
            for other, is_earlier in self._other_tables(version, place, year):
                # Sheets for different tests differ in their properties, and are no renaming.
                is_same_kind = {*table["roles"]} < {*other["roles"]}
                for role in set(other["roles"]).difference(table["roles"]):
                    is_expected = is_earlier or role not in _CONTENT_OF_FIELD
                    if is_expected and (is_same_kind or role not in in_file):
                        giving[role].append(other)
            for role, others in sorted(giving.items()):
                content = _CONTENT_OF_FIELD.get(role, "numbers")
                familiar = {heading for other in others for heading in other["unread"]}
                if headings := tuple(
                    heading
                    for heading, could_hold in table["unread"].items()
                    if content in could_hold and heading not in familiar
                    if not self._received.headings(version).is_skipped(heading)
                ):
                    yield role, headings

    def _other_tables(
        self, version: FileRecord, place: MillProduct, year: int
    ) -> Iterator[tuple[TableColumns, bool]]:
        """Yield the columns of each table that a place sent for `year`, or for its previous year.

        The previous year is the latest one before `year` in which the place has boards. Each table
        comes with a flag, which is True if the table is older than `version`: either it belongs to
        that previous year, or it came in an earlier file.
        """
        years = self._tables_by_place[place]
        for other_year in (year, max((y for y in years if y < year), default=0)):
            for first_id, table in years.get(other_year, ()):
                yield table, other_year < year or first_id < version.first_id

    @cached_property
    def _tables_by_place(self) -> dict[MillProduct, dict[int, list[tuple[int, TableColumns]]]]:
        """The distinct sets of columns by place and year, each with the id of its first file."""
        by_place: dict[MillProduct, dict[int, list[tuple[int, TableColumns]]]] = defaultdict(dict)
        versions = (version for chain in self._received.all_versions() for version in chain)
        firsts = (alike[0] for alike in grouped(versions, self._shape).values())
        for version in sorted(firsts, key=lambda version: version.id):
            for place, year in self._places(version):
                seen = by_place[place].setdefault(year, [])
                known = [table for _, table in seen]
                seen += [(version.first_id, t) for t in self._tables(version) if t not in known]
        return by_place

    def _tables(self, version: FileRecord) -> list[TableColumns]:
        return self._received.readings_of(version)[-1].tables

    def _places(self, version: FileRecord) -> dict[tuple[MillProduct, int], Batch]:
        """Map each place and year in which a file's boards count to one of its batches there."""
        received, file_id = self._received, self._received.first_version_id(version.id)
        if file_id not in self._samples:
            records = (r for v in received.versions(version) for r in received.readings_of(v))
            held = (batch for record in records for batch in self._stored.held_whole(record.id))
            by_sample = grouped(filter(self._stored.counts, held), sample_id)
            self._samples[file_id] = {
                ((key.product, key.region, key.mill), key.year): batches[0]
                for key, batches in by_sample.items()
            }
        years = received.readings_of(version)[-1].reading.get("years")
        samples = self._samples[file_id].items()
        return {key: batch for key, batch in samples if years is None or key[1] in years}

    def _checked_samples(self, batch: Batch, role: str) -> list[Affected]:
        """Return the samples of a batch's place and year that losing the column `role` affects.

        If `role` is a property, only that property's sample is affected. If it is the date or the
        lot, the samples of all stored properties are. Samples that are not checked against a
        standard are left out.
        """
        settings = self._settings
        names = [name for name in settings.property_names() if name_key(name) == name_key(role)]
        if role in _CONTENT_OF_FIELD:
            key = sample_id(batch)
            names = [
                name
                for name in settings.property_names()
                if self._stored.counted.get(key._replace(property=name_key(name)))
            ]
        return [
            affected(batch)._replace(property=name)
            for name in names
            if settings.standards_for(batch.product, name)
            and not settings.leaves_unchecked(batch.sample()._replace(property=name))
        ]
