"""Checks for values so far from the others that their unit is likely wrong."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from statistics import median_low

import numpy as np

from drm.domain.doubts import affected
from drm.domain.units import factor
from drm.settings import Settings

from ..grid import Mask, Values
from ..problems import Remarks
from ..reading import Known, SampleRows
from ..wording import figure

RATIO = 5  # MPa and ksi, the closest of the usual units, are 6.9 apart
LEAST_SIZE = 10  # a smaller sample's median is too uncertain to refuse a file for
_RATIO_UPWARDS = 3  # lower, since weak boards in a smaller unit could pass for strong ones
_RATIO_NO_WOOD_HAS = 50  # between groups of boards; psi and MPa are 145 apart
_PLAUSIBLE_MPA = {"mor": (1, 500), "moe": (200, 100_000)}  # from balsa to compressed wood
_ORDINARY_MPA = {"mor": 40, "moe": 11_000}
_SORTED_ROWS = 8  # so many more rows are in order by chance far less than once in a million times
_USUAL_UNITS = ("MPa", "GPa", "kPa", "psi", "ksi", "Mpsi")
_CORRECT = "Correct the file. If the values are right"


class UnitCheck:
    """Looks for values that are probably in the wrong unit.

    Each sample's median is compared with those of stored samples and with the range that wood can
    have. A sample's values are also compared with each other, to notice a change of unit.
    """

    def __init__(
        self,
        units: Mapping[str, str | None],
        unstated: Mapping[str, str],
        known: Known,
        settings: Settings,
        remarks: Remarks,
    ) -> None:
        """Prepare to check one file, whose values have been converted to `units`.

        `unstated` maps each property for which the file states no unit to its column's heading.
        """
        self.units, self.unstated, self.known = units, unstated, known
        self.settings, self.remarks, self.may_refuse = settings, remarks, settings.files.unit_check

    def check(self, samples: Sequence[SampleRows]) -> None:
        medians, groups = {sample: _median(sample.values) for sample in samples}, defaultdict(list)
        for sample in samples:
            groups[sample.product, sample.property].append(sample)
        for (product, name), group in groups.items():
            size = min(LEAST_SIZE, max(len(sample.values) for sample in group))
            large = [medians[sample] for sample in group if len(sample.values) >= size]
            usual, source = _usual(product, name, large if size > 2 else [0.0], self.known)
            for sample in group:
                if not (self._has_small_spread(name) and self._is_mixed(sample)):
                    self._check_median(sample, medians[sample], usual, source, medians)

    def _doubt(
        self, sample: SampleRows, index: int, text: str, columns: dict[str, str] | None
    ) -> None:
        """Issue a doubt that a sample's values are in the wrong unit.

        The message points to the row of `sample.values[index]`. `columns`, if given, is a setting
        to advise, which declares a more likely unit for the column.
        """
        accept = {"accept": ["unit"]}
        self.remarks.warn(
            "unit",
            sample.spot(index),
            text,
            "If the file is in the unit given below" if columns else _CORRECT,
            layout={"columns": columns} if columns else accept,
            otherwise=accept if columns else None,
            samples=[affected(sample)],
        )

    def _is_mixed(self, sample: SampleRows) -> bool:
        """Return whether a sample's values seem to be in two different units, and report it if so.

        A single value far above the others gets a doubt as a possible typing error, but returns
        False.
        """
        values, name = sample.values, sample.property
        if len(values) < 4 or values.max() < 2 * values.min():
            return False
        if (high := _upper_group(values)) is not None or (high := _upper_run(values)) is not None:
            low, top = _median(values[~high]), _median(values[high])
            if top < RATIO * low and top < 2 * _ordinary(name, self.units[name]):
                return False  # the higher values are ordinary, so the lower ones are weak boards
            index = int((high != high[0]).argmax())
            groups = (
                f"{high.sum():,} {name} values of this sample are near {figure(top)}, and "
                f"{(~high).sum():,} near {figure(low)}."
            )
            text = f"the unit seems to change: {groups}"
            if top < RATIO * low:  # no two units are this close
                text = f"{groups} That is a change in the lumber, and perhaps in the unit too."
            if top >= _RATIO_NO_WOOD_HAS * low and self.may_refuse:
                self.remarks.problem("unit-changes", sample.spot(index), evidence=text)
            else:
                self._doubt(sample, index, text, None)
            return True
        if values.max() >= RATIO * (median := _median(values)) > 0:
            text = f"the {name} {figure(values.max())} is far above the usual {figure(median)}."
            self._doubt(sample, int(values.argmax()), f"{text} It may be a typo.", None)
        return False

    def _check_median(
        self,
        sample: SampleRows,
        median: float,
        usual: list[float],
        source: str,
        medians: Mapping[SampleRows, float],
    ) -> None:
        """Issue a doubt or refuse the file if a sample's median suggests a wrong unit.

        The median is suspect if no wood has such a value, or if it is far from all the `usual`
        medians, which are those of comparable samples. `source` is a phrase for the message that
        says where `usual` comes from.
        """
        name, size, unit = sample.property, len(sample.values), self.units[sample.property]
        place = filter(None, (sample.product, sample.region, sample.mill, str(sample.year)))
        text = f"the median {name} of {', '.join(place)} is {figure(median)} {unit or ''}".rstrip()
        ratio = min((median / x for x in usual if median > 0), key=_distance, default=1.0)
        is_stored = source == "the stored samples"
        is_far = _distance(ratio) >= RATIO and (ratio > 1 or size > 2)  # else they are weak boards
        must_refuse = is_far and size >= LEAST_SIZE
        is_ordinary = median < 2 * _ordinary(name, unit)  # then the stored boards are weak ones
        is_high = is_stored and ratio >= _RATIO_UPWARDS and not is_ordinary
        if must_refuse or (self._has_small_spread(name) and (is_far or is_high)):
            text += f", against {figure(median / ratio)} in {source}. The unit is likely wrong."
        elif not is_plausible(self.settings, name, median, unit):
            text += ", which no wood has. The unit is likely wrong."
        else:
            return
        columns = None
        others = (other for peer, other in medians.items() if peer.property == name)
        if unit and name in self.unstated and all(median / 2 < x < median * 2 for x in others):
            guess = _likeliest_unit(name, median, unit, median / ratio if is_far else None)
            columns = {name: f"{self.unstated[name]} ({guess})"} if guess else None
        if not must_refuse:
            self._doubt(sample, 0, text, columns)
        elif self.may_refuse:
            self.remarks.problem("unlikely-unit", sample.spot(0), evidence=text)
            self.remarks.advise(**({"columns": columns} if columns else {}))

    def _has_small_spread(self, name: str) -> bool:
        """Whether a property is a strength or a stiffness.

        These vary so little that a value several times larger than others points to a wrong unit.
        """
        return self.settings.kind_of(name) in ("strength", "stiffness")


def _distance(ratio: float) -> float:
    return max(ratio, 1 / ratio)


def _median(values: Values) -> float:
    """Return the median. `np.median` takes ten times as long on a small sample."""
    ordered = np.sort(values)
    return float(ordered[len(ordered) // 2] / 2 + ordered[(len(ordered) - 1) // 2] / 2)


def _upper_group(values: Values) -> Mask | None:
    """Find values that seem to be in another unit, because they form a separate, higher cluster.

    Returns a mask of the higher cluster, or None if the values do not form two clusters far enough
    apart to suggest two units. The split minimises the variance of the logarithms within the
    clusters. A few low values scattered through the file are taken as weak boards and give None,
    unless the gap between the clusters is too large for any wood.
    """
    ordered = np.sort(values[values > 0])
    if len(ordered) < 4:
        return None
    logs, sizes = np.log(ordered), np.arange(1, len(ordered))
    apart = np.cumsum(logs - logs.mean())[:-1] ** 2 / (sizes * (len(logs) - sizes))
    cut = int(apart.argmax()) + 1
    low, top = ordered[:cut], ordered[cut:]
    if top[len(top) // 10] < 1.5 * low[-1 - len(low) // 10]:
        return None  # no gap between them
    high, ratio = values >= top[0], _median(top) / _median(low)
    if ratio >= _RATIO_NO_WOOD_HAS:
        return high if len(top) > 1 and (len(low) > 2 or len(low) >= len(top)) else None
    is_block = np.count_nonzero(np.diff(high)) <= 2 or len(low) >= max(5, len(values) / 4)
    is_far = ratio >= (_RATIO_UPWARDS if len(top) < len(low) else RATIO)
    return high if min(len(low), len(top)) > 2 and is_block and is_far else None


def _upper_run(values: Values) -> Mask | None:
    """Find a stretch of rows whose values are so high that they seem to be in another unit.

    If four consecutive values are over twice the median, the result is a mask of all values that
    high. Otherwise it is None. Sorting also brings high values together, so four values at the high
    end of a sorted stretch are not taken as evidence.
    """
    high, steps = values > 2 * _median(values), np.diff(values)
    if high.sum() < 4 or min(np.mean(steps > 0), np.mean(steps < 0)) < 0.2:
        return None
    for start in np.flatnonzero(high[3:] & high[2:-1] & high[1:-2] & high[:-3]):
        ends_a_rise = start >= _SORTED_ROWS and (steps[start - _SORTED_ROWS : start + 3] >= 0).all()
        following = steps[start : start + 3 + _SORTED_ROWS]
        begins_a_fall = len(following) > _SORTED_ROWS and (following <= 0).all()
        if not (ends_a_rise or begins_a_fall):
            return high
    return None


def _ordinary(name: str, unit: str | None) -> float:
    """Return a typical median of lumber for this property and unit, or NaN if none is known."""
    return _ORDINARY_MPA.get(name.casefold(), np.nan) * (factor("MPa", unit or "") or np.nan)


def _likeliest_unit(name: str, median: float, unit: str, usual: float | None) -> str | None:
    """Return the common unit in which this median would be typical, if there is exactly one."""
    usual = usual or _ordinary(name, unit)
    converted = {
        candidate: median * scale
        for candidate in _USUAL_UNITS
        if (scale := factor(candidate, unit))
    }
    fitting = [candidate for candidate, value in converted.items() if usual / 3 < value < usual * 2]
    return fitting[0] if len(fitting) == 1 else None


def _usual(
    product: str | None, name: str, medians: list[float], known: Known
) -> tuple[list[float], str]:
    """Return the medians to compare a sample with, and a phrase that says where they come from."""
    if (product, name) in known.medians:
        references, source = [known.medians[product, name]], "the stored samples"
    elif references := [median for (_, other), median in known.medians.items() if other == name]:
        source = "another stored product"
    else:
        references, source = [median_low(medians)], "other samples of this file"
    return [median for median in references if median > 0], source


def is_plausible(settings: Settings, name: str, median: float, unit: str | None) -> bool:
    """Whether `median`, in `unit`, is a believable median of the property `name`.

    It is believable if wood can have it, or if it is near the minimum of one of the standards. The
    second case allows for users who test another material, whose standards are far outside the
    range of wood.
    """
    scale = factor(unit, "MPa") if unit else None
    low, high = _PLAUSIBLE_MPA.get(name.casefold(), (-np.inf, np.inf))
    if scale is None or low <= median * scale <= high:
        return True
    own_unit = settings.for_property(name).unit
    minimums = (
        standard.minimum * (factor(standard.unit or own_unit or "", "MPa") or 0)
        for standard in settings.standards
        if standard.property.casefold() == name.casefold()
    )
    return any(minimum / RATIO < median * scale < minimum * RATIO for minimum in minimums)
