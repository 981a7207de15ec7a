"""Schemathesis sends each operation of the OpenAPI document fitting and unfitting input, as an admin."""

import re

import pytest
import requests
import schemathesis
from hypothesis import given
from hypothesis import strategies as st
from schemathesis import GenerationMode
from schemathesis.specs.openapi.checks import response_schema_conformance

from fieldapp.api.app import PREFIX, all_routes
from fieldapp.api.reference.openapi import describe
from tests.support.client import PATIENCE_S, new_id
from tests.support.pictures import portrait

DOCUMENT = describe(all_routes(), PREFIX)
OPERATIONS = [(method.upper(), path) for path, methods in DOCUMENT["paths"].items() for method in methods]
# Each report is a process of its own.
EXAMPLES = {f"{PREFIX}/incidents/{{incident}}/report.pdf": 3}


@pytest.fixture(scope="module")
def api():
    return schemathesis.openapi.from_dict(DOCUMENT)


@pytest.fixture(scope="module")
def admin(shared_server):
    return shared_server.join(role="admin")


@pytest.fixture(scope="module")
def real(admin):
    """Ids that exist, so that requests get past the 404."""
    incident, photo = admin.open_incident(place="39.47, -0.38"), new_id()
    admin.request("PUT", f"/incidents/{incident}/photos/{photo}", content=portrait()).raise_for_status()
    return {"incident": incident, "photo": photo, "boat": new_id()}


@pytest.mark.parametrize(("method", "path"), OPERATIONS)
def test_no_input_gets_a_500_and_each_answer_is_as_described(
    shared_server, api, admin, real, seeded, method, path
):
    operation = api[path][method]
    cases = operation.as_strategy()
    if DOCUMENT["paths"][path][method.lower()].keys() & {"requestBody"} or re.search("{|scene", path):
        cases |= operation.as_strategy(generation_mode=GenerationMode.NEGATIVE)

    @seeded(EXAMPLES.get(path, 15))
    @given(cases, st.sampled_from([True, True, False]))
    def ask(case, exists):
        if exists and case.path_parameters:
            case.path_parameters.update({name: real[name] for name in real if name in case.path_parameters})
        request = {"base_url": shared_server.url, "headers": admin.headers, "timeout": PATIENCE_S}
        if path.endswith("/stream"):
            asked = case.as_transport_kwargs(base_url=shared_server.url, headers=admin.headers)
            with requests.request(**asked, stream=True, timeout=PATIENCE_S) as answer:
                assert answer.status_code < 500
            return
        answer = case.call(**request)
        assert answer.status_code < 500, answer.text
        case.validate_response(answer, checks=[response_schema_conformance])

    ask()
    assert admin.get("/me").status_code == 200
