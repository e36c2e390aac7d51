"""Find and read drm.toml, and apply the environment variables that override it."""

import os
import tomllib
from pathlib import Path
from typing import Any

from pydantic import SecretStr, ValidationError

from drm.domain import paths, redaction
from drm.errors import UsageError
from drm.settings import explain
from drm.settings.alerts import split_urls
from drm.settings.root import Settings

FILE_NAME = "drm.toml"


def find(given: str | Path | None = None) -> Path | None:
    """Return the settings file: the one given, else DRM_CONFIG, else drm.toml here, else None."""
    named = given or os.environ.get("DRM_CONFIG")
    path = Path(named or FILE_NAME).expanduser().absolute()
    if paths.is_file(path):
        return path
    if named:
        raise UsageError(f"{named}: there is no such settings file. `drm init` writes one.")
    return None


def load(given: str | Path | None = None) -> Settings:
    """Read the settings file that `find` chooses, or use the defaults if there is none."""
    path = find(given)
    return locate(parse(read_text(path), path.name) if path else Settings(), path)


def locate(settings: Settings, path: Path | None) -> Settings:
    """Return the settings with environment overrides applied, and with absolute paths.

    Relative paths start from the folder of the settings file, `path`, or else the current folder.
    """
    folder = path.parent if path else Path.cwd()
    database = os.environ.get("DRM_DATABASE_URL") or settings.database.get_secret_value()
    urls = urls_from_environment() or [url.get_secret_value() for url in settings.alerts.urls]
    redaction.remember(database, *urls)
    alerts = settings.alerts.model_copy(update={"urls": tuple(map(SecretStr, dict.fromkeys(urls)))})
    located = {
        "database": SecretStr(_absolute_database(database, folder)),
        "inbox": folder / settings.inbox.expanduser(),
        "reports": folder / settings.reports.expanduser(),
        "alerts": alerts,
    }
    settings = Settings.model_construct(settings.model_fields_set, **dict(settings) | located)
    settings._path = path
    return settings


def require_workspace(path: Path | None, settings: Settings) -> None:
    """Raise UsageError if there is no settings file, inbox or database to work with.

    The user is then probably in the wrong folder, where a run would misleadingly report no
    problems.
    """
    has_data = paths.is_dir(settings.inbox) or paths.exists(Path("drm.db"))
    if not (path or has_data or os.environ.get("DRM_DATABASE_URL")):
        raise UsageError(
            f"There is no {FILE_NAME}, inbox or database here. Start with `drm setup FILE` or "
            "`drm init`, or give --config."
        )


def urls_from_environment() -> list[str]:
    """Return the alert destinations in DRM_ALERT_URLS."""
    return split_urls(os.environ.get("DRM_ALERT_URLS", ""))


def _absolute_database(database: str, folder: Path) -> str:
    """Resolve a relative SQLite path from a folder. Other URLs are returned unchanged."""
    scheme, _, path = database.partition(":///")
    if scheme.startswith("sqlite") and path and path != ":memory:":
        return f"sqlite:///{folder / Path(path).expanduser()}"
    return database


def read_text(path: Path) -> str:
    """Read a settings file in any of the Unicode encodings that Notepad saves."""
    try:
        content = path.read_bytes()
        is_utf16 = content[:2] in (b"\xff\xfe", b"\xfe\xff")
        return content.decode("utf-16" if is_utf16 else "utf-8-sig")
    except OSError as error:
        raise UsageError(f"{path.name}: cannot be read ({error.strerror}).") from None
    except UnicodeDecodeError:
        advice = "In Notepad, choose Save As and the encoding UTF-8."
        raise UsageError(f"{path.name}: is not UTF-8 text. {advice}") from None


def parse(text: str, file_name: str = FILE_NAME) -> Settings:
    """Validate the text of a settings file. Raises UsageError with a line for each fault."""
    lines = text.rstrip().split("\n")
    try:
        content = tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        raise UsageError(f"{file_name}, {explain.syntax_error(error, lines)}") from None
    if complaint := explain.misread_path(lines):
        raise UsageError(f"{file_name}, {complaint}")
    return _validate(content, lines, file_name)


def _validate(content: dict[str, Any], lines: list[str], file_name: str) -> Settings:
    errors: list[Any] = list(explain.stray_keys(content))
    try:
        if not errors:
            return Settings.model_validate(content)
    except ValidationError as invalid:
        errors = invalid.errors()
    messages: dict[tuple[explain.Location, str], str] = {}
    for error in errors:
        location = error["loc"]
        # pydantic also calls a list too short when its only item is wrong, which would mislead.
        has_wrong_item = any(other["loc"][:-1] == location for other in errors)
        if error["type"] == "too_short" and has_wrong_item:
            continue
        setting, cause = explain.invalid(error, content, lines)
        place = f"{file_name}, {setting}" if setting else file_name
        messages.setdefault((location[:2], setting), f"{place}: {cause}")
    raise UsageError("\n".join(messages.values()))
