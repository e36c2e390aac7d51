"""The Apprise URLs that alerts are sent to, and the recipients that each URL names.

A URL may contain a password or a token, so it is never printed.
"""

import copy
import hashlib
import logging
import os
import re
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any

from drm.alerts.mail import Mailer
from drm.alerts.recipients import Recipient
from drm.alerts.routes import RouteFilter
from drm.domain import redaction
from drm.domain.text import printable
from drm.settings import Settings
from drm.settings.alerts import Route, split_urls

_SLACK_CHARACTERS = 3000  # Apprise allows 35,000, but Slack cuts a long attachment short

# The start of a URL for mail or a plain webhook, up to its path. A login ends at the last "@".
_AUTHORITY = re.compile(
    r"(?P<scheme>(?:mailto|json|xml|form)s?://)(?:(?P<login>[^/?#]*)@)?(?P<host>[^/?#]*)", re.I
)
_HOST_AND_PORT = re.compile(r"(?:\[.*\]|[^:]*)(?::\d+)?")
_CHANNEL_OR_PHONE = re.compile(r"#[\w.-]+|\+\d{7,15}")


@dataclass(frozen=True)
class Destination:
    """One URL that alerts are sent to, from the setting `urls` or from a route.

    `url` is empty if the route takes its URLs from an environment variable that is not set.
    """

    url: str = field(repr=False)
    timeout: float
    mailer: Mailer = field(default_factory=Mailer, repr=False)
    route: RouteFilter | None = None
    number: int = 1  # among the URLs of its list

    @cached_property
    def name(self) -> str:
        """An identifier made of the URL's scheme and a hash, such as "mailtos-3fa2c19b07".

        Deliveries are stored under this name. The hash includes the route's name, so a URL that is
        used in two routes has two names.
        """
        scheme = re.match(r"[a-zA-Z][\w+]{0,20}(?=://)", self.url)
        identity = f"{self.route.name} {self.url}" if self.route else self.url
        return f"{scheme[0] if scheme else 'url'}-{_fingerprint(identity)}"

    @property
    def route_name(self) -> str | None:
        return self.route.name if self.route else None

    def __str__(self) -> str:
        """Describe the destination for messages, so that a user can find it in the settings."""
        if self.route is None:
            return f"destination {self.number} ({self.name})"
        which_url = f", URL {self.number}" if self.number > 1 else ""
        return printable(f'route "{self.route.name}"{which_url}')

    def recipients(self) -> list[Recipient]:
        """Return a `Recipient` for each mailbox, channel or webhook that the URL names.

        Each is sent to separately, so that a retry for one does not send duplicates to the others.
        """
        problem = self._problem()
        services = [] if problem else self._services()
        targets = [target for service in services for target in _split(service)]
        targets = targets or [(None, "")]
        recipients = []
        for number, (service, target) in enumerate(targets, 1):
            is_mail = _is_mail(service)
            label = target if is_mail else f"recipient {number}"
            unreadable = f"Apprise does not understand the {'address' if target else 'URL'}"
            # A mailbox keeps its key when the URL's password or its other addresses change.
            server = f"{service.smtp_host}:{service.port}" if is_mail else self.url
            recipients.append(
                Recipient(
                    key=_fingerprint(f"{server} {target}{self.route.key if self.route else ''}"),
                    address="nobody" if service is None else _address(service),
                    label=label if len(targets) > 1 else "",
                    timeout=self.timeout,
                    mailer=self.mailer,
                    service=service,
                    problem=(problem or unreadable) if service is None else None,
                )
            )
        return recipients

    def _problem(self) -> str | None:
        """Why the URL must not be given to Apprise, if there is a reason."""
        if self.route and not self.url:
            return f"the environment variable {self.route.entry.urls_env} is not set, or empty"
        start = _AUTHORITY.match(self.url)
        if start and not _HOST_AND_PORT.fullmatch(start["host"]):
            # Apprise would take the rest of the password for an address.
            return "the URL is cut short. In a password, write / as %2F, ? as %3F and # as %23"
        return None

    def _services(self) -> list[Any]:
        """Apprise's plugins for the URL: usually one, and none if it is not understood."""
        import apprise

        # Apprise's log and errors quote URLs and replies, which hold tokens.
        logging.getLogger("apprise").propagate = False
        asset = apprise.AppriseAsset(
            app_id="drm-monitor",
            app_desc="drm-monitor",
            app_url="",
            image_url_mask="",
            image_url_logo="",
            async_mode=False,
            service_timeout=0,  # Apprise's own limit uses threads that keep the process alive
        )
        loaded = apprise.Apprise(asset=asset)
        services: list[Any] = list(loaded.find()) if loaded.add(_escape_login(self.url)) else []
        for service in services:
            service.socket_connect_timeout = service.socket_read_timeout = self.timeout + 1
            service.optional = False  # else a failure counts as a success
            service.overflow_mode = apprise.OverflowMode.SPLIT  # for one alert over the limit
            service.max_slack_body_len = _SLACK_CHARACTERS
        return services


