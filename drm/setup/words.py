"""The words in which `drm setup` names properties, columns and numbers."""

from drm.ingest import ColumnDecisions

# The properties that can be chosen from a list. Any other is given by its name.
STRENGTHS = {
    "mor": "bending strength",
    "tension": "tension strength",
    "compression": "compression strength",
    "shear": "shear strength",
}
PROPERTIES = STRENGTHS | {"moe": "stiffness", "density": "density"}
FIELDS = {
    "date": "date",
    "year": "year",
    "product": "product",
    "mill": "mill",
    "region": "region",
    "lot": "lot (pack or bundle)",
    "specimen": "board number",
    "moisture": "moisture",
    "width": "width",
    "span": "span",
    "broken": "whether it broke",
    "filter": "which rows to read",
}
_OTHER_ROLES = {
    "censored": "whether it survived",
    "property": "what was measured",
    "value": "the measured value",
    "unit": "unit",
    "formula": "part of a formula",
}
_EXAMPLES_WIDTH = 36  # so that the table of columns fits a terminal of 80 to 100 characters


def property_label(name: str) -> str:
    return PROPERTIES.get(name, name)


def role_label(role: str | None) -> str:
    """Say what a column is read as."""
    return (PROPERTIES | FIELDS | _OTHER_ROLES).get(role, role) if role else "not used"


def column_label(column: ColumnDecisions) -> str:
    """Name a column by its heading or, if it has none, by its position."""
    return f'"{" ".join(column.heading.split())}"' if column.heading else f"column {column.number}"


def examples(column: ColumnDecisions) -> str:
    """Return as many of a column's first values as fit in a table's cell."""
    texts = [" ".join(text.split()) for text in column.examples[:3]]
    while len(texts) > 1 and len(" | ".join(texts)) > _EXAMPLES_WIDTH:
        texts.pop()
    shown = " | ".join(texts)
    return shown if len(shown) <= _EXAMPLES_WIDTH else f"{shown[: _EXAMPLES_WIDTH - 3]}..."


def figure(value: float, unit: str | None = None) -> str:
    """Write a value to about three digits, with its unit.

    >>> figure(6234.2, "psi"), figure(41.52)
    ('6,234 psi', '41.5')
    """
    number = f"{value:,.0f}" if abs(value) >= 100 else f"{value:.3g}"
    return f"{number} {unit}" if unit else number
