"""`fieldapp serve` in a process of its own."""

import asyncio
import os
import re
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import httpx

from fieldapp.access.invitations import InvitationRequest, invite
from fieldapp.store import open_store
from tests.support.client import PATIENCE_S, Client

FIELDAPP = [sys.executable, "-m", "fieldapp"]
SOURCE = Path(__file__).resolve().parents[2] / "src"


def wait_until(condition, what="a condition"):
    deadline = time.monotonic() + PATIENCE_S
    while not (result := condition()):
        assert time.monotonic() < deadline, f"Waited {PATIENCE_S} s for {what}"
        time.sleep(0.03)
    return result


def environment(extra=None):
    """Never the database that the developer's own shell may name."""
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("FIELDAPP_")}
    return inherited | {"PYTHONPATH": str(SOURCE), "PYTHONUTF8": "1"} | (extra or {})


def fieldapp(*args, env=None, text=True, **options):
    command = [*FIELDAPP, *map(str, args)]
    return subprocess.run(
        command, env=environment(env), capture_output=True, text=text, timeout=120, **options
    )


def complaint(finished):
    """The one line with which a command failed."""
    assert finished.returncode != 0, finished.stdout
    (line,) = finished.stderr.splitlines()
    return line


class Server:
    """`args` go to `fieldapp serve`, and `env` to every command. It keeps its port across restarts."""

    def __init__(self, data, *args, env=None, database_url=None):
        self.data, self.args, self.database_url = Path(data), list(args), database_url
        self.env = (env or {}) | ({"FIELDAPP_DATABASE_URL": database_url} if database_url else {})
        self.port, self.process = 0, None
        self._log = self.data.with_name(f"{self.data.name}.log")
        self.http = httpx.Client(timeout=PATIENCE_S, trust_env=False, verify=False)

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        self.stop()
        self.http.close()
        assert "Traceback" not in self.output, self.output

    @property
    def url(self):
        scheme = "https" if {"--tls", "--cert"} & set(self.args) else "http"
        return f"{scheme}://127.0.0.1:{self.port}"

    @property
    def output(self):
        """All that it has printed, in all its runs."""
        return self._log.read_text(errors="replace") if self._log.exists() else ""

    def start(self, **popen):
        before = len(self.output)
        command = [*FIELDAPP, "serve", "--data", str(self.data), "--port", str(self.port), *self.args]
        with self._log.open("ab") as log:
            self.process = subprocess.Popen(
                command, env=environment(self.env), stdout=log, stderr=log, **popen
            )

        def listening():
            assert self.process.poll() is None, self.output
            return re.search(r"listening on port (\d+)\b.*\n", self.output[before:])

        try:
            self.port = int(wait_until(listening, "the server to start")[1])
        except BaseException:
            self.kill()
            raise

    def stop(self, how=signal.SIGTERM):
        """Returns the exit status."""
        self.process.send_signal(how)
        try:
            return self.process.wait(PATIENCE_S)
        finally:
            self.process.kill()

    def kill(self):
        self.stop(signal.SIGKILL)

    def restart(self):
        self.stop()
        self.start()

    def run(self, command, *args, **options):
        """Another `fieldapp` command on the same data."""
        return fieldapp(command, "--data", self.data, *args, env=self.env, **options)

    def sql(self, statement):
        """Go behind the server's back, as a fault would."""
        return self.with_store(
            lambda store: store._database.write(lambda sql: sql.execute(statement).rowcount)
        )

    def with_store(self, work):
        """The result of `await work(store)`. In a thread, since Playwright keeps a loop running in this one."""

        async def run():
            async with open_store(self.data, url=self.database_url or "") as store:
                return await work(store)

        with ThreadPoolExecutor(1) as thread:
            return thread.submit(asyncio.run, run()).result()

    def invite(self, service="fire", role="member", incident=None, *, now=None, **limits):
        """An invitation's code."""
        asked = InvitationRequest(service=service, role=role, incident=incident, **limits)
        issue = {"by": None, "base_url": self.url, "now": now or time.time()}
        return self.with_store(lambda store: invite(store, asked, **issue)).code

    def request(self, method, path, **options):
        """A request to the API with no token."""
        return self.http.request(method, f"{self.url}/api/v1{path}", **options)

    def join(self, call_sign="B-1", service="fire", role="member", incident=None, *, signing=True):
        return Client(self, self.invite(service, role, incident), call_sign, signing=signing)
