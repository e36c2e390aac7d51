"""Fields that a file's name gives."""

import re

from ..settings import Settings


def fields_from_name(name: str, settings: Settings) -> dict[str, str]:
    if settings.files.pattern is None:
        return {}
    pattern = re.sub(r"\\\{(\w+)\\\}", r"(?P<\1>[^/]+)", re.escape(settings.files.pattern))
    match = re.fullmatch(pattern, name)
    return match.groupdict() if match else {}
