"""The server behind real nginx: with deploy/nginx.conf, and with nothing but `proxy_pass`."""

import os
import ssl
import subprocess
import time
from io import BytesIO
from pathlib import Path

import pytest
from PIL import Image

from tests.support.client import new_id, refusal, unsigned, verdict
from tests.support.nginx import free_port, nginx

SITE = Path(__file__).parents[2] / "deploy" / "nginx.conf"


@pytest.fixture(scope="module")
def front(shared_server, tmp_path_factory):
    """The file as it is shipped, but for its ports and paths."""
    folder, secure, plain = tmp_path_factory.mktemp("nginx"), free_port(), free_port()
    certify = (
        "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test"
        " -addext subjectAltName=IP:127.0.0.1 -keyout privkey.pem -out fullchain.pem"
    )
    subprocess.run(certify.split(), cwd=folder, check=True, capture_output=True)
    site = SITE.read_text()
    for shipped, here in {
        "127.0.0.1:8000;": f"127.0.0.1:{shared_server.port};",
        "listen 80;": f"listen 127.0.0.1:{plain};",
        "listen 443 ": f"listen 127.0.0.1:{secure} ",
        "/etc/ssl/fieldapp": str(folder),
        "/var/log/nginx": str(folder),
    }.items():
        assert shipped in site
        site = site.replace(shipped, here)
    trust = ssl.create_default_context(cafile=folder / "fullchain.pem")
    with nginx(folder, site, f"https://127.0.0.1:{secure}", trust) as running:
        running.plain_url, running.log = f"http://127.0.0.1:{plain}", folder / "fieldapp.log"
        yield running


@pytest.fixture(scope="module")
def bare_front(shared_server, tmp_path_factory):
    port = free_port()
    site = f"server {{ listen 127.0.0.1:{port}; location / {{ proxy_pass {shared_server.url}; }} }}"
    with nginx(tmp_path_factory.mktemp("nginx"), site, f"http://127.0.0.1:{port}") as running:
        yield running


@pytest.fixture(scope="module")
def photo():
    """Past the 1 MiB that nginx takes by default."""
    file = BytesIO()
    Image.frombytes("RGB", (800, 800), os.urandom(800 * 800 * 3)).save(file, "PNG")
    return file.getvalue()


def test_plain_http_is_sent_on_to_https(front):
    moved = front.http.get(f"{front.plain_url}/api/docs")
    assert (moved.status_code, moved.headers["location"]) == (308, "https://127.0.0.1/api/docs")
    page = front.http.get(f"{front.url}/api/docs")
    assert {"strict-transport-security", "content-security-policy"} <= set(page.headers)


def test_a_crew_works_through_the_shipped_configuration(shared_server, front, photo):
    chief = shared_server.join(role="commander").through(front)
    incident = chief.open_incident()
    assert chief.post("/invitations", {"role": "member"}).json()["url"].startswith(f"{front.url}/#/join/")
    with chief.stream() as frames:
        note = chief.record(incident)
        assert next(frames)["data"]["event"]["id"] == note
    backlog = [unsigned(data={"text": "x" * 5000}) for _ in range(500)]
    assert set(map(verdict, chief.send(incident, *backlog))) == {"stored"}
    assert len(chief.events(incident)) == 502
    path = f"/incidents/{incident}/photos/{new_id()}"
    assert chief.request("PUT", path, content=photo).status_code == 201
    assert chief.get(f"{path}/original").content == photo


def test_nginx_logs_no_token_and_no_place(shared_server, front):
    agent = shared_server.join().through(front)
    assert agent.get("/scene/place", text="39.4699,-0.3763").status_code == 200
    agent.get("/me")
    log = front.log.read_text()
    assert "/api/v1/scene/place 200" in log
    assert "39.4699" not in log and agent.token not in log


def test_a_guesser_cannot_choose_the_address_that_is_counted(front):
    def guess(number):
        body, claim = {"code": "0000-0000", "call_sign": "X"}, {"X-Forwarded-For": f"192.0.2.{number}"}
        return refusal(front.request("POST", "/devices", json=body, headers=claim))

    assert any(guess(number) == (429, "rate_limited") for number in range(100))
    time.sleep(3)  # The other tests join from this address too.


def test_with_default_settings_a_photo_passes_in_parts(shared_server, bare_front, photo):
    agent = shared_server.join().through(bare_front)
    path, part = f"/incidents/{agent.open_incident()}/photos/{new_id()}", 128 * 1024
    for offset in range(0, len(photo), part):
        params = {"size": len(photo), "offset": offset}
        agent.request("PATCH", path, params=params, content=photo[offset : offset + part]).raise_for_status()
    assert agent.get(f"{path}/original").content == photo


def test_with_default_settings_an_order_arrives_after_two_idle_minutes(shared_server, bare_front):
    """nginx buffers answers, and cuts one that is silent for a minute."""
    chief, crew = shared_server.join(role="commander"), shared_server.join().through(bare_front)
    incident = chief.open_incident()
    with crew.stream() as everything, crew.stream(incident, after=1) as log:
        time.sleep(120)
        order = chief.record(incident, "order.issued", {"to": [crew.id], "text": "Retirada"})
        issued = time.monotonic()
        assert next(everything)["data"]["event"]["id"] == next(log)["data"]["id"] == order
        assert time.monotonic() - issued < 2
