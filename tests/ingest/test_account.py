"""Each number in a column of values is taken, or left out with its place and the reason."""

import pytest

from tests.ingest.forms import layout, reading, values, warnings, xlsx

YEAR = {"year": "2024"}
BOARDS = [41.5, 38.2, 32.6, 52.1]  # mean 41.1, standard deviation 8.2


def test_the_lines_of_an_account():
    text = "Speed,,5\nspecimen,mode,mor,By\n1,B,40.5,Ann\n1,B,40.5\n2,T,20.5\n3,B,>28\nMean,,33.8\n"
    result = reading(text, YEAR, **layout(where={"mode": "B"}))
    assert result.account.lines() == [
        "2 mor values read, including 1 survivor",
        '1 number left out (column "mor", row 1): above the header',
        '1 number left out (column "mor", row 7): summary rows',
        '1 number left out (column "mor", row 5): "mode" is not "B"',
        '1 number left out (column "mor", row 4): the specimen id and value came before',
    ]
    assert "above the header" in result.warnings[0].text
    assert result.unused_columns == ["By"]


def test_a_column_that_was_not_chosen_is_in_the_account():
    result = reading("year,MOR (psi),MOR (MPa)\n2024,5800,40\n", columns={"mor": "MOR (MPa)"})
    assert [(e.column, e.rows) for e in result.account.left_out] == [("MOR (psi)", (2,))]


@pytest.mark.parametrize(
    "text",
    [
        "mor\n41.5\n38.2\n32.6\n52.1\n41.1\n8.2\n",
        "mor\n41.5\n38.2\n32.6\n52.1\n\n41.1\n8.2\n32.6\n52.1\n",
        "mill,mor\nA,41.5\nA,38.2\nA,32.6\nA,52.1\nx,41.1\ns,8.2\n",
        "mill,mor\nA,41.5\n,38.2\n,32.6\n,52.1\n,41.1\n,8.2\n",
        "year,mor\n2024,41.5\n2024,38.2\n2024,32.6\n2024,52.1\nGem.,41.1\nVC,20.0%\n",
        "mill,mor\nA,41.5\nA,38.2\nA,32.6\nA,52.1\nMittelwert,41.1\nStd,8.2\nV,20.0\n",
        "lot,mill,mor\n1,A,41.5\n1,A,38.2\n2,A,32.6\n2,A,52.1\n\nSeries,MOR\nx,41.1\ns,8.2\n",
        "Ø,MOR\nśrednia,41.1\nodchylenie,8.2\n\nLp.,MOR\n1,41.5\n2,38.2\n3,32.6\n4,52.1\n",
    ],
)
def test_statistics_are_known_by_what_they_hold(text):
    assert values(text, fixed=YEAR, **layout(fill_down=["mill"])) == BOARDS


@pytest.mark.parametrize(
    ("text", "last"),
    [
        ("mor\n41.5\n38.2\n32.6\n52.1\n41.1\n9.2\n", [41.1, 9.2]),
        ("No.,mor\n1,41.5\n2,38.2\n3,32.6\n4,52.1\n5,41.1\n6,8.2\n", [41.1, 8.2]),
        ("No.,mor\n1,41.5\n2,38.2\n3,32.6\n4,52.1\nR1,41.1\n", [41.1]),
        ("mor\n41.5\n38.2\n32.6\n52.1\n41.1\n8.2\n47.7\n", [41.1, 8.2, 47.7]),
    ],
)
def test_boards_that_equal_a_statistic_are_kept(text, last):
    assert values(text, fixed=YEAR) == BOARDS + last


def test_a_table_of_each_mill_s_mean():
    boards = [[mill, x + more] for mill, more in (("A", 0), ("B", 10)) for x in BOARDS]
    content = xlsx(
        {"Mills": [["mill", "mor"], ["A", 41.1], ["B", 51.1]], "S": [["mill", "mor"], *boards]}
    )
    assert values(content, fixed=YEAR) == [x for _, x in boards]
    assert "holds statistics of another" in warnings(content, fixed=YEAR)
