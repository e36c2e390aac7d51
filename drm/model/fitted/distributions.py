"""The methods of a `Fit` that concern whole distributions."""

from __future__ import annotations  # keeps the signatures in help() short

from collections.abc import Callable, Hashable, Iterable
from numbers import Number
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from drm.model import arguments
from drm.model.arrays import Bools, Floats, Ints
from drm.model.estimation import covariance, empirical
from drm.model.fitted.base import FitBase, ignore_float_warnings
from drm.model.inference import contrasts, hypotheses
from drm.model.inference.estimands import CdfEstimands
from drm.model.inference.statistics import Quantiles
from drm.model.results import Test


class DistributionMethods(FitBase):
    """The part of `Fit` that gives fitted distributions, covariances and hypothesis tests."""

    def cdf(self, key: Hashable, x: ArrayLike, *, pooled: bool = True) -> Any:
        """Evaluate a sample's fitted cumulative distribution function.

        Parameters
        ----------
        key : hashable
            The sample.
        x : float or array_like
            Where to evaluate it.
        pooled : bool
            False gives the sample's own empirical version.

        Returns
        -------
        float or ndarray
            The share of the population at or under each x; NaN above a proof level.

        Examples
        --------
        >>> import numpy as np, drm
        >>> a, b, c = np.random.default_rng(7).weibull(4.5, (3, 300))
        >>> fit = drm.fit({2022: 46 * a, 2023: 45 * b, 2024: 33 * c})
        >>> round(fit.cdf(2024, fit.quantile(2024, 0.5)), 2)
        0.5
        """
        return self._evaluate(self._pool.cdf if pooled else empirical.cdf, key, x, pooled)

    def density(self, key: Hashable, x: ArrayLike, *, pooled: bool = True) -> Any:
        """Evaluate a sample's fitted kernel density (section 5 of the paper).

        Parameters
        ----------
        key : hashable
            The sample.
        x : float or array_like
            Where to evaluate it.
        pooled : bool
            False gives the sample's own empirical version.

        Returns
        -------
        float or ndarray
            The density at each x; NaN for a constant sample, and above a proof level.

        Examples
        --------
        >>> import numpy as np, drm
        >>> a, b, c = np.random.default_rng(7).weibull(4.5, (3, 300))
        >>> fit = drm.fit({2022: 46 * a, 2023: 45 * b, 2024: 33 * c})
        >>> fit.density(2024, [20, 40, 60]).shape
        (3,)
        """
        return self._evaluate(self._pool.density if pooled else empirical.density, key, x, pooled)

    def quantile(self, key: Hashable, level: ArrayLike, *, pooled: bool = True) -> Any:
        """Return the smallest value at which a sample's fitted CDF reaches a level.

        Parameters
        ----------
        key : hashable
            The sample.
        level : float or array_like
            Probabilities between 0 and 1.
        pooled : bool
            False gives the sample's own empirical version.

        Returns
        -------
        float or ndarray
            The quantile at each level; NaN where it lies above a proof level.

        Examples
        --------
        >>> import numpy as np, drm
        >>> a, b, c = np.random.default_rng(7).weibull(4.5, (3, 300))
        >>> fit = drm.fit({2022: 46 * a, 2023: 45 * b, 2024: 33 * c})
        >>> round(fit.quantile(2023, 0.5))
        41
        """
        arguments.levels(np.ravel(np.asarray(level, dtype=object)).tolist())
        function = self._pool.quantile if pooled else empirical.quantile
        return self._evaluate(function, key, level, pooled)

    @ignore_float_warnings
    def theta_covariance(self, keys: Iterable[Hashable] | None = None) -> Floats:
        """Return the covariance of `theta`, for independent specimens (Theorem 2.1).

        Parameters
        ----------
        keys : sequence, optional
            The samples; by default all.

        Returns
        -------
        ndarray
            A square matrix, with a row and a column for each parameter of each sample, one sample
            after another. The entries are NaN for a sample that is not pooled.

        Examples
        --------
        >>> import numpy as np, drm
        >>> a, b, c = np.random.default_rng(7).weibull(4.5, (3, 300))
        >>> fit = drm.fit({2022: 46 * a, 2023: 45 * b, 2024: 33 * c})
        >>> fit.theta_covariance([2023, 2024]).shape
        (6, 6)
        """
        return covariance.theta_covariance(self._pool, self._samples.rows(keys))

    @ignore_float_warnings
    def cdf_covariance(self, points: Iterable[tuple[Hashable, float]]) -> Floats:
        """Return the covariance of fitted CDF values, for independent specimens (Theorem 3.2).

        Parameters
        ----------
        points : sequence of (key, x)
            Each sample, and where its CDF is taken.

        Returns
        -------
        ndarray
            A row and a column for each pair.

        Examples
        --------
        >>> import numpy as np, drm
        >>> a, b, c = np.random.default_rng(7).weibull(4.5, (3, 300))
        >>> fit = drm.fit({2022: 46 * a, 2023: 45 * b, 2024: 33 * c})
        >>> fit.cdf_covariance([(2023, 22.0), (2024, 22.0)]).shape
        (2, 2)
        """
        keys, x = arguments.pairs("(key, x)", points)
        if arguments.points(x).ndim != 1:
            raise ValueError("Give one number x in each (key, x) pair.")
        estimands = CdfEstimands(self._pool, self._samples.rows(keys), arguments.points(x))
        unknown = self._above_proof(estimands.rows, estimands.points)
        return np.where(unknown | unknown[:, None], np.nan, contrasts.cdf_covariance(estimands))

    @ignore_float_warnings
    def quantile_covariance(
        self, quantiles: Iterable[tuple[Hashable, float]], method: str = "wald"
    ) -> Floats:
        """Return the joint covariance of fitted quantiles (Theorem 3.3).

        Parameters
        ----------
        quantiles : sequence of (key, level)
            Each sample, and its quantile's probability.
        method : {"guarded", "own", "wald", "em"}
            "wald" is the paper's; "guarded" allows for lots and misfit.

        Returns
        -------
        ndarray
            A row and a column for each pair.

        Examples
        --------
        >>> import numpy as np, drm
        >>> a, b, c = np.random.default_rng(7).weibull(4.5, (3, 300))
        >>> fit = drm.fit({2022: 46 * a, 2023: 45 * b, 2024: 33 * c})
        >>> fit.quantile_covariance([(2023, 0.05), (2024, 0.05)]).shape
        (2, 2)
        """
        keys, levels = arguments.pairs("(key, level)", quantiles)
        estimands = Quantiles(self._pool, self._samples.rows(keys), arguments.levels(levels))
        return contrasts.covariance(estimands, method)

    @ignore_float_warnings
    def equality_test(self, keys: Iterable[Hashable] | None = None) -> Test:
        """Test that samples share one distribution, by the dual likelihood ratio.

        Parameters
        ----------
        keys : sequence, optional
            The samples; by default all.

        Returns
        -------
        Test

        Examples
        --------
        >>> import numpy as np, drm
        >>> a, b, c = np.random.default_rng(7).weibull(4.5, (3, 300))
        >>> fit = drm.fit({2022: 46 * a, 2023: 45 * b, 2024: 33 * c})
        >>> fit.equality_test([2023, 2024]).p_value < 0.05
        True
        """
        return hypotheses.equality(self._pool, None if keys is None else self._samples.rows(keys))

    @ignore_float_warnings
    def goodness_of_fit(self, resamples: int = 199, seed: int = 0) -> Test:
        """Test that the pooled samples follow the model, by the bootstrap.

        Parameters
        ----------
        resamples : int
            How many pools to simulate from the fitted model. The model is refitted to each.
        seed : int
            Seeds the draws.

        Returns
        -------
        Test
            Its `df` is NaN, because a bootstrap test has no degrees of freedom.

        Examples
        --------
        >>> import numpy as np, drm
        >>> a, b, c = np.random.default_rng(7).weibull(4.5, (3, 300))
        >>> fit = drm.fit({2022: 46 * a, 2023: 45 * b, 2024: 33 * c})
        >>> 0 < fit.goodness_of_fit(resamples=9).p_value <= 1
        True
        """
        resamples = arguments.whole_number("number of resamples", resamples)
        seed = (
            arguments.whole_number("seed", seed, minimum=0)
            if isinstance(seed, Number | str)
            else seed
        )
        return hypotheses.goodness_of_fit(self._pool, resamples, seed)

    def _above_proof(self, rows: Ints, x: Floats) -> Bools:
        return x > self._pool.recorded.proof_levels[rows]

    @ignore_float_warnings
    def _evaluate(
        self, function: Callable[..., Floats], key: Hashable, argument: Any, pooled: bool
    ) -> Any:
        """Apply a CDF, density or quantile function to one sample; NaN above its proof level."""
        x, pooled = arguments.points(argument), arguments.boolean("pooled", pooled)
        rows = self._samples.rows([key]).repeat(x.size)
        result = function(rows, x.ravel()) if pooled else function(self._samples, rows, x.ravel())
        values = result if function in (self._pool.quantile, empirical.quantile) else x.ravel()
        result[self._above_proof(rows, values)] = np.nan
        return result.reshape(x.shape) if x.ndim else float(result[0])
