"""The named pools in which verdicts are counted, each as a function of the sample size."""

from collections.abc import Callable

from benchmarks.validation.pools import SimulatedPool
from benchmarks.validation.populations import (
    GAMMAS,
    GRADED,
    LOGNORMALS,
    NEW,
    NORMALS,
    STORED,
    UNLIKE,
    UNLIKE_SKEWED,
    WEAK,
    Lots,
)

Case = Callable[[int], SimulatedPool]

YEARS = (NEW, *STORED)
MILLS = (YEARS * 7)[:40]

ORDINARY: dict[str, Case] = {
    "paper: gamma": lambda n: SimulatedPool(GAMMAS, n),
    "paper: normal": lambda n: SimulatedPool(NORMALS, n),
    "paper: mixed, first set": lambda n: SimulatedPool(UNLIKE, n),
    "paper: mixed, second set": lambda n: SimulatedPool(UNLIKE_SKEWED, n),
    "Weibull years": lambda n: SimulatedPool(YEARS, n),
    "lognormal years": lambda n: SimulatedPool(LOGNORMALS, n),
    "lots of 10, correlation 0.3": lambda n: SimulatedPool(YEARS, n, lots=Lots(10, 0.3)),
}
FURTHER: dict[str, Case] = {
    "lots of 5, correlation 0.1": lambda n: SimulatedPool(YEARS, n, lots=Lots(5, 0.1)),
    "lots of 20, correlation 0.3": lambda n: SimulatedPool(YEARS, n, lots=Lots(20, 0.3)),
    "40 Weibull mills": lambda n: SimulatedPool(MILLS, n),
    "40 Weibull mills, lots of 10, correlation 0.3": lambda n: SimulatedPool(
        MILLS, n, lots=Lots(10, 0.3)
    ),
    "rounded to whole MPa": lambda n: SimulatedPool(YEARS, n, rounded=True),
    "one sample": lambda n: SimulatedPool((NEW,), n),
    "one sample, lots of 10, correlation 0.3": lambda n: SimulatedPool(
        (NEW,), n, lots=Lots(10, 0.3)
    ),
}
HIDDEN: dict[str, Case] = {
    "6% weak specimens": lambda n: SimulatedPool((WEAK,), n, STORED),
    "lower tail cut off": lambda n: SimulatedPool((GRADED,), n, STORED),
}
