"""The top level of drm.toml, and the questions that the rest of the code asks of the settings."""

import re
from copy import deepcopy
from difflib import get_close_matches
from pathlib import Path
from typing import Annotated, Any, Self

from pydantic import (
    Field,
    PrivateAttr,
    SecretStr,
    ValidationInfo,
    field_validator,
    model_validator,
)

from drm.domain.inputs import Batch
from drm.domain.keys import SampleKey, SeriesKey
from drm.domain.names import loose_key, name_key, unalias
from drm.domain.runs import Run
from drm.settings.adjustment import PRESETS
from drm.settings.alerts import Alerts
from drm.settings.files import (
    FIELDS,
    NON_PROPERTY_COLUMNS,
    USUAL_PROPERTIES,
    Columns,
    Files,
    Formula,
    Layout,
    amended,
    headings_in,
)
from drm.settings.kinds import PropertyKind, is_density_unit, kind_from_name
from drm.settings.places import Aliases, Closed, Move, Unchecked
from drm.settings.properties import Property
from drm.settings.sampling import Sampling
from drm.settings.section import Scope, Section, added_later
from drm.settings.standards import Standard

# How alike a key of [columns] and a field must be for the key to count as a typing error. It
# catches "mil" and "lots", and lets the usual names of properties through.
_TYPO_SIMILARITY = 0.75


def name_standard(property_name: str | None, product: str | None) -> str:
    """Name a standard in a message, by what it applies to.

    >>> name_standard("mor", "C24")
    'the standard for mor of "C24"'
    """
    subject = " of ".join(filter(None, (property_name, product and f'"{product}"')))
    return f"the standard for {subject}" if subject else "a standard"


