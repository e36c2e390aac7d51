"""`drm.fit_frame` gives what `drm.fit` gives for the same specimens, and names a faulty row."""

import copy
import json
import pickle

import numpy as np
import pandas as pd
import pytest

import drm
from drm.model import SampleError

KEYS = [(mill, year) for mill in ("Ashford", "Elk River") for year in (2023, 2024)]


@pytest.fixture
def boards():
    """Simulated boards in shuffled rows, with an index that has repeats."""
    rng = np.random.default_rng(3)
    parts = [
        pd.DataFrame({"mill": mill, "year": year, "mor": (scale * rng.weibull(4.2, 120)).round(1)})
        for (mill, year), scale in zip(KEYS, (46, 45, 44, 30), strict=True)
    ]
    frame = pd.concat(parts).sample(frac=1, random_state=0)
    return frame.assign(lot=[f"L{row // 6}" for row in frame.index], survived=False)


def split_by_hand(frame, column, key_of):
    samples = {}
    for row in frame.to_dict("records"):
        samples.setdefault(key_of(row), []).append(row[column])
    return dict(sorted(samples.items()))


def assert_same_checks(fit, expected):
    actual, wanted = fit.checks(0.05, 18.0), expected.checks(0.05, 18.0)
    for name in ("key", "verdict", "notes"):
        assert actual[name] == wanted[name]
    for name in ("n", "estimate", "lower", "upper"):
        assert actual[name] == pytest.approx(wanted[name])


def test_lots_and_survivors_stay_with_their_rows(boards):
    boards["survived"] = (boards["mor"] > 40) & (boards["mill"] == "Ashford")
    boards["mor"] = boards["mor"].mask(boards["survived"], 40.0)
    before = boards.copy()
    fit = drm.fit_frame(boards, "mor", by=["mill", "year"], lot="lot", censored="survived")
    values, lots, flags = (
        split_by_hand(boards, column, lambda row: (row["mill"], row["year"]))
        for column in ("mor", "lot", "survived")
    )
    assert_same_checks(fit, drm.fit(values, lots=lots, censored=flags))
    assert {"lots", "survivors"} <= set(fit.check(("Ashford", 2024), 0.05, 18.0).notes)
    pd.testing.assert_frame_equal(boards, before)


@pytest.mark.parametrize("by", ["year", ["year"], ("year",), pd.Index(["year"])])
def test_one_column_gives_plain_keys_and_the_options_reach_the_fit(boards, by):
    options = {"basis": "lumber", "sampling": "sampled", "edition": 2}
    fit = drm.fit_frame(boards, "mor", by, mill="mill", **options)
    values, mills = (split_by_hand(boards, c, lambda row: row["year"]) for c in ("mor", "mill"))
    assert_same_checks(fit, drm.fit(values, mills=mills, **options))
    assert (fit.keys, fit.by, fit.edition) == ((2023, 2024), ("year",), 2)
    assert fit.to_frame()["year"].tolist() == [2023, 2024]


@pytest.mark.parametrize(
    "types",
    [
        {"mill": "category", "year": "category", "lot": "category", "mor": "category"},
        {"mill": "string", "year": "Int16", "lot": "string", "mor": "Float64"},
        {"mill": object, "year": np.uint16, "mor": str, "survived": "boolean"},
        {"survived": float},
    ],
)
def test_column_types_make_no_difference_and_keys_are_python_values(boards, types):
    arguments = {"by": ["mill", "year"], "lot": "lot", "censored": "survived"}
    fit = drm.fit_frame(boards.astype(types), "mor", **arguments)
    assert json.dumps(fit.keys) == json.dumps(KEYS)
    assert_same_checks(fit, drm.fit_frame(boards, "mor", **arguments))


def test_categories_give_the_order_and_unused_ones_no_sample(boards):
    boards["mill"] = pd.Categorical(boards["mill"], ["Elk River", "Closed", "Ashford"])
    assert drm.fit_frame(boards, "mor", "mill").keys == ("Elk River", "Ashford")


def test_a_specimen_without_a_lot_is_a_lot_of_its_own(boards):
    boards["lot"] = pd.array([pd.NA] * len(boards), dtype="string")
    assert_same_checks(
        drm.fit_frame(boards, "mor", "year", lot="lot"), drm.fit_frame(boards, "mor", "year")
    )


def test_frames_have_the_by_columns(boards):
    fit = drm.fit_frame(boards, "mor", by=["mill", "year"])
    for result in (fit, fit.checks(0.05, 18.0), fit.intervals("mean")):
        assert list(result.to_frame().iloc[:, :2].itertuples(index=False, name=None)) == KEYS
    checks = fit.checks(0.05, 18.0).to_frame().set_index(["mill", "year"])
    assert checks.loc[("Elk River", 2024), "verdict"] == "fail"
    for compare in (fit.differences, fit.baselines):
        [row] = compare([(KEYS[3], KEYS[0])], 0.05).to_frame().to_dict("records")
        assert (row["mill"], row["year"]) == KEYS[3]
        assert (row["other_mill"], row["other_year"]) == KEYS[0]
    series = {"Ashford": {2023: KEYS[0], 2024: KEYS[1]}}
    assert fit.trends(series, 0.05).to_frame().iloc[0, 0] == "Ashford"


