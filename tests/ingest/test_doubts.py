"""What could make weak lumber pass is a doubt of its own samples, and its advice ends it."""

import re
from pathlib import Path

import numpy as np
import pytest

from drm.domain.doubts import DOUBTS
from drm.ingest import Known, read
from drm.settings import Settings
from tests.ingest.forms import (
    delimited,
    doubts,
    following_refusals,
    following_warning,
    layout,
    pasted_warning,
    reading,
    refused,
    samples,
    warnings,
    xlsx,
)
from tests.ingest.sound_files import false_doubts

YEAR = {"year": "2024"}
MPA = {"properties": {"mor": {"unit": "MPa"}}}
STORED = Known(units={"mor": "MPa"}, medians={(None, "mor"): 41.0})


def strengths(n, seed=1, scale=45):
    return (scale * np.random.default_rng(seed).weibull(4.5, n)).round(1)


def table(mor, **others):
    """A file of 2024 with these strengths, and other columns after them."""
    return delimited(
        [["Year", "MOR", *others], *zip([2024] * len(mor), mor, *others.values(), strict=True)]
    )


def the_doubt(content, **options):
    [doubt] = [item for item in reading(content, **options).warnings if item.is_doubt]
    return doubt


def boards(doubt):
    return {entry.mill: entry.boards for entry in doubt.affects}


def test_the_manual_lists_every_doubt():
    page = (Path(__file__).parents[2] / "docs" / "files.md").read_text(encoding="utf-8")
    section = page.partition("## Doubts")[2].partition("\n## ")[0]
    assert sorted(re.findall(r"^\| `(.+?)` \|", section, re.MULTILINE)) == sorted(DOUBTS)


def test_sound_files_stay_quiet():
    assert len([*false_doubts(range(100))]) <= 1


def test_missing_values_are_counted_for_each_sample_even_one_without_rows():
    text = table([40, "-", "", 35, "n/a", "n/a", "n/a"], Mill="AAABCCC")
    doubt = the_doubt(text)
    assert (doubt.name, boards(doubt)) == ("missing values", {"A": 2, "C": 3})
    assert samples(reading(text), "mill") == {"A": [40], "B": [35]}


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("No.,MOR\n1,40\n2,\n3,\n4,38\n", {None: 2}),
        ("Mill,MOR\nA,40\nA,\nB,\nB,38\n", {"A": 1, "B": 1}),
        ("Mill,No.,MOR\nA,1,40\nB,2,38\n,3,-\n", {"B": 1}),
        ("Mill,Property,Value\nA,MOR,40\nB,MOR,-\nB,MOE,9\n", {"B": 1}),
        (xlsx({"1": [["Mill", "MOR"], ["A", 40]], "2": [["Mill", "MOR"], ["B", "-"]]}), {"B": 1}),
    ],
    ids=range(5),
)
def test_a_board_without_a_value_is_never_just_a_note(content, expected):
    assert boards(the_doubt(content, fixed=YEAR)) == expected


def test_a_gap_in_a_wide_table_is_a_missing_value_but_a_short_column_is_not():
    doubt = the_doubt("MOR 2023,MOR 2024\n40,41\n38,\n39,42\n,43\n")
    assert [(entry.year, entry.boards) for entry in doubt.affects] == [(2024, 1)]


@pytest.mark.parametrize(("heading", "expected"), [("Peak", ["skipped rows"]), ("Depth", [])])
def test_an_unread_sheet_with_numbers_like_strengths(heading, expected):
    sheets = {"A": [["MOR"], *zip(strengths(20))], "B": [[heading], *zip(strengths(20, 2, 30))]}
    assert doubts(xlsx(sheets), fixed=YEAR) == expected


def test_remarks_between_boards_are_no_titles():
    text = "Year,MOR\n2024,41\nnew grips\n2024,38\nlunch\n2024,44\n"
    assert doubts(text) == [] and 'skipped "lunch"' in warnings(text)


