"""Files to checked specimen tables. Nothing here knows the database."""

from .account import Account
from .inbox import inbox_files, load_bytes, settled_bytes
from .paths import fields_from_name
from .problems import Refused
from .reader import read
from .reading import Known, Reading, SampleRows

__all__ = [
    "Account",
    "Known",
    "Reading",
    "Refused",
    "SampleRows",
    "fields_from_name",
    "inbox_files",
    "load_bytes",
    "read",
    "settled_bytes",
]
