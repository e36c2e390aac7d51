"""What was not checked, means nothing or never got in is a finding."""

import re
import shutil

import pytest

from tests.findings.support import BAD, GOOD, YEAR
from tests.workspace import STANDARD, boards

LAST = YEAR - 1
OF_NO_2 = STANDARD + 'product = "No.2"\n'
MOE = '[properties.moe]\nunit = "MPa"\n[[standards]]\nproperty = "moe"\nstatistic = "mean"\n'


def stiffness(rows):
    """The rows with a stiffness near 11,000 MPa."""
    return [row | {"moe": round(6000 + 100 * row["mor"])} for row in rows]


def without_strength(rows):
    return [{name: v for name, v in row.items() if name != "mor"} for row in stiffness(rows)]


def test_another_spelling_of_a_product_is_unchecked_until_the_suggested_alias(programme):
    others = '[[standards]]\nproperty = "mor"\nproduct = "No.1"\nminimum = 22.0\n'
    programme.configure(OF_NO_2 + others)
    known = (boards(LAST - 1, "A", GOOD + n, product=f"No.{n}") for n in (1, 2))
    programme.drop("a.csv", *known)
    programme.run_strict()
    programme.drop("b.csv", *(boards(LAST, mill, BAD, product="#2") for mill in "AB"))
    assert programme.run_strict(exits=1).alerts_without_side_effects() == [
        ("unchecked", "mill", LAST)
    ]
    assert programme.run_strict(exits=1).alerts_without_side_effects() == []
    programme.run()  # without --strict, no exit status changes

    [alias] = re.findall(r"add `(.*?)` under \[aliases.product\]", programme.output.text)
    assert alias == '"#2" = "No.2"'
    programme.configure(f"{OF_NO_2}{others}[aliases.product]\n{alias}\n")
    assert ("fail", "A", LAST) in programme.run_strict(exits=3).alerts_without_side_effects()


def test_a_standard_for_another_property_does_not_cover_a_misspelt_product(programme):
    programme.configure(f"{OF_NO_2}{MOE}minimum = 9000\n")
    rows = (boards(LAST, "A", q, product=name) for name, q in (("No.2", GOOD), ("#2", 28)))
    programme.drop("a.csv", *map(stiffness, rows))
    assert programme.run_strict(exits=1).alerts_without_side_effects() == [("unchecked", "A", LAST)]


def test_what_is_unchecked_on_purpose_allows_an_all_clear(programme):
    programme.configure('unchecked = [{ product = "offcuts" }]\n' + OF_NO_2)
    offcuts = boards(LAST - 5, "B", BAD, product="Offcuts"), boards(LAST, "C", product="Offcuts")
    programme.drop("a.csv", boards(LAST, "A", GOOD, product="No.2"), *offcuts)
    assert programme.run_strict().alerts_without_side_effects() == []
    assert programme.all_clear


def test_a_standard_that_has_ended(mill):
    mill.configure(f'scopes = ["mill"]\n{STANDARD}to_year = {LAST - 1}\n')
    mill.drop("b.csv", boards(LAST, "A", BAD))
    assert mill.run_strict(exits=1).alerts_without_side_effects() == [("unchecked", "A", LAST)]
    assert f"its standard ended in {LAST - 1}" in mill.output.text


@pytest.mark.parametrize("files", [0, 1])
def test_no_standard_at_all(programme, files):
    programme.configure("")
    for _ in range(files):
        programme.drop("a.csv", boards(LAST, "A", BAD))
    assert [kind for kind, *_ in programme.run_strict(exits=1).alerts_without_side_effects()] == [
        "unchecked"
    ]
    assert programme.output.out.startswith("Nothing was checked")
    assert programme.run_strict(exits=1).alerts_without_side_effects() == []


@pytest.mark.parametrize("scopes", ['["mill"]', '["all"]', '["mill", "region", "all"]'])
def test_a_year_that_lacks_the_property_of_a_standard(programme, scopes):
    programme.configure(f"scopes = {scopes}\n{STANDARD}")
    programme.drop("a.csv", stiffness(boards(LAST - 1, "A", GOOD, region="North")))
    assert programme.run_strict().alerts_without_side_effects() == []
    assert programme.all_clear  # a property with no standard is no cause
    programme.drop("b.csv", without_strength(boards(LAST, "A", BAD, region="North")))
    assert [
        (kind, year)
        for kind, _, year in programme.run_strict(exits=1).alerts_without_side_effects()
    ] == [("unchecked", LAST)]
    assert "only MOE was stored" in programme.output.text


def test_mills_that_only_their_region_answers_for_are_checked(programme):
    programme.configure(STANDARD + 'scopes = ["region"]\n')
    programme.drop("a.csv", *(boards(LAST, mill, GOOD, 80, "North") for mill in "ABC"))
    assert programme.run_strict().alerts_without_side_effects() == []
    assert [f["kind"] for f in programme.list("status")] == ["pass"]


