"""Delivery to real receivers that fail, hang and recover."""

import json
import re
from datetime import UTC, datetime

import pytest

from drm.alerts import delivery
from drm.settings import config
from drm.store import alerts
from drm.store.database import Database
from tests.receivers import TOKEN, WebReceiver, free_port
from tests.workspace import STANDARD, boards, set_clock

pytestmark = pytest.mark.usefixtures("without_reports")


def send_to(workspace, *urls, timeout=30, before=""):
    alerts = f"[alerts]\nurls = {json.dumps(urls)}\ntimeout_seconds = {timeout}\n"
    workspace.configure(f'{before}scopes = ["mill"]\n{STANDARD}{alerts}')


def states(workspace):
    return [alert["state"] for alert in workspace.list("alerts")]


def test_one_message_for_each_destination_worst_first(either, web, mail):
    send_to(either, web.url, mail.url)
    either.drop("a.csv", boards(2024, "Alder", 19), boards(2024, "Birch", 13), boards(2024, "C"))
    either.run()
    either.run()
    for [message] in (web.messages, mail.messages):
        text = " ".join(message.split())
        assert 0 <= text.index("Birch, 2024, MOR: fails") < text.index("Alder, 2024, MOR: at risk")
    assert web.titles == ["drm-monitor: 1 fail, 1 at risk"]
    assert states(either) == ["delivered", "delivered"]


def test_no_news_no_message(workspace, web):
    send_to(workspace, web.url)
    workspace.drop("a.csv", boards(2024, "A"))
    workspace.run()
    assert web.messages == []


@pytest.mark.parametrize("mood", ["failing", "hanging"])
@pytest.mark.parametrize("troubled", ["web", "mail"])
def test_an_undelivered_message_goes_out_next_run(workspace, request, troubled, mood):
    receiver = request.getfixturevalue(troubled)
    receiver.mood = mood
    with WebReceiver() as healthy:
        send_to(workspace, receiver.url, healthy.url, timeout=2 if mood == "hanging" else 30)
        workspace.drop("a.csv", boards(2024, "A", 13))
        assert "Could not send 1 alert to destination 1" in workspace.run(status=1).err
        assert (states(workspace), len(healthy.messages)) == (["undelivered"], 1)

        receiver.mood = "well"
        send_to(workspace, receiver.url, healthy.url)
        workspace.run()
        workspace.run()
        assert (len(receiver.messages), len(healthy.messages)) == (1, 1)
        assert states(workspace) == ["delivered"]


def test_a_corrected_url_gets_what_the_wrong_one_missed(workspace, web):
    send_to(workspace, f"json://127.0.0.1:{free_port()}/wrong")
    workspace.drop("a.csv", boards(2024, "A", 13))
    workspace.run(status=1)
    send_to(workspace)
    assert "no destination is set" in workspace.run(status=1).err
    send_to(workspace, web.url)
    workspace.run()
    assert len(web.messages) == 1


def test_each_message_is_recorded_by_itself(either, web):
    send_to(either, web.url)
    either.drop("a.csv", *(boards(2024, mill, 13, n=60) for mill in "ABCD"))
    web.status_for = lambda text, _: (
        413 if text.count("[") > 1 else 503 if web.messages[1:] else 200
    )
    output = either.run(status=1)
    assert "Sent 2 alerts" in output.text
    assert "Could not send 2 alerts" in output.text
    assert states(either) == ["delivered"] * 2 + ["undelivered"] * 2

    web.status_for = lambda *_: 200
    either.run()
    assert re.findall(r"\[alert (\d)]", "".join(web.messages)) == list("1234")


@pytest.mark.parametrize("field", ["to", "cc", "bcc"])
def test_a_dead_address_costs_the_others_no_repeat(workspace, mail, field):
    url = mail.url.replace(
        "to=quality@example.org", "to=quality@example.org,{to}&cc={cc}&bcc={bcc}"
    )
    addresses = {name: f"{name}@example.org" for name in ("to", "cc", "bcc")}
    mail.dead = {addresses[field]}
    send_to(workspace, url.format(**addresses))
    workspace.drop("a.csv", boards(2024, "A", 13))
    for _ in range(2):
        said = workspace.run(status=1).text
        assert f"for {addresses[field]}, the mail server refused the address" in said
    living = {"quality@example.org", *addresses.values()} - mail.dead
    assert sorted(mail.recipients) == sorted(living)
    assert states(workspace) == ["undelivered"]

    send_to(workspace, url.format(**addresses | {field: "corrected@example.org"}))
    workspace.run()
    assert mail.recipients[3:] == ["corrected@example.org"]
    assert states(workspace) == ["delivered"]


