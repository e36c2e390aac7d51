"""What there is to say about a file: its problems, warnings, and how it was understood."""

import re
from collections.abc import Iterable
from itertools import islice
from typing import NamedTuple

from drm.errors import DrmError

from . import limits


class Refused(DrmError):
    """A file that cannot be stored. Each problem says where, what, and what to do."""

    def __init__(self, problems: list[str]) -> None:
        super().__init__(problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(self.problems)


class Spot(NamedTuple):
    """Where in a file something is."""

    sheet: str | None = None
    row: int | None = None
    column: str | None = None

    def __str__(self) -> str:
        parts = (
            self.sheet is not None and f"sheet {quoted(self.sheet)}",
            self.row is not None and f"row {self.row}",
            self.column is not None and f"column {quoted(self.column)}",
        )
        return ", ".join(part for part in parts if part)


WHOLE_FILE = Spot()


def printable(text: str) -> str:
    """The text on one line, with nothing that a terminal or a database would trip over."""
    return re.sub("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]", " ", text)


def quoted(text: str) -> str:
    return f'"{printable(text if len(text) <= 60 else text[:57] + "...")}"'


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def listed(items: Iterable[object], most: int = 5) -> str:
    first = [str(item) for item in islice(items, most + 1)]
    return ", ".join(first[:most]) + (", ..." if len(first) > most else "")


class Remarks:
    """Collects what is said about one file while it is read."""

    def __init__(self, name: str) -> None:
        self.name = printable(name)
        self._problems: list[tuple[Spot, str]] = []
        self._count = 0
        self._warnings: dict[str, None] = {}
        self._understood: dict[str, dict[str, None]] = {}

    def _line(self, spot: Spot, text: str) -> str:
        return printable(f"{', '.join(filter(None, (self.name, str(spot))))}: {text}")

    def problem(self, spot: Spot, text: str) -> None:
        self.problems([(spot, text)], 1)

    def problems(self, found: Iterable[tuple[Spot, str]], count: int) -> None:
        """Note `count` problems of one kind. Only those that can be listed are spelt out."""
        self._problems.extend(islice(found, limits.PROBLEMS))
        self._count += count

    def refusal(self, spot: Spot, text: str) -> Refused:
        """The error for a problem that ends the reading."""
        self.problem(spot, text)
        return self._refused()

    def refuse_if_problems(self) -> None:
        if self._count:
            raise self._refused()

    def _refused(self) -> Refused:
        self._problems.sort(key=lambda found: (found[0].sheet or "", found[0].row or 0))
        lines = [*dict.fromkeys(self._line(*found) for found in self._problems[: limits.PROBLEMS])]
        if (more := self._count - limits.PROBLEMS) > 0:
            lines.append(self._line(WHOLE_FILE, f"and {counted(more, 'more problem')}."))
        return Refused(lines)

    def warn(self, spot: Spot, text: str) -> None:
        self._warnings[self._line(spot, text)] = None

    def warnings(self) -> list[str]:
        lines = [*islice(self._warnings, limits.PROBLEMS)]
        if more := len(self._warnings) - len(lines):
            lines.append(self._line(WHOLE_FILE, f"and {counted(more, 'more warning')}."))
        return lines

    def understand(self, label: str, text: str) -> None:
        self._understood.setdefault(label, {})[printable(text)] = None

    def understood(self) -> dict[str, str]:
        return {label: "; ".join(texts) for label, texts in self._understood.items()}
