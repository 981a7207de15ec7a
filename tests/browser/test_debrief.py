"""Looking back: the replay, the printable summary, and the plots across incidents."""

import os
import re
from datetime import timedelta
from pathlib import Path

from playwright.sync_api import expect

from tests.support.stories import Story


def rescue(chief, server, **opening):
    """Fifteen minutes at a crash, with clinical entries of every sort among the rest."""
    crew, medic = server.join("BUP-21"), server.join("SAMU 2", "medical")
    story = Story(chief, place="A-7 km 312", **opening)
    story.at(60, chief, "zones.set", hot_m=4, warm_m=9)
    story.at(90, chief, "sketch.chosen", road="motorway", lane="right")
    story.at(
        120, crew, "sketch.placed", item="fire_engine-1", kind="fire_engine", x_m=-15, y_m=0.5, angle_deg=20
    )
    story.at(130, crew, "unit.status_set", unit="BUP-21", status="on_scene")
    story.at(150, medic, "victim.assessed", victim="v", condition="unconscious")
    story.at(155, crew, "victim.trapped", victim="v", level="physical_2")
    story.at(180, chief, "plan.chosen", victim="v", plan="b")
    order = story.at(200, chief, "order.issued", to=[crew.id], text="Retirar el techo")
    story.at(210, crew, "order.received", order=order)
    story.at(215, crew, "order.understood", order=order)
    struck = story.at(240, medic, "note.added", text="Neumotórax", clinical=True)
    story.at(250, medic, "event.struck", event=struck)
    forgotten = story.at(260, crew, "note.added", text="Fractura de fémur")
    story.at(270, medic, "note.withheld", note=forgotten)
    wrong = story.at(280, crew, "note.added", text="Dos turismos")
    story.at(290, crew, "event.struck", event=wrong)
    story.at(690, crew, "victim.freed", victim="v")
    story.at(700, medic, "victim.classified", victim="v", severity="grave")
    story.at(900, chief, "incident.closed")
    return story


def test_the_replay_shows_the_scene_as_it_stood(device, server):
    chief = device("J-1", "fire", "commander")
    page = chief.page
    chief.enter(rescue(chief, server).incident, "replay")
    slider, situation = page.get_by_role("slider"), page.locator(".card", has_text="Situación")
    expect(situation).to_contain_text("Plan B · 08:30 de 10:00 · fuera")

    slider.fill("205")
    expect(situation).to_contain_text(re.compile("Plan B · 00:25 de 10:00Órdenes sin respuesta1"))
    expect(page.locator(".replay-sketch")).to_contain_text("Autobomba")
    chief.check_screen("replay")
    page.set_viewport_size({"width": 360, "height": 740})
    chief.check_screen("replay")

    slider.fill("59")
    expect(situation).to_contain_text("sin fijar")
    expect(page.locator(".replay-sketch > *")).to_have_count(0)
    page.get_by_role("button", name="Entrada siguiente").click()
    expect(situation).to_contain_text("caliente 4 m · templada 9 m")
    page.get_by_role("button", name="Reproducir").click()
    expect(situation).to_contain_text("BUP-21")


def test_the_summary_prints_with_no_signal_and_says_nothing_clinical(device, server):
    chief = device("J-1", "fire", "commander")
    page = chief.page
    chief.enter(rescue(chief, server, drill=True).incident, "timeline")
    clinical = re.compile("neumotórax|fémur|inconsciente|físico", re.I)
    expect(page.get_by_role("listitem").filter(has_text=clinical)).to_have_count(4)
    chief.lose_signal()
    page.reload()
    page.get_by_role("link", name="Volver").click()
    page.get_by_role("link", name="Resumen imprimible").click()

    summary = page.get_by_role("article")
    expect(summary.get_by_role("region", name="Víctimas")).to_contain_text("V1GravePlan B10:0008:30")
    expect(summary.get_by_role("region", name="Órdenes")).to_contain_text("Retirar el techo")
    expect(summary).to_contain_text("Autobomba")
    expect(summary).to_contain_text("SIMULACRO")
    expect(summary.locator("s")).to_have_text("Dos turismos")
    assert not clinical.search(summary.inner_html())
    chief.check_screen("summary")
    page.set_viewport_size({"width": 360, "height": 740})
    chief.check_screen("summary")
    if folder := os.environ.get("FIELDAPP_SHOTS"):
        page.pdf(path=Path(folder) / "summary.pdf", prefer_css_page_size=True)
    page.emulate_media(media="print")
    expect(page.locator(".summary-watermark")).to_be_visible()
    expect(page.get_by_role("button")).to_have_count(0)


def test_the_chief_compares_incidents_with_drills_apart(device, server):
    author, crew = server.join("J-2", role="commander"), server.join("B-3")
    cases = [
        ("a", 900, 60),
        ("a", 1300, 90),
        ("a", 1100, 45),
        ("b", 480, 120),
        ("b", 700, 9000),
        ("emergency", 150, 75),
    ]
    for day, (plan, freed_s, zones_s) in enumerate(cases, 1):
        story = Story(author, ago=timedelta(days=day))
        story.at(zones_s, author, "zones.set", hot_m=day + 1, warm_m=10)
        story.at(100, crew if day == 1 else author, "plan.chosen", victim="v", plan=plan)
        story.at(100 + freed_s, crew, "victim.freed", victim="v")
        order = story.at(110, author, "order.issued", to=[crew.id], text="Estabilizar")
        story.at(110 + 4 * day, crew, "order.received", order=order)
        story.at(9999, author, "incident.closed")
    Story(author, drill=True).at(5, author, "zones.set", hot_m=3, warm_m=8)

    chief = device("J-1", "fire", "commander")
    page = chief.page
    page.get_by_role("link", name="Estadísticas").click()
    expect(page.get_by_role("figure")).to_contain_text(
        [
            "mediana 02:30 1 de 1 en objetivo",
            "Plan B: mediana 09:50 1 de 2 en objetivo",
            "Plan A: mediana 18:20 2 de 3 en objetivo",
            "mediana 01:22 6 casos · 1 fuera de la escala",
            "mediana 00:14 6 casos",
        ]
    )
    expect(page.get_by_role("listitem").first).to_have_text("Zona caliente fuera del radio del plan2")
    chief.check_screen("statistics")
    page.set_viewport_size({"width": 360, "height": 740})
    chief.check_screen("statistics")
    page.get_by_role("button", name="Simulacros").click()
    expect(page.get_by_role("figure").filter(has_text="mediana")).to_contain_text(["mediana 00:05 1 caso"])
