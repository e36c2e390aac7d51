"""Logins and refusals at a real mail server, and what the record calls a recipient."""

import pytest

from drm.alerts.destinations import Destination
from tests.receivers import TOKEN, MailReceiver


def send(url):
    """The failure of each recipient, or None."""
    recipients = Destination(url, timeout=60).recipients()
    return [recipient.send("Title", "Text", bad_news=False) for recipient in recipients]


def logging_in(mail, login):
    return mail.url.replace("://", f"://{login}@")


@pytest.mark.parametrize("excluded", ["LOGIN", "PLAIN"])
@pytest.mark.parametrize(
    ("written", "user", "password"),
    [
        ("drm:a:b::c", "drm", "a:b::c"),
        ("drm:p@ss@", "drm", "p@ss@"),
        ("ann@mill.example:pw", "ann@mill.example", "pw"),
        ("ann%40mill.example:a%3Ab%2F%25", "ann@mill.example", "a:b/%"),
        ("jörg:Brûlé-密码", "jörg", "Brûlé-密码"),
    ],
)
def test_a_login_arrives_as_it_was_meant(excluded, written, user, password):
    with MailReceiver(auth_exclude_mechanism=[excluded]) as mail:
        mail.password = password
        assert send(logging_in(mail, written)) == [None]
    assert mail.logins == [(user, password)]


def test_a_login_that_is_an_address_is_the_sender(mail):
    url = logging_in(mail, f"ann@mill.example:{TOKEN}").replace("from=drm@example.org&", "")
    assert send(url) == [None]
    [message] = mail.mailboxes["quality@example.org"]
    assert message["From"].addresses[0].addr_spec == "ann@mill.example"


@pytest.mark.parametrize("mark", "/?#")
def test_a_password_that_cuts_the_url_short_is_explained_and_not_shown(mail, mark):
    [recipient] = Destination(logging_in(mail, f"drm:first{mark}second"), 60).recipients()
    failure = recipient.send("Title", "Text", bad_news=False)
    assert "write / as %2F" in failure.reason
    assert "second" not in f"{failure} {recipient}"


@pytest.mark.parametrize(
    ("reply", "says", "permanent"),
    [
        ("421 4.3.2 Closing", "cannot take a login just now (reply 421 4.3.2)", False),
        ("454 4.7.0 Try later", "cannot take a login just now (reply 454 4.7.0)", False),
        (f"535 5.7.8 {TOKEN} is wrong", "refused the password in the URL (reply 535 5.7.8)", True),
        ("534 5.7.9 Application-specific password", "wants an app password", True),
        ("538 5.7.11 Encrypt first", "start with mailtos://", True),
        ("550 5.7.30 Basic authentication is not supported", "Use an o365:// URL", True),
        ("554 No", "refused the login (reply 554)", True),
    ],
)
def test_only_a_lasting_refusal_stops_further_logins(mail, reply, says, permanent):
    mail.login_reply = reply
    failures = send(logging_in(mail, f"drm:{TOKEN}") + "&cc=second@example.org")
    assert [(says in failure.reason, failure.permanent) for failure in failures] == [
        (True, permanent)
    ] * 2
    assert len(mail.logins) == (1 if permanent else 2)
    assert TOKEN not in str(failures)


def test_a_server_without_encryption_is_not_sent_the_password(mail):
    [failure] = send(logging_in(mail, f"drm:{TOKEN}").replace("insecure", "starttls"))
    assert "does not encrypt" in failure.reason
    assert mail.logins == []


GUID = "aaaaaaaa-bbbb-cccc-dddd-eeeeeeeeeeee"


@pytest.mark.parametrize(
    ("url", "addresses"),
    [
        (
            f"mailtos://me:{TOKEN}@example.org?to=Ann <a@example.org>&bcc=b@example.org",
            ["a@example.org", "b@example.org"],
        ),
        (
            f"o365://drm@example.org/{GUID}/{GUID}/{TOKEN}/a@example.org/b@example.org",
            ["a@example.org", "b@example.org"],
        ),
        (f"jsons://me:{TOKEN}@hooks.example.org/{TOKEN}?key={TOKEN}", ["hooks.example.org"]),
        (f"workflows://teams.example.org/{TOKEN}/{TOKEN}", ["teams.example.org"]),
        (f"mmosts://chat.example.org/{TOKEN}?channels=quality", ["chat.example.org #quality"]),
        (f"slack://T1JJ3T3L2/A1BRTD4JD/{TOKEN}/#quality", ["Slack #quality"]),
        (f"discord://123456/{TOKEN * 3}", ["Discord"]),
        (f"ntfy://{TOKEN}", ["ntfy"]),
        (f"nonsense://{TOKEN}", ["nobody"]),
    ],
)
def test_a_recipient_is_named_without_its_secret(url, addresses):
    """Nothing is sent: the URLs are only parsed."""
    assert sorted(recipient.address for recipient in Destination(url, 60).recipients()) == addresses
