"""Compute characteristic values, the strengths or stiffnesses that design standards ask for.

EN 14358 gives the value of one sample, and EN 384 combines the values of several. They are computed
from the boards directly, without the model, and affect no verdict. docs/characteristic.md says how
far each formula is confirmed.
"""

import math
from collections.abc import Hashable, Iterable, Mapping
from typing import Any, NamedTuple, Self

import numpy as np

from drm.model import arguments
from drm.model.arrays import Floats

_MIN_BOARDS = {"lognormal": 3, "normal": 3, "nonparametric": 40, "mean": 3}
_MIN_VARIATION = 0.05  # EN 14358 never takes a coefficient of variation to be lower


class _CombinationFactors(NamedTuple):
    """The constants with which EN 384 combines the sub-samples of one kind of property."""

    cap: float  # the weighted mean counts for at most this many times the lowest sub-sample
    k_n: tuple[float, ...]  # the reduction for 1, 2, 3, 4, and 5 or more sub-samples
    divisor: float = 1.0


_EN_384 = {
    "strength": _CombinationFactors(1.2, (0.70, 0.80, 0.90, 0.95, 1.0)),
    "density": _CombinationFactors(1.1, (0.88, 0.91, 0.94, 0.97, 1.0)),
    "stiffness": _CombinationFactors(1.1, (0.88, 0.91, 0.94, 0.97, 1.0), divisor=0.95),
}


class Characteristic(float):
    """A characteristic value: a number that also says how it was reached.

    Attributes
    ----------
    value : float
        The number itself. NaN where the rule cannot be applied.
    reason : str or None
        Why the rule cannot be applied.
    notes : tuple of str
        Warnings about the value.
    steps : tuple of str
        The arithmetic, a line for each step.
    """

    reason: str | None = None
    notes: tuple[str, ...] = ()
    steps: tuple[str, ...] = ()

    @property
    def value(self) -> float:
        return float(self)

    @classmethod
    def _with_steps(cls, value: float, steps: Iterable[str], notes: Iterable[str]) -> Self:
        result = cls(value)
        result.steps, result.notes = tuple(steps), tuple(notes)
        return result

    @classmethod
    def lacking(cls, reason: str) -> Self:
        """Return NaN, with the reason why there is no value."""
        result = cls(math.nan)
        result.reason = reason
        return result


def characteristic(
    values: Any, rule: str, *, censored: Any = None, kind: str | None = None
) -> Characteristic:
    """Compute a sample's characteristic value by EN 14358, or combine several by EN 384.

    Parameters
    ----------
    values : array_like, or a mapping of them
        One sample, or the sub-samples to combine, by name.
    rule : {"lognormal", "normal", "nonparametric", "mean"}
        The first three give a lower limit for the 5th percentile, with about 75% confidence.
    censored : array_like of bool, or a mapping of them, optional
        Which boards survived a proof load. A sample with any survivor gets no value.
    kind : {"strength", "density", "stiffness"}, optional
        Which factors combine sub-samples. By default stiffness for the mean, and else strength.

    Returns
    -------
    float
        NaN where the rule cannot be applied, and its attribute `reason` then says why. Its `notes`
        are warnings, and its `steps` are the arithmetic.

    Raises
    ------
    ValueError
        If the rule or the kind is unknown, or a value is not a finite number.

    Examples
    --------
    >>> import drm
    >>> round(drm.characteristic([31.0, 38.5, 42.0, 47.5, 55.0], "lognormal"), 1)
    24.5
    >>> drm.characteristic([31.0, 38.5], "lognormal").reason
    'The lognormal rule needs at least 3 boards.'
    """
    kind = kind or ("stiffness" if rule == "mean" else "strength")
    for name, given, choices in (("rule", rule, _MIN_BOARDS), ("kind", kind, _EN_384)):
        if not isinstance(given, str) or given not in choices:
            raise ValueError(f"The {name} must be one of {', '.join(choices)}, not {given!r}.")
    if not isinstance(values, Mapping):
        return _sample_value("values", values, censored, rule)
    flags = {} if censored is None else arguments.mapping("censored", "{key: flags}", censored)
    if not values or not flags.keys() <= values.keys():
        raise ValueError("Give at least one sub-sample, and censored flags only for those given.")
    parts = {key: _sample_value(key, x, flags.get(key), rule) for key, x in values.items()}
    if (kind == "stiffness") != (rule == "mean"):
        return Characteristic.lacking(
            "EN 384 combines the mean of a stiffness, and the 5th percentile of a strength or a "
            f"density. This is a {kind}, with the rule {rule}."
        )
    return _combine(parts, [len(x) for x in values.values()], kind)


