"""Feed the reader damaged files. Each must be read or refused, quickly and in little memory.

`make fuzz` runs `python -m tests.ingest.fuzz COUNT [FIRST_SEED]`, on Linux or macOS. A seed that
fails is printed, and its file is kept in build/fuzz.
"""

import faulthandler
import io
import json
import random
import re
import sys
import time
import tomllib
import traceback
import warnings
import zipfile
from collections import Counter
from datetime import date
from pathlib import Path

from drm.ingest import Decisions, Refused, read
from drm.settings import Settings
from tests.ingest.random_layouts import HEADINGS, RandomFile
from tests.ingest.test_random_forms import Form, random_specimens

SECONDS, MEGABYTES = 5, 1000
BOOKS = sorted((Path(__file__).parent / "sheet_cases").glob("*.xlsx"))

CELLS = [None, "", " ", "-", '"', "do.", "n/a", "?", "#DIV/0!", "=A1", "yes", "no", "Mean", "SD"]
CELLS += ["Max", "n", "MOR", "MOE (GPa)", "MOR 2", "MOR 2024", "Year", "Date", "Mill", "Lot", "MC"]
CELLS += ["Specimen", "Property", "Value", "Unit", "Censored", "Broken", "Width (in)", "MPa", "psi"]
CELLS += [0, -1, 1e308, 1e-320, 2024, 45366, 99999999, "1e999", "1,234", "1.234", ">28", "28+"]
CELLS += ["5%", "6018 psi", "31/02/24", "0000-00-00", "15 March 2024"]
CELLS += ["٣", "²", "１２", "①", "ß", "\u200b"]
CELLS += ["03/06/25", "13/13/2025", "2025-10", "2024-W54", "Q5 2024", "00/00/00", "1.2.3", "ksi"]
DATE_FORMATS = ["%d/%m/%Y", "%m/%d/%y", "%d.%m.%y", "%y-%m-%d", "%Y-%m", "%d-%b-%y", "%a %x %H:%M"]
BYTES = [b"", b"\0", b"\xff\xff\xff\x7f", b"\xff", b'"', b",", b";", b"\t", b"\n", b"\r", b" "]
ATTRIBUTES = [b"", b"0", b"-1", b"1e9", b"999999", b"4294967296", b"nan", b"A0", b"XFD1048576"]
ATTRIBUTES += [b"A1:ZZ99999", b"B2:A1", b"true", b"e", b"inlineStr"]
LAYOUTS = [
    {"sheet": "mill"},
    {"sheet": "year"},
    {"header_rows": [1, 2]},
    {"header_rows": [4]},
    {"headings": ["year", "mill", "mor"]},
    {"fill_down": ["year", "mill", "lot"]},
    {"where": {"mill": "Alder"}},
    {"wide": "{mill} {property}"},
    {"wide": "{property} *"},
    {"wide": "{year}"},
    {"columns": {"product": {"join": ["Mill", "Lot"]}}},
    {"skip_rows": [2, 5, "Mean", "Data!7"]},
    {"keep_rows": [3, "SD"]},
    {"proof": {"mor": "28 MPa"}},
    {"date_order": "mdy"},
    {"columns": {"date": "Lot"}},
    {"constants": {"mill": "Alder", "year": 2024}},
]


def _use_dates(rng, rows):
    """Write a date for each year, in one or two formats. None is a workbook's own date."""
    formats = rng.choices([None, *DATE_FORMATS], k=rng.choice([1, 1, 2]))
    last_day = rng.choice([12, 28])
    for row in rows:
        for index, cell in enumerate(row):
            if cell in HEADINGS["year"]:
                row[index] = "Date"
            elif str(cell) in ("2023", "2024"):
                day = date(int(cell), rng.randint(1, 12), rng.randint(1, last_day))
                row[index] = day.strftime(form) if (form := rng.choice(formats)) else day


def _change_cells(rng, rows):
    """Change one cell, row or column. Long runs of one text find slow regular expressions."""
    row, cell = rng.choice(rows if rng.random() < 0.6 else rows[:6]), rng.choice(CELLS)
    at = rng.randrange(len(row) + 1)
    match rng.randrange(8):
        case 0:
            rows.insert(rng.randrange(len(rows)), [*row])
        case 1:
            del rows[rng.randrange(len(rows)) + 1 :]
        case 2:
            for other in rows[rng.randrange(2) :]:
                other[at : at + 1] = [cell]
        case 3:
            run = rng.choice([str(cell), "9", "9 ", "(", "a,", "1:"]) * rng.choice([20, 190, 3000])
            row[at : at + 1] = [run[:30_000] + "x"]
        case _:
            row[at : at + rng.randrange(2)] = [cell]


