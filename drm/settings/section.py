"""The base class and the value types that the sections of drm.toml share."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field

Scope = Literal["mill", "region", "all"]
Term = Literal["x", "x2", "x1.5", "log", "log1p", "sqrt"]  # of the density ratio model's basis
Probability = Annotated[float, Field(gt=0, lt=1, strict=True)]
Year = Annotated[int, Field(ge=1000, le=9999, strict=True)]


def added_later() -> Any:
    """Declare an optional setting that the first release did not have.

    Its default is None, and it is left out of `model_dump` until a user sets it. Runs store a
    digest of the dumped settings, which would otherwise change with every new setting.
    """
    return Field(default=None, exclude_if=lambda value: value is None)


class Section(BaseModel):
    """A table of drm.toml. It is immutable, and refuses keys that it does not know."""

    # Errors leave out the value, because a URL in the settings may hold a password.
    model_config = ConfigDict(
        frozen=True, extra="forbid", allow_inf_nan=False, hide_input_in_errors=True
    )

    def states(self, key: str) -> bool:
        """Return whether the user wrote this key, even if they wrote its default value."""
        return key in self.model_fields_set
