"""Units of stress and of length, and the factors between them."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

_PSI = 4.4482216152605 / 0.0254**2
_GRAVITY = 9.80665

# The usual spelling: its size in pascals, and its other spellings after `_key`.
_STRESS = {
    "Pa": (1.0, "n/m2 pascal pascals"),
    "kPa": (1e3, "kn/m2 kilopascal kilopascals"),
    "MPa": (1e6, "n/mm2 mn/m2 megapascal megapascals мпа"),
    "GPa": (1e9, "kn/mm2 gn/m2 gigapascal gigapascals гпа"),
    "N/cm²": (1e4, ""),
    "kN/cm²": (1e7, ""),
    "daN/cm²": (1e5, "bar"),
    "daN/mm²": (1e7, ""),
    "kgf/cm²": (_GRAVITY * 1e4, "kg/cm2 kp/cm2"),
    "kgf/mm²": (_GRAVITY * 1e6, "kg/mm2 kp/mm2"),
    "psi": (_PSI, "lb/in2 lbf/in2 lbs/in2"),
    "ksi": (_PSI * 1e3, "kpsi kip/in2 kips/in2"),
    "Mpsi": (_PSI * 1e6, "msi mmpsi"),
}
MILLIMETRES = {"mm": 1.0, "cm": 10.0, "m": 1000.0, "ft": 304.8, "feet": 304.8}
MILLIMETRES |= dict.fromkeys(("in", "inch", "inches", '"'), 25.4)
_WORDS = {"thousand": 3, "thousands": 3, "1000": 3, "1,000": 3, "million": 6, "millions": 6}
_SCALE = r"[x×*]?(?:10\^?([36])|1?e\+?0?([36])|(thousands?|millions?|1,?000))[x×*]?"
_NUMBER = r"[-+]?(?:\d++\.?+\d*+|\.\d++)(?:[eE][-+]?\d++)?+"


class Quantity(NamedTuple):
    amount: float
    unit: str


def quantity(text: str) -> Quantity:
    """Split a text into its number and its unit. Raises ValueError if it lacks either.

    >>> quantity("16.5 MPa")
    Quantity(amount=16.5, unit='MPa')
    """
    match = re.fullmatch(rf"\s*({_NUMBER})(?:\s+(?!\d{{3}}\b)|(?=[^\W\d]))(\S.*?)\s*", text)
    if not match:
        raise ValueError(f'"{text}" is not a number with a unit')
    return Quantity(float(match[1]), match[2])


def _key(unit: str) -> str:
    key = "".join(unicodedata.normalize("NFKC", unit).casefold().split())
    key = re.sub(r"(?:sq\.?)(in|[mc]?m)\.?$", r"\g<1>2", key.replace("per", "/"))
    key = re.sub(r"(?:\^|\*\*)(?=[-−]?2$)", "", key)
    return re.sub(r"[.·*]?(in|[mc]m)[-−]2$", r"/\g<1>2", key)


_PASCALS = {
    spelling: pascals
    for usual, (pascals, others) in _STRESS.items()
    for spelling in (_key(usual), *others.split())
}


def _pascals(unit: str) -> float | None:
    """Return the size in pascals of a unit, which may have a scale as in "10^6 psi"."""
    if len(unit) > 100:  # any cell of a file may be asked about
        return None
    key = _key(unit)
    if key in _PASCALS:
        return _PASCALS[key]
    scale = re.search(f"^{_SCALE}", key) or re.search(f"{_SCALE}$", key)
    if scale is None or (size := _PASCALS.get(key.replace(scale[0], "", 1))) is None:
        return None
    return size * 10 ** int(scale[1] or scale[2] or _WORDS[scale[3]])


def is_stress(unit: str) -> bool:
    """Whether this is a unit of stress that can be converted."""
    return _pascals(unit) is not None


@lru_cache(maxsize=1024)
def factor(source: str, target: str) -> float | None:
    """Return the factor that converts from `source` to `target`, or None if there is none.

    >>> factor("GPa", "N/mm²")
    1000.0
    """
    if _key(source) == _key(target):
        return 1.0
    old, new = _pascals(source), _pascals(target)
    return None if old is None or new is None else old / new
