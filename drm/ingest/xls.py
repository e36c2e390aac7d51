"""The survey of an xls workbook: records [MS-XLS] in a compound file [MS-CFB]."""

from collections.abc import Iterator, Sequence
from struct import iter_unpack, unpack_from

from .survey import UNCALCULATED, Survey, padded_digits

_BOF, _EOF, _SHEET, _FORMAT, _STYLE, _ROW = 0x809, 0x0A, 0x85, 0x41E, 0xE0, 0x208
_FORMULA, _ERROR, _MANY_NUMBERS, _DIMENSIONS = 0x06, 0x205, 0xBD, 0x200
_NUMBER, _SHORT_NUMBER, _PASSWORD = 0x203, 0x27E, 0x2F
_CELLS = {_FORMULA, _ERROR, _NUMBER, _SHORT_NUMBER, 0xFD, 0x204, 0xD6}
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
_END_OF_CHAIN = 0xFFFFFFFA


def survey_xls(content: bytes) -> list[Survey]:
    """A survey for each sheet, in order."""
    stream = _workbook_stream(content)
    starts, formats, styles = [], {}, []
    for record, body in _records(stream, 0):
        if record == _PASSWORD:
            raise PermissionError
        if record == _SHEET:
            starts.append(unpack_from("<I", body)[0])
        elif record == _FORMAT:
            text = body[5:].replace(b"\0", b"").decode("latin-1")
            formats[unpack_from("<H", body)[0]] = padded_digits(text)
        elif record == _STYLE:
            styles.append(unpack_from("<H", body, 2)[0])
    padding = {style: formats.get(number, 0) for style, number in enumerate(styles)}
    return [_survey_sheet(stream, start, padding) for start in starts]


def _survey_sheet(stream: bytes, start: int, padding: dict[int, int]) -> Survey:
    survey = Survey()
    for record, body in _records(stream, start):
        if record == _ROW and body[12] & 0x20:
            survey.hidden_rows.append(unpack_from("<H", body)[0])
        elif record == _DIMENSIONS and len(body) == 14:
            top, bottom, left, right = unpack_from("<IIHH", body)
            if not (top <= bottom <= 65536 and left <= right <= 256):
                raise ValueError("impossible dimensions")
        elif record == _MANY_NUMBERS:
            row, first = unpack_from("<HH", body)
            for column, (style, packed) in enumerate(iter_unpack("<Hi", body[4:-2]), first):
                survey.fill(row, column)
                if digits := padding.get(style):
                    survey.pad((row, column), _short_number(packed), digits)
        elif record in _CELLS:
            _survey_cell(survey, record, body, padding)
    return survey


def _survey_cell(survey: Survey, record: int, body: bytes, padding: dict[int, int]) -> None:
    row, column, style = unpack_from("<HHH", body)
    cell, digits = (row, column), padding.get(style)
    survey.fill(row, column)
    if record == _ERROR and body[7]:
        survey.shown[cell] = _ERRORS.get(body[6], "#VALUE!")
    elif record == _FORMULA and body[12:14] == b"\xff\xff":
        if body[6] == 2:
            survey.shown[cell] = _ERRORS.get(body[8], "#VALUE!")
        elif body[6] == 3 and not any(body[16:20]) and not _may_give_no_text(body[22:]):
            survey.shown[cell] = UNCALCULATED
    elif digits and record == _NUMBER:
        survey.pad(cell, unpack_from("<d", body, 6)[0], digits)
    elif digits and record == _SHORT_NUMBER:
        survey.pad(cell, _short_number(unpack_from("<i", body, 6)[0]), digits)


def _may_give_no_text(formula: bytes) -> bool:
    """Whether it holds "", or is shared. Otherwise an empty result was never calculated."""
    return b"\x17\x00" in formula or formula.startswith(b"\x01")


def _short_number(packed: int) -> float:
    high = (packed & ~3).to_bytes(4, "little", signed=True)
    number = packed >> 2 if packed & 2 else unpack_from("<d", bytes(4) + high)[0]
    return number / (100 if packed & 1 else 1)


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """The records from `at` to the end of that part, without the charts embedded in it."""
    depth = 0
    while True:
        record, size = unpack_from("<HH", stream, at)
        depth += (record == _BOF) - (record == _EOF)
        if depth <= 0:
            return
        if depth == 1:
            yield record, stream[at + 4 : at + 4 + size]
        at += 4 + size


def _numbers(data: bytes) -> list[int]:
    return [number for (number,) in iter_unpack("<I", data)]


def _chain(data: bytes, size: int, table: Sequence[int], sector: int) -> bytes:
    blocks: list[bytes] = []
    while sector < _END_OF_CHAIN:
        if len(blocks) * size > len(data) or sector * size >= len(data):
            raise ValueError("the file is cut off")
        blocks.append(data[sector * size : (sector + 1) * size])
        sector = table[sector]
    return b"".join(blocks)


def _workbook_stream(content: bytes) -> bytes:
    size = {9: 512, 12: 4096}[unpack_from("<H", content, 30)[0]]
    counts = unpack_from("<9I", content, 40)
    _, _, directory, _, _, mini_table, _, extra, extra_count = counts
    data = content[size:]
    if max(counts[index] for index in (0, 1, 6, 8)) * size > len(data):
        raise ValueError("the file is cut off")
    sectors = _numbers(content[76:512])
    for _ in range(extra_count):
        *more, extra = _numbers(data[extra * size : (extra + 1) * size])
        sectors += more
    sectors = [sector for sector in sectors if sector < _END_OF_CHAIN]
    if extra < _END_OF_CHAIN or any(sector * size >= len(data) for sector in sectors):
        raise ValueError("the file is cut off")
    table = _numbers(b"".join(data[sector * size : (sector + 1) * size] for sector in sectors))
    entries = {
        name[: max(length - 2, 0)].decode("utf-16-le", "replace").lower(): (start, end)
        for name, length, start, end in iter_unpack(
            "<64sH50xII4x", _chain(data, size, table, directory)
        )
    }
    if "encryptedpackage" in entries:
        raise PermissionError
    start, end = entries.get("workbook") or entries["book"]
    if any(length > len(data) for name, (_, length) in entries.items() if name):
        raise ValueError("the file is cut off")
    root = _chain(data, size, table, next(iter(entries.values()))[0])
    small = _numbers(_chain(data, size, table, mini_table))
    return (_chain(data, size, table, start) if end >= 4096 else _chain(root, 64, small, start))[
        :end
    ]
