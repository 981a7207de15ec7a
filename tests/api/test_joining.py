"""Invitations, and turning one into a device."""

import time

import pytest
import rfc8785

from fieldapp.access.keys import verifies
from tests.support.client import Client, new_id, refusal


@pytest.fixture(scope="module")
def site(each_shared_server):
    return each_shared_server


def ask(site, code, address="192.0.2.1", **fields):
    """`address` is what a proxy on the same machine would report."""
    body = {"code": code, "call_sign": "B-1"} | fields
    return site.request("POST", "/devices", json=body, headers={"X-Forwarded-For": address})


def test_a_code_gives_a_token_and_a_membership_signed_by_the_server(site):
    answer = ask(site, site.invite("medical", "commander"), call_sign="  SAMU   Ñ1 ")
    assert answer.status_code == 201
    joined = answer.json()
    member = joined["membership"]
    assert (member["call_sign"], member["service"], member["role"]) == ("SAMU Ñ1", "medical", "commander")
    assert member["device"] == joined["device_id"]
    signature = member.pop("sig")
    assert verifies(joined["server_key"], rfc8785.dumps(member), signature)
    assert not verifies(joined["server_key"], rfc8785.dumps(member | {"role": "admin"}), signature)


def test_tokens_and_codes_are_neither_stored_nor_logged(site, tmp_path):
    device = Client(site, code := site.invite(), "Findable")
    site.run("backup", tmp_path / "copy").check_returncode()
    kept = (tmp_path / "copy").read_bytes() + site.output.encode()
    assert b"Findable" in kept
    assert not any(secret.encode() in kept for secret in (device.token, code, code.replace("-", "")))


def test_a_code_that_does_not_admit_says_why(site):
    once, maker = site.invite(max_uses=1), site.join()
    withdrawn = maker.post("/invitations", {"service": "fire", "role": "member"}).json()
    assert maker.request("DELETE", f"/invitations/{withdrawn['id']}").status_code == 204
    assert ask(site, once).status_code == 201
    for code, why in [
        ("0000-0000", "invalid_code"),
        ("", "invalid_code"),
        (site.invite(now=time.time() - 61, expires_in_s=60), "code_expired"),
        (withdrawn["code"], "code_revoked"),
        (once, "code_used_up"),
    ]:
        assert refusal(ask(site, code)) == (403, why)


def test_a_bad_request_names_the_field_and_does_not_use_up_the_code(site):
    code = site.invite(max_uses=1)
    for field, value in [
        *(("call_sign", each) for each in ("", " \u200b", "a\0b", "x" * 81, 7, None)),
        *(("public_key", each) for each in ("", "AAAA", "ñ")),
    ]:
        answer = ask(site, code, **{field: value})
        assert refusal(answer) == (400, "invalid_request")
        assert field in answer.json()["detail"]
    assert refusal(site.request("POST", "/devices", content=b"{")) == (400, "malformed_json")
    assert ask(site, code).status_code == 201


def test_an_open_invitation_lets_the_newcomer_choose_only_its_service(site):
    code = site.invite(service=None)
    assert refusal(ask(site, code)) == (400, "service_required")
    member = ask(site, code, service="water", role="admin").json()["membership"]
    assert (member["service"], member["role"]) == ("water", "member")
    assert ask(site, site.invite("fire"), service="water").json()["membership"]["service"] == "fire"


def test_wrong_codes_slow_one_address_and_right_ones_are_free(site):
    code = site.invite()
    assert {ask(site, code, "192.0.2.2").status_code for _ in range(20)} == {201}
    answers = (ask(site, "0000-0000", "192.0.2.3") for _ in range(200))
    limited = next(answer for answer in answers if answer.status_code != 403)
    assert refusal(limited) == (429, "rate_limited")
    assert int(limited.headers["Retry-After"]) >= 1
    assert ask(site, code, "192.0.2.2").status_code == 201


def test_nobody_invites_above_their_own_role(site):
    roles = ["member", "commander", "dispatcher", "admin"]
    for rank, own in enumerate(roles):
        device = site.join(role=own)
        statuses = [device.post("/invitations", {"role": role}).status_code for role in roles]
        assert statuses == [201] * (rank + 1) + [403] * (3 - rank)


def test_a_guests_invitations_keep_its_limit(site):
    guest = site.join(incident=(own := new_id()))
    issued = guest.post("/invitations", {"service": "fire", "role": "member"}).json()
    assert issued["url"] == f"{site.url}/#/join/{issued['code']}"
    assert Client(site, issued["url"], "B-2").membership["incident"] == own
    assert refusal(guest.post("/invitations", {"role": "member", "incident": new_id()})) == (403, "forbidden")
    assert refusal(guest.post("/invitations", {"role": "member", "incidnet": own})) == (
        400,
        "invalid_request",
    )


def test_only_its_maker_or_an_admin_sees_and_withdraws_an_invitation(site):
    maker, other, admin = site.join(), site.join(role="dispatcher"), site.join(role="admin")
    made = maker.post("/invitations", {"role": "member"}).json()["id"]
    assert [made in each.get("/invitations").text for each in (maker, other, admin)] == [True, False, True]
    assert refusal(other.request("DELETE", f"/invitations/{made}")) == (404, "not_found")
    assert admin.request("DELETE", f"/invitations/{made}").status_code == 204
    assert maker.get("/invitations").json() == {"invitations": []}
