"""Layouts that need no settings, those that are declared, and the advice that leads to them."""

import pytest
from pydantic import ValidationError

from drm.ingest import Known, fields_from_name, read
from drm.settings import Settings
from tests.ingest.forms import (
    WORKBOOKS,
    by_mill,
    following_refusals,
    following_warning,
    layout,
    reading,
    refusal,
    refused,
    samples,
    values,
    warnings,
    xlsx,
)

YEAR = {"year": "2024"}
MILLS = {"A": [41.5, 12.6], "B": [30.2, 28.8]}
YEARS = {2023: [41.5, 12.6], 2024: [30.2, 28.8]}


@pytest.mark.parametrize(
    "text",
    [
        "Mill,Bending\n,MOR\nA,41.5\nA,12.6\nMill,Bending\n,MOR\nB,30.2\nB,28.8\n",
        "Origin,MOR\nMill,MPa\nA,41.5\nA,12.6\nB,30.2\nB,28.8\n",
        "Saw,Bending\nmill,strength\nA,41.5\nA,12.6\nB,30.2\nB,28.8\n",
        "Mill,MOE,Bending\n,GPa,MOR\nA,9,41.5\nA,9,12.6\nB,9,30.2\nB,9,28.8\n",
        ",Bending\nmill,mor\nA,41.5\nA,12.6\n,Bending\nmill,mor\nB,30.2\nB,28.8\n",
        "mill,mor,,mill,mor\nA,41.5,,B,30.2\nA,12.6,,B,28.8\n",
        "mill,mor,,,\nA,41.5,,mor,mill\nA,12.6,,30.2,B\n,,,28.8,B\n",
        "mill,mor\nA,41.5\n'',12.6\nB,30.2\n„,28.8\n",
    ],
)
def test_what_can_mean_only_one_thing(text):
    assert by_mill(text, fixed=YEAR) == MILLS


@pytest.mark.parametrize(
    "header",
    [
        "No.,MOR 2023,MOR_2024",
        "No.,2023 MOR (MPa),2024 MOR",
        ",2023,2024\nNo.,MOR,MOR",
        "No.,MOR,\n,2023,2024",
    ],
)
def test_a_column_for_each_year(header):
    assert samples(reading(f"{header}\n1,41.5,30.2\n2,12.6,28.8\n"), "year") == YEARS


def test_a_title_is_no_upper_row():
    assert by_mill("Mill,Cedar\n,MOR\n1,41.5\n2,12.6\n", fixed=YEAR) == {None: [41.5, 12.6]}
    assert reading("MOE\n,MOR\n1,41.5\n2,12.6\n", YEAR).account.taken == {"mor": 2}


def test_a_first_table_with_words_for_labels_is_no_title():
    text = "Site,MOR\nAlder,41.5\nBirch,12.6\n\nRetest,MOR\nAlder,30.2\n"
    assert values(text, fixed=YEAR) == [41.5, 12.6, 30.2]


