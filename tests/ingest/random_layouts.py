"""Simulated boards, and files that hold them in a random layout."""

import random
from collections import defaultdict
from itertools import groupby, zip_longest
from operator import attrgetter
from statistics import mean, stdev
from typing import NamedTuple

from tests.ingest.forms import WORKBOOKS, delimited

MILLS = ["Alder", "Birch Creek", "Sägewerk Süd", "Max", "007"]
HEADINGS = {
    "id": ["No.", "Specimen", "Label"],
    "year": ["Year", "Jahr", "Test year", "Année"],
    "mill": ["Mill", "Sawmill", "Werk", "Scierie"],
    "lot": ["Lot", "Lot no.", "Bundle"],
    "mor": ["MOR", "Bending strength", "Biegefestigkeit", "MOR", "Peak stress"],
    "mode": ["Test mode"],
    "remark": ["Remarks"],
    "flag": ["Censored", "Broken"],
}
STATISTICS = {
    "mean": mean,
    "sd": stdev,
    "cv": lambda values: 100 * stdev(values) / mean(values),
    "min": min,
    "max": max,
    "n": len,
}
LABELS = [
    ["Mean", "SD", "CoV", "Min", "Max", "Count"],
    ["Mittelwert", "Standardabweichung", "V", "Minimum", "Maximum", "Anzahl"],
    ["x", "s", "v", "min", "max", "n"],
    ["Średnia", "Odchylenie", "Zmienność", "Najmniej", "Najwięcej", "Liczba"],
    [None] * 6,
]
TITLES = [[], [], [["Bending tests"], []], [["Laboratory:", "North"], ["Method", "EN 408"], []]]
SHAPES = ["one table"] * 4 + ["below", "below", "beside", "sheets", "years", "replicates", "bare"]


class Board(NamedTuple):
    mill: str | None
    year: int
    lot: str | None
    value: float
    survived: bool


