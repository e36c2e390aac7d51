"""From a file's rows to its samples, with each board counted once."""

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
from .grouping import SUSPECTED, UNSUSPECTED, chance_of_difference
from .values import Measured

_GRADE = re.compile(r"\b(?:[CDT]\d\d|SS|No\.? ?\d|\d+ ?x ?\d+|grade)\b", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class Part:
    """The rows of one table that have a value."""

    sheet: str | None
    header_row: int | None
    rows: NDArray[np.int64]
    years: NDArray[np.int64]
    labels: dict[str, Labels]  # names, lots, ids, titles, "date", and "day" as it is written
    values: dict[str, Measured]
    measures: dict[str, Values]
    headings: dict[str, str]
    titles_head_tables: bool


def make_samples(parts: Sequence[Part], speller: Speller, remarks: Remarks) -> list[SampleRows]:
    """The samples of a file's tables."""
    _refuse_unlike(parts, remarks)
    return [*_Rows(parts, speller, remarks).samples()]


def _refuse_unlike(parts: Sequence[Part], remarks: Remarks) -> None:
    """Refuse a table without mills among tables with them: no mill's sample would have it."""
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
    """For codes in order of appearance, where each first appears."""
    return np.flatnonzero(np.diff(np.maximum.accumulate(codes), prepend=-1))


def _groups(positions: Codes, codes: Codes) -> list[Codes]:
    order = positions[np.argsort(codes[positions], kind="stable")]
    return np.split(order, np.flatnonzero(np.diff(codes[order])) + 1) if len(order) else []


class _Rows:
    """The rows of all tables of a file, end to end."""

    def __init__(self, parts: Sequence[Part], speller: Speller, remarks: Remarks) -> None:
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
        sheets = self.sheets if self.parts[0].sheet is not None else None
        dates = self._labels("date")
        measures = {
            name: self._joined([part.measures.get(name) for part in self.parts], np.nan)
            for name in {name for part in self.parts for name in part.measures}
        }
        for name in dict.fromkeys(name for part in self.parts for name in part.values):
            found = [part.values.get(name) for part in self.parts]
            values = self._joined([each and each.values for each in found], np.nan)
            censored = self._joined([each and each.censored for each in found], False)
            positions: Codes = np.flatnonzero(~np.isnan(values))
            if self.titles and len(self.titles.texts) > 2:
                self._refuse_other_titles(self.titles, positions)
            positions = self._once(name, values, censored, positions)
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

    def _once(self, name: str, values: Values, censored: Mask, positions: Codes) -> Codes:
        """The positions without those that repeat a board: the same id in one sample and lot."""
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

        def shown(at: int) -> str:
            return f"{'>' if censored[at] else ''}{values[at]:.15g}"

        def conflict(at: int, earlier: int) -> tuple[Spot, dict[str, object]]:
            return self._spot(at, "specimen"), {
                "id": ids.at(at),
                "property": name,
                "value": shown(at),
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
        """The codes of the boards, where an id on another day is another board if ids restart.

        They restart in a sample if the ids that come back on another day mostly have other values,
        and are several or the first. A single id that comes back is likelier a correction.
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
        """The rows of samples in which tables number their own boards, each from the start.

        Such tables begin with the same id, and most ids that they share have different values.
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
        """Where several tables give one sample, refuse one that is a copy of another."""
        seen: dict[int, list[tuple[int, NDArray[np.float64]]]] = defaultdict(list)
        for piece in _groups(group, self.tables):
            own, alike = values[piece], seen[len(piece)]
            earlier = next((at for at, other in alike if same_values(own, other)), None)
            alike.append((piece[0], own))
            if earlier is not None and len(np.unique(own)) > 2:
                spot, other = self._spot(piece[0]), self._spot(earlier)
                self.remarks.problem("copied-table", spot, property=name, other=other)
                if (sheet := self.sheets.at(piece[0])) != self.sheets.at(earlier):
                    self.remarks.advise(skip_sheets=[sheet])

    def _likely_field(self, names: Sequence[str], usual: str) -> str:
        """What some titles or names of sheets give, which no column does."""
        lacking = [f for f, names in zip(NAME_FIELDS, self.names, strict=True) if not names]
        usual = "product" if any(map(_GRADE.search, names)) else usual
        if all(names_lots(name) or is_neutral(name) for name in names):
            return "nothing" if self.lots else "lot"
        named = [
            f for f in lacking if any(resembles(n, f) or self.speller.is_name(f, n) for n in names)
        ]
        return [*named, *(f for f in (usual, "product", "mill") if f in lacking), "nothing"][0]

    def _refuse_other_titles(self, titles: Labels, positions: Codes) -> None:
        """Refuse tables of one sheet that have different titles, and would be one sample."""
        heading = np.array([part.titles_head_tables for part in self.parts])[self.tables]
        titled = positions[heading[positions] & (titles.codes[positions] >= 0)]
        for group in _groups(titled, combined(self.places, self.sheets.codes)):
            if len(names := [*dict.fromkeys(titles.at(group))]) > 1:
                field = self._likely_field(names, "product")
                self.remarks.advise(title="year" if any(map(title_year, names)) else field)
                second = group[(titles.at(group) == names[1]).argmax()]
                raise self.remarks.refusal("unclear-titles", self._spot(second), titles=names)

    def _check_origins(self, name: str, values: Values, group: Codes) -> None:
        """Report a sample that comes from several sheets, or from under different titles.

        That is a doubt if their values differ. Where they only count or date the rows, as
        "March" does, they are lots rather than populations.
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
            chance = chance_of_difference(
                values[group], np.zeros(len(group), int), codes, lots=lots
            )
            differ = chance < (UNSUSPECTED if are_neutral else SUSPECTED)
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

    def _sample(self, name: str, at: int) -> tuple[str | None, str, str | None, str | None, int]:
        """The product, property, region, mill and year of a row."""
        product, region, mill = (names and names.at(at) for names in self.names)
        return product, name, region, mill, int(self.years[at])
