"""Specimens that arrive again under another place or year, or after their file was retracted."""

from collections import defaultdict
from collections.abc import Iterable

from drm.domain.inputs import Batch

_FEWEST = 5  # smaller samples may agree by chance
_SUMMARY = ("min", "median", "mean", "max")


class Twins:
    """Finds batches with the same values, by their size and summary."""

    def __init__(self, batches: Iterable[Batch] = ()) -> None:
        self._alike: dict[tuple[object, ...], list[Batch]] = defaultdict(list)
        for batch in batches:
            self.add(batch)

    def add(self, batch: Batch) -> None:
        if batch.n >= _FEWEST and batch.min < batch.max:
            self._alike[_fingerprint(batch)].append(batch)

    def of(self, batch: Batch) -> list[Batch]:
        return self._alike.get(_fingerprint(batch), [])


def _fingerprint(batch: Batch) -> tuple[object, ...]:
    factor = batch.factor_to("MPa") or 1.0
    summary = (f"{getattr(batch, name) * factor:.8e}" for name in _SUMMARY)
    return batch.property.casefold(), batch.n, *summary
