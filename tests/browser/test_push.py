"""From the server, through a push service on loopback, to the service worker and a tap on its notification."""

import json

import pytest
from playwright.sync_api import expect

from tests.browser.support.chromium import INSECURE_HOST
from tests.browser.support.crews import gather, summons, tap
from tests.support.push import PushService, trusting
from tests.support.server import Server

# Chromium would subscribe at its maker's service. This hands out the loopback one's mailboxes instead.
SUBSCRIBE_LOCALLY = """
const held = () => {
  const { json, key } = JSON.parse(localStorage.subscription ?? "{}");
  return json && {
    endpoint: json.endpoint,
    options: { applicationServerKey: new Uint8Array(key).buffer },
    toJSON: () => json,
    unsubscribe: async () => localStorage.removeItem("subscription"),
  };
};
PushManager.prototype.getSubscription = async () => held() ?? null;
PushManager.prototype.subscribe = async ({ applicationServerKey }) => {
  if (localStorage.serviceDown) throw new DOMException("No push service", "AbortError");
  localStorage.subscription = JSON.stringify({ json: await newMailbox(), key: [...applicationServerKey] });
  return held();
};
"""
SHOWN = "async () => (await (await navigator.serviceWorker.ready).getNotifications()).map((n) => n.title)"
TAP = """async () => {
  const [notification] = await registration.getNotifications();
  const tap = new NotificationEvent("notificationclick", { notification });
  tap.waitUntil = () => {};
  dispatchEvent(tap);
}"""


@pytest.fixture
def service():
    with PushService() as running:
        yield running


@pytest.fixture
def server(tmp_path, service):
    with Server(tmp_path / "data", env=trusting(service)) as running:
        yield running


@pytest.fixture
def mailboxes():
    return []


@pytest.fixture
def crew(device, service, mailboxes):
    """A phone on which alerts have been turned on."""

    def new_mailbox():
        mailboxes.append(service.mailbox())
        return mailboxes[-1].subscription

    def prepare(context):
        context.expose_function("newMailbox", new_mailbox)
        context.add_init_script(SUBSCRIBE_LOCALLY)

    phone = device("B-2", screen="phone", permissions=["notifications"], before_load=prepare)
    phone.wait_offline_ready()
    phone.goto("#/settings")
    expect(phone.page.get_by_text("Desactivados")).to_be_visible()
    assert not mailboxes
    tap(phone.page, "Activar avisos")
    expect(phone.page.get_by_text("Activados en este dispositivo")).to_be_visible()
    return phone


def deliver(device, data):
    """Hand a push to the service worker, as the browser does once it has decrypted it."""
    session, found = device.context.new_cdp_session(device.page), []
    session.on(
        "ServiceWorker.workerRegistrationUpdated", lambda update: found.extend(update["registrations"])
    )
    session.send("ServiceWorker.enable")
    device.wait_until(lambda: found, "the service worker's registration")
    push = {"origin": device.url, "registrationId": found[0]["registrationId"], "data": data}
    session.send("ServiceWorker.deliverPushMessage", push)


def wait_shown(device, title):
    device.wait_until(lambda: title in device.page.evaluate(SHOWN), f"the notification {title}")


def test_a_pushed_order_shows_and_a_tap_opens_it(device, crew, mailboxes):
    chief = device("J-1", "fire", "commander")
    incident = gather(chief, crew)
    crew.goto("#/settings")
    order = chief.post(incident, "order.issued", {"to": [crew.id], "text": "Calzar", "priority": "urgent"})
    deliver(crew, json.dumps(mailboxes[0].wait("order")))
    wait_shown(crew, "Orden URGENTE")
    crew.context.service_workers[0].evaluate(TAP)
    expect(crew.page).to_have_url(f"{crew.url}#/incident/{incident}/orders/{order}")
    expect(summons(crew, "Orden de J-1")).to_contain_text("Calzar")


def test_the_test_alert_is_confirmed_and_an_unreadable_push_still_shows(crew, mailboxes):
    tap(crew.page, "Enviar una prueba")
    expect(crew.page.get_by_text("aún no ha llegado")).to_be_visible()
    deliver(crew, json.dumps(mailboxes[0].wait("test")))
    expect(crew.page.get_by_text("La prueba ha llegado")).to_be_visible()
    crew.check_screen("push-on")
    deliver(crew, "not JSON")
    wait_shown(crew, "Hay novedades")
    tap(crew.page, "Desactivar")
    crew.wait_until(lambda: crew.api("GET", "/push").json()["endpoint"] is None, "the subscription to go")


def test_opening_the_app_repairs_an_expired_subscription_or_warns(crew, mailboxes):
    def expire():
        mailboxes[-1].usual = 410
        assert crew.api("POST", "/push/test").json()["outcome"] == "gone"
        crew.page.reload()

    crew.goto("#/")
    expire()
    crew.wait_until(lambda: crew.api("GET", "/push").json()["endpoint"], "a new subscription")
    assert crew.api("GET", "/push").json()["endpoint"] == mailboxes[1].subscription["endpoint"]

    crew.page.evaluate("localStorage.serviceDown = true")
    expire()
    expect(crew.page.get_by_text("Los avisos no llegan a este dispositivo")).to_be_visible()
    crew.check_screen("push-broken")


def test_the_card_says_why_alerts_will_not_work(device):
    iphone = device("T-4", screen="phone", user_agent="Mozilla/5.0 (iPhone; CPU iPhone OS 17_0) Safari/604.1")
    iphone.goto("#/settings")
    steps = iphone.page.get_by_text("16.4 o posterior")
    steps.scroll_into_view_if_needed()
    iphone.check_screen("push-ios")
    expect(iphone.page.get_by_role("button", name="Activar avisos")).to_have_count(0)

    plain = device("T-5", host=INSECURE_HOST)
    plain.goto("#/settings")
    expect(plain.page.get_by_text("Los avisos necesitan HTTPS")).to_be_visible()
