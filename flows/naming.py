"""The names that Prefect shows for a workspace, its deployment, its runs and their tasks."""

import hashlib
import os
import re
import socket
from pathlib import Path

from drm.domain.text import printable
from drm.findings import wording
from drm.monitor.analysis.pools import Pool
from drm.settings import config as configuration


def workspace_name(config: str | Path | None) -> str:
    """Return the name that Prefect shows for a workspace, such as "spruce-3fa2c19b".

    It is the name of the folder that holds the settings file, followed by a hash of that file's
    path.
    """
    given = config or os.environ.get("DRM_CONFIG") or configuration.FILE_NAME
    path = Path(given).expanduser().absolute()
    folder = path.parent.resolve()
    fingerprint = hashlib.sha256(os.fsencode(folder / path.name)).hexdigest()[:8]
    return _slug(f"{folder.name[:40]}-{fingerprint}")


def deployment_name(config: Path) -> str:
    """Return the name of a workspace's deployment: the workspace's name and the host name.

    The host is included because two machines may have workspaces at the same path.
    """
    return _slug(f"{workspace_name(config)}-on-{socket.gethostname()}")


def flow_run_name() -> str:
    """Name the current flow run by its workspace."""
    from prefect.runtime import flow_run

    return workspace_name(flow_run.parameters.get("config"))


def pool_name(pool: Pool) -> str:
    """Name a pool for the tasks that work on it, such as "C24 MOR by mill"."""
    grouping = "overall" if pool.scope == "all" else f"by {pool.scope}"
    words = pool.product, wording.property_name(pool.property), grouping
    return printable(" ".join(filter(None, words)))


def _slug(text: str) -> str:
    return "-".join(re.findall(r"[a-z0-9]+", text.lower()))
