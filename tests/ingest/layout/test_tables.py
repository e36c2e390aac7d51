import pytest

from drm.ingest import Known
from tests.ingest.forms import by_mill, layout, reading, refused, values, warnings

YEAR = {"year": "2024"}
BODY = "2024,A,1,40\n2024,A,2,44\n2024,A,3,12\n"
TABLE = "year,mill,specimen,mor\n" + BODY


@pytest.mark.parametrize(
    "text",
    [
        "Bending tests, spring\nMOR\nProperty:,MOR\nYear,2024\n\n" + TABLE,
        "Method,MOR\nSpan,1600\n" + TABLE,
        "Test Year, Sawmill ,Specimen No.,Bending strength\n" + BODY,
        ",,,\n,year,mill,,mor\n\n,2024,A,,40\n,,,,\n,2024,A,,44\n,2024,A,,12\n",
        "year,mill,mor\n2024,A,40\nyear,mill,mor\n2024,A,44\nMOR,Year,Mill\n12,2024,A\n",
        "year,mill,mor,note\n2024,A,40,\n2024,A,,MOR\n2024,A,44,\n2024,A,12,\n",
        TABLE + "\nTested by Ann on 3 May\nSigned:,,,Bo\n",
        "year,mill,variable,result\n2024,A,MOR,40\n2024,A,mor,44\n2024,A,MOR,12\n",
    ],
)
def test_layouts(text):
    assert by_mill(text) == {"A": [40, 44, 12]}


def test_a_repeated_header_keeps_its_unit_or_states_another():
    text = "year,mor\n,GPa\n2024,1\nyear,mor\n2024,2\nyear,mor\n,kPa\n2024,3000\n"
    assert values(text, properties={"mor": {"unit": "MPa"}}) == [1000, 2000, 3]


def test_a_long_table():
    text = "year,specimen,property,value\n2024,1,MOR,40\n2024,1,MOE,9\n2024,1,Density,400\n"
    assert (values(text), values(text, "moe")) == ([40], [9])
    assert '1 row of "Density"' in warnings(text)
    assert values(text, "density", properties={"density": {}}) == [400]
    assert refused(text + "2024,2,,12\n") == 'empty-field: row 5, column "property"'


def test_columns_apply_where_the_file_has_the_heading():
    columns = {"mill": "Site", "mor": "Resistance", "ahe": "Pay"}
    assert by_mill("year,site,Resistance (MPa)\n2024,7,40\n", columns=columns) == {"7": [40]}
    assert by_mill(TABLE, columns=columns) == {"A": [40, 44, 12]}
    assert values("year,pay\n2024,9\n", "ahe", columns=columns) == [9]


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("year,MOR,Modulus of rupture\n2024,1,2\n", "several-columns: row 1"),
        ("year,mor,year,mor\n2024,1,2023,2\n", "several-columns: row 1"),
        ("year,mor,,\n2024,1,year,mor\n2024,2,2023,3\n", "adjoining-tables: row 2"),
        ("A,,,B\nyear,mor,,year,mor\n2024,1,,2024,2\n", "unclear-titles: row 3"),
        ("2024,12\nyear,mor\n2024,40\n", "row-above-header: row 1"),
        ("year,strength\n2024,40\n", "no-property: row 1"),
        ("mor\n40\n", "no-year: row 1"),
        ("year,mor\n2024,40\nMill B\n2024,12\n", "unread-title: row 3"),
        ("year,mor\nMill A\n2024,40\nyear,mor\nMill B\n2024,12\n", "unread-title: row 2"),
        (TABLE + "year,mor\n2024,12\n", "unlike-tables: row 5"),
        (TABLE + ",,,>12\n", 'empty-field: row 5, column "mill"'),
        (TABLE + "2024,A,4,broke early\n", 'not-a-number: row 5, column "mor"'),
        (TABLE + ",,,12\n", 'empty-field: row 5, column "mill"'),
        (TABLE + ",,,inf\n", 'not-a-number: row 5, column "mor"'),
        ("year,MOR,MOR.1\n2024,40,12\n", "several-columns: row 1"),
        ("year,mor\n2024,40\nyear,density\n2024,400\n", "unknown-table: row 3"),
        (
            "year,mor\n2024,40\n\nMean by year\nyear,mor\n2024,40\n",
            "unclear-row: row 6",
        ),
        (
            "year,region,mill,mor\n2024,SD,A,40\n2024,SD,,12\n2024,ND,B,9\n",
            'empty-field: row 3, column "mill"',
        ),
    ],
)
def test_unclear_tables_are_refused(text, problem):
    assert refused(text) == problem


def test_a_title_that_gives_a_field_is_reported():
    text = "Mill:,Cedar\nYear,2023\nid,mor\n1,40\n"
    assert 'gives the mill "Cedar"' in warnings(text, fixed=YEAR)
    assert 'gives the year "2023"' in warnings(text, fixed=YEAR)
    assert warnings(text, fixed={"year": "2023", "mill": "cedar"}) == ""


def test_one_of_two_columns_can_be_chosen():
    text = "year,MOR (psi),MOR (MPa)\n2024,5800,40\n"
    assert values(text, columns={"mor": "MOR (MPa)"}) == [40]
    assert values(text, files={"skip_columns": ["MOR (psi)"]}) == [40]


def test_ignored_columns_that_may_matter_are_reported():
    text = "year,mor,Stiffness,Grade,Density,\n2024,40,9,1,400,12.5\n2024,41,9,2,400,\n"
    warning_text = warnings(text)
    assert (
        "may give moe" in warning_text
        and "may give the product" in warning_text
        and "no heading" in warning_text
    )
    assert "Density" not in warning_text
    assert "may give" not in warnings(text, files={"skip_columns": ["stiffness", "grade"]})


