"""Real nginx on loopback, with all of its files in one folder."""

import os
import shutil
import socket
import subprocess
from contextlib import contextmanager

import httpx
import pytest

from tests.support.client import PATIENCE_S
from tests.support.server import Server, wait_until


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


class Front:
    """Stands in for the server behind it, as in `device.through(front)`."""

    request = Server.request

    def __init__(self, url, http):
        self.url, self.http = url, http


@contextmanager
def nginx(folder, site, url, verify=True):
    """`site` goes inside `http`, and answers at `url`."""
    if not (program := shutil.which("nginx") or shutil.which("nginx", path="/usr/sbin")):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("nginx is not installed")
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    paths = "".join(f"{kind}_temp_path {folder}/{kind};" for kind in kinds)
    configuration, pid = folder / "nginx.conf", folder / "nginx.pid"
    configuration.write_text(
        f"daemon off; master_process off; pid {pid}; events {{}} http {{ access_log off; {paths}\n{site}\n}}"
    )
    with subprocess.Popen(
        [program, "-p", folder, "-e", folder / "error.log", "-c", configuration]
    ) as process:
        try:
            wait_until(lambda: pid.exists() or process.poll() is not None, "nginx to start")
            assert process.poll() is None, (folder / "error.log").read_text()
            with httpx.Client(timeout=PATIENCE_S, trust_env=False, verify=verify) as http:
                yield Front(url, http)
        finally:
            process.kill()
