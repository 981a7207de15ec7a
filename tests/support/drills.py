"""Invented incidents with something for every section of a report. Nobody in them exists."""

from datetime import UTC, datetime, timedelta
from hashlib import sha256

from fieldapp.packs import built_in_packs
from tests.support.client import new_id
from tests.support.pictures import portrait
from tests.support.stories import Story

SITE = 39.52, -0.47
# What the crews below record and no report may say, in either language or as an id (Valencia §10).
CLINICAL = (
    "fractura", "epilepsia", "inconsciente", "unconscious", "triaje", "triage", "físico 2", "physical_2",
    "oxígeno", "oxygen", "hospital inventado", "samu,", "collarín", "pulso", "pulse", "maría-lópez",
    "victim.assessed", "victim.trapped", "victim.surveyed", "se durmió", "glucemia", "alergia",
)  # fmt: skip


def since(*moment):
    """For a story that begins at this time in UTC."""
    return datetime.now(UTC) - datetime(*moment, 500_000, tzinfo=UTC)


def add_photo(story, seconds, author, content):
    photo = new_id()
    entry = story.at(seconds, author, "photo.taken", photo=photo, sha256=sha256(content).hexdigest())
    author.request("PUT", f"/incidents/{story.incident}/photos/{photo}", content=content).raise_for_status()
    return photo, entry


def _items(pack, listing):
    return [item.id for item in built_in_packs()[pack].lists[listing].items]


