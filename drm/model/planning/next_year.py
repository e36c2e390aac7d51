"""Power calculations for next year's sample, assuming that it resembles a stored one.

Power is the probability that the sample passes a minimum, or that a drop is detected. It is
computed at once for all the candidate sample sizes, from 3 to 10,000, which the array SIZES holds.
"""

import copy
from collections.abc import Callable
from functools import cached_property, partial

import numpy as np
from scipy.special import ndtr, stdtr, stdtrit

from drm.model import notes
from drm.model.arrays import Bools, Floats
from drm.model.estimation import clusters, empirical
from drm.model.estimation.basis import Basis, with_censoring_term
from drm.model.estimation.lot_effect import implied_inflation
from drm.model.inference import lot_inflation, methods
from drm.model.inference.statistics import Quantiles, QuantilesOrMeans
from drm.model.planning import power

MAX_SIZE = 10_000
# A plan draws from at least this many lots or sampled mills. Fewer show too little of how they
# differ, and a check would have to take that from other samples.
MIN_CLUSTERS = 4
SIZES = np.unique(np.append(np.arange(3, 600), np.geomspace(600, MAX_SIZE, 570).round())).astype(
    int
)
_EVEN_LEVELS = (np.arange(500) + 0.5) / 500  # evenly spaced levels, to represent a distribution
_TAIL_LEVELS = ndtr(np.linspace(-4.5, 4.5, 361))  # levels that are finer towards the tails
_HEADROOM = 0.15  # the share of specimens that should break between the quantile and a proof level
_MAX_BROKEN_SHARE = 0.8  # beyond this share, proof loading saves too little

PowerByMethod = Callable[[str], Floats]  # takes a method, and gives the power at each of SIZES


class PowerModel:
    """The power of next year's check or comparison, given one stored sample that it resembles.

    The estimate is taken to be normal, which suits a mean. `QuantilePowerModel` adds what a
    quantile needs. `per_lot` is the size of next year's lots, by default that of the stored ones.
    """

    _variance_margin = 1.0  # the factor by which the variance of a difference is understated

    def __init__(
        self, estimands: QuantilesOrMeans, method: str, per_lot: int | None = None
    ) -> None:
        self.estimands, self.pool, self.rows = estimands, estimands.pool, estimands.rows
        estimates = methods.estimates(self.estimands, method)
        self.estimate = float(estimates.estimate[0])
        self.notes = notes.by_target(estimates.notes, 1)[0]
        self.allowance = lot_inflation.allowance(self.estimands)
        self.unknown = bool(np.isnan(estimates.variance[0]) or self.allowance.assumed[0])
        self.fitted = bool(estimates.slope[0] > 0)
        self.above_proof = "above_proof_level" in self.notes
        self._cut = float(self.pool.censored_at[self.rows[0]])  # next year's censoring point
        self.broken = 1.0  # the share of next year that will break

        size, self.correlation = lot_inflation.likeness(self.pool.for_ranking, self.rows)
        if self.allowance.borrowed[0]:
            self.correlation[0] = self.pool.for_ranking.lot_effect(self.rows[0]).correlation
        self.has_lots = bool(np.isfinite(self.estimands.lots[0]))
        self.per_lot = float(self.estimands.n[0] / self.estimands.lots[0])
        self._min_lots = MIN_CLUSTERS if per_lot and method in ("guarded", "own") else 1
        self._lot_size_ratio = 1.0  # next year's (lot size − 1) over the stored sample's
        if self.has_lots and per_lot is not None:
            self._lot_size_ratio = (per_lot - 1) / (size[0] - 1)
            self.per_lot, size = per_lot, np.array([float(per_lot)])
        self.lot_size = np.minimum(size, SIZES)
        self.lots = np.ceil(SIZES / self.per_lot) if self.has_lots else np.full(len(SIZES), np.inf)

    def smallest_size(self, has_power: Bools) -> int | None:
        """Return the smallest candidate sample size that has enough power, or None.

        `has_power` has a flag for each candidate size in the array SIZES. The size must also give
        enough lots or sampled mills.
        """
        has_power = has_power & (self.lots >= self._min_lots)
        if self.pool.samples.sampled[self.rows[0]]:
            has_power = has_power & (
                self.lots >= clusters.min_sampled_mills(self.pool.samples.sampling)
            )
        return int(SIZES[has_power.argmax()]) if has_power.any() else None

    def proof_load(self) -> tuple[float, float] | None:
        """Suggest a proof load for next year: return its stress, and the share that would break.

        Returns None if proof loading would not help, which is always so for a mean.
        """
        return None

    def was_loaded_to(self, minimum: float) -> bool:
        """Return whether the stored sample was proof loaded to at least `minimum`, with few breaks.

        So few specimens broke that the sample's quantile is unknown. But the number that broke is
        still enough to choose next year's sample size.
        """
        reached = minimum <= self.pool.recorded.proof_levels[self.rows[0]]
        return bool(self.above_proof and reached and not self.allowance.assumed[0])

    def with_proof_load(self, stress: float, broken: float) -> "PowerModel":
        """Return a copy of this model in which next year's specimens are proof loaded to `stress`.

        `broken` is the share of them that is expected to break.
        """
        model = copy.copy(self)
        model._cut, model.broken = min(self._cut, stress), broken
        vars(model).pop("gain", None)
        return model

    def power_to_pass(self, minimum: float, confidence: float) -> tuple[PowerByMethod, str | None]:
        """Return a function that gives next year's probability of passing, and a reason or None.

        The function takes a method's name, and returns the probability at each candidate sample
        size. The second result is None unless no sample size can pass. It is then a sentence that
        tells the user why.
        """
        power_by_method = partial(self._power_to_pass, minimum, confidence)
        if self.estimate > minimum or self.above_proof:
            return power_by_method, None
        return (
            power_by_method,
            "The estimate is not above the minimum, so a larger sample will not pass.",
        )

    def power_to_detect(
        self, drop: float, risk: float, probability: float
    ) -> tuple[PowerByMethod, str | None]:
        """Return a function that gives the probability of detecting a drop, and a reason or None.

        The function takes a method's name, and returns the probability at each candidate sample
        size. The second result is normally None. It is a sentence for the user if the stored sample
        is so uncertain that, without the model, even the largest size would not reach
        `probability`.
        """

        def power_by_method(method: str) -> Floats:
            old, new = self._variance(method), self._next_variance(method)
            stored_degrees_of_freedom = methods.estimates(self.estimands, method).degrees_of_freedom
            degrees_of_freedom = (old + new) ** 2 / (
                old**2 / stored_degrees_of_freedom + new**2 / self._degrees_of_freedom(method)
            )
            error = np.sqrt((old + new) * self._variance_margin)
            return stdtr(
                degrees_of_freedom, drop / error - stdtrit(degrees_of_freedom, 1 - risk / 2)
            )

        if power_by_method("own")[-1] >= probability:
            return power_by_method, None
        return (
            power_by_method,
            "The stored sample is too uncertain to show so small a drop. Try a larger drop.",
        )

    def _degrees_of_freedom(self, method: str) -> Floats:
        if method in ("wald", "em"):
            return np.full(len(SIZES), np.inf)
        return np.minimum(SIZES, self.lots) - 1

    def _power_to_pass(self, minimum: float, confidence: float, method: str) -> Floats:
        margin = (self.estimate - minimum) / np.sqrt(self._next_variance(method))
        degrees_of_freedom = self._degrees_of_freedom(method)
        return stdtr(degrees_of_freedom, margin - stdtrit(degrees_of_freedom, confidence))

    def _variance(self, method: str) -> float:
        """Return the variance of the stored sample's estimate."""
        return float(methods.estimates(self.estimands, method).variance[0])

    def _next_variance(self, method: str) -> Floats:
        """Return the variance of next year's estimate at each size."""
        n = self.estimands.n[0]
        variance = self._variance(method) * n / SIZES
        if method in ("guarded", "own"):
            variance *= self._for_next_lot_size(self.allowance.inflation) / self.allowance.inflation
        return variance

    def _for_next_lot_size(self, inflation: Floats) -> Floats:
        """Convert a variance inflation of the stored sample to lots of next year's size."""
        return 1 + (inflation - 1) * self._lot_size_ratio


