import base64
import io
import re
import socket
import ssl
from datetime import UTC, datetime

import httpx
import pytest
import zxingcpp
from cryptography import x509
from cryptography.hazmat.primitives import hashes
from PIL import Image

from fieldapp.cli import secure
from fieldapp.store import open_store
from fieldapp.truck.addresses import addresses_of, remember_addresses
from fieldapp.truck.certificates import Authority
from tests.support.client import refusal
from tests.support.fleet import trusting
from tests.support.server import Server, complaint, fieldapp, wait_until


@pytest.fixture(scope="module")
def truck(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("truck") / "data", "--tls") as running:
        yield running


def presented(server):
    return ssl.get_server_certificate(("127.0.0.1", server.port))


def test_it_serves_under_its_root_and_renews_without_a_restart(truck):
    with pytest.raises(httpx.ConnectError, match="CERTIFICATE_VERIFY_FAILED"):
        httpx.get(truck.url, trust_env=False)
    before = presented(truck)
    (truck.data / "tls/server.pem").unlink()
    wait_until(lambda: presented(truck) != before, "a new certificate")
    with socket.create_connection(("127.0.0.1", truck.port)), trusting(truck.data / "tls/root.pem") as http:
        for host in ("127.0.0.1", "localhost"):
            assert http.get(f"https://{host}:{truck.port}/api/v1/health").status_code == 200
    invitation = truck.join().post("/invitations", {"role": "member"}).json()
    assert invitation["url"].startswith(f"{truck.url}/#/join/")


def test_plain_http_gets_the_trust_page_and_nothing_else(truck):
    plain = f"http://127.0.0.1:{truck.port}"
    page = truck.http.get(plain, follow_redirects=True).text
    picture = base64.b64decode(re.search(r"base64,([^\"]+)", page)[1])
    assert zxingcpp.read_barcode(Image.open(io.BytesIO(picture))).text == f"{plain}/trust"
    assert "Android" in page and "Ajustes de confianza" in page
    assert "Trust Settings" in truck.http.get(f"{plain}/trust", headers={"Accept-Language": "en-GB"}).text

    root = x509.load_der_x509_certificate(truck.http.get(f"{plain}/trust/fieldapp.crt").content)
    assert root == x509.load_pem_x509_certificate((truck.data / "tls/root.pem").read_bytes())
    digest = root.fingerprint(hashes.SHA256()).hex(" ").upper()
    assert digest in truck.output and digest in page.replace("\n", "")
    assert refusal(truck.http.get(f"{plain}/api/v1/incidents")) == (400, "https_required")


def test_an_operators_certificate_is_served_and_read_again_when_it_is_replaced(tmp_path):
    issuer = Authority(tmp_path / "issuer")
    issuer.renew(["127.0.0.1"], datetime.now(UTC))
    with (
        Server(tmp_path / "data", "--cert", issuer.server_file) as server,
        trusting(issuer.root_file) as http,
    ):
        assert http.get(f"{server.url}/api/v1/health").status_code == 200
        assert http.get(f"http://127.0.0.1:{server.port}/").headers["location"] == f"{server.url}/"
        before = presented(server)
        issuer.server_file.write_text("half written")
        wait_until(lambda: "not hold a certificate" in server.output, "a warning")
        assert presented(server) == before
        issuer.renew(["127.0.0.1"], datetime.now(UTC))
        wait_until(lambda: presented(server) != before, "the new certificate")
    assert not (server.data / "tls").exists()


@pytest.mark.anyio
async def test_a_laptop_that_leaves_its_hotspot_to_sync_is_still_looked_for_there(tmp_path, monkeypatch):
    interfaces = ["203.0.113.7", "10.42.0.1"]
    monkeypatch.setattr(secure, "own_addresses", lambda: interfaces)
    site = secure.Secure(tmp_path, "0.0.0.0", 8443, None, None, None)  # Nothing listens.
    certificate = x509.load_pem_x509_certificate((tmp_path / "tls/server.pem").read_bytes())
    names = certificate.extensions.get_extension_for_class(x509.SubjectAlternativeName).value
    assert set(map(str, names.get_values_for_type(x509.IPAddress))) == {"10.42.0.1", "127.0.0.1", "::1"}
    async with open_store(tmp_path, url="") as store:
        await remember_addresses(store, site.urls())
        interfaces[:] = ["192.168.1.30"]
        await remember_addresses(store, site.urls())
        assert await addresses_of(store, []) == ["https://192.168.1.30:8443", "https://10.42.0.1:8443"]


def test_what_cannot_work_is_refused_with_its_cause(tmp_path):
    issuer = Authority(tmp_path / "issuer")
    issuer.renew(["127.0.0.1"], datetime.now(UTC))
    for options, cause in [
        (["--tls", "--public-url", "https://truck.example.org"], "cannot vouch for truck.example.org"),
        (["--cert", issuer.server_file, "--key", tmp_path / "issuer/root.key"], "is not the key of"),
    ]:
        assert cause in complaint(fieldapp("serve", "--data", tmp_path / "data", "--port", 0, *options))
