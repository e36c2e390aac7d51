import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from drm.ingest import limits
from drm.settings import Files
from tests.ingest.forms import edited, ods, ods_cell, refused, xls, xlsx

ROOT = Path(__file__).parents[2]
ROWS = {"S": [["year", "mor"], [2024, 40]]}
UNDER_A_CAP = """
import resource, sys
from pathlib import Path
from drm.ingest import Refused, load_bytes, read
from drm.settings import Settings

pages = int(Path("/proc/self/statm").read_text().split()[0])
cap = pages * resource.getpagesize() + 200 * 2**20
resource.setrlimit(resource.RLIMIT_AS, (cap, cap))
for path in map(Path, sys.argv[1:]):
    try:
        if isinstance(content := load_bytes(path), Refused):
            raise content
        print("read", path.name if read(path.name, content, Settings()).rows else "nothing")
    except Refused as refused:
        print(refused.code, refused.problems[0].file)
"""


def repeated_cells():
    wide = ods_cell("1", valuetype="float", value=1, numbercolumnsrepeated=900)
    return ods({"S": [[wide]]}, lambda s: s.lastChild.setAttribute("numberrowsrepeated", 10**6))


@pytest.mark.skipif(sys.platform != "linux", reason="the cap is set from /proc")
def test_limits_are_refused_under_a_memory_cap(tmp_path):
    # Few cells to parse, in a rectangle that python-calamine would abort the process to allocate.
    wide_rows = (
        b'<row><c r="A%d"><v>1</v></c>' + b"<c><v>1</v></c>" * 9 + b'<c r="SF%d"><v>1</v></c></row>'
    )
    wide_rows = b"".join(wide_rows % (row, row) for row in range(3, 15_000)) + b"</sheetData>"
    ids = b"".join(b"2024,40,%d\n" % number for number in range(2_000_000))
    cases = {
        "line": (b"year,mor\n" + b"," * 30_000_000, "text-too-long"),
        "columns": (b"year,mor" + b",x" * limits.COLUMNS, "file-too-large"),
        "field": (b"year,mor,x\n2024,40," + b"x" * 40_000, "text-too-long"),
        "longer": (b"year,mor,x\n2024,40," + b"x" * 400_000, "text-too-long"),
        "rows": (b"year,mor" + b"\n" * (limits.ROWS + 1), "file-too-large"),
        "cells": (b"year,mor\n" + b"2024,4\n" * 60_000 + b"x," * 999, "file-too-large"),
        "far.xlsx": (xlsx(ROWS, lambda s: s.cell(1048576, 16384, 1)), "sparse-sheet"),
        "low.xlsx": (edited(xlsx(ROWS), b'r="B2"', b'r="B1048576"'), "sparse-sheet"),
        "far.xls": (xls(ROWS, lambda s: s.write(65535, 255, 1)), "sparse-sheet"),
        "repeats.ods": (repeated_cells(), "file-too-large"),
        "styled.xlsx": (xlsx(ROWS, lambda s: setattr(s["XFD999999"], "style", "Good")), "read"),
        "long": (b"year,mor,specimen\n" + ids, "out-of-memory"),
        "long.xlsx": (edited(xlsx(ROWS), b"</sheetData>", wide_rows), "out-of-memory"),
    }
    for name, (content, _) in cases.items():
        (tmp_path / name).write_bytes(content)
    with (
        zipfile.ZipFile(tmp_path / "bomb", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("xl/workbook.xml", "w") as part,
    ):
        for _ in range(limits.UNPACKED_BYTES // limits.MEGABYTE + 1):
            part.write(bytes(limits.MEGABYTE))
    cases["bomb"] = b"", "unpacks-too-large"

    command = [sys.executable, "-c", UNDER_A_CAP, *(tmp_path / name for name in cases)]
    lines = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True).stdout
    assert lines.splitlines() == [f"{code} {name}" for name, (_, code) in cases.items()]


def test_a_workbook_of_too_many_cells_is_refused_before_it_is_parsed(monkeypatch):
    monkeypatch.setattr(limits, "WORKBOOK_CELLS", 100)
    # The cells have no references, and the XML after them is broken, which a parser would report.
    rows = b"<row><c><v>2024</v></c><c><v>40</v></c></row>" * 60
    content = edited(xlsx(ROWS), b"</sheetData>", rows + b"<</sheetData>")
    assert refused(content) == "file-too-large"
    assert refused(content, files={"skip_sheets": ["S"]}) == "empty-file"


def test_the_manual_states_the_limits_and_the_settings():
    page = (ROOT / "docs" / "files.md").read_text(encoding="utf-8")
    for name, limit in vars(limits).items():
        if name.isupper() and name not in ("MEGABYTE", "SPARSE_SHARE"):
            size = f"{limit // limits.MEGABYTE} MB" if name.endswith("BYTES") else f"{limit:,}"
            assert size in page, name
    assert [key for key in Files.model_fields if f"`{key}`" not in page] == []


def test_a_very_long_heading_is_refused_without_a_search_for_its_unit():
    assert refused(f"year,{'a ' * 15_000}\n2024,41.5\n") == "no-property: row 1"
