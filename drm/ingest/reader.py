"""From a file's bytes to its checked specimens."""

import csv
import io
from collections.abc import Mapping

import numpy as np

from ..settings import FIELDS, Settings
from .problems import Refused
from .reading import Known, Reading, SampleRows


def read(
    name: str,
    content: bytes,
    settings: Settings,
    fixed: Mapping[str, str] = {},
    known: Known = Known(),  # noqa: B008
) -> Reading:
    header, *body = [*csv.reader(io.StringIO(content.decode("utf-8-sig", "replace")))] or [[]]
    headings = [heading.casefold() for heading in header]
    wanted = {f: settings.columns.get(f, f).casefold() for f in FIELDS + settings.property_names()}
    at = {field: headings.index(h) for field, h in wanted.items() if h in headings}
    groups: dict[tuple, list] = {}
    for number, row in enumerate(body, 2):
        cells = {**fixed, **{field: row[i] for field, i in at.items() if i < len(row)}}
        for prop in settings.property_names():
            if cells.get(prop, "") not in ("", "NA"):
                try:
                    place = cells.get("region"), cells.get("mill")
                    key = cells.get("product"), prop, *place, int(cells["year"])
                    entry = float(cells[prop]), number, cells.get("lot"), cells.get("specimen")
                except (ValueError, KeyError) as error:
                    raise Refused([f"{name}, row {number}: {error}."]) from None
                groups.setdefault(key, []).append(entry)
    if not groups:
        raise Refused([f"{name}: there are no values."])
    samples = []
    for key, entries in groups.items():
        values, rows, *labels = zip(*entries, strict=True)
        lots, ids = (np.array(x, object) if any(x) else None for x in labels)
        samples.append(SampleRows(*key[:5], np.array(values), np.array(rows), None, lots, ids))  # type: ignore
    units = {s.property: settings.for_property(s.property).unit for s in samples}
    return Reading(samples, len(body), units, [], {"format": "text"})
