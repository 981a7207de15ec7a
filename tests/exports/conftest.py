import pytest

from tests.support.drills import traffic_drill


@pytest.fixture(scope="module")
def drill(shared_server):
    """The invented traffic drill's id, and its fire commander."""
    story, chief = traffic_drill(shared_server)
    return story.incident, chief
