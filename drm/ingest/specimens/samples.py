"""Group the rows of all of a file's tables into samples, counting each board once."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from drm.domain.boards.values import comparable, same_values
from drm.domain.doubts import Affected
from drm.domain.specimens import Specimens

from ..account import LeftOut
from ..cells.names import NAME_FIELDS, Speller, loose_keys
from ..grid import Codes, Labels, Mask, Values, as_texts, combined, distinct
from ..layout.titles import title_year
from ..layout.vocabulary import VALUE, is_neutral, names_lots, resembles
from ..problems import Remarks
from ..reading import SampleRows
from ..wording import WHOLE_FILE, Spot, quoted_list
from .grouping import STRICT_SIGNIFICANCE, SUSPECTED_SIGNIFICANCE, anova_p_value
from .values import Measured

_GRADE = re.compile(r"\b(?:[CDT]\d\d|SS|No\.? ?\d|\d+ ?x ?\d+|grade)\b", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class TableValues:
    """The parsed values and labels of one table, for those of its rows that have a value."""

    sheet: str | None
    header_row: int | None
    rows: NDArray[np.int64]
    years: NDArray[np.int64]
    labels: dict[str, Labels]  # names, lots, ids, titles, "date", and "day" as it is written
    values: dict[str, Measured]
    measures: dict[str, Values]
    headings: dict[str, str]
    titles_head_tables: bool


def make_samples(
    parts: Sequence[TableValues], speller: Speller, remarks: Remarks
) -> list[SampleRows]:
    """Group the rows of a file's tables by product, property, place and year."""
    _refuse_unlike(parts, remarks)
    return [*_FileRows(parts, speller, remarks).samples()]


def _refuse_unlike(parts: Sequence[TableValues], remarks: Remarks) -> None:
    """Refuse a file in which some tables name their mill, region or product and others do not."""
    for field in NAME_FIELDS:
        having = next((part for part in parts if field in part.labels), None)
        for part in parts:
            if having and field not in part.labels:
                remarks.problem(
                    "unlike-tables",
                    Spot(part.sheet, part.header_row),
                    field=field,
                    other=Spot(having.sheet, having.header_row),
                    or_skip=", or skip the sheet" if part.sheet != having.sheet else "",
                )
                if part.sheet != having.sheet:
                    remarks.advise(skip_sheets=[part.sheet])
    remarks.refuse_if_problems()


def _firsts(codes: Codes) -> Codes:
    """Return the index of the first occurrence of each code.

    The codes must be numbered in order of first appearance, as in [0, 0, 1, 0, 2].
    """
    return np.flatnonzero(np.diff(np.maximum.accumulate(codes), prepend=-1))


def _groups(positions: Codes, codes: Codes) -> list[Codes]:
    """Split row indices into one array for each code."""
    order = positions[np.argsort(codes[positions], kind="stable")]
    return np.split(order, np.flatnonzero(np.diff(codes[order])) + 1) if len(order) else []


