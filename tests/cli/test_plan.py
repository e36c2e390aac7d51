"""What `drm plan` advises, for properties of each kind and for boards that come in lots."""

import pytest

from tests.workspace import STANDARD, boards

pytestmark = pytest.mark.usefixtures("without_reports")


def test_only_a_strength_gets_a_proof_load(workspace):
    names = ("mor", "uts", "moe_tension", "density", "shear_index")
    standards = "".join(f'[[standards]]\nproperty = "{name}"\nminimum = 20.0\n' for name in names)
    workspace.configure(f'[properties.shear_index]\nkind = "other"\n{standards}')
    rows = [row | dict.fromkeys(names, row["mor"]) for row in boards(2025)]
    workspace.drop("a.csv", rows)
    workspace.run(status=None)
    plans = workspace.list("plan")
    assert {plan["property"] for plan in plans if plan["pooled"]} == set(names)
    assert {plan["property"] for plan in plans if plan["proof_level"]} == {"mor", "uts"}


def test_a_small_sample_is_spread_over_at_least_four_lots(workspace):
    workspace.configure(f"{STANDARD}window = 5\n")
    for year in range(2021, 2026):
        rows = boards(year, q05=34.0, n=100)
        workspace.drop(f"{year}.csv", [row | {"lot": n // 25} for n, row in enumerate(rows)])
    workspace.run()
    [plan] = workspace.list("plan")
    assert plan["pooled"] <= 50  # which two lots of the usual size would hold
    assert plan["clusters"] == 4
    assert plan["pooled"] <= 4 * plan["per_cluster"] < plan["pooled"] + 4
    [in_large_lots] = workspace.list("plan", "--per-cluster", 25)
    assert (in_large_lots["clusters"], in_large_lots["per_cluster"]) == (4, 25)
    assert in_large_lots["pooled"] > 75


def test_a_planned_size_is_pointed_out_and_changes_no_plan(workspace):
    workspace.drop("a.csv", *(boards(year) for year in (2023, 2024, 2025)))
    workspace.run()
    [expected] = workspace.list("plan")
    assert "`planned`" not in workspace.drm("plan").text
    for planned in ("360", '"auto"'):
        workspace.configure(f"{STANDARD}planned = {planned}\n")
        workspace.run(status=None)
        assert [plan["pooled"] for plan in workspace.list("plan")] == [expected["pooled"]]
        assert "`planned`" in workspace.drm("plan").text
