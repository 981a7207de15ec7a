"""Which endpoints and contacts are accepted, and when an order is pushed. Nothing here is ever sent."""

from types import SimpleNamespace

import pytest

from fieldapp.push.alerts import alerts_of
from fieldapp.push.services import Services
from fieldapp.push.vapid import choose_contact, is_reachable
from fieldapp.scene import Event, Ledger
from fieldapp.scene.rulebook import load_packs


@pytest.mark.parametrize(
    ("endpoint", "service"),
    [
        ("https://fcm.googleapis.com/fcm/send/abc:def", "google"),
        ("https://web.push.apple.com/QGx", "apple"),
        ("https://updates.push.services.mozilla.com/wpush/v2/gAAA", "mozilla"),
        ("https://wns2-par02p.notify.windows.com/w/?token=a%2b", "microsoft"),
        ("http://fcm.googleapis.com/x", None),
        ("https://fcm.googleapis.com:8443/x", None),
        ("https://fcm.googleapis.com.example.invalid/x", None),
        ("https://fcm.googleapis.com@example.invalid/x", None),
        ("https://example.invalid\\@fcm.googleapis.com/x", None),
        ("https://example.invalid/web.push.apple.com/", None),
        ("https://fcm.googleapis.com/x\n", None),
        ("", None),
    ],
)
def test_only_known_push_services_are_trusted(endpoint, service):
    assert Services().of(endpoint) == service


@pytest.mark.parametrize(
    ("configured", "public_url", "reachable"),
    [
        ("sala@example.org", None, True),
        (None, "https://escena.example.org:8443/app", True),
        (None, None, False),
        (None, "https://truck.local", False),
        (None, "https://192.0.2.7", False),
        ("mailto:root@localhost", "https://escena.example.org", False),
    ],
)
def test_a_contact_needs_a_public_name(configured, public_url, reachable):
    assert is_reachable(choose_contact(configured, public_url)) is reachable


def test_an_urgent_order_is_pushed_at_once_then_again_and_then_its_issuer_is_told(tmp_path):
    data = {"to": ["crew", "stranger"], "text": "Calzar", "priority": "urgent"}
    order = Event(id="o", kind="order.issued", at="2026-03-01T10:00:00Z", data=data, device="chief")
    admitted = [SimpleNamespace(device=device, incident=None) for device in ("chief", "crew")]
    alerts = alerts_of(Ledger([order], load_packs(tmp_path)), admitted).values()
    assert [(alert.delay_s, alert.device, alert.topic) for alert in alerts] == [
        (0, "crew", "order"),
        (20, "crew", "order"),
        (60, "chief", "unanswered"),
    ]
