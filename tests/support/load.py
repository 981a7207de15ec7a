"""Devices that post without pause and resend what is not acknowledged, as an outbox does."""

import threading
import time
from collections import Counter

import httpx

from tests.support.client import PATIENCE_S, unsigned
from tests.support.server import wait_until


class Load:
    """Each writer has its own connection, and turns to the next server when one fails."""

    def __init__(self, client, incidents, servers, writers=4):
        self.acknowledged, self.surprises = {}, []
        self._client, self._incidents, self._servers = client, incidents, servers
        self._ending = threading.Event()
        self._threads = [threading.Thread(target=self._write, args=[n], daemon=True) for n in range(writers)]

    def __enter__(self):
        for thread in self._threads:
            thread.start()
        return self

    def __exit__(self, failure, *_):
        self._ending.set()
        for thread in self._threads if failure is None else ():
            thread.join(PATIENCE_S)
            assert not thread.is_alive(), "A writer's last batch was never acknowledged"

    def wait_for(self, count):
        goal = len(self.acknowledged) + count
        wait_until(lambda: len(self.acknowledged) >= goal, f"{count} more acknowledgements")

    def _write(self, number):
        incident, turn = self._incidents[number // 2 % len(self._incidents)], number
        with httpx.Client(headers=self._client.headers, timeout=PATIENCE_S, trust_env=False) as http:
            while not self._ending.is_set():
                batch, deadline = [unsigned() for _ in range(1 + number * 3)], time.monotonic() + PATIENCE_S
                while not self._post(http, self._servers[turn % len(self._servers)], incident, batch):
                    if time.monotonic() > deadline:
                        return self.surprises.append("A batch was refused for a minute")
                    turn += 1
                    time.sleep(0.02)
        return None

    def _post(self, http, server, incident, batch):
        try:
            answer = http.post(f"{server.url}/api/v1/incidents/{incident}/events", json={"events": batch})
        except httpx.TransportError:
            return False
        if answer.status_code == 200:
            self.acknowledged.update({r["id"]: (incident, r.get("seq")) for r in answer.json()["results"]})
        elif answer.status_code != 503 or "Retry-After" not in answer.headers:
            self.surprises.append(answer.text)
        return answer.status_code == 200

    def check(self):
        """Every acknowledged note is in its log once, at the `seq` that was told, and there is no other."""
        assert self.surprises == []
        held = {}
        for incident in self._incidents:
            events = self._client.events(incident)
            assert [event["seq"] for event in events] == list(range(1, len(events) + 1))
            assert max(Counter(event["id"] for event in events).values()) == 1
            held |= {
                event["id"]: (incident, event["seq"]) for event in events if event["kind"] == "note.added"
            }
        assert held == self.acknowledged
