"""Ask whether a file or folder is there, without taking "cannot be reached" for "absent".

From Python 3.14, `Path.exists`, `is_file` and `is_dir` are false for a path that may not be read.
On every version they are false on a Windows drive that is not connected. These functions raise
`OSError` in both cases.
"""

import errno
import stat
from pathlib import Path


def exists(path: Path) -> bool:
    return _mode(path) is not None


def is_file(path: Path) -> bool:
    return stat.S_ISREG(_mode(path) or 0)


def is_dir(path: Path) -> bool:
    return stat.S_ISDIR(_mode(path) or 0)


def _mode(path: Path) -> int | None:
    """Return the file's mode bits, or None if nothing is at that path."""
    try:
        return path.stat().st_mode
    except (FileNotFoundError, NotADirectoryError):
        if path.drive and not Path(path.anchor).exists():
            why = (
                f"{path.drive} is not connected. A scheduled task has no mapped drives: "
                r"give it the share's full name, such as \\server\share"
            )
            raise OSError(errno.ENODEV, why, str(path)) from None
        return None
