"""The file that `drm setup` is asking about, and how it is read given the answers so far."""

import re
from pathlib import PurePosixPath
from typing import Any

from drm import ingest
from drm.domain.names import name_key
from drm.ingest import ColumnDecisions, Decisions, Known, Reading, Refused
from drm.settings import Layout, Settings
from drm.settings.files import headings_in
from drm.setup.draft import SettingsDraft

# A year, with any month and day after it, in a file's name.
_DATE_IN_NAME = re.compile(r"(?<!\d)20\d\d(?:[-_. ]?\d\d(?!\d)|[-_.]?\d{4}(?!\d)){0,2}(?!\d)")


class TrialFile:
    """A file that is read again after each answer, exactly as a run would read it from the inbox.

    Attributes
    ----------
    name
        Its path within the inbox.
    known
        The names and units of the boards that are stored already.
    has_stored_boards
        Whether the workspace has stored any file.
    asked
        The questions that must not be asked again. They are tracked here because some answers,
        such as "no", leave no trace in the settings.
    """

    def __init__(
        self,
        name: str,
        content: bytes,
        draft: SettingsDraft,
        known: Known,
        *,
        has_stored_boards: bool,
    ) -> None:
        self.name, self.content, self.draft, self.known = name, content, draft, known
        self.has_stored_boards = has_stored_boards
        self.asked: set[str] = set()
        self._last: tuple[str, Reading | Refused] | None = None

    @property
    def settings(self) -> Settings:
        return self.draft.settings

    @property
    def path(self) -> str:
        return (self.settings.inbox / self.name).as_posix()

    @property
    def layout(self) -> Layout:
        return self.settings.layout_for(self.path)

    @property
    def outcome(self) -> Reading | Refused:
        """The boards that the file gives under the draft, or why it would be refused."""
        if self._last is None or self._last[0] != self.draft.text:
            self._last = self.draft.text, self._read()
        return self._last[1]

    @property
    def decisions(self) -> Decisions:
        return self.outcome.decisions

    @property
    def columns(self) -> list[ColumnDecisions]:
        """The file's columns. A heading that several sheets share is listed once."""
        distinct: dict[str | int, ColumnDecisions] = {}
        for column in self.decisions.columns:
            if column.examples:
                distinct.setdefault(name_key(column.heading) or column.number, column)
        return list(distinct.values())

    def gives(self, field: str) -> bool:
        """Whether the file has a source for a field, such as "mill".

        The source may be a column, a heading, a sheet's name, a title, the file's path or a
        setting.
        """
        tables = self.decisions.tables
        in_path = field in ingest.fields_from_name(self.name, self.settings)
        is_constant = field in (self.layout.constants or {})
        in_tables = field in self.decisions.roles or any(field in table.fields for table in tables)
        in_headings = f"{{{field}}}" in (self.layout.wide or "")
        return in_path or is_constant or in_tables or in_headings

    def declare(self, **keys: Any) -> None:
        """Record layout settings for this file, and for files named like it with another date."""
        self.draft.set_layout(self._match_for_any_year(), keys)

    def declare_for_this_file(self, **keys: Any) -> None:
        """Record layout settings that apply to this file only, such as row numbers to skip."""
        self.draft.set_layout(self.name, keys)

    def declare_unit(self, column: ColumnDecisions, unit: str) -> None:
        """Record the unit of a column whose heading states none."""
        self.declare(columns={column.role.value: f"{column.heading} ({unit})"})

    def declared_mills(self) -> set[str]:
        """Return the mills that a layout's `constants` setting assigns to all boards of a file."""
        constants = (layout.constants or {} for layout in self.settings.layouts)
        return {str(fields["mill"]) for fields in constants if "mill" in fields}

    def declare_constant(self, field: str, value: str | int) -> None:
        """Record a mill, product or year that applies to all of the file's boards.

        A mill or product that appears in the file's name is also applied to files whose names
        differ only in the date. Any other value is applied to this file alone.
        """
        is_in_name = field != "year" and name_key(str(value)) in name_key(self.name)
        match = self._match_for_any_year() if is_in_name else self.name
        self.draft.set_layout(match, {"constants": {field: value}})

    def declare_column(self, key: str, entry: Any) -> None:
        """Record which column gives a field or a property.

        For a workspace's first file, the answer goes under [columns], where it applies to every
        later file with the same headings. For later files it goes into a layout for that file's
        name, so that it does not change how other files are read.
        """
        original = self.draft.original
        is_first_file = not (self.has_stored_boards or original.columns or original.layouts)
        if is_first_file and key not in self.layout.columns:
            self.draft.set(("columns", key), entry)
        else:
            self.draft.remove_from_layouts(self.name, "columns", [key])
            self.declare(columns={key: entry})

    def release_column(self, heading: str) -> None:
        """Remove the settings that give a role to this file's column with this heading.

        The heading is removed from the file's layouts. It is also removed from [columns], if this
        session of `drm setup` put it there.
        """
        for key, entry in self.settings.columns.items():
            if heading in headings_in(entry) and key not in self.draft.original.columns:
                self.draft.remove("columns", key)
        columns = self.layout.columns
        fields = [key for key, entry in columns.items() if heading in headings_in(entry)]
        for match in (self.name, self._match_for_any_year()):
            self.draft.remove_from_layouts(match, "columns", fields)
            self.draft.remove_from_layouts(match, "where", [heading])
            self.draft.remove_from_layouts(match, "skip_columns", [heading])

    def _match_for_any_year(self) -> str:
        """Return a pattern that matches this file's name with any date, like "Elk River 20*.xlsx".

        A name without letters, such as "2025.csv", is returned unchanged.
        """
        has_words = re.search(r"[^\W\d_]", PurePosixPath(self.name).stem)
        return _DATE_IN_NAME.sub("20*", self.name) if has_words else self.name

    def _read(self) -> Reading | Refused:
        fields = ingest.fields_from_name(self.name, self.settings)
        try:
            return ingest.read(
                self.name, self.content, self.settings, fields, self.known, path=self.path
            )
        except Refused as refusal:
            return refusal
