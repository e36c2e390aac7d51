"""Give each product, region and mill one spelling, and warn of names that nearly match."""

import re
import unicodedata
from collections.abc import Collection, Iterator
from functools import lru_cache

from drm.domain.keys import grouped
from drm.domain.names import loose_key
from drm.domain.text import listed
from drm.settings import Aliases

from ..problems import Remarks
from ..reading import Known
from ..wording import WHOLE_FILE, one_line, quoted
from .numbers import MISSING

NAME_FIELDS = ("product", "region", "mill")

_DITTO = re.compile(
    r"""[-–—]* ?(?:["“”„″〃»«]{1,2}|''|’’|,,|//) ?[-–—]*|[↓^]"""
    r"|(?:ditto|dito|dto|idem|same|(?:same )?as above)\.?|do\.|id\.|s\. ?o\."
    r"|desgl\.|dgl\.?|desgl(?:eichen)?|ebenso|ebd\.|wie (?:oben|vor)|ibid(?:em|\.)?|d[°º]"
    r"|(?:l[ea] )?même|comme ci-dessus",
    re.IGNORECASE,
)
_UNKNOWN = MISSING | {"?", "??", "???", "unknown", "unbekannt", "inconnu", "k.a.", "n.d.", "tbd"}
_TRIVIAL = {"mill", "sawmill", "ltd", "inc", "co", "llc", "gmbh", "oy", "the"}


def tidy(text: str) -> str:
    """Remove invisible characters, repeated spaces, and Excel's ="007" wrapper from a name."""
    if text.isascii() and text.isprintable() and "  " not in text and not text.startswith("="):
        return text.strip()
    text = re.sub(r'^="(.*)"$', r"\1", unicodedata.normalize("NFC", text))
    return " ".join(re.sub("[\xad\u200b\u200e\u200f\u2060\ufeff]", "", one_line(text)).split())


def is_ditto(text: str) -> bool:
    """Whether a cell says "as in the row above"."""
    return text == "do" or bool(_DITTO.fullmatch(text))


def is_dash(text: str) -> bool:
    """Whether a cell is a dash, which may mean "as above" or "unknown"."""
    return bool(re.fullmatch("[-–—]{1,3}", text))


def is_gap(text: str) -> bool:
    return not text or is_dash(text)


def means_unknown(text: str) -> bool:
    """Whether a cell is a placeholder for an unknown name, such as "n/a" or "?".

    "NA" in capitals is not a placeholder, because it may stand for North America.
    """
    return text != "NA" and text != "" and text.casefold() in _UNKNOWN


def loose_keys(names: list[str]) -> list[str]:
    """Return a key for each name, so that names can be compared regardless of case and spaces.

    The keys are those that `loose_key` gives, but a list of plain ASCII names is converted faster.
    """
    joined = "\0".join(names)
    if names and joined.isascii() and not re.search(r"`|\.(?:\0|$)", joined):
        return joined.lower().replace(" ", "").split("\0")
    return [*map(loose_key, names)]


