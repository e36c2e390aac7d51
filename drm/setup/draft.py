"""drm.toml while it is being edited in memory. tomlkit keeps the user's comments."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import tomlkit
from tomlkit.items import AoT, InlineTable

from drm.domain import paths
from drm.errors import UsageError
from drm.settings import Settings, config
from drm.settings.files import amended
from drm.workspace.create import template

_LAYOUT_COMMENTS = {"amend": "adds to the other settings, for these files only"}


class SettingsDraft:
    """The text of a settings file, with the changes so far. Nothing here writes to the disk.

    Every change is validated at once. One that would make the file invalid raises UsageError, and
    leaves the draft as it was.

    Attributes
    ----------
    path
        Where the file is, or will be.
    original, settings
        The settings before any change, and those that the draft would give if it were saved now.
    """

    settings: Settings
    _text: str

    def __init__(self, path: Path) -> None:
        self.path = path
        self._on_disk = self._read()
        start = template("setup.toml") if self._on_disk is None else self._on_disk
        self._newline = "\r\n" if "\r\n" in start else "\n"
        self._adopt(start.replace("\r\n", "\n"))
        self._start, self.original = self._text, self.settings

    @property
    def text(self) -> str:
        """The text to save, with the line endings that the file had."""
        return self._text.replace("\n", self._newline)

    @property
    def needs_saving(self) -> bool:
        return self._on_disk is None or self._text != self._start

    def require_unchanged_on_disk(self) -> None:
        """Raise an error if someone has edited the file meanwhile, since saving would undo that."""
        if self._read() != self._on_disk:
            raise UsageError(
                f"{self.path.name} was changed by another program meanwhile, so nothing was "
                "saved. Run `drm setup` again."
            )

    @contextmanager
    def undone_on_error(self) -> Iterator[None]:
        """Undo the changes made to the draft in a `with` block, if the block raises an error."""
        text, settings = self._text, self.settings
        try:
            yield
        except Exception:
            self._text, self.settings = text, settings
            raise

    def set(self, keys: Sequence[str], value: Any) -> None:
        """Set the value under a path of keys, such as ("properties", "mor", "unit")."""
        document = self._document()
        table: Any = document
        for depth, key in enumerate(keys[:-1], 2):
            if key not in table:
                is_inline = isinstance(table, InlineTable)
                has_only_tables = depth < len(keys)
                table[key] = tomlkit.inline_table() if is_inline else tomlkit.table(has_only_tables)
            table = table[key]
        table[keys[-1]] = _inline(value)
        self._adopt(document.as_string())

    def remove(self, section: str, key: str) -> None:
        """Delete a key from a top-level table."""
        document = self._document()
        del document[section][key]
        self._adopt(document.as_string())

    def append(
        self, section: str, entry: Mapping[str, Any], comments: Mapping[str, str] | None = None
    ) -> None:
        """Add an entry to a list such as [[standards]], with a comment after some of its keys."""
        document = self._document()
        _append(document, section, entry, comments or {})
        self._adopt(document.as_string())

    def set_layout(self, match: str, keys: Mapping[str, Any]) -> None:
        """Set layout keys for the files whose names fit the pattern `match`.

        If the draft has a [[layouts]] entry with this `match` and `amend = true`, the keys are
        added to that entry. A new entry is appended instead if no such entry exists, or if a later
        entry could override the keys. If `keys` assigns columns to roles, any earlier assignment of
        those roles is first removed from all entries with this `match`.
        """
        self.remove_from_layouts(match, "columns", keys.get("columns", ()))
        document = self._document()
        target = None
        for entry in document.get("layouts", []):
            if entry.get("amend") and entry["match"] == match:
                target = entry
            elif entry.get("amend") and any(_overlap(entry.get(key), keys[key]) for key in keys):
                target = None
        if target is None:
            _append(document, "layouts", {"match": match, "amend": True, **keys}, _LAYOUT_COMMENTS)
        else:
            merged = amended(target.unwrap(), keys)
            for key in keys:
                target[key] = _inline(merged[key])
        self._adopt(document.as_string())

    def remove_from_layouts(self, match: str, key: str, names: Collection[str]) -> None:
        """Remove `names` from the setting `key` in each [[layouts]] entry with this `match`.

        The setting is a table or a list, such as `columns` or `skip_columns`. It is deleted if it
        becomes empty.
        """
        document = self._document()
        for entry in document.get("layouts", []):
            held = entry.unwrap().get(key, ())
            if entry["match"] != match or not any(name in held for name in names):
                continue
            if not (kept := [name for name in held if name not in names]):
                del entry[key]
            elif isinstance(held, dict):
                entry[key] = _inline({name: held[name] for name in kept})
            else:
                entry[key] = kept
        self._adopt(document.as_string())

    def _read(self) -> str | None:
        return config.read_text(self.path) if paths.exists(self.path) else None

    def _document(self) -> Any:
        return tomlkit.parse(self._text)

    def _adopt(self, text: str) -> None:
        self.settings = config.locate(config.parse(text, self.path.name), self.path)
        self._text = text if text.endswith("\n") else f"{text}\n"


def _overlap(stated: Any, new: Any) -> bool:
    """Return whether a layout's existing value for a key would conflict with a new value.

    Two TOML tables conflict only if they share a key. Any other existing value always conflicts.
    """
    if isinstance(stated, Mapping):
        return any(key in stated for key in new)
    return stated is not None


def _append(
    document: Any, section: str, entry: Mapping[str, Any], comments: Mapping[str, str]
) -> None:
    if section not in document:
        document[section] = tomlkit.aot()
    if not isinstance(document[section], AoT):  # written as section = [{ ... }]
        document[section].append(_inline(entry))
        return
    table = tomlkit.table()
    for key, value in entry.items():
        item = tomlkit.item(_inline(value))
        table[key] = item.comment(comments[key]) if key in comments else item
    table.trivia.indent = "\n"
    document[section].append(table)


def _inline(value: Any) -> Any:
    """Convert a value so that tomlkit writes it on one line, without a heading of its own."""
    if isinstance(value, Mapping):
        table = tomlkit.inline_table()
        table.update({key: _inline(inner) for key, inner in value.items()})
        return table
    return list(value) if isinstance(value, tuple) else value
