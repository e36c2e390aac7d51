"""What `drm setup` asks, what it saves, and that a run then reads the boards as they were shown."""

import os
import shutil
import tomllib

import pytest

from drm.errors import DrmError
from drm.settings import config
from drm.settings.conflicts import conflicts
from drm.setup.dialogue import UnusableAnswer
from drm.setup.minimums import parse_amount
from tests.workspace import boards

MPA_PER_PSI = 0.00689476
OTHER_HEADINGS = ("Day", "Quality", "Dim", "Bundle", "fm", "Tester")
OTHER_ANSWERS = {
    "holds the strength": "fm",
    "holds the date": "1",
    "tell the product": "Quality and Dim",
    "Which day": "January",
}


def stored(workspace, *fields):
    """Store the inbox's files, and list some fields of each mill's samples."""
    workspace.drm("ingest", *sorted(workspace.inbox.iterdir()))
    rows = workspace.list("specimens")
    return sorted({tuple(row[field] for field in fields) for row in rows}, key=str)


def write(workspace, name, text):
    (workspace.folder / name).write_text(text, "utf-8")
    return workspace.folder / name


def test_a_first_workbook_in_an_empty_folder(empty, set_up, write_workbook, first_answers):
    user = set_up(write_workbook("Elk River 2025.xlsx"), first_answers)
    assert "Elk River No.2 2x4 2025-01-03 N1" in user.text
    settings = config.load(empty.config)
    assert settings.for_property("mor").unit == "psi"
    assert [(s.product, s.minimum, s.unit, s.planned, s.window) for s in settings.standards] == [
        ("No.2 2x4", 2400, "psi", "auto", 5),
        ("SS 2x6", 20, "MPa", "auto", 5),
    ]
    shutil.copy(write_workbook("Elk River 2024.xlsx", year=2024), empty.inbox)
    assert stored(empty, "mill", "product", "year") == [
        ("Elk River", product, year) for product in ("No.2 2x4", "SS 2x6") for year in (2024, 2025)
    ]


def test_three_workbooks_become_three_mills(empty, set_up, write_workbook, first_answers):
    set_up(write_workbook("Elk River.xlsx"), first_answers)
    stored(empty)

    products = {("No.2", "2x4"): 6200, ("No 2", "2x6"): 6000, ("S.S", "2x6"): 8200}
    second = set_up(
        write_workbook("Pine Falls.xlsx", products=products),
        {"Which day": "January", "No 2 2x6., in": "2200", "S.S 2x6., in": "same", "these is": "SS"},
    )
    assert not second.was_asked("Which column|No.2 2x4|during the year|small year")

    path = write_workbook("Ashford_tests.xlsx", OTHER_HEADINGS, scale=MPA_PER_PSI)
    third = set_up(path, OTHER_ANSWERS | {"Which mill": "Ashford", "In which unit": "MPa"})
    assert not third.was_asked("Minimum")

    assert stored(empty, "mill", "product") == [
        ("Ashford", "No.2 2x4"),
        ("Ashford", "SS 2x6"),
        ("Elk River", "No.2 2x4"),
        ("Elk River", "SS 2x6"),
        ("Pine Falls", "No 2 2x6"),
        ("Pine Falls", "No.2 2x4"),
        ("Pine Falls", "SS 2x6"),
    ]
    values = [row["value"] for row in empty.list("specimens", "--mill", "Ashford")]
    assert 6000 < sum(values) / len(values) < 7500
    settings = config.load(empty.config)
    assert (settings.standards[-1].planned, settings.standards[-1].window) == ("auto", 5)
    assert settings.columns["mor"] == "Result"
    assert conflicts(settings) == []


def test_the_answers_for_another_file_are_offered(workspace, set_up, write_workbook):
    workspace.drm("ingest", workspace.write("a.csv", boards(2024, "Ashford")))
    set_up(write_workbook("Cedar.xlsx", OTHER_HEADINGS, scale=MPA_PER_PSI), OTHER_ANSWERS)
    path = write_workbook("Birch.xlsx", OTHER_HEADINGS, scale=MPA_PER_PSI)
    user = set_up(path, {"Which day": "January"})
    assert not user.was_asked("Which column")
    assert config.load(workspace.config).columns == {}
    assert ("Birch", "SS 2x6") in stored(workspace, "mill", "product")


