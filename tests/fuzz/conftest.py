import os

import pytest
from hypothesis import HealthCheck, Phase, settings


@pytest.fixture(scope="session")
def seeded():
    """The same examples on every run. FIELDAPP_FUZZ=20 tries twenty times as many, at random."""
    times = int(os.environ.get("FIELDAPP_FUZZ", "1"))
    return lambda examples: settings(
        max_examples=examples * times,
        derandomize=times == 1,
        database=None,
        deadline=None,
        phases=[Phase.explicit, Phase.generate],
        suppress_health_check=list(HealthCheck),
    )
