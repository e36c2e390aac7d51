"""Simulated files in which nothing is wrong, to count the reader's false doubts.

`python -m tests.ingest.sound_files COUNT` prints how many of COUNT files got each doubt.
"""

import sys
from collections import Counter

import numpy as np

from drm.ingest import Known, Refused
from tests.ingest.forms import delimited, reading


def sound_file(seed):
    """Rounded strengths of one to eight mills, beside columns that laboratories commonly add."""
    rng = np.random.default_rng(seed)
    mills, item = rng.choice([1, 1, 8]), rng.choice([5, 10, 30, 60, 200])
    n = mills * item
    if rng.random() < 0.5:
        mor = 45 * rng.weibull(rng.uniform(2.5, 6), n)
    else:
        mor = 40 * rng.lognormal(0, rng.uniform(0.1, 0.35), n)
    if rng.random() < 0.2:
        mor = np.sort(mor.reshape(mills, item)).ravel()
    step = rng.choice([0.01, 0.1, 0.5, 1])
    score = (mor - mor.mean()) / mor.std()
    others = {
        "No.": np.arange(n) % item + 1,
        "Operator": rng.choice(["AB", "CD", "EF"], n),
        "Tested by": np.array(["Ann", "Bo", "Cy", "Di"])[np.arange(n) * 4 // n],
        "Shift": rng.choice(["A", "B"], n),
        "Rig": np.arange(n) // 10 % 3 + 1,
        "Remarks": rng.choice(["", "", "", "knot", "broke below the load point", "wane"], n),
        "Failure": np.where(score + rng.normal(size=n) < 0, "K", rng.choice(["T", "C", "S"], n)),
        "Result": np.where(mor < 20, "Fail", "Pass"),
        "Density": np.round(450 + 30 * score + rng.normal(0, 30, n), -1).astype(int),
        "KAR": np.round(30 - 8 * score + rng.normal(0, 8, n)).clip(0).astype(int),
        "Fmax (N)": np.round(mor * 170, -1).astype(int),
        "Depth": rng.choice([88, 89, 90], n),
    }
    columns = {"Year": [2024] * n, "Mill": np.repeat([*"ABCDEFGH"][:mills], item)}
    columns["MOR (MPa)"] = (np.round(mor / step).clip(1) * step).round(2)
    columns |= {name: cells for name, cells in others.items() if rng.random() < 0.4}
    return delimited([[*columns], *zip(*columns.values(), strict=True)])


def false_doubts(seeds):
    """The seed and the text of each doubt or refusal, by its name."""
    known = Known(units={"mor": "MPa"}, medians={(None, "mor"): 40.0})
    for seed in seeds:
        try:
            result = reading(sound_file(seed), known=known).warnings
        except Refused as refused:
            yield "refused", seed, refused.problems[0]
        else:
            yield from ((item.name, seed, item.text) for item in result if item.is_doubt)


if __name__ == "__main__":
    doubts = [*false_doubts(range(int(sys.argv[1])))]
    print(*doubts, Counter(name for name, _, _ in doubts), sep="\n")
