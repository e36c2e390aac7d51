"""Messages for people. They go to standard error, and users' text in them stays text."""

import logging
import shutil
import sys
import textwrap
from typing import TextIO

from drm.domain.text import printable

WIDTH = 100


def tell(text: str = "") -> None:
    for line in text.split("\n"):
        print(printable(line), file=sys.stderr, flush=True)


def paragraph(text: str, stream: TextIO, indent: str = "") -> None:
    """Text folded to the width of the summary."""
    width = min(WIDTH, shutil.get_terminal_size((WIDTH, 0)).columns)
    folder = textwrap.TextWrapper(width, indent, " " * len(indent), break_on_hyphens=False)
    print(folder.fill(printable(text)), file=stream, flush=True)


class _Progress(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        tell(record.getMessage() + (" ..." if record.levelno < logging.WARNING else ""))


def show_progress() -> None:
    logger = logging.getLogger("drm.progress")
    logger.handlers, logger.propagate = [_Progress()], False
    logger.setLevel(logging.INFO)
