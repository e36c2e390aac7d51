"""The power of next year's check when it is judged with earlier years of its series."""

import numpy as np
from scipy.special import ndtr, ndtri, stdtrit

from drm.model.arrays import Floats, Ints
from drm.model.estimation.years import LOCATION_SHARE, Years, full_window_size
from drm.model.inference import binomial, window
from drm.model.inference.statistics import Quantiles, QuantilesOrMeans
from drm.model.planning.next_year import SIZES, QuantilePowerModel

_LOWER_LEVELS = ndtr(np.linspace(-4, 0, 81))
_MIN_IN_TAIL = 1.5  # 30 specimens for the 5th percentile; later windows need that many
_TAIL_FITS = 0.88  # the share of steady years whose tail fits the earlier ones (simulated)


def stored_years(
    estimands: QuantilesOrMeans, earlier: Ints, method: str
) -> tuple[Ints | None, str]:
    """Return the indices of the stored samples that next year will be judged with, and a note.

    The note is given by its name, which is "window" if a window of earlier years can be formed.
    Otherwise the indices are None, and the name is that of the note that says why.
    """
    joined = window.rows_to_join(
        estimands, np.append(estimands.rows, earlier), method, includes_checked_year=False
    )
    return (None, joined) if isinstance(joined, str) else (joined, "window")


def power_to_pass(
    model: QuantilePowerModel,
    rows: Ints,
    minimum: float,
    confidence: float,
    method: str,
    power_without_window: Floats,
) -> Floats:
    """Return next year's probability of passing at each candidate size, if it has a window.

    `rows` are the stored samples in that window. Next year's distribution is assumed to be the same
    as the stored years', apart from a scale factor. Next year is taken to be as strong as the
    newest stored year, or as the stored years' average if that is weaker. The stored values are
    already known, so only two things are random: the scale of next year's sample, and the strength
    of its weakest boards.
    """
    level, pool, z = float(model.estimands.levels[0]), model.pool, ndtri(confidence)
    estimands = Quantiles(pool, np.sort(rows), np.full(len(rows), level))
    years = Years(pool, rows, min(LOCATION_SHARE, model.broken))
    stored, levels = years.sizes.sum(), np.full(len(SIZES), level)

    # The joined sample: its size, and the gap in logs from its estimate to its lower limit.
    total = SIZES + np.minimum(stored, np.maximum(full_window_size(level) - SIZES, years.sizes[0]))
    size = window.shape(estimands, [years], confidence, method).size[0] * total / stored
    curve = window.curve(estimands, years, _LOWER_LEVELS)
    estimate = np.interp(level, _LOWER_LEVELS, curve)
    gap = estimate - np.interp(binomial.at_limit(size, levels, confidence), _LOWER_LEVELS, curve)

    # The probabilities that the rescaled, and the unscaled, joined years reach the minimum.
    target = int(estimands.rows.searchsorted(rows[0]))
    variance, correlation, degrees_of_freedom = window.scatter(estimands, target, years)
    error = np.sqrt(variance * (1 + (model.lot_size - 1) * correlation) * (1 / SIZES - 1 / total))
    margin = np.hypot(gap, window.SKEWNESS_FACTOR * stdtrit(degrees_of_freedom, confidence) * error)
    rise = float(years.shifts @ years.weights)  # of the newest location over the mean one
    # One small year is often strong by luck, so next year is taken to be no stronger than usual.
    curve, rise = curve - max(rise, 0), min(rise, 0)
    lead = np.interp(level, _LOWER_LEVELS, curve) - np.log(minimum)
    noise = gap / z * np.sqrt(SIZES / total)
    scaled = ndtr((lead - margin) / np.hypot(error, noise))
    unscaled = ndtr((lead - rise * (1 - SIZES / total) - gap) / noise)

    # The probability that the cap from next year's own values reaches the minimum.
    under = float(np.interp(np.log(minimum), curve, _LOWER_LEVELS))
    own_size = SIZES * (model.gain if method == "guarded" else 1)
    allowed = binomial.at_limit(own_size, levels, min(confidence, window.OWN_CONFIDENCE))
    own = 1 - binomial.confidence_from_share(allowed, own_size / model.inflation(under), under)
    # `scaled` and `unscaled` depend on next year's location, and the rest on its weakest boards.
    tail_passes = np.minimum(own, _TAIL_FITS + (1 - _TAIL_FITS) * power_without_window)
    power = np.nan_to_num(np.minimum(scaled, unscaled) * tail_passes)
    power[SIZES * level < _MIN_IN_TAIL - 1e-9] = 0
    return np.where(full_window_size(level) > SIZES, power, power_without_window)
