import pytest

from tests.support.client import new_id


def names(client):
    return [boat["name"] for boat in client.get("/boats").json()["boats"]]


def test_a_commander_keeps_the_list_and_everyone_reads_it(server):
    chief, crew = server.join("M-1", "water", "commander"), server.join("N-1", "water")
    path = f"/boats/{new_id()}"
    for name in ("Moto", "Moto acuática"):
        chief.request("PUT", path, json={"name": name, "phone": "112"}).raise_for_status()
    assert names(crew) == ["Moto acuática"]
    chief.request("DELETE", path).raise_for_status()
    assert names(crew) == []


def test_neither_a_member_nor_a_guest_changes_it(server):
    chief, path = server.join("M-1", "water", "commander"), f"/boats/{new_id()}"
    chief.request("PUT", path, json={"name": "Moto"}).raise_for_status()
    for other in (server.join("N-1"), server.join("M-2", "water", "commander", chief.open_incident("water"))):
        assert other.request("PUT", path, json={"name": "Otra"}).status_code == 403
        assert other.request("DELETE", path).status_code == 403
    assert names(chief) == ["Moto"]


@pytest.mark.parametrize(
    ("boat", "details", "cause"),
    [
        (None, {"name": " "}, "name"),
        (None, {"name": "Moto", "phone": "ask"}, "phone"),
        ("1", {"name": "Moto"}, "UUID"),
    ],
)
def test_a_bad_entry_is_refused_with_its_cause(server, boat, details, cause):
    chief = server.join("M-1", "water", "commander")
    answer = chief.request("PUT", f"/boats/{boat or new_id()}", json=details)
    assert answer.status_code == 400
    assert cause in answer.json()["detail"]
    assert names(chief) == []
