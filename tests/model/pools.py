"""Seeded pools for the model's tests."""

import dataclasses

import numpy as np
import pytest
from scipy.special import ndtr


def weibull(count, size, seed=0):
    """Samples like bending strengths, each with a shape and a scale of its own."""
    rng = np.random.default_rng(seed)
    return [rng.uniform(40, 50) * rng.weibull(rng.uniform(3.5, 5), size) for _ in range(count)]


def in_lots(count, lots, lot_size, correlation, seed=0):
    """Weibull(4, 45) samples whose normal scores are correlated within lots, and their labels."""
    rng = np.random.default_rng(seed)
    labels = np.repeat(np.arange(lots), lot_size)
    scores = np.sqrt(correlation) * rng.normal(size=(count, lots))[:, labels]
    scores += np.sqrt(1 - correlation) * rng.normal(size=scores.shape)
    return list(45 * (-np.log(ndtr(-scores))) ** 0.25), [labels] * count


def assert_same(first, other, rel=1e-7):
    """Two results, or two tables, agree but for rounding."""
    rows = [[dataclasses.asdict(r)] if dataclasses.is_dataclass(r) else r for r in (first, other)]
    for actual, expected in zip(*rows, strict=True):
        for name, value in expected.items():
            close = pytest.approx(value, rel=rel, nan_ok=True) if type(value) is float else value
            assert actual[name] == close, name


def keyed(samples):
    return dict(enumerate(samples))


def hard_cases(seed=0):
    """Pools that strain interpolation, as {name: (samples, basis)}."""
    rng = np.random.default_rng(seed)
    usual = ("x", "log")
    return {
        "small": (weibull(3, 40, seed), usual),
        "many samples": (weibull(60, 50, seed), usual),
        "large samples": (weibull(4, 5000, seed), usual),
        "unequal sizes": ([rng.gamma(9, 4, n) for n in (4000, 12, 300, 30)], usual),
        "skewed": ([rng.lognormal(m, s, 1500) for m, s in ((0, 0.8), (0.5, 1), (1, 0.7))], usual),
        "near zero": ([rng.gamma(shape, 10, 1500) for shape in (0.4, 0.7, 1.5)], usual),
        "tied": ([np.ceil(x) for x in weibull(40, 200, seed)], usual),
        "partly tied": ([x.round(i) for i, x in enumerate(weibull(4, 1500, seed))], usual),
        "barely overlapping": ([rng.normal(m, 2, 1500) for m in (20, 30, 40)], usual),
        "narrow in wide": ([rng.normal(50, s, 1500) for s in (10, 0.3, 3)], usual),
        "two humps": (
            [np.append(rng.normal(15, 0.5, k), rng.normal(50, 4, 1500)) for k in (100, 200, 400)],
            usual,
        ),
        "signed": ([rng.normal(m, s, 1500) for m, s in ((0, 1), (1, 2), (-1, 1.5))], ("x", "x2")),
        "lumber": (weibull(6, 500, seed), ("x", "log1p", "sqrt")),
        "five terms": (weibull(5, 800, seed), ("log", "sqrt", "x", "x1.5", "x2")),
        "a jump": (weibull(4, 800, seed), ("x", lambda x: 1.0 * ((x > 30) & (x < 31)))),
    }


def proof_load(samples, levels):
    """The arguments of `drm.fit` after loading each sample to its level, or to one per specimen."""
    pairs = list(zip(samples, levels, strict=True))
    return {
        "samples": keyed(np.minimum(x, level) for x, level in pairs),
        "censored": keyed(x > level for x, level in pairs),
    }
