"""The limits are Apple's and Chromium's for a server certificate, and RFC 5280's for name constraints."""

from datetime import UTC, datetime, timedelta
from ipaddress import ip_address

import pytest
from cryptography import x509
from cryptography.x509.verification import PolicyBuilder, Store, VerificationError

from fieldapp.problems import Problem
from fieldapp.truck.certificates import Authority, is_local

NOW = datetime(2026, 6, 1, tzinfo=UTC)
HOTSPOT = ["10.42.0.1", "bup-1.local"]


@pytest.fixture
def authority(tmp_path):
    made = Authority(tmp_path / "tls")
    assert made.renew(HOTSPOT, NOW)
    return made


def served(authority):
    return x509.load_pem_x509_certificate(authority.server_file.read_bytes())


def verify(authority, name, at=NOW):
    root = x509.load_pem_x509_certificate(authority.root_file.read_bytes())
    subject = (
        x509.DNSName(name) if name[-1].isalpha() and ":" not in name else x509.IPAddress(ip_address(name))
    )
    PolicyBuilder().store(Store([root])).time(at).build_server_verifier(subject).verify(served(authority), [])


def test_the_certificate_is_one_that_apple_and_chromium_accept(authority):
    for name in HOTSPOT:
        verify(authority, name)
    certificate = served(authority)
    assert certificate.not_valid_after_utc - certificate.not_valid_before_utc <= timedelta(days=398)
    assert certificate.signature_hash_algorithm.name == "sha256"
    usage = certificate.extensions.get_extension_for_class(x509.ExtendedKeyUsage).value
    assert list(usage) == [x509.ExtendedKeyUsageOID.SERVER_AUTH]
    for secret in ("root.key", "server.pem"):
        assert authority.root_file.with_name(secret).stat().st_mode & 0o077 == 0
    assert b"PRIVATE" not in authority.root_file.read_bytes()


@pytest.mark.parametrize(
    "name", ["example.org", "notlocal", "local.example.org", "203.0.113.7", "2001:db8::1"]
)
def test_whoever_takes_the_roots_key_cannot_pose_as_a_site_on_the_internet(authority, name):
    assert not is_local(name)
    authority.renew([name], NOW)
    with pytest.raises(VerificationError, match="name constraints"):
        verify(authority, name)


def test_it_is_renewed_when_it_ages_or_the_address_changes_and_the_root_stays(authority):
    root = authority.root_file.read_bytes()
    assert not authority.renew(HOTSPOT, NOW + timedelta(days=200))
    assert authority.renew(["192.168.4.1"], NOW)
    verify(authority, "192.168.4.1")
    assert authority.renew(["192.168.4.1"], NOW + timedelta(days=300))
    verify(authority, "192.168.4.1", NOW + timedelta(days=600))
    authority.server_file.write_text("cut short")
    assert authority.renew(HOTSPOT, NOW)
    assert authority.root_file.read_bytes() == root


def test_a_wrong_clock_does_not_spoil_the_certificate(authority, tmp_path):
    no_battery = datetime(1970, 1, 1, tzinfo=UTC)
    assert not authority.renew(HOTSPOT, no_battery)
    assert authority.renew(["192.168.4.1"], no_battery)
    verify(authority, "192.168.4.1")
    authority.renew(HOTSPOT, NOW + timedelta(days=2000))
    assert authority.renew(HOTSPOT, NOW)
    verify(authority, HOTSPOT[0])
    with pytest.raises(Problem, match="clock says 1970"):
        Authority(tmp_path / "new").renew(HOTSPOT, no_battery)


def test_a_root_that_has_lost_its_key_is_not_replaced_unasked(authority):
    root = authority.root_file.read_bytes()
    authority.root_file.with_name("root.key").unlink()
    with pytest.raises(Problem, match="missing or damaged"):
        authority.renew(HOTSPOT, NOW)
    assert authority.root_file.read_bytes() == root
