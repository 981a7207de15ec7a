"""The servers that are measured, each doing the same work in its own API's best way."""

import json
import secrets
import shutil
import socket
import subprocess
import sys
from pathlib import Path
from urllib.parse import quote

import httpx
import msgspec
import psutil

from bench.server.wire import Connection, Stream, request
from tests.support.client import PATIENCE_S, Client, unsigned
from tests.support.postgres import Cluster
from tests.support.server import Server, wait_until

PAGE = 1000
NOTE = {"text": "Turismo volcado en el carril derecho, un atrapado consciente"}


class Listed(msgspec.Struct):
    """Either server's page of events, left undecoded so that the reader's work is not what is timed."""

    events: list[msgspec.Raw] = []
    items: list[msgspec.Raw] = []


class Fieldapp:
    def __init__(self, folder: Path, devices: int, cluster: Cluster | None = None) -> None:
        # Compiled modules are kept, as on an installed server, even where the shell forbids it.
        compiled = {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(folder.with_name("compiled"))}
        self.server = Server(folder, env=compiled, database_url=cluster and cluster.new_database())
        self._wanted, self._cluster = devices, cluster

    def __enter__(self):
        self.server.start()
        self.ports, code = [self.server.port], self.server.invite(role="commander")
        try:
            self.devices = [Client(self.server, code, f"B-{n}") for n in range(self._wanted)]
        except BaseException:
            self.server.kill()
            raise
        return self

    def __exit__(self, *_) -> None:
        self.server.__exit__()

    def restart(self) -> None:
        self.server.restart()

    def processes(self) -> list[psutil.Process]:
        own = psutil.Process(self.server.process.pid)
        if self._cluster is None:
            return [own]
        return [own, database := psutil.Process(self._cluster.pid), *database.children()]

    def note(self, incident: str, device: int, signed: bool = False) -> dict:
        return self.devices[device].event(incident, data=NOTE) if signed else unsigned(data=NOTE)

    def get(self, path: str, device: int = 0) -> bytes:
        return request("GET", f"/api/v1{path}", self.devices[device].token)

    def post(self, incident: str, device: int, events: list[dict]) -> bytes:
        path = f"/api/v1/incidents/{incident}/events"
        return request("POST", path, self.devices[device].token, {"events": events})

    def stored(self, answer: bytes) -> int:
        return answer.count(b'"status":"stored"')

    def page(self, incident: str, held: int) -> bytes:
        return self.get(f"/incidents/{incident}/events?after={held}&limit={PAGE}")

    async def subscribe(self, stream: Stream, _: Connection, incident: str, device: int) -> None:
        await stream.ask(self.get(f"/incidents/{incident}/stream", device))


class TwoServers(Fieldapp):
    def __enter__(self):
        super().__enter__()
        first = self.server
        self._second = Server(first.data.with_suffix(".2"), env=first.env, database_url=first.database_url)
        try:
            self._second.start()
        except BaseException:
            first.kill()
            raise
        self.ports.append(self._second.port)
        return self

    def __exit__(self, *_) -> None:
        self._second.stop()
        super().__exit__()

    def processes(self) -> list[psutil.Process]:
        return [*super().processes(), psutil.Process(self._second.process.pid)]


_SIGNED_IN = '@request.auth.id != ""'
_COLLECTION = {
    "name": "events",
    "type": "base",
    "listRule": _SIGNED_IN,
    "viewRule": _SIGNED_IN,
    "createRule": _SIGNED_IN,
    "fields": [
        *(
            {"name": name, "type": "text", "required": True}
            for name in ("incident", "client_id", "kind", "at")
        ),
        {"name": "data", "type": "json"},
        {"name": "sig", "type": "text"},
        {"name": "received_at", "type": "autodate", "onCreate": True},
    ],
    "indexes": [
        "CREATE UNIQUE INDEX by_client_id ON events (client_id)",
        "CREATE INDEX by_incident ON events (incident)",
    ],
}
_SETTINGS = {"logs": {"maxDays": 0}, "batch": {"enabled": True, "maxRequests": 500, "timeout": 60}}
_RECORDS = "/api/collections/events/records"


