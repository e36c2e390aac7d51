"""Where alerts go, and when samples are due."""

import re
from datetime import date
from typing import Annotated, Literal, Self

from pydantic import (
    Field,
    SecretStr,
    field_validator,
    model_validator,
)

from drm.settings.places import Closed
from drm.settings.section import Section

_BETWEEN_URLS = ",; \t\r\n"

_Name = Annotated[str, Field(min_length=1)]


class Route(Section):
    """An entry of [[alerts.routes]]: URLs that get the alerts of one place, product or severity."""

    name: _Name
    urls: tuple[SecretStr, ...] = ()
    urls_env: str | None = None  # the environment variable that holds the URLs
    mill: _Name | None = None
    region: _Name | None = None
    product: _Name | None = None
    severity: Literal["action", "watch", "info"] = "info"  # the lowest that is sent
    attach_report: bool = False

    @field_validator("urls_env")
    @classmethod
    def _is_a_variable(cls, name: str | None) -> str | None:
        """Check that `urls_env` looks like the name of an environment variable.

        Error messages quote it, so a secret URL that was pasted here by mistake must be refused.
        """
        if name is not None and not re.fullmatch(r"[A-Za-z_]\w*", name):
            raise ValueError('give the name of an environment variable, such as "ELK_RIVER_URLS"')
        return name

    @model_validator(mode="after")
    def _has_urls(self) -> Self:
        if self.urls and self.urls_env:
            raise ValueError("give urls or urls_env, but not both")
        if not (self.urls_env or (self.urls and all(self.urls))):
            raise ValueError('say where its alerts go, as in urls = ["mailtos://..."]')
        return self


class Alerts(Section):
    """The section [alerts]: where alerts go, and when a missing sample raises one."""

    urls: tuple[SecretStr, ...] = ()
    routes: tuple[Route, ...] = Field(default=(), exclude=True)  # no run records their secrets
    timeout_seconds: float = Field(default=30.0, gt=0, le=3600)
    due: str | None = "06-30"  # None in the runs of earlier releases, where nothing was due
    overdue_after_days: int | None = Field(default=None, ge=0)  # None: learned; 0: never overdue
    closed: tuple[Closed, ...] = ()

    @field_validator("routes")
    @classmethod
    def _names_differ(cls, routes: tuple[Route, ...]) -> tuple[Route, ...]:
        names = [route.name for route in routes]
        if repeated := [name for name in names if names.count(name) > 1]:
            raise ValueError(f'two routes are called "{repeated[0]}": give each its own name')
        return routes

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
        """Return the newest year whose samples should have arrived by today.

        The setting `due` is a month and day. A year's samples are due once that day has passed in
        the following year. Returns None if `due` is not set.
        """
        if self.due is None:
            return None
        return today.year - (1 if f"{today:%m-%d}" > self.due else 2)


def split_urls(text: str) -> list[str]:
    """Split an environment variable into URLs as Apprise does. A URL may hold spaces and commas."""
    if not text.strip(_BETWEEN_URLS):
        return []
    from apprise.utils.parse import parse_urls

    urls: list[str] = []
    for line in text.splitlines():
        line = line.strip(_BETWEEN_URLS)
        if parsed := parse_urls(line):
            # Apprise drops what precedes the first URL. Kept, it is reported as a wrong URL.
            urls += [line.partition(parsed[0])[0].strip(_BETWEEN_URLS), *parsed]
    return list(filter(None, urls))