def _come_and_go(story, room, chief, agent, medic):
    at = story.at
    at(5, room, "place.located", lat=SITE[0], lon=SITE[1], accuracy_m=8)
    at(10, room, "accident.described", question="accident", answer="collision")
    at(12, room, "accident.counted", question="vehicles", count=2)
    at(14, room, "accident.counted", question="trapped", count=2)
    call = at(40, room, "unit.alerted", to=[chief.id, agent.id, medic.id])
    for crew, service, arrival in ((chief, "fire", 540), (agent, "traffic", 610), (medic, "medical", 700)):
        at(35, room, "service.dispatched", service=service)
        at(arrival // 8, crew, "unit.answered", alert=call, going=True)
        came = at(arrival, crew, "service.moved", service=service, stage="on_scene")
        there = at(arrival, crew, "unit.status_set", unit=crew.call_sign, status="on_scene")
    at(2600, medic, "service.moved", [came], service="medical", stage="left")
    at(2600, medic, "unit.status_set", [there], unit=medic.call_sign, status="free")
    at(550, chief, "command.assumed", post="incident", holder=chief.call_sign, device=chief.id)
    at(560, chief, "sketch.chosen", road="motorway", lane="right")
    at(562, chief, "sketch.oriented", bearing_deg=90)
    at(570, chief, "sketch.placed", item="fire_engine-1", kind="fire_engine", x_m=-22, y_m=0.5, angle_deg=20)
    at(720, medic, "sketch.placed", item="ambulance-1", kind="ambulance", x_m=18, y_m=1.75)
    at(580, chief, "zones.set", hot_m=5, warm_m=10)
    at(600, chief, "hazard.marked", hazard="electrical", status="controlled")
    at(640, chief, "zone.declared", safe=True)


def _say_clinical_things(story, medic, victim):
    at = story.at
    at(730, medic, "victim.trapped", victim=victim, level="physical_2")
    at(735, medic, "victim.assessed", victim=victim, condition="unconscious")
    at(736, medic, "victim.assessed", victim=victim, condition="serious")  # A conflict.
    at(740, medic, "victim.triaged", victim=victim, tag="red")
    at(745, medic, "victim.surveyed", victim=victim, sign="pulse", finding="weak")
    at(750, medic, "victim.treated", victim=victim, care="oxygen", given=True)
    at(755, medic, "material.counted", item="collar", count=1)
    at(
        760,
        medic,
        "event.struck",
        event=at(758, medic, "note.added", text="Fractura de fémur", clinical=True),
    )
    at(770, medic, "note.withheld", note=at(765, medic, "note.added", text="Antecedentes de epilepsia"))
    at(775, medic, "tactic.answered", field="cause", text="Se durmió al volante")
    at(780, medic, "vitals.measured", reading="glucemia 40")  # A kind from a later version.
    at(785, medic, "victim.endangered", victim=victim, danger=False, allergy="alergia al látex")


def traffic_drill(server, *, ago=timedelta(hours=3), drill=True):
    """Gives the story, and its fire commander."""
    room, chief = (
        server.join("Sala 112", "other", "dispatcher"),
        server.join("Sargento-1", "fire", "commander"),
    )
    agent, medic = server.join("Tráfico-4", "traffic"), server.join("Médica-2", "medical")
    story = Story(room, ago=ago, place="A-7 km 324 sentido Castellón", drill=drill, time_zone="Europe/Madrid")
    at, first, second = story.at, "maría-lópez", new_id()
    _come_and_go(story, room, chief, agent, medic)
    at(650, chief, "victim.added", victim=first)
    at(655, chief, "victim.added", victim=second)
    _say_clinical_things(story, medic, first)
    at(800, chief, "plan.chosen", victim=first, plan="b")
    at(820, chief, "plan.chosen", victim=second, plan="a")
    order = at(
        830,
        chief,
        "order.issued",
        to=[agent.id, medic.id],
        text="Despejar el acceso norte",
        priority="urgent",
    )
    at(836, agent, "order.received", order=order)
    at(845, agent, "order.understood", order=order)
    at(851, chief, "order.verified", order=order, device=agent.id)
    at(990, agent, "order.reported", order=order, device=agent.id, result="done")
    at(905, agent, "event.struck", event=at(900, agent, "note.added", text="Grúa pedida por error"))
    at(910, chief, "helicopter.reported", stage="requested")
    for n, item in enumerate(_items("valencia", "landing_checks")):
        at(920 + 5 * n, agent, "landing.checked", item=item, result="pass")
    at(960, medic, "detour.set", active=True, route="CV-35")  # Outside the medical role.
    at(965, agent, "detour.set", active=False)
    add_photo(story, 1000, agent, portrait(orientation=6))
    at(1310, chief, "victim.freed", victim=first)
    at(2215, chief, "victim.freed", victim=second)
    at(1400, medic, "victim.classified", victim=first, severity="grave")
    at(2300, medic, "victim.classified", victim=second, severity="leve")
    at(1700, medic, "victim.evacuated", victim=first, means="samu", destination="Hospital Inventado")
    at(2500, medic, "victim.evacuated", victim=second, means="svb")
    at(4200, agent, "road.reopened", flow="slow")
    at(4320, chief, "incident.closed")
    return story, chief


def water_drill(server):
    chief = server.join("Cabo-7", "water", "commander")
    story = Story(
        chief, ago=timedelta(hours=3), type="water", place="Presa inventada, 27.95, -15.60", drill=True
    )
    at = story.at
    for person, role in (("Cabo-7", "commander"), ("R-1", "rescuer"), ("R-2", "sos")):
        at(20, chief, "water.role_assigned", person=person, role=role)
    at(30, chief, "water.last_seen_point", place="Junto al aliviadero", lat=27.9502, lon=-15.6003)
    for n, item in enumerate(_items("gran-canaria", "water_preparations")):
        at(40 + n, chief, "water.prepared", item=item, result="pass")
    for n, item in enumerate(_items("gran-canaria", "efi_swimmer")):
        at(60 + n, chief, "efi.checked", swimmer="R-1", checker="R-2", item=item, result="pass")
    at(90, chief, "efi.checked", swimmer="R-2", checker="R-1", item="knife", result="fail")
    at(100, chief, "water.authorised", authorised=True, officer="Cabo-7")
    at(110, chief, "water.technique_chosen", technique="contact", reason="too_far")
    entered = at(120, chief, "water.entered", swimmer="R-1")
    at(505, chief, "water.left", swimmer="R-1", entries=[entered])
    at(300, chief, "water.entered", swimmer="R-2", lacking=["check"])
    return story, chief


def long_incident(author, events, photos=()):
    """Notes of many lengths, orders, and these photos."""
    story = Story(author, ago=timedelta(hours=9), place=f"{SITE[0]}, {SITE[1]}")
    batch = []
    for n in range(events - 1 - len(photos)):
        at = (story.start + timedelta(seconds=10 * n + 1)).isoformat()
        text = f"Anotación {n}." + " Se revisa la estabilización del camión." * (n % 5)
        kind, data = (
            ("note.added", {"text": text}) if n % 20 else ("order.issued", {"to": [author.id], "text": text})
        )
        batch.append(author.event(story.incident, kind, data, at=at))
    for start in range(0, len(batch), 500):
        assert {result["status"] for result in author.send(story.incident, *batch[start : start + 500])} == {
            "stored"
        }
    for n, content in enumerate(photos):
        add_photo(story, 60 * n + 2, author, content)
    return story
