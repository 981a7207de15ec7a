"""What of an incident has a place on the earth, for the formats that draw it on a map."""

from dataclasses import dataclass

from fieldapp.exports.account import Account
from fieldapp.exports.pictograms import GROUND
from fieldapp.exports.units import on_scene
from fieldapp.problems import ProblemType
from fieldapp.scene.features.water_operation import LastSeenPoint
from fieldapp.scene.features.zones import ZonesSet
from fieldapp.scene.places import place_of
from fieldapp.scene.sketch.positions import positions

NO_COORDINATES = ProblemType("no_coordinates", 409, "The incident has no coordinates")


@dataclass(frozen=True)
class Zone:
    id: str
    name: str
    lat: float
    lon: float
    radius_m: float
    colour: str


@dataclass(frozen=True)
class Marker:
    """`basis` is `fix` for a position of its own, `sketch` for one worked out, `incident` for the scene's."""

    id: str
    kind: str
    name: str
    lat: float
    lon: float
    basis: str
    accuracy_m: float | None = None


def zones_of(account: Account) -> list[Zone]:
    """The wider first, so that a map draws the hot zone on top."""
    radii = account.ledger.decision(ZonesSet)
    if radii is None or account.centre is None:
        return []
    both = (
        ("warm", account.say("Zona templada", "Warm zone"), radii.data.warm_m),
        ("hot", account.say("Zona caliente", "Hot zone"), radii.data.hot_m),
    )
    return [Zone(zone, name, *account.centre, radius, GROUND[zone]) for zone, name, radius in both if radius]


def markers_of(account: Account) -> list[Marker]:
    """Raises `no_coordinates` when nothing has a place."""
    ledger, markers = account.ledger, []
    if centre := account.centre:
        place = place_of(ledger)
        accuracy = place.accuracy_m if centre == (place.lat, place.lon) else None
        markers.append(Marker("incident", "incident", account.what, *centre, "fix", accuracy))
        markers += (
            Marker(f"unit.{unit.call_sign}", "unit", unit.call_sign, *centre, "incident")
            for unit in on_scene(account)
        )
    for it in positions(ledger):
        name = " ".join(filter(None, (account.item("valencia/sketch_kinds", it.kind), it.sign)))
        basis = "fix" if it.fixed else "sketch"
        markers.append(Marker(f"item.{it.item}", it.kind, name, it.lat, it.lon, basis, it.accuracy_m))
    seen = ledger.decision(LastSeenPoint)
    if seen and seen.data.lat is not None and seen.data.lon is not None:
        name, at = account.say("Vista por última vez", "Last seen"), seen.data
        markers.append(
            Marker("last_seen", "last_seen", name, seen.data.lat, seen.data.lon, "fix", at.accuracy_m)
        )
    if not markers:
        raise NO_COORDINATES(
            "This incident has no coordinates, so it cannot be put on a map: a road and kilometre point are "
            "not enough. Give them on its Place screen, or with a place.located event."
        )
    return markers
