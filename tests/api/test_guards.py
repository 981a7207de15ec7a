"""Every route, as every kind of caller. A new route is walked without being named here."""

import re

import pytest
from litestar import get

from fieldapp.api import MEMBER, PUBLIC
from fieldapp.api.app import all_routes
from fieldapp.api.guards import check_declared
from tests.support.client import new_id, refusal, unsigned, verdict

ROUTES = [(m, p, r.opt["access"]) for r in all_routes() for p in r.paths for m in r.http_methods]
RANKS = ["member", "commander", "dispatcher", "admin"]


@pytest.fixture(scope="module")
def site(each_shared_server):
    return each_shared_server


def status(site, method, path, incident, headers):
    path = re.sub(r"\{.*?\}", new_id(), path.replace("{incident:str}", incident))
    with site.http.stream(method, f"{site.url}/api/v1{path}", headers=headers) as answer:
        return answer.status_code


def test_only_health_joining_and_a_trucks_handshake_are_public():
    assert {(m, p) for m, p, access in ROUTES if access == "public"} == {
        ("GET", "/health"),
        ("POST", "/devices"),
        ("GET", "/hello"),
        ("POST", "/sessions"),
    }


def test_each_route_admits_those_that_it_should_and_no_others(site):
    devices = {role: site.join(role=role) for role in RANKS}
    incident = devices["member"].open_incident()
    stranger, revoked = site.join(role="admin", incident=new_id()), site.join(role="admin")
    devices["admin"].request("DELETE", f"/devices/{revoked.id}").raise_for_status()
    for method, path, access in ROUTES:
        if access == "public":
            continue
        call = site, method, path, incident
        for headers in ({}, {"Authorization": "Bearer wrong"}, revoked.headers):
            assert status(*call, headers) == 401, (method, path)
        if access != "member" or "{incident:" in path:
            assert status(*call, stranger.headers) == 403, (method, path)
        for role, device in devices.items():
            answered = status(*call, device.headers)
            if access == "truck" or (access in RANKS and RANKS.index(role) < RANKS.index(access)):
                assert answered == 403, (method, path, role)
            else:
                assert answered < 500 and answered not in (401, 403), (method, path, role)


@pytest.mark.parametrize(
    ("path", "opt"),
    [("/things", {}), ("/things/{incident:str}", PUBLIC), ("/things", {"access": "incident"})],
)
def test_a_route_that_does_not_declare_its_access_stops_the_server(path, opt):
    async def handler() -> None: ...

    with pytest.raises(TypeError):
        check_declared(get(path, opt=opt)(handler))
    check_declared(get(path, opt=MEMBER)(handler))


def test_a_route_cannot_replace_the_hook_that_guards_it():
    async def handler() -> None: ...

    with pytest.raises(TypeError, match="guard"):
        check_declared(get("/things", opt=MEMBER, before_request=lambda _: None)(handler))


def test_a_guest_sees_its_incident_and_only_what_others_join_to_it(site):
    chief = site.join(role="commander")
    own, other = chief.open_incident(), chief.open_incident()
    guest = site.join(role="commander", incident=own)
    assert verdict(*guest.send(own, unsigned("incident.joined", {"into": other}))) == "forbidden"
    assert set(guest.incidents()) == {own}

    joined = chief.record(other, "incident.joined", {"into": own})
    guest.record(other, "zones.set", {"hot_m": 3, "warm_m": 9})
    assert set(guest.incidents()) == {own, other}
    assert guest.state(own)["zones"]["hot_m"] == 3

    with guest.stream(other, after=3) as frames:
        chief.record(other, "event.struck", {"event": joined})
        chief.record(other)
        assert list(frames) == []
    assert refusal(guest.get(f"/incidents/{other}/events")) == (403, "forbidden")


def test_another_sites_page_cannot_write(site):
    form = {"Origin": "https://elsewhere.example", "Content-Type": "text/plain"}
    answer = site.request("POST", "/devices", json={"code": site.invite(), "call_sign": "X"}, headers=form)
    assert refusal(answer) == (415, "unsupported_media_type")
    asking = site.request("OPTIONS", "/devices", headers=form | {"Access-Control-Request-Method": "POST"})
    assert "access-control-allow-origin" not in asking.headers
