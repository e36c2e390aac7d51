"""The methods of a `Fit` that compare samples."""

from __future__ import annotations  # keeps the signatures in help() short

from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Any

import numpy as np

from drm.model import arguments
from drm.model.arguments import Level
from drm.model.arrays import Ints
from drm.model.fitted.base import CURVE_LEVELS, FitBase, ignore_float_warnings
from drm.model.inference import contrasts
from drm.model.inference.statistics import Quantiles, gather
from drm.model.results import Difference, Interval
from drm.model.table import Table


class ComparisonMethods(FitBase):
    """The part of `Fit` that computes differences, ratios and trends."""

    def difference(
        self,
        key: Hashable,
        other: Hashable,
        level: Level,
        confidence: float = 0.95,
        method: str = "guarded",
    ) -> Difference:
        """Estimate one sample's quantile or mean minus another's, with an interval and p-value.

        Parameters
        ----------
        key : hashable
            The sample.
        other : hashable
            The sample to compare it with.
        level : float or "mean"
            The quantile's probability, such as 0.05 for the 5th percentile.
        confidence : float
            The confidence of the two-sided interval.
        method : {"guarded", "own", "wald", "em"}
            "guarded" pools the samples, with safeguards in case the model fits badly. "own" uses
            one sample alone. "wald" and "em" reproduce the paper, and pass weak lumber too often.

        Returns
        -------
        Difference

        Examples
        --------
        >>> import numpy as np, drm
        >>> a, b, c = np.random.default_rng(7).weibull(4.5, (3, 300))
        >>> fit = drm.fit({2022: 46 * a, 2023: 45 * b, 2024: 33 * c})
        >>> fit.difference(2024, 2023, 0.05).upper < 0
        True
        """
        return Difference._from_table(self.differences([(key, other)], level, confidence, method))

    @ignore_float_warnings
    def differences(
        self,
        pairs: Iterable[tuple[Hashable, Hashable]],
        level: Level,
        confidence: float = 0.95,
        method: str = "guarded",
    ) -> Table:
        """Estimate the difference, `key` minus `other`, for many pairs of samples.

        Parameters
        ----------
        pairs : sequence of (key, other)
            The samples to compare.
        level : float or "mean"
            The quantile's probability, such as 0.05 for the 5th percentile.
        confidence : float
            The confidence of the two-sided interval.
        method : {"guarded", "own", "wald", "em"}
            "guarded" pools the samples, with safeguards in case the model fits badly. "own" uses
            one sample alone. "wald" and "em" reproduce the paper, and pass weak lumber too often.

        Returns
        -------
        Table
            `key`, `other` and the fields of a `Difference`. The p-values are not adjusted for
            multiple comparisons; the function `holm` does that.

        Examples
        --------
        >>> import numpy as np, drm
        >>> a, b, c = np.random.default_rng(7).weibull(4.5, (3, 300))
        >>> fit = drm.fit({2022: 46 * a, 2023: 45 * b, 2024: 33 * c})
        >>> fit.differences([(2023, 2022), (2024, 2023)], 0.05)["other"]
        [2022, 2023]
        """
        first, second = self._pair_rows(pairs)
        estimands, targets = self._estimands_for(np.append(first, second), level)
        labels = {"key": self._keys_of(first), "other": self._keys_of(second)}
        first, second = targets.reshape(2, -1)
        return Table(
            labels | contrasts.differences(estimands, first, second, confidence, method), self._by
        )

    @ignore_float_warnings
    def baselines(
        self,
        pairs: Iterable[tuple[Hashable, Hashable]],
        level: Level,
        confidence: float = 0.95,
        method: str = "guarded",
    ) -> Table:
        """Compare samples with their baselines: as a difference, in percent, and by a rank test.

        Parameters
        ----------
        pairs : sequence of (key, baseline)
            The samples to compare.
        level, confidence, method
            As for `differences`.

        Returns
        -------
        Table
            The columns of `differences`, and two more. `percent` is the difference as a percentage
            of the baseline's estimate. `rank_p_value` is from the two-sided Wilcoxon rank-sum test.
            That test is about the whole distribution and ignores lots and mills, so use it only
            for reporting, and base decisions on `p_value`.

        Examples
        --------
        >>> import numpy as np, drm
        >>> a, b, c = np.random.default_rng(7).weibull(4.5, (3, 300))
        >>> fit = drm.fit({2022: 46 * a, 2023: 45 * b, 2024: 33 * c})
        >>> bool(fit.baselines([(2024, 2022)], "mean")["percent"][0] < -20)
        True
        """
        pairs = arguments.as_list("(key, other) pairs", pairs)
        table = self.differences(pairs, level, confidence, method)
        estimands, targets = self._estimands_for(np.append(*self._pair_rows(pairs)), level)
        first, baseline = targets.reshape(2, -1)
        extra_columns = contrasts.baseline_columns(estimands, first, baseline, method)
        return Table({name: table[name] for name in table.columns} | extra_columns, self._by)

    @ignore_float_warnings
    def difference_curve(
        self,
        key: Hashable,
        other: Hashable,
        levels: Iterable[float] = CURVE_LEVELS,
        confidence: float = 0.95,
        method: str = "guarded",
    ) -> Table:
        """Estimate the difference of two samples' quantiles at many levels, with a pointwise band.

        Parameters
        ----------
        key : hashable
            The sample.
        other : hashable
            The sample to compare it with.
        levels : sequence of float
            The quantiles' probabilities; by default 5% to 95% in steps of 5%.
        confidence : float
            The confidence of the two-sided interval.
        method : {"guarded", "own", "wald", "em"}
            "guarded" pools the samples, with safeguards in case the model fits badly. "own" uses
            one sample alone. "wald" and "em" reproduce the paper, and pass weak lumber too often.

        Returns
        -------
        Table
            `level` and the fields of a `Difference`.

        Examples
        --------
        >>> import numpy as np, drm
        >>> a, b, c = np.random.default_rng(7).weibull(4.5, (3, 300))
        >>> fit = drm.fit({2022: 46 * a, 2023: 45 * b, 2024: 33 * c})
        >>> len(fit.difference_curve(2024, 2023))
        19
        """
        probabilities = arguments.levels(levels)
        rows = np.concatenate(self._pair_rows([(key, other)])).repeat(len(probabilities))
        estimands = Quantiles(self._pool, rows, np.tile(probabilities, 2))
        first, second = np.arange(len(rows)).reshape(2, -1)
        return Table(
            {"level": probabilities}
            | contrasts.differences(estimands, first, second, confidence, method)
        )

    def ratio(
        self,
        key: Hashable,
        other: Hashable,
        level: Level,
        confidence: float = 0.95,
        method: str = "guarded",
    ) -> Interval:
        """Estimate one sample's quantile or mean divided by another's, by the delta method.

        Parameters
        ----------
        key : hashable
            The sample.
        other : hashable
            The sample to compare it with.
        level : float or "mean"
            The quantile's probability, such as 0.05 for the 5th percentile.
        confidence : float
            The confidence of the two-sided interval.
        method : {"guarded", "own", "wald", "em"}
            "guarded" pools the samples, with safeguards in case the model fits badly. "own" uses
            one sample alone. "wald" and "em" reproduce the paper, and pass weak lumber too often.

        Returns
        -------
        Interval

        Examples
        --------
        >>> import numpy as np, drm
        >>> a, b, c = np.random.default_rng(7).weibull(4.5, (3, 300))
        >>> fit = drm.fit({2022: 46 * a, 2023: 45 * b, 2024: 33 * c})
        >>> fit.ratio(2024, 2023, 0.05).upper < 1
        True
        """
        return self.delta(np.divide, [(key, level), (other, level)], confidence, method)

    @ignore_float_warnings
    def delta(
        self,
        function: Callable[..., Any],
        of: Iterable[tuple[Hashable, Level]],
        confidence: float = 0.95,
        method: str = "guarded",
    ) -> Interval:
        """Estimate a smooth function of quantiles, or of means, by the delta method.

        Parameters
        ----------
        function : callable
            Takes one number for each pair in `of`, and returns a number.
        of : sequence of (key, level)
            The function's arguments: all quantiles, or all means.
        confidence : float
            The confidence of the two-sided interval.
        method : {"guarded", "own", "wald", "em"}
            "guarded" pools the samples, with safeguards in case the model fits badly. "own" uses
            one sample alone. "wald" and "em" reproduce the paper, and pass weak lumber too often.

        Returns
        -------
        Interval

        Examples
        --------
        >>> import numpy as np, drm
        >>> a, b, c = np.random.default_rng(7).weibull(4.5, (3, 300))
        >>> fit = drm.fit({2022: 46 * a, 2023: 45 * b, 2024: 33 * c})
        >>> fit.delta(lambda low, mid: mid - low, [(2024, 0.05), (2024, 0.5)]).lower > 0
        True
        """
        if not callable(function):
            raise ValueError(f"The first argument must be a function, not {function!r}.")
        keys, levels = arguments.pairs("(key, level)", of)
        rows = self._samples.rows(keys)
        if not levels:
            raise ValueError("Give one or more (key, level) pairs: all quantiles or all means.")
        estimands = gather(self._pool, rows, [arguments.level(level) for level in levels])
        columns = contrasts.delta(estimands, function, confidence, method)
        return Interval._from_table(Table(columns | {"effective_size": [np.nan]}))

    @ignore_float_warnings
    def trends(
        self,
        series: Mapping[Any, Mapping[Any, Hashable]],
        level: Level,
        confidence: float = 0.95,
        method: str = "guarded",
    ) -> Table:
        """Estimate the least-squares slope per year of each series' quantiles or means.

        Parameters
        ----------
        series : mapping
            {name: {year: key}}: the sample of each year, for each series.
        level : float or "mean"
            The quantile's probability, such as 0.05 for the 5th percentile.
        confidence : float
            The confidence of the two-sided interval.
        method : {"guarded", "own", "wald", "em"}
            "guarded" pools the samples, with safeguards in case the model fits badly. "own" uses
            one sample alone. "wald" and "em" reproduce the paper, and pass weak lumber too often.

        Returns
        -------
        Table
            `key`, which is the series' name, and the fields of a `Difference`. Where the series
            fits a gradual change clearly better than one step, `slide_from` is its last flat year,
            `slide` the fitted change since, and `slide_error` its standard error; otherwise NaN.

        Examples
        --------
        >>> import numpy as np, drm
        >>> a, b, c = np.random.default_rng(7).weibull(4.5, (3, 300))
        >>> fit = drm.fit({2022: 46 * a, 2023: 45 * b, 2024: 33 * c})
        >>> slopes = fit.trends({"mill": {year: year for year in fit.keys}}, 0.05)
        >>> bool(slopes["upper"][0] < 0)
        True
        """
        form = "{name: {year: key}}"
        given = arguments.mapping("series", form, series)
        series = {name: arguments.mapping("series", form, keys) for name, keys in given.items()}
        rows = self._samples.rows(key for keys in series.values() for key in keys.values())
        for label, keys in series.items():
            if len(set(keys.values())) < len(keys):
                raise ValueError(f"Series {label!r} gives the same sample for two years.")
        years = [
            np.array([arguments.finite("year", year) for year in keys]) for keys in series.values()
        ]
        estimands, targets = self._estimands_for(rows, level)
        ends = np.cumsum([len(series_years) for series_years in years], dtype=np.intp)
        years_and_targets = [
            (series_years, targets[end - len(series_years) : end])
            for series_years, end in zip(years, ends, strict=True)
        ]
        return Table(
            {"key": list(series)}
            | contrasts.trends(estimands, years_and_targets, confidence, method)
        )

    def _pair_rows(self, pairs: Iterable[tuple[Hashable, Hashable]]) -> tuple[Ints, Ints]:
        """Return two arrays of sample indices: each pair's first sample, and each pair's second."""
        first, second = map(self._samples.rows, arguments.pairs("(key, other)", pairs))
        if (same := first == second).any():
            key = self.keys[first[same.argmax()]]
            raise ValueError(f"Sample {key!r} cannot be compared with itself.")
        return first, second
