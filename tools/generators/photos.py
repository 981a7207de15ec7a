"""Hand the limits of a photo to the device, so that it refuses at once what the server would."""

import json
from pathlib import Path

from fieldapp.exports.photos import MAX_BYTES, MAX_PIXELS


def generate(root: Path) -> None:
    limits = json.dumps({"bytes": MAX_BYTES, "pixels": MAX_PIXELS})
    (root / "frontend/src/generated/photo-limits.json").write_text(limits + "\n", encoding="utf-8")
