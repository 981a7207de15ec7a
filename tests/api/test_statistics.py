"""Times across incidents, and the control room's list of contacts."""

from datetime import timedelta

from tests.support.stories import Story


def test_an_incident_is_measured_from_its_log(server):
    chief, crew, other = server.join("J-1", role="commander"), server.join("B-2"), server.join("B-3")
    story = Story(chief)
    mistake = story.at(30, chief, "zones.set", hot_m=3, warm_m=8)
    story.at(35, chief, "event.struck", event=mistake)
    story.at(95, chief, "zones.set", hot_m=7, warm_m=10)
    plan_a = story.at(200, chief, "plan.chosen", victim="v1", plan="a")
    plan_b = story.at(300, chief, "plan.chosen", [plan_a], victim="v1", plan="b")
    story.at(400, chief, "plan.chosen", [plan_b], victim="v1", plan="b")
    story.at(840, crew, "victim.freed", victim="v1")
    story.at(850, chief, "plan.chosen", victim="v2", plan="emergency")
    order = story.at(100, chief, "order.issued", to=[crew.id, other.id], text="Estabilizar")
    story.at(112, crew, "order.received", order=order)
    story.at(130, crew, "order.understood", order=order)
    story.at(140, chief, "order.radioed", to=["Grúa"], text="Acercarse")
    withdrawn = story.at(150, chief, "order.issued", to=[crew.id], text="Cortar")
    story.at(151, chief, "order.cancelled", order=withdrawn)

    (measured,) = chief.get("/statistics").json()["incidents"]
    assert measured["measures"] == {
        "zones_s": 95,
        "extrications": [
            {"plan": "b", "target_s": 600, "seconds": 540},
            {"plan": "emergency", "target_s": 180, "seconds": None},
        ],
        "acknowledgements_s": [12, None],
        "deviations": {"zones.hot_range": 1},
    }


def test_drills_stand_apart_and_joined_incidents_count_once(server):
    chief = server.join("J-1", role="commander")
    old, first = Story(chief, ago=timedelta(days=100)), Story(chief)
    twin, drill = Story(chief, ago=timedelta(minutes=50)), Story(chief, drill=True)
    twin.at(60, chief, "incident.joined", into=first.incident)

    def counted(**asked):
        return [incident["id"] for incident in chief.get("/statistics", **asked).json()["incidents"]]

    assert counted() == [first.incident]
    assert counted(days=365) == [first.incident, old.incident]
    assert counted(drill=True) == [drill.incident]
    assert [chief.get("/statistics", days=days).status_code for days in (0, "x", 10**400)] == [400] * 3


def test_figures_across_incidents_and_contacts_are_kept_from_members_and_guests(server):
    room, crew, lost = server.join("CECOM", role="dispatcher"), server.join("B-1"), server.join("B-2")
    guest = server.join("T-4", "traffic", "admin", incident=crew.open_incident())
    for path in "/statistics", "/contacts":
        assert [each.get(path).status_code for each in (room, crew, guest)] == [200, 403, 403]
    server.join("ADM", role="admin").request("DELETE", f"/devices/{lost.id}").raise_for_status()
    contacts = room.get("/contacts").json()["contacts"]
    assert {contact["call_sign"] for contact in contacts} == {"CECOM", "B-1", "T-4", "ADM"}