class Settings(Section):
    """All the settings of a workspace. docs/settings.md explains each one."""

    database: SecretStr = SecretStr("sqlite:///drm.db")
    inbox: Path = Path("inbox")
    reports: Path = Path("reports")
    reports_kept: Annotated[int, Field(ge=1, strict=True)] | None = added_later()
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
    moves: tuple[Move, ...] = ()
    unchecked: tuple[Unchecked, ...] = ()
    alerts: Alerts = Alerts()
    _path: Path | None = None
    # The first release kept "Acme Ltd." and "Acme Ltd" apart, and its runs are recomputed so.
    _exact_names: bool = PrivateAttr(default=False)

    @property
    def path(self) -> Path | None:
        """The file that the settings were read from, if any."""
        return self._path

    @model_validator(mode="after")
    def _minimums_convert(self) -> Self:
        for standard in self.standards:
            unit = self.for_property(standard.property).unit
            if standard.in_unit(unit) is None:
                raise ValueError(
                    f"{name_standard(standard.property, standard.product)} has its minimum in "
                    f'"{standard.unit}", which does not convert to the property\'s "{unit}"'
                )
        return self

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
        """Refuse a key of [columns] that looks like a misspelling of a field such as `region`.

        Any unknown key there would otherwise silently be taken for the name of a property.
        """
        tables = [section] if isinstance(section, dict) else [entry.columns for entry in section]
        known = {*NON_PROPERTY_COLUMNS, *USUAL_PROPERTIES, *info.data.get("properties", ())}
        for key in {key for columns in tables for key in columns} - known:
            if near := get_close_matches(key.lower(), FIELDS, n=1, cutoff=_TYPO_SIMILARITY):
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
            if (kind := self.kind_of(name)) != "strength":
                raise ValueError(
                    f'proof names "{name}", whose kind is "{kind}". Only a strength can be proof '
                    "loaded: remove it from proof, or correct its kind"
                )
        return self

    def layouts_for(self, path: str) -> list[Layout]:
        """Return the [[layouts]] entries that apply to a file, in the order in which they apply.

        Of the matching entries that do not set `amend`, only the first applies. It is followed by
        every matching entry that does set `amend`.
        """
        matching = [layout for layout in self.layouts if layout.matches(path)]
        ordinary = [layout for layout in matching if not layout.amend]
        return ordinary[:1] + [layout for layout in matching if layout.amend]

    def layout_for(self, path: str) -> Layout:
        """Merge the [[layouts]] entries that apply to a file into one."""
        keys: dict[str, Any] = {}
        for layout in self.layouts_for(path):
            keys = amended(keys, {key: value for key, value in layout if layout.states(key)})
        return Layout(match="*").model_copy(update=keys)

    def for_file(self, path: str) -> Self:
        """Return the settings for reading one file.

        They are a copy in which the [[layouts]] entries that match `path` override [files] and
        [aliases].
        """
        layout = self.layout_for(path)
        own = {key: value for key, value in layout if key in Files.model_fields}
        files = self.files.model_copy(update=amended(dict(self.files), own))
        own_aliases: Any = layout.aliases or {}
        aliases = self.aliases.model_copy(update=amended(dict(self.aliases), own_aliases))
        return self.model_copy(update={"files": files, "aliases": aliases})

    @field_validator("properties")
    @classmethod
    def _presets_are_for_stiffness(cls, properties: dict[str, Property]) -> dict[str, Property]:
        for name, section in properties.items():
            source = section.adjust and section.adjust.moisture and section.adjust.moisture.source
            if source in PRESETS and (section.kind or kind_from_name(name)) != "stiffness":
                raise ValueError(
                    f'the preset "{source}" adjusts stiffness. For {name}, give '
                    "adjust.moisture as a table of the constants in your copy of the standard"
                )
        return properties

    def _named_properties(self) -> list[str]:
        """List every mention of a property in [properties], the standards and the columns."""
        named = [*self.properties, *(standard.property for standard in self.standards)]
        keys = [*self.columns, *(key for layout in self.layouts for key in layout.columns)]
        return [*named, *(key for key in keys if key not in NON_PROPERTY_COLUMNS)]

    def property_names(self) -> tuple[str, ...]:
        """Return the properties to look for in a file: mor, moe and any that the settings name."""
        names = {name.casefold(): name for name in (*USUAL_PROPERTIES, *self._named_properties())}
        return tuple(names.values())

    def for_property(self, name: str) -> Property:
        """Return a property's settings, ignoring the case of its name, or else the defaults."""
        named = {key.casefold(): value for key, value in self.properties.items()}
        return named.get(name.casefold(), Property())

    def kind_of(self, name: str, stored_unit: str | None = None) -> PropertyKind:
        """Return whether a property is a strength, a stiffness, a density or something else.

        A `kind` in the settings decides, and so does a declared proof load. Otherwise the kind is
        inferred from the property's name. If that says nothing, the headings that the settings
        give for it are tried, and then its unit: the one in the settings, or else `stored_unit`.
        """
        section = self.for_property(name)
        if section.kind:
            return section.kind
        if any(name_key(key) == name_key(name) for layout in self.layouts for key in layout.proof):
            return "strength"
        for text in (name, *self._declared_headings(name)):
            if kind := kind_from_name(text):
                return kind
        return "density" if is_density_unit(section.unit or stored_unit) else "other"

    def is_strength(self, name: str) -> bool:
        """Return whether a property is found by breaking a board, so a proof load limits it."""
        return self.kind_of(name) == "strength"

    def _declared_headings(self, name: str) -> list[str]:
        """Return the headings that [columns] and the layouts give for a property."""
        return [
            heading
            for columns in (self.columns, *(layout.columns for layout in self.layouts))
            for key, entry in columns.items()
            if name_key(key) == name_key(name) and not isinstance(entry, Formula)
            for heading in headings_in(entry)
        ]

    def standards_for(self, product: str | None, name: str) -> tuple[Standard, ...]:
        """Return the standards for one property of a product, for any year and scope."""

        def applies(standard: Standard) -> bool:
            same_product = not standard.product or self._is("product", standard.product, product)
            return same_product and name_key(standard.property) == name_key(name)

        return tuple(filter(applies, self.standards))

    def key(self, name: str) -> str:
        """Normalise a name, so that spellings that differ only in case or spacing are equal."""
        return name_key(name) if self._exact_names else loose_key(name)

    def real_name(self, field: str, name: str) -> str:
        """Apply the aliases to the name of a product, region or mill."""
        aliases = getattr(self.aliases, field, None)
        return unalias(name, aliases, self.key) if aliases else name

    def home(self, region: str | None, mill: str | None) -> str | None:
        """Return the region that a mill has last moved to, or `region` if it has not moved."""
        for move in self.moves:
            was_there = not move.from_region or self._is("region", move.from_region, region)
            if was_there and self._is("mill", move.mill, mill):
                region = self.real_name("region", move.to_region)
        return region

    def sample_of(self, batch: Batch, scope: str | None = None) -> SampleKey:
        """Return the key of the sample that a batch belongs to, at the given scope.

        If a mill has moved to another region, all of the mill's samples are listed under the new
        region. But a region's sample keeps the specimens that the mill tested while it was there.
        """
        sample = batch.sample(scope)
        if self.moves and sample.mill:
            return sample._replace(region=self.home(sample.region, sample.mill))
        return sample

    def identity(self, series: SeriesKey) -> SeriesKey:
        """Return a normalised key for a series, which stays the same when the series is renamed.

        Aliases and mills' moves between regions are applied, and differences of case and spacing
        are removed.
        """
        product = series.product and self.real_name("product", series.product)
        region = series.region and self.real_name("region", series.region)
        mill = series.mill and self.real_name("mill", series.mill)
        names = product, series.property, series.scope, self.home(region, mill), mill
        return SeriesKey._make(name and self.key(name) for name in names)

    def selects(self, entry: Closed | Unchecked, about: SampleKey | Batch) -> bool:
        """Return whether a `closed` or `unchecked` entry matches a sample or a batch."""
        return all(self._is(field, name, getattr(about, field)) for field, name in entry if name)

    def leaves_unchecked(self, about: SampleKey | Batch) -> bool:
        """Return whether `unchecked` exempts a sample or a batch from needing a standard."""
        return any(self.selects(entry, about) for entry in self.unchecked)

    def _is(self, field: str, written: str, real: str | None) -> bool:
        """Return whether a name in the settings, after aliases, equals a name in the results."""
        return self.key(self.real_name(field, written)) == self.key(real or "")

    def trusting_units(self) -> "Settings":
        """Return a copy of the settings with the unit check turned off.

        That check refuses a file whose values seem to be in another unit than the expected one.
        """
        files = self.files.model_copy(update={"unit_check": False})
        layouts = tuple(layout.model_copy(update={"unit_check": None}) for layout in self.layouts)
        return self.model_copy(update={"files": files, "layouts": layouts})

    @classmethod
    def of_run(cls, run: Run) -> Self:
        """Rebuild the settings that a run recorded, ignoring keys that a later release added."""
        record = deepcopy(run.settings)
        for section, entry, key in record.pop("unstated", ()):
            del record[section][entry][key]
        settings = cls.model_validate(record, extra="ignore")
        settings._exact_names = run.matches_names_exactly
        return settings

    def recorded(self) -> dict[str, Any]:
        """Return the settings as a run stores them: as JSON, without secrets or local paths."""
        secret: Any = {"database": True, "inbox": True, "reports": True, "alerts": {"urls"}}
        record = self.model_dump(mode="json", exclude=secret)
        for standard in record["standards"]:
            if standard["statistic"] == "mean":
                del standard["quantile"]
        # For these keys it matters whether the user wrote the value, even if it is the default.
        entries: list[tuple[str, str | int, Section, str]] = [
            *(("properties", name, entry, "quantiles") for name, entry in self.properties.items()),
            *(
                ("standards", index, entry, "confidence")
                for index, entry in enumerate(self.standards)
            ),
        ]
        unstated = [
            [section, index, key] for section, index, entry, key in entries if not entry.states(key)
        ]
        return record | {"unstated": unstated}
