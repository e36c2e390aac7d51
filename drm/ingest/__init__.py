"""Read a file's bytes into checked tables of specimens, without using the database."""

from typing import TYPE_CHECKING, Any

from .decisions import ColumnDecisions, Decision, Decisions, TableDecisions
from .inbox import inbox_files, load_bytes, settled_bytes
from .paths import fields_from_name
from .reading import Known, Reading, SampleRows
from .refusals import Problem, ReaderCrash, Refused, problem, refusal
from .wording import Spot, layout_lines

if TYPE_CHECKING:
    from .reader import read

__all__ = [
    "ColumnDecisions",
    "Decision",
    "Decisions",
    "Known",
    "Problem",
    "ReaderCrash",
    "Reading",
    "Refused",
    "SampleRows",
    "Spot",
    "TableDecisions",
    "fields_from_name",
    "inbox_files",
    "layout_lines",
    "load_bytes",
    "problem",
    "read",
    "refusal",
    "settled_bytes",
]


def __getattr__(name: str) -> Any:
    """Import the reader when it is first used. It needs pandas, and `drm status` does not."""
    if name != "read":
        raise AttributeError(name)
    from .reader import read

    return read
