import pytest

from tests.receivers import MailReceiver, WebReceiver


@pytest.fixture(autouse=True)
def _no_pause_between_messages(monkeypatch):
    monkeypatch.setattr("apprise.url.URLBase.throttle", lambda *_, **__: None)


@pytest.fixture
def web():
    with WebReceiver() as receiver:
        yield receiver


@pytest.fixture
def mail():
    with MailReceiver() as receiver:
        yield receiver
