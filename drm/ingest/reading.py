"""What the reader is told about stored data, and what it hands back."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray


@dataclass(frozen=True)
class Known:
    """What is already stored, to spell names alike and to notice a wrong unit."""

    products: Collection[str] = ()
    regions: Collection[str] = ()
    mills: Collection[tuple[str | None, str]] = ()  # region and mill
    units: Mapping[str, str] = field(default_factory=dict)  # by property
    medians: Mapping[tuple[str | None, str], float] = field(default_factory=dict)  # by product too


@dataclass(frozen=True, eq=False)
class SampleRows:
    """One file's values of one product, property, mill and year, in the order of the file."""

    product: str | None
    property: str
    region: str | None
    mill: str | None
    year: int
    values: NDArray[np.float64]
    rows: NDArray[np.int64]
    sheets: NDArray[np.object_] | None = None
    lots: NDArray[np.object_] | None = None
    specimens: NDArray[np.object_] | None = None


@dataclass(frozen=True, eq=False)
class Reading:
    """A file's checked specimens, and how it was understood."""

    samples: list[SampleRows]
    rows: int
    units: dict[str, str | None]
    warnings: list[str]
    understood: dict[str, Any]
