"""A database of every format that was ever released still opens, verifies and grows."""

import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from fieldapp.store.schema import VERSION
from tests.support.client import refusal, unsigned
from tests.support.server import Server


@pytest.mark.parametrize("version", range(1, VERSION + 1))
def test_a_stored_database_is_served(tmp_path, version):
    (data := tmp_path / "data").mkdir()
    with closing(sqlite3.connect(data / "fieldapp.db")) as connection:
        connection.executescript((Path(__file__).parent / f"formats/{version}.sql").read_text("utf-8"))

    with Server(data) as server:

        def call(path, token="chief", method="GET", **options):
            return server.request(method, path, headers={"Authorization": f"Bearer {token}"}, **options)

        state = call("/incidents/n340/state").json()
        assert (state["zones"]["hot_m"], state["plans"]["v1"]["plan"]) == (4.5, "b")
        assert call("/incidents").json()["incidents"][0]["place"] == "N-340 km 12"
        assert refusal(call("/me", "lost")) == (401, "device_revoked")
        assert refusal(call("/incidents/old/events")) == (410, "incident_purged")
        added = call("/incidents/n340/events", method="POST", json={"events": [unsigned()]})
        assert added.json()["results"][0]["seq"] == 5
        assert "Every log is intact. Incidents: 1. Events: 5." in server.run("verify").stdout
