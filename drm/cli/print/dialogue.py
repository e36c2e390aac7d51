"""Questions and answers on the terminal."""

import shutil
import sys
import textwrap
from collections.abc import Sequence

from rich.cells import cell_len

from drm.cli.print.terminal import WIDTH, paragraph
from drm.domain.text import printable
from drm.setup.dialogue import Dialogue

_ROOM_TO_TYPE = 12  # characters that stay free after a prompt


class TerminalDialogue(Dialogue):
    """A dialogue on standard input and output. Control characters are escaped when printed."""

    def say(self, text: str = "") -> None:
        for line in text.split("\n"):
            paragraph(line, sys.stdout)

    def show_table(self, headings: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
        lines = [[printable(cell) for cell in row] for row in (headings, *rows) if row]
        widths = [max(map(cell_len, column)) for column in zip(*lines, strict=True)]
        for line in lines:
            cells = zip(line, widths, strict=True)
            padded = (cell + " " * (width - cell_len(cell)) for cell, width in cells)
            print(f"  {'  '.join(padded)}".rstrip(), flush=True)

    def read_line(self, prompt: str) -> str:
        width = min(WIDTH, shutil.get_terminal_size((WIDTH, 0)).columns)
        folded = textwrap.fill(printable(prompt), max(width - _ROOM_TO_TYPE, 2 * _ROOM_TO_TYPE))
        answer = input(f"{folded} ")
        if not sys.stdin.isatty():  # a terminal would have echoed it
            print(printable(answer))
        return answer
