"""The sketches against Valencia §8.2.4 and Annex IV. Every figure here is the plan's own."""

import json
import math
from io import BytesIO

import msgspec
import pytest
from PIL import Image, ImageColor

from fieldapp.exports.answers import answer_of
from fieldapp.exports.pictograms import ORANGE, RED, YELLOW
from fieldapp.exports.pictures.layout import draw_placed
from fieldapp.packs import built_in_packs
from fieldapp.scene import Ledger
from fieldapp.scene.sketch.layouts import all_layouts
from fieldapp.scene.sketch.placed import placed_sheet
from fieldapp.scene.sketch.positions import positions
from fieldapp.scene.tools import ToolError
from tests.scene.cases import CASES, events_of
from tests.support.server import fieldapp

RULES = built_in_packs()
ANNEX = {
    1: ("motorway", "right"), 2: ("motorway", "centre"), 3: ("motorway", "left"), 4: ("conventional", "right"),
    5: ("conventional", "left"), 6: ("motorway", "all"), 7: ("conventional", "all"),
}  # fmt: skip
FOURTEEN = [f"{number}.{letter}" for number in ANNEX for letter in "ab"]
CHOSEN = {"kind": "sketch.chosen", "data": {"road": "motorway", "lane": "right"}}


def ask(sketch, **more):
    road, lane = ANNEX[int(sketch[0])]
    keys = {"road": road, "lane": lane, "traffic_police": str(sketch.endswith("b"))}
    return answer_of("layout", keys | more, RULES)


def of(sheet, kind):
    return [item for item in sheet.items if item.kind == kind]


def corners(sheet, item):
    length, width = sheet.sizes_m[item.kind]
    turn = complex(math.cos(math.radians(item.angle_deg)), math.sin(math.radians(item.angle_deg)))
    offsets = [complex(u * length, v * width) / 2 for u in (-1, 1) for v in (-1, 1)]
    return [complex(item.x_m, item.y_m) + offset * turn for offset in offsets]


def pixels(png, colour):
    counts = Image.open(BytesIO(png)).convert("RGB").getcolors(1 << 24)
    return sum(count for count, rgb in counts if rgb == ImageColor.getrgb(colour))


@pytest.mark.parametrize("sketch", FOURTEEN)
def test_each_sketch_warns_the_traffic_in_time(sketch):
    sheet = ask(sketch)
    two_way = sheet.situation.road == "conventional"
    assert sheet.sketch == sketch
    assert {wreck.x_m for wreck in of(sheet, "wreck")} == {0}
    assert [item.x_m for item in of(sheet, "triangle")] == ([-50, 50] if two_way else [-50])
    signs = [sign.x_m for sign in of(sheet, "sign")]
    assert min(signs) == (-100 if two_way else -250)
    assert max(signs) == 100 if two_way else max(signs) < 0
    assert min(cone.x_m for cone in of(sheet, "cone")) < of(sheet, "fire_engine")[0].x_m


@pytest.mark.parametrize("sketch", FOURTEEN[::2])
def test_alone_the_first_engine_shields_at_an_angle_and_the_rest_go_beyond(sketch):
    sheet = ask(sketch)
    (engine,), (ambulance,) = of(sheet, "fire_engine"), of(sheet, "ambulance")
    second = next(extra for extra in sheet.extras if extra.kind == "fire_engine")
    assert engine.x_m < 0 < abs(engine.angle_deg) <= 30
    shoulders = [strip for strip in sheet.strips if strip.kind == "shoulder"]
    for later in (ambulance, second):
        assert later.x_m > 0 and later.angle_deg == 0
        assert any(strip.from_m < later.y_m < strip.to_m for strip in shoulders)
    towards_traffic = -1 if sheet.situation.lane in ("centre", "left") else 1
    outermost = [
        max(towards_traffic * corner.imag for item in items for corner in corners(sheet, item))
        for items in ([engine], of(sheet, "wreck"))
    ]
    assert outermost[0] <= outermost[1]
    assert not of(sheet, "patrol")
    assert of(sheet, "firefighter")[0].x_m == -50


