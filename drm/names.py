"""When two spellings are one name."""

import unicodedata
from collections.abc import Mapping
from functools import lru_cache


@lru_cache(maxsize=65536)
def name_key(name: str) -> str:
    """What is left of a name without its case, spaces and Unicode form."""
    folded = unicodedata.normalize("NFKC", unicodedata.normalize("NFKC", name).casefold())
    return "".join(c for c in folded if not c.isspace() and unicodedata.category(c) != "Cf")


def unalias(name: str, aliases: Mapping[str, str]) -> str:
    """The name that `name` stands for: itself, unless the aliases say otherwise."""
    key = name_key(name)
    return next((real for alias, real in aliases.items() if name_key(alias) == key), name)
