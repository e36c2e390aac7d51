"""Which boards are retested after a resolved failure, and how they are judged."""

from datetime import date

import pytest

import drm
from drm.domain import clock
from drm.domain.runs import Resolution
from drm.monitor.analysis.evaluation import evaluate
from drm.monitor.analysis.loading import Loader
from drm.monitor.analysis.pools import pools_of
from drm.settings import config
from drm.store import batches, files
from drm.store.database import Database
from tests.workspace import STANDARD, boards, set_clock

pytestmark = pytest.mark.usefixtures("without_reports")

SETTINGS = f'scopes = ["mill"]\n{STANDARD}'


def batch(day, q05=50.0, n=30, mill="Ash"):
    """Simulated boards of one day, against a minimum of 20. Each day's values differ a little."""
    shift = date.fromisoformat(day).toordinal() % 97 / 100
    return boards(int(day[:4]), mill, q05 + shift, n, date=day)


def undated(rows):
    return [row | {"date": ""} for row in rows]


def resolution(fixed_on=None, **fields):
    """The resolution of Ash's failure in 2025, made when one file had arrived."""
    about = {"product": None, "property": "mor", "scope": "mill", "region": None, "mill": "Ash"}
    signed = {"id": 1, "resolved": clock.now(), "who": "Kim", "reason": "kiln"}
    fixed_on = fixed_on and date.fromisoformat(fixed_on)
    failure = {"year": 2025, "quantile": 0.05, "last_file_id": 1, "fixed_on": fixed_on}
    return Resolution(**about | signed | failure | fields)


@pytest.fixture
def mill(workspace):
    workspace.configure(SETTINGS)
    add(workspace, batch("2024-06-01", 26, 200), batch("2025-01-15", 11, 60))
    return workspace


def add(workspace, *rows):
    name = f"{len(list(workspace.folder.glob('*.csv')))}.csv"
    workspace.drm("ingest", workspace.write(name, *rows), "--append")


def evaluated(workspace, *resolutions, edition=4):
    settings = config.load(workspace.config)
    with Database(settings) as database:
        with database.reading() as db:
            stored = batches.counted(db, files.cutoff(db))
        [pool] = pools_of(stored, settings, None, edition, resolutions)
        return evaluate(Loader(database).load(pool))


def retest(workspace, *resolutions):
    [record] = evaluated(workspace, *resolutions).results.retests
    return record


def test_boards_since_the_fix_are_counted_until_they_pass(mill):
    fix = resolution("2025-02-01")
    record = retest(mill, fix)
    assert (record.n, record.verdict, record.specimens_needed) == (0, "inconclusive", 59)

    add(mill, batch("2025-01-31", 11, 10), batch("2025-02-01"))
    record = retest(mill, fix)
    assert (record.n, record.under, record.verdict) == (30, 0, "inconclusive")
    assert record.specimens_needed == 59

    add(mill, batch("2025-03-01"))
    record = retest(mill, fix)
    assert (record.year, record.n, record.verdict) == (2025, 60, "pass")
    assert (record.fixed_on, record.passed_on) == ("2025-02-01", "2025-03-01")
    later = [row["mor"] for row in batch("2025-02-01") + batch("2025-03-01")]
    earlier = [row["mor"] for row in batch("2024-06-01", 26, 200)]
    expected = drm.fit({"later": later, "earlier": earlier}).check("later", 0.05, 20.0)
    assert (record.lower, record.confidence) == (pytest.approx(expected.lower), 0.95)


def test_a_pass_outlasts_a_few_weak_boards_but_not_many(mill):
    fix = resolution("2025-02-01")
    add(mill, batch("2025-02-10", n=60), batch("2025-03-10", 17, 20))
    record = retest(mill, fix)
    assert (record.n, record.verdict, record.passed_on) == (80, "pass", "2025-02-10")
    assert record.under > 0
    add(mill, batch("2025-04-10", 10, 40))
    assert (retest(mill, fix).verdict, retest(mill, fix).passed_on) == ("fail", None)


def test_a_later_look_takes_less_risk(mill):
    add(mill, batch("2025-02-10", 21, 60), batch("2025-03-10", 22, 60))
    record = retest(mill, resolution("2025-02-01"))
    assert (record.verdict, record.confidence) == ("inconclusive", 0.975)
    assert record.specimens_needed > 120


@pytest.mark.parametrize("n", [1, 2, 5])
def test_a_handful_of_boards_is_inconclusive(mill, n):
    add(mill, batch("2025-02-10", n=n))
    record = retest(mill, resolution("2025-02-01"))
    assert (record.n, record.verdict, record.specimens_needed) == (n, "inconclusive", 59)


def test_one_weak_board_raises_the_number_needed(mill):
    add(mill, batch("2025-02-10", n=29), [batch("2025-02-11")[0] | {"mor": 18.5}])
    assert retest(mill, resolution("2025-02-01")).specimens_needed == 93  # ASTM D2915's next size


def test_undated_boards_count_only_if_they_arrived_after_the_resolution(mill):
    add(mill, batch("2025-02-10", n=20), undated(batch("2025-02-11", n=7)))
    add(mill, undated(batch("2025-03-10", n=40)), undated(batch("2023-03-10")))
    assert retest(mill, resolution("2025-02-01", last_file_id=2)).n == 20 + 40


def test_without_a_fix_the_sample_s_new_boards_are_judged(mill):
    add(mill, batch("2025-01-20", 10, 40), batch("2026-01-20"))
    record = retest(mill, resolution())
    assert (record.n, record.verdict, record.fixed_on) == (40, "fail", None)


def test_a_corrected_file_brings_no_new_boards(mill):
    rows = batch("2024-06-01", 26, 200) + batch("2025-01-15", 11, 60)
    rows[-1]["mor"] += 1
    mill.drm("ingest", mill.write("mended.csv", rows), "--replaces", 1)
    assert retest(mill, resolution()).n == 0


def test_only_this_mill_s_next_two_samples_are_retested(mill):
    days = ("2025-12-01", "2026-02-01", "2027-02-01")
    set_clock("2027-06-01")
    add(mill, *map(batch, days), batch("2025-12-02", mill="Elm"))
    assert retest(mill, resolution("2025-02-01")).n == 60


def test_the_newest_resolution_applies_under_the_mill_s_new_name(mill):
    add(mill, batch("2025-02-10"), batch("2025-03-10"))
    mill.configure(f'{SETTINGS}[aliases.mill]\nAsh = "Ashford"\n')
    record = retest(mill, resolution("2025-02-01"), resolution("2025-03-01", id=2))
    assert (record.mill, record.resolution_id, record.n) == ("Ashford", 2, 30)


def test_a_resolution_changes_the_inputs_of_its_own_pool_and_edition_only(mill):
    def digest(*resolutions, edition=4):
        return evaluated(mill, *resolutions, edition=edition).fit.inputs_digest

    unrelated = resolution(scope="all"), resolution(kind="weak mill"), resolution(last_file_id=None)
    assert digest() == digest(*unrelated) != digest(resolution())
    assert digest(edition=3) == digest(resolution(), edition=3)


def test_survivors_of_a_proof_load_requalify(mill):
    rows = batch("2025-02-10", n=80)
    add(mill, [row | {"mor": ">60"} if row["mor"] > 60 else row for row in rows])
    assert retest(mill, resolution("2025-02-01")).verdict == "pass"
