"""What every section of drm.toml shares."""

from typing import Annotated, Any, Literal

from pydantic import (
    BaseModel,
    ConfigDict,
    Field,
)

Scope = Literal["mill", "region", "all"]
Term = Literal["x", "x2", "x1.5", "log", "log1p", "sqrt"]
Probability = Annotated[float, Field(gt=0, lt=1, strict=True)]
Year = Annotated[int, Field(ge=1000, le=9999, strict=True)]


def added_later() -> Any:
    """The default of an optional key that the first release lacked.

    It is left out of a dump while it is not set, so the digests of older settings do not move.
    """
    return Field(default=None, exclude_if=lambda value: value is None)


class Section(BaseModel):
    model_config = ConfigDict(
        frozen=True, extra="forbid", allow_inf_nan=False, hide_input_in_errors=True
    )

    def states(self, key: str) -> bool:
        """Whether a key was written, and is not just its default."""
        return key in self.model_fields_set
