"""List the files of the inbox, and load each one once it has been completely written."""

import os
import stat
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from drm.errors import DrmError
from drm.settings import Settings

from . import limits
from .refusals import Refused, refusal

_LITTER = {
    "thumbs.db",
    "ehthumbs.db",
    "desktop.ini",
    "icon\r",
    "__macosx",
    "$recycle.bin",
    "@eadir",
}
_UNFINISHED = (".part", ".partial", ".crdownload", ".download", ".filepart", ".tmp", ".opdownload")
# A text file that stops in the middle of a row is given this many times files.settle_seconds.
_PATIENCE = 30


class Locked(Refused):
    """A file or folder that cannot be opened for now, as while Excel has it open on Windows."""


def _is_ignored(path: Path) -> bool:
    name = path.name.lower()
    if name.startswith((".", "~$")) or name in _LITTER or name.endswith(_UNFINISHED):
        return True
    try:
        return bool(getattr(path.lstat(), "st_file_attributes", 0) & stat.FILE_ATTRIBUTE_HIDDEN)
    except OSError:
        return False


def inbox_files(inbox: Path) -> list[Path]:
    """Return the files in the inbox and its subfolders, except hidden and temporary ones.

    A subfolder that cannot be opened is returned as if it were a file, so that it gets reported.
    """
    listed: list[Path] = []
    visited: set[Path] = set()

    def unopened(error: OSError) -> None:
        if Path(error.filename) != inbox:
            listed.append(Path(error.filename))
        elif not isinstance(error, FileNotFoundError):
            raise DrmError(f"The inbox {inbox} cannot be read: {error.strerror}.")

    for folder, folders, names in os.walk(inbox, onerror=unopened, followlinks=True):
        if (real := Path(folder).resolve()) in visited:
            folders.clear()
            continue
        visited.add(real)
        folders[:] = sorted(name for name in folders if not _is_ignored(Path(folder, name)))
        listed += [Path(folder, name) for name in names if not _is_ignored(Path(folder, name))]
    return sorted(listed)


def load_bytes(path: Path) -> bytes | Refused:
    """Return the content of a file, or a `Refused` error that says why it cannot be read.

    The error is returned, not raised. It is of the subclass `Locked` if a later try may succeed.
    """
    is_folder = False
    try:
        status = path.stat()
        if is_folder := stat.S_ISDIR(status.st_mode):
            next(path.iterdir(), None)
        if not stat.S_ISREG(status.st_mode):
            return refusal("not-a-file", path.name)
        if status.st_size > limits.FILE_BYTES:
            return refusal(
                "file-too-large", path.name, limit=limits.in_megabytes(limits.FILE_BYTES)
            )
        return path.read_bytes()
    except MemoryError:
        return refusal("out-of-memory", path.name)
    except OSError as error:
        refused = refusal("cannot-open", path.name, reason=error.strerror)
        # Python raises PermissionError for Windows' sharing and lock violations too.
        locked = is_folder or isinstance(error, PermissionError)
        return Locked(refused.problems) if locked else refused


def settled_bytes(
    paths: Sequence[Path], settings: Settings
) -> Iterator[tuple[Path, bytes | Refused | None]]:
    """Yield each path with the file's bytes, after waiting for recent writes to finish.

    In place of the bytes comes None if the file is locked or is still being copied, or a `Refused`
    error if the file cannot be read.
    """
    seconds = settings.files.settle_seconds
    before = [_state(path) for path in paths]
    looked = time.time()
    ages = [abs(looked - state[2] / 1e9) if state else float("inf") for state in before]
    if min(ages, default=seconds) < seconds:
        time.sleep(seconds - min(ages))
    being_written = open_for_writing(paths) if paths else set()
    for path, state, age in zip(paths, before, ages, strict=True):
        if state and os.path.realpath(path) in being_written:
            yield path, None
            continue
        content = load_bytes(path)
        stalled = age < _PATIENCE * seconds and isinstance(content, bytes) and _stops_short(content)
        waits = stalled or isinstance(content, Locked) or _state(path) != state
        yield path, None if waits else content


def stamp(path: Path) -> list[int]:
    """Return a file's size and modification time, or an empty list if they are unavailable.

    Both can be looked up even while the file is locked.
    """
    return [*(_state(path) or ())[1:]]


def _state(path: Path) -> tuple[int, int, int] | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_ino, status.st_size, status.st_mtime_ns


def _stops_short(content: bytes) -> bool:
    """Whether a text file seems to stop in the middle of a row, as an unfinished copy does.

    That is assumed if the last line has no line end and is shorter than each of the ten before it.
    """
    tail = content[-20_000:]
    lines = tail.splitlines()[1:][-11:]
    if len(lines) < 11 or b"\0" in tail or tail.endswith((b"\n", b"\r")):
        return False
    return len(lines[-1]) < min(map(len, lines[:-1]))


def open_for_writing(among: Sequence[Path]) -> set[str]:
    """Return the resolved paths of the files that some process has open for writing.

    On Windows, only the files in `among` are tested. On Linux, `among` is ignored, and the result
    has every file that /proc shows as open for writing. On other systems the result is empty.
    """
    if sys.platform == "win32":
        return {os.path.realpath(path) for path in among if _has_a_writer(path)}
    paths = set()
    with suppress(OSError):
        for process in (entry for entry in os.scandir("/proc") if entry.name.isdigit()):
            with suppress(OSError), os.scandir(f"{process.path}/fd") as links:
                for link in links:
                    with suppress(OSError):
                        if link.stat(follow_symlinks=False).st_mode & stat.S_IWUSR:
                            paths.add(str(Path(link).readlink()))
    return paths


if sys.platform == "win32":
    import ctypes

    _kernel = ctypes.WinDLL("kernel32", use_last_error=True)
    _kernel.CreateFileW.restype = ctypes.c_ssize_t
    _READ, _SHARE_ALL_BUT_WRITE, _OPEN_EXISTING, _SHARING_VIOLATION = 0x80000000, 5, 3, 32

    def _has_a_writer(path: Path) -> bool:
        """Whether some process has the file open for writing.

        The test is to open the file in a mode that excludes writers, and to see if Windows refuses.
        """
        access = ctypes.c_uint32(_READ)
        handle = _kernel.CreateFileW(
            str(path), access, _SHARE_ALL_BUT_WRITE, None, _OPEN_EXISTING, 0, None
        )
        if handle == -1:
            return ctypes.get_last_error() == _SHARING_VIOLATION
        _kernel.CloseHandle(ctypes.c_void_p(handle))
        return False
