"""Fit the model to a pandas DataFrame that has a row for each specimen.

pandas is imported only when `fit_frame` is called, so that the rest of the model does not need it.
"""

from __future__ import annotations  # keeps the signature in help() short

import warnings
from collections.abc import Hashable, Iterable
from typing import TYPE_CHECKING, Any

import numpy as np

from drm.model import editions
from drm.model.arrays import Bools, Floats, Ints
from drm.model.estimation.basis import Term
from drm.model.fitted import BySample, Fit, fit

if TYPE_CHECKING:
    import pandas as pd


def fit_frame(
    frame: pd.DataFrame,
    value: Hashable,
    by: Hashable | Iterable[Hashable],
    *,
    lot: Hashable | None = None,
    censored: Hashable | None = None,
    mill: Hashable | None = None,
    basis: Term | Iterable[Term] = ("x", "log"),
    sampling: str = "auto",
    edition: int = editions.LATEST,
) -> Fit:
    """Fit the density ratio model to a DataFrame that has a row for each specimen.

    Parameters
    ----------
    frame : pandas.DataFrame
        The specimens. It is not changed.
    value : column name
        The measurements. Rows in which it is missing are left out, with a warning.
    by : column name, or a list of them
        Rows that agree in these columns form one sample. The sample's key is the value of the
        one column, or a tuple of the values of several. Keys are sorted, as by `groupby`.
    lot : column name, optional
        Each specimen's lot. The same label in two samples means two different lots. A specimen
        without a label is a lot of its own.
    censored : column name, optional
        True or 1 where the specimen survived a proof load, so that its value is a lower bound,
        and False or 0 elsewhere.
    mill : column name, optional
        Each specimen's mill, where a sample gathers several mills.
    basis, sampling, edition
        As for `drm.fit`.

    Returns
    -------
    Fit
        The `by` columns appear in the DataFrame from its `to_frame()`, and in the DataFrames made
        from its tables of samples, such as `fit.checks(...).to_frame()`.

    Raises
    ------
    ValueError
        If a column is unknown, or a row has a value that is not a finite number, an empty `by`
        column or an unusable censored flag. The message names the row by its index label.

    Examples
    --------
    >>> import numpy as np, pandas as pd, drm
    >>> boards = pd.DataFrame({"mill": "Ashford", "year": np.repeat([2023, 2024], 300)})
    >>> boards["mor"] = 45 * np.random.default_rng(1).weibull(4, 600)
    >>> fit = drm.fit_frame(boards, "mor", by=["mill", "year"])
    >>> fit.check(("Ashford", 2024), 0.05, minimum=15.0).verdict
    'pass'
    >>> fit.checks(0.05, minimum=15.0).to_frame()[["mill", "year", "verdict"]]
          mill  year verdict
    0  Ashford  2023    pass
    1  Ashford  2024    pass
    """
    import pandas as pd

    if not isinstance(frame, pd.DataFrame):
        raise ValueError(f"Give a pandas DataFrame first, not {type(frame).__name__}.")
    key_columns = _key_columns(frame, by)
    for name in (value, *(name for name in (lot, censored, mill) if name is not None)):
        _require_column(frame, name)
    if value in key_columns:
        raise ValueError(f"The column {value!r} holds the values, so it cannot be in `by` too.")

    measured = _measured_rows(frame, value, censored)
    positions = _positions_by_key(measured, key_columns)

    def split(column: np.ndarray) -> BySample:
        return {key: column[rows] for key, rows in positions.items()}

    result = fit(
        split(_numbers(measured[value])),
        basis,
        lots=None if lot is None else split(measured[lot].to_numpy()),
        censored=None if censored is None else split(_flags(measured[censored])),
        mills=None if mill is None else split(measured[mill].to_numpy()),
        sampling=sampling,
        edition=edition,
    )
    result._by = key_columns
    if left_out := len(frame) - len(measured):
        warnings.warn(
            f"Left out {left_out:,} of {len(frame):,} rows, because their {value!r} is missing.",
            stacklevel=2,
        )
    return result


def _key_columns(frame: pd.DataFrame, by: Any) -> tuple[Hashable, ...]:
    """Return the `by` argument as a tuple of distinct, existing column names."""
    is_one_name = isinstance(by, str) or not np.iterable(by) or _is_column(frame, by)
    names = [by] if is_one_name else list(by)
    for name in names:
        _require_column(frame, name)
    if not names or len(set(names)) < len(names):
        raise ValueError('Give `by` one or more different columns, such as by=["mill", "year"].')
    return tuple(names)