def test_no_doubt_is_lost_among_many_warnings():
    sheets = {f"M{n}": [["MOR"], [40], ["-"]] for n in range(30)}
    result = reading(xlsx(sheets), YEAR, **layout(sheet="mill")).warnings
    assert len(result) < 30
    assert {entry.mill: entry.boards for item in result for entry in item.affects} == dict.fromkeys(
        sheets, 1
    )


@pytest.mark.parametrize("heading", ["Pack #", "Kiln charge", "PackageNo", "Unit", "Lift ID"])
def test_a_column_named_like_lots(heading):
    packs = [*np.repeat([11, 12, 13], 10), *[""] * 10]
    text = table(strengths(40), Mill="A" * 30 + "B" * 10, **{heading: packs})
    doubt = the_doubt(text)
    assert (doubt.name, boards(doubt)) == ("ignored lots", {"A": 30})
    result = reading(text, **pasted_warning(doubt, {}))
    assert (len({*result.samples[0].lots}), result.warnings) == (3, [])
    assert warnings(text, **pasted_warning(doubt, {}, otherwise=True)) == ""


@pytest.mark.parametrize("labels", [np.arange(20) * 7 % 20, [*"ABCDEFGHIJKLMNOPQRST"]])
@pytest.mark.parametrize("shuffled", [False, True])
def test_a_column_by_which_values_cluster(labels, shuffled):
    rng = np.random.default_rng(2)
    mor = (np.repeat(rng.normal(45, 6, 20), 10) + rng.normal(0, 7, 200)).round(1)
    order = rng.permutation(200) if shuffled else np.arange(200)
    groups = np.repeat(labels, 10)[order]
    assert doubts(table(mor[order], Ref=groups)) == ["ignored lots"]
    assert doubts(table(rng.permutation(mor), Ref=groups)) == []


def test_advice_on_lots_also_settles_the_next_month():
    content = table(strengths(20), Pack=np.repeat([1, 2], 10)).encode()
    [doubt] = read("a-2024-03.csv", content, Settings()).warnings
    settings = Settings(**pasted_warning(doubt, {}))
    assert read("a-2024-04.csv", content, settings).warnings == []
    assert read("b-2024-04.csv", content, settings).warnings != []


def test_many_boards_without_their_lot():
    lots = np.repeat([*"123456"], 10)
    lots[5] = ""
    assert doubts(table(strengths(60), Lot=lots)) == []
    lots[31:40] = ""
    assert doubts(table(strengths(60), Lot=lots)) == ["ignored lots"]


@pytest.mark.parametrize(
    ("heading", "mark", "rest"),
    [
        ("Flag", "L", ""),
        ("", "*", ""),
        ("Q", "u", ""),
        ("Status", "2", "1"),
        ("Remarks", "less than this", "knot"),
        ("Remarks", "below the minimum load", ""),
        ("Remarks", "invalid test", ""),
        ("Valid", "no", "yes"),
    ],
)
def test_marks_beside_one_mill_s_values(heading, mark, rest):
    marks = [mark] * 10 + [rest] * 90
    text = table(strengths(100), **{heading: marks}, Mill="A" * 50 + "B" * 50)
    doubt = the_doubt(text)
    assert (doubt.name, boards(doubt)["A"]) == ("ignored marks", 10)
    assert "B" not in boards(doubt) and "product" not in doubt.advice
    settings = Settings(**pasted_warning(doubt, {}))
    names = doubts(text, **pasted_warning(doubt, {}))
    assert {*names} <= {*(settings.for_file("f").files.accept or ())}


def test_one_mark_among_many_boards_is_only_a_warning():
    text = table(strengths(300), Flag=["*"] + [""] * 299)
    assert doubts(text) == [] and '"Flag"' in warnings(text)


def test_a_sign_that_may_be_another_column_s_is_not_applied():
    text = table([40, 24], Sign=["", "<"], MC=[12, 8])
    assert doubts(text) == ["ignored marks"]
    assert refused(table([40, 24], Sign=["", "<"])) == 'upper-bound: row 3, column "MOR"'


