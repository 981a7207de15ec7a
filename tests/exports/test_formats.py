import csv
import io
import json
from itertools import pairwise
from xml.etree import ElementTree

import pytest
import takproto
import xmlschema
from cap_tools.models import Alert, Status
from geojson_pydantic import FeatureCollection
from pygeodesy import haversine
from xsdata.formats.dataclass.parsers import XmlParser
from xsdata.formats.dataclass.parsers.config import ParserConfig

from fieldapp.exports.log_csv import inert
from fieldapp.scene import all_kinds
from tests.support.client import new_id, refusal
from tests.support.drills import CLINICAL, SITE, water_drill
from tests.support.samples import SAMPLES, needs_samples
from tests.support.server import complaint

TEXTS = ("log.csv", "scene.geojson", "scene.cot", "alert.cap")
AWKWARD = 'Ñ & <b>"ç"</b> \x01 🚒; 0.00001, -0.00002'


def fetched(client, incident, name, **params):
    return client.get(f"/incidents/{incident}/{name}", **params).raise_for_status().content


def rows_of(content):
    assert content.startswith(b"\xef\xbb\xbf")
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"), newline=""), delimiter=";"))


def cap_of(content):
    strict = ParserConfig(fail_on_unknown_attributes=True, fail_on_converter_warnings=True)
    return XmlParser(config=strict).from_bytes(content, Alert)


@pytest.fixture(scope="module")
def awkward(drill):
    """A real incident in UTC, with tiny figures and text that XML cannot hold as it is."""
    chief = drill[1]
    incident = chief.open_incident(place=AWKWARD, time_zone="UTC")
    chief.record(incident, "place.located", {"lat": 0.00001, "lon": -0.00002})
    chief.record(incident, "zones.set", {"hot_m": 0, "warm_m": 0.01})
    return incident


@pytest.mark.parametrize("name", TEXTS)
@pytest.mark.parametrize("lang", ["es", "en"])
def test_no_export_says_anything_clinical(drill, name, lang):
    text = fetched(drill[1], drill[0], name, lang=lang).decode().lower()
    assert "grave" in text or "seriously injured" in text
    assert [word for word in CLINICAL if word in text] == []


def test_the_log_does_hold_what_the_exports_leave_out(drill):
    log = json.dumps(drill[1].events(drill[0]), ensure_ascii=False).lower()
    assert all(
        word in log for word in ("fractura", "epilepsia", "physical_2", "se durmió", "glucemia", "alergia")
    )


def test_a_new_kind_about_a_victim_must_be_declared_clinical_or_listed_here():
    told = {
        name
        for name, kind in all_kinds().items()
        if "victim" in kind.refers.values() and kind.clinical is not True
    }
    assert told == {
        "victim.added", "victim.joined", "victim.classified", "victim.evacuated", "victim.endangered",
        "victim.freed", "plan.chosen", "cut.warned", "extraction.checked", "move.called",
    }  # fmt: skip


def test_the_csv_has_a_row_for_each_entry(drill):
    incident, chief = drill
    rows, events = rows_of(fetched(chief, incident, "log.csv")), chief.events(incident)
    assert {(int(row["n"]), row["hash"]) for row in rows} == {
        (event["seq"], event["hash"]) for event in events
    }
    by_text = {row["texto"]: row for row in rows}
    assert by_text["Grúa pedida por error"]["estado"] == "anulada"
    assert json.loads(by_text["V1 deja el lugar"]["datos"]) == {"victim": "V1"}
    assert {(row["tipo"], row["texto"], row["datos"]) for row in rows if row["estado"] == "reservada"} == {
        ("", "", "")
    }
    assert {row["simulacro"] for row in rows} == {"SIMULACRO"}


@pytest.mark.parametrize("text", ["=1+1", "+34 600", "-2+3", "@SUM(A1)", "\t=1", "\r=1", "  =1", "＝1+1"])
def test_no_cell_runs_as_a_formula(text):
    assert inert(text) == f"'{text}"


def test_the_csv_keeps_text_and_tells_the_repeated_hour_apart(shared_server):
    author, incident = shared_server.join("=B-1"), new_id()
    texts = ['=HYPERLINK("x");2', "ñ ç l·l Жук 🚒\n«dos» líneas"]
    for text, at in zip(texts, ("2025-10-26T00:30:00Z", "2025-10-26T01:30:00Z"), strict=True):
        author.record(incident, "note.added", {"text": text}, at=at)
    rows = rows_of(fetched(author, incident, "log.csv"))
    assert [(row["hora_local"], row["huso"], row["indicativo"], row["texto"]) for row in rows] == [
        ("26/10/2025 02:30:00", "UTC+2", "'=B-1", f"'{texts[0]}"),
        ("26/10/2025 02:30:00", "UTC+1", "'=B-1", texts[1]),
    ]


def test_geojson_has_the_zones_and_the_engine_at_their_true_place(drill):
    content = fetched(drill[1], drill[0], "scene.geojson")
    features = {each.id: each for each in FeatureCollection.model_validate_json(content).features}
    for zone, radius in (("zone.hot", 5), ("zone.warm", 10)):
        (ring,) = features[zone].geometry.coordinates
        assert [haversine(*SITE, lat, lon) for lon, lat in ring] == pytest.approx(
            [radius] * len(ring), abs=0.05
        )
        assert ring[0] == ring[-1]
        assert sum((b[0] - a[0]) * (b[1] + a[1] - 2 * SITE[0]) for a, b in pairwise(ring)) < 0, (
            "anticlockwise"
        )
    # The road runs east, so upstream is west.
    lon, lat = features["item.fire_engine-1"].geometry.coordinates
    assert lon < SITE[1] and haversine(*SITE, lat, lon) == pytest.approx(22, abs=0.2)
    assert features["incident"].properties["victims"] == {"grave": 1, "leve": 1}
    assert all(feature.properties["drill"] for feature in features.values())


