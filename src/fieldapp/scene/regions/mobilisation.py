"""Who and what the Badajoz protocol sends to each type of incident."""

from collections.abc import Collection

from msgspec import Struct

from fieldapp.packs import Item, Pack, Text, holds
from fieldapp.scene.regions.entries import entry

PACK = "badajoz"


class Place(Struct):
    """A place in the train: its vehicle, and those that may take it for this code."""

    vehicle: Item
    substitutes: list[Item]


class Mobilisation(Struct):
    """`pairs` and `mri` are None where the protocol leaves them to the commanders."""

    level: Item
    pairs: int | None
    mri: int | None
    mrm: bool
    train: list[Place]
    optional: list[Item]
    alert: list[Item]
    support: list[Item]
    remarks: list[Text]


def next_choices(pack: Pack, class_id: str) -> list[Item]:
    """The answers to a class's question: further classes, or types of incident."""
    items = pack.lists["incident_classes"].items + pack.lists["incident_types"].items
    return [item for item in items if item.group == class_id]


def mobilise(pack: Pack, incident: Item, holding: Collection[str]) -> Mobilisation:
    row, code = incident.facts, incident.id
    level = entry(pack, "mobilisations", row["mobilisation"])

    def vehicles(ids: list[str]) -> list[Item]:
        return [entry(pack, "vehicles", each) for each in ids]

    train = [
        Place(
            entry(pack, "vehicles", place["vehicle"]),
            vehicles([each for each, codes in place.get("substitutes", {}).items() if code in codes]),
        )
        for place in level.facts.get("train", [])
    ]
    only = level.facts.get("support_only", {})
    remarks = pack.tables["mobilisation_remarks"].rows
    return Mobilisation(
        level=level,
        pairs=row.get("pairs"),
        mri=row.get("mri"),
        mrm=row.get("mrm", False) or any(each in holding for each in row.get("mrm_if", [])),
        train=train,
        optional=vehicles(level.facts.get("optional", [])),
        alert=vehicles(level.facts.get("alert", [])),
        support=vehicles([each for each in level.facts.get("support", []) if code in only.get(each, [code])]),
        remarks=[each.text for each in remarks if each.text and holds(each.when, {**row, "code": code})],
    )
