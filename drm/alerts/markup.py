"""Keep names in a message from becoming mentions, links or formatting in a chat service."""

import re
from typing import Any

# Apprise takes these for plain text, but they read Markdown. Teams reads it in the title too.
_MARKDOWN = {"Discord", "Fluxer", "Guilded", "Mattermost", "NextcloudTalk", "Revolt", "Workflows"}
_OTHER_CHATS = {"Mastodon", "Matrix", "Misskey", "Ryver", "Slack", "Telegram", "Zulip"}

# A backslash does not stop a mention, a bare link or an emoji. A space of no width does.
_LIVE = re.compile(r"@(?=\S)|:(?=//|[a-z][\w+-]*:)|\bwww(?=\.)", re.IGNORECASE)
_MARKUP = re.compile(
    r"""[*`~|<>$] | \\(?![^\W_]) | &(?=\#?\w+;) | \#(?=[^\W\d])
    | (?<![^\W_])_ | _(?![^\W_])                  # but not within a word
    | \[(?=.*\][(:]) | \](?=[(:]) | (?<=\])\(     # a link, but not "[alert 3]"
    | ^[-+=\#] | ^\d+[.)](?=\s)                   # a heading or a list
    """,
    re.MULTILINE | re.VERBOSE,
)


def for_service(service: Any, title: str, body: str) -> tuple[str, str, str]:
    """Escape a message so that a chat or mail service shows it exactly as written.

    Returns the title, the body, and their format, "text" or "markdown". Escaping for HTML is left
    to Apprise, which does it well. Markdown is escaped here, because Apprise would escape every
    full stop and bracket.
    """
    name = type(service).__name__.removeprefix("Notify")
    markdown = service.resolve_format("text") == "markdown"
    if markdown or name in _MARKDOWN | _OTHER_CHATS:
        title, body = (_LIVE.sub("\\g<0>\u200b", text) for text in (title, body))
    if markdown or name in _MARKDOWN:
        body = _MARKUP.sub(_with_backslash, body)
        if name in _MARKDOWN or service.title_maxlen <= 0:  # the title then joins the body
            title = _MARKUP.sub(_with_backslash, title)
    elif name == "Zulip":  # its Markdown has no backslash
        body = _MARKUP.sub(_as_entity, body)
    return title, body, "markdown" if markdown else "text"


def _with_backslash(match: re.Match[str]) -> str:
    return f"{match[0][:-1]}\\{match[0][-1]}"


def _as_entity(match: re.Match[str]) -> str:
    return f"{match[0][:-1]}&#{ord(match[0][-1])};"
