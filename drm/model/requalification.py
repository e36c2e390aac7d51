"""Requalification: a sequential test of the boards that were tested after a failure.

The sample grows, and is judged again whenever boards arrive. Every look is another opportunity for
a false pass, so later looks take less risk. docs/method.md explains the rule.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np
from scipy.special import bdtr

from drm.model.arguments import Level
from drm.model.arrays import Bools, Floats, Ints
from drm.model.fitted import Fit, fit
from drm.model.results import Check

_FEWEST_FOR_MEAN = 10  # boards, for a pass; fewer show too little of their own spread
_LEAST_RISK_SHARE = 0.1  # of the standard's risk, for a late look; as for an interim check
_GROWTH_BETWEEN_LOOKS = 1.1  # earlier looks are replayed at most this densely, to bound the work
_MORE_FOR_LOTS = 1.5  # about how many times more boards a pass takes if they come in lots
_RETEST = 0  # the key of the retested boards in a fit


class RetestBoards(NamedTuple):
    """The boards of one sample. An array that the sample does not have is None."""

    values: Floats
    survived: Bools | None = None
    lots: Ints | None = None  # negative for a board with no lot
    mills: Ints | None = None  # negative for a board with no mill

    def take(self, chosen: Ints | slice) -> "RetestBoards":
        """Return the boards that an index selects."""
        columns: list[Any] = [None if column is None else column[chosen] for column in self]
        return RetestBoards(*columns)

    def count_under(self, minimum: float) -> int:
        """Count the boards that broke under the minimum."""
        broke = True if self.survived is None else ~self.survived
        return int(np.count_nonzero((self.values < minimum) & broke))


@dataclass(frozen=True)
class Retest:
    """The outcome of a sequential test.

    Attributes
    ----------
    check
        The check of all the boards, or None if there are none. After a pass, its verdict, limits
        and confidence are those of the look that passed.
    passed_at
        The number of boards at the first look that passed.
    needed
        About how many boards in all a pass would take. None after a pass or a fail, and if more
        boards like these would not pass.
    """

    check: Check | None
    passed_at: int | None = None
    needed: int | None = None


@dataclass(frozen=True, kw_only=True)
class SequentialTest:
    """Judges retested boards against a standard, again and again as more boards arrive.

    `companions` are the other samples that the model is fitted to, together with the retested
    boards.
    """

    level: Level
    minimum: float
    confidence: float = 0.95
    method: str = "guarded"
    companions: Sequence[RetestBoards] = ()
    fit_options: dict[str, Any]  # further arguments of `drm.fit`, such as the basis

    def run(self, boards: RetestBoards, look_sizes: Sequence[int]) -> Retest:
        """Judge the retested boards, and return the outcome.

        The boards must be in the order of their tests. `look_sizes` has the number of boards at
        each look so far, and its last entry is the total. A pass at an earlier look is kept, unless
        the estimate is now under the minimum.
        """
        n = len(boards.values)
        if n == 0:
            return Retest(None, needed=self._least_needed(boards))
        whole_fit = self._fit(boards)
        latest = self._check(whole_fit, self.confidence)
        if latest.verdict == "fail":
            return Retest(latest)
        looks = [size for size in look_sizes if size >= self.fewest_boards]
        if not looks:
            too_few = replace(latest, verdict="inconclusive")
            return Retest(too_few, needed=self._least_needed(boards))
        if latest.estimate < self.minimum:
            return Retest(latest)

        for size in _thinned(looks):
            so_far = boards.take(slice(size))
            if size < n and self._has_too_many_under(so_far):
                continue
            look_fit = whole_fit if size == n else self._fit(so_far)
            look = self._check(look_fit, self._confidence_at(size, looks[0]))
            if look.verdict == "pass":
                return Retest(replace(look, estimate=latest.estimate), passed_at=size)

        # The look that will have enough boards is stricter than this one.
        needed = look.specimens_needed
        if math.isfinite(needed):
            needed = self._check(whole_fit, self._confidence_at(needed, looks[0])).specimens_needed
        return Retest(look, needed=int(needed) if math.isfinite(needed) else None)

    @property
    def fewest_boards(self) -> int:
        """The smallest sample that may pass: 59 boards for the 5th percentile at 95%."""
        if self.level == "mean":
            return _FEWEST_FOR_MEAN
        return math.ceil(math.log1p(-self.confidence) / math.log1p(-self.level))

    def _confidence_at(self, size: float, first_size: int) -> float:
        """Return the confidence required at a look with `size` boards.

        The risk, 1 − confidence, shrinks as the sample grows: a look with twice as many boards as
        the first is allowed half the risk. It never falls below a tenth of the standard's risk.
        """
        risk_share = max(first_size / size, _LEAST_RISK_SHARE)
        return round(1 - (1 - self.confidence) * risk_share, 12)

    def _has_too_many_under(self, boards: RetestBoards) -> bool:
        """Return whether so many boards broke under the minimum that the quantile cannot pass.

        The caller then need not fit the model. It is always False for a mean.
        """
        if self.level == "mean":
            return False
        return boards.count_under(self.minimum) > self.level * len(boards.values)

    def _least_needed(self, boards: RetestBoards) -> int:
        """Return the total boards that a pass would need if no more break under the minimum."""
        size = self.fewest_boards
        if self.level != "mean":
            under = boards.count_under(self.minimum)
            while bdtr(under, max(size, under), self.level) > 1 - self.confidence:
                size += 1
        samples = [boards] if len(boards.values) else self.companions
        has_lots = any(sample.lots is not None or sample.mills is not None for sample in samples)
        return math.ceil(size * _MORE_FOR_LOTS) if has_lots else size

    def _fit(self, boards: RetestBoards) -> Fit:
        samples = dict(enumerate([boards, *self.companions], _RETEST))
        return fit(
            {key: sample.values for key, sample in samples.items()},
            lots={key: _labels(s.lots) for key, s in samples.items() if s.lots is not None},
            censored={key: s.survived for key, s in samples.items() if s.survived is not None},
            mills={key: _labels(s.mills) for key, s in samples.items() if s.mills is not None},
            **self.fit_options,
        )

    def _check(self, fitted: Fit, confidence: float) -> Check:
        return fitted.check(_RETEST, self.level, self.minimum, confidence, self.method)


def _labels(codes: Ints) -> Floats:
    """Turn codes into labels for `drm.fit`, which takes NaN as unknown."""
    return np.where(codes < 0, np.nan, codes)


def _thinned(sizes: Sequence[int]) -> list[int]:
    """Return the sample sizes of the looks to replay, leaving out some to save work.

    A look is left out if the sample grew by under a tenth since the previous look that was kept.
    The last look is always kept.
    """
    kept: list[int] = []
    for size in sizes:
        if not kept or size >= _GROWTH_BETWEEN_LOOKS * kept[-1] or size == sizes[-1]:
            kept.append(size)
    return kept
