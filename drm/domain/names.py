"""Normalise names, so that different spellings of one name compare equal."""

import unicodedata
from collections.abc import Callable, Mapping
from functools import lru_cache

_AS_TYPED = str.maketrans("‘’´“”„‐‑–—−", "'''\"\"\"-----")


@lru_cache(maxsize=65536)
def name_key(name: str) -> str:
    """Normalise a name's case, spaces, Unicode form, quotes and dashes."""
    name = name.translate(_AS_TYPED)
    folded = unicodedata.normalize("NFKC", unicodedata.normalize("NFKC", name).casefold())
    return "".join(c for c in folded if not c.isspace() and unicodedata.category(c) != "Cf")


def loose_key(name: str) -> str:
    """Normalise a name as `name_key` does, and also drop a final full stop, as in "Acme Ltd."."""
    return name_key(name).replace("`", "'").removesuffix(".")


def unalias(name: str, aliases: Mapping[str, str], key: Callable[[str], str] = loose_key) -> str:
    """Return the name that the aliases give for `name`, or `name` itself."""
    for same in (name_key, key):  # an alias that is spelt exactly so comes first
        for alias, real in aliases.items():
            if same(alias) == same(name):
                return real
    return name
