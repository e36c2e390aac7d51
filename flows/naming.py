"""The names of a workspace and its deployment in Prefect, where several may share a server."""

import hashlib
import os
import re
import socket
from pathlib import Path

from drm.settings import config as configuration


def workspace_name(config: str | Path | None) -> str:
    """The folder's name and a fingerprint of the settings' path, such as "spruce-3fa2c19b"."""
    given = config or os.environ.get("DRM_CONFIG") or configuration.FILE_NAME
    path = Path(given).expanduser().absolute()
    folder = path.parent.resolve()
    fingerprint = hashlib.sha256(os.fsencode(folder / path.name)).hexdigest()[:8]
    return _slug(f"{folder.name[:40]}-{fingerprint}")


def deployment_name(config: Path) -> str:
    """The workspace's name and the host's, since two machines may use the same path."""
    return _slug(f"{workspace_name(config)}-on-{socket.gethostname()}")


def _slug(text: str) -> str:
    return "-".join(re.findall(r"[a-z0-9]+", text.lower()))
