"""The app's files, the scene tools, the packs and the API's description of itself."""

import re

import pytest

from fieldapp.api.app import all_routes
from tests.support.client import refusal


@pytest.fixture(scope="module")
def device(shared_server):
    return shared_server.join()


@pytest.fixture
def fetch(shared_server):
    return lambda path, **headers: shared_server.http.get(shared_server.url + path, headers=headers)


def test_the_app_is_revalidated_and_its_hashed_files_are_kept(fetch):
    page = fetch("/")
    assert page.headers["cache-control"] == fetch("/sw.js").headers["cache-control"] == "no-cache"
    assert "default-src 'self'" in page.headers["content-security-policy"]
    assert fetch("/", **{"If-None-Match": page.headers["etag"]}).status_code == 304
    script = fetch(re.search(r'src="\.(/assets/[^"]+\.js)"', page.text)[1])
    assert script.headers["content-type"].startswith("text/javascript")
    assert script.headers["content-encoding"] == "gzip" and "immutable" in script.headers["cache-control"]


@pytest.mark.parametrize(
    "path", ["/api/v1/nothing", "/api/v2/health", "/assets/gone.js", "/%2e%2e/pyproject.toml", "/a%00.js"]
)
def test_what_is_not_there_is_a_404_and_never_the_app(fetch, path):
    assert refusal(fetch(path)) == (404, "not_found")


def test_a_wrong_method_or_incident_id_is_explained(device):
    assert refusal(device.request("PUT", "/incidents")) == (405, "method_not_allowed")
    assert refusal(device.get("/incidents/a%20b/events")) == (400, "invalid_request")


def test_a_long_answer_is_compressed_for_a_distant_device(device):
    incident = device.open_incident()
    device.record(incident, data={"text": "Dos turismos. " * 500})
    answer = device.request("GET", f"/incidents/{incident}/events", headers={"X-Forwarded-For": "192.0.2.1"})
    assert answer.num_bytes_downloaded < len(answer.content) / 3
    assert answer.json()["events"] == device.events(incident)


def test_the_scene_tools_answer_and_refuse(device):
    plan = device.get("/scene/plan", condition="stable", danger="true").json()
    assert (plan["plan"], plan["target_s"]) == ("emergency", 180)
    helicopter = device.get("/scene/helicopter").json()
    assert [len(helicopter[part]) for part in ("checks", "approach", "signals")] == [7, 6, 12]
    assert (
        device.get("/scene/efi").json()["checks"] != device.get("/scene/efi", role="shore").json()["checks"]
    )
    assert refusal(device.get("/scene/plan", condition="fine")) == (400, "invalid_input")
    assert refusal(device.get("/scene/plan?condition=stable&condition=arrest")) == (400, "invalid_input")
    assert refusal(device.get("/scene/horoscope")) == (404, "unknown_tool")


def test_the_packs_that_an_incident_pins_can_be_downloaded(device):
    incident = device.open_incident()
    version = device.incidents()[incident]["packs"]["valencia"]
    assert device.get(f"/packs/valencia/{version}").json()["version"] == version
    assert refusal(device.get("/packs/valencia/000")) == (404, "not_found")


def test_the_openapi_document_has_every_route_and_no_loose_reference(fetch):
    answer = fetch("/api/openapi.json")
    document = answer.json()
    described = {each["operationId"] for methods in document["paths"].values() for each in methods.values()}
    assert {
        route.handler_name for route in all_routes() if route.include_in_schema is not False
    } - described == {"ask_tool"}
    assert set(re.findall(r'"#/components/schemas/(.*?)"', answer.text)) == set(
        document["components"]["schemas"]
    )
    keys = document["paths"]["/api/v1/scene/plan"]["get"]["parameters"]
    assert {"condition", "danger"} <= {key["name"] for key in keys}


def test_the_reference_page_needs_no_script_and_no_other_site(fetch):
    page = fetch("/api/docs").text
    assert "/api/v1/scene/plan" in page and "incident_purged" in page
    assert "<script" not in page and not re.search(r'(href|src)="(\w+:|//)', page)
    assert set(re.findall(r'href="#(.*?)"', page)) <= set(re.findall(r' id="(.*?)"', page))
    assert fetch("/api/docs.css").headers["content-type"].startswith("text/css")
