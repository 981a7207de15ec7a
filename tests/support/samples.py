"""Public files made by others. They are not in the repository, and a test that needs one is skipped without it."""

import os
from pathlib import Path

import pytest

SAMPLES = Path(os.environ.get("FIELDAPP_SAMPLES") or Path(__file__).parents[3] / "shared" / "samples")
needs_samples = pytest.mark.skipif(
    not SAMPLES.is_dir(), reason="FIELDAPP_SAMPLES names no folder of public samples"
)
