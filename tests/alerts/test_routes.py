"""Routes, from drm.toml to real mailboxes and webhooks, and the record of who was sent what."""

import json
import re
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from drm.alerts.routes import RouteFilter
from drm.domain.runs import Alert
from drm.settings import Settings
from drm.settings.alerts import Route
from tests.flows.support import closed_port
from tests.receivers import TOKEN, MailReceiver, WebReceiver
from tests.workspace import STANDARD, boards, set_clock

PLACES = {"Alder": "North", "Birch": "North", "Cedar": "South"}


@pytest.fixture(autouse=True)
def _no_mill_is_overdue():
    set_clock("2025-03-02")


def route(name, *urls, **keys):
    keys = {"name": name, **({"urls": urls} if urls else {}), **keys}
    return "[[alerts.routes]]\n" + "".join(f"{k} = {json.dumps(v)}\n" for k, v in keys.items())


def configure(workspace, *routes, urls=(), top=""):
    workspace.configure(f"{top}\n{STANDARD}[alerts]\nurls = {json.dumps(urls)}\n{''.join(routes)}")


def deliver_year(workspace, year, product="C24", **q05):
    """Every mill's boards of a year. A mill passes unless its 5th percentile is given."""
    samples = (
        boards(year, mill, q05.get(mill, 26), region=region, product=product)
        for mill, region in PLACES.items()
    )
    workspace.drop(f"{product}-{year}.csv", *samples)


def text_of(messages):
    """The subjects and bodies of some mails, on one line."""
    parts = (f"{mail['Subject']} {mail.get_body(('plain',)).get_content()}" for mail in messages)
    return " ".join(" ".join(parts).split())


def names_in(text):
    return set(re.findall(r"Alder|Birch|Cedar|North|South|C24|C30", text))


def states(workspace):
    return {alert["state"] for alert in workspace.list("alerts")}


def test_each_route_gets_its_own_and_the_record_says_so(either, mail, web, without_reports):
    configure(
        either,
        route("Quality A", mail.url_for("a@example.org"), mill="alder"),
        route("Inspector", mail.url_for("south@example.org"), region="South"),
        route("Grader", mail.url_for("c30@example.org"), product="C30"),
        route("Quality B", mail.url_for("b@example.org"), mill="Birch"),
        urls=[web.url],
        top='title = "Alder, Birch and Cedar"',
    )
    deliver_year(either, 2024, Alder=13)
    deliver_year(either, 2024, "C30", Alder=28, Birch=28, Cedar=12)
    assert "Check the route" not in either.run().text
    either.run()

    boxes = {address: text_of(messages) for address, messages in mail.mailboxes.items()}
    assert sorted(mail.recipients) == ["a@example.org", "c30@example.org", "south@example.org"]
    assert names_in(boxes["a@example.org"]) == {"Alder", "North", "C24"}
    assert names_in(boxes["south@example.org"]) == {"Cedar", "South", "C30"}
    assert "C24" not in boxes["c30@example.org"]
    assert "boards broke under 20 MPa" in boxes["a@example.org"]
    assert states(either) == {"delivered"}

    boxes["127.0.0.1"] = " ".join(web.messages)
    told = {(int(n), to) for to, text in boxes.items() for n in re.findall(r"\[alert (\d+)]", text)}
    listed = either.list("alerts", "deliveries")
    assert sorted((row["alert"], row["recipient"]) for row in listed) == sorted(told)
    assert {(row["route"], row["recipient"], row["run"], row["outcome"]) for row in listed} == {
        (None, "127.0.0.1", 1, "delivered"),
        ("Quality A", "a@example.org", 1, "delivered"),
        ("Inspector", "south@example.org", 1, "delivered"),
        ("Grader", "c30@example.org", 1, "delivered"),
    }
    viewed = either.sql("SELECT * FROM v_deliveries")
    assert len(viewed) == len(listed)
    assert all(row | {"time": 0} in [row | {"time": 0} for row in listed] for row in viewed)
    of_alder = either.list("alerts", "deliveries", "--mill", "Alder")
    assert {row["route"] for row in of_alder} == {None, "Quality A"}
    assert either.list("alerts", "deliveries", "--as-of", "2025-01-01") == []

    either.drm("verify")
    if either.url.startswith("sqlite"):
        for [trigger] in map(dict.values, either.sql(TRIGGERS)):
            either.sql(f"DROP TRIGGER {trigger}")
        either.sql("UPDATE deliveries SET address = 'x@example.org' WHERE route = 'Grader'")
        assert "stored about delivery" in either.drm("verify", status=1).text


TRIGGERS = "SELECT name FROM sqlite_master WHERE type = 'trigger' AND tbl_name = 'deliveries'"


