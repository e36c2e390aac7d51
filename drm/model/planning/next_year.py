"""The chance that a sample like a stored one passes, or shows a drop, at each size."""

import copy
from collections.abc import Callable
from functools import cached_property, partial

import numpy as np
from scipy.special import ndtr, stdtr, stdtrit

from drm.model import notes
from drm.model.arrays import Bools, Floats
from drm.model.estimation import clusters, empirical
from drm.model.estimation.basis import Basis, with_atom
from drm.model.estimation.lot_effect import implied_inflation
from drm.model.inference import lot_inflation, methods
from drm.model.inference.statistics import Quantiles, Statistic
from drm.model.planning import power

MOST = 10_000
# A plan draws from at least this many lots or sampled mills. Fewer show too little of how they
# differ, and a check would have to take that from other samples.
MIN_CLUSTERS = 4
SIZES = np.unique(np.append(np.arange(3, 600), np.geomspace(600, MOST, 570).round())).astype(int)
_HEIGHTS = (np.arange(500) + 0.5) / 500  # a distribution, as this many of its quantiles
_TAILS = ndtr(np.linspace(-4.5, 4.5, 361))  # the same, but finer towards the ends
_HEADROOM = 0.15  # the share of specimens that should break between the quantile and a proof level
_MOST_BROKEN = 0.8  # beyond this share, proof loading saves too little

Chance = Callable[[str], Floats]  # for a method, the probability of success at each of SIZES


class NextYear:
    """What one sample says about a sample like it, at each of the sizes considered.

    The estimate is taken to be normal, which suits a mean. `NextQuantile` adds what a tail needs.
    """

    _spare = 1.0  # by how much the variance of a difference is understated

    def __init__(self, evidence: Statistic, method: str, per_lot: int | None = None) -> None:
        self.evidence, self.pool, self.rows = evidence, evidence.pool, evidence.rows
        found = methods.estimates(self.evidence, method)
        self.estimate = float(found.estimate[0])
        self.notes = notes.by_target(found.notes, 1)[0]
        self.allowance = lot_inflation.allowance(self.evidence)
        self.unknown = bool(np.isnan(found.variance[0]) or self.allowance.assumed[0])
        self.fitted = bool(found.slope[0] > 0)
        self.above_proof = "above_proof_level" in self.notes
        self._cut = float(self.pool.cuts[self.rows[0]])  # up to which next year will be pooled
        self.broken = 1.0  # the share of next year that will break

        size, self.correlation = lot_inflation.likeness(self.pool.ranked, self.rows)
        if self.allowance.borrowed[0]:
            self.correlation[0] = self.pool.ranked.lot_effect(self.rows[0]).correlation
        self.has_lots = bool(np.isfinite(self.evidence.lots[0]))
        self.per_lot = float(self.evidence.n[0] / self.evidence.lots[0])
        self._min_lots = MIN_CLUSTERS if per_lot and method in ("guarded", "own") else 1
        self._resized = 1.0  # a specimen's companions in its lot: next year's over the stored
        if self.has_lots and per_lot is not None:
            self._resized = (per_lot - 1) / (size[0] - 1)
            self.per_lot, size = per_lot, np.array([float(per_lot)])
        self.lot_size = np.minimum(size, SIZES)
        self.lots = np.ceil(SIZES / self.per_lot) if self.has_lots else np.full(len(SIZES), np.inf)

    def fewest(self, enough: Bools) -> int | None:
        """The least of SIZES that is `enough`, and has the mills to speak for all, if it should."""
        enough = enough & (self.lots >= self._min_lots)
        if self.pool.samples.sampled[self.rows[0]]:
            enough = enough & (self.lots >= clusters.fewest_sampled(self.pool.samples.sampling))
        return int(SIZES[enough.argmax()]) if enough.any() else None

    def proof_load(self) -> tuple[float, float] | None:
        """A proof level for next year, and the share that would break; None if none would serve."""
        return None

    def was_proved_to(self, minimum: float) -> bool:
        """Whether the stored sample lacks only an estimate, and was loaded to this minimum."""
        reached = minimum <= self.pool.recorded.proof_levels[self.rows[0]]
        return bool(self.above_proof and reached and not self.allowance.assumed[0])

    def loaded_to(self, stress: float, broken: float) -> "NextYear":
        """The same year, if its specimens are proof loaded to a stress that breaks this share."""
        year = copy.copy(self)
        year._cut, year.broken = min(self._cut, stress), broken
        vars(year).pop("gain", None)
        return year

    def passing(self, minimum: float, confidence: float) -> tuple[Chance, str | None]:
        """The chance to pass, and a sentence if no size can give it."""
        chance = partial(self._passes, minimum, confidence)
        if self.estimate > minimum or self.above_proof:
            return chance, None
        return chance, "The estimate is not above the minimum, so a larger sample will not pass."

    def showing(self, drop: float, risk: float, probability: float) -> tuple[Chance, str | None]:
        """The chance to show a drop, and a sentence if the stored sample is what prevents it."""

        def chance(method: str) -> Floats:
            old, new = self._variance(method), self._next_variance(method)
            known = methods.estimates(self.evidence, method).freedom
            freedom = (old + new) ** 2 / (old**2 / known + new**2 / self._freedom(method))
            error = np.sqrt((old + new) * self._spare)
            return stdtr(freedom, drop / error - stdtrit(freedom, 1 - risk / 2))

        if chance("own")[-1] >= probability:
            return chance, None
        return (
            chance,
            "The stored sample is too uncertain for so small a drop to show. Try a larger one.",
        )

    def _freedom(self, method: str) -> Floats:
        if method in ("wald", "em"):
            return np.full(len(SIZES), np.inf)
        return np.minimum(SIZES, self.lots) - 1

    def _passes(self, minimum: float, confidence: float, method: str) -> Floats:
        margin = (self.estimate - minimum) / np.sqrt(self._next_variance(method))
        freedom = self._freedom(method)
        return stdtr(freedom, margin - stdtrit(freedom, confidence))

    def _variance(self, method: str) -> float:
        """That of the stored sample's estimate."""
        return float(methods.estimates(self.evidence, method).variance[0])

    def _next_variance(self, method: str) -> Floats:
        n = self.evidence.n[0]
        variance = self._variance(method) * n / SIZES
        if method in ("guarded", "own"):
            variance *= self._in_next_lots(self.allowance.inflation) / self.allowance.inflation
        return variance

    def _in_next_lots(self, inflation: Floats) -> Floats:
        """An inflation of the stored sample, carried over to lots of next year's size."""
        return 1 + (inflation - 1) * self._resized