def test_a_file_that_leaves_nothing_open_changes_nothing(workspace, set_up):
    text = "Year,Mill,MOR (MPa)\n2025,Ashford,41.5\n2025,Ashford,38.0\n"
    before = workspace.config.read_bytes()
    user = set_up(write(workspace, "inbox/a.csv", text), {})
    assert len(user.questions) == 1
    assert workspace.config.read_bytes() == before


HAND_WRITTEN = [
    '# Ask Ann\ntitle = "Brûlé"  # ours\n\n[[standards]]  # from the agency\nproperty = "mor"\n'
    'product = "Stud"\nminimum = 1500\n\n# mail\n[alerts]\ndue = "03-31"\n# the end',
    'standards = [{ property = "mor", product = "Stud", minimum = 1500 }]  # short\n'
    'columns = { region = "Zone" }  # ours\nproperties.moe.unit = "GPa"\nlayouts = []\n',
    '[[layouts]]  # a\nmatch = "a.csv"\n[layouts.columns]\nlot = "L"\n[properties.moe]  # b\n'
    '[[layouts]]  # c\nmatch = "b.csv"\n[properties.density]  # d\n',
]


@pytest.mark.parametrize(
    ("text", "encoding"), [*zip(HAND_WRITTEN, ["utf-16", "utf-8-sig", "utf-8"], strict=True)]
)
def test_comments_and_settings_are_kept(
    empty, set_up, write_workbook, first_answers, text, encoding
):
    empty.config.write_bytes(text.replace("\n", "\r\n").encode(encoding))
    set_up(write_workbook("Elk River.xlsx"), first_answers)
    saved = empty.config.read_bytes().decode()
    assert "\n" not in saved.replace("\r\n", "")
    for line in text.split("\n"):
        assert line.partition("#")[2] in saved
    assert is_contained(tomllib.loads(text), tomllib.loads(saved))
    assert len(stored(empty, "mill", "product")) == 2


def is_contained(old, new):
    if isinstance(old, dict):
        return all(is_contained(value, new[key]) for key, value in old.items())
    return new[: len(old)] == old if isinstance(old, list) else old == new


def test_the_commented_file_of_init_can_be_set_up(empty, set_up, write_workbook, first_answers):
    empty.drm("init", "--unit", "psi")
    before = empty.config.read_text("utf-8").splitlines()
    set_up(write_workbook("Elk River.xlsx"), first_answers)
    assert set(before) <= set(empty.config.read_text("utf-8").splitlines())
    assert len(config.load(empty.config).standards) == 2


@pytest.mark.parametrize(
    ("question", "ending"), [("Minimum .*SS", EOFError), ("Copy the file", KeyboardInterrupt)]
)
def test_an_interruption_writes_nothing(
    empty, set_up, write_workbook, first_answers, question, ending
):
    with pytest.raises(ending):
        set_up(write_workbook("a.xlsx"), {question + "()": [ending()]} | first_answers)
    assert {path.name for path in empty.folder.iterdir()} <= {"documents"}


def test_a_full_disk_leaves_the_settings_whole(workspace, set_up, monkeypatch):
    def fail(_):
        raise OSError(28, "No space left on device")

    path = write(workspace, "Elk.csv", "Year,MOR (MPa)\n2025,41.5\n")
    before = {path: path.read_bytes() for path in workspace.folder.rglob("*") if path.is_file()}
    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(OSError, match="No space"):
        set_up(path, {})
    assert before == {p: p.read_bytes() for p in workspace.folder.rglob("*") if p.is_file()}


@pytest.mark.skipif(os.name == "nt", reason="POSIX permissions")
def test_settings_that_only_their_owner_may_read_stay_so(workspace, set_up):
    workspace.config.chmod(0o600)
    set_up(write(workspace, "Elk.csv", "Year,MOR (MPa)\n2025,41.5\n"), {})
    assert "Elk" in workspace.config.read_text()
    assert workspace.config.stat().st_mode & 0o777 == 0o600


