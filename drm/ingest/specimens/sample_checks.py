"""Warn of samples with suspiciously many equal lowest or highest values, or with missing lots."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from drm.domain.doubts import affected
from drm.settings import Settings

from ..grid import Values
from ..problems import Remarks
from ..reading import SampleRows

_FLOOR_SIGNIFICANCE = 1e-3  # strict, since every sample of every file is tested
# Rounding does not put this many boards, and this share of a sample, on its greatest value.
_CEILING_BOARDS, _CEILING_SHARE = 5, 0.3


def check_samples(samples: Sequence[SampleRows], settings: Settings, remarks: Remarks) -> None:
    """Warn of samples in which many values equal the minimum or maximum, or boards lack a lot."""
    years = defaultdict(list)
    for sample in samples:
        years[sample.product, sample.property, sample.year].append(sample)
        if settings.is_strength(sample.property):
            _check_ceiling(sample, remarks)
        _check_lots(sample, remarks)
    for together in years.values():  # ten boards of one mill cannot show a laboratory's floor
        floored = _check_floor(together, remarks)
        for sample in together if len(together) > 1 else ():
            if sample not in floored:
                _check_floor([sample], remarks)


def _broken(sample: SampleRows) -> Values:
    return sample.values if sample.table.censored is None else sample.values[~sample.table.censored]


def _check_floor(samples: list[SampleRows], remarks: Remarks) -> list[SampleRows]:
    """Warn if many values of these samples, taken together, equal their smallest value.

    Such ties suggest that the laboratory recorded every lower value as that smallest value. Returns
    the samples that contain the smallest value if a warning was issued, and otherwise an empty
    list.
    """
    values = np.concatenate([*map(_broken, samples)])
    if len(values) < 5 or (least := values.min()) <= 0 or not _is_heaped(values):
        return []
    floored = [sample for sample in samples if least in _broken(sample)]
    remarks.warn(
        "recording floor",
        floored[0].spot(int((floored[0].values == least).argmax())),
        f"{(values == least).sum():,} of {len(values):,} {samples[0].property} values equal the "
        f"least, {least:.6g}, as if lower ones were recorded as that.",
        "Ask the laboratory for the true values, and correct the file. If these are true",
        layout={"accept": ["recording floor"]},
        samples=[affected(sample, int((sample.values == least).sum())) for sample in floored],
    )
    return floored


def _is_heaped(values: Values) -> bool:
    """Whether the smallest value occurs more often than rounding explains.

    Weak boards get rarer towards the bottom of a distribution, so the smallest rounded value should
    be no more frequent than the values just above it. A binomial test compares their counts.
    """
    heap = int((values == values.min()).sum())
    if heap < 3 or heap == len(values):
        return False
    from scipy.special import bdtrc  # slow to import

    distinct, counts = np.unique(values, return_counts=True)
    above = np.cumsum(counts[1:])
    last = min(int(np.searchsorted(above, 2 * heap)) + 1, len(above))
    steps = (distinct[last] - distinct[0]) / np.diff(distinct).min()
    p_value = bdtrc(heap - 1, heap + int(above[last - 1]), 1 / (1 + steps))
    return bool(p_value < _FLOOR_SIGNIFICANCE and heap > 1.5 * counts[1 : last + 1].max())


def _check_ceiling(sample: SampleRows, remarks: Remarks) -> None:
    """Warn if many strengths of a sample equal its maximum.

    That happens when survivors are recorded at the proof load without being marked as survivors.
    """
    values = sample.values
    if sample.table.censored is not None:
        return
    top = values == values.max()
    if max(_CEILING_BOARDS, _CEILING_SHARE * len(values)) <= top.sum() < len(values):
        remarks.warn(
            "ignored survivors",
            sample.spot(int(top.argmax())),
            f"{top.sum():,} of the {len(values):,} {sample.property} values of this sample equal "
            f"its greatest, {values.max():.6g}.",
            "If those survived a proof load, write them with > in front, or add a column Censored.",
            samples=[affected(sample, int(top.sum()))],
        )


def _check_lots(sample: SampleRows, remarks: Remarks) -> None:
    """Warn if some boards of a sample have a lot and others have none.

    Boards without a lot are treated as independent. If there are many, the check may be too
    confident, so the warning is then a doubt.
    """
    if sample.lots is None or not 0 < (empty := ~sample.lots.astype(bool)).sum() < len(empty):
        return
    are_many = empty.sum() > max(2, len(empty) / 10)  # a few cannot change the check's precision
    remarks.warn(
        "ignored lots" if are_many else "empty lots",
        sample.spot(int(empty.argmax())),
        f"{empty.sum():,} of this sample's {len(empty):,} boards have no lot, and count as "
        "independent.",
        "If each belongs to the lot above it",
        layout={"fill_down": ["lot"]},
        otherwise={"accept": ["ignored lots"]},
        samples=[affected(sample, int(empty.sum()))],
    )
