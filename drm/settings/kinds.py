"""The kind of a property, and how it is inferred when the settings do not state it.

The kind decides how a property is treated. Only a strength is found by breaking a board, so only a
strength can be proof loaded, and only its values are lower bounds for the boards that survived.
"""

import re
import unicodedata
from functools import lru_cache
from typing import Literal

PropertyKind = Literal["strength", "stiffness", "density", "other"]

# The first pattern that matches decides. The name of a quantity comes before a symbol, and a symbol
# before the way of loading, so that "moe_tension" and "e_tension" are stiffnesses, "mor_e" is a
# strength, and "tension_strain" is neither.
_PATTERNS: tuple[tuple[PropertyKind, str], ...] = (
    ("stiffness", r"\bmoe|moe\b|stiff|steif|elasti|\byoung"),
    ("density", r"\bdens|density|dichte|gravity"),
    ("strength", r"\b(mor|uts|ucs)\b|strength|rupture|festigkeit"),
    ("other", r"\b(strain|deflection|elongation|moisture|ratio|length|width|span|time|wood)\b"),
    ("stiffness", r"\b(e|em|et|ec|edyn|emod|emodul|modul|module|modulus)\b"),
    ("density", r"^(rho|sg)\b"),
    ("strength", r"\b(fb|fc|fm|ft|fv|bending|flexural|tension|tensile|compression|shear)\b"),
)
_DENSITY_UNIT = re.compile(r"g ?/ ?c?m\W?[3³]|lbs? ?/ ?ft\W?[3³]|pcf", re.IGNORECASE)


@lru_cache(maxsize=1024)
def kind_from_name(name: str) -> PropertyKind | None:
    """Return the kind that a property's name suggests, or None if it suggests none.

    >>> kind_from_name("tension"), kind_from_name("moe_tension"), kind_from_name("knots")
    ('strength', 'stiffness', None)
    """
    without_accents = re.sub(r"[\u0300-\u036f]", "", unicodedata.normalize("NFKD", name))
    words = " ".join(re.findall(r"[^\W\d_]+", without_accents.casefold()))
    return next((kind for kind, pattern in _PATTERNS if re.search(pattern, words)), None)


def is_density_unit(unit: str | None) -> bool:
    """Return whether a unit is a mass per volume, such as kg/m³."""
    return bool(unit and _DENSITY_UNIT.search(unit))
