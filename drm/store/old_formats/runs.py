"""What the runs of earlier releases did differently. A run's `digest_version` tells its release.

Such a run is read as a subclass of `Run`, so other code asks what it did, not which release it is.
"""

from drm.domain.runs import Run


class _Format1Run(Run):
    matches_names_exactly = True


def with_old_behaviour(run: Run) -> Run:
    """Return a stored run as an instance of the class for its release."""
    return _Format1Run(**vars(run)) if run.digest_version == 1 else run


def digest_covers_order_of_settings(run: Run) -> bool:
    """Whether the run's digest covers the order of its settings, which began with format 0004."""
    return run.digest_version >= 4