def test_a_water_rescues_map_has_the_last_sighting(shared_server):
    story, chief = water_drill(shared_server)
    features = json.loads(fetched(chief, story.incident, "scene.geojson"))["features"]
    assert [f["geometry"]["coordinates"] for f in features if f["id"] == "last_seen"] == [[-15.6003, 27.9502]]


def test_takproto_reads_zones_as_circles_and_units_as_markers(drill):
    events = ElementTree.fromstring(fetched(drill[1], drill[0], "scene.cot"))
    assert events.tag == "events"
    read = [
        takproto.parse_proto(takproto.xml2proto(ElementTree.tostring(event))).cotEvent for event in events
    ]
    by_name = {event.detail.contact.callsign.removeprefix("SIMULACRO "): event for event in read}
    assert len({event.uid for event in read}) == len(read)
    assert (by_name["Zona caliente"].type, by_name["Zona caliente"].lat) == ("u-d-c-c", SITE[0])
    assert [each.get("major") for each in events.iter("ellipse")] == ["10.0", "5.0"]
    assert (by_name["Autobomba"].type, by_name["Sargento-1"].type) == ("a-f-G-E-V", "a-f-G-U")
    assert "Médica-2" not in by_name and "Sala 112" not in by_name, "one has left, and one never came"
    assert all(event.opex == "e" and event.staleTime > event.startTime for event in read)


def test_cap_tools_reads_the_alert(drill, awkward):
    alert = cap_of(fetched(drill[1], drill[0], "alert.cap"))
    assert alert.status is Status.EXERCISE and [info.language for info in alert.infos] == ["es-ES", "en-GB"]
    assert alert.infos[0].areas[0].circles == ["39.52,-0.47 0.01"]
    content = fetched(drill[1], awkward, "alert.cap")
    real = cap_of(content)
    assert real.status is Status.ACTUAL and b"-00:00</sent>" in content
    assert real.infos[0].areas[0].area_desc == AWKWARD.replace("\x01", "\ufffd")
    assert real.infos[0].areas[0].circles == ["0.00001,-0.00002 0.00001"]


@needs_samples
def test_the_official_schemas_accept_cap_and_cot(drill, awkward):
    cap, cot = (
        xmlschema.XMLSchema(SAMPLES / path) for path in ("cap/CAP-v1.2.xsd", "cot/CoT-Base-Event.xsd")
    )
    for incident in (drill[0], awkward, drill[1].open_incident()):
        cap.validate(fetched(drill[1], incident, "alert.cap").decode())
    for incident in (drill[0], awkward):
        for event in ElementTree.fromstring(fetched(drill[1], incident, "scene.cot")):
            cot.validate(event)


@needs_samples
@pytest.mark.parametrize(("sample", "kind"), [("circle", "u-d-c-c"), ("marker-spot", "b-m-p-s-m")])
def test_cot_has_the_elements_that_atak_writes(drill, sample, kind):
    def shape(event):
        return {
            (node.tag, *sorted(node.attrib.keys() - {"opex"})) for node in event.iter() if node.tag != "link"
        }

    ours = ElementTree.fromstring(fetched(drill[1], drill[0], "scene.cot")).find(f"event[@type='{kind}']")
    assert shape(ours) == shape(ElementTree.parse(SAMPLES / f"cot/{sample}.cot").getroot())


def test_an_incident_with_no_coordinates_gets_a_clear_answer(drill):
    chief = drill[1]
    incident = chief.open_incident(place="N-340 km 900")
    for name in ("scene.geojson", "scene.cot"):
        assert refusal(chief.get(f"/incidents/{incident}/{name}")) == (409, "no_coordinates")
    (area,) = cap_of(fetched(chief, incident, "alert.cap")).infos[0].areas
    assert (area.area_desc, area.circles) == ("N-340 km 900", [])


@pytest.mark.parametrize("name", ["report.pdf", *TEXTS])
def test_exports_are_for_those_admitted(shared_server, drill, name):
    incident, chief = drill
    stranger = shared_server.join("G-1", incident=chief.open_incident())
    assert refusal(stranger.get(f"/incidents/{incident}/{name}")) == (403, "forbidden")
    assert refusal(chief.get(f"/incidents/{new_id()}/{name}")) == (404, "not_found")
    assert refusal(chief.get(f"/incidents/{incident}/{name}", lang="fr"))[0] == 400


def test_the_command_line_writes_the_same_files(shared_server, drill, tmp_path):
    incident, chief = drill
    assert shared_server.run("export", incident[:8], tmp_path / "informe.pdf").returncode == 0
    assert (tmp_path / "informe.pdf").read_bytes().startswith(b"%PDF")
    printed = shared_server.run("export", incident, "-", "--format", "csv", "--lang", "en", text=False)
    assert printed.stdout == fetched(chief, incident, "log.csv", lang="en")
    (earlier := tmp_path / "map.geojson").write_text("earlier")
    assert "no coordinates" in complaint(shared_server.run("export", chief.open_incident(), earlier))
    assert earlier.read_text() == "earlier" and len(list(tmp_path.iterdir())) == 2
    assert "--format" in complaint(shared_server.run("export", incident, tmp_path / "a.doc"))
