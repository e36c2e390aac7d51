"""Keeping passwords and tokens out of messages."""

import re
from urllib.parse import unquote

_URL = re.compile(r"\b([a-zA-Z][\w+.-]{0,30})://\S+")
_PASSWORD = re.compile(r"://[^:/@]*:(.+)@|(?:pass|password|token|key|secret)=([^&]+)", re.I)
_SHORTEST = 4  # hiding every "a" of a message would garble it, and give the password away

_passwords: set[str] = set()


def remember(*urls: str) -> None:
    """Remember the passwords in these URLs, so that `scrub` also hides them outside a URL."""
    for url in urls:
        for match in _PASSWORD.finditer(url):
            password = match[1] or match[2]
            spellings = (password, unquote(password), *password.split("@"))
            _passwords.update(part for part in spellings if len(part) >= _SHORTEST)


def scrub(text: str) -> str:
    """Replace every URL and every remembered password in a text with asterisks."""
    for password in sorted(_passwords, key=len, reverse=True):
        text = text.replace(password, "***")
    return _URL.sub(r"\1://***", text)
