"""Real HTTP and SMTP receivers on loopback.

Set `mood` to "well", "failing" or "hanging"; the web receiver can also be "slow" or "dripping".
"""

import asyncio
import base64
import collections
import contextlib
import email
import email.policy
import json
import socket
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult

TOKEN = "s3cretT0ken"


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


class WebReceiver:
    """Takes the posts of Apprise's JSON and Mattermost plugins."""

    def __init__(self):
        self.mood, self.messages, self.titles, self._over = "well", [], [], threading.Event()
        self.refusals = 0  # how many of the next messages it turns down
        self.status_for = lambda text, channel: 200  # its answer when it is well
        self.channels, self.posts = [], 0
        self.attachments = []  # for each message: the content of each file, by its name
        receiver = self

        class Handler(BaseHTTPRequestHandler):
            def do_POST(self):
                body = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
                text, channel = body.get("message") or body["text"], body.get("channel")
                mood = "failing" if receiver.refusals else receiver.mood
                receiver.refusals = max(0, receiver.refusals - 1)
                receiver.posts += 1
                if mood in ("hanging", "dripping"):
                    with contextlib.suppress(OSError):
                        while not receiver._over.wait(0.1):
                            self.wfile.write(b"H" if mood == "dripping" else b"")
                    return
                if mood == "slow":
                    receiver._over.wait(0.5)
                status = 503 if mood == "failing" else receiver.status_for(text, channel)
                if status == 200:
                    receiver.messages.append(text)
                    receiver.titles.append(body.get("title"))
                    receiver.channels.append(channel)
                    files = body.get("attachments", ())
                    receiver.attachments.append(
                        {file["filename"]: base64.b64decode(file["base64"]) for file in files}
                    )
                self.send_response(status)
                self.end_headers()
                self.wfile.write(self.path.encode())  # as services do, it quotes the token

            def log_message(self, *_):
                pass

        self._server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        self.url = f"json://127.0.0.1:{self._server.server_port}/{TOKEN}"
        self.chat_url = self.url.replace("json:", "mmost:")  # Mattermost takes 4,000 characters

    @property
    def failures(self):
        return [message for message in self.messages if "The run failed" in message]

    def __enter__(self):
        threading.Thread(target=self._server.serve_forever, args=(0.01,), daemon=True).start()
        return self

    def __exit__(self, *_):
        self._over.set()
        self._server.shutdown()
        self._server.server_close()


class MailReceiver:
    """An SMTP server. `options` are those of aiosmtpd, such as `data_size_limit`."""

    def __init__(self, **options):
        self.mood, self.messages, self.html = "well", [], []
        self.dead, self.recipients = set(), []  # addresses that it refuses, and that got a message
        self.password, self.failed_logins = TOKEN, 0
        self.logins, self.login_reply = [], None  # with a reply, it refuses every login
        self.mailboxes = collections.defaultdict(list)  # the parsed messages of each address
        self._controller = Controller(
            self,
            "127.0.0.1",
            free_port(),
            ready_timeout=60,
            authenticator=self._log_in,
            auth_require_tls=False,
            **options,
        )
        self.url = (
            f"mailto://127.0.0.1:{self._controller.port}"
            "?from=drm@example.org&to=quality@example.org&smtp=127.0.0.1&mode=insecure"
        )

    def url_for(self, address):
        return self.url.replace("quality@example.org", address)

    def _log_in(self, server, session, envelope, mechanism, given):
        self.logins.append((given.login.decode(), given.password.decode()))
        right = given.password.decode() == self.password and not self.login_reply
        self.failed_logins += not right
        return AuthResult(success=right, handled=False, message=self.login_reply)

    async def handle_RCPT(self, server, session, envelope, address, options):
        if address in self.dead:
            return "550 No such user"
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        if self.mood == "hanging":
            await asyncio.sleep(3600)
        if self.mood == "failing":
            return "451 Try again later"
        message = email.message_from_bytes(envelope.content, policy=email.policy.default)
        self.messages.append(message.get_body(("plain",)).get_content())
        self.recipients += envelope.rcpt_tos
        for address in envelope.rcpt_tos:
            self.mailboxes[address].append(message)
        self.html += [p.get_content() for p in message.walk() if p.get_content_subtype() == "html"]
        return "250 OK"

    def __enter__(self):
        self._controller.start()
        return self

    def __exit__(self, *_):
        self._controller.stop()
