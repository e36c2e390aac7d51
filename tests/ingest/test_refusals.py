"""The table of refusals, and errors that are no refusals."""

import ast
import re
from pathlib import Path

import pytest
from pydantic import ValidationError

from drm.domain.doubts import DOUBTS
from drm.ingest import ReaderCrash, Refused
from drm.ingest.refusals import TEMPLATES
from drm.settings import Settings
from tests.ingest.forms import reading, refusal, xlsx

ROOT = Path(__file__).parents[2]


def test_every_code_in_the_source_is_in_the_table():
    used = set()
    for path in (ROOT / "drm").rglob("*.py"):
        for call in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            name = isinstance(call, ast.Call) and ast.unparse(call.func).rpartition(".")[2]
            if name in ("refusal", "problem", "problems", "refuse"):
                texts = [arg.value for arg in call.args[:2] if isinstance(arg, ast.Constant)]
                used.update(text for text in texts if re.fullmatch("[a-z-]+", str(text)))
    assert len(used) > 50
    assert used <= TEMPLATES.keys()


def test_the_manual_explains_every_code():
    page = (ROOT / "docs" / "refusals.md").read_text(encoding="utf-8")
    listed = re.findall(r"^\| `([a-z-]+)` \|", page, re.MULTILINE)
    assert sorted(listed) == sorted([*TEMPLATES, ReaderCrash.code])


def test_a_message_has_the_place_and_the_cause():
    assert refusal("year,mor\n2024,4x.2\n") == 'f, row 2, column "mor": "4x.2" is not a number.'


@pytest.mark.parametrize(
    ("step", "content"),
    [
        ("drm.ingest.reader.make_samples", "year,mor\n2024,40\n"),
        ("drm.ingest.formats.workbook._grid", xlsx({"S": [["year", "mor"], [2024, 40]]})),
    ],
    ids=["text", "workbook"],
)
def test_a_fault_of_the_reader_is_not_a_bad_file(monkeypatch, step, content):
    monkeypatch.setattr(step, lambda *_: [][0])
    with pytest.raises(ReaderCrash, match=r"^f: ") as raised:
        reading(content)
    assert not isinstance(raised.value, Refused)
    assert isinstance(raised.value.__cause__, IndexError)


def test_accept_takes_every_doubt_or_says_why_not():
    assert Settings(files={"accept": DOUBTS}).files.accept == DOUBTS
    with pytest.raises(ValidationError, match=r"cannot be accepted.*drm resolve"):
        Settings(files={"accept": ["withdrawn boards"]})
