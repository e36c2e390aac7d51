"""Simulated workbooks as a mill keeps them, and a user who answers from a script."""

import re

import numpy as np
import pytest
import xlsxwriter

from drm.setup.dialogue import Dialogue

HEADINGS = ("Tested", "Grade", "Size", "Pack #", "Result", "Operator")
PRODUCTS = {("No.2", "2x4"): 6200, ("SS", "2x6"): 8200}  # the mean strength, in psi


@pytest.fixture
def write_workbook(tmp_path):
    """Write a year of monthly tests, dated 01/03/2025 to 12/03/2025, under a title."""

    def write(name, headings=HEADINGS, products=PRODUCTS, scale=1.0, year=2025, monthly=6):
        random = np.random.default_rng(list(name.encode()))
        path = tmp_path / "documents" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        rows = [
            (
                f"{month:02}/03/{year}",
                grade,
                size,
                f"{grade[0]}{month}-{n // 3}",
                round(value, 1),
                "JB",
            )
            for month in range(1, 13)
            for (grade, size), mean in products.items()
            for n, value in enumerate((scale * mean * random.weibull(6, monthly)).tolist())
        ]
        with xlsxwriter.Workbook(path) as book:
            sheet = book.add_worksheet("QC log")
            sheet.write(0, 0, "Destructive tests")
            for number, row in enumerate([headings, *rows], 2):
                sheet.write_row(number, 0, row)
        return path

    return write


class ScriptedUser(Dialogue):
    """Types the listed answers at the questions that match a pattern, and Enter at all others."""

    def __init__(self, answers):
        self.answers = {
            pattern: [typed] if isinstance(typed, str) else list(typed)
            for pattern, typed in answers.items()
        }
        self.screen, self.questions, self._last_said = [], [], ""

    def say(self, text=""):
        self.screen.append(text)
        self._last_said = text if text.endswith(("?", ":")) else self._last_said

    def show_table(self, headings, rows):
        self.screen += [" ".join(row) for row in (headings, *rows)]

    def read_line(self, prompt):
        question = self._last_said if prompt.startswith("Type a number") else prompt
        self.questions.append(question)
        assert self.questions.count(question) < 8, "\n".join([*self.screen, question])
        for pattern, typed in self.answers.items():
            if typed and re.search(pattern, question):
                if isinstance(answer := typed.pop(0), BaseException):
                    raise answer
                return answer
        return ""

    def was_asked(self, pattern):
        return any(re.search(pattern, question) for question in self.questions)

    @property
    def text(self):
        return "\n".join(self.screen)


@pytest.fixture
def empty(workspace):
    """A workspace's folder before it has settings or an inbox."""
    workspace.config.unlink()
    workspace.inbox.rmdir()
    return workspace


@pytest.fixture
def set_up(workspace):
    """Run the setup of a file with these answers, all of which must be asked for."""
    from drm.setup import session

    def run(path, answers):
        user = ScriptedUser(answers)
        user.saved = session.set_up(user, path, workspace.config)
        assert not any(user.answers.values()), (user.answers, user.questions, user.text)
        return user

    return run


@pytest.fixture
def first_answers():
    """What the usual workbook needs in an empty folder."""
    return {
        "holds the strength": "5",
        "holds the date": "Tested",
        "tell the product": "2 3",
        "names the pack": "4",
        "Which day is 01/03/2025": "January",
        "In which unit": "psi",
        "Minimum .*No.2 2x4": "2,400",
        "Minimum .*SS 2x6": "20 MPa",
    }