@pytest.mark.parametrize("sketch", FOURTEEN[1::2])
def test_with_the_traffic_police_all_stand_upstream_and_parallel(sketch):
    sheet = ask(sketch)
    (engine,), (ambulance,), (patrol,) = (of(sheet, kind) for kind in ("fire_engine", "ambulance", "patrol"))
    assert patrol.x_m < min(engine.x_m, ambulance.x_m) and max(engine.x_m, ambulance.x_m) < 0
    assert {item.angle_deg for item in (engine, ambulance, patrol, *of(sheet, "maintenance"))} == {0}
    narrowing = {"right": {"P-17a"}, "all": set()}.get(sheet.situation.lane, {"P-17b"})
    upstream = {sign.sign for sign in of(sheet, "sign") if sign.x_m < 0}
    assert upstream == {"P-50", "R-305", "R-301"} | narrowing


def test_with_no_way_past_the_ambulance_stands_between_two_engines():
    sheet = ask("6.a", impassable="true")
    (first, second), (ambulance,) = of(sheet, "fire_engine"), of(sheet, "ambulance")
    assert second.x_m < ambulance.x_m < first.x_m < 0
    assert first.angle_deg and second.angle_deg and not ambulance.angle_deg


def test_a_wreck_in_the_median_keeps_the_vehicles_off_the_lanes():
    sheet = ask("3.a", lane="median")
    last_lane = max(strip.to_m for strip in sheet.strips if strip.kind == "lane")
    assert all(
        c.imag > last_lane for item in sheet.items if item.kind in sheet.sizes_m for c in corners(sheet, item)
    )


@pytest.mark.parametrize("layout", all_layouts(RULES["valencia"]), ids=lambda layout: str(layout.situation))
def test_a_scene_set_up_as_drawn_breaks_no_rule(layout):
    events = [{"kind": "sketch.chosen", "data": msgspec.to_builtins(layout.situation)}]
    for piece in layout.items + layout.extras:
        events.append({"kind": "sketch.placed", "data": msgspec.to_builtins(piece) | {"item": piece.id}})
    ledger = Ledger(events_of(events), RULES)
    assert len({piece.id.split(".")[0] for piece in placed_sheet(ledger, "es").items}) == len(events) - 1
    assert not ledger.deviations


def test_a_two_way_road_has_no_centre_lane():
    with pytest.raises(ToolError, match="no sketch for lane=centre"):
        ask("4.a", lane="centre")


def test_the_command_line_gives_json_and_png():
    asked = ["scene", "layout", "--road", "motorway", "--lane", "right", "--traffic-police", "true"]
    answer = json.loads(fieldapp(*asked, "--json").stdout)
    assert answer["sketch"] == "1.b"
    assert all({"kind", "x_m", "y_m", "angle_deg"} <= item.keys() for item in answer["items"])
    png = fieldapp(*asked, "--format", "png", text=False).stdout
    assert all(pixels(png, colour) > 1000 for colour in (RED, YELLOW, ORANGE))


def test_the_picture_of_an_incident_shows_in_full_only_what_was_placed():
    engine = {"item": "fire_engine-1", "kind": "fire_engine", "x_m": -12, "y_m": 0.5, "angle_deg": 20}
    nothing, chosen, placed = (
        draw_placed(Ledger(events_of(events), RULES), "es")
        for events in ([], [CHOSEN], [CHOSEN, {"kind": "sketch.placed", "data": engine}])
    )
    assert nothing is None
    assert pixels(placed, RED) > pixels(chosen, RED) + 3000


def test_placements_kilometres_apart_still_make_a_picture_of_one_page():
    far = [("wreck", 0, -10_000), ("landing", 10_000, 10_000), ("sign", -10_000, -9990)]
    events = [CHOSEN, {"kind": "zones.set", "data": {"hot_m": 800, "warm_m": 1600}}] + [
        {"kind": "sketch.placed", "data": {"item": f"{kind}-1", "kind": kind, "x_m": x, "y_m": y}}
        for kind, x, y in far
    ]
    assert Image.open(BytesIO(draw_placed(Ledger(events_of(events), RULES), "en"))).height < 2000


@pytest.mark.parametrize("case", json.loads((CASES / "positions.json").read_bytes()), ids=lambda c: c["name"])
def test_positions(case):
    found = {each.item: [each.lat, each.lon] for each in positions(Ledger(events_of(case["events"]), RULES))}
    assert found == {item: pytest.approx(point, abs=2e-6) for item, point in case["positions"].items()}
