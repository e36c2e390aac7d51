"""Where alerts go, and when samples are due."""

from datetime import date

from pydantic import (
    Field,
    SecretStr,
    field_validator,
)

from drm.settings.places import Closed
from drm.settings.section import Section


class Alerts(Section):
    """The section [alerts]: where alerts go, and when a missing sample raises one."""

    urls: tuple[SecretStr, ...] = ()
    timeout_seconds: float = Field(default=30.0, gt=0, le=3600)
    due: str | None = "06-30"  # None in the runs of earlier releases, where nothing was due
    overdue_after_days: int | None = Field(default=None, ge=0)  # None: learned; 0: never overdue
    closed: tuple[Closed, ...] = ()

    @field_validator("due")
    @classmethod
    def _month_and_day(cls, due: str) -> str:
        try:
            if due is not None:
                return date.fromisoformat(f"2001-{due}").strftime("%m-%d")
        except ValueError:
            raise ValueError('give a month and a day, such as "03-31"') from None
        return due

    def due_year(self, today: date) -> int | None:
        """The newest year whose samples are due. A year is due after `due` of the next year."""
        if self.due is None:
            return None
        return today.year - (1 if f"{today:%m-%d}" > self.due else 2)
