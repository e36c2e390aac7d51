"""Excel tables, named ranges, text boxes and passwords."""

import io
import zipfile

import pytest
import xlsxwriter
import xlwt

from tests.ingest.forms import by_mill, edited, ods, ods_cell, refused, values, xls

ROWS = [["year", "mill", "mor"], [2024, "A", 40], [2024, "A", 44], [2024, "A", 12]]


def excel_table(formula, *, totals=False):
    """A workbook whose fifth row looks like a board, and has this formula with the result 9."""
    out = io.BytesIO()
    with xlsxwriter.Workbook(out) as book:
        sheet = book.add_worksheet("Our tests")
        book.add_worksheet("Raw")
        columns = [{"header": heading} for heading in ROWS[0]]
        options = {"name": "Boards", "data": ROWS[1:], "columns": columns, "total_row": totals}
        sheet.add_table(0, 0, 3 + totals, 2, options)
        book.define_name("Strengths", "='Our tests'!$C$2:$C$4")
        book.define_name("'Our tests'!Local", "='Our tests'!$C$2:$C$4")
        book.define_name("Curve", "=Raw!$C$2:$C$400")
        sheet.write_row(4, 0, [2024, "A", 9])
        if formula:
            sheet.write_formula(4, 2, formula, None, 9)
    return out.getvalue()


@pytest.mark.parametrize(
    "formula",
    [
        "=_xlfn.PERCENTILE.EXC(Boards[mor],0.05)",
        "=ROUND(AVERAGE(boards[[#Data],[MOR]]),1)",
        "=AVERAGE(Strengths)-2*STDEV(Strengths)",
        "=MIN(Local)",
        "=AVERAGE('Our tests'!C2:C4)",
        "=AVERAGE(C2:OFFSET(C5,-1,0))",
        "=AVERAGE(C2,C3,C4)",
    ],
)
def test_a_statistic_of_the_column_is_no_board_however_it_names_the_column(formula):
    assert values(excel_table(formula)) == [40, 44, 12]


def test_a_totals_row_is_no_board_even_without_a_formula():
    assert values(excel_table(None, totals=True)) == [40, 44, 12]


@pytest.mark.parametrize("formula", ["=MAX(Curve)", "=MAX(Raw!C2:C400)", "=D5/MAX(Boards[year])"])
def test_a_statistic_of_other_cells_is_a_board(formula):
    assert values(excel_table(formula)) == [40, 44, 12, 9]


@pytest.mark.parametrize("reference", ["[$S.C2:.C4]", "[$S.$C$2:$S.$C$4]", "Strengths"])
def test_a_statistic_in_an_ods(reference):
    cell = ods_cell("9", formula=f"of:=MIN({reference})", valuetype="float", value=9)
    names = (
        b'<table:named-expressions><table:named-range table:name="Strengths" '
        b'table:cell-range-address="$S.$C$2:.$C$4"/></table:named-expressions>'
    )
    end = b"</office:spreadsheet>"
    assert values(edited(ods({"S": [*ROWS, [2024, "A", cell]]}), end, names + end)) == [40, 44, 12]


def test_a_statistic_that_names_its_sheet_in_an_xls():
    content = xls({"S": [*ROWS, [2024, "A", xlwt.Formula("AVERAGE(S!C2:C4)")]]})
    assert values(content) == [40, 44, 12]


@pytest.mark.parametrize(
    "floating",
    [
        b"<draw:frame><draw:text-box><text:p>checked</text:p></draw:text-box></draw:frame>",
        b"<draw:custom-shape><text:p>checked</text:p></draw:custom-shape>",
        b"<office:annotation><text:p>checked</text:p></office:annotation>",
    ],
)
@pytest.mark.parametrize("text", [b"A", b"mor", b"12.0"])
def test_text_that_floats_over_a_cell_is_not_the_cell_s(floating, text):
    own = b"<text:p>%b</text:p>" % text
    for both in (own + floating, floating + own):
        assert by_mill(edited(ods({"S": ROWS}), own, both)) == {"A": [40, 44, 12]}


@pytest.mark.parametrize("part", ["content.xml", "encrypted-package"])
def test_an_ods_with_a_password(part):
    manifest = f"""<manifest:manifest
        xmlns:manifest="urn:oasis:names:tc:opendocument:xmlns:manifest:1.0">
        <manifest:file-entry manifest:full-path="{part}"><manifest:encryption-data/>
        </manifest:file-entry></manifest:manifest>"""
    with zipfile.ZipFile(out := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", manifest)
        archive.writestr(part, bytes(range(256)))
    assert refused(out.getvalue()) == "password"
