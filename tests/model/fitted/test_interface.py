"""Arguments, errors, tables and display."""

import dataclasses
import inspect
import math
import pickle
import subprocess
import sys
from importlib.metadata import version

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_equal

import drm
from tests.model.pools import assert_same, in_lots, keyed, weibull

A, B, C = weibull(3, 100)


@pytest.fixture(scope="module")
def fit():
    return drm.fit({("north", 2023): A, ("north", 2024): B, None: C})


@pytest.mark.slow
def test_importing_drm_loads_nothing_and_the_model_needs_no_pandas():
    code = """
import sys, drm
assert "numpy" not in sys.modules
print(drm.fit({1: [1, 3, 5, 7], 2: [2, 4, 6, 8]}).checks(0.5, 1))
assert not {"pandas", "scipy.stats", "prefect", "sqlalchemy"} & set(sys.modules)
loaded = {name.split(".")[1] for name in sys.modules if name.startswith("drm.")}
assert loaded == {"model", "thresholds"}
"""
    subprocess.run([sys.executable, "-E", "-c", code], check=True, capture_output=True)
    assert drm.__version__ == version("drm-monitor")
    assert [name for name in drm.__all__ if name != "characteristic"] == [
        name for name in drm.model.__all__ if name not in ("SampleError", "accepts", "holm")
    ]
    assert not hasattr(drm, "fitt")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (({},), "one or more"),
        (([A, B],), "mapping"),
        (({"a": A, "b": []},), "'b' is empty"),
        (({"a": A, "b": [1, np.nan]},), "'b' has a value that is missing"),
        (({"a": [-np.inf, 1], "b": B},), "'a' has a value that is missing or infinite"),
        (({"a": np.ma.masked_less(A, 30)},), "'a' has a value that is missing"),
        (({"a": ["4x"]},), "not a number"),
        (({"a": [[1, 2], [3, 4]]},), "flat sequence"),
        (({"a": A, "b": [3, 0, 2]},), "'b' has the value 0, which the basis term log cannot"),
        (({"a": [3, -1]}, ["x1.5"]), "x1.5 cannot take"),
        (({"a": [3, -1]}, [math.log]), "'a' has the value -1, which the basis term log cannot"),
        (({"a": A}, ["x", "cube"]), "'cube' is not a basis term"),
        (({"a": A}, []), "at least one term"),
        (({"a": A}, [lambda x: x[1:]]), "one number for each value"),
        (({"a": A}, "lumber", {"a": [1, 2]}), "needs 100 lot labels"),
        (({"a": A}, "lumber", {"b": A}), "lots for 'b'"),
        (({"a": A}, "lumber", [A]), "lots as a mapping"),
        (({"a": A}, "lumber", pd.Series(A)), r"lots for 0.*as \{key: labels\}"),
        (({"a": {1, 2, 3}},), "list or an array, not a set"),
        (({"a": A}, None), "None is not a basis term"),
    ],
)
def test_bad_input_is_refused(arguments, message):
    with pytest.raises(ValueError, match=message):
        drm.fit(*arguments)


