"""Listening on the loopback address until Ctrl-C."""

import mimetypes
import socket

import uvicorn

from dictamen import limits
from dictamen.problems import InputError, Problem
from dictamen.signals.shelf import keep_logs
from dictamen.web.app import create_app
from dictamen.web.guards import LOOPBACK, Access
from dictamen.web.workspace import Workspace

_SECONDS_TO_FINISH = 10


def listen(port: int) -> socket.socket:
    """Port 0 is any free one."""
    try:
        return socket.create_server((LOOPBACK, port))
    except OSError:
        raise InputError(Problem("web.port_busy", {"port": str(port)})) from None


def server_for(workspace: Workspace, access: Access) -> uvicorn.Server:
    # Some Windows registries call scripts plain text, which browsers then refuse to run.
    mimetypes.add_type("text/javascript", ".js")
    # Every save checks the dossier again, and seldom changes its logs.
    keep_logs(limits.KEPT_LOG_BYTES)
    config = uvicorn.Config(
        create_app(workspace, access),
        lifespan="off",
        ws="none",
        log_level="error",
        access_log=False,  # It would hold the token.
        proxy_headers=False,
        server_header=False,
        timeout_graceful_shutdown=_SECONDS_TO_FINISH,
    )
    return uvicorn.Server(config)
