"""Collect what the reader has to say about a file: problems, warnings and decisions."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import islice
from typing import Any, Literal, NamedTuple

from drm.domain.doubts import Affected, FileWarning
from drm.domain.text import count
from drm.settings.files import Layout, amended

from . import limits
from .account import LeftOut
from .concerns import SampleFinder, SheetRows, summed
from .decisions import Decision, Decisions, TableDecisions
from .reading import SampleRows
from .refusals import Problem, Refused, problem
from .wording import WHOLE_FILE, Spot, layout_lines, located, one_line, quoted_list, setting

_DATE_IN_NAME = re.compile(r"(?<!\d)(?:19|20)\d\d(?:[-_.]?\d\d){0,2}(?!\d)")

Question = Literal["unit", "decimal_mark", "date_order"]


class _PendingWarning(NamedTuple):
    """A warning for which the affected samples are not known yet.

    It keeps the rows that it is about. Their samples are looked up once the whole file is read.
    """

    warning: FileWarning
    spot: Spot
    rows: list[SheetRows]
    advised_role: str | None  # the key of [columns] under which its advice names its column


class Remarks:
    """Collects the problems, warnings and decisions of one file while it is read.

    Attributes
    ----------
    left_out
        The numbers in columns of values that were not taken, with the reasons.
    tables
        The decisions made so far about each table's header and columns.
    """

    def __init__(
        self, name: str, layout: Layout | None = None, declared_columns: Collection[str] = ()
    ) -> None:
        """Start an empty collection for the file called `name`.

        `declared_columns` are the roles, such as "mor" or "lot", for which the settings already
        name a column of this file.
        """
        self.name = one_line(name)
        self.left_out: list[LeftOut] = []
        self.tables: list[TableDecisions] = []
        self._has_proof = bool(layout and layout.proof)
        self._declared_columns = declared_columns
        self._advice: dict[str, Any] = {}
        self._problems: list[Problem] = []
        self._problem_count = 0
        self._warnings: dict[str, _PendingWarning] = {}
        self._understood: dict[str, dict[str, None]] = {}
        self._answers: dict[tuple[str | None, str | None], dict[str, Any]] = defaultdict(dict)

    def problem(self, code: str, spot: Spot = WHOLE_FILE, /, **facts: object) -> None:
        """Note a reason to refuse the file, and read on so that all reasons are listed at once."""
        self.problems(code, [(spot, facts)], 1)

    def problems(
        self, code: str, cases: Iterable[tuple[Spot, Mapping[str, object]]], total: int
    ) -> None:
        """Note `total` problems that have the same refusal code.

        Each of `cases` gives one problem's location and the facts for its message. Only the first
        few get a message, and the rest are just counted.
        """
        for spot, facts in islice(cases, limits.PROBLEMS):
            self._problems.append(problem(code, self.name, spot, **facts))
        self._problem_count += total

    def advise(self, **keys: Any) -> None:
        """Add settings to the layout that the user is advised to paste if the file is refused."""
        if "wide" in keys and self._has_proof:
            return  # a layout cannot have both
        self._advice = amended(self._advice, keys)

    def refusal(self, code: str, spot: Spot = WHOLE_FILE, /, **facts: object) -> Refused:
        """Note a problem that stops the reading, and return the `Refused` error to raise.

        The error also lists the problems that were noted earlier.
        """
        self.problem(code, spot, **facts)
        return self._error()

    def refuse_if_problems(self) -> None:
        if self._problem_count:
            raise self._error()

    def _error(self) -> Refused:
        self._problems.sort(key=lambda noted: (noted.spot.sheet or "", noted.spot.row or 0))
        lines: list[Problem | str] = [*dict.fromkeys(self._problems[: limits.PROBLEMS])]
        if (more := self._problem_count - limits.PROBLEMS) > 0:
            lines.append(located(self.name, WHOLE_FILE, f"and {count(more, 'more problem')}."))
        error = Refused(lines).advising(self.name, self._advice)
        error.decisions = self.decisions()
        return error

    def first_problem(self) -> Problem | None:
        return self._problems[0] if self._problems else None

    def warn(
        self,
        name: str,
        spot: Spot,
        text: str,
        advice: str = "",
        *,
        layout: Mapping[str, Any] | None = None,
        otherwise: Mapping[str, Any] | None = None,
        every_year: bool = False,
        rows: SheetRows | None = None,
        samples: Iterable[Affected] = (),
    ) -> None:
        """Note a warning about the file. It is a doubt if `name` is listed in `domain/doubts.py`.

        Parameters
        ----------
        name
            The kind of warning, such as "hidden rows".
        spot, text
            The location in the file, and a description of what was found there.
        advice
            What the user can do about the warning. If `layout` is given, this is only the
            condition, such as "If these are lots", and the rest of the sentence is added.
        layout
            The layout settings that would stop the warning. They are printed as lines to paste.
        otherwise
            The setting to paste instead, if the condition in `advice` does not hold.
        every_year
            Whether the advised layout should also match files whose names differ only in their
            date.
        rows, samples
            The rows or samples that the warning affects. If neither is given, it affects every
            sample on the sheet of `spot`.
        """
        advice, text = one_line(advice), located(self.name, spot, text)
        if layout:
            advice += self._lines_to_paste(layout, otherwise or {}, every_year)
        warning = FileWarning(name, text, advice, (*samples,))
        about = [rows] if rows else [] if warning.affects else [SheetRows(spot.sheet, ())]
        if earlier := self._warnings.get(text):
            warning = replace(warning, affects=earlier.warning.affects + warning.affects)
            about = earlier.rows + about
        advised_role = next(iter((layout or {}).get("columns", ())), None)
        self._warnings[text] = _PendingWarning(warning, spot, about, advised_role)

    def _lines_to_paste(
        self, layout: Mapping[str, Any], otherwise: Mapping[str, Any], every_year: bool
    ) -> str:
        """Return the end of a warning's advice: the layout to paste, and its alternative."""
        overrides = any(key in self._declared_columns for key in layout.get("columns", ()))
        match = _DATE_IN_NAME.sub("*", self.name) if every_year and not overrides else self.name
        reread = "" if layout.keys() == {"accept"} else " and run `drm reread`"
        lines = [
            f", paste these lines at the end of drm.toml{reread}:",
            layout_lines(**{"match": match, **layout}),
            *(f"# If not, replace the line above with: {setting(*k)}" for k in otherwise.items()),
        ]
        return "\n".join(lines)

    def drop_warnings(self, sheet: str | None, rows: set[int]) -> None:
        """Discard the warnings about these rows, because their table has since been skipped."""
        self._warnings = {
            text: pending
            for text, pending in self._warnings.items()
            if pending.spot.sheet != sheet or pending.spot.row not in rows
        }

    def warnings(self, samples: Sequence[SampleRows]) -> list[FileWarning]:
        """Return the file's warnings, each with the samples that it affects filled in.

        At most `limits.PROBLEMS` warnings of the same name are returned. If there are more, the
        last one returned stands for the rest: its text says how many were omitted, and it also
        lists the samples that the omitted warnings affect.
        """
        finder, by_name = SampleFinder(samples), defaultdict(list)
        for pending in self._without_rival_advice():
            by_name[pending.warning.name].append(pending)
        warnings = []
        for alike in by_name.values():
            listed, rest = alike[: limits.PROBLEMS - 1], alike[limits.PROBLEMS - 1 :]
            for group in filter(None, [*([pending] for pending in listed), rest]):
                affects = [sample for pending in group for sample in pending.warning.affects]
                for rows in (rows for pending in group for rows in pending.rows):
                    affects += finder.holding(rows)
                first, more = group[0].warning, f" And {len(group) - 1:,} more like this."
                text = first.text + (more if len(group) > 1 else "")
                warnings.append(replace(first, text=text, affects=summed(affects)))
        return warnings

    def _without_rival_advice(self) -> Iterable[_PendingWarning]:
        """Yield the warnings, rewriting any advice that conflicts with another warning's advice.

        Two warnings conflict if they suggest different columns for the same role. If the user
        pasted both suggestions into drm.toml, the last would silently win. So the new advice lists
        the candidate columns and points to `drm setup`.
        """
        candidates: dict[tuple[str | None, str], dict[str, None]] = defaultdict(dict)
        for _, spot, _, role in self._warnings.values():
            if role and spot.column:
                candidates[spot.sheet, role][spot.column] = None
        for pending in self._warnings.values():
            role = pending.advised_role or ""
            if len(rivals := candidates.get((pending.spot.sheet, role), ())) > 1:
                advice = (
                    f"The columns {quoted_list(rivals)} could each give the {role}. Run "
                    "`drm setup FILE` to say what they hold, and then `drm reread`."
                )
                yield pending._replace(warning=replace(pending.warning, advice=advice))
            else:
                yield pending

    def decide(self, spot: Spot, question: Question, decision: Decision) -> None:
        """Record the decision on a column's unit, decimal mark or date order.

        A later decision replaces an earlier one for the same column, unless the earlier one is
        open.
        """
        answers = self._answers[spot.sheet, one_line((spot.column or "")[:200])]
        if question not in answers or answers[question].source != "open":
            answers[question] = decision

    def decisions(self) -> Decisions:
        """Return the file's record of decisions: `tables`, plus what `decide` has recorded."""
        tables = []
        for table in self.tables:
            columns = (
                replace(column, **self._answers.get((table.sheet, column.heading), {}))
                for column in table.columns
            )
            tables.append(replace(table, columns=tuple(columns)))
        return Decisions(tuple(tables))

    def understand(self, label: str, text: str) -> None:
        """Add a text to what a dry run prints under a label, such as "delimiter"."""
        self._understood.setdefault(label, {})[one_line(text)] = None

    def understood(self) -> dict[str, str]:
        return {label: "; ".join(texts) for label, texts in self._understood.items()}