def _sample_value(key: Hashable, values: Any, censored: Any, rule: str) -> Characteristic:
    """Compute one sample's characteristic value, or say why it has none."""
    x = arguments.sample_values(key, values)
    if not np.isfinite(x).all():
        raise arguments.SampleError(key, "has a value that is missing or infinite.")
    if censored is not None and arguments.censored_flags(key, censored, len(x)).any():
        return Characteristic.lacking(
            "Some boards survived a proof load, and the rule needs every board's own value."
        )
    if len(x) < _MIN_BOARDS[rule]:
        return Characteristic.lacking(f"The {rule} rule needs at least {_MIN_BOARDS[rule]} boards.")
    if rule in ("lognormal", "nonparametric") and x.min() <= 0:
        return Characteristic.lacking(f"The {rule} rule cannot take a value of zero or less.")

    value, formula = _apply_rule(x, rule)
    if not 0 < value < math.inf:
        return Characteristic.lacking(f"The {rule} rule gives these boards no value above zero.")
    return Characteristic._with_steps(
        value, [f"{formula} = {value:.6g}"], _optimism_warnings(x, value, rule)
    )


def _apply_rule(x: Floats, rule: str) -> tuple[float, str]:
    """Return the characteristic value of the boards `x`, and the formula used, as text.

    `rule` is "lognormal", "normal", "nonparametric" or "mean". The formula has the numbers filled
    in, so that a reader can check the arithmetic.
    """
    n, mean, deviation = len(x), float(x.mean()), float(x.std(ddof=1))
    k = (6.5 * n + 6) / (3.7 * n - 3)
    if rule == "lognormal":
        logs = np.log(x)
        centre, spread = float(logs.mean()), max(float(logs.std(ddof=1)), _MIN_VARIATION)
        return math.exp(centre - k * spread), f"exp({centre:.6g} - {k:.5g} x {spread:.6g})"
    if rule == "normal":
        spread = max(deviation, _MIN_VARIATION * mean)
        return mean - k * spread, f"{mean:.6g} - {k:.5g} x {spread:.6g}"
    if rule == "nonparametric":
        # The percentile is taken at rank 0.05 n. Excel's and NumPy's default, rank
        # 1 + 0.05 (n - 1), is nearly one board higher, and would leave about 60% confidence.
        percentile = float(np.quantile(x, 0.05, method="interpolated_inverted_cdf"))
        c, variation = (0.49 * n + 17) / (0.28 * n + 7.1), deviation / mean
        formula = f"{percentile:.6g} x (1 - {c:.5g} x {variation:.6g} / sqrt({n}))"
        return percentile * (1 - c * variation / math.sqrt(n)), formula
    return mean, "mean"


def _optimism_warnings(x: Floats, value: float, rule: str) -> list[str]:
    """Return a warning if a characteristic value is above the boards' observed 5th percentile.

    Only the lognormal and normal rules are checked, since they assume a distribution that may not
    fit. The list is empty if there is nothing to warn of.
    """
    # Here Excel's higher rank is wanted, so that fewer samples that do fit are warned of.
    percentile = float(np.quantile(x, 0.05))
    if rule not in ("lognormal", "normal") or value <= percentile:
        return []
    return [
        f"The {rule} value, {value:.5g}, is above the boards' own 5th percentile, "
        f"{percentile:.5g}. The rule may flatter them."
    ]


def _combine(parts: dict[Hashable, Characteristic], sizes: list[int], kind: str) -> Characteristic:
    """Combine the characteristic values of several sub-samples into one, by EN 384.

    If any sub-sample has no value, the result is NaN too, since that sub-sample might be the
    weakest.
    """
    for name, part in parts.items():
        if part.reason:
            return Characteristic.lacking(f"{name}: {part.reason}")
    cap, reductions, divisor = _EN_384[kind]
    k_n, lowest = reductions[min(len(parts), len(reductions)) - 1], min(parts.values())
    weighted_mean = float(np.average([*parts.values()], weights=sizes))
    capped_mean = min(weighted_mean, cap * lowest)
    value = k_n * capped_mean / divisor
    steps = [
        *(
            f"{name}, {n} boards: {part.steps[0]}"
            for (name, part), n in zip(parts.items(), sizes, strict=True)
        ),
        f"Their mean, weighted by boards: {weighted_mean:.6g}",
        f"The least, times {cap}: {lowest:.6g} x {cap} = {cap * lowest:.6g}",
        f"k_n for a {kind} from {len(parts)} sub-sample{'s' * (len(parts) > 1)}: {k_n:.2f}",
        f"k_n times the lesser of those two: {k_n:.2f} x {capped_mean:.6g}"
        + (f" / {divisor}" if divisor != 1 else "")
        + f" = {value:.6g}",
    ]
    notes = (f"{name}: {note}" for name, part in parts.items() for note in part.notes)
    return Characteristic._with_steps(value, steps, notes)