class NextQuantile(NextYear):
    """The same for a quantile, which pooling sharpens and a proof load can show."""

    evidence: Quantiles
    _spare = 1.1  # simulated

    def proof_load(self) -> tuple[float, float] | None:
        if (share := self.evidence.levels + _HEADROOM) > _MOST_BROKEN:
            return None
        wanted = self.pool.quantile(self.rows, share)
        stress = np.minimum(wanted, self.pool.recorded.proof_levels[self.rows])
        return float(stress[0]), float(self.pool.cdf(self.rows, stress)[0])

    def _passes(self, minimum: float, confidence: float, method: str) -> Floats:
        if method in ("wald", "em"):
            return super()._passes(minimum, confidence, method)
        passes = power.own_passes if method == "own" else power.guarded_passes
        outlook = self._outlook(minimum)
        held = lot_inflation.could_miss(SIZES / outlook.own_inflation, outlook.level, confidence)
        held &= lot_inflation.weak_lot_ceiling(self.evidence) < minimum
        return np.where(held, 0, passes(outlook, confidence))

    def _variance(self, method: str) -> float:
        """That of the stored sample's estimate. All methods share the best density there is."""
        evidence, variance = self.evidence, super()._variance(method)
        if method == "own" and self.fitted and variance > 0:
            share = evidence.levels * (1 - evidence.levels) / evidence.n
            return float((share * lot_inflation.own_inflation(evidence) / evidence.density**2)[0])
        return variance

    def _next_variance(self, method: str) -> Floats:
        variance = super()._next_variance(method)
        if method in ("guarded", "wald"):
            return variance * self._stored_gain / self.gain
        tail = min(self.evidence.levels[0], 1 - self.evidence.levels[0])
        return np.where((SIZES * tail >= 1) | (method == "em"), variance, np.nan)

    def inflation(self, level: float) -> Floats:
        """That of next year's share at a level."""
        implied = implied_inflation(self.lot_size, self.correlation, level)
        return np.maximum(implied, 1 + (self.lot_size - 1) * self.allowance.weak)

    def _outlook(self, minimum: float) -> power.Outlook:
        evidence = self.evidence
        level = float(evidence.levels[0])
        under = self._share_under(minimum, level)
        own = self.inflation(level)
        fitted = self._in_next_lots(lot_inflation.fitted_inflation(evidence))
        return power.Outlook(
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
        """The share of next year under the minimum.

        A fit can make a tail a little thinner than it is, without showing as a misfit. So where
        the own share is the higher, it may raise the fitted one by a quarter, or a quarter of the
        way to the level.
        """
        if self.above_proof:  # too few broke to draw a tail through, so they are only counted
            count = self.pool.recorded.values[self.rows[0]].searchsorted(minimum)
            return float((count + 0.5) / (self.evidence.n[0] + 1))
        own = self._own_share_under(minimum)
        if not self.fitted:
            return own
        values = self.pool.interpolated_quantile(self.rows.repeat(len(_TAILS)), _TAILS)
        fitted = float(np.interp(minimum, values, _TAILS)) if minimum > values[0] else _TAILS[0]
        return min(max(own, fitted), fitted + max(min(fitted, level - fitted), 0) / 4)

    def _own_share_under(self, minimum: float) -> float:
        """The inverse of the interpolated quantile, so that it is the level at the estimate."""
        samples, rows = self.pool.samples, self.rows
        values = empirical.interpolated_quantile(samples, rows.repeat(len(_TAILS)), _TAILS)
        if minimum > values[0]:
            return float(np.interp(minimum, values, _TAILS))
        # Under the least value only the kernel can tell a near miss from a wide one.
        width = empirical.bandwidth(samples, rows)
        smoothed = ndtr((minimum - samples.values[rows[0]]) / width).mean()
        return float(np.clip(smoothed, 1e-9, _TAILS[values <= values[0]].max()))

    @cached_property
    def _stored_gain(self) -> float:
        evidence = self.evidence
        return float((evidence.own_variance / evidence.variance)[0]) if self.fitted else 1.0

    @cached_property
    def gain(self) -> Floats:
        """Effective over tested specimens next year.

        The basis explains part of the variance of a share, and only the sample itself can estimate
        that part. The rest is shared with the pool, which grows by the new sample.
        """
        stored, explained = map(self._explained, (self.pool.cuts[self.rows[0]], self._cut))
        own_part = np.clip((1 / self._stored_gain - stored) / (1 - stored), 1e-9, 1)
        shared_with = self.evidence.n[0] / own_part
        return 1 / (explained + (1 - explained) * SIZES / (SIZES + shared_with))

    def _explained(self, cut: float) -> float:
        """The share of the variance of being in the tail that the basis explains, so cut."""
        x = self.pool.quantile(self.rows.repeat(len(_HEIGHTS)), _HEIGHTS)
        x = np.minimum(x, np.nextafter(cut, np.inf))
        q = Basis.orthonormal(with_atom(self.pool.terms, cut), x)(x)
        below = x <= self.evidence.points[0]
        fitted = np.linalg.lstsq(q.T, below.astype(float))[0] @ q
        return min(float(np.nan_to_num(fitted.var() / below.var(), nan=1)), 0.999)


def next_year(evidence: Statistic, method: str, per_lot: int | None) -> NextYear:
    """The outlook for a sample like the one target of this evidence."""
    return (NextQuantile if isinstance(evidence, Quantiles) else NextYear)(
        evidence, method, per_lot
    )
