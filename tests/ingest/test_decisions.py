"""The record of what the reader decided."""

import json

from drm.ingest import Decision, Decisions
from tests.ingest.forms import layout, reading, refusal_error

TEXT = """Bending tests
Date;Site;Batch;MOR;Rupture;Pack;Sampled;Rig
;;;MPa;;;;
15/03/2024;Alder;B1;41,5;30,1;P1;2024-03-01;M1
16/03/2024;Alder;B1;38,2;28,4;P1;2024-03-02;M2
"""
SETTINGS = {"columns": {"mill": "Site"}, "files": {"skip_columns": ["Rig"]}}


def by_heading(decisions):
    return {column.heading: column for column in decisions.columns}


def test_each_column_has_its_role_and_the_source_of_that():
    decisions = reading(TEXT, {"product": "C24"}, **SETTINGS).decisions
    [table], columns = decisions.tables, by_heading(decisions)
    assert (table.header_rows, table.rows, table.titles) == ((2, 3), 2, ("Bending tests",))
    assert table.fields == {"product": Decision("C24", "declared")}
    assert {heading: column.role for heading, column in columns.items()} == {
        "Date": Decision("date", "stated"),
        "Site": Decision("mill", "declared"),
        "Batch": Decision("lot", "guessed"),
        "MOR": Decision("mor", "stated"),
        "Rupture": Decision(None, "open"),
        "Pack": Decision(None, "open"),
        "Sampled": Decision(None, "open"),
        "Rig": Decision(None, "declared"),
    }
    assert columns["MOR"].examples == ("41,5", "38,2")
    assert columns["MOR"].unit == Decision("MPa", "stated")
    assert columns["MOR"].decimal_mark == Decision(",", "stated")
    assert decisions.date_order == Decision("dmy", "stated")


def test_what_the_unread_columns_could_hold():
    decisions = reading(TEXT, **SETTINGS).decisions
    for content, heading in [("numbers", "Rupture"), ("lots", "Pack"), ("dates", "Sampled")]:
        assert [column.heading for column in decisions.unread(content)] == [heading]


def test_the_record_survives_json():
    decisions = reading(TEXT, {"product": "C24"}, **SETTINGS).decisions
    assert Decisions.from_json(json.loads(json.dumps(decisions.to_json()))) == decisions


def test_a_unit_is_open_or_declared():
    text = "Year,MOR\n2024,5800\n"
    assert reading(text).decisions.columns[1].unit == Decision(None, "open")
    declared = reading(text, **layout(columns={"mor": "MOR (psi)"}))
    assert declared.decisions.columns[1].unit == Decision("psi", "declared")


def test_a_refused_file_has_its_columns():
    columns = by_heading(refusal_error("Year,Fm,Rm\n2024,62.4,520\n").decisions)
    assert [column.role.value for column in columns.values()] == ["year", None, None]
    assert (columns["Rm"].examples, columns["Rm"].could_hold) == (("520",), ("numbers",))
    ambiguous = refusal_error("year;mor\n2024;1,234\n2024;950\n").decisions
    assert ambiguous.columns[1].decimal_mark == Decision(None, "open")
    [bare] = refusal_error("A,41.5\nB,38.2\n").decisions.tables
    assert (bare.header_rows, bare.columns[0].examples) == ((), ("A", "B"))
