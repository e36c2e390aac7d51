"""The whole of drm.toml."""

import re
from difflib import get_close_matches
from pathlib import Path
from typing import Annotated, Any, Self

from pydantic import (
    Field,
    SecretStr,
    ValidationInfo,
    field_validator,
    model_validator,
)

from drm.domain.names import name_key, unalias
from drm.domain.runs import Run
from drm.settings.adjustment import PRESETS
from drm.settings.alerts import Alerts
from drm.settings.files import FIELDS, FLAGS, MEASURES, USUAL_PROPERTIES, Columns, Files, Layout
from drm.settings.places import Aliases
from drm.settings.properties import Property
from drm.settings.sampling import Sampling
from drm.settings.section import Scope, Section
from drm.settings.standards import Standard


class Settings(Section):
    """The whole of drm.toml."""

    database: SecretStr = SecretStr("sqlite:///drm.db")
    inbox: Path = Path("inbox")
    reports: Path = Path("reports")
    title: str | None = None
    time_limit_minutes: float = Field(default=360.0, gt=0, le=100_000)
    scopes: Annotated[tuple[Scope, ...], Field(min_length=1)] | None = None
    properties: dict[str, Property] = {}
    columns: Columns = {}
    layouts: tuple[Layout, ...] = ()
    standards: tuple[Standard, ...] = ()
    sampling: Sampling = Sampling()
    files: Files = Files()
    aliases: Aliases = Aliases()
    alerts: Alerts = Alerts()
    _path: Path | None = None

    @property
    def path(self) -> Path | None:
        """The file that the settings were read from, if any."""
        return self._path

    @model_validator(mode="after")
    def _one_spelling_per_property(self) -> Self:
        seen = {field: field for field in FIELDS}
        for name in self._named_properties():
            if name in FIELDS or not re.search(r"\w", name):
                raise ValueError(f'"{name}" cannot be the name of a property')
            if seen.setdefault(name.casefold(), name) != name:
                raise ValueError(f'"{name}" is also spelt "{seen[name.casefold()]}": use one')
        return self

    @field_validator("columns", "layouts")
    @classmethod
    def _no_misspelt_field(cls, section: Any, info: ValidationInfo) -> Any:
        """Refuse a key of `columns` that is close to a field's: it would name a property."""
        tables = [section] if isinstance(section, dict) else [each.columns for each in section]
        known = {*FIELDS, *MEASURES, *FLAGS, *USUAL_PROPERTIES, *info.data.get("properties", ())}
        for key in {key for columns in tables for key in columns} - known:
            if near := get_close_matches(key.lower(), FIELDS, n=1, cutoff=0.75):
                raise ValueError(
                    f'unknown key "{key}". Did you mean "{near[0]}"? '
                    f"If it is a property, add [properties.{key}]"
                )
        return section

    @model_validator(mode="after")
    def _proof_of_known_properties(self) -> Self:
        names = self.property_names()
        for name in (name for layout in self.layouts for name in layout.proof):
            if name not in names:
                raise ValueError(f'proof names "{name}"; the properties are {", ".join(names)}')
        return self

    def layout_for(self, path: str) -> Layout:
        """The first layout that matches a file's path, or else one that declares nothing."""
        return next((each for each in self.layouts if each.matches(path)), Layout(match="*"))

    @field_validator("properties")
    @classmethod
    def _presets_are_for_stiffness(cls, properties: dict[str, Property]) -> dict[str, Property]:
        for name, one in properties.items():
            source = one.adjust and one.adjust.moisture and one.adjust.moisture.source
            if source in PRESETS and name.casefold() != "moe":
                raise ValueError(
                    f'the preset "{source}" adjusts stiffness, moe. For {name}, give '
                    "adjust.moisture as a table of the constants in your copy of the standard"
                )
        return properties

    def _named_properties(self) -> list[str]:
        named = [*self.properties, *(standard.property for standard in self.standards)]
        keys = [*self.columns, *(key for layout in self.layouts for key in layout.columns)]
        return [*named, *(key for key in keys if key not in (*FIELDS, *MEASURES, *FLAGS))]

    def property_names(self) -> tuple[str, ...]:
        """The properties to look for in a file: those named anywhere, and the usual two."""
        names = {name.casefold(): name for name in (*USUAL_PROPERTIES, *self._named_properties())}
        return tuple(names.values())

    def for_property(self, name: str) -> Property:
        named = {key.casefold(): value for key, value in self.properties.items()}
        return named.get(name.casefold(), Property())

    def standards_for(self, product: str | None, name: str) -> tuple[Standard, ...]:
        """The standards of a product's property, whatever their years and scopes."""

        def applies(standard: Standard) -> bool:
            wanted = standard.product and name_key(unalias(standard.product, self.aliases.product))
            same_product = not wanted or wanted == name_key(product or "")
            return same_product and name_key(standard.property) == name_key(name)

        return tuple(filter(applies, self.standards))

    def trusting_units(self) -> "Settings":
        files = self.files.model_copy(update={"unit_check": False})
        return self.model_copy(update={"files": files})

    @classmethod
    def of_run(cls, run: Run) -> Self:
        """The settings that a run recorded, which a later version may have given more keys."""
        return cls.model_validate(run.settings, extra="ignore")

    def recorded(self) -> dict[str, Any]:
        """What a run stores: everything but the secrets and the paths of one machine."""
        secret: Any = {"database": True, "inbox": True, "reports": True, "alerts": {"urls"}}
        record = self.model_dump(mode="json", exclude=secret)
        for standard in record["standards"]:
            if standard["statistic"] == "mean":
                del standard["quantile"]
        return record
