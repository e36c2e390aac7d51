"""What did not change is not stored again, and reads back exactly."""

from dataclasses import replace

import numpy as np
import pytest

from drm.domain.records import CheckRecord, FitRecord, Records
from drm.domain.specimens import Specimens
from drm.settings import config
from drm.store import batches, files, runs, specimens
from drm.store.database import Database
from tests.workspace import STANDARD, boards

pytestmark = pytest.mark.usefixtures("without_reports")

POOL = {"product": None, "property": "mor", "scope": "mill", "unit": "MPa"}


def rows(workspace, table):
    return workspace.sql(f"SELECT COUNT(*) AS n FROM {table}")[0]["n"]


def test_any_sequence_of_fits_reads_back_exactly(either):
    random = np.random.default_rng(1)

    def pick(*choices):
        return choices[random.integers(len(choices))]

    def check():
        numbers = {name: pick(None, 0.0, 0.1, random.normal()) for name in ("estimate", "lower")}
        place = {"region": None, "mill": pick(None, "A"), "year": 2024, "n": 30}
        terms = {"statistic": "mean", "quantile": None, "minimum": 1.0, "confidence": 0.95}
        others = {"method": "own", "notes": pick((), ("a", "b")), "specimens_needed": pick(None, 9)}
        return CheckRecord(**POOL, **numbers, **place, **terms, **others)

    digests = dict.fromkeys(("data_digest", "settings_digest", "code_digest", "inputs_digest"), "")
    fit = FitRecord(**POOL, **digests, version="1", digest_version=3)
    none = Records(samples=[], estimates=[], checks=[], changes=[], trends=[])
    made = [replace(none, checks=[check() for _ in range(pick(0, 40, 90))]) for _ in range(12)]
    with Database(config.load(either.config)) as database, database.writing() as db:
        fits = [runs.add_fit(db, fit, results) for results in made]
        assert [runs.all_records(db, [stored]) for stored in fits] == made
    assert rows(either, "checks") < 0.8 * rows(either, "used_checks")


def test_a_small_file_stores_whole_rows_only_for_what_it_changed(either):
    either.configure('scopes = ["mill"]\n' + STANDARD)
    either.drop("a.csv", *(boards(year, mill, 30) for year in (2023, 2024) for mill in "ABCDE"))
    either.drop("b.csv", boards(2024, "A", product="Fir"))
    either.run()
    either.drm("ingest", either.write("c.csv", boards(2024, "A", 30, n=10)), "--append")
    either.run()
    either.run()
    assert (rows(either, "used_samples"), rows(either, "samples")) == (21, 12)
    assert rows(either, "checks") < 15
    distinct = either.sql("SELECT DISTINCT kind, message, since FROM v_findings")
    assert rows(either, "findings") == len(distinct) < rows(either, "used_findings")
    assert rows(either, "runs WHERE settings_of = 1 AND CAST(settings AS TEXT) = '{}'") == 2
    assert len({str(run["settings"]) for run in either.sql("SELECT settings FROM v_runs")}) == 1


def test_packed_arrays_are_the_rows(either):
    table = boards(2024, "A", n=600)
    for n, row in enumerate(table):
        row |= {"lot": f"é{n // 2}" if n else "", "moisture": 12 + n % 5 if n % 7 else ""}
        row["mor"] = ">55" if row["mor"] > 55 else row["mor"]
    either.drm("ingest", either.write("a.csv", table))
    with Database(config.load(either.config)) as database, database.reading() as db:
        counted = batches.counted(db, files.cutoff(db))
        [arrays], [stored] = specimens.read_arrays(db, counted), specimens.read(db, counted)
    decoded = {name: [labels[n] for n in codes] for name, (labels, codes) in arrays.coded.items()}
    unpacked = Specimens.from_lists(decoded | {"value": [], "file_row": []})
    assert unpacked.lot.tolist() == [row["lot"] or None for row in table]
    assert unpacked.censored.tolist() == [row["mor"] == ">55" for row in table]
    assert arrays.numbers.keys() == {"value", "moisture"}
    for name, values in arrays.numbers.items():
        np.testing.assert_array_equal(values, getattr(stored, name))
