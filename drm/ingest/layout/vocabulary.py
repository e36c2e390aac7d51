"""The headings that are known without any settings."""

import re
from functools import lru_cache

from drm.domain.specimens import MEASURES
from drm.domain.units import is_stress

from ..cells.names import heading_key, words_in
from .summary_words import summary_word

# The roles of a long table's columns, and of units. No property can have such a name.
PROPERTY, VALUE, UNIT = "?", "=", "/"

_ID = ("", "id", "no", "nr", "number", "name", "code")
USUAL = {
    "product": [f"product {suffix}" for suffix in _ID],
    "year": ["year", "yr", "test year", "year tested", "year of test", "sample year"],
    "region": [f"region {suffix}" for suffix in _ID],
    "mill": [f"{word} {suffix}" for word in ("mill", "sawmill") for suffix in _ID],
    "lot": [f"lot {suffix}" for suffix in _ID],
    "specimen": [f"specimen {suffix}" for suffix in _ID],
    "mor": ["modulus of rupture", "bending strength", "flexural strength"],
    "moe": ["modulus of elasticity", "elastic modulus", "young's modulus", "e modulus"],
    PROPERTY: ["property", "property name", "variable", "parameter", "measure"],
    VALUE: ["value", "result", "measured value"],
    UNIT: ["unit", "units", "uom"],
}
FALLBACK = {
    "year": ["date", "test date", "date tested", "date of test", "testing date", "tested on"],
    "lot": [f"{word} {suffix}" for word in ("batch", "bundle", "tree") for suffix in _ID],
    "specimen": [f"{word} {suffix}" for word in ("board", "piece") for suffix in _ID[1:5]],
    PROPERTY: ["measurement", "test"],
    VALUE: ["measurement value", "reading"],
}
TRANSLATED = {
    "product": ["produit", "produkt", "producto"],
    "year": ["année", "jahr", "prüfjahr", "vuosi"],
    "mill": ["scierie", "usine", "sägewerk", "werk", "sågverk", "aserradero"],
    "mor": ["biegefestigkeit", "résistance en flexion", "module de rupture"],
    "moe": ["elastizitätsmodul", "e modul", "module d'élasticité"],
    UNIT: ["unité", "einheit", "enhet", "unidad"],
}
EXTRAS = {
    "date": [*FALLBACK["year"], "datum", "prüfdatum", "date d'essai"],
    **{name: [name, *measure.headings] for name, measure in MEASURES.items()},
    "censored": ["censored", "right censored", "survived", "survivor", "unbroken", "zensiert"],
    "broken": ["broken", "broke", "ruptured", "fractured", "gebrochen", "rompu"],
}
# In brackets, these say how a property was measured, and are no unit.
QUALIFIER = re.compile(
    r"lo[ck]al|global|static|apparent|true|edgewise|bending|(?:astm|bs|csa|din|en|iso|nf)\b.*\d",
    re.IGNORECASE,
)
# Strengths that must not be taken for that in bending.
_OTHER_STRENGTHS = {
    "tension": re.compile(r"tensi|\bzug|traction|\b(?:uts|ft)\b", re.IGNORECASE),
    "compression": re.compile(r"compress|druck|\b(?:ucs|fc)\b", re.IGNORECASE),
    "shear": re.compile(r"shear|sch(?:er|ub)|cisaill|\bfv\b", re.IGNORECASE),
}

