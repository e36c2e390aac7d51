"""From a file's rows to its samples, with each board counted once."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from drm.domain.specimens import Specimens

from ..account import LeftOut
from ..cells.names import NAME_FIELDS, Speller, loose_keys
from ..grid import Codes, Labels, Mask, Values, as_texts, combined, distinct
from ..layout.vocabulary import VALUE
from ..problems import Remarks
from ..reading import SampleRows
from ..wording import WHOLE_FILE, Spot, counted, listed, quoted
from .values import Measured


@dataclass(frozen=True, eq=False)
class Part:
    """The rows of one table that have a value."""

    sheet: str | None
    header_row: int | None
    rows: NDArray[np.int64]
    years: NDArray[np.int64]
    labels: dict[str, Labels]  # names, lots, ids and dates
    values: dict[str, Measured]
    measures: dict[str, Values]
    headings: dict[str, str]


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
                    Spot(part.sheet, part.header_row),
                    f"this table gives no {field}, but the one in "
                    f"{Spot(having.sheet, having.header_row)} does. Add the column"
                    + (", or name the sheet in files.skip_sheets." if part.sheet else "."),
                )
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
        sheets = as_texts(part.sheet for part in self.parts)
        dates = self._labels("date")
        measures = {
            name: self._joined([part.measures.get(name) for part in self.parts], np.nan)
            for name in {name for part in self.parts for name in part.measures}
        }
        for name in dict.fromkeys(name for part in self.parts for name in part.values):
            found = [part.values.get(name) for part in self.parts]
            values = self._joined([each and each.values for each in found], np.nan)
            censored = self._joined([each and each.censored for each in found], False)
            positions = self._once(name, values, censored, np.flatnonzero(~np.isnan(values)))
            for group in _groups(positions, self.places):
                if len(self.parts) > 1:
                    self._check_tables(name, values, group)
                product, region, mill = (names and names.at(group[0]) for names in self.names)
                yield SampleRows(
                    product,
                    name,
                    region,
                    mill and self.speller.mill_in(region, mill),
                    int(self.years[group[0]]),
                    Specimens(
                        value=values[group],
                        file_row=self.rows[group],
                        sheet=None if sheets[0] is None else sheets[self.tables[group]],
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
        first = named[_firsts(boards)][boards]
        differ = np.flatnonzero(
            (values[named] != values[first]) | (censored[named] != censored[first])
        )

        def shown(at: int) -> str:
            return f"{'>' if censored[at] else ''}{values[at]:.15g}"

        def conflict(at: int, earlier: int) -> tuple[Spot, str]:
            return self._spot(at, "specimen"), (
                f"specimen {quoted(ids.at(at))} has {name} {shown(at)} here and "
                f"{shown(earlier)} in {self._spot(earlier)}. Remove one or, if these are no "
                "specimen ids, name the column in files.skip_columns."
            )

        self.remarks.problems(map(conflict, named[differ], first[differ]), len(differ))
        repeats = named[named != first]
        for group in _groups(repeats, self.tables):
            part, rows = self.parts[self.tables[group[0]]], (*self.rows[group].tolist(),)
            heading = part.headings.get(name) or part.headings[VALUE]
            reason = "the specimen id and value came before"
            self.remarks.left_out.append(LeftOut(reason, part.sheet, heading, rows))
        if len(repeats):
            told = f"{counted(len(repeats), f'{name} value')} ({listed(map(self._spot, repeats))})"
            self.remarks.understand("repeated specimens", told)
            self.remarks.warn(
                WHOLE_FILE, f"skipped {told} whose specimen id and value came before."
            )
        return np.setdiff1d(positions, repeats, assume_unique=True)

    def _restarts(self, values: NDArray[np.float64], named: Codes, boards: Codes) -> Mask:
        """The rows of samples in which tables number their own boards, each from the start.

        Such tables begin with the same id, and most ids that they share have different values.
        """
        restarts = np.zeros(len(named), bool)
        if len(self.parts) == 1:
            return restarts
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
                    self._spot(named[again[0]], "specimen"),
                    "the specimen ids start again here, so these were read as other boards.",
                )
        return restarts

    def _check_tables(self, name: str, values: NDArray[np.float64], group: Codes) -> None:
        """Where several tables give one sample, refuse a copy, and warn of different sheets."""
        pieces = _groups(group, self.tables)
        seen: dict[int, list[tuple[int, NDArray[np.float64]]]] = defaultdict(list)
        for piece in pieces if len(pieces) > 1 else ():
            own, alike = np.sort(values[piece]), seen[len(piece)]
            # A copy in another unit is rounded anew.
            earlier = next((at for at, x in alike if np.allclose(own, x, 1e-3, 0)), None)
            alike.append((piece[0], own))
            if earlier is not None and len(np.unique(own)) > 2:
                self.remarks.problem(
                    self._spot(piece[0]),
                    f"repeats the {name} values from {self._spot(earlier)} on. Remove the copy, "
                    "or name its sheet in files.skip_sheets.",
                )
        sheets = dict.fromkeys(self.parts[self.tables[piece[0]]].sheet or "" for piece in pieces)
        if len(sheets) > 1:
            self.remarks.warn(
                WHOLE_FILE,
                f"the sheets {listed(map(quoted, sheets))} add to the same sample. If they are "
                'different mills, set sheet = "mill" under [[layouts]]; likewise "product".',
            )