@pytest.mark.parametrize(
    ("keys", "text"),
    [
        ({"headings": ["mill", "", "mor"]}, "A;x;41,5\nA;y;12,6\nB;;30,2\nB;;28,8\n"),
        (
            {"headings": ["mill", "mor"], "header_rows": [1]},
            "1,2\nA,41.5\nA,12.6\nB,30.2\nB,28.8\n",
        ),
        (
            {"header_rows": [3]},
            "mill,mor\nC,1.5\nmill,mor\nA,41.5\nA,12.6\nmill,mor\nB,30.2\nB,28.8\n",
        ),
        ({"fill_down": ["mill"]}, "mill,mor\nA,\n,41.5\n-,12.6\nMean,27.05\nB,30.2\n,28.8\n"),
        (
            {"where": {"Mode": ["b", 3]}},
            "mill,mode,mor\nA,B,41.5\nA,3,12.6\nA,T,x\nB,B,30.2\nB,B,28.8\n",
        ),
        (
            {"wide": "{mill} {property}"},
            "A MOR,A MOE,B Bending strength\n41.5,9,30.2\n12.6,9,28.8\n",
        ),
        ({"wide": "{mill} {property}"}, "A,,B,\nMOR,MOE,MOR,MOE\n41.5,9,30.2,9\n12.6,9,28.8,9\n"),
        ({"wide": "{mill}"}, "Tests\nNo.,A,B,Mean\n1,41.5,30.2,35.85\n2,12.6,28.8,20.7\n"),
        (
            {"wide": "{property} *"},
            "mill,specimen,MOR a,MOR b,MOR SD\nA,1,41.5,12.6,20\nB,2,30.2,28.8,1\n",
        ),
        ({"wide": "{property} *"}, "mill,MOR 1,MOR 2,MOR\nA,41.5,12.6,27.05\nB,30.2,28.8,29.5\n"),
        (
            {"header_rows": [1, 2], "columns": {"mor": "Bending Peak"}},
            "Mill,Bending,,Tension,\n,Load,Peak,Load,Peak\nA,1,41.5,1,2\nA,1,12.6,1,2\n"
            "B,1,30.2,1,2\nB,1,28.8,1,2\n",
        ),
    ],
)
def test_declared_layouts(keys, text):
    assert by_mill(text, fixed=YEAR, **layout(**keys)) == MILLS


@pytest.mark.parametrize("book", WORKBOOKS)
def test_what_a_sheet_s_name_gives(book):
    content = book({name: [["mor"], *([x] for x in boards)] for name, boards in MILLS.items()})
    assert by_mill(content, fixed=YEAR, **layout(sheet="mill")) == MILLS
    said = refusal(content, fixed=YEAR | {"mill": "A"}, **layout(sheet="mill"))
    assert 'sheet "B": the sheet\'s name contradicts the mill "A"' in said


def test_a_layout_that_amends_adds_to_the_one_that_applies():
    settings = Settings(
        files={"missing": ["x"], "accept": ["unit"]},
        layouts=[
            {"match": "lab\\*.csv", "columns": {"mor": "Peak"}, "missing": ["y"]},
            {"match": "*", "columns": {"mor": "Other"}},
            {"match": "a.csv", "amend": True, "columns": {"mill": "Site"}, "missing": ["z"]},
            {"match": "b.csv", "amend": True, "accept": ["missing values"]},
        ],
    )
    content = b"year,Site,Peak\n2024,A,40\n2024,A,x\n2024,A,y\n2024,A,z\n"
    assert samples(read("lab/a.csv", content, settings), "mill") == {"A": [40]}
    assert settings.for_file("lab/a.csv").files.accept == ("unit",)
    assert settings.for_file("lab/b.csv").files.accept == ("unit", "missing values")


@pytest.mark.parametrize("pattern", ["{region}/{mill}.csv", "{region}\\{mill}.csv"])
@pytest.mark.parametrize("path", ["in/North/Ashford.csv", "in\\North\\Ashford.csv"])
def test_a_pattern_takes_either_slash(pattern, path):
    result = fields_from_name(path, Settings(files={"pattern": pattern}))
    assert result == {"region": "North", "mill": "Ashford"}


