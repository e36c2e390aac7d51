"""The methods of a `Fit` that give intervals and verdicts for individual samples."""

from __future__ import annotations  # keeps the signatures in help() short

from collections.abc import Hashable, Iterable, Mapping
from typing import Any

import numpy as np

from drm.model import arguments
from drm.model.arguments import Level
from drm.model.fitted.base import CURVE_LEVELS, FitBase, ignore_float_warnings
from drm.model.inference import checks
from drm.model.inference.statistics import Quantiles
from drm.model.results import Check, Interval, WindowCheck
from drm.model.table import Table


class CheckMethods(FitBase):
    """The part of `Fit` that computes intervals, checks against a minimum, and quantile curves."""

    def interval(
        self, key: Hashable, level: Level, confidence: float = 0.95, method: str = "guarded"
    ) -> Interval:
        """Estimate a sample's quantile or mean, with a two-sided interval.

        Parameters
        ----------
        key : hashable
            The sample.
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
        >>> interval = fit.interval(2024, 0.05)

        True
        """
        return Interval._from_table(self.intervals(level, confidence, method, [key]))

    def check(
        self,
        key: Hashable,
        level: Level,
        minimum: float,
        confidence: float = 0.95,
        method: str = "guarded",
        *,
        planned: int | None = None,
        final: bool = False,
        earlier: Iterable[Hashable] | None = None,
    ) -> Check:
        """Check whether a sample's quantile or mean meets a minimum.

        Parameters
        ----------
        key : hashable
            The sample.
        level : float or "mean"
            The quantile's probability, such as 0.05 for the 5th percentile.
        minimum : float
            The least value that the standard allows.
        confidence : float
            The confidence of each one-sided limit.
        method : {"guarded", "own", "wald", "em"}
            "guarded" pools the samples, with safeguards in case the model fits badly. "own" uses
            one sample alone. "wald" and "em" reproduce the paper, and pass weak lumber too often.
        planned : int, optional
            The number of specimens in a complete sample. A smaller sample will be judged again as
            it grows, so it is allowed a tenth of the risk: 99.5% confidence in place of 95%.
        final : bool
            The sample will not grow any more, so it is judged at `confidence` whatever its size.
        earlier : sequence of keys, optional
            The same series' earlier samples, oldest first. A small sample is judged together with
            the newest of them, which show what its lower tail looks like. For the 5th percentile,
            years are added until there are about 300 specimens in all. Leave out any year that
            failed, and all the years before it.

        Returns
        -------
        Check
            A pass if the lower limit reaches the minimum, and a fail if the upper one is under it.
            With `earlier`, it also has `window_from` and `window_n`.

        Examples
        --------
        >>> import numpy as np, drm
        >>> a, b, c = np.random.default_rng(7).weibull(4.5, (3, 300))
        >>> fit = drm.fit({2022: 46 * a, 2023: 45 * b, 2024: 33 * c})
        >>> fit.check(2024, 0.05, minimum=22.0).verdict
        'fail'
        """
        final = arguments.boolean("final", final)
        self._samples.rows([key])
        window = None if earlier is None else {key: earlier}
        table = self.checks(
            level, minimum, confidence, method, [key], planned=planned, final=final, earlier=window
        )
        return (Check if earlier is None else WindowCheck)._from_table(table)

    @ignore_float_warnings
    def intervals(
        self,
        level: Level,
        confidence: float = 0.95,
        method: str = "guarded",
        keys: Iterable[Hashable] | None = None,
    ) -> Table:
        """Estimate the quantile or mean of many samples, with two-sided intervals.

        Parameters
        ----------
        level : float or "mean"
            The quantile's probability, such as 0.05 for the 5th percentile.
        confidence : float
            The confidence of the two-sided interval.
        method : {"guarded", "own", "wald", "em"}
            "guarded" pools the samples, with safeguards in case the model fits badly. "own" uses
            one sample alone. "wald" and "em" reproduce the paper, and pass weak lumber too often.
        keys : sequence, optional
            The samples; by default all.

        Returns
        -------
        Table
            `key`, `n` and the fields of an `Interval`.

        Examples
        --------
        >>> import numpy as np, drm
        >>> a, b, c = np.random.default_rng(7).weibull(4.5, (3, 300))
        >>> fit = drm.fit({2022: 46 * a, 2023: 45 * b, 2024: 33 * c})
        >>> fit.intervals("mean")["key"]
        [2022, 2023, 2024]
        """
        rows = self._samples.rows(keys)
        estimands, targets = self._estimands_for(rows, level)
        columns = checks.intervals(estimands, targets, confidence, method)
        return Table(self._sample_columns(rows) | columns, self._by)

    @ignore_float_warnings
    def checks(
        self,
        level: Level,
        minimum: float,
        confidence: float = 0.95,
        method: str = "guarded",
        keys: Iterable[Hashable] | None = None,
        *,
        planned: int | None = None,
        final: bool | Iterable[Hashable] = False,
        earlier: Mapping[Any, Iterable[Hashable]] | None = None,
    ) -> Table:
        """Check whether the quantile or mean of each of many samples meets a minimum.

        Parameters
        ----------
        level : float or "mean"
            The quantile's probability, such as 0.05 for the 5th percentile.
        minimum : float
            The least value that the standard allows.
        confidence : float
            The confidence of each one-sided limit.
        method : {"guarded", "own", "wald", "em"}
            "guarded" pools the samples, with safeguards in case the model fits badly. "own" uses
            one sample alone. "wald" and "em" reproduce the paper, and pass weak lumber too often.
        keys : sequence, optional
            The samples; by default all.
        planned : int, optional
            The number of specimens in a complete sample. A smaller sample will be judged again as
            it grows, so it is allowed a tenth of the risk: 99.5% confidence in place of 95%.
        final : sequence of keys, or bool
            The samples that will not grow any more, and are judged at `confidence`; True for all.
        earlier : mapping, optional
            Under a sample's key, the keys of its series' earlier samples, as for `check`.

        Returns
        -------
        Table
            `key`, `n` and the fields of a `Check`; with `earlier`, `window_from` and `window_n`.

        Examples
        --------
        >>> import numpy as np, drm
        >>> a, b, c = np.random.default_rng(7).weibull(4.5, (3, 300))
        >>> fit = drm.fit({2022: 46 * a, 2023: 45 * b, 2024: 33 * c})
        >>> fit.checks(0.05, minimum=19.5)["verdict"]
        ['pass', 'pass', 'fail']
        """
        rows = self._samples.rows(keys)
        given = {} if earlier is None else arguments.mapping("earlier", "{key: keys}", earlier)
        windows = dict(self._row_and_earlier_rows(*pair) for pair in given.items())
        windows = {row: windows[row] for row in rows.tolist() if row in windows}
        estimands, targets = self._estimands_for(np.concatenate([rows, *windows.values()]), level)
        targets = targets[: len(rows)]
        planned = 0 if planned is None else arguments.whole_number("planned size", planned)
        if isinstance(final, bool | np.bool_):
            is_final = np.full(len(self.keys), final)
        else:
            final_keys = arguments.as_list("keys of the final samples", final)
            is_final = np.isin(self._samples.rows(), self._samples.rows(final_keys))
        columns = checks.checks(
            estimands, targets, minimum, confidence, method, planned, is_final, windows
        )
        if earlier is None:
            del columns["window_from"], columns["window_n"]
        return Table(self._sample_columns(rows) | columns, self._by)

    @ignore_float_warnings
    def curve(
        self,
        key: Hashable,
        levels: Iterable[float] = CURVE_LEVELS,
        confidence: float = 0.95,
        method: str = "guarded",
    ) -> Table:
        """Estimate a sample's quantiles at many levels, with a pointwise confidence band.

        Parameters
        ----------
        key : hashable
            The sample.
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
            `level` and the fields of an `Interval`.

        Examples
        --------
        >>> import numpy as np, drm
        >>> a, b, c = np.random.default_rng(7).weibull(4.5, (3, 300))
        >>> fit = drm.fit({2022: 46 * a, 2023: 45 * b, 2024: 33 * c})
        >>> len(fit.curve(2024, [0.05, 0.25, 0.5]))
        3
        """
        probabilities = arguments.levels(levels)
        estimands = Quantiles(
            self._pool, self._samples.rows([key]).repeat(len(probabilities)), probabilities
        )
        columns = checks.intervals(estimands, np.arange(len(probabilities)), confidence, method)
        return Table({"level": probabilities} | columns)
