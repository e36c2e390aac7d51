"""Errors that are the user's to mend. Each is shown as its message, without a traceback."""


class DrmError(Exception):
    """Something could not be done. The message says where, what, and what to do."""


class UsageError(DrmError):
    """The arguments or the settings are wrong."""


class StoreError(DrmError):
    """The database cannot be reached, read or written."""