class _FileRows:
    """The rows of all of a file's tables, concatenated."""

    def __init__(self, parts: Sequence[TableValues], speller: Speller, remarks: Remarks) -> None:
        self.parts, self.speller, self.remarks = parts, speller, remarks
        self.rows = np.concatenate([part.rows for part in parts])
        self.tables = np.repeat(np.arange(len(parts), dtype=np.int32), [len(p.rows) for p in parts])
        self.years = np.concatenate([part.years for part in parts])
        self.names = [self._labels(field) for field in NAME_FIELDS]
        self.places = combined(self.years, *(names.codes for names in self.names if names))
        self.lots, self.ids = self._labels("lot"), self._labels("specimen")
        self.titles = self._labels("title")
        self.sheets = Labels.joined([Labels.alike(part.sheet, len(part.rows)) for part in parts])
        if self.lots:
            codes, texts = self.lots
            alike = distinct(as_texts(loose_keys(texts[:-1].tolist())))[0]
            self.lots = Labels(np.append(alike, -1)[codes], texts[np.append(_firsts(alike), -1)])

    def _labels(self, field: str) -> Labels | None:
        if not any(field in part.labels for part in self.parts):
            return None
        return Labels.joined(
            [part.labels.get(field) or Labels.alike(None, len(part.rows)) for part in self.parts]
        )

    def _joined(self, columns: Sequence[NDArray[Any] | None], lacking: object) -> NDArray[Any]:
        pairs = zip(columns, self.parts, strict=True)
        return np.concatenate([np.full(len(p.rows), lacking) if c is None else c for c, p in pairs])

    def _spot(self, position: int, field: str | None = None) -> Spot:
        part = self.parts[self.tables[position]]
        return Spot(part.sheet, int(self.rows[position]), part.headings.get(field or ""))

    def samples(self) -> Iterator[SampleRows]:
        """Yield each sample, after checking it for repeated ids, copied tables and mixed sheets."""
        sheets = self.sheets if self.parts[0].sheet is not None else None
        dates = self._labels("date")
        measures = {
            name: self._joined([part.measures.get(name) for part in self.parts], np.nan)
            for name in {name for part in self.parts for name in part.measures}
        }
        for name in dict.fromkeys(name for part in self.parts for name in part.values):
            by_table = [part.values.get(name) for part in self.parts]
            values = self._joined([measured and measured.values for measured in by_table], np.nan)
            censored = self._joined(
                [measured and measured.censored for measured in by_table], False
            )
            positions: Codes = np.flatnonzero(~np.isnan(values))
            if self.titles and len(self.titles.texts) > 2:
                self._refuse_other_titles(self.titles, positions)
            positions = self._without_repeats(name, values, censored, positions)
            for group in _groups(positions, self.places):
                if len(self.parts) > 1:
                    self._refuse_copies(name, values, group)
                self._check_origins(name, values, group)
                yield SampleRows(
                    *self._sample(name, group[0]),
                    Specimens(
                        value=values[group],
                        file_row=self.rows[group],
                        sheet=sheets.at(group) if sheets else None,
                        lot=self.lots.at(group) if self.lots else None,
                        specimen=self.ids.at(group) if self.ids else None,
                        date=dates.at(group) if dates else None,
                        censored=censored[group] if censored[group].any() else None,
                        **{key: column[group] for key, column in measures.items()},
                    ),
                )

    def _without_repeats(
        self, name: str, values: Values, censored: Mask, positions: Codes
    ) -> Codes:
        """Return the row indices in `positions`, without the rows that repeat an earlier board.

        A row repeats a board if it has the same sample, lot, id and value. If only the value
        differs, the file is refused.
        """
        ids = self.ids
        if ids is None or len(ids.texts) > len(ids.codes):
            return positions
        named = positions[ids.codes[positions] >= 0]
        if not len(named):
            return positions
        lots = [self.lots.codes[named]] if self.lots else []
        boards = combined(self.places[named], ids.codes[named], *lots)
        if boards.max() + 1 == len(boards):
            return positions
        restarts = self._restarts(values, named, boards)
        boards = combined(boards, np.where(restarts, self.tables[named], -1))
        if (days := self._labels("day")) is not None:
            boards = self._split_by_day(values[named], named, boards, days.codes[named])
        first = named[_firsts(boards)][boards]
        differ = np.flatnonzero(
            (comparable(values[named]) != comparable(values[first]))
            | (censored[named] != censored[first])
        )

        def shown(index: int) -> str:
            return f"{'>' if censored[index] else ''}{values[index]:.15g}"

        def conflict(index: int, earlier: int) -> tuple[Spot, dict[str, object]]:
            return self._spot(index, "specimen"), {
                "id": ids.at(index),
                "property": name,
                "value": shown(index),
                "other_value": shown(earlier),
                "other": self._spot(earlier),
            }

        conflicts = map(conflict, named[differ], first[differ])
        self.remarks.problems("repeated-id", conflicts, len(differ))
        repeats = named[named != first]
        for group in _groups(repeats, self.tables):
            part, rows = self.parts[self.tables[group[0]]], (*self.rows[group].tolist(),)
            heading = part.headings.get(name) or part.headings[VALUE]
            reason = "the specimen id and value came before"
            self.remarks.left_out.append(entry := LeftOut(reason, part.sheet, heading, rows))
            self.remarks.warn("repeated ids", Spot(part.sheet), f"{entry}.")
        return np.setdiff1d(positions, repeats, assume_unique=True)

    def _split_by_day(self, values: Values, named: Codes, boards: Codes, days: Codes) -> Codes:
        """Give separate codes to boards that share an id only because the ids restart each day.

        `boards` has a code for each row, which is equal for rows taken to be the same board. The
        result is a corrected copy of those codes.

        A sample's ids are assumed to restart each day if most ids that recur on another day have a
        different value on that day. A single recurring id is more likely a corrected value, so it
        is enough evidence only if it is the sample's first id.
        """
        first = _firsts(boards)[boards]
        is_back = (days != days[first]) & (days >= 0) & (days[first] >= 0)
        restarts = np.zeros(len(named), bool)
        for group in _groups(np.arange(len(named)), self.places[named]) if is_back.any() else ():
            again = group[is_back[group]]
            is_pattern = len(again) > 1 or (len(again) == 1 and first[again[0]] == group[0])
            if is_pattern and np.mean(values[again] == values[first[again]]) < 0.5:
                restarts[group] = True
                self.remarks.understand("specimen ids", "start again each day")
        return combined(boards, np.where(restarts, days, -1))

    def _restarts(self, values: NDArray[np.float64], named: Codes, boards: Codes) -> Mask:
        """Mark the rows of the samples whose specimen ids start again in each table.

        Equal ids in different tables are then different boards. This is assumed if the tables begin
        with the same id, and most of the ids that they share have different values.
        """
        restarts = np.zeros(len(named), bool)
        first = named[_firsts(boards)][boards]
        shared = self.tables[named] != self.tables[first]
        for group in _groups(np.arange(len(named)), self.places[named]):
            again = group[shared[group]]
            if len(again) < 2 or np.mean(values[named[again]] == values[first[again]]) >= 0.5:
                continue
            starts = group[np.unique(self.tables[named[group]], return_index=True)[1]]
            starts_again = starts[np.isin(self.tables[named[starts]], self.tables[named[again]])]
            if shared[starts_again].all() and np.isin(first[starts_again], named[starts]).all():
                restarts[group] = True
                self.remarks.warn(
                    "repeated ids",
                    self._spot(named[again[0]], "specimen"),
                    "the specimen ids start again here, so these were read as other boards.",
                )
        return restarts

    def _refuse_copies(self, name: str, values: NDArray[np.float64], group: Codes) -> None:
        """Refuse a table whose values in one sample are a copy of another table's."""
        seen: dict[int, list[tuple[int, NDArray[np.float64]]]] = defaultdict(list)
        for piece in _groups(group, self.tables):
            piece_values, alike = values[piece], seen[len(piece)]
            earlier = next(
                (index for index, other in alike if same_values(piece_values, other)), None
            )
            alike.append((piece[0], piece_values))
            if earlier is not None and len(np.unique(piece_values)) > 2:
                spot, other = self._spot(piece[0]), self._spot(earlier)
                self.remarks.problem("copied-table", spot, property=name, other=other)
                if (sheet := self.sheets.at(piece[0])) != self.sheets.at(earlier):
                    self.remarks.advise(skip_sheets=[sheet])

    def _likely_field(self, names: Sequence[str], usual: str) -> str:
        """Guess which field some titles or sheet names give, for the advice in a message.

        Returns a field that the file lacks, such as "mill" or "lot", or the word "nothing" if no
        field fits. `usual` is the field to prefer if the names give no hint.
        """
        lacking = [f for f, names in zip(NAME_FIELDS, self.names, strict=True) if not names]
        usual = "product" if any(map(_GRADE.search, names)) else usual
        if all(names_lots(name) or is_neutral(name) for name in names):
            return "nothing" if self.lots else "lot"
        named = [
            f for f in lacking if any(resembles(n, f) or self.speller.is_name(f, n) for n in names)
        ]
        return [*named, *(f for f in (usual, "product", "mill") if f in lacking), "nothing"][0]

    def _refuse_other_titles(self, titles: Labels, positions: Codes) -> None:
        """Refuse the file if differently titled tables on one sheet would merge into one sample."""
        heading = np.array([part.titles_head_tables for part in self.parts])[self.tables]
        titled = positions[heading[positions] & (titles.codes[positions] >= 0)]
        for group in _groups(titled, combined(self.places, self.sheets.codes)):
            if len(names := [*dict.fromkeys(titles.at(group))]) > 1:
                field = self._likely_field(names, "product")
                self.remarks.advise(title="year" if any(map(title_year, names)) else field)
                second = group[(titles.at(group) == names[1]).argmax()]
                raise self.remarks.refusal("unclear-titles", self._spot(second), titles=names)

    def _check_origins(self, name: str, values: Values, group: Codes) -> None:
        """Warn if one sample's boards come from several sheets, or from under several titles.

        The warning is a doubt if the values differ significantly between those sheets or titles.
        Names that are only numbers or dates, such as "March", are taken to suggest lots and not
        different populations.
        """
        for key, labels in (("sheet", self.sheets), ("title", self.titles)):
            if labels is None or np.ptp(codes := labels.codes[group]) == 0:
                continue
            names = [text for text in dict.fromkeys(labels.at(group)) if text]
            field = self._likely_field(names, "mill" if key == "sheet" else "product")
            are_neutral = all(map(is_neutral, names))
            if are_neutral and self.lots:
                continue
            lots = self.lots.codes[group] if self.lots else None
            p_value = anova_p_value(values[group], np.zeros(len(group), int), codes, lots=lots)
            differ = p_value < (STRICT_SIGNIFICANCE if are_neutral else SUSPECTED_SIGNIFICANCE)
            doubt = "ignored lots" if field == "lot" else "two populations"
            if differ or (key == "sheet" and not are_neutral):
                layout = {key: field} if field != "nothing" else None
                self.remarks.warn(
                    doubt if differ else "joined sheets",
                    WHOLE_FILE,
                    f"the {key}s {quoted_list(names)} add to the same sample"
                    + (f", though their {name} values differ." if differ else "."),
                    f'If each names a {field} (it can also be "product", "mill", "region" or "lot")'
                    if layout
                    else "If they belong together",
                    layout=layout or {"accept": [doubt]},
                    otherwise={"accept": [doubt]} if layout and differ else None,
                    samples=[Affected(*self._sample(name, group[0]))],
                )
            if differ:
                return

    def _sample(self, name: str, index: int) -> tuple[str | None, str, str | None, str | None, int]:
        """The product, property, region, mill and year of a row."""
        product, region, mill = (names and names.at(index) for names in self.names)
        return product, name, region, mill, int(self.years[index])
