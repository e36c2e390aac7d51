"""Receipts and refusals for files that are too large, or on which the reader crashed."""

import os
import traceback

from drm.ingest import ReaderCrash, Refused
from drm.ingest.refusals import refusal
from drm.monitor.intake.receipts import Receipt

# The bytes of a file that is refused for its size are not kept: each save would add as much again.
TOO_LARGE = {"file-too-large", "unpacks-too-large", "out-of-memory"}


def out_of_memory(name: str) -> Refused:
    """The refusal of a file that used up the memory while it was compared or stored."""
    return refusal("out-of-memory", name)


def crash_receipt(name: str, crash: ReaderCrash) -> Receipt:
    """The receipt of a file on which the reader crashed. DRM_TRACEBACK adds the traceback."""
    text = f"{crash}\nNothing from this file was stored."
    if os.environ.get("DRM_TRACEBACK"):
        traceback.print_exception(crash.__cause__ or crash)
    return Receipt(name, "refused", text, code=crash.code)