def test_the_first_layout_that_fits_the_end_of_the_path_applies():
    settings = Settings(
        columns={"mor": "One", "mill": "Two"},
        layouts=[
            {"match": "lab-b/*.csv", "columns": {"mor": "Two"}},
            {"match": "*.CSV", "columns": {"mor": "Three (GPa)"}},
        ],
        properties={"mor": {"unit": "MPa"}},
    )

    def first(name, **path):
        [sample] = read(name, b"year,One,Two,Three\n2024,1,2,3\n", settings, **path).samples
        return sample.mill, sample.table.value[0]

    assert first("in/lab-b/x.csv") == first("x.csv", path="/lab-b/x.csv") == (None, 2)
    assert first("other-lab-b/x.csv") == first("lab-b/old/x.csv") == ("2", 3000)
    assert first("x.txt") == ("2", 1)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        (layout(wide="{place} MOR"), "each at most once"),
        (layout(wide="{year} {year}"), "each at most once"),
        (layout(proof={"mor": "high"}), "a stress above zero"),
        (layout(proof={"MOR": 28}), "the properties are mor, moe"),
        (layout(proof={"mor": 28}, wide="*"), "cannot go with wide"),
        (layout(columns={"mil": "Site"}), 'Did you mean "mill"'),
        ({"columns": {"mor": {"join": ["a", "b"]}}}, "cannot be joined"),
        ({"columns": {"mill": {"times": ["a"]}}}, "cannot be computed"),
        ({"columns": {"mor": {"column": "a", "yes": 1}}}, "cannot have codes"),
        ({"columns": {"mor": []}}, "a list of headings"),
    ],
)
def test_wrong_settings(settings, message):
    with pytest.raises(ValidationError, match=message):
        Settings(**settings)


def test_where_needs_its_column_and_some_rows():
    assert refused("year,mor\n2024,40\n", **layout(where={"Mode": "B"})) == "missing-column: row 1"
    said = refusal("year,mode,mor\n2024,T,40\n", **layout(where={"Mode": "B"}))
    assert '"mode" is not "B"' in said


@pytest.mark.parametrize(
    ("text", "settings"),
    [
        ("year,mill,mor\n2024,A,41.5\n,,12.6\n2024,B,30.2\n,,28.8\n", {}),
        ("year,mill,mor\n2024,A,41.5\n2024,-,12.6\n2024,B,30.2\n2024,-,28.8\n", {}),
        ("Rok,mill,Peak\n2024,A,41.5\n2024,,12.6\n2024,B,30.2\n2024,,28.8\n", {}),
        ("year,mill,Peak 1,Peak 2\n2024,A,41.5,12.6\n2024,B,30.2,28.8\n", {}),
        ('year,mill,"MOR (""wet"")"\n2024,A,41.5\n2024,A,12.6\n2024,B,30.2\n2024,B,28.8\n', {}),
        (
            "year,mill,mode,mor\n2024,A,B,41.5\n2024,A,,12.6\n2024,A,T,9.5\n2024,A,,9.1\n"
            "2024,B,B,30.2\n2024,B,,28.8\n",
            layout(where={"mode": "B"}),
        ),
        (
            "year,Site,mor\n2024,A,41.5\n2024,A,12.6\n2024,B,30.2\n2024,B,28.8\n",
            {"columns": {"mill": {"join": ["Site", "Line"]}}},
        ),
    ],
)
def test_a_refusal_s_advice_gives_the_specimens(text, settings):
    result, pasted = following_refusals(text, **settings)
    assert pasted != settings
    assert samples(result, "mill", "year") == {(m, 2024): x for m, x in MILLS.items()}


@pytest.mark.parametrize(
    "content",
    [
        "No.,2023,2024\n1,41.5,30.2\n2,12.6,28.8\n",
        "fm 2023,fm 2024\n41.5,30.2\n12.6,28.8\n",
        "Season,mor\n2023,41.5\n2023,12.6\n2024,30.2\n2024,28.8\n",
        xlsx({f"Lab {year}": [["mor"], *([x] for x in boards)] for year, boards in YEARS.items()}),
    ],
    ids=range(4),
)
def test_the_advice_keeps_each_board_in_its_year(content):
    assert samples(following_refusals(content)[0], "year") == YEARS


def test_a_file_without_a_header_is_advised_only_if_no_column_is_open():
    assert 'headings = ["year", "mor"]' in refusal("2024,41.5\n2024,12.6\n")
    assert "[[layouts]]" not in refusal("2024,A,41.5\n2024,B,12.6\n")


