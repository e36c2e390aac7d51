"""Derive a table's columns from a dataclass, so that a stored field is declared only once."""

from collections.abc import Mapping
from dataclasses import fields
from types import NoneType, UnionType
from typing import Any, get_args

import sqlalchemy as sa

from drm.domain.records import OfPool
from drm.domain.rows import field_names

_SQL_TYPES: dict[Any, Any] = {str: sa.Text, int: sa.Integer, float: sa.Double, bool: sa.Boolean}


def result_columns(record_type: type, special_types: Mapping[str, Any]) -> list[sa.Column[Any]]:
    """Make a column for each field of a result, except those that are stored with its fit.

    A field that may be None is nullable. `special_types` gives the SQL type, by name, of each field
    that is not a text, a number or a flag.
    """
    columns: list[sa.Column[Any]] = []
    for field in fields(record_type):
        if field.name not in field_names(OfPool):
            types = get_args(field.type) if isinstance(field.type, UnionType) else (field.type,)
            sql_type = _SQL_TYPES.get(types[0]) or special_types[field.name]
            columns.append(sa.Column(field.name, sql_type, nullable=NoneType in types))
    return columns
