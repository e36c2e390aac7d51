"""What the columns of the page and the workbook mean, for a reader who knows no statistics."""

from typing import NamedTuple


class Term(NamedTuple):
    heading: str | None  # the column's heading on the page; None if only the workbook has it
    fields: str  # its headings in the workbook, which are the field names of the listings
    meaning: str


TERMS = (
    Term(
        None,
        "severity",
        "action: somebody should act. watch: worth knowing, with nothing to do now. info: for the "
        "record.",
    ),
    Term(None, "incident", "Findings with the same number are one matter, such as one mill's."),
    Term(None, "scope", "Whether the row is about one mill, a region, or all the boards."),
    Term(None, "n", "How many boards were tested."),
    Term(None, "statistic, quantile", "What is judged: the mean, or a percentile (5% is the 5th)."),
    Term(
        None,
        "status, verdict",
        "Only pass is a pass. A pass that does not count is named after the reason.",
    ),
    Term(
        "Under the minimum",
        "under",
        "How many of that year's own boards were under it. Of a minimum for the mean, many may be.",
    ),
    Term(
        "Years used",
        "window_from, window_n",
        "A small sample may be judged with its earlier years: from when, and all their boards.",
    ),
    Term("Estimate", "estimate", "The best guess for all the lumber that the boards came from."),
    Term(
        "At least, At most",
        "lower, upper",
        "How far the truth may lie from the estimate, each with the standard's confidence. A check "
        "passes if the first reaches the minimum, and fails if the second is under it. With no "
        "standard, the two enclose the truth with 95% confidence.",
    ),
    Term(None, "minimum, standard", "The minimum in the row's unit, and as it was written."),
    Term(
        "Counts for",
        "effective_size",
        "How many boards would tell as much if they were judged alone. The help of other years "
        "and mills raises it. Boards from few lots lower it.",
    ),
    Term(
        "Trade's lower limit",
        "tolerance_limit",
        "From the sample's own boards, with the trade's 75% confidence. It decides nothing.",
    ),
    Term(
        None,
        "fixed_on, passed_on",
        "The sheet Retests judges the boards since a fix by themselves. If they pass, the lumber "
        "is requalified. Without a fix, they are the boards since the failure was resolved.",
    ),
    Term(None, "specimens_needed", "About how many boards in all would settle an open check."),
    Term(
        "Change, Change a year",
        "p_value, p_adjusted",
        "A change is called a decline only if chance would seldom give it, allowing for how many "
        "were tested together (Holm's method). So one can be inconclusive though its 95% range "
        "leaves out zero.",
    ),
    Term(
        None,
        "least, middle, drop",
        "A batch's weakest and middle board, and its mark in a drop. A few boards under the "
        "minimum are normal: one for the 5th percentile allows 1 in 20.",
    ),
    Term(
        None,
        "score, cusum, limit, signal",
        "How a batch ranks among the earlier years, and the running sum of its shortfalls. When "
        "that sum passes the limit, the chart signals a recent drop.",
    ),
)
