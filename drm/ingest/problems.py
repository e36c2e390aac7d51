"""What there is to say about a file: its problems, warnings, and how it was understood."""

from collections.abc import Iterable
from itertools import islice
from typing import Any

from drm.errors import DrmError
from drm.settings import Layout

from . import limits
from .account import LeftOut
from .wording import WHOLE_FILE, Spot, counted, printable, setting


class Refused(DrmError):
    """A file that cannot be stored.

    Attributes
    ----------
    problems
        Each says where, what, and what to do.
    advice
        Settings to paste into drm.toml, if some may settle the problems.
    """

    def __init__(self, problems: list[str], advice: str = "") -> None:
        super().__init__(problems)
        self.problems, self.advice = problems, advice

    def __str__(self) -> str:
        lead = "If this fits the file, paste it into drm.toml, above any other [[layouts]]:"
        return "\n".join([*self.problems, *([lead, self.advice] if self.advice else [])])


class Remarks:
    """Collects what is said about one file while it is read."""

    def __init__(self, name: str, layout: Layout | None = None) -> None:
        self.name = printable(name)
        self.left_out: list[LeftOut] = []
        self._layout = layout.model_dump(exclude_defaults=True) if layout else {}
        self._advised = False
        self._problems: list[tuple[Spot, str]] = []
        self._count = 0
        self._warnings: dict[str, Spot] = {}
        self._understood: dict[str, dict[str, None]] = {}

    def _line(self, spot: Spot, text: str) -> str:
        return printable(f"{', '.join(filter(None, (self.name, str(spot))))}: {text}")

    def problem(self, spot: Spot, text: str) -> None:
        self.problems([(spot, text)], 1)

    def problems(self, found: Iterable[tuple[Spot, str]], count: int) -> None:
        """Note `count` problems of one kind. Only those that can be listed are spelt out."""
        self._problems.extend(islice(found, limits.PROBLEMS))
        self._count += count

    def advise(self, **keys: Any) -> None:
        """Add keys to the layout that a refusal offers. It keeps what was declared already."""
        if "wide" in keys and "proof" in self._layout:
            return  # a layout cannot have both
        self._advised = True
        for key, value in keys.items():
            if isinstance(value, dict):
                value = self._layout.get(key, {}) | value
            elif key in ("fill_down", "skip_columns"):
                value = [*dict.fromkeys([*self._layout.get(key, ()), *value])]
            self._layout[key] = value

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
        layout = {"match": "", **self._layout} | {"match": self.name}
        advice = ["[[layouts]]", *(setting(*pair) for pair in layout.items())]
        return Refused(lines, "\n".join(advice) if self._advised else "")

    def first_problem(self) -> tuple[Spot, str] | None:
        return self._problems[0] if self._problems else None

    def warn(self, spot: Spot, text: str) -> None:
        self._warnings[self._line(spot, text)] = spot

    def drop_warnings(self, sheet: str | None, rows: set[int]) -> None:
        """Take back what was said of rows that are then skipped with their table."""
        told = self._warnings.items()
        self._warnings = {text: at for text, at in told if at.sheet != sheet or at.row not in rows}

    def warnings(self) -> list[str]:
        lines = [*islice(self._warnings, limits.PROBLEMS)]
        if more := len(self._warnings) - len(lines):
            lines.append(self._line(WHOLE_FILE, f"and {counted(more, 'more warning')}."))
        return lines

    def understand(self, label: str, text: str) -> None:
        self._understood.setdefault(label, {})[printable(text)] = None

    def understood(self) -> dict[str, str]:
        return {label: "; ".join(texts) for label, texts in self._understood.items()}
