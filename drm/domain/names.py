"""When two spellings are one name."""

import unicodedata
from collections.abc import Callable, Mapping
from functools import lru_cache

_AS_TYPED = str.maketrans("‘’´“”„‐‑–—−", "'''\"\"\"-----")


@lru_cache(maxsize=65536)
def name_key(name: str) -> str:
    """What is left of a name without its case, spaces, Unicode form, and curls on its quotes."""
    name = name.translate(_AS_TYPED)
    folded = unicodedata.normalize("NFKC", unicodedata.normalize("NFKC", name).casefold())
    return "".join(c for c in folded if not c.isspace() and unicodedata.category(c) != "Cf")


def loose_key(name: str) -> str:
    """A name's key without the differences that typists make: "Acme Ltd." is "Acme Ltd"."""
    return name_key(name).replace("`", "'").removesuffix(".")


def unalias(name: str, aliases: Mapping[str, str], key: Callable[[str], str] = loose_key) -> str:
    """The name that `name` stands for: itself, unless the aliases say otherwise."""
    for same in (name_key, key):  # an alias that is spelt exactly so comes first
        for alias, real in aliases.items():
            if same(alias) == same(name):
                return real
    return name
