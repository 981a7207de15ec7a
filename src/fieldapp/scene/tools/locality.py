"""The zone and area that cover a locality of Badajoz."""

from msgspec import Struct

from fieldapp.packs import Rulebook
from fieldapp.scene.regions.asking import Typed, the_one
from fieldapp.scene.regions.entries import entry, said
from fieldapp.scene.regions.mobilisation import PACK
from fieldapp.scene.regions.names import match, names_of
from fieldapp.scene.toolbox import Query, tool


class LocalityQuery(Query, frozen=True, kw_only=True):
    name: Typed


class LocalityAnswer(Struct):
    """`similar` has the other localities whose names hold the same words."""

    name: str
    zone: int
    zone_name: str
    area: str
    similar: list[str]
    notes: list[str]
    cite: str


@tool("locality")
def locality(query: LocalityQuery, rules: Rulebook) -> LocalityAnswer:
    """The operational zone and the area of a locality in the province of Badajoz."""
    pack, lang = rules[PACK], query.lang
    listing = pack.lists["localities"]
    found = match(query.name, listing.items, names_of)
    place = the_one(found, query.name, "locality", lambda each: each.text.es)
    area = entry(pack, "areas", place.group or "")
    return LocalityAnswer(
        name=place.text.es,
        zone=area.facts["zone"],
        zone_name=entry(pack, "zones", str(area.facts["zone"])).text.of(lang),
        area=area.text.es,
        similar=[each.text.es for each in found.found if each is not place],
        notes=said(lang, place.note, area.note),
        cite=pack.cite(listing),
    )
