"""Control charts through runs: points, signals, corrections, the past, and verification."""

from datetime import date, timedelta

import numpy as np
import pytest

from tests.workspace import STANDARD, boards, set_clock

pytestmark = pytest.mark.usefixtures("without_reports")


def month(year, number, factor=1.0, mill="Ash", dated=True):
    """Thirty simulated boards in three lots. Each lot and year is a little stronger or weaker."""
    random = np.random.default_rng([year, number, *mill.encode()])
    factor *= np.random.default_rng([year, *mill.encode()]).lognormal(0, 0.03)
    values = 45 * factor * random.weibull(4.2, 30) * random.normal(1, 0.05, 3).repeat(10)
    when = {"date": f"{year}-{number:02}-15"} if dated else {"year": year}
    return [
        when | {"region": "N", "mill": mill, "lot": f"{number}-{n // 10}", "mor": round(value, 1)}
        for n, value in enumerate(values)
    ]


def months(year, first=1, last=12, *arguments, **options):
    return [row for n in range(first, last + 1) for row in month(year, n, *arguments, **options)]


def stored_chart(workspace):
    return workspace.sql("SELECT * FROM controls ORDER BY fit_id DESC, position")[0]


def signals(workspace, *options):
    return [point["date"][:7] for point in workspace.list("control", *options) if point["signal"]]


def run(workspace):
    workspace.run(status=None)
    assert workspace.list("runs")[-1]["status"] == "completed"


@pytest.fixture
def mill(workspace):
    workspace.configure(f'scopes = ["region"]\n{STANDARD}')
    workspace.drop("history.csv", months(2023), months(2024), months(2025, 1, 8))
    return workspace


def test_a_fall_is_reported_lasts_into_the_next_year_and_ends(either):
    either.drop("history.csv", months(2023), months(2024), months(2025, 1, 8))
    run(either)
    assert "no drop shows" in either.drm("control").text

    weak = months(2025, 9, 12, 0.7)
    for row in weak:
        row["mor"] = round(row["mor"] / 2, 1) if row["lot"] == "11-2" else row["mor"]
    either.drop("autumn.csv", weak)
    run(either)
    record = stored_chart(either)
    assert (record["since"], record["signal_file_id"]) == ("2025-09-15", 2)
    assert record["percent"] == pytest.approx(33, abs=5)
    assert "weaker since about 2025-09-15. Weakest lots: 11-2," in either.drm("control").text

    set_clock("2026-12-20")
    either.drop("spring.csv", months(2026, 1, 6, 0.7))
    run(either)
    assert signals(either, "--year", 2026) == [f"2026-0{n}" for n in range(1, 7)]
    assert (stored_chart(either)["since"], stored_chart(either)["signal_file_id"]) == (
        "2025-09-15",
        2,
    )

    either.drop("summer.csv", months(2026, 7, 10))
    run(either)
    assert "no drop shows" in either.drm("control").text
    assert signals(either, "--as-of", "2026-03-02")[-1] == "2025-12"
    assert signals(either, "--run", 1) == []
    assert len(either.sql("SELECT * FROM controls")) == 4  # one a run, from one of three pools
    either.drm("verify", 2)


def test_a_drop_is_recent_for_a_year_whether_or_not_more_boards_come(mill):
    mill.drop("fall.csv", months(2025, 9, 12, 0.5))
    run(mill)
    assert signals(mill)[0] == "2025-09"
    assert stored_chart(mill)["recent_until"] == "2026-09-14"

    set_clock("2026-10-01")
    run(mill)
    assert "over a year ago" in mill.drm("control").text
    mill.drop("later.csv", months(2026, 1, 9, 0.5))
    run(mill)
    assert signals(mill)[-1] == "2026-08"
    assert stored_chart(mill)["since"] is None


def test_an_undated_file_that_comes_years_late_makes_no_recent_drop(workspace):
    for year, factor in ((2020, 1), (2021, 0.5)):
        for n in range(1, 7):
            workspace.drop(f"{year}-{n}.csv", month(year, n, factor, dated=False))
    run(workspace)
    assert stored_chart(workspace)["recent_until"] == "2022-12-30"


