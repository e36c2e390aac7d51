"""A place keeps its history under another name or in another region."""

from tests.findings.support import BAD, GOOD, YEAR
from tests.workspace import STANDARD, boards

LAST = YEAR - 1


def test_an_alias_for_a_failing_mill_raises_nothing(programme):
    programme.drop("a.csv", boards(LAST, "Acme", BAD), boards(LAST, "B", 19))
    programme.run_strict(exits=3)
    [before] = programme.list("status", "--mill", "Acme")
    for name in ("Acme Timber", "Acme Wood"):
        programme.configure(f'{STANDARD}[aliases.mill]\nAcme = "{name}"\n')
        assert programme.run_strict(exits=3).alerts() == []
        if name == "Acme Timber":
            assert programme.list("status", "--mill", name)[0]["since"] == before["since"]
    programme.drop("b.csv", boards(YEAR, "Acme Wood", GOOD))
    assert programme.run_strict(exits=3).alerts_without_side_effects() == [
        ("resolved", "Acme Wood", YEAR)
    ]


def test_an_alias_that_joins_a_failure_to_a_later_pass_resolves_it(mill):
    mill.drop("b.csv", boards(LAST - 1, "A Ltd", BAD), boards(LAST, "A", GOOD))
    mill.run_strict(exits=3)
    mill.configure(f'scopes = ["mill"]\n{STANDARD}[aliases.mill]\n"A Ltd" = "A"\n')
    assert mill.run_strict().alerts_without_side_effects() == [("resolved", "A", LAST)]


def test_a_final_full_stop_does_not_split_a_series(programme):
    programme.configure(f'scopes = ["mill"]\n{STANDARD}[aliases.mill]\n"Acme Ltd." = "Acme"\n')
    programme.drop("a.csv", boards(LAST - 1, "Acme Ltd.", 40))
    programme.run_strict()
    programme.drop("b.csv", boards(LAST, "Acme Ltd", 27))
    assert programme.run_strict().alerts() == [("declined", "Acme", LAST)]


def test_a_mill_that_moves_keeps_its_history(programme):
    programme.drop("a.csv", boards(LAST - 1, "A", 40, region="North"))
    programme.drop("b.csv", *(boards(y, "B", GOOD, region="North") for y in (LAST - 1, LAST)))
    programme.drop("c.csv", boards(LAST, "A", 27, region="South"))
    programme.run_strict()
    assert "If it is now in South, keep its history with [[moves]]." in programme.output.text

    programme.configure(STANDARD + '[[moves]]\nmill = "A"\nto_region = "South"\n')
    assert ("declined", "A", LAST) in programme.run_strict().alerts()
    assert programme.findings("missing") == programme.findings("partial") == []
    north = programme.list("samples", "--scope", "region", "--region", "North")
    assert [sample["n"] for sample in north] == [240, 120]
    assert {row["region"] for row in programme.list("samples", "--mill", "A")} == {"South"}
    programme.drm("verify")


def test_a_move_does_not_tell_a_failure_again(programme):
    programme.drop("a.csv", boards(LAST, "A", BAD, region="North"))
    programme.run_strict(exits=3)
    programme.configure(STANDARD + '[[moves]]\nmill = "A"\nto_region = "South"\n')
    assert programme.run_strict(exits=3).alerts_without_side_effects() == []