def test_a_mill_learns_nothing_of_others_from_any_kind_of_alert(workspace, mail, without_reports):
    routes = [route(f"Route {n}", mail.url_for(f"{n}@x.org"), mill=m) for n, m in enumerate(PLACES)]
    configure(workspace, *routes)
    set_clock("2024-03-02")
    deliver_year(workspace, 2023, Alder=13, Birch=19.5)
    workspace.run()
    set_clock("2025-08-01")  # Alder and Birch are now overdue
    workspace.drop("Cedar-vs-Birch.csv", boards(2024, "Cedar", 12, region="South", product="C24"))
    workspace.drop("Birch-broken.csv", [{"year": 2024, "mill": "Birch", "mor": "4x.2"}])
    workspace.run(status=1)

    assert {"fail", "overdue", "refused"} <= {alert["kind"] for alert in workspace.list("alerts")}
    for number, (mill, region) in enumerate(PLACES.items()):
        text = text_of(mail.mailboxes[f"{number}@x.org"])
        assert names_in(text) == {mill, region, "C24"}
        assert "4x.2" not in text
        assert ("no sample" in text) == (mill != "Cedar")


def test_a_route_for_actions_hears_how_they_end_and_no_more(workspace, mail, without_reports):
    configure(
        workspace,
        route("Alder", mail.url_for("alder@example.org"), mill="Alder", severity="action"),
        route("Birch", mail.url_for("action@example.org"), mill="Birch", severity="action"),
        route("Birch, all", mail.url_for("all@example.org"), mill="Birch"),
    )
    deliver_year(workspace, 2023, Alder=13, Birch=36)
    workspace.run()
    deliver_year(workspace, 2024, Birch=28)  # a fall that leaves the standard met
    workspace.run()

    severities = {(a["mill"], a["kind"]): a["severity"] for a in workspace.list("alerts")}
    assert (severities["Alder", "resolved"], severities["Birch", "declined"]) == ("info", "watch")
    _failure, ending = mail.mailboxes["alder@example.org"]
    assert "passes again" in text_of([ending])
    assert len(mail.mailboxes["all@example.org"]) == 1
    assert mail.mailboxes["action@example.org"] == []


def test_a_failing_route_is_tried_again_and_costs_no_repeat(workspace, mail, without_reports):
    def send_to(birch, name="Alder"):
        configure(
            workspace,
            route(name, mail.url_for("alder@example.org"), mill="Alder"),
            route("Birch", mail.url_for(birch), mill="Birch"),
        )

    mail.dead = {"old@example.org"}
    send_to("old@example.org")
    deliver_year(workspace, 2024, Alder=13, Birch=12)
    assert re.search('Could not send .* to route "Birch"', workspace.run(status=1).text)
    send_to("new@example.org", name="Alder, renamed")
    workspace.run()
    workspace.run()
    workspace.drm("alerts", "test", "--route", "Birch")
    assert '"Birch"' in workspace.drm("alerts", "test", "--route", "Bich", status=2).err
    assert mail.recipients == ["alder@example.org", "new@example.org", "new@example.org"]
    assert "Alder" not in text_of(mail.mailboxes["new@example.org"])
    listed = workspace.list("alerts", "deliveries", "--mill", "Birch")
    assert list(dict.fromkeys((row["recipient"], row["outcome"]) for row in listed)) == [
        ("old@example.org", "failed"),
        ("new@example.org", "delivered"),
    ]


def test_a_route_that_changes_its_mill_drops_the_old_one_s_alerts(workspace, web, without_reports):
    web.mood = "failing"
    configure(workspace, route("Quality", web.url, mill="Alder"))
    deliver_year(workspace, 2024, Alder=13, Cedar=12)
    workspace.run(status=1)
    web.mood = "well"
    configure(workspace, route("Quality", web.url, mill="Cedar"))
    workspace.run()
    assert names_in(" ".join(web.messages)) == {"Cedar", "South", "C24"}


def test_the_attachment_is_the_place_s_own_page(workspace, mail, web):
    with MailReceiver(data_size_limit=10_000) as small:
        urls = mail.url, web.url, web.chat_url, small.url
        configure(workspace, route("Quality", *urls, mill="Alder", attach_report=True))
        deliver_year(workspace, 2024, Alder=13, Birch=12)
        said = workspace.run().text

    [message] = mail.mailboxes["quality@example.org"]
    [page] = message.iter_attachments()
    content = page.get_payload(decode=True)
    assert (page.get_filename(), page.get_content_type()) == ("run-1-alder.html", "text/html")
    assert web.attachments[0] == {"run-1-alder.html": content}
    assert b"Alder" in content
    assert not re.search(b"Birch|Cedar", content)
    assert len(web.messages) == 2

    [plain] = small.mailboxes["quality@example.org"]
    assert list(plain.iter_attachments()) == []
    assert "quality@example.org refused the report" in said


def test_urls_from_the_environment_wait_for_it_and_stay_secret(workspace, web, monkeypatch):
    configure(
        workspace,
        route("Alder", urls_env="ALDER_URLS", mill="Alder"),
        route("Birch", web.url, mill="Birch"),
    )
    deliver_year(workspace, 2024, Alder=13)
    said = workspace.run(status=1).text
    assert "the environment variable ALDER_URLS is not set" in said

    monkeypatch.setenv("ALDER_URLS", web.url)
    said += workspace.run().text
    monkeypatch.delenv("ALDER_URLS")
    said += workspace.run().text + workspace.drm("alerts", "test", status=1).text
    assert [("Alder" in text, "test" in text[:14]) for text in web.messages] == [
        (True, False),
        (False, True),
    ]
    assert TOKEN not in said + workspace.drm("alerts", "deliveries").text
    kept = [path for path in workspace.folder.rglob("*.*") if path != workspace.config]
    assert not [path for path in kept if TOKEN.encode() in path.read_bytes()]


