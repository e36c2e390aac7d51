"""Print messages and progress for people, with control characters in users' text escaped."""

import logging
import shutil
import sys
import textwrap
from typing import TextIO

from drm.domain.text import printable

WIDTH = 100


def tell(text: str = "") -> None:
    """Print a message on standard error."""
    for line in text.split("\n"):
        print(printable(line), file=sys.stderr, flush=True)


def paragraph(text: str, stream: TextIO, indent: str = "") -> None:
    """Print text wrapped to the terminal's width, or to `WIDTH` if that is less."""
    print("\n".join(folded(text, indent)), file=stream, flush=True)


def folded(text: str, indent: str = "") -> list[str]:
    """Wrap text to the terminal's width, and return the lines.

    The first line starts with `indent`, such as "1. ", and the others with as many spaces.
    """
    width = min(WIDTH, shutil.get_terminal_size((WIDTH, 0)).columns)
    wrapper = textwrap.TextWrapper(width, indent, " " * len(indent), break_on_hyphens=False)
    return wrapper.wrap(printable(text))


class _ProgressHandler(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        tell(record.getMessage() + (" ..." if record.levelno < logging.WARNING else ""))


def show_progress() -> None:
    """Print what is logged to "drm.progress" from now on."""
    logger = logging.getLogger("drm.progress")
    logger.handlers, logger.propagate = [_ProgressHandler()], False
    logger.setLevel(logging.INFO)
