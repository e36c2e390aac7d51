"""A board is not dropped on weak evidence, and a setting settles every unclear row.

`python -m tests.ingest.layout.test_summary_rows COUNT` counts the last boards that are lost.
"""

import random
import sys
from collections import Counter
from statistics import mean, stdev

import pytest

from drm.ingest import Refused
from tests.ingest.forms import (
    delimited,
    following_refusals,
    layout,
    reading,
    refused,
    values,
    xlsx,
)

YEAR = {"year": "2024"}
NUMBERED = "specimen,mor\n1,44\n2,52\n3,39\n4,45\n"
BOARDS = [44, 52, 39, 45]


def simulated(rng, columns, digits):
    """A header and boards: a year, an id, a strength and perhaps a stiffness in GPa."""
    header = ["Year", "Specimen", "MOR (MPa)", "MOE (GPa)"]
    rows = [
        [
            2024,
            at,
            *(f"{x:.{digits}f}" for x in (5 + rng.weibullvariate(42, 4), rng.gauss(11, 1.5))),
        ]
        for at in range(1, rng.randint(5, 60))
    ]
    return [row[: 2 + columns] for row in (header, *rows)]


def fate_of_last_board(seed, columns, digits):
    rows = simulated(random.Random(seed), columns, digits)
    rows[-1][1] = ""
    try:
        return "kept" if len(values(delimited(rows))) == len(rows) - 1 else "lost"
    except Refused:
        return "refused"


@pytest.mark.parametrize("columns", [1, 2])
def test_a_last_board_without_an_id_is_never_lost_among_whole_numbers(columns):
    fates = Counter(fate_of_last_board(seed, columns, 0) for seed in range(50))
    assert fates["lost"] == 0 and fates["kept"] >= 40


@pytest.mark.parametrize("seed", range(10))
def test_an_ordinary_summary_is_no_doubt(seed):
    rows = simulated(random.Random(seed), 2, seed % 2)
    columns = [[float(row[at]) for row in rows[1:]] for at in (2, 3)]
    for label, statistic in {"Mean": mean, "SD": stdev, "Min": min, "n": len}.items():
        rows.append(["", label, *(round(statistic(column), 1) for column in columns)])
    result = reading(delimited(rows))
    assert result.samples[0].values.tolist() == columns[0]
    assert [(entry.name, entry.is_doubt) for entry in result.warnings] == [("summary rows", False)]


@pytest.mark.parametrize(
    ("rows", "entry", "value"),
    [
        (",45\n", 6, 45),
        ("Required,22\n", "Required", 22),
        ("Mean,45\nunmarked,12\n", "unmarked", 12),
        ("Mean,45\n,39\n", 7, 39),
        ("\nf k (EN 14358),31\n", "f k (EN 14358)", 31),
    ],
)
def test_an_unclear_row_is_settled_either_way(rows, entry, value):
    result, settings = following_refusals(NUMBERED + rows, YEAR)
    assert (result.samples[0].values.tolist(), settings["layouts"][0]["skip_rows"]) == (
        BOARDS,
        [entry],
    )
    assert not any(item.is_doubt for item in result.warnings)
    assert values(NUMBERED + rows, fixed=YEAR, **layout(keep_rows=[entry])) == [*BOARDS, value]


def test_rows_under_a_summary_s_heading_are_settled():
    result, _ = following_refusals("year,mor\n2023,30\n2024,40\n\nMean by year\n2023,30\n2024,40\n")
    assert (result.rows, any(entry.is_doubt for entry in result.warnings)) == (2, False)


def test_keep_rows_outranks_every_rule():
    assert values(NUMBERED + "Mean,45\n", fixed=YEAR, **layout(keep_rows=[6])) == [*BOARDS, 45]


def test_skipping_an_ordinary_board_is_a_doubt():
    [doubt] = reading(NUMBERED, YEAR, **layout(skip_rows=[4])).warnings
    assert (doubt.name, doubt.is_doubt) == ("skipped rows", True) and "row 4" in doubt.text


def test_a_board_that_where_cannot_place_is_a_doubt():
    text = "mode,mor\nB,44\nB,52\nT,20\n,12\nB,40\nB,41\n"
    assert reading(text, YEAR, **layout(where={"mode": "B"})).warnings[0].name == "skipped rows"
    assert 12 in values(text, fixed=YEAR, **layout(where={"mode": ["B", ""]}))


def test_boards_on_a_sheet_named_like_a_summary():
    more = [["mill", "mor"], ["B", 12], ["B", 19], ["B", 15]]
    content = xlsx({"S": [["mill", "mor"], ["A", 44], ["A", 52]], "Summary B": more})
    assert [entry.name for entry in reading(content, YEAR).warnings] == ["skipped rows"]
    assert values(content, fixed=YEAR, **layout(keep_rows=["Summary B!2"]))[2:] == [12, 19, 15]


@pytest.mark.parametrize(
    "heading", ["MOR SD", "Std. dev. (MPa)", "CoV %", "N (boards)", "mor_count"]
)
def test_a_column_of_counts_or_spreads_shows_a_table_of_means(heading):
    text = f"mill,MOR,{heading}\nA,44,9\nB,52,12\n"
    assert refused(text, fixed=YEAR).startswith('rows-are-summaries: row 1, column "')
    assert values(text, fixed=YEAR, **layout(skip_columns=[heading])) == [44, 52]


def test_a_load_in_newtons_is_no_count():
    assert values("MOR,Load (N),Fmax N\n44,9100,9100\n52,9900,9900\n", fixed=YEAR) == [44, 52]


if __name__ == "__main__":
    for columns, digits in ((1, 0), (2, 0), (1, 1), (2, 1)):
        fates = Counter(fate_of_last_board(n, columns, digits) for n in range(int(sys.argv[1])))
        print(f"{columns} columns with {digits} decimals: {dict(fates)}")
