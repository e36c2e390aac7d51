"""Warnings about a stored file, and doubts: the warnings that keep a pass from counting."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from drm.domain.keys import SampleKey

# The warnings that could make weak lumber pass. Settings name them under `accept`.
DOUBTS = (
    "missing values",
    "ignored lots",
    "ignored marks",
    "presumed survivors",
    "struck-out rows",
    "skipped rows",
    "repeated boards",
    "two populations",
    "recording floor",
    "unit",
    "repeated values",
    "favourable correction",
    "changed columns",
    "unclear dates",
)
# Doubts that `accept` cannot end, each with the reason.
DOUBTS_NEVER_ROUTINE = {
    "withdrawn boards": (
        "it is about one retraction of weak boards, not about how files are written. Send those "
        "boards again, or give the reason with `drm resolve`"
    ),
}


class Affected(NamedTuple):
    """One sample that a warning is about, under the names that it is stored with."""

    product: str | None
    property: str
    region: str | None
    mill: str | None
    year: int
    boards: int = 0  # how many of its boards, where they can be counted


def affected(of: Any, boards: int = 0) -> Affected:
    """Return the sample that a stored batch, or some rows of a file, belong to."""
    return Affected(of.product, of.property, of.region, of.mill, of.year, boards)


@dataclass(frozen=True)
class FileWarning:
    """Something about a file that may deserve a look.

    Attributes
    ----------
    name
        The kind of warning, such as "missing values".
    text
        What was seen, and where in the file.
    advice
        What the user can do to remove the cause of the warning.
    affects
        The samples that the warning is about. If empty, it is about all of the file's samples.
    """

    name: str
    text: str
    advice: str = ""
    affects: tuple[Affected, ...] = ()

    @property
    def is_doubt(self) -> bool:
        return self.name in DOUBTS

    def __str__(self) -> str:
        return f"{self.text} {self.advice}".rstrip()


@dataclass(frozen=True, kw_only=True)
class Doubt:
    """A doubt about a file, applied to one of the samples that it affects.

    `sample` is at the finest scope that the file names, such as the mill, and has the names that
    the run uses. That sample may have no stored values, as when all of the file's values were
    missing.
    """

    file_id: int  # of the file's first record, so that it outlasts a `drm reread`
    name: str
    sample: SampleKey
    boards: int  # 0 where they cannot be counted
    text: str
    advice: str
