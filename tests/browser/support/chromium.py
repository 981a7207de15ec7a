"""How the tests start the system's Chromium."""

import os
import shutil

# A name that is not `localhost` makes an insecure origin, as a LAN address does, while staying on loopback.
INSECURE_HOST = "fieldapp.test"

FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--no-proxy-server",
    f"--host-resolver-rules=MAP {INSECURE_HOST} 127.0.0.1",
]

SCREENS = {
    "tablet": {"viewport": {"width": 1180, "height": 820}, "has_touch": True},
    "tablet-portrait": {"viewport": {"width": 820, "height": 1180}, "has_touch": True},
    "phone": {"viewport": {"width": 360, "height": 740}, "has_touch": True},
    "desktop": {"viewport": {"width": 1440, "height": 900}},
}


def launch_options(*more_flags):
    names = ("chromium", "chromium-browser", "google-chrome")
    path = os.environ.get("FIELDAPP_CHROMIUM") or next(filter(None, map(shutil.which, names)), None)
    if path is None:
        raise RuntimeError("No Chromium on PATH. Install it, or set FIELDAPP_CHROMIUM to its executable.")
    return {"executable_path": path, "args": [*FLAGS, *more_flags]}