def test_a_sign_between_a_value_and_its_id():
    [sample] = reading(table(["2.4E+01", "3.0E+01"], Sign=["", ">"], Specimen=[1, 2])).samples
    assert (sample.values.tolist(), sample.table.censored.tolist()) == ([24, 30], [False, True])


def test_codes_of_breaks_and_survivors():
    def survived(cells, **codes):
        result = reading(table([20, 21, 30, 31], Status=cells), columns=codes)
        return result.samples[0].table.censored.tolist(), [w.name for w in result.warnings]

    expected, broken = [False, False, True, True], {"column": "Status", "yes": ["F", 1]}
    assert survived(["f", "1.0", "S", 2], broken=broken) == (expected, [])
    assert survived(["F", "", "S", "S"], censored={"column": "Status", "yes": "S"}) == (
        expected,
        [],
    )
    assert survived(["F", "F", "G", "S"], broken=broken) == (expected, ["presumed survivors"])
    strict = {"broken": broken | {"no": "S"}}
    assert (
        refused(table([20, 30], Status="GS"), columns=strict)
        == 'unknown-outcome: row 2, column "Status"'
    )
    result, _ = following_refusals(table([20, 30], Status=["F", ""]), columns={"broken": broken})
    assert result.samples[0].table.censored.tolist() == [False, True]


def test_a_mark_for_no_value_under_a_proof_level():
    assert doubts(table([20, "n/a"]), **layout(proof={"mor": 28})) == ["presumed survivors"]


def test_boards_on_two_rows():
    text = table(np.repeat(strengths(20), 2), Ref=np.repeat(np.arange(20), 2))
    assert doubts(text) == ["repeated boards"]
    assert following_warning(text, "count twice").account.taken == {"mor": 20}


@pytest.mark.parametrize(
    ("heading", "kinds"), [("Grade", ["SS", "No.2"]), ("Size", ["2x4", "2x10"])]
)
def test_kinds_in_one_sample_are_a_doubt_if_they_differ(heading, kinds):
    column = {heading: np.repeat(kinds, 30)}
    text = table([*strengths(30), *strengths(30, 2, 30)], **column)
    assert doubts(text) == ["two populations"]
    assert [*samples(following_warning(text, heading), "product")] == kinds
    assert doubts(table(strengths(60), **column)) == []


def stacked(*titles, header="Year,No.,MOR\n", again=True):
    """Tables of 20 boards below each other, each weaker than the one before."""
    text = ""
    for at, title in enumerate(titles):
        rows = delimited([2024, n, x] for n, x in enumerate(strengths(20, at, 45 / 1.6**at), 1))
        text += f"{title}\n{header * (again or not at)}{rows}"
    return text


@pytest.mark.parametrize(
    ("titles", "field", "names"),
    [
        (
            ["Acme Lab\nSpruce C30\nOperator: Ann", "Spruce C16\nOperator: Bo"],
            "product",
            ["Spruce C30", "Spruce C16"],
        ),
        (["C30\nAcme Lab", "C16\nAcme Lab"], "product", ["C30", "C16"]),
        (["Mill:,Ashford", "Mill:,Elk River"], "mill", ["Ashford", "Elk River"]),
        (["Mill 1", "Mill 2"], "mill", ["Mill 1", "Mill 2"]),
    ],
)
def test_tables_under_different_titles(titles, field, names):
    result, _ = following_refusals(stacked(*titles))
    assert {name: len(x) for name, x in samples(result, field).items()} == dict.fromkeys(names, 20)
    assert result.warnings == []


def test_titles_that_give_both_the_product_and_the_year():
    text = "C30 2023\nMOR\n41\n42\nC30 2024\nMOR\n43\n44\nC16 2024\nMOR\n21\n22\n"
    assert samples(following_refusals(text)[0], "product", "year") == {
        ("C30", 2023): [41, 42],
        ("C30", 2024): [43, 44],
        ("C16", 2024): [21, 22],
    }


