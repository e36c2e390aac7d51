"""Alerts packed into messages, and sent to real receivers that limit their size."""

import re

import apprise
import pytest

from drm.alerts import messages
from drm.alerts.destinations import Destination
from drm.domain.runs import Alert

CHAT_LIMIT = 4000  # of Mattermost


def alerts(n, words=20):
    return [
        Alert(id=i, kind="fail", message=f"Mill {i}: " + "it fails. " * (words // 2))
        for i in range(1, n + 1)
    ]


def send(url, to_send):
    """The reason why each alert did not arrive, by id. It is None for one that did."""
    [recipient] = Destination(url, timeout=60).recipients()
    outcomes = messages.send(recipient, to_send, "Spruce")
    return {alert.id: failure and failure.reason for sent, failure in outcomes for alert in sent}


def whole_in(receiver):
    """The ids of the alerts that came in one piece, in order. Markdown's escapes are dropped."""
    pattern = r"Mill (\d+): (?:it fails\. )+ \[alert \1]"
    return [int(i) for m in receiver.messages for i in re.findall(pattern, m.replace("\\", ""))]


@pytest.mark.parametrize("option", ["", "?overflow=truncate", "?overflow=split", "?format=html"])
def test_every_alert_goes_whole_under_the_limit_of_the_service(web, option):
    assert send(web.chat_url + option, alerts(150)) == dict.fromkeys(range(1, 151))
    web.messages = [
        message.replace("&nbsp;", " ") for message in web.messages if len(message) <= CHAT_LIMIT
    ]
    assert whole_in(web) == list(range(1, 151))
    assert web.posts == len(web.messages) < 15


@pytest.mark.parametrize("status", [400, 413, 500])
def test_messages_shrink_until_the_receiver_takes_them(web, status):
    web.status_for = lambda text, _: status if len(text) > 2000 else 200
    assert send(web.url, alerts(50)) == dict.fromkeys(range(1, 51))
    assert whole_in(web) == list(range(1, 51))
    assert web.posts < 10
    assert [int(title.split()[1]) for title in web.titles] == [m.count("[") for m in web.messages]


@pytest.mark.parametrize("known", [True, False])
def test_an_alert_that_is_over_the_limit_by_itself_goes_in_parts(web, known):
    web.status_for = lambda text, _: 413 if len(text) > CHAT_LIMIT else 200
    url = f"{web.chat_url}?overflow=truncate" if known else web.url
    assert send(url, alerts(2, words=2000)) == {1: None, 2: None}
    assert "".join(web.messages).count("fails") == 2000


def test_an_alert_that_is_refused_does_not_hold_up_the_rest(web):
    web.status_for = lambda text, _: 400 if "Mill 1:" in text else 200
    assert send(web.url, alerts(3)) == {
        1: "the receiver answered with status 400",
        2: None,
        3: None,
    }


@pytest.mark.parametrize(("status", "most_posts"), [(400, 10), (500, 7), (401, 1), (503, 1)])
def test_a_receiver_that_takes_nothing_is_soon_left_alone(web, status, most_posts):
    web.status_for = lambda *_: status
    reason = f"the receiver answered with status {status}"
    assert send(web.url, alerts(100)) == dict.fromkeys(range(1, 101), reason)
    assert web.posts <= most_posts


def test_an_optional_service_that_fails_has_not_delivered(web):
    web.status_for = lambda *_: 500
    assert send(f"{web.url}?optional=yes", alerts(1)) == {
        1: "the receiver answered with status 500"
    }


def test_the_time_limit_of_apprise_does_not_cut_ours_short(web, monkeypatch):
    monkeypatch.setattr(apprise.AppriseAsset, "_service_timeout", 0.05)  # in place of 60
    web.mood = "slow"
    assert send(web.url, alerts(1)) == {1: None}


def test_an_address_that_apprise_would_drop_is_a_failure(mail):
    url = mail.url.replace("?", "/quality-at-example.org?")
    failures = [r.send("Title", "Text", bad_news=False) for r in Destination(url, 60).recipients()]
    assert [f and f.reason for f in failures] == [None, "Apprise does not understand the address"]