@pytest.mark.parametrize(
    ("ask", "message"),
    [
        (lambda fit: fit.interval(None, 5), "level must be"),
        (lambda fit: fit.quantile(None, [0.5, 1]), "level must be"),
        (lambda fit: fit.interval(None, "median"), "level must be"),
        (lambda fit: fit.interval(None, 0.05, 95), "confidence must be"),
        (lambda fit: fit.check(None, 0.05, 20, confidence=0.05), "at least 0.5"),
        (lambda fit: fit.check(None, 0.05, np.nan), "minimum must be"),
        (lambda fit: fit.interval(None, 0.05, method="exact"), "not a method"),
        (lambda fit: fit.difference(None, None, 0.05), "with itself"),
        (lambda fit: fit.trends({"s": {1: None, 2: None}}, 0.05), "same sample"),
        (lambda fit: fit.trends({"s": {"2024": None}}, 0.05), "year must be"),
        (lambda fit: fit.delta(min, [(None, 0.5), (None, "mean")]), "all quantiles or all means"),
        (lambda fit: fit.cdf(None, np.nan), "NaN"),
        (lambda fit: fit.goodness_of_fit(0), "resamples must be a whole number from 1"),
        (lambda fit: fit.goodness_of_fit(9.5), "resamples must be a whole number"),
        (lambda fit: fit.goodness_of_fit(9, "a"), "seed must be a whole number"),
        (lambda fit: fit.curve(None, 0.05), r"levels as a list, such as \[0.05\]"),
        (lambda fit: fit.curve(None, "mean"), "levels as a list"),
        (lambda fit: fit.checks(0.05, 20, keys="2024"), r"keys as a list, such as \['2024'\]"),
        (lambda fit: fit.equality_test(2024), "keys as a list"),
        (lambda fit: fit.interval([None], 0.05), "one sample's key"),
        (lambda fit: fit.interval(None, [0.05, 0.5]), "level must be"),
        (lambda fit: fit.interval(None, 0.05, method=["own"]), "not a method"),
        (lambda fit: fit.differences((2023, 2024), 0.05), r"list of \(key, other\) pairs"),
        (lambda fit: fit.cdf_covariance(None), r"\(key, x\) pairs as a list"),
        (lambda fit: fit.trends([None], 0.05), "series as a mapping"),
        (lambda fit: fit.trends({2024: None}, 0.05), "series as a mapping"),
        (lambda fit: fit.delta("min", [(None, 0.5)]), "must be a function"),
        (lambda fit: fit.cdf(None, "low"), "a number or an array"),
        (lambda fit: fit.cdf(None, 20, pooled="no"), "pooled as True or False"),
        (lambda fit: fit.check(None, 0.05, 20, final="no"), "final as True or False"),
        (lambda fit: fit.checks(0.05, 20, final=2024), "final samples as a list"),
        (lambda fit: fit.quantile(None, [[0.1], [0.1, 0.2]]), "level must be"),
        (lambda fit: fit.cdf_covariance([(None, [20, 30])]), "one number x"),
        (lambda fit: fit.delta(lambda x: [x, x], [(None, 0.5)]), "return one number"),
        (lambda fit: fit.trends({"s": {2024: [None]}}, 0.05), "one sample's key"),
        (lambda fit: drm.model.holm(["low"]), "a number or an array"),
        (lambda fit: drm.Fit({None: C}), "made by drm.fit"),
        (lambda fit: drm.plan({None: C}, None, minimum=20), "result of drm.fit"),
    ],
)
def test_bad_questions_are_refused(fit, ask, message):
    with pytest.raises(ValueError, match=message):
        ask(fit)


def test_an_error_about_one_sample_carries_its_key_and_cause():
    with pytest.raises(drm.model.SampleError) as caught:
        drm.fit({"a": A, ("b", 1): []})
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.key, error.cause) == (("b", 1), "is empty.")
    assert str(error) == "Sample ('b', 1) is empty."


@pytest.mark.parametrize("basis", ["auto", "lumber", ["x", "log"], ["x1.5"], [math.log]])
@pytest.mark.parametrize("value", [-1.0, 0.0, 30.0, np.inf])
def test_accepts_says_what_a_fit_takes(basis, value):
    samples = {0: A[:20], 1: [*B[:20], value]}
    if drm.model.accepts(basis, value):
        assert drm.fit(samples, basis).pooled.all()
    else:
        with pytest.raises(drm.model.SampleError):
            drm.fit(samples, basis)


def test_help_opens_with_a_short_signature():
    assert len(str(inspect.signature(drm.fit))) < 250


def test_unknown_keys_and_columns_are_named(fit):
    with pytest.raises(KeyError, match=r"'south' is not a sample.*north"):
        fit.interval("south", 0.05)
    with pytest.raises(KeyError, match=r"'low' is not a column.*lower"):
        fit.intervals(0.05)["low"]


def test_callables_match_named_terms():
    samples = keyed([A, B, C])
    fit = drm.fit(samples, [lambda x: x, math.log])
    assert fit.basis == ("<lambda>", "log")
    assert_allclose(fit.theta, drm.fit(samples).theta)
    assert drm.fit(samples, "lumber").basis == ("x", "log1p", "sqrt")


def test_the_input_is_neither_changed_nor_kept():
    given = A.copy()
    fit = drm.fit({0: given, 1: pd.Series(B, index=range(100, 0, -1))})
    assert_equal(given, A)
    given[:] = 1
    assert_same(fit.interval(0, 0.5), drm.fit({0: list(A), 1: B}).interval(0, 0.5))


