"""What a sheet displays counts, in each format of workbook."""

import io

import pytest
import xlsxwriter
import xlwt
from odf import number, style, text
from openpyxl.styles import Font

from tests.ingest.forms import (
    by_mill,
    edited,
    layout,
    ods,
    ods_cell,
    reading,
    refused,
    values,
    xls,
    xlsx,
)

ROWS = [["year", "mill", "mor"], [2024, "A", 40], [2024, "A", 44], [2024, "A", 12]]
RAISED, STRUCK = {"font_script": 1}, {"font_strikeout": True}


def written(change, rows=ROWS):
    """A workbook with shared strings, as Excel saves them. `change` gets the sheet and `font`."""
    with xlsxwriter.Workbook(out := io.BytesIO()) as book:
        sheet = book.add_worksheet("S")
        for at, row in enumerate(rows):
            sheet.write_row(at, 0, row)
        change(sheet, book.add_format)
    return out.getvalue()


def in_parts(cell, *parts):
    def change(sheet, font):
        sheet.write_rich_string(cell, *(font(p) if isinstance(p, dict) else p for p in parts))

    return written(change)


def styled_ods(last, *styles):
    def change(sheet):
        for entry in styles:
            sheet.ownerDocument.styles.addElement(entry)

    return ods({"S": [*ROWS[:3], [2024, "A", last]]}, change)


def ods_style(family, **font):
    result = style.Style(name="x", family=family)
    result.addElement(style.TextProperties(**font))
    return result


def named(content, **options):
    return [warning.name for warning in reading(content, **options).warnings]


def test_a_struck_out_cell_in_each_format():
    struck = ods_style("table-cell", textlinethroughstyle="solid")
    by_column = edited(
        styled_ods(12, struck),
        b'table:name="S">',
        b'table:name="S"><table:table-column table:default-cell-style-name="x"/>',
    )
    assert named(by_column) == ["struck-out rows"]
    for content in (
        xlsx({"S": ROWS}, lambda s: setattr(s["C4"], "font", Font(strike=True))),
        xls({"S": ROWS}, lambda s: s.write(3, 2, 12, xlwt.easyxf("font: struck_out on"))),
        styled_ods(ods_cell("12", valuetype="float", value=12, stylename="x"), struck),
        in_parts("C4", STRUCK, "1", STRUCK, "2"),
    ):
        assert (values(content), named(content)) == ([40, 44, 12], ["struck-out rows"])
        assert values(content, **layout(skip_rows=[4])) == [40, 44]
        assert named(content, **layout(skip_rows=[4])) == []


def test_a_value_that_replaces_a_struck_out_one():
    content = in_parts("C4", STRUCK, "4", "12")
    assert (values(content), named(content)) == ([40, 44, 12], ["struck-out rows"])


def test_a_struck_out_stiffness_takes_no_strength_with_it():
    rows = [["year", "mor", "moe", "note"], [2024, 40, 11, "knot"], [2024, 12, 99]]
    content = written(lambda s, font: s.write("C3", 99, font(STRUCK)), rows)
    assert values(content, **layout(skip_rows=[3])) == [40, 12]
    assert values(content, "moe", **layout(skip_rows=[3])) == [11]
    assert named(written(lambda s, font: s.write("D2", "knot", font(STRUCK)), rows)) == []


@pytest.mark.parametrize(
    ("applied", "expected"),
    [
        (STRUCK, ["struck-out rows"]),
        ({"num_format": '"<"0.0'}, ["struck-out rows"]),
        ({"bg_color": "red", "num_format": "0.00"}, []),
    ],
)
def test_conditional_formatting_is_a_doubt_if_it_could_change_the_meaning(applied, expected):
    rule = {"type": "formula", "criteria": "=$C2<20"}
    content = written(
        lambda s, font: s.conditional_format("A2:C9", rule | {"format": font(applied)})
    )
    assert named(content) == expected


def test_a_footnote_in_each_format():
    cell, paragraph = ods_cell(valuetype="string"), text.P(text="12")
    paragraph.addElement(text.Span(stylename="x", text="1"))
    cell.addElement(paragraph)
    raised = xlwt.easyfont("escapement superscript")
    for content in (
        in_parts("C4", "12", RAISED, "1"),
        in_parts("C4", RAISED, "2", "12"),
        in_parts("B4", "A", RAISED, "b)"),
        xls({"S": ROWS}, lambda s: s.write_rich_text(3, 2, ["12", ("1", raised)])),
        styled_ods(cell, ods_style("text", textposition="super 58%")),
    ):
        assert (by_mill(content), named(content)) == ({"A": [40, 44, 12]}, ["footnotes"])
    assert values(in_parts("C4", "10", RAISED, "2")) == [40, 44, 10]


@pytest.mark.parametrize(
    ("parts", "factor"),
    [(("MOR (N/mm", RAISED, "2", ")", RAISED, "1"), 1), (("MOR (10", RAISED, "3", " psi)"), 6.895)],
)
def test_an_exponent_is_no_footnote(parts, factor):
    result = values(in_parts("C1", *parts), properties={"mor": {"unit": "MPa"}})
    assert result[0] == pytest.approx(40 * factor, rel=1e-3)