def lots(result):
    return [lot for sample in result.samples for lot in sample.table.lot.tolist()]


def test_lots_are_filled_within_their_sample_unless_that_is_undone():
    text = "year,mill,lot,mor\n2024,A,1,40\n2024,A,,41\n2024,A,2,42\n2024,A,,43\n2024,B,,44\n"
    assert lots(reading(text)) == ["1", "1", "2", "2", None]
    assert lots(following_warning(text, "first row only")) == ["1", None, "2", None, None]


def test_lots_with_a_few_gaps_are_filled_only_on_request():
    text = "year,lot,mor\n2024,1,40\n2024,1,41\n2024,,42\n2024,2,43\n2024,2,44\n"
    assert lots(reading(text)) == ["1", "1", None, "2", "2"]
    assert lots(following_warning(text, "count as independent")) == ["1", "1", "1", "2", "2"]


def test_a_bundle_is_said_to_be_the_lot():
    text = "year,Bundle,mor\n2024,7,40\n2024,8,12\n"
    assert following_warning(text, "taken for the lot").warnings == []
    assert 'replace the line above with: skip_columns = ["Bundle"]' in warnings(text)
    assert reading(text, files={"skip_columns": ["Bundle"]}).samples[0].table.lot is None


def test_a_column_that_splits_no_sample_gets_no_warning():
    rows = "2024,A,kiln,Ann,40\n2024,A,kiln,Bo,41\n2024,B,air,Ann,42\n2024,B,air,Bo,43\n"
    text = "year,mill,Drying,Operator,mor\n" + rows
    assert warnings(text) == ""
    one_mill = text.replace(",B,", ",A,")
    assert "product" not in warnings(one_mill)
    assert following_warning(one_mill, '"Drying"').warnings == []


@pytest.mark.parametrize("cell", ["", "n/a"])
def test_a_column_without_any_mill_is_reported(cell):
    text = f"year,mill,mor\n2024,{cell},40\n2024,{cell},12\n"
    assert by_mill(text) == {None: [40, 12]}
    assert "have no mill" in warnings(text, known=Known(mills=[(None, "A")]))


def test_a_ditto_mark_needs_a_cell_above():
    assert (
        refused("year,mill,mor\n2024,do.,40\n2024,A,12\n")
        == 'ditto-on-first-row: row 2, column "mill"'
    )


@pytest.mark.parametrize("below", ['""""', "Max"])
def test_a_mill_called_max_whose_first_board_equals_the_greatest(below):
    text = f"mill,mor\nA,41.5\nA,12.6\nMax,41.5\n{below},28.8\n"
    assert by_mill(text, fixed=YEAR) == {"A": [41.5, 12.6], "Max": [41.5, 28.8]}


def test_lots_and_flags_in_the_upper_row_of_a_header():
    text = "Lot,Results,Censored\n,MOR,\nL1,21.4,no\n,28,yes\nL2,28,yes\n,28,yes\n"
    result = reading(text, YEAR)
    assert (lots(result), result.account.survivors) == (["L1", "L1", "L2", "L2"], {"mor": 3})


BOARDS = "No.,MOR\n1,41.5\n2,38.2\n3,12.6\n4,52.1\n"


@pytest.mark.parametrize("label", ["5%-Fraktile", "5th pct", "Fractile 5%", "5 % Quantilwert"])
def test_a_percentile_in_any_spelling_is_no_board(label):
    assert values(f"{BOARDS}{label},16.4\n", fixed=YEAR) == [41.5, 38.2, 12.6, 52.1]


@pytest.mark.parametrize("label", ["EN 338 requirement", "f k (EN 14358)", "Klasse C24", "95% LL"])
def test_a_closing_phrase_with_a_digit_is_queried(label):
    assert refused(f"{BOARDS}{label},24\n", fixed=YEAR) == "unclear-row: row 6"


