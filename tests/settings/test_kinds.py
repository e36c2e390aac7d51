"""A property has one kind, which the settings state or its name suggests."""

import tomllib

import pytest
from pydantic import ValidationError

from drm.settings import Settings

NAMES = {
    "strength": "mor MOR mor_e mor_mc12 uts ft ft0 fc_90 tension tension_2x4 shear bending "
    "compression_strength modulus_of_rupture Zugfestigkeit",
    "stiffness": "moe moe_tension tension_moe MOEdyn e_tension E0 tensile_modulus shear_modulus "
    "bending_stiffness module_d'élasticité",
    "density": "density rho rho12 sg Rohdichte specific_gravity density_tension",
    "other": "knots moisture tension_strain bending_deflection compression_wood length_ft",
}


def settings(text):
    return Settings.model_validate(tomllib.loads(text))


@pytest.mark.parametrize("kind", NAMES)
def test_the_name_suggests_the_kind(kind):
    names = NAMES[kind].split()
    assert {name: Settings().kind_of(name) for name in names} == dict.fromkeys(names, kind)


@pytest.mark.parametrize(
    ("text", "name", "kind"),
    [
        ('[properties.tension]\nkind = "stiffness"', "Tension", "stiffness"),
        ('[columns]\nr = "Bending strength"', "r", "strength"),
        ('[columns]\nmoe = "Tension"', "moe", "stiffness"),
        ('[properties.r]\n[[layouts]]\nmatch = "*"\nproof = { r = 28.0 }', "r", "strength"),
        ('[properties.r]\nunit = "kg/m³"', "r", "density"),
    ],
)
def test_the_settings_decide_the_kind(text, name, kind):
    assert settings(text).kind_of(name) == kind


def test_a_proof_load_contradicts_another_stated_kind():
    with pytest.raises(ValidationError, match="Only a strength"):
        settings('[properties.r]\nkind = "density"\n[[layouts]]\nmatch = "*"\nproof = { r = 2.0 }')


def test_the_moisture_preset_serves_any_stiffness():
    adjusted = settings('[properties.moe_tension]\nadjust = { moisture = "astm-d1990" }')
    assert adjusted.for_property("moe_tension").adjusted_to == "15% moisture"


def test_an_inferred_kind_is_not_recorded_so_the_digests_of_old_runs_stay_the_same():
    recorded = settings('[properties.mor]\n[properties.r]\nkind = "other"').recorded()
    assert "kind" not in recorded["properties"]["mor"]
    assert recorded["properties"]["r"]["kind"] == "other"
