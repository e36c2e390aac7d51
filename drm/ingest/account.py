"""Account for every number in a file's columns of values: it is either read, or left out."""

from dataclasses import dataclass

from drm.domain.text import count

from .wording import Spot, rows_listed


@dataclass(frozen=True)
class LeftOut:
    """Numbers in one column of values that were not read as boards, and the reason."""

    reason: str
    sheet: str | None
    column: str
    rows: tuple[int, ...]

    def __str__(self) -> str:
        place = f"{Spot(self.sheet, None, self.column)}, {rows_listed(self.rows)}"
        return f"{count(len(self.rows), 'number')} left out ({place}): {self.reason}"


@dataclass(frozen=True)
class ValueAccount:
    """How many values a file gave, and which of its numbers were left out.

    Attributes
    ----------
    taken
        For each property, how many values were read.
    survivors
        For each property, how many of the values read are survivors' lower bounds.
    left_out
        The numbers that were not read, with their location in the file and the reason.
    """

    taken: dict[str, int]
    survivors: dict[str, int]
    left_out: list[LeftOut]

    def lines(self) -> list[str]:
        """Return the counts and the numbers left out as lines of text, for a dry run."""
        lines = []
        for name, taken in self.taken.items():
            survivors = self.survivors.get(name)
            among = f", including {count(survivors, 'survivor')}" if survivors else ""
            lines.append(f"{count(taken, f'{name} value')} read{among}")
        return lines + ([*map(str, self.left_out)] or ["no number left out"])
