"""Run Prefect's server on 127.0.0.1. The argument is a port, or 0 for a temporary server.

The program prints the server's address as soon as it has bound the port, or else the reason why it
could not. A request sent from that moment on waits until the server is ready.
"""

import os
import socket
import sys


def _serve(port: int) -> None:
    try:
        listener = socket.create_server(("127.0.0.1", port))
    except OSError as error:
        os.write(1, f"{str(error.strerror).partition(' (while')[0]}\n".encode())
        return
    address = f"http://127.0.0.1:{listener.getsockname()[1]}"
    os.write(1, f"{address}\n".encode())
    os.environ["PREFECT_SERVER_UI_API_URL"] = "/api"
    # Prefect's default would let any page in the user's browser call the server.
    os.environ["PREFECT_SERVER_API_CORS_ALLOWED_ORIGINS"] = address
    # Written one at a time, task runs lag behind a run, and the last are lost as the server stops.
    os.environ.setdefault("PREFECT_SERVER_SERVICES_TASK_RUN_RECORDER_BATCH_SIZE", "200")
    os.environ.setdefault("PREFECT_SERVER_SERVICES_TASK_RUN_RECORDER_READ_BATCH_SIZE", "200")

    import uvicorn

    from .prefect_internals import server_app

    app = server_app(temporary=not port)
    options = uvicorn.Config(app, lifespan="on", log_level="warning", timeout_graceful_shutdown=5)
    uvicorn.Server(options).run([listener])


if __name__ == "__main__":
    _serve(int(sys.argv[1]))