def _change_bytes(rng, content):
    at, new = rng.randrange(len(content) + 1), rng.choice([*BYTES, rng.randbytes(2)])
    kept = content[at + rng.choice([len(new), len(new), 0, 9]) :]
    return content[:at] + new + (kept if rng.random() < 0.95 else b"")


def _change_archive(rng, content):
    """Change the XML in a workbook, and leave its checksums right."""
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(out, "w") as target:
        chosen = rng.choice(
            [n for n in source.namelist() if re.search("sheets/|content|book|styles|Strings", n)]
        )
        for name in source.namelist():
            part = source.read(name)
            if name == chosen and (spots := [*re.finditer(rb'(?<==")[^"]*|(?<=>)[^<]+', part)]):
                start, end = rng.choice(spots).span()
                new = rng.choice(ATTRIBUTES)
                if part[end : end + 1] == b'"' and rng.random() < 0.4:
                    counted = rng.choice([b"rows-repeated", b"columns-repeated", b"rows-spanned"])
                    start, new = end, b'" table:number-%b="%b' % (counted, new)
                part = part[:start] + new + part[end:]
            target.writestr(name, part)
    return out.getvalue()


def damaged_file(seed):
    """The bytes of a damaged file, and settings to read it with."""
    rng, file = random.Random(seed), RandomFile(seed)
    if rng.random() < 0.3:
        file.sheets = {"Data": Form(rng).rows(random_specimens(rng))}
    file.sheets = {name: [[*row] for row in rows] for name, rows in file.sheets.items()}
    for rows in file.sheets.values() if rng.random() < 0.4 else ():
        _use_dates(rng, rows)
    in_cells = rng.random() < 0.55
    for _ in range(rng.randint(1, 4) * in_cells):
        _change_cells(rng, rng.choice([*file.sheets.values()]))
    content = file.content() if in_cells or rng.random() < 0.8 else rng.choice(BOOKS).read_bytes()
    change = _change_archive if content[:2] == b"PK" and rng.random() < 0.9 else _change_bytes
    for _ in range(0 if in_cells else rng.randint(1, 3)):
        content = change(rng, content)
    layouts = [{"match": "*", **rng.choice(LAYOUTS)}] if rng.random() < 0.3 else []
    return content, Settings(layouts=layouts, columns={"mor": "Peak stress"}), file.fixed


def outcome(content, settings, fixed, tries=3):
    """Whether a file is "read" or "refused", with any advice followed. Anything else raises."""
    try:
        with warnings.catch_warnings(action="error"):
            result = read("f", content, settings, fixed)
    except Refused as refused:
        assert refused.code != "out-of-memory"
        json.dumps(refused.decisions.to_json())
        if not (refused.advice and tries):
            return "refused"
        layouts = [*settings.layouts, *tomllib.loads(refused.advice)["layouts"]]
        advised = Settings(columns=settings.columns, layouts=layouts)
        return outcome(content, advised, fixed, tries - 1)
    assert result.samples and all((sample.table.value > 0).all() for sample in result.samples)
    assert (
        Decisions.from_json(json.loads(json.dumps(result.decisions.to_json()))) == result.decisions
    )
    return "read"


def main(count, first=0):
    import resource

    def peak():
        most = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
        return most / (2**20 if sys.platform == "darwin" else 2**10)

    folder, outcomes, slowest = Path("build/fuzz"), Counter(), 0
    folder.mkdir(parents=True, exist_ok=True)
    faulthandler.enable()
    for seed in range(first, first + count):
        content, *options = damaged_file(seed)
        (folder / "last").write_bytes(content)  # in case the process dies
        faulthandler.dump_traceback_later(20 * SECONDS, exit=True)
        start, before = time.process_time(), max(peak(), MEGABYTES)
        try:
            result = outcome(content, *options)
            assert time.process_time() - start < SECONDS, "too slow"
            assert peak() <= before, "too much memory"
        except Exception:
            result = "failed"
            (folder / "last").replace(folder / str(seed))
            print(f"seed {seed}:", traceback.format_exc(-2), flush=True)
        outcomes[result] += 1
        slowest = max(slowest, time.process_time() - start)
    print(dict(outcomes), f"slowest {slowest:.1f} s, peak {peak():.0f} MB")
    return outcomes["failed"] > 0


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
