"""Specimens that arrive again under another place or year, or after their file was retracted."""

from collections import defaultdict
from collections.abc import Iterable

from drm.findings.results import Row
from drm.monitor.samples import conversion

_FEWEST = 5  # smaller samples may agree by chance
_SUMMARY = ("min", "median", "mean", "max")


class Twins:
    """Finds batches with the same values, by their size and summary."""

    def __init__(self, batches: Iterable[Row] = ()) -> None:
        self._alike: dict[tuple[object, ...], list[Row]] = defaultdict(list)
        for batch in batches:
            self.add(batch)

    def add(self, batch: Row) -> None:
        if batch["n"] >= _FEWEST and batch["min"] < batch["max"]:
            self._alike[_fingerprint(batch)].append(batch)

    def of(self, batch: Row) -> list[Row]:
        return self._alike.get(_fingerprint(batch), [])


def _fingerprint(batch: Row) -> tuple[object, ...]:
    factor = conversion(batch, "MPa") or 1.0
    summary = (f"{batch[name] * factor:.8e}" for name in _SUMMARY)
    return batch["property"].casefold(), batch["n"], *summary
