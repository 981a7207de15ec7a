"""The commands of docs/integration.md, run as they are written."""

import json
import re
import shlex
import subprocess
from pathlib import Path

from tests.support.server import FIELDAPP, environment

PAGE = Path(__file__).parents[1] / "docs" / "integration.md"


def test_the_curl_examples_open_two_drills(server, tmp_path):
    blocks = re.findall(r"^```sh\n(.*?)^```", PAGE.read_text(encoding="utf-8"), re.S | re.M)
    script = "\n".join(["set -euo pipefail", f'fieldapp() {{ {shlex.join(FIELDAPP)} "$@"; }}', *blocks])
    variables = server.env | {"SERVER": server.url, "DATA": str(server.data), "no_proxy": "127.0.0.1"}
    run = subprocess.run(
        ["bash", "-c", script], env=environment(variables), cwd=tmp_path, capture_output=True
    )
    assert run.returncode == 0, (run.stdout, run.stderr)
    opened = {(each["type"], each["place"], each["drill"]) for each in server.join().incidents().values()}
    assert opened == {("traffic", "A-7 km 324, 39.52, -0.47", True), ("traffic", "CV-35 km 12", True)}
    (feature,) = json.loads((tmp_path / "scene.geojson").read_bytes())["features"]
    assert feature["geometry"]["coordinates"] == [-0.47, 39.52]