class Speller:
    """Chooses one spelling for each product, region and mill name in a file.

    An alias is first replaced by the name that it stands for. The stored spelling of the name is
    then used if there is one, and otherwise the first spelling seen in the file.
    """

    def __init__(self, aliases: Aliases, known: Known) -> None:
        self._known = known
        self._aliases = {
            field: {loose_key(alias): tidy(name) for alias, name in getattr(aliases, field).items()}
            for field in NAME_FIELDS
        }
        stored = (known.products, known.regions, sorted(mill for _, mill in known.mills))
        self._stored = {
            field: {loose_key(name): name for name in names if name is not None}
            for field, names in zip(NAME_FIELDS, stored, strict=True)
        }
        self._new: dict[str, dict[str, str]] = {field: {} for field in NAME_FIELDS}

    def is_name(self, field: str, text: str) -> bool:
        """Whether `text` is a stored name or an alias of this field: product, region or mill."""
        return any(
            loose_key(text) in names.get(field, ()) for names in (self._stored, self._aliases)
        )

    def has_stored(self, field: str) -> bool:
        return bool(self._stored.get(field))

    def is_alias(self, field: str, text: str) -> bool:
        return loose_key(text) in self._aliases.get(field, ())

    def spell(self, field: str, name: str) -> str:
        if field not in NAME_FIELDS:
            return name
        name = self._aliases[field].get(loose_key(name), name)
        key = loose_key(name)
        return self._stored[field].get(key) or self._new[field].setdefault(key, name)

    def new_names(self) -> list[str]:
        return [name for names in self._new.values() for name in names.values()]

    def warn(self, mills: Collection[tuple[str | None, str]], remarks: Remarks) -> None:
        """Warn of new names that resemble known names, and of known mills in a different region.

        A typing error in a name would otherwise split one place's history in two.
        """
        for field in NAME_FIELDS:
            for name, other in _close(self._new[field].values(), self._stored[field].values()):
                text = f"the new {field} {quoted(name)} is close to {quoted(other)}."
                if field == "product":  # grades differ by a letter, and each needs its own minimum
                    advice = (
                        "If it is a new product, `drm setup FILE` asks for its minimum. If it is a "
                        "typing error, correct it in the file."
                    )
                    remarks.warn("similar names", WHOLE_FILE, text, advice)
                else:
                    layout = {"match": "*", "aliases": {field: {name: other}}}
                    advice = f"If they are the same {field}"
                    remarks.warn("similar names", WHOLE_FILE, text, advice, layout=layout)
        stored = grouped(self._known.mills, lambda place: place[1])
        for region, mill in mills:
            regions = {stored_region for stored_region, _ in stored.get(mill, ())}
            if regions and region not in regions:
                remarks.warn(
                    "similar names",
                    WHOLE_FILE,
                    f"the mill {quoted(mill)} has {_region(region)} here, and is stored with "
                    f"{listed(sorted(map(_region, regions)))}. It counts as another mill.",
                )


def _region(region: str | None) -> str:
    return "no region" if region is None else f"the region {quoted(region)}"


@lru_cache(maxsize=4096)
def _near_forms(name: str) -> tuple[str, ...]:
    """Return keys such that two names one typing error apart share at least one key.

    Numbers and single letters tell places apart, as in "Mill 11" and "Mill B", so names that differ
    in a number or a single letter of this kind are not treated as typing errors.
    """
    words = [heading_key(word) for word in re.findall(r"\d+|[^\W\d_]+", name)]
    marks = [w for w in words if re.fullmatch(r"\d+|\w\w?|[ivx]+", w) and w not in _TRIVIAL]
    rest = [word for word in words if word not in marks]
    letters = "".join(rest)
    forms = [letters, "".join(word for word in rest if word not in _TRIVIAL)]
    for index in range(len(letters) + 1 if len(letters) >= 4 else 0):
        head, tail = letters[:index], letters[index:]
        swapped = "".join(sorted(tail[:2]))
        forms += [f"{head}?{tail}", f"{head}?{tail[1:]}", f"{head}({swapped}){tail[2:]}"]
    ending = " ".join(mark.lstrip("0") for mark in marks)
    whole = "".join(f"{word.lstrip('0')}." if word.isdigit() else word for word in words)
    return whole, *(f"{form} {ending}" for form in forms if form or ending)


def _close(new: Collection[str], stored: Collection[str]) -> Iterator[tuple[str, str]]:
    """Yield (new name, similar name) for each new name that may be a misspelling of another.

    The similar name is one of `stored`, or one that comes earlier in `new`.
    """
    if not new:
        return
    seen = {form: name for name in stored for form in _near_forms(name)}
    for name in new:
        forms = _near_forms(name)
        if other := next((seen[form] for form in forms if form in seen), None):
            yield name, other
        for form in forms:
            seen.setdefault(form, name)


def words_in(text: str) -> list[str]:
    """Split a text into lower-case words, dropping digits and punctuation."""
    return re.findall(r"[^\W\d_]+", text.casefold())


@lru_cache(maxsize=4096)
def heading_key(heading: str) -> str:
    """Normalise a heading for comparison, by dropping case, accents, spaces and punctuation."""
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKD", heading).casefold())
