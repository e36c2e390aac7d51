"""From the bytes of a text file to UTF-8."""

import codecs
import re
from collections.abc import Collection

from drm.domain.names import loose_key

from ..problems import Remarks
from ..wording import Spot

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_WESTERN = "cp1252"
_LATIN = (_WESTERN, "cp1250", "cp1257", "cp1254")
_CODE_PAGES = (*_LATIN, "cp1251", "cp1253", "cp932", "gb18030")
# Not Western text: a run of accented letters, a sign before a letter, or an undefined byte.
_GARBLED = re.compile(r"[À-ÿ]{4}|[£¥³¹¼½¾¯ƒ†‡ˆ‰][^\W\d_]|\ufffd")


def to_utf8(
    content: bytes, setting: str | None, names: Collection[str], remarks: Remarks
) -> tuple[bytes, str | None]:
    """Convert a text file's bytes to UTF-8 without byte order marks.

    Returns the new bytes, and the original code page if that had to be guessed, or else None.
    `names` are texts that the file is expected to contain, such as stored mill names. A code page
    under which they appear is preferred.
    """
    encoding, guessed = _unicode_encoding(content), None
    if encoding is None:
        lines = b"\n".join(dict.fromkeys(content[: 2**20].splitlines()))
        encoding = _page_of_names(lines, setting, names) or setting
    if encoding is None:
        _refuse_damaged_utf8(content, remarks)
        encoding = guessed = _likely_page(lines)
    remarks.understand("encoding", encoding + (" (guessed)" if guessed else ""))
    if encoding != "utf-8":
        content = _recoded(content, encoding, remarks)
    if b"\0" in content:
        raise remarks.refusal("binary-file")
    return content.replace(codecs.BOM_UTF8, b"").removesuffix(b"\x1a"), guessed


def _unicode_encoding(content: bytes) -> str | None:
    """Return the Unicode encoding that the bytes are in, or None if they need a code page."""
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    even, odd = content[0:2000:2], content[1:2000:2]
    for zeros, letters, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if zeros.count(0) > len(zeros) / 2 and letters.count(0) < len(letters) / 10:
            return encoding
    return "utf-8" if content.isascii() or b"\0" in content or _decodes(content, "utf-8") else None


def _decodes(content: bytes, encoding: str) -> bool:
    try:
        content.decode(encoding)
    except UnicodeError:
        return False
    return True


def _recoded(content: bytes, encoding: str, remarks: Remarks) -> bytes:
    try:
        return content.decode(encoding).encode()
    except UnicodeError as error:
        before = content[: getattr(error, "start", 0)].decode(encoding, "ignore")
        spot = Spot(row=len(f"{before}.".splitlines()))
        raise remarks.refusal("wrong-encoding", spot, encoding=encoding) from None


def _refuse_damaged_utf8(content: bytes, remarks: Remarks) -> None:
    """Refuse text that is mostly UTF-8 with a few bad bytes, which any code page would garble."""
    text = content.decode("utf-8", "replace")
    bad = text.count("\ufffd")
    if len(text) - len(text.encode("ascii", "ignore")) - bad >= bad:
        _recoded(content, "utf-8", remarks)


def _page_of_names(lines: bytes, setting: str | None, names: Collection[str]) -> str | None:
    """Return the code page under which the text has most of the expected accented names."""
    keys = {loose_key(name) for name in names if not name.isascii()}
    keys = {key for key in keys if not key.isascii()}
    if not keys:
        return None

    def count_names(page: str) -> int:
        text = "".join(lines.decode(page, "replace").casefold().split())
        return 0 if "\ufffd" in text else sum(key in text for key in keys)

    best = max(filter(None, (setting, *_CODE_PAGES)), key=count_names)
    return best if count_names(best) else None


def _likely_page(lines: bytes) -> str:
    """Guess the text's code page: Western European, unless the text looks garbled in that one.

    Only garbled text is passed to automatic detection, because detection is unreliable when a file
    has just a few accented names.
    """
    if not _GARBLED.search(lines.decode(_WESTERN, "replace")):
        return _WESTERN
    import charset_normalizer

    words = dict.fromkeys(re.split(rb"[\d\s,;.\"]+", lines))
    text = b" ".join(word for word in words if not word.isascii())
    matches = charset_normalizer.from_bytes(text, cp_isolation=[*_CODE_PAGES[1:]])
    likely = {page for match in matches for page in match.could_be_from_charset}
    is_latin = bool(re.search(rb"[A-Za-z][\xa0-\xff]|[\xa0-\xff][a-z]", text))
    pages = [page for page in _CODE_PAGES if page in likely]
    return min(pages, key=lambda page: (page in _LATIN) != is_latin, default=_WESTERN)
