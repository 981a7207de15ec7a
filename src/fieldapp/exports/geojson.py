"""The scene as GeoJSON (RFC 7946), with the simplestyle colours that most viewers read."""

from typing import Any

import msgspec

from fieldapp.exports.account import Account
from fieldapp.exports.geography import Marker, Zone, markers_of, zones_of
from fieldapp.scene.sketch.positions import offset

_STEP_DEG = 5


def _feature(name: str, shape: str, coordinates: object, properties: dict[str, Any]) -> dict[str, Any]:
    geometry = {"type": shape, "coordinates": coordinates}
    return {"type": "Feature", "id": name, "geometry": geometry, "properties": properties}


def _polygon(zone: Zone) -> dict[str, Any]:
    # Bearings fall, since an outer ring runs anticlockwise.
    ring = [offset((zone.lat, zone.lon), deg, zone.radius_m, 0)[::-1] for deg in range(360, 0, -_STEP_DEG)]
    style = {"stroke": zone.colour, "fill": zone.colour, "fill-opacity": 0.2}
    properties = {"kind": "zone", "zone": zone.id, "name": zone.name, "radius_m": zone.radius_m, **style}
    return _feature(f"zone.{zone.id}", "Polygon", [[*ring, ring[0]]], properties)


def _point(marker: Marker, account: Account) -> dict[str, Any]:
    properties = {name: getattr(marker, name) for name in ("kind", "name", "basis", "accuracy_m")}
    if marker.kind == "incident":
        summary = account.summary
        properties |= {"type": summary.type, "place": summary.place, "opened_at": summary.opened_at}
        properties["closed"] = summary.closed
        properties["victims"] = {name or "unclassified": n for name, n in account.severities.items()}
    return _feature(marker.id, "Point", [marker.lon, marker.lat], properties)


def scene_geojson(account: Account) -> bytes:
    points = [_point(marker, account) for marker in markers_of(account)]
    features = [*map(_polygon, zones_of(account)), *points]
    for feature in features:
        feature["properties"] |= {"incident": account.dossier.incident, "drill": account.summary.drill}
    return msgspec.json.encode({"type": "FeatureCollection", "features": features})
