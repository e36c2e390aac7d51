"""The records of what came in: files, and the batches of specimens that they added."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any, NamedTuple

from drm.domain import units
from drm.domain.keys import SampleKey


class Cutoff(NamedTuple):
    """A point in the history of the inputs. It fixes which specimens count."""

    last_file_id: int
    last_retraction_id: int


@dataclass(frozen=True, kw_only=True)
class FileRecord:
    """A file as it was received. `id` is 0 until it is stored."""

    id: int = 0
    name: str
    sha256: str | None  # None if its bytes could not be read
    status: str  # stored, duplicate, refused or retracted
    reason: str | None
    rows: int
    added: int
    mode: str | None
    version: str
    received: datetime
    reading: dict[str, Any]  # how the reader understood it
    retracted: datetime | None = None
    retracted_by: str | None = None


@dataclass(frozen=True, kw_only=True)
class Batch:
    """What one file added to one mill's sample. The ids are 0 until it is stored."""

    id: int = 0
    file_id: int = 0
    product: str | None
    property: str
    region: str | None
    mill: str | None
    year: int
    unit: str | None
    n: int
    survivors: int = 0
    min: float
    mean: float
    median: float
    max: float
    digest: str = ""

    def sample(self, scope: str | None = None) -> SampleKey:
        """The sample that holds it at a scope, by default the finest that it names."""
        scope = scope or ("mill" if self.mill else "region" if self.region else "all")
        region = None if scope == "all" else self.region
        mill = self.mill if scope == "mill" else None
        return SampleKey(self.product, self.property, scope, region, mill, self.year)

    def factor_to(self, unit: str | None) -> float | None:
        """What converts its values to a unit, or None. Values without a unit are taken as given."""
        return units.factor(self.unit, unit) if self.unit and unit else 1.0