@pytest.mark.parametrize("form", ["{}", "Spruce ({})", "Strength, {}", "MOE in GPa and MOR in {}"])
def test_titles_that_give_units(form):
    text = f"{form.format('MPa')}\nYear,MOR\n2024,41\n{form.format('ksi')}\nYear,MOR\n2024,5\n"
    assert samples(reading(text), "year") == {2024: pytest.approx([41, 34.473786])}


def test_a_title_that_comes_back_and_one_that_only_turns_the_page():
    text = "C30\nYear,MOR\n2024,41\nC16\nYear,MOR\n2024,22\nC30\nYear,MOR\n2024,43\n"
    text += "C30 (continued), page 2\nYear,MOR\n2024,44\n".replace(", page", " page")
    result = reading(text, **layout(title="product"))
    assert samples(result, "product") == {"C30": [41, 43, 44], "C16": [22]}
    assert warnings("Acme, page 1\nMOR,Year\n41,2024\nAcme, page 2\nMOR,Year\n43,2024\n") == ""


def test_a_note_between_boards_that_differ():
    text = stacked("Spruce", "Pine", again=False).replace(",No.,", ",Ref,")
    assert doubts(text) == ["two populations"]
    assert [*samples(following_warning(text, "values differ"), "product")] == ["Spruce", "Pine"]


def test_sheets_that_differ():
    sheets = {"C30": [["MOR"], *zip(strengths(30))], "C16": [["MOR"], *zip(strengths(30, 2, 25))]}
    assert doubts(xlsx(sheets), fixed=YEAR) == ["two populations"]
    assert [*samples(following_warning(xlsx(sheets), "values differ", YEAR), "product")] == [
        *sheets
    ]


@pytest.mark.parametrize("order", [np.arange(110), np.random.default_rng(0).permutation(110)])
def test_a_unit_that_changes_within_a_sample(order):
    def mixed(factor):
        return table(np.append(strengths(70), (strengths(40, 2, 25) * factor).round(1))[order])

    assert refused(mixed(145), **MPA).startswith("unit-changes: row")
    assert doubts(mixed(145), **MPA, files={"unit_check": False}) == ["unit"]
    assert doubts(mixed(10.2), **MPA) == doubts(mixed(0.145), **MPA) == ["unit"]


def test_a_few_weak_boards_in_a_smaller_unit():
    text = table([*(strengths(60) / 6.895).round(2), *strengths(8, 2, 19)])
    assert doubts(text.replace("MOR", "MOR (ksi)"), **MPA) == ["unit"]
    assert doubts(table(np.sort([*strengths(200), 88, 90, 91, 95]).round()), **MPA) == []


def test_scattered_weak_boards_are_no_other_unit():
    mor = strengths(100)
    mor[::12] = [5, 6, 7, 4, 6.5, 5.5, 8, 3, 7.5]
    assert warnings(table(mor), known=STORED) == warnings(table([6.2]), known=STORED) == ""


@pytest.mark.parametrize(("size", "factor"), [(4, 145.04), (8, 0.14504), (30, 145.04)])
def test_the_advice_names_the_unit_of_a_batch(size, factor):
    text = table(strengths(size) * factor)
    if size < 10:
        result = following_warning(text, "likely wrong", known=STORED)
    else:
        result, _ = following_refusals(text, known=STORED)
    assert result.samples[0].values == pytest.approx(strengths(size), rel=1e-4)


def test_values_that_no_wood_has_are_doubted_even_if_such_are_stored():
    text, stored = table(strengths(30) * 145.04), Known(medians={(None, "mor"): 6000.0})
    assert doubts(text, known=stored, **MPA) == ["unit"]
    result = following_warning(text, "no wood has", **MPA)
    assert result.samples[0].values == pytest.approx(strengths(30), rel=1e-4)


