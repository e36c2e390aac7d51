"""Sending one message to one mailbox, channel or webhook, through Apprise."""

import re
import threading
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from drm.alerts import markup
from drm.alerts.mail import LoginRefusedError, Mailer, MailError

_TITLE_MARKUP = 20  # characters that Apprise adds when it puts the title into the body


class Attachment(NamedTuple):
    """An HTML page to send with a message."""

    file_name: str
    content: bytes


@dataclass(frozen=True)
class SendFailure:
    """Why a message did not arrive."""

    reason: str
    status: int | None = None  # of HTTP
    any_size: bool = False  # a shorter message would fail too
    permanent: bool = False  # a later try would fail too, until someone changes the settings

    @property
    def too_long(self) -> bool:
        """Whether the HTTP status is one with which services refuse a message that is too long."""
        return self.status in (400, 413, 414, 422)

    @property
    def maybe_too_long(self) -> bool:
        """Whether a shorter message is worth trying.

        That is so if `too_long` is true. It is also so after status 500 or a failure without a
        status, unless the size is known not to be the cause.
        """
        return self.too_long or (self.status in (None, 500) and not self.any_size)


@dataclass(kw_only=True)
class Recipient:
    """One mailbox, channel or webhook, which accepts or refuses a message by itself.

    Attributes
    ----------
    key
        A hash that identifies the recipient in the stored deliveries.
    address
        The recipient's name in the delivery log: a mail address, a host or a service. It contains
        no secret.
    label
        The recipient's name in messages to the user. Empty if its destination has no other
        recipient.
    service, problem
        The Apprise plugin that sends to the recipient, and the reason, if there is one, why nothing
        can be sent.
    attachment
        A page to attach to the next message. It is cleared once a message has been accepted.
    refused_attachment
        Whether the recipient refused a message with the attachment, and then accepted the same
        message without it.
    """

    key: str
    address: str
    label: str
    timeout: float
    mailer: Mailer = field(repr=False)
    service: Any = field(repr=False)
    problem: str | None = None
    attachment: Attachment | None = field(default=None, repr=False)
    refused_attachment: bool = False

    @property
    def takes_attachments(self) -> bool:
        return bool(self.service is not None and self.service.attachment_support)

    def fits(self, title: str, body: str) -> bool:
        """Whether a message is within the service's limits, once it is in the service's markup."""
        from apprise.conversion import convert_between

        service = self.service
        if service is None:
            return True
        if 0 < service.body_max_line_count < body.count("\n") + 2:
            return False
        title, body, ours = markup.for_service(service, title, body)
        theirs = service.resolve_format(ours)
        text = service.dialect_convert(convert_between(ours, theirs, title + body), theirs)
        return len(text) + _TITLE_MARKUP <= service.body_maxlen

    def send(self, title: str, body: str, *, bad_news: bool) -> SendFailure | None:
        """Send a message. Returns None if it was accepted."""
        if self.problem:
            return SendFailure(self.problem, any_size=True, permanent=True)
        kind = "failure" if bad_news else "info"
        failure = self._send_in_time(title, body, kind, self.attachment)
        if self.attachment and failure and failure.maybe_too_long:  # the alert matters more
            failure = self._send_in_time(title, body, kind, None)
            self.refused_attachment = failure is None
        if failure is None:
            self.attachment = None
        return failure

    def _send_in_time(
        self, title: str, body: str, kind: str, attachment: Attachment | None
    ) -> SendFailure | None:
        """Send a message, giving up after `timeout` seconds. Returns the failure, or None.

        The sending runs in a thread, because a receiver that answers very slowly never triggers the
        socket's own timeout.
        """
        outcome: list[SendFailure | None] = []

        def notify() -> None:
            try:
                outcome.append(self._notify(title, body, kind, attachment))
            except Exception as error:
                outcome.append(SendFailure(f"sending raised {type(error).__name__}", any_size=True))

        thread = threading.Thread(target=notify, daemon=True)
        thread.start()
        thread.join(self.timeout)
        if not outcome:
            return SendFailure(f"no answer within {self.timeout:g} seconds", any_size=True)
        return outcome[0]

    def _notify(
        self, title: str, body: str, kind: str, attachment: Attachment | None
    ) -> SendFailure | None:
        import apprise
        from apprise.attachment.memory import AttachMemory
        from apprise.plugins.email import NotifyEmail

        service, mail_errors = self.service, list[MailError]()

        def send_mail(
            body: str, title: str = "", body_format: Any = None, attach: Any = None, **_: Any
        ) -> bool:
            try:
                self.mailer.send(service, title, body, body_format, attach)
            except MailError as error:
                mail_errors.append(error)
                return False
            return True

        if type(service) is NotifyEmail:
            vars(service)["send"] = send_mail
        page = attachment and AttachMemory(attachment.content, attachment.file_name, "text/html")
        title, body, body_format = markup.for_service(service, title, body)
        result = apprise.Apprise(service).notify(
            body, title, notify_type=kind, body_format=body_format, attach=page
        )
        if result:
            return None
        return _mail_failure(mail_errors[-1]) if mail_errors else _http_failure(result)


def _mail_failure(error: MailError) -> SendFailure:
    permanent = isinstance(error, LoginRefusedError)
    return SendFailure(str(error), any_size=not error.may_be_too_large, permanent=permanent)


def _http_failure(result: Any) -> SendFailure:
    status = re.search(r"error=(\d{3})\b", " ".join(entry.message for entry in result.logs()))
    if status:
        return SendFailure(f"the receiver answered with status {status[1]}", int(status[1]))
    return SendFailure("the receiver could not be reached, or turned the message down")
