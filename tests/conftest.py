"""A real server, on loopback, with a data folder of its own.

def test_a_note_is_kept(server):
    chief = server.join("J-1", "fire", "commander")
    incident = chief.open_incident()
    chief.record(incident, "note.added", {"text": "Dos turismos"})
    server.restart()
    assert chief.events(incident)[-1]["data"] == {"text": "Dos turismos"}
"""

import os

import pytest

from tests.support.postgres import Cluster, programs
from tests.support.server import Server

STORES = ["sqlite", "postgres"]
# FIELDAPP_TEST_STORE=postgres moves `server` and `shared_server`, and so the browser tests, to PostgreSQL.
USUAL_STORE = os.environ.get("FIELDAPP_TEST_STORE", "sqlite")


@pytest.fixture
def server(request, tmp_path):
    """A fresh server. A traceback in its output fails the test."""
    with Server(tmp_path / "data", database_url=_new_database(request, USUAL_STORE)) as running:
        yield running


@pytest.fixture(scope="module")
def shared_server(request, tmp_path_factory):
    """One server for a module's tests, which is quicker where each keeps to its own incidents."""
    data = tmp_path_factory.mktemp("server") / "data"
    with Server(data, database_url=_new_database(request, USUAL_STORE)) as running:
        yield running


@pytest.fixture(scope="session")
def cluster():
    if not programs():
        (pytest.fail if os.environ.get("CI") else pytest.skip)("PostgreSQL is not installed")
    with Cluster() as running:
        yield running


def _new_database(request, store):
    return request.getfixturevalue("cluster").new_database() if store == "postgres" else ""


@pytest.fixture(params=STORES)
def database_url(request):
    """Runs a test on each store. Empty for SQLite."""
    return _new_database(request, request.param)


@pytest.fixture
def each_server(tmp_path, database_url):
    """Like `server`, on each store."""
    with Server(tmp_path / "data", database_url=database_url) as running:
        yield running


@pytest.fixture(scope="module", params=STORES)
def each_shared_server(request, tmp_path_factory):
    """Like `shared_server`, on each store."""
    data = tmp_path_factory.mktemp("server") / "data"
    with Server(data, database_url=_new_database(request, request.param)) as running:
        yield running


@pytest.fixture
def anyio_backend():
    return "asyncio"