@pytest.mark.parametrize(("n", "decimals"), [(60, 1), (200, 0), (360, 1)])
def test_a_recording_floor(n, decimals):
    mor = strengths(n).clip(30).round(decimals)
    doubt = the_doubt(table(mor, Mill=np.arange(n) // (10 if n == 360 else n)))
    assert (doubt.name, sum(boards(doubt).values())) == ("recording floor", (mor == 30).sum())


def test_survivors_at_one_level_are_no_floor():
    assert doubts(table([">28"] * 20 + [28.4, 35.1, 31.0, 29.9, 30.3])) == []


@pytest.mark.parametrize(
    ("heading", "weak", "strong"),
    [
        ("Verdict", "Fail", "Pass"),
        ("Result", "N", "Y"),
        ("Ergebnis", "nicht bestanden", "bestanden"),
        ("Slope of grain", "1:8", "1:20"),
        ("Mode de rupture", "noeud", "traction"),
        ("Mode", "knot", "clear"),
        ("Defects", "x", ""),
        ("Load unit", "kN", "kN"),
    ],
)
def test_a_column_that_describes_the_boards_denies_nothing(heading, weak, strong):
    mor = strengths(100)
    text = table(mor, **{heading: np.where(mor < 33, weak, strong)})
    assert doubts(text) == [] and "product" not in warnings(text)


def test_the_conditions_of_the_test_get_no_warning():
    draw = np.random.default_rng(1).choice
    columns = {"h": [144, 145, 146], "RH (%)": [64, 65], "Shift": [*"AB"], "Rig": ["M1", "M2"]}
    assert warnings(table(strengths(60), **{k: draw(v, 60) for k, v in columns.items()})) == ""


@pytest.mark.parametrize(
    ("heading", "broke", "held"),
    [
        ("Remarks", "", "held proof load"),
        ("Broken", "B", "NB"),
        ("Censored", "E", "R"),
    ],
)
def test_survivors_are_offered_where_a_heading_or_a_word_says_so(heading, broke, held):
    mor = strengths(60)
    survived = mor >= 35
    mor[survived] = np.linspace(34, 42, survived.sum()).round(1)
    text = table(mor, **{heading: np.where(survived, held, broke)})
    result, _ = following_refusals(text)
    if result.warnings:
        result = following_warning(text, "survived a proof load")
    assert result.samples[0].table.censored.tolist() == survived.tolist()


@pytest.mark.parametrize(
    ("heading", "weak", "strong"),
    [
        ("End of test", "rupture", "stopped"),
        ("Series", "FC", "WT"),
        ("Result", "FC", "WT"),
        ("Code", "1", "2"),
        ("", "FC", "WT"),
    ],
)
def test_the_stronger_of_two_groups_is_doubted_and_never_offered_as_survivors(
    heading, weak, strong
):
    mor = np.concatenate([strengths(30), np.linspace(85, 100, 30).round(1)])
    doubt = the_doubt(table(mor, **{heading: [weak] * 30 + [strong] * 30}))
    assert "censored = " not in doubt.advice


def test_a_title_that_is_a_name_only_beside_another():
    result = following_warning(stacked("Bending", "Tension"), "values differ")
    assert [*samples(result, "product")] == ["Bending", "Tension"]


@pytest.mark.parametrize(
    ("heading", "weak", "expected"),
    [("Remark", "knot", ["skipped rows"]), ("Remark", "invalid", []), ("Test", "tension", [])],
)
def test_where_may_not_drop_boards_for_being_weak(heading, weak, expected):
    mor = strengths(100)
    text = table(mor, **{heading: np.where(mor < 30, weak, "ok")})
    assert doubts(text, **layout(where={heading: "ok"})) == expected


def test_a_day_that_is_yet_to_come():
    assert "row 3" in warnings("Date,MOR\n2026-03-01,41\n2026-12-30,38\n")


def test_an_empty_column_matters_only_if_other_files_fill_it():
    text = table([41, 38], Product=["", ""])
    assert warnings(text) == "" and "is empty" in warnings(text, known=Known(products=["C24"]))
