"""An incident keeps the versions that it ran under, whatever becomes of the packs."""

import shutil

from tests.support.packs import install_example, reword, write_pack
from tests.support.pdf import report
from tests.support.server import Server, fieldapp

RADIO = {"pack": "ejemplo", "list": "tunnel_entry", "item": "radio", "title": "Túnel", "text": "Radio"}


def test_an_incident_opened_with_only_the_contracts_fields_keeps_its_versions(tmp_path):
    data = install_example(tmp_path / "data")
    with Server(data) as server:
        chief = server.join("J-1", role="commander", signing=False)
        assert chief.get("/scene/dispatch", trapped=1).json()["units"] == {"BUP": 2, "UPC": 1}
        old = chief.open_incident()
        pins = chief.incidents()[old]["packs"]
        chief.record(old, "plan.chosen", {"victim": "v", "plan": "a"})
        for item in ("clear_area", "obstacles", "livestock"):
            chief.record(old, "landing.checked", {"item": item, "result": "pass"})
        waived = chief.record(old, "own.checked", RADIO | {"result": "na"})

        shutil.rmtree(data / "packs")
        server.restart()
        new = chief.open_incident()
        chief.record(new, "plan.chosen", {"victim": "w", "plan": "a"})
        assert chief.state(new)["plans"]["w"]["target_s"] == 20 * 60
        state = chief.state(old)
        assert (state["plans"]["v"]["target_s"], state["landing"]["ready"]) == (15 * 60, True)
        assert waived in [each["event"] for each in state["deviations"]]
        text = report(chief, old).text
        for words in ("Ganado apartado", "Entrada en el túnel", "Ventilación confirmada", *pins.values()):
            assert words in text
        assert "Valdejemplo" not in report(chief, new).text

        chief.record(new, "incident.joined", {"into": old})
        assert chief.state(new)["plans"]["w"]["target_s"] == 15 * 60


def test_a_regional_pack_first_used_after_opening_is_pinned(tmp_path):
    with Server(tmp_path / "data", "--region", "badajoz") as server:
        chief = server.join("J-1", role="commander")
        catalogue = chief.get("/packs").json()
        held = {pack["name"] for pack in catalogue["packs"] if pack["core"]}
        assert (catalogue["region"], held) == ("badajoz", {"adr", "badajoz", "gran-canaria", "valencia"})
        old = chief.open_incident()
        chief.record(old, "weather.assessed", {"hazard": "heat", "level": "orange"})

        shown = fieldapp("packs", "show", "euskadi", "lists.weather_hazards").stdout
        reword(write_pack(server.data, "euskadi/own.yaml", shown), "Calor extremo", "Bochorno")
        server.restart()
        new = chief.open_incident()
        chief.record(new, "weather.assessed", {"hazard": "heat", "level": "orange"})
        assert "Calor extremo: nivel naranja" in chief.get(f"/incidents/{old}/log.csv").text
        assert "Bochorno: nivel naranja" in chief.get(f"/incidents/{new}/log.csv").text
