"""Recognise the words that label a summary row, such as "Mean", in several languages."""

import re
import unicodedata
from enum import Flag, auto
from functools import lru_cache
from typing import NamedTuple


class Statistic(Flag):
    """The statistics that a summary row may hold, as flags that can be combined with `|`."""

    OTHER = 0  # one that is not computed here
    MEAN = auto()
    SUM = auto()
    COUNT = auto()
    MEDIAN = auto()
    MINIMUM = auto()
    MAXIMUM = auto()
    DEVIATION = auto()
    SCATTER = auto()  # the variance, the coefficient of variation, or the standard error


class SummaryWord(NamedTuple):
    """A word such as "Mean" that was found in a cell, and the statistics that it can mean."""

    statistics: Statistic
    sure: bool  # the whole cell, and too long to be a code: "Mean", but not "SD" or "Total Lumber"


_WORDS = {
    "means?|averages?|avg|moyennes?|mittel(?:werte?)?|durchschnitt(?:e|swerte?)?|promedios?"
    "|medel(?:varden?)?|keskiarvot?|gjennomsnitt|среднее|x ?bar": Statistic.MEAN,
    "(?:sub ?)?totals?|totaux|totalt|sum|summ[ae]n?|sommes?|gesamt|yhteensa|итого|summary": (
        Statistic.SUM | Statistic.MEAN | Statistic.COUNT
    ),
    "mediane?s?": Statistic.MEDIAN,
    "minim(?:um|a|alwerte?)": Statistic.MINIMUM,
    "maxim(?:um|a|alwerte?)": Statistic.MAXIMUM,
    "count|anzahl|sample ?size": Statistic.COUNT,
    "(?:number|no) ?of ?(?:specimens|samples|boards|pieces)": Statistic.COUNT,
    "(?:standard|std?) ?dev(?:iations?)?|standardabweichung(?:en)?"
    "|ecarts? types?": Statistic.DEVIATION,
    "variance|cov|c o v|coeff?(?:icient)? (?:of )?var(?:iation)?|(?:standard|std?) err(?:or)?": (
        Statistic.SCATTER
    ),
    r"(?:\d+ ?(?:th|e|eme|%)? ?)?(?:(?:per[cz]entil|centil|quantil|fra[ck]til)(?:e|wert)?|pctl)"
    r"(?: \d+(?: %)?)?|(?:\d+ ?(?:th)? ?)?% ile|\d+ ?th pct|\d+ % (?:pe|l?tl|cl|ci|el)"
    "|(?:char(?:acteristic)?|design) (?:value|strength)"
    "|charakteristischer wert|valeur caracteristique"
    "|skew(?:ness)?|kurtosis|tolerance limit"
    "|confidence (?:limit|interval)": Statistic.OTHER,
}
# These are also names, or parts of names, so they count only as a whole cell.
_SHORT = {"n": Statistic.COUNT, "min": Statistic.MINIMUM, "max": Statistic.MAXIMUM}
_SHORT |= dict.fromkeys(("sd", "s d", "std", "s"), Statistic.DEVIATION)
_SHORT |= dict.fromkeys(("cv", "se"), Statistic.SCATTER)
_SHORT |= dict.fromkeys(("range", "9th", "9 %", "p9", "p99"), Statistic.OTHER)
_SHORT |= dict.fromkeys(("all", "overall", "mills", "regions", "lots", "products"), Statistic.MEAN)
_FILLERS = re.compile(r"\b(?:grand|overall|all|of|the|sample|values?|arithmetic|mor|moe)\b|%")
_ANY_WORD = re.compile(rf"(?<![^ ])(?:{'|'.join(_WORDS)})(?![^ ])")


@lru_cache(maxsize=4096)
def summary_word(shape: str) -> SummaryWord | None:
    """Return the word such as "Mean" or "SD" that a cell contains, or None.

    `shape` may be the cell's text, or that text with every digit written as 9.
    """
    if len(shape) > 80:
        return None
    bare = unicodedata.normalize("NFKD", shape).casefold().replace("x\u0304", "xbar")
    bare = re.sub("[\u0300-\u036f]", "", bare)
    words = " ".join(re.findall(r"[^\W_]+|%", re.sub(r"\(.*?\)", "", bare) or bare))
    core = " ".join(_FILLERS.sub("", words).split())
    if (short := _SHORT.get(words, _SHORT.get(core))) is not None:
        return SummaryWord(short, sure=False)
    if not (match := _ANY_WORD.search(words)):
        return None
    statistics = next(known for form, known in _WORDS.items() if re.fullmatch(form, match[0]))
    return SummaryWord(statistics, sure=not _FILLERS.sub("", words.replace(match[0], "")).strip())


def is_sure_word(shape: str) -> bool:
    """Whether a cell is nothing but a word such as "Mean", which cannot be a name or a code."""
    word = summary_word(shape)
    return word is not None and word.sure