def test_a_by_column_does_not_replace_a_result_of_the_same_name(boards):
    fit = drm.fit_frame(boards.rename(columns={"mill": "method"}), "mor", "method")
    frame = fit.intervals(0.05).to_frame()
    assert frame["key_method"].tolist() == ["Ashford", "Elk River"]
    assert set(frame["method"]) == {"guarded"}


def test_pickles_and_copies_keep_the_by_columns(boards):
    fit = drm.fit_frame(boards, "mor", by=["mill", "year"], lot="lot")
    for result in (fit, fit.checks(0.05, 18.0)):
        assert b"pandas" not in pickle.dumps(result)
        for again in (pickle.loads(pickle.dumps(result)), copy.deepcopy(result)):
            pd.testing.assert_frame_equal(again.to_frame(), result.to_frame())


def test_rows_without_a_value_are_left_out_with_a_warning(boards):
    unmeasured = pd.DataFrame({"mill": ["Ashford", "Tension only", None], "year": 2024})
    with pytest.warns(UserWarning, match="Left out 3 of 483 rows, because their 'mor' is missing"):
        fit = drm.fit_frame(
            pd.concat([unmeasured, boards]), "mor", ["mill", "year"], censored="survived"
        )
    assert_same_checks(fit, drm.fit_frame(boards, "mor", ["mill", "year"]))


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ({"mor": "4x.2"}, "Row 'B17', column 'mor', has '4x.2'. That is not a finite number."),
        ({"mor": np.inf}, "Row 'B17', column 'mor', has inf."),
        ({"year": None}, "Row 'B17', column 'year', is empty."),
        ({"survived": "no"}, "Row 'B17', column 'survived', has 'no'. Give True or 1"),
        ({"survived": None}, "Row 'B17', column 'survived', is empty."),
        ({"survived": 2}, "Row 'B17', column 'survived', has 2."),
        ({"survived": True, "mor": None}, "column 'mor', is empty. A survivor needs the stress"),
        ({"mor": -1.0}, r"Sample \('Ashford', 2024\) has the value -1"),
    ],
)
def test_a_faulty_row_is_named(boards, cells, message):
    row = {"mill": "Ashford", "year": 2024, "mor": 40.0, "survived": False} | cells
    frame = pd.concat([boards, pd.DataFrame([row], index=["B17"])])
    with pytest.raises(ValueError, match=message):
        drm.fit_frame(frame, "mor", by=["mill", "year"], censored="survived")


@pytest.mark.parametrize(
    ("change", "arguments", "message"),
    [
        (lambda f: f, {"value": "MOR"}, "'MOR' is not a column. The columns are 'mill', 'year'"),
        (lambda f: f, {"lot": ["lot"]}, "Give a column's name, not a list"),
        (lambda f: f, {"by": []}, "one or more different columns"),
        (lambda f: f, {"by": ["year", "year"]}, "one or more different columns"),
        (lambda f: f, {"by": "mor"}, "cannot be in `by` too"),
        (lambda f: f, {"value": "survived"}, "holds bool, not measurements"),
        (lambda f: f.assign(mor=pd.Timestamp("2024-01-01")), {}, "not measurements"),
        (lambda f: f.assign(year=[[1]] * len(f)), {}, "names, numbers or dates"),
        (lambda f: f.set_index("year"), {}, "reset_index"),
        (lambda f: f.rename(columns={"lot": "mor"}), {}, "Several columns are named 'mor'"),
        (lambda f: f.iloc[:0], {}, "has no values"),
        (lambda f: f.to_dict(), {}, "pandas DataFrame first, not dict"),
    ],
)
def test_a_wrong_argument_is_explained(boards, change, arguments, message):
    with pytest.raises(ValueError, match=message):
        drm.fit_frame(change(boards), **{"value": "mor", "by": "year"} | arguments)


def test_fit_points_to_fit_frame_and_still_takes_a_column_for_each_sample(boards):
    with pytest.raises(SampleError, match=r"'mill' has a value that is not a .*drm\.fit_frame\("):
        drm.fit(boards)
    with pytest.raises(ValueError, match=r"not a basis term.*drm\.fit_frame\("):
        drm.fit(boards[["year", "mor"]], "mor")
    with pytest.raises(ValueError, match=r"not as SeriesGroupBy.*drm\.fit_frame\("):
        drm.fit(boards.groupby("year")["mor"])
    samples = split_by_hand(boards, "mor", lambda row: row["year"])
    assert_same_checks(drm.fit(pd.DataFrame(samples)), drm.fit(samples))