def test_routes_that_miss_are_warned_of_in_every_run(workspace, web, without_reports):
    configure(workspace, route("Typo", web.url, mill="Aldre"))
    deliver_year(workspace, 2024, Alder=13)
    for _ in range(2):
        said = workspace.run().text
        assert 'route "Typo": no boards have the mill "Aldre". Did you mean "Alder"?' in said
        assert re.search(r"No route takes .* nobody is told \(.*Alder", said)

    aliases = '[aliases.mill]\nAldre = "Alder"'
    configure(workspace, route("Typo", web.url, mill="Aldre"), aliases, urls=[web.chat_url])
    assert not re.search("Check the route|No route", workspace.run().text)
    assert len(web.messages) == 2

    configure(workspace, route("Birch", web.url, mill="Birch"), top='scopes = ["all"]')
    assert 'Add "mill" to `scopes`' in workspace.run().text


@pytest.mark.parametrize(("format_", "recipient"), [("0001", ""), ("0003", "abc")])
def test_deliveries_of_older_formats_stay_on_record(workspace, format_, recipient):
    dump = Path(__file__).parents[1] / "store" / "formats" / f"{format_}-sqlite.sql"
    columns, values = (
        "alert_id, destination, happened, status",
        "1, 'json-3f', '2025-01-01 00:00:00'",
    )
    with closing(sqlite3.connect(workspace.folder / "drm.db")) as db, db:
        db.executescript(dump.read_text("utf-8"))
        for status in ("queued", "delivered"):
            db.execute(f"INSERT INTO deliveries ({columns}) VALUES ({values}, ?)", [status])
        if recipient:
            statement = f"INSERT INTO deliveries ({columns}, recipient) VALUES ({values}, ?, ?)"
            db.execute(statement, ["delivered", recipient])
    listed = workspace.list("alerts", "deliveries")
    workspace.drm("alerts", "acknowledge", 1)  # a write upgrades the database
    for rows in (listed, workspace.sql("SELECT * FROM v_deliveries")):
        assert [(r["alert"], r["recipient"], r["outcome"]) for r in rows] == [
            (1, "json-3f", "delivered")
        ]


def test_an_alert_of_an_older_format_reaches_its_mill_without_its_words():
    old = Alert(kind="doubt", message="As at Birch.", mill="Alder", property="mor", year=2024)
    alder, birch = (
        RouteFilter(Route(name=mill, urls_env="URLS", mill=mill, severity="action"), Settings())
        for mill in ("Alder", "Birch")
    )
    assert (alder.selects(old, []), birch.selects(old, [])) == (True, False)
    assert alder.visible(old).message == "Alder, 2024, MOR: doubt. Ask the sender for the details."


def test_two_mills_of_one_name_are_not_shown_each_other(workspace, web, without_reports):
    configure(workspace, route("Quality", web.url, mill="Alder"))
    workspace.drop("a.csv", *(boards(2024, "Alder", 13, region=r) for r in ("North", "South")))
    assert "Add `region` to the route" in workspace.run(status=1).text
    assert web.messages == []
    configure(workspace, route("Quality", web.url, mill="Alder", region="South"))
    workspace.run()
    assert names_in(" ".join(web.messages)) == {"Alder", "South"}


@pytest.mark.parametrize("database", ["", "postgresql://drm@127.0.0.1:{port}/lumber"])
def test_a_failed_run_is_no_news_for_a_mill(workspace, web, database, monkeypatch):
    with WebReceiver() as mill, closed_port() as port:
        monkeypatch.setenv("DRM_DATABASE_URL", database.format(port=port))
        routes = route("Mill", mill.url, mill="Alder"), route("Office", web.url, severity="action")
        configure(workspace, *routes, top='inbox = "elsewhere"')
        workspace.run(status=1)
    assert (len(web.failures), mill.messages) == (1, [])


@pytest.mark.parametrize(
    ("routes", "says"),
    [
        (route("A"), "say where its alerts go"),
        (route("A", TOKEN, urls_env="URLS"), "but not both"),
        (route("A", urls_env=f"json://{TOKEN}"), "the name of an environment variable"),
        (route("A", TOKEN) * 2, 'two routes are called "A"'),
        (route("A", TOKEN, severity="high"), "'action', 'watch' or 'info'"),
        (route("A", TOKEN, mill=""), "is empty"),
        (route("A", TOKEN, mil="Alder"), 'Did you mean "mill"?'),
        (route("A", urls=TOKEN), "should be a list"),
    ],
)
def test_a_wrong_route_is_explained_without_its_urls(workspace, routes, says):
    configure(workspace, routes)
    said = workspace.drm("alerts", status=2).text
    assert says in said
    assert TOKEN not in said
