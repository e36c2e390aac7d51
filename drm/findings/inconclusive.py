"""Why a check is inconclusive, and the cheapest way to an answer."""

import json
import math
from enum import Enum

from drm.domain.records import CheckRecord
from drm.domain.text import count, numbers
from drm.findings import wording
from drm.findings.results import Results
from drm.settings import Standard
from drm.thresholds import SMALLEST_VALUE_MAX_RISK, WINDOW_MAX_QUANTILE, WINDOW_TAIL_COUNT

_SPARE = 1.5  # times `specimens_needed`, at which a limit would only just reach the minimum
# Nobody would test more than this many boards, or so many times the present sample.
_MOST_BOARDS, _MOST_TIMES = 600, 5
_CLEARLY_OVER = 1.25  # times the minimum
_SMALLEST_LOT = 5  # boards; smaller lots gain little more
_WORTH_PROOF_LOADING = 50  # further boards


class _Obstacle(Enum):
    """What keeps a check from a verdict, with the sentence that says so."""

    BREAKS = "A mean cannot be worked out, because some boards did not break."
    SPREAD = "The values are all alike, so they do not show how boards vary."
    LOAD = "A board that survived a proof load counts only as being as strong as that load."
    REST = "Until the rest of the year comes, only a very clear result counts."
    LIKE_TAIL = "Its weakest boards are unlike those of earlier years, which cannot help it."
    GOOD_PAST = "The earlier years were too weak for a pass together with them."
    BOARDS = "{boards} too few for any pass, however strong."
    LOTS = "Boards of one {cluster} tend to be alike, so boards from more {cluster}s are needed."
    CERTAINTY = "That looks good, but there are too few {units} to be sure."
    MARGIN = "It is too close to call."


def why(check: CheckRecord) -> str:
    """Return the sentence that says what an inconclusive check lacks."""
    boards = f"{count(check.n, 'board')} {'is' if check.n == 1 else 'are'}"
    units = f"{_cluster(check)}s" if check.lots else "boards"
    return _obstacle(check).value.format(boards=boards, cluster=_cluster(check), units=units)


def advice(check: CheckRecord, results: Results) -> str:
    """Return advice on the cheapest way to get a pass or a failure from an inconclusive check.

    That may be to judge it with a window of earlier years, or to test more lots or more boards.
    """
    obstacle, needed = _obstacle(check), _practical_size(check)
    if obstacle is _Obstacle.BREAKS:
        return "Test every board until it breaks, or set the standard on a low percentile."
    if obstacle is _Obstacle.SPREAD:
        return "Check that the file holds the measured values."
    all_under = check.estimate is None and results.sample_at[check.sample].max < check.minimum
    if obstacle is _Obstacle.LOAD or all_under:
        return "Raise the proof load above the minimum for every board: `drm plan` suggests one."
    if check.under != 0 and check.estimate is not None and check.estimate < check.minimum:
        more = f" About {needed:,} boards in all would show whether it fails." if needed else ""
        what = "the weakest boards weak" if check.quantile else "the values low"
        fix = f"If you find and fix a cause, record that with {wording.fix_command(check)}."
        if check.quantile and check.under in (1, 2):  # so few that a typing error may be the cause
            scale, unit = wording.written_unit(check, results.settings)
            lowest = numbers(results.sample_at[check.sample].min * scale, commas=True)[0]
            return f"Check that its lowest value, {lowest}{unit}, is typed correctly.{more} {fix}"
        return f"Look for what makes {what}.{more} {fix}"
    if obstacle is _Obstacle.REST:
        return "Go on testing: the rest of the year's boards should settle it."
    if standard := _with_wider_window(check, results):
        return (
            "Judge it with its earlier years, which takes no more boards. Add the last of these "
            f"lines to the standard in drm.toml, or all of them at its end:\n{standard}"
        )
    return _more_boards(check, obstacle, needed, results)


def _more_boards(
    check: CheckRecord, obstacle: _Obstacle, needed: int | None, results: Results
) -> str:
    """Return advice that says how many boards to test, and from how many lots."""
    if not needed and obstacle is _Obstacle.MARGIN:
        return "More boards are unlikely to settle it: the lumber is too near the minimum."
    if not needed:
        boards, cluster = _rounded_up(max(check.n, 3 * _fewest(check))), _cluster(check)
        lots = max(20, 2 * (check.lots or 0))
        spread = f", from {lots:,} or more {cluster}s" if check.lots else ""
        return f"Next time test more than {boards:,} boards{spread}."
    text = f"About {needed:,} boards in all should settle it"
    if check.lots:
        lots = math.ceil(needed / max(check.n / check.lots, _SMALLEST_LOT))
        text += f", from {lots:,} or more {_cluster(check)}s"
    if _could_be_proof_loaded(check, results) and needed >= check.n + _WORTH_PROOF_LOADING:
        return f"{text}. With a proof load most need not break: `drm plan` suggests one."
    return f"{text}."


