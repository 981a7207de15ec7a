"""A real server, on loopback, with a data folder of its own.

def test_a_note_is_kept(server):
    chief = server.join("J-1", "fire", "commander")
    incident = chief.open_incident()
    chief.record(incident, "note.added", {"text": "Dos turismos"})
    server.restart()
    assert chief.events(incident)[-1]["data"] == {"text": "Dos turismos"}
"""

import pytest

from tests.support.server import Server


@pytest.fixture
def server(tmp_path):
    """A fresh server. A traceback in its output fails the test."""
    with Server(tmp_path / "data") as running:
        yield running


@pytest.fixture(scope="module")
def shared_server(tmp_path_factory):
    """One server for a module's tests, which is quicker where each keeps to its own incidents."""
    with Server(tmp_path_factory.mktemp("server") / "data") as running:
        yield running