def test_a_refused_password_is_tried_once_a_run(workspace, mail):
    url = mail.url.replace("://", f"://drm:{TOKEN}@")
    send_to(workspace, f"{url}&bcc=b@example.org,c@example.org&retry=2", f"{url}&cc=d@example.org")
    workspace.drop("a.csv", *(boards(2024, mill, 13, n=60) for mill in "ABCDE"))
    mail.password = "changed"
    for tries, command in enumerate([("run", "--direct"), ("alerts", "test")], 1):
        said = workspace.drm(*command, status=1).text
        assert "refused the password" in said
        assert TOKEN not in said
        assert mail.failed_logins == tries

    mail.password = TOKEN
    workspace.run()
    assert len(mail.recipients) == 4
    assert set(states(workspace)) == {"delivered"}


def test_a_dead_channel_costs_the_others_no_repeat(workspace, web):
    send_to(workspace, f"{web.chat_url}?channels=closed,quality")
    workspace.drop("a.csv", boards(2024, "A", 13))
    web.status_for = lambda _, channel: 404 if channel == "closed" else 200
    workspace.run(status=1)
    web.status_for = lambda *_: 200
    workspace.run()
    assert web.channels == ["quality", "closed"]


def test_the_process_ends_while_a_receiver_is_still_answering(workspace, web):
    web.mood = "dripping"  # until the test is over
    send_to(workspace, web.url, timeout=0.5)
    process = workspace.start("alerts", "test")
    assert "no answer within 0.5 seconds" in process.communicate()[1]
    assert (process.returncode, web.posts) == (1, 1)


def test_standing_alerts_are_owed_once_to_each_later_destination(either, web, mail):
    set_clock("2025-03-02")  # so that no mill is overdue
    send_to(either)
    either.drop("a.csv", *(boards(2023, mill, 13) for mill in ("Alder", "Birch", "Cedar")))
    either.run()
    [cedar] = either.list("alerts", "--mill", "Cedar")
    either.drm("alerts", "acknowledge", cedar["id"])

    for urls in ([web.url], [web.url, mail.url], [web.url, mail.url]):
        send_to(either, *urls)
        settings = config.load(either.config)
        with Database(settings) as database:
            with database.writing() as db:
                standing = [alert for alert in alerts.listed(db) if alert.mill != "Birch"]
                delivery.queue_standing(db, standing, settings)
            delivery.deliver(database, settings)
    for [message] in (web.messages, mail.messages):
        assert re.findall(r"(\w+), 2023, MOR: fails", message) == ["Alder"]


def test_alerts_are_listed_without_destinations(workspace):
    workspace.drop("a.csv", boards(2024, "A", 13))
    workspace.run()
    assert states(workspace) == ["no destination"]


def test_the_environment_overrides_the_urls(workspace, web, mail, monkeypatch):
    send_to(workspace, "nonsense://x")
    assert "does not understand" in workspace.drm("alerts", "test", status=1).err
    monkeypatch.setenv("DRM_ALERT_URLS", f"{web.url}, {mail.url}")
    workspace.drm("alerts", "test")
    assert len(web.messages) == len(mail.messages) == 1


def test_a_url_in_the_environment_may_hold_spaces(workspace, web, mail, monkeypatch):
    url = f"{mail.url.replace('&to=quality@example.org', '')}&to=Ann <a@example.org>, b@example.org"
    monkeypatch.setenv("DRM_ALERT_URLS", f"{url} {web.url},\n")
    workspace.drm("alerts", "test")
    assert (mail.recipients, len(web.messages)) == (["a@example.org", "b@example.org"], 1)