def test_a_namesake_in_the_inbox_is_not_overwritten(workspace, set_up):
    old = "Year,Mill,MOR (MPa)\n2025,Ashford,41.5\n"
    write(workspace, "inbox/tests.csv", old)
    path = write(workspace, "tests.csv", "Year,MOR (MPa)\n2025,38.5\n")
    user = set_up(path, {"Under which name": ["../up", "tests", "Elk River"]})
    assert (workspace.inbox / "tests.csv").read_text() == old
    assert user.saved.other_new_files == ["tests.csv"]
    assert stored(workspace, "mill", "value") == [("Ashford", 41.5), ("Elk River", 38.5)]


def test_a_mill_that_is_not_in_the_name_holds_for_that_file_alone(workspace, set_up):
    set_up(write(workspace, "tests 2025.csv", "MOR (MPa)\n41.5\n38.5\n"), {"Which mill": "Elk"})
    settings = config.load(workspace.config)
    assert settings.layout_for("tests 2025.csv").constants == {"mill": "Elk", "year": 2025}
    assert not settings.layout_for("tests 2026.csv").constants


def test_changing_a_column_replaces_or_joins_the_earlier_answer(
    empty, set_up, write_workbook, first_answers
):
    answers = first_answers | {
        "tell the product": "Operator",
        "Press Enter if": ["2", "3"],
        'What does "(Grade|Size)': ["product", "product"],
        "together make": ["no", "yes"],
    }
    set_up(write_workbook("Elk River.xlsx"), answers)
    assert stored(empty, "product") == [("No.2 2x4",), ("SS 2x6",)]
    assert "Operator" not in empty.config.read_text()


@pytest.mark.parametrize("name", ["Elk River.xlsx", "Elk River 2025.xlsx"])
def test_two_pasted_product_lines_can_be_joined(empty, set_up, write_workbook, first_answers, name):
    pasted = '[[layouts]]\nmatch = "{}"\namend = true\ncolumns = {{ product = "{}" }}\n'
    empty.config.write_text(pasted.format(name, "Grade") + pasted.format(name, "Size"))
    del first_answers["tell the product"]
    user = set_up(
        write_workbook(name), first_answers | {"Press Enter if": "2", 'es "Grade': "product"}
    )
    assert 'Only "Size" is used' in user.text
    assert conflicts(config.load(empty.config)) == []
    assert stored(empty, "product") == [("No.2 2x4",), ("SS 2x6",)]


def test_an_unread_column_keeps_its_safety_checks(workspace, set_up, write_workbook):
    answers = {"holds the strength": "5", "holds the date": "1", "Which day": "1"}
    user = set_up(write_workbook("Elk River.xlsx", scale=MPA_PER_PSI), answers)
    assert "Doubt" in user.text
    assert "skip_columns" not in workspace.config.read_text()


def test_a_minimum_far_from_the_boards_is_questioned(empty, set_up, write_workbook, first_answers):
    answers = first_answers | {"Minimum .*No.2 2x4": ["2.400", "many", "24 kg", "2400"]}
    user = set_up(write_workbook("Elk River.xlsx"), answers | {"Minimum .*SS 2x6": "none"})
    assert user.was_asked("Is 2.4 psi really right")
    settings = config.load(empty.config)
    assert [standard.minimum for standard in settings.standards] == [2400]
    assert [(entry.product, entry.property) for entry in settings.unchecked] == [("SS 2x6", "mor")]


def test_stiffness_gets_a_minimum_for_its_mean(empty, set_up):
    path = write(empty, "a.csv", "Year,Mill,MOR (MPa),MOE (GPa)\n2024,A,41.5,11.2\n2024,A,39,10\n")
    set_up(path, {"Minimum bending": "16", "set a minimum stiff": "y", "Minimum stiffness": "9,5"})
    strength, stiffness = config.load(empty.config).standards
    assert (strength.level, strength.window, strength.planned) == (0.05, 5, None)
    assert (stiffness.level, stiffness.minimum, stiffness.window) == ("mean", 9.5, None)


def test_boards_without_a_product_do_not_get_a_standard_for_all_products(workspace, set_up):
    workspace.configure('[[standards]]\nproperty = "mor"\nproduct = "C24"\nminimum = "24 MPa"')
    path = write(workspace, "a.csv", "Year,Mill,MOR (MPa)\n2025,A,41.5\n")
    set_up(path, {"Which product": "C30", "Minimum": "30"})
    assert [standard.product for standard in config.load(workspace.config).standards] == [
        "C24",
        "C30",
    ]


