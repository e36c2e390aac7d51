"""Random tables, written in random forms, must come back as the same specimens."""

import csv
import random
from datetime import date
from statistics import mean

import pytest

from tests.ingest.forms import WORKBOOKS, delimited, reading

NAMES = {
    "product": ["SPF No.2 2x4", 'Fir 2"x6"', "C24"],
    "region": ["NA", "SD", "Côte-Nord"],
    "mill": ["007", "1.10", "Smith, Sons; Co", "Sägewerk Süd", "Max"],
    "lot": ["1", "01", "N"],
}
HEADINGS = {
    "year": ["year", "Test Year", "Date"],
    "mill": ["MILL", " Mill name"],
    "specimen": ["Specimen ID", "board_no"],
    "mor": ["MOR", "Modulus of rupture"],
    "moe": ["moe", "Modulus of Elasticity"],
}
UNITS = {"MPa": 1, "N/mm²": 1, "GPa": 1e-3, "psi": 145.03773773020923}
PROPERTIES = {"mor": {"unit": "MPa"}, "moe": {"unit": "MPa"}}


def random_specimens(rng):
    fields = [field for field in (*NAMES, "specimen") if rng.random() < 0.6]
    specimens = []
    for number in range(rng.randint(3, 40)):
        names = {f: rng.choice(NAMES[f]) if f in NAMES else f"1.{number}" for f in fields}
        mor, moe = round(rng.uniform(5, 80), 2), round(rng.uniform(6000, 16000), 1)
        absent = rng.choice(["mor", "moe", *[None] * 8]) if number else None
        measured = {"mor": mor, "moe": moe} | ({absent: None} if absent else {})
        specimens.append({"year": rng.choice([2022, 2023]), **names, **measured})
    return specimens


class Form:
    def __init__(self, rng):
        self.rng = rng
        self.book = rng.choice([None, None, None, *WORKBOOKS])
        self.units = {name: rng.choice([*UNITS]) for name in PROPERTIES}
        self.long, self.units_row, self.comma, self.grouped = (rng.random() < 0.3 for _ in range(4))
        self.year = rng.choice(["{}", "{}.0", "15.03.{}", "{}-12-31", "Mar 5, {}", None])

    def cell(self, field, value):
        if field == "year":
            return self.year.format(value) if self.year else date(value, 6, 1)
        if field not in PROPERTIES:
            return value
        if value is None:
            return self.rng.choice([None, "NA", "n/a"])
        value *= UNITS[self.units[field]]
        if self.book and not self.comma:
            return value
        text = f"{value:,.12f}" if self.grouped else f"{value:.12f}"
        return text.translate(str.maketrans(".,", ",.")) if self.comma else text

    def rows(self, specimens):
        rng = self.rng
        records = [{field: self.cell(field, v) for field, v in s.items()} for s in specimens]
        if self.long:
            records = [
                {field: cell for field, cell in record.items() if field not in PROPERTIES}
                | {"property": name.upper(), "value": record[name], "unit": self.units[name]}
                for record in records
                for name in PROPERTIES
            ]
        fields = [*records[0], *rng.sample(["remark", ""], rng.randint(0, 2))]
        rng.shuffle(fields)
        header = [rng.choice(HEADINGS.get(field, [field])) for field in fields]
        units = [self.units.get(field) for field in fields]
        top = [[f"{h} ({unit})" if unit else h for h, unit in zip(header, units, strict=True)]]
        top = [header, units] if self.units_row else top
        rows = rng.choice([[], [["Bending tests, MOR and MOE"], []], [["Lab:", "North"]]]) + top
        for record in records:
            record["remark"] = rng.choice([None, None, "knot, large", "split\nend", "average"])
            rows.append([record.get(field) for field in fields])
            rows += rng.choices([[], [[]], top], [30, 1, 1])[0]
        if not self.long and rng.random() < 0.4:
            average = mean(s["mor"] for s in specimens if s["mor"])
            label = rng.choice([field for field in ("year", "mill", "specimen") if field in fields])
            summary = {label: rng.choice(["Mean", "Total"]), "mor": self.cell("mor", average)}
            rows.append([summary.get(field) for field in fields])
        return rows

    def content(self, specimens):
        rng = self.rng
        if self.book:
            cut = rng.choice([0, len(specimens) // 2])
            halves = {"One": specimens[:cut], "Two": specimens[cut:]}
            return self.book({name: self.rows(half) for name, half in halves.items() if half})
        delimiter, line_end = rng.choice(",;\t"), rng.choice(["\n", "\r\n"])
        quoting = rng.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
        text = delimited(self.rows(specimens), delimiter, line_end, quoting)
        text = f"sep={delimiter}{line_end}" * (rng.random() < 0.2) + text
        return text.encode(rng.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"]))


def specimens_of(result):
    specimens = {}
    for s in result.samples:
        lots, ids = ([None] * len(s.values) if x is None else x for x in (s.lots, s.table.specimen))
        key = s.property, s.product, s.region, s.mill, s.year
        specimens[key] = [*zip(s.values.round(6).tolist(), lots, ids, strict=True)]
    return specimens


@pytest.mark.parametrize("seed", range(200))
def test_any_form_gives_the_same_specimens(seed):
    rng = random.Random(seed)
    specimens, expected = random_specimens(rng), {}
    for s in specimens:
        for name in (name for name in PROPERTIES if s[name]):
            key = name, s.get("product"), s.get("region"), s.get("mill"), s["year"]
            expected.setdefault(key, []).append((s[name], s.get("lot"), s.get("specimen")))
    assert specimens_of(reading(Form(rng).content(specimens), properties=PROPERTIES)) == expected