def _obstacle(check: CheckRecord) -> _Obstacle:
    notes, no_limit = set(check.notes), check.lower is None
    few_lots = bool(notes & {"one_lot", "one_mill", "few_lots", "weak_lots"})
    applies = {
        _Obstacle.BREAKS: "no_mean" in notes,
        _Obstacle.SPREAD: "no_spread" in notes and check.n > 2,
        _Obstacle.LOAD: "low_bounds" in notes
        or (check.estimate is None and not no_limit and not check.under),
        _Obstacle.REST: "interim" in notes,
        _Obstacle.GOOD_PAST: "window_held" in notes,
        _Obstacle.LIKE_TAIL: "window_misfit" in notes,
        _Obstacle.BOARDS: no_limit and (check.n < _fewest(check) or not check.lots),
        _Obstacle.LOTS: no_limit or few_lots,
        _Obstacle.CERTAINTY: check.estimate is None
        or check.estimate > _CLEARLY_OVER * check.minimum > 0,
    }
    return next((obstacle for obstacle, is_true in applies.items() if is_true), _Obstacle.MARGIN)


def _fewest(check: CheckRecord) -> int:
    """Return the fewest independent boards that can pass without a window."""
    if check.quantile is None:
        return 3
    risk = max(2 * (1 - check.confidence), SMALLEST_VALUE_MAX_RISK)
    return math.ceil(math.log(min(risk, 0.5)) / math.log1p(-check.quantile))


def _cluster(check: CheckRecord) -> str:
    return "mill" if "sampled_mills" in check.notes else "lot"


def _practical_size(check: CheckRecord) -> int | None:
    """Return the total number of boards to recommend, or None if nobody would test so many."""
    needed, most = check.specimens_needed, max(_MOST_BOARDS, _MOST_TIMES * check.n)
    if not needed or needed > most:
        return None
    return _rounded_up(min(math.ceil(_SPARE * needed), most))


def _rounded_up(boards: int) -> int:
    step: int = 10 ** max(1, len(str(boards)) - 2)
    return math.ceil(boards / step) * step


def _could_be_proof_loaded(check: CheckRecord, results: Results) -> bool:
    low = check.quantile is not None and check.quantile <= WINDOW_MAX_QUANTILE
    return low and results.settings.is_strength(check.property) and "survivors" not in check.notes


def _with_wider_window(check: CheckRecord, results: Results) -> str | None:
    """Return the check's standard as TOML with a window over more years, if that would help."""
    standard = _standard_of(check, results)
    if not standard or not check.quantile or check.method not in ("guarded", "own"):
        return None
    enough = WINDOW_TAIL_COUNT / check.quantile
    if check.quantile > WINDOW_MAX_QUANTILE or (check.window_n or check.n) >= enough:
        return None
    if {"window_held", "window_misfit", "no_window_breaks", "one_lot"} & set(check.notes):
        return None
    years = 5 if 5 * check.n >= enough else 8
    start = max(check.year - years + 1, standard.from_year or 0)
    terms = check.series, check.level, check.minimum
    earlier = [past for past in results.checks if (past.series, past.level, past.minimum) == terms]
    failed = [past.year for past in earlier if past.verdict == "fail" and past.year < check.year]
    start = max([start, *(year + 1 for year in failed)])
    if not any(start <= past.year < (check.window_from or check.year) for past in earlier):
        return None
    return _as_toml(standard, years)


def _standard_of(check: CheckRecord, results: Results) -> Standard | None:
    for standard in results.settings.standards_for(check.product, check.property):
        converted = standard.in_unit(check.unit)
        is_same = converted and (converted.level, converted.minimum) == (check.level, check.minimum)
        applies = standard.covers(check.year) and standard.applies_to(check.scope)
        if applies and is_same and standard.planned in (check.planned, "auto"):
            return standard
    return None


def _as_toml(standard: Standard, window: int) -> str:
    keys = standard.model_dump(exclude_defaults=True, exclude={"window"}) | {"window": window}
    if unit := keys.pop("unit", None):
        keys["minimum"] = f"{standard.minimum:.12g} {unit}"
    lines = (f"{key} = {json.dumps(value, ensure_ascii=False)}" for key, value in keys.items())
    return "\n".join(("[[standards]]", *lines))
