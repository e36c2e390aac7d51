"""Sending one message to one Apprise URL, without ever showing the URL."""

import hashlib
import logging
import re
import threading
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from drm.settings import Settings


@dataclass(frozen=True)
class Destination:
    url: str = field(repr=False)
    timeout: float

    @cached_property
    def name(self) -> str:
        """The kind of service and a fingerprint that is slow to guess a password from."""
        scheme = re.match(r"[a-zA-Z][\w+]{0,20}(?=://)", self.url)
        fingerprint = hashlib.pbkdf2_hmac("sha256", self.url.encode(), b"drm-monitor", 100_000)
        return f"{scheme[0] if scheme else 'url'}-{fingerprint.hex()[:10]}"

    def send(self, title: str, body: str, *, bad_news: bool) -> str | None:
        """None when the message was taken, else the reason why not."""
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
        )
        sender = apprise.Apprise(asset=asset)
        if not sender.add(self.url):
            return "Apprise does not understand the URL"
        for service in sender.find():
            service.socket_connect_timeout = service.socket_read_timeout = self.timeout

        outcome: list[str | None] = []

        def notify() -> None:
            try:
                kind = "failure" if bad_news else "info"
                result = sender.notify(body, title, notify_type=kind, body_format="text")
                outcome.append(None if result else _cause(result))
            except Exception as error:
                outcome.append(f"sending raised {type(error).__name__}")

        # A receiver can outlast any socket's timeout by answering slowly.
        thread = threading.Thread(target=notify, daemon=True)
        thread.start()
        thread.join(self.timeout)
        return outcome[0] if outcome else f"no answer within {self.timeout:g} seconds"


def configured(settings: Settings) -> list[Destination]:
    timeout = settings.alerts.timeout_seconds
    return [Destination(url.get_secret_value(), timeout) for url in settings.alerts.urls]


def _cause(result: Any) -> str:
    status = re.search(r"error=(\d{3})\b", " ".join(entry.message for entry in result.logs()))
    if status:
        return f"the receiver answered with status {status[1]}"
    return "the receiver could not be reached, or turned the message down"
