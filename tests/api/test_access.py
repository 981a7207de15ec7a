"""Who may call what, written apart from the routes. test_guards.py shows that each route enforces what it declares."""

import re

import pytest

from fieldapp.api.app import all_routes
from tests.support.client import new_id

DECLARED = {
    f"{method} {re.sub(':[a-z]+', '', path)}": route.opt["access"]
    for route in all_routes()
    for path in route.paths
    for method in route.http_methods
}
# A route that is not here must be an admin's or a truck's, or else be about one incident and open to those who see it.
AGREED = {
    "public": ["GET /health", "POST /devices", "GET /hello", "POST /sessions"],
    "member": [
        "GET /me", "GET /incidents", "GET /stream", "GET /servers", "GET /scene/{tool}", "GET /boats",
        "GET /packs", "GET /packs/{name}/{version}", "GET /map", "GET /map/{version}",
        "GET /invitations", "POST /invitations", "DELETE /invitations/{invitation}",
        "GET /push", "PUT /push/subscription", "DELETE /push/subscription", "POST /push/test",
    ],
    "staff": ["GET /roster"],
    "commander": [
        "PUT /boats/{boat}", "DELETE /boats/{boat}", "GET /statistics", "GET /incidents/{incident}/archive.zip",
    ],
    "dispatcher": ["GET /contacts", "POST /alerts"],
}  # fmt: skip


def agreed(route):
    usual = "incident" if "{incident}" in route else "truck" if " /trucks/" in route else "admin"
    return next((access for access, routes in AGREED.items() if route in routes), usual)


def test_no_route_is_opened_to_more_callers_unnoticed():
    assert {route: agreed(route) for route in DECLARED} == DECLARED


def test_a_guest_of_any_role_gets_its_incident_and_nothing_of_the_servers(shared_server):
    incident = shared_server.join().open_incident()
    for role in ("member", "admin"):
        guest = shared_server.join(role=role, incident=incident)
        for route in DECLARED:
            method, path = re.sub(r"\{.*?\}", new_id(), route.replace("{incident}", incident)).split()
            with shared_server.http.stream(
                method, f"{shared_server.url}/api/v1{path}", headers=guest.headers
            ) as answer:
                admitted = answer.status_code not in (401, 403)
            if agreed(route) != "public":
                assert admitted == (agreed(route) in ("member", "incident")), (route, role)


def test_a_token_counts_only_where_another_site_cannot_put_it(shared_server):
    """A browser sends cookies and Basic credentials by itself, and a link can hold a query."""
    device = shared_server.join()
    for carried in (
        {"headers": {"Cookie": f"token={device.token}"}},
        {"auth": ("", device.token)},
        {"params": {"token": device.token, "access_token": device.token}},
    ):
        assert (
            shared_server.request("POST", "/invitations", json={"role": "member"}, **carried).status_code
            == 401
        )
    answer = device.request("GET", "/me", headers={"Origin": "https://elsewhere.example"})
    assert not {"set-cookie", "access-control-allow-origin"} & set(answer.headers)


@pytest.mark.parametrize("path", ["/", "/sw.js", "/api/docs", "/api/v1/health", "/api/v1/me", "/missing.js"])
def test_every_answer_forbids_inline_and_foreign_code_and_framing(shared_server, path):
    headers = shared_server.http.get(shared_server.url + path).headers
    policy = {
        name: set(sources) for name, *sources in map(str.split, headers["content-security-policy"].split(";"))
    }
    assert policy["script-src"] <= {"'self'", "'wasm-unsafe-eval'"}
    assert policy["default-src"] == policy.get("style-src", {"'self'"}) == {"'self'"}
    assert policy["base-uri"] == policy["form-action"] == {"'self'"}
    assert policy["object-src"] == policy["frame-ancestors"] == {"'none'"}
    assert headers["x-content-type-options"] == "nosniff"
