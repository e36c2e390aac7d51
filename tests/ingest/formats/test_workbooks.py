import io
import sys
from datetime import date

import pytest
import xlwt

from tests.ingest.forms import (
    WORKBOOKS,
    by_mill,
    edited,
    ods,
    ods_cell,
    reading,
    refusal,
    refused,
    values,
    warnings,
    xls,
    xlsx,
)

HEADER = ["year", "mill", "mor"]
ROWS = [HEADER, [2024, "A", 40], [2024, "A", 44], [2024, "A", 12]]
each_format = pytest.mark.parametrize("book", WORKBOOKS)


def ending_in(cell):
    return {"S": [*ROWS, [2024, "A", cell]]}


@each_format
def test_data_on_any_sheet_or_several(book):
    late = [[], [None, "Title"], [None, *HEADER], [None, date(2023, 5, 1), 7, 1.234]]
    result = reading(book({"Notes": [["Read me"]], "Empty": [], "One": ROWS, "Two": late}))
    assert [
        (s.year, s.mill, s.values.tolist(), s.sheets[0], s.rows[0]) for s in result.samples
    ] == [
        (2024, "A", [40, 44, 12], "One", 2),
        (2023, "7", [1.234], "Two", 4),
    ]
    assert result.understood["format"] == book.__name__
    assert result.warnings == []


@each_format
def test_numbers_stored_as_text_and_dates_among_values(book):
    assert values(book({"S": [*ROWS, [2024, "A", 9.125], [2024, "A", "8,5"]]}))[3:] == [9.125, 8.5]
    assert (
        refused(book(ending_in(date(2024, 5, 12))))
        == 'not-a-number: sheet "S", row 5, column "mor"'
    )