def test_lot_labels_of_any_kind_and_missing_ones():
    samples, (labels, _) = in_lots(2, 10, 10, 0.3)

    def limits(lots):
        actual = drm.fit(keyed(samples), lots={0: lots}).interval(0, "mean")
        return pytest.approx((actual.lower, actual.upper))

    assert limits([f"lot {label}" for label in labels]).expected == limits(labels)
    assert limits(np.arange(100)).expected == limits(None)
    singles = limits(np.where(labels < 3, np.arange(100) + 100, labels))
    assert limits(np.where(labels < 3, np.nan, labels)).expected == singles
    for missing in (None, pd.NA):
        assert limits([missing if label < 3 else label for label in labels]).expected == singles


def test_distributions_take_numbers_and_arrays(fit):
    assert isinstance(fit.cdf(None, 40), float)
    assert fit.density(None, np.full((2, 3), 40.0)).shape == (2, 3)
    assert fit.cdf(None, []).shape == fit.density(None, [], pooled=False).shape == (0,)
    assert fit.cdf(None, 40, pooled=False) == pytest.approx(np.mean(C <= 40))
    assert fit.quantile(None, 0.07, pooled=False) == np.sort(C)[6]
    x = np.linspace(-20, 120, 600)
    for pooled in (True, False):
        assert np.trapezoid(fit.density(None, x, pooled=pooled), x) == pytest.approx(1)


@pytest.mark.parametrize("level", [0.05, "mean"])
def test_one_sample_gets_the_same_answer_alone_as_in_a_table(level):
    samples, lots = map(keyed, in_lots(50, 12, 8, 0.2))
    fit = drm.fit(samples, lots=lots)
    alone = [fit.check(7, level, 20.0), fit.difference(7, 30, level)]
    checks = fit.checks(level, 20.0, keys=[*range(49, 7, -1), 7, 7])
    assert checks["key"][:2] == [49, 48] and len(checks) == 44
    rows = list(checks)[-1], next(iter(fit.differences([(7, 30)], level)))
    for result, row in zip(alone, rows, strict=True):
        for name, value in dataclasses.asdict(result).items():
            assert row[name] == (
                pytest.approx(value, nan_ok=True) if type(value) is float else value
            )


def test_the_columns_of_each_table(fit):
    limits = "key n estimate lower upper method effective_size notes reason"
    contrast = "estimate lower upper p_value method notes reason"
    verdict = "minimum confidence verdict tolerance_limit specimens_needed"
    for table, columns in (
        (fit.intervals(0.05, keys=[]), limits),
        (fit.checks(0.05, 20, keys=[]), f"{limits} {verdict}"),
        (fit.differences([], 0.05), f"key other {contrast}"),
        (fit.trends({}, 0.05), f"key {contrast} slide slide_error slide_from"),
        (fit.baselines([], 0.05), f"key other {contrast} percent rank_p_value"),
    ):
        assert len(table) == 0
        assert " ".join(table.columns) == " ".join(table.to_frame().columns) == columns


def test_results_convert_to_frames_and_are_frozen(fit):
    table, check = fit.checks(0.05, 20), fit.check(None, 0.05, 20)
    assert table.to_frame()["key"].tolist() == list(fit.keys)
    assert table.to_frame()["lower"].iloc[-1] == pytest.approx(check.lower)
    assert check.to_frame()["lower"].item() == check.lower
    assert_equal(fit.to_frame()["theta_log"].to_numpy(), fit.theta[:, 2])
    with pytest.raises(dataclasses.FrozenInstanceError):
        check.verdict = "pass"
    with pytest.raises(ValueError, match="read-only"):
        table["lower"][0] = 99


def test_keys_appear_as_typed_in_notebooks():
    key = "<b>Sörby</b> & $a$"
    fit = drm.fit({key: A, "other": B})
    for shown in (fit, fit.checks(0.05, 20), fit.differences([("other", key)], 0.05)):
        assert key in repr(shown)
        html = shown._repr_html_()
        assert "&lt;b&gt;Sörby&lt;/b&gt; &amp; " in html and "$a$" not in html
    assert "<td>pass</td>" in fit.check(key, 0.05, 1)._repr_html_()


def test_a_long_table_prints_its_ends():
    text = repr(drm.fit(keyed(weibull(100, 20))).intervals(0.5))
    assert len(text.splitlines()) == 23 and text.endswith("100 rows") and "\n99 " in text


def test_a_fit_survives_pickling(fit):
    assert_same(pickle.loads(pickle.dumps(fit)).intervals(0.5), fit.intervals(0.5))
