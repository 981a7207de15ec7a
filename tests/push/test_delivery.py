"""A real server against push services on loopback."""

import time

import pytest

from tests.support.push import SILENCE, PushService, trusting
from tests.support.server import Server, fieldapp, wait_until


@pytest.fixture(scope="module")
def service():
    with PushService() as running:
        yield running


@pytest.fixture(scope="module")
def second_service():
    with PushService() as running:
        yield running


@pytest.fixture(scope="module")
def server(tmp_path_factory, service, second_service):
    with Server(tmp_path_factory.mktemp("push") / "data", env=trusting(service, second_service)) as running:
        yield running


class Scene:
    """A drill with guests, so that the tests of one server hear nothing of each other."""

    def __init__(self, server):
        self.server, self.chief = server, server.join("J-1", "fire", "commander")
        self.incident = self.chief.open_incident(drill=True)

    def crew(self, call_sign="B-2"):
        return self.server.join(call_sign, incident=self.incident)

    def record(self, kind, data=None):
        return self.chief.record(self.incident, kind, data)


@pytest.fixture
def scene(server):
    return Scene(server)


def test_an_order_is_pushed_signed_encrypted_urgent_and_without_its_words(scene, service):
    crew, bystander = scene.crew(), scene.crew("B-3")
    mailbox, other = service.subscribe(crew), service.subscribe(bystander)
    order = scene.record("order.issued", {"to": [crew.id], "text": "V1 inconsciente: sacarla ya"})
    assert mailbox.wait("order") == {
        "topic": "order",
        "incident": scene.incident,
        "event": order,
        "sender": "J-1",
        "priority": "routine",
        "drill": True,
        "lang": "es",
    }
    attempt = mailbox.attempts[0]
    assert attempt.key == crew.get("/push").json()["public_key"]
    assert attempt.claims["sub"] == "mailto:sala@example.org"
    assert attempt.headers["urgency"] == "high"
    assert 600 < int(attempt.headers["ttl"]) <= 900
    scene.record("stop.called")
    other.wait("stop")
    assert other.topics == ["stop"]


def test_a_new_incident_reaches_every_member_and_an_alarm_only_those_in_it(server, service, scene):
    chief, called, resting, guest = scene.chief, server.join("B-2"), server.join("B-3"), scene.crew()
    boxes = {device: service.subscribe(device) for device in (chief, called, resting, guest)}
    chief.open_incident(drill=True)
    incident = chief.open_incident(place="N-340, un fallecido")
    assert "fallecido" not in str(boxes[resting].wait("incident"))
    chief.record(incident, "unit.alerted", {"to": [called.id]})
    chief.record(incident, "stop.called")
    chief.record(incident, "evacuation.called")
    for topic in ("incident", "call_out", "stop", "evacuation"):
        assert boxes[called].wait(topic)["incident"] == incident
    assert [boxes[device].topics for device in (chief, resting, guest)] == [[], ["incident"], []]


def test_an_unanswered_order_is_pushed_again_and_an_answered_one_is_not(scene, service):
    silent, prompt = scene.crew(), scene.crew("B-3")
    reminded, spared = service.subscribe(silent), service.subscribe(prompt)
    order = scene.record(
        "order.issued", {"to": [silent.id, prompt.id], "text": "Fuera", "priority": "immediate"}
    )
    spared.wait("order")
    prompt.record(scene.incident, "order.understood", {"order": order})
    wait_until(lambda: reminded.topics == ["order", "order"], "the reminder")
    scene.record("order.cancelled", {"order": order})
    assert spared.wait("cancelled")["event"] == order
    assert spared.topics == ["order", "cancelled"]


@pytest.mark.parametrize("status", [404, 410])
def test_a_dead_subscription_is_pruned(scene, service, status):
    crew = scene.crew()
    mailbox = service.subscribe(crew, status)
    assert crew.get("/push").json()["endpoint"] == mailbox.subscription["endpoint"]
    scene.record("stop.called")
    wait_until(lambda: crew.get("/push").json()["endpoint"] is None, "the subscription to go")
    assert len(mailbox.attempts) == 1


def test_413_and_a_redirect_are_given_up_and_429_is_tried_again_when_told(scene, service, second_service):
    elsewhere = second_service.mailbox()
    too_large = service.subscribe(crew := scene.crew(), 413)
    moved = service.subscribe(scene.crew(), (307, {"Location": elsewhere.subscription["endpoint"]}))
    busy = service.subscribe(scene.crew(), (429, {"Retry-After": "4"}))
    scene.record("stop.called")
    busy.wait("stop")
    assert busy.attempts[1].at - busy.attempts[0].at >= 4
    assert [len(box.attempts) for box in (too_large, moved, elsewhere)] == [1, 1, 0]
    assert crew.get("/push").json()["endpoint"] is not None
    assert "was given up. The push service answered HTTP 413" in scene.server.output
    assert too_large.subscription["endpoint"] not in scene.server.output


def test_a_silent_service_holds_up_no_write_and_no_other_origin(scene, service, second_service):
    stuck = [service.subscribe(scene.crew(f"B-{n}"), SILENCE) for n in range(8)]
    healthy = second_service.subscribe(scene.crew())
    scene.record("stop.called")
    wait_until(lambda: all(box.attempts for box in stuck), "the service to hang")
    scene.record("evacuation.called")
    healthy.wait("evacuation")
    assert not any("stop" in box.topics for box in stuck)
    for box in stuck:
        box.wait("stop")
    assert healthy.attempts[0].claims["aud"] == second_service.origin != stuck[0].attempts[0].claims["aud"]
    assert len({attempt.headers["authorization"] for box in stuck for attempt in box.attempts}) == 1


