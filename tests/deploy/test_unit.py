"""deploy/fieldapp.service, as far as it can be tried where systemd does not run."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.nginx import free_port
from tests.support.server import Server

UNIT = (Path(__file__).parents[2] / "deploy" / "fieldapp.service").read_text()


@pytest.mark.skipif(not shutil.which("systemd-analyze"), reason="systemd is not installed")
def test_systemd_finds_no_fault_in_it(tmp_path):
    unit = tmp_path / "fieldapp.service"
    unit.write_text(UNIT.replace("/opt/fieldapp/bin/fieldapp", sys.executable))
    checked = subprocess.run(["systemd-analyze", "verify", unit], capture_output=True, text=True)
    assert checked.returncode == 0 and "fieldapp" not in checked.stderr, checked.stderr


def test_its_command_and_settings_start_a_server_that_stops_cleanly(tmp_path):
    settings = dict(each.split("=") for each in re.search(r"^Environment=(.*)", UNIT, re.M)[1].split())
    options = re.search(r"^ExecStart=\S+ serve --port 8000 (.*)", UNIT, re.M)[1]
    options = options.replace("${PUBLIC_URL}", "https://campo.example.org").split()
    here = {"FIELDAPP_DATA": str(tmp_path / "data"), "FIELDAPP_METRICS": str(free_port())}
    assert here.keys() <= settings.keys()
    with Server(tmp_path / "data", *options, env=settings | here) as server:
        assert server.request("GET", "/health").status_code == 200
        assert "https://campo.example.org/#/join/" in server.output
        assert server.stop() == 0