def _is_column(frame: pd.DataFrame, name: Any) -> bool:
    return isinstance(name, Hashable) and name in frame.columns.tolist()


def _require_column(frame: pd.DataFrame, name: Any) -> None:
    """Raise ValueError unless exactly one column has this name."""
    columns = frame.columns.tolist()
    if not isinstance(name, Hashable):
        raise ValueError(f"Give a column's name, not a {type(name).__name__}.")
    if name not in columns:
        hint = " It is in the index: use frame.reset_index()." if name in frame.index.names else ""
        known = ", ".join(map(repr, columns))
        raise ValueError(f"{name!r} is not a column. The columns are {known}.{hint}")
    if columns.count(name) > 1:
        raise ValueError(f"Several columns are named {name!r}. Rename all but one.")


def _measured_rows(frame: pd.DataFrame, value: Hashable, censored: Hashable | None) -> pd.DataFrame:
    """Return the rows that have a value.

    A survivor of a proof load that has no value is refused instead of being left out, because
    leaving out the strong specimens would bias the sample.
    """
    missing = frame[value].isna().to_numpy()
    if missing.all():
        raise ValueError(f"The column {value!r} has no values.")
    if censored is not None:
        unmeasured = frame[missing & frame[censored].notna().to_numpy()]
        advice = "A survivor needs the stress that it withstood."
        _refuse_rows(unmeasured[value], _flags(unmeasured[censored]), advice)
    return frame[~missing]


def _positions_by_key(frame: pd.DataFrame, columns: tuple[Hashable, ...]) -> dict[Hashable, Ints]:
    """Return the positions of each sample's rows, under sorted keys of plain Python values."""
    for name in columns:
        advice = "Every measured row must belong to a sample: fill it in, or drop the row."
        _refuse_rows(frame[name], frame[name].isna().to_numpy(), advice)
    try:
        codes = np.array([frame[name].factorize(sort=True)[0] for name in columns])
    except TypeError:
        raise ValueError("The `by` columns must hold names, numbers or dates.") from None
    order = np.lexsort(codes[::-1])
    starts = np.flatnonzero(np.diff(codes[:, order], prepend=-1).any(axis=0))
    labels = [map(_plain, frame[name].iloc[order[starts]].tolist()) for name in columns]
    keys = labels[0] if len(columns) == 1 else zip(*labels, strict=True)
    return dict(zip(keys, np.split(order, starts[1:]), strict=True))


def _plain(label: Any) -> Any:
    """Turn a NumPy number or string into Python's, which prints plainly and suits JSON."""
    return label.item() if isinstance(label, np.number | np.bool_ | np.str_) else label


def _numbers(column: pd.Series) -> Floats:
    """Return a column as finite floats. Text is accepted where it spells a number."""
    import pandas as pd

    if column.dtype.kind in "bcmM":  # booleans, complex numbers, durations and dates
        raise ValueError(f"The column {column.name!r} holds {column.dtype}, not measurements.")
    numbers = pd.to_numeric(column, errors="coerce").to_numpy(dtype=float, na_value=np.nan)
    _refuse_rows(column, ~np.isfinite(numbers), "That is not a finite number.")
    return np.asarray(numbers)


def _flags(column: pd.Series) -> Bools:
    """Return a column of censored flags as booleans. Text is refused, since "no" would be true."""
    cells = column.astype(object)
    survived, broke = cells.isin([True, 1]).to_numpy(), cells.isin([False, 0]).to_numpy()
    advice = "Give True or 1 for a survivor of a proof load, and False or 0 for any other specimen."
    _refuse_rows(column, ~(survived | broke), advice)
    return np.asarray(survived)


def _refuse_rows(column: pd.Series, is_bad: Bools, explanation: str) -> None:
    """If any cell is bad, raise a ValueError that names the first and counts the others."""
    if not is_bad.any():
        return
    bad = column[is_bad]
    label, cell = bad.index.tolist()[0], _plain(bad.iloc[0])
    content = "is empty" if bad.isna().iloc[0] else f"has {cell!r}"
    others = f" {len(bad):,} rows have this fault." if len(bad) > 1 else ""
    raise ValueError(f"Row {label!r}, column {column.name!r}, {content}. {explanation}{others}")
