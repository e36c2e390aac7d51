"""The options of an ingestion, and the receipt that it gives for each file."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from drm.domain.inputs import Mode
from drm.domain.rows import Row
from drm.ingest import Refused
from drm.ingest.decisions import Decisions


@dataclass(frozen=True)
class Request:
    """The user's options for ingesting files.

    Attributes
    ----------
    fields
        The product, year, region, mill or lot to assume for files that do not give it.
    mode
        What to do with rows of a sample that is stored already.
    dry_run
        Whether to judge the files and store nothing.
    from_inbox
        Whether a run found the files in the inbox. Retracted files are then skipped.
    replaces
        The id of the stored file that is corrected.
    """

    fields: Mapping[str, str] = field(default_factory=dict)
    mode: Mode = None
    dry_run: bool = False
    from_inbox: bool = False
    replaces: int | None = None


@dataclass(frozen=True)
class Receipt:
    """What became of one file.

    Attributes
    ----------
    status
        "stored", "duplicate" or "refused". A file that was skipped is "known" (stored already),
        "retracted", or "unsettled" (in use or still being copied).
    text
        The outcome in a sentence or, for a refused file, its problems.
    warnings
        Lines to print. Each begins with "Note", "Warning", or "Doubt" and the doubt's name.
    understood
        The file's format, and the column that gave each field.
    samples
        A row for each of the file's samples, with the values added and replaced.
    account
        What became of each number in the columns of values, in words.
    decisions
        How each column was read, and on what grounds.
    code
        The code of a refusal.
    """

    name: str
    status: str
    text: str
    warnings: list[str] = field(default_factory=list)
    understood: Mapping[str, str] = field(default_factory=dict)
    samples: list[Row] = field(default_factory=list)
    account: list[str] = field(default_factory=list)
    decisions: Decisions = field(default_factory=Decisions)
    code: str | None = None


def refusal_receipt(name: str, refusal: Refused, outcome: str) -> Receipt:
    """Return the receipt of a refused file, with the sentence `outcome` after its problems.

    The advice comes last, so that any settings that it suggests are easy to copy.
    """
    text = str(Refused([*refusal.problems, outcome], refusal.advice))
    return Receipt(name, "refused", text, decisions=refusal.decisions, code=refusal.code)