def formatted(held, code):
    rows = {"S": [*ROWS[:3], [2024, "A", held]]}
    yield xlsx(rows, lambda s: setattr(s["C4"], "number_format", code))
    yield xls(rows, lambda s: s.write(3, 2, held, xlwt.easyxf(num_format_str=code)))


@pytest.mark.parametrize(
    ("held", "code", "value", "survived"),
    [
        (12, '[<28]0.0;">"0.0', 12, False),
        (28, '[<28]0.0;">"0.0', 28, True),
        (28, '[Red][=28]0"+";General', 28, True),
        (31.2, '[>28]">28";0.0', 28, True),
        (12, '[>28]">28";0.0', 12, False),
        (12500, "0.0,", 12.5, False),
        (12.34, '_(* #,##0_);_(* (#,##0);_(* "-"??_);_(@_)', 12.34, False),
        (12, ";;;", 12, False),
    ],
)
def test_number_formats(held, code, value, survived):
    for content in formatted(held, code):
        table = reading(content).samples[0].table
        assert table.value[-1] == pytest.approx(value)
        assert (table.censored is not None and table.censored[-1]) == survived


def test_formats_that_display_an_upper_bound_or_a_word():
    below, word = (ods_cell(shown, valuetype="float", value=24) for shown in ("<24", "void"))
    for content in (*formatted(24, '[<=24]"<"0;0'), styled_ods(below)):
        assert refused(content) == 'upper-bound: sheet "S", row 4, column "mor"'
    for content in (*formatted(24, '[=24]"void";0'), styled_ods(word)):
        assert refused(content) == 'not-a-number: sheet "S", row 4, column "mor"'


def test_thousands_that_an_ods_format_takes_off():
    digits = number.NumberStyle(name="n")
    digits.addElement(number.Number(displayfactor=1000))
    cell = ods_cell("12", valuetype="float", value=12000, stylename="x")
    scaled = style.Style(name="x", family="table-cell", datastylename="n")
    assert values(styled_ods(cell, digits, scaled)) == [40, 44, 12]


def test_a_hidden_column_of_values_is_reported():
    for content in (
        written(lambda s, _: s.set_column("C:C", options={"hidden": True})),
        xls({"S": ROWS}, lambda s: setattr(s.col(2), "hidden", True)),
    ):
        assert named(content) == ["hidden rows"]


def test_a_value_under_a_merged_cell_is_reported():
    content = xls({"S": ROWS}, lambda s: (s.merge(2, 3, 2, 2), s.write(3, 2, 12)))
    assert (values(content), named(content)) == ([40, 44, 12], ["hidden rows"])


def test_a_zero_among_calculated_results_is_one():
    def flags(*results):
        def change(sheet, _):
            sheet.write("D1", "censored")
            for row, result in enumerate(results, 1):
                sheet.write_formula(row, 3, f"=IF(C{row + 1}>42,1,0)", None, result)

        return written(change)

    assert reading(flags(0, 1, 0)).samples[0].table.censored.tolist() == [False, True, False]
    assert refused(flags(0, 0, 0)) == 'unknown-outcome: sheet "S", row 2, column "censored"'


@pytest.mark.parametrize(
    ("formulas", "kept"),
    [
        (['=AVERAGEIF(B2:B4,"A",C2:C4)'], 0),
        (["=SUBTOTAL(101,Table1[mor])"], 0),
        (["=AVERAGE($C$2:$C$4)", "=_xlfn.STDEV.S(C2:C4)", "=C5-1.645*C6"], 0),
        (["=AVERAGE(Raw!C2:C4)"], 1),
        (["=AVERAGE(D5:F5)"], 1),
        (["=INDEX(Raw!A:A,ROWS(C$2:C4))"], 1),
    ],
)
def test_which_formulas_are_summaries(formulas, kept):
    def change(sheet, _):
        for row, formula in enumerate(formulas, 4):
            sheet.write_row(row, 0, [2024, "A"])
            sheet.write_formula(row, 2, formula, None, 9)

    assert values(written(change)) == [40, 44, 12] + [9] * kept


def test_a_formula_over_the_column_of_an_xls():
    rows = {"S": [*ROWS, [2024, "A", xlwt.Formula("AVERAGE(C2:C4)")]]}
    assert "formula over the column" in reading(xls(rows)).understood["summary rows"]


def test_boards_beyond_many_formatted_rows_keep_their_numbers():
    def change(sheet, font):
        border = font({"border": 1})
        for row in range(4, 12_000):
            sheet.write_row(row, 0, [2024, "A", 9] if row == 6_000 else [None] * 3, border)

    [sample] = reading(written(change)).samples
    assert (sample.values.tolist(), sample.rows[-1]) == ([40, 44, 12, 9], 6_001)
