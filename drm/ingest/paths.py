"""Take the year, mill and other fields from a file's path, by files.pattern."""

import re

from drm.settings import Settings
from drm.settings.files import with_slashes


def pattern_fields(settings: Settings) -> list[str]:
    return re.findall(r"\{(\w+)\}", settings.files.pattern or "")


def fields_from_name(name: str, settings: Settings) -> dict[str, str]:
    """Return the fields, such as year and mill, that files.pattern extracts from a file's path.

    `name` is the path relative to the inbox, and the pattern must match its end. The result is
    empty if the pattern does not match, or if the match is ambiguous. For example,
    "{region}_{mill}" could split "North_Cedar_Creek" at either underscore. A field that the
    layout's `constants` set is omitted, so that the constant applies.
    """
    if settings.files.pattern is None:
        return {}
    constants = settings.layout_for(name).constants or {}
    pattern, name = with_slashes(settings.files.pattern), with_slashes(name)
    name = "/".join(name.split("/")[-1 - pattern.count("/") :])
    short, long = (re.fullmatch(_regex(pattern, lazy), name, re.IGNORECASE) for lazy in ("?", ""))
    if not (short and long and short.groupdict() == long.groupdict()):
        return {}
    return {field: text for field, text in short.groupdict().items() if field not in constants}


def _regex(pattern: str, lazy: str) -> str:
    """Translate files.pattern into a regular expression. `lazy` is "?" for shortest matches."""
    regex = ""
    for piece in re.split(r"(\{\w+\}|\*)", pattern):
        field = piece[1:-1]
        if piece == "*":
            regex += f"[^/]*{lazy}"
        elif not piece.startswith("{"):
            regex += re.escape(piece)
        elif f"(?P<{field}>" in regex:
            regex += f"(?P={field})"
        elif field == "year":
            regex += r"(?<![0-9])(?P<year>(?:19|2[01])[0-9]{2})(?![0-9])"
        else:
            regex += f"(?P<{field}>[^/]+{lazy})"
    # A closing ".*" is the extension alone, so that a name may hold a full stop.
    return regex.removesuffix(f"[^/]*{lazy}") + "[^/.]*" if pattern.endswith(".*") else regex
