"""What an operator sees of a server, and must never see."""

import json
import logging
import socket

import pytest
from prometheus_client.parser import text_string_to_metric_families

from fieldapp.logs import JsonLines, PlainText
from tests.support.client import unsigned
from tests.support.nginx import free_port
from tests.support.server import Server, complaint, fieldapp, wait_until

EVENTS = "/api/v1/incidents/{incident}/events"
SECRET = "Fractura-de-pelvis"


def entries(server):
    return [json.loads(line) for line in server.output.splitlines() if line.startswith("{")]


def test_the_fullest_log_has_no_token_code_or_word_of_a_crew(tmp_path):
    with Server(tmp_path / "data", env={"FIELDAPP_LOG": "debug"}) as server:
        chief = server.join(SECRET, role="admin")
        incident = chief.open_incident(place=SECRET)
        chief.send(incident, unsigned(data={"text": SECRET}), unsigned("zones.set", {"hot_m": SECRET}))
        code = chief.post("/invitations", {"role": "member"}).json()["code"]
        chief.get("/scene/place", text=SECRET, token=chief.token)
        chief.get(f"/{SECRET}")
        chief.get(f"/incidents/{SECRET}/state")
        chief.request("POST", f"/incidents/{incident}/events", content=SECRET)
        server.request("GET", "/me", headers={"Authorization": f"Bearer {SECRET}"})
        server.request("POST", "/devices", json={"code": SECRET, "call_sign": SECRET})
        server.http.get(f"{server.url}/{code}")
    assert [secret for secret in (SECRET, chief.token, code) if secret in server.output] == []
    requests = [entry for entry in entries(server) if entry["message"] == "request"]
    assert [entry["status"] for entry in requests[:-1]] == [201, 200, 200, 201, 400, 404, 404, 400, 401, 403]
    wanted = {"method": "POST", "route": EVENTS, "device": chief.id, "incident": incident, "level": "debug"}
    assert requests[1].items() >= wanted.items()


def test_info_logs_who_joined_exported_revoked_or_was_refused_and_no_routine(tmp_path):
    with Server(tmp_path / "data", env={"FIELDAPP_LOG": "info"}) as server:
        admin, lost = server.join(role="admin"), server.join()
        lost.get(f"/incidents/{lost.open_incident()}/log.csv")
        admin.request("DELETE", f"/devices/{lost.id}")
        lost.get("/incidents")
    logged = [entry for entry in entries(server) if entry["message"] == "request"]
    assert [
        (e["route"].rpartition("/")[2], e.get("device"), e.get("target") or e.get("code")) for e in logged
    ] == [
        ("devices", admin.id, None),
        ("devices", lost.id, None),
        ("log.csv", lost.id, None),
        ("{device}", admin.id, lost.id),
        ("incidents", None, "device_revoked"),
    ]


@pytest.mark.parametrize("formatter", [JsonLines(), PlainText()])
def test_a_fault_is_logged_with_its_place_and_not_with_what_it_quotes(formatter):
    try:
        try:
            {}[SECRET]
        except KeyError as error:
            raise ValueError(SECRET) from error
    except ValueError as error:
        record = logging.makeLogRecord(
            {"msg": "Failed", "levelname": "ERROR", "exc_info": (None, error, None)}
        )
    line = formatter.format(record)
    assert all(word in line for word in ("KeyError", "ValueError", "test_monitoring.py"))
    assert SECRET not in line


def test_prometheus_reads_what_happened_on_a_port_of_its_own(tmp_path):
    port = free_port()
    with Server(tmp_path / "data", env={"FIELDAPP_METRICS": str(port)}) as server:

        def figure(name, **labels):
            page = server.http.get(f"http://127.0.0.1:{port}/metrics").text
            assert incident not in page and SECRET not in page
            samples = [sample for family in text_string_to_metric_families(page) for sample in family.samples]
            (value,) = [s.value for s in samples if (s.name, s.labels) == (f"fieldapp_{name}", labels)]
            return value

        chief = server.join()
        incident, note = chief.open_incident(), unsigned()
        chief.send(incident, note, note, unsigned("zones.set"))
        chief.get(f"/{SECRET}")
        assert [figure("events_total", status=s) for s in ("stored", "duplicate", "rejected")] == [2, 1, 1]
        assert figure("requests_total", method="POST", route=EVENTS, status="200") == 2
        assert figure("request_seconds_count", route=EVENTS) == 2
        assert figure("refusals_total", code="not_found") == 1
        assert figure("disk_free_bytes") > 0
        with chief.stream():
            assert figure("streams") == 1
        wait_until(lambda: figure("streams") == 0, "the stream to be forgotten")
        assert "fieldapp_" not in server.http.get(f"{server.url}/metrics").text


def test_a_setting_that_cannot_be_used_is_named(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        busy = str(taken.getsockname()[1])
        for name, value in [
            ("FIELDAPP_LOG", "loud"),
            ("FIELDAPP_METRICS", "yes"),
            ("FIELDAPP_METRICS", busy),
        ]:
            env = {name: value, "FIELDAPP_PUSH_CONTACT": "sala@example.org"}
            line = complaint(fieldapp("serve", "--data", tmp_path, "--port", 0, env=env))
            assert name in line and value in line
