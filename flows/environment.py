"""Defaults for the Prefect settings that the user has not chosen.

The defaults must be in place before Prefect is imported, so they are set as environment variables.
An environment variable overrides Prefect's settings files. So those files are searched first, and
no default is set for a setting that one of them contains.
"""

import logging
import os
import re
import tomllib
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

DEFAULTS = {
    # Nothing calls home.
    "DO_NOT_TRACK": "1",
    "PREFECT_SERVER_ANALYTICS_ENABLED": "false",
    "PREFECT_CLOUD_ENABLE_ORCHESTRATION_TELEMETRY": "false",
    "PREFECT_TELEMETRY_ENABLE_RESOURCE_METRICS": "false",
    "PREFECT_SERVER_UI_SHOW_PROMOTIONAL_CONTENT": "false",
    # The temporary server's first start can pass Prefect's own limit of 20 seconds.
    "PREFECT_SERVER_EPHEMERAL_ENABLED": "true",
    "PREFECT_SERVER_EPHEMERAL_STARTUP_TIMEOUT_SECONDS": "300",
}
CONSOLE_LEVEL = "PREFECT_LOGGING_HANDLERS_CONSOLE_LEVEL"

# Prefect's own profiles still use this older name.
_SYNONYMS = {"PREFECT_SERVER_ALLOW_EPHEMERAL_MODE": "PREFECT_SERVER_EPHEMERAL_ENABLED"}


def set_defaults() -> None:
    """Put each default in the environment, unless the user has chosen that setting anywhere."""
    chosen = {_SYNONYMS.get(name, name) for name in (*os.environ, *_settings_in_files())}
    os.environ.update({name: value for name, value in DEFAULTS.items() if name not in chosen})


def silence() -> None:
    """Keep Prefect's log off the terminal. The log is still sent to Prefect's server.

    This must be called before Prefect is imported.
    """
    level = os.environ.setdefault(CONSOLE_LEVEL, "CRITICAL")
    os.environ.setdefault("PREFECT_LOGGING_HANDLERS_DEBUG_LEVEL", level)
    logging.captureWarnings(True)


def _settings_in_files() -> Iterator[str]:
    """Name each setting in prefect.toml, pyproject.toml, .env and the active Prefect profile."""
    tables = _read("prefect.toml"), _read("pyproject.toml").get("tool", {}).get("prefect", {})
    for table in tables:
        yield from _variable_names(table, "PREFECT")
    with suppress(OSError, ValueError):
        yield from re.findall(r"(?m)^\s*(?:export\s+)?(PREFECT_\w+)\s*=", Path(".env").read_text())

    home = Path(os.environ.get("PREFECT_HOME") or "~/.prefect")
    paths = (os.environ.get("PREFECT_PROFILES_PATH"), *(t.get("profiles_path") for t in tables))
    profiles = _read(next(filter(None, paths), home / "profiles.toml"))
    active = os.environ.get("PREFECT_PROFILE") or profiles.get("active")
    yield from (name for name in profiles.get("profiles", {}).get(active, {}) if "PREFECT_" in name)


def _variable_names(table: dict[str, Any], prefix: str) -> Iterator[str]:
    """Spell a table's keys as variables: `server.ui.enabled` is PREFECT_SERVER_UI_ENABLED."""
    for key, value in table.items():
        name = f"{prefix}_{key.upper()}"
        yield from _variable_names(value, name) if isinstance(value, dict) else [name]


def _read(path: str | Path) -> dict[str, Any]:
    try:
        return tomllib.loads(Path(path).expanduser().read_text("utf-8"))
    except (OSError, ValueError, RuntimeError):  # Prefect itself reports a file that is broken
        return {}
