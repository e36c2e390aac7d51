"""Checks for samples and values so far from the others that their unit is likely wrong."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from statistics import median_low

import numpy as np

from drm.domain.units import factor

from ..problems import Remarks
from ..reading import Known, SampleRows
from ..wording import Spot

RATIO = 5
LEAST_SIZE = 10
_PLAUSIBLE_MPA = {"mor": (1, 500), "moe": (200, 100_000)}  # from balsa to compressed wood
_IMPLAUSIBLE = "{}, which no wood has. Check the unit."


def check_units(
    samples: Sequence[SampleRows], units: Mapping[str, str | None], known: Known, remarks: Remarks
) -> None:
    groups = defaultdict(list)
    for sample in samples:
        median = _median(sample)
        if len(sample.values) >= LEAST_SIZE:
            groups[sample.product, sample.property].append((median, sample))
        elif not plausible(sample.property, median, units[sample.property]):
            remarks.warn(_spot(sample), _IMPLAUSIBLE.format(_told(sample, median, units)))
    for (product, name), group in groups.items():
        usual, source = _usual(product, name, [median for median, _ in group], known)
        for median, sample in group:
            spot, told = _spot(sample), _told(sample, median, units)
            if median > 0 and usual and all(max(median / x, x / median) >= RATIO for x in usual):
                remarks.problem(
                    spot,
                    f"{told}, against {usual[0]:.5g} in {source}. The unit is likely wrong: state "
                    "it in the heading. If the values are right, use --trust-units or set "
                    "files.unit_check = false.",
                )
            elif source != "the stored samples" and not plausible(name, median, units[name]):
                remarks.warn(spot, _IMPLAUSIBLE.format(told))


def warn_of_strays(samples: Sequence[SampleRows], remarks: Remarks) -> None:
    """Warn of a lone value far above its sample: a slip that may hide a weak board."""
    for sample in samples:
        if sample.property.casefold() in _PLAUSIBLE_MPA and len(sample.values) >= LEAST_SIZE:
            at, median = int(sample.values.argmax()), _median(sample)
            if sample.values[at] >= RATIO * median > 0:
                remarks.warn(
                    _spot(sample, at),
                    f"the {sample.property} {sample.values[at]:.6g} was kept, but its sample's "
                    f"median is {median:.5g}. Check its unit and decimal mark.",
                )


def _median(sample: SampleRows) -> float:
    """As `np.median`, which takes ten times as long on a small sample."""
    ordered = np.sort(sample.values)
    return float(ordered[len(ordered) // 2] / 2 + ordered[(len(ordered) - 1) // 2] / 2)


def _spot(sample: SampleRows, at: int = 0) -> Spot:
    return Spot(None if sample.sheets is None else sample.sheets[at], int(sample.rows[at]))


def _told(sample: SampleRows, median: float, units: Mapping[str, str | None]) -> str:
    place = ", ".join(filter(None, (sample.product, sample.region, sample.mill, str(sample.year))))
    unit = units[sample.property] or ""
    return f"the median {sample.property} of {place} is {median:.5g} {unit}".rstrip()


def _usual(
    product: str | None, name: str, medians: list[float], known: Known
) -> tuple[list[float], str]:
    """The medians of which a sample must be near one, and where they come from."""
    if (product, name) in known.medians:
        found, source = [known.medians[product, name]], "the stored samples"
    elif found := [median for (_, other), median in known.medians.items() if other == name]:
        source = "another stored product"
    else:
        found, source = [median_low(medians)], "other samples of this file"
    return [median for median in found if median > 0], source


def plausible(name: str, median: float, unit: str | None) -> bool:
    scale = factor(unit, "MPa") if unit else None
    low, high = _PLAUSIBLE_MPA.get(name.casefold(), (-np.inf, np.inf))
    return scale is None or low <= median * scale <= high