@pytest.mark.parametrize("label", ["4b", "4 bis", "4 retest", "R4", ""])
def test_a_closing_board_with_an_odd_id_is_kept(label):
    assert values(f"{BOARDS}{label},24\n", fixed=YEAR)[4:] == [24]
    assert ("no id was read" in warnings(f"{BOARDS}{label},24\n", fixed=YEAR)) == (not label)


@pytest.mark.parametrize("word", ["desgl.", "dgl.", "ebenso", "wie oben", "d°", "même", "ibid."])
def test_ditto_words(word):
    assert by_mill(f"Werk,MOR\nA,41.5\n{word},12.6\nB,30.2\nB,28.8\n", fixed=YEAR) == MILLS


@pytest.mark.parametrize("other", ["MOR required", "MOR MW", "MOR s", "MOR mean"])
def test_the_advice_for_replicates_reads_only_those(other):
    text = f"Mill,MOR 1,MOR 2,MOR 10,{other}\nA,40,44,42,24\nB,30,38,34,24\n"
    result, _ = following_refusals(text, YEAR)
    assert samples(result, "mill") == {"A": [40, 44, 42], "B": [30, 38, 34]}


@pytest.mark.parametrize(
    "text",
    [
        "A MOR,B MOR\n41.5,30.2\n12.6,28.8\n",
        "A,,B,\nMOR,MOE,MOR,MOE\n41.5,11,30.2,9\n12.6,8,28.8,9\n",
    ],
)
def test_the_advice_for_a_column_of_each_mill(text):
    result, _ = following_refusals(text, YEAR)
    assert {s.mill: s.values.tolist() for s in result.samples if s.property == "mor"} == MILLS


def test_years_over_properties_beside_a_heading_of_the_upper_row():
    result = reading("Mill,2023,,2024,\n,MOR,MOE,MOR,MOE\nA,41.5,11,30.2,9\nA,12.6,8,28.8,9\n")
    assert {s.year: s.values.tolist() for s in result.samples if s.property == "mor"} == YEARS
    assert {s.mill for s in result.samples} == {"A"}


@pytest.mark.parametrize(
    ("heading", "name"),
    [("Tensile strength", "tension"), ("Druckfestigkeit", "compression"), ("Peak", "mor")],
)
def test_another_strength_is_not_advised_as_bending(heading, name):
    result, _ = following_refusals(f"Mill,{heading} (MPa)\nA,21.5\nA,18.2\n", YEAR)
    assert [s.property for s in result.samples] == [name]


def test_a_second_table_of_an_unknown_property_never_joins_the_first():
    text = "Mill,MOR\nA,41.5\nA,12.6\n\nMill,Tension\nA,21.1\nA,22.5\n"
    assert refused(text, fixed=YEAR, files={"missing": ["Tension"]}) == "unknown-table: row 5"
    assert values(text, fixed=YEAR, columns={"ft": "Tension"}) == [41.5, 12.6]
    assert values(text, "ft", fixed=YEAR, columns={"ft": "Tension"}) == [21.1, 22.5]


def test_a_transposed_table_gets_no_settings_to_paste():
    said = refusal("Board,1,2,3\nMOR (MPa),41.5,38.2,12.6\n", fixed=YEAR)
    assert "down the first column" in said and "[[layouts]]" not in said


def test_a_sheet_of_limits_holds_no_boards():
    boards, limits = [["No.", "MOR"], [1, 41.5], [2, 12.6]], [["Grade", "MOR"], ["C24", 24]]
    assert values(xlsx({"Data": boards, "Limits": limits}), fixed=YEAR) == [41.5, 12.6]


def test_an_unknown_lot_and_a_standard_in_a_heading_are_read():
    text = "Lot,MOR (EN 408:2010)\nL1,41.5\nn/a,12.6\nn/a,30.2\nL2,28.8\n"
    assert values(text, fixed=YEAR) == [41.5, 12.6, 30.2, 28.8]
