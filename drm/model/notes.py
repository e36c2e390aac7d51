"""The notes that a result can carry: their names, and the sentence that explains each."""

from drm.model.arrays import Bools

Notes = dict[str, Bools]  # for each name in MEANINGS, a mask of the results that it applies to

MEANINGS: dict[str, str] = {
    "alone_in_pool": "There is no similar sample to learn from, so this one is judged alone.",
    "few_values": "The sample has very few different values, so it is judged alone.",
    "no_overlap": "The sample hardly overlaps any other, so it is judged alone.",
    "wild_value": "The sample has a value far beyond all others, so it is judged alone.",
    "no_convergence": "The sample is too unlike the others, so it is judged alone.",
    "misfit_low_tail": "The sample has more weak specimens than the other samples suggest, "
    "so they are not used to sharpen its estimate.",
    "misfit_thin_tail": "The sample has fewer weak specimens than the other samples suggest, "
    "so its estimate and upper limit are its own.",
    "floor": "A limit was widened, because the other samples may help only so far.",
    "ties": "A limit was widened because the values are rounded.",
    "sampled_mills": "The mills are taken as a sample, so the result speaks for all mills.",
    "these_mills": "The result speaks for the mills that were tested, and for no others.",
    "lots": "The limits allow for specimens of a lot resembling each other.",
    "weak_lots": "The weak specimens come together in a few lots or mills, "
    "which a sample can miss, so the limits allow for that.",
    "few_lots": "The sample has too few lots or mills to show how they differ, "
    "so that is taken from the other samples.",
    "interim": "More specimens are planned, so until they come the limits are wider.",
    "window": "The sample is judged with earlier years, which show the shape of its tail.",
    "window_misfit": "The weakest specimens lie further under the rest than in the earlier years, "
    "so those years cannot raise the lower limit.",
    "window_held": "The earlier years were too weak for a pass together with them.",
    "no_window_large": "The sample is large enough to be judged by itself.",
    "no_window_first": "There is no earlier year to join.",
    "no_window_failure": "The window does not reach back past a failure.",
    "no_window_breaks": "Too few specimens broke, in this year or the earlier ones, "
    "to compare the years.",
    "no_window_values": "Years can be compared only if all their values are above zero.",
    "no_window_level": "Earlier years help only with a low percentile, up to the 20th.",
    "no_window_method": 'Only the methods "guarded" and "own" use earlier years.',
    "lots_ignored": "The paper's method treats specimens as independent, although they have lots.",
    "survivors": "Some specimens survived a proof load, so their values are only lower bounds.",
    "low_bounds": "Survivors of a low load were counted as breaks, which lowered the lower limit.",
    "above_proof_level": "Too few specimens broke: the quantile, or its upper limit, "
    "lies above the proof level.",
    "no_mean": "A mean cannot be estimated, because some specimens did not break.",
    "suspected_proof_load": "Many values equal the sample's greatest. If those specimens "
    "survived a proof load, declare them as survivors.",
    "years_left_out": "Years that give no usable estimate are left out of the trend.",
    "one_mill": "All specimens come from one mill, which says little about other mills.",
    "one_lot": "All specimens come from one lot, which says nothing about other lots.",
    "no_spread": "The values do not vary enough to show how uncertain the estimate is.",
    "too_few_specimens": "There are too few specimens for a limit at this level and confidence.",
    "too_few_years": "A trend needs at least two years with a usable estimate.",
    "separate_groups": "The samples form groups that hardly overlap, and each has its own fit.",
    "collinear_basis": "A basis term was dropped, because the other terms explain it.",
}

# The notes that explain a missing limit, the most telling first. Runs store their sentences, and
# `drm verify` compares them, so these must not be reworded.
REASONS = (
    "no_mean",
    "too_few_years",
    "one_mill",
    "one_lot",
    "too_few_specimens",
    "above_proof_level",
    "no_spread",
)


def by_target(notes: Notes, count: int) -> list[tuple[str, ...]]:
    """Turn a mask for each note into a tuple of note names for each result, in a fixed order."""
    names: list[tuple[str, ...]] = [()] * count
    for name in sorted(notes, key=list(MEANINGS).index):
        for target in notes[name].nonzero()[0].tolist():
            names[target] += (name,)
    return names


def reason(names: tuple[str, ...]) -> str:
    """Return the sentence that explains why a result with these notes has no limit."""
    return MEANINGS[next((name for name in REASONS if name in names), "too_few_specimens")]
