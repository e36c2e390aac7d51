"""What the runs of earlier releases did differently. A run's `digest_version` tells its release."""

from drm.domain.runs import Run


def has_doubts(run: Run) -> bool:
    """Whether the run's release raised doubts about files, which began with format 0003."""
    return run.digest_version >= 3


def matched_names_exactly(run: Run) -> bool:
    """Whether the run's release told names apart by accents and punctuation, as the first did."""
    return run.digest_version == 1


def digest_covers_order_of_settings(run: Run) -> bool:
    """Whether the run's digest covers the order of its settings, which began with format 0004."""
    return run.digest_version >= 4