class QuantilePowerModel(PowerModel):
    """The power model for a quantile, which also allows for pooling and for proof loading."""

    estimands: Quantiles
    _variance_margin = 1.1  # found by simulation

    def proof_load(self) -> tuple[float, float] | None:
        if (share := self.estimands.levels + _HEADROOM) > _MAX_BROKEN_SHARE:
            return None
        wanted = self.pool.quantile(self.rows, share)
        stress = np.minimum(wanted, self.pool.recorded.proof_levels[self.rows])
        return float(stress[0]), float(self.pool.cdf(self.rows, stress)[0])

    def _power_to_pass(self, minimum: float, confidence: float, method: str) -> Floats:
        if method in ("wald", "em"):
            return super()._power_to_pass(minimum, confidence, method)
        passes = power.own_passes if method == "own" else power.guarded_passes
        inputs = self._power_inputs(minimum)
        capped = lot_inflation.could_miss_tail(
            SIZES / inputs.own_inflation, inputs.level, confidence
        )
        capped &= lot_inflation.weak_lot_ceiling(self.estimands) < minimum
        return np.where(capped, 0, passes(inputs, confidence))

    def _variance(self, method: str) -> float:
        """Return the variance of the stored sample's quantile by this method.

        The model's fitted density is used where there is one, even for the single-sample method
        "own".
        """
        estimands, variance = self.estimands, super()._variance(method)
        if method == "own" and self.fitted and variance > 0:
            share = estimands.levels * (1 - estimands.levels) / estimands.n
            return float((share * lot_inflation.own_inflation(estimands) / estimands.density**2)[0])
        return variance

    def _next_variance(self, method: str) -> Floats:
        variance = super()._next_variance(method)
        if method in ("guarded", "wald"):
            return variance * self._stored_gain / self.gain
        tail = min(self.estimands.levels[0], 1 - self.estimands.levels[0])
        return np.where((SIZES * tail >= 1) | (method == "em"), variance, np.nan)

    def inflation(self, level: float) -> Floats:
        """Return the factor by which lots inflate the variance of the share under a quantile."""
        implied = implied_inflation(self.lot_size, self.correlation, level)
        return np.maximum(implied, 1 + (self.lot_size - 1) * self.allowance.weak)

    def _power_inputs(self, minimum: float) -> power.PowerInputs:
        estimands = self.estimands
        level = float(estimands.levels[0])
        under = self._share_under(minimum, level)
        own = self.inflation(level)
        fitted = self._for_next_lot_size(lot_inflation.fitted_inflation(estimands))
        return power.PowerInputs(
            n=SIZES,
            level=level,
            under=under,
            lots=self.lots,
            gain=self.gain,
            own_inflation=np.where(self.lots > 1, own, np.inf),
            pooled_inflation=np.maximum(fitted, own),
            under_inflation=self.inflation(under),
        )

    def _share_under(self, minimum: float, level: float) -> float:
        """Estimate the share of next year's specimens that will lie under the minimum.

        The estimate starts from the stored sample's fitted share. A fit can make a tail a little
        thinner than it is, without being flagged as a misfit. So if the sample's observed share is
        higher, the estimate is raised towards it, but by no more than a quarter of the fitted
        share, or a quarter of the gap between the fitted share and `level`.
        """
        if self.above_proof:  # too few broke to draw a tail through, so they are only counted
            count = self.pool.recorded.values[self.rows[0]].searchsorted(minimum)
            return float((count + 0.5) / (self.estimands.n[0] + 1))
        own = self._own_share_under(minimum)
        if not self.fitted:
            return own
        values = self.pool.interpolated_quantile(self.rows.repeat(len(_TAIL_LEVELS)), _TAIL_LEVELS)
        fitted = (
            float(np.interp(minimum, values, _TAIL_LEVELS))
            if minimum > values[0]
            else _TAIL_LEVELS[0]
        )
        return min(max(own, fitted), fitted + max(min(fitted, level - fitted), 0) / 4)

    def _own_share_under(self, minimum: float) -> float:
        """Estimate the stored sample's share under the minimum, from that sample's values alone.

        The share is the level at which the sample's interpolated quantile equals the minimum. If
        the minimum is below all the values, the share is estimated by kernel smoothing instead.
        """
        samples, rows = self.pool.samples, self.rows
        values = empirical.interpolated_quantile(
            samples, rows.repeat(len(_TAIL_LEVELS)), _TAIL_LEVELS
        )
        if minimum > values[0]:
            return float(np.interp(minimum, values, _TAIL_LEVELS))
        # Under the least value only the kernel can tell a near miss from a wide one.
        width = empirical.bandwidth(samples, rows)
        smoothed = ndtr((minimum - samples.values[rows[0]]) / width).mean()
        return float(np.clip(smoothed, 1e-9, _TAIL_LEVELS[values <= values[0]].max()))

    @cached_property
    def _stored_gain(self) -> float:
        """The factor by which pooling multiplied the stored sample's effective size."""
        estimands = self.estimands
        return float((estimands.own_variance / estimands.variance)[0]) if self.fitted else 1.0

    @cached_property
    def gain(self) -> Floats:
        """The factor by which pooling will multiply next year's effective size, at each size.

        The variance of a sample's share under a quantile has two parts. Pooling cannot reduce the
        part that the basis terms explain, since only the sample itself can estimate that part.
        Pooling does reduce the other part, which is estimated from the whole pool, including next
        year's sample.
        """
        stored, explained = map(
            self._explained_share, (self.pool.censored_at[self.rows[0]], self._cut)
        )
        own_part = np.clip((1 / self._stored_gain - stored) / (1 - stored), 1e-9, 1)
        shared_with = self.estimands.n[0] / own_part
        return 1 / (explained + (1 - explained) * SIZES / (SIZES + shared_with))

    def _explained_share(self, cut: float) -> float:
        """Return the share of the variance of "is under the quantile" that the basis terms explain.

        This is the R² of a regression of that indicator on the terms, with values censored at
        `cut`.
        """
        x = self.pool.quantile(self.rows.repeat(len(_EVEN_LEVELS)), _EVEN_LEVELS)
        x = np.minimum(x, np.nextafter(cut, np.inf))
        q = Basis.orthonormal(with_censoring_term(self.pool.terms, cut), x)(x)
        below = x <= self.estimands.points[0]
        fitted = np.linalg.lstsq(q.T, below.astype(float))[0] @ q
        return min(float(np.nan_to_num(fitted.var() / below.var(), nan=1)), 0.999)


def power_model(estimands: QuantilesOrMeans, method: str, per_lot: int | None) -> PowerModel:
    """Return the power model for a single sample's mean or quantile."""
    return (QuantilePowerModel if isinstance(estimands, Quantiles) else PowerModel)(
        estimands, method, per_lot
    )