def test_a_standard_for_a_scope_that_is_not_fitted_checks_nothing(programme):
    programme.configure(f'scopes = ["mill"]\n{STANDARD}scopes = ["region"]\n')
    programme.drop("a.csv", boards(LAST, "A", BAD, region="North"))
    assert ("unchecked", "A", LAST) in programme.run_strict(exits=1).alerts_without_side_effects()


def test_a_minimum_in_another_unit_is_implausible_until_its_unit_is_written(programme):
    programme.configure(STANDARD.replace("20.0", "2.3"))
    programme.drop("a.csv", boards(LAST, "A", BAD))
    assert programme.run_strict(exits=1).alerts_without_side_effects() == [
        ("implausible", None, None)
    ]
    assert programme.findings("pass") == []
    programme.drop("b.csv", boards(LAST, "B", BAD + 1))
    assert programme.run_strict(exits=1).alerts_without_side_effects() == []

    programme.configure(STANDARD.replace("20.0", '"2.3 ksi"'))
    assert ("fail", "A", LAST) in programme.run_strict(exits=3).alerts_without_side_effects()
    assert programme.list("checks")[0]["minimum"] == pytest.approx(2.3 * 6.894757)
    programme.drm("verify")
    programme.configure(STANDARD.replace("20.0", '"2.3 MPa"'))
    programme.run_strict()
    assert programme.all_clear


@pytest.mark.parametrize(("minimum", "status"), [("9.5", 1), ('"9.5GPa"', 0), ("9500000", 3)])
def test_a_minimum_for_the_stiffness(programme, minimum, status):
    programme.configure(f"{MOE}minimum = {minimum}\n")
    programme.drop("a.csv", without_strength(boards(LAST, "A", GOOD)))
    assert (
        ("implausible", None, None)
        in programme.run_strict(exits=status).alerts_without_side_effects()
    ) == bool(status)


def test_a_pass_against_an_implausible_standard_ends_no_failure(mill):
    later = f'[[standards]]\nproperty = "mor"\nminimum = 2.3\nfrom_year = {LAST}\n'
    mill.configure(f'scopes = ["mill"]\n{STANDARD}to_year = {LAST - 1}\n{later}')
    mill.drop("a.csv", boards(LAST - 1, "A", BAD), boards(LAST, "A", BAD + 1))
    mill.run_strict(exits=3)
    assert mill.run_strict(exits=3).alerts_without_side_effects() == []


def test_a_unit_on_the_minimum_cannot_vouch_for_values_without_one(programme):
    programme.configure('[[standards]]\nproperty = "mor"\nminimum = "2.3 ksi"\n')
    programme.drop("a.csv", boards(LAST, "A", BAD))
    assert programme.run_strict(exits=1).alerts_without_side_effects() == [
        ("implausible", None, None)
    ]


@pytest.mark.parametrize("minimum", ["2,3 ksi", "2 300 psi", "16", "MPa", "16 kg", "1.2.3 MPa"])
def test_a_minimum_that_cannot_be_read_is_an_error_of_the_settings(programme, minimum):
    programme.configure(STANDARD.replace("20.0", f'"{minimum}"'))
    assert "minimum" in programme.run(status=2).err


def test_a_high_quantile_is_queried_until_the_confidence_is_stated(programme):
    programme.configure(STANDARD + "quantile = 0.95\n")
    programme.drop("a.csv", boards(LAST, "A", BAD + 3))
    assert programme.run_strict(exits=1).alerts_without_side_effects() == [
        ("implausible", None, None)
    ]
    assert "write `confidence` for `quantile`" in programme.output.text
    programme.configure(STANDARD + "quantile = 0.95\nconfidence = 0.95\n")
    assert programme.run_strict().alerts_without_side_effects() == []


def test_a_file_that_is_held_open_waits_and_alerts_if_that_lasts(mill):
    with mill.drop("held.csv", boards(LAST, "A", BAD)).open("a") as file:
        reader = "import sys; sys.stdin.read()"
        holder = mill.start(reader, python=["-c"], stdin=-1, stdout=file)
    with holder:
        assert mill.run_strict(exits=1).alerts_without_side_effects() == []
        assert "held.csv is held open" in mill.output.out
        assert mill.run_strict(exits=1).alerts_without_side_effects() == [("waiting", None, None)]
        assert mill.run_strict(exits=1).alerts_without_side_effects() == []
        mill.drm("status", "--strict", "--mill", "A", status=1)
    assert mill.run_strict(exits=3).alerts_without_side_effects() == [("fail", "A", LAST)]


def test_an_inbox_that_has_vanished_waits(mill):
    shutil.rmtree(mill.inbox)
    assert mill.run_strict(exits=1).alerts_without_side_effects() == []
    assert mill.run_strict(exits=1).alerts_without_side_effects() == [("waiting", None, None)]
    mill.inbox.mkdir()
    assert mill.run_strict().alerts_without_side_effects() == []


