"""What drm.toml may say. `drm.config` finds and reads the file."""

import re
from datetime import date
from difflib import get_close_matches
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import (
    BaseModel,
    ConfigDict,
    Field,
    SecretStr,
    ValidationInfo,
    field_validator,
    model_validator,
)

Scope = Literal["mill", "region", "all"]
Term = Literal["x", "x2", "x1.5", "log", "log1p", "sqrt"]
Level = Annotated[float, Field(gt=0, lt=1, strict=True)]
Year = Annotated[int, Field(ge=1000, le=9999, strict=True)]

FIELDS = ("product", "year", "region", "mill", "lot", "specimen")
USUAL_PROPERTIES = ("mor", "moe")


class Section(BaseModel):
    model_config = ConfigDict(
        frozen=True, extra="forbid", allow_inf_nan=False, hide_input_in_errors=True
    )


class Property(Section):
    """How one property is measured and modelled."""

    unit: str | None = None
    basis: Annotated[tuple[Term, ...], Field(min_length=1)] | Literal["lumber", "auto"] = (
        "x",
        "log",
    )
    quantiles: tuple[Level, ...] = (0.05,)
    method: Literal["guarded", "wald", "own"] = "guarded"


class Standard(Section):
    """A minimum for a quantile, or for the mean, of a property."""

    property: str
    product: str | None = None
    statistic: Literal["quantile", "mean"] = "quantile"
    quantile: Level = 0.05
    minimum: float = Field(strict=True)
    confidence: float = Field(default=0.95, ge=0.5, lt=1, strict=True)
    from_year: Year | None = None
    to_year: Year | None = None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.from_year and self.to_year and self.from_year > self.to_year:
            raise ValueError("from_year is after to_year")
        if self.statistic == "mean" and "quantile" in self.model_fields_set:
            raise ValueError('a standard with statistic = "mean" takes no quantile')
        return self


class Files(Section):
    """How files are read, where they leave it open."""

    pattern: str | None = None
    encoding: str | None = None
    decimal: Literal[".", ","] | None = None
    missing: tuple[str, ...] = ()
    skip_sheets: tuple[str, ...] = ()
    skip_columns: tuple[str, ...] = ()
    unit_check: bool = True
    settle_seconds: float = Field(default=2.0, ge=0, le=3600)

    @field_validator("pattern")
    @classmethod
    def _known_placeholders(cls, pattern: str | None) -> str | None:
        if pattern is not None:
            rest = re.sub(r"\{(?:product|year|region|mill|lot)\}", "", pattern)
            if rest == pattern or "{" in rest or "}" in rest:
                raise ValueError(
                    "use {product}, {year}, {region}, {mill} or {lot}, as in {mill}_{year}.csv"
                )
        return pattern

    @field_validator("encoding")
    @classmethod
    def _known_encoding(cls, encoding: str | None) -> str | None:
        try:
            if encoding is not None and b"year,mor".decode(encoding) != "year,mor":
                raise ValueError
        except (LookupError, ValueError):
            raise ValueError(
                'name a code page, such as "cp1250"; UTF-8 and UTF-16 are recognised'
            ) from None
        return encoding


class Aliases(Section):
    """Other spellings of names: the spelling in the file, and the name that it stands for."""

    product: dict[str, str] = {}
    region: dict[str, str] = {}
    mill: dict[str, str] = {}


class Closed(Section):
    """A place, or a product, from which no more samples are expected."""

    product: str | None = None
    region: str | None = None
    mill: str | None = None

    @model_validator(mode="after")
    def _names_something(self) -> Self:
        if not (self.product or self.region or self.mill):
            raise ValueError("give a mill, a region or a product")
        return self


class Alerts(Section):
    """Where alerts go, and when a missing sample is news."""

    urls: tuple[SecretStr, ...] = ()
    timeout_seconds: float = Field(default=30.0, gt=0, le=3600)
    due: str | None = None
    closed: tuple[Closed, ...] = ()

    @field_validator("due")
    @classmethod
    def _month_and_day(cls, due: str) -> str:
        try:
            if due is not None:
                return date.fromisoformat(f"2001-{due}").strftime("%m-%d")
        except ValueError:
            raise ValueError('give a month and a day, such as "03-31"') from None
        return due

    def due_year(self, today: date) -> int | None:
        """The newest year whose samples are due. They are due on a day of the next year."""
        if self.due is None:
            return None
        return today.year - (1 if f"{today:%m-%d}" > self.due else 2)


class Settings(Section):
    """The whole of drm.toml."""

    database: SecretStr = SecretStr("sqlite:///drm.db")
    inbox: Path = Path("inbox")
    reports: Path = Path("reports")
    title: str | None = None
    scopes: Annotated[tuple[Scope, ...], Field(min_length=1)] | None = None
    properties: dict[str, Property] = {}
    columns: dict[str, str] = {}
    standards: tuple[Standard, ...] = ()
    files: Files = Files()
    aliases: Aliases = Aliases()
    alerts: Alerts = Alerts()

    @model_validator(mode="after")
    def _one_spelling_per_property(self) -> Self:
        seen = {field: field for field in FIELDS}
        for name in self._named_properties():
            if name in FIELDS or not re.search(r"\w", name):
                raise ValueError(f'"{name}" cannot be the name of a property')
            if seen.setdefault(name.casefold(), name) != name:
                raise ValueError(f'"{name}" is also spelt "{seen[name.casefold()]}": use one')
        return self

    @field_validator("columns")
    @classmethod
    def _no_misspelt_field(cls, columns: dict[str, str], info: ValidationInfo) -> dict[str, str]:
        """Any other key names a property, so a slip would quietly lose a field."""
        for key in columns.keys() - {*FIELDS, *USUAL_PROPERTIES, *info.data.get("properties", ())}:
            if near := get_close_matches(key.lower(), FIELDS, n=1, cutoff=0.75):
                raise ValueError(
                    f'unknown key "{key}". Did you mean "{near[0]}"? '
                    f"If it is a property, add [properties.{key}]"
                )
        return columns

    def _named_properties(self) -> list[str]:
        named = [*self.properties, *(standard.property for standard in self.standards)]
        return [*named, *(key for key in self.columns if key not in FIELDS)]

    def property_names(self) -> tuple[str, ...]:
        """The properties to look for in a file: those named anywhere, and the usual two."""
        names = {name.casefold(): name for name in (*USUAL_PROPERTIES, *self._named_properties())}
        return tuple(names.values())

    def for_property(self, name: str) -> Property:
        named = {key.casefold(): value for key, value in self.properties.items()}
        return named.get(name.casefold(), Property())

    def trusting_units(self) -> "Settings":
        files = self.files.model_copy(update={"unit_check": False})
        return self.model_copy(update={"files": files})

    @classmethod
    def of_run(cls, run: dict[str, Any]) -> Self:
        """The settings that a run recorded, which a later version may have given more keys."""
        return cls.model_validate(run["settings"], extra="ignore")

    def recorded(self) -> dict[str, Any]:
        """What a run stores: everything but the secrets and the paths of one machine."""
        secret: Any = {"database": True, "inbox": True, "reports": True, "alerts": {"urls"}}
        record = self.model_dump(mode="json", exclude=secret)
        for standard in record["standards"]:
            if standard["statistic"] == "mean":
                del standard["quantile"]
        return record