_RELATED_WORDS = {
    "product": "grade quality species class sortierklasse holzart",
    "mill": "plant site producer factory sawmill sägewerk scierie",
    "region": "province state district",
    "specimen": "id no nr number sample board piece label probe name",
    "mor": "strength rupture fm fb festigkeit",
    "moe": "stiffness elasticity em e",
    "size": "sizes dimension dimensions section querschnitt format",
    "test": "type method loading orientation prüfart essai",
    "remark": "note notes comment comments remark remarks observation observations bemerkung "
    "bemerkungen remarque remarques kommentar",
    "defect": "defects failure fracture break rupture bruch bruchart bruchbild cause knot knots "
    "kar wane pith slope grain sog ast äste astigkeit fehler noeud noeuds défaut défauts",
    "operator": "technician tester inspector by initials prüfer opérateur shift schicht machine "
    "maschine rig",
    "status": "result outcome event flag mark sign qualifier failed cens censor censoring "
    "ergebnis résultat statut",
    "verdict": "pass passed ok spec meets conforms compliant",
    "valid": "include included use used gültig valide",
    "measurement": "load force fmax density weight mass moisture mc humidity rh temp temperature "
    "ring rings width depth height thickness length deflection time duration mor moe",
    "not measured": "load force ratio class grade required limit target design stdev sem var error "
    "uncertainty scatter streuung stdabw samples specimens boards pieces humidity rh moisture "
    "temp temperature pressure rate speed",
    "peak": "stress bending flexural resistance résistance spannung",
    "load": "force fmax pmax f p kraft last charge",
    "strength": "mor uts ucs ft fc fv fm fb rupture tension tensile compression shear",
}


@lru_cache(maxsize=4096)
def resembles(heading: str, role: str) -> bool:
    """Whether a heading contains a role's name or a related word, such as "Grade" for "product"."""
    words = {*words_in(heading), heading_key(heading)}
    return not words.isdisjoint(
        {heading_key(role), *_RELATED_WORDS.get(role.casefold(), "").split()}
    )


_LOT = re.compile(
    r"(?:lot|batch|bundle|pack(?:age|et)?|pkg?|parcel|charge|pallet|stack|lift|unit|shipment|tree"
    r"|stem|log|(?:kiln|truck)load|paket|los|colis|paquet)s?(?:id|no|nr|num|number|nummer)?"
)
_ID_WORDS = {"id", "no", "nr", "n", "num", "number", "code", "name", "tag", "ref", "label"}
_NEUTRAL = re.compile(
    r"sheet|tabelle|feuil(?:le)?|table|page|part|report|no|tests?|tested|testing|data|results?"
    r"|values?|strength|bending|mor|moe|of|for|on|the|year|date|month|week|day|q|kw"
    r"|jan(?:uary?)?|feb(?:ruary?)?|mar(?:ch)?|märz|apr(?:il)?|ma[iy]|ju[nl][eiy]?|aug(?:ust)?"
    r"|sep(?:t|tember)?|o[ck]t(?:ober)?|nov(?:ember)?|de[cz](?:ember)?"
)


def other_strength(heading: str) -> str | None:
    """Return "tension", "compression" or "shear" if a heading names that strength."""
    return next((name for name, words in _OTHER_STRENGTHS.items() if words.search(heading)), None)


def names_lots(heading: str) -> bool:
    """Whether a heading is like "Pack #" or "Kiln charge", and not "Log size" or "No. in pack"."""
    words = [w for w in words_in(heading.casefold().replace(" load", "load")) if w not in _ID_WORDS]
    return bool(words and _LOT.fullmatch(words[-1]) and {"in", "per"}.isdisjoint(words))


def is_neutral(name: str) -> bool:
    """Whether a title or sheet name such as "Sheet2" or "March tests" names no mill or product."""
    return all(map(_NEUTRAL.fullmatch, words_in(name)))


def may_be_property(heading: str, unit: str | None) -> bool:
    """Whether a column could hold a strength or a stiffness, judging by its heading and unit.

    The result is False if the heading names a statistic or another quantity, or if the unit is not
    a unit of stress.
    """
    words = words_in(heading.replace(unit, "") if unit else heading)
    is_statistic = any(summary_word(word) for word in words if not word.startswith("max"))
    is_other = resembles(heading, "not measured") or "%" in heading
    return not (is_statistic or is_other) and (unit is None or is_stress(unit))