def test_a_mistyped_url_in_the_environment_is_not_dropped(workspace, web, monkeypatch):
    monkeypatch.setenv("DRM_ALERT_URLS", f"json:/127.0.0.1 {web.url}")
    assert "does not understand" in workspace.drm("alerts", "test", status=1).err
    assert len(web.messages) == 1


def test_acknowledging(either, web):
    web.mood = "failing"
    send_to(either, web.url)
    either.drop("a.csv", boards(2024, "A", 13))
    either.run(status=1)
    either.drm("alerts", "acknowledge", 2, status=2)
    either.drm("alerts", "acknowledge", 1, "--by", "quality", "--reason", "retest ordered")
    either.run()
    [alert] = either.list("alerts")
    assert (alert["state"], alert["acknowledged_by"]) == ("acknowledged", "quality")


def test_a_silence_holds_one_series_until_its_day(either, web):
    send_to(either, web.url)
    either.drop("a.csv", boards(2023, "Alder", 14), boards(2023, "Birch", 14))
    either.run()
    either.drm("alerts", "silence", "--mill", "Aspen", "--until", "2999-01-01", status=2)
    either.drm("alerts", "silence", "--mill", "alder", "--until", datetime.max.date())
    either.drop("b.csv", boards(2024, "Alder", 13), boards(2024, "Birch", 13))
    either.run()
    assert "Birch" in web.messages[1]
    assert "Alder" not in web.messages[1]
    assert states(either).count("silenced") == 1

    over = datetime.now(UTC).date().replace(year=2000, day=1)
    either.drm("alerts", "silence", "--mill", "Alder", "--until", over)
    either.run()
    assert "Alder, 2024" in web.messages[2]


def test_names_stay_text_in_mail(workspace, mail):
    send_to(workspace, f"{mail.url}&format=html")
    workspace.drop("a.csv", boards(2024, "<b>Brûlé</b> & Co", 13))
    workspace.run()
    assert "<b>Brûlé" not in mail.html[0]
    assert "<b>Brûlé</b> & Co" in " ".join(mail.messages[0].split())


def test_an_unreachable_database_is_one_line_and_still_an_alert(workspace, web, monkeypatch):
    send_to(workspace, web.url)
    url = f"postgresql://drm:pa55word@127.0.0.1:{free_port()}/lumber"
    monkeypatch.setenv("DRM_DATABASE_URL", url)
    [line] = workspace.run(status=1).err.splitlines()
    assert line.startswith("The database lumber cannot be used")
    assert "The run failed" in web.messages[0]
    assert "pa55word" not in line + web.messages[0]


def test_tokens_reach_no_output_and_no_file(workspace, web, caplog):
    web.mood = "failing"
    send_to(workspace, web.url, f"mailto://me:{TOKEN}@127.0.0.1:{free_port()}?to=a@example.org")
    workspace.drop("a.csv", boards(2024, "A", 13))
    out, err = workspace.start("run", "--direct").communicate()
    assert "status 503" in err
    shown = out + err + workspace.drm("alerts", "test", status=1).text + caplog.text
    assert TOKEN not in shown + str(workspace.list("alerts"))
    kept = [p for p in workspace.folder.rglob("*") if p.is_file() and p != workspace.config]
    assert {"drm.db", "run-1.html"} <= {path.name for path in kept}
    assert not [path for path in kept if TOKEN.encode() in path.read_bytes()]


def test_a_later_destination_is_told_what_still_stands(either, web, mail):
    set_clock("2025-03-02")  # so that no mill is overdue
    send_to(either)
    either.drop("a.csv", *(boards(2023, mill, 13) for mill in ("Alder", "Birch", "Cedar")))
    either.run()
    [cedar] = either.list("alerts", "--mill", "Cedar")
    either.drm("alerts", "acknowledge", cedar["id"])
    either.drop("b.csv", boards(2024, "Birch"))
    either.run()

    send_to(either, web.url)
    either.run()
    send_to(either, web.url, mail.url)
    either.run()
    either.run()
    for [message] in (web.messages, mail.messages):
        assert "Alder, 2023, MOR: fails" in message
        assert "Birch" not in message
        assert "Cedar" not in message
