"""Runs `drm run --direct` in forked processes that die by SIGKILL at the nth database event.

python -m tests.store.killer   reads "FOLDER N" lines, and answers with "killed" or the events
"""

import os
import signal
import sys

import alembic.command  # noqa: F401  (what a run imports is loaded once, before the forks)
import apprise
import sqlalchemy as sa

import drm.cli.print.summary
import drm.report
from drm.cli import main


def doomed_run(folder, fatal, answer):
    events = []

    def note(what):
        events.append(what)
        if len(events) == fatal:
            os.kill(os.getpid(), signal.SIGKILL)

    def statement(connection, cursor, text, *_):
        words = text.split()
        if words[0] in ("INSERT", "CREATE", "ALTER", "DROP"):
            note("-".join(words[: 3 if words[0] == "INSERT" else 2]))

    def commit(_):
        """A transaction that only read leaves nothing that a kill could tear."""
        if events[-1] != "BEGIN":
            note("COMMIT")

    sa.event.listen(sa.Engine, "after_cursor_execute", statement)
    sa.event.listen(sa.Engine, "commit", commit)
    sa.event.listen(sa.Engine, "begin", lambda _: note("BEGIN"))
    drm.report.render = lambda *_: note("REPORT") or "<!doctype html>"
    os.chdir(folder)
    sys.stdout = sys.stderr
    try:
        main(["run", "--direct"])
    finally:
        print(*events, file=answer, flush=True)
        os._exit(0)


if __name__ == "__main__":
    apprise.Apprise().add("json://127.0.0.1")
    for line in sys.stdin:
        folder, _, fatal = line.strip().rpartition(" ")
        if (child := os.fork()) == 0:
            doomed_run(folder, int(fatal), sys.stdout)
        if os.WIFSIGNALED(os.waitpid(child, 0)[1]):
            print("killed", flush=True)