class RandomFile:
    """A file, the `boards` in it, and the `fixed` fields that it lacks."""

    def __init__(self, seed):
        self.rng = rng = random.Random(seed)
        self.shape = rng.choice(SHAPES)
        self.book = rng.choice([None, None, None, *WORKBOOKS])
        if self.shape == "sheets":
            self.book = rng.choice(WORKBOOKS)
        self.is_tall = self.shape not in ("years", "replicates", "bare")
        self.comma = rng.random() < 0.3
        self.digits = rng.choice([1, 1, 2])
        self.headings = {field: rng.choice(names) for field, names in HEADINGS.items()}
        self.header = rng.choice(["plain", "plain", "unit", "units row", "two rows"])
        self.repeats = {
            "year": rng.choice(["same"] * 4 + ['"', None]),
            "mill": rng.choice(["same"] * 4 + ['"', "do.", None, "-"]),
            "lot": rng.choice(["same", "same", '"', None]),
        }
        self.survivors = self.is_tall and rng.choice([None] * 4 + ["bound", "flag"])
        self.labels = rng.choice(LABELS)
        self.statistics = rng.choice([2, 2, 3, 5, 6])
        self.summary = rng.choice([None, None, "end", "end", "each", "apart"])
        if self.survivors or not self.is_tall:
            self.summary = None
        self.gap = rng.choice([[], [[]]])
        self.split_by = rng.choice(["mill", "year"])
        self.boards = self._boards()
        self.fields = self._fields()
        self.fixed = {"year": "2024"} if self.years == [2024] and "year" not in self.fields else {}
        self.count = self.others = 0  # the rows so far, and the numbers that are no boards
        self.sheets = self._sheets()

    def _boards(self):
        rng, boards = self.rng, []
        self.mills = rng.sample(MILLS, rng.randint(2, 3)) if rng.random() < 0.75 else [None]
        self.years = [2023, 2024] if self.shape == "years" or rng.random() < 0.4 else [2024]
        self.has_lots = self.shape != "years" and rng.random() < 0.5
        for mill in self.mills:
            for year in self.years:
                for _ in range(rng.randint(2, 4)):
                    lot = f"L{len(boards) + 1}" if self.has_lots else None
                    for _ in range(rng.randint(2, 3)):
                        value = round(5 + rng.weibullvariate(40, 4), self.digits)
                        survived = bool(self.survivors) and value > 38
                        boards.append(Board(mill, year, lot, 38.0 if survived else value, survived))
        return boards

    def _fields(self):
        rng, by_sheet = self.rng, self.split_by if self.shape == "sheets" else None
        has = {
            "year": self.shape != "years" and (len(self.years) > 1 or rng.random() < 0.5),
            "mill": self.mills != [None],
            "lot": self.has_lots,
            "mode": self.is_tall and not self.summary and rng.random() < 0.15,
        }
        fields = [field for field in has if has[field] and field != by_sheet]
        rng.shuffle(fields)
        after = ["flag"] * (self.survivors == "flag")
        after += ["remark"] * (self.is_tall and rng.random() < 0.3)
        return ["id"] * (self.is_tall and rng.random() < 0.5) + fields + ["mor", *after]

    def _number(self, value):
        if self.book and not self.comma:
            return round(value, self.digits)
        return f"{value:.{self.digits}f}".replace(".", "," if self.comma else ".")

    def _header(self, value_headings=None):
        at, unit = self.fields.index("mor"), " (MPa)" * (self.header == "unit")
        own = [f"{text}{unit}" for text in value_headings or [self.headings["mor"]]]
        before, after = ([self.headings[f] for f in part] for part in self._around(self.fields))
        if self.header == "two rows":
            return [[*before, "Results", *[None] * (len(own) - 1), *after], [*[None] * at, *own]]
        units = [[*[None] * at, *["MPa"] * len(own)]] * (self.header == "units row")
        return [[*before, *own, *after], *units]

    def _around(self, cells):
        at = self.fields.index("mor")
        return cells[:at], cells[at + 1 :]

    def _row(self, board, above, mode="Bending"):
        self.count += 1
        value = self._number(board.value)
        cells = board._asdict() | {
            "id": self.count,
            "mor": f">{value}" if board.survived and self.survivors == "bound" else value,
            "mode": mode,
            "flag": "yes" if board.survived == (self.headings["flag"] == "Censored") else "no",
            "remark": self.rng.choice([None, None, None, "knot", "average", "min"]),
        }
        if self.comma and isinstance(cells["mor"], str):
            cells["mor"] = cells["mor"].replace(".", ",")
        for field, mark in self.repeats.items():
            if above and mark != "same" and getattr(above, field) == cells[field]:
                cells[field] = mark
        return [cells[field] for field in self.fields]

    def _summary(self, boards):
        values, rows = [board.value for board in boards], []
        for label, statistic in [*zip(self.labels, STATISTICS.values(), strict=True)]:
            row = [label, *[None] * (len(self.fields) - 1)]
            row[self.fields.index("mor")] = self._number(statistic(values))
            rows.append(row)
        self.others += self.statistics
        return rows[: self.statistics]

    def _table(self, boards):
        rows, above = self._header(), None
        for _, group in groupby(boards, attrgetter("mill", "year")):
            for board in (sample := [*group]):
                rows.append(self._row(board, above))
                above = board
            for _ in range(2 * ("mode" in self.fields)):
                tension = above._replace(value=self.rng.uniform(9, 30), survived=False)
                rows.append(self._row(tension, above, "Tension"))
                self.others += 1
            if self.summary == "each":
                rows += self._summary(sample) + self.gap
                above = None
        return rows + (self.gap + self._summary(boards) if self.summary == "end" else [])

    def _wide_table(self):
        """A column for each year, or for each board of a lot."""
        by_year, stem = self.shape == "years", self.headings["mor"]
        rows = self._header([f"{stem} {end}" for end in (self.years if by_year else (1, 2, 3))])
        key, above = attrgetter("mill") if by_year else attrgetter("mill", "year", "lot"), None
        for _, group in groupby(self.boards, key):
            boards = [*group]
            columns = [[b for b in boards if b.year == year] for year in self.years]
            for cells in zip_longest(*(columns if by_year else [boards[at::3] for at in range(3)])):
                before, _ = self._around(self._row(boards[0], above))
                rows.append([*before, *(cell and self._number(cell.value) for cell in cells)])
                above = boards[0]
        return rows

    def _sheets(self):
        title, key = self.rng.choice(TITLES), attrgetter(self.split_by)
        if self.shape == "bare":
            return {"Data": [self._row(board, None) for board in self.boards]}
        if not self.is_tall:
            return {"Data": title + self._wide_table()}
        tables = defaultdict(list)
        for board in self.boards:
            tables[key(board) if self.shape != "one table" else None].append(board)
        tables = {str(name or "Data"): self._table(boards) for name, boards in tables.items()}
        if self.shape == "sheets":
            sheets = {name: title + rows for name, rows in tables.items()}
        elif self.shape == "beside":
            width, lines = len(self.fields) + 1, zip_longest(*tables.values(), fillvalue=[])
            rows = [
                [c for part in line for c in (*part, *[None] * width)[:width]] for line in lines
            ]
            sheets = {"Data": title + [row[:-1] for row in rows]}
        else:
            sheets = {"Data": title + [row for rows in tables.values() for row in rows + self.gap]}
        if self.summary == "apart" and self.labels[0]:
            at = self.fields.index("mor")
            rows = zip(self.labels, self._summary(self.boards), strict=False)
            apart = [["Series", self.headings["mor"]], *([label, row[at]] for label, row in rows)]
            name = "Sheet2" if self.book else "Data"
            sheets[name] = [*sheets.get(name, []), [], *apart]
        return sheets

    def content(self):
        if self.book:
            return self.book(self.sheets)
        width = max(map(len, self.sheets["Data"]))
        rows = [row + [None] * (width - len(row)) for row in self.sheets["Data"]]
        return delimited(rows, ";" if self.comma else self.rng.choice(",;\t")).encode()
