"""Real HTTP and SMTP receivers on loopback. Set `mood` to "well", "failing" or "hanging"."""

import asyncio
import email
import email.policy
import json
import socket
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from aiosmtpd.controller import Controller

TOKEN = "s3cretT0ken"


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


class WebReceiver:
    def __init__(self):
        self.mood, self.messages, self.titles, self._over = "well", [], [], threading.Event()
        receiver = self

        class Handler(BaseHTTPRequestHandler):
            def do_POST(self):
                body = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
                mood = receiver.mood
                if mood == "hanging":
                    receiver._over.wait()
                    return
                if mood == "well":
                    receiver.messages.append(body["message"])
                    receiver.titles.append(body["title"])
                self.send_response(200 if mood == "well" else 503)
                self.end_headers()
                self.wfile.write(self.path.encode())  # as services do, it quotes the token

            def log_message(self, *_):
                pass

        self._server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        self.url = f"json://127.0.0.1:{self._server.server_port}/{TOKEN}"

    def __enter__(self):
        threading.Thread(target=self._server.serve_forever, args=(0.01,), daemon=True).start()
        return self

    def __exit__(self, *_):
        self._over.set()
        self._server.shutdown()
        self._server.server_close()


class MailReceiver:
    def __init__(self):
        self.mood, self.messages, self.html = "well", [], []
        self._controller = Controller(self, "127.0.0.1", free_port(), ready_timeout=60)
        self.url = (
            f"mailto://127.0.0.1:{self._controller.port}"
            "?from=drm@example.org&to=quality@example.org&smtp=127.0.0.1&mode=insecure"
        )

    async def handle_DATA(self, server, session, envelope):
        if self.mood == "hanging":
            await asyncio.sleep(3600)
        if self.mood == "failing":
            return "451 Try again later"
        message = email.message_from_bytes(envelope.content, policy=email.policy.default)
        self.messages.append(message.get_body(("plain",)).get_content())
        self.html += [p.get_content() for p in message.walk() if p.get_content_subtype() == "html"]
        return "250 OK"

    def __enter__(self):
        self._controller.start()
        return self

    def __exit__(self, *_):
        self._controller.stop()
