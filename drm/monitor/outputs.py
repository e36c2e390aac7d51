"""Write the files that commands produce, but never over the database, settings or inbox."""

import os
import secrets
import stat
from contextlib import suppress
from pathlib import Path

from drm.domain import paths
from drm.errors import DrmError, UsageError
from drm.settings import Settings
from drm.settings.config import FILE_NAME

_SIDE_FILES = ("-journal", "-wal", "-shm", ".lock")
_SQLITE_HEADER = b"SQLite format 3\0"


def write_output(path: Path, content: bytes, settings: Settings, *, is_input: bool = False) -> None:
    """Write a file atomically, so that a reader sees either the old content or all of the new.

    Raises `UsageError` if the path, under any spelling or link, is that of the database, the
    settings or a file in the inbox. The one exception is with `is_input`, which says that the
    content is a laboratory's file: that may be written as a new file in the inbox.
    """
    try:
        refuse_if_protected(path, settings, is_input=is_input)
        if paths.exists(path) and not paths.is_file(path):  # a pipe must not be replaced
            path.write_bytes(content)
            return
        target = path.resolve()  # a link stays a link
        target.parent.mkdir(parents=True, exist_ok=True)
        draft = target.with_name(f".{secrets.token_hex(8)}.part")
        try:
            draft.write_bytes(content)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        may_be_open = isinstance(error, PermissionError) and os.path.lexists(path)
        advice = " If another program has it open, close it there." if may_be_open else ""
        raise DrmError(f"{path} could not be written: {error.strerror}.{advice}") from None


def refuse_if_protected(path: Path, settings: Settings, *, is_input: bool = False) -> None:
    """Raise `UsageError` if the path is that of a database, the settings or an input file."""
    if protected := _protected(path, settings, is_input=is_input):
        raise UsageError(f"{path} is {protected}, so nothing was written. Write elsewhere.")


def _protected(path: Path, settings: Settings, *, is_input: bool) -> str | None:
    """Name what writing to this path would damage, such as "the database". None if it is safe."""
    url = settings.database.get_secret_value()
    if url.startswith("sqlite:///"):
        database = Path(url.removeprefix("sqlite:///"))
        if _same(path, database):
            return "the database"
        stems = (database, os.path.realpath(database))
        if any(_same(path, Path(f"{stem}{end}")) for stem in stems for end in _SIDE_FILES):
            return "a working file of the database"
    if _is_sqlite(path):
        return "a database"
    if _real(path).name.casefold() == FILE_NAME or (settings.path and _same(path, settings.path)):
        return "a settings file"
    if (paths.exists(path) or not is_input) and _in_inbox(path, settings.inbox):
        return "in the inbox"
    return None


def _real(path: Path) -> Path:
    return Path(os.path.realpath(path))


def _same(first: Path, second: Path) -> bool:
    """Return whether two paths name the same file, or would once it exists."""
    first, second = _real(first), _real(second)
    with suppress(OSError):
        return first.samefile(second)
    return str(first).casefold() == str(second).casefold()  # many file systems ignore case


def _is_sqlite(path: Path) -> bool:
    """Return whether the file is any SQLite database, such as a backup or another workspace's."""
    with suppress(OSError):
        if paths.is_file(path):
            with path.open("rb") as file:
                return file.read(len(_SQLITE_HEADER)) == _SQLITE_HEADER
    return False


def _in_inbox(path: Path, inbox: Path) -> bool:
    """Return whether a run would read this path as an input, also through a symbolic link."""
    target, visited = _real(path), set()
    ancestors = []  # up to the first that exists, or is hidden
    for ancestor in target.parents or [target]:
        ancestors.append(ancestor)
        if ancestor.name.startswith(".") or paths.exists(ancestor):
            break
    if any(_same(ancestor, inbox) for ancestor in (target, *ancestors)):
        return True
    for folder, folders, names in os.walk(inbox, followlinks=True):
        real = _real(Path(folder))
        folders[:] = [name for name in folders if real not in visited and not name.startswith(".")]
        visited.add(real)
        if _same(ancestors[-1], real) or _holds_link_to(target, real, names):
            return True
    return False


def _holds_link_to(target: Path, folder: Path, names: list[str]) -> bool:
    """Return whether any of a folder's files is a symbolic or hard link to `target`."""
    # An inbox can hold thousands of files, so only symbolic links are resolved.
    target_stat = target.stat() if paths.exists(target) else None
    for name in names:
        file = folder / name
        with suppress(OSError):
            file_stat = file.lstat()
            if stat.S_ISLNK(file_stat.st_mode) and _same(target, file):
                return True
            if target_stat and os.path.samestat(target_stat, file_stat):
                return True
    return False
