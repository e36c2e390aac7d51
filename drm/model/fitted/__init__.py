"""The library's entry point: `fit`, and the `Fit` that it returns.

`Fit` inherits its methods from `checks`, `comparisons` and `distributions`, and its attributes from
`base`.
"""

from __future__ import annotations  # keeps the signature in help() short

from collections.abc import Iterable, Mapping
from typing import Any

from numpy.typing import ArrayLike

from drm.model import editions, pickles
from drm.model.arguments import SampleError
from drm.model.estimation import selection
from drm.model.estimation.basis import Term
from drm.model.estimation.samples import Samples
from drm.model.fitted.base import ignore_float_warnings
from drm.model.fitted.checks import CheckMethods
from drm.model.fitted.comparisons import ComparisonMethods
from drm.model.fitted.distributions import DistributionMethods

BySample = Mapping[Any, ArrayLike]  # maps a sample's key to an entry for each specimen

_USE_FIT_FRAME = (
    "drm.fit takes each column of a DataFrame as a sample. If each row is a specimen, use "
    'drm.fit_frame(frame, "mor", by=["mill", "year"]), with the names of your columns.'
)


@ignore_float_warnings
def fit(
    samples: BySample,
    basis: Term | Iterable[Term] = ("x", "log"),
    lots: BySample | None = None,
    censored: BySample | None = None,
    *,
    mills: BySample | None = None,
    sampling: str = "auto",
    edition: int = editions.LATEST,
) -> Fit:
    """Fit the density ratio model to a pool of samples.

    A sample that cannot be pooled is judged by its own values, with a note. For a DataFrame with
    a row for each specimen, use `drm.fit_frame`.

    Parameters
    ----------
    samples : mapping
        The values of each sample, under any hashable key, such as a year.
    basis : sequence of terms, "lumber" or "auto"
        Terms from "x", "x2", "x1.5", "log", "log1p" and "sqrt", or functions of an array. The
        constant is implied. "lumber" is x, log1p and sqrt; "auto" chooses by Akaike's criterion.
    lots : mapping, optional
        A lot's label for each value, under the sample's key. Samples may be left out. A specimen
        whose label is None or NaN is a lot of its own.
    censored : mapping, optional
        A boolean for each value, under the sample's key: True where the specimen survived a proof
        load, so that its value is only a lower bound. Samples may be left out.
    mills : mapping, optional
        A mill's label for each value, for samples that gather several mills. A label means the
        same mill in every sample.
    sampling : {"auto", "sampled", "all"}
        "sampled" if those mills are a random sample of all mills, which makes them the sample's
        clusters in place of its lots; "all" if the results are about these mills alone. "auto"
        takes a sample of 8 mills or more as sampled.
    edition : int
        The statistical rules; by default the latest. Edition 1 ignores `mills`.

    Returns
    -------
    Fit

    Raises
    ------
    SampleError
        A ValueError that names a sample: it is empty, or has a value that is missing, infinite or
        outside the basis, or has the wrong number of labels or flags.

    References
    ----------
    Chen and Liu (2013), Annals of Statistics 41(3), doi:10.1214/13-AOS1129.

    Examples
    --------
    >>> import numpy as np, drm
    >>> rng = np.random.default_rng(1)
    >>> result = drm.fit({year: 45 * rng.weibull(4, 300) for year in (2023, 2024)})
    >>> result.check(2024, 0.05, minimum=15.0).verdict
    'pass'
    """
    try:
        validated = Samples(samples, lots, censored, mills, sampling, edition)
        return Fit(selection.fit_pool(validated, basis))
    except ValueError as error:
        # A DataFrame with a column for each sample is valid, so only one that fails gets the hint.
        is_pandas = hasattr(samples, "groupby") or hasattr(samples, "ngroups")
        if not is_pandas:
            raise
        if isinstance(error, SampleError):
            raise SampleError(error.key, f"{error.cause} {_USE_FIT_FRAME}") from None
        raise ValueError(f"{error} {_USE_FIT_FRAME}") from None


class Fit(CheckMethods, ComparisonMethods, DistributionMethods, pickles.PublicPickle):
    """A fitted pool of samples, made by `drm.fit` or `drm.fit_frame`.

    `check`, `interval` and `difference` give one answer; `checks`, `intervals`, `differences` and
    `trends` give a `Table` of many, and share their work. A key that is not a sample raises
    KeyError, and any other wrong argument ValueError.

    Attributes
    ----------
    keys : tuple
        The samples' keys, in the order given.
    by : tuple
        The columns that make up a key, if the fit was made by `drm.fit_frame`; otherwise empty.
    basis : tuple of str
        The names of the terms in use.
    edition : int
        The edition of the rules that the fit follows.
    pooled : ndarray of bool
        For each key, whether its sample was fitted with others.
    sampled : ndarray of bool
        For each key, whether its mills count as a random sample of all mills.
    broken : ndarray of int
        For each key, how many specimens broke.
    proof_levels : ndarray
        For each key, the value up to which its distribution is known; inf with no survivors.
    loglik : float
        The dual log likelihood.
    theta : ndarray
        The parameters, with a row for each key.
    diagnostics : dict
        Whether the fit converged, its iterations and accuracy, and the notes on its samples.

    Examples
    --------
    >>> import numpy as np, drm
    >>> a, b = np.random.default_rng(7).weibull(4.5, (2, 300))
    >>> fit = drm.fit({2023: 46 * a, 2024: 33 * b})
    >>> fit.keys, fit.basis, fit.pooled.tolist()
    ((2023, 2024), ('x', 'log'), [True, True])
    """

    def __getstate__(self) -> dict[str, Any]:
        return self._pool.recorded.as_arguments() | {
            "basis": self._pool.requested_terms,
            "by": self._by,
        }

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(vars(fit(**pickles.fit_arguments(state))))
        self._by = state.get("by", ())
