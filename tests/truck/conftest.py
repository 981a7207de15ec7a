import pytest

from tests.support.fleet import pair
from tests.support.server import Server


@pytest.fixture(scope="module")
def central(shared_server):
    return shared_server


@pytest.fixture(scope="module")
def truck(central, tmp_path_factory):
    """Paired while it runs. A module's tests share it, and each keeps to its own incidents."""
    with Server(tmp_path_factory.mktemp("truck") / "data", "--tls") as running:
        pair(running, central)
        yield running