def test_a_point_has_its_date_s_boards_whatever_the_scopes(mill):
    run(mill)
    points = mill.list("control", "--mill", "ash", "--year", 2025)
    values = [row["mor"] for row in month(2025, 3)]
    assert [point["date"] for point in points] == [f"2025-0{n}-15" for n in range(1, 9)]
    assert (points[2]["n"], points[2]["least"]) == (30, min(values))
    assert points[2]["under"] == sum(value < 20 for value in values)


def test_a_late_file_takes_its_place_and_a_retraction_ends_its_signal(mill):
    mill.drop("december.csv", month(2025, 12, 0.9))
    run(mill)
    mill.drop("late.csv", months(2025, 9, 11, 0.6))
    run(mill)
    dates = [point["date"] for point in mill.list("control")]
    assert dates == sorted(dates)
    assert stored_chart(mill)["since"] == "2025-09-15"

    mill.drm("retract", 3, "--reason", "wrong mill")
    run(mill)
    assert signals(mill) == []


def test_undated_files_are_points_and_a_correction_keeps_its_place(workspace):
    for year, last in ((2024, 6), (2025, 4)):
        for n in range(1, last + 1):
            factor = 0.4 if (year, n) == (2025, 2) else 1
            workspace.drop(f"{year}-{n}.csv", month(year, n, factor, dated=False))
    run(workspace)
    before = [point["least"] for point in workspace.list("control")]
    assert len(before) == 10
    assert signals(workspace)

    mended = month(2025, 2, dated=False)
    workspace.drm("ingest", workspace.write("mended.csv", mended), "--replaces", 8)
    run(workspace)
    before[7] = min(row["mor"] for row in mended)
    assert [point["least"] for point in workspace.list("control")] == before
    assert signals(workspace) == []


def test_small_batches_are_gathered_and_a_first_year_raises_nothing(workspace):
    rows = months(2025, 1, 2) + months(2025, 3, 4, 0.5)
    for n, row in enumerate(rows):
        row["date"] = date(2025, 1, 1) + timedelta(n // 5)
    workspace.drop("daily.csv", rows)
    run(workspace)
    points = workspace.list("control")
    assert [(p["n"], p["score"], p["signal"]) for p in points] == [(10, None, False)] * 12
    assert "Too little history" in workspace.drm("control").text


def test_one_batch_a_year_makes_no_chart(workspace):
    workspace.drop("years.csv", *(boards(year, "Ash") for year in range(2021, 2026)))
    run(workspace)
    assert workspace.list("control") == []
    assert "3 test dates" in workspace.drm("control").text


def test_stiffness_without_a_mill_or_a_standard_has_a_chart(workspace):
    rows = months(2024) + months(2025, 1, 4, 0.6)
    workspace.drop("e.csv", [{"date": row["date"], "moe": row["mor"] / 4} for row in rows])
    run(workspace)
    last = workspace.list("control", "--property", "moe")[-1]
    assert (last["mill"], last["under"], last["signal"]) == (None, None, True)


def test_a_proof_load_is_no_drop_and_hides_none(mill):
    def loaded(rows):
        return [r | {"mor": min(r["mor"], 32), "survived": int(r["mor"] > 32)} for r in rows]

    mill.drop("loaded.csv", loaded(months(2025, 9, 12)))
    run(mill)
    assert signals(mill) == []
    set_clock("2026-06-01")
    mill.drop("weak.csv", loaded(months(2026, 1, 4, 0.65)))
    run(mill)
    assert stored_chart(mill)["percent"] == pytest.approx(35, abs=7)


def test_wetter_boards_are_no_drop_once_they_are_adjusted(workspace):
    rule = "adjust.moisture = { reference = 12, range = [8, 20], per_percent = 0.04 }\n"
    dry = [row | {"moisture": 12} for row in months(2024)]
    workspace.drop(
        "all.csv", dry, [row | {"moisture": 20} for row in months(2025, 1, 12, 1 / 1.32)]
    )
    run(workspace)
    assert signals(workspace)
    workspace.configure(f"[properties.mor]\n{rule}")
    run(workspace)
    assert signals(workspace) == []
