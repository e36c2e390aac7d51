"""A deployment's schedule: checking `--cron` and `--timezone`, and describing what is set."""

from datetime import datetime
from difflib import get_close_matches
from typing import NamedTuple
from zoneinfo import ZoneInfo, available_timezones

from drm.errors import UsageError

from . import prefect_internals


class Cron(NamedTuple):
    """A cron expression, and the time zone in which it is read."""

    expression: str = "0 6 * * *"
    timezone: str = "UTC"

    def next_time(self) -> datetime:
        """Return when it fires next, in its own time zone."""
        upcoming = prefect_internals.next_cron_time(self.expression, self.timezone)
        return upcoming.astimezone(ZoneInfo(self.timezone))


class ScheduleOptions(NamedTuple):
    """What `drm serve` was given as `--cron` and `--timezone`."""

    cron: str | None
    timezone: str | None

    def check(self) -> None:
        """Raise `UsageError` for an unknown time zone, or an expression that never fires."""
        if self.timezone is not None and self.timezone not in (zones := available_timezones()):
            close = get_close_matches(self.timezone, sorted(zones), cutoff=0.5)
            raise UsageError(
                f'--timezone: "{self.timezone}" is not known. Give a name such as '
                f"{close[0] if close else 'America/Vancouver'}."
            )
        try:
            if self.cron is not None:
                Cron(self.cron).next_time()
        except (ValueError, IndexError):
            raise UsageError(
                f'--cron: "{self.cron}" is not a schedule. Give minute, hour, day, month and '
                'weekday, such as "0 6 * * *".'
            ) from None

    def applied_to(self, present: list[Cron | None]) -> Cron | None:
        """Return the schedule that these options ask for, or None to leave the schedules unchanged.

        `present` lists the deployment's current schedules, with None for any that is not a cron
        expression. It is needed when only --timezone is given, which changes the zone of the
        current cron.
        """
        if self.cron is not None:
            return Cron(self.cron, self.timezone or "UTC")
        if self.timezone is None:
            return None
        match present:
            case [Cron() as cron]:
                return cron._replace(timezone=self.timezone)
        raise UsageError("--timezone needs --cron, because Prefect has no single cron to move.")


def describe(active: list[Cron | None]) -> str:
    """Say when the next run is, given the schedules that are switched on."""
    match active:
        case []:
            return (
                "The schedule is switched off in Prefect, so no run is due. "
                "Switch it on there, or start `drm serve` with --cron."
            )
        case [Cron() as cron]:
            upcoming = f"{cron.next_time():%Y-%m-%d %H:%M} {cron.timezone}"
            return f'Serving on the schedule "{cron.expression}", next at {upcoming}. Ctrl-C stops.'
    return "Serving on a schedule that was set in Prefect. Ctrl-C stops."
