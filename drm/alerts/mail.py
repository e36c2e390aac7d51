"""Sending mail over SMTP. Apprise composes the message, and this module talks to the server.

Apprise's own sender does not say why a message failed, tries a wrong password once for each login
method, which can lock the account, and cannot send a password that is not ASCII.
"""

import base64
import re
import smtplib
import ssl
from dataclasses import dataclass, field
from typing import Any

_METHOD_NOT_SUPPORTED, _MORE_INPUT_NEEDED, _LOGGED_IN = 504, 334, 235

# Why a login is refused for good, by the start of the reply's code (RFC 4954) and extended code.
_NO_PASSWORDS = (
    "Microsoft 365 does not take a password for this mailbox. Use an o365:// URL instead, "
    "or ask its administrator to allow SMTP AUTH"
)
_NEEDS_ENCRYPTION = "the mail server takes a login only when encrypted: start with mailtos://"
_LOGIN_REFUSALS = {
    "550 5.7.30": _NO_PASSWORDS,
    "535 5.7.139": f"the password in the URL is wrong, or {_NO_PASSWORDS}",
    "535": "the mail server refused the password in the URL",
    "534": "the mail server wants an app password, or another way to log in",
    "530": _NEEDS_ENCRYPTION,
    "538": _NEEDS_ENCRYPTION,
}


class MailError(Exception):
    """The error for a mail that could not be sent.

    Its message contains no secret, and does not quote the text of the server's reply.
    """

    def __init__(self, reason: str, *, may_be_too_large: bool = False) -> None:
        super().__init__(reason)
        self.may_be_too_large = may_be_too_large


class LoginRefusedError(MailError):
    """A login that will fail again until someone changes the URL or the account."""


@dataclass
class Mailer:
    """Sends the mail of one run. It remembers refused logins, and does not try them again."""

    _refusals: dict[tuple[object, ...], str] = field(default_factory=dict, repr=False)

    def send(self, service: Any, title: str, body: str, body_format: Any, attach: Any) -> None:
        """Send a message to the targets of Apprise's email plugin, or raise `MailError`."""
        from apprise.plugins.email.smtp import AppriseSMTPController

        login = (service.smtp_host, service.port, service.user, service.password)
        if login in self._refusals:
            raise LoginRefusedError(self._refusals[login])
        options = ("port", "secure_mode", "verify_certificate", "socket_connect_timeout")
        connection = AppriseSMTPController(
            service.smtp_host, **{option: getattr(service, option) for option in options}
        )
        service.throttle()
        try:
            with connection:
                smtp: Any = connection._socket
                if service.user and service.password:
                    _log_in(smtp, service.user, service.password)
                for message in _compose(service, title, body, body_format, attach):
                    smtp.sendmail(service.from_addr[1], message.to_addrs, message.body)
        except LoginRefusedError as refusal:
            self._refusals[login] = str(refusal)
            raise
        except OSError as error:  # smtplib's and ssl's errors are among these
            raise _explained(error) from None


def _compose(service: Any, title: str, body: str, body_format: Any, attach: Any) -> Any:
    as_set = ("from_addr", "cc", "bcc", "reply_to", "smtp_host", "names", "pgp", "pgp_mode")
    return service.prepare_emails(
        subject=title,
        body=body,
        notify_format=service.resolve_format(body_format),
        to=service.targets,
        attach=attach,
        headers={"X-Application": service.app_id, **service.headers},
        **{name: getattr(service, name) for name in (*as_set, "inline", "tzinfo")},
    )


def _log_in(smtp: smtplib.SMTP, user: str, password: str) -> None:
    """Log in by the first method that the server supports, with the credentials in UTF-8."""
    smtp.ehlo()
    offered = smtp.esmtp_features.get("auth", "").upper().split()
    answers = {"LOGIN": [user, password], "PLAIN": [f"\0{user}\0{password}"]}
    for method in (method for method in answers if method in offered):
        code, reply = smtp.docmd("AUTH", method)
        for answer in answers[method]:
            if code == _MORE_INPUT_NEEDED:
                code, reply = smtp.docmd(base64.b64encode(answer.encode()).decode())
        if code == _LOGGED_IN:
            return
        if code != _METHOD_NOT_SUPPORTED:
            raise _login_error(code, reply)
    if "CRAM-MD5" not in offered or not (user + password).isascii():
        advice = "" if offered else ". Start the URL with mailtos://, or leave out the password"
        raise LoginRefusedError(f"the mail server offers no login by password{advice}")
    smtp.user, smtp.password = user, password
    try:
        smtp.auth("CRAM-MD5", smtp.auth_cram_md5)
    except smtplib.SMTPAuthenticationError as error:
        raise _login_error(error.smtp_code, error.smtp_error) from None


def _login_error(code: int, reply: bytes | str) -> MailError:
    codes = _codes(code, reply)
    if _is_temporary(code):
        return MailError(f"the mail server cannot take a login just now (reply {codes})")
    reason = _LOGIN_REFUSALS.get(codes) or _LOGIN_REFUSALS.get(str(code))
    return LoginRefusedError(f"{reason or 'the mail server refused the login'} (reply {codes})")


def _explained(error: OSError) -> MailError:
    """Convert a connection or SMTP error, other than a refused login, into a `MailError`."""
    reply: bytes | str
    if isinstance(error, smtplib.SMTPRecipientsRefused):
        (code, reply), what = next(iter(error.recipients.values())), "the address"
    elif isinstance(error, smtplib.SMTPResponseException):
        code, reply, what = error.smtp_code, error.smtp_error, "the message"
    elif isinstance(error, ssl.SSLCertVerificationError):
        return MailError("the mail server's certificate is not trusted")
    elif isinstance(error, ssl.SSLError | smtplib.SMTPNotSupportedError):
        return MailError("the mail server does not encrypt as asked: check its port and `mode`")
    else:
        hung_up = isinstance(error, smtplib.SMTPServerDisconnected)
        return MailError("the mail server could not be reached", may_be_too_large=hung_up)
    codes = _codes(code, reply)
    if _is_temporary(code):
        return MailError(f"the mail server cannot take {what} just now (reply {codes})")
    return MailError(
        f"the mail server refused {what} (reply {codes})", may_be_too_large=what == "the message"
    )


def _is_temporary(code: int) -> bool:
    """Whether a reply means "try again later", as all from 400 to 499 do."""
    return code // 100 == 4


def _codes(code: int, reply: bytes | str) -> str:
    """Return the status codes of an SMTP reply, such as "535 5.7.8".

    The reply's text is dropped, because it may quote the user name or password.
    """
    text = reply.decode("latin-1") if isinstance(reply, bytes) else reply
    extended = re.match(r"[245]\.\d{1,3}\.\d{1,3}\b", text)
    return f"{code} {extended[0]}" if extended else str(code)
