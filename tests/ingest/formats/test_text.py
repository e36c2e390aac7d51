import pytest

from drm.ingest import Known
from tests.ingest.forms import by_mill, column, reading, refused, values, warnings

PLAIN = "year,mill,mor\n2024,Sägewerk,41.5\n2024,Sägewerk,12\n"
EXPECTED = {"Sägewerk": [41.5, 12]}


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings(encoding):
    assert by_mill(PLAIN.encode(encoding)) == EXPECTED


@pytest.mark.parametrize(
    ("name", "page"), [("Łódź", "cp1250"), ("Сибирь", "cp1251"), ("Peñón São", "cp1252")]
)
def test_a_guessed_code_page_is_reported(name, page):
    content = f"year,mill,mor\n2024,{name},41\n".encode(page)
    assert by_mill(content) == {name: [41]}
    assert "encoding = " in warnings(content)


def test_code_page_comes_from_stored_names_then_from_the_setting():
    content = "year,mill,mor\n2024,Plzeň,41\n".encode("cp1250")
    assert [*by_mill(content, files={"encoding": "cp1250"})] == ["Plzeň"]
    known = Known(mills=[(None, "Plzeň")])
    assert [*by_mill(content, known=known, files={"encoding": "cp1251"})] == ["Plzeň"]
    assert by_mill(PLAIN, files={"encoding": "cp1250"}) == EXPECTED


def test_utf8_with_a_foreign_byte_is_refused():
    assert refused(PLAIN.encode() + b"2024,S\xe4gewerk,30\n") == "wrong-encoding: row 4"


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize("delimiter", [",", ";", "\t", "|", ", ", "   "])
def test_delimiters_and_line_ends(delimiter, line_end):
    assert by_mill(PLAIN.replace(",", delimiter).replace("\n", line_end)) == EXPECTED


def test_rows_are_numbered_as_in_an_editor():
    text = 'sep=;\nTests, 2024\n\nyear;mor;note\n2024;41;"knot,\nsplit"\n\n2024;12;\n'
    assert reading(text).samples[0].rows.tolist() == [5, 8]


@pytest.mark.parametrize("heading", ["mor", "MOR, MPa", '"MOR"'])
def test_a_comma_in_a_single_column_is_a_decimal_mark(heading):
    assert values(f"{heading}\n41,5\n12,25\n", fixed={"year": "2024"}) == [41.5, 12.25]


def test_joined_files():
    assert by_mill(PLAIN.encode("utf-8-sig") * 2 + b"\x1a") == {"Sägewerk": [41.5, 12] * 2}


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("year,mor\n2024,41,5\n", "too-many-fields: row 2"),
        ("year,mor,\n2024,41,5\n2024,12,3\n", "too-many-fields: row 2"),
        ("year,mor,note\n2024,40,\n2024,41,5,\n", "too-many-fields: row 3"),
        ("year,mill,mor,moe\n2024,A,41,9\n2024,12.5,9\n", "too-few-fields: row 3"),
        ("year,mill,mor\n2024,A,41\n2024;A;12\n2024,A,40\n", "misplaced-number: row 3"),
        ("year;mor\n2024;41\n2024, 12.5\n", "misplaced-number: row 3"),
        ("year,mor\n2024,41\n12\n", "misplaced-number: row 3"),
        ("mill,year,mor\nA,2024,41\n12.5\n", "misplaced-number: row 3"),
        ("year,lot,mor,note\n2024,1,41,\n2024,1,2,41,\n", "too-many-fields: row 3"),
        ("mill,year,mor\nA,2024,41\nA\t2024\t12\nA,2024,40\n", "misplaced-number: row 3"),
        ("year mill mor moe\n2024 A 41 9\n2024 A 9\n", "too-few-fields: row 3"),
        ('year,mor,note\n2024,41,"knot\n2024,12,\n', "unclosed-quote: row 2"),
        ('year,mor,note\n2024,41,"knot\n2024,12,2x4"\n', "stray-quote: row 2"),
        ('year,mill,mor\n2024,A,40\n2024,",12\n2024,",41\n', "stray-quote: row 3"),
        ("year,mor,moe\n2024,41.5,9\n2024,4", "too-few-fields: row 3"),
        ("year,mor\n2024,41.5\n2024,38.5\n2024,4", 'cut-off: row 4, column "mor"'),
        (
            "year,mor,mill\n2024,41,Cedar\n2024,38,Cedar\n2024,40,Ce",
            'cut-off: row 4, column "mill"',
        ),
        ("", "empty-file"),
        ("year,mor\n", "no-values"),
        ("year,mor\n2024,41\n\0\0\0", "binary-file"),
        ("%PDF-1.7", "unsupported-format"),
        ("<html><table>", "unsupported-format"),
    ],
)
def test_broken_text_is_refused(text, problem):
    assert refused(text) == problem


@pytest.mark.parametrize(
    "text",
    [
        "year,mor\n2024,41.5,\n2024,12,,\n",
        "year,mor,moe\n2024,41.5\n2024,12,9\n",
        '"year" ,"mor" \n"2024" ,"41.5"\n2024,12',
        "```csv\nmor,year\n41.5,2024\n12,2024\n```\n",
        "year,mor" + "," * 16000 + "\n2024,41.5\n2024,12\n",
        'year,size,mor\n2024,2"x4",41.5\n2024,2"x4",12\n',
    ],
    ids=range(6),
)
def test_untidy_text_is_read(text):
    assert values(text) == [41.5, 12]


def test_a_last_value_with_fewer_decimals_and_no_line_end_is_reported():
    assert "may be cut off" in warnings(column(["41.25"] * 10 + ["38.2"]).rstrip())


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_a_large_file_gives_the_same_however_it_is_split(line_end):
    rows = [f'2024, {n % 3 or "NA"},"#,{n % 7}",{n / 7 + 1},{"x" * 40}' for n in range(45_000)]
    rows[20_000], rows[-1] = "", "2023,007,,12,,,"

    def samples(first):
        text = line_end.join([f"{first},mill,lot,mor,note", *rows, ""])
        result = reading(text, files={"unit_check": False}).samples
        return [(s.mill, s.values.tolist(), s.rows.tolist(), s.lots.tolist()) for s in result]

    plain = samples("year")
    assert plain == samples(' "year"')
    assert plain[-1] == ("007", [12], [45_001], [None])