def configured(settings: Settings) -> list[Destination]:
    """The destinations for one run: those of `urls`, and then those of each route."""
    alerts, mailer = settings.alerts, Mailer()
    lists: list[tuple[RouteFilter | None, list[str]]] = [
        (None, [url.get_secret_value() for url in alerts.urls]),
        *((RouteFilter(route, settings), _urls_of(route) or [""]) for route in alerts.routes),
    ]
    return [
        Destination(url, alerts.timeout_seconds, mailer, route, number)
        for route, urls in lists
        for number, url in enumerate(urls, 1)
    ]


def _urls_of(route: Route) -> list[str]:
    urls = [url.get_secret_value() for url in route.urls]
    if route.urls_env:
        urls = split_urls(os.environ.get(route.urls_env, ""))
    redaction.remember(*urls)
    return list(dict.fromkeys(urls))


def _escape_login(url: str) -> str:
    """Return the URL with "@" in its user name or password, and ":" in its password, escaped.

    Apprise would otherwise cut the user name or password short at those characters.
    """
    start = _AUTHORITY.match(url)
    if not (start and start["login"]):
        return url
    user, colon, password = start["login"].partition(":")
    login = f"{user}{colon}{password.replace(':', '%3A')}".replace("@", "%40")
    escaped = f"{start['scheme']}{login}{url[start.end('login') :]}"
    is_mail = start["scheme"].lower().startswith("mailto")
    if is_mail and "@" in user and not re.search(r"[?&]from=", url):
        # Apprise would make up a sender from the first half of the login and the host.
        escaped += f"{'&' if '?' in url else '?'}from={user}"
    return escaped


def _split(service: Any) -> list[tuple[Any, str]]:
    """Split an Apprise plugin with several targets, such as mail addresses, into one per target.

    Returns pairs of a plugin and its target as text. The plugin is None for an invalid address.
    """
    if _is_mail(service):
        names = {address: name for name, address in service.targets}
        return [
            (_copy(service, targets=[(names.get(to, False), to)], cc=set(), bcc=set()), to)
            for to in dict.fromkeys([*names, *sorted(service.cc), *sorted(service.bcc)])
        ] + [(None, wrong) for wrong in service.invalid_targets]
    # len(plugin) is the number of requests that it makes, with retries. The list of targets is
    # taken to be the attribute that has one entry for each request.
    requests = len(service) // (service.retry + 1)
    for attribute in ("targets", "channels", "topics"):
        targets = getattr(service, attribute, None)
        if isinstance(targets, list) and len(targets) == requests > 1:
            return [(_copy(service, **{attribute: [target]}), repr(target)) for target in targets]
    return [(service, service.url())]  # one setting may hold several URLs


def _address(service: Any) -> str:
    """Return a name for a recipient in the delivery log, such as its mail address or host.

    Only the parts of the URL that cannot be secret are used.
    """
    from apprise.utils.parse import is_email

    targets = []
    for attribute in ("targets", "channels", "cc", "bcc"):
        values = getattr(service, attribute, None)
        for target in values if isinstance(values, list | set) else ():
            # Mail has (name, address), and Mattermost ("#", channel).
            is_pair = isinstance(target, tuple) and len(target) == 2
            name, value = target if is_pair else ("", target)
            targets.append(f"#{value}" if name == "#" else str(value))
    if mailboxes := [target for target in targets if is_email(target)]:
        return ", ".join(mailboxes)
    # Many services put a token where a URL has its host.
    has_host = service.templates and all("{host}" in form for form in service.templates)
    where = service.host if has_host else str(service.service_name)
    return " ".join([where, *filter(_CHANNEL_OR_PHONE.fullmatch, targets)])


def _is_mail(service: Any) -> bool:
    from apprise.plugins.email import NotifyEmail

    return isinstance(service, NotifyEmail)


def _copy(service: Any, **attributes: Any) -> Any:
    copied = copy.copy(service)
    vars(copied).update(attributes)
    return copied


@lru_cache(maxsize=1024)
def _fingerprint(text: str) -> str:
    """Hash a text slowly, so that a password in it is hard to guess from the result."""
    return hashlib.pbkdf2_hmac("sha256", text.encode(), b"drm-monitor", 100_000).hex()[:10]
