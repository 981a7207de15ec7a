import pytest

from tests.support.drills import since, traffic_drill


@pytest.fixture(scope="module")
def drill(shared_server):
    """The invented traffic drill's id, and its fire commander."""
    story, chief = traffic_drill(shared_server, ago=since(2026, 6, 10, 9, 0, 0))
    return story.incident, chief