@each_format
def test_a_workbook_that_is_cut_off(book):
    content = book({"S": ROWS})
    assert refused(content[: len(content) * 3 // 4]) == "damaged-file"


def test_error_cells_are_not_empty_cells():
    assert (
        refused(xlsx(ending_in("#DIV/0!"))) == 'spreadsheet-error: sheet "S", row 5, column "mor"'
    )
    assert (
        refused(xls(ending_in(1), lambda s: s.row(4).set_cell_error(2, 7)))
        == 'spreadsheet-error: sheet "S", row 5, column "mor"'
    )
    assert (
        refused(ods(ending_in(ods_cell("#DIV/0!", formula="of:=1/0"))))
        == 'spreadsheet-error: sheet "S", row 5, column "mor"'
    )
    assert "skipped 1 empty mor" in warnings(xlsx(ending_in("#N/A")))


def test_formulas_need_a_stored_result():
    for content in (
        xlsx(ending_in("=3*3")),
        xls(ending_in(xlwt.Formula("3*3"))),
        ods(ending_in(ods_cell(formula="of:=3*3"))),
    ):
        assert refused(content) == 'uncalculated-formula: sheet "S", row 5, column "mor"'
    assert values(xls(ending_in(xlwt.Formula('IF(1,"",2)')))) == [40, 44, 12]
    assert values(edited(xlsx(ending_in("=3*3")), b"<v />", b"<v>9</v>"))[-1] == 9


def test_a_formula_over_the_column_is_a_summary():
    mean = ods_cell("32", formula="of:=AVERAGE([.C2:.C4])", valuetype="float", value=32)
    assert values(ods(ending_in(mean))) == [40, 44, 12]
    content = edited(xlsx(ending_in("=AVERAGE(C2:C4)")), b"<v />", b"<v>32</v>")
    assert values(content) == [40, 44, 12]


def test_a_merged_name_holds_for_its_rows_and_a_merged_value_once():
    rows = {"S": [HEADER, [2024, "A", 40], [2024, None, 12], [2024, None, None]]}
    tall = ods_cell("A", valuetype="string", numberrowsspanned=3)
    for content in (
        xlsx(rows, lambda s: (s.merge_cells("B2:B4"), s.merge_cells("C3:C4"))),
        xls(rows, lambda s: (s.merge(1, 3, 1, 1), s.merge(2, 3, 2, 2))),
        ods({"S": [HEADER, [2024, tall, 40], *rows["S"][2:]]}),
    ):
        assert by_mill(content) == {"A": [40, 12]}


def test_merged_titles_and_headings():
    def merge(sheet):
        for cells in ("A1:C1", "A2:A3", "B2:B3", "A7:C7"):
            sheet.merge_cells(cells)

    rows = [["MOR"], HEADER, [None, None, "MPa"], *ROWS[1:], ["Checked in 2025"]]
    assert by_mill(xlsx({"S": rows}, merge)) == {"A": [40, 44, 12]}


def test_a_number_shown_with_leading_zeros_keeps_them():
    rows = {"S": [HEADER, [2024, 7, 40]]}
    for content in (
        xlsx(rows, lambda s: setattr(s["B2"], "number_format", "000")),
        xls(rows, lambda s: s.write(1, 1, 7, xlwt.easyxf(num_format_str="000"))),
        ods({"S": [HEADER, [2024, ods_cell("007", valuetype="float", value=7), 40]]}),
    ):
        assert by_mill(content) == {"007": [40]}


def test_hidden_rows_are_read_and_reported():
    for content in (
        xlsx({"S": ROWS}, lambda s: setattr(s.row_dimensions[4], "hidden", True)),
        xls({"S": ROWS}, lambda s: setattr(s.row(3), "hidden", True)),
        ods({"S": ROWS}, lambda s: s.lastChild.setAttribute("visibility", "filter")),
    ):
        assert values(content) == [40, 44, 12]
        assert '1 hidden row (sheet "S", row 4)' in warnings(content)


def test_a_hidden_sheet_with_values_is_refused_until_it_is_skipped():
    sheets = {"S": ROWS, "Old": [HEADER, [2023, "A", 9]]}
    content = xlsx(sheets, lambda s: setattr(s, "sheet_state", "hidden"))
    assert refused(content) == 'hidden-sheet: sheet "Old"'
    assert values(content, files={"skip_sheets": ["old"]}) == [40, 44, 12]


def test_ignored_sheets_with_numbers_are_reported():
    content = xlsx({"S": ROWS, "Summary": [HEADER, [2024, "A", 32]], "Rig": [[1.5], [3.0]]})
    assert values(content) == [40, 44, 12]
    assert all(f'sheet "{name}": was ignored' in warnings(content) for name in ("Summary", "Rig"))


@pytest.mark.parametrize("header", [[], [["year", "mill", "Strength"]]])
def test_a_sheet_that_goes_on_without_the_header_is_refused(header):
    content = xlsx({"S": ROWS, "More": [*header, [2024, "A", 12.5]]})
    assert refused(content) == 'sheet-without-header: sheet "More"'
    assert values(content, files={"skip_sheets": ["More"]}) == [40, 44, 12]


def test_a_sheet_with_specimen_ids_is_read_whatever_its_name():
    summary = [["year", "mill", "specimen", "mor"], [2024, "B", 1, 9]]
    assert values(xlsx({"S": ROWS, "Test summary": summary})) == [40, 44, 12, 9]


def test_a_copy_in_another_unit_is_refused():
    psi = [["year", "mill", "MOR (psi)"], *([2024, "A", x] for x in (5802, 6382, 1740))]
    content = xlsx({"SI": [["year", "mill", "MOR (MPa)"], *ROWS[1:]], "US": psi})
    assert refused(content) == 'copied-table: sheet "US", row 2'


def test_a_copied_sheet_is_refused():
    assert refused(xlsx({"S": ROWS, "S (2)": ROWS})) == 'copied-table: sheet "S (2)", row 2'


def test_sheets_named_by_year_or_by_place():
    content = xlsx({"2023": [["mor"], [40]], "Tests 2024": [["mor"], [12]]})
    assert [sample.year for sample in reading(content).samples] == [2023, 2024]
    assert refused(content, fixed={"year": "2024"}) == 'contradicting-field: sheet "2023"'
    content = xlsx({"North": [["mor"], [40]], "South": [["mor"], [12]]})
    assert "add to the same sample" in warnings(content, fixed={"year": "2024"})


def test_ids_on_several_sheets():
    def book(*second):
        sheets = {"One": [(1, 40), (2, 44), (3, 12)], "Two": second}
        header = ["year", "specimen", "mor"]
        return xlsx({name: [header, *([2024, *r] for r in rows)] for name, rows in sheets.items()})

    assert values(book((1, 30), (2, 44), (3, 31))) == [40, 44, 12, 30, 44, 31]
    assert values(book((2, 44), (3, 12), (4, 9))) == [40, 44, 12, 9]
    assert (
        refused(book((1, 40), (2, 44), (3, 13)))
        == 'repeated-id: sheet "Two", row 4, column "specimen"'
    )
    assert "has mor 13 here" in refusal(book((2, 45), (3, 13)))


def parquet(**columns):
    pa, pq = pytest.importorskip("pyarrow"), pytest.importorskip("pyarrow.parquet")
    out = io.BytesIO()
    pq.write_table(pa.table(columns), out, row_group_size=2)
    return out.getvalue()


def test_parquet():
    pa = pytest.importorskip("pyarrow")
    content = parquet(
        date=[date(2024, 5, 1)] * 4,
        mill=pa.array(["007"] * 4).dictionary_encode(),
        mor=pa.array([41.2, None, float("nan"), 9.125], pa.float32()),
        knots=[[1], [], None, [2]],
    )
    assert by_mill(content) == {"007": [41.2, 9.125]}
    assert refused(content[:-20]) == "damaged-file"


def test_parquet_without_the_extra(monkeypatch):
    monkeypatch.setitem(sys.modules, "pyarrow", None)
    assert refused(b"PAR1\x15\x04") == "parquet-not-installed"
