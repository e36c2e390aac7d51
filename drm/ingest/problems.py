"""Why a file is refused."""

from ..errors import DrmError


class Refused(DrmError):
    """A file that cannot be stored. Each problem says where, what, and what to do."""

    def __init__(self, problems: list[str]) -> None:
        super().__init__(problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(self.problems)
