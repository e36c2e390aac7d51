"""Turn the names of mills and regions into file names that are safe on every system."""

import hashlib
import re
import unicodedata
from collections import Counter
from collections.abc import Sequence

# File systems allow 255 bytes, and Windows 260 characters for a whole path.
_MOST_BYTES = 100
_WINDOWS_DEVICES = re.compile(r"con|prn|aux|nul|(com|lpt)\d")


def file_stem(name: str) -> str:
    """Return a name in lower case with hyphens between its words: "Elk River" is "elk-river".

    Letters of any script are kept. Dots, slashes and all other punctuation are dropped.
    """
    folded = unicodedata.normalize("NFKC", name).lower()
    # Combining marks are the vowels of scripts such as Thai and Devanagari.
    letters = (c if unicodedata.category(c)[0] in "LMN" else " " for c in folded)
    stem = "-".join("".join(letters).split())
    stem = stem.encode()[:_MOST_BYTES].decode(errors="ignore").rstrip("-") or "unnamed"
    return f"{stem}-report" if _WINDOWS_DEVICES.fullmatch(stem) else stem


def distinct_stems(names: Sequence[str]) -> list[str]:
    """Return a different file stem for each of these distinct names.

    Names that would share a stem, such as "A/B" and "A-B", each get a suffix made from the name
    itself, so that which mill gets which file does not depend on their order.
    """
    stems = [file_stem(name) for name in names]
    uses = Counter(stem.casefold() for stem in stems)
    return [
        stem if uses[stem.casefold()] == 1 else f"{stem}-{short_hash(name.encode())}"
        for name, stem in zip(names, stems, strict=True)
    ]


def short_hash(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:8]