def test_a_file_without_headings(workspace, set_up):
    path = write(workspace, "Elk.csv", "2025,a,41.5,12.1\n2025,a,38.5,11.0\n2025,b,44.0,13.2\n")
    set_up(path, {"holds the strength": "3", "holds the date": "1"})
    assert stored(workspace, "year", "value") == [(2025, 38.5), (2025, 41.5), (2025, 44.0)]


@pytest.mark.parametrize(
    ("header", "years"),
    [("Year,Rm1 (MPa),Rm2 (MPa),Rm (Mean)", [2025]), ("Kiln,Rm 2024,Rm 2025,Mean", [2024, 2025])],
)
def test_several_columns_of_strengths(workspace, set_up, header, years):
    path = write(workspace, "Elk.csv", f"{header}\n2025,41.5,38.5,40.0\n2025,44.0,30.0,37.0\n")
    set_up(path, {"holds the strength": "2 3"})
    rows = stored(workspace, "value", "year")
    assert [value for value, _ in rows] == [30.0, 38.5, 41.5, 44.0]
    assert sorted({year for _, year in rows}) == years


def test_a_wrong_unit_can_be_corrected_before_it_is_saved(empty, set_up):
    path = write(empty, "a.csv", "Year,Mill,MOR\n2024,A,6100\n2024,A,5800\n")
    set_up(path, {"which unit": ["kN", "MPa", "psi"], "Press Enter if": "3"})
    assert stored(empty, "value", "unit") == [(5800, "psi"), (6100, "psi")]


def test_survivors_of_a_proof_load(workspace, set_up):
    rows = ["21.5,X", ",OK", ",OK", "26.0,X"]
    text = "Year,Mill,MOR (MPa),End\n" + "".join(f"2025,A,{row}\n" for row in rows)
    answers = {"Press Enter if": "4", 'does "End"': "broke", '"OK" mean': "no", "withstand": "28"}
    set_up(write(workspace, "a.csv", text), answers)
    assert stored(workspace, "value", "censored") == [(21.5, False), (26.0, False), (28.0, True)]


def test_only_some_kinds_of_test_are_read(workspace, set_up):
    text = "Year,Mill,MOR (MPa),Mode\n2025,A,41.5,B1\n2025,A,22.0,T\n2025,A,38.0,B2\n"
    answers = {"Press Enter if": "Mode", 'does "Mode" hold': "rows", "which text": "B1; B2"}
    set_up(write(workspace, "a.csv", text), answers)
    assert stored(workspace, "value") == [(38.0,), (41.5,)]


def test_a_faulty_cell_stops_with_its_place(workspace, set_up):
    path = write(workspace, "a.csv", "Year,Mill,MOR (MPa)\n2025,A,41.5\n2025,A,4x.2\n")
    with pytest.raises(DrmError, match="Nothing was saved"):
        set_up(path, {})
    assert not any(workspace.inbox.iterdir())


def test_a_stored_file_is_to_be_read_again_under_new_answers(workspace, set_up):
    path = workspace.drop("Elk River.csv", boards(2025))
    workspace.drm("ingest", path)
    assert set_up(path, {}).saved.file_to_reread is None
    assert set_up(path, {"Which mill": "Elk River"}).saved.file_to_reread == 1


@pytest.mark.parametrize(
    ("text", "amount"),
    [
        ("2400", (2400, "psi")),
        ("2,400", (2400, "psi")),
        ("2 400 psi", (2400, "psi")),
        ("1,600,000", (1_600_000, "psi")),
        ("16,5 N/mm²", (16.5, "N/mm²")),
        ("0,450 ksi", (0.45, "ksi")),
        ("1.6 million psi", (1.6, "million psi")),
    ],
)
def test_amounts_as_people_type_them(text, amount):
    assert parse_amount(text, "psi") == amount


@pytest.mark.parametrize("text", ["0", "-5", "nan", "1e999", "24 kg", "2,40,0", "9" * 400])
def test_what_is_no_amount(text):
    with pytest.raises(UnusableAnswer):
        parse_amount(text, "psi")