@pytest.mark.parametrize(
    "summary",
    [
        "Mean,,,32",
        "Total:,A,,96",
        ",Average,,32",
        ",,Std. Dev.,17.4",
        "2024,A,Mean,31\n2024,A,n,3\n2024,A,Min,12\n2024,A,5th percentile,13",
        "2024,A Total,,96",
        "2024,Total,,999",
        "2024,Min,,12\n2024,Max,,44\n2024,Mittelwert,,32",
        "Mean,,,#DIV/0!",
        "2024,All mills,,32",
        "2024,A,Mean,32\n2024,A,5% LTL,9",
        ",,,32",
    ],
)
def test_summary_rows_are_never_specimens(summary):
    result = reading(f"{TABLE}{summary}\n")
    assert [s.values.tolist() for s in result.samples] == [[40, 44, 12]]
    assert "summary row" in result.understood["summary rows"]


def test_subtotals_between_samples():
    text = "mill,mor\nA,40\nA,12\nMean,26\nB,30\nB,33\nMean,31.5\n"
    assert by_mill(text, fixed=YEAR) == {"A": [40, 12], "B": [30, 33]}


@pytest.mark.parametrize(
    "text",
    [
        "No.,mor\n1,40\n2,44\n3,12\nMean,32\nSD,17\n",
        ",mor\n,40\n,44\n,12\nMin,12\nMean,32\n",
        "mor,\n40,\n44,\n12,\n32,mean\n",
        "mor,note\n40,\n44,max\n12,average\n",
        "look,mor\ngood,40\naverage,44\naverage,12\n",
        "look,mor\ngood,40\npoor,44\naverage,12\n",
        "mor,,,\n40,,Mean,32\n44,,Min,12\n12,,Total,96\n",
        "mill,mor\nTotal,40\nTotal,44\nMax,12\n",
        "mill,mor\nA,40\nA,44\nMax,12\nMean,32\n",
        "mill,mor\nA,40\nA,44\nMean,42\nMax,12\nB,\n",
        "region,mor\nND,40\nMN,44\nSD,12\n",
        "mill,mor\nA,40\nA,44\nTotal Lumber,12\n",
        "specimen,mor\nSUM-1,40\nP5,44\nN,12\nMean,32\n",
    ],
)
def test_summaries_are_told_from_names_and_remarks(text):
    assert values(text, fixed=YEAR) == [40, 44, 12]


def test_a_row_that_may_be_either_is_refused_until_the_name_is_known():
    text = "year,mill,mor\n2024,A,40\n2024,Total,12\n2024,B,44\n"
    assert refused(text) == "unclear-row: row 3"
    assert by_mill(text, **layout(keep_rows=["Total"]))["Total"] == [12]
    assert by_mill(text, aliases={"mill": {"Total": "Total"}})["Total"] == [12]
    assert by_mill(text, known=Known(mills=[(None, "Total")]))["Total"] == [12]


def test_how_a_file_was_understood():
    assert reading(
        "Tests\nYear;MOR (GPa);By\n2024;0,04;Ann\n", properties={"mor": {"unit": "MPa"}}
    ).understood == {
        "format": "text",
        "encoding": "utf-8",
        "delimiter": "semicolon",
        "header": "row 2",
        "year": 'column "Year"',
        "mor": 'column "MOR (GPa)"',
        "ignored columns": '"By"',
        "decimal mark": "comma",
        "units": "mor: GPa converted to MPa (times 1000)",
    }


NUMBERED = "specimen,mor\n1,41.5\n2,38.2\n3,52.1\n4,44\n"


@pytest.mark.parametrize(
    "rows",
    [
        "\nMean,43.95\nC.o.V.,0.135\n5% PE,34.2\nDesign value,14.3\n",
        "Std Error,2.9\n5th %ile,24.6\nMean - 2 SD,32.1\n",
        "\nx̄,43.95\ns,5.93\nCV,13.5\n",
        ",43.95\n",
        "\n,43.95\n,5.93\n",
        "x,43.95\ns,5.93\nv,13.5\n",
        "Počet,4\nPrůměr,43.95\nOdchylka,5.93\nNejmenší,38.2\n",
    ],
)
def test_a_laboratory_s_statistics_are_no_specimens(rows):
    assert values(NUMBERED + rows, fixed=YEAR) == [41.5, 38.2, 52.1, 44]


@pytest.mark.parametrize(
    "rows",
    ["Mean,43.95\nf05,34.2\n", "Required,22\n", "\n,50.1\n,5.93\n", "Mean,43.95\nRetest,12\n"],
)
def test_a_row_that_is_unlike_the_specimens_is_refused(rows):
    assert refused(NUMBERED + rows, fixed=YEAR).startswith("unclear-row: row")


@pytest.mark.parametrize("row", ["4a,12", "R1,12", ",12", "\n5,12", "Mean,43.95\n5,12"])
def test_a_last_board_with_an_unusual_id_is_kept(row):
    assert values(f"{NUMBERED}{row}\n", fixed=YEAR) == [41.5, 38.2, 52.1, 44, 12]


def test_a_table_of_means_is_refused_unless_n_numbers_the_rows():
    assert refused("year,mill,n,mor\n2024,A,30,43.95\n") == 'rows-are-summaries: row 1, column "n"'
    assert values("year,n,mor\n2024,1,40\n2024,2,12\n") == [40, 12]
