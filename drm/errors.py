"""Errors that are the user's to mend. Each is shown as its message, without a traceback."""

from drm.domain.redaction import scrub


class DrmError(Exception):
    """Something could not be done. The message says where, what, and what to do."""


class UsageError(DrmError):
    """The arguments or the settings are wrong."""


class StoreError(DrmError):
    """The database cannot be reached, read or written."""


def explain(error: BaseException) -> str:
    """Return a message for any exception, free of secrets so that it can be shown and stored."""
    if isinstance(error, DrmError):
        return str(error)
    if isinstance(error, OSError) and error.strerror:
        return scrub(f"{error.filename}: {error.strerror}." if error.filename else error.strerror)
    detail = " ".join(str(error).split())[:500]
    return scrub(f"{type(error).__name__}: {detail}" if detail else type(error).__name__)
