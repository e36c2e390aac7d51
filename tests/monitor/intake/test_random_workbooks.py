"""Random edits of one workbook end with exactly the right boards, or with a refusal.

The test keeps its own account of which boards were tested. TEST_WORKBOOKS=1000 runs more.
"""

import itertools
import os
import random
from datetime import date, timedelta

import pytest

from tests.monitor.intake.support import counted, doubts, expected, save

WORKBOOKS = int(os.environ.get("TEST_WORKBOOKS", "6"))
LABELS = [(), ("lot",), ("date",), ("specimen",), ("specimen", "lot", "date"), ("lot", "date")]
MINIMUM = 20


class Workbook:
    """A mill's simulated workbook: the rows in the file, and those that have rolled out of it."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.labels = LABELS[seed % len(LABELS)]
        self.digits = self.random.choice([0, 1, 1, 2])
        self.mills = self.random.choice(["A", "AB"])
        self.rows, self.rolled_out, self.deleted_weak = [], [], False
        self.days, self.ids = itertools.count(), itertools.count(101)
        for _ in range(4):
            self.append()

    def strength(self):
        return max(5.0, round(self.random.weibullvariate(44, 4.5), self.digits))

    def append(self):
        day = next(self.days)
        tested = date(2024, 11, 1) + timedelta(days=9 * day)
        for _ in range(self.random.randint(6, 14)):
            labels = {"specimen": f"B{next(self.ids)}", "lot": f"L{day}", "date": str(tested)}
            row = {name: labels[name] for name in self.labels}
            row |= {} if "date" in row else {"year": tested.year}
            self.rows.append(row | {"mill": self.random.choice(self.mills), "mor": self.strength()})

    def edit(self):
        at = self.random.randrange(len(self.rows))
        edits = {"mor": self.strength(), "mill": "C", "lot": "L99", "date": "2024-10-09"}
        field = self.random.choice([name for name in edits if name in self.rows[at]])
        self.rows[at] = self.rows[at] | {field: edits[field]}

    def delete(self):
        """Delete a row, but not one that is like the first, which would be taken as rolled out."""
        at = self.random.randrange(1, len(self.rows))
        if self.rows[at] != self.rows[0]:
            self.deleted_weak = self.rows.pop(at)["mor"] < MINIMUM

    def sort(self):
        field = self.random.choice([None, *self.rows[0]])
        if field:
            self.rows.sort(key=lambda row: row[field], reverse=self.random.random() < 0.5)
        else:
            self.random.shuffle(self.rows)

    def cut(self):
        cut = self.random.randint(2, len(self.rows) // 3 + 1) if len(self.rows) > 25 else 0
        self.rolled_out += self.rows[:cut]
        del self.rows[:cut]

    def clear(self):
        self.rolled_out += self.rows
        self.rows = []
        for _ in range(3):
            self.append()

    def roll(self):
        self.cut()
        self.append()

    def edit_and_append(self):
        self.edit()
        self.append()

    def append_and_sort(self):
        self.append()
        self.sort()

    def change(self):
        steps = [self.append, self.edit, self.delete, self.sort, self.cut, self.clear, self.roll]
        step = self.random.choice([*steps, self.edit_and_append, self.append_and_sort])
        self.deleted_weak = False
        step()
        return step.__name__


@pytest.mark.parametrize("seed", range(WORKBOOKS))
def test_exactly_the_tested_boards_count_after_every_save(workspace, seed):
    workbook, steps = Workbook(seed), []
    save(workspace, workbook.rows)
    for _ in range(12):
        before = counted(workspace, *workbook.labels)
        steps.append(workbook.change())
        receipt = save(workspace, workbook.rows)
        if receipt and receipt.status == "refused":
            assert receipt.code == "ambiguous-version", (steps, receipt.text)
            assert not {"date", "specimen"} & {*workbook.labels}, (steps, receipt.text)
            assert counted(workspace, *workbook.labels) == before
            return
        tested = expected(workbook.rolled_out + workbook.rows, *workbook.labels)
        assert counted(workspace, *workbook.labels) == tested, steps
        names = {name for _, name, *_ in doubts(workspace)}
        assert "repeated values" not in names, steps
        if workbook.deleted_weak:
            assert "favourable correction" in names, steps
