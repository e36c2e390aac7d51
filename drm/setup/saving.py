"""Write the settings and put the file in the inbox, leaving neither half written."""

import os
import shutil
from collections.abc import Mapping
from pathlib import Path

from drm.domain import paths


def write_together(contents: Mapping[Path, bytes]) -> None:
    """Write several files, replacing none of them until all new contents are safely on disk.

    Each content first goes to a hidden temporary file in the target's folder, which a run ignores.
    The temporary files are then renamed, in order.
    """
    staged: dict[Path, Path] = {}
    try:
        for path, content in contents.items():
            target = path.resolve()  # a link to a shared drm.toml stays a link
            target.parent.mkdir(parents=True, exist_ok=True)
            temporary = staged[target] = target.with_name(f".drm-setup-{os.getpid()}-{len(staged)}")
            with temporary.open("xb") as file:
                if paths.exists(target):
                    shutil.copymode(target, temporary)  # drm.toml may hold passwords
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
        for target, temporary in staged.items():
            try:
                temporary.replace(target)
            except OSError as error:  # name the user's file, which Excel may have open
                raise OSError(error.errno, error.strerror, str(target)) from None
    finally:
        for temporary in staged.values():
            temporary.unlink(missing_ok=True)
