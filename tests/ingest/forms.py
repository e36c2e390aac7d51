"""Writers of files in each format, and short ways to read them."""

import csv
import io
import re
import tomllib
import zipfile
from datetime import date
from operator import attrgetter

import openpyxl
import pytest
import xlwt
from odf import opendocument, table, text

from drm.ingest import Known, Refused, read
from drm.settings import Settings


def reading(content, fixed=None, known=None, **settings):
    content = content.encode() if isinstance(content, str) else content
    return read("f", content, Settings(**settings), fixed or {}, known or Known())


def values(content, name="mor", **options):
    samples = reading(content, **options).samples
    return [value for s in samples if s.property == name for value in s.values.tolist()]


def by_mill(content, **options):
    return samples(reading(content, **options), "mill")


def warnings(content, **options):
    return "\n".join(map(str, reading(content, **options).warnings))


def refusal_error(content, **options):
    with pytest.raises(Refused) as raised:
        reading(content, **options)
    return raised.value


def refusal(content, **options):
    """The whole message of a refusal, for tests of its advice."""
    return str(refusal_error(content, **options))


def refused(content, **options):
    """The code and place of the first problem, as in 'not-a-number: row 2, column "mor"'."""
    error = refusal_error(content, **options)
    return f"{error.code}: {error.spot}".removesuffix(": ")


def layout(**keys):
    """The settings of one layout for every file."""
    return {"layouts": [{"match": "*", **keys}]}


def following_refusals(content, fixed=None, **settings):
    """The reading after each refusal's advice has been pasted, and the settings by then."""
    for _ in range(5):
        try:
            return reading(content, fixed, **settings), settings
        except Refused as refused:
            assert refused.advice, refused
            assert str(refused).endswith(refused.advice)
            advised = tomllib.loads(refused.advice)["layouts"]
            settings["layouts"] = [*settings.get("layouts", []), *advised]
    raise AssertionError(f"the advice leads nowhere: {settings}")


def doubts(content, **options):
    """The names of a file's doubts."""
    return [warning.name for warning in reading(content, **options).warnings if warning.is_doubt]


def following_warning(content, about, fixed=None, **settings):
    """The reading after the advice of the one warning about something has been pasted."""
    [warning] = [w for w in reading(content, fixed, **settings).warnings if about in str(w)]
    return reading(content, fixed, **pasted_warning(warning, settings))


def pasted_warning(warning, settings, *, otherwise=False):
    """The settings with a warning's lines at their end, or with the alternative that they offer."""
    lines = warning.advice.partition("\n")[2]
    if otherwise:
        lines = re.sub(r".*\n# If not, replace the line above with: ", "", lines)
    return settings | {"layouts": [*settings.get("layouts", []), *tomllib.loads(lines)["layouts"]]}


def samples(result, *fields):
    """The strengths of a reading, by some fields of their samples."""
    keys = attrgetter(*fields)
    return {keys(s): s.table.value.tolist() for s in result.samples if s.property == "mor"}


def column(cells, heading="mor", delimiter=";"):
    """A file of one year with these cells under one heading."""
    return delimited([["year", heading], *([2024, cell] for cell in cells)], delimiter)


def delimited(rows, delimiter=",", line_end="\n", quoting=csv.QUOTE_MINIMAL):
    out = io.StringIO()
    csv.writer(out, delimiter=delimiter, lineterminator=line_end, quoting=quoting).writerows(rows)
    return out.getvalue()


def saved(book):
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


def xlsx(sheets, change=None):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    if change:
        change(book.worksheets[-1])
    return saved(book)


def xls(sheets, change=None):
    book = xlwt.Workbook()
    styles = {True: xlwt.easyxf(num_format_str="yyyy-mm-dd"), False: xlwt.easyxf()}
    for name, rows in sheets.items():
        sheet = book.add_sheet(name, cell_overwrite_ok=True)
        for number, row in enumerate(rows):
            for index, cell in enumerate(row):
                if cell is not None:
                    sheet.write(number, index, cell, styles[isinstance(cell, date)])
    if change:
        change(sheet)
    return saved(book)


def ods_cell(shown=None, **attributes):
    cell = table.TableCell(**attributes)
    if shown is not None:
        cell.addElement(text.P(text=shown))
    return cell


def _ods_cell(cell):
    if isinstance(cell, date):
        return ods_cell(str(cell), valuetype="date", datevalue=str(cell))
    if isinstance(cell, int | float):
        return ods_cell(f"{cell:.1f}", valuetype="float", value=repr(cell))
    if isinstance(cell, str):
        return ods_cell(cell, valuetype="string")
    return cell or ods_cell()


def ods(sheets, change=None):
    book = opendocument.OpenDocumentSpreadsheet()
    for name, rows in sheets.items():
        sheet = table.Table(name=name)
        book.spreadsheet.addElement(sheet)
        for cells in rows:
            row = table.TableRow()
            sheet.addElement(row)
            for cell in cells or [None]:
                row.addElement(_ods_cell(cell))
    if change:
        change(sheet)
    return saved(book)


def edited(archive, old, new):
    """The archive with some of its XML replaced, for what no writer of workbooks will write."""
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(archive)) as source, zipfile.ZipFile(out, "w") as target:
        assert any(old in source.read(name) for name in source.namelist())
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new))
    return out.getvalue()


WORKBOOKS = (xlsx, xls, ods)