def test_a_lifted_stop_and_a_revoked_device_are_not_pushed_late(scene, service):
    wait = (503, {"Retry-After": "4"})
    kept, lost = scene.crew(), scene.crew("B-3")
    ours, theirs = service.subscribe(kept, wait, wait), service.subscribe(lost, wait, wait)
    admin = scene.server.join("A-1", role="admin")
    stop = scene.record("stop.called")
    scene.record("evacuation.called")
    wait_until(lambda: len(ours.attempts) == len(theirs.attempts) == 2, "the first attempts")
    scene.record("stop.lifted", {"stop": stop})
    admin.request("DELETE", f"/devices/{lost.id}").raise_for_status()
    ours.wait("evacuation")
    time.sleep(0.5)
    assert (ours.topics, theirs.topics) == (["evacuation"], [])


def test_closing_an_incident_does_not_hold_back_a_stop(scene, service):
    mailbox = service.subscribe(scene.crew())
    scene.record("incident.closed")
    stop = scene.record("stop.called")
    assert mailbox.wait("stop")["event"] == stop


def test_a_restart_keeps_the_key_sends_what_waited_and_repeats_nothing(tmp_path, service):
    with Server(tmp_path / "data", env=trusting(service)) as server:
        scene = Scene(server)
        served, waiting = service.subscribe(scene.crew()), service.subscribe(scene.crew("B-3"))
        waiting.usual = 503
        scene.record("stop.called")
        wait_until(lambda: served.delivered and waiting.attempts, "the first attempts")
        server.stop()
        waiting.usual = 201
        server.start()
        waiting.wait("stop")
        assert served.topics == waiting.topics == ["stop"]
        assert waiting.attempts[-1].key == served.attempts[0].key


def test_two_servers_share_the_key_and_send_each_push_once(tmp_path, service, cluster):
    shared = {"env": trusting(service), "database_url": cluster.new_database()}
    with Server(tmp_path / "first", **shared) as first:
        scene = Scene(first)
        boxes = [service.subscribe(scene.crew(f"B-{n}"), (503, {"Retry-After": "3"})) for n in range(12)]
        with Server(tmp_path / "second", **shared) as second:
            keys = {
                each.request("GET", "/push", headers=scene.chief.headers).text for each in (first, second)
            }
            scene.record("stop.called")
            for box in boxes:
                box.wait("stop")
            second.restart()
            scene.record("evacuation.called")
            for box in boxes:
                box.wait("evacuation")
        assert len(keys) == 1
        assert [box.topics for box in boxes] == [["stop", "evacuation"]] * 12


def test_an_event_stored_just_before_a_crash_is_still_pushed(tmp_path, service):
    with Server(tmp_path / "data", env=trusting(service)) as server:
        scene = Scene(server)
        mailbox = service.subscribe(scene.crew())
        # A run that does not trust the service stores the event and queues nothing, as a crash would leave it.
        server.env = trusting()
        server.restart()
        scene.record("stop.called")
        server.kill()
        assert not mailbox.attempts
        server.env = trusting(service)
        server.start()
        mailbox.wait("stop")


def test_the_test_alert_tells_its_outcome_and_is_rationed(scene, service):
    crew = scene.crew()
    assert crew.post("/push/test", {}).status_code == 404
    mailbox = service.subscribe(crew, 201, 403)
    assert [crew.post("/push/test", {}).json()["outcome"] for _ in range(2)] == ["accepted", "refused"]
    assert mailbox.delivered == [{"topic": "test", "lang": "es"}]
    assert 429 in [crew.post("/push/test", {}).status_code for _ in range(8)]


def test_a_browser_that_joins_again_takes_its_subscription_along(scene, service):
    before, after = scene.crew(), scene.crew()
    mailbox = service.subscribe(before)
    after.request("PUT", "/push/subscription", json=mailbox.subscription).raise_for_status()
    assert before.get("/push").json()["endpoint"] is None


def test_an_unknown_service_and_bad_keys_are_refused(scene, service):
    crew = scene.crew()
    with PushService() as unknown:
        answer = crew.request("PUT", "/push/subscription", json=unknown.mailbox().subscription)
        assert (answer.status_code, answer.json()["code"]) == (400, "unknown_push_service")
    good = service.mailbox().subscription
    for wrong in ({"auth": "AAAA"}, {"p256dh": "B" * 87}, {"p256dh": "A"}, {"auth": "ñ"}):
        answer = crew.request("PUT", "/push/subscription", json=good | {"keys": good["keys"] | wrong})
        assert (answer.status_code, answer.json()["code"]) == (400, "invalid_request")
    assert crew.get("/push").json()["endpoint"] is None


def test_start_up_warns_of_a_contact_that_apple_refuses(tmp_path, server):
    with Server(tmp_path / "data") as local:
        assert "FIELDAPP_PUSH_CONTACT" in local.output
        assert local.join().get("/push").json()["reaches_apple"] is False
    assert "FIELDAPP_PUSH_CONTACT" not in server.output


def test_start_up_names_a_mistyped_origin(tmp_path):
    run = fieldapp("serve", "--data", tmp_path, "--port", 0, env={"FIELDAPP_PUSH_ORIGINS": "localhost"})
    assert run.returncode != 0
    assert "FIELDAPP_PUSH_ORIGINS holds localhost" in run.stderr
    assert "Traceback" not in run.stderr
