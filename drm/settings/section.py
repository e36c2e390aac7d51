"""What every section of drm.toml shares."""

from typing import Annotated, Literal

from pydantic import (
    BaseModel,
    ConfigDict,
    Field,
)

Scope = Literal["mill", "region", "all"]
Term = Literal["x", "x2", "x1.5", "log", "log1p", "sqrt"]
Probability = Annotated[float, Field(gt=0, lt=1, strict=True)]
Year = Annotated[int, Field(ge=1000, le=9999, strict=True)]


class Section(BaseModel):
    model_config = ConfigDict(
        frozen=True, extra="forbid", allow_inf_nan=False, hide_input_in_errors=True
    )