class PocketBase:
    def __init__(self, folder: Path) -> None:
        program = shutil.which("pocketbase", path=Path(sys.executable).parent) or "pocketbase"
        self._command = [program, f"--dir={folder}", "--dev=false", "--automigrate=false"]
        self.version = subprocess.check_output([program, "--version"], text=True).split()[-1]
        with socket.create_server(("127.0.0.1", 0)) as free:
            self.ports = [free.getsockname()[1]]

    def __enter__(self):
        email, password = "bench@example.org", secrets.token_hex()
        subprocess.check_output([*self._command, "superuser", "upsert", email, password])
        self._http = httpx.Client(
            base_url=f"http://127.0.0.1:{self.ports[0]}/api", trust_env=False, timeout=PATIENCE_S
        )
        try:
            self._start()
            self._set_up(email, password)
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_) -> None:
        self._http.close()
        self._stop()

    def _set_up(self, email: str, password: str) -> None:
        def token(collection: str) -> str:
            path, login = (
                f"/collections/{collection}/auth-with-password",
                {"identity": email, "password": password},
            )
            return self._http.post(path, json=login).raise_for_status().json()["token"]

        admin = {"Authorization": token("_superusers")}
        user = {"email": email, "password": password, "passwordConfirm": password}
        self._http.patch("/settings", json=_SETTINGS, headers=admin).raise_for_status()
        self._http.post("/collections", json=_COLLECTION, headers=admin).raise_for_status()
        self._http.post("/collections/users/records", json=user, headers=admin).raise_for_status()
        self._token = token("users")

    def _start(self) -> None:
        command = [*self._command, "serve", f"--http=127.0.0.1:{self.ports[0]}"]
        self._process = subprocess.Popen(command, stdout=subprocess.DEVNULL)

        def answers() -> bool:
            assert self._process.poll() is None, "PocketBase has stopped"
            try:
                return self._http.get("/health").is_success
            except httpx.TransportError:
                return False

        wait_until(answers, "PocketBase to start")

    def _stop(self) -> None:
        self._process.terminate()
        self._process.wait(PATIENCE_S)

    def restart(self) -> None:
        self._stop()
        self._start()

    def processes(self) -> list[psutil.Process]:
        return [psutil.Process(self._process.pid)]

    def note(self, incident: str, device: int, signed: bool = False) -> dict:
        """It checks no signature, so it is sent a text of the same length."""
        return unsigned(data=NOTE) | ({"sig": secrets.token_urlsafe(64)} if signed else {})

    def post(self, incident: str, device: int, events: list[dict]) -> bytes:
        records = [event | {"incident": incident} for event in events]
        for record in records:
            record["client_id"] = record.pop("id")
        if len(records) == 1:
            return request("POST", _RECORDS, self._token, records[0])
        batch = [{"method": "POST", "url": _RECORDS, "body": record} for record in records]
        return request("POST", "/api/batch", self._token, {"requests": batch})

    def stored(self, answer: bytes) -> int:
        return answer.count(b'"client_id":')

    def page(self, incident: str, held: int) -> bytes:
        query = f"page={held // PAGE + 1}&perPage={PAGE}&skipTotal=true&sort=@rowid"
        return request("GET", f"{_RECORDS}?{query}&filter={quote(f'incident={incident!r}')}", self._token)

    async def subscribe(self, stream: Stream, side: Connection, incident: str, device: int) -> None:
        hello = await stream.ask(request("GET", "/api/realtime", self._token))
        options = quote(json.dumps({"query": {"filter": f"incident={incident!r}"}}))
        asked = json.loads(hello.partition(b"data:")[2]) | {"subscriptions": [f"events/*?options={options}"]}
        await side.ask(request("POST", "/api/realtime", self._token, asked))


Contender = Fieldapp | PocketBase