def test_a_waiting_file_that_goes_unread_waits_on(mill):
    with mill.drop("held.csv", boards(LAST, "A", BAD)).open("a") as file:
        holder = mill.start("import sys; sys.stdin.read()", python=["-c"], stdin=-1, stdout=file)
    with holder:
        mill.run_strict(exits=1)
    shutil.rmtree(mill.inbox)  # as when a share is unmounted
    mill.inbox.mkdir()
    assert mill.run_strict(exits=1).alerts_without_side_effects() == [("waiting", None, None)]
    assert mill.run_strict(exits=1).alerts_without_side_effects() == []
    assert "held.csv has left the inbox unread" in mill.output.out
    mill.drop("renamed.csv", boards(LAST, "A", BAD))
    assert mill.run_strict(exits=3).alerts_without_side_effects() == [("fail", "A", LAST)]
    assert mill.findings("waiting") == []


def test_a_refused_file_counts_even_after_it_has_left_the_inbox(mill):
    (mill.inbox / "bad.csv").write_text(f"year,mill,mor\n{LAST},A,4x.2\n")
    mill.run_strict(exits=1)
    (mill.inbox / "bad.csv").unlink()
    assert mill.run_strict(exits=1).alerts_without_side_effects() == []


def test_specimens_without_moisture_are_no_pass(programme):
    adjusted = MOE.replace('"MPa"', '"MPa"\nadjust = { moisture = "astm-d1990" }')
    programme.configure(f"{adjusted}minimum = 9000\n")
    rows = [row | {"moisture": 14} for row in without_strength(boards(LAST, "A", GOOD))]
    rows[7]["moisture"] = ""
    programme.drop("a.csv", rows)
    assert programme.run_strict(exits=1).alerts_without_side_effects() == [
        ("unadjusted", "A", LAST)
    ]
    assert programme.findings("pass") == []


def renamed(rows):
    return [{"Fb" if name == "mor" else name: v for name, v in row.items()} for row in rows]


def test_a_later_batch_with_a_renamed_column_is_in_doubt_until_it_is_read(programme):
    programme.drop("a.csv", stiffness(lots("a", GOOD)))
    assert programme.run_strict().alerts_without_side_effects() == []
    programme.drop("b.csv", renamed(stiffness(lots("b", BAD))))
    assert programme.run_strict(exits=1).alerts_without_side_effects() == [("doubt", "A", LAST)]
    assert programme.run_strict(exits=1).alerts_without_side_effects() == []
    assert 'its column "Fb" was not read' in " ".join(programme.output.out.split())
    programme.configure(f'{STANDARD}[columns]\nmor = "Fb"\n')
    programme.run_strict(exits=1)
    programme.drm("reread")
    assert programme.run_strict(exits=3).alerts_without_side_effects() == [("fail", "A", LAST)]
    assert programme.findings("doubt") == []


def lots(prefix, quality):
    return [row | {"lot": f"{prefix}{n}"} for n, row in enumerate(boards(LAST, "A", quality))]


def test_a_file_of_stiffness_alone_is_no_cause(programme):
    programme.drop("a.csv", stiffness(lots("a", GOOD)))
    programme.drop("b.csv", without_strength(lots("b", GOOD + 1)))
    assert programme.run_strict().alerts_without_side_effects() == []
    assert programme.all_clear


@pytest.mark.parametrize("scopes", ['["mill"]', '["region"]', '["all"]'])
def test_a_mill_that_never_sent_the_property_is_unchecked_beside_the_others(programme, scopes):
    programme.configure(f"scopes = {scopes}\n{STANDARD}")
    programme.drop("a.csv", stiffness(boards(LAST, "A", BAD, region="North")))
    programme.drop("b.csv", without_strength(boards(LAST, "B", GOOD, region="North")))
    assert [kind for kind, *_ in programme.run_strict(exits=3).alerts_without_side_effects()] == [
        "fail",
        "unchecked",
    ]
    assert programme.findings("unchecked") == [("B", LAST)]


def test_a_general_floor_does_not_hide_a_misspelt_product(programme):
    programme.configure(OF_NO_2 + '[[standards]]\nproperty = "mor"\nminimum = "5 MPa"\n')
    named = {"No.2": GOOD, "#2": 14, "No.3": 15}
    programme.drop("a.csv", *(boards(LAST, "A", q, product=name) for name, q in named.items()))
    programme.run_strict(exits=1)
    [finding] = [row for row in programme.list("status") if row["kind"] == "unchecked"]
    assert '"#2" = "No.2"' in finding["message"]


def test_a_standard_for_the_mean_does_not_hide_one_that_has_ended(mill):
    mean = '[[standards]]\nproperty = "mor"\nstatistic = "mean"\nminimum = 15\n'
    mill.configure(f'scopes = ["mill"]\n{STANDARD}to_year = {LAST - 1}\n{mean}')
    mill.drop("b.csv", boards(LAST, "A", BAD))
    assert mill.run_strict(exits=1).alerts_without_side_effects() == [("unchecked", "A", LAST)]
